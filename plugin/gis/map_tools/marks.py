"""Rings on the map around the elements that are decided. They are no part of the project."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsGeometry, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor

from ..compat import LINE_GEOMETRY, POINT_GEOMETRY
from ..lookup import Placed

MARK_COLOUR = "#b0228c"


class DecisionMarks:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.rings = QgsRubberBand(canvas, POINT_GEOMETRY)
        self.rings.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        self.rings.setIconSize(27)
        self.rings.setWidth(2)
        self.rings.setStrokeColor(QColor(MARK_COLOUR))
        self.rings.setFillColor(QColor(0, 0, 0, 0))
        self._pipes = QgsRubberBand(canvas, LINE_GEOMETRY)
        self._pipes.setWidth(3)
        self._pipes.setStrokeColor(QColor(MARK_COLOUR))

    def show(
        self, items: Iterable[Placed], layer: QgsVectorLayer | None, ring_pipes: bool = True
    ) -> None:
        """`layer` gives the CRS of the items."""
        drawn = [item for item in items if not item.geometry.isEmpty()]
        for band, kind, shapes in (
            (
                self.rings,
                POINT_GEOMETRY,
                [i.middle for i in drawn if ring_pipes or i.kind != "pipes"],
            ),
            (self._pipes, LINE_GEOMETRY, [i.geometry for i in drawn if i.kind == "pipes"]),
        ):
            band.reset(kind)
            if shapes:
                band.addGeometry(QgsGeometry.collectGeometry(shapes), layer)

    def close(self) -> None:
        for band in (self.rings, self._pipes):
            self._canvas.scene().removeItem(band)
