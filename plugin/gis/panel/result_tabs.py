"""The detail of one result: charts, actions, the bill, broken limits and notes."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QPlainTextEdit, QTabWidget, QWidget

from ...locale.numerals import fixed
from ...locale.translation import tr
from ...reports import wording
from ..model.dialogs import note
from ..session.result import Result
from ..session.session import Session
from ..widgets.parts import Rows, heading, scrolling, stack, table_of, whole_table_of
from .broken_limits import BrokenLimits
from .chart_view import ChartView
from .diagnosis_view import DiagnosisView
from .replaced_controls_view import replaced_control_lines


class ResultTabs(QTabWidget):
    def __init__(self, session: Session, result: Result) -> None:
        super().__init__()
        self.setDocumentMode(True)
        self.charts, self.broken = ChartView(session, result.subject), BrokenLimits(session, result)
        self.addTab(self.charts, tr("Charts"))
        if result.plan is not None:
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
        self.diagnosis: DiagnosisView | None = None
        # A scenario's plan is for another network than the one on the map.
        if result.plan and not result.plan.feasible and not result.plan.search.scenario:
            self.diagnosis = DiagnosisView(session)
            self.insertTab(0, self.diagnosis, tr("Why"))
            self.setCurrentWidget(self.diagnosis)
        session.view.element_changed.connect(self._show_charts)
        self._view = session.view

    def _show_charts(self) -> None:
        if self._view.element:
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
    if result.plan is not None and result.plan.schedule is not None:
        title = tr("Today's controls that the plan replaces:")
        notes.append("\n".join([title, *replaced_control_lines(result.problem)]))
    return notes
