"""Undoes the last import from layers, or an allocation, also in a later session."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QWidget

from ...building.progress import Progress
from ...errors import NetworkError
from ...locale.translation import tr
from ..model.allocations import allocation_names
from ..model.database import opened
from ..model.dialogs import choice, note
from ..model.documents import IMPORT
from ..model.layers import ModelLayers
from ..widgets.parts import stack
from .additions import EditedSince
from .runs import undo_allocation, undo_import
from .work_dialog import WorkDialog


class UndoDialog(WorkDialog):
    def __init__(self, parent: QWidget, model: ModelLayers) -> None:
        super().__init__(parent, tr("Undo an import or allocation"))
        self._model, self._is_warned = model, False
        with opened(model.path) as database:
            names = allocation_names(database)[::-1]
        captions = {name: tr('The allocation "{name}"').format(name=name) for name in names}
        if model.documents.list(IMPORT):
            captions[""] = tr("The last import from layers")
        if not captions:
            raise NetworkError(tr("The model has no import from layers and no allocation."))
        self.choices = choice(captions, next(iter(captions)))
        intro = note(tr("This takes out what was added, and brings back what was replaced."))
        self.lay_out(stack(QWidget(), intro, self.choices, None), tr("Undo"))
        self.setMinimumWidth(480)

    def prepare(self) -> Callable[[Progress], Any] | None:
        if not self.has_saved(self._model):
            return None
        path, name, force = self._model.path, self.choices.currentData(), self._is_warned
        if name:
            return partial(undo_allocation, path, name)

        def undo(progress: Progress) -> str | EditedSince:
            try:
                return undo_import(path, progress, force)
            except EditedSince as obstacle:
                return obstacle

        return undo

    def finish(self, result: Any) -> None:
        if isinstance(result, EditedSince):
            self._is_warned = True
            advice = tr("Undoing it loses those edits, and may leave loose ends.")
            self.banner.say(f"{result} {advice}", "warning")
            self.run_button.setText(tr("Undo anyway"))
        else:
            super().finish(result)
