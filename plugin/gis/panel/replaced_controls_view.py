"""Shows which of today's controls the decisions replace, and what is wrong with the study."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QPlainTextEdit

from ...errors import NetworkError
from ...locale.translation import tr
from ...network.model import Network
from ...operation.problem import Problem
from ...study.study import SearchOptions, Study
from ..jobs import Job
from ..lookup import snapshot
from ..session.asked import ruled_links
from ..session.session import Session


def replaced_control_lines(problem: Problem) -> list[str]:
    lines = []
    for item in problem.replaced_controls:
        if item.source == "rule":
            lines.append(tr("Rule {name}: {text}").format(name=item.name, text=item.text))
        elif item.source == "pattern":
            lines.append(tr("Speed pattern {name} of {id}").format(name=item.name, id=item.link))
        else:
            lines.append(item.text)
    for interlocked in problem.decisions.interlocked_links:
        message = tr("{link} is interlocked with {pumps}, and follows the plan.")
        lines.append(message.format(link=interlocked.link, pumps=", ".join(interlocked.pumps)))
    return lines or [tr("Nothing: no control acts on these elements today.")]


def _replaced_by(study: Study, network: Network) -> list[str]:
    if study.plan_kind == "rules":
        study = replace(study, decisions=ruled_links(study, network))
    return replaced_control_lines(Problem(network, study))


class ReplacedControlsView(QPlainTextEdit):
    checked = pyqtSignal(str)  # what is wrong with the study; empty if nothing is

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setReadOnly(True)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setFixedHeight(5 * self.fontMetrics().height())
        self._job = Job(self._show, self.checked.emit)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._look)
        session.study_changed.connect(self._outdate)
        session.map_changed.connect(self._outdate)
        session.closing.connect(self._close)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if not self.toPlainText():
            self._outdate()

    def _outdate(self) -> None:
        self.clear()
        self._job.drop()
        self._timer.start(250)

    def _look(self) -> None:
        if not self.isVisible() or self._session.model is None:
            return
        if self._session.runner.is_searching:  # which makes reading the map slow
            self._timer.start(1000)
            return
        try:
            network = snapshot(self._session.model)
        except NetworkError as error:
            self.checked.emit(str(error))
            return
        # What is replaced does not depend on the horizon, so one simulated minute will do.
        brief = replace(
            self._session.study,
            hours=1 / 60,
            slot_minutes=None,
            check_step_s=0,
            leakage_pct=None,
            objectives=("energy",),
            search=SearchOptions(),
        )
        title = tr("Checking the study")
        self._job.start(title, lambda _: _replaced_by(brief, network()), is_unasked=True)

    def _show(self, lines: list[str]) -> None:
        self.setPlainText("\n".join(lines))
        self.checked.emit("")

    def _close(self) -> None:
        self._timer.stop()
        self._job.close()
