"""Step 3: what the plan must keep to and what it is billed by, and the run itself."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable, get_args

from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QProgressBar, QPushButton, QWidget

from ...errors import StudyError
from ...locale.numerals import fixed
from ...locale.translation import tr
from ...operation.objectives import objective_label
from ...solvers.optimize import DEFAULT_TIME_LIMIT_S
from ...solvers.rules.budget import DEFAULT_TIME_LIMIT_S as RULES_TIME_LIMIT_S
from ...solvers.search import Progress
from ...study.study import MAXIMISED, Objective
from ..locale_numbers import exact
from ..model.dialogs import note
from ..session.session import Session
from ..study_editors import governors, limits, meters, options, pumps
from ..widgets.form import Form
from ..widgets.inputs import Choice, Tick, number
from ..widgets.parts import Banner, button, main_button, stack, unbroken
from .diagnosis_view import DiagnosisView

Editor = tuple[str, Callable[[QWidget, Session], object], Callable[[Session], str]]


def editors() -> dict[str, Editor]:
    """A row of the page for each: its button, what that opens, and its summary."""
    return {
        "meters": (tr("Tariffs…"), meters.edit_meters, meters.summary),
        "limits": (tr("Limits…"), limits.edit_limits, limits.summary),
        "governors": (tr("Governed by…"), governors.edit_governors, governors.summary),
        "pumps": (tr("Pump data…"), pumps.edit_pumps, pumps.summary),
        "options": (tr("More options…"), options.edit_options, options.summary),
    }


class RunPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.objective = Choice({name: _aim(name) for name in get_args(Objective)})
        self.seconds = number()
        self.leakage = number(tr("the model's own emitters"))
        kinds = {"rules": tr("Operating rules (for weeks)"), "timetable": tr("Timetable (one day)")}
        self.plan_kind, self._kind_form = Choice(kinds), Form()
        tip = tr(
            "Rules are start and stop levels that hold while demand varies. A timetable switches "
            "by the clock, for one forecast from the model's starting levels."
        )
        self._kind_form.add("plan_kind", tr("Kind of plan"), self.plan_kind, tip)
        self._form = Form()
        self._form.add("objectives", tr("Aim for"), self.objective)
        self._form.add("leakage_pct", tr("Leakage today (%)"), self.leakage, options.leakage_tip())
        self._form.add("time_limit_s", tr("Search for (seconds)"), self.seconds)
        self.from_result = Tick(tr("Start from the plan in step 4"))
        self._form.add("from_result", "", self.from_result)
        self.edit_buttons: dict[str, QPushButton] = {}
        self._summaries: dict[str, tuple[QLabel, Callable[[Session], str]]] = {}
        parts = QWidget()
        grid = QGridLayout(parts)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        for place, (key, (text, edit, summary)) in enumerate(editors().items()):
            self.edit_buttons[key], label = button(text, partial(edit, self, session)), note()
            self._summaries[key] = (label, summary)
            grid.addWidget(self.edit_buttons[key], place, 0)
            grid.addWidget(label, place, 1)
        for key in ("meters", "limits"):  # all that a first run needs
            self.edit_buttons[key].setStyleSheet("QPushButton { font-weight: bold }")
        self.run_button = main_button(tr("Run"), self._run, "/mActionStart.svg")
        self.cancel_button = main_button(
            tr("Cancel and keep the best plan"), self._cancel, "/mTaskCancel.svg"
        )
        self.simulate_button = button(tr("Simulate today's operation only"), self._simulate)
        self.bar, self.status, self.banner = QProgressBar(), note(), Banner()
        running = (self.run_button, self.cancel_button, self.simulate_button)
        self.diagnosis = DiagnosisView(session, is_compact=True)
        settings = stack(QWidget(), self._kind_form, parts, self._form, None)
        settings.layout().setContentsMargins(0, 0, 0, 0)
        # The open list takes the place of the settings, so that Run stays in view.
        self.diagnosis.opened.connect(settings.setHidden)
        stack(self, settings, self.diagnosis, self.banner, self.status, self.bar, *running)

        self.plan_kind.activated.connect(self._set_kind)
        self.objective.activated.connect(self._apply)
        self.seconds.editingFinished.connect(self._apply)
        self.leakage.editingFinished.connect(self._apply)
        session.study_changed.connect(self._refresh)
        session.result_changed.connect(self._offer_result)
        session.map_changed.connect(self._summarise)
        session.runner.state_changed.connect(self._follow_runner)
        session.runner.progressed.connect(self._show_progress)
        session.runner.failed.connect(lambda text: self.banner.say(self._form.with_labels(text)))
        self._follow_runner()

    def _refresh(self) -> None:
        study = self._session.study
        is_rules = self._session.seeks_rules
        self.plan_kind.set_value(study.plan_kind)
        for widget in (self.edit_buttons["governors"], self._summaries["governors"][0]):
            widget.setVisible(is_rules)
        self.objective.set_value(study.objectives[0])
        self.seconds.set_value(study.search.time_limit_s)
        unlimited = study.search.max_evaluations is not None
        usual_s = RULES_TIME_LIMIT_S if is_rules else DEFAULT_TIME_LIMIT_S
        self.seconds.setPlaceholderText(tr("no limit") if unlimited else exact(usual_s))
        self.leakage.set_value(study.leakage_pct)
        self._form.show_row("leakage_pct", "leakage" in study.objectives)
        self.banner.say("")
        self._offer_result()

    def _offer_result(self) -> None:
        self.from_result.setVisible(self._session.can_start_from)
        self._summarise()

    def _set_kind(self) -> None:
        self._session.change_study(plan_kind=self.plan_kind.value())

    def _summarise(self) -> None:
        for label, summary in self._summaries.values() if self._session.model else ():
            label.setText(unbroken(summary(self._session)))

    def _apply(self) -> bool:
        study = self._session.study
        if self._session.model is None:
            return False
        try:
            with self._form.naming_fields():
                values = self._form.values()
                first, (old, *rest) = values["objectives"], study.objectives
                self._session.change_study(
                    objectives=(first, *(old if name == first else name for name in rest)),
                    leakage_pct=values["leakage_pct"],
                    search=replace(study.search, time_limit_s=values["time_limit_s"]),
                )
        except StudyError as error:
            self.banner.say(str(error))
            return False
        self.banner.say("")
        return True

    def _run(self) -> None:
        if self._apply():
            self._session.optimise(self.from_result.isChecked())

    def _simulate(self) -> None:
        if self._apply():
            self._session.simulate()

    def _cancel(self) -> None:
        self.cancel_button.setEnabled(False)
        self.status.setText(tr("Checking the best plan so far…"))
        self._session.runner.cancel()

    def _follow_runner(self) -> None:
        runner = self._session.runner
        self.run_button.setVisible(not runner.is_searching)
        self.cancel_button.setVisible(runner.is_searching)
        self.cancel_button.setEnabled(True)
        self.simulate_button.setEnabled(not runner.activity)
        self.bar.setVisible(bool(runner.activity))
        self.bar.setRange(0, 0)
        self.status.setText(runner.activity and runner.activity + "…")

    def _show_progress(self, progress: Progress) -> None:
        if not self._session.runner.is_searching or not self.cancel_button.isEnabled():
            return
        self.bar.setRange(0, 100)
        self.bar.setValue(round(100 * progress.fraction))
        tried = tr("Plans tried: {count}").format(count=fixed(progress.evaluations, 0))
        if progress.best is None and self._session.seeks_rules:
            best = tr("Trying rules on days of varying demand.")
        elif progress.best is None:
            best = tr("No plan keeps every limit yet.")
        else:
            best = tr("Best so far. {objective}: {value}")
            best = best.format(
                objective=objective_label(progress.objective), value=fixed(progress.best)
            )
        self.status.setText(f"{best}\n{tried}")


def _aim(objective: str) -> str:
    aim = tr("Highest: {objective}") if objective in MAXIMISED else tr("Lowest: {objective}")
    return aim.format(objective=objective_label(objective))
