"""Shows a result's charts, drawn anew for the width that they get."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QFrame, QLabel, QScrollArea, QWidget

from ...reports.charts import png_bytes, schedule_figure, tank_figure
from ..locale_numbers import exact
from .result import Result
from .widgets import stack

_LEAST_WIDTH_PX = 280


class ChartView(QScrollArea):
    """As pictures, since matplotlib's own Qt canvas may bind to another Qt than QGIS's."""

    def __init__(self, result: Result) -> None:
        super().__init__()
        self._result, self._drawn_px = result, 0
        self.schedule, self.tanks = QLabel(), QLabel()
        sheet = stack(QWidget(), self.schedule, self.tanks, None)
        sheet.layout().setContentsMargins(0, 0, 0, 0)
        sheet.setStyleSheet("background: white")
        self.setWidget(sheet)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # Always on, or its coming and going would change the width and draw them again.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._draw)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._timer.start(120)

    def _draw(self) -> None:
        width_px = max(self.viewport().width() - 1, _LEAST_WIDTH_PX)
        if width_px == self._drawn_px:
            return
        self._drawn_px = width_px
        result, dpi = self._result, max(self.logicalDpiX(), 96) * (1.3 if width_px > 700 else 1)
        problem, outcome, width_in = result.problem, result.outcome, width_px / dpi
        if problem.layout.pump_ids or problem.timed:
            schedule = result.plan.schedule if result.plan else None
            self._put(
                self.schedule, schedule_figure(problem, outcome, schedule, width_in, exact), dpi
            )
        if problem.layout.tank_ids:
            self._put(self.tanks, tank_figure(problem, outcome, width_in, exact), dpi)

    def _put(self, label: QLabel, figure: Any, dpi: float) -> None:
        picture, ratio = QPixmap(), self.devicePixelRatioF()
        picture.loadFromData(png_bytes(figure, dpi * ratio))
        picture.setDevicePixelRatio(ratio)
        label.setPixmap(picture)
