"""The scenarios side by side, in a window wide enough for their figures."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QAbstractItemView, QDialog, QPlainTextEdit, QTableView, QWidget

from ...common.files import write_files
from ...locale.translation import tr
from ...reports.sizing import Table
from ...scenarios.comparison import Case
from ...scenarios.report import comparison_csv, comparison_html
from ...scenarios.wording import (
    lift_table,
    margin_lines,
    remarks,
    scenario_table,
    stress_lines,
    verdicts,
)
from ..help.window import HelpButton
from ..model.messages import telling_errors
from ..widgets.file_dialogs import ask_to_save
from ..widgets.parts import Rows, button, row, stack, table_of, yielding
from .controller import ScenarioController


def case_table() -> QTableView:
    view = table_of(Rows([], [], 0))
    view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    view.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
    return view


def fill(view: QTableView, table: Table, text_columns: int) -> None:
    """Keeps the chosen row."""
    chosen, old = view.currentIndex().row(), view.model()
    rows = Rows(table.header, table.rows, text_columns)
    rows.setParent(view)
    view.setModel(rows)
    old.deleteLater()
    view.resizeColumnsToContents()
    view.selectRow(min(max(chosen, 0), len(table.rows) - 1))


class ComparisonDialog(QDialog):
    def __init__(self, parent: QWidget, controller: ScenarioController) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Scenarios compared"))
        self._controller = controller
        self.table, self.lifts = case_table(), case_table()
        self.verdict, self.details = QPlainTextEdit(), QPlainTextEdit()
        for box in (self.verdict, self.details):
            box.setReadOnly(True)
            box.setFixedHeight(6 * box.fontMetrics().height())
        self.details.setPlaceholderText(tr("There are no remarks on this scenario."))
        self.plan_button = button(tr("Show its plan"), self._open_plan)
        self.report_button = button(tr("Save as a report…"), lambda: self._save(".html"))
        self.csv_button = button(tr("Save as CSV…"), lambda: self._save(".csv"))
        buttons = (self.report_button, self.csv_button, button(tr("Close"), self.close))
        below = row(HelpButton(), self.plan_button, spare := QWidget(), *buttons, stretch=spare)
        tables = (yielding(self.table, 8), self.lifts)
        stack(self, self.verdict, *tables, self.details, below, grow=self.table)
        self.table.doubleClicked.connect(lambda _: self._open_plan())
        controller.changed.connect(self._show)
        self._show()
        self.resize(1260, 600)

    @property
    def _chosen(self) -> Case | None:
        cases = [case for case in self._controller.comparison.cases if case.job.scenario]
        place = self.table.currentIndex().row()
        return cases[place] if 0 <= place < len(cases) else None

    def _show(self) -> None:
        comparison = self._controller.comparison
        lines, lifts = verdicts(comparison), lift_table(comparison)
        self.verdict.setPlainText("\n".join(lines))
        self.verdict.setVisible(bool(lines))
        fill(self.table, scenario_table(comparison), 3)
        fill(self.lifts, lifts, 2)
        self.lifts.setVisible(bool(lifts.rows))
        self.table.selectionModel().currentRowChanged.connect(lambda *_: self._show_details())
        self._show_details()

    def _show_details(self) -> None:
        case = self._chosen
        figures = case.figures if case else None
        lines = remarks(case) + margin_lines(case) if case else []
        lines += stress_lines(figures.stress) if figures and figures.stress else []
        self.details.setPlainText("\n".join(lines))
        self.plan_button.setEnabled(figures is not None)

    def _open_plan(self) -> None:
        session = self._controller.session
        if session.runner.is_searching:
            session.report(tr("Wait for the search in step 3 to end, or stop it."))
        elif (case := self._chosen) and case.figures:
            self._controller.open_plan(case)
            self.hide()

    def _save(self, ending: str) -> None:
        session, comparison = self._controller.session, self._controller.comparison
        suggestion = session.open_model.path.with_name("comparison" + ending)
        if path := ask_to_save(self, tr("Save the comparison"), suggestion, f"*{ending}"):
            is_page = ending == ".html"
            data = comparison_html(comparison).encode() if is_page else None
            with telling_errors(session.iface):
                write_files({path: data or comparison_csv(comparison)})
