"""The design that was found: its verdict and tables, and the ways to hand it over."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QPlainTextEdit, QTabWidget, QWidget

from ...common.files import write_files
from ...design.result import Work
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...network.units import units_of
from ...reports import design_tables as words
from ...reports.design import design_report
from ...reports.design_charts import work_path
from ...reports.design_files import DESIGN, write_design
from ...reports.subject import Grid
from ..editing.feature_editor import geometry_of
from ..model.zoom import zoom_to
from ..sizing.export import may_write
from ..widgets.file_dialogs import ask_to_save, file_stem
from ..widgets.parts import Banner, Rows, button, main_button, row, stack, table_of, yielding
from .designer import Designer
from .front_view import FrontView
from .store import Found

_MOST_BREACHES = 12


class ResultPage(QWidget):
    apply_asked = pyqtSignal()
    front_chosen = pyqtSignal(int)

    def __init__(self, designer: Designer, banner: Banner) -> None:
        super().__init__()
        self._designer, self._banner, self._is_idle = designer, banner, True
        self.verdict, self.standing, self.tabs = Banner(), Banner(), QTabWidget()
        self.notes = QPlainTextEdit()
        self.front: FrontView | None = None
        self.report_button = button(tr("Report…"), self._report)
        tip = tr("The designed EPANET file, the report and the tables")
        self.export_button = button(tr("Export…"), self._export, tip=tip)
        self.apply_button = main_button(tr("Apply to the model"), self.apply_asked.emit)
        buttons = row(self.report_button, self.export_button, self.apply_button)
        stack(self, self.verdict, self.standing, self.tabs, buttons, grow=self.tabs)

    def show_result(self) -> None:
        found, self.front = self._designer.found, None
        while self.tabs.count():
            page = self.tabs.widget(0)
            self.tabs.removeTab(0)
            page.deleteLater()
        if found is None:
            return
        design, units = found.design, units_of(found.network)
        lines, tone = words.verdict(design)
        self.verdict.say("\n".join(lines), tone)
        self.notes = yielding(QPlainTextEdit("\n\n".join(_notes(found))), 5)
        self.notes.setReadOnly(True)
        self.tabs.addTab(self.notes, tr("Summary"))
        self._add_table(tr("Quantities"), words.bill_grid(design, units))
        self.works = self._add_table(tr("Works"), words.works_grid(design, units))
        self.works.clicked.connect(lambda at: self._show_work(found, at.row()))
        self._add_table(tr("Cases"), words.case_grid(design, units))
        if design.tanks:
            self._add_table(tr("Tanks"), words.tank_grid(design, units))
        if design.front:
            self.front = FrontView(design)
            self.front.chosen.connect(self.front_chosen.emit)
            self.tabs.addTab(self.front, tr("Front"))
        self.refresh(self._is_idle)

    def refresh(self, is_idle: bool) -> None:
        designer, self._is_idle = self._designer, is_idle
        if designer.standing == "applied":
            self.standing.say(tr("The model holds these works."), "faded")
        else:
            self.standing.say(self._warning(), "warning")
        is_current = designer.found is not None and designer.standing == "current"
        has_works = designer.found is not None and bool(designer.found.design.works)
        self.apply_button.setEnabled(is_idle and is_current and has_works)

    def zoom_to_works(self, found: Found, works: Sequence[Work], scale: float) -> None:
        session = self._designer.session
        if points := [point for work in works for point in work_path(found.built, work)]:
            layer, extent = session.open_model.layer("pipes"), geometry_of(points).boundingBox()
            zoom_to(session.iface.mapCanvas(), layer, extent, scale)

    def _warning(self) -> str:
        designer = self._designer
        if designer.standing == "stale":
            return tr("The map has changed since this design was made. Design it again.")
        if designer.found is not None and designer.found.asked != designer.study:
            return tr("The inputs have changed since this design was made.")
        return ""

    def _add_table(self, title: str, grid: Grid) -> QWidget:
        view = yielding(table_of(Rows(*grid)), 5)
        for column, cells in enumerate(zip(*grid.rows)):
            view.setColumnHidden(column, not any(cells))
        self.tabs.addTab(view, title)
        return view

    def _show_work(self, found: Found, place: int) -> None:
        session, work = self._designer.session, found.design.works[place]
        self.zoom_to_works(found, [work], 6)
        if path := work_path(found.built, work):
            crs = session.open_model.layer("pipes").crs()
            session.iface.mapCanvas().flashGeometries([geometry_of(path)], crs)

    def _report(self) -> None:
        found, model = self._designer.found, self._designer.session.open_model
        suggestion = model.path.with_name(file_stem(self._designer.name) + ".html")
        path = ask_to_save(self, tr("Report…"), suggestion, tr("Web page (*.html)"))
        if found is None or path is None:
            return
        try:
            write_files(
                {path: design_report(found.network, found.design, self._warning()).encode()}
            )
        except PumpPlannerError as error:
            self._banner.say(str(error))
            return
        self._banner.say(tr("Saved {path}.").format(path=path), "good")
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

    def _export(self) -> None:
        found, model = self._designer.found, self._designer.session.open_model
        name = QFileDialog.getExistingDirectory(
            self, tr("Export to a folder"), str(model.path.parent)
        )
        try:
            if found is not None and name and may_write(self, Path(name), DESIGN):
                write_design(found.network, found.design, name, overwrite=True)
                self._banner.say(tr("Exported to {folder}.").format(folder=name), "good")
        except PumpPlannerError as error:
            self._banner.say(str(error))


def limit_paragraphs(found: Found, most: int) -> list[str]:
    return [
        "\n\u2022 ".join([f"{title}:", *lines])
        for title, lines in words.before_and_after(found.design, most).items()
    ]


def _notes(found: Found) -> list[str]:
    design = found.design
    governing = words.governing_sentence(design, units_of(found.network))
    limits, ends = limit_paragraphs(found, _MOST_BREACHES), words.range_end_lines(design)
    return [*design.causes, governing, *limits, *ends, *design.notices]
