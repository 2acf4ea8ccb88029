"""The figures that are written beside the elements of a result."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsPalLayerSettings, QgsTextFormat

from ...locale.translation import tr
from ..compat import moved_enum
from .equipment_styles import dial_mm
from .pumps import PART_TIME
from .styles import Look

_ALONG_LINE = moved_enum("LabelPlacement.Line", QgsPalLayerSettings, "Line")


def at_junction(look: Look) -> QgsPalLayerSettings:
    return _crowded(look, _number(look.clock.value_now, look.decimals))


def pressure_change(look: Look) -> QgsPalLayerSettings:
    return _crowded(look, _change(2 if look.unit == "bar" else 1))


def along_link(look: Look) -> QgsPalLayerSettings:
    settings = _crowded(look, _number(f"abs({look.clock.value_now})", look.decimals))
    settings.placement, settings.dist = _ALONG_LINE, 1
    return settings


def tank_level(look: Look) -> QgsPalLayerSettings:
    settings = _label(_amount(_number(look.clock.value_now, look.decimals), look))
    look.sizes.label_when_close(settings, look.count)
    return settings


def pump_speed(look: Look) -> QgsPalLayerSettings:
    speed = '"id" || ' + QgsExpression.quotedString(f": {tr('speed')} ")
    text = f"CASE WHEN @now NOT IN (0, 1, {PART_TIME}) THEN {speed} || format_number(@now, 2) END"
    text = f"with_variable('now', {look.clock.value_now}, {text})"
    return _label(f'CASE WHEN "pumps" = 1 THEN {text} END')


def pump_lines(field: str, look: Look) -> QgsPalLayerSettings:
    """A line for each pump of a station."""
    settings = _label(f'"{field}"', 8)
    settings.dist = dial_mm(look) / 2 + 0.8
    look.sizes.label_when_close(settings, look.count)
    return settings


def _label(expression: str, size_pt: float = 8.5) -> QgsPalLayerSettings:
    settings, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setSize(size_pt)
    text.buffer().setEnabled(True)
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, True
    settings.dist, settings.priority = 3.2, 10
    return settings


def _crowded(look: Look, expression: str) -> QgsPalLayerSettings:
    """Without its unit, which the legend gives."""
    settings = _label(expression, 7.5)
    settings.dist, settings.priority = 1.6, 4
    look.sizes.label_when_close(settings)
    return settings


def _change(decimals: int) -> str:
    return "if(\"change\" > 0, '+', '') || " + _number('"change"', decimals)


def _number(value: str, decimals: int) -> str:
    return f"format_number(round({value}, {decimals}) + 0, {decimals})"  # + 0 turns -0 into 0


def _amount(number: str, look: Look) -> str:
    return f"{number} || {QgsExpression.quotedString(' ' + look.unit)}"
