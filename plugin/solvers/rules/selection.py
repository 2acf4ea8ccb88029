"""Checks rules on the real network, at the check step, and on days other than the search's."""

from __future__ import annotations

import math
import time
from itertools import count
from typing import NamedTuple

from ...network.model import Network
from ...operation.long_run.comparison import Key, accepted, shortfalls
from ...operation.long_run.days import (
    COUNTED_DAYS,
    MOST_DAYS,
    SELECTION,
    SETTLING_DAYS,
    Days,
    ordinary_days,
)
from ...operation.long_run.networks import check_step_s
from ...operation.long_run.tally import together, usual_levels
from ...operation.rules.export import RULE_STEP_S
from .budget import Budget
from .rehearsal import Rehearsal
from .starts import Rules
from .testbed import Model, Testbed
from .units import Units

_SHARE = 0.02  # of the time limit, for one check
_DAYS_A_RUN, _MOST_RUNS = 28, 4
_EVERY_DAY = range(MOST_DAYS)


class Finalist(NamedTuple):
    """Lower is better."""

    is_worse_than_today: bool
    limits_broken: int
    objective: float
    age: int
    rules: Rules


class Selection:
    def __init__(self, units: Units, today: Network, budget: Budget) -> None:
        self._problem, self._budget = units.problem, budget
        self.bed = Testbed(units, Model(today, check_step_s(units.problem), RULE_STEP_S))
        self.rehearsal: Rehearsal | None = None
        self.rehearsed: set[Key] = set()  # the failures that the quick model shows too
        self.finalists: list[Finalist] = []
        self.usual_levels: list[float] = []  # at the start of a day, in the last check
        self._known: dict[Rules, dict[Key, float]] = {}
        self._runs: list[Days] = []

    def run_today(self) -> None:
        """For as many days as one check can afford."""
        study, budget, began = self._problem.study, self._budget, time.perf_counter()
        runs, most = [], _DAYS_A_RUN if budget.limit_s < math.inf else COUNTED_DAYS
        for number in range(_MOST_RUNS if budget.limit_s < math.inf else 1):
            days, stretches = ordinary_days(study, SELECTION, number, most), []
            for stretch in self.bed.run(None, days, _EVERY_DAY, 0, budget.cancelled):
                stretches.append(stretch)
                if time.perf_counter() - began > _SHARE * budget.limit_s:
                    break
            if stretches:
                runs.append(stretches)
            spent_s = time.perf_counter() - began
            if (
                len(stretches) < most
                or spent_s * (number + 2) / (number + 1) > _SHARE * budget.limit_s
            ):
                break
        lengths = [len(run) for run in runs] or [COUNTED_DAYS // 2]
        self._runs = [ordinary_days(study, SELECTION, *each) for each in zip(count(), lengths)]
        self.seconds = time.perf_counter() - began  # that a check takes
        self.seconds_a_day = self.seconds / sum(SETTLING_DAYS + length for length in lengths)
        self.today = together([self.bed.tally.figures(run) for run in runs]) if runs else None
        self.usual_levels = usual_levels([stretch for run in runs for stretch in run])

    def check(self, rules: Rules) -> dict[Key, float]:
        """Makes them a finalist, and gives where they are worse than today."""
        if rules not in self._known:
            self._known[rules] = self._checked(rules)
        return self._known[rules]

    def _checked(self, rules: Rules) -> dict[Key, float]:
        tally, problem, cancelled = self.bed.tally, self._problem, self._budget.cancelled
        runs = [list(self.bed.run(rules, days, _EVERY_DAY, 0, cancelled)) for days in self._runs]
        if any(len(run) < days.counted for run, days in zip(runs, self._runs)):
            return {}
        figures = together([tally.figures(run) for run in runs])
        self.usual_levels = usual_levels([stretch for run in runs for stretch in run])
        worse = shortfalls(tally.checks, figures, self.today)
        broken = sum(int((breach.worst > 0).sum()) for breach in figures.breaches.values())
        broken -= len(accepted(problem.study, tally.checks, figures, self.today))
        rare = self.rehearsal.failures(rules) if self.rehearsal else {}
        self.rehearsed.update(rare)
        broken += len(rare.keys() - worse.keys())
        objective = problem.signs[0] * figures.objective
        self.finalists.append(Finalist(bool(worse), broken, objective, -len(self.finalists), rules))
        return rare | worse
