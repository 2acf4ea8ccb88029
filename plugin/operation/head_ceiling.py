"""The highest head that any operation could give each node."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping

from ..network.model import Network, Pump


def head_ceilings(
    network: Network,
    top_speeds: Mapping[str, float],
    adjustable: Collection[str],
    pressure_per_head: float,
) -> dict[str, float]:
    """An upper bound: tanks full, no friction, and every pump at its shut-off head.

    `adjustable` are the valves whose setting can change, which therefore cap nothing.
    """
    sources = {t.id: t.elevation + t.max_level for t in network.tanks.values()}
    for reservoir in network.reservoirs.values():
        pattern = network.patterns.get(reservoir.pattern)
        factors = pattern.multipliers if pattern else []
        sources[reservoir.id] = max((reservoir.head * f for f in factors), default=reservoir.head)
    ceiling = dict.fromkeys(network.junctions, -math.inf) | sources
    for junction in network.junctions.values():
        if any(demand.base < 0 for demand in junction.demands):  # a forced inflow
            ceiling[junction.id] = math.inf

    onward: dict[str, list[tuple[str, float]]] = {name: [] for name in ceiling}
    for pipe in network.pipes.values():
        onward[pipe.start].append((pipe.end, math.inf))
        if pipe.status != "CV":
            onward[pipe.end].append((pipe.start, math.inf))
    for valve in network.valves.values():
        outlet = network.junctions.get(valve.end)
        if (
            outlet
            and (valve.kind, valve.status) == ("PRV", "ACTIVE")
            and valve.id not in adjustable
        ):
            cap = outlet.elevation + valve.setting / pressure_per_head
            onward[valve.start].append((valve.end, cap))
        else:
            onward[valve.start].append((valve.end, math.inf))
            onward[valve.end].append((valve.start, math.inf))

    def spread(raised: list[str]) -> None:
        while raised:
            node = raised.pop()
            for neighbour, cap in onward[node]:
                head = min(ceiling[node], cap)
                if neighbour not in sources and head > ceiling[neighbour]:
                    ceiling[neighbour] = head
                    raised.append(neighbour)

    spread(sorted(ceiling, key=ceiling.__getitem__))
    for _ in network.pumps:  # a path passes each pump at most once
        lifted: dict[str, float] = {}
        for pump in network.pumps.values():
            lift = _shutoff_head(network, pump) * top_speeds.get(pump.id, 1) ** 2
            head = ceiling[pump.start] + lift
            if pump.end not in sources and head > lifted.get(pump.end, ceiling[pump.end]):
                lifted[pump.end] = head
        ceiling.update(lifted)
        spread(sorted(lifted, key=ceiling.__getitem__))
    return ceiling


def _shutoff_head(network: Network, pump: Pump) -> float:
    if pump.head_curve not in network.curves:  # constant power
        return math.inf
    points = network.curves[pump.head_curve].points
    if len(points) == 1:
        return 1.33334 * points[0][1]
    (flow, head), (next_flow, next_head) = points[:2]
    return head + flow * (head - next_head) / (next_flow - flow)
