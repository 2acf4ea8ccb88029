"""Shares rules out among the workers, and gives up early on those that fall behind a rival."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence

from .budget import Budget
from .course import Course, Entry, Trial
from .crew import Crew
from .guards import Guards
from .starts import Rules

# Rules go on from a checkpoint if they are at most this far behind. It is adjusted within these
# bounds so that about a quarter go on.
_LEAST_BEHIND, _MOST_BEHIND, _GO_ON = 0.0005, 0.02, 0.25
_TRIAL_S = 0.2  # threads and a single thread each get this long before the faster is kept


class Race:
    def __init__(self, course: Course, crew: Crew, budget: Budget, guards: Guards) -> None:
        self.units, self._course, self._crew = course.bed.units, course, crew
        self._budget, self._guards = budget, guards
        self._behind = [0.005] * (len(course.checkpoints) - 1)
        self._spent_s, self._days_run = [0.0, 0.0], [0, 0]  # alone, and with threads

    def run(
        self,
        candidates: Sequence[Rules],
        rival: Trial | None = None,
        first_only: bool = False,
        ties: bool = False,
    ) -> list[Trial]:
        """Without `ties`, a long race gives up rules that begin just like the rival."""
        scores = [float(each.sum()) for each in rival.by_group] if rival else []
        bars = [
            -math.inf if first_only else score + behind
            for score, behind in zip([*scores, *[math.inf] * len(self._behind)], self._behind)
        ]
        # A breach on a later day may be mended by a change that does nothing on the first ones.
        ties = ties or len(self._behind) < 2 or not rival or bool(rival.penalties.any())
        same = scores[0] if scores and not ties else math.nan
        trials = self._trials([Entry(self._guards.applied(c), bars, same) for c in candidates])
        self._budget.evaluations += len(trials)
        self._budget.report(self.units.problem.objectives[0])
        for trial in trials if rival and not first_only else ():
            for place in range(min(len(trial.by_group), len(self._behind))):
                went_on = len(trial.by_group) > place + 1
                behind = self._behind[place] * math.exp(0.1 * (_GO_ON * (1 + place) - went_on))
                self._behind[place] = min(max(behind, _LEAST_BEHIND), _MOST_BEHIND)
        return trials

    def _trials(self, entries: Sequence[Entry]) -> list[Trial]:
        course, budget = self._course, self._budget
        if members := self._crew.ready():
            return budget.map(
                lambda worker, entry: (
                    (worker and members[worker - 1].ask(entry, budget.cancelled))
                    or course.trial(entry, worker)
                ),
                entries,
                1 + len(members),
            )
        threaded, began = self._threads_pay(), time.perf_counter()
        trials = budget.map(
            lambda worker, entry: course.trial(entry, worker),
            entries,
            budget.workers if threaded else 1,
        )
        if len(entries) > 1:
            self._spent_s[threaded] += time.perf_counter() - began
            self._days_run[threaded] += sum(1 + trial.days for trial in trials)
        return trials

    def _threads_pay(self) -> bool:
        alone_s, threaded_s = self._spent_s
        if min(alone_s, threaded_s) < _TRIAL_S + 0.02 * max(alone_s, threaded_s):
            return threaded_s <= alone_s
        return self._days_run[1] / threaded_s > self._days_run[0] / alone_s
