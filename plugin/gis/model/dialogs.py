"""What must be asked to make a model: where it goes, its CRS, its units, a file's encoding."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from ...locale.translation import tr
from ...network.units import FLOW_UNITS
from ..help.window import with_help
from .messages import confirm


def note(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def ok_cancel(dialog: QDialog) -> QDialogButtonBox:
    buttons = QDialogButtonBox.StandardButton
    box = QDialogButtonBox(buttons.Ok | buttons.Cancel)
    box.accepted.connect(dialog.accept)
    box.rejected.connect(dialog.reject)
    return with_help(box)


def choice(captions: dict[str, str], chosen: str = "") -> QComboBox:
    """A drop-down whose `currentData` is a key of `captions`."""
    box = QComboBox()
    for value, caption in captions.items():
        box.addItem(caption, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    return box


def flow_unit_captions() -> dict[str, str]:
    return {name: f"{label} ({name})" for name, (label, _) in FLOW_UNITS.items()}


def headloss_captions() -> dict[str, str]:
    return {"H-W": "Hazen-Williams", "D-W": "Darcy-Weisbach", "C-M": "Chezy-Manning"}


class TargetDialog(QDialog):
    """Asks for the GeoPackage to write and the CRS of its coordinates."""

    def __init__(self, parent: QWidget, title: str, intro: str, suggestion: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(560)
        self.overwrite = self.wants_encoding = False
        self.crs_box = QgsProjectionSelectionWidget()
        self.crs_box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs_box.setNotSetText(tr("None: local coordinates"))
        self.crs_box.setCrs(QgsCoordinateReferenceSystem())
        self.file_box = QgsFileWidget()
        self.file_box.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file_box.setConfirmOverwrite(False)
        self.file_box.setFilter(tr("GeoPackage (*.gpkg)"))
        self.file_box.setFilePath(str(suggestion))
        self._folder = suggestion.parent
        self.form = QFormLayout(self)
        self.form.addRow(note(intro))
        self.form.addRow(tr("Coordinate system"), self.crs_box)
        self.form.addRow(tr("Save the model as"), self.file_box)
        self.form.addRow(ok_cancel(self))

    def offer_encodings(self) -> None:
        def choose() -> None:
            self.wants_encoding = True
            self.reject()

        self.encoding_button = QPushButton(tr("Choose the encoding…"))
        self.encoding_button.setAutoDefault(False)
        self.encoding_button.clicked.connect(choose)
        self.form.insertRow(1, tr("Letters in titles and comments"), self.encoding_button)

    def target(self) -> Path:
        path = self._folder / self.file_box.filePath().strip()
        return path if path.suffix.lower() == ".gpkg" else path.with_name(path.name + ".gpkg")

    def crs(self) -> str | None:
        crs = self.crs_box.crs()
        if not crs.isValid():
            return None
        return crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt()

    def accept(self) -> None:
        if not self.file_box.filePath().strip():
            self.file_box.lineEdit().setFocus()
            return
        if self.target().exists():
            question = tr("{path} already exists. Replace it, with any studies and plans in it?")
            self.overwrite = confirm(self, question.format(path=self.target()))
            if not self.overwrite:
                return
        super().accept()


class NewModelDialog(TargetDialog):
    def __init__(self, parent: QWidget, suggestion: Path) -> None:
        intro = tr(
            "With a coordinate system, pipe lengths are measured on the ground. Without one, "
            "a map unit counts as a metre, or as a foot with US flow units."
        )
        super().__init__(parent, tr("New model"), intro, suggestion)
        self.flow_units = choice(flow_unit_captions(), "LPS")
        self.headloss = choice(headloss_captions())
        self.form.insertRow(1, tr("Flow units"), self.flow_units)
        self.form.insertRow(2, tr("Head-loss formula"), self.headloss)


class EncodingDialog(QDialog):
    """Shows the file's doubtful lines in the chosen encoding."""

    def __init__(self, parent: QWidget, sample: bytes) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose the file's encoding"))
        self.setMinimumWidth(560)
        languages = {
            "cp1252": tr("Western European"),
            "cp850": tr("Western European, DOS"),
            "cp860": tr("Portuguese, DOS"),
            "mac_roman": tr("Western European, old Mac"),
            "cp1250": tr("Central European"),
            "cp1251": tr("Cyrillic"),
            "cp1253": tr("Greek"),
            "cp1254": tr("Turkish"),
            "cp1255": tr("Hebrew"),
            "cp1256": tr("Arabic"),
            "cp1257": tr("Baltic"),
            "cp1258": tr("Vietnamese"),
            "cp874": tr("Thai"),
            "cp932": tr("Japanese"),
            "gbk": tr("Simplified Chinese"),
            "cp950": tr("Traditional Chinese"),
            "cp949": tr("Korean"),
        }
        self._sample = sample
        self.encodings = choice({name: f"{text} ({name})" for name, text in languages.items()})
        self.preview = QPlainTextEdit()
        self.preview.setReadOnly(True)
        form = QFormLayout(self)
        form.addRow(note(tr("Choose the encoding in which these lines of the file read properly.")))
        form.addRow(tr("Encoding"), self.encodings)
        form.addRow(self.preview)
        form.addRow(ok_cancel(self))
        self.encodings.currentIndexChanged.connect(self._show_sample)
        self._show_sample()

    def _show_sample(self) -> None:
        self.preview.setPlainText(self._sample.decode(self.encodings.currentData(), "replace"))
