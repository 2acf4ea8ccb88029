"""What the planner asks: the decisions, the tariffs, the limits and the objectives.

Pressures, levels, heads, flows and velocities are in the network's own units.
docs/study.md describes every key.
"""

from dataclasses import dataclass, field, fields, replace
from math import inf
from pathlib import Path
from typing import Literal, Optional, get_args

from ..common.clock import parse_clock, parse_window
from ..common.files import FilePath, write_files
from ..common.records import dump_versioned, from_plain, load_versioned, require, require_range
from ..common.text import read_parsed
from ..errors import StudyError
from ..locale.translation import tr
from ..tariffs.tariff import Meter
from .equipment import PumpData, ValveCurve

STUDY_FORMAT = 1

DecisionKind = Literal[
    "pump", "speed", "open_close", "setting", "throttle", "production", "start_level", "triggers"
]
Objective = Literal[
    "cost", "energy", "volume", "running_hours", "starts", "steadiness", "leakage", "resilience"
]
Penalty = Literal["feasibility_first", "static", "fuzzy", "fictitious_machine"]
Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]

TANK_KINDS = ("start_level", "triggers")
MAXIMISED = ("resilience",)


@dataclass(frozen=True)
class Decision:
    kind: DecisionKind
    id: str
    min: Optional[float] = None
    max: Optional[float] = None
    curve: Optional[ValveCurve] = None  # of a throttle
    links: tuple[str, ...] = ()  # that a tank's triggers drive; none: those that it drives today

    def __post_init__(self) -> None:
        from_plain(DecisionKind, self.kind, "kind")  # type: ignore[arg-type]
        _require_order(self, "min", "max")
        if self.kind == "speed":
            require_range(self, 0, 1.2, "min", "max", above=True)
        require_range(self, 0, inf, "min", "max")
        ranged = self.kind not in ("pump", "open_close")
        for key, allowed in (
            ("min", ranged),
            ("max", ranged),
            ("curve", self.kind == "throttle"),
            ("links", self.kind == "triggers"),
        ):
            message = tr('"{key}" does not apply to a decision of kind "{kind}".')
            given = getattr(self, key) not in (None, ())
            require(allowed or not given, message.format(key=key, kind=self.kind))
        if self.kind in ("setting", "throttle", "production"):
            message = tr("The decision on {id} needs a min and a max.").format(id=self.id)
            require(self.min is not None and self.max is not None, message)
        if self.kind == "throttle":
            message = tr("The throttle {id} needs a curve.").format(id=self.id)
            require(self.curve is not None, message)


@dataclass(frozen=True)
class Limits:
    """None leaves a limit to the study's default, or unset."""

    min_pressure: Optional[float] = None  # 0 where unset
    max_pressure: Optional[float] = None
    min_level_pct: Optional[float] = None  # of the tank's top level
    max_level_pct: Optional[float] = None
    may_fill: Optional[bool] = None  # True where unset
    end_level_tolerance_pct: Optional[float] = None  # unset: end at or above the start
    min_velocity: Optional[float] = None
    max_velocity: Optional[float] = None
    max_starts: Optional[int] = None  # a day; for a valve, its closings
    max_starts_in_horizon: Optional[int] = None
    min_run_minutes: Optional[float] = None
    min_rest_minutes: Optional[float] = None
    unavailable: Optional[tuple[str, ...]] = None  # such as "18:00-21:00"
    min_head: Optional[float] = None
    max_head: Optional[float] = None
    min_efficiency_pct: Optional[float] = None
    no_worse_than_today: Optional[bool] = None

    def __post_init__(self) -> None:
        require_range(self, -1e9, 1e9, "min_pressure", "max_pressure")
        require_range(self, 0, 100, *(name for name in vars(self) if name.endswith("_pct")))
        require_range(self, 0, inf, "min_velocity", "max_velocity", "min_head", "max_head")
        require_range(self, 0, inf, "max_starts", "max_starts_in_horizon")
        require_range(self, 0, inf, "min_run_minutes", "min_rest_minutes")
        for quantity in ("pressure", "level_pct", "velocity", "head"):
            _require_order(self, f"min_{quantity}", f"max_{quantity}")
        for window in self.unavailable or ():
            parse_window(window)

    def given(self) -> list[str]:
        return [item.name for item in fields(self) if getattr(self, item.name) is not None]

    def over(self, defaults: "Limits") -> "Limits":
        return replace(defaults, **{name: getattr(self, name) for name in self.given()})


@dataclass(frozen=True)
class SearchOptions:
    method: str = "auto"
    seed: int = 0
    time_limit_s: Optional[float] = None  # 30 unless max_evaluations is given
    max_evaluations: Optional[int] = None
    workers: Optional[int] = None  # by default one for each core
    penalty: Penalty = "feasibility_first"
    penalty_weight: float = 1.0
    encoding: Literal["slots", "times"] = "slots"
    start_from_today: bool = False
    skeletonise: bool = False
    settings: dict[str, float] = field(default_factory=dict)  # the method's own

    def __post_init__(self) -> None:
        from_plain(Penalty, self.penalty, "penalty")  # type: ignore[arg-type]
        require_range(self, 0, inf, "seed")
        require_range(self, 0, 1e9, "time_limit_s", "max_evaluations", above=True)
        require_range(self, 0, 1e9, "penalty_weight", above=True)
        require_range(self, 1, 256, "workers")


@dataclass(frozen=True)
class Study:
    name: str = ""
    decisions: tuple[Decision, ...] = ()  # none: every pump, on or off
    objectives: tuple[Objective, ...] = ("cost",)
    hours: float = 24.0
    start_clock: Optional[str] = None  # by default the network's own
    slot_minutes: Optional[int] = None  # by default the method's own
    check_step_s: int = 300
    limits: Limits = field(default_factory=Limits)
    node_limits: dict[str, Limits] = field(default_factory=dict)
    link_limits: dict[str, Limits] = field(default_factory=dict)
    meters: tuple[Meter, ...] = ()
    season: Literal["dry", "wet"] = "dry"
    first_day: Weekday = "monday"
    pumps: dict[str, PumpData] = field(default_factory=dict)
    leakage_pct: Optional[float] = None  # of supply; emitters are fitted to give it
    search: SearchOptions = field(default_factory=SearchOptions)

    def __post_init__(self) -> None:
        require_range(self, 1 / 60, 24 * 31, "hours")
        require_range(self, 1, self.hours * 60, "slot_minutes")
        require_range(self, 0, inf, "check_step_s")
        require_range(self, 0, 90, "leakage_pct", above=True)
        require(bool(self.objectives), tr("A study needs at least one objective."))
        for objective in self.objectives:
            from_plain(Objective, objective, "objectives")  # type: ignore[arg-type]
        if self.start_clock is not None:
            parse_clock(self.start_clock)

    @property
    def horizon_s(self) -> int:
        return round(self.hours * 3600)

    @property
    def first_weekday(self) -> int:
        return get_args(Weekday).index(self.first_day)

    def limits_of_node(self, node_id: str) -> Limits:
        own = self.node_limits.get(node_id)
        return own.over(self.limits) if own else self.limits

    def limits_of_link(self, link_id: str) -> Limits:
        own = self.link_limits.get(link_id)
        return own.over(self.limits) if own else self.limits

    def to_json(self) -> str:
        return dump_versioned(self, STUDY_FORMAT)

    @staticmethod
    def from_json(text: str) -> "Study":
        return load_versioned(Study, text, STUDY_FORMAT)


def read_study(path: FilePath) -> Study:
    return read_parsed(path, Study.from_json)


def write_study(study: Study, path: FilePath) -> None:
    write_files({Path(path): study.to_json().encode()})


def _require_order(record: object, low_name: str, high_name: str) -> None:
    low, high = getattr(record, low_name), getattr(record, high_name)
    if low is not None and high is not None and low > high:
        message = tr("{low_name} ({low:g}) is above {high_name} ({high:g}).")
        raise StudyError(message.format(low_name=low_name, low=low, high_name=high_name, high=high))
