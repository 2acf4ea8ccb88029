"""A cost that no feasible plan can go below. docs/lower-bound.md gives the reasoning."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np

from ..hydraulics import codes
from ..hydraulics.project import Project, RefusedNetwork
from ..hydraulics.storage import stored_volume
from ..network.model import Curve
from ..network.syntax import words_of
from ..operation.level_limits import level_bounds
from ..operation.maximum_head import head_range, maximum_heads, valves_that_add_head
from ..operation.problem import Problem
from ..study.limits.junctions import MIN_PRESSURE
from ..study.limits.kind import Role
from .directed_links import DirectedLinks, start_levels
from .minimum_head import MinimumHeads, SystemCurve
from .periods import Period, demand_model, periods_of
from .program import FixedHeadNode, Heads, LowerBoundProgram

# These keep the work to a second or two.
_LEAST_PERIODS, _MOST_PERIODS, _MOST_PUMP_PERIODS, _MOST_NODE_PERIODS = 6, 150, 400, 60_000
_LEAST_POINTS, _MOST_POINTS, _MOST_NODE_SOLUTIONS = 6, 32, 500_000
_SOLUTION_OVERHEAD_NODES = 200
_CUT_OFF_M = -500
_COARSEST_ACCURACY = 0.01

_known: WeakKeyDictionary[Problem, float | None] = WeakKeyDictionary()


def cost_lower_bound(problem: Problem) -> float | None:
    """None where the reasoning does not hold, or shows that no plan keeps the limits."""
    if problem not in _known:
        try:
            _known[problem] = _worked_out(problem)
        except RefusedNetwork:  # its lowest state, which must not cost the user the plan
            _known[problem] = None
    return _known[problem]


def _worked_out(problem: Problem) -> float | None:
    network, metering = problem.network, problem.metering
    if not (network.pumps and network.junctions) or (metering.prices < 0).any():
        return None
    if not metering.is_at_least_its_prices:
        return None
    with closing(Project(network, problem.engine)) as project:
        accuracy, demands = project.number("getoption", codes.ACCURACY), demand_model(project)
    if accuracy > _COARSEST_ACCURACY or _breaks_a_premise(problem):
        return None
    directed_links, fixed_nodes = DirectedLinks(problem), _fixed_nodes(problem)
    affordable = min(
        _MOST_PUMP_PERIODS // len(network.pumps), _MOST_NODE_PERIODS // len(network.junctions)
    )
    periods = periods_of(problem, min(max(affordable, _LEAST_PERIODS), _MOST_PERIODS))
    if _inflow_may_be_trapped(problem, directed_links, fixed_nodes, periods):
        return None
    programme = LowerBoundProgram(problem, directed_links, fixed_nodes, demands)
    for period, heads, curves in _heads_by_period(problem, directed_links, fixed_nodes, periods):
        programme.add(period, heads, curves)
    cost = programme.least_cost()
    if cost is None:
        return None
    contracted = metering.idle_cost()
    # Today's operation is among those that the bound covers, so it can show a premise to be false.
    if problem.baseline.feasible and contracted + cost > problem.baseline.cost + 1e-6:
        return None
    return contracted + cost


def _breaks_a_premise(problem: Problem) -> bool:
    network, layout = problem.network, problem.layout
    cut_off = _CUT_OFF_M / layout.units.m_per_length * layout.pressure_per_head
    return (
        bool(valves_that_add_head(network))
        or any(v.low < 0 for v in problem.timed if v.id in network.valves)
        or any(pipe.minor_loss < 0 for pipe in network.pipes.values())
        or any(_turns_back(network.curves.get(p.efficiency_curve)) for p in network.pumps.values())
        # EPANET serves a junction that is cut off through the links that are shut.
        or any(bound < cut_off for bound in _min_pressures(problem).values())
        or any(map(words_of, network.sections.get("LEAKAGE", [])))
        # EPANET 2.2 and 2.3 disagree on what such a pump is.
        or any(bool(pump.power) == bool(pump.head_curve) for pump in network.pumps.values())
    )


def _turns_back(curve: Curve | None) -> bool:
    flows = [flow for flow, _ in curve.points] if curve else []
    return any(after <= before for before, after in zip(flows, flows[1:]))


def _inflow_may_be_trapped(
    problem: Problem,
    directed_links: DirectedLinks,
    fixed_nodes: dict[str, FixedHeadNode],
    periods: list[Period],
) -> bool:
    """EPANET forces an inflow that has nowhere to go through the links that are shut."""
    steady = [p for p in directed_links.all if p.link in directed_links.steady_links]
    district = directed_links.parts(steady)
    numbers = [district[name] for name in problem.layout.node_ids[: len(district)]]
    least = np.min([np.bincount(numbers, period.lowest_demand) for period in periods], axis=0)
    trapped = set(np.flatnonzero(least < 0).tolist())
    trapped -= {
        district.get(p.inlet)
        for p in steady
        if p.outlet in fixed_nodes and not fixed_nodes[p.outlet].may_fill
    }
    open_pipes = directed_links.steady_links & directed_links.two_way_links
    return any(
        trapped & {district[link.start], district[link.end]}
        for link in problem.network.links()
        if link.start in district and link.end in district and link.id not in open_pipes
    )


def _min_pressures(problem: Problem) -> dict[str, float]:
    """As they are checked: eased to today, and with their slack."""
    return {
        name: bound - check.slack
        for check in problem.checker.checks
        if check.kind is MIN_PRESSURE
        for name, bound in zip(check.ids, check.bound.tolist())
    }


def _fixed_nodes(problem: Problem) -> dict[str, FixedHeadNode]:
    network = problem.network
    fixed_nodes = {
        name: FixedHeadNode(*head_range(network, r)) for name, r in network.reservoirs.items()
    }
    # The limits as they are checked: eased to today, and with their slack.
    bounds = partial(level_bounds, problem, with_slack=True)
    min_levels = bounds(Role.LEVEL, from_above=False)
    max_levels = bounds(Role.LEVEL, from_above=True)
    drops = bounds(Role.END_LEVEL, from_above=False)
    for name, tank in network.tanks.items():
        starts = start_levels(problem, name)
        low = min(min_levels[name], starts[0])
        high = max(min(max_levels.get(name, math.inf), tank.max_level), starts[1])
        heads = tank.elevation + low, tank.elevation + high
        volume = partial(stored_volume, network, tank)
        points = network.curves[tank.volume_curve].points if tank.volume_curve else []
        bends = [level + shift for level, _ in points for shift in (0, drops[name])]
        firsts = np.clip([*starts, *bends], *starts).tolist()
        fixed_nodes[name] = FixedHeadNode(
            *heads,
            volumes=(volume(low), volume(high)),
            first_volumes=(volume(starts[0]), volume(starts[1])),
            may_spend=max(volume(level) - volume(level - drops[name]) for level in firsts),
            may_fill=high >= tank.max_level,
        )
    return fixed_nodes


def _heads_by_period(
    problem: Problem,
    directed_links: DirectedLinks,
    fixed_nodes: dict[str, FixedHeadNode],
    periods: list[Period],
) -> Iterator[tuple[Period, Heads, dict[str, SystemCurve]]]:
    layout, network = problem.layout, problem.network
    junctions = layout.node_ids[: layout.junction_count]
    limits = _min_pressures(problem)
    pressure = np.array([limits.get(name, -math.inf) for name in junctions])
    allowed = layout.elevation[: len(junctions)] + pressure / layout.pressure_per_head

    inflows = np.min([period.lowest_demand for period in periods], axis=0) < 0
    sources = {name: j.elevation for name, j in network.junctions.items() if j.emitter}
    sources |= {name: math.inf for name, flows_in in zip(junctions, inflows) if flows_in}
    max_heads = maximum_heads(
        network, problem.top_speeds, problem.decisions.links, layout.pressure_per_head, sources
    )
    max_heads |= {name: fixed_node.max_head for name, fixed_node in fixed_nodes.items()}

    headers = max(len(set(directed_links.header.values())), 1)
    affordable = _MOST_NODE_SOLUTIONS // (headers * (len(junctions) + _SOLUTION_OVERHEAD_NODES))
    points = min(max(affordable, _LEAST_POINTS), _MOST_POINTS)
    sharing = math.ceil(len(periods) / max(affordable // points, 1))
    lowest_fixed_heads = {name: fixed_node.min_head for name, fixed_node in fixed_nodes.items()}
    with closing(MinimumHeads(problem, directed_links, lowest_fixed_heads)) as minimum_heads:
        for first in range(0, len(periods), sharing):
            together = periods[first : first + sharing]
            curves = minimum_heads.trace(np.max([p.peak_demand for p in together], axis=0), points)
            for period in together:
                lowest = minimum_heads.heads(period.peak_demand)
                drawing = np.maximum(lowest, allowed)  # a limit holds while its junction draws
                always = np.where(period.lowest_demand > 0, drawing, lowest)
                yield period, Heads(always, drawing, max_heads), curves
