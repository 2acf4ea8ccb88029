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
from .spread import Sizes, Spread, equipment_mm

_PIPE_BLUE, DARK = "#7f9db8", "#16324a"
# Shapes differ so that colour is never the only cue.
MARKERS = {
    "reservoirs": ("diamond", "#1f9bcf"),
    "tanks": ("square", "#58c4b0"),
    "pumps": ("circle", "#f08a24"),
    "valves": ("triangle", "#a569bd"),
}


def apply_style(kind: str, layer: QgsVectorLayer, spread: Spread) -> None:
    sizes, count = Sizes(spread, layer.crs()), layer.featureCount()
    if kind == "junctions":
        look = {"color": "#4d6b86", "outline_style": "no", **sizes.marker(0.2, 0.5, 1.8)}
        symbol = QgsMarkerSymbol.createSimple(look)
    elif kind in NODE_KINDS:
        # A reservoir's corners show from under the pump that draws from it.
        symbol = _marker(*MARKERS[kind], equipment_mm(count) + 1.2 * (kind == "reservoirs"))
    else:
        symbol = _link_symbol(kind, sizes, equipment_mm(count))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    layer.setDisplayExpression('"id"')
    if kind in ("reservoirs", "tanks", "pumps"):
        _label(layer, sizes)


def _marker(shape: str, colour: str, size_mm: float, angle: int = 0) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": size_mm, "angle": angle}
    look |= {"outline_color": DARK, "outline_width": 0.25}
    return QgsMarkerSymbol.createSimple({key: str(value) for key, value in look.items()})


def _link_symbol(kind: str, sizes: Sizes, size_mm: float) -> QgsLineSymbol:
    colour = _PIPE_BLUE if kind == "pipes" else MARKERS[kind][1]
    symbol = QgsLineSymbol.createSimple({"color": colour, **sizes.line(0.05, 0.26, 0.5)})
    dashed = QgsProperty.fromExpression("if(\"status\" = 'CLOSED', 'dot', 'solid')")
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeStyle, dashed
    )
    if kind == "pipes":
        return symbol
    # The marker turns with the line, so it points the way that water flows.
    marker = _marker(*MARKERS[kind], size_mm, angle=90)
    if kind == "pumps":
        arrow = _marker("triangle", "#ffffff", size_mm / 2, angle=90)
        marker.appendSymbolLayer(arrow.symbolLayer(0).clone())
    middle = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    middle.setSubSymbol(marker)
    symbol.appendSymbolLayer(middle)
    return symbol


def _label(layer: QgsVectorLayer, sizes: Sizes) -> None:
    text = QgsTextFormat()
    text.setSize(8)
    text.buffer().setEnabled(True)
    settings = QgsPalLayerSettings()
    settings.fieldName = "id"
    settings.setFormat(text)
    settings.dist = 2.8
    sizes.label_when_close(settings, layer.featureCount())
    # Pumps are too short to carry a label along their line.
    settings.geometryGeneratorEnabled = True
    settings.geometryGenerator = "centroid($geometry)"
    settings.geometryGeneratorType = POINT_GEOMETRY
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
