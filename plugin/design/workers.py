"""The same design from other seeds, each in a process of its own.

The search is mostly Python, so threads would only wait for each other.
"""

from __future__ import annotations

import json
import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from ..network.model import Network
from ..network.reader import parse_inp
from ..network.writer import format_inp
from ..solvers.processes import can_start_python, in_process, serve
from .design_study import DesignStudy
from .procedure import design_within
from .result import Design
from .search.budget import Budget

_MOST_WORKERS, _LEAST_S = 4, 8.0
_OWN_SHARE = 0.96  # of the time; the rest is for handing the answer over
_SEED_STEP = 1_000_003


class Workers:
    """Only under a time limit: a budget of evaluations gives one result on any computer."""

    def __init__(self, network: Network, study: DesignStudy, seconds: float) -> None:
        options, self._ended = study.search, threading.Event()
        self._end_s = time.perf_counter() + seconds
        self.count = min(options.workers or os.cpu_count() or 1, _MOST_WORKERS) - 1
        if options.max_evaluations or seconds < _LEAST_S or not can_start_python():
            self.count = 0
        self._threads = ThreadPoolExecutor(max(self.count, 1), "pump-planner")
        self._futures = []
        for number in range(1, self.count + 1):
            search = replace(options, seed=options.seed + number * _SEED_STEP, workers=1)
            job = {
                "network": format_inp(network),
                "study": replace(study, search=search).to_json(),
                "until": time.time() + _OWN_SHARE * seconds,
            }
            asked = (__name__, json.dumps(job), self._ended.is_set)
            self._futures.append(self._threads.submit(in_process, *asked))

    def designs(self, cancelled: threading.Event) -> list[Design]:
        """Of those that finish in time. One that fails costs only its own search."""
        while time.perf_counter() < self._end_s and not all(f.done() for f in self._futures):
            if cancelled.wait(0.02):
                break
        self.close()
        ended = [future.result() for future in self._futures if not future.exception()]
        return [Design.from_json(text) for status, text in ended if not status]

    def close(self) -> None:
        self._ended.set()
        self._threads.shutdown()


def _answer(text: str) -> str:
    job = json.loads(text)
    network, study = parse_inp(job["network"]), DesignStudy.from_json(job["study"])
    return design_within(network, study, Budget(max(job["until"] - time.time(), 0.1))).to_json()


if __name__ == "__main__":
    serve(_answer)
