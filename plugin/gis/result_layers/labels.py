"""The figures that are written beside the elements of a result."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)

from ...locale.translation import tr
from ..compat import moved_enum
from . import frames
from .features import MapData

_ALONG_LINE = moved_enum("LabelPlacement.Line", QgsPalLayerSettings, "Line")
_CLOSE_SCALE = 8000
_CROWDED = ("pressure", "worst", "change", "velocity")  # labelled only once the map is close


def labeling(role: str, data: MapData) -> QgsVectorLayerSimpleLabeling | None:
    expression = _expression(role, data)
    if not expression:
        return None
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setSize(7.5 if role in _CROWDED else 8.5)
    text.buffer().setEnabled(True)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.scaleVisibility, settings.minimumScale = role in _CROWDED, _CLOSE_SCALE
    settings.dist, settings.priority = (1.6, 5) if role in _CROWDED else (3.2, 10)
    if role == "velocity":
        settings.placement = _ALONG_LINE
    return QgsVectorLayerSimpleLabeling(settings)


def _expression(role: str, data: MapData) -> str:
    def amount(value: str, decimals: int, unit: str) -> str:
        return f"format_number({value}, {decimals}) || {QgsExpression.quotedString(' ' + unit)}"

    def signed(decimals: int, unit: str) -> str:
        return "if(\"change\" > 0, '+', '') || " + amount('"change"', decimals, unit)

    now, units = frames.value_expression("values", data.clock), data.units
    named = "\"id\" || ': ' || "  # pumps stand side by side, so a bare figure could be any one's
    cost = QgsExpression.quotedString(", " + tr("cost") + " ") + ' || format_number("cost", 2)'
    speed = named + QgsExpression.quotedString(tr("speed") + " ")
    return {
        "pressure": amount(now, 1, units.pressure),
        "worst": amount('"lowest"', 1, units.pressure),
        "velocity": amount(f"abs({now})", 2, f"{units.length}/s"),
        "tanks": amount(now, 0, "%"),
        "pumps": f"if(round({now}, 2) IN (0, 1), NULL, {speed} || format_number({now}, 2))",
        "use": named + amount('"hours"', 1, "h") + f" || if(cost = 0, '', {cost})",
        "change": signed(1, units.pressure),
        "pump_change": named + signed(1, "h"),
    }.get(role, "")
