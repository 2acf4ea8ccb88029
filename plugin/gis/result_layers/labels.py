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
from .frames import Clock, value_expression

_ALONG_LINE = moved_enum("LabelPlacement.Line", QgsPalLayerSettings, "Line")
_CLOSE_SCALE = 8000
_NAMED = "\"id\" || ': ' || "  # pumps stand side by side, so a bare figure could be any one's


def labeling(expression: str, is_crowded: bool, is_line: bool) -> QgsVectorLayerSimpleLabeling:
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setSize(7.5 if is_crowded else 8.5)
    text.buffer().setEnabled(True)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.scaleVisibility, settings.minimumScale = is_crowded, _CLOSE_SCALE
    settings.dist, settings.priority = (1.6, 5) if is_crowded else (3.2, 10)
    if is_line:
        settings.placement = _ALONG_LINE
    return QgsVectorLayerSimpleLabeling(settings)


def pressure_now(clock: Clock, unit: str) -> str:
    return _amount(_now(clock), 1, unit)


def worst_pressure(_clock: Clock, unit: str) -> str:
    return _amount('"lowest"', 1, unit)


def change(_clock: Clock, unit: str) -> str:
    return "if(\"change\" > 0, '+', '') || " + _amount('"change"', 1, unit)


def velocity(clock: Clock, unit: str) -> str:
    return _amount(f"abs({_now(clock)})", 2, unit)


def tank_fill(clock: Clock, unit: str) -> str:
    return _amount(_now(clock), 0, unit)


def pump_speed(clock: Clock, _unit: str) -> str:
    now, speed = _now(clock), _NAMED + QgsExpression.quotedString(tr("speed") + " ")
    return f"if(round({now}, 2) IN (0, 1), NULL, {speed} || format_number({now}, 2))"


def pump_hours(_clock: Clock, unit: str) -> str:
    cost = QgsExpression.quotedString(", " + tr("cost") + " ") + ' || format_number("cost", 2)'
    return _NAMED + _amount('"hours"', 1, unit) + f" || if(cost = 0, '', {cost})"


def pump_hours_change(clock: Clock, unit: str) -> str:
    return _NAMED + change(clock, unit)


def _now(clock: Clock) -> str:
    return value_expression("values", clock)


def _amount(value: str, decimals: int, unit: str) -> str:
    return f"format_number({value}, {decimals}) || {QgsExpression.quotedString(' ' + unit)}"
