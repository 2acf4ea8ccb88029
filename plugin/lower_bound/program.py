"""A linear programme that every feasible plan satisfies, in its means over each period.

Water and energy are balanced in each zone, and water in each tank. Energy is flow times head.
A zone is the junctions that two-way links join, and a region those that anything but a pump joins.
Values are in the file's units.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.linear_program import Programme
from ..hydraulics.pump_curve import Duties
from ..operation.problem import Problem
from .directed_links import DirectedLink, DirectedLinks
from .minimum_head import SystemCurve
from .periods import DemandModel, Period, least_leaks, served_share

# EPANET tops up a tank that is within a second of full, so this share of demand may be free.
_FREE_SHARE = 0.002
_MOST_SECONDS = 5  # a programme that takes longer gives no bound

Sum = list[tuple[ArrayLike, np.ndarray]]  # coefficients, and the numbers of their variables


class FixedHeadNode(NamedTuple):
    """A reservoir, or a tank with its volumes."""

    min_head: float
    max_head: float
    volumes: tuple[float, ...] = ()  # the least and the most
    first_volumes: tuple[float, ...] = ()
    may_spend: float = 0.0  # by the end of the horizon
    may_fill: bool = False


class Heads(NamedTuple):
    minimum: np.ndarray  # of each junction
    minimum_while_drawing: np.ndarray
    maximum: Mapping[str, float]  # of each node


class LowerBoundProgram:
    def __init__(
        self,
        problem: Problem,
        directed_links: DirectedLinks,
        fixed_nodes: dict[str, FixedHeadNode],
        demand_model: DemandModel | None,
    ) -> None:
        self._demand_model = demand_model
        self._duties: dict[DirectedLink, tuple[SystemCurve, Duties]] = {}
        self._problem, self._directed_links, self._fixed_nodes = (
            problem,
            directed_links,
            fixed_nodes,
        )
        self._lp, layout = Programme(), problem.layout
        self._cost: Sum = []
        unpumped = [p for p in directed_links.all if p.link not in directed_links.pumps]
        self._zone = directed_links.parts(
            p for p in unpumped if p.link in directed_links.two_way_links
        )
        self._region = directed_links.parts(unpumped)
        self._ways = [
            p
            for p in directed_links.all
            if p.link in directed_links.pumps or self._place(p.inlet) != self._place(p.outlet)
        ]
        junctions = layout.node_ids[: layout.junction_count]
        self._zones = np.array([self._zone[name] for name in junctions])
        self._regions = np.array([self._region[name] for name in junctions])
        self._leaky = np.array([problem.network.junctions[name].emitter > 0 for name in junctions])
        self._operating_ranges: dict[int, list[tuple[float, float]]] = defaultdict(list)
        for p in unpumped:
            for fixed_node, junction in ((p.inlet, p.outlet), (p.outlet, p.inlet)):
                if fixed_node in fixed_nodes and junction in self._region:
                    self._operating_ranges[self._region[junction]].append(
                        fixed_nodes[fixed_node][:2]
                    )

        # Volumes are in flow units times hours.
        self._per_volume = layout.units.m_per_length**3 / layout.units.m3s_per_flow / 3600
        self._tanks = {
            name: fixed_node for name, fixed_node in fixed_nodes.items() if fixed_node.volumes
        }
        self._first = {name: self._volume(t.first_volumes) for name, t in self._tanks.items()}
        self._held = dict(self._first)
        self._charges = problem.metering.demand_terms(np.zeros(1, dtype=int))
        self._excess_kw = self._lp.variables([charge.price_per_kw for charge in self._charges])
        self._cost.append(([charge.price_per_kw for charge in self._charges], self._excess_kw))

    def add(self, period: Period, heads: Heads, curves: dict[str, SystemCurve]) -> None:
        """Periods come in order of time."""
        water: dict[object, Sum] = defaultdict(list)  # what leaves each zone and tank
        energy: dict[object, Sum] = defaultdict(list)
        stations: dict[str, tuple[Sum, Sum]] = defaultdict(lambda: ([], []))
        kw: dict[int, Sum] = {}
        for way in self._ways:
            maximum = heads.maximum[way.inlet]
            if maximum == -math.inf:  # no water can get there
                continue
            work: Sum = []
            header = self._directed_links.header.get(way)
            if header and way.link in self._directed_links.pumps:
                column = self._problem.layout.pump_ids.index(way.link)
                price = period.prices[column] * period.hours
                flow, work, kw[column] = self._pump(way, curves[header], maximum, price)
            else:
                most = min(
                    way.most_flow, curves[header].flow_below(maximum) if header else math.inf
                )
                flow = [(1, self._lp.variables([0], 0, most))]
            taken, given, real = self._carry(way, flow, work, heads)
            if header:
                stations[header][0].extend(flow)
                stations[header][1].extend(real)
            inlet, outlet = self._place(way.inlet), self._place(way.outlet)
            water[inlet] += flow
            water[outlet] += _times(-1, flow)
            energy[inlet] += taken
            energy[outlet] += _times(-1, given)
        for header, (flow, delivered) in stations.items():
            self._follow_curve(curves[header], flow, delivered)
        self._balance_zones(period, heads, water, energy)
        for name, tank in self._tanks.items():
            before, self._held[name] = self._held[name], self._volume(tank.volumes)
            change: Sum = [(1, self._held[name]), (-1, before)]
            # A full tank may overflow, and EPANET drops what would have overfilled it.
            self._require(change + _times(period.hours, water[name]), 0, equal=not tank.may_fill)
        self._meter(period, kw)

    def least_cost(self) -> float | None:
        for name, tank in self._tanks.items():
            spent: Sum = [(1, self._first[name]), (-1, self._held[name])]
            self._require(spent, tank.may_spend * self._per_volume)
        values = self._lp.solve(_MOST_SECONDS)
        if values is None:
            return None
        return max(sum(float(np.dot(cost, values[own])) for cost, own in self._cost), 0.0)

    def _pump(
        self, way: DirectedLink, curve: SystemCurve, suction: float, price: float
    ) -> tuple[Sum, Sum, Sum]:
        """Shares the period among the pump's duties. Gives its flow, its work and its kW."""
        if way not in self._duties or self._duties[way][0] is not curve:  # periods share curves
            pump = self._directed_links.pumps[way.link]
            self._duties[way] = curve, pump.duties(lambda flow: curve.head(flow) - suction)
        duties = self._duties[way][1]
        shares = self._lp.variables(price * duties.kw)
        self._cost.append((price * duties.kw, shares))
        self._require([(1, shares)], 1)
        flow: Sum = [(duties.flow, shares)]
        if duties.passes_freely:
            flow.append((1, self._lp.variables([0])))
        return flow, [(duties.work, shares)], [(duties.kw, shares)]

    def _carry(self, way: DirectedLink, flow: Sum, work: Sum, heads: Heads) -> tuple[Sum, Sum, Sum]:
        """The energy that a way takes from its inlet, and the most that it gives its outlet.

        Both are in levelled heads. The third is the most that it gives in real ones.
        """
        pumped, columns = way.link in self._directed_links.pumps, self._problem.layout.node_column
        here, there = (self._region.get(node, -1) for node in (way.inlet, way.outlet))
        if not pumped:
            here = there = max(here, there)
        low, far = (
            self._fixed_nodes[node].min_head
            if node in self._fixed_nodes
            else heads.minimum[columns[node]]
            for node in (way.inlet, way.outlet)
        )
        high = heads.maximum[way.inlet]
        skipped = self._skipped(here, high)
        taken: Sum = [(1, self._lp.variables([0], -math.inf))]
        self._require(_times(-1, taken) + _times(low - self._skipped(here, low), flow), 0)
        if high < math.inf:
            self._require(taken + _times(skipped - high, flow), 0)
        given = taken + work
        if here != there:
            given = given + _times(skipped - self._skipped(there, far), flow)
        self._require(_times(-1, given) + _times(far - self._skipped(there, far), flow), 0)
        return taken, given, taken + work + _times(skipped, flow)

    def _skipped(self, region: int, head: ArrayLike) -> np.ndarray:
        """How much of the height below a head lies within the range of one of a region's fixed-head
        nodes.

        A levelled head leaves that out. Pipes still only lose it and pumps gain no more of it
        than they lift, but a fixed-head node's is constant, so water gains nothing by going in and
        out.
        """
        skipped, reached = np.zeros(np.shape(head)), -math.inf
        for low, high in sorted(set(self._operating_ranges[region])):
            low, reached = max(low, reached), max(high, reached)
            skipped = skipped + np.clip(head, low, reached) - low
        return skipped

    def _follow_curve(self, curve: SystemCurve, flow: Sum, delivered: Sum) -> None:
        """The more a station's pumps give together, the higher the head that they all face."""
        steps = self._lp.variables(np.zeros(len(curve.flows)))  # the flow at each step of head
        self._require([(-1, steps), *flow], 0, equal=True)
        widest = np.append(curve.flows[1:], math.inf)
        self._require([(1 / widest, steps)], 1)
        self._require([(curve.heads, steps), *_times(-1, delivered)], 0)

    def _balance_zones(
        self, period: Period, heads: Heads, water: dict[object, Sum], energy: dict[object, Sum]
    ) -> None:
        layout, head = self._problem.layout, heads.minimum_while_drawing
        inflow = period.lowest_demand < 0
        served = period.least_demand * served_share(self._problem, self._demand_model, head)
        least = np.where(inflow, period.lowest_demand, served)
        unsure = (period.most_demand.clip(min=0) - least).clip(min=0)
        # Each junction has two outlets: its consumers and its emitter.
        least = np.append(least, least_leaks(self._problem, heads.minimum))
        unsure = np.append(unsure, np.where(self._leaky, math.inf, 0))
        head = np.append(head, np.maximum(heads.minimum, layout.elevation[: len(head)]))
        for zone in range(self._zones.max() + 1):
            members = self._zones == zone
            own = np.tile(members, 2)
            levelled = head[own] - self._skipped(self._regions[members][0], head[own])
            flow, carried = least[own].sum(), least[own] @ levelled
            share = self._lp.variables([0], 1 - _FREE_SHARE, 1)
            more = self._lp.variables([0], 0, unsure[own].sum())
            self._require([*water[zone], (flow, share), (1, more)], 0, equal=True)
            if not inflow[members].any():  # which EPANET forces in at any head
                lowest = levelled[unsure[own] > 0].min(initial=levelled.max())
                self._require([*energy[zone], (carried, share), (lowest, more)], 0)

    def _meter(self, period: Period, kw: dict[int, Sum]) -> None:
        """A peak is at least the mean power over the metering intervals that a period touches."""
        clock_s = self._problem.layout.start_clock_s
        touched_s = period.end_s - period.start_s
        for meter in self._problem.study.meters:
            every_s = 60 * meter.tariff.metering_minutes
            first_s = max(period.start_s - (period.start_s + clock_s) % every_s, 0)
            last_s = min(
                period.end_s + -(period.end_s + clock_s) % every_s, self._problem.horizon_s
            )
            touched_s = max(touched_s, last_s - first_s)
        share = (period.end_s - period.start_s) / touched_s
        for place in np.flatnonzero(period.metered):
            charge = self._charges[place]
            mean = [t for p, own in kw.items() for t in _times(share * charge.pump_weights[p], own)]
            self._require([*mean, (-1, self._excess_kw[[place]])], charge.free_kw)

    def _place(self, node: str) -> object:
        return self._zone.get(node, node)

    def _volume(self, between: tuple[float, ...]) -> np.ndarray:
        return self._lp.variables([0], *np.multiply(between, self._per_volume))

    def _require(self, terms: Sum, side: float, equal: bool = False) -> None:
        coefficients = np.concatenate([np.full(len(own), factor) for factor, own in terms])
        numbers = np.concatenate([own for _, own in terms])
        self._lp.require([(coefficients[None, :], numbers)], side, equal)


def _times(factor: ArrayLike, terms: Sum) -> Sum:
    return [(np.multiply(factor, coefficients), numbers) for coefficients, numbers in terms]
