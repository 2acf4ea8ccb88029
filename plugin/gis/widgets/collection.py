"""Editors for many records: a list with a form for the chosen one, and a grid of short ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QListWidget,
    QStackedWidget,
    QTableWidget,
    QWidget,
)

from ...errors import StudyError
from ...locale.translation import tr
from ..model.dialogs import note
from .form import naming
from .parts import button, row, stack


@dataclass
class Entry:
    key: Any
    title: str
    record: Any
    editor: Any = None  # made when first shown, since there may be thousands


class RecordList(QWidget):
    """`make_editor` gives a widget whose `value()` is the edited record."""

    def __init__(self, make_editor: Callable[[Entry], QWidget], if_empty: str = "") -> None:
        super().__init__()
        self._make_editor = make_editor
        self.entries: list[Entry] = []
        self.titles, self._editors = QListWidget(), QStackedWidget()
        self.titles.setFixedWidth(10 * self.fontMetrics().height())
        self._editors.addWidget(stack(QWidget(), note(if_empty), None))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.titles)
        layout.addWidget(self._editors, 1)
        self.titles.currentRowChanged.connect(self._show)

    @property
    def current(self) -> Entry | None:
        place = self.titles.currentRow()
        return self.entries[place] if 0 <= place < len(self.entries) else None

    def add(self, entries: Sequence[Entry]) -> None:
        """Shows the first of them. One whose key is listed already stays as it is."""
        places = {entry.key: place for place, entry in enumerate(self.entries)}
        for entry in entries:
            if entry.key not in places:
                places[entry.key] = len(self.entries)
                self.entries.append(entry)
                self.titles.addItem(entry.title)
        if entries:
            self.titles.setCurrentRow(places[entries[0].key])

    def remove_current(self) -> None:
        if self.current is not None:
            place = self.titles.currentRow()
            self.titles.setCurrentRow(-1)
            self.reset(self.entries.pop(place), None)
            self.titles.takeItem(place)
            self.titles.setCurrentRow(min(place, len(self.entries) - 1))

    def reset(self, entry: Entry, record: Any) -> None:
        if entry.editor is not None:
            self._editors.removeWidget(entry.editor)
            entry.editor.deleteLater()
        entry.record, entry.editor = record, None

    def retitle(self, entry: Entry, title: str) -> None:
        entry.title = title
        self.titles.item(self.entries.index(entry)).setText(title)

    def values(self) -> dict[Any, Any]:
        values = {}
        for place, entry in enumerate(self.entries):
            try:
                values[entry.key] = entry.record if entry.editor is None else entry.editor.value()
            except StudyError as error:
                self.titles.setCurrentRow(place)
                raise StudyError(f"{entry.title}: {error}") from None
        return values

    def _show(self) -> None:
        entry = self.current
        if entry is None:
            self._editors.setCurrentIndex(0)
            return
        if entry.editor is None:
            entry.editor = self._make_editor(entry)
            self._editors.addWidget(entry.editor)
        self._editors.setCurrentWidget(entry.editor)


class Grid(QWidget):
    """Rows of inputs. Each column is a heading and a function that makes its input."""

    def __init__(self, columns: Sequence[tuple[str, Callable[[], QWidget]]], add_text: str) -> None:
        super().__init__()
        self._columns = columns
        self.table = QTableWidget(0, len(columns))
        self.table.setHorizontalHeaderLabels([title for title, _ in columns])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.add_button = button(add_text, lambda: self._append(()))
        self.remove_button = button(tr("Remove the row"), self._remove)
        buttons = row(self.add_button, self.remove_button, spare := QWidget(), stretch=spare)
        stack(self, self.table, buttons).layout().setContentsMargins(0, 0, 0, 0)

    def set_value(self, rows: Sequence[Sequence[Any]]) -> None:
        self.table.setRowCount(0)
        for values in rows:
            self._append(values)

    def value(self) -> tuple[tuple[Any, ...], ...]:
        return tuple(
            tuple(self._cell(place, column) for column in range(len(self._columns)))
            for place in range(self.table.rowCount())
        )

    def _cell(self, place: int, column: int) -> Any:
        title = self._columns[column][0].replace("\n", " ")
        with naming(tr("Row {row}, {column}").format(row=place + 1, column=title)):
            return self.table.cellWidget(place, column).value()

    def _append(self, values: Sequence[Any]) -> None:
        place = self.table.rowCount()
        self.table.insertRow(place)
        for column, (_, make) in enumerate(self._columns):
            widget = make()
            if values:
                widget.set_value(values[column])
            self.table.setCellWidget(place, column, widget)
        self.table.setCurrentCell(place, 0)

    def _remove(self) -> None:
        self.table.removeRow(self.table.currentRow())
