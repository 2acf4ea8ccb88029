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
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common.cancelling import Stop as Stop
from ..operation.evaluator import Evaluator
from ..operation.problem import Evaluation, Problem
from ..operation.schedule import Candidate
from .workers import Item, Result, Workers

_REPORT_EVERY_S = 0.2
_CACHE_SIZE, _CACHED_CHANGES = 20_000, 2_000_000  # plans, and changes in their timelines
_FINALISTS = 5
# HiGHS cannot be interrupted, and keeps Python's lock, so Cancel has to wait for it.
_LONGEST_PROGRAM_S = 1.5
# A search that may give up does so after this share of its budget, if for the second share it has
# come no nearer to the limits than this factor.
_GIVE_UP_FROM, _STALLED, _NEARER = 0.35, 0.2, 0.9


@dataclass(frozen=True)
class Progress:
    fraction: float
    evaluations: int
    objective: str
    best: float | None  # None until a feasible plan is found


class _Ended(threading.Event):
    """Set by Cancel or by the clock, so that either ends a simulation in its middle."""

    def __init__(self, should_stop: Callable[[], bool]) -> None:
        super().__init__()
        self._should_stop = should_stop

    def is_set(self) -> bool:
        return self._should_stop()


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
        self.untested: list[Candidate] = []  # promising, if the search ends before it can tell
        self.is_lenient = False  # its problem allows today's shortfall
        self.may_give_up = False  # once it has stalled outside the limits
        self._nearest = (math.inf, 0.0)  # a violation, and the budget spent when it was reached
        self._seconds, self._on_progress = seconds, on_progress
        self._began, self._reported = time.perf_counter(), -math.inf
        self._cache: dict[Candidate, Evaluation] = {}
        self._cached_changes = 0
        self._workers = Workers(
            problem, options.workers or os.cpu_count() or 1, _Ended(self._should_stop)
        )

    def close(self) -> None:
        self._workers.close()

    @property
    def elapsed_s(self) -> float:
        return time.perf_counter() - self._began

    @property
    def program_limit_s(self) -> float:
        """For one linear programme. None applies where the result has to repeat exactly."""
        left_s = max(self._seconds - self.elapsed_s, 0.01)
        return min(left_s, _LONGEST_PROGRAM_S) if left_s < math.inf else left_s

    @property
    def spent(self) -> float:
        """The share of the budget that is gone."""
        return min(max(self.evaluations / self.max_evaluations, self.elapsed_s / self._seconds), 1)

    @property
    def best(self) -> tuple[Candidate, Evaluation]:
        return self.finalists[-1]

    def checkpoint(self) -> None:
        """For long work between simulations."""
        if self._should_stop():
            raise Stop

    @contextmanager
    def stage(
        self, problem: Problem, seeds: Sequence[Candidate], until: float, weight: float = 1
    ) -> Iterator[Search]:
        """A search on a like problem, up to `until` of this one's budget. Its `Stop` ends there.

        Each of its evaluations counts as `weight` here.
        """
        before, seconds = self.evaluations, max(until * self._seconds - self.elapsed_s, 1e-3)

        def report(_: Progress | None = None) -> None:
            self.evaluations = before + weight * inner.evaluations
            self._report()

        inner = Search(problem, self.settings, seeds, seconds, report, self.cancelled)
        inner.max_evaluations = max((until * self.max_evaluations - before) / weight, 1e-3)
        with closing(inner), suppress(Stop):
            yield inner
        report()

    def concede(self, up_to: float) -> None:
        """Let a simpler plan take the place of the best, if its objective is below this."""
        candidate, evaluation = self.best
        objectives = (up_to, *evaluation.objectives[1:])
        self.finalists[-1] = (candidate, evaluation._replace(objectives=objectives))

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
        self._report()
        if cut_short or self._should_stop() or (self.may_give_up and self._has_stalled()):
            raise Stop

    def _has_stalled(self) -> bool:
        violation, since = self._nearest
        return violation > 0 and self.spent > max(_GIVE_UP_FROM, since + _STALLED)

    def _report(self) -> None:
        if self._on_progress and self.elapsed_s - self._reported >= _REPORT_EVERY_S:
            self._reported = self.elapsed_s
            best = self.history[-1][2] if self.history else None
            objective = self.problem.objectives[0]
            self._on_progress(Progress(self.spent, int(self.evaluations), objective, best))

    def _consider(self, candidate: Candidate, evaluation: Evaluation) -> None:
        if self.finalists and evaluation.hard_rank >= self.best[1].hard_rank:
            return
        self.finalists = [*self.finalists[1 - _FINALISTS :], (candidate, evaluation)]
        if evaluation.violation < _NEARER * self._nearest[0]:
            self._nearest = (evaluation.violation, self.spent)
        if evaluation.feasible:
            sign = self.problem.signs[0]
            while self.history and sign * self.history[-1][2] < evaluation.objective:
                self.history.pop()  # conceded
            value = sign * evaluation.objective
            self.history.append((int(self.evaluations), round(self.elapsed_s, 3), value))
