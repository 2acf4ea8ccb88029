"""Optimises, simulates and reopens plans, off the UI thread and one at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...errors import FileError
from ...locale.translation import tr
from ...operation.problem import Problem
from ...operation.schedule import Schedule
from ...solvers.planning import find_plan
from ...solvers.search import Progress
from ...study.study import Study
from ..jobs import Job
from ..lookup import snapshot
from ..model.layers import ModelLayers
from ..model.plan_store import PlanStore, dated
from ..tasks import Task
from .asked import for_one_day
from .result import Result, map_comparer


class Runner(QObject):
    """Each run takes the network as it is on the map at that moment, saved or not."""

    state_changed = pyqtSignal()
    progressed = pyqtSignal(object)  # a Progress
    finished = pyqtSignal(object)  # a Result
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._job = Job(self._finish, self._fail)
        self.activity = ""  # what is going on, for the user; empty when idle
        self.is_searching = False

    def optimise(
        self, model: ModelLayers, study: Study, study_name: str, seeds: Sequence[Schedule] = ()
    ) -> None:
        network, plans = snapshot(model), PlanStore(model.documents)

        def search(task: Task) -> Result:
            def report(progress: Progress) -> None:
                task.setProgress(100 * progress.fraction)
                self.progressed.emit(progress)

            plan = find_plan(
                network(), study, start_from=seeds, on_progress=report, cancelled=task.cancelled
            )
            name = dated(study_name)
            # Stored from here, so that closing the project during a run keeps its best plan.
            try:
                name = plans.add(name, plan)
            except FileError as error:
                return Result.of_plan(name, plan, _not_stored(error))
            return Result.of_plan(name, plan)

        self._start(tr("Searching for a plan"), search, is_searching=True)

    def simulate(self, model: ModelLayers, study: Study) -> None:
        network, name, study = snapshot(model), tr("Today's operation"), for_one_day(study)
        self._start(tr("Simulating"), lambda _: Result.of_today(name, Problem(network(), study)))

    def reopen(self, model: ModelLayers, name: str) -> None:
        plans, is_stale = PlanStore(model.documents), map_comparer(model)

        def replay(_task: Task) -> Result:
            result = Result.of_plan(name, plans.get(name))
            return replace(result, was_stale=is_stale(result))

        self._start(tr("Opening the plan"), replay)

    def pick(self, model: ModelLayers, shown: Result, place: int) -> None:
        """Show another plan of the same front, and have it be the one that comes back."""
        plans, is_stale = PlanStore(model.documents), map_comparer(model)

        def replay(task: Task) -> Result:
            if shown.plan is None:
                raise ValueError("no plan")
            plan, notices = shown.plan.from_front(place), []
            try:
                if not task.cancelled.is_set():  # by a later click
                    plans.put(shown.name, plan)
            except FileError as error:
                notices.append(_not_stored(error))
            result = Result.of_plan(shown.name, plan, *notices)
            return replace(result, was_stale=is_stale(result))

        self._start(tr("Opening the plan"), replay)

    def cancel(self) -> None:
        """The best plan so far still arrives through `finished`."""
        self._job.cancel()

    def close(self) -> None:
        self._job.close()
        self._set_activity("")

    def _start(
        self, activity: str, work: Callable[[Task], Result], is_searching: bool = False
    ) -> None:
        self._job.start(f"Pump Planner: {activity}", work)
        self._set_activity(activity, is_searching)

    def _finish(self, result: Result) -> None:
        self._set_activity("")
        self.finished.emit(result)

    def _fail(self, message: str) -> None:
        self._set_activity("")
        self.failed.emit(message)

    def _set_activity(self, activity: str, is_searching: bool = False) -> None:
        self.activity, self.is_searching = activity, is_searching
        self.state_changed.emit()


def _not_stored(error: FileError) -> str:
    return tr("This plan is not stored in the model, so export it. {cause}").format(cause=error)
