"""Chooses among a model's designs, and takes them to and from design files."""

from __future__ import annotations

from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QInputDialog, QMenu, QPushButton, QWidget

from ...design.design_study import DesignStudy, read_design_study, write_design_study
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ..model.messages import confirm
from ..widgets.file_dialogs import ask_to_open, ask_to_save, file_stem
from ..widgets.parts import narrow_combo, row, stack
from .designer import Designer
from .store import with_operation


class DesignBar(QWidget):
    failed = pyqtSignal(str)

    def __init__(self, designer: Designer, stated: Callable[[], DesignStudy]) -> None:
        """`stated` gives what the pages hold, or raises the reason why they hold no design."""
        super().__init__()
        self._designer, self._stated, self.names = designer, stated, narrow_combo()
        more = QPushButton(tr("Designs"))
        more.setAutoDefault(False)
        more.setMenu(QMenu(more))
        self.commands = {}
        for key, text, command in (
            ("new", tr("New…"), lambda: self._add(designer.new_study(""), tr("New design"))),
            ("duplicate", tr("Duplicate…"), lambda: self._add(stated(), designer.name)),
            ("delete", tr("Delete"), self._delete),
            ("open", tr("Open a design file…"), self._open),
            ("save", tr("Save as a design file…"), self._save),
        ):
            self.commands[key] = more.menu().addAction(text)
            self.commands[key].triggered.connect(partial(self._do, command))
        stack(self, row(self.names, more, stretch=self.names)).layout().setContentsMargins(
            0, 0, 0, 0
        )
        self.names.textActivated.connect(lambda name: self._do(partial(self._switch, name)))

    def refresh(self) -> None:
        self.names.clear()
        self.names.addItems(self._designer.names())
        self.names.setCurrentText(self._designer.name)

    def _do(self, command: Callable[[], None], _checked: bool = False) -> None:
        try:
            command()
        except PumpPlannerError as error:
            self.failed.emit(str(error))
            self.refresh()

    def _switch(self, name: str) -> None:
        self._stated()  # an edit that cannot be stored yet would be lost
        self._designer.switch(name)

    def _add(self, study: DesignStudy, suggestion: str) -> None:
        self._stated()
        name, agreed = QInputDialog.getText(self, tr("Network design"), tr("Name"), text=suggestion)
        if agreed and name.strip():
            self._designer.add(name.strip(), study)

    def _delete(self) -> None:
        question = tr('Delete the design "{name}" and its result?')
        if confirm(self, question.format(name=self._designer.name)):
            self._designer.delete()

    def _open(self) -> None:
        self._stated()
        folder = self._designer.session.open_model.path.parent
        path = ask_to_open(self, tr("Open a design file…"), folder, tr("Design (*.json)"))
        if path:
            study = read_design_study(path)
            self._designer.add(study.name or path.stem, study)

    def _save(self) -> None:
        designer, study = self._designer, self._stated()
        suggestion = designer.session.open_model.path.with_name(file_stem(designer.name) + ".json")
        path = ask_to_save(self, tr("Save as a design file…"), suggestion, tr("Design (*.json)"))
        if path:
            write_design_study(with_operation(study, designer.session.study), path)
