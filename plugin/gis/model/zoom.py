"""Brings a part of a layer into view."""

from __future__ import annotations

from qgis.core import QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas


def zoom_to(
    canvas: QgsMapCanvas, layer: QgsVectorLayer, extent: QgsRectangle, scale: float = 1.1
) -> None:
    """`extent` is in the layer's CRS. A single point is centred at the present scale."""
    shown = canvas.mapSettings().layerExtentToOutputExtent(layer, extent)
    if shown.width() or shown.height():
        side = max(shown.width(), shown.height())
        shown.grow(side * (scale - 1) / 2)
        canvas.setExtent(shown)
    else:
        canvas.setCenter(shown.center())
    canvas.refresh()
