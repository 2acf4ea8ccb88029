"""Where today's operation breaks limits: whether a plan does worse, and a search for one that
does not."""

from __future__ import annotations

import copy
import threading
from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

import numpy as np

from ..hydraulics.run import Readings, Run
from ..hydraulics.simulation import Simulation
from ..operation.evaluator import Evaluator
from ..operation.limit_check import LimitChecker, Worst
from ..operation.outcome import Outcome
from ..operation.problem import Problem
from ..study.limits.check import Check
from ..study.limits.kind import Role

# A timetable on whole minutes cannot repeat today's controls more closely than this.
_SAME_DEPTH, _SAME_HOURS, _SAME_MARGIN = 1e-3, 0.02, 2e-4


class _Shortfall(NamedTuple):
    """For each element of a check."""

    depth: np.ndarray  # as a share of the check's scale
    hours: np.ndarray


def _shortfall(check: Check, run: Run) -> _Shortfall:
    excess = Worst(check.excess(run), 0) / check.scale
    if check.per_step:
        return _Shortfall(excess.max(axis=0), run.hours @ (excess > 0))
    return _Shortfall(excess, np.zeros(len(excess)))


def _beyond(check: Check, run: Run, today: _Shortfall | None) -> float:
    """As `limit_check.breach`, but only what goes deeper or lasts longer than today."""
    depth, hours = _shortfall(check, run)
    if today is not None:
        is_broken = today.depth > 0
        depth = depth - today.depth * (1 + _SAME_DEPTH) - _SAME_DEPTH * is_broken
        hours = hours - today.hours - _SAME_HOURS * is_broken
    return float(depth.clip(0, 2).sum() + hours.clip(min=0).sum() / 24)


def is_worse_than_today(problem: Problem, found: Outcome) -> bool:
    """Whether it is further from the limits in all, or fails anyone more than today does."""
    checker, today = problem.checker, problem.baseline
    if checker.violation(found.run) > checker.violation(today.run):
        return True
    during_the_run = [check for check in checker.checks if check.per_step]
    if any(_beyond(check, found.run, _shortfall(check, today.run)) for check in during_the_run):
        return True
    known = {(v.limit, v.element) for v in today.violations}
    at_the_end = {check.limit for check in checker.checks if not check.per_step}
    return any(
        v.check_step_s and v.limit not in at_the_end and (v.limit, v.element) not in known
        for v in found.violations
    )


def with_todays_shortfall(problem: Problem, cancelled: threading.Event) -> Problem:
    """For a search alone: a plan counts as feasible if it does nowhere worse than today."""
    lenient = copy.copy(problem)
    lenient.checker = _LenientChecker(problem, cancelled)
    return lenient


class _LenientChecker(LimitChecker):
    """Limits on switching stay as they are, since a timetable can always keep them."""

    def __init__(self, problem: Problem, cancelled: threading.Event) -> None:
        strict = problem.checker
        vars(self).update(vars(strict))
        self._check_step_s = problem.check_step_s
        eased = [check for check in self.checks if check.kind.role is not Role.SWITCHING]
        runs = {0: problem.baseline.run}
        if step_s := problem.check_step_s:
            readings = Readings.everything(self.links)
            with Simulation(problem.network, problem.engine, readings) as simulation:
                runs[step_s] = simulation.run(problem.horizon_s, step_s=step_s, cancelled=cancelled)
        self._today = {(s, c): _shortfall(c, run) for s, run in runs.items() for c in eased}
        # A descent sees tanks that go on below empty, so it has to see today's in the same way.
        self._todays_margins: dict[tuple[int, Check], np.ndarray] = {}
        with closing(Evaluator(problem, cancelled)) as evaluator:
            evaluator.stretch_tanks(frozenset())
            for step_s in runs:
                run = evaluator.run(problem.today, step_s)
                for check in eased:
                    margins = strict.margins(run, [check])
                    self._todays_margins[step_s, check] = (margins + _SAME_MARGIN) * (margins > 0)

    def violation(self, run: Run) -> float:
        return super().violation(run) if run.fault else self._beyond_today(run, self.checks)

    def violation_so_far(self, run: Run) -> float:
        return self._beyond_today(run, [check for check in self.checks if check.per_step])

    def margins(self, run: Run, checks: Sequence[Check]) -> np.ndarray:
        step_s, parts = self._step_of(run), [np.zeros(0)]
        for check in checks:
            parts += [super().margins(run, [check]) - self._todays_margins.get((step_s, check), 0)]
        return np.concatenate(parts)

    def _beyond_today(self, run: Run, checks: Sequence[Check]) -> float:
        step_s = self._step_of(run)
        return sum(_beyond(check, run, self._today.get((step_s, check))) for check in checks)

    def _step_of(self, run: Run) -> int:
        return self._check_step_s if run.durations_s.max() <= self._check_step_s else 0
