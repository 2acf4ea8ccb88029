"""Changing a plan's slots by hand, with the cost and the broken limits after each change."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtCore import QModelIndex, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDialog,
    QHeaderView,
    QPlainTextEdit,
    QTableView,
    QWidget,
)

from ...locale.numerals import fixed
from ...locale.translation import tr
from ...operation.by_hand import changed_by_hand, editable_schedule
from ...operation.plan import Plan
from ...operation.violation import by_cause
from ...reports.charts import tank_figure
from ...reports.verdict import verdict
from ..compat import QShortcut
from ..help.window import HelpButton
from ..jobs import Job
from ..model.dialogs import note
from ..model.messages import confirm, telling_errors
from ..session.result import Result
from ..session.session import Session
from ..widgets.parts import Banner, button, main_button, row, scrolling, stack
from .chart_picture import ChartPicture
from .slot_grid import SlotGrid

_SLOT_MINUTES = (60, 30, 15, 5)
_CHART_PX, _MOST_ROWS = 600, 8


class HandEditor(QDialog):
    """The plan that it starts from stays as it is: the changed one is stored beside it."""

    def __init__(self, session: Session, result: Result, parent: QWidget) -> None:
        super().__init__(parent)
        if result.plan is None:
            raise ValueError("no plan")
        self.setWindowTitle(tr("Change by hand: {name}").format(name=result.name))
        self._session, self._result, self._original = session, result, result.plan
        self.plan = result.plan  # the latest that has been checked
        self.grid = SlotGrid(result.subject, editable_schedule(result.plan))
        self.table, self.slots = self._table(), QComboBox()
        for minutes in _SLOT_MINUTES:
            self.slots.addItem(tr("Slots of {minutes} min").format(minutes=minutes), minutes)
        self.verdict, self.refusal, self.broken = Banner(), Banner(), QPlainTextEdit()
        self.broken.setReadOnly(True)
        self._chart = scrolling(QWidget())
        self._chart.setFixedWidth(_CHART_PX + 24)
        self.undo_button = button(tr("Undo"), self.grid.undo, "/mActionUndo.svg")
        self.keep_button = main_button(tr("Keep as a new plan"), self._keep)
        hints = [tr("Click a slot to switch it. A figure such as 20\u2032 gives its minutes on.")]
        if any(variable.is_continuous for variable in result.problem.timed):
            hints.append(tr("For a speed or a setting, type the value; 0 stops a pump."))
        hint, gap = note(" ".join(hints)), QWidget()
        detail = row(self._chart, self.broken, stretch=self.broken)
        close = button(tr("Close"), self.reject)
        top = (row(hint, self.slots, stretch=hint), self.table, self.refusal, self.verdict)
        buttons = row(HelpButton(), self.undo_button, gap, self.keep_button, close, stretch=gap)
        stack(self, *top, detail, buttons, grow=detail)
        self.resize(1180, 600)

        self._job = Job(self._show, self._fail)
        self.slots.currentIndexChanged.connect(lambda: self.grid.set_slot(self.slots.currentData()))
        self.table.clicked.connect(self._click)
        space = QShortcut(Qt.Key.Key_Space, self.table, context=Qt.ShortcutContext.WidgetShortcut)
        space.activated.connect(lambda: self._click(self.table.currentIndex()))
        self.grid.changed.connect(self._check_limits)
        self.grid.refused.connect(self.refusal.say)
        for signal in (session.model_changed, session.closing):
            signal.connect(self.accept)
        self.finished.connect(self._job.close)
        self.finished.connect(self.deleteLater)
        self._show(self.plan)

    def reject(self) -> None:
        if not self._is_changed or confirm(self, tr("Close without keeping your changes?")):
            super().reject()

    @property
    def _is_changed(self) -> bool:
        return self.grid.schedule != self.grid.versions[0]

    def _table(self) -> QTableView:
        table = QTableView()
        table.setModel(self.grid)
        table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        header, metrics = table.horizontalHeader(), self.fontMetrics()
        header.setMinimumSectionSize(10)
        header.setDefaultSectionSize(metrics.horizontalAdvance("00:00") + 8)
        if self._result.problem.study.hours > 24:
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.verticalHeader().setDefaultSectionSize(metrics.height() + 9)
        rows_px = min(self.grid.rowCount(), _MOST_ROWS) * table.rowHeight(0)
        bar_px = table.horizontalScrollBar().sizeHint().height()
        table.setFixedHeight(header.sizeHint().height() + rows_px + bar_px + 4)
        return table

    def _click(self, index: QModelIndex) -> None:
        if index.isValid() and self.grid.takes_numbers(index):
            self.table.edit(index)
        elif index.isValid():
            self.grid.toggle(index)

    def _check_limits(self) -> None:
        original, schedule = self._original, self.grid.schedule
        self.refusal.say("")
        self.keep_button.setEnabled(False)
        self.undo_button.setEnabled(len(self.grid.versions) > 1)
        if self._is_changed:
            self.verdict.say(self.verdict.text(), "faded")
            self._job.start(tr("Simulating"), lambda _: changed_by_hand(original, schedule))
        else:
            self._job.drop()
            self._show(original)

    def _show(self, plan: Plan) -> None:
        self.plan, subject = plan, replace(self._result.subject, plan=plan)
        text, tone = verdict(subject)
        if plan is not self._original and subject.has_prices:
            change = plan.cost - self._original.cost
            line = tr("Your changes move the cost by {change}.")
            text += " " + line.format(change="+" * (change > 0) + fixed(change))
        self.verdict.say(text, tone)
        messages = [cause.message for cause in by_cause(plan.outcome.violations)]
        self.broken.setPlainText("\n\n".join(messages) or tr("No limit is broken."))
        self.keep_button.setEnabled(plan is not self._original)
        self.undo_button.setEnabled(len(self.grid.versions) > 1)
        if plan.problem.layout.tank_ids:
            dpi = max(self.logicalDpiX(), 96)
            figure = tank_figure(plan.problem, plan.outcome, _CHART_PX / dpi)
            self._chart.setWidget(ChartPicture(figure, dpi, self.devicePixelRatioF()))

    def _fail(self, message: str) -> None:
        self.verdict.say(message)
        self.broken.clear()

    def _keep(self) -> None:
        session, name = self._session, self._result.name
        if not self._original.search.by_hand:
            name = tr("{name}, changed by hand").format(name=name)
        with telling_errors(session.iface):
            name = session.plan_store.add(name, self.plan)
            if not session.runner.is_searching:  # whose place it would take
                session.open_plan(name)
            self.accept()
