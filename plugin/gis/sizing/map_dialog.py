"""The calculator on the map: pick and trace a lift, then look at the proposal and apply it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from qgis.PyQt.QtCore import QPoint, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QTabWidget, QWidget

from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...reports.sizing_proposal import change_table
from ...sizing.changes import Change
from ...sizing.trace import Trace, trace_lift
from ..editing.history import History
from ..lookup import snapshot
from ..model.connections import Connections
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.parts import Banner, button, help_row, main_button, row, scrolling, stack
from ..widgets.work_bar import WorkBar
from .applying import Confirmation, apply_changes, confirm_sizes
from .picks import Picks
from .proposal_layer import show_proposal, store_proposal, stored_proposal
from .result_view import table_view


class MapDialog(QDialog):
    traced = pyqtSignal(object)  # a Trace
    model_left = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__(session.iface.mainWindow())
        self.setWindowTitle(tr("Trace the main"))
        self._session, self._connections = session, Connections()
        self._history: History | None = None
        self._changes: Sequence[Change] = ()
        self.picks, self.work, self.banner, self.tabs = (
            Picks(session),
            WorkBar(),
            Banner(),
            QTabWidget(),
        )
        self.tabs.addTab(scrolling(self._pick_page()), tr("Pick"))
        self.tabs.addTab(self._proposal_page(), tr("Proposal"))
        stack(self, self.tabs, self.banner, self.work, help_row(), grow=self.tabs)
        self.resize(max(400, 24 * self.fontMetrics().height()), 420)
        # Over the panel, so that the map stays free to click on.
        window = session.iface.mainWindow()
        self.move(window.mapToGlobal(QPoint(max(window.width() - self.width() - 10, 0), 110)))
        self.picks.changed.connect(self._refresh)
        self.work.state_changed.connect(self._refresh)
        self.work.failed.connect(self.banner.say)
        self._connections.add(session.model_changed, self._follow_model)
        self._follow_model()

    def propose(self, changes: Sequence[Change]) -> None:
        """Sizes from the calculator."""
        self._show_changes(changes)
        with self.banner.showing_errors():
            store_proposal(self._session.open_model, changes)

    def shut_down(self) -> None:
        self._connections.close()
        self._leave_model()
        self.close()
        self.picks.shut_down()

    def _pick_page(self) -> QWidget:
        self.trace_button = main_button(tr("Trace the main"), self._trace)
        simple = note(tr("Pick one pump and one tank. The calculator opens with their data."))
        return stack(QWidget(), simple, self.picks, self.trace_button, None)

    def _proposal_page(self) -> QWidget:
        self.verdict, self.notices, self._table = Banner(), note(), stack(QWidget())
        self._table.layout().setContentsMargins(0, 0, 0, 0)
        self.apply_button = main_button(tr("Apply to the model"), self._apply)
        page = scrolling(stack(QWidget(), self.verdict, self._table, self.notices, None))
        self.discard_button = button(tr("Discard the proposal"), self._discard)
        self.discard_button.clicked.connect(lambda: self.tabs.setTabEnabled(1, False))
        return stack(QWidget(), page, row(self.discard_button, self.apply_button), grow=page)

    def _leave_model(self) -> None:
        self.work.abandon()
        if self._history is not None:
            self._history.close()
        self._history, self._changes = None, ()

    def _follow_model(self) -> None:
        self._leave_model()
        self.picks.clear()
        self.model_left.emit()
        self.tabs.setTabEnabled(1, False)
        self.tabs.setEnabled(self._session.model is not None)
        needed = tr("Import or open a model in the panel first.")
        self.banner.say("" if self._session.model else needed, "warning")
        with suppress(PumpPlannerError):  # SizingTools has told of it
            if self._session.model and (stored := stored_proposal(self._session.model)):
                self._show_changes(stored)

    def _refresh(self) -> None:
        is_idle, ids = not self.work.is_running, self.picks.ids
        self.trace_button.setEnabled(is_idle and len(ids("pumps")) == len(ids("tanks")) == 1)
        self.discard_button.setEnabled(is_idle and bool(self._changes))
        self.apply_button.setEnabled(is_idle and any(not c.is_kept for c in self._changes))

    def _trace(self) -> None:
        def take(trace: Trace) -> None:
            self.picks.add_pipes(trace.pipes)
            self.traced.emit(trace)

        self.picks.put_tool_away()
        with self.banner.showing_errors():
            network, study = snapshot(self._session.open_model), self._session.study
            ends = (*self.picks.ids("pumps"), *self.picks.ids("tanks"))
            title = tr("Tracing the main")
            self.work.start(title, lambda _: trace_lift(network(), ends[0], ends[1], study), take)

    def _show_changes(self, changes: Sequence[Change]) -> None:
        self._changes = changes
        show_proposal(self._session.open_model, changes)
        layout = self._table.layout()
        while layout.count():
            layout.takeAt(0).widget().deleteLater()
        layout.addWidget(table_view(change_table(changes)))
        self.verdict.say(tr("These are the calculator's sizes. Apply simulates them."), "good")
        pump = tr(
            "Apply gives the main a new pipe's roughness, and leaves the pump as it is. For a new "
            "pump, give it a curve through the calculator's flow and head."
        )
        self.notices.setText(pump)
        self.banner.say("")
        self.tabs.setTabEnabled(1, True)
        self.tabs.setCurrentIndex(1)
        self._refresh()

    def _apply(self) -> None:
        session, model = self._session, self._session.open_model
        with self.banner.showing_errors():
            # New sizes move nothing, so no edit has to follow from them.
            self._history = self._history or History(model, lambda *_: None, session.report)
            before, study = snapshot(model), session.study
            kind = apply_changes(model, self._history, self._changes)
            session.iface.setActiveLayer(model.layer(kind))  # Undo works on the active layer
            self._changes, after = (), snapshot(model)
            self.verdict.say(tr("Applied. Edit > Undo takes it back."), "warning")
            self.work.start(
                tr("Simulating"), lambda _: confirm_sizes(before(), after(), study), self._confirm
            )
            self._discard()

    def _discard(self) -> None:
        self._changes = ()
        self._refresh()
        with self.banner.showing_errors():
            show_proposal(self._session.open_model, ())
            store_proposal(self._session.open_model, ())

    def _confirm(self, confirmation: Confirmation) -> None:
        lines = [self.verdict.text(), *confirmation.lines]
        self.verdict.say("\n".join(lines), "good" if confirmation.is_sound else "warning")
