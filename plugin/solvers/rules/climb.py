"""Improves rules by small random changes, and then makes them simpler."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...operation.rules.set_points import LinkRule, Period, tidied
from .budget import Budget
from .moves import Moves
from .race import Race, Trial
from .ranges import Range, coarser_steps
from .starts import Rules, Starts

_BATCH = 2  # fixed, so that the result does not depend on the number of workers
# With this many groups, one run tries a change in several of them at once.
MANY_GROUPS, _SHARE_AT_ONCE = 5, 0.35
# A change may cost about this share of one group's cost and still be taken, at first.
_FIRST_TEMPERATURE = 0.003
_PRICE_OF_SIMPLICITY = 0.002  # of today's cost, for all simplifications together


class Climb:
    def __init__(
        self, race: Race, budget: Budget, rng: np.random.Generator, starts: Starts
    ) -> None:
        self._race, self._budget, self._rng = race, budget, rng
        self._groups, self._moves = race.units.groups, Moves(race.units, rng, starts)

    def best_of_each_group(self, trials: Sequence[Trial]) -> Rules:
        whole = [trial for trial in trials if len(trial.by_group) == len(trials[0].by_group)]
        rules = trials[0].rules
        for number in range(len(self._groups)) if trials[0].by_group else ():
            best = min(whole, key=lambda trial: trial.by_group[-1][number])
            rules = self._with(rules, number, best.rules)
        return rules

    def improved(self, start: Trial, until: float) -> Trial:
        """`until` is a share of the budget."""
        best = current = start
        while self._budget.spent < until:
            is_many = len(self._groups) >= MANY_GROUPS and current.by_group
            candidates = self._screened(current) if is_many else self._single(current, _BATCH)
            trials = self._race.run(candidates, current) if candidates else []
            found = min(trials, key=lambda trial: trial.score, default=current)
            heat = _FIRST_TEMPERATURE * (1 - self._budget.spent) ** 2 / len(self._groups)
            if found.score <= current.score + heat * self._rng.exponential():
                current = found
            if current.score < best.score:
                best = current
                if best.figures and not best.penalties.any():
                    self._budget.note_best(best.figures.objective)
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
                    rules = (*best.rules[:place], waiting.pop(0), *best.rules[place + 1 :])
                    if rules != best.rules:
                        (trial,) = self._race.run([rules], best)
                        if trial.score <= bar:
                            best = trial
                            done = simpler is _with_rounder_levels
                            waiting = [] if done else list(simpler(best.rules[place], span))
        return best

    def _single(self, current: Trial, count: int) -> list[Rules]:
        groups = self._rng.choice(len(self._groups), count, p=self._weights(current))
        running = self._running(current)
        return [
            self._moves.moved(current.rules, group, running, self._budget.spent) for group in groups
        ]

    def _screened(self, current: Trial) -> list[Rules]:
        """Tries many changes in one short run, and keeps those that paid in their own group."""
        weights, running = self._weights(current), self._running(current)
        at_once, tried = round(_SHARE_AT_ONCE * len(self._groups)), []
        for _ in range(_BATCH):
            rules = current.rules
            groups = self._rng.choice(len(self._groups), at_once, replace=False, p=weights)
            for group in groups:
                rules = self._moves.moved(rules, group, running, self._budget.spent)
            tried.append((rules, groups.tolist()))
        trials = self._race.run([rules for rules, _ in tried], first_only=True)
        gains = []
        for trial, (_, groups) in zip(trials, tried):
            if trial.by_group:
                gain = current.by_group[0] - trial.by_group[0]
                gains += [(gain[g], g, trial.rules) for g in groups if gain[g] > 0]
        gains.sort(key=lambda found: found[0])
        together = current.rules
        for _, group, rules in gains:
            together = self._with(together, group, rules)
        alone = [self._with(current.rules, group, rules) for _, group, rules in gains[-1:]]
        # A breach on a later day does not show in the short run.
        alone += self._single(current, 1) if current.penalties.any() else []
        return [rules for rules in dict.fromkeys([together, *alone]) if rules != current.rules]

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
        units = self._race.units.units
        if current.figures is None:
            return np.ones(len(units))
        run = current.figures.switching
        shares = dict(zip(run.layout.pump_ids, run.hours @ run.pump_on / run.hours.sum()))
        return np.array([shares.get(unit.link, 0.5) for unit in units])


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
