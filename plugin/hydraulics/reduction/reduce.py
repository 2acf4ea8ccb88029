"""From a network and its runs to a graph, and from the reduced graph back to a network."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...network.model import Demand, Junction, Network, Pipe
from ...network.options import get_option
from ...network.references import LINK, NODE, references
from ...network.syntax import is_keyword
from ..engine import Engine
from ..run import Run
from ..skeleton import without_quality
from .elimination import eliminate
from .graph import Edge, Graph
from .headloss import HeadLoss
from .idle_links import without_idle_links

_MAX_STATES = 120
_LOW_SPEED_M_S = 0.01


def reduce_network(
    network: Network,
    engine: Engine,
    runs: Sequence[Run],
    keep_nodes: Collection[str] = (),
    keep_links: Collection[str] = (),
    *,
    keep_idle_links: bool = True,
) -> Network:
    """A network of far fewer junctions and pipes, with nearly the same heads at those it keeps.

    `runs` are of `network`, with `Readings.everything()`, and show each pump both on and off.
    Everything but open pipes and their junctions keeps its ID, and so do the pipes at tanks and
    reservoirs and whatever a control or rule names. Other junctions that remain are not fitted.
    With pressure-driven demand only the exact steps are taken, and no demand is moved.

    Without `keep_idle_links`, closed pipes and throttle valves may go too, unless a control, a rule
    or `keep_links` names them.
    """
    network = without_quality(network)
    links = {*keep_links, *(r.id for r in references(network) if r.kind == LINK)}
    if not keep_idle_links:
        network = without_idle_links(network, links)
    pipes, kept = _split(network, keep_nodes, links)
    states = [(run, rows) for run in runs if len(rows := _sample(run, _MAX_STATES // len(runs)))]
    if not pipes or not states:
        return network
    model = next(iter(get_option(network, "OPTIONS", "DEMAND", "MODEL")), "")
    if exact_only := is_keyword(model, "PDA"):
        kept |= {j.id for j in network.junctions.values() if j.emitter or _by_pattern(j)}
    law, names = HeadLoss(network), [node.id for node in network.nodes()]
    graph = _graph(network, names, pipes, kept, states, law)
    eliminate(graph, exact_only)

    junctions = {
        name: _junction(network.junctions[name], graph, node)
        for node in graph.neighbours
        if (name := names[node]) in network.junctions
    }
    offered = {pipe.id for pipe in pipes}
    left = {name: pipe for name, pipe in network.pipes.items() if name not in offered}
    left |= {pipe.id: pipe for pipe in _pipes(network, graph, names, law)}
    return replace(network, junctions=junctions, pipes=left, comments={})


def _split(
    network: Network, keep_nodes: Collection[str], keep_links: Collection[str]
) -> tuple[list[Pipe], set[str]]:
    """The pipes that may go, and the nodes that must stay."""
    # A full or empty tank shuts its pipes, so no demand may move across them.
    pipes = [
        pipe
        for pipe in network.pipes.values()
        if pipe.id not in keep_links
        and pipe.status == "OPEN"
        and pipe.start in network.junctions
        and pipe.end in network.junctions
    ]
    offered = {pipe.id for pipe in pipes}
    nodes = {*keep_nodes, *network.tanks, *network.reservoirs}
    nodes |= {r.id for r in references(network) if r.kind == NODE}
    nodes |= {end for k in network.links() if k.id not in offered for end in (k.start, k.end)}
    return pipes, nodes


def _sample(run: Run, count: int) -> np.ndarray:
    """Rows spread evenly over the run's time, and one for each set of running pumps."""
    rows = np.flatnonzero((run.durations_s > 0) | (len(run.times_s) == 1))
    if run.fault and run.fault[0] in ("unbalanced", "stopped"):
        rows = rows[run.times_s[rows] != run.fault[1]]
    count = max(count, 8)
    if len(rows) <= count:
        return rows
    elapsed_s = np.cumsum(run.durations_s[rows])
    # Steps by the golden ratio cannot fall in with the daily cycle.
    even = np.searchsorted(elapsed_s, elapsed_s[-1] * (np.arange(count) * 0.618034 % 1))
    firsts = list({on.tobytes(): place for place, on in enumerate(run.pump_on[rows])}.values())
    return rows[np.union1d(even, firsts[:: math.ceil(len(firsts) / count)])]


def _graph(
    network: Network,
    names: list[str],
    pipes: list[Pipe],
    kept: set[str],
    states: list[tuple[Run, np.ndarray]],
    law: HeadLoss,
) -> Graph:
    place = {name: node for node, name in enumerate(names)}
    graph = Graph(len(names), {place[name] for name in kept if name in place}, law.exponent)
    ids = [pipe.id for pipe in pipes]
    flows = np.hstack([r.link_flow[rows][:, r.layout.link_columns(ids)].T for r, rows in states])
    flows = np.ascontiguousarray(flows * law.units.m3s_per_flow)
    losses, lows = law.loss_m(pipes, flows), _LOW_SPEED_M_S * law.area_m2(pipes)
    usual = np.sqrt((flows**2).mean(axis=1) + lows**2)
    resistances = law.loss_m(pipes, usual[:, None])[:, 0] / usual**law.exponent
    for pipe, resistance, flow, loss, low, model_flow in zip(
        pipes, resistances.tolist(), flows, losses, lows.tolist(), usual.tolist()
    ):
        start, end = place[pipe.start], place[pipe.end]
        edge = Edge(start, end, resistance, flow, loss, low, pipe, model_flow, is_real=True)
        graph.put(graph.with_parallel(edge))

    emitters = {place[j.id]: j.emitter for j in network.junctions.values() if j.emitter}
    if emitters:
        pressure = np.vstack(
            [r.pressure[rows][:, r.layout.node_columns(names)] for r, rows in states]
        )
        graph.unit_leak = np.maximum(pressure.T, 0) ** states[0][0].layout.emitter_exponent
        graph.leaks = {node: size * graph.unit_leak[node] for node, size in emitters.items()}
        # Such an emitter may draw water in, which no other junction can do for it.
        graph.kept |= {node for node in emitters if graph.unit_leak[node].min() <= 0}
    for junction in network.junctions.values():
        if demands := _by_pattern(junction):
            graph.demands[place[junction.id]] = demands

    # A part that nothing feeds stays whole, since EPANET refuses a junction without a pipe.
    offered, zones = set(ids), graph.zones().tolist()
    ends = (end for k in network.links() if k.id not in offered for end in (k.start, k.end))
    fed = {zones[place[end]] for end in ends}
    graph.kept |= {node for node, zone in enumerate(zones) if zone not in fed}
    return graph


def _by_pattern(junction: Junction) -> dict[str, float]:
    bases: dict[str, float] = {}
    for demand in junction.demands:
        if demand.base:
            bases[demand.pattern] = bases.get(demand.pattern, 0.0) + demand.base
    return bases


def _junction(junction: Junction, graph: Graph, node: int) -> Junction:
    demands = [Demand(base, pattern) for pattern, base in graph.demands.get(node, {}).items()]
    emitter = junction.emitter
    if node in graph.leaks and graph.unit_leak[node].min() > 0:
        emitter = float(graph.leaks[node].sum() / graph.unit_leak[node].sum())
    return replace(junction, demands=demands or [Demand()], emitter=emitter)


def _pipes(network: Network, graph: Graph, names: list[str], law: HeadLoss) -> list[Pipe]:
    real = [edge.model for edge in graph.edges() if edge.is_real]
    edges = [edge for edge in graph.edges() if not edge.is_real]
    if not edges:
        return real
    prefix = "~"
    while any(link.id.startswith(prefix) for link in network.links()):
        prefix += "~"
    # Each has its model's speed of flow, and so nearly its friction factor.
    pipes = [
        Pipe(
            f"{prefix}{number}",
            names[edge.start],
            names[edge.end],
            length=1.0,
            diameter=edge.model.diameter * math.sqrt(edge.usual_flow / edge.model_flow),
            roughness=edge.model.roughness,
        )
        for number, edge in enumerate(edges, 1)
    ]
    usual = np.array([[edge.usual_flow] for edge in edges])
    for pipe, edge, slope in zip(pipes, edges, law.loss_m(pipes, usual)[:, 0].tolist()):
        pipe.length = edge.resistance * edge.usual_flow**law.exponent / slope
    return real + pipes
