"""The Scenarios page: the queue, and the way to the comparison and the stress test."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QHeaderView, QInputDialog, QMenu, QProgressBar, QPushButton, QWidget

from ...common.files import write_files
from ...locale.numerals import fixed
from ...locale.translation import tr
from ...network.writer import encode_inp, inp_encoding
from ...reports.sizing import Table
from ...scenarios.batch import read_batch
from ...scenarios.wording import state_text
from ..model.dialogs import note
from ..model.messages import confirm, telling_errors
from ..session.session import Session
from ..widgets.file_dialogs import ask_to_open, ask_to_save
from ..widgets.parts import Banner, button, main_button, row, stack, yielding
from .comparison_view import ComparisonDialog, case_table, fill
from .controller import ScenarioController
from .editor import ScenariosDialog
from .stress_view import StressDialog


class ScenariosPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.controller = session, ScenarioController(session)
        self.comparison: ComparisonDialog | None = None
        self.stress: StressDialog | None = None
        self._address = "tcp://"
        about = tr(
            "Each scenario varies the study above and gets its own plan: more demand, another "
            "tariff or season, a unit out of service, a new size."
        )
        self.edit_button = button(tr("Edit scenarios…"), self.edit)
        self.more_button = QPushButton(tr("More"))
        self.more_button.setMenu(menu := QMenu(self.more_button))
        for title, command in (
            (tr("Open a scenarios file…"), self.open_file),
            (tr("Save for the command line…"), self.save_file),
            (tr("Run on a Dask cluster…"), self._run_on_cluster),
            (tr("Delete results of earlier inputs"), self._forget_earlier),
        ):
            menu.addAction(title).triggered.connect(lambda _=False, run=command: run())
        self.table, self.banner, self.bar, self.status = (
            case_table(),
            Banner(),
            QProgressBar(),
            note(),
        )
        self.run_button = main_button(tr("Run the scenarios"), self.controller.run)
        self.stop_button = button(tr("Stop"), self.controller.stop)
        self._progress = row(self.bar, self.stop_button, stretch=self.bar)
        self.compare_button = button(tr("Compare…"), self.compare)
        self.stress_button = button(tr("Stress-test the plan…"), self.show_stress)
        stack(
            self,
            note(about),
            row(self.edit_button, self.more_button, stretch=self.edit_button),
            yielding(self.table, 5),
            self.banner,
            self.status,
            self._progress,
            self.run_button,
            row(self.compare_button, self.stress_button),
            grow=self.table,
        )
        self.table.doubleClicked.connect(lambda _: self.compare())
        self.controller.changed.connect(self._show)
        self.controller.progressed.connect(self._show_progress)
        session.model_changed.connect(self._close_windows)
        session.closing.connect(self._close_windows)
        self._show()

    def showEvent(self, event: Any) -> None:
        self._watch()

    def hideEvent(self, event: Any) -> None:
        self._watch()

    def edit(self) -> ScenariosDialog:
        dialog = ScenariosDialog(self, self.controller)
        dialog.open()
        return dialog

    def compare(self) -> ComparisonDialog:
        if self.comparison is None:
            self.comparison = ComparisonDialog(self, self.controller)
            self.comparison.finished.connect(lambda _: self._watch())
        self.comparison.show()
        self.comparison.raise_()
        return self.comparison

    def show_stress(self) -> StressDialog:
        self.stress = self.stress or StressDialog(self, self._session)
        self.stress.show()
        self.stress.raise_()
        return self.stress

    def open_file(self) -> None:
        folder = self._session.open_model.path.parent
        path = ask_to_open(self, tr("Open a scenarios file"), folder, "*.json")
        if path is None:
            return
        with telling_errors(self._session.iface):
            # The map and the study in use take the place of the files that it names.
            batch, old = replace(read_batch(path), network=None, study=None), self.controller.batch
            question = tr("Replace the scenarios of this model with those in the file?")
            if not (old.scenarios or old.tariffs or old.lifts) or confirm(self, question):
                self.controller.set_batch(batch)

    def save_file(self) -> None:
        model = self._session.open_model
        suggestion = model.path.with_name("scenarios.json")
        path = ask_to_save(self, tr("Save for the command line"), suggestion, "*.json")
        if path is None:
            return
        inp, study = (path.with_name(path.stem + end) for end in ("-network.inp", "-study.json"))
        question = tr("{path} already exists. Replace it?")
        if all(not p.exists() or confirm(self, question.format(path=p)) for p in (inp, study)):
            with telling_errors(self._session.iface):
                network = model.network()
                batch = replace(self.controller.batch, network=inp.name, study=study.name)
                batch = replace(batch, encoding=inp_encoding(network))
                texts = {path: batch.to_json(), study: self._session.study.to_json()}
                write_files({inp: encode_inp(network)} | {p: t.encode() for p, t in texts.items()})

    def _run_on_cluster(self) -> None:
        title, label = tr("Run on a Dask cluster"), tr("The scheduler's address (tcp://HOST:PORT)")
        address, is_accepted = QInputDialog.getText(self, title, label, text=self._address)
        if is_accepted and address.strip():
            self._address = address.strip()
            self.controller.run(self._address)

    def _forget_earlier(self) -> None:
        question = tr("Delete the scenario results of other studies and of earlier inputs?")
        if self.controller.problem:  # without the present results, all would count as earlier ones
            self._session.report(self.controller.problem)
        elif confirm(self, question):
            self.controller.forget_earlier()

    def _watch(self) -> None:
        self.controller.watch(
            self.isVisible() or bool(self.comparison and self.comparison.isVisible())
        )

    def _show(self) -> None:
        cases, is_running = self.controller.comparison.cases, self.controller.is_running
        rows = [(c.name, state_text(c), fixed(c.figures.cost) if c.figures else "") for c in cases]
        fill(self.table, Table([tr("Scenario"), tr("Result"), tr("Cost")], rows), 2)
        self.table.horizontalHeader().setStretchLastSection(False)
        self.table.resizeColumnsToContents()
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        errors = (f"{case.name}: {case.answer.error}" for case in cases if case.answer.error)
        self.banner.say(self.controller.problem or next(errors, ""))
        left = sum(not case.answer.is_done for case in cases)
        if not is_running:
            self.bar.setRange(0, 0)
            message = tr("To run: {left} of {total}, for this map and this study.")
            self.status.setText(message.format(left=left, total=len(cases)) if left else "")
        self._progress.setVisible(is_running)
        self.run_button.setVisible(not is_running)
        self.run_button.setEnabled(bool(left or self.controller.problem))
        for widget in (self.edit_button, self.more_button):
            widget.setEnabled(not is_running)
        self.compare_button.setEnabled(bool(cases))

    def _show_progress(self, name: str, share: float) -> None:
        if self.controller.is_running:
            self.status.setText(name)
            self.bar.setRange(0, 100)
            self.bar.setValue(round(100 * share))

    def _close_windows(self) -> None:
        if self.stress is not None:
            self.stress.work.abandon()
            self.stress.hide()
        if self.comparison is not None:
            self.comparison.hide()
