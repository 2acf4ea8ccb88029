"""A front as points to click. Painted by Qt, so that it follows a slider without delay."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen
from qgis.PyQt.QtWidgets import QWidget

from ...locale.numerals import fixed
from ...locale.translation import tr

_WORST, _BEST, _SHOWN = (222, 235, 247), (8, 69, 148), QColor("#d55e00")
_REACH_PX = 12


class FrontPlot(QWidget):
    """The darker a point, the higher it ranks."""

    clicked = pyqtSignal(int)  # a place on the front

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(220, 130)
        self.setMouseTracking(True)
        self._values = np.zeros((0, 2))
        self._order: Sequence[int] = ()
        self._shown: int | None = None

    def draw(self, values: np.ndarray, order: Sequence[int], shown: int | None) -> None:
        """`values` has x and y for each point, and `order` their places from best to worst."""
        self._values, self._order, self._shown = values, order, shown
        low, high = values.min(axis=0), values.max(axis=0)
        margin = np.where(high > low, 0.08 * (high - low), np.maximum(0.05 * np.abs(low), 1e-3))
        self._low, self._high = low - margin, high + margin
        self._ticks = [_ticks(*ends) for ends in zip(self._low, self._high)]
        self.update()

    def pixel_of(self, place: int) -> QPointF:
        return self._pixel(self._values[place])

    def mousePressEvent(self, event: Any) -> None:
        place = self._place_at(event.pos())
        if place is not None and event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(place)

    def mouseMoveEvent(self, event: Any) -> None:
        place, shapes = self._place_at(event.pos()), Qt.CursorShape
        self.setCursor(shapes.ArrowCursor if place is None else shapes.PointingHandCursor)
        self.setToolTip("" if place is None else tr("Plan {number}").format(number=place + 1))

    def paintEvent(self, _event: Any) -> None:
        if not len(self._values):
            return
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor("white"))
        self._paint_axes(painter)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor(*_BEST))
        shades = np.linspace(_BEST, _WORST, len(self._order)).astype(int).tolist()
        for place, shade in reversed(list(zip(self._order, shades))):
            painter.setBrush(QColor(*shade))
            painter.drawEllipse(self.pixel_of(place), 4, 4)
        first = self.pixel_of(self._order[0])
        painter.drawEllipse(first, 8, 8)
        painter.setPen(QColor("white"))
        painter.drawText(_around(first), Qt.AlignmentFlag.AlignCenter, "★")
        if self._shown is not None:
            painter.setPen(QPen(_SHOWN, 2.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(self.pixel_of(self._shown), 10, 10)
        painter.end()

    def _paint_axes(self, painter: QPainter) -> None:
        frame, line_px = self._frame(), self.fontMetrics().height()
        for axis, ticks in enumerate(self._ticks):
            for value, text in ticks.items():
                at = self._pixel(np.array([value, value]))
                if axis == 0:
                    ends = QPointF(at.x(), frame.top()), QPointF(at.x(), frame.bottom())
                    middle = QPointF(at.x(), frame.bottom() + line_px / 2 + 2)
                else:
                    ends = QPointF(frame.left(), at.y()), QPointF(frame.right(), at.y())
                    middle = QPointF(frame.left() / 2, at.y())
                painter.setPen(QColor("#e4e4e4"))
                painter.drawLine(*ends)
                painter.setPen(QColor("#303030"))
                painter.drawText(_around(middle), Qt.AlignmentFlag.AlignCenter, text)
        painter.setPen(QColor("#909090"))
        painter.drawRect(frame)

    def _frame(self) -> QRectF:
        metrics = self.fontMetrics()
        left_px = max(map(metrics.horizontalAdvance, self._ticks[1].values()), default=0) + 10
        return QRectF(self.rect()).adjusted(left_px, 6, -14, -metrics.height() - 4)

    def _pixel(self, point: np.ndarray) -> QPointF:
        frame, (x, y) = self._frame(), (point - self._low) / (self._high - self._low)
        return QPointF(frame.left() + x * frame.width(), frame.bottom() - y * frame.height())

    def _place_at(self, pixel: Any) -> int | None:
        gaps = {p: (self.pixel_of(p) - QPointF(pixel)).manhattanLength() for p in self._order}
        near = [place for place, gap in gaps.items() if gap <= _REACH_PX]
        return min(near, key=gaps.__getitem__, default=None)


def _ticks(low: float, high: float) -> dict[float, str]:
    values = MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(low, high).tolist()
    decimals = max(-math.floor(math.log10(values[1] - values[0]) + 1e-6), 0)
    return {value: fixed(value, decimals) for value in values if low <= value <= high}


def _around(middle: QPointF) -> QRectF:
    return QRectF(middle.x() - 80, middle.y() - 20, 160, 40)
