"""The open pipes of a network, with their flows and head losses in a sample of its states.

Every step of the reduction keeps the flows in balance at each junction, and carries the real head
losses along. So a pipe's error is always at hand: its real loss, less what its resistance gives.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from ...network.model import Pipe

# The flow of a lumped emitter may differ by this share from that of the emitters it stands for.
_LEAK_TOLERANCE = 0.1


@dataclass
class Edge:
    """A pipe, or several as one. Flows and losses count from `start` to `end`."""

    start: int
    end: int
    resistance: float  # loss in m = resistance x (flow in m3/s) ^ exponent
    flow: np.ndarray
    loss: np.ndarray
    low_flow: float  # stands in for the flow where the states show little or none
    model: Pipe  # the real pipe that it is most like
    model_flow: float
    is_real: bool = False
    usual_flow: float = field(init=False)

    def __post_init__(self) -> None:
        self.usual_flow = math.sqrt(self.flow.dot(self.flow) / len(self.flow) + self.low_flow**2)

    def towards(self, node: int) -> tuple[np.ndarray, np.ndarray]:
        return (self.flow, self.loss) if node == self.end else (-self.flow, -self.loss)


class Graph:
    def __init__(self, node_count: int, kept: set[int], exponent: float) -> None:
        self.kept, self.exponent = kept, exponent
        self.neighbours: dict[int, dict[int, Edge]] = {node: {} for node in range(node_count)}
        self.demands: dict[int, dict[str, float]] = {}  # base demand by pattern
        self.leaks: dict[int, np.ndarray] = {}  # emitter flow in each state
        self.unit_leak = np.zeros((node_count, 0))  # the flow of an emitter with coefficient 1

    def edges(self) -> Iterator[Edge]:
        for node, around in self.neighbours.items():
            yield from (edge for edge in around.values() if edge.start == node)

    def conductance(self, edge: Edge) -> float:
        """Flow over head loss, at the root-mean-square flow."""
        return float(edge.usual_flow ** (1 - self.exponent) / edge.resistance)

    def power(self, flow: np.ndarray) -> np.ndarray:
        return flow * np.abs(flow) ** (self.exponent - 1)

    def error_m(self, edge: Edge) -> float:
        return float(np.abs(edge.loss - edge.resistance * self.power(edge.flow)).max())

    def put(self, edge: Edge) -> None:
        self.neighbours[edge.start][edge.end] = self.neighbours[edge.end][edge.start] = edge

    def cut(self, edge: Edge) -> None:
        del self.neighbours[edge.start][edge.end], self.neighbours[edge.end][edge.start]

    def with_parallel(self, edge: Edge) -> Edge:
        """The edge, merged with the one that already joins its ends, if any."""
        other = self.neighbours[edge.start].get(edge.end)
        if other is None:
            return edge
        own, others = (e.resistance ** (-1 / self.exponent) for e in (edge, other))
        share, larger = own / (own + others), edge if own > others else other
        flow, loss = other.towards(edge.end)
        return Edge(
            edge.start,
            edge.end,
            (own + others) ** -self.exponent,
            edge.flow + flow,
            share * edge.loss + (1 - share) * loss,
            edge.low_flow + other.low_flow,
            larger.model,
            larger.model_flow,
        )

    def can_take_leak(self, node: int, receiver: int) -> bool:
        """Whether the receiver's pressure varies enough like the node's to drive its emitter."""
        leak = self.leaks.get(node)
        if leak is None:
            return True
        unit = self.unit_leak[receiver]
        if unit.min() <= 0:
            return False
        misfit = leak - unit * (leak.sum() / unit.sum())
        return bool(misfit.dot(misfit) <= _LEAK_TOLERANCE**2 * leak.dot(leak))

    def remove(self, node: int, shares: dict[int, float]) -> None:
        """Take a junction and its edges away, and share out what it draws."""
        for other in self.neighbours.pop(node):
            del self.neighbours[other][node]
        demands, leak = self.demands.pop(node, {}), self.leaks.pop(node, None)
        for receiver, share in shares.items():
            for pattern, base in demands.items():
                theirs = self.demands.setdefault(receiver, {})
                theirs[pattern] = theirs.get(pattern, 0.0) + share * base
            if leak is not None:
                self.leaks[receiver] = self.leaks.get(receiver, 0.0) + share * leak

    def zones(self) -> np.ndarray:
        """A number for each node, the same for those that edges join."""
        labels: np.ndarray = connected_components(self._laplacian(), directed=False)[1]
        return labels

    def responses(self) -> np.ndarray:
        """The rise in each node's head for a unit of flow into each kept node of its zone.

        The flow leaves at the zone's first kept node. Zones share the columns.
        """
        zones, count = self.zones(), len(self.unit_leak)
        kept_in: dict[int, list[int]] = {}
        for node in sorted(self.kept):
            kept_in.setdefault(zones[node], []).append(node)
        inflows = np.zeros((count, max(map(len, kept_in.values()))))
        for nodes in kept_in.values():
            inflows[nodes, range(len(nodes))] = 1
        free = sorted(set(self.neighbours) - {nodes[0] for nodes in kept_in.values()})
        heads = np.zeros_like(inflows)
        if free:
            heads[free] = splu(self._laplacian()[free][:, free].tocsc()).solve(inflows[free])
        return heads

    def _laplacian(self) -> sparse.csr_matrix:
        edges, count = list(self.edges()), len(self.unit_leak)
        ends = np.array([(e.start, e.end) for e in edges], dtype=int).reshape(-1, 2).T
        # The limits keep the matrix well clear of singular.
        weights = np.clip([self.conductance(edge) for edge in edges], 1e-8, 1e4)
        joined = sparse.csr_matrix((weights, tuple(ends)), shape=(count, count))
        joined = joined + joined.T
        return (sparse.diags(np.ravel(joined.sum(axis=1))) - joined).tocsr()
