"""One chart on screen, with the time cursor drawn over it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPixmap
from qgis.PyQt.QtWidgets import QLabel

from ...locale.translation import tr
from ...reports.charts import png_bytes
from ..map_tools.marks import MARK_COLOUR

_TALL_PX = 240  # its lower clock may be scrolled out of sight


class ChartPicture(QLabel):
    """As a picture, since matplotlib's own Qt canvas may bind to another Qt than QGIS's."""

    pointed = pyqtSignal(int)  # at this many seconds from the start
    hovered = pyqtSignal(object)  # likewise, or None once the mouse has left

    def __init__(self, figure: Any, dpi: float, ratio: float, horizon_s: int = 0) -> None:
        """Without a horizon, the chart does not run on the clock and has no cursor."""
        super().__init__()
        picture = QPixmap()
        picture.loadFromData(png_bytes(figure, dpi * ratio))
        picture.setDevicePixelRatio(ratio)
        self.setPixmap(picture)
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
        width, height = picture.width() / ratio, picture.height() / ratio
        self.setFixedHeight(round(height))
        self.setMinimumWidth(1)  # or it would keep its window from shrinking
        self.title = figure.axes[0].get_title("left")
        self.setAccessibleName(self.title)
        box = figure.axes[0].get_position()
        self._plot = QRectF(
            box.x0 * width, (1 - box.y1) * height, box.width * width, box.height * height
        )
        self._horizon_s, self._clock = horizon_s, ""
        self.time_s: int | None = None
        self.tags: Sequence[str] = ()
        if horizon_s:
            self.setMouseTracking(True)
            self.setCursor(Qt.CursorShape.PointingHandCursor)
            self.setToolTip(tr("Click or drag to see that time on the map."))

    def point_of(self, time_s: float) -> QPointF:
        across = self._plot.width() * time_s / self._horizon_s
        return QPointF(self._plot.left() + across, self._plot.center().y())

    def show_time(self, time_s: int | None, clock: str, tags: Sequence[str] = ()) -> None:
        """`tags` are written beside the cursor, one in each of the chart's rows."""
        self.time_s, self._clock, self.tags = time_s if self._horizon_s else None, clock, tags
        self.update()

    def mousePressEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        if not self._horizon_s:
            return
        share = (event.pos().x() - self._plot.left()) / self._plot.width()
        time_s = round(min(max(share, 0), 1) * self._horizon_s)
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.hovered.emit(None)
            self.pointed.emit(time_s)
        else:
            self.hovered.emit(time_s - time_s % 300 if 0 <= share <= 1 else None)

    def leaveEvent(self, _event: Any) -> None:
        self.hovered.emit(None)

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        if self.time_s is None:
            return
        x, painter = self.point_of(self.time_s).x(), QPainter(self)
        painter.setPen(QPen(QColor(MARK_COLOUR), 2))
        painter.drawLine(QPointF(x, self._plot.top()), QPointF(x, self._plot.bottom()))
        width = self.fontMetrics().horizontalAdvance(self._clock) + 6
        tag = QRectF(x - width / 2, self._plot.bottom(), width, self.fontMetrics().height())
        above = tag.translated(0, -self._plot.height() - tag.height())
        painter.setPen(QColor("white"))
        for box in (tag, above) if self._plot.height() > _TALL_PX else (tag,):
            painter.fillRect(box, QColor(MARK_COLOUR))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._clock)
        painter.setPen(QColor("#1a1a1a"))
        for row, text in enumerate(self.tags):
            width = self.fontMetrics().horizontalAdvance(text) + 6
            left = x + 3 if x < self._plot.center().x() else x - 3 - width
            middle = self._plot.top() + self._plot.height() * (row + 0.5) / len(self.tags)
            box = QRectF(left, middle - tag.height() / 2, width, tag.height())
            painter.fillRect(box, QColor(255, 255, 255, 215))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
        painter.end()
