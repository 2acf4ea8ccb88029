"""The limits of one loading case, as margins: each is 0 or more where its limit holds.

A margin on a head is in metres. One on a flow is `FLOW_SCALE` times the share that is to spare.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import inf, pi
from typing import NamedTuple

import numpy as np

from ..hydraulics.layout import Layout
from ..network.model import Network
from ..study.study import Limits
from .design_study import DesignStudy
from .loading import Loaded
from .option_table import OptionTable
from .products import CataloguePump
from .steady import Flows, Steady
from .zones import Zone, zones_of

FLOW_SCALE = 10.0
# EPANET's rounded flow units make its velocities differ from flow over area by up to this share.
_VELOCITY_ROUNDING = {"AFD": 2e-4, "IMGD": 1e-4}
_USUAL_ROUNDING = 2e-5
_VAPOUR_M = 0.33  # at 25 °C
_NO_CLASS_M = 1e4


class Row(NamedTuple):
    limit: str
    element: str
    column: int  # of the node whose head, or the link whose flow, is limited
    bound: float  # that head or flow
    sign: int = -1  # 1 for a minimum
    owner: int = -1  # the row of the pipe whose option sets the bound


class Conditions:
    """The margins come in this order: `on_heads`, `on_flows`, then the zones in `refilled`."""

    def __init__(
        self,
        loaded: Loaded,
        steady: Steady,
        study: DesignStudy,
        table: OptionTable,
        layout: Layout,
        models: dict[str, tuple[CataloguePump, float | None]],
    ) -> None:
        """`models` has the new pumps, each with the elevation of its axis if that is known."""
        self.loaded, self._study, self._table, self._models = loaded, study, table, models
        self.units, self.pressure_per_head = layout.units, layout.pressure_per_head
        self.node_column = {name: i for i, name in enumerate(steady.node_ids)}
        self.link_column = steady.link_column
        network = loaded.network
        self.elevation = np.array([_elevation(network, name) for name in steady.node_ids])
        self.demand = np.zeros(len(self.elevation))
        self.demand[[self.node_column[name] for name in network.junctions]] = loaded.demand
        self._owner = {name: row for row, name in enumerate(table.ids)}
        case = loaded.case
        own = Limits(case.min_pressure, case.max_pressure, max_velocity=case.max_velocity)
        self._general = own.over(study.limits.over(Limits(min_pressure=0.0)))
        self.exponent = table.exponent
        has_limits, is_checked = loaded.purpose == "limits", loaded.purpose in ("limits", "refill")
        self.capacity = np.full(table.cost.shape, inf)  # the most flow, by pipe and option
        self.on_flows = [*self._speeds()] * has_limits + [*self._curve_ends()] * is_checked
        self.zones = [] if has_limits else [zone for zone in zones_of(network) if zone.tanks]
        fed = [zone for zone in self.zones if zone.pumps_in or zone.gravity_in]
        self.refilled = fed if loaded.purpose == "refill" else []
        supplied = zones_of(network) if self.zones else []
        if loaded.purpose == "share":
            self.refilled = supplied = [
                _alone(network, t) for z in fed if z.tanks[1:] for t in z.tanks
            ]
        self._supply = _Supply(self, supplied, study.pumping_hours)
        heads = [*self._pressures(), *self._classes()] if has_limits else []
        heads += self._inlets() if loaded.purpose == "refill" else []
        self.use(heads + [*self._suctions()] * is_checked)

    def use(self, on_heads: list[Row]) -> None:
        self.on_heads = on_heads
        self.nodes, self._head_bound, self.signs, self.class_owner = _arrays(on_heads)
        self.links, self._flow_bound, _, self.flow_owner = _arrays(self.on_flows)
        self._rated = np.flatnonzero(self.class_owner >= 0)
        self._sized = np.flatnonzero(self.flow_owner >= 0)
        self._suction = [(i, row) for i, row in enumerate(on_heads) if row.limit == "npsh"]
        self._scale = self.signs * self.units.m_per_length
        self.size = len(on_heads) + len(self.on_flows) + len(self.refilled)

    def flow_bounds(self, capacity: np.ndarray) -> np.ndarray:
        bounds = self._flow_bound.copy()
        bounds[self._sized] = capacity[self.flow_owner[self._sized]]
        return bounds

    def margins(self, flows: Flows, capacity: np.ndarray, class_m: np.ndarray) -> np.ndarray:
        """`capacity` and `class_m` are those of each pipe's present option."""
        margins = self._scale * (flows.head[self.nodes] - self._head_bound)
        if len(self._rated):
            margins[self._rated] += np.minimum(class_m[self.class_owner[self._rated]], _NO_CLASS_M)
        for place, row in self._suction:
            margins[place] -= self.npsh_needed_m(row.element, flows)
        parts = [margins]
        if self.on_flows:
            used = np.abs(flows.flow[self.links]) / self.flow_bounds(capacity)
            parts.append(FLOW_SCALE * (1 - used))
        if self.refilled:
            given, needed = self.refill(flows)
            parts.append(FLOW_SCALE * (given / needed - 1))
        return np.concatenate(parts) if len(parts) > 1 else margins

    def refill(self, flows: Flows) -> tuple[np.ndarray, np.ndarray]:
        """The mean flow that each zone of `refilled` can be given in a day, and what it needs."""
        places = self._supply.places(self.refilled)
        given, needed, _ = self._supply.balance(flows.flow)
        if self.loaded.purpose == "share":  # a tank's net inflow, on the scale of the whole demand
            needed = np.full(len(given), max(np.abs(self.demand).sum(), 1e-6))
            given = given + needed
        return given[places], needed[places]

    def refill_weights(self, flows: Flows) -> np.ndarray:
        """How those zones' margins follow the flow in each link (zones x links)."""
        needed = self.refill(flows)[1]
        return (
            FLOW_SCALE * self._supply.inflow[self._supply.places(self.refilled)] / needed[:, None]
        )

    def running_shares(self, flows: Flows) -> np.ndarray:
        """The part of the day for which each link runs. Pumps stop once their tanks are full."""
        return self._supply.balance(flows.flow)[2]

    def npsh_needed_m(self, pump: str, flows: Flows) -> float:
        flow_lps = flows.flow[self.link_column[pump]] * self.units.m3s_per_flow * 1000
        if flow_lps <= 0:
            return -_NO_CLASS_M  # a pump at rest needs none
        flows_lps, needed_m = zip(*self._models[pump][0].npsh_m)
        return float(np.interp(flow_lps, flows_lps, needed_m)) + self._study.npsh_margin_m

    def _pressures(self) -> Iterator[Row]:
        dry, study = set(self.loaded.cut_off), self._study
        for name in self.loaded.network.junctions:
            if name in dry:
                continue
            column, own = self.node_column[name], study.node_limits.get(name)
            limits = self._general
            if study.min_pressure_at == "demand" and self.demand[column] <= 0:
                limits = Limits(0.0).over(limits)
            limits = own.over(limits) if own else limits
            ground, per_head = self.elevation[column], self.pressure_per_head
            for limit, sign in (("min_pressure", 1), ("max_pressure", -1)):
                if (pressure := getattr(limits, limit)) is not None:
                    yield Row(limit, name, column, ground + pressure / per_head, sign)
            if name in study.min_heads:
                yield Row("min_head", name, column, study.min_heads[name], 1)

    def _inlets(self) -> Iterator[Row]:
        """A new tank that never fills would be a source that costs nothing."""
        for choice in self._study.tanks:
            if choice.site and (tank := self.loaded.network.tanks.get(choice.id)):
                column, head = (
                    self.node_column[choice.site.junction],
                    tank.elevation + tank.initial_level,
                )
                yield Row("tank_fills", tank.id, column, head, 1)

    def _classes(self) -> Iterator[Row]:
        for row in np.flatnonzero(np.isfinite(self._table.class_m).any(axis=1)).tolist():
            pipe = self.loaded.network.pipes[self._table.ids[row]]
            for node in (pipe.start, pipe.end):
                if node not in self.loaded.network.reservoirs:
                    column = self.node_column[node]
                    yield Row("pressure_class", pipe.id, column, self.elevation[column], -1, row)

    def _suctions(self) -> Iterator[Row]:
        for name, (model, axis) in self._models.items():
            if model.npsh_m and axis is not None:
                altitude_m = axis * self.units.m_per_length
                air_m = 10.33 * (1 - 2.25577e-5 * altitude_m) ** 5.25588  # standard atmosphere
                column = self.node_column[self.loaded.network.pumps[name].start]
                yield Row(
                    "npsh", name, column, axis - (air_m - _VAPOUR_M) / self.units.m_per_length, 1
                )

    def flow_per_velocity(self, diameter: np.ndarray | float) -> np.ndarray | float:
        units = self.units
        area_m2 = pi / 4 * (diameter * units.m_per_diameter) ** 2
        return area_m2 * units.m_per_length / units.m3s_per_flow

    def max_velocity(self, pipe: str) -> float:
        own = self._study.link_limits.get(pipe)
        return (own and own.max_velocity) or self._general.max_velocity or inf

    def _speeds(self) -> Iterator[Row]:
        table, slope = self._table, self.loaded.case.max_loss_m_per_km
        if slope:
            self.capacity = table.flow_at_slope(slope)
        sure = 1 - _VELOCITY_ROUNDING.get(self.units.flow_name, _USUAL_ROUNDING)
        for name, pipe in self.loaded.network.pipes.items():
            limit, row = self.max_velocity(name) * sure, self._owner.get(name, -1)
            if row >= 0 and limit < inf:
                most = limit * self.flow_per_velocity(table.diameter[row])
                self.capacity[row] = np.minimum(self.capacity[row], most)
            if limit < inf or (slope and row >= 0):
                most = limit * self.flow_per_velocity(pipe.diameter)
                yield Row("max_velocity", name, self.link_column[name], float(most), -1, row)
        self.capacity[table.diameter == 0] = inf

    def _curve_ends(self) -> Iterator[Row]:
        for name, (model, _) in self._models.items():
            most = model.last_flow_lps / 1000 / self.units.m3s_per_flow
            yield Row("beyond_curve", name, self.link_column[name], most)


class _Supply:
    """A zone needs its own demand, and what the pumps that draw from it lift in a day."""

    def __init__(self, conditions: Conditions, zones: list[Zone], hours: float) -> None:
        self._zones, self._hours_share = zones, hours / 24
        links, nodes = conditions.link_column, conditions.node_column
        self._pumped, self._drawn, self._gravity = np.zeros((3, len(zones), len(links)))
        for place, zone in enumerate(zones):
            self._pumped[place, [links[name] for name in zone.pumps_in]] = 1
            self._drawn[place, [links[name] for name in zone.pumps_out]] = 1
            self._gravity[place, [links[n] for n in zone.gravity_in]] = [*zone.gravity_in.values()]
        self.inflow = self._hours_share * self._pumped + self._gravity
        self._demand = np.array(
            [conditions.demand[[nodes[name] for name in zone.junctions]].sum() for zone in zones]
        )
        self._stores = np.array([bool(zone.tanks) for zone in zones], dtype=bool)
        self._least = 1e-6 * max(np.abs(conditions.demand).sum(), 1e-6)

    def places(self, zones: Sequence[Zone]) -> list[int]:
        firsts = [zone.tanks[:1] for zone in self._zones]
        return [firsts.index(zone.tanks[:1]) for zone in zones]

    def balance(self, flow: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        shares, needed = np.ones(len(flow)), self._demand
        pumped = np.maximum(self._pumped @ flow, self._least)
        for _ in range(min(len(self._zones), 6)):  # once for each lift in a chain
            needed = np.maximum(self._demand + self._drawn @ (flow * shares), self._least)
            running = np.where(self._stores, (needed - self._gravity @ flow) / pumped, 1)
            shares = 1 + (running.clip(0, 1) - 1) @ self._pumped
        return self.inflow @ flow, needed, shares


def _alone(network: Network, tank: str) -> Zone:
    links = [link for link in network.links() if tank in (link.start, link.end)]
    return Zone([], [tank], [], [], {link.id: 1 if link.end == tank else -1 for link in links})


def _arrays(rows: Sequence[Row]) -> tuple[np.ndarray, ...]:
    table = np.array([row[2:] for row in rows], dtype=float).reshape(-1, 4).T
    return table[0].astype(int), table[1].copy(), table[2].copy(), table[3].astype(int)


def _elevation(network: Network, name: str) -> float:
    if name in network.reservoirs:
        return network.reservoirs[name].head
    return (network.junctions.get(name) or network.tanks[name]).elevation
