"""How results look. The colours suit colour-blind readers, and a breach has a shape of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
)

from ...analysis.quantities import ACTIVE, CLOSED, OPEN, status_captions
from ...locale.translation import tr
from ...reports.classes import LITTLE_TO_MUCH, WARM_TO_COLD, class_captions, colours_for
from ..model.spread import Sizes
from ..model.styles import DARK
from .features import ABOVE, BELOW, CHANGING, MARGINS, UNLIMITED
from .frames import Clock

RED, AMBER = "#d55e00", "#f0c020"
LESS_TO_MORE = ("#b35806", "#fdb863", "#d9d9d9", "#92c5de", "#0571b0")
_WIDTHS_MM = (0.3, 0.4, 0.5, 0.7, 0.9, 1.15)
# A pipe gets its first arrow this far along it on screen, so a shorter one gets none.
_FIRST_ARROW_MM, _NEXT_ARROW_MM = 8, 35


@dataclass(frozen=True)
class Look:
    """What a layer's style and labels are fitted to."""

    clock: Clock
    unit: str
    sizes: Sizes
    count: int  # of its features
    edges: Sequence[float] = ()
    decimals: int = 1


def pressure(look: Look) -> Any:
    """With a class of its own for negative pressures, if there are any."""
    edges = [edge for edge in look.edges if edge]
    symbols = [_dot(look, colour) for colour in colours_for(edges, WARM_TO_COLD)]
    negative = [_dot(look, "#000000", 1.6, "triangle")] * (len(edges) < len(look.edges))
    return ranges(look, look.clock.value_now, look.edges, negative + symbols)


def head(look: Look) -> Any:
    dots = [_dot(look, colour) for colour in colours_for(look.edges, WARM_TO_COLD)]
    return ranges(look, look.clock.value_now, look.edges, dots)


def demand(look: Look) -> Any:
    """The first class is for junctions that draw nothing."""
    colours = colours_for(look.edges[1:], LITTLE_TO_MUCH)
    dots = [_dot(look, colour, 0.8 + 0.16 * place) for place, colour in enumerate(colours)]
    return ranges(look, look.clock.value_now, look.edges, [_dot(look, "#dcdcdc", 0.6), *dots])


def margin(look: Look) -> Any:
    captions = class_captions((0, *MARGINS[look.unit]), look.unit)[1:]
    shades = zip(captions, WARM_TO_COLD[2:])
    classes = [
        (BELOW, tr("Below the minimum"), _dot(look, RED, 1.8, "triangle")),
        *((place, caption, _dot(look, colour)) for place, (caption, colour) in enumerate(shades)),
        (ABOVE, tr("Above the maximum"), _dot(look, "#cc79a7", 1.4, "square")),
        (UNLIMITED, tr("No demand, no limit"), _dot(look, "#d9d9d9", 0.6)),
    ]
    return categories(look.clock.value_now, classes)


def pressure_change(look: Look) -> Any:
    return ranges(look, '"change"', look.edges, [_dot(look, colour) for colour in LESS_TO_MORE])


def along_links(look: Look) -> Any:
    """By size, with arrows that point with the flow. The first class, of still water, has none."""
    least, *others = colours_for(look.edges, LITTLE_TO_MUCH)
    lines = [_line(look, least, _WIDTHS_MM[0])]
    lines += [_arrowed(look, c, _WIDTHS_MM[LITTLE_TO_MUCH.index(c)]) for c in others]
    return ranges(look, f"abs({look.clock.value_now})", look.edges, lines)


def link_status(look: Look) -> Any:
    """All but the open links get a mark, since they may be too short to be seen."""
    closed, opened, active = status_captions()
    classes = [
        (OPEN, opened, _line(look, LITTLE_TO_MUCH[0], 0.3)),
        (CLOSED, closed, _marked(look, RED, "cross_fill")),
        (ACTIVE, active, _marked(look, "#0072b2", "diamond")),
        (CHANGING, tr("Changes"), _marked(look, AMBER, "diamond")),
    ]
    return categories(look.clock.value_now, classes)


def broken_limits(look: Look) -> Any:
    """Red outlines, which leave the element under them visible."""

    def outline(shape: str, size_mm: float) -> QgsMarkerSymbol:
        size = look.sizes.marker(0.7, size_mm if look.count <= 20 else size_mm / 2, size_mm)
        edge = {"outline_color": RED, "outline_width": "0.45"}
        return QgsMarkerSymbol.createSimple({"name": shape, "color": "0,0,0,0", **size, **edge})

    classes = [
        (0, tr("Limit broken"), outline("diamond", 7)),
        (1, tr("For any schedule"), outline("square", 6)),
    ]
    return categories("unmendable", classes)


def selection_only(_look: Look) -> Any:
    return QgsNullSymbolRenderer()


def change_edges(step: float) -> list[float]:
    return [round(step * times, 4) for times in (-2, -0.25, 0.25, 2)]


def categories(expression: str, classes: Sequence[tuple[object, str, Any]]) -> Any:
    """Each class is its value, its caption and its symbol."""
    entries = [QgsRendererCategory(value, symbol, caption) for value, caption, symbol in classes]
    return QgsCategorizedSymbolRenderer(expression, entries)


def ranges(look: Look, expression: str, edges: Sequence[float], symbols: Sequence[Any]) -> Any:
    """The first and the last class are open-ended."""
    classes = zip((-1e15, *edges), (*edges, 1e15), symbols, class_captions(edges, look.unit))
    return QgsGraduatedSymbolRenderer(expression, [QgsRendererRange(*parts) for parts in classes])


def marker(shape: str, colour: str, size_mm: float, **others: str) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size_mm)}
    edge = {"outline_color": DARK, "outline_width": "0.25"}
    return QgsMarkerSymbol.createSimple(look | edge | others)


def _dot(look: Look, colour: str, times: float = 1, shape: str = "circle") -> QgsMarkerSymbol:
    """Without an outline: where dots crowd, the outlines would be all that is seen."""
    size = look.sizes.marker(0.5 * times, round(1.2 * times, 2), round(3 * times, 2))
    return marker(shape, colour, 0, outline_style="no", **size)


def _line(look: Look, colour: str, width_mm: float) -> QgsLineSymbol:
    width = look.sizes.line(width_mm / 5, width_mm, round(width_mm + 0.4, 2))
    return QgsLineSymbol.createSimple({"color": colour, "capstyle": "round", **width})


def _marked(look: Look, colour: str, shape: str) -> QgsLineSymbol:
    symbol = _line(look, colour, 0.8)
    middle = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "0"})
    middle.setSubSymbol(marker(shape, colour, 3, angle="45" if shape == "cross_fill" else "0"))
    symbol.appendSymbolLayer(middle)
    return symbol


def _arrowed(look: Look, colour: str, width_mm: float) -> QgsLineSymbol:
    symbol, signed = _line(look, colour, width_mm), look.clock.value_now
    arrow = marker("filled_arrowhead", colour, round(2.4 + 1.9 * width_mm, 2), outline_style="no")
    arrow.setDataDefinedAngle(QgsProperty.fromExpression(f"180 * ({signed} < 0)"))
    spacing = {"offset_along_line": _FIRST_ARROW_MM, "interval": _NEXT_ARROW_MM}
    spacing |= {"average_angle_length": 0, "rotate": 1}
    arrows = QgsMarkerLineSymbolLayer.create({key: str(value) for key, value in spacing.items()})
    arrows.setSubSymbol(arrow)
    symbol.appendSymbolLayer(arrows)
    return symbol
