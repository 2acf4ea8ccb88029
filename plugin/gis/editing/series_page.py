"""A page that lists patterns or curves, and edits one of them in a table beside its plot."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from qgis.PyQt.QtWidgets import (
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QWidget,
)

from ...locale.translation import tr
from ...network.model import Point
from ..model.dialogs import note
from .number_table import NumberTable
from .plot import Plot


@dataclass
class Series:
    id: str
    rows: list[list[float]]
    description: str = ""
    original_id: str = ""  # empty for a new one


@dataclass(frozen=True)
class SeriesKind:
    """What differs between patterns and curves."""

    id_prefix: str
    new_rows: list[list[float]]
    row_title: Callable[[int], str]
    column_titles: Callable[[Series], list[str]]
    drawing: Callable[[Series], tuple[list[Point], list[Point], tuple[str, str]]]
    users: Callable[[Series], list[str]]


class SeriesPage(QWidget):
    def __init__(self, kind: SeriesKind, series: list[Series]) -> None:
        super().__init__()
        self._kind, self.series = kind, series
        self.names, self.plot, self.message = QListWidget(), Plot(), note()
        self.id_box, self.description_box = QLineEdit(), QLineEdit()
        self.table = NumberTable(len(kind.new_rows[0]), kind.row_title)
        self.names.addItems([one.id for one in series])
        self._lay_out()
        self.names.currentRowChanged.connect(self._show)
        self.id_box.textEdited.connect(self._take)
        self.description_box.textEdited.connect(self._take)
        self.table.changed.connect(self._take)
        self.table.refused.connect(self.complain)
        self.names.setCurrentRow(0)
        self._show()

    def current(self) -> Series | None:
        row = self.names.currentRow()
        return self.series[row] if 0 <= row < len(self.series) else None

    def add(self) -> None:
        taken = {name for one in self.series for name in (one.id, one.original_id)}
        names = (f"{self._kind.id_prefix}{number}" for number in range(1, len(taken) + 2))
        name = next(name for name in names if name not in taken)
        self.series.append(Series(name, [list(row) for row in self._kind.new_rows]))
        self.names.addItem(name)
        self.names.setCurrentRow(len(self.series) - 1)

    def remove(self) -> None:
        series = self.current()
        if series is None:
            return
        if self._kind.users(series):
            self.complain(tr("It cannot be deleted while it is in use.") + " " + self._use(series))
            return
        row = self.names.currentRow()
        del self.series[row]
        self.names.takeItem(row)
        self._show()

    def complain(self, text: str) -> None:
        self.message.setStyleSheet("color: #c0392b")
        self.message.setText(text)

    def _lay_out(self) -> None:
        self.names.setMaximumWidth(170)
        self._editor = QWidget()
        form = QFormLayout()
        form.addRow(tr("ID"), self.id_box)
        form.addRow(tr("Description"), self.description_box)
        row_buttons = _buttons(
            (tr("Paste from spreadsheet"), self.table.paste_over_all),
            (tr("Insert row"), self.table.insert_row),
            (tr("Delete rows"), self.table.delete_rows),
        )
        row_buttons.addStretch()
        editor = QGridLayout(self._editor)
        editor.setContentsMargins(0, 0, 0, 0)
        editor.addLayout(form, 0, 0, 1, 2)
        editor.addWidget(self.table, 1, 0)
        editor.addWidget(self.plot, 1, 1)
        editor.addLayout(row_buttons, 2, 0, 1, 2)
        editor.setColumnStretch(0, 2)
        editor.setColumnStretch(1, 3)
        page = QGridLayout(self)
        page.addWidget(self.names, 0, 0)
        page.addLayout(_buttons((tr("New"), self.add), (tr("Delete"), self.remove)), 1, 0)
        page.addWidget(self._editor, 0, 1, 2, 1)
        page.addWidget(self.message, 2, 0, 1, 2)
        page.setColumnStretch(1, 1)

    def _show(self) -> None:
        self._editor.setEnabled(self.current() is not None)
        series = self.current() or Series("", [])
        self.id_box.setText(series.id)
        self.description_box.setText(series.description)
        self.table.clearSelection()
        self.table.show_rows(series.rows)
        self._draw(series)

    def _take(self) -> None:
        series = self.current()
        if series:
            series.id, series.rows = self.id_box.text().strip(), self.table.rows
            series.description = self.description_box.text().strip()
            self.names.currentItem().setText(series.id)
            self._draw(series)

    def _draw(self, series: Series) -> None:
        self.table.setHorizontalHeaderLabels(self._kind.column_titles(series))
        self.plot.show_line(*self._kind.drawing(series))
        self.message.setStyleSheet("")
        self.message.setText(self._use(series) if self.series else tr("Press New to make one."))

    def _use(self, series: Series) -> str:
        users = self._kind.users(series)
        if not users:
            return tr("Not in use. Choose it in the form of an element.")
        shown = ", ".join(users[:6] + ["…"] * (len(users) > 6))
        return tr("Used by {names} ({count} in all).").format(names=shown, count=len(users))


def _buttons(*commands: tuple[str, Callable[[], None]]) -> QHBoxLayout:
    row = QHBoxLayout()
    for title, command in commands:
        button = QPushButton(title)
        button.setAutoDefault(False)
        button.clicked.connect(command)
        row.addWidget(button)
    return row
