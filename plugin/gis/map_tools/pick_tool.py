"""The map tool that picks decisions, by a click or by a rectangle."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsCsException, QgsFeatureRequest, QgsGeometry, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, QRect, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..compat import POLYGON_GEOMETRY
from ..lookup import Placed, placed_in
from ..model.layers import ModelLayers

_REACH_PX, _LEAST_DRAG_PX = 12, 6
_EQUIPMENT = ("pumps", "valves", "tanks")


class PickTool(QgsMapTool):
    """A rectangle leaves pipes out: there are hundreds, and hardly any of them can be shut."""

    picked = pyqtSignal(list)  # of Placed; empty after a miss

    def __init__(self, canvas: QgsMapCanvas, model: Callable[[], ModelLayers | None]) -> None:
        super().__init__(canvas)
        self._model = model
        self._pressed_at: QPoint | None = None
        self._band: Any = None
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasPressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = event.pixelPoint()

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed_at is None:
            return
        if self._band is None:
            self._band = QgsRubberBand(self.canvas(), POLYGON_GEOMETRY)
            self._band.setFillColor(QColor(0, 114, 178, 40))
            self._band.setStrokeColor(QColor(0, 114, 178))
        self._band.setToCanvasRectangle(QRect(self._pressed_at, event.pixelPoint()))

    def canvasReleaseEvent(self, event: Any) -> None:
        start, end, model = self._pressed_at, event.pixelPoint(), self._model()
        self._end_drag()
        if start is None or model is None:
            return
        try:
            if (end - start).manhattanLength() < _LEAST_DRAG_PX:
                found = self._nearest(model, end)
            else:
                found = self._within(model, _EQUIPMENT, QRect(start, end))
        except QgsCsException:  # a click far outside the area that the model's CRS covers
            found = []
        self.picked.emit(found)

    def deactivate(self) -> None:
        self._end_drag()
        super().deactivate()

    def _end_drag(self) -> None:
        if self._band is not None:
            self.canvas().scene().removeItem(self._band)
        self._band = self._pressed_at = None

    def _nearest(self, model: ModelLayers, pixel: QPoint) -> list[Placed]:
        reach = QPoint(_REACH_PX, _REACH_PX)
        around = QRect(pixel - reach, pixel + reach)
        point = QgsGeometry.fromPointXY(self.toLayerCoordinates(model.layer("pumps"), pixel))
        # A pump's symbol is at its middle, and parallel pumps share their ends.
        near = self._within(model, _EQUIPMENT, around)
        if near:
            return [min(near, key=lambda item: item.middle.distance(point))]
        pipes = self._within(model, ("pipes",), around)
        return sorted(pipes, key=lambda item: item.geometry.distance(point))[:1]

    def _within(self, model: ModelLayers, kinds: tuple[str, ...], pixels: QRect) -> list[Placed]:
        corners = (pixels.topLeft(), pixels.topRight(), pixels.bottomRight(), pixels.bottomLeft())
        found: list[Placed] = []
        for kind in kinds:
            layer = model.layer(kind)
            # A polygon, since the map may be rotated or in another CRS.
            area = QgsGeometry.fromPolygonXY([[self.toLayerCoordinates(layer, c) for c in corners]])
            request = QgsFeatureRequest().setFilterRect(QgsRectangle(area.boundingBox()))
            inside = (f for f in layer.getFeatures(request) if area.intersects(f.geometry()))
            found += placed_in(kind, inside)
        return found
