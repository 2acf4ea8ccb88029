"""What the planner asks: the decisions, the tariffs, the limits and the objectives.

Pressures, levels, heads, flows and velocities are in the network's own units.
docs/study.md describes every key.
"""

from dataclasses import dataclass, field, fields, replace
from math import inf
from pathlib import Path
from typing import Literal, Optional, get_args

from ..common.clock import parse_clock
from ..common.files import FilePath, write_files
from ..common.records import dump_versioned, from_plain, load_versioned, require, require_range
from ..common.text import read_parsed
from ..errors import StudyError
from ..locale.translation import tr
from ..tariffs.tariff import Meter, check_daily_values
from .decision_kinds import DECISION_KINDS, Form, KindOfDecision
from .equipment import PumpData, ValveCurve
from .limits.table import LIMIT_FIELDS

STUDY_FORMAT = 1

DecisionKind = Literal[
    "pump", "speed", "open_close", "setting", "throttle", "production", "start_level", "triggers"
]
Objective = Literal[
    "cost",
    "energy",
    "volume",
    "running_hours",
    "starts",
    "steadiness",
    "leakage",
    "resilience",
    "carbon",
]
Penalty = Literal["feasibility_first", "static", "fuzzy", "fictitious_machine"]
PlanKind = Literal["timetable", "rules"]
Weekday = Literal["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]

MAXIMISED = ("resilience",)


@dataclass(frozen=True)
class Decision:
    """What a search may change on one element.

    `min` and `max` are a relative speed, an opening, or else in the model's unit for the
    element's setting or level.
    """

    kind: DecisionKind
    id: str
    min: Optional[float] = None
    max: Optional[float] = None
    curve: Optional[ValveCurve] = None  # of a throttle
    links: tuple[str, ...] = ()  # that a tank's triggers drive; none: those that it drives today
    governed_by: Optional[str] = None  # in operating rules, a tank or a junction; else found

    def __post_init__(self) -> None:
        from_plain(DecisionKind, self.kind, "kind")  # type: ignore[arg-type]
        _require_order(self, "min", "max")
        declared = self.declared
        zero_is_off = declared.form is Form.SWITCH_AND_VALUE
        require_range(self, 0, declared.highest, "min", "max", above=zero_is_off)
        for key, allowed in (
            ("min", declared.has_range),
            ("max", declared.has_range),
            ("curve", declared.has_curve),
            ("governed_by", not declared.is_of_tank),
            ("links", declared.form is Form.TRIGGERS),
        ):
            message = tr('"{key}" does not apply to a decision of kind "{kind}".')
            given = getattr(self, key) not in (None, ())
            require(allowed or not given, message.format(key=key, kind=self.kind))
        if declared.form is Form.VALUE:
            message = tr("The decision on {id} needs a min and a max.").format(id=self.id)
            require(self.min is not None and self.max is not None, message)
        if declared.has_curve:
            message = tr("The throttle {id} needs a curve.").format(id=self.id)
            require(self.curve is not None, message)

    @property
    def declared(self) -> KindOfDecision:
        return DECISION_KINDS[self.kind]


@dataclass(frozen=True)
class Limits:
    """What a plan must keep to. None leaves a limit to the study's default, or unset.

    Pressures, heads and velocities are in the model's units. Each field has an entry in
    `study.limits`, which gives its range, its check and its words.
    """

    min_pressure: Optional[float] = None  # 0 where unset
    max_pressure: Optional[float] = None
    min_level_pct: Optional[float] = None  # of the tank's maximum level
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
    reserve_pct: Optional[float] = None  # of the volume between the minimum and maximum levels
    reserve_m3: Optional[float] = None  # above the minimum level
    reserve_hours: Optional[float] = None  # of the mean demand that the tank supplies
    target_volume_pct: Optional[float] = None  # of the working volume, each day at target_clock
    target_clock: Optional[str] = None
    max_age_h: Optional[float] = None  # once it has settled, over weeks
    min_turnover_pct: Optional[float] = None  # of the water that a tank holds, in a day

    def __post_init__(self) -> None:
        for name in self.given():
            declared = LIMIT_FIELDS[name]
            if declared.validate:
                declared.validate(getattr(self, name))
            else:
                require_range(self, declared.low, declared.high, name)
            if declared.not_above:
                _require_order(self, name, declared.not_above)

    def given(self) -> list[str]:
        return [item.name for item in fields(self) if getattr(self, item.name) is not None]

    def over(self, defaults: "Limits") -> "Limits":
        return replace(defaults, **{name: getattr(self, name) for name in self.given()})


@dataclass(frozen=True)
class Source:
    """What each m3 from a reservoir costs, and how many m3 a day may or must be taken from it."""

    price_per_m3: float = 0.0
    max_m3_per_day: Optional[float] = None
    min_m3_per_day: Optional[float] = None

    def __post_init__(self) -> None:
        require_range(self, 0, inf, *vars(self))
        _require_order(self, "min_m3_per_day", "max_m3_per_day")


@dataclass(frozen=True)
class SearchOptions:
    """How to search, and for how long: seconds of wall time, or a number of simulations."""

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
    """A question about a network: what may be decided, at what prices, within what limits."""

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
    plan_kind: PlanKind = "timetable"  # what the panel and scenarios search for
    # Standard deviations of the whole network's demand, for a day and for an hour, in a long run.
    day_error_pct: float = 5.0
    hour_error_pct: float = 10.0
    currency: str = ""  # such as "R$"; only shown
    month: Optional[int] = None  # whose prices apply, where they differ; January is 1
    holidays: tuple[int, ...] = ()  # days of a timetable's horizon; the first is 1
    sources: dict[str, Source] = field(default_factory=dict)  # by reservoir
    # Of energy from the grid: one value, or one for each hour of whole days from midnight.
    carbon_kg_per_kwh: tuple[float, ...] = ()
    contract_margin_pct: float = 10.0  # on the simulated peaks, when a contract is recommended

    def __post_init__(self) -> None:
        require_range(self, 1 / 60, 24 * 31, "hours")
        require_range(self, 1, self.hours * 60, "slot_minutes")
        require_range(self, 0, inf, "check_step_s")
        require_range(self, 0, 90, "leakage_pct", above=True)
        require_range(self, 0, 50, "day_error_pct", "hour_error_pct")
        require_range(self, 1, 12, "month")
        require_range(self, 0, 100, "contract_margin_pct")
        message = tr("Holidays are days of the horizon, numbered from 1.")
        require(all(1 <= day <= 32 for day in self.holidays), message)
        check_daily_values(self, "carbon_kg_per_kwh")
        from_plain(PlanKind, self.plan_kind, "plan_kind")  # type: ignore[arg-type]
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
    """Read a study file. Its values are in the units of the model that it is used with."""
    return read_parsed(path, Study.from_json)


def write_study(study: Study, path: FilePath) -> None:
    """Write a study file as JSON, leaving out the keys that have their default."""
    write_files({Path(path): study.to_json().encode()})


def _require_order(record: object, low_name: str, high_name: str) -> None:
    low, high = getattr(record, low_name), getattr(record, high_name)
    if low is not None and high is not None and low > high:
        message = tr("{low_name} ({low:g}) is above {high_name} ({high:g}).")
        raise StudyError(message.format(low_name=low_name, low=low, high_name=high_name, high=high))
