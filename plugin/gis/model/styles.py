"""How the six layers look before any result is shown."""

from __future__ import annotations

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ..compat import POINT_GEOMETRY
from .schema import NODE_KINDS

_PIPE_BLUE, _DARK = "#3f7fb5", "#16324a"
# Shape, colour and size in mm. Shapes differ so that colour is never the only cue.
_MARKERS = {
    "junctions": ("circle", "#ffffff", 1.5),
    "reservoirs": ("diamond", "#1f9bcf", 5.0),
    "tanks": ("square", "#58c4b0", 4.0),
    "pumps": ("circle", "#f08a24", 4.6),
    "valves": ("triangle", "#a569bd", 3.6),
}


def apply_style(kind: str, layer: QgsVectorLayer) -> None:
    symbol = _marker(*_MARKERS[kind]) if kind in NODE_KINDS else _link_symbol(kind)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    layer.setDisplayExpression('"id"')
    if kind in ("reservoirs", "tanks", "pumps"):
        _label(layer)


def _marker(shape: str, colour: str, size_mm: float, angle: int = 0) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": size_mm, "angle": angle}
    look |= {"outline_color": _DARK, "outline_width": 0.25}
    return QgsMarkerSymbol.createSimple({key: str(value) for key, value in look.items()})


def _link_symbol(kind: str) -> QgsLineSymbol:
    colour = _PIPE_BLUE if kind == "pipes" else _MARKERS[kind][1]
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.5"})
    dashed = QgsProperty.fromExpression("if(\"status\" = 'CLOSED', 'dot', 'solid')")
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeStyle, dashed
    )
    if kind == "pipes":
        return symbol
    # The marker turns with the line, so it points the way that water flows.
    marker = _marker(*_MARKERS[kind], angle=90)
    if kind == "pumps":
        arrow = _marker("triangle", "#ffffff", 2.2, angle=90)
        marker.appendSymbolLayer(arrow.symbolLayer(0).clone())
    middle = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    middle.setSubSymbol(marker)
    symbol.appendSymbolLayer(middle)
    return symbol


def _label(layer: QgsVectorLayer) -> None:
    text = QgsTextFormat()
    text.setSize(8)
    text.buffer().setEnabled(True)
    settings = QgsPalLayerSettings()
    settings.fieldName = "id"
    settings.setFormat(text)
    settings.dist = 2.8
    # Pumps are too short to carry a label along their line.
    settings.geometryGeneratorEnabled = True
    settings.geometryGenerator = "centroid($geometry)"
    settings.geometryGeneratorType = POINT_GEOMETRY
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
