"""Background work of which only the latest request counts."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from ..errors import PumpPlannerError
from .tasks import Task


class Job:
    def __init__(self, on_result: Callable[[Any], None], on_error: Callable[[str], None]) -> None:
        self._on_result, self._on_error = on_result, on_error
        self._tasks: list[Task] = []
        self._latest: Task | None = None

    @property
    def is_running(self) -> bool:
        return self._latest is not None

    def start(
        self, description: str, work: Callable[[Task], Any], is_unasked: bool = False
    ) -> None:
        def finish(deliver: Callable[[Any], None], outcome: Any) -> None:
            self._tasks.remove(task)
            if task is self._latest:
                self._latest = None
                deliver(outcome)

        self.drop()
        task = Task(
            description,
            work,
            partial(finish, self._on_result),
            partial(finish, self._fail),
            is_unasked,
        )
        self._tasks.append(task)
        self._latest = task
        task.start()

    def cancel(self) -> None:
        """Ask the work to stop. What it returns is still delivered."""
        if self._latest is not None:
            self._latest.cancel()

    def drop(self) -> None:
        """Ask the work to stop, and ignore what it returns."""
        self.cancel()
        self._latest = None

    def close(self) -> None:
        """Wait for all work to stop."""
        self._latest = None
        while self._tasks:
            self._tasks.pop().abandon()

    def _fail(self, error: BaseException) -> None:
        self._on_error(str(error) or type(error).__name__)
        if not isinstance(error, PumpPlannerError):
            raise error  # a bug: QGIS shows its traceback
