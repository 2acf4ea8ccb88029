"""Chooses among a model's studies, and takes them to and from study files."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

from qgis.PyQt.QtWidgets import QHBoxLayout, QInputDialog, QLabel, QMenu, QPushButton, QWidget

from ...locale.translation import tr
from ...study.defaults import new_study
from ...study.study import Study, read_study, write_study
from ..compat import SUCCESS
from ..model.messages import confirm, tell, telling_errors
from ..session.session import Session
from ..widgets.file_dialogs import ask_to_open, ask_to_save, file_stem
from ..widgets.parts import narrow_combo


class StudyBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.studies = narrow_combo()
        self.studies.setToolTip(tr("Each change to a study is saved in the model at once."))
        more = QPushButton(tr("Studies"))
        self.menu = QMenu(more)
        more.setMenu(self.menu)
        for text, command in (
            (tr("New…"), lambda: self._add(new_study("", session.units), tr("New study"))),
            (tr("Duplicate…"), lambda: self._add(session.study, session.study_name)),
            (tr("Rename…"), self._rename),
            (tr("Delete"), self._delete),
            (tr("Open a study file…"), self._open),
            (tr("Save as a study file…"), self._save),
        ):
            self.menu.addAction(text).triggered.connect(partial(self._do, command))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(QLabel(tr("Study")))
        layout.addWidget(self.studies, 1)
        layout.addWidget(more)
        self.studies.textActivated.connect(session.switch_study)
        session.study_changed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        session = self._session
        self.setVisible(session.model is not None)
        self.studies.clear()
        if session.model is not None:
            with telling_errors(session.iface):
                self.studies.addItems(
                    dict.fromkeys([*session.study_store.names(), session.study_name])
                )
            self.studies.setCurrentText(session.study_name)

    def _do(self, command: Callable[[], None], _checked: bool = False) -> None:
        with telling_errors(self._session.iface):
            command()

    def _ask_name(self, suggestion: str) -> str:
        name, agreed = QInputDialog.getText(self, tr("Study"), tr("Name"), text=suggestion)
        return name.strip() if agreed else ""

    def _add(self, study: Study, suggestion: str) -> None:
        name = self._ask_name(suggestion)
        if name:
            self._session.add_study(name, replace(study, name=name))

    def _rename(self) -> None:
        name = self._ask_name(self._session.study_name)
        if name:
            self._session.rename_study(name)

    def _delete(self) -> None:
        question = tr('Delete the study "{name}"? Its plans are kept.')
        if confirm(self, question.format(name=self._session.study_name)):
            self._session.delete_study()

    def _open(self) -> None:
        folder = self._session.open_model.path.parent
        path = ask_to_open(self, tr("Open a study file"), folder, tr("Study (*.json)"))
        if path:
            study = read_study(path)
            self._session.add_study(study.name or path.stem, study)

    def _save(self) -> None:
        session = self._session
        suggestion = session.open_model.path.with_name(file_stem(session.study_name) + ".json")
        path = ask_to_save(self, tr("Save the study"), suggestion, tr("Study (*.json)"))
        if path:
            write_study(session.study, path)
            tell(session.iface, tr("Saved {path}.").format(path=path), SUCCESS)
