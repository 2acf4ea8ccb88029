"""Searches on the quick model, checks on the real one, and aims higher where the check fails."""

from __future__ import annotations

import math
import time
from collections.abc import Mapping, Sequence
from itertools import islice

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
from .guards import Guards
from .quick_model import SEARCH_STEP_S, quick_network, sample_days
from .race import Race, Trial
from .selection import Selection
from .starts import CAREFUL, MIDDLING, Rules, Starts
from .testbed import Testbed
from .units import Units

_SAMPLE_DAYS = 2
# Shares of the budget. Several chains climb, and the worse drop out; then the best is checked on
# the real network after each round. What is left at the end repairs what the last check found.
_CHAINS = ((4, 0.16), (2, 0.3))
_ROUNDS, _SIMPLIFIED_BY, _REPAIR = (0.45, 0.7, 0.88), 0.96, 0.04
# The days of a race's checkpoints, by how many simulated days each group can have at least.
_CHECKPOINTS = ((6000, (4, 10, 28)), (2500, (4, 14)), (0, (3, 7)))
# With many groups, one of them is likely to fail on other days, so the last stretch is longer.
_FOR_MANY_GROUPS = (250, (3, 7, 21))
_LAST_GUARDS = 2  # checks after the search, each with higher guards
_STRICTER = 0.1  # of a limit on starts, runs or rests, after each check that it fails
_MOST_SPARE = 0.5  # beyond this, the search's days say nothing of why a pump starts too often
_FAR_TOO_MANY_STARTS = 20  # in the days of one check
_AIM_HIGHER = 0.01  # of a bad breach, besides the breach itself
_FEWER_HOURS = 0.6  # of those allowed, after a check in which a limit is broken for longer


class RuleSearch:
    def __init__(self, problem: Problem, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self._rng = np.random.default_rng(problem.study.search.seed)
        self._today = over_weeks(problem)
        self._samples = sample_days(problem, self._today, _SAMPLE_DAYS, budget.cancelled)
        self.units = Units(problem, self._samples)
        self.selection = Selection(self.units, self._today, budget)
        self.selection.run_today()
        self._starts = Starts(self.units, self.selection.bed.tally, self.selection.today)
        self._guards = Guards(self.units)
        self._tighter: dict[Key, float] = {}
        self._failures: Mapping[Key, float] = {}  # of the last check: how much each must improve
        self._kept: set[str] = set()  # junctions that a check has shown to matter
        self._failed: set[Key] = set()  # in any check
        # The quick model's hydraulic step and rule step, and those to change to.
        self._steps_s = [(SEARCH_STEP_S, self.units.rule_step_s), (600, RULE_STEP_S)]
        self._checkpoints: Sequence[int] = ()
        self._race: Race | None = None
        self._best = self._starts.as_today()

    def close(self) -> None:
        self.selection.bed.close()
        if self._race:
            self._race.bed.close()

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
        for rules in (starts.styles[CAREFUL], starts.as_today(), starts.safest()):
            if is_in_time() and all(found.is_worse_than_today for found in selection.finalists):
                selection.check(rules)
        self._best = min(selection.finalists).rules if selection.finalists else self._best
        return selection.bed.finished(self._best)

    def repaired(self, failures: Mapping[Key, float]) -> Rules:
        """Other rules, after the last ones were worse than today on still other days."""
        self._note(failures)
        race = self._new_race(self._best)
        climb = Climb(race, self._budget, self._rng, self._starts)
        self._best = climb.improved(race.run([self._best])[0], 1).rules
        return self.selection.bed.finished(self._best)

    def _note(self, failures: Mapping[Key, float]) -> None:
        self._failures = failures
        self._guards.raise_for(failures)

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
        middling = self.selection.bed.finished(self._starts.styles[MIDDLING])
        ruled = writer_of(problem).written(freed(problem, self._today), middling)
        self._samples += sample_days(problem, ruled, 1, budget.cancelled)
        budget.kept_s += self.selection.seconds
        race = self._new_race(None)
        climb = Climb(race, budget, self._rng, self._starts)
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
        # Several chains pay only where each gets far.
        for count, until in _CHAINS if self._checkpoints == _CHECKPOINTS[0][1] else ():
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
        return race.run([best.rules])[0], Climb(race, budget, self._rng, self._starts)

    def _new_race(self, best: Rules | None) -> Race:
        """From the levels that the best rules settle at, so that the file's own are forgotten."""
        problem, old = self._problem, self._race
        if any(limit == MIN_LEVEL.name and name for limit, name in self._failures):
            # Low pressures and idle pumps are then only what follows from an empty tank.
            of_tanks = {c.limit for c in self.selection.bed.tally.checks if c.is_level}
            self._failures = {key: by for key, by in self._failures.items() if key[0] in of_tanks}
        missing = {name for _, name in self._failures if name in self._today.junctions} - self._kept
        self._kept |= missing
        # What fails again, or by far, is something that the long steps hide.
        is_hidden = any(
            key in self._failed or (key[0] == MAX_STARTS.name and by > _FAR_TOO_MANY_STARTS)
            for key, by in self._failures.items()
            if key[1] and key[1] not in missing
        )
        self._failed |= self._failures.keys()
        is_finer = is_hidden and len(self._steps_s) > 1
        self._steps_s = self._steps_s[is_finer:]
        if old and not missing and not is_finer:
            bed = old.bed
        else:
            network, junctions = quick_network(self.units, self._today, self._samples, self._kept)
            bed = Testbed(self.units, network, *self._steps_s[0], junctions)
            if old:
                old.bed.close()
        self._checkpoints = self._checkpoints or self._choose_checkpoints(bed)
        levels = {
            name: min(max(level, self.units.ranges[name].low), self.units.ranges[name].high)
            for name, level in zip(problem.layout.tank_ids, self.selection.usual_levels)
            if name in self.units.ranges
        }
        days = search_days(problem.study, self._checkpoints[-1], levels)
        race = self._race = Race(
            self.units, bed, days, self._checkpoints, self._budget, self._guards
        )
        today, safest = race.figures(None), race.figures(self._starts.safest())
        if best and self._failures:
            self._aim_higher(race, best)
        race.aim(today, safest, self._tighter)
        return race

    def _choose_checkpoints(self, bed: Testbed) -> Sequence[int]:
        study, budget = self._problem.study, self._budget
        days = 8 * budget.max_evaluations
        if budget.limit_s < math.inf:
            bed.runner(rules := self._starts.styles[MIDDLING])
            began = time.perf_counter()
            list(bed.run(rules, search_days(study, 3, {}), [3], 0, budget.cancelled))
            seconds = budget.seconds_left - budget.kept_s
            days = min(days, 4 * seconds / (time.perf_counter() - began))
        each = days / len(self.units.groups)
        choices = [*_CHECKPOINTS, *[_FOR_MANY_GROUPS] * (len(self.units.groups) >= MANY_GROUPS)]
        return max(choice for choice in choices if choice[0] <= max(each, 0))[1]

    def _aim_higher(self, race: Race, rules: Rules) -> None:
        figures = race.figures(rules)[-1]
        for check in race.bed.tally.daily_checks if figures else ():
            worst = figures.breaches[check.limit].worst if figures else ()
            for name, excess, scale in zip(check.ids, worst, check.scale):
                if (key := (check.limit, name)) in self._failures:
                    aim = excess - min(self._failures[key], 0.1 * scale) - _AIM_HIGHER * scale
                    self._tighter[key] = min(self._tighter.get(key, math.inf), aim)
        switching = {c.limit for c in race.bed.tally.checks if c.kind.role is Role.SWITCHING}
        spare = _spare_starts(race, figures) if figures else {}
        for key in self._failures:
            if key[0] in switching:
                self._tighter[key] = max(self._tighter.get(key, 0), spare.get(key, 0)) + _STRICTER
            elif not key[1]:
                self._tighter[key] = _FEWER_HOURS * self._tighter.get(key, 1)


def _spare_starts(race: Race, figures: Figures) -> dict[Key, float]:
    """The share of its limit on starts that each link leaves unused on the search's days."""
    return {
        (check.limit, name): min(-excess / max(bound, 1), _MOST_SPARE)
        for check in race.bed.tally.for_length(1, figures.days)[1]
        if check.kind is MAX_STARTS
        for name, excess, bound in zip(check.ids, figures.breaches[check.limit].worst, check.bound)
    }


def _score(trial: Trial) -> float:
    return trial.score
