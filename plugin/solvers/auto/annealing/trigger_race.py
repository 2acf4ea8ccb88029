"""Annealing on trigger levels in several chains, of which the worse drop out as it cools.

Cost changes in jumps as a trigger moves, so sensitivities are of no use here.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ....hydraulics.run import Run
from ....operation.evaluator import Evaluator
from ....operation.schedule import Candidate
from ...search import Search
from ..encoded.moves import Moves
from ..encoded.solution import EncodedSolution, SolutionCodec
from .anneal import tolerable_violation
from .triggers import TriggerMoves

# The chains at first, and the share of the race's budget by which one is left.
_CHAINS, _ALONE_FROM = 8, 0.7
# Times that each start is run again from the levels at which its day ended.
_CLOSINGS = 2
# The temperature, as a share of the objective, falls from the first to the last.
_FIRST_HEAT, _LAST_HEAT = 0.007, 1e-4
# The price of a violation of 1, in objectives, rises from the first to the last.
_FIRST_PRICE, _LAST_PRICE = 1.0, 20.0


class _Trial(NamedTuple):
    solution: EncodedSolution
    run: Run
    objective: float  # 1 is about its size
    violation: float

    def merit(self, price: float) -> float:
        return self.objective + price * self.violation


class TriggerRace:
    def __init__(self, search: Search, codec: SolutionCodec, scale: float) -> None:
        self._search, self._codec, self._scale = search, codec, scale
        self._moves, self._level_moves = Moves(codec, search.rng), TriggerMoves(codec, search.rng)

    def run(self, starts: list[EncodedSolution], until: float) -> None:
        search, began = self._search, self._search.spent
        chains = self._tried([(solution, math.inf) for solution in starts])
        latest = chains
        for _ in range(_CLOSINGS):
            closed = [self._level_moves.closed(chain.solution, chain.run) for chain in latest]
            latest = self._tried([(solution, math.inf) for solution in closed])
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
                closed = self._level_moves.closed(trial.solution, trial.run)
                if (closed.shares != trial.solution.shares).any():
                    (trials[k],) = self._tried([(closed, limits[k])])
        return [t if t.merit(price) <= bar else c for t, c, bar in zip(trials, chains, bars)]

    def _moved(self, chain: _Trial) -> EncodedSolution:
        problem = self._search.problem
        timed, triggered = len(problem.timed), len(problem.decisions.triggered)
        if chain.run.fault or self._search.rng.random() * (timed + triggered) < timed:
            return self._moves.neighbour(chain.solution)
        return self._level_moves.neighbour(chain.solution, chain.run)

    def _tried(self, trials: list[tuple[EncodedSolution, float]]) -> list[_Trial]:
        """Each solution, with the violation that is worth finishing its run for.

        Only one that would be the best plan so far is run at the check step too.
        """
        search, problem = self._search, self._search.problem

        def simulate(
            evaluator: Evaluator, job: tuple[Candidate, float]
        ) -> tuple[Run, float, float]:
            run = evaluator.run(job[0], tolerable=job[1])
            return run, problem.objective_values(run)[0], problem.checker.violation(run)

        jobs = [(self._codec.candidate(solution), tolerable) for solution, tolerable in trials]
        found = []
        for (solution, _), (candidate, tolerable), (run, objective, violation) in zip(
            trials, jobs, search.explore(simulate, jobs)
        ):
            if (violation, objective) < search.best[1].hard_rank:
                violation = search.evaluate([candidate], tolerable=tolerable)[0].violation
            found.append(_Trial(solution, run, objective / self._scale, violation))
        return found
