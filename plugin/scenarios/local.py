"""Runs jobs on this computer: one after another, or a process for each core."""

from __future__ import annotations

import os
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import partial
from typing import Callable

from ..locale.translation import tr
from ..solvers.processes import can_start_python, in_process
from . import work
from .jobs import Answer, Job

Answers = Generator[Answer, None, None]


def in_turn(
    jobs: Sequence[Job],
    cancelled: threading.Event,
    threads: int | None = 1,
    on_progress: Callable[[Job, float], None] = lambda *_: None,
) -> Answers:
    for job in jobs:
        if not cancelled.is_set():
            on_progress(job, 0.0)
            yield work.answer(job, threads, cancelled, partial(on_progress, job))


def on_cores(jobs: Sequence[Job], cancelled: threading.Event, workers: int | None) -> Answers:
    """Plain subprocesses: a crash costs one job, and a user's script needs no main guard."""
    workers = workers or os.cpu_count() or 1
    if min(workers, len(jobs)) <= 1 or not can_start_python():
        yield from in_turn(jobs, cancelled, workers)
        return
    ended = threading.Event()
    with ThreadPoolExecutor(workers) as pool:
        run = partial(_in_process, must_stop=lambda: cancelled.is_set() or ended.is_set())
        try:
            for future in as_completed([pool.submit(run, job) for job in jobs]):
                yield future.result()
        finally:
            ended.set()


def _in_process(job: Job, must_stop: Callable[[], bool]) -> Answer:
    if must_stop():
        return Answer(job.name, job.key)
    status, said = in_process(work.__name__, job.to_json(), must_stop)
    if not status:
        return Answer.from_json(said)
    if must_stop():
        return Answer(job.name, job.key)
    message = tr("Its process ended without an answer (status {status}). {said}")
    return Answer(job.name, job.key, error=message.format(status=status, said=said))
