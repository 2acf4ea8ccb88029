"""The continuous programme: on or off becomes the share of the slot for which a unit runs.

A point is a vector of the slots encoding. EPANET gives the objective and the hydraulic limits
there. The limits on switching mean nothing for parts of slots, so linear rows stand in for them.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...operation.evaluator import Evaluator
from ...operation.schedule import Candidate, timeline_of
from ...study.limits.kind import Role
from ..encodings import Encoding
from ..search import Search
from .switching import Switching

# What a breach of one scale costs, in the objective's own size.
PENALTY = 20.0
# Steps aim this far inside each limit, since a linear model lands on either side of it.
BACK_OFF = 3e-4
_DIFFERENCE = 0.03


class Point(NamedTuple):
    genes: np.ndarray
    objective: float  # over the size of the first one seen
    margins: np.ndarray  # positive where a limit is broken

    @property
    def merit(self) -> float:
        return self.objective + PENALTY * float(self.margins.clip(min=0).sum())


class Sensitivities(NamedTuple):
    objective: np.ndarray
    margins: np.ndarray  # limits x genes


class Box(NamedTuple):
    low: np.ndarray
    high: np.ndarray

    def fixing(self, places: int | np.ndarray, values: float | np.ndarray) -> Box:
        low, high = self.low.copy(), self.high.copy()
        low[places] = high[places] = values
        return Box(low, high)


class Relaxation:
    def __init__(self, search: Search, encoding: Encoding, below_overflow: frozenset[str]) -> None:
        """The `below_overflow` tanks may not fill. They overshoot instead, which shows by how
        much."""
        self.search, self.encoding, self.switching = search, encoding, Switching(encoding)
        self.scale = 0.0
        self._problem = problem = search.problem
        self._below_overflow = below_overflow
        self._checks = [c for c in problem.checker.checks if c.kind.role is not Role.SWITCHING]
        self._checks += problem.checker.overflow_checks(below_overflow)

    def point(self, genes: np.ndarray) -> Point:
        """With the worse margins of the file's step and the check step."""
        genes = genes.clip(0, 1)
        steps_s = sorted({0, self._problem.check_step_s})
        rows = self._simulate([(genes, step_s) for step_s in steps_s])
        return Point(genes, rows[0, 0], rows[:, 1:].max(axis=0))

    def sensitivities(self, genes: np.ndarray, box: Box) -> Sensitivities:
        """By finite differences, and 0 for a gene that is fixed."""
        free = np.flatnonzero(box.low < box.high)
        steps = np.where(genes[free] + _DIFFERENCE <= 1, _DIFFERENCE, -_DIFFERENCE)
        nudged = np.tile(genes, (len(free) + 1, 1))
        nudged[np.arange(1, len(free) + 1), free] += steps
        rows = self._simulate([(row, 0) for row in nudged])
        sensitivities = np.zeros((rows.shape[1], len(genes)))
        sensitivities[:, free] = (rows[1:] - rows[0]).T / steps
        return Sensitivities(sensitivities[0], sensitivities[1:])

    def _simulate(self, cases: list[tuple[np.ndarray, int]]) -> np.ndarray:
        rows = np.array(
            self.search.explore(self._measure, cases, below_overflow=self._below_overflow)
        )
        self.scale = self.scale or abs(rows[0, 0]) or 1.0
        rows[:, 0] /= self.scale
        return rows

    def _measure(self, evaluator: Evaluator, case: tuple[np.ndarray, int]) -> np.ndarray:
        run = evaluator.run(self._candidate(case[0]), case[1])
        first = [self._problem.objective_values(run)[0], 1.0 if run.fault else -1.0]
        return np.concatenate([first, self._problem.checker.margins(run, self._checks)])

    def _candidate(self, genes: np.ndarray) -> Candidate:
        shares, problem = genes.tolist(), self._problem
        timelines = []
        for unit in self.encoding.units:
            running = dict(zip(unit.free_slots, shares[unit.switches]))
            changes = []
            for slot, value in enumerate(unit.slot_values(shares)):
                start_s = slot * problem.slot_s
                length_s = min(problem.slot_s, problem.horizon_s - start_s)
                share = running.get(slot, 0) if unit.variable.can_stop else 1
                run_s = math.floor(share * length_s + 0.5)
                changes += [(start_s, value), (start_s + run_s, 0.0)][: 1 + (run_s < length_s)]
            timelines.append(timeline_of(changes))
        return Candidate(tuple(timelines), self.encoding.levels(shares))
