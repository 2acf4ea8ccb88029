"""Spreads simulations over threads, each with its own open EPANET project."""

from __future__ import annotations

import threading
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import count, takewhile
from typing import Callable, TypeVar

from ..operation.evaluator import Evaluator
from ..operation.problem import Problem

Item = TypeVar("Item")
Result = TypeVar("Result")

# Threads and a single thread each get this long before the faster is kept.
_TRIAL_S = 0.15


class Workers:
    def __init__(self, problem: Problem, size: int, cancelled: threading.Event) -> None:
        self._problem, self._size, self._cancelled = problem, size, cancelled
        self._evaluators: dict[tuple[int, bool], Evaluator] = {}
        self._threads = ThreadPoolExecutor(max(size - 1, 1), "pump-planner")
        # Seconds and steps simulated, alone and with threads. On a small network the threads
        # spend more time queueing for the GIL than they save.
        self._spent_s, self._steps = [0.0, 0.0], [0, 0]

    def close(self) -> None:
        self._threads.shutdown()
        for evaluator in self._evaluators.values():
            evaluator.close()

    def map(
        self,
        job: Callable[[Evaluator, Item], Result],
        items: Sequence[Item],
        should_stop: Callable[[], bool],
        below_overflow: frozenset[str] | None = None,
    ) -> list[Result]:
        """The results in order; fewer than the items if told to stop."""
        results: dict[int, Result] = {}
        places = count()

        def work(evaluator: Evaluator) -> int:
            before = evaluator.simulation.steps_solved
            while not should_stop() and (place := next(places)) < len(items):
                result = job(evaluator, items[place])
                if not should_stop():  # else its run may have been cut short
                    results[place] = result
            return evaluator.simulation.steps_solved - before

        size = min(self._size, len(items))
        threaded = size > 1 and self._threads_pay()
        evaluators = []
        for worker in range(size if threaded else 1):
            if should_stop():  # a large network takes a while to open
                return []
            evaluators.append(self._evaluator(worker, below_overflow))
        began = time.perf_counter()
        others = [self._threads.submit(work, evaluator) for evaluator in evaluators[1:]]
        steps = work(evaluators[0]) + sum(other.result() for other in others)
        if size > 1:
            self._spent_s[threaded] += time.perf_counter() - began
            self._steps[threaded] += steps
        return [results[place] for place in takewhile(results.__contains__, count())]

    def _threads_pay(self) -> bool:
        alone_s, threaded_s = self._spent_s
        if min(alone_s, threaded_s) < _TRIAL_S + 0.02 * max(alone_s, threaded_s):
            return threaded_s <= alone_s
        return self._steps[1] / threaded_s > self._steps[0] / alone_s

    def _evaluator(self, worker: int, below_overflow: frozenset[str] | None) -> Evaluator:
        key = (worker, below_overflow is not None)
        if key not in self._evaluators:
            self._evaluators[key] = Evaluator(self._problem, self._cancelled)
        if below_overflow is not None:
            self._evaluators[key].stretch_tanks(below_overflow)
        return self._evaluators[key]
