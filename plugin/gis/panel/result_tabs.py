"""The detail of one result: charts, actions, the bill, broken limits and notes."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QPlainTextEdit, QTabWidget, QWidget

from ...translation import tr
from ..locale_numbers import fixed
from . import result_text
from .broken_limits import BrokenLimits
from .chart_view import ChartView
from .result import Result
from .session import Session
from .takeover_view import takeover_lines
from .widgets import Rows, heading, scrolling, stack, table_of, whole_table_of


class ResultTabs(QTabWidget):
    def __init__(self, session: Session, result: Result) -> None:
        super().__init__()
        self.setDocumentMode(True)
        self.charts, self.broken = ChartView(result), BrokenLimits(session, result)
        self.addTab(self.charts, tr("Charts"))
        if result.plan is not None:
            self.actions_table = table_of(result_text.action_rows(result))
            self.addTab(self.actions_table, tr("Actions"))
        tables = [(tr("In all"), result_text.figure_rows(result))]
        tables += [
            (tr("Meter: {name}").format(name=name), rows)
            for name, rows in result_text.bill_tables(result).items()
        ]
        tables.append((tr("Pumps, without demand charges"), result_text.pump_rows(result)))
        self.bill = _sheet(tables)
        self.addTab(self.bill, tr("Bill"))
        self.addTab(self.broken, _counted(tr("Limits"), len(result.outcome.violations)))
        self.notes = QPlainTextEdit("\n\n".join(_notes(result)))
        self.notes.setReadOnly(True)
        self.addTab(self.notes, _counted(tr("Notes"), len(result.notices)))
        if not result.outcome.feasible:
            self.setCurrentWidget(self.broken)


def _sheet(tables: list[tuple[str, Rows]]) -> QWidget:
    parts = (part for title, rows in tables for part in (heading(title), whole_table_of(rows)))
    sheet = stack(QWidget(), *parts, None)
    sheet.layout().setContentsMargins(0, 6, 0, 0)
    return scrolling(sheet)


def _counted(title: str, count: int) -> str:
    return f"{title} ({fixed(count, 0)})" if count else title


def _notes(result: Result) -> list[str]:
    notes = [*result.notices, result_text.search_note(result)]
    if result.plan is not None and result.plan.schedule is not None:
        title = tr("Today's controls that the plan takes over:")
        notes.append("\n".join([title, *takeover_lines(result.problem)]))
    return notes
