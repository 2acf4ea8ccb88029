"""Time, evaluations and cancelling, for a whole design or for a part of its search."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Callable

from ...solvers.search import Progress, Stop

_REPORT_EVERY_S = 0.25


class Budget:
    def __init__(
        self,
        seconds: float,
        max_evaluations: float = math.inf,
        cancelled: threading.Event | None = None,
        on_progress: Callable[[Progress], None] | None = None,
        clock: Callable[[], float] = time.perf_counter,
    ) -> None:
        self.cancelled = cancelled or threading.Event()
        self.evaluations = 0
        self.best: float | None = None
        self._clock, self._on_progress = clock, on_progress
        self._began = self._reported = clock()
        self._whole = self._end = (seconds, max_evaluations)

    @property
    def elapsed_s(self) -> float:
        return self._clock() - self._began

    @property
    def seconds_left(self) -> float:
        return self._end[0] - self.elapsed_s

    @property
    def evaluations_left(self) -> float:
        return self._end[1] - self.evaluations

    @property
    def is_spent(self) -> bool:
        return self.evaluations_left <= 0 or self.seconds_left <= 0 or self.cancelled.is_set()

    def keep_back(self, seconds: float) -> None:
        """For the work that follows the search; at most half of what is left."""
        self._end = (self._end[0] - min(seconds, max(self.seconds_left, 0) / 2), self._end[1])

    def spend(self, evaluations: int = 1) -> None:
        """Raises Stop once nothing is left."""
        if self.is_spent:
            raise Stop
        self.evaluations += evaluations
        self.report()

    def report(self) -> None:
        if self._on_progress and self._clock() - self._reported > _REPORT_EVERY_S:
            self._reported = self._clock()
            done = max(self.elapsed_s / self._whole[0], self.evaluations / self._whole[1])
            self._on_progress(Progress(min(done, 1), self.evaluations, "cost", self.best))

    def found(self, cost: float) -> None:
        if self.best is None or cost < self.best:
            self.best = cost

    @contextmanager
    def share(self, part: float, evaluations: float = math.inf) -> Iterator[Callable[[], float]]:
        """Ends the block once it has used this part of what is left. Gives how far it has come."""
        outer, began = self._end, (self.elapsed_s, self.evaluations)
        seconds = max(part * self.seconds_left, 1e-9)
        count = max(min(part * self.evaluations_left, evaluations), 1e-9)
        self._end = (min(began[0] + seconds, outer[0]), min(began[1] + count, outer[1]))
        try:
            with suppress(Stop):
                yield lambda: max(
                    (self.elapsed_s - began[0]) / seconds, (self.evaluations - began[1]) / count
                )
        finally:
            self._end = outer
