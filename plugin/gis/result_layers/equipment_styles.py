"""How pumps, valves and tanks look in a result."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsEllipseSymbolLayer,
    QgsFontMarkerSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSvgMarkerSymbolLayer,
    QgsSymbolLayer,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor, QFont

from ...analysis.quantities import ACTIVE, CLOSED, OPEN, status_captions
from ...locale.translation import tr
from ..model.spread import equipment_mm
from ..model.styles import DARK, MARKERS
from .features import CHANGING
from .pumps import PART_TIME
from .schedules import RUNNING_COLOUR, dial
from .styles import AMBER, LESS_TO_MORE, RED, Look, categories, change_edges, marker, ranges

_STATION_MM = 6.0
_BLUES = ("#eff3ff", "#9ecae1", "#4292c6", "#08519c")


def pump_mm(look: Look) -> float:
    return equipment_mm(look.count) + 0.6


def dial_mm(look: Look) -> float:
    return 7.5 if look.count <= 20 else 6.0


def pump_state(look: Look) -> Any:
    """A station says how many of its pumps are running, as in 2/5."""
    size_mm, state = pump_mm(look), look.clock.value_now
    count = f"""CASE WHEN "pumps" > 1 THEN {state} || '/' || "pumps" ELSE '' END"""
    size = f'CASE WHEN "pumps" > 1 THEN {_STATION_MM} ELSE {size_mm} END'

    def circle(colour: str, text_colour: str) -> QgsMarkerSymbol:
        symbol = marker("circle", colour, size_mm)
        _define(symbol.symbolLayer(0), QgsSymbolLayer.Property.PropertySize, size)
        text = QgsFontMarkerSymbolLayer(QFont().family(), " ", 2.6, QColor(text_colour))
        _define(text, QgsSymbolLayer.Property.PropertyCharacter, count)
        text.setOffset(QPointF(0, -0.25))
        symbol.appendSymbolLayer(text)
        return symbol

    classes = [
        (1, tr("Running"), circle(RUNNING_COLOUR, "#ffffff")),
        (0, tr("Stopped"), circle("#ffffff", DARK)),
        (PART_TIME, tr("Runs in these hours"), _dial(look, size)),
    ]
    sign = f"clamp(-1, ceil({state}), 1)"
    return categories(_pump_or_station(look, sign, size_mm), classes)


def pump_schedule(look: Look) -> Any:
    classes = [(1, tr("Runs in these hours"), _dial(look, str(dial_mm(look))))]
    return categories(_pump_or_station(look, "1", dial_mm(look)), classes)


def pump_hours(look: Look) -> Any:
    edges_h = [round(look.clock.horizon_s / 3600 * share, 2) for share in (0.25, 0.5, 0.75)]
    circles = [marker("circle", colour, 5) for colour in _BLUES]
    return ranges(look, _pump_or_station(look, '"hours" / "pumps"', 5), edges_h, circles)


def pump_hours_change(look: Look) -> Any:
    hexagons = [marker("hexagon", colour, 5.4) for colour in LESS_TO_MORE]
    return ranges(look, _pump_or_station(look, '"change"', 5), change_edges(2), hexagons)


def valve_state(look: Look) -> Any:
    size_mm, (closed, opened, active) = pump_mm(look), status_captions()
    classes = [
        (OPEN, opened, marker("diamond", RUNNING_COLOUR, size_mm)),
        (CLOSED, closed, marker("cross_fill", RED, size_mm, angle="45")),
        (ACTIVE, active, marker("diamond", "#0072b2", size_mm)),
        (CHANGING, tr("Changes"), marker("diamond", AMBER, size_mm)),
    ]
    return categories(look.clock.value_now, classes)


def tank_level(look: Look) -> Any:
    """A gauge, empty at the tank's minimum level and full at its maximum."""
    size_mm = equipment_mm(look.count) + 0.3
    share = f'({look.clock.value_now} - "min_level") / ("max_level" - "min_level")'
    shape = {"symbol_name": "rectangle", "color": "#1f9bcf", "outline_style": "no"}
    shape |= {"symbol_width": str(size_mm), "symbol_height": str(0.6 * size_mm)}
    water = QgsEllipseSymbolLayer.create(
        {**shape, "vertical_anchor_point": "2", "offset": f"0,{size_mm / 2}"}
    )
    height = f"{size_mm} * clamp(0.001, coalesce({share}, 0), 1)"
    _define(water, QgsSymbolLayer.Property.PropertyHeight, height)
    gauge = marker("square", "#ffffff", size_mm)
    gauge.appendSymbolLayer(water)
    frame = marker("square", "0,0,0,0", size_mm)
    gauge.appendSymbolLayer(frame.symbolLayer(0).clone())
    classes = [
        (0, tr("Tank"), gauge),
        (1, tr("Reservoir"), marker(*MARKERS["reservoirs"], 5.4)),
    ]
    return categories('"max_level" IS NULL', classes)


def _dial(look: Look, size_mm: str) -> QgsMarkerSymbol:
    """The legend shows a small example, and the map each pump's own. The size is an expression."""
    example = dial(look.clock, np.array([0, look.clock.horizon_s // 3]), np.array([1, 0]))
    face, symbol = QgsSvgMarkerSymbolLayer(example, pump_mm(look)), QgsMarkerSymbol()
    _define(face, QgsSymbolLayer.Property.PropertyWidth, size_mm)
    _define(face, QgsSymbolLayer.Property.PropertyName, '"dial"')
    symbol.changeSymbolLayer(0, face)
    return symbol


def _pump_or_station(look: Look, value: str, size_mm: float) -> str:
    """NULL, which is not drawn, for pumps that cover each other and for a station of others."""
    return f'CASE WHEN ({size_mm} * {look.sizes.per_mm} > "apart") = ("pumps" > 1) THEN {value} END'


def _define(layer: QgsSymbolLayer, key: Any, expression: str) -> None:
    layer.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
