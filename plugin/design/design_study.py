"""The design file: what may be built, under which loads, within what limits.

A key with no unit in its name is in the model's own units. docs/design.md describes every key.
"""

from dataclasses import dataclass, field, replace
from math import inf
from pathlib import Path
from typing import Literal, Optional

from ..common.files import FilePath, write_files
from ..common.records import dump_versioned, from_plain, load_versioned, require, require_range
from ..common.text import read_parsed
from ..locale.translation import tr
from ..sizing.costs import Economics
from ..study.study import Limits, SearchOptions, Study
from .products import CataloguePipe, CataloguePump

DESIGN_STUDY_FORMAT = 1
METHODS = ("auto", "sce")

PipeAction = Literal["keep", "renew", "replace", "reline", "parallel"]
Load = Literal["start", "peak_hour", "peak_day", "night", "static"]
TankLevel = Literal["initial", "lowest", "middle", "highest"]


@dataclass(frozen=True)
class PipeGroup:
    """Pipes with the same choices. A pipe in several groups follows the last."""

    ids: tuple[str, ...] = ()  # none: every pipe
    planned: bool = False  # not yet laid, so it is bought whatever its size
    optional: bool = False  # a planned pipe that may be left out
    actions: tuple[PipeAction, ...] = ("keep", "renew", "replace")  # for pipes in the ground
    materials: tuple[str, ...] = ()  # none: the whole catalogue
    min_diameter_mm: float = 0.0  # nominal, where the catalogue gives it
    cost_factor: float = 1.0  # on the catalogue's prices, such as for work under a main road
    reline_cost_per_m: Optional[float] = None
    reline_roughness: Optional[float] = None
    lining_mm: float = 0.0  # its thickness

    def __post_init__(self) -> None:
        for action in self.actions:
            from_plain(PipeAction, action, "actions")  # type: ignore[arg-type]
        require(bool(self.actions), tr("A group of pipes needs at least one action."))
        require(self.planned or not self.optional, tr("Only planned pipes can be optional."))
        require_range(self, 0, 10000, "min_diameter_mm", "lining_mm")
        require_range(self, 0, 1e12, "cost_factor", "reline_cost_per_m", above=True)
        require_range(self, 0, 170, "reline_roughness", above=True)
        is_stated = None not in (self.reline_cost_per_m, self.reline_roughness)
        message = tr("To reline pipes, give reline_cost_per_m and reline_roughness.")
        require(is_stated or "reline" not in self.actions, message)


@dataclass(frozen=True)
class LoadingCase:
    """One steady state in which the limits must hold. Values are in the model's units."""

    name: str
    demand: Load = "peak_hour"
    demand_factor: float = 1.0  # on top of the growth and the peak factors
    tank_level: Optional[TankLevel] = None  # by default the worst for this demand
    fire_flow: float = 0.0
    fire_at: tuple[str, ...] = ()  # junctions, one fire at a time
    out_of_service: tuple[str, ...] = ()  # links, all at once
    pumps_on: tuple[str, ...] = ()  # whatever their controls say
    pumps_off: tuple[str, ...] = ()  # at rest, with their standby units
    # Each replaces the design's general limit, in this case only.
    min_pressure: Optional[float] = None
    max_pressure: Optional[float] = None
    max_velocity: Optional[float] = None
    max_loss_m_per_km: Optional[float] = None  # by friction, in the pipes that are designed
    at_hour: Optional[float] = None  # from the model's start: its patterns' demand at that time

    def __post_init__(self) -> None:
        from_plain(Load, self.demand, "demand")  # type: ignore[arg-type]
        from_plain(Optional[TankLevel], self.tank_level, "tank_level")  # type: ignore[arg-type]
        require_range(self, 0, 100, "demand_factor")
        require_range(self, 0, 24 * 366, "at_hour")
        require_range(self, 0, inf, "fire_flow", "min_pressure")
        require_range(self, 0, inf, "max_pressure", "max_velocity", "max_loss_m_per_km", above=True)
        message = tr('The case "{name}" needs both fire_flow and fire_at, or neither.')
        require(bool(self.fire_flow) == bool(self.fire_at), message.format(name=self.name))

    @property
    def is_usual(self) -> bool:
        """A high demand, with no fire and no failure."""
        return not (self.fire_at or self.out_of_service or self.demand in ("night", "static"))


@dataclass(frozen=True)
class TankSite:
    """Where a new tank can stand. Its pipe to the junction is sized with the others."""

    junction: str
    elevation: float  # of its floor
    depth: float
    pipe_length: float
    optional: bool = True
    position: Optional[tuple[float, float]] = None  # on the map; by default beside its junction

    def __post_init__(self) -> None:
        require_range(self, 0, inf, "depth", "pipe_length", above=True)


@dataclass(frozen=True)
class TankChoice:
    """A tank of the model, which is kept if it is large enough, or else a new one at a site."""

    id: str
    volumes_m3: tuple[float, ...]  # that are on sale
    fire_reserve_m3: float = 0.0
    emergency_hours: float = 0.0  # of the peak day's mean demand
    site: Optional[TankSite] = None

    def __post_init__(self) -> None:
        message = tr("Tank {id} needs a list of volumes above 0.").format(id=self.id)
        require(min(self.volumes_m3, default=0) > 0, message)
        require_range(self, 0, 1e9, "fire_reserve_m3", "emergency_hours")


@dataclass(frozen=True)
class Station:
    """A pump of the model, which equal units from the pump catalogue may replace."""

    id: str
    models: tuple[str, ...] = ()  # none: the whole pump catalogue
    max_duty: int = 1
    standby: int = 1
    planned: bool = False  # not yet built, so the model's pump cannot be kept
    axis_elevation: Optional[float] = None  # for NPSH; by default that of its suction junction

    def __post_init__(self) -> None:
        require_range(self, 1, 8, "max_duty")
        require_range(self, 0, 8, "standby")


@dataclass(frozen=True)
class DesignStudy:
    """A design problem. Pressures, heads, flows and velocities are in the model's units."""

    name: str = ""
    catalogue: tuple[CataloguePipe, ...] = ()
    pipes: tuple[PipeGroup, ...] = ()
    tanks: tuple[TankChoice, ...] = ()
    pump_catalogue: tuple[CataloguePump, ...] = ()
    stations: tuple[Station, ...] = ()
    cases: tuple[LoadingCase, ...] = ()  # none: the model's start, and its peak hour and night
    growth_pct: float = 0.0  # of demand, a year, over the years of `economics`
    peak_day_factor: float = 1.0
    peak_hour_factor: Optional[float] = None  # by default the model's own patterns
    pumping_hours: float = 24.0  # in which the pumps must lift the peak day's water
    npsh_margin_m: float = 0.5
    limits: Limits = field(default_factory=Limits)
    node_limits: dict[str, Limits] = field(default_factory=dict)
    link_limits: dict[str, Limits] = field(default_factory=dict)
    min_pressure_at: Literal["all", "demand"] = "all"  # junctions
    economics: Economics = field(default_factory=Economics)
    operation: Study = field(default_factory=Study)  # tariffs and decisions, for the pumps
    front_points: int = 0  # designs that trade cost against resilience
    search: SearchOptions = field(default_factory=SearchOptions)
    min_heads: dict[str, float] = field(default_factory=dict)  # by junction, in every case

    def __post_init__(self) -> None:
        require_range(self, 0, 20, "growth_pct", "npsh_margin_m", "front_points")
        require_range(self, 1, 5, "peak_day_factor", "peak_hour_factor")
        require_range(self, 1, 24, "pumping_hours")
        message = tr('A design has no method "{method}". Choose from: {names}.')
        message = message.format(method=self.search.method, names=", ".join(METHODS))
        require(self.search.method in METHODS, message)
        for names in (
            [case.name for case in self.cases],
            [tank.id for tank in self.tanks],
            [station.id for station in self.stations],
            [pump.name for pump in self.pump_catalogue],
        ):
            for name in names:
                require(names.count(name) == 1, tr('"{name}" is listed twice.').format(name=name))

    @property
    def growth(self) -> float:
        """The design year's demand over today's, as in the calculator."""
        return (1 + self.growth_pct / 100) ** self.economics.years

    def with_study(self, study: Study) -> "DesignStudy":
        """With the tariffs and decisions of a study, and its limits where this gives none."""
        nodes, links = dict(study.node_limits), dict(study.link_limits)
        for merged, own in ((nodes, self.node_limits), (links, self.link_limits)):
            merged.update({name: own[name].over(merged.get(name, Limits())) for name in own})
        return replace(
            self,
            limits=self.limits.over(study.limits),
            node_limits=nodes,
            link_limits=links,
            operation=replace(study, limits=Limits(), node_limits={}, link_limits={}),
        )

    def to_json(self) -> str:
        return dump_versioned(self, DESIGN_STUDY_FORMAT)

    @staticmethod
    def from_json(text: str) -> "DesignStudy":
        return load_versioned(DesignStudy, text, DESIGN_STUDY_FORMAT)


def read_design_study(path: FilePath) -> DesignStudy:
    """Read a design file. Its values are in the units of the model that it is used with."""
    return read_parsed(path, DesignStudy.from_json)


def write_design_study(study: DesignStudy, path: FilePath) -> None:
    """Write a design file as JSON, leaving out the keys that have their default."""
    write_files({Path(path): study.to_json().encode()})
