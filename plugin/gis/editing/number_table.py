"""A table of numbers that grows as it is filled, and takes a paste from a spreadsheet."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import QLocale, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QApplication, QHeaderView, QTableWidget, QTableWidgetItem

from ...errors import NetworkError
from ...network.syntax import format_number
from .pasting import read_number, read_pasted


class NumberTable(QTableWidget):
    """`rows` is always valid: a cell that is not a number goes back to what it was."""

    changed = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, width: int, row_title: Callable[[int], str]) -> None:
        super().__init__(0, width)
        self.rows: list[list[float]] = []
        self._row_title = row_title
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.itemChanged.connect(self._take_cell)

    def show_rows(self, rows: list[list[float]]) -> None:
        self.rows = rows
        self.blockSignals(True)
        self.setRowCount(len(rows) + 1)
        self.setVerticalHeaderLabels([*map(self._row_title, range(len(rows))), "+"])
        for row, values in enumerate([*rows, None]):
            for column in range(self.columnCount()):
                if self.item(row, column) is None:
                    self.setItem(row, column, QTableWidgetItem())
                self.item(row, column).setText(_shown(values[column]) if values else "")
        self.blockSignals(False)

    def paste(self) -> None:
        """Over the rows from the current one down. With none chosen, in place of all rows."""
        try:
            pasted = read_pasted(QApplication.clipboard().text(), self.columnCount(), _point())
        except NetworkError as error:
            self.refused.emit(str(error))
            return
        first = min((index.row() for index in self.selectedIndexes()), default=None)
        if first is not None:
            pasted = [*self.rows[:first], *pasted, *self.rows[first + len(pasted) :]]
        self._change(pasted)

    def paste_over_all(self) -> None:
        self.clearSelection()
        self.paste()

    def delete_rows(self) -> None:
        chosen = {index.row() for index in self.selectedIndexes()}
        self._change([values for row, values in enumerate(self.rows) if row not in chosen])

    def insert_row(self) -> None:
        """A copy of the current row, below it."""
        row = self.currentRow()
        if 0 <= row < len(self.rows):
            self._change([*self.rows[: row + 1], list(self.rows[row]), *self.rows[row + 1 :]])

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif event.matches(QKeySequence.StandardKey.Copy):
            chosen = {index.row() for index in self.selectedIndexes()}
            rows = (values for row, values in enumerate(self.rows) if row in chosen)
            QApplication.clipboard().setText("\n".join("\t".join(map(_shown, r)) for r in rows))
        elif event.key() == Qt.Key.Key_Delete:
            self.delete_rows()
        else:
            super().keyPressEvent(event)
            # Enter confirms a cell; it must not also press the dialog's OK.
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
                self.setCurrentCell(
                    min(self.currentRow() + 1, len(self.rows)), self.currentColumn()
                )
                event.accept()

    def _take_cell(self, item: QTableWidgetItem) -> None:
        rows = [list(values) for values in self.rows]
        try:
            value = read_number(item.text(), _point())
        except NetworkError as error:
            self.show_rows(rows)
            self.refused.emit(str(error))
            return
        if item.row() == len(rows):
            rows.append([0.0] * self.columnCount())
        rows[item.row()][item.column()] = value
        self._change(rows)

    def _change(self, rows: list[list[float]]) -> None:
        self.show_rows(rows)
        self.changed.emit()


def _point() -> str:
    return str(QLocale().decimalPoint())


def _shown(value: float) -> str:
    return format_number(value).replace(".", _point())
