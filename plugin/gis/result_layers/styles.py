"""How results look. The colours suit colour-blind readers, and a breach has a shape of its own."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
)

from ...locale.translation import tr
from ..compat import moved_enum
from ..locale_numbers import exact
from . import frames
from .frames import Clock

_DARK, _RED = "#16324a", "#d55e00"
_BLUES = ("#eff3ff", "#9ecae1", "#4292c6", "#08519c")
_LESS_TO_MORE = ("#b35806", "#fdb863", "#f7f7f7", "#92c5de", "#0571b0")
_SLOW_TO_FAST = ("#9aa5ad", "#56b4e9", "#0058a0", "#e69f00", "#8c2d04")
_VELOCITIES = {"m/s": (0.1, 0.6, 1.5, 2.5), "ft/s": (0.3, 2, 5, 8)}
_MIDDLE = moved_enum("MarkerLinePlacement.CentralPoint", QgsMarkerLineSymbolLayer, "CentralPoint")

_Category = tuple[object, str, str, str, float]  # value, legend, shape, colour, size in mm


def pressure_now(clock: Clock, unit: str) -> Any:
    return _categories(clock.lookup("frames", clock.frame_s), _pressure(unit))


def worst_pressure(_clock: Clock, unit: str) -> Any:
    return _categories('left("frames", 1)', _pressure(unit))


def pressure_change(_clock: Clock, unit: str) -> Any:
    return _change(frames.MARGINS[unit][0] / 5, unit, "circle", 3.0)


def velocity(clock: Clock, unit: str) -> Any:
    now = frames.value_expression("values", clock)
    pipes = [_pipe(colour, 0.5 + 0.25 * i, now) for i, colour in enumerate(_SLOW_TO_FAST)]
    return _ranges(f"abs({now})", _VELOCITIES[unit], unit, pipes)


def tank_fill(clock: Clock, unit: str) -> Any:
    squares = [_marker("square", colour, 5.2) for colour in _BLUES]
    legend = tr("{unit} of the maximum level").format(unit=unit)
    return _ranges(frames.value_expression("values", clock), (25, 50, 75), legend, squares)


def pump_state(clock: Clock, _unit: str) -> Any:
    return _states(clock, "circle", tr("Running"), tr("Stopped"), tr("Runs part of the time"))


def valve_state(clock: Clock, _unit: str) -> Any:
    legends = (tr("Passing water"), tr("Shut or without flow"), tr("Passing part of the time"))
    return _states(clock, "diamond", *legends)


def pump_hours(clock: Clock, unit: str) -> Any:
    edges_h = [round(clock.horizon_s / 3600 * share, 2) for share in (0.25, 0.5, 0.75)]
    return _ranges('"hours"', edges_h, unit, [_marker("circle", colour, 5.2) for colour in _BLUES])


def pump_hours_change(_clock: Clock, unit: str) -> Any:
    return _change(2, unit, "hexagon", 5.4)


def broken_limits(_clock: Clock, _unit: str) -> Any:
    categories = [
        (0, tr("Limit broken"), "diamond", "", 7.0),
        (1, tr("Infeasible for any schedule"), "square", "", 6.0),
    ]
    return _categories("unmendable", categories)


def _change(step: float, unit: str, shape: str, size_mm: float) -> Any:
    edges = [round(step * times, 4) for times in (-2, -0.25, 0.25, 2)]
    return _ranges('"change"', edges, unit, [_marker(shape, c, size_mm) for c in _LESS_TO_MORE])


def _states(clock: Clock, shape: str, on: str, off: str, partly: str) -> Any:
    categories = [
        (frames.RUNNING, on, shape, "#009e73", 5.0),
        (frames.STOPPED, off, shape, "#ffffff", 5.0),
        (frames.PARTLY, partly, shape, "#f0e442", 5.0),
    ]
    return _categories(clock.lookup("frames", frames.PUMP_FRAME_S), categories)


def _categories(expression: str, categories: Sequence[_Category]) -> Any:
    classes = [
        QgsRendererCategory(value, _marker(shape, colour, size_mm), legend)
        for value, legend, shape, colour, size_mm in categories
    ]
    return QgsCategorizedSymbolRenderer(expression, classes)


def _ranges(expression: str, edges: Sequence[float], unit: str, symbols: Sequence[Any]) -> Any:
    """The first and the last class are open-ended."""
    texts = [exact(edge) for edge in edges]
    between = tr("{low} to {high} {unit}")
    labels = [
        tr("Up to {high} {unit}").format(high=texts[0], unit=unit),
        *(between.format(low=low, high=high, unit=unit) for low, high in zip(texts, texts[1:])),
        tr("Over {low} {unit}").format(low=texts[-1], unit=unit),
    ]
    classes = zip((-1e12, *edges), (*edges, 1e12), symbols, labels)
    return QgsGraduatedSymbolRenderer(expression, [QgsRendererRange(*parts) for parts in classes])


def _pipe(colour: str, width_mm: float, signed: str) -> QgsLineSymbol:
    """With an arrow at its middle that points with the flow, unless the water stands still."""
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm)})
    size_mm = 1.8 + width_mm
    arrow = _marker("arrowhead", _DARK, size_mm)
    arrow.symbolLayer(0).setStrokeWidth(0.35)
    arrow.setDataDefinedAngle(QgsProperty.fromExpression(f"if({signed} < 0, 180, 0)"))
    arrow.setDataDefinedSize(QgsProperty.fromExpression(f"if({signed} = 0, 0, {size_mm})"))
    arrows = QgsMarkerLineSymbolLayer()
    (getattr(arrows, "setPlacements", None) or arrows.setPlacement)(_MIDDLE)
    arrows.setSubSymbol(arrow)
    symbol.appendSymbolLayer(arrows)
    return symbol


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
