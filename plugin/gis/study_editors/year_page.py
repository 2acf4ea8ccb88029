"""The yearly bill of today's operation, under the tariffs as they stand in the dialog."""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QWidget

from ...common.cancelling import Cancelled
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...network.model import Network
from ...operation.long_run.summary import Year
from ...operation.yearly_bill import yearly_bill
from ...reports.long_run import money
from ...reports.yearly_bill import advice, bill_doubts, year_basis, year_sheet
from ...study.study import Study
from ..lookup import snapshot
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.form import Form
from ..widgets.inputs import number
from ..widgets.parts import Banner, Rows, button, heading, row, scrolling, stack, whole_table_of
from ..widgets.work_bar import WorkBar
from .tariff import side_by_side


def _unless_stopped(network: Network, study: Study, cancelled: threading.Event) -> Year | None:
    try:
        return yearly_bill(network, study, cancelled)
    except Cancelled:
        return None


class YearPage(QWidget):
    def __init__(self, session: Session, edited: Callable[[Study], Study]) -> None:
        super().__init__()
        self._session, self._edited = session, edited
        self.form, self.banner, self.work = Form(), Banner(), WorkBar()
        self.form.add("contract_margin_pct", tr("Margin on the peaks (%)"), number(required=True))
        self.form.load(session.study)
        self.start_button = button(tr("Work out the year of today's operation"), self._start)
        self._area = scrolling(QWidget())
        self.work.failed.connect(self.banner.say)
        self.work.state_changed.connect(self._follow_work)
        top = row(self.start_button, self.form, spare := QWidget(), stretch=spare)
        stack(self, top, self.work, self.banner, self._area, grow=self._area)

    def forget(self) -> None:
        """The prices may be about to change."""
        self.work.abandon()
        self.banner.say("")
        self._area.setWidget(QWidget())

    def _follow_work(self) -> None:
        self.start_button.setEnabled(not self.work.is_running)

    def _start(self) -> None:
        self.forget()
        try:
            study, network = self._edited(self._session.study), snapshot(self._session.open_model)
        except PumpPlannerError as error:
            self.banner.say(str(error))
            return
        self.work.start(
            tr("Yearly bill"),
            lambda task: _unless_stopped(network(), study, task.cancelled),
            partial(self._show, study),
        )

    def _show(self, study: Study, year: Year | None) -> None:
        if year is None:  # stopped
            return
        doubts, total = (
            bill_doubts(study, year),
            f"{tr('Cost a year')}: {money(study, year.cost, 0)}",
        )
        lines = [total, *doubts, *advice(study, year)]
        self.banner.say("\n".join(lines), "warning" if doubts else "good")
        columns: list[list[QWidget]] = [[], []]
        for title, grid in year_sheet(study, {tr("Today"): year}):
            shorter = min(
                columns, key=lambda parts: sum(part.maximumHeight() for part in parts[1::2])
            )
            shorter += [heading(title), whole_table_of(Rows(*grid))]
        tables = side_by_side(*(stack(QWidget(), *parts) for parts in columns))
        self._area.setWidget(stack(QWidget(), note(year_basis(study)), tables, None))
