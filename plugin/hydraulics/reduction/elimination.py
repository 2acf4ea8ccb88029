"""Takes junctions and weak pipes out of a graph: exactly where it can, then while errors are small.

The method is variable elimination (Ulanicki, Zehnpfund and Martinez, 1996), one junction at a time,
with each new pipe fitted to all the sampled states and not to one.
"""

from __future__ import annotations

import math
from itertools import combinations

import numpy as np

from .graph import Edge, Graph

# Of each pass: the most pipes at a junction that it takes, and the error that it lets one new pipe
# cause in the head between two kept nodes. The harmless steps go first.
_PASSES = ((2, 0.01), (3, 0.01), (3, 0.025), (4, 0.025), (4, 0.05), (5, 0.05), (6, 0.05))
_MAX_ADDED_PIPES = 2
# A pipe may be dropped if a way round it, by two others, conducts this many times as much.
_WEAK_RATIO = 4.0


def eliminate(graph: Graph, exact_only: bool) -> None:
    _remove_branches(graph)
    for node in _spare(graph):
        if len(graph.neighbours[node]) <= 2 and not (node in graph.demands or node in graph.leaks):
            _eliminate(graph, node, None, math.inf)
    if exact_only:
        return
    for max_pipes, tolerance_m in _PASSES:
        responses = graph.responses()
        for node in _spare(graph):
            if len(graph.neighbours[node]) <= max_pipes:
                _eliminate(graph, node, responses, tolerance_m)
        if max_pipes > 2:
            for start, end in [(edge.start, edge.end) for edge in graph.edges()]:
                _drop_if_weak(graph, graph.neighbours[start][end], responses, tolerance_m)


def _spare(graph: Graph) -> list[int]:
    spare = (node for node in graph.neighbours if node not in graph.kept)
    return sorted(spare, key=lambda node: len(graph.neighbours[node]))


def _remove_branches(graph: Graph) -> None:
    """What hangs from one junction and holds nothing to keep, looped or not, is only a demand."""
    while True:
        roots = _branch_roots(graph)
        stuck = {node for node, root in roots.items() if not graph.can_take_leak(node, root)}
        if not stuck:
            break
        graph.kept |= stuck
    for node, root in roots.items():
        graph.remove(node, {root: 1.0})


def _branch_roots(graph: Graph) -> dict[int, int]:
    """The junction that each such node hangs from, by Hopcroft and Tarjan's (1973) search."""
    order: dict[int, int] = {}
    reach: dict[int, int] = {}  # the earliest node that its subtree touches; -1 for a kept one
    parents: dict[int, int] = {}
    stack = [(node, node) for node in sorted(graph.kept)]
    while stack:
        node, parent = stack.pop()
        if node not in order:
            order[node], parents[node] = len(order), parent
            stack += [(other, node) for other in graph.neighbours[node] if other not in order]
    for node in reversed(order):
        touched = [-1] if node in graph.kept else [order[n] for n in graph.neighbours[node]]
        reach[node] = min(reach.get(node, order[node]), *touched)
        reach[parents[node]] = min(reach.get(parents[node], reach[node]), reach[node])
    roots: dict[int, int] = {}
    for node, parent in parents.items():
        if reach[node] >= order[parent] or parent in roots:
            roots[node] = roots.get(parent, parent)
    return roots


def _eliminate(graph: Graph, node: int, responses: np.ndarray | None, tolerance_m: float) -> None:
    """Join the junction's neighbours to each other. Without `responses` nothing is fitted."""
    around = graph.neighbours[node]
    pairs = list(combinations(around, 2))
    if sum(b not in graph.neighbours[a] for a, b in pairs) > len(around) + _MAX_ADDED_PIPES:
        return
    if not all(graph.can_take_leak(node, other) for other in around):
        return
    conductances = {other: graph.conductance(edge) for other, edge in around.items()}
    total = sum(conductances.values())
    shares = {other: conductance / total for other, conductance in conductances.items()}
    inflows = {other: edge.towards(node) for other, edge in around.items()}
    edges = []
    for a, b in pairs:
        first, second, both = around[a], around[b], shares[a] + shares[b]
        main = first if first.resistance > second.resistance else second
        edge = Edge(
            a,
            b,
            (first.resistance + second.resistance) / both**graph.exponent,  # for flow from a to b
            shares[b] * inflows[a][0] - shares[a] * inflows[b][0],
            inflows[a][1] - inflows[b][1],
            both * min(first.low_flow, second.low_flow),
            main.model,
            main.model_flow,
        )
        if responses is not None:
            _fit(graph, edge)
        edge = graph.with_parallel(edge)
        if responses is not None and _harm_m(graph, edge, responses) > tolerance_m:
            return
        edges.append(edge)
    graph.remove(node, shares)
    for edge in edges:
        graph.put(edge)


def _drop_if_weak(graph: Graph, weak: Edge, responses: np.ndarray, tolerance_m: float) -> None:
    """Send a pipe's flow round by two stronger ones."""
    at_start, at_end = graph.neighbours[weak.start], graph.neighbours[weak.end]
    detours = [
        (1 / graph.conductance(at_start[via]) + 1 / graph.conductance(at_end[via]), via)
        for via in at_start
        if via in at_end
    ]
    if not detours or min(detours)[0] * graph.conductance(weak) * _WEAK_RATIO > 1:
        return
    via = min(detours)[1]
    edges = []
    for old, end in ((at_start[via], via), (at_end[via], weak.end)):
        flow = old.flow + weak.flow if old.end == end else old.flow - weak.flow
        edge = Edge(
            old.start,
            old.end,
            old.resistance,
            flow,
            old.loss,
            old.low_flow,
            old.model,
            old.model_flow,
        )
        _fit(graph, edge)
        if _harm_m(graph, edge, responses) > tolerance_m:
            return
        edges.append(edge)
    graph.cut(weak)
    for edge in edges:
        graph.put(edge)


def _fit(graph: Graph, edge: Edge) -> None:
    """Match the root-mean-square loss. Where little flows, the resistance stays as it was."""
    power, low = graph.power(edge.flow), edge.low_flow ** (2 * graph.exponent) * len(edge.flow)
    squares = edge.loss.dot(edge.loss) + low * edge.resistance**2
    edge.resistance = math.sqrt(squares / (power.dot(power) + low))


def _harm_m(graph: Graph, edge: Edge, responses: np.ndarray) -> float:
    """The most that the edge's error changes the head between two kept nodes.

    By reciprocity, that is its error times its share of a flow from the one to the other.
    """
    drops = responses[edge.start] - responses[edge.end]
    share = graph.conductance(edge) * float(drops.max() - drops.min())
    return graph.error_m(edge) * min(share, 1.0)
