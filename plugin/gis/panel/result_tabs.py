"""The detail of one result: rules or actions, charts, the bill, broken limits and notes."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QPlainTextEdit, QTabWidget, QWidget

from ...locale.numerals import fixed
from ...locale.translation import tr
from ...reports import wording
from ...reports.verdict import Finding, finding_of
from ..model.dialogs import note
from ..session.result import Result
from ..session.session import Session
from ..widgets.parts import Rows, heading, scrolling, stack, table_of, whole_table_of
from .broken_limits import BrokenLimits
from .chart_view import ChartView
from .diagnosis_view import DiagnosisView
from .replaced_controls_view import replaced_control_lines
from .rules_view import rules_page, weeks_page


class ResultTabs(QTabWidget):
    def __init__(self, session: Session, result: Result) -> None:
        super().__init__()
        self.setDocumentMode(True)
        # With the usual padding, Portuguese and Spanish push Notes out of the panel.
        self.tabBar().setStyleSheet("QTabBar::tab { padding: 5px 6px }")
        self.charts, self.broken = ChartView(session, result), BrokenLimits(session, result)
        plan, is_rules = result.plan, result.subject.is_rules
        if plan and plan.rules:
            self.rules = rules_page(session, plan)
            self.addTab(self.rules, tr("Rules"))
        self.addTab(self.charts, tr("Usual day") if is_rules else tr("Charts"))
        if plan and plan.long_run:
            self.weeks = weeks_page(plan, result.power_failure)
            self.addTab(self.weeks, tr("Weeks"))
        if plan and not is_rules:
            self.actions_table = table_of(Rows(*wording.action_rows(result.subject)))
            self.addTab(self.actions_table, tr("Actions"))
        self.bill = _bill_page(result)
        self.addTab(self.bill, tr("Bill"))
        self.addTab(self.broken, _counted(tr("Limits"), len(result.outcome.violations)))
        self.notes = QPlainTextEdit("\n\n".join(_notes(result)))
        self.notes.setReadOnly(True)
        self.addTab(self.notes, _counted(tr("Notes"), len(result.notices)))
        if not result.outcome.feasible:
            self.setCurrentWidget(self.broken)
        has_failed = finding_of(result.outcome, plan) is Finding.NO_FEASIBLE_PLAN
        self.diagnosis: DiagnosisView | None = None
        # A scenario's plan is for another network than the one on the map.
        if plan and has_failed and not plan.search.scenario:
            self.diagnosis = DiagnosisView(session)
            self.diagnosis.setObjectName("whyNoPlan")
            self.insertTab(0, self.diagnosis, tr("Why"))
            self.setCurrentWidget(self.diagnosis)
        session.view.element_changed.connect(self._show_charts)
        self._view = session.view

    def _show_charts(self) -> None:
        if self._view.elements:
            self.setCurrentWidget(self.charts)


def _bill_page(result: Result) -> QWidget:
    parts: list[QWidget] = []
    for title, grid in wording.bill_sheet(result.subject):
        parts += [heading(title), whole_table_of(Rows(*grid))]
    if result.lower_bound_note:
        parts.insert(2, note(result.lower_bound_note))
    page = stack(QWidget(), *parts, None)
    page.layout().setContentsMargins(0, 6, 0, 0)
    return scrolling(page)


def _counted(title: str, count: int) -> str:
    return f"{title} ({fixed(count, 0)})" if count else title


def _notes(result: Result) -> list[str]:
    notes = [*result.notices, wording.search_note(result.subject)]
    if result.power_failure and not (result.plan and result.plan.long_run):
        notes.insert(0, result.power_failure)
    if result.plan is not None and result.plan.schedule is not None:
        title = tr("Today's controls that the plan replaces:")
        notes.append("\n".join([title, *replaced_control_lines(result.problem)]))
    return notes
