"""Runs a window's work in the background, and shows that it does."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from ...locale.translation import tr
from ..jobs import Job
from ..tasks import Task
from .parts import button


class WorkBar(QWidget):
    """Hidden while there is no work."""

    state_changed = pyqtSignal()
    failed = pyqtSignal(str)
    progressed = pyqtSignal(int)  # per cent; may be sent from the work's thread

    def __init__(self) -> None:
        super().__init__()
        self._job = Job(lambda result: self._end(self._on_result, result), self._fail)
        self._on_result: Callable[[Any], None] = lambda _: None
        self._bar, self.stop_button = QProgressBar(), button(tr("Stop"), self._job.cancel)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._bar, 1)
        layout.addWidget(self.stop_button)
        self.progressed.connect(self._show_progress)
        self.hide()

    @property
    def is_running(self) -> bool:
        return self._job.is_running

    def start(
        self, title: str, work: Callable[[Task], Any], on_result: Callable[[Any], None]
    ) -> None:
        self._on_result = on_result
        self._job.start(f"Pump Planner: {title}", work)
        self._bar.setRange(0, 0)
        self.show()
        self.state_changed.emit()

    def abandon(self) -> None:
        self._job.close()
        self._end(lambda _: None, None)

    def _show_progress(self, percent: int) -> None:
        self._bar.setRange(0, 100)
        self._bar.setValue(percent)

    def _fail(self, message: str) -> None:
        self._end(self.failed.emit, message)

    def _end(self, deliver: Callable[[Any], None], outcome: Any) -> None:
        self.hide()
        deliver(outcome)
        self.state_changed.emit()
