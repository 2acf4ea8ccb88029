"""What the planner is working on: one model, one of its studies, and one result.

Pages read it, change it through its methods, and redraw on its signals. They never call each other.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...errors import FileError
from ...locale.translation import tr
from ...network.units import Units, units_of
from ...study.defaults import new_study
from ...study.study import Study
from ..compat import CRITICAL, WARNING
from ..jobs import Job
from ..model.commands import ModelCommands
from ..model.connections import Connections
from ..model.layers import ModelLayers
from ..model.messages import tell, telling_errors
from ..model.plan_store import PlanStore
from ..model.stored import ChangedElsewhere
from ..model.study_store import StudyStore, free_name
from .result import Result, map_comparer
from .result_view import ResultView
from .runner import Runner

_QUIET_MS = 400


class Session(QObject):
    model_changed = pyqtSignal()
    map_changed = pyqtSignal()  # once a burst of edits is over
    study_changed = pyqtSignal()
    result_changed = pyqtSignal()
    staleness_changed = pyqtSignal()
    closing = pyqtSignal()  # the plugin is unloading: let go of the canvas and of any Job

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface = iface
        self.model: ModelLayers | None = None
        self.study, self.study_name = Study(), ""
        self.result: Result | None = None
        self.is_stale = False  # the map no longer holds the network that the result was made for
        self.commands, self.runner = ModelCommands(iface), Runner()
        self.view = ResultView(iface)
        self.result_changed.connect(self._set_clock)
        self.closing.connect(self.view.close)
        self._to_model = Connections()
        self._edits = self._edits_at_start = 0
        self._comparison = Job(self._set_stale, lambda _: self._set_stale(True))
        self._quiet = QTimer(self)
        self._quiet.setSingleShot(True)
        self._quiet.timeout.connect(self._settle)
        self.commands.opened.connect(self.set_model)
        self.runner.finished.connect(self._take_result)
        self.runner.failed.connect(self.report)
        self.runner.failed.connect(lambda _: self._compare())

    @property
    def open_model(self) -> ModelLayers:
        """For pages that are only enabled while there is a model."""
        if self.model is None:
            raise ValueError("no model")
        return self.model

    @property
    def study_store(self) -> StudyStore:
        return StudyStore(self.open_model.documents)

    @property
    def plan_store(self) -> PlanStore:
        return PlanStore(self.open_model.documents)

    @property
    def units(self) -> Units:
        return units_of(self.open_model.settings())

    @property
    def seeks_rules(self) -> bool:
        return self.study.plan_kind == "rules"

    @property
    def can_start_from(self) -> bool:
        """Whether a search can begin with the plan that is shown."""
        plan = self.result.plan if self.result else None
        return plan is not None and plan.kind == "timetable" and not self.seeks_rules

    def report(self, message: str) -> None:
        tell(self.iface, message, CRITICAL)

    def take_up_project(self) -> None:
        paths = ModelLayers.paths_in(QgsProject.instance())
        if paths and self.model is None:
            with telling_errors(self.iface):
                self.set_model(ModelLayers(paths[0]))

    def set_model(self, model: ModelLayers | None) -> None:
        self.runner.close()
        self._comparison.close()
        self._quiet.stop()
        self._to_model.close()
        if self.model is not None:
            self.model.close()
        self.model, self.result, self.is_stale = model, None, False
        self.study, self.study_name = Study(), ""
        if model is not None:
            self._to_model.add(model.edited, self._note_edit)
            self._to_model.add(model.renamed_together, self._follow_renames)
            self._to_model.add(model.failed, self.report)
            self._to_model.add(model.removed, lambda: self.set_model(None))
            self._load_last_study()
        self.model_changed.emit()
        self.study_changed.emit()
        self.result_changed.emit()
        for name in self.plan_names()[-1:]:
            self.open_plan(name)

    def close(self) -> None:
        self.commands.close()
        self.closing.emit()
        self.blockSignals(True)  # the result layers stay on the map
        self.set_model(None)

    def change_study(self, **changes: Any) -> None:
        """Replace these fields of the study and nothing else. Raises StudyError."""
        self.set_study(replace(self.study, **changes))

    def set_study(self, study: Study) -> None:
        if study != self.study:
            self._use_study(self.study_name, study)

    def add_study(self, name: str, study: Study) -> None:
        self._use_study(free_name(name, self.study_store.names()), study)
        self.study_store.remember(self.study_name)

    def switch_study(self, name: str) -> None:
        with telling_errors(self.iface):
            self.study, self.study_name = self.study_store.get(name), name
            self.study_store.remember(name)
        self.study_changed.emit()

    def rename_study(self, name: str) -> None:
        old = self.study_name
        name = free_name(name, set(self.study_store.names()) - {old})
        self.study_store.put(name, replace(self.study, name=name))
        if name != old:
            with telling_errors(self.iface):  # both stay if another window has changed the old one
                self.study_store.delete(old)
        self.switch_study(name)

    def delete_study(self) -> None:
        self.study_store.delete(self.study_name)
        self._load_last_study()
        self.study_changed.emit()

    def optimise(self, from_result: bool = False) -> None:
        plan = self.result.plan if self.result and from_result and self.can_start_from else None
        with suppress(FileError):  # the run tells of a model that cannot be written
            if self.study_name not in self.study_store.names():
                self.study_store.put(self.study_name, self.study)
        with telling_errors(self.iface):
            self._edits_at_start = self._edits
            self.runner.optimise(
                self.open_model, self.study, self.study_name, plan.seeds if plan else ()
            )

    def simulate(self) -> None:
        with telling_errors(self.iface):
            self._edits_at_start = self._edits
            self.runner.simulate(self.open_model, self.study)

    def plan_names(self) -> list[str]:
        """Oldest first."""
        with telling_errors(self.iface):
            return self.plan_store.names() if self.model else []
        return []

    def open_plan(self, name: str) -> None:
        self._edits_at_start = self._edits
        self.runner.reopen(self.open_model, name)

    def show_front_plan(self, place: int) -> None:
        if self.result is not None and not self.runner.is_searching:
            self._edits_at_start = self._edits
            self.runner.pick(self.open_model, self.result, place)

    def delete_plan(self, name: str) -> None:
        self.plan_store.delete(name)
        self.result, self.is_stale = None, False
        self.result_changed.emit()
        for latest in self.plan_names()[-1:]:
            self.open_plan(latest)

    def _use_study(self, name: str, study: Study) -> None:
        self.study, self.study_name = study, name
        with telling_errors(self.iface):  # it stays in memory, and can be saved as a file
            try:
                self.study_store.put(name, study)
            except ChangedElsewhere:
                self._keep_as_copy()
        self.study_changed.emit()

    def _keep_as_copy(self) -> None:
        old, name = self.study_name, free_name(self.study_name, self.study_store.names())
        self.study, self.study_name = replace(self.study, name=name), name
        self.study_store.put(name, self.study)
        self.study_store.remember(name)
        message = tr('Another window has changed the study "{old}". Yours is kept as "{new}".')
        tell(self.iface, message.format(old=old, new=name), WARNING)

    def _load_last_study(self) -> None:
        # A study that cannot be read keeps its name, so that it is never written over.
        name, taken = tr("New study"), []
        with telling_errors(self.iface):
            taken, last = self.study_store.names(), self.study_store.last_used()
            if last is not None:
                self.study, self.study_name = self.study_store.get(last), last
                return
        self.study_name = free_name(name, taken)
        self.study = Study(self.study_name)
        with telling_errors(self.iface):
            self.study = new_study(self.study_name, self.units)

    def _follow_renames(self) -> None:
        with telling_errors(self.iface):
            if self.study_name in self.study_store.names():
                self.study = self.study_store.get(self.study_name)
                self.study_changed.emit()

    def _set_clock(self) -> None:
        self.view.set_clock(self.result.map_data.clock if self.result else None)

    def _take_result(self, result: Result) -> None:
        self._comparison.drop()
        edited_meanwhile = self._edits != self._edits_at_start
        self.result, self.is_stale = result, result.was_stale or edited_meanwhile
        self.result_changed.emit()
        if edited_meanwhile:
            self._compare()

    def _note_edit(self) -> None:
        self._edits += 1
        self._comparison.drop()
        self._set_stale(self.result is not None)
        self._quiet.start(_QUIET_MS)

    def _settle(self) -> None:
        self._compare()
        self.map_changed.emit()

    def _compare(self) -> None:
        """An undo, or saving the layers, leaves a result as good as it was."""
        # Not during a search, which makes reading the map slow; its own result is compared later.
        if self.result is not None and not self.runner.is_searching:
            result, is_stale = self.result, map_comparer(self.open_model)
            title = tr("Comparing the result with the map")
            self._comparison.start(title, lambda _: is_stale(result), is_unasked=True)

    def _set_stale(self, is_stale: bool) -> None:
        if is_stale != self.is_stale:
            self.is_stale = is_stale
            self.staleness_changed.emit()
