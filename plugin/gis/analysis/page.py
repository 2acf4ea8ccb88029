"""What every page of the window has: its work in the background, a table, a chart and notes."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QPushButton, QSplitter, QWidget

from ...analysis.elements import ElementResults, element_results
from ...common.cancelling import Cancelled, stop_if
from ...common.files import write_files
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...operation.outcome import Outcome
from ...reports.analysis.sheet import Sheet
from ...reports.subject import Subject
from ..model.dialogs import note
from ..session.session import Session
from ..tasks import Task
from ..widgets.file_dialogs import ask_to_save
from ..widgets.parts import Banner, button, row, stack
from ..widgets.work_bar import WorkBar
from .on_map import Highlight
from .views import Chart, SheetView


class Source:
    """Today's operation or the plan's. The pages share its results by element."""

    def __init__(self, subject: Subject, outcome: Outcome) -> None:
        self.subject, self.outcome = subject, outcome
        self._results: ElementResults | None = None

    def results(self, cancelled: threading.Event) -> ElementResults:
        """For a task's thread."""
        if self._results is None:
            self._results = element_results(self.outcome, cancelled=cancelled)
        return self._results


class Page(QWidget):
    follows_side = True  # else it is always given today's
    has_chart = True
    file_name = ""

    def __init__(self, session: Session, highlight: Highlight) -> None:
        super().__init__()
        self.session, self.highlight = session, highlight
        self.source: Source | None = None
        self._is_begun = False
        self.table, self.chart, self.work = SheetView(), Chart(), WorkBar()
        self.banner, self.notes = Banner(), note("")
        self.csv_button = button(tr("Save as CSV…"), self._save_table)
        self.picture_button = button(tr("Save the chart…"), self._save_chart)
        self.map_button = button(tr("Add to the map"), self.add_to_map)
        self.map_button.setVisible(type(self).add_to_map is not Page.add_to_map)
        self._split = QSplitter(Qt.Orientation.Horizontal)
        self._split.addWidget(self.table)
        self._split.addWidget(self.chart)
        self._split.setChildrenCollapsible(False)
        for widget in (self.chart, self.picture_button):
            widget.setVisible(self.has_chart)
        self.work.failed.connect(self.banner.say)
        self.table.chosen.connect(self.show_row)

    def lay_out(self, *controls: QWidget, stretch: QWidget | None = None) -> None:
        spare = QWidget()
        top = row(*controls, spare, stretch=stretch or spare)
        top.setVisible(bool(controls))
        saving = (self.map_button, self.csv_button, self.picture_button)
        below = row(self.notes, *saving, stretch=self.notes)
        stack(self, top, self.work, self.banner, self._split, below, grow=self._split)
        self.use(None)

    def hint(self) -> str:
        """What to do first."""
        return ""

    def begin(self) -> None:
        """When it is first seen with a source. Work of more than a moment waits for a button."""

    def show_row(self, place: int) -> None:
        """`place` is in the sheet's own order."""

    def add_to_map(self) -> None:
        """Pages that have this get the button."""

    def use(self, source: Source | None) -> None:
        if source is self.source and source is not None:
            return
        self.work.abandon()
        self.source, self._is_begun = source, False
        for command in self.findChildren(QPushButton):
            command.setEnabled(source is not None)
        self.show_sheet(None)
        if self.isVisible():
            self.highlight.clear()
            self._begin_once()

    def stop(self) -> None:
        if self.work.is_running:
            self.work.abandon()
            self._is_begun = False

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._begin_once()

    def start(self, work: Callable[[Source, Task], Any], on_result: Callable[[Any], None]) -> None:
        """`work` runs in another thread. After Stop nothing is shown."""
        if (source := self.source) is None:
            return

        def run(task: Task) -> Any:
            with suppress(Cancelled):
                found = work(source, task)
                stop_if(task.cancelled)
                return found
            return None

        def take(found: Any) -> None:
            if found is None:
                self.banner.say(tr("Stopped before there was a result."), "faded")
            else:
                on_result(found)

        self.work.start(tr("Analyse"), run, take)

    def start_anew(
        self, work: Callable[[Source, Task], Any], on_result: Callable[[Any], None]
    ) -> None:
        """So that no figures of an earlier question stand beside an error."""
        self.show_sheet(None)
        self.start(work, on_result)

    def report(self, fraction: float) -> None:
        """For a task's thread."""
        self.work.progressed.emit(int(100 * fraction))

    def show_sheet(self, sheet: Sheet | None, more_notes: Sequence[str] = ()) -> None:
        self.banner.say(" ".join(sheet.warnings) if sheet else "", "warning")
        notes = [*sheet.notes, *more_notes] if sheet else [self.hint()]
        if sheet and self.source and self.source.subject.is_rules and self.follows_side:
            notes.append(tr("This is one usual day, with the model's own demand."))
        self.notes.setText(" ".join(notes))
        for widget in (self.map_button, self.csv_button, self.picture_button):
            widget.setEnabled(sheet is not None)
        if sheet is None:
            self.chart.draw(None)
        is_first = self.table.sheet is None
        self.table.show_sheet(sheet)
        if is_first:
            whole = self._split.width()
            table_px = min(self.table.width_needed, whole // 2) if sheet else whole // 3
            self._split.setSizes([table_px, whole - table_px])

    def _begin_once(self) -> None:
        if self.source is not None and not self._is_begun:
            self._is_begun = True
            self.begin()

    def _save_table(self) -> None:
        if sheet := self.table.sheet:
            self._save(".csv", sheet.csv)

    def _save_chart(self) -> None:
        if self.chart.has_figure:
            self._save(".png", self.chart.png)

    def _save(self, ending: str, contents: Callable[[], bytes]) -> None:
        suggestion, data = (
            self.session.open_model.path.with_name(self.file_name + ending),
            contents(),
        )
        if path := ask_to_save(self, tr("Save"), suggestion, f"*{ending}"):
            try:
                write_files({path: data})
            except PumpPlannerError as error:
                self.banner.say(str(error))
