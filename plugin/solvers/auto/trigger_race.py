"""Annealing on trigger levels in several chains, of which the worse drop out as it cools.

Cost changes in jumps as a trigger moves, so slopes are of no use here.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ...hydraulics.run import Run
from ...operation.evaluator import Evaluator
from ...operation.schedule import Candidate
from ..search import Search
from .anneal import tolerable_violation
from .draft import Draft, Drafts
from .moves import Moves
from .triggers import TriggerMoves

_CHAINS, _ALONE_FROM = 8, 0.7  # of the race's budget
_CLOSINGS = 2
_FIRST_HEAT, _LAST_HEAT = 0.007, 1e-4
_FIRST_PRICE, _LAST_PRICE = 1.0, 20.0


class _Trial(NamedTuple):
    draft: Draft
    run: Run
    objective: float  # 1 is about its size
    violation: float

    def merit(self, price: float) -> float:
        return self.objective + price * self.violation


class TriggerRace:
    def __init__(self, search: Search, drafts: Drafts, scale: float) -> None:
        self._search, self._drafts, self._scale = search, drafts, scale
        self._moves, self._level_moves = Moves(drafts, search.rng), TriggerMoves(drafts, search.rng)

    def run(self, starts: list[Draft], until: float) -> None:
        search, began = self._search, self._search.spent
        chains = self._tried([(draft, math.inf) for draft in starts])
        latest = chains
        for _ in range(_CLOSINGS):
            closed = [self._level_moves.closed(chain.draft, chain.run) for chain in latest]
            latest = self._tried([(draft, math.inf) for draft in closed])
            chains = chains + latest
        while search.spent < until:
            progress = (search.spent - began) / (until - began)
            heat = _FIRST_HEAT * (_LAST_HEAT / _FIRST_HEAT) ** progress
            price = _FIRST_PRICE * (_LAST_PRICE / _FIRST_PRICE) ** progress
            count = max(round(_CHAINS ** (1 - progress / _ALONE_FROM)), 1)
            ranked = sorted(chains, key=lambda chain: chain.merit(price))
            chains = self._stepped((ranked * count)[:count], heat, price)

    def _stepped(self, chains: list[_Trial], heat: float, price: float) -> list[_Trial]:
        rng = self._search.rng
        bars = [chain.merit(price) - heat * math.log(1 - rng.random()) for chain in chains]
        limits = [tolerable_violation(c.objective, bar, price) for c, bar in zip(chains, bars)]
        trials = self._tried([(self._moved(c), limit) for c, limit in zip(chains, limits)])
        # A cheap trial that breaks a limit has often just ended lower than it began.
        for k, (trial, bar) in enumerate(zip(trials, bars)):
            if trial.objective < bar < trial.merit(price) and not trial.run.fault:
                closed = self._level_moves.closed(trial.draft, trial.run)
                if (closed.shares != trial.draft.shares).any():
                    (trials[k],) = self._tried([(closed, limits[k])])
        return [t if t.merit(price) <= bar else c for t, c, bar in zip(trials, chains, bars)]

    def _moved(self, chain: _Trial) -> Draft:
        problem = self._search.problem
        timed, triggered = len(problem.timed), len(problem.decisions.triggered)
        if chain.run.fault or self._search.rng.random() * (timed + triggered) < timed:
            return self._moves.neighbour(chain.draft)
        return self._level_moves.neighbour(chain.draft, chain.run)

    def _tried(self, trials: list[tuple[Draft, float]]) -> list[_Trial]:
        """Each draft, with the violation that is worth finishing its run for.

        Only one that would be the best plan so far is run at the check step too.
        """
        search, problem = self._search, self._search.problem

        def simulate(
            evaluator: Evaluator, job: tuple[Candidate, float]
        ) -> tuple[Run, float, float]:
            run = evaluator.run(job[0], tolerable=job[1])
            return run, problem.objective_values(run)[0], problem.checker.violation(run)

        jobs = [(self._drafts.candidate(draft), tolerable) for draft, tolerable in trials]
        found = []
        for (draft, _), (candidate, tolerable), (run, objective, violation) in zip(
            trials, jobs, search.explore(simulate, jobs)
        ):
            if (violation, objective) < search.best[1].hard_rank:
                violation = search.evaluate([candidate], tolerable=tolerable)[0].violation
            found.append(_Trial(draft, run, objective / self._scale, violation))
        return found
