"""One chart on screen, with the time cursor drawn over it."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPixmap
from qgis.PyQt.QtWidgets import QLabel

from ...locale.translation import tr
from ...reports.charts import png_bytes
from ..map_tools.marks import MARK_COLOUR


class ChartPicture(QLabel):
    """As a picture, since matplotlib's own Qt canvas may bind to another Qt than QGIS's."""

    pointed = pyqtSignal(int)  # at this many seconds from the start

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
        if horizon_s:
            self.setCursor(Qt.CursorShape.PointingHandCursor)
            self.setToolTip(tr("Click or drag to see that time on the map."))

    def point_of(self, time_s: float) -> QPointF:
        across = self._plot.width() * time_s / self._horizon_s
        return QPointF(self._plot.left() + across, self._plot.center().y())

    def show_time(self, time_s: int | None, clock: str) -> None:
        self.time_s, self._clock = time_s if self._horizon_s else None, clock
        self.update()

    def mousePressEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        if self._horizon_s and event.buttons() & Qt.MouseButton.LeftButton:
            share = (event.pos().x() - self._plot.left()) / self._plot.width()
            self.pointed.emit(round(min(max(share, 0), 1) * self._horizon_s))

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        if self.time_s is None:
            return
        x, painter = self.point_of(self.time_s).x(), QPainter(self)
        painter.setPen(QPen(QColor(MARK_COLOUR), 2))
        painter.drawLine(QPointF(x, self._plot.top()), QPointF(x, self._plot.bottom()))
        width = self.fontMetrics().horizontalAdvance(self._clock) + 6
        tag = QRectF(x - width / 2, self._plot.bottom(), width, self.fontMetrics().height())
        painter.fillRect(tag, QColor(MARK_COLOUR))
        painter.setPen(QColor("white"))
        painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, self._clock)
        painter.end()
