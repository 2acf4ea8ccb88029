"""Step 4: the verdict on a result, its detail, and its export."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QMenu, QPushButton, QWidget

from ...network.writer import write_inp
from ...operation.notices import baseline_notices
from ...operation.plan import Plan
from ...reports.results import write_results
from ...translation import tr
from ..compat import SUCCESS
from ..model.dialogs import note
from ..model.messages import confirm, tell, telling_errors
from ..results import animation
from .file_dialogs import ask_to_save, file_stem
from .result import Result
from .result_tabs import ResultTabs
from .result_text import verdict
from .session import Session
from .shelf import free_name
from .widgets import Banner, button, narrow_combo, row, stack, yielding


class ResultPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.plans = narrow_combo()
        self.delete_button = button("", self._delete, "/mActionDeleteSelected.svg", tr("Delete"))
        self.delete_button.setAccessibleName(tr("Delete"))
        self.stale, self.verdict, self.caution = Banner(), Banner(), Banner()
        self.tabs: ResultTabs | None = None
        self._empty = note(tr("There is no result yet. Press Run in step 3."))
        self._holder = yielding(stack(QWidget(), self._empty), 11)
        self._holder.layout().setContentsMargins(0, 0, 0, 0)
        self.play_button = button(tr("Play on the map"), self._toggle_play, "/mActionPlay.svg")
        self.play_button.setCheckable(True)
        self.enlarge_button = button(tr("Enlarge"), self._enlarge)
        self.export_button = QPushButton(tr("Export"))
        menu = QMenu(self.export_button)
        self.export_button.setMenu(menu)
        for text, write in (
            (tr("The optimised EPANET file…"), self._export_inp),
            (tr("That file with the schedule, bill and levels as CSV…"), self._export_all),
        ):
            menu.addAction(text).triggered.connect(partial(self._export, write))
        self._commands = row(self.play_button, self.enlarge_button, self.export_button)
        choosing = row(self.plans, self.delete_button, stretch=self.plans)
        banners = (self.stale, self.verdict, self.caution)
        stack(self, choosing, *banners, self._holder, self._commands, grow=self._holder)

        self.plans.textActivated.connect(self._open)
        session.result_changed.connect(self._show_result)
        session.staleness_changed.connect(self._show_staleness)
        session.study_changed.connect(self._show_staleness)
        session.runner.state_changed.connect(self._list_plans)
        session.closing.connect(self._stop_playing)

    def _show_result(self) -> None:
        result = self._session.result
        self._stop_playing()
        if self.tabs is not None:
            self.tabs.hide()
            self.tabs.deleteLater()
        self.tabs = ResultTabs(self._session, result) if result else None
        self._empty.setVisible(result is None)
        self._commands.setEnabled(result is not None)
        self.caution.say(_caution(result) if result else "", "warning")
        if result is not None:
            self._holder.layout().addWidget(self.tabs)
            self.export_button.setEnabled(result.plan is not None)
        self._list_plans()
        self._show_staleness()

    def _list_plans(self) -> None:
        session = self._session
        stored, shown = session.plan_names(), session.result.name if session.result else ""
        self.plans.clear()
        self.plans.addItems([shown] * (bool(shown) and shown not in stored) + stored[::-1])
        self.plans.setCurrentIndex(self.plans.findText(shown))
        self.plans.setEnabled(not session.runner.activity)
        self.delete_button.setEnabled(shown in stored and not session.runner.activity)

    def _show_staleness(self) -> None:
        session, text = self._session, ""
        if session.result is not None:
            used = session.result.problem.study
            if session.is_stale:
                text = tr("Out of date: the model has been edited since. Run again.")
            elif replace(session.study, name=used.name, search=used.search) != used:
                text = tr("Out of date: the study in use differs from this result's. Run again.")
        self.stale.say(text, "warning")
        headline, tone = verdict(session.result) if session.result else ("", "faded")
        self.verdict.say(headline, "faded" if text else tone)

    def _open(self, name: str) -> None:
        if name in self._session.plan_names():
            self._session.open_plan(name)

    def _delete(self) -> None:
        name = self.plans.currentText()
        if confirm(self, tr('Delete the plan "{name}"?').format(name=name)):
            with telling_errors(self._session.iface):
                self._session.delete_plan(name)

    def _toggle_play(self) -> None:
        if self.play_button.isChecked() and self._session.result is not None:
            animation.play(self._session.iface, self._session.result.map_data.clock)
        else:
            animation.stop(self._session.iface)

    def _stop_playing(self) -> None:
        if self.play_button.isChecked():
            self.play_button.click()

    def _enlarge(self) -> None:
        session = self._session
        if session.result is None:
            return
        window, headline, stale = QDialog(self), Banner(), Banner()
        window.setWindowTitle(session.result.name)
        tabs = ResultTabs(session, session.result)
        stack(window, stale, headline, tabs, grow=tabs)
        headline.say(*verdict(session.result))
        stale.say(self.stale.text(), "warning")
        for signal in (session.result_changed, session.staleness_changed, session.closing):
            signal.connect(window.close)
        window.finished.connect(window.deleteLater)
        window.resize(980, 640)
        window.show()

    def _export(self, write: Callable[[Plan, str], Path | None], _checked: bool = False) -> None:
        session, result = self._session, self._session.result
        if result is None or result.plan is None:
            return
        doubts = [self.stale.text(), "" if result.plan.feasible else tr("This plan breaks limits.")]
        if any(doubts) and not confirm(self, " ".join([*doubts, tr("Export it anyway?")]).strip()):
            return
        with telling_errors(session.iface):
            place = result.plan.place_on_front
            name = result.name
            if place is not None:
                name = tr("{name}, plan {number}").format(name=name, number=place + 1)
            path = write(result.plan, file_stem(name))
            if path:
                tell(session.iface, tr("Exported {path}.").format(path=path), SUCCESS)

    def _export_inp(self, plan: Plan, stem: str) -> Path | None:
        suggestion = self._session.open_model.path.with_name(stem + ".inp")
        path = ask_to_save(self, tr("Export the plan"), suggestion, tr("EPANET file (*.inp)"))
        if path:
            write_inp(plan.outcome.network, path)
        return path

    def _export_all(self, plan: Plan, stem: str) -> Path | None:
        start = str(self._session.open_model.path.parent)
        chosen = QFileDialog.getExistingDirectory(self, tr("Export into a new folder in"), start)
        if not chosen:
            return None
        # A folder of its own, so that no file is written over.
        taken = {path.name for path in Path(chosen).glob("*")}
        folder = Path(chosen, free_name(stem, taken))
        write_results(plan, folder)
        return folder


def _caution(result: Result) -> str:
    """What would make the headline mislead is not left to the notes alone."""
    plan = result.plan
    if plan and plan.schedule and plan.feasible and any(baseline_notices(plan.problem)):
        if plan.baseline.feasible or all(
            violation.limit == "end_level_drop" for violation in plan.baseline.violations
        ):
            return tr("Today's cost leaves tanks emptier than they began. See Notes.")
        return tr("Today's operation breaks limits, so comparing can mislead. See Notes.")
    if not result.has_prices:
        return tr("The model has no energy prices. Add a tariff in step 3 to see costs.")
    return ""
