"""Where an import goes: into the open model, or into a new one with these units."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QRadioButton, QWidget

from ...errors import FileError, PumpPlannerError
from ...locale.translation import tr
from ...network.blank import blank_network
from ...network.model import Network
from ...network.units import headloss_formula, units_of
from ..model.commands import free_model_path
from ..model.dialogs import choice, flow_unit_captions, headloss_captions, note
from ..model.layers import ModelLayers
from ..model.messages import confirm
from ..model.project_layers import layers_of
from ..widgets.parts import stack
from .runs import NewModel, settings_from


class ModelForm(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._model: ModelLayers | None = None
        self._template: tuple[str, Network] | None = None
        self.add_choice, self.new_choice = QRadioButton(), QRadioButton(tr("Make a new model"))
        self.flow_units, self.headloss = (
            choice(flow_unit_captions(), "LPS"),
            choice(headloss_captions()),
        )
        self.crs_box = QgsProjectionSelectionWidget()
        self.crs_box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs_box.setNotSetText(tr("That of the pipes"))
        self.crs_box.setCrs(QgsCoordinateReferenceSystem())
        self.file_box, self.template_box = QgsFileWidget(), QgsFileWidget()
        self.file_box.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file_box.setConfirmOverwrite(False)
        self.file_box.setFilter(tr("GeoPackage (*.gpkg)"))
        self.template_box.setFilter(tr("EPANET file or model (*.inp *.gpkg)"))
        self.template_box.lineEdit().setPlaceholderText(tr("optional"))
        self._new = QWidget()
        form = QFormLayout(self._new)
        form.addRow(tr("Save the model as"), self.file_box)
        form.addRow(tr("Coordinate system"), self.crs_box)
        form.addRow(tr("Flow units"), self.flow_units)
        form.addRow(tr("Head-loss formula"), self.headloss)
        form.addRow(tr("Units, patterns, curves and controls from"), self.template_box)
        intro = tr(
            "This makes a network from your own layers of pipes, tanks, pumps and valves. Add them "
            "to the project first. They are only read. Afterwards you see all that was assumed, "
            "and can undo the import."
        )
        stack(self, note(intro), self.new_choice, self._new, self.add_choice, None)
        for signal in (self.new_choice.toggled, self.template_box.fileChanged):
            signal.connect(self._follow)
        for box in (self.flow_units, self.headloss):
            box.currentIndexChanged.connect(self._follow)

    def offer(self, model: ModelLayers | None) -> None:
        is_other = model is not self._model
        self._model, self._template = model, None
        self.add_choice.setVisible(model is not None)
        if model is not None:
            name = model.name.replace("&", "&&")
            self.add_choice.setText(tr("Add to the model {name}").format(name=name))
        if is_other or model is None:
            (self.add_choice if model else self.new_choice).setChecked(True)
        if not self.file_box.filePath() or self.path().exists():
            self.file_box.setFilePath(str(free_model_path()))

    def settings(self) -> Network:
        if self._model is not None and self.add_choice.isChecked():
            return self._model.settings()
        name = self.template_box.filePath().strip()
        if not name:
            return blank_network(self.flow_units.currentData(), self.headloss.currentData())
        if self._template is None or self._template[0] != name:
            self._template = name, settings_from(Path(name))
        return self._template[1]

    def path(self) -> Path:
        if self._model is not None and self.add_choice.isChecked():
            return self._model.path
        name = self.file_box.filePath().strip()
        if not name:
            raise FileError(tr("Give the new model a file name."))
        return (
            free_model_path().parent / (name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
        ).resolve()

    def new_model(self) -> NewModel | None:
        """None if the user does not want the file replaced."""
        path = self.path()
        if layers_of(QgsProject.instance(), path):
            message = tr("{path} is open in this project. Remove its layers, or use another name.")
            raise FileError(message.format(path=path))
        question = tr("{path} already exists. Replace it, with any studies and plans in it?")
        if path.exists() and not confirm(self, question.format(path=path)):
            return None
        return NewModel(self.settings(), self.crs_box.crs(), overwrite=path.exists())

    def _follow(self) -> None:
        self._new.setEnabled(self.new_choice.isChecked())
        has_template = bool(self.template_box.filePath().strip())
        for box in (self.flow_units, self.headloss):
            box.setEnabled(not has_template)
        with suppress(PumpPlannerError):  # half typed; Build tells if it stays so
            if has_template:
                settings = self.settings()
                self.flow_units.setCurrentIndex(
                    self.flow_units.findData(units_of(settings).flow_name)
                )
                self.headloss.setCurrentIndex(self.headloss.findData(headloss_formula(settings)))
        self.changed.emit()
