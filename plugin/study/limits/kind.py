"""What a kind of limit declares: its study fields, its check, its units and its words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from math import inf
from typing import TYPE_CHECKING, Any, Callable, NamedTuple, Optional

import numpy as np

from ...hydraulics.run import Readings, Run
from ...locale.translation import tr
from ...network.model import Junction, Pipe, Pump, Reservoir, Tank, Valve

if TYPE_CHECKING:
    from .scope import Scope

# Gives steps x elements, or one value an element; NaN where the limit does not apply.
Measure = Callable[[Run], np.ndarray]
Bounds = Mapping[str, Optional[float]]  # by element; None where there is no limit
Words = Callable[[], str]  # called when shown, so that it is in the language then in use


class Role(Enum):
    """What a search may assume about a limit."""

    LEVEL = auto()  # bounds a tank's level at every step
    END_LEVEL = auto()  # bounds the change in a tank's level over the horizon
    SWITCHING = auto()  # depends only on when units are on
    HYDRAULIC = auto()  # anything else


class Group(NamedTuple):
    """Limits that the same elements can have, and that are shown together."""

    heading: Words
    elements: tuple[type, ...]
    ids: Callable[[Scope], Sequence[str]]

    @property
    def on_links(self) -> bool:
        return not {Junction, Tank, Reservoir} & set(self.elements)


JUNCTIONS = Group(
    lambda: tr("Junctions with demand"), (Junction,), lambda s: [*s.network.junctions]
)
TANKS = Group(lambda: tr("Tanks"), (Tank,), lambda s: s.layout.tank_ids)
PIPES = Group(lambda: tr("Pipes"), (Pipe,), lambda s: [*s.network.pipes])
SWITCHED = Group(lambda: tr("Starting and stopping"), (Pump, Valve, Pipe), lambda s: s.switched)
PUMPS = Group(lambda: tr("Running pumps"), (Pump,), lambda s: s.layout.pump_ids)
GROUPS = (JUNCTIONS, TANKS, PIPES, SWITCHED, PUMPS)


@dataclass(frozen=True)
class LimitField:
    """A field of `Limits`."""

    name: str
    caption: Words  # may hold {pressure}, {length} or {flow}, for the model's unit
    low: float = 0
    high: float = inf
    not_above: str = ""  # another field
    if_unset: Words = lambda: tr("no limit")
    validate: Callable[[Any], object] | None = None  # for a value that is not a number


class Extreme(NamedTuple):
    """A breach so large that it has a name of its own, such as an empty tank."""

    name: str
    applies: Callable[[Scope, str, float], bool]  # to this element and its worst value
    message: Words
    is_shortage: bool = False


@dataclass(frozen=True, eq=False)
class LimitKind:
    name: str  # in result files, so it never changes
    group: Group
    fields: tuple[LimitField, ...]  # none for a limit that always holds
    is_upper: bool
    measure: Callable[[Scope, list[str]], Measure]
    # An excess of this size is a bad breach: one size, or one for each element.
    scale: Callable[[Scope], float | Mapping[str, float]]
    message: Words  # see operation.violation for what it may hold
    bounds: Callable[[Scope], Bounds] | None = None  # by default, the first field's value
    slack: Callable[[Scope], float] = lambda scope: 0.0  # for rounding in EPANET
    role: Role = Role.HYDRAULIC
    per_step: bool = True  # else it has one value for the whole horizon
    # What a search has to record for these elements. Saying so makes it faster.
    reads: Callable[[Scope, list[str]], Readings] = lambda scope, ids: Readings.everything()
    # False where some schedule can always keep the limit. "No worse than today" then eases it
    # only for an element that asks for that by name.
    eased_by_default: bool = True
    # The furthest that "no worse than today" may move each bound.
    eased_at_most_to: Callable[[Scope], Bounds] | None = None
    is_shortage: bool = False  # customers go without water, or without enough pressure
    extremes: tuple[Extreme, ...] = ()
    # For a limit on the whole horizon: at which steps each element breaks it.
    broken_steps: Callable[[Scope, list[str]], Measure] | None = None


def tanks_and_pumps_only(scope: Scope, ids: list[str]) -> Readings:
    """For `reads`: every run records tank levels and what the pumps do."""
    return Readings(pressure_nodes=())
