"""A dialog whose work changes the model's file in the background, with progress and Cancel."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QWidget

from ...building.progress import Progress
from ...errors import FileError, PumpPlannerError
from ...locale.translation import tr
from ..help.window import HelpButton
from ..model.layers import ModelLayers
from ..model.messages import confirm
from ..model.saving import save_layer
from ..model.schema import KINDS
from ..tasks import Task
from ..widgets.parts import Banner, button, main_button, row, stack
from ..widgets.work_bar import WorkBar


class WorkDialog(QDialog):
    """Modal, so that nobody edits the layers while their file changes."""

    succeeded = pyqtSignal(object)  # what the work returned

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setModal(True)
        self.banner, self.work_bar = Banner(), WorkBar()
        self.work_bar.stop_button.setText(tr("Cancel"))
        self.work_bar.failed.connect(self.banner.say)
        self.work_bar.state_changed.connect(self._show_state)

    def lay_out(self, body: QWidget, verb: str, *more_buttons: QWidget) -> None:
        self.run_button, gap = main_button(verb, self.run), QWidget()
        close = button(tr("Close"), self.reject)
        self._body = body
        self._buttons = row(HelpButton(), gap, *more_buttons, self.run_button, close, stretch=gap)
        stack(self, body, self.banner, self.work_bar, self._buttons, grow=body)

    def prepare(self) -> Callable[[Progress], Any] | None:
        """Reads the form, and returns the work; None if the user has backed out."""
        raise NotImplementedError

    def run(self) -> None:
        self.banner.say("")
        try:
            work = self.prepare()
        except PumpPlannerError as error:
            self.banner.say(str(error))
            return
        if work is None:
            return

        def in_task(task: Task) -> Any:
            return work(
                Progress(lambda pct: self.work_bar.progressed.emit(int(pct)), task.cancelled)
            )

        self.work_bar.start(self.windowTitle(), in_task, self.finish)

    def finish(self, result: Any) -> None:
        self.accept()
        self.succeeded.emit(result)

    def has_saved(self, model: ModelLayers) -> bool:
        """The work reads and writes the file, so the map must hold no other edits."""
        unsaved = [layer for layer in map(model.layer, KINDS) if layer.isModified()]
        if unsaved and not confirm(
            self, tr("The model's edits must be saved first. Save them now?")
        ):
            return False
        errors: list[str] = []
        for layer in unsaved:
            if layer.isModified() and not save_layer(layer, errors.append):
                raise FileError(errors[0])
        return True

    def reject(self) -> None:
        if self.work_bar.is_running:
            self.work_bar.stop_button.click()
        else:
            super().reject()

    def _show_state(self) -> None:
        self._body.setEnabled(not self.work_bar.is_running)
        self._buttons.setVisible(not self.work_bar.is_running)
