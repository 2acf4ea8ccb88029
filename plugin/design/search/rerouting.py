"""New starts for the split pipes. Their local optima differ in which way the water goes."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from .response import Topology
from .split_pipes import SplitPipes

_TRIES = 12


class Rerouting:
    def __init__(self, topology: Topology, split: SplitPipes, rng: np.random.Generator) -> None:
        self._topology, self._split, self._rng = topology, split, rng
        # Every tank and reservoir is one node, so that a path may pass from source to source.
        self._start, self._end = (
            np.minimum(nodes, topology.junctions) for nodes in (topology.start, topology.end)
        )
        self._lengths = np.array([getattr(link, "length", 1.0) for link in topology.links])

    def scattered(self) -> np.ndarray:
        """Every pipe at a random size, in the larger half of its range."""
        least, most = self._split.least, self._split.most
        return least * (most / least) ** self._rng.uniform(0, 0.7, len(least))

    def rerouted(self, resistance: np.ndarray) -> np.ndarray | None:
        """With the flow of a pipe or two sent around a loop. None if no loop was found."""
        topology, split, rng = self._topology, self._split, self._rng
        state = topology.evaluator.solve(split.sizes(resistance))
        old = state.flows[0].flow
        if not len(enlarged := np.flatnonzero(resistance < 0.9 * split.most)):
            return None
        flow, wanted = old.copy(), rng.geometric(0.7)
        for row in rng.choice(enlarged, _TRIES):
            wanted -= self._send_around(flow, topology.sized[row])
            if not wanted:
                break
        before, after = np.abs(old[topology.sized]), np.abs(flow[topology.sized])
        if (before == after).all():
            return None
        # Each pipe gets the size that such a flow has elsewhere in this design.
        lengths = self._lengths[topology.sized]
        slopes = np.sort(np.log(resistance / lengths))[::-1]
        usual = np.exp(np.interp(after, np.sort(before), slopes)) * lengths
        return np.where(after != before, usual, resistance)

    def _send_around(self, flow: np.ndarray, link: int) -> bool:
        size, amount = self._topology.junctions + 1, flow[link]
        start, end = self._start, self._end
        if start[link] == end[link] or not amount:
            return False
        # A pipe that already carries much takes more at little cost.
        added = (np.abs(flow) + abs(amount)) ** 0.6 - np.abs(flow) ** 0.6
        weights = self._lengths * added * self._rng.lognormal(0, 0.8, len(flow)) + 1e-12
        others = np.flatnonzero(np.arange(len(flow)) != link)
        graph = sparse.csr_matrix((weights[others], (start[others], end[others])), (size, size))
        previous = dijkstra(graph, False, start[link], return_predecessors=True)[1]
        node = end[link]
        if previous[node] < 0:
            return False
        while (source := previous[node]) >= 0:
            along = (start == source) & (end == node)
            joins = along | ((start == node) & (end == source))
            joins[link] = False
            step = joins.argmax()
            flow[step] += amount if along[step] else -amount
            node = source
        flow[link] = 0
        return True
