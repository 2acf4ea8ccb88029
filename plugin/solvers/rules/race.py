"""Scores rules on the search's days, and gives up early on those that fall behind a rival."""

from __future__ import annotations

import math
import time
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...operation.long_run.comparison import Key
from ...operation.long_run.days import Days
from ...operation.long_run.tally import Figures
from .budget import Budget
from .goal import Goal
from .guards import Guards
from .starts import Rules
from .testbed import Testbed
from .units import Units

FAILED = 100.0  # the score of a run that EPANET does not finish
# Rules go on from a checkpoint if they are at most this far behind. It is adjusted within these
# bounds so that about a quarter go on.
_LEAST_BEHIND, _MOST_BEHIND, _GO_ON = 0.0005, 0.02, 0.25
_TRIAL_S = 0.2  # threads and a single thread each get this long before the faster is kept


class Trial(NamedTuple):
    rules: Rules
    score: float  # infinite if it was given up
    by_group: list[np.ndarray]  # the scores at each checkpoint that it reached
    penalties: np.ndarray  # of each group, at the last of them
    figures: Figures | None


class Race:
    def __init__(
        self,
        units: Units,
        bed: Testbed,
        days: Days,
        checkpoints: Sequence[int],
        budget: Budget,
        guards: Guards,
    ) -> None:
        self.units, self.bed, self._days, self._budget = units, bed, days, budget
        self._checkpoints, self._guards = checkpoints, guards
        self._behind = [0.005] * (len(checkpoints) - 1)
        self._goals: list[Goal] = []
        self._spent_s, self._days_run = [0.0, 0.0], [0, 0]  # alone, and with threads

    def figures(self, rules: Rules | None, worker: int = 0) -> list[Figures | None]:
        """At each checkpoint; None where EPANET did not get there."""
        cancelled = self._budget.cancelled
        stretches = list(self.bed.run(rules, self._days, self._checkpoints, worker, cancelled))
        return [
            self.bed.tally.figures(stretches[:count]) if count <= len(stretches) else None
            for count in range(1, len(self._checkpoints) + 1)
        ]

    def aim(
        self,
        today: Sequence[Figures | None],
        safest: Sequence[Figures | None],
        tighter: Mapping[Key, float],
    ) -> None:
        whole = (today[-1], safest[-1])
        self._goals = [
            Goal(self.units, self.bed.tally, days, pair, whole, tighter)
            for days, pair in zip(self._checkpoints, zip(today, safest))
        ]

    def run(
        self, candidates: Sequence[Rules], rival: Trial | None = None, first_only: bool = False
    ) -> list[Trial]:
        threaded, began = self._threads_pay(), time.perf_counter()
        trials = self._budget.map(
            lambda worker, rules: self._trial(worker, rules, rival, first_only),
            [self._guards.applied(rules) for rules in candidates],
            threaded,
        )
        if len(candidates) > 1:
            self._spent_s[threaded] += time.perf_counter() - began
            self._days_run[threaded] += sum(
                1 + (t.figures.days if t.figures else 0) for t in trials
            )
        self._budget.evaluations += len(trials)
        self._budget.report(self.units.problem.objectives[0])
        for trial in trials if rival and not first_only else ():
            for place in range(min(len(trial.by_group), len(self._behind))):
                went_on = len(trial.by_group) > place + 1
                behind = self._behind[place] * math.exp(0.1 * (_GO_ON * (1 + place) - went_on))
                self._behind[place] = min(max(behind, _LEAST_BEHIND), _MOST_BEHIND)
        return trials

    def _trial(self, worker: int, rules: Rules, rival: Trial | None, first_only: bool) -> Trial:
        stretches, by_group, figures = [], [], None
        penalties = np.ones(len(self.units.groups))
        runs = self.bed.run(rules, self._days, self._checkpoints, worker, self._budget.cancelled)
        for place, stretch in enumerate(runs):
            stretches.append(stretch)
            figures = self.bed.tally.figures(stretches)
            costs, penalties = self._goals[place].scores(rules, figures)
            by_group.append(costs + penalties)
            if place == len(self._behind):
                return Trial(rules, float(by_group[-1].sum()), by_group, penalties, figures)
            bar = rival.by_group[place].sum() if rival and len(rival.by_group) > place else math.inf
            if first_only or by_group[-1].sum() > bar + self._behind[place]:
                return Trial(rules, math.inf, by_group, penalties, figures)
        return Trial(rules, FAILED - len(by_group), by_group, penalties, figures)

    def _threads_pay(self) -> bool:
        alone_s, threaded_s = self._spent_s
        if min(alone_s, threaded_s) < _TRIAL_S + 0.02 * max(alone_s, threaded_s):
            return threaded_s <= alone_s
        return self._days_run[1] / threaded_s > self._days_run[0] / alone_s
