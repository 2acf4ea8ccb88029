"""Each loading case as a steady model of its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from ..common.clock import DAY_S
from ..hydraulics.engine import Engine
from ..hydraulics.mending import mended
from ..hydraulics.simulation import Simulation
from ..locale.translation import tr
from ..network.controls import controls_of, rules_of
from ..network.model import Demand, Junction, Network, Pattern, Tank
from ..network.options import get_time_s, set_option
from ..network.syntax import format_id
from ..network.times import format_duration
from ..operation.controls.replaced import find_interlocked_links, remove_controls
from ..operation.controls.timers import period_of
from .design_study import DesignStudy, LoadingCase, TankLevel
from .works import free_id, units_at
from .zones import cut_off, zones_of

# EPANET shuts the pipes of a tank that is exactly empty or full.
_INSIDE_LIMIT = 1e-3
_WORST_LEVEL: dict[str, TankLevel] = {
    "start": "initial",
    "peak_hour": "lowest",
    "peak_day": "lowest",
    "night": "highest",
    "static": "highest",
}

_ONLY_DRAWN = ("COORDINATES", "VERTICES", "LABELS", "BACKDROP", "TAGS")

# The user's limits; whether each zone gets its water; whether each tank does; the pumps' bill.
Purpose = Literal["limits", "refill", "share", "energy"]


class Loaded(NamedTuple):
    case: LoadingCase
    purpose: Purpose
    network: Network
    demand: np.ndarray  # of each junction
    cut_off: list[str]  # junctions; their demand is taken off the model


class Demands:
    """The model's own, by junction in the order of `network.junctions`."""

    def __init__(self, network: Network, study: DesignStudy, engine: Engine) -> None:
        with Simulation(network, engine) as simulation:
            self.layout = layout = simulation.layout
        self._study = study
        span_s = min(max(get_time_s(network, "DURA"), DAY_S), 7 * DAY_S)
        self.times_s = np.arange(0, span_s, layout.pattern_step_s)
        self.by_time = layout.required_demand(self.times_s)
        self.mean = self.by_time.mean(axis=0)
        self.peak_day_factor = study.growth * study.peak_day_factor
        self.is_extended = get_time_s(network, "DURA") > 0
        self._totals = self.by_time.clip(min=0).sum(axis=1)
        self.varies = bool(np.ptp(self._totals) > 1e-3 * self._totals.max())

    def of(self, case: LoadingCase) -> tuple[np.ndarray, int]:
        """With the time from the start at which the other patterns are read."""
        totals, hour_factor = self._totals, self._study.peak_hour_factor
        step = {"peak_hour": totals.argmax(), "night": totals.argmin()}.get(case.demand, 0)
        time_s = int(self.times_s[step]) if case.at_hour is None else round(3600 * case.at_hour)
        demand, factor = self.layout.required_demand(np.array([time_s]))[0], self.peak_day_factor
        if case.at_hour is None and case.demand == "peak_day":
            demand = self.mean
        elif case.at_hour is None and case.demand == "peak_hour" and hour_factor:
            demand, factor = self.mean, factor * hour_factor
        elif case.demand in ("night", "static"):
            factor = float(case.demand == "night")  # pressure is highest before any growth
        # A negative demand is a well or an import, which does not grow.
        scaled = np.where(demand > 0, demand * factor * case.demand_factor, demand * bool(factor))
        return scaled, time_s


def stated_cases(study: DesignStudy, demands: Demands) -> Iterator[LoadingCase]:
    """The user's, with each fire apart, or else those that the model suggests."""
    for case in study.cases:
        if len(case.fire_at) < 2:
            yield case
        else:
            yield from (
                replace(case, name=f"{case.name} ({j})", fire_at=(j,)) for j in case.fire_at
            )
    if study.cases:
        return
    yield LoadingCase(tr("Start of the model"), "start")
    if demands.is_extended or study.peak_hour_factor or study.tanks:
        yield LoadingCase(tr("Peak hour"))
        limits = (study.limits, *study.node_limits.values())
        has_maximum = any(each.max_pressure for each in limits)
        if has_maximum or any(pipe.pressure_class_m for pipe in study.catalogue):
            yield LoadingCase(tr("Night"), "night")


def loaded(
    network: Network,
    original: Network,
    study: DesignStudy,
    demands: Demands,
    case: LoadingCase,
    purpose: Purpose = "limits",
) -> Loaded:
    demand, time_s = demands.of(case)
    names = list(network.junctions)
    for junction in case.fire_at:
        demand[names.index(junction)] += case.fire_flow
    level = case.tank_level or _WORST_LEVEL[case.demand]
    network = replace(
        mended(network),
        pipes=dict(network.pipes),
        valves=dict(network.valves),
        pumps=deepcopy(network.pumps),
        patterns=dict(network.patterns),
        tanks={name: _at_level(tank, level) for name, tank in network.tanks.items()},
    )
    network.sections = {
        n: [*lines] for n, lines in network.sections.items() if n not in _ONLY_DRAWN
    }
    on = [unit for pump in case.pumps_on for unit in units_at(network, original, pump)]
    _set_timed_links(network, time_s, demands.layout.start_clock_s)
    on += _boosters_that_rules_start(network)
    off = [unit for pump in case.pumps_off for unit in units_at(network, original, pump)]
    _switch(network, on, [*off, *_lost(network, original, study, case.out_of_service)])
    dry = cut_off(network)
    flat = free_id("steady", "-demand", network.patterns)
    network.patterns[flat] = Pattern(flat, [1.0])
    drawn = np.where(np.isin(names, dry), 0, demand).tolist()
    network.junctions = {
        name: Junction(
            name, None, "", "", junction.elevation, [Demand(base, flat)], junction.emitter
        )
        for (name, junction), base in zip(network.junctions.items(), drawn)
    }
    pattern_start = format_duration(demands.layout.pattern_start_s + time_s)
    clock = format_duration((demands.layout.start_clock_s + time_s) % DAY_S)
    set_option(network, "TIMES", ("PATT", "STAR"), f" Pattern Start {pattern_start}")
    set_option(network, "TIMES", ("STAR",), f" Start ClockTime {clock}")
    set_option(network, "OPTIONS", ("DEMA", "MULT"), " Demand Multiplier 1")
    set_option(network, "OPTIONS", ("DEMA", "MODE"), " Demand Model DDA")
    return Loaded(case, purpose, network, demand, dry)


def _set_timed_links(network: Network, time_s: int, start_clock_s: int) -> None:
    """Timed controls act at time 0 as the last of them before `time_s` did."""
    lines, past = network.sections.get("CONTROLS", []), []
    for control in controls_of(network):
        if control.clock_s is not None:
            fired_s = time_s - (start_clock_s + time_s - control.clock_s) % DAY_S
        elif control.time_s is not None:
            fired_s = control.time_s if control.time_s <= time_s % period_of(network) else -1
        else:
            continue
        lines[control.line] = ""
        past += [(fired_s, control.line, control.link, control.action)] * (fired_s >= 0)
    for _, line, link, action in {each[2]: each for each in sorted(past)}.values():
        lines[line] = f" LINK {format_id(link)} {action} AT TIME 0"


def _boosters_that_rules_start(network: Network) -> list[str]:
    """EPANET looks at no rule in a steady state, and a zone with no tank needs its pumps."""
    ruled = {action.link for rule in rules_of(network) for action in (*rule.then, *rule.otherwise)}
    zones = [zone for zone in zones_of(network) if not zone.tanks] if ruled else []
    pumps = (network.pumps[name] for zone in zones for name in zone.pumps_in)
    return [pump.id for pump in pumps if pump.id in ruled and pump.status == "CLOSED"]


def _lost(network: Network, original: Network, study: DesignStudy, out: Sequence[str]) -> list[str]:
    """At a station that was renewed, a standby unit takes the place of the one that failed."""
    covered = {
        station.id
        for station in study.stations
        if station.standby
        and network.pumps[station.id].head_curve != original.pumps[station.id].head_curve
    }
    return [link for link in out if link not in covered]


def _switch(network: Network, on: Sequence[str], off: Sequence[str]) -> None:
    on = [pump for pump in on if pump not in off]
    # A bypass that the controls shut when its pump starts is shut here too.
    followers = [each.link for each in find_interlocked_links(network, on, {*on, *off})]
    bypasses = [n for n in followers if n in network.pipes and _opens_when_off(network, n, on)]
    remove_controls(network, [*on, *off, *bypasses])
    for name in on:
        pump = network.pumps[name]
        pump.status, pump.speed = "OPEN", pump.speed or 1.0
    for name in (*off, *bypasses):
        for links in (network.pipes, network.pumps, network.valves):
            if name in links:
                links[name] = replace(links[name], status="CLOSED")  # type: ignore[assignment]


def _opens_when_off(network: Network, link: str, pumps: Sequence[str]) -> bool:
    controls = controls_of(network)
    stops = {c.condition for c in controls if c.link in pumps and c.action == "CLOSED"}
    return any(c.link == link and c.action == "OPEN" and c.condition in stops for c in controls)


def _at_level(tank: Tank, level: TankLevel) -> Tank:
    if level == "initial":
        return tank
    inside = min(_INSIDE_LIMIT, (tank.max_level - tank.min_level) / 2)
    levels = {
        "lowest": tank.min_level + inside,
        "middle": (tank.min_level + tank.max_level) / 2,
        "highest": tank.max_level - inside,
    }
    return replace(tank, initial_level=levels[level])
