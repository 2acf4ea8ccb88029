"""Input widgets with one interface: `set_value`, and `value`, which may raise StudyError."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QLineEdit, QListWidget, QListWidgetItem

from ...common.records import require
from ...locale.translation import tr
from ..locale_numbers import exact, parse_number


class Line(QLineEdit):
    """Gives back the very value that it was given, for as long as its text is untouched."""

    def __init__(self, show: Callable[[Any], str], read: Callable[[str], Any], hint: str) -> None:
        super().__init__()
        self._show, self._read = show, read
        self._given: tuple[str, Any] | None = None
        self.setPlaceholderText(hint)

    def set_value(self, value: Any) -> None:
        self.setText("" if value is None else self._show(value))
        self.setCursorPosition(0)
        self._given = None if value is None else (self.text(), value)

    def value(self) -> Any:
        if self._given and self._given[0] == self.text():
            return self._given[1]
        return self._read(self.text().strip())


def number(hint: str = "", *, required: bool = False, whole: bool = False) -> Line:
    """Empty means None."""

    def read(typed: str) -> float | None:
        if not typed:
            require(not required, tr("Enter a number."))
            return None
        value = parse_number(typed)
        require(not whole or value.is_integer(), tr("Enter a whole number."))
        return int(value) if whole else value

    return Line(exact, read, hint)


def numbers(hint: str = "") -> Line:
    return Line(
        lambda values: "; ".join(map(exact, values)),
        lambda typed: tuple(map(parse_number, typed.replace(";", " ").split())),
        hint,
    )


def text(hint: str = "", *, empty: str | None = "") -> Line:
    return Line(str, lambda typed: typed or empty, hint)


def spans(hint: str = "", *, empty: tuple[()] | None = ()) -> Line:
    """Times of day such as "18:00-21:00; 22:00-06:00"."""

    def read(typed: str) -> tuple[str, ...] | None:
        return tuple(filter(None, map(str.strip, re.split("[;,]", typed)))) or empty

    return Line("; ".join, read, hint)


class Choice(QComboBox):
    def __init__(self, captions: Mapping[Any, str]) -> None:
        super().__init__()
        self._values = list(captions)
        self.addItems(list(captions.values()))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(10)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_value(self, value: Any) -> None:
        if value not in self._values:  # from a study file; a run says what is wrong with it
            self._values.append(value)
            self.addItem(str(value))
        self.setCurrentIndex(self._values.index(value))

    def value(self) -> Any:
        return self._values[self.currentIndex()]

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # scrolling past it must not change the study


class Tick(QCheckBox):
    def set_value(self, value: bool) -> None:
        self.setChecked(value)

    def value(self) -> bool:
        return self.isChecked()


class Ticks(QListWidget):
    """Any number of names. Those that it was given keep their order, known or not."""

    def __init__(self, captions: Mapping[str, str]) -> None:
        super().__init__()
        self._captions = dict(captions)
        self.setUniformItemSizes(True)
        self.set_value(())

    def set_value(self, value: Sequence[str]) -> None:
        self._given = tuple(value)
        self._captions |= {name: name for name in value if name not in self._captions}
        self.clear()
        for name, caption in self._captions.items():
            item = QListWidgetItem(caption, self)
            item.setCheckState(Qt.CheckState.Checked if name in value else Qt.CheckState.Unchecked)

    def value(self) -> tuple[str, ...]:
        ticked = [
            name
            for place, name in enumerate(self._captions)
            if self.item(place).checkState() == Qt.CheckState.Checked
        ]
        return tuple(dict.fromkeys([*(name for name in self._given if name in ticked), *ticked]))
