"""A schedule as a grid: a row for each element that goes by the clock, a column for each slot."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...errors import StudyError
from ...operation.by_hand import with_slot
from ...operation.schedule import Schedule, value_at
from ...reports.subject import Subject
from ...reports.wording import setting_unit
from ..locale_numbers import exact, parse_number

_Role = Qt.ItemDataRole
_ON, _PARTLY, _OFF, _CHANGED = "#0072b2", "#b3d7ee", "#ffffff", "#e69f00"


class SlotGrid(QAbstractTableModel):
    changed = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, subject: Subject, schedule: Schedule) -> None:
        super().__init__()
        self._subject, self._problem = subject, subject.problem
        self.versions = [schedule]  # the original first, and one more for each change
        self._slot_s = 3600

    @property
    def schedule(self) -> Schedule:
        return self.versions[-1]

    def set_slot(self, minutes: int) -> None:
        self.beginResetModel()
        self._slot_s = 60 * minutes
        self.endResetModel()

    def takes_numbers(self, index: QModelIndex) -> bool:
        return self._problem.timed[index.row()].is_continuous

    def toggle(self, index: QModelIndex) -> None:
        """A slot that is on throughout goes off. Any other goes on."""
        variable = self._problem.timed[index.row()]
        is_on = all(self._seconds(self.schedule, index))
        self._put(index, 0 if is_on and variable.can_stop else variable.high)

    def undo(self) -> None:
        if len(self.versions) > 1:
            self.versions.pop()
            self._announce()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self._problem.timed)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return math.ceil(self._problem.horizon_s / self._slot_s)

    def headerData(self, place: int, side: Any, role: Any = _Role.DisplayRole) -> Any:
        if role != _Role.DisplayRole:
            return None
        if side == Qt.Orientation.Horizontal:
            return self._subject.clock(place * self._slot_s).replace(" ", "\n", 1)
        name = self._problem.timed[place].id
        unit = setting_unit(self._problem, name).strip()
        return f"{name} ({unit})" if unit and self._problem.timed[place].is_continuous else name

    def flags(self, index: QModelIndex) -> Any:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if self.takes_numbers(index) else flags

    def data(self, index: QModelIndex, role: Any = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole:
            return int(getattr(Qt.AlignmentFlag.AlignCenter, "value", Qt.AlignmentFlag.AlignCenter))
        seconds = self._seconds(self.schedule, index)
        is_changed = seconds != self._seconds(self.versions[0], index)
        if role == _Role.BackgroundRole:
            fill = _ON if all(seconds) else _PARTLY if any(seconds) else _OFF
            return QColor(_CHANGED if is_changed and any(seconds) else fill)
        if role == _Role.ForegroundRole:
            return QColor("white" if all(seconds) and not is_changed else "black")
        if role == _Role.EditRole:
            return exact(max(seconds))
        return self._text(index, seconds) + "*" * is_changed if role == _Role.DisplayRole else None

    def setData(self, index: QModelIndex, text: Any, role: Any = _Role.EditRole) -> bool:
        if text != self.data(index, _Role.EditRole):  # merely opening a cell changes nothing
            try:
                self._put(index, parse_number(text))
            except StudyError as error:
                self.refused.emit(str(error))
                return False
        return True

    def _text(self, index: QModelIndex, seconds: dict[float, int]) -> str:
        if not any(seconds):
            return "" if self._problem.timed[index.row()].can_stop else "0"
        if self.takes_numbers(index):
            return "~" * (len(seconds) > 1) + exact(float(f"{max(seconds):.3g}"))
        return "●" if all(seconds) else f"{math.ceil(seconds[max(seconds)] / 60)}\u2032"

    def _span(self, index: QModelIndex) -> tuple[int, int]:
        start_s = index.column() * self._slot_s
        return start_s, min(start_s + self._slot_s, self._problem.horizon_s)

    def _seconds(self, schedule: Schedule, index: QModelIndex) -> dict[float, int]:
        """How long each value holds within the slot."""
        timeline = schedule.timelines[self._problem.timed[index.row()].id]
        start_s, end_s = self._span(index)
        edges_s = [start_s, *(t for t, _ in timeline if start_s < t < end_s), end_s]
        seconds: dict[float, int] = {}
        for first_s, last_s in zip(edges_s, edges_s[1:]):
            value = value_at(timeline, first_s)
            seconds[value] = seconds.get(value, 0) + last_s - first_s
        return seconds

    def _put(self, index: QModelIndex, value: float) -> None:
        name = self._problem.timed[index.row()].id
        schedule = with_slot(self._problem, self.schedule, name, *self._span(index), value)
        if schedule != self.schedule:
            self.versions.append(schedule)
            self._announce()

    def _announce(self) -> None:
        last = self.index(self.rowCount() - 1, self.columnCount() - 1)
        self.dataChanged.emit(self.index(0, 0), last)
        self.changed.emit()
