"""Branch and bound on the on/off genes.

Each node's relaxation is solved only to a local optimum, so its bound is an estimate, and the
plan that comes out is not proven best.
"""

from __future__ import annotations

import heapq
import math
from itertools import count
from typing import NamedTuple

import numpy as np

from ...common.records import require
from ...locale.translation import tr
from ...operation.level_limits import level_bounds
from ...study.limits.kind import Role
from ..encodings import Encoding
from ..memory import require_room
from ..search import Search
from .relaxation import Box, Point, Relaxation, Sensitivities
from .slp import LinearModel, slp
from .sqp import sqp

# Each step simulates once for every variable, and its algebra is dense.
MOST_VARIABLES = 600
_WHOLE = 1e-3
_ROOT_EFFORT = 4
# Rounding takes longer than solving a node.
_ROUNDINGS, _ROUND_EVERY = 3, 5
_SMALL_LOSS = 1e-3


def minlp(search: Search) -> None:
    problem = search.problem
    require(
        not problem.decisions.triggered,
        tr("minlp needs sensitivities, and trigger levels act in jumps. Choose auto, dds or de."),
    )
    require(
        problem.objectives[0] != "starts",
        tr("minlp needs sensitivities, and a count of starts has none. Choose auto, dds or ga."),
    )
    require(
        problem.study.search.encoding == "slots",
        tr("minlp branches on slots, so it cannot use start and stop times. Choose slots."),
    )
    encoding = Encoding(problem, "slots")
    require_room(encoding.size, encoding.size)  # a gradient takes a plan for each variable
    message = tr(
        "minlp suits up to {most} variables, and this study has {count}. "
        "Choose longer slots, fewer decisions or another method."
    )
    require(
        encoding.size <= MOST_VARIABLES, message.format(most=MOST_VARIABLES, count=encoding.size)
    )
    search.notices.append(tr("The plan from minlp is at best a local optimum."))
    search.evaluate([*search.seeds, problem.today])
    # A full tank hides sensitivities, so there is also a tree in which no tank fills.
    never_full = frozenset(level_bounds(problem, Role.LEVEL, from_above=True))
    kinds = dict.fromkeys([frozenset(problem.network.tanks), never_full])
    trees = [Tree(Relaxation(search, encoding, below_overflow)) for below_overflow in kinds]
    for tree in sorted(trees, key=Tree.promise):
        tree.explore()


class Node(NamedTuple):
    bound: float
    box: Box
    point: Point
    sensitivities: Sensitivities


class Tree:
    def __init__(self, relaxation: Relaxation) -> None:
        self._relaxation, self._search = relaxation, relaxation.search
        self._encoding, settings = relaxation.encoding, relaxation.search.settings
        self._descend = sqp if settings["sqp"] else slp
        self._iterations = int(settings["iterations"])
        self._slack = settings["bound_slack_pct"] / 100
        self._rounded: set[bytes] = set()
        self._nodes = count()
        box = Box(np.zeros(self._encoding.size), np.ones(self._encoding.size))
        self._root = self._solved(self._start(), box, _ROOT_EFFORT * self._iterations)

    def promise(self) -> float:
        return self._root.point.merit * self._relaxation.scale if self._root else math.inf

    def explore(self) -> None:
        """Take the open node with the best bound, and follow its nearer children to the end."""
        node, order = self._root, count()
        waiting: list[tuple[float, int, Node, Box]] = []
        while node or waiting:
            self._search.evaluate([])  # stops the search in time, even between simulations
            if node is None:
                node = self._child(*heapq.heappop(waiting)[2:])
                continue
            genes, box = node.point.genes, node.box
            free = np.flatnonzero(self._encoding.is_discrete & (box.low < box.high))
            if not len(free):
                node = None
                continue
            # A whole solution is branched too: it may be only a local optimum of its node.
            place = free[np.abs(genes[free] - 0.5).argmin()]
            nearer = float(genes[place] >= 0.5)
            heapq.heappush(waiting, (node.bound, next(order), node, box.fixing(place, 1 - nearer)))
            node = self._child(node, box.fixing(place, nearer))

    def _child(self, parent: Node, box: Box) -> Node | None:
        """Solved from its parent's solution; None if it is pruned."""
        if self._is_pruned(parent.bound):
            return None
        genes = parent.point.genes.clip(box.low, box.high)
        if np.abs(genes - parent.point.genes).max() < _WHOLE and not self._is_leaf(box):
            return parent._replace(box=box)
        _, foreseen = LinearModel(self._relaxation, parent.point, parent.sensitivities).solve(box)
        if foreseen is None:
            return None
        allowed = self._relaxation.switching.allows(genes)
        return self._solved(genes if allowed else foreseen, box, self._iterations)

    def _solved(self, genes: np.ndarray, box: Box, iterations: int) -> Node | None:
        point, sensitivities = self._solve(genes, box, iterations)
        # The linear model's optimum allows for what a few steps have left unfinished.
        bound = min(
            point.merit, LinearModel(self._relaxation, point, sensitivities, 0).solve(box)[0]
        )
        if self._is_pruned(bound):
            return None
        if np.abs(point.genes - point.genes.round())[self._encoding.is_discrete].sum() < _WHOLE:
            self._search.evaluate([self._encoding.decode(point.genes)])
        if next(self._nodes) % _ROUND_EVERY == 0 or self._is_leaf(box):
            # Rounding down can merely pass a fraction from slot to slot, so it goes up as well.
            for loss in (math.inf, _SMALL_LOSS):
                self._round(point, sensitivities, box, loss)
        return Node(bound, box, point, sensitivities)

    def _start(self) -> np.ndarray:
        encoding, search = self._encoding, self._search
        genes = encoding.encode((search.seeds or [search.problem.today])[0])
        whole = np.where(encoding.is_discrete, encoding.picks(genes), genes)
        if search.seeds and self._relaxation.switching.allows(whole):
            return whole
        # Part of every slot, so that each gene has a sensitivity. The random seed decides which
        # part.
        return np.where(encoding.is_discrete, search.rng.uniform(0.4, 0.7), genes)

    def _solve(self, genes: np.ndarray, box: Box, iterations: int) -> tuple[Point, Sensitivities]:
        point = self._relaxation.point(genes)
        if (box.low == box.high).all():
            return point, Sensitivities(
                np.zeros(len(genes)), np.zeros((len(point.margins), len(genes)))
            )
        return self._descend(self._relaxation, point, box, iterations)

    def _is_leaf(self, box: Box) -> bool:
        return bool((box.low == box.high)[self._encoding.is_discrete].all())

    def _is_pruned(self, bound: float) -> bool:
        best = self._search.best[1]
        incumbent = best.objective / self._relaxation.scale if best.feasible else math.inf
        return bound > incumbent + self._slack * abs(incumbent)

    def _round(self, point: Point, sensitivities: Sensitivities, box: Box, loss: float) -> None:
        """Look for an incumbent near a node's solution, correcting the model by each miss."""
        encoding, relaxation, search = self._encoding, self._relaxation, self._search
        switches = encoding.is_discrete
        for _attempt in range(_ROUNDINGS):
            genes = self._dive(LinearModel(relaxation, point, sensitivities), box, loss)
            if genes is None or genes[switches].tobytes() in self._rounded:
                return
            self._rounded.add(genes[switches].tobytes())
            leaf = box.fixing(switches, genes[switches])
            point, _ = self._solve(genes, leaf, _ROOT_EFFORT * self._iterations)
            if search.evaluate([encoding.decode(point.genes)])[0].feasible:
                return

    def _dive(self, model: LinearModel, box: Box, loss: float) -> np.ndarray | None:
        """Fix the fractional genes one by one, in the linear model alone.

        Each is turned on, unless that adds more than `loss` to the merit and off adds less.
        """
        switches, (merit, genes) = self._encoding.is_discrete, model.solve(box)
        while genes is not None:
            self._search.evaluate([])
            fractional = np.flatnonzero(switches & (np.abs(genes - genes.round()) >= _WHOLE))
            if not len(fractional):
                return np.where(switches, genes > 0.5, genes)
            place = fractional[genes[fractional].argmax()]
            on, off = box.fixing(place, 1), box.fixing(place, 0)
            ways = [(*model.solve(on), on)]
            if ways[0][0] >= merit + loss:
                ways.append((*model.solve(off), off))
            merit, genes, box = min(ways, key=lambda way: way[0])
        return None
