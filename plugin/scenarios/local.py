"""Runs jobs on this computer: one after another, or a process for each core."""

from __future__ import annotations

import json
import os
import subprocess  # nosec B404
import sys
import tempfile
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import partial
from pathlib import Path
from typing import Callable

from ..locale.languages import language_in_use
from ..locale.numerals import marks_in_use
from ..locale.translation import tr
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
    # Inside QGIS on Windows and macOS, the executable is QGIS itself.
    is_python = Path(sys.executable or "").name.lower().startswith("python")
    if min(workers, len(jobs)) <= 1 or not is_python:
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
    paths = os.pathsep.join(filter(None, map(str, sys.path)))
    environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ, "PYTHONPATH": paths}
    with tempfile.TemporaryDirectory(prefix="pump-planner-") as folder:
        asked, answered, log = (Path(folder, name) for name in ("job", "answer", "log"))
        asked.write_bytes(job.to_json().encode())
        command = [sys.executable, "-m", work.__name__, str(asked), str(answered)]
        command += [language_in_use(), json.dumps(marks_in_use())]
        with log.open("wb") as output:
            # This Python, on a module of ours and files that we just wrote; no shell.
            process = subprocess.Popen(  # nosec B603
                command, stdout=output, stderr=output, cwd=folder, env=environment
            )
            while process.poll() is None:
                try:
                    process.wait(0.1)
                except subprocess.TimeoutExpired:
                    if must_stop():
                        process.kill()
        if process.returncode == 0:
            return Answer.from_json(answered.read_bytes().decode())
        if must_stop():
            return Answer(job.name, job.key)
        said = "".join(log.read_text(errors="replace").strip().splitlines()[-1:])
    message = tr("Its process ended without an answer (status {status}). {said}")
    return Answer(job.name, job.key, error=message.format(status=process.returncode, said=said))
