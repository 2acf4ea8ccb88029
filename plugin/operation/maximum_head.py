"""The highest head that any operation could give each node."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping

from ..network.controls import actions_of
from ..network.model import Demand, Network, Pump, Reservoir, Valve
from ..network.options import get_option
from ..network.syntax import is_number


def top_speeds_of(network: Network, decided: Mapping[str, float]) -> dict[str, float]:
    """The highest speed that anything gives each pump, and at least 1."""
    actions, speeds = actions_of(network), {}
    for pump in network.pumps.values():
        pattern = network.patterns.get(pump.speed_pattern)
        given = [float(a) for link, a in actions if link == pump.id and is_number(a)]
        patterned = pattern.multipliers if pattern else []
        speeds[pump.id] = max(1, pump.speed, decided.get(pump.id, 1), *given, *patterned)
    return speeds


def maximum_heads(
    network: Network,
    top_speeds: Mapping[str, float],
    decided: Collection[str],
    pressure_per_head: float,
    inflow_heads: Mapping[str, float] | None = None,
) -> dict[str, float]:
    """An upper bound: tanks full, no friction, and every pump at its shut-off head.

    A PRV caps the head behind it, unless it is decided or a control acts on it.
    `inflow_heads` names more junctions where water may come in, each with its highest head.
    """
    adjustable = {*decided, *(link for link, _ in actions_of(network))}
    sources = {t.id: t.elevation + t.max_level for t in network.tanks.values()}
    sources |= {r.id: head_range(network, r)[1] for r in network.reservoirs.values()}
    highest = dict.fromkeys(network.junctions, -math.inf) | sources | dict(inflow_heads or {})
    for junction in network.junctions.values():
        if any(_may_flow_in(network, demand) for demand in junction.demands):
            highest[junction.id] = math.inf
    for valve in valves_that_add_head(network):
        highest |= {end: math.inf for end in (valve.start, valve.end) if end not in sources}

    onward: dict[str, list[tuple[str, float]]] = {name: [] for name in highest}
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
                head = min(highest[node], cap)
                if neighbour not in sources and head > highest[neighbour]:
                    highest[neighbour] = head
                    raised.append(neighbour)

    spread(sorted(highest, key=highest.__getitem__))
    for _ in network.pumps:  # a path passes each pump at most once
        lifted: dict[str, float] = {}
        for pump in network.pumps.values():
            lift = _shutoff_head(network, pump) * top_speeds.get(pump.id, 1) ** 2
            head = highest[pump.start] + lift
            if pump.end not in sources and head > lifted.get(pump.end, highest[pump.end]):
                lifted[pump.end] = head
        highest.update(lifted)
        spread(sorted(lifted, key=highest.__getitem__))
    return highest


def valves_that_add_head(network: Network) -> list[Valve]:
    """Those through which EPANET may let water gain head."""
    negative = {link for link, word in actions_of(network) if is_number(word) and float(word) < 0}

    def adds_head(valve: Valve) -> bool:
        if valve.kind == "PBV" or valve.minor_loss < 0:
            return True
        if valve.kind != "GPV":
            return valve.kind in ("TCV", "FCV", "PCV") and (
                valve.setting < 0 or valve.id in negative
            )
        points = network.curves[valve.curve].points if valve.curve in network.curves else []
        # EPANET carries the first straight part on to no flow.
        parts = [(a, b) for a, b in zip(points, points[1:]) if b[0] > a[0]]
        at_rest = [y0 - x0 * (y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in parts[:1]]
        return min([*at_rest, *(loss for _, loss in points)], default=0) < -1e-9

    return [valve for valve in network.valves.values() if adds_head(valve)]


def _may_flow_in(network: Network, demand: Demand) -> bool:
    """EPANET forces a negative demand in at any head."""
    default = next(iter(get_option(network, "OPTIONS", "PATT")), "1")
    pattern = network.patterns.get(demand.pattern or default)
    factors = (pattern and pattern.multipliers) or [1.0]
    return demand.base * (max(factors) if demand.base < 0 else min(factors)) < 0


def head_range(network: Network, reservoir: Reservoir) -> tuple[float, float]:
    pattern = network.patterns.get(reservoir.pattern)
    heads = [reservoir.head * factor for factor in (pattern and pattern.multipliers) or [1]]
    return min(heads), max(heads)


def _shutoff_head(network: Network, pump: Pump) -> float:
    if pump.power or pump.head_curve not in network.curves:  # constant power
        return math.inf
    points = network.curves[pump.head_curve].points
    if len(points) == 1:
        return 1.33334 * points[0][1]
    (flow, head), (next_flow, next_head) = points[:2]
    return head + flow * (head - next_head) / (next_flow - flow)
