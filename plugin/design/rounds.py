"""Rounds of searching and operating. A design that fails makes the next round stricter."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np

from ..locale.translation import tr
from .problem import DesignProblem
from .remedies import stricter
from .result import Breach, Design, Work
from .review import reviewed
from .search.budget import Budget
from .search.combinations import CombinationSearch
from .trial_runs import TrialRuns

_ROUNDS = (0.35, 0.4, 0.5, 0.6, 1.0)  # each takes this share of what is left
_DOOMED = ("refill", "unbalanced")  # a run would only list their consequences
_HALVINGS = 3
_ESTIMATE_ERROR = 0.25  # of the energy cost


def searched(
    problem: DesignProblem,
    before: Sequence[Breach],
    runs: TrialRuns,
    budget: Budget,
    rng: np.random.Generator,
) -> tuple[DesignProblem, Design]:
    """The best design, and the problem with the remedies that led to it."""
    with closing(_Rounds(problem, before, runs, budget, rng)) as rounds:
        if problem.runs_for_days:
            problem, design = rounds.best()
        else:
            rounds.search.run()
            design = reviewed(problem, rounds.search.leader.works)
        if rounds.search.was_short and not rounds.had_time:
            notice = tr("The search was too short to be trusted. A longer one may cost far less.")
            design = replace(design, notices=(notice, *design.notices))
    return problem, design


def rank(design: Design) -> tuple[bool, bool, int, bool, float]:
    """Lower is better. A design that was never run must not hide the failure of one that was."""
    return (
        any(not breach.in_operation for breach in design.breaches),
        not design.was_run,
        len(design.breaches),
        design.energy_basis == "estimate",
        design.total_cost,
    )


def is_worth_running(design: Design, before: Sequence[Breach]) -> bool:
    """It holds in the loading cases, but for limits that are broken today too."""
    old = {(breach.limit, breach.element) for breach in before}
    return all(b.limit not in _DOOMED and (b.limit, b.element) in old for b in design.breaches)


class _Rounds:
    def __init__(
        self,
        problem: DesignProblem,
        before: Sequence[Breach],
        runs: TrialRuns,
        budget: Budget,
        rng: np.random.Generator,
    ) -> None:
        self._before, self._runs, self._budget, self._rng = before, runs, budget, rng
        self._is_priced = problem.prices.are_given
        self._tried: list[tuple[DesignProblem, Design]] = []
        self.had_time = self._has_backed_off = False
        self.search = CombinationSearch(problem, budget, rng)

    def close(self) -> None:
        self.search.close()

    def best(self) -> tuple[DesignProblem, Design]:
        budget = self._budget
        for share in _ROUNDS:
            with budget.share(share * (0.5 if self._is_priced else 0.7)):
                self.search.run()
            design = self._run(self._next(share), share)
            self.had_time |= not self.search.was_short
            if budget.is_spent:
                break
            if not design or not _fails(design):
                continue
            if _fails(self._leader()[1]) and not self._has_backed_off:
                self._back_off(design)
            best = self._leader()[1]
            if not budget.is_spent and (_fails(best) or design.total_cost < best.total_cost):
                self._tighten(design)
        problem, design = self._leader()
        failed = [d for _, d in self._tried if _fails(d) and d.capital_cost < design.capital_cost]
        if failed and not _fails(design):
            breach = next(each for each in failed[0].breaches if each.in_operation)
            message = tr(
                "A cheaper design held in the loading cases, but failed in operation. {breach}"
            )
            design = replace(
                design, notices=(*design.notices, message.format(breach=breach.message))
            )
        return problem, design

    def _leader(self) -> tuple[DesignProblem, Design]:
        return min(self._tried, key=lambda each: rank(each[1]))

    def _run(self, works: tuple[Work, ...] | None, share: float) -> Design | None:
        if works is None:
            return None
        problem = self.search.problem
        design = reviewed(problem, works)
        if is_worth_running(design, self._before):
            design = self._runs.run(design, share)
        self._tried.append((problem, design))
        return design

    def _back_off(self, failed: Design) -> None:
        """The drawn sizes often work with the model's controls. Sizes on the way may too."""
        self._has_backed_off = True
        low, high, seen = 0.0, 1.0, {failed.works: False}
        for step in range(_HALVINGS + 1):
            share = (low + high) / 2 if step else 1.0
            works = self.search.leader.works_towards_drawn(share)
            if works not in seen:
                design = None if self._budget.is_spent else self._run(works, 0)
                seen[works] = design is not None and design.was_run and not _fails(design)
            if not seen[works] and not step:
                return
            low, high = (low, share) if seen[works] else (share, high)

    def _tighten(self, failed: Design) -> None:
        old = self.search
        if (remedies := stricter(old.problem, failed)) != old.problem.remedies:
            problem = replace(old.problem, remedies=remedies)
            self.search = CombinationSearch(problem, self._budget, self._rng, old)
            old.close()

    def _next(self, share: float) -> tuple[Work, ...] | None:
        """The search's leader, or other pumps and tanks whose real bill could be the lowest."""
        candidates = self.search.candidates()
        leader, run = candidates[0], [d.works for _, d in self._tried if d.was_run]
        if not run:
            return leader.works
        best = self._leader()[1]
        fresh = [c for c in candidates if c.works not in run and (c.holds or c is leader)]
        if not _fails(best):
            reach = leader.total_cost + _ESTIMATE_ERROR * leader.energy_cost
            fresh = [each for each in fresh if each.total_cost <= reach]
        known = [_equipment(works) for works in run]
        can_search = self._is_priced and self._runs.can_search(share)
        if can_search and share < 1:
            fresh.sort(key=lambda each: _equipment(each.works) in known)
        elif not _fails(best):  # another's bill could not be compared fairly
            fresh = [each for each in fresh if each is leader]
        if fresh:
            return fresh[0].works
        return best.works if can_search else None  # to search again for its rules


def _fails(design: Design) -> bool:
    return any(breach.in_operation for breach in design.breaches)


def _equipment(works: Sequence[Work]) -> list[Work]:
    return [work for work in works if work.kind != "pipe"]
