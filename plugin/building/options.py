"""What the user chooses for an import from layers, and for an allocation of demand."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..locale.translation import tr
from .roughness import Row

# Processing stores a choice's place in these two, so add at the end.
CONNECTIONS = {
    "auto": lambda: tr("Where an end touches a pipe, unless the pipes are already split"),
    "tees": lambda: tr("Wherever an end touches a pipe"),
    "ends": lambda: tr("Only end to end"),
    "vertices": lambda: tr("Also where crossing pipes share a vertex"),
}
METHODS = {
    "pipe": lambda: tr("Nearest pipe, shared between its ends"),
    "pipe_end": lambda: tr("Nearest pipe, all to its nearer end"),
    "junction": lambda: tr("Nearest junction"),
}
USUAL_NAME = "customers"  # in every language, so that a colleague's run replaces it too


@dataclass(frozen=True)
class BuildOptions:
    tolerance_m: float = 0.5
    connections: str = "auto"
    keep_duplicates: bool = False
    roughness: Sequence[Row] = ()
    year: int = field(default_factory=lambda: datetime.date.today().year)  # ages count up to it


@dataclass(frozen=True)
class AllocationOptions:
    name: str = USUAL_NAME  # a run replaces the earlier one of its name
    method: str = "pipe"
    max_distance_m: float = 100.0
    max_diameter_mm: float | None = None  # wider mains have no customers
    litres_a_person_day: float | None = None
    patterns: Mapping[str, str] = field(default_factory=dict)  # by category
    pattern: str = ""  # of the other categories; empty for the model's default
    keep_mean: bool = False  # divide by the pattern's mean and the demand multiplier
    losses_pct: float = 0.0  # of the water supplied
    losses_by_length: bool = True  # else by consumption
    replace_demands: bool = False
