"""The calculator's window: inputs on the left, the result on the right."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QFileDialog, QHBoxLayout, QWidget

from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...reports.sizing import SIZING, headline, write_sizing
from ...sizing.calculator import Sizing, size_lift
from ...sizing.costs import Economics
from ...sizing.lift import Lift, read_lift
from ...sizing.trace import Trace
from ...solvers.search import Stop
from ..help.window import HelpButton
from ..model.messages import confirm
from ..session.session import Session
from ..tasks import Task
from ..widgets.file_dialogs import ask_to_open
from ..widgets.parts import Banner, button, heading, main_button, row, stack
from ..widgets.work_bar import WorkBar
from .editors import keep_economics, project_economics
from .export import may_write
from .lift_form import LiftForm
from .result_view import CHART_WIDTH_PX, ResultView


class CalculatorDialog(QDialog):
    proposed = pyqtSignal(object)  # a list of Change, for the traced main and its tank
    trace_asked = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__(session.iface.mainWindow())
        self.setWindowTitle(tr("Size a main and a tank"))
        self.sizing: Sizing | None = None
        self._trace: Trace | None = None
        self._opened: tuple[Path | None, Lift | None] = (None, None)
        self._folder, self._is_current = Path.home(), False
        self.form, self.view, self.work = LiftForm(session), ResultView(), WorkBar()
        self.banner, self.origin = Banner(), Banner()
        self.headline = heading(tr("Enter the static head, the length and the daily demand."))
        self.size_button = main_button(tr("Size"), self._size)
        self.size_button.setDefault(True)
        self.export_button = button(
            tr("Export…"), self._export, tip=tr("Inputs, tables and charts")
        )
        self.propose_button = button(tr("Propose on the map"), self._propose)
        tip = tr("Read the head, the length and the demand from the model")
        self.trace_button = button(tr("From the map…"), self.trace_asked.emit, tip=tip)
        files = row(self.trace_button, button(tr("Open inputs…"), self._open), self.export_button)
        left = stack(QWidget(), self.form, self.size_button, self.work, files, grow=self.form)
        left.setFixedWidth(max(330, 20 * self.fontMetrics().height(), self.form.needed_px() + 30))
        top = row(self.headline, self.propose_button, HelpButton(), stretch=self.headline)
        right = stack(QWidget(), self.origin, self.banner, top, self.view, grow=self.view)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(left)
        layout.addWidget(right, 1)
        self.resize(left.width() + CHART_WIDTH_PX + 70, 640)
        self.form.changed.connect(self._mark_stale)
        self.form.refused.connect(self.banner.say)
        self.work.failed.connect(self.banner.say)
        self.work.state_changed.connect(self._refresh)
        self._refresh()

    def take_trace(self, trace: Trace) -> None:
        self._trace = trace
        self.form.set_value(trace.lift)
        read = tr("Read from the map, up to tank {tank}. Check the values, then press Size.")
        self.origin.say("\n".join([read.format(tank=trace.tank), *trace.notices]), "warning")
        self._refresh()

    def forget_trace(self) -> None:
        self._trace = None
        self.origin.say("")
        self._refresh()

    def shut_down(self) -> None:
        self.work.abandon()
        self.close()

    def _size(self) -> None:
        def work(task: Task) -> Sizing | None:
            try:
                return size_lift(lift, cancelled=task.cancelled)
            except Stop:
                return None

        try:
            lift = self.form.value()
        except PumpPlannerError as error:
            self.banner.say(str(error))
            return
        self.banner.say("")
        self._is_current = True
        self.work.start(tr("Sizing"), work, self._show)

    def _show(self, sizing: Sizing | None) -> None:
        if sizing is None:
            self._is_current = False
            self.banner.say(tr("Stopped before there was an answer."), "warning")
            return
        self.sizing = sizing
        self.headline.setText(headline(sizing))
        self.view.show_sizing(sizing)
        if not self._is_current:
            self._mark_stale()

    def _mark_stale(self) -> None:
        self._is_current = False
        if self.sizing is not None:
            self.banner.say(tr("The inputs have changed. Press Size again."), "warning")
        self._refresh()

    def _refresh(self) -> None:
        is_ready = self.sizing is not None and self._is_current and not self.work.is_running
        self.size_button.setEnabled(not self.work.is_running)
        self.export_button.setEnabled(is_ready)
        self.propose_button.setEnabled(is_ready)
        self.propose_button.setVisible(self._trace is not None)

    def _propose(self) -> None:
        if self._trace is None or self.sizing is None:
            return
        try:
            changes = self._trace.changes(self.sizing.recommended, self.sizing.lift.roughness_new)
        except PumpPlannerError as error:
            self.banner.say(str(error))
            return
        self.hide()
        self.proposed.emit(changes)

    def _open(self) -> None:
        path = ask_to_open(self, tr("Open inputs"), self._folder, tr("Sizing inputs (*.json)"))
        if path is None:
            return
        try:
            lift, kept = read_lift(path), project_economics()
        except PumpPlannerError as error:
            self.banner.say(str(error))
            return
        question = tr("Replace this project's prices and rates with those in the file?")
        if kept in (lift.economics, Economics()) or confirm(self, question):
            keep_economics(lift.economics)
        self._folder, self._opened = path.parent, (path, lift)
        self.forget_trace()
        self.form.set_value(lift)

    def _export(self) -> None:
        if self.sizing is None:
            return
        name = QFileDialog.getExistingDirectory(self, tr("Export to a folder"), str(self._folder))
        if not name:
            return
        self._folder = Path(name)
        # Inputs that were opened from the folder are written again only if they say the same.
        opened, lift = self._opened
        inputs = [] if lift == self.sizing.lift else [opened]
        try:
            if not may_write(self, self._folder, SIZING, inputs, unchanged=opened):
                return
            write_sizing(self.sizing, self._folder, overwrite=True)
        except PumpPlannerError as error:
            self.banner.say(str(error))
        else:
            self.banner.say(tr("Exported to {folder}.").format(folder=self._folder), "good")
