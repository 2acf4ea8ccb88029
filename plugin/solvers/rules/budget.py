"""The time and the evaluations that a search for rules may use, and the threads that it has."""

from __future__ import annotations

import math
import os
import threading
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from typing import Callable, TypeVar

from ...study.study import SearchOptions
from ..search import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

DEFAULT_TIME_LIMIT_S = 60.0
_REPORT_EVERY_S = 0.2


class Budget:
    def __init__(
        self,
        options: SearchOptions,
        overhead_s: float,
        on_progress: Callable[[Progress], None] | None,
        cancelled: threading.Event | None,
    ) -> None:
        self._began, self._reported = time.perf_counter(), -math.inf
        self.max_evaluations = options.max_evaluations or math.inf
        default_s = math.inf if options.max_evaluations else DEFAULT_TIME_LIMIT_S
        self.limit_s = options.time_limit_s or default_s
        self.limit_s -= min(overhead_s, self.limit_s / 2)
        self.kept_s = 0.0  # for the work that follows the search
        self.evaluations = 0
        self.history: list[tuple[int, float, float]] = []
        self.cancelled, self._on_progress = cancelled or threading.Event(), on_progress
        self.workers = options.workers or os.cpu_count() or 1
        self._threads = ThreadPoolExecutor(max(self.workers - 1, 1), "pump-planner")

    def close(self) -> None:
        self._threads.shutdown()

    @property
    def elapsed_s(self) -> float:
        return time.perf_counter() - self._began

    @property
    def seconds_left(self) -> float:
        return self.limit_s - self.elapsed_s

    @property
    def spent(self) -> float:
        """The share of the search that is over."""
        if self.cancelled.is_set():
            return 1.0
        by_time = self.elapsed_s / max(self.limit_s - self.kept_s, 1e-3)
        return min(max(self.evaluations / self.max_evaluations, by_time), 1.0)

    def note_best(self, value: float) -> None:
        self.history.append((self.evaluations, round(self.elapsed_s, 3), value))

    def report(self, objective: str) -> None:
        if self._on_progress and self.elapsed_s - self._reported >= _REPORT_EVERY_S:
            self._reported = self.elapsed_s
            done = max(0.9 * self.evaluations / self.max_evaluations, self.elapsed_s / self.limit_s)
            best = self.history[-1][2] if self.history else None
            self._on_progress(Progress(min(done, 1), self.evaluations, objective, best))

    def map(
        self, job: Callable[[int, Item], Result], items: Sequence[Item], workers: int
    ) -> list[Result]:
        """`job` gets the number of its worker, and an item."""
        results: dict[int, Result] = {}
        places = count()

        def work(worker: int) -> None:
            while (place := next(places)) < len(items):
                results[place] = job(worker, items[place])

        size = min(workers, len(items))
        others = [self._threads.submit(work, worker) for worker in range(1, size)]
        try:
            work(0)
        finally:
            for other in others:
                other.result()
        return [results[place] for place in range(len(items))]
