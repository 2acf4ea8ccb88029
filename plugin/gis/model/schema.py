"""The six element tables of format version 1, and elements to their rows and back.

Files that users have stored depend on these names. Add columns only with a new format version.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...network.assembly import Element
from ...network.model import Demand, Junction, Link, Pipe, Point, Pump, Reservoir, Tank, Valve
from ...network.syntax import format_id, format_number, is_number, split_line


@dataclass(frozen=True)
class Table:
    element: type
    columns: dict[str, type]


def _table(element: type, **columns: type) -> Table:
    ends = {"start_node": str, "end_node": str} if issubclass(element, Link) else {}
    return Table(element, {"id": str, **ends, **columns, "tag": str, "description": str})


# A table is named as the field of Network that holds its elements.
TABLES = {
    "junctions": _table(
        Junction,
        elevation=float,
        demand=float,
        demand_pattern=str,
        demand_category=str,
        other_demands=str,
        emitter=float,
    ),
    "reservoirs": _table(Reservoir, head=float, pattern=str),
    "tanks": _table(
        Tank,
        elevation=float,
        initial_level=float,
        min_level=float,
        max_level=float,
        diameter=float,
        min_volume=float,
        volume_curve=str,
        can_overflow=bool,
    ),
    "pipes": _table(
        Pipe,
        length=float,
        length_from_map=bool,
        diameter=float,
        roughness=float,
        minor_loss=float,
        status=str,
    ),
    "pumps": _table(
        Pump,
        head_curve=str,
        power=float,
        speed=float,
        speed_pattern=str,
        status=str,
        efficiency_curve=str,
        price=float,
        price_pattern=str,
    ),
    "valves": _table(
        Valve, diameter=float, kind=str, setting=float, curve=str, minor_loss=float, status=str
    ),
}
NODE_KINDS = ("junctions", "reservoirs", "tanks")
LINK_KINDS = ("pipes", "pumps", "valves")
KINDS = NODE_KINDS + LINK_KINDS

# An empty cell means this. In other number columns it is a fault, and is read as NaN.
WHEN_EMPTY = {
    **dict.fromkeys(("demand", "emitter", "min_volume", "minor_loss"), 0.0),
    **dict.fromkeys(("power", "price")),
    "speed": 1.0,
}
_EMPTY_BY_TYPE = {str: "", bool: False, float: math.nan}


def row_of(kind: str, element: Element) -> list[Any]:
    """The element's values in the order of its table's columns; None for an empty cell."""
    values = dict(vars(element), length_from_map=False)
    if isinstance(element, Link):
        values.update(start_node=element.start, end_node=element.end)
    elif isinstance(element, Junction):
        first, *others = element.demands or [Demand()]
        values.update(
            demand=first.base,
            demand_pattern=first.pattern,
            demand_category=first.category,
            other_demands=format_demands(others),
        )
    # In a box of several lines QGIS would show the word NULL as if it had been typed.
    return [
        None if values[name] == "" and name != "other_demands" else values[name]
        for name in TABLES[kind].columns
    ]


def element_of(kind: str, row: Mapping[str, Any], points: Sequence[Point]) -> Element:
    table = TABLES[kind]
    values: dict[str, Any] = {
        name: WHEN_EMPTY.get(name, _EMPTY_BY_TYPE[of]) if row[name] is None else of(row[name])
        for name, of in table.columns.items()
    }
    if kind in NODE_KINDS:
        values["position"] = points[0] if points else None
    else:
        values["start"], values["end"] = values.pop("start_node"), values.pop("end_node")
        values["vertices"] = list(points[1:-1])
    if kind == "junctions":
        first = Demand(*map(values.pop, ("demand", "demand_pattern", "demand_category")))
        values["demands"] = [first, *parse_demands(values.pop("other_demands"))]
    elif kind == "pipes":
        del values["length_from_map"]
    elif kind == "valves" and values["kind"] == "GPV" and row["setting"] is None:
        values["setting"] = 0.0
    return table.element(**values)


def format_demands(demands: Sequence[Demand]) -> str:
    """One a line, as in [DEMANDS] without the junction: `2.5 night ;Hospital`."""
    lines = []
    for demand in demands:
        line = f"{format_number(demand.base)} {format_id(demand.pattern)}".rstrip()
        lines.append(f"{line} ;{demand.category}" if demand.category else line)
    return "\n".join(lines)


def parse_demands(text: str) -> list[Demand]:
    demands = []
    for words, category in map(split_line, text.split("\n") if text else ()):
        if words:
            readable = is_number(words[0]) and len(words) <= 2
            base = float(words[0]) if readable else math.nan
            demands.append(Demand(base, "".join(words[1:2]), category))
    return demands
