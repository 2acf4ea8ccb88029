"""The controls beside the map's theme: its time, and the tables of results."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QComboBox, QMenu, QPushButton

from ...locale.translation import tr
from ..result_layers.kinds import LAYERS, TABLES
from ..result_layers.schedules import moment
from ..session.session import Session


class TimeChoice(QComboBox):
    """The arrow keys and the mouse wheel step through the day."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setToolTip(tr("The time that the map shows"))
        self.setAccessibleName(self.toolTip())
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setStyleSheet("QComboBox { combobox-popup: 0 }")  # or its list fills the screen
        self.setMaxVisibleItems(20)
        self.activated.connect(self._choose)
        session.result_changed.connect(self._list_times)
        session.view.time_changed.connect(self._follow)
        self._list_times()

    def _list_times(self) -> None:
        self.clear()
        self.addItem(tr("All day"), None)
        if self._session.result is not None:
            clock = self._session.result.map_data.clock
            for time_s in range(0, clock.horizon_s, clock.frame_s):
                self.addItem(moment(clock, time_s), time_s)
        self._follow()

    def _follow(self) -> None:
        time_s, result = self._session.view.time_s, self._session.result
        place = 0 if time_s is None else self.findData(time_s)
        if place < 0 and time_s is not None and result is not None:
            # The Temporal Controller has been set to steps of its own.
            place = sum(self.itemData(i) < time_s for i in range(1, self.count())) + 1
            self.insertItem(place, moment(result.map_data.clock, time_s), time_s)
        self.setCurrentIndex(place)

    def _choose(self, place: int) -> None:
        if place:
            self._session.view.seek(self.itemData(place))
        else:
            self._session.view.show_whole()
        self._follow()


def tables_button(session: Session) -> QPushButton:
    made = QPushButton(QgsApplication.getThemeIcon("/mActionOpenTable.svg"), "")
    made.setToolTip(tr("Tables of results at the map's time"))
    made.setAccessibleName(made.toolTip())
    made.setMenu(QMenu(made))
    for role in TABLES:
        action = made.menu().addAction(LAYERS[role].title())
        action.triggered.connect(lambda _=False, role=role: session.view.table_asked.emit(role))
    return made
