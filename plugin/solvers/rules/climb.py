"""Improves rules by small random changes, and then makes them simpler."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...operation.rules.set_points import LinkRule, Period, tidied
from .budget import Budget
from .course import Trial
from .crew import MOST_AT_ONCE
from .race import Race
from .ranges import Range, coarser_steps
from .starts import Rules

_SHORT_RUNS = 2  # side by side, before their gains are confirmed
# With this many groups, one run tries a change in several of them at once.
MANY_GROUPS = 5
# A change may cost about this share of one group's cost and still be taken, at first.
_FIRST_TEMPERATURE = 0.003
_PRICE_OF_SIMPLICITY = 0.002  # of today's cost, for all simplifications together

# Changes one group's rules. It is told each link's share of time on, and the budget spent.
Move = Callable[[Rules, int, np.ndarray, float], Rules]


class Climb:
    def __init__(self, race: Race, budget: Budget, rng: np.random.Generator, move: Move) -> None:
        self._race, self._budget, self._rng, self._move = race, budget, rng, move
        self._groups, self._neighbours = race.units.groups, race.units.neighbours()

    def best_of_each_group(self, trials: Sequence[Trial]) -> Rules:
        whole = [trial for trial in trials if len(trial.by_group) == len(trials[0].by_group)]
        rules = trials[0].rules
        for number in range(len(self._groups)) if trials[0].by_group else ():
            best = min(whole, key=lambda trial: trial.by_group[-1][number])
            rules = self._with(rules, number, best.rules)
        return rules

    def improved(self, start: Trial, until: float, patience: float = math.inf) -> Trial:
        """`until` is a share of the budget. It also ends after `patience` evaluations in vain."""
        best = current = start
        last = self._budget.evaluations + patience
        while self._budget.spent < until and self._budget.evaluations < last:
            is_many = len(self._groups) >= MANY_GROUPS and current.by_group
            candidates = self._screened(current) if is_many else self._single(current, MOST_AT_ONCE)
            trials = self._race.run(candidates, current) if candidates else []
            found = min(trials, key=lambda trial: trial.score, default=current)
            heat = _FIRST_TEMPERATURE * (1 - self._budget.spent) ** 2 / len(self._groups)
            if found.score <= current.score + heat * self._rng.exponential():
                current = found
            if current.score < best.score:
                best, last = current, self._budget.evaluations + patience
                if best.days and not best.penalties.any():
                    self._budget.note_best(best.objective)
        return best

    def simplified(self, start: Trial, until: float) -> Trial:
        """With fewer periods and rounder levels, where that costs next to nothing."""
        best, ranges = start, self._race.units.ranges
        each = _PRICE_OF_SIMPLICITY / len(start.rules)
        for place in np.argsort(self._running(start), kind="stable").tolist():
            bar = best.score + each
            for simpler in (_with_fewer_parts, _with_rounder_levels):
                span = ranges.get(best.rules[place].governor)
                waiting = list(simpler(best.rules[place], span))
                while waiting and self._budget.spent < until:
                    tried = [
                        (*best.rules[:place], r, *best.rules[place + 1 :]) for r in waiting[:2]
                    ]
                    trials = self._race.run([r for r in tried if r != best.rules], best, ties=True)
                    del waiting[:2]
                    if taken := next((trial for trial in trials if trial.score <= bar), None):
                        best, done = taken, simpler is _with_rounder_levels
                        waiting = [] if done else list(simpler(best.rules[place], span))
        return best

    def _single(self, current: Trial, count: int) -> list[Rules]:
        groups = self._rng.choice(len(self._groups), count, p=self._weights(current))
        running = self._running(current)
        return [self._move(current.rules, group, running, self._budget.spent) for group in groups]

    def _screened(self, current: Trial) -> list[Rules]:
        """Tries many changes in one short run, and keeps those that paid in their own group."""
        weights, running = self._weights(current), self._running(current)
        tried = []
        for _ in range(_SHORT_RUNS):
            rules, groups = current.rules, self._apart(weights)
            for group in groups:
                rules = self._move(rules, group, running, self._budget.spent)
            tried.append((rules, groups))
        trials = self._race.run([rules for rules, _ in tried], first_only=True)
        gains = []
        for trial, (_, groups) in zip(trials, tried):
            if trial.by_group:
                gain = current.by_group[0] - trial.by_group[0]
                for group in groups:
                    # What happened next door counts too, where only this change can be the cause.
                    others = (self._neighbours[other] for other in groups if other != group)
                    paid = gain[[group, *self._neighbours[group].difference(*others)]].sum()
                    gains += [(paid, group, trial.rules)] * bool(paid > 0)
        gains.sort(key=lambda found: found[0])
        together = current.rules
        for _, group, rules in gains:
            together = self._with(together, group, rules)
        alone = [self._with(current.rules, group, rules) for _, group, rules in gains[:-3:-1]]
        found = [rules for rules in dict.fromkeys([together, *alone]) if rules != current.rules][:2]
        # A breach on a later day does not show in the short run. And no worker need stand idle.
        return found + self._single(current, int(len(found) == 1 or current.penalties.any()))

    def _apart(self, weights: np.ndarray) -> list[int]:
        """As many groups as can be changed at once with no two of them neighbours."""
        chosen: list[int] = []
        for group in self._rng.choice(len(weights), len(weights), False, weights).tolist():
            if self._neighbours[group].isdisjoint(chosen):
                chosen.append(group)
        return chosen

    def _with(self, rules: Rules, group: int, other: Rules) -> Rules:
        places = self._groups[group]
        return tuple(other[p] if p in places else rule for p, rule in enumerate(rules))

    def _weights(self, current: Trial) -> np.ndarray:
        """Groups that cost much, or that break a limit, are changed most often."""
        weights = np.full(len(self._groups), 0.2 / len(self._groups))
        if current.by_group:
            costs = np.sqrt(abs(current.by_group[-1] - current.penalties)) + 1e-9
            weights += costs / costs.sum() + current.penalties / (current.penalties.sum() + 0.01)
        return weights / weights.sum()

    def _running(self, current: Trial) -> np.ndarray:
        return np.ones(len(current.rules)) if current.running is None else current.running


def _with_fewer_parts(rule: LinkRule, span: Range | None) -> Iterator[LinkRule]:
    if len(rule.periods) > 1:
        lowest = min(rule.periods, key=lambda period: (period.start_at or 0, period.value))
        one = tidied([lowest])
        yield replace(rule, periods=one, weekend=one if rule.weekend else ())
    if rule.weekend and rule.weekend != rule.periods:
        yield replace(rule, weekend=rule.periods)
    for kind in ("periods", "weekend"):
        periods: tuple[Period, ...] = getattr(rule, kind)
        for dropped in periods if len(periods) > 1 else ():
            fewer = tidied([period for period in periods if period is not dropped])
            yield replace(rule, **{kind: fewer})  # type: ignore[arg-type]


def _with_rounder_levels(rule: LinkRule, span: Range | None) -> Iterator[LinkRule]:
    for step in coarser_steps(span.step) if span else ():
        periods, weekend = (
            tidied([_rounded(period, span, step) for period in each]) if each else ()
            for each in (rule.periods, rule.weekend)
        )
        yield replace(rule, periods=periods, weekend=weekend)


def _rounded(period: Period, span: Range | None, step: float) -> Period:
    if span is None or period.start_at is None or period.stop_at is None:
        return period
    start, stop = (span.rounded(level, step) for level in (period.start_at, period.stop_at))
    return (
        replace(period, start_at=start, stop_at=stop) if abs(stop - start) >= span.gap else period
    )
