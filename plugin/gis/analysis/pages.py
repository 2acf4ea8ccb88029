"""The pages on pumps, water age and measurements."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import QInputDialog, QSpinBox

from ...analysis.elements import ElementResults
from ...analysis.measurements import Fits, compare_measurements
from ...analysis.pump_points import PumpPoints, pump_points, system_curve
from ...analysis.water_age import LEAST_DAYS, LONGEST_DAYS, water_age
from ...common.table import ChoiceNeeded
from ...locale.translation import tr
from ...operation.settled_age import MOST_DAYS, WaterAge
from ...reports.analysis.charts import age_figure, fit_figure, pump_figure
from ...reports.analysis.tables import age_sheet, fit_sheet, pump_sheet
from ..session.session import Session
from ..tasks import Task
from ..widgets.file_dialogs import ask_to_open
from ..widgets.parts import button
from .on_map import Highlight, add_points
from .page import Page, Source
from .views import label


class PumpPage(Page):
    file_name = "pumps"

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__(session, highlight)
        self.lay_out()

    def begin(self) -> None:
        def work(source: Source, task: Task) -> tuple[ElementResults, list[PumpPoints]]:
            results = source.results(task.cancelled)
            results.require_whole()
            return results, pump_points(results)

        self.start_anew(work, self._take)

    def _take(self, found: tuple[ElementResults, list[PumpPoints]]) -> None:
        self._results, self._pumps = found
        if self._pumps:
            self.show_sheet(pump_sheet(*found))
            self.table.selectRow(0)
        else:
            self.banner.say(tr("The network has no pump."), "faded")

    def show_row(self, place: int) -> None:
        results, pump = self._results, self._pumps[place]
        self.highlight.show(results.network, [results.network.pumps[pump.pump].end], [pump.pump])
        self.chart.draw(None)
        self.start(
            lambda _, task: system_curve(results, pump.pump, cancelled=task.cancelled),
            lambda system: self.chart.draw(partial(pump_figure, results, pump, system)),
        )


class AgePage(Page):
    follows_side = False
    file_name = "water-age"

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__(session, highlight)
        self.days = QSpinBox()
        self.days.setRange(LEAST_DAYS, LONGEST_DAYS)
        self.days.setSingleStep(7)
        self.days.setValue(MOST_DAYS)
        self.run_button = button(tr("Calculate"), self._calculate)
        self.lay_out(label(tr("Most days to run")), self.days, self.run_button)

    def hint(self) -> str:
        return tr(
            "Today's operation and the plan are repeated until the water age settles. A large "
            "model takes a minute or more."
        )

    def _calculate(self) -> None:
        days = self.days.value()

        def work(source: Source, task: Task) -> dict[str, WaterAge]:
            sides = source.subject.sides
            return {
                side: water_age(
                    outcome,
                    days,
                    on_progress=partial(report, place, len(sides)),
                    cancelled=task.cancelled,
                )
                for place, (side, outcome) in enumerate(sides.items())
            }

        def report(place: int, count: int, fraction: float) -> None:
            self.report((place + fraction) / count)

        self.start_anew(work, self._take)

    def _take(self, sides: dict[str, WaterAge]) -> None:
        if self.source:
            problem = self.source.subject.problem
            self._network, self._last = problem.network, list(sides)[-1]
            self.show_sheet(age_sheet(problem.network, sides))
            self.chart.draw(partial(age_figure, sides, problem.study.limits.max_age_h))

    def show_row(self, place: int) -> None:
        if sheet := self.table.sheet:
            self.highlight.show(self._network, [str(sheet.rows[place][0])])

    def add_to_map(self) -> None:
        if sheet := self.table.sheet:
            title, highest = f"{tr('Water age')}: {self._last}", len(sheet.columns) - 3
            add_points(self.session, self._network, sheet, title, highest, "h", low_is_bad=False)


class MeasurementPage(Page):
    follows_side = False
    file_name = "errors"

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__(session, highlight)
        self._file: tuple[Path, str | None] | None = None  # with its sheet
        self.open_button = button(tr("Open measurements…"), self._ask)
        self.path = label("")
        self.lay_out(self.open_button, self.path)
        session.model_changed.connect(self._forget)

    def hint(self) -> str:
        return tr(
            'A CSV file or workbook with the column "time" and one for each element, such as '
            '"J12 pressure (m)"; or with the columns "time", "id", "quantity" and "value".'
        )

    def begin(self) -> None:
        """A new result is compared with the same file, which is how a model is calibrated."""
        if self._file:
            self.compare(*self._file)

    def compare(self, path: Path, sheet: str | None = None) -> None:
        def work(source: Source, task: Task) -> Any:
            results = source.results(task.cancelled)
            try:
                return results, compare_measurements(results, path, sheet=sheet)
            except ChoiceNeeded as choice:
                return choice

        self._file = path, sheet
        self.path.setText(path.name)
        self.start_anew(work, partial(self._take, path))

    def _ask(self) -> None:
        kinds = tr("Tables (*.csv *.txt *.xlsx)")
        if path := ask_to_open(
            self, tr("Measurements"), self.session.open_model.path.parent, kinds
        ):
            self.compare(path)

    def _forget(self) -> None:
        self._file = None
        self.path.clear()

    def _take(self, path: Path, found: tuple[ElementResults, Fits] | ChoiceNeeded) -> None:
        if isinstance(found, ChoiceNeeded):
            title, choices = tr("Measurements"), list(found.choices)
            sheet, is_chosen = QInputDialog.getItem(self, title, found.question, choices, 0, False)
            if is_chosen:
                self.compare(path, sheet)
            return
        self._results, self._fits = found[0], found[1].fits
        self.show_sheet(fit_sheet(*found))
        self.table.selectRow(0)

    def show_row(self, place: int) -> None:
        fit, network = self._fits[place], self._results.network
        is_flow = fit.quantity == "flow"
        self.highlight.show(network, [fit.element] * (not is_flow), [fit.element] * is_flow)
        self.chart.draw(partial(fit_figure, self._results, fit))
