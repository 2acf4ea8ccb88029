"""The diagnosis of the model on the map under the study in use, made off the UI thread."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...analysis.diagnosis import diagnose
from ...analysis.finding import Finding
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...study.study import SearchOptions, Study
from ..jobs import Job
from ..lookup import snapshot
from ..session.session import Session
from ..tasks import Task


class Diagnoser(QObject):
    """One for each session, so that the pages share one diagnosis."""

    changed = pyqtSignal()
    outdated = pyqtSignal()
    sizing_asked = pyqtSignal()  # for the features that are selected on the map

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._job = session, Job(self._take, self._fail)
        self._study: Study | None = None  # that the findings, or the work under way, are for
        self.findings: list[Finding] | None = None
        self.error = ""
        session.model_changed.connect(self._leave_model)
        session.map_changed.connect(self._forget)
        session.study_changed.connect(self._follow_study)
        session.closing.connect(self._job.close)

    @staticmethod
    def of(session: Session) -> Diagnoser:
        return session.findChild(Diagnoser) or Diagnoser(session)

    @property
    def is_running(self) -> bool:
        return self._job.is_running

    def ask(self) -> None:
        """Start, unless the findings are up to date."""
        session = self._session
        if session.model is None or self._study is not None:
            return
        self._study = study = _what_matters(session.study)
        self.error = ""
        try:
            network = snapshot(session.model)
        except PumpPlannerError as error:
            self._fail(str(error))
            return

        def work(task: Task) -> list[Finding] | None:
            findings = diagnose(network(), study, cancelled=task.cancelled)
            return None if task.cancelled.is_set() else findings

        self._job.start("Pump Planner: " + tr("Diagnosing"), work, is_unasked=True)
        self.changed.emit()

    def _take(self, findings: list[Finding] | None) -> None:
        self.findings = findings
        if findings is None:  # in QGIS's task manager
            self._study, self.error = None, tr("The diagnosis was cancelled.")
        self.changed.emit()

    def _fail(self, message: str) -> None:
        self.error = message
        self.changed.emit()

    def _follow_study(self) -> None:
        if _what_matters(self._session.study) != self._study:
            self._forget()

    def _leave_model(self) -> None:
        self._job.close()
        self._forget()

    def _forget(self) -> None:
        self._job.drop()
        self._study, self.findings, self.error = None, None, ""
        self.changed.emit()
        self.outdated.emit()


def _what_matters(study: Study) -> Study:
    return replace(study, name="", search=SearchOptions())
