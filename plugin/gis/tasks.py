"""Runs a function off the UI thread, in QGIS's task manager."""

from __future__ import annotations

import threading
from typing import Any, Callable, ClassVar

from qgis.core import QgsApplication, QgsTask


class Task(QgsTask):
    """Calls `work(task)` in another thread, then one of the callbacks in the UI thread.

    `work` touches no layer or widget. It may call `task.setProgress(percent)` and should watch
    `task.cancelled`. What it returns goes to `on_result` even after a cancel, so that a search can
    hand over its best so far. What it raises goes to `on_error`.
    """

    # QGIS crashes if Python collects a task that is still running.
    _unfinished: ClassVar[set[Task]] = set()

    def __init__(
        self,
        description: str,
        work: Callable[[Task], Any],
        on_result: Callable[[Any], None],
        on_error: Callable[[BaseException], None],
        is_unasked: bool = False,
    ) -> None:
        """QGIS closes without a question about work that the user did not ask for."""
        flags = QgsTask.Flag.CanCancel
        super().__init__(
            description, flags | QgsTask.Flag.CancelWithoutPrompt if is_unasked else flags
        )
        self.cancelled = threading.Event()
        self._work, self._on_result, self._on_error = work, on_result, on_error
        self._result: Any = None
        self._error: BaseException | None = None
        self._working = threading.Lock()
        self._abandoned = False

    @property
    def is_running(self) -> bool:
        """From `start` until the outcome is delivered or the task is abandoned."""
        return self in Task._unfinished and not self._abandoned

    def start(self) -> Task:
        Task._unfinished.add(self)
        QgsApplication.taskManager().addTask(self)
        return self

    def cancel(self) -> None:
        # QGIS is not told: it would drop a queued task without ever running `work`.
        self.cancelled.set()

    def abandon(self) -> None:
        """Cancel, wait for the work to stop, and call neither callback. For unloading."""
        self._abandoned = True
        self.cancelled.set()
        with self._working:
            pass

    def run(self) -> bool:
        with self._working:
            try:
                if not self._abandoned:
                    self._result = self._work(self)
            except BaseException as error:  # noqa: BLE001 - it would crash QGIS; on_error gets it
                self._error = error
        return self._error is None

    def finished(self, succeeded: bool) -> None:
        Task._unfinished.discard(self)
        if self._abandoned:
            return
        if self._error is None:
            self._on_result(self._result)
        else:
            self._on_error(self._error)
