"""The stress test of the plan on the Result page."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialog, QPlainTextEdit, QWidget

from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...scenarios.stress import Stress, StressResult, stress_test
from ...scenarios.wording import stress_lines
from ..model.dialogs import note
from ..session.session import Session
from ..tasks import Task
from ..widgets.form import Form
from ..widgets.inputs import number
from ..widgets.parts import Banner, heading, help_row, main_button, stack
from ..widgets.work_bar import WorkBar


def stress_form() -> Form:
    form, tip = Form(), tr("A standard deviation: two errors in three are smaller.")
    form.add("trials", tr("Trials"), number(required=True, whole=True))
    for key, label in (
        ("day_error_pct", tr("Error in the day's demand (%)")),
        ("hour_error_pct", tr("Error in each hour's demand (%)")),
        ("junction_error_pct", tr("Error at each junction (%)")),
    ):
        form.add(key, label, number(required=True), tip)
    form.add("seed", tr("Seed"), number(required=True, whole=True))
    return form


class StressDialog(QDialog):
    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Stress test"))
        self._session = session
        self.outcome: StressResult | None = None
        self.title, self.form, self.banner, self.work = (
            heading(),
            stress_form(),
            Banner(),
            WorkBar(),
        )
        self.form.load(Stress())
        self.run_button = main_button(tr("Replay the plan"), self._run)
        self.lines = QPlainTextEdit()
        self.lines.setReadOnly(True)
        about = tr(
            "Replays the plan unchanged, with nobody stepping in, on days whose demand differs "
            "from the model's. The range after each count is its 95 % confidence interval."
        )
        parts = (self.form, self.run_button, self.work, self.banner, self.lines)
        stack(self, self.title, note(about), *parts, help_row(), grow=self.lines)
        self.work.failed.connect(self.banner.say)
        self.work.state_changed.connect(self._enable)
        session.result_changed.connect(self._follow_result)
        self._follow_result()
        self.resize(640, 560)

    def _follow_result(self) -> None:
        self.work.abandon()
        result, self.outcome = self._session.result, None
        has_plan = result is not None and result.plan is not None
        self.title.setText(result.name if result and has_plan else tr("Find a plan first."))
        self.lines.clear()
        self.banner.say("")

    def _enable(self) -> None:
        result = self._session.result
        self.run_button.setEnabled(bool(result and result.plan) and not self.work.is_running)

    def _run(self) -> None:
        if self._session.result is None:
            raise ValueError("no result")
        plan = self._session.result.plan
        try:
            stress = self.form.applied_to(Stress())
        except PumpPlannerError as error:
            self.banner.say(str(error))
            return

        def replay(task: Task) -> StressResult:
            def report(share: float) -> None:
                self.work.progressed.emit(round(100 * share))

            if plan is None:
                raise ValueError("no plan")
            return stress_test(plan, stress, on_progress=report, cancelled=task.cancelled)

        self.banner.say("")
        self.work.start(tr("Stress test"), replay, self._show)

    def _show(self, result: StressResult) -> None:
        self.outcome = result
        self.lines.setPlainText("\n".join(stress_lines(result)))
        if result.supplied < result.trials:
            message = tr("In {count} of {trials} trials a tank empties or a pressure fails.")
            failed = result.trials - result.supplied
            self.banner.say(message.format(count=failed, trials=result.trials))
        elif result.held < result.trials:
            self.banner.say(
                tr("The supply held in every trial, but other limits broke."), "warning"
            )
        else:
            self.banner.say(tr("The plan kept every limit in every trial."), "good")
