"""The dock: the study in use on top, and a tab for each step."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...locale.translation import tr
from ..help.window import HelpButton
from ..scenarios import ScenariosPage
from ..session.session import Session
from ..widgets.parts import row, scrolling, stack
from .diagnoser import Diagnoser
from .front_view import FrontDock
from .map_link import MapLink
from .model_page import ModelPage
from .pick_page import PickPage
from .result_page import ResultPage
from .run_page import RunPage
from .study_bar import StudyBar


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Pump Planner", iface.mainWindow())
        self.setObjectName("PumpPlannerPanel")
        self.session = session = Session(iface)
        self.map_link = MapLink(session)
        self.study_bar = StudyBar(session)
        self.model_page = ModelPage(session)
        self.pick_page = PickPage(session)
        self.run_page = RunPage(session)
        self.result_page = ResultPage(session)
        self.front_dock = FrontDock(session, self)
        self._pages: list[QWidget] = []
        self.tabs = QTabWidget()
        self.add_page(self.model_page, tr("1 Model"))
        self.add_page(self.pick_page, tr("2 Pick"))
        self.add_page(self.run_page, tr("3 Run"))
        self.add_page(self.result_page, tr("4 Result"))
        self.scenarios_page = ScenariosPage(session)
        self.add_page(self.scenarios_page, tr("Scenarios"))
        studies = row(self.study_bar)  # which keeps its place while the bar is hidden
        top = row(studies, HelpButton(), stretch=studies)
        self.setWidget(stack(QWidget(), top, self.tabs, grow=self.tabs))

        self.pick_page.done.connect(lambda: self.show_page(self.run_page))
        session.model_changed.connect(self._follow_model)
        session.runner.finished.connect(lambda: self.show_page(self.result_page))
        Diagnoser.of(session).sizing_asked.connect(self._size_selection)
        self._follow_model()

    def add_page(self, page: QWidget, title: str) -> None:
        """Every page but the first is enabled only while there is a model."""
        self._pages.append(page)
        self.tabs.addTab(scrolling(page), title)

    def show_page(self, page: QWidget) -> None:
        self.tabs.setCurrentIndex(self._pages.index(page))

    def dock_in(self, iface: Any) -> None:
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        # QGIS would give it the width of the docks that it had there before.
        needed_px = max(page.minimumSizeHint().width() for page in self._pages) + 40
        needed_px = max(needed_px, self.tabs.tabBar().sizeHint().width() + 20)
        self.setMinimumWidth(needed_px)
        width_px = max(needed_px, 26 * self.fontMetrics().height())
        iface.mainWindow().resizeDocks([self], [width_px], Qt.Orientation.Horizontal)

    def shut_down(self) -> None:
        self.session.close()
        self.front_dock.shut_down()

    def _size_selection(self) -> None:
        self.model_page.design.show().add_selection()

    def _follow_model(self) -> None:
        model = self.session.model
        for place in range(1, self.tabs.count()):
            self.tabs.setTabEnabled(place, model is not None)
        is_drawn = model is not None and model.layer("pipes").featureCount() > 0
        self.show_page(self.pick_page if is_drawn else self.model_page)
