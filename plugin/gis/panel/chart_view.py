"""Shows a result's charts, drawn anew for the width that they get."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QWidget

from ...locale.translation import tr
from ...reports.charts import convergence_figure, day_charts, series_figure
from ...reports.series import Series, element_series
from ..model.dialogs import note
from ..result_layers.kinds import THEMES
from ..result_layers.schedules import moment
from ..session.result import Result
from ..session.session import Session
from ..widgets.parts import stack
from .chart_picture import ChartPicture
from .chart_values import ChartValues, tags_at

_LEAST_WIDTH_PX = 280


class _Chart(NamedTuple):
    picture: ChartPicture
    values: ChartValues | None = None  # under it
    rows: Series | None = None  # whose values are written in its rows instead

    @property
    def widgets(self) -> list[QWidget]:
        return [self.picture, self.values] if self.values else [self.picture]


class ChartView(QScrollArea):
    """Those of the elements that were clicked on the map come first."""

    def __init__(self, session: Session, result: Result) -> None:
        super().__init__()
        subject, self._data = result.subject, result.map_data
        self._session, self._subject, self._drawn_px = session, subject, 0
        self._of_element: list[_Chart] = []
        self._of_result: list[_Chart] = []
        self._hovered_s: int | None = None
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
        session.view.theme_changed.connect(self._draw_element)

    @property
    def pictures(self) -> list[ChartPicture]:
        return [chart.picture for chart in self._of_element + self._of_result]

    @property
    def values(self) -> list[ChartValues]:
        return [chart.values for chart in self._of_element + self._of_result if chart.values]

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
        charts = [self._on_clock(*chart) for chart in day_charts(subject, width_in)]
        if subject.plan and subject.plan.search.history:
            figure = convergence_figure(subject.plan, width_in)
            charts.append(_Chart(ChartPicture(figure, self._dpi, self.devicePixelRatioF())))
        self._put(self._of_element, [])
        self._put(self._of_result, charts)
        self._draw_element()

    def _draw_element(self) -> None:
        if not self._drawn_px:
            return
        problem, view = self._subject.problem, self._session.view
        found = element_series(
            problem, self._data.sides, view.elements, THEMES[view.theme].quantity
        )
        width_in = self._drawn_px / self._dpi
        charts = [self._on_clock(series_figure(problem, s, width_in), s) for s in found]
        self._put(self._of_element, charts)
        if charts:
            self.verticalScrollBar().setValue(0)
        self._show_time()

    def _on_clock(self, figure: Any, series: Series | None) -> _Chart:
        horizon_s = self._subject.problem.horizon_s
        picture = ChartPicture(figure, self._dpi, self.devicePixelRatioF(), horizon_s)
        picture.pointed.connect(self._session.view.seek)
        picture.hovered.connect(self._hover)
        if series is None or series.in_rows:
            return _Chart(picture, rows=series)
        return _Chart(picture, ChartValues(series))

    def _put(self, shown: list[_Chart], charts: list[_Chart]) -> None:
        """In place of those shown, and above any others."""
        layout = self.widget().layout()
        for widget in (widget for chart in shown for widget in chart.widgets):
            layout.removeWidget(widget)
            widget.hide()
            widget.deleteLater()
        shown[:] = charts
        for place, widget in enumerate(widget for chart in charts for widget in chart.widgets):
            layout.insertWidget(len(self._above) + place, widget)

    def _hover(self, time_s: int | None) -> None:
        self._hovered_s = time_s
        self._show_time()

    def _show_time(self) -> None:
        time_s = self._session.view.time_s if self._hovered_s is None else self._hovered_s
        clock = moment(self._data.clock, time_s or 0)
        for picture, values, rows in self._of_element + self._of_result:
            tags = tags_at(rows, time_s) if rows and time_s is not None else ()
            picture.show_time(time_s, clock, tags)
            if values:
                values.show_time(time_s, clock)
