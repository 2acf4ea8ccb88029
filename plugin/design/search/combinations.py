"""The search over pumps and tanks. Each combination gets quick pipe sizes; the best get more."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

import numpy as np

from ...solvers.search import Stop
from ..equipment import Equipment
from ..evaluator import Evaluator
from ..problem import DesignProblem
from ..result import Work
from .budget import Budget
from .strategy import PipeSearch

_FINALISTS, _MOST_COMBINATIONS = 4, 2000
_WITHIN_REACH = 0.05  # of the leader's cost; more search may gain so much on a quick design
_SETTING_UP_EVALUATIONS = 5

Combination = tuple[int, ...]
Score = tuple[float, float, float]  # missing storage, violation and cost


class Candidate(NamedTuple):
    works: tuple[Work, ...]
    holds: bool
    total_cost: float
    energy_cost: float  # an estimate


class CombinationSearch:
    def __init__(
        self,
        problem: DesignProblem,
        budget: Budget,
        rng: np.random.Generator,
        earlier: CombinationSearch | None = None,
    ) -> None:
        """It goes on from the best design of an `earlier` search, for a milder problem."""
        self.problem, self._budget, self._rng = problem, budget, rng
        self._equipment = Equipment(problem)
        self._scores: dict[Combination, Score] = {}
        self._open: dict[Combination, PipeSearch] = {}
        self._count = math.prod(self._equipment.counts)
        self._is_scanned = self._count == 1
        first: Combination = earlier._ranked()[0] if earlier else (0,) * len(self._equipment.counts)
        self._try(first, 0.4 if earlier else 0.7, earlier.leader.works if earlier else None)

    def close(self) -> None:
        for search in self._open.values():
            search.evaluator.close()

    @property
    def was_short(self) -> bool:
        """Whether it has not yet had one look at the sizes, the pumps and the tanks."""
        is_seen = self._is_scanned or len(self._scores) >= sum(self._equipment.counts)
        return not is_seen or not self.leader.is_started

    @property
    def leader(self) -> PipeSearch:
        return self._open[self._ranked()[0]]

    def candidates(self) -> list[Candidate]:
        """The best first, each with other pumps or tanks."""
        return [
            Candidate(search.works, self._score(each)[:2] == (0, 0), state.value, state.energy_cost)
            for each in self._ranked()
            for search in [self._open[each]]
            for state in [search.state]
        ]

    def run(self) -> None:
        """Uses what is left of the budget, unless the best design is proven."""
        if not self._is_scanned:
            with self._budget.share(0.7):
                for combination in self._untried():
                    self._budget.spend(_SETTING_UP_EVALUATIONS)
                    share = max(1 / (self._count - len(self._scores)), 0.25)
                    self._try(combination, share, self.leader.works)
                self._is_scanned = True
        best = self._score(self._ranked()[0])
        rivals = [
            self._open[each]
            for each in self._ranked()
            if not self._open[each].is_proven and not self._is_beaten(each, best)
        ]
        near = [search for search in rivals if search.state.value < best[2] * (1 + _WITHIN_REACH)]
        contenders = rivals if self.leader.is_proven or best[1] else near
        if len(contenders) > 1 or self.leader.is_proven:
            with self._budget.share(1.0 if self.leader.is_proven else 0.5):
                for place, search in enumerate(contenders):
                    with self._budget.share(1 / (len(contenders) - place)):
                        self._run(search)
        with suppress(Stop):
            self._run(self.leader)

    def _run(self, search: PipeSearch) -> None:
        if self.problem.study.search.method == "sce":
            search.run_sce()
        else:
            search.run()

    def _untried(self) -> Iterator[Combination]:
        """One change at a time to the best so far, and then all the rest."""
        counts, last = self._equipment.counts, None
        if len(self._scores) == 1 and self.leader.score[0]:
            yield tuple(count - 1 for count in counts)  # the likeliest to hold
        while (leader := self._ranked()[0]) != last:
            last = leader
            for place, count in enumerate(counts):
                for number in range(count):
                    leader = self._ranked()[0]
                    changed = (*leader[:place], number, *leader[place + 1 :])
                    yield from [changed] * (changed not in self._scores)
        if self._count <= _MOST_COMBINATIONS:
            yield from (each for each in product(*map(range, counts)) if each not in self._scores)

    def _try(self, combination: Combination, share: float, lent: Sequence[Work] | None) -> None:
        """The pipes that are `lent` make even the briefest search a fair trial."""
        works, missing_m3 = self._equipment.works(combination)
        best = self._score(self._ranked()[0]) if self._open else (math.inf,) * 3
        self._scores[combination] = (missing_m3, math.inf, sum(work.cost for work in works))
        if (missing_m3, 0, self._scores[combination][2]) > best:
            return
        search = PipeSearch(Evaluator(self.problem, works), self._budget, self._rng)
        self._open[combination] = search
        if lent is not None:
            search.consider(search.evaluator.table.choice_for(lent, or_largest=True))
        if self.problem.study.search.method != "sce" and not self._is_beaten(combination, best):
            with self._budget.share(share):
                search.start()
        for each in self._ranked()[_FINALISTS:]:
            self._open.pop(each).evaluator.close()

    def _is_beaten(self, combination: Combination, best: Score) -> bool:
        """Whatever its pipes."""
        least = self._open[combination].evaluator.least_cost
        return (self._scores[combination][0], 0, least) > best

    def _score(self, combination: Combination) -> Score:
        violation, cost = self._open[combination].score
        # A millimetre less of a breach is worth nothing.
        return self._scores[combination][0], math.ceil(violation * 100) / 100, cost

    def _ranked(self) -> list[Combination]:
        return sorted(self._open, key=self._score)
