"""A cost that no feasible plan can go below.

Every cubic metre that is drawn must be lifted from a reservoir to the highest head that it cannot
avoid on its way: a tank's floor, or the junction's own minimum. That work is then bought in the
cheapest hours, each pump giving its highest power at its best efficiency. Friction, the size of
the tanks and demand charges are left out, so real plans cost well above the floor.
"""

from __future__ import annotations

import heapq
import math

import numpy as np

from ..network.model import Pump
from ..network.options import get_option
from .checks import END_LEVEL_SLACK_M, PRESSURE_SLACK_M
from .head_ceiling import highest_head
from .outcome import stored_volume
from .problem import Problem

_KWH_PER_M3_M = 9.79 / 3600  # a little under EPANET's weight of water


def cost_floor(problem: Problem) -> float | None:
    """None where the reasoning does not hold: inflows, pressure-driven demand, negative prices."""
    network, layout, metering = problem.network, problem.layout, problem.judge.metering
    run = problem.baseline.run
    demand = layout.required_demand(metering.edges_s[:-1])
    pressure_driven = "PDA" in map(str.upper, get_option(network, "OPTIONS", "DEMA", "MODE"))
    if pressure_driven or (demand < 0).any() or (metering.prices < 0).any() or run.fault:
        return None
    drawn_m3 = np.diff(metering.edges_s) @ demand * layout.units.m3s_per_flow
    lift_m = _least_lifts(problem) * layout.units.m_per_length
    if not network.pumps or not np.isfinite(lift_m[drawn_m3 > 0]).all():
        return None
    lift_m = np.where(drawn_m3 > 0, lift_m, 0)
    work_m3_m = drawn_m3 @ lift_m - _storage_allowed_m3(problem) * lift_m.max(initial=0)
    needed_kwh = max(work_m3_m, 0) * _KWH_PER_M3_M * layout.specific_gravity

    ratings = np.array([_rating(problem, pump) for pump in network.pumps.values()])
    prices = (metering.prices / ratings[:, 1]).ravel()
    order = np.argsort(prices)
    on_offer_kwh = np.outer(np.diff(metering.edges_s) / 3600, ratings[:, 0]).ravel()[order]
    bought_kwh = np.diff(np.cumsum(on_offer_kwh).clip(max=needed_kwh), prepend=0)
    return float(bought_kwh @ prices[order])


def _least_lifts(problem: Problem) -> np.ndarray:
    """For each junction, by the path from a reservoir whose highest tank floor is lowest."""
    network, layout = problem.network, problem.layout
    onward: dict[str, list[str]] = {node.id: [] for node in network.nodes()}
    for link in network.links():
        onward[link.start].append(link.end)
        if not isinstance(link, Pump) and getattr(link, "status", "") != "CV":
            onward[link.end].append(link.start)
    floors = {tank.id: tank.elevation + tank.min_level for tank in network.tanks.values()}
    required = np.full(layout.junction_count, -math.inf)
    for check in problem.judge.checks:
        if check.limit == "min_pressure":
            columns = layout.node_columns(check.ids)
            required[columns] = layout.elevation[columns] + check.bound / layout.pressure_per_head
    required -= PRESSURE_SLACK_M / layout.units.m_per_length
    lifts = np.full(layout.junction_count, math.inf)
    for reservoir in network.reservoirs.values():
        source, crest = highest_head(network, reservoir), {}
        queue = [(source, reservoir.id)]
        while queue:
            head, node = heapq.heappop(queue)
            if node not in crest:
                crest[node] = head
                for neighbour in onward[node]:
                    heapq.heappush(queue, (max(head, floors.get(neighbour, head)), neighbour))
        crests = [crest.get(name, math.inf) for name in layout.node_ids[: layout.junction_count]]
        lifts = np.minimum(lifts, np.maximum(crests, required) - source)
    return lifts


def _storage_allowed_m3(problem: Problem) -> float:
    """The water that the limits let a plan take from the tanks for good."""
    network, metres = problem.network, problem.layout.units.m_per_length
    volume = 0.0
    for check in problem.judge.checks:
        for name, drop in zip(check.ids, check.bound) if check.limit == "end_level_drop" else ():
            tank, drop = network.tanks[name], drop + END_LEVEL_SLACK_M / metres
            starts = np.linspace(tank.min_level, tank.max_level, 50).tolist()
            volume += max(
                stored_volume(network, tank, level) - stored_volume(network, tank, level - drop)
                for level in (*starts, tank.initial_level)
            )
    return volume * metres**3


def _rating(problem: Problem, pump: Pump) -> tuple[float, float]:
    """Bounds on the kW that a pump can give the water, and on its efficiency."""
    network, layout = problem.network, problem.layout
    speed = problem.top_speeds[pump.id]
    if pump.efficiency_curve:
        best_pct = max(pct for _, pct in network.curves[pump.efficiency_curve].points)
        best_pct = 100 - (100 - best_pct) / speed**0.1  # as EPANET corrects for speed
    else:
        best_pct = float(next(iter(get_option(network, "ENERGY", "GLOB", "EFFI")), 75))
    points = network.curves[pump.head_curve].points if pump.head_curve else []
    if len(points) == 1:
        points = [(0, 1.334 * points[0][1]), *points]
    power = math.inf
    if len(points) > 1 and points[-2][1] > points[-1][1]:
        # Within each stretch of the curve, flow is below its end and head below its start.
        (flow, head), (last_flow, last_head) = points[-2:]
        runout = last_flow + last_head * (last_flow - flow) / (head - last_head)
        flows = [*(flow for flow, _ in points[1:]), runout]
        power = max(flow * head for flow, (_, head) in zip(flows, points))
    m3_m_per_s = power * layout.units.m3s_per_flow * layout.units.m_per_length * speed**3
    return min(9.81 * layout.specific_gravity * m3_m_per_s, 1e9), min(max(best_pct, 1), 100) / 100
