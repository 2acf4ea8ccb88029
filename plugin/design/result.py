"""A finished design, as it is stored and handed over.

Pressures, heads and velocities are in the model's units. Sizes and quantities are metric.
"""

from dataclasses import dataclass, field
from typing import Literal, Optional

from ..common.files import FilePath
from ..common.records import dump_versioned, load_versioned
from ..common.text import read_parsed
from ..operation.rules.set_points import LinkRule
from .design_study import DesignStudy

DESIGN_FORMAT = 1

WorkKind = Literal["pipe", "tank", "pump"]
Action = Literal["build", "omit", "renew", "replace", "reline", "parallel"]


@dataclass(frozen=True)
class Work:
    """A size is a pipe's inside diameter in mm, a tank's volume in m³, or a pump's duty units."""

    kind: WorkKind
    id: str
    action: Action
    item: str = ""  # what to order
    old_size: Optional[float] = None  # None where nothing stands today
    new_size: float = 0.0
    quantity: float = 0.0  # metres of pipe, tanks, or pumps with their standby units
    cost: float = 0.0
    roughness: Optional[float] = None  # of a pipe, as the model takes it
    beside: str = ""  # the pipe that a parallel one follows
    range_end: Literal["", "smallest", "largest"] = ""  # of the sizes on offer


@dataclass(frozen=True)
class BillItem:
    kind: WorkKind
    item: str
    quantity: float
    cost: float


@dataclass(frozen=True)
class Breach:
    """A limit that is broken, at its worst."""

    limit: str
    element: str
    case: str
    value: float
    bound: float
    message: str
    is_link: bool = False
    in_operation: bool = False  # found in a run over days, and not in a loading case
    time_s: Optional[int] = None  # from the start of that run


@dataclass(frozen=True)
class CaseResult:
    name: str
    lowest_pressure: float
    lowest_at: str
    highest_pressure: float
    highest_at: str
    highest_velocity: float
    fastest_pipe: str
    spare_pressure: Optional[float] = None  # at the junction that is nearest to its minimum
    critical_junction: str = ""


@dataclass(frozen=True)
class TankNeed:
    id: str
    balancing_m3: float
    fire_m3: float
    emergency_m3: float
    volume_m3: float  # that it has in the design

    @property
    def needed_m3(self) -> float:
        return self.balancing_m3 + self.fire_m3 + self.emergency_m3

    @property
    def missing_m3(self) -> float:
        return max(round(self.needed_m3 - self.volume_m3, 3), 0.0)


@dataclass(frozen=True)
class Alternative:
    """A design on the front. It holds in the loading cases; its energy is an estimate."""

    capital_cost: float
    total_cost: float
    resilience: float
    net_flow: float  # by PROMETHEE II with equal weights: the highest is the best compromise
    works: tuple[Work, ...] = ()


@dataclass(frozen=True)
class Design:
    """The works to order, what they cost, and how the network does with them.

    `energy_cost` is the present worth of the pumps' bills. `energy_basis` says where it is from:
    weeks of operation by the "rules", an "estimate" from steady states, or "none".
    """

    study: DesignStudy
    works: tuple[Work, ...] = ()  # what is kept is not listed
    energy_cost: float = 0.0
    energy_basis: Literal["none", "estimate", "rules"] = "none"
    rules: tuple[LinkRule, ...] = ()  # none: the model's own controls
    resilience: float = 0.0  # Todini's index
    cases: tuple[CaseResult, ...] = ()
    governing_case: str = ""
    heads: dict[str, float] = field(default_factory=dict)  # of every node, in the governing case
    tanks: tuple[TankNeed, ...] = ()
    breaches: tuple[Breach, ...] = ()
    breaches_before: tuple[Breach, ...] = ()  # of the model as it is, in the same cases
    causes: tuple[str, ...] = ()  # of the breaches
    notices: tuple[str, ...] = ()
    front: tuple[Alternative, ...] = ()  # cheapest first
    engines: tuple[str, ...] = ()  # in which the cases were checked
    evaluations: int = 0
    seconds: float = 0.0
    cancelled: bool = False
    was_run: bool = False  # for days, at the design year's peak demand

    @property
    def feasible(self) -> bool:
        return not self.breaches

    @property
    def capital_cost(self) -> float:
        return sum((work.cost for work in self.works), 0.0)

    @property
    def total_cost(self) -> float:
        return self.capital_cost + self.energy_cost

    @property
    def governing(self) -> CaseResult:
        """The case with the least pressure to spare."""
        return next(case for case in self.cases if case.name == self.governing_case)

    @property
    def at_range_end(self) -> tuple[Work, ...]:
        return tuple(work for work in self.works if work.range_end)

    @property
    def bill(self) -> tuple[BillItem, ...]:
        """The bill of quantities: the works, summed by what is ordered."""
        groups: dict[tuple[WorkKind, str], list[Work]] = {}
        for work in sorted(self.works, key=lambda work: (work.kind, work.new_size)):
            if work.quantity:
                groups.setdefault((work.kind, work.item), []).append(work)
        return tuple(
            BillItem(*key, sum(w.quantity for w in works), sum(w.cost for w in works))
            for key, works in groups.items()
        )

    def to_json(self) -> str:
        return dump_versioned(self, DESIGN_FORMAT)

    @staticmethod
    def from_json(text: str) -> "Design":
        return load_versioned(Design, text, DESIGN_FORMAT)


def read_design(path: FilePath) -> Design:
    """Read the design.json of a result folder."""
    return read_parsed(path, Design.from_json)
