"""Step 4: the verdict on a result, its detail, and its export."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialog, QPushButton, QWidget

from ...locale.translation import tr
from ...operation.notices import baseline_notices
from ...operation.outcome import Outcome
from ...reports.long_run import is_too_few_days, spread_sentences
from ...reports.verdict import Finding, finding_of, verdict
from ...study.limits.tanks import END_LEVEL_DROP
from ..analysis.window import AnalysisWindow
from ..model.dialogs import note
from ..model.messages import confirm, telling_errors
from ..result_layers.kinds import THEMES
from ..session.asked import is_made_for
from ..session.result import Result
from ..session.session import Session
from ..widgets.parts import (
    Banner,
    button,
    help_row,
    main_button,
    narrow_combo,
    row,
    stack,
    yielding,
)
from .hand_editor import HandEditor
from .map_choices import TimeChoice, tables_button
from .plot_tool import PlotButton
from .result_export import ExportMenu
from .result_tabs import ResultTabs


class ResultPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.plans = narrow_combo()
        self.delete_button = button("", self._delete, "/mActionDeleteSelected.svg", tr("Delete"))
        self.delete_button.setAccessibleName(tr("Delete"))
        self.stale, self.verdict, self.caution = Banner(), Banner(), Banner()
        self.tabs: ResultTabs | None = None
        self.today_button = main_button(tr("See how it runs today"), session.simulate)
        no_result = note(tr("There is no result yet. Press Run in step 3."))
        self._empty = stack(QWidget(), no_result, self.today_button, None)
        self._holder = yielding(stack(QWidget(), self._empty), 7)
        self._holder.layout().setContentsMargins(0, 0, 0, 0)
        view = session.view
        self.themes = narrow_combo()
        self.themes.setToolTip(tr("What the map shows"))
        for name, theme in THEMES.items():
            self.themes.addItem(theme.title(), name)
        self.themes.view().setMinimumWidth(self.themes.view().sizeHintForColumn(0) + 20)
        self.play_button = button("", self._toggle_play, "/mActionPlay.svg", tr("Play on the map"))
        self.play_button.setAccessibleName(tr("Play on the map"))
        self.play_button.setCheckable(True)
        self.times, self.tables_button = TimeChoice(session), tables_button(session)
        self.plot_button = PlotButton(session)
        self.edit_button = button(tr("Change by hand"), self._edit)
        self.enlarge_button = button(tr("Enlarge"), self._enlarge)
        tip = tr("Profile, pump curves, water age, fire flow, zones and measurements")
        self.analyse_button = button(tr("Analyse…"), self._analyse, tip=tip)
        self.export_button = QPushButton(tr("Export"))
        self.export_button.setMenu(ExportMenu(session, self, self.stale.text))
        on_map = (self.themes, self.times, self.play_button, self.tables_button, self.plot_button)
        on_plan = (self.edit_button, self.enlarge_button, self.analyse_button, self.export_button)
        self._commands = stack(QWidget(), row(*on_map, stretch=self.themes), row(*on_plan))
        self._commands.layout().setContentsMargins(0, 0, 0, 0)
        choosing = row(self.plans, self.delete_button, stretch=self.plans)
        banners = (self.stale, self.verdict, self.caution)
        stack(self, choosing, *banners, self._holder, self._commands, grow=self._holder)

        self.plans.textActivated.connect(self._open)
        session.result_changed.connect(self._show_result)
        session.staleness_changed.connect(self._show_staleness)
        session.study_changed.connect(self._show_staleness)
        session.runner.state_changed.connect(self._list_plans)
        self.themes.currentIndexChanged.connect(lambda: view.set_theme(self.themes.currentData()))
        view.time_changed.connect(self._show_time)
        view.sought.connect(self._release_play)

    def _analyse(self) -> None:
        AnalysisWindow.open_for(self._session, self)

    def _show_result(self) -> None:
        result = self._session.result
        if self.tabs is not None:
            self.tabs.hide()
            self.tabs.deleteLater()
        self.tabs = ResultTabs(self._session, result) if result else None
        self._empty.setVisible(result is None)
        self._commands.setEnabled(result is not None)
        self.caution.say(_caution(result) if result else "", "warning")
        if result is not None:
            self._holder.layout().addWidget(self.tabs)
            self.edit_button.setEnabled(bool(result.plan and result.problem.timed))
            self.edit_button.setVisible(not result.subject.is_rules)
            for place, theme in enumerate(THEMES.values()):
                is_offered = result.plan is not None or not theme.needs_plan
                self.themes.model().item(place).setEnabled(is_offered)
                if not is_offered and self.themes.currentIndex() == place:
                    self.themes.setCurrentIndex(0)
        self._list_plans()
        self._show_staleness()

    def _list_plans(self) -> None:
        session = self._session
        stored, shown = session.plan_names(), session.result.name if session.result else ""
        self.plans.clear()
        unstored = [shown] * (bool(shown) and shown not in stored)
        self.plans.addItems(
            list(dict.fromkeys([*unstored, *stored[::-1], tr("Today's operation")]))
        )
        self.today_button.setEnabled(not session.runner.activity)
        self.plans.setCurrentIndex(self.plans.findText(shown))
        self.plans.setEnabled(not session.runner.activity)
        self.delete_button.setEnabled(shown in stored and not session.runner.activity)

    def _show_staleness(self) -> None:
        session, text = self._session, ""
        if session.result is not None:
            plan = session.result.plan
            if plan is not None and plan.search.scenario:
                text = tr('This plan is for the scenario "{name}", not for the model on the map.')
                text = text.format(name=plan.search.scenario)
            elif session.is_stale:
                text = tr("Out of date: the model has been edited since. Run again.")
            elif not is_made_for(session.result, session.study):
                text = tr("Out of date: the study in use differs from this result's. Run again.")
        self.stale.say(text, "warning")
        headline, tone = _headline(session.result) if session.result else ("", "faded")
        self.verdict.say(headline, "faded" if text else tone)

    def _open(self, name: str) -> None:
        if name in self._session.plan_names():
            self._session.open_plan(name)
        elif name == tr("Today's operation"):
            self._session.simulate()

    def _delete(self) -> None:
        name = self.plans.currentText()
        if confirm(self, tr('Delete the plan "{name}"?').format(name=name)):
            with telling_errors(self._session.iface):
                self._session.delete_plan(name)

    def _toggle_play(self) -> None:
        if self.play_button.isChecked():
            self._session.view.play()
        else:
            self._session.view.seek(self._session.view.time_s or 0)

    def _release_play(self) -> None:
        self.play_button.setChecked(False)

    def _show_time(self) -> None:
        if self._session.view.time_s is None:
            self._release_play()

    def _edit(self) -> None:
        if self._session.result is not None:
            self.editor = HandEditor(self._session, self._session.result, self)
            self.editor.open()

    def _enlarge(self) -> None:
        session = self._session
        if session.result is None:
            return
        window, headline, stale = QDialog(self), Banner(), Banner()
        window.setWindowTitle(session.result.name)
        tabs = ResultTabs(session, session.result)
        stack(window, stale, headline, tabs, help_row(), grow=tabs)
        headline.say(*verdict(session.result.subject))
        stale.say(self.stale.text(), "warning")
        for signal in (session.result_changed, session.staleness_changed, session.closing):
            signal.connect(window.close)
        window.finished.connect(window.deleteLater)
        window.resize(980, 640)
        window.show()


def _headline(result: Result) -> tuple[str, str]:
    """The panel is short of height, so the days behind a saving are left to the Weeks tab."""
    (text, tone), plan = verdict(result.subject), result.plan
    moved = spread_sentences(plan)[-1:] if plan and not is_too_few_days(plan) else []
    return "\n".join(line for line in text.split("\n") if line not in moved), tone


def _caution(result: Result) -> str:
    """What would make the headline mislead is not left to the notes alone."""
    plan, lines = result.plan, []
    if not result.has_prices and finding_of(result.outcome, plan) is not Finding.NO_FEASIBLE_PLAN:
        lines.append(tr("The model has no energy prices. Add a tariff in step 3 to see costs."))
    # A long run pays for stored water, so the level at the end of one day does not mislead.
    misleads = any(baseline_notices(result.problem, bool(plan and plan.long_run)))
    if plan and plan.schedule and plan.feasible and misleads:
        if all(violation.limit == END_LEVEL_DROP.name for violation in plan.baseline.violations):
            lines.append(_ending_low(plan.baseline))
        else:
            lines.append(
                tr("Today's operation breaks limits, so comparing can mislead. See Notes.")
            )
    return " ".join(lines)


def _ending_low(today: Outcome) -> str:
    """Names the tank that falls most. The notes list them all."""
    levels = today.run.tank_level
    tank = today.run.layout.tank_ids[int((levels[0] - levels[-1]).argmax())]
    message = tr("With the current controls, tank {id} ends lower than it began. See Notes.")
    return message.format(id=tank)
