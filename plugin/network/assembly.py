"""Loose elements, as layers hold them, to a Network."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Union

from ..errors import NetworkError
from ..locale.translation import tr
from .model import Junction, Link, Network, Node, Pipe, Pump, Reservoir, Tank, Valve
from .syntax import is_valid_id
from .unread import unread_messages
from .vendors import vendor_notices

Element = Union[Node, Link]

_HOMES: dict[type, str] = {
    Junction: "junctions",
    Reservoir: "reservoirs",
    Tank: "tanks",
    Pipe: "pipes",
    Pump: "pumps",
    Valve: "valves",
}
_CHOICES: dict[type, dict[str, tuple[str, ...]]] = {
    Pipe: {"status": ("OPEN", "CLOSED", "CV")},
    Pump: {"status": ("OPEN", "CLOSED")},
    Valve: {
        "status": ("ACTIVE", "OPEN", "CLOSED"),
        "kind": ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"),
    },
}


@dataclass(frozen=True)
class Problem:
    message: str
    element: Element | None = None
    is_error: bool = True  # False: EPANET runs all the same


def problem_with(element: Element, cause: str, *, is_error: bool = True) -> Problem:
    names = {
        Junction: tr("Junction {id}: {cause}"),
        Reservoir: tr("Reservoir {id}: {cause}"),
        Tank: tr("Tank {id}: {cause}"),
        Pipe: tr("Pipe {id}: {cause}"),
        Pump: tr("Pump {id}: {cause}"),
        Valve: tr("Valve {id}: {cause}"),
    }
    return Problem(names[type(element)].format(id=element.id, cause=cause), element, is_error)


def assemble(settings: Network, elements: Iterable[Element]) -> Network:
    """Put the elements into `settings`, or raise if they cannot be written as an INP file."""
    listed = list(elements)
    unread = (Problem(message) for message, is_error in unread_messages(settings) if is_error)
    for problem in itertools.chain(structural_problems(listed), unread):
        message = tr('{problem} "Check network" lists all problems and zooms to each.')
        raise NetworkError(message.format(problem=problem.message))
    for element in listed:
        getattr(settings, _HOMES[type(element)])[element.id] = element
    settings.notices = list(dict.fromkeys([*settings.notices, *vendor_notices(settings)]))
    return settings


def structural_problems(elements: Sequence[Element]) -> Iterator[Problem]:
    """Unusable and duplicate IDs, loose ends, and empty cells."""
    node_ids = {element.id for element in elements if isinstance(element, Node)}
    seen: set[tuple[bool, str]] = set()
    for element in elements:
        key = (isinstance(element, Node), element.id)
        if not is_valid_id(element.id):
            cause = tr("its ID is empty, holds a semicolon, or starts with a blank or a sign.")
            yield problem_with(element, cause)
        elif key in seen:
            yield problem_with(element, tr("duplicate ID. Rename one of the two."))
        seen.add(key)
        for end in (element.start, element.end) if isinstance(element, Link) else ():
            if not end:
                yield problem_with(element, tr("loose end. Move it onto a node, or put one there."))
            elif end not in node_ids:
                cause = tr("loose end, since node {id} is not on the map.")
                yield problem_with(element, cause.format(id=end))
        for cause in _unwritable_values(element):
            yield problem_with(element, cause)


def _unwritable_values(element: Element) -> Iterator[str]:
    for name, value in vars(element).items():
        if isinstance(value, float) and not math.isfinite(value):
            yield tr('the field "{field}" needs a number.').format(field=name)
    if element.tag and not is_valid_id(element.tag.lstrip("[") or "-"):
        yield tr("its tag holds a semicolon, or starts with a blank or a quotation mark.")
    if isinstance(element, Junction) and not all(math.isfinite(d.base) for d in element.demands):
        yield tr("a demand is unreadable. Write one a line, like this: 2.5 pattern ;category")
    if isinstance(element, Valve) and element.kind == "GPV" and not element.curve:
        yield tr("a general purpose valve needs a head-loss curve.")
    for name, choices in _CHOICES.get(type(element), {}).items():
        if getattr(element, name) not in choices:
            cause = tr('the field "{field}" should be one of {choices}.')
            yield cause.format(field=name, choices=", ".join(choices))
