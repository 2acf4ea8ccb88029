"""Searches on the quick model, checks on the real one, and aims higher where the check fails."""

from __future__ import annotations

import math
import time
from collections.abc import Mapping
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...operation.long_run.comparison import Key
from ...operation.long_run.days import (
    search_days,
)
from ...operation.long_run.networks import over_weeks
from ...operation.long_run.tally import Figures
from ...operation.problem import Problem
from ...operation.rules.export import RULE_STEP_S
from ...operation.rules.setup import freed, writer_of
from ...study.limits.kind import Role
from ...study.limits.switching import MAX_STARTS
from ...study.limits.tanks import MIN_LEVEL
from .budget import Budget
from .climb import MANY_GROUPS, Climb
from .course import Course, Trial
from .crew import Crew
from .guards import Guards
from .moves import Moves
from .quick_model import SAMPLE_DAYS, quick_network, sample_days
from .race import Race
from .rehearsal import Rehearsal
from .restyling import Restyling
from .selection import Selection
from .starts import Rules, Starts
from .styles import CAREFUL, MIDDLING
from .testbed import Model, Testbed
from .units import Units

_STEP_S, _FINER_STEP_S = 3600, 900  # of the quick model
# Shares of the budget. The best rules are checked on the real network after each round. What is
# left at the end repairs what the last check found.
_ROUNDS, _SIMPLIFIED_BY, _REPAIR = (0.5, 0.7, 0.88), 0.96, 0.04
_STYLES_IN_VAIN = 100  # tried in a row, after which the other changes begin early
_LAST_GUARDS = 2  # checks after the search, each with higher guards
_STRICTER = 0.1  # of a limit on starts, runs or rests, after each check that it fails
_MOST_SPARE = 0.5  # beyond this, the search's days say nothing of why a pump starts too often
_FAR_TOO_MANY_STARTS = 20  # in the days of one check
_AIM_HIGHER = 0.01  # of a bad breach, besides the breach itself
_FEWER_HOURS = 0.6  # of those allowed, after a check in which a limit is broken for longer


class Pace(NamedTuple):
    least_days: int  # that the budget can simulate for each group
    least_groups: int
    checkpoints: tuple[int, ...]  # the days at which a race looks at its rules
    styles_until: float  # the share of the budget after which it no longer chooses among styles
    chains: tuple[tuple[int, float], ...] = ()  # so many climb side by side, until this share


# The first that fits. With many groups, one of them is likely to fail on other days, so the last
# stretch is long even when days are few.
_PACES = (
    Pace(6000, 1, (4, 10, 28), 0.22, ((3, 0.32), (2, 0.4))),
    Pace(2500, 1, (4, 14), 0.3),
    Pace(250, MANY_GROUPS, (3, 7, 21), 0.38),
    Pace(0, 1, (3, 7), 0.38),
)


class RuleSearch:
    def __init__(self, problem: Problem, budget: Budget, crew: Crew) -> None:
        self._problem, self._budget, self._crew = problem, budget, crew
        self._rng = np.random.default_rng(problem.study.search.seed)
        self._today = over_weeks(problem)
        self._samples = sample_days(problem, self._today, SAMPLE_DAYS, budget.cancelled)
        self.units = Units(problem, self._samples)
        self.selection = Selection(self.units, self._today, budget)
        self.selection.run_today()
        self._starts = Starts(self.units, self.selection.bed.tally, self.selection.today)
        self._move = Moves(self.units, self._rng, self._starts).moved
        self._guards = Guards(self.units)
        self._tighter: dict[Key, float] = {}
        self._failures: Mapping[Key, float] = {}  # of the last check: how much each must improve
        self._kept: set[str] = set()  # junctions that a check has shown to matter
        self._failed: set[Key] = set()  # in any check
        # The quick model's hydraulic step and rule step, and those to change to.
        self._steps_s = [(_STEP_S, self.units.rule_step_s), (_FINER_STEP_S, RULE_STEP_S)]
        self._pace = _PACES[-1]
        self._quick: Testbed | None = None
        self._best = self._starts.as_today()

    def close(self) -> None:
        self.selection.bed.close()
        if self._quick:
            self._quick.close()

    def run(self) -> Rules:
        """The best rules, as they are handed over."""
        budget, starts, selection = self._budget, self._starts, self.selection
        if budget.spent < 1:
            self._search()

        def is_in_time() -> bool:
            return budget.seconds_left > 0.8 * budget.kept_s and not budget.cancelled.is_set()

        for _ in range(_LAST_GUARDS):
            if self._failures and is_in_time():
                self._best = self._guards.applied(self._best)
                self._note(selection.check(self._best))
        if self._failures and is_in_time():
            selection.check(self._without_failing_groups())
        for rules in (starts.in_style(CAREFUL), starts.as_today(), starts.safest()):
            if is_in_time() and all(found.is_worse_than_today for found in selection.finalists):
                selection.check(rules)
        self._best = min(selection.finalists).rules if selection.finalists else self._best
        return selection.bed.finished(self._best)

    def repaired(self, failures: Mapping[Key, float]) -> Rules:
        """Other rules, after the last ones were worse than today on still other days."""
        self._note(failures)
        self._failed.clear()  # a verdict has many days, so what it finds is rare and not hidden
        race = self._new_race(self._best)
        climb = Climb(race, self._budget, self._rng, self._move)
        self._best = climb.improved(race.run([self._best])[0], 1).rules
        return self.selection.bed.finished(self._best)

    def _note(self, failures: Mapping[Key, float]) -> None:
        self._failures = failures
        self._guards.raise_for(failures, self._best)

    def _without_failing_groups(self) -> Rules:
        """The best rules, but those that last held, or else today's levels, where they fail."""
        held = [found.rules for found in self.selection.finalists if not found.is_worse_than_today]
        safer, owners = held[-1] if held else self._starts.as_today(), self.units.owners
        on_links = {check.limit: check.on_links for check in self.selection.bed.tally.checks}
        groups = {
            owners.get((on_links.get(limit, False), name)) for limit, name in self._failures if name
        }
        places = {
            place for group in groups if group is not None for place in self.units.groups[group]
        }
        return tuple(safer[p] if p in places else rule for p, rule in enumerate(self._best))

    def _search(self) -> None:
        budget, problem = self._budget, self._problem
        middling = self.selection.bed.finished(self._starts.in_style(MIDDLING))
        ruled = writer_of(problem).written(freed(problem, self._today), middling)
        self._samples += sample_days(problem, ruled, 1, budget.cancelled)
        budget.kept_s += self.selection.seconds
        race = self._new_race(None)
        climb = Climb(race, budget, self._rng, self._move)
        best = self._best_start(race, climb)
        for until in _ROUNDS:
            best = climb.improved(best, until)
            if until == _ROUNDS[-1]:
                best = climb.simplified(best, _SIMPLIFIED_BY)
            best, climb = self._checked(best, climb)
        while budget.spent < 1 and self._failures:
            best = climb.improved(best, min(budget.spent + _REPAIR, 1))
            best, climb = self._checked(best, climb)
        budget.kept_s -= self.selection.seconds

    def _best_start(self, race: Race, climb: Climb) -> Trial:
        budget, waiting = self._budget, iter(self._starts.all)
        chains: list[Trial] = []
        while (batch := list(islice(waiting, 2))) and (not chains or budget.spent < _ROUNDS[0]):
            chains += race.run(batch)

        def with_the_best_mix(trials: list[Trial]) -> list[Trial]:
            trials = sorted(trials, key=_score)
            trials += race.run([climb.best_of_each_group(trials)])
            return list({trial.rules: trial for trial in sorted(trials, key=_score)}.values())

        chains = with_the_best_mix(chains)
        if budget.spent >= 1:
            return chains[0]
        restyled = Restyling(self._starts, self._rng, self._move).moved
        restyling = Climb(race, budget, self._rng, restyled)
        chains[0] = restyling.improved(chains[0], self._pace.styles_until, _STYLES_IN_VAIN)
        for count, until in self._pace.chains:
            ends = np.linspace(budget.spent, max(until, budget.spent), len(chains[:count]) + 1)[1:]
            chains = with_the_best_mix([climb.improved(*each) for each in zip(chains, ends)])
        return chains[0]

    def _checked(self, best: Trial, climb: Climb) -> tuple[Trial, Climb]:
        budget, self._best = self._budget, best.rules
        is_late = budget.seconds_left < budget.kept_s - self.selection.seconds / 2
        if is_late or budget.cancelled.is_set():
            return best, climb
        self._note(self.selection.check(best.rules))
        if budget.spent >= 1 or (budget.spent >= _ROUNDS[-1] and not self._failures):
            return best, climb
        race = self._new_race(best.rules)
        return race.run([best.rules])[0], Climb(race, budget, self._rng, self._move)

    def _new_race(self, best: Rules | None) -> Race:
        """From the levels that the best rules settle at, so that the file's own are forgotten."""
        problem, old = self._problem, self._quick
        if any(limit == MIN_LEVEL.name and name for limit, name in self._failures):
            # Low pressures and idle pumps are then only what follows from an empty tank.
            of_tanks = {c.limit for c in self.selection.bed.tally.checks if c.is_level}
            self._failures = {key: by for key, by in self._failures.items() if key[0] in of_tanks}
        missing = {name for _, name in self._failures if name in self._today.junctions} - self._kept
        self._kept |= missing
        # What fails again, or by far, is something that the long steps hide.
        is_hidden = any(
            key in self._failed - self.selection.rehearsed
            or (key[0] == MAX_STARTS.name and by > _FAR_TOO_MANY_STARTS)
            for key, by in self._failures.items()
            if key[1] and key[1] not in missing
        )
        self._failed |= self._failures.keys()
        is_finer = is_hidden and len(self._steps_s) > 1
        self._steps_s = self._steps_s[is_finer:]
        if old and not missing and not is_finer:
            bed = old
        else:
            network, junctions = quick_network(self.units, self._today, self._samples, self._kept)
            bed = self._quick = Testbed(self.units, Model(network, *self._steps_s[0], junctions))
            self.selection.rehearsal = Rehearsal(problem.study, bed, self._budget)
            if old:
                old.close()
        if not old:
            self._pace = self._choose_pace(bed)
        levels = {
            name: min(max(level, self.units.ranges[name].low), self.units.ranges[name].high)
            for name, level in zip(problem.layout.tank_ids, self.selection.usual_levels)
            if name in self.units.ranges
        }
        # While the rules are still rough, many short races are worth more than a few long ones.
        checkpoints = self._pace.checkpoints if old else self._pace.checkpoints[:2]
        days = search_days(problem.study, checkpoints[-1], levels)
        course = Course(bed, days, checkpoints, self._budget.cancelled)
        if best and self._failures:
            self._aim_higher(course, best)
        self._crew.aim(course, self._starts.safest(), self._tighter)
        return Race(course, self._crew, self._budget, self._guards)

    def _choose_pace(self, bed: Testbed) -> Pace:
        study, budget = self._problem.study, self._budget
        days = 8 * budget.max_evaluations
        if budget.limit_s < math.inf:
            bed.runner(rules := self._starts.in_style(MIDDLING))
            began = time.perf_counter()
            list(bed.run(rules, search_days(study, 3, {}), [3], 0, budget.cancelled))
            seconds = budget.seconds_left - budget.kept_s
            days = min(days, 4 * seconds / (time.perf_counter() - began))
        groups = len(self.units.groups)
        each = max(days, 0) / groups
        return next(p for p in _PACES if p.least_days <= each and p.least_groups <= groups)

    def _aim_higher(self, course: Course, rules: Rules) -> None:
        figures = course.figures(rules)[-1]
        for check in course.bed.tally.daily_checks if figures else ():
            worst = figures.breaches[check.limit].worst if figures else ()
            for name, excess, scale in zip(check.ids, worst, check.scale):
                if (key := (check.limit, name)) in self._failures:
                    aim = excess - min(self._failures[key], 0.1 * scale) - _AIM_HIGHER * scale
                    self._tighter[key] = min(self._tighter.get(key, math.inf), aim)
        switching = {c.limit for c in course.bed.tally.checks if c.kind.role is Role.SWITCHING}
        spare = _spare_starts(course, figures) if figures else {}
        for key in self._failures:
            if key[0] in switching:
                self._tighter[key] = max(self._tighter.get(key, 0), spare.get(key, 0)) + _STRICTER
            elif not key[1]:
                self._tighter[key] = _FEWER_HOURS * self._tighter.get(key, 1)


def _spare_starts(course: Course, figures: Figures) -> dict[Key, float]:
    """The share of its limit on starts that each link leaves unused on the search's days."""
    return {
        (check.limit, name): min(-excess / max(bound, 1), _MOST_SPARE)
        for check in course.bed.tally.for_length(1, figures.days)[1]
        if check.kind is MAX_STARTS
        for name, excess, bound in zip(check.ids, figures.breaches[check.limit].worst, check.bound)
    }


def _score(trial: Trial) -> float:
    return trial.score
