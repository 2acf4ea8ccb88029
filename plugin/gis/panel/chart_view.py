"""Shows a result's charts, drawn anew for the width that they get."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QWidget

from ...locale.translation import tr
from ...reports.charts import convergence_figure, day_figures, series_figure
from ...reports.series import element_series
from ...reports.subject import Subject
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.parts import stack
from .chart_picture import ChartPicture

_LEAST_WIDTH_PX = 280


class ChartView(QScrollArea):
    """The day of the element that was last clicked comes first."""

    def __init__(self, session: Session, subject: Subject) -> None:
        super().__init__()
        self._session, self._subject, self._drawn_px = session, subject, 0
        self._of_element: list[ChartPicture] = []
        self._of_result: list[ChartPicture] = []
        about = tr(
            "One usual day, with the model's own demand. The map shows it too. On other days the "
            "rules switch at other times."
        )
        self._above = [note(about)] if subject.is_rules else []
        page = stack(QWidget(), *self._above, None)
        page.layout().setContentsMargins(0, 0, 0, 0)
        page.setObjectName("charts")
        page.setStyleSheet("#charts { background: white } QLabel { color: #1a1a1a }")
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # Always on, or its coming and going would change the width and draw them again.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._draw)
        session.view.time_changed.connect(self._show_time)
        session.view.element_changed.connect(self._draw_element)

    @property
    def pictures(self) -> list[ChartPicture]:
        return [*self._of_element, *self._of_result]

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._timer.start(120)

    def _draw(self) -> None:
        width_px = max(self.viewport().width() - 1, _LEAST_WIDTH_PX)
        if width_px == self._drawn_px:
            return
        self._drawn_px = width_px
        self._dpi = max(self.logicalDpiX(), 96) * (1.3 if width_px > 700 else 1)
        subject, width_in = self._subject, width_px / self._dpi
        pictures = [self._on_clock(figure) for figure in day_figures(subject, width_in)]
        if subject.plan and subject.plan.search.history:
            figure = convergence_figure(subject.plan, width_in)
            pictures.append(ChartPicture(figure, self._dpi, self.devicePixelRatioF()))
        self._put(self._of_result, pictures, len(self._of_element))
        self._draw_element()

    def _draw_element(self) -> None:
        if not self._drawn_px:
            return
        subject, element = self._subject, self._session.view.element
        width_in = self._drawn_px / self._dpi
        pictures = [
            self._on_clock(series_figure(subject.problem, series, width_in))
            for series in (element_series(subject, *element) if element else ())
        ]
        self._put(self._of_element, pictures, 0)
        if pictures:
            self.verticalScrollBar().setValue(0)
        self._show_time()

    def _on_clock(self, figure: Any) -> ChartPicture:
        horizon_s = self._subject.problem.horizon_s
        picture = ChartPicture(figure, self._dpi, self.devicePixelRatioF(), horizon_s)
        picture.pointed.connect(self._session.view.seek)
        return picture

    def _put(self, shown: list[ChartPicture], pictures: list[ChartPicture], first: int) -> None:
        layout = self.widget().layout()
        for picture in shown:
            layout.removeWidget(picture)
            picture.hide()
            picture.deleteLater()
        shown[:] = pictures
        for place, picture in enumerate(pictures, len(self._above) + first):
            layout.insertWidget(place, picture)

    def _show_time(self) -> None:
        time_s = self._session.view.time_s
        for picture in self.pictures:
            picture.show_time(time_s, self._subject.clock(time_s or 0))
