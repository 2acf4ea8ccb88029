"""The open model's scenarios, their queue, and the answers that hold for the map as it is now."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...errors import PumpPlannerError, StudyError
from ...locale.translation import tr
from ...scenarios.batch import Batch
from ...scenarios.cluster import on_cluster
from ...scenarios.comparison import Case, Comparison
from ...scenarios.jobs import Job as ScenarioJob
from ...scenarios.jobs import jobs_of
from ...scenarios.local import in_turn
from ...scenarios.queue import run_queue, stored
from ..jobs import Job
from ..lookup import snapshot
from ..model.connections import Connections
from ..model.messages import telling_errors
from ..session.session import Session
from ..tasks import Task
from .storage import Storage


class ScenarioController(QObject):
    changed = pyqtSignal()
    progressed = pyqtSignal(str, float)  # the scenario in hand, and the share of the queue done
    _answered = pyqtSignal(object, object)  # from the queue's thread: its task, a Comparison

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.batch, self.comparison = session, Batch(), Comparison()
        self.problem = ""  # why the scenarios cannot be run at present
        self._unreadable = ""
        self._failures: dict[str, Case] = {}
        self._is_watched, self._is_outdated = False, True
        self._queue, self._lookup = Job(self._end, self._stop), Job(self._show, self._fail)
        self._to_model = Connections()
        self._answered.connect(self._show_so_far)
        session.model_changed.connect(self._follow_model)
        session.study_changed.connect(self.refresh)
        session.map_changed.connect(self.refresh)
        session.closing.connect(self._let_go)

    @property
    def is_running(self) -> bool:
        return self._queue.is_running

    @property
    def storage(self) -> Storage:
        return Storage(self.session.open_model.documents)

    def watch(self, is_watched: bool) -> None:
        """Reading a large map takes a while, so it is done only while someone is looking."""
        self._is_watched = is_watched
        if self._is_outdated:
            self.refresh()

    def set_batch(self, batch: Batch) -> None:
        if self._unreadable:  # perhaps from a newer version, so not to be written over
            raise StudyError(self._unreadable)
        self.storage.put_batch(batch)
        self.batch = batch
        self.refresh()

    def refresh(self) -> None:
        self._lookup.drop()
        self._is_outdated = self.is_running or not self._is_watched
        if self._is_outdated:
            return
        self.problem = self._unreadable
        if self.session.model is None or not (self.batch.scenarios or self.batch.lifts):
            self._show(Comparison())
            return
        try:
            jobs, storage = self._jobs(), self.storage
        except PumpPlannerError as error:
            self._fail(str(error))
        else:
            self._lookup.start(tr("Looking up scenarios"), lambda _: stored(jobs(), storage))

    def run(self, scheduler: str = "") -> None:
        def work(task: Task) -> Comparison:
            def report(job: ScenarioJob, fraction: float) -> None:
                done = sum(case.state != "waiting" for case in latest[-1].cases)
                share = (done + fraction) / len(listed)
                task.setProgress(100 * share)
                self.progressed.emit(job.name, share)

            def note(case: Case, comparison: Comparison) -> None:
                latest[-1] = comparison
                report(case.job, 0)
                self._answered.emit(task, comparison)

            listed = jobs()
            latest = [stored(listed, storage)]
            self._answered.emit(task, latest[-1])
            run = (
                partial(on_cluster, cancelled=task.cancelled, address=scheduler)
                if scheduler
                else partial(in_turn, cancelled=task.cancelled, threads=threads, on_progress=report)
            )
            return run_queue(listed, storage, run, note)

        with telling_errors(self.session.iface):
            jobs, storage, threads = self._jobs(), self.storage, self.session.study.search.workers
            self._lookup.drop()
            self._failures, self.problem = {}, ""
            self._queue.start("Pump Planner: " + tr("Running scenarios"), work)
            self.changed.emit()

    def stop(self) -> None:
        self._queue.cancel()

    def forget_earlier(self) -> None:
        with telling_errors(self.session.iface):
            self.storage.keep_only([case.job for case in self.comparison.cases])

    def open_plan(self, case: Case) -> None:
        with telling_errors(self.session.iface):
            name = tr("Scenario: {name}").format(name=case.name)
            text = self.storage.plan_text(case.job)
            self.session.open_plan(self.session.plan_store.add_once(name, text))

    def _jobs(self) -> Callable[[], list[ScenarioJob]]:
        network, batch, study = snapshot(self.session.open_model), self.batch, self.session.study
        return lambda: jobs_of(batch, network(), study)

    def _show(self, comparison: Comparison) -> None:
        self._failures |= {c.job.key: c for c in comparison.cases if c.state == "failed"}
        cases = (
            self._failures.get(case.job.key, case) if case.state == "waiting" else case
            for case in comparison.cases
        )
        self.comparison = replace(comparison, cases=tuple(cases))
        self.changed.emit()

    def _show_so_far(self, task: Task, comparison: Comparison) -> None:
        if task.is_running:  # not one of a model that has been closed since
            self._show(comparison)

    def _end(self, comparison: Comparison) -> None:
        self._show(comparison)
        if self._is_outdated:
            self.refresh()

    def _stop(self, message: str) -> None:
        self._end(self.comparison)
        self.problem = message
        self.changed.emit()

    def _fail(self, message: str) -> None:
        self.problem = message
        self._show(Comparison())

    def _follow_model(self) -> None:
        self._let_go()
        self.batch, self._unreadable, self._failures = Batch(), "", {}
        if self.session.model is not None:
            self._to_model.add(self.session.model.renamed_together, self._follow_renames)
            try:
                self.batch = self.storage.batch()
            except PumpPlannerError as error:
                self._unreadable = str(error)
        # The session announces the model's study next, and that brings the answers.
        self._show(Comparison())

    def _follow_renames(self, is_node: bool, new_ids: dict[str, str]) -> None:
        with telling_errors(self.session.iface):
            if (batch := self.batch.renamed(is_node, new_ids)) != self.batch:
                self.storage.put_batch(batch)
                self.batch = batch

    def _let_go(self) -> None:
        self._queue.close()
        self._lookup.close()
        self._to_model.close()
