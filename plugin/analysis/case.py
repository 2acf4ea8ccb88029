"""A network and a study, set up for trials."""

from __future__ import annotations

import threading
from collections.abc import Collection, Iterable
from dataclasses import replace

import numpy as np

from ..common.clock import DAY_S, format_clock
from ..hydraulics.engine import load_engine
from ..hydraulics.mending import mended
from ..hydraulics.simulation import Simulation
from ..locale.translation import tr
from ..network.model import Network
from ..network.options import get_time_s
from ..operation.preparation import fit_leakage, prepare_network
from ..study.limits.check import Check
from ..study.limits.junctions import MIN_PRESSURE
from ..study.limits.scope import Scope
from ..study.limits.tanks import reserve_levels
from ..study.study import Study
from .changes import with_pumps_running, with_start_levels
from .finding import listed
from .supply_zones import SupplyZones
from .trial import Conditions, Trial

_DAYS, _DAYS_IF_LARGE, _LARGE_NODES = 7, 4, 1000


def decided_links(network: Network, study: Study) -> set[str]:
    if not study.decisions:
        return set(network.pumps)
    triggered = [name for decision in study.decisions for name in decision.links]
    if any(d.kind == "triggers" and not d.links for d in study.decisions):
        triggered += network.pumps
    return {*triggered, *(d.id for d in study.decisions if not d.declared.is_of_tank)}


class Case:
    def __init__(self, source: Network, study: Study, cancelled: threading.Event | None) -> None:
        engine = load_engine()
        periods = max((len(p.multipliers) for p in source.patterns.values()), default=0)
        has_week = periods * get_time_s(source, "PATT", "TIME", default_s=3600) >= _DAYS * DAY_S
        days = _DAYS if has_week or len(source.junctions) < _LARGE_NODES else _DAYS_IF_LARGE
        longer = replace(study, hours=24 * days, slot_minutes=None, leakage_pct=None)
        network = mended(prepare_network(mended(source), longer, engine))
        if study.leakage_pct:
            network = fit_leakage(network, study.leakage_pct, study.horizon_s, engine)
        with Simulation(network, engine) as simulation:
            self.layout = layout = simulation.layout
        self.network, self.study, self.units = network, study, layout.units
        self.is_timetable = study.plan_kind == "timetable"
        self.decided = decided_links(network, study)
        self.zones = SupplyZones(self.network, self.decided)
        self.scope = Scope(network, study, layout, [])

        reserves = reserve_levels(self.scope)
        self.bottoms = {name: tank.min_level for name, tank in network.tanks.items()}
        # The lowest level that the study allows.
        self.floors = {
            name: max(
                tank.min_level,
                reserves.get(name, 0),
                (study.limits_of_node(name).min_level_pct or 0) / 100 * tank.max_level,
            )
            for name, tank in network.tanks.items()
        }
        check = Check(MIN_PRESSURE, self.scope)
        min_pressure = np.full(layout.junction_count, np.nan)
        min_pressure[layout.node_columns(check.ids)] = check.bound
        own = {name for name, given in study.node_limits.items() if given.min_pressure is not None}
        always = np.array([name in own for name in layout.node_ids[: layout.junction_count]], bool)
        pressure_s = study.horizon_s if self.is_timetable else days * DAY_S
        self.conditions = Conditions(
            engine, layout, days, pressure_s, min_pressure, always, cancelled
        )

    def trial(self, network: Network, may_empty: Collection[str] = ()) -> Trial:
        """With every tank kept up to the lowest level that the study allows.

        Those in `may_empty` start at that level instead, and shut there.
        """
        network = with_start_levels(network, {name: self.floors[name] for name in may_empty})
        return Trial(network, self.conditions, self.floors, may_empty)

    def one_day(self, network: Network) -> Trial:
        return Trial(network, replace(self.conditions, days=1), self.floors)

    def running(self, network: Network, pumps: Collection[str]) -> Network:
        clock_s, days = self.layout.start_clock_s, self.conditions.days
        return with_pumps_running(network, pumps, self.study, clock_s, days)

    def clock(self, time_s: int) -> str:
        clock_s = self.layout.start_clock_s + int(time_s)
        return format_clock(clock_s - clock_s % 60)

    def consequence(self, nodes: Iterable[str]) -> str:
        """What these tanks and junctions suffer."""
        names = list(nodes)
        tanks = [name for name in names if name in self.network.tanks]
        junctions = [name for name in names if name not in self.network.tanks]
        empty = tr("Tanks that run empty: {ids}.")
        if any(self.floors[name] > self.bottoms[name] for name in tanks):
            empty = tr("Tanks that cannot keep their reserve: {ids}.")
        low = tr("Junctions that lack pressure: {ids}.")
        parts = ((empty, tanks), (low, junctions))
        return " ".join(text.format(ids=listed(ids)) for text, ids in parts if ids)
