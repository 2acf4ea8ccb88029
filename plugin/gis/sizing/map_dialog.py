"""Sizing on the map: pick, trace or search, then look at the proposal and apply it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import astuple, replace

from qgis.PyQt.QtCore import QPoint, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QGroupBox, QSpinBox, QTabWidget, QWidget

from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...operation.plan import Plan
from ...reports.sizing_proposal import change_table, proposal_notices, proposal_verdict
from ...sizing.changes import Change
from ...sizing.on_network import Proposal, size_network
from ...sizing.trace import Trace, trace_lift
from ..editing.history import History
from ..lookup import snapshot
from ..model.connections import Connections
from ..model.dialogs import note
from ..session.session import Session
from ..tasks import Task
from ..widgets.inputs import Choice
from ..widgets.parts import Banner, button, main_button, row, scrolling, stack
from ..widgets.work_bar import WorkBar
from .applying import Confirmation, apply_changes, confirm_sizes
from .editors import PricesDialog, project_economics
from .picks import Picks
from .proposal_layer import remove_proposal, show_proposal
from .result_view import table_view
from .timetable import for_sizing


class MapDialog(QDialog):
    traced = pyqtSignal(object)  # a Trace
    model_left = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__(session.iface.mainWindow())
        self.setWindowTitle(tr("Size pipes and tanks on the map"))
        self._session, self._connections = session, Connections()
        self._history: History | None = None
        self._changes: Sequence[Change] = ()
        self._plan: Plan | None = None
        self.picks, self.work, self.banner, self.tabs = (
            Picks(session),
            WorkBar(),
            Banner(),
            QTabWidget(),
        )
        self.tabs.addTab(scrolling(self._pick_page()), tr("Pick"))
        self.tabs.addTab(self._proposal_page(), tr("Proposal"))
        stack(self, self.tabs, self.banner, self.work, grow=self.tabs)
        self.resize(max(400, 24 * self.fontMetrics().height()), 520)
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
        self._show_changes(changes, None)
        self.verdict.say(tr("These are the calculator's sizes. Apply simulates them."), "good")
        pump = tr(
            "Apply gives the main a new pipe's roughness, and leaves the pump as it is. For a new "
            "pump, give it a curve through the calculator's flow and head."
        )
        self.notices.setText(pump)

    def shut_down(self) -> None:
        self._connections.close()
        self._leave_model()
        self.close()
        self.picks.shut_down()

    def _pick_page(self) -> QWidget:
        self.trace_button = main_button(tr("Trace the main"), self._trace)
        simple = note(tr("Pick one pump and one tank. The calculator opens with their data."))
        self.state = Choice(
            {True: tr("Already built: keep or enlarge"), False: tr("Planned: price any size")}
        )
        self.seconds = QSpinBox()
        self.seconds.setRange(1, 3600)
        self.seconds.setValue(60)
        self.seconds.setSuffix(" s")
        self.seconds.setPrefix(tr("Time limit:") + " ")
        self.search_button = main_button(tr("Search for sizes"), self._search)
        prices = button(tr("Prices and rates…"), self._edit_prices)
        general = tr(
            "Pick any pipes and tanks. Their sizes are chosen together with the schedule, by the "
            "tariff and the limits of the panel's study."
        )
        return stack(
            QWidget(),
            self.picks,
            stack(QGroupBox(tr("A simple lift")), simple, self.trace_button),
            stack(
                QGroupBox(tr("Branches, or several tanks")),
                note(general),
                self.state,
                row(prices, self.seconds),
                self.search_button,
            ),
            None,
        )

    def _proposal_page(self) -> QWidget:
        self.verdict, self.notices, self._table = Banner(), note(), stack(QWidget())
        self._table.layout().setContentsMargins(0, 0, 0, 0)
        self.apply_button = main_button(tr("Apply to the model"), self._apply)
        page = scrolling(stack(QWidget(), self.verdict, self._table, self.notices, None))
        return stack(QWidget(), page, self.apply_button, grow=page)

    @contextmanager
    def _showing_errors(self) -> Iterator[None]:
        self.banner.say("")
        try:
            yield
        except PumpPlannerError as error:
            self.banner.say(str(error))

    def _leave_model(self) -> None:
        self.work.abandon()
        if self._history is not None:
            self._history.close()
        self._history, self._changes, self._plan = None, (), None

    def _follow_model(self) -> None:
        self._leave_model()
        self.picks.clear()
        self.model_left.emit()
        self.tabs.setTabEnabled(1, False)
        self.tabs.setEnabled(self._session.model is not None)
        needed = tr("Import or open a model in the panel first.")
        self.banner.say("" if self._session.model else needed, "warning")

    def _refresh(self) -> None:
        is_idle, ids = not self.work.is_running, self.picks.ids
        self.trace_button.setEnabled(is_idle and len(ids("pumps")) == len(ids("tanks")) == 1)
        self.search_button.setEnabled(is_idle and bool(ids("pipes") or ids("tanks")))
        self.apply_button.setEnabled(is_idle and any(not c.is_kept for c in self._changes))

    def _edit_prices(self) -> None:
        with self._showing_errors():
            PricesDialog(self, self._refresh).open()

    def _trace(self) -> None:
        def take(trace: Trace) -> None:
            self.picks.add_pipes(trace.pipes)
            self.traced.emit(trace)

        self.picks.put_tool_away()
        with self._showing_errors():
            network, study = snapshot(self._session.open_model), self._session.study
            ends = (*self.picks.ids("pumps"), *self.picks.ids("tanks"))
            title = tr("Tracing the main")
            self.work.start(title, lambda _: trace_lift(network(), ends[0], ends[1], study), take)

    def _search(self) -> None:
        def search(task: Task) -> Proposal:
            def report(fraction: float) -> None:
                task.setProgress(100 * fraction)
                self.work.progressed.emit(round(100 * fraction))

            today = network()
            daily = for_sizing(study, today)
            return size_network(today, daily, **asked, on_progress=report, cancelled=task.cancelled)

        def take(proposal: Proposal) -> None:
            best = proposal.best
            self._show_changes(best.changes, best.plan)
            tone = (
                "bad" if not best.plan.feasible else "warning" if proposal.is_cut_short else "good"
            )
            self.verdict.say("\n".join(proposal_verdict(proposal)), tone)
            self.notices.setText("\n".join(proposal_notices(proposal, asked["economics"])))

        self.picks.put_tool_away()
        with self._showing_errors():
            network, study = snapshot(self._session.open_model), self._session.study
            asked = {
                "pipes": self.picks.ids("pipes"),
                "tanks": self.picks.ids("tanks"),
                "economics": project_economics(),
                "already_built": self.state.value(),
                "time_limit_s": self.seconds.value(),
            }
            self.work.start(tr("Searching for sizes"), search, take)

    def _show_changes(self, changes: Sequence[Change], plan: Plan | None) -> None:
        self._changes, self._plan = changes, plan
        show_proposal(self._session.open_model, changes)
        layout = self._table.layout()
        while layout.count():
            layout.takeAt(0).widget().deleteLater()
        layout.addWidget(table_view(change_table(changes)))
        self.banner.say("")
        self.tabs.setTabEnabled(1, True)
        self.tabs.setCurrentIndex(1)
        self._refresh()

    def _apply(self) -> None:
        session, model, plan = self._session, self._session.open_model, self._plan
        with self._showing_errors():
            # New sizes move nothing, so no edit has to follow from them.
            self._history = self._history or History(model, lambda *_: None, session.report)
            kind = apply_changes(model, self._history, self._changes)
            session.iface.setActiveLayer(model.layer(kind))  # Undo works on the active layer
            remove_proposal(model.project)
            self._applied, self._changes = tuple(map(astuple, self._changes)), ()
            self.verdict.say(tr("Applied. Edit > Undo takes it back."), "warning")
            self._refresh()
            network, study = snapshot(model), session.study
            self.work.start(
                tr("Simulating"), lambda _: confirm_sizes(network(), study, plan), self._confirm
            )

    def _confirm(self, confirmation: Confirmation) -> None:
        lines = [self.verdict.text(), *confirmation.lines]
        with self._showing_errors():
            if confirmation.plan is not None:
                search = replace(confirmation.plan.search, sizes=self._applied)  # for its report
                plan = replace(confirmation.plan, search=search)
                name = self._session.plan_store.add(tr("Schedule for the new sizes"), plan)
                self._session.open_plan(name)
                lines.append(tr('The schedule is in the panel, as "{name}".').format(name=name))
        self.verdict.say("\n".join(lines), "good" if confirmation.is_sound else "warning")
