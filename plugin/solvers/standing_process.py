"""One of our modules in a process that stays, and answers one message after another."""

from __future__ import annotations

import os
import pickle  # nosec B403
import queue
import subprocess  # nosec B404
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

from .processes import become_worker, python_environment

_POLL_S = 0.1


class StandingProcess:
    """It only spares the caller some work. If it fails, it is never ready again."""

    def __init__(self, module: str) -> None:
        """The module has a function `work`, which calls `serve`."""
        self._folder = tempfile.TemporaryDirectory(prefix="pump-planner-")
        self._messages: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._answers: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._unanswered, self._has_failed = 0, False
        self._process: subprocess.Popen[bytes] | None = None
        with suppress(OSError):
            # This Python, on a module of ours; no shell.
            self._process = subprocess.Popen(  # nosec B603
                [sys.executable, "-c", f"import {module} as ours; ours.work()"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                cwd=self._folder.name,
                env=python_environment(),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        self._courier = threading.Thread(target=self._carry, name="pump-planner", daemon=True)
        self._courier.start()

    @property
    def is_ready(self) -> bool:
        """Whether it has dealt with all that it was told."""
        while not self._answers.empty():
            self._answers.get()
            self._unanswered -= 1
        return not (self._unanswered or self._has_failed)

    def tell(self, message: object) -> None:
        self._unanswered += 1
        self._messages.put(pickle.dumps(message))

    def ask(self, message: object, cancelled: threading.Event) -> Any:
        """None if it is not ready, fails, or is cancelled."""
        if not self.is_ready:
            return None
        self.tell(message)
        while not (self._has_failed or cancelled.is_set()):
            with suppress(queue.Empty):
                answer = self._answers.get(timeout=_POLL_S)
                self._unanswered -= 1
                return answer
        return None

    def close(self) -> None:
        self._messages.put(None)
        if self._process:
            self._process.kill()
            self._process.wait()
        self._courier.join()
        with suppress(OSError):  # Windows may hold the folder for a moment longer
            self._folder.cleanup()

    def _carry(self) -> None:
        process = self._process
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            if process and process.stdin and process.stdout:
                with process.stdin, process.stdout:
                    for message in iter(self._messages.get, None):
                        process.stdin.write(message)
                        process.stdin.flush()
                        # From the process that we started, through a pipe that nobody else has.
                        self._answers.put(pickle.load(process.stdout))  # nosec B301
        self._has_failed = True


def serve(answer: Callable[[Any], object]) -> None:
    """Until the parent ends."""
    become_worker(Path.cwd())
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as answers, suppress(EOFError):
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # what a library prints is no answer
        while True:
            answers.write(pickle.dumps(answer(pickle.load(sys.stdin.buffer))))  # nosec B301
            answers.flush()
