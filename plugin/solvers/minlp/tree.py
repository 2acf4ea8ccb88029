"""Branch and bound on the on/off genes.

Each node's relaxation is solved only to a local optimum, so its bound is an estimate, and the
plan that comes out is not proven best.
"""

from __future__ import annotations

import heapq
import math
from itertools import count

import numpy as np

from ...records import require
from ...translation import tr
from ..encodings import Encoding
from ..search import Search, Stop
from .relaxation import Box, Point, Relaxation, Slopes
from .slp import LinearModel, slp
from .sqp import sqp

# Each step simulates once for every variable, and its algebra is dense.
MOST_VARIABLES = 600
_WHOLE = 1e-3
_ROOT_EFFORT = 4
_ROUNDINGS = 3


def minlp(search: Search) -> None:
    problem = search.problem
    require(
        not problem.decisions.triggered,
        tr("minlp needs slopes, and trigger levels act in jumps. Choose auto, dds or de."),
    )
    require(
        problem.objectives[0] != "starts",
        tr("minlp needs slopes, and a count of starts has none. Choose auto, dds or ga."),
    )
    require(
        problem.study.search.encoding == "slots",
        tr("minlp branches on slots, so it cannot use start and stop times. Choose slots."),
    )
    encoding = Encoding(problem, "slots")
    message = tr(
        "minlp suits up to {most} variables, and this study has {count}. "
        "Choose longer slots, fewer decisions or another method."
    )
    require(
        encoding.size <= MOST_VARIABLES, message.format(most=MOST_VARIABLES, count=encoding.size)
    )
    search.notices.append(tr("The plan from minlp is at best a local optimum."))
    search.evaluate([*search.seeds, problem.today])
    Tree(Relaxation(search, encoding)).explore()


class Tree:
    def __init__(self, relaxation: Relaxation) -> None:
        self._relaxation, self._search = relaxation, relaxation.search
        self._encoding, settings = relaxation.encoding, relaxation.search.settings
        self._descend = sqp if settings["sqp"] else slp
        self._iterations = int(settings["iterations"])
        self._slack = settings["bound_slack_pct"] / 100
        self._tuned: set[bytes] = set()

    def explore(self) -> None:
        """Take the open node with the best bound, and follow its nearer children to the end."""
        size, order = self._encoding.size, count()
        root = Box(np.zeros(size), np.ones(size))
        point, slopes = self._solve(self._start(), root, _ROOT_EFFORT * self._iterations)
        self._round(point, slopes, root)
        waiting: list[tuple[float, int, Box, Point, Slopes]] = []
        box: Box | None = root
        while box is not None or waiting:
            if box is None:
                _, _, box, point, slopes = heapq.heappop(waiting)
                point, slopes, box = self._child(point, slopes, box)
                continue
            free = np.flatnonzero(self._encoding.is_discrete & (box.low < box.high))
            if not len(free) or self._is_pruned(point):
                box = None
                continue
            # A whole solution is branched too: it may be only a local optimum of its node.
            place = free[np.abs(point.genes[free] - 0.5).argmin()]
            nearer = float(point.genes[place] >= 0.5)
            farther = box.fixing(place, 1 - nearer)
            heapq.heappush(waiting, (point.merit, next(order), farther, point, slopes))
            point, slopes, box = self._child(point, slopes, box.fixing(place, nearer))

    def _child(self, parent: Point, slopes: Slopes, box: Box) -> tuple[Point, Slopes, Box | None]:
        """The node solved from its parent's solution. No box comes back if it is cut off."""
        if self._is_pruned(parent):
            return parent, slopes, None
        genes = parent.genes.clip(box.low, box.high)
        if np.abs(genes - parent.genes).max() < _WHOLE:
            return parent._replace(genes=genes), slopes, box
        if not self._relaxation.switching.allows(genes):
            mended = LinearModel(self._relaxation, parent, slopes).solve(box)
            if mended is None:
                return parent, slopes, None
            genes = mended
        point, slopes = self._solve(genes, box, self._iterations)
        if not self._is_pruned(point):
            self._round(point, slopes, box)
        return point, slopes, box

    def _start(self) -> np.ndarray:
        encoding, search = self._encoding, self._search
        genes = encoding.encode(search.best[0] if search.seeds else search.problem.today)
        on = encoding.picks(genes).astype(float)
        if search.seeds and self._relaxation.switching.allows(on.clip(min=0)):
            return np.where(encoding.is_discrete, on, genes)
        # Inside the range every gene has a slope. The seed varies where, as for other methods.
        return np.where(encoding.is_discrete, search.rng.uniform(0.4, 0.7), genes)

    def _solve(self, genes: np.ndarray, box: Box, iterations: int) -> tuple[Point, Slopes]:
        point = self._relaxation.point(genes)
        if (box.low == box.high).all():
            return point, self._relaxation.slopes(genes, box)
        return self._descend(self._relaxation, point, box, iterations)

    def _is_pruned(self, point: Point) -> bool:
        best = self._search.best[1]
        incumbent = best.objective / self._relaxation.scale if best.feasible else math.inf
        return point.merit > incumbent + self._slack * abs(incumbent)

    def _round(self, point: Point, slopes: Slopes, box: Box) -> None:
        """Look for an incumbent near a node's solution, correcting the model by each miss."""
        encoding, relaxation, search = self._encoding, self._relaxation, self._search
        switches = encoding.is_discrete
        is_whole = np.abs(point.genes - point.genes.round())[switches].max(initial=0) < _WHOLE
        if is_whole and search.evaluate([encoding.decode(point.genes)])[0].feasible:
            return
        for _ in range(_ROUNDINGS):
            genes = self._dive(LinearModel(relaxation, point, slopes), box)
            if genes is None or genes[switches].tobytes() in self._tuned:
                return
            self._tuned.add(genes[switches].tobytes())
            if not switches.all():
                leaf = box.fixing(switches, genes[switches])
                genes = self._solve(genes, leaf, 2 * self._iterations)[0].genes
            if search.evaluate([encoding.decode(genes)])[0].feasible:
                return
            point = relaxation.point(genes)

    def _dive(self, model: LinearModel, box: Box) -> np.ndarray | None:
        """Fix the fractional genes one by one, nearest first, in the linear model alone."""
        switches, genes = self._encoding.is_discrete, model.solve(box)
        while genes is not None:
            if self._search.cancelled.is_set() or self._search.spent >= 1:
                raise Stop
            gaps = np.abs(genes - genes.round())
            fractional = np.flatnonzero(switches & (gaps >= _WHOLE))
            if not len(fractional):
                return np.where(switches, genes > 0.5, genes)
            place = fractional[genes[fractional].argmax()]
            nearer = round(genes[place])
            for value in (nearer, 1 - nearer):
                genes = model.solve(box.fixing(place, value))
                if genes is not None:
                    box = box.fixing(place, value)
                    break
        return None
