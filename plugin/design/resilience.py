"""Todini's (2000) index: the power that is left at the junctions, over that which is to spare."""

from __future__ import annotations

from .evaluator import Evaluator, State


def resilience(evaluator: Evaluator, state: State) -> float:
    """In the first case, which is the usual one with the most demand."""
    conditions, (head, flow, _) = evaluator.conditions[0], state.flows[0]
    needed = conditions.elevation.copy()
    for row in conditions.on_heads:
        if row.limit in ("min_pressure", "min_head"):
            needed[row.column] = max(needed[row.column], row.bound)
    demand = conditions.demand.clip(min=0)
    left = float(demand @ (head - needed))
    network, nodes = evaluator.network, conditions.node_column
    lost = sum(
        abs(
            flow[conditions.link_column[link.id]]
            * (head[nodes[link.start]] - head[nodes[link.end]])
        )
        for link in (*network.pipes.values(), *network.valves.values())
    )
    # What enters the network is needed, left over, or lost on the way.
    return max(left, 0) / (left + float(lost)) if left > 0 else 0.0
