"""Pressure zones, and where the water of each comes from and goes to."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..common.clock import DAY_S
from ..hydraulics.storage import stored_volume
from ..hydraulics.water_balance import cut_off
from .elements import ElementResults
from .supply_zones import SupplyZones, Zone


@dataclass(frozen=True)
class ZoneBalance:
    """Volumes are m³ a day: sources + inflow = consumption + leaks + outflow + stored + lost."""

    nodes: list[str] = field(repr=False)
    links: list[str] = field(repr=False)  # with both ends in it
    tanks: list[str]
    reservoirs: list[str]
    inlets: list[str]
    outlets: list[str]
    sources_m3: float  # from reservoirs, less what runs into them, and from negative demands
    inflow_m3: float  # from other zones
    consumption_m3: float
    leaks_m3: float
    outflow_m3: float  # to other zones
    stored_m3: float  # the gain in its tanks
    # The rest: spilled from tanks. It is negative where EPANET serves demand without any water.
    lost_m3: float
    # At junctions with demand that water reaches, in the model's unit. None if there are none.
    lowest_pressure: float | None
    highest_pressure: float | None


def pressure_zones(results: ElementResults) -> list[ZoneBalance]:
    """The parts that pumps, pressure valves, check valves and closed links set apart.

    The one that consumes most comes first. Parts that only pass water on are left out.
    """
    results.require_whole()
    zones, balancer = SupplyZones(results.network), _Balancer(results)
    inside: dict[Zone, list[str]] = {zone: [] for zone in zones.of.values()}
    for link in zones.links:
        if zones.of[link.start] is zones.of[link.end]:
            inside[zones.of[link.start]].append(link.id)
    balances = (balancer.balance(zone, links) for zone, links in inside.items())
    kept = [
        zone
        for zone in balances
        if zone.tanks or zone.reservoirs or zone.consumption_m3 or zone.leaks_m3 or zone.sources_m3
    ]
    return sorted(kept, key=lambda zone: -zone.consumption_m3)


class _Balancer:
    def __init__(self, results: ElementResults) -> None:
        self._results, run = results, results.run
        self._layout = layout = run.layout
        self._per_day = DAY_S / max(int(run.times_s[-1]), 1)
        to_m3 = run.durations_s * layout.units.m3s_per_flow * self._per_day
        count, asked = layout.junction_count, layout.required_demand(run.times_s)
        given = asked - run.deficit[:, :count] if layout.is_pressure_driven else asked
        self._drawn, self._passed = to_m3 @ run.outflow, to_m3 @ run.link_flow
        self._consumed, self._put_in = to_m3 @ given.clip(min=0), -(to_m3 @ given.clip(max=0))
        leaked = self._drawn[:count] - self._consumed + self._put_in
        self._leaked = np.where(abs(leaked) > 1e-6 * (1 + self._consumed), leaked, 0)
        self._pressure = np.where((asked > 0) & ~cut_off(run), run.pressure[:, :count], np.nan)

    def balance(self, zone: Zone, links: list[str]) -> ZoneBalance:
        layout = self._layout
        columns = np.sort(layout.node_columns(list(zone.nodes)))
        junctions = columns[columns < layout.junction_count]
        inlets = [link.id for link in zone.inlets if link.start not in zone.nodes]
        outlets = [link.id for link in zone.outlets if link.end not in zone.nodes]
        inflow, outflow = (
            self._passed[layout.link_columns(ids)].sum() for ids in (inlets, outlets)
        )
        taken = -self._drawn[layout.node_columns(zone.reservoirs)].sum()
        sources = taken + self._put_in[junctions].sum()
        consumed, leaked = self._consumed[junctions].sum(), self._leaked[junctions].sum()
        stored = sum(map(self._stored_m3, zone.tanks))
        lost = sources + inflow - consumed - leaked - outflow - stored
        volumes = {"sources": sources, "inflow": inflow, "consumption": consumed, "leaks": leaked}
        volumes |= {"outflow": outflow, "stored": stored, "lost": lost}
        pressure = self._pressure[:, junctions]
        pressure = pressure[~np.isnan(pressure)]
        return ZoneBalance(
            [layout.node_ids[column] for column in columns],
            links,
            zone.tanks,
            zone.reservoirs,
            inlets,
            outlets,
            **{f"{name}_m3": float(volume) + 0.0 for name, volume in volumes.items()},
            lowest_pressure=float(pressure.min()) if pressure.size else None,
            highest_pressure=float(pressure.max()) if pressure.size else None,
        )

    def _stored_m3(self, name: str) -> float:
        network = self._results.network
        levels = self._results.run.tank_level[[0, -1], self._layout.tank_ids.index(name)]
        first, last = (stored_volume(network, network.tanks[name], level) for level in levels)
        return (last - first) * self._layout.units.m_per_length**3 * self._per_day
