"""How results look. The colours suit colour-blind readers, and a breach has a shape of its own."""

from __future__ import annotations

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)

from ...translation import tr
from ..locale_numbers import exact
from . import frames
from .features import MapData

_DARK, _RED = "#16324a", "#d55e00"

_Category = tuple[object, str, str, str, float]  # value, legend, shape, colour, size in mm


def layer_title(role: str) -> str:
    return {
        "broken": tr("Broken limits"),
        "pumps": tr("Pump state"),
        "pressure": tr("Pressure"),
    }[role]


def renderer(role: str, data: MapData) -> QgsCategorizedSymbolRenderer:
    if role == "pressure":
        field = data.clock.lookup("frames", data.clock.frame_s)
        categories = _pressure(data.pressure_unit)
    elif role == "pumps":
        field = data.clock.lookup("frames", frames.PUMP_FRAME_S)
        categories = [
            (frames.RUNNING, tr("Running"), "circle", "#009e73", 5.0),
            (frames.STOPPED, tr("Stopped"), "circle", "#ffffff", 5.0),
            (frames.PARTLY, tr("Runs part of the time"), "circle", "#f0e442", 5.0),
        ]
    else:
        field = "unmendable"
        categories = [
            (0, tr("Limit broken"), "diamond", "", 7.0),
            (1, tr("No schedule can mend it"), "square", "", 6.0),
        ]
    return QgsCategorizedSymbolRenderer(
        field,
        [QgsRendererCategory(c[0], _marker(*c[2:]), c[1]) for c in categories],
    )


def pressure_labels(data: MapData) -> QgsVectorLayerSimpleLabeling:
    """The figures, once the map is close enough to have room for them."""
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setSize(7.5)
    text.buffer().setEnabled(True)
    settings.setFormat(text)
    value = frames.pressure_expression("values", data.clock)
    settings.fieldName = f"format_number({value}, 1) || ' {data.pressure_unit}'"
    settings.isExpression = settings.scaleVisibility = True
    settings.minimumScale, settings.dist = 8000, 1.6
    return QgsVectorLayerSimpleLabeling(settings)


def _pressure(unit: str) -> list[_Category]:
    edges = [exact(edge) for edge in (0, *frames.MARGINS[unit])]
    labels = [
        tr("{low} to {high} {unit} over minimum").format(low=low, high=high, unit=unit)
        for low, high in zip(edges, edges[1:])
    ]
    labels.append(tr("{low}+ {unit} over minimum").format(low=edges[-1], unit=unit))
    shades = ("#fdc863", "#c6dbef", "#5ba3d0", "#08519c")
    return [
        (frames.BELOW, tr("Below the minimum"), "triangle", _RED, 4.2),
        *((str(i), label, "circle", shades[i], 2.8) for i, label in enumerate(labels)),
        (frames.ABOVE, tr("Above the maximum"), "square", "#cc79a7", 3.2),
        (frames.UNLIMITED, tr("No demand, no limit"), "circle", "#d9d9d9", 1.6),
    ]


def _marker(shape: str, colour: str, size_mm: float) -> QgsMarkerSymbol:
    """Without a colour it is a red outline, which leaves the element under it visible."""
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour or "0,0,0,0",
            "size": str(size_mm),
            "outline_color": _DARK if colour else _RED,
            "outline_width": "0.2" if colour else "0.7",
        }
    )
