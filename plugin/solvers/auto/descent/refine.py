"""Sequential linear programming on an encoded solution's switch times and values, in a trust
region."""

from __future__ import annotations

import math

import numpy as np

from ...search import Search
from ..encoded.solution import SolutionCodec
from .points import Point, Points
from .sensitivities import Sensitivities
from .tangent import Tangent
from .variables import DecisionVariables

# The trust region, which is how far a switch may move in one step, stays between these.
_LARGEST_RADIUS_S = 3 * 3600
_SMALLEST_RADIUS_S = 300
_LEAST_REPAIR = 0.08  # of a breach, for a step to count as progress
_MOSTLY_NEW = 0.8  # of the sensitivities, for a failure not to be blamed on old ones
# Each try's share of the radius, and its doubt in the sensitivities: see Tangent.step.
_TRIES = ((1, 0.005), (0.3, 0.02), (0.09, 0.1))
# Corrections of a step that breaks a limit, and the doubt with which they are made.
_CORRECTIONS, _CORRECTING_DOUBT = 3, 0.3
# The largest breach, as merit, that restoring is expected to remove.
_REPAIRABLE = 0.05
# Shares of the budget. A descent's gain is safe only once it has been checked and restored.
_SLOW_ROUND, _LONGEST_DESCENT = 0.05, 0.25
_KEPT_FOR_THINNING = 0.04


class Refiner:
    def __init__(self, search: Search, codec: SolutionCodec, points: Points) -> None:
        self._search, self._codec, self._points = search, codec, points
        self._variables = DecisionVariables(codec, search.rng)
        self._sensitivities = Sensitivities(search, codec, self._variables)
        self._round_share = 0.0  # of the budget, for one set of sensitivities and its steps
        self._ends_at = 1 - _KEPT_FOR_THINNING  # where speeds or settings are decided

    def tie_equal_values(self) -> None:
        """From now on, neighbouring periods with one speed or setting move together."""
        self._variables.ties_equal_values = True
        self._round_share /= 3
        self._ends_at = 1 - _KEPT_FOR_THINNING / 2

    @property
    def has_time(self) -> bool:
        """For one more round, and then to restore its result, without which it would be lost."""
        return self._search.spent + 2.5 * self._round_share < 1

    @property
    def repairable(self) -> float:
        """The breach from which restoring is worth a try. It is quicker than a slow descent."""
        return _REPAIRABLE * (6 if self._round_share > _SLOW_ROUND else 1)

    def refine(
        self, point: Point, radius_s: float, tolerance: float, bar: float, cut_short: bool = False
    ) -> Point:
        """Improve a point until its gains fall below `tolerance`, or it shows that its merit will
        not get below `bar`, or, if `cut_short`, until it can be restored."""
        stalls, fresh, until = 0, False, self._search.spent + _LONGEST_DESCENT
        while point.breach < math.inf and stalls < 2:
            if not self.has_time and (point.breach or not point.terms.checked):
                break
            if self._codec.shares_of and self._search.spent + self._round_share > self._ends_at:
                break
            if self._search.spent > until or (cut_short and point.breach <= self.repairable / 2):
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
            stalled = gain < max(tolerance, _LEAST_REPAIR * point.breach)
            stalls = stalls + (new >= _MOSTLY_NEW) if stalled else 0
            fresh = (stalled or gain < 0.2 * promised) and new < _MOSTLY_NEW
            if gain > 0.5 * promised and shrink == 1:
                radius_s = min(1.5 * radius_s, _LARGEST_RADIUS_S)
            elif not fresh:
                radius_s = max(0.8 * math.sqrt(shrink) * radius_s, _SMALLEST_RADIUS_S)
        return point

    def tangent(self, point: Point, radius_s: float, fresh: bool) -> tuple[Tangent | None, float]:
        """Also gives the share of its sensitivities that is new. None if there is nothing to
        move."""
        solution, below_overflow = point.solution, point.terms.below_overflow
        variables = self._variables.around(solution, radius_s)
        if not variables:
            return None, 0
        sensitivities, new = self._sensitivities.at(
            solution, point.samples[0], variables, below_overflow, fresh
        )
        # A long step shows a pressure only as it begins, so it misses how the step's end matters.
        nearer = (point.margins > point.probe.margins)[: point.probe.duty_margins]
        if fresh and (nearer & (point.margins[: len(nearer)] > 0)).any():
            finer, _ = self._sensitivities.at(
                solution, point.samples[1], variables, below_overflow, fresh
            )
            rows = 1 + np.flatnonzero(nearer)
            sensitivities[rows] = finer[rows]
        return Tangent(
            self._codec,
            self._variables,
            self._points.scale,
            point,
            variables,
            sensitivities,
            self._limit_s,
        ), new

    def _limit_s(self) -> float:
        self._search.checkpoint()
        return self._search.program_limit_s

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
                trial = self._points.near(point, tangent.stepped(step), best.merit)
                best = min(best, trial, key=lambda p: p.merit)
                repairable = 0 < trial.breach < math.inf and trial.merit - trial.breach < best.merit
                if correction > _CORRECTIONS or not repairable:
                    break
                # Keep the sensitivities, and repair the error that the trial has shown.
                near = tangent.scaled(bounds[1] - bounds[0], 0.3**correction)
                left = (bounds - step).clip([-near, 0 * near], [0 * near, near])
                step, gain = tangent.step(trial, step, left, _CORRECTING_DOUBT, *aim)
                if gain < 0.3 * trial.breach:
                    break
            if best is not point:
                break
        return best, shrink, max(promises)
