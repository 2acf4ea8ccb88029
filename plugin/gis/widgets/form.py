"""Forms over the study's records. A form replaces the fields that it shows, and keeps the rest."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox, QWidget

from ...errors import StudyError
from ..model.dialogs import note
from .parts import heading, stack


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Says where an error arose."""
    try:
        yield
    except StudyError as error:
        raise StudyError(f"{place}: {error}" if place else str(error)) from None


class Form(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.inputs: dict[str, Any] = {}
        self._labels: dict[str, str] = {}
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 4, 0, 4)
        self.rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def add(self, key: str, label: str, widget: QWidget, tip: str = "") -> None:
        """Without a label, the widget takes the whole row."""
        self.inputs[key], self._labels[key] = widget, label
        widget.setToolTip(tip)
        if label:
            caption = note(label)
            caption.setWordWrap(False)
            caption.setBuddy(widget)
            self.rows.addRow(caption, widget)
        else:
            self.rows.addRow(widget)

    def add_heading(self, text: str) -> None:
        self.rows.addRow(heading(text))

    def add_note(self, text: str) -> None:
        self.rows.addRow(note(text))

    def show_row(self, key: str, visible: bool) -> None:
        for widget in (self.inputs[key], self.rows.labelForField(self.inputs[key])):
            if widget is not None:
                widget.setVisible(visible)

    def load(self, record: object) -> None:
        for key, widget in self.inputs.items():
            widget.set_value(getattr(record, key))

    def values(self) -> dict[str, Any]:
        values = {}
        for key, widget in self.inputs.items():
            with naming(self._labels[key]):
                values[key] = widget.value()
        return values

    def applied_to(self, record: Any) -> Any:
        values = self.values()
        with self.naming_fields():
            return replace(record, **values)

    def with_labels(self, message: str) -> str:
        """The records' errors name keys of the study file. The user sees labels."""
        keys = r"^[a-z]+(?= must)|\b\w+_\w+"
        return re.sub(keys, lambda key: self._labels.get(key[0]) or key[0], message)

    @contextmanager
    def naming_fields(self) -> Iterator[None]:
        try:
            yield
        except StudyError as error:
            raise StudyError(self.with_labels(str(error))) from None


class OptionalPart(QGroupBox):
    """A record that is None unless its box is ticked."""

    def __init__(self, title: str, form: Form, kind: Callable[..., Any]) -> None:
        super().__init__(title)
        self.form, self._kind = form, kind
        self.setCheckable(True)
        stack(self, form)

    def set_value(self, record: object | None) -> None:
        self.setChecked(record is not None)
        if record is not None:
            self.form.load(record)

    def value(self) -> Any:
        if not self.isChecked():
            return None
        values = self.form.values()
        with self.form.naming_fields():
            return self._kind(**values)
