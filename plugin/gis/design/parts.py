"""What the pages of the design window share."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QBoxLayout, QCheckBox, QInputDialog, QWidget

from ...common.table import ChoiceNeeded, Table, parse_table
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...reports.subject import Grid
from ..model.dialogs import note
from ..widgets.collection import Entry, RecordList
from ..widgets.file_dialogs import ask_to_open
from ..widgets.form import Form
from ..widgets.inputs import Line
from ..widgets.parts import Banner, Rows, button, row, stack, whole_table_of


def tight(*widgets: QWidget | None, grow: QWidget | None = None) -> QWidget:
    holder = stack(QWidget(), *widgets, grow=grow)
    holder.layout().setContentsMargins(0, 0, 0, 0)
    return holder


def split_names(typed: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(str.strip, typed.split(";")))))


def names() -> Line:
    return Line("; ".join, split_names, tr("the whole catalogue"))


def replace_contents(holder: QWidget, *widgets: QWidget | None) -> None:
    layout = holder.layout()
    while layout.count():
        if old := layout.takeAt(0).widget():
            old.hide()
            old.deleteLater()
    for widget in widgets:
        layout.addStretch(1) if widget is None else layout.addWidget(widget)


class Editor(QWidget):
    """A record's usual fields, and the others behind a tick box."""

    retitled = pyqtSignal(str)

    def __init__(self, record: Any) -> None:
        super().__init__()
        self.record, self.form, self.more = record, Form(), Form()
        self.more_box = QCheckBox(tr("More options"))
        self.more_box.toggled.connect(self.more.setVisible)
        stack(self, self.form, self.more_box, self.more, None)
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.more.hide()
        for form in (self.form, self.more):
            form.rows.setVerticalSpacing(2)  # a hidden row keeps its gap

    def load(self, plain: Any) -> None:
        """Options that differ from those of `plain` are in view."""
        self.more.load(self.record)
        is_used = any(getattr(self.record, key) != getattr(plain, key) for key in self.more.inputs)
        self.more_box.setChecked(is_used)

    def applied(self, **values: Any) -> Any:
        with self.form.naming_fields(), self.more.naming_fields():
            return type(self.record)(**{**vars(self.record), **self.more.values(), **values})


class Records(RecordList):
    """The list above, and below it the editor of the chosen record."""

    def __init__(self, make: Callable[[Any], Editor], if_empty: str = "") -> None:
        def editor_of(entry: Entry) -> QWidget:
            editor = make(entry.record)
            editor.retitled.connect(lambda title: self.retitle(entry, title))
            return editor

        super().__init__(editor_of, if_empty)
        self._keys = itertools.count()
        self.layout().setDirection(QBoxLayout.Direction.TopToBottom)
        self.titles.setMaximumWidth(2**20)
        self.titles.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.remove_button = button(tr("Remove"), self.remove_current)
        self.titles.model().rowsInserted.connect(self._fit)
        self.titles.model().rowsRemoved.connect(self._fit)
        self._fit()

    @property
    def editor(self) -> Any:
        return self.current.editor if self.current else None

    def append(self, titled: Sequence[tuple[str, Any]]) -> None:
        self.add([Entry(next(self._keys), title, record) for title, record in titled])

    def clear(self) -> None:
        self.titles.setCurrentRow(-1)
        for entry in self.entries:
            self.reset(entry, None)
        self.entries.clear()
        self.titles.clear()
        self._fit()

    def records(self) -> tuple[Any, ...]:
        return tuple(record for record in self.values().values() if record is not None)

    def _fit(self) -> None:
        count = self.titles.count()
        self.titles.setVisible(count > 0)
        self.titles.setFixedHeight(min(count, 4) * max(self.titles.sizeHintForRow(0), 0) + 6)
        self.remove_button.setEnabled(count > 0)


class CatalogueBox(QWidget):
    """A catalogue from a file or the clipboard, shown as it was understood."""

    def __init__(
        self,
        read: Callable[[Path, str | None], tuple[Any, ...]],
        parse: Callable[[Table], tuple[Any, ...]],
        describe: Callable[[Any], Grid],
        if_empty: str,
    ) -> None:
        super().__init__()
        self._read, self._parse, self._describe, self._if_empty = read, parse, describe, if_empty
        self.folder, self.banner, self._view = Path.home(), Banner(), tight()
        self.open_button = button(tr("Open a catalogue…"), self._open, "/mActionFileOpen.svg")
        self.paste_button = button(tr("Paste from a spreadsheet"), self._paste)
        stack(self, row(self.open_button, self.paste_button), self.banner, self._view)
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.set_value(())

    def set_value(self, items: tuple[Any, ...]) -> None:
        self._items = items
        self.banner.say("")
        view = whole_table_of(Rows(*self._describe(items))) if items else note(self._if_empty)
        if items:
            view.setFixedHeight(min(view.height(), 10 * self.fontMetrics().height()))
        replace_contents(self._view, view)

    def value(self) -> tuple[Any, ...]:
        return self._items

    def _open(self) -> None:
        title = tr("Open a catalogue…")
        path = ask_to_open(self, title, self.folder, tr("Table (*.csv *.txt *.xlsx)"))
        if path is None:
            return
        self.folder = path.parent
        try:
            try:
                self.set_value(self._read(path, None))
            except ChoiceNeeded as needed:
                sheets = list(needed.choices)
                sheet, agreed = QInputDialog.getItem(self, title, tr("Sheet"), sheets, 0, False)
                if agreed:
                    self.set_value(self._read(path, sheet))
        except PumpPlannerError as error:
            self.banner.say(str(error))

    def _paste(self) -> None:
        try:
            self.set_value(self._parse(parse_table(QApplication.clipboard().text())))
        except PumpPlannerError as error:
            self.banner.say(str(error))
