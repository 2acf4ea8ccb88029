"""Sequential linear programming on a draft's switch times and values, in a trust region."""

from __future__ import annotations

import math

import numpy as np

from ..search import Search
from .draft import Drafts
from .levers import Levers
from .points import Point, Points
from .slopes import Slopes
from .tangent import Tangent

_LARGEST_RADIUS_S = 3 * 3600
_SMALLEST_RADIUS_S = 300
_LEAST_MENDING = 0.08  # of a breach, for a step to count as progress
_MOSTLY_NEW = 0.8  # of the slopes, for a failure not to be blamed on old ones
# Each try's share of the radius, and its doubt in the slopes: see Tangent.step.
_TRIES = ((1, 0.005), (0.3, 0.02), (0.09, 0.1))
_CORRECTIONS, _CORRECTING_DOUBT = 3, 0.3
_MENDABLE = 0.05
# Shares of the budget. A descent's gain is safe only once it has been checked and restored.
_SLOW_ROUND, _LONGEST_DESCENT = 0.05, 0.25


class Refiner:
    def __init__(self, search: Search, drafts: Drafts, points: Points) -> None:
        self._search, self._drafts, self._points = search, drafts, points
        self._levers = Levers(drafts, search.rng)
        self._slopes = Slopes(search, drafts, self._levers)
        self._round_share = 0.0  # of the budget, for one set of slopes and its steps

    @property
    def has_time(self) -> bool:
        """For one more round, and then to restore its result, without which it would be lost."""
        return self._search.spent + 2.5 * self._round_share < 1

    @property
    def mendable(self) -> float:
        """The breach from which restoring is worth a try. It is quicker than a slow descent."""
        return _MENDABLE * (6 if self._round_share > _SLOW_ROUND else 1)

    def refine(
        self, point: Point, radius_s: float, tolerance: float, bar: float, hurried: bool = False
    ) -> Point:
        """Improve a point until its gains fall below `tolerance`, or it shows that its merit will
        not get below `bar`, or, if `hurried`, until it can be restored."""
        stalls, fresh, until = 0, False, self._search.spent + _LONGEST_DESCENT
        while point.breach < math.inf and stalls < 2:
            if not self.has_time and (point.breach or not point.terms.checked):
                break
            if self._search.spent > until or (hurried and point.breach <= self.mendable / 2):
                break
            began = self._search.spent
            tangent, new = self.tangent(point, radius_s, fresh)
            if tangent is None:
                break
            better, shrink, promised = self._step(point, tangent)
            self._round_share = max(0.7 * self._round_share, self._search.spent - began)
            gain, point = point.merit - better.merit, better
            if point.merit - 3 * max(gain, promised) > bar:
                break
            stalled = gain < max(tolerance, _LEAST_MENDING * point.breach)
            stalls = stalls + (new >= _MOSTLY_NEW) if stalled else 0
            fresh = (stalled or gain < 0.2 * promised) and new < _MOSTLY_NEW
            if gain > 0.5 * promised and shrink == 1:
                radius_s = min(1.5 * radius_s, _LARGEST_RADIUS_S)
            elif not fresh:
                radius_s = max(0.8 * math.sqrt(shrink) * radius_s, _SMALLEST_RADIUS_S)
        return point

    def tangent(self, point: Point, radius_s: float, fresh: bool) -> tuple[Tangent | None, float]:
        """Also gives the share of its slopes that is new. None if there is nothing to move."""
        draft, below_overflow = point.draft, point.terms.below_overflow
        levers = self._levers.around(draft, radius_s)
        if not levers:
            return None, 0
        slopes, new = self._slopes.at(draft, point.samples[0], levers, below_overflow, fresh)
        # A long step shows a pressure only as it begins, so it misses how the step's end matters.
        nearer = (point.margins > point.probe.margins)[: point.probe.duty_margins]
        if fresh and (nearer & (point.margins[: len(nearer)] > 0)).any():
            finer, _ = self._slopes.at(draft, point.samples[1], levers, below_overflow, fresh)
            rows = 1 + np.flatnonzero(nearer)
            slopes[rows] = finer[rows]
        return Tangent(self._drafts, self._levers, self._points.scale, point, levers, slopes), new

    def _step(self, point: Point, tangent: Tangent) -> tuple[Point, float, float]:
        """The best point by one model, its share of the radius, and the gain promised."""
        aim = (point.terms.reserve, point.terms.price)
        best, promises = point, []
        for shrink, doubt in _TRIES:
            bounds = tangent.bounds(shrink)
            step, promised = tangent.step(point, np.zeros(bounds.shape[1]), bounds, doubt, *aim)
            promises.append(promised)
            if abs(promised) < 1e-7:
                break
            for correction in range(1, _CORRECTIONS + 2):
                trial = self._points.near(point, tangent.pulled(step), best.merit)
                best = min(best, trial, key=lambda p: p.merit)
                mendable = 0 < trial.breach < math.inf and trial.merit - trial.breach < best.merit
                if correction > _CORRECTIONS or not mendable:
                    break
                # Keep the slopes, and mend the error that the trial has shown.
                near = tangent.scaled(bounds[1] - bounds[0], 0.3**correction)
                left = (bounds - step).clip([-near, 0 * near], [0 * near, near])
                step, gain = tangent.step(trial, step, left, _CORRECTING_DOUBT, *aim)
                if gain < 0.3 * trial.breach:
                    break
            if best is not point:
                break
        return best, shrink, max(promises)
