"""Months of other days on the quick model, to find a rare low tank or a fortnight of many starts.

The real network can be run for a few weeks only, and a verdict may have many more days.
"""

from __future__ import annotations

import math
import time

from ...operation.long_run.comparison import Key
from ...operation.long_run.days import COUNTED_DAYS, REHEARSAL, ordinary_days
from ...study.limits.switching import MAX_STARTS
from ...study.study import Study
from .budget import Budget
from .starts import Rules
from .testbed import Testbed

_SHARE = 0.02  # of the time limit, or of the evaluations, for one rehearsal
_MOST_RUNS, _EVALUATIONS_A_RUN = 20, 2
_HARDER = 1.1  # than the study's errors. Else rules that just pass would fail every second verdict.


class Rehearsal:
    def __init__(self, study: Study, bed: Testbed, budget: Budget) -> None:
        self._study, self._bed, self._budget = study, bed, budget
        self._checks = [c for c in bed.tally.checks if c.is_level or c.kind is MAX_STARTS]
        self._runs = int(min(_SHARE * budget.max_evaluations / _EVALUATIONS_A_RUN, _MOST_RUNS))
        self._today: dict[int, dict[Key, float] | None] = {}

    def failures(self, rules: Rules) -> dict[Key, float]:
        """The tanks and pumps that break a limit, and by how much."""
        end_s, broken = time.perf_counter() + _SHARE * self._budget.limit_s, {}
        for number in range(self._runs):
            began_s = time.perf_counter()
            if breaches := self._breaches(rules, number):
                broken[number] = breaches
            if end_s < math.inf and 2 * time.perf_counter() - began_s > end_s:
                self._runs = number + 1  # so that all rules meet the same days
                break
        for number in broken.keys() - self._today.keys():
            self._today[number] = self._breaches(None, number)
        found: dict[Key, float] = {}
        for number, breaches in broken.items():
            if (today := self._today[number]) is not None:
                # Where today fails too, these days ask more than the system has.
                lost = {name for _, name in today}
                for key, by in breaches.items():
                    if key[0] == MAX_STARTS.name or key[1] not in lost:
                        found[key] = max(found.get(key, 0), by)
        return found

    def _breaches(self, rules: Rules | None, number: int) -> dict[Key, float] | None:
        """None if EPANET did not finish the run."""
        days = ordinary_days(self._study, REHEARSAL, number, COUNTED_DAYS, _HARDER)
        run = list(self._bed.run(rules, days, [COUNTED_DAYS], 0, self._budget.cancelled))
        if not run:
            return None
        breaches = self._bed.tally.figures(run).breaches
        return {
            (check.limit, name): excess
            for check in self._checks
            for name, excess in zip(check.ids, breaches[check.limit].worst.tolist())
            if excess > 0
        }
