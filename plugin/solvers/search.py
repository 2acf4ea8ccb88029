"""What every method is given: the problem, a seeded generator, and a budget of evaluations.

A method is a function of a Search. It asks for evaluations until the Search raises `Stop`, or
returns when it has nothing left to try. Progress, cancelling, threads and keeping the best plan
are done here. A method that takes its randomness from `rng` and its pace from `spent` gives the
same plan for the same seed and evaluation budget, with any number of workers.
"""

from __future__ import annotations

import functools
import math
import os
import threading
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..operation.evaluator import Evaluator
from ..operation.problem import Evaluation, Problem
from ..operation.schedule import Candidate
from .workers import Item, Result, Workers

_REPORT_EVERY_S = 0.2
_CACHE_SIZE, _CACHED_CHANGES = 20_000, 2_000_000  # plans, and changes in their timelines
_FINALISTS = 5


class Stop(Exception):
    """The budget is used up, or the user cancelled."""


@dataclass(frozen=True)
class Progress:
    fraction: float
    evaluations: int
    objective: str
    best: float | None  # None until a feasible plan is found


class Search:
    def __init__(
        self,
        problem: Problem,
        settings: Mapping[str, float] | None = None,
        seeds: Sequence[Candidate] = (),
        seconds: float = math.inf,
        on_progress: Callable[[Progress], None] | None = None,
        cancelled: threading.Event | None = None,
    ) -> None:
        options = problem.study.search
        self.problem, self.settings, self.seeds = problem, dict(settings or {}), list(seeds)
        self.rng = np.random.default_rng(options.seed)
        self.cancelled = cancelled or threading.Event()
        self.evaluations = 0.0  # a part of the horizon counts as that part of an evaluation
        self.max_evaluations = options.max_evaluations or math.inf
        # The last few candidates to have been the best by the hard limits, the best of all last.
        self.finalists: list[tuple[Candidate, Evaluation]] = []
        self.history: list[tuple[int, float, float]] = []
        self.notices: list[str] = []
        self.front: list[Candidate] = []  # kept up to date by a method that finds one
        self._seconds, self._on_progress = seconds, on_progress
        self._began, self._reported = time.perf_counter(), -math.inf
        self._cache: dict[Candidate, Evaluation] = {}
        self._cached_changes = 0
        self._workers = Workers(problem, options.workers or os.cpu_count() or 1, self.cancelled)

    def close(self) -> None:
        self._workers.close()

    @property
    def elapsed_s(self) -> float:
        return time.perf_counter() - self._began

    @property
    def seconds_left(self) -> float:
        return max(self._seconds - self.elapsed_s, 0.01)

    @property
    def spent(self) -> float:
        """The share of the budget that is gone."""
        return min(max(self.evaluations / self.max_evaluations, self.elapsed_s / self._seconds), 1)

    @property
    def best(self) -> tuple[Candidate, Evaluation]:
        return self.finalists[-1]

    def evaluate(
        self, candidates: Sequence[Candidate], bar: float = math.inf, tolerable: float = math.inf
    ) -> list[Evaluation]:
        """Score candidates on every limit. A repeated one is not simulated, but counts.

        One with an objective above `bar`, or a violation above `tolerable`, may be given up.
        """
        allowed = candidates[: self._affordable(len(candidates), 1)]
        known = {c: self._cache[c] for c in allowed if c in self._cache}
        fresh = [candidate for candidate in dict.fromkeys(allowed) if candidate not in known]
        evaluate = functools.partial(Evaluator.evaluate, bar=bar, tolerable=tolerable)
        known.update(zip(fresh, self._workers.map(evaluate, fresh, self._should_stop)))
        self._cached_changes += sum(len(line) for plan in fresh for line in plan.timelines)
        if len(self._cache) > _CACHE_SIZE or self._cached_changes > _CACHED_CHANGES:
            self._cache.clear()
            self._cached_changes = 0
        self._cache.update(item for item in known.items() if item[1].violation < math.inf)
        results = []
        for candidate in allowed:
            if candidate in known:
                self.evaluations += 1
                results.append(known[candidate])
                self._consider(candidate, known[candidate])
        self._stop_if(len(results) < len(candidates))
        return results

    def explore(
        self,
        job: Callable[[Evaluator, Item], Result],
        items: Sequence[Item],
        evaluations_each: float = 1,
        below_overflow: frozenset[str] | None = None,
    ) -> list[Result]:
        """Simulate to learn, within the budget. Only `evaluate` can make a plan the best."""
        allowed = items[: self._affordable(len(items), evaluations_each)]
        results = self._workers.map(job, allowed, self._should_stop, below_overflow)
        self.evaluations += evaluations_each * len(results)
        self._stop_if(len(results) < len(items))
        return results

    def _affordable(self, wanted: int, evaluations_each: float) -> int:
        return int(min(wanted, (self.max_evaluations - self.evaluations) / evaluations_each + 1e-9))

    def _should_stop(self) -> bool:
        return self.cancelled.is_set() or self.elapsed_s >= self._seconds

    def _stop_if(self, cut_short: bool) -> None:
        if self._on_progress and self.elapsed_s - self._reported >= _REPORT_EVERY_S:
            self._reported = self.elapsed_s
            best = self.history[-1][2] if self.history else None
            objective = self.problem.objectives[0]
            self._on_progress(Progress(self.spent, int(self.evaluations), objective, best))
        if cut_short or self._should_stop():
            raise Stop

    def _consider(self, candidate: Candidate, evaluation: Evaluation) -> None:
        if self.finalists and evaluation.hard_rank >= self.best[1].hard_rank:
            return
        self.finalists = [*self.finalists[1 - _FINALISTS :], (candidate, evaluation)]
        if evaluation.feasible:
            value = self.problem.signs[0] * evaluation.objective
            self.history.append((int(self.evaluations), round(self.elapsed_s, 3), value))
