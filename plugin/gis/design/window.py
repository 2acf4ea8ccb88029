"""The design window. It lies over the panel, so that the map stays free to click on."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtWidgets import QDialog, QTabWidget

from ...design.design_study import DesignStudy
from ...design.find import check_works, design_network
from ...errors import StudyError
from ...locale.translation import tr
from ...network.model import Point
from ...network.units import Units
from ...solvers.search import Progress
from ...study.study import Study
from ..editing.feature_editor import FeatureEditor
from ..editing.history import History
from ..help.window import HelpButton
from ..lookup import selected, snapshot
from ..model.connections import Connections
from ..model.dialogs import note
from ..model.messages import confirm
from ..tasks import Task
from ..widgets.form import naming
from ..widgets.parts import Banner, button, main_button, row, scrolling, stack
from ..widgets.work_bar import WorkBar
from .applying import apply_design
from .design_bar import DesignBar
from .designer import Designer
from .example import fresh_extension
from .loads_page import LoadsPage, as_nbr_12218
from .map_ids import Picker
from .options_page import OptionsPage
from .pipes_page import PipesPage
from .pumps_page import PumpsPage
from .result_page import ResultPage, limit_paragraphs
from .store import Found, with_operation
from .tanks_page import TanksPage

_MOST_BREACHES = 2  # of each kind, in the few lines that Apply has


class DesignWindow(QDialog):
    def __init__(self, designer: Designer, history: Callable[[], History]) -> None:
        window = designer.session.iface.mainWindow()
        super().__init__(window)
        self.setWindowTitle(tr("Design the network"))
        self._designer, self._session, self._history = designer, designer.session, history
        self._pages: list[Any] = []
        self._applied = ""  # what the last Apply said
        self.picker, self.banner, self.work = Picker(self._session), Banner(), WorkBar()
        self.bar, self.tabs = DesignBar(designer, self.stated), QTabWidget()
        self.result = ResultPage(designer, self.banner)
        self.work.stop_button.setText(tr("Cancel"))
        self.run_button = main_button(tr("Find the cheapest design"), self._run)
        self.example_button = button(tr("Try an example"), self._open_example)
        self.example_button.setToolTip(tr("Opens the example town, with a new district to size."))
        self._no_model = note(tr("Import or open a model in the panel first."))
        self._buttons = row(
            HelpButton(), self.example_button, self.run_button, stretch=self.run_button
        )
        parts = (self._no_model, self.bar, self.tabs, self.banner, self.work, self._buttons)
        stack(self, *parts, grow=self.tabs)
        self.bar.failed.connect(self.banner.say)
        self.work.failed.connect(self.banner.say)
        self.work.state_changed.connect(self._refresh)
        self.result.apply_asked.connect(self._apply)
        self.result.front_chosen.connect(self._use_front)
        self._connections = Connections()
        for signal, slot in (
            (designer.leaving, self._leave),
            (designer.study_changed, self._rebuild),
            (designer.result_changed, self._show_result),
            (designer.standing_changed, self._follow_map),
            (self._session.map_changed, self._follow_units),
            (self._session.study_changed, self._refresh),
            (QgsProject.instance().writeProject, lambda _: self._keep()),
        ):
            self._connections.add(signal, slot)
        self._rebuild()
        self._show_result()
        self.tabs.currentChanged.connect(self._change_page)
        line_px = self.fontMetrics().height()
        width = max(27 * line_px, self.tabs.tabBar().sizeHint().width() + 20)
        self.resize(width, max(min(38 * line_px, window.height() - 70), 400))
        self.move(window.mapToGlobal(QPoint(max(window.width() - width - 10, 0), 35)))

    def stated(self) -> DesignStudy:
        """What the pages hold. A refusal shows the page at fault."""
        study = self._designer.study
        for place, page in enumerate(self._pages):
            try:
                with naming(self.tabs.tabText(place)):
                    study = page.applied_to(study)
            except StudyError:
                self._show_page(place)
                raise
        return study

    def add_selection(self) -> None:
        """Offers the elements that are selected on the map for new sizes."""
        items = selected(self._session.open_model)
        self.tanks.add_tanks([item for item in items if item.kind == "tanks"])
        self.pumps.add_pumps([item for item in items if item.kind == "pumps"])
        if pipes := [item.element.id for item in items if item.kind == "pipes"]:
            self.pipes.add_group(pipes, planned=False)
        kinds = {item.kind for item in items}
        self._show_page(0 if pipes else 3 if "pumps" in kinds else 2 if "tanks" in kinds else 0)

    def shut_down(self) -> None:
        self._leave()
        self._connections.close()
        self.close()
        self.picker.close()

    def hideEvent(self, event: Any) -> None:
        self._keep()
        super().hideEvent(event)

    def _keep(self) -> None:
        """Stores each page that is filled in. Running says what is wrong with the others."""
        if self._turn != self._designer.turn:
            return  # the pages still show the design before this one
        study = self._designer.study
        for page in self._pages:
            with suppress(StudyError):
                study = page.applied_to(study)
        self._designer.state(study)

    def _leave(self) -> None:
        self.work.abandon()
        self.picker.stop()
        self._keep()

    def _show_page(self, place: int) -> None:
        self.tabs.setCurrentIndex(place)

    def _change_page(self) -> None:
        self._keep()
        self._refresh()

    def _rebuild(self) -> None:
        """The pages are made anew, since their labels hold the model's units."""
        self._pages, has_model = [], self._session.model is not None
        self._turn = self._designer.turn
        self.tabs.blockSignals(True)
        while self.tabs.count():
            page = self.tabs.widget(0)
            self.tabs.removeTab(0)
            if page is not self.result:
                page.deleteLater()
        if has_model:
            self._add_pages()
        self.tabs.blockSignals(False)
        self._no_model.setVisible(not has_model)
        for widget in (self.bar, self.tabs, self.run_button):
            widget.setVisible(has_model)
        self.bar.refresh()
        self.banner.say("")
        self._refresh()

    def _add_pages(self) -> None:
        def measure(points: list[Point]) -> float | None:
            if not model.layer("pipes").crs().isValid():
                return None  # such a map may be a sketch, to no scale
            return FeatureEditor(model, self._history()).measure(points)

        model, units = self._session.open_model, self._session.units
        self._units: Units = units
        self.pipes, self.loads = PipesPage(self.picker), LoadsPage(self.picker, units)
        self.tanks, self.pumps = (
            TanksPage(self.picker, units, measure),
            PumpsPage(self.picker, units),
        )
        self.options = OptionsPage()
        self.pipes.catalogue.folder = self.pumps.catalogue.folder = model.path.parent
        self.loads.preset_button.clicked.connect(self._use_preset)
        pages: dict[str, Any] = {
            tr("1 Pipes"): self.pipes,
            tr("2 Loads"): self.loads,
            tr("Tanks"): self.tanks,
            tr("Pumps"): self.pumps,
            tr("Options"): self.options,
        }
        for title, page in pages.items():
            page.load(self._designer.study)
            self.tabs.addTab(scrolling(page), title)
        self.tabs.addTab(self.result, tr("Result"))
        self._pages = list(pages.values())

    def _show_result(self) -> None:
        self.result.show_result()
        self._refresh()
        if self._designer.found is not None:
            self.tabs.setCurrentWidget(self.result)

    def _follow_map(self) -> None:
        if self._designer.standing == "current" and self.banner.text() == self._applied:
            self.banner.say("")  # it was undone
        self._refresh()

    def _follow_units(self) -> None:
        if self._pages and self._session.units != self._units:
            self._keep()
            self._rebuild()
            self.banner.say(tr("The model's units have changed. Check the values here."), "warning")

    def _refresh(self) -> None:
        designer, is_idle = self._designer, not self.work.is_running
        self.bar.setEnabled(is_idle)
        self._buttons.setVisible(is_idle)
        self.example_button.setVisible(not (designer.study.catalogue or designer.found))
        self.result.refresh(is_idle)
        if self._pages:
            self.tabs.setTabEnabled(len(self._pages), designer.found is not None)
            inherited = with_operation(
                replace(designer.study, limits=Study().limits), self._session.study
            )
            self.loads.show_inherited(inherited.limits)
            text = tr('Tariffs, and limits that are not given here, come from the study "{name}".')
            if designer.study.operation != Study():
                text = tr("This design has its own tariffs, from its file.")
            self.options.tariff.setText(text.format(name=self._session.study_name))

    def _use_preset(self) -> None:
        with self.banner.showing_errors():
            study = as_nbr_12218(self.stated(), self._session.open_model.settings())
            self.pipes.load(study)
            self.loads.load(study)
            self._keep()

    def _open_example(self) -> None:
        with self.banner.showing_errors():
            self._session.commands.open_model(fresh_extension())

    def _run(self) -> None:
        def search(task: Task) -> Found:
            def report(progress: Progress) -> None:
                task.setProgress(100 * progress.fraction)
                self.work.progressed.emit(round(100 * progress.fraction))

            today = network()
            design = design_network(today, study, on_progress=report, cancelled=task.cancelled)
            return Found(today, asked, design)

        self.picker.stop()
        with self.banner.showing_errors():
            asked = self.stated()
            self._designer.state(asked)
            network = snapshot(self._session.open_model)
            study = with_operation(asked, self._session.study)
            self.work.start(tr("Designing the network"), search, self._take)

    def _take(self, found: Found) -> None:
        self._designer.take(found)
        self.result.zoom_to_works(found, found.design.works, 1.3)

    def _use_front(self, place: int) -> None:
        def check(task: Task) -> Found:
            design = found.design
            works = design.front[place].works
            checked = check_works(found.network, design.study, works, cancelled=task.cancelled)
            checked = replace(checked, evaluations=design.evaluations, seconds=design.seconds)
            return replace(found, design=replace(checked, front=design.front))

        if self._designer.found is not None and not self.work.is_running:
            found = self._designer.found
            self.banner.say("")
            self.work.start(tr("Designing the network"), check, self._designer.take)

    def _apply(self) -> None:
        found, session, model = self._designer.found, self._session, self._session.open_model
        if found is None:
            return
        doubts = [tr("This design does not keep every limit.")] * (not found.design.feasible)
        if found.design.rules:
            doubts.append(tr("The design's operating rules will replace the pumps' controls."))
        if doubts and not confirm(self, "\n".join([*doubts, tr("Apply the design?")])):
            return
        with self.banner.showing_errors():
            kind = apply_design(model, self._history(), found, session.report)
            session.iface.setActiveLayer(model.layer(kind))  # Undo works on the active layer
            self.result.apply_button.setEnabled(False)
            lines = [tr("Applied. Edit > Undo takes it back.")]
            lines += limit_paragraphs(found, _MOST_BREACHES)
            if not found.design.breaches_before:
                lines.append(tr("No limit was found broken before."))
            self._applied = "\n".join(lines)
            self.banner.say(self._applied, "good" if found.design.feasible else "warning")
