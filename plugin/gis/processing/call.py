"""One run of an algorithm: its values as plain Python, its log and its output layers."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import Qt

from ...common.files import check_output_file
from ...common.result_folder import ResultKind, check_result_folder
from ...errors import FileError, StudyError
from ...locale.translation import tr
from ..compat import make_field, moved_enum, plain

_POINT = moved_enum("WkbType.Point", QgsWkbTypes, "Point")

Row = tuple[QgsGeometry, Sequence[object]]


class Call:
    def __init__(self, algorithm: Any, parameters: Any, context: Any, feedback: Any) -> None:
        self.algorithm, self.context, self.feedback = algorithm, context, feedback
        self.parameters = parameters
        self.cancelled = threading.Event()

    def __enter__(self) -> Call:
        # Direct, since this thread runs no event loop while it works.
        self._link = self.feedback.canceled.connect(
            self.cancelled.set, Qt.ConnectionType.DirectConnection
        )
        if self.feedback.isCanceled():
            self.cancelled.set()
        return self

    def __exit__(self, *_: object) -> None:
        self.feedback.canceled.disconnect(self._link)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def switch(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def numbers(self, **kinds: type) -> dict[str, Any]:
        """Those that were given. Each keyword is a parameter's name in small letters."""
        given = {}
        for key, kind in kinds.items():
            if plain(self.parameters.get(key.upper())) in (None, ""):
                continue
            # Processing itself would take "12,5" for 0, and 2.5 for a whole number.
            text = self.text(key.upper())
            try:
                value = float(text)
            except ValueError:
                message = tr('{name} must be a number such as 12.5, not "{text}".')
                raise StudyError(message.format(name=key.upper(), text=text)) from None
            if kind is int and not value.is_integer():
                message = tr("{name} must be a whole number, not {value:g}.")
                raise StudyError(message.format(name=key.upper(), value=value))
            given[key] = kind(value)
        return given

    def file(self, name: str) -> Path | None:
        text = self.algorithm.parameterAsFile(self.parameters, name, self.context)
        return Path(text) if text else None

    @property
    def source(self) -> Path:
        # A model's layer, dragged in, names its table after a bar.
        return Path(str(self.file("INPUT") or "").partition("|layername=")[0])

    def target(self) -> Path:
        """The file to write, which replaces another only if the user has said so."""
        path = self._output()
        message = tr("{path} already exists. Choose another name, or allow replacing it.")
        check_output_file(path, self.source, self.switch("OVERWRITE"), message)
        return path

    def folder(
        self, kind: ResultKind, inputs: Iterable[Path | None], unchanged: Path | None = None
    ) -> Path:
        """The folder for the results, checked before the work begins."""
        folder = self._output()
        advice = tr("Choose another folder, or allow replacing other results.")
        check_result_folder(folder, kind, inputs, self.switch("OVERWRITE"), advice, unchanged)
        return folder

    def say(self, *lines: str) -> None:
        for line in filter(None, lines):
            self.feedback.pushInfo(line)

    def warn(self, *lines: str) -> None:
        for line in lines:
            self.feedback.pushWarning(line)

    def points(
        self, name: str, columns: Mapping[str, type], crs: Any, rows: Iterable[Row]
    ) -> dict[str, str]:
        """Fill an output layer, if it was asked for."""
        fields = QgsFields()
        for column, kind in columns.items():
            fields.append(make_field(column, kind))
        sink, reference = self.algorithm.parameterAsSink(
            self.parameters, name, self.context, fields, _POINT, crs
        )
        if sink is None:
            return {}
        for geometry, values in rows:
            feature = QgsFeature(fields)
            feature.setGeometry(geometry)
            feature.setAttributes(list(values))
            if not sink.addFeature(feature):
                message = tr("Cannot write {path}: {cause}.")
                raise FileError(message.format(path=reference, cause=sink.lastError()))
        return {name: reference}

    def _output(self) -> Path:
        return Path(self.algorithm.parameterAsFileOutput(self.parameters, "OUTPUT", self.context))
