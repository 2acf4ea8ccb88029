"""Every kind of limit, and what follows from the list for forms, reports and validation."""

from __future__ import annotations

from ...locale.translation import tr
from ...network.model import Link, Node, Reservoir
from ...network.units import Units
from . import delivery, junctions, pipes, pumps, sources, switching, tanks, water_quality
from .kind import GROUPS, Group, LimitField, LimitKind

# Collected from the modules, so that a kind cannot be declared and then forgotten.
LIMIT_KINDS: tuple[LimitKind, ...] = tuple(
    dict.fromkeys(
        value
        for module in (junctions, tanks, pipes, pumps, switching, delivery, sources, water_quality)
        for value in vars(module).values()
        if isinstance(value, LimitKind)
    )
)

# It changes the bounds of all the others, so it has no check of its own.
NO_WORSE_THAN_TODAY = LimitField(
    "no_worse_than_today",
    lambda: tr("Accept no worse than today"),
    if_unset=lambda: tr("default: no"),
)
LIMIT_FIELDS = {field.name: field for kind in LIMIT_KINDS for field in kind.fields}
LIMIT_FIELDS[NO_WORSE_THAN_TODAY.name] = NO_WORSE_THAN_TODAY

_EXTREMES = [extreme for kind in LIMIT_KINDS for extreme in kind.extremes]
# By the names that a violation can have.
MESSAGES = {k.name: k.message for k in LIMIT_KINDS} | {e.name: e.message for e in _EXTREMES}
SHORTAGES = frozenset(
    [kind.name for kind in LIMIT_KINDS if kind.is_shortage]
    + [extreme.name for extreme in _EXTREMES if extreme.is_shortage]
)


def fields_of(group: Group) -> list[str]:
    names = (field.name for kind in LIMIT_KINDS if kind.group is group for field in kind.fields)
    return list(dict.fromkeys(names))


def limit_names(element: Node | Link) -> tuple[str, ...]:
    """The fields of Limits that an element can have. A source's own are in Study.sources."""
    names = [name for g in GROUPS if isinstance(element, g.elements) for name in fields_of(g)]
    return (*names, NO_WORSE_THAN_TODAY.name) if names or isinstance(element, Reservoir) else ()


def limit_captions(units: Units) -> dict[str, dict[str, str]]:
    """Under each heading, the caption of each field of Limits."""
    headings = {group.heading(): fields_of(group) for group in GROUPS}
    headings[tr("Where today's operation breaks a limit")] = [NO_WORSE_THAN_TODAY.name]
    named = {"pressure": units.pressure, "length": units.length, "flow": units.flow}
    return {
        heading: {name: LIMIT_FIELDS[name].caption().format(**named) for name in names}
        for heading, names in headings.items()
        if names
    }
