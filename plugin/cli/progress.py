"""A progress bar on a terminal, and Ctrl+C that ends the search but keeps its best plan."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable

from ..locale.numerals import fixed
from ..locale.translation import tr
from ..operation.objectives import objective_label
from ..solvers.search import Progress

_BAR_WIDTH, _LINE_WIDTH = 24, 79


@contextmanager
def progress_bar() -> Iterator[Callable[[Progress], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    try:
        yield _show
    finally:
        print("\r" + " " * _LINE_WIDTH, end="\r", file=sys.stderr, flush=True)


@contextmanager
def cancel_on_interrupt() -> Iterator[threading.Event]:
    cancelled = threading.Event()
    if threading.current_thread() is not threading.main_thread():
        yield cancelled
        return
    previous = signal.signal(signal.SIGINT, lambda *_: cancelled.set())
    try:
        yield cancelled
    finally:
        signal.signal(signal.SIGINT, previous)


def _show(progress: Progress) -> None:
    bar = ("#" * round(_BAR_WIDTH * progress.fraction)).ljust(_BAR_WIDTH, "-")
    if progress.best is None:
        best = tr("no feasible plan yet")
    else:
        best = f"{objective_label(progress.objective)}: {fixed(progress.best)}"
    line = f"[{bar}] {progress.fraction:4.0%}  {best}"
    print("\r" + line[:_LINE_WIDTH].ljust(_LINE_WIDTH), end="", file=sys.stderr, flush=True)
