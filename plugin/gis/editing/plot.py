"""A small plot of a pattern or a curve, quick enough to follow each keystroke."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QLocale, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...network.model import Point

_LINE_COLOUR = "#3f7fb5"


class Plot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(340, 220)
        self.show_line([], [], ("", ""))

    def show_line(
        self, line: Sequence[Point], dots: Sequence[Point], titles: tuple[str, str]
    ) -> None:
        self.line, self._dots, self._titles = line, dots, titles
        self.update()

    def paintEvent(self, _event: Any) -> None:
        painter, palette = QPainter(self), self.palette()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), palette.base())
        if not self.line:
            return
        em = self.fontMetrics().height()
        frame = QRectF(self.rect()).adjusted(3.5 * em, 2 * em, -1.5 * em, -3 * em)
        xs, ys = (_ticks(axis) for axis in zip(*self.line, *self._dots))

        def at(x: float, y: float) -> QPointF:
            across, up = (x - xs[0]) / (xs[-1] - xs[0]), (y - ys[0]) / (ys[-1] - ys[0])
            return QPointF(
                frame.left() + across * frame.width(), frame.bottom() - up * frame.height()
            )

        def write(box: QRectF, align: Any, text: str) -> None:
            painter.setPen(palette.text().color())
            painter.drawText(box, getattr(align, "value", align), text)

        flags, number = Qt.AlignmentFlag, QLocale().toString
        for x in xs:
            painter.setPen(palette.midlight().color())
            painter.drawLine(at(x, ys[0]), at(x, ys[-1]))
            box = QRectF(at(x, 0).x() - 3 * em, frame.bottom() + 2, 6 * em, em)
            write(box, flags.AlignHCenter, number(x))
        for y in ys:
            painter.setPen(palette.midlight().color())
            painter.drawLine(at(xs[0], y), at(xs[-1], y))
            write(
                QRectF(0, at(0, y).y() - em / 2, frame.left() - 4, em), flags.AlignRight, number(y)
            )
        below = QRectF(frame.left(), frame.bottom() + 1.5 * em, frame.width(), em)
        write(below, flags.AlignHCenter, self._titles[0])
        write(QRectF(em / 2, em / 3, self.width(), em), flags.AlignLeft, self._titles[1])
        painter.setPen(QPen(QColor(_LINE_COLOUR), 2))
        painter.drawPolyline(QPolygonF([at(*point) for point in self.line]))
        painter.setBrush(QColor(_LINE_COLOUR))
        for dot in self._dots:
            painter.drawEllipse(at(*dot), 3, 3)


def _ticks(values: Sequence[float]) -> list[float]:
    """Round numbers that span the values and zero."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = min(max((high - low) / 6, 1e-9), 1e300) if high > low else 0.2
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * size for size in (1, 2, 5, 10) if power * size >= rough * 0.999)
    first = math.floor(low / step)
    return [i * step for i in range(first, max(math.ceil(high / step), first + 1) + 1)]
