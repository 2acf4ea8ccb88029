"""The panel's commands for building a model from layers and allocating its demand."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from ...locale.translation import tr
from ...network.units import units_of
from ..compat import SUCCESS, QAction
from ..model.messages import tell, telling_errors
from ..session.session import Session
from .allocation_dialog import AllocationDialog
from .build_dialog import BuildDialog
from .notes_dialog import NotesDialog
from .outcome import Outcome
from .undo_dialog import UndoDialog
from .work_dialog import WorkDialog


class BuildingTools:
    def __init__(self, session: Session) -> None:
        self._session, self._window = session, session.iface.mainWindow()
        self.build_dialog: BuildDialog | None = None
        self.allocation_dialog: AllocationDialog | None = None
        self.undo_dialog: UndoDialog | None = None
        self.notes_dialog: NotesDialog | None = None
        self.actions = [
            self._action(tr("Add pipes and points from layers…"), self.build),
            self._action(tr("Allocate demand from customers…"), self.allocate),
            self._action(tr("What was assumed"), self.show_notes),
            self._action(tr("Undo an import or allocation…"), self.undo),
        ]
        session.model_changed.connect(self._drop_model)

    def build(self) -> None:
        if self.build_dialog is None:
            self.build_dialog = BuildDialog(self._window)
            self.build_dialog.succeeded.connect(self._take)
        self.build_dialog.offer(self._session.model)
        self.build_dialog.show()

    def allocate(self) -> None:
        model, dialog = self._session.open_model, self.allocation_dialog
        if dialog is None or dialog.units != units_of(model.settings()):
            _drop(dialog)
            dialog = self.allocation_dialog = AllocationDialog(self._window, model)
            dialog.succeeded.connect(self._take)
        dialog.offer()
        dialog.show()

    def undo(self) -> None:
        dialog = UndoDialog(self._window, self._session.open_model)
        _drop(self.undo_dialog)
        self.undo_dialog = dialog
        dialog.succeeded.connect(self._undone)
        dialog.show()

    def show_notes(self, outcome: Outcome | None = None) -> None:
        if self.notes_dialog is None:
            undo = self.actions[-1].trigger
            self.notes_dialog = NotesDialog(self._session.iface, self._session.open_model, undo)
        self.notes_dialog.present(outcome)

    def close(self) -> None:
        self._drop_model()
        _drop(self.build_dialog)
        self.build_dialog = None
        while self.actions:
            self.actions.pop().deleteLater()

    def _action(self, title: str, command: Callable[[], None]) -> QAction:
        def run() -> None:
            with telling_errors(self._session.iface):
                command()

        action = QAction(title, self._window)
        action.triggered.connect(run)
        return action

    def _take(self, result: tuple[Path, Outcome]) -> None:
        (path, outcome), session = result, self._session
        with telling_errors(session.iface):
            if session.model is not None and session.model.path == path:
                session.model.reload()
            else:
                session.commands.open_model(path)
            if session.model is not None and session.model.path == path:
                self.show_notes(outcome)

    def _undone(self, message: str) -> None:
        self._session.open_model.reload()
        if self.notes_dialog is not None:
            self.notes_dialog.close()
        tell(self._session.iface, message, SUCCESS)

    def _drop_model(self) -> None:
        _drop(self.allocation_dialog)
        _drop(self.undo_dialog)
        if self.notes_dialog is not None:
            self.notes_dialog.shut_down()
        self.allocation_dialog = self.undo_dialog = self.notes_dialog = None


def _drop(dialog: WorkDialog | None) -> None:
    if dialog is not None:
        dialog.work_bar.abandon()
        dialog.close()
        dialog.deleteLater()
