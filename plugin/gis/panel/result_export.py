"""The Export menu of step 4."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMenu, QWidget

from ...common.files import write_files
from ...common.tabular import csv_bytes
from ...locale.translation import tr
from ...network.writer import write_inp
from ...reports.operator_sheet import operator_html
from ...reports.report import report_html
from ...reports.results import write_subject
from ...reports.scada import scada_rows
from ...reports.subject import Subject
from ..compat import SUCCESS
from ..model.messages import confirm, tell, telling_errors
from ..model.study_store import free_name
from ..result_layers.pdf import pdf_bytes
from ..session.session import Session
from ..widgets.file_dialogs import ask_to_save, file_stem

_Writer = Callable[[Subject, str], "Path | None"]
_Page = Callable[[Subject, str, str], str]


class ExportMenu(QMenu):
    def __init__(self, session: Session, parent: QWidget, staleness: Callable[[], str]) -> None:
        super().__init__(parent)
        self._session, self._staleness = session, staleness
        report, sheet = tr("report"), tr("operator's sheet")
        page = self._page
        entries: dict[str, tuple[str, _Writer]] = {
            "inp": (tr("The optimised EPANET file…"), self._inp),
            "all": (tr("Everything, with the tables as CSV…"), self._all),
            "report.pdf": (tr("Report as PDF…"), partial(page, report_html, report, ".pdf")),
            "report.html": (tr("Report as HTML…"), partial(page, report_html, report, ".html")),
            "sheet.pdf": (
                tr("Operator's sheet as PDF…"),
                partial(page, operator_html, sheet, ".pdf"),
            ),
            "scada": (tr("Set-points for SCADA as CSV…"), self._scada),
        }
        self.entries = {}
        for key, (text, write) in entries.items():
            self.entries[key] = self.addAction(text)
            self.entries[key].triggered.connect(partial(self._export, write))
        session.result_changed.connect(self._offer)

    def _offer(self) -> None:
        """Today's operation alone has a report, and nothing else."""
        result = self._session.result
        for key, action in self.entries.items():
            action.setEnabled(bool(result and (result.plan or key.startswith("report"))))
        self.entries["scada"].setVisible(bool(result and result.plan and result.plan.rules))

    def _export(self, write: _Writer, _checked: bool = False) -> None:
        session, result = self._session, self._session.result
        if result is None:
            return
        plan, name = result.plan, result.name
        breaks = tr("This plan breaks limits.") if plan and not plan.feasible else ""
        doubts = [text for text in (self._staleness(), breaks) if text]
        if doubts and not confirm(self.parent(), " ".join([*doubts, tr("Export it anyway?")])):
            return
        if plan and plan.place_on_front is not None:
            name = tr("{name}, plan {number}").format(name=name, number=plan.place_on_front + 1)
        with telling_errors(session.iface):
            subject = replace(result.subject, file_name=session.open_model.path.stem)
            if path := write(subject, name):
                tell(session.iface, tr("Exported {path}.").format(path=path), SUCCESS)

    def _ask(self, name: str, suffix: str, file_filter: str) -> Path | None:
        suggestion = self._session.open_model.path.with_name(file_stem(name) + suffix)
        return ask_to_save(self.parent(), tr("Export the plan"), suggestion, file_filter)

    def _inp(self, subject: Subject, name: str) -> Path | None:
        path = self._ask(name, ".inp", tr("EPANET file (*.inp)"))
        if path:
            write_inp(subject.outcome.network, path)
        return path

    def _scada(self, subject: Subject, name: str) -> Path | None:
        path = self._ask(f"SCADA {name}", ".csv", "CSV (*.csv)")
        if path and subject.plan:
            write_files({path: csv_bytes(scada_rows(subject.plan))})
        return path

    def _page(
        self, page: _Page, kind: str, suffix: str, subject: Subject, name: str
    ) -> Path | None:
        path = self._ask(f"{kind} {name}", suffix, f"{suffix[1:].upper()} (*{suffix})")
        if path:
            with _busy():
                html = page(subject, name, self._warning())
                write_files({path: pdf_bytes(html) if suffix == ".pdf" else html.encode()})
        return path

    def _all(self, subject: Subject, name: str) -> Path | None:
        start, title = str(self._session.open_model.path.parent), tr("Export into a new folder in")
        chosen = QFileDialog.getExistingDirectory(self.parent(), title, start)
        if not chosen:
            return None
        # A folder of its own, so that no file is written over.
        taken = {path.name for path in Path(chosen).glob("*")}
        folder = Path(chosen, free_name(file_stem(name), taken))
        with _busy():
            write_subject(subject, folder, name, self._warning())
        return folder

    def _warning(self) -> str:
        text = tr("The model has been edited since this result was made.")
        return text if self._session.is_stale else ""


@contextmanager
def _busy() -> Iterator[None]:
    # In the UI thread, since matplotlib cannot draw in two at once and the panel draws there.
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()
