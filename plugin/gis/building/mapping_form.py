"""One layer, and which of its fields holds what, in which unit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QSizePolicy, QWidget

from ...building.cells import text_of
from ...building.roles import (
    ROLES,
    TEXT,
    UNITS,
    likely_diameter_unit,
    likely_field,
    model_unit,
    unit_caption,
)
from ...errors import NetworkError
from ...locale.translation import tr
from ...network.units import Units
from ..model.dialogs import note
from ..model.project_layers import is_ours
from ..widgets import inputs
from ..widgets.form import naming
from ..widgets.parts import heading, narrow_combo, row
from .inputs import SHAPES, LayerInput, cell_of, layer_input

_SAMPLE_ROWS, _EXAMPLES, _MOST_VALUES = 300, 4, 200
_WITHOUT_DEFAULT = ("id", "length", "start_elevation", "end_elevation")


def layers_for(kind: str) -> list[QgsVectorLayer]:
    layers = QgsProject.instance().mapLayers().values()
    found = [x for x in layers if isinstance(x, QgsVectorLayer) and x.isValid()]
    found = [x for x in found if x.geometryType() in SHAPES[kind] and not is_ours(x)]
    return sorted(found, key=lambda layer: layer.name().casefold())


class MappingForm(QWidget):
    changed = pyqtSignal()  # the layer, or a field

    def __init__(self, kind: str, units: Units) -> None:
        super().__init__()
        self.kind, self._model_units = kind, units
        self._sample: list[Any] = []
        self._own_units: set[str] = set()  # the roles whose unit no longer follows the model
        self.layers, self.selected_only = narrow_combo(), QCheckBox(tr("Selected features only"))
        self.fields: dict[str, QComboBox] = {}
        self.units: dict[str, QComboBox] = {}
        self.defaults: dict[str, inputs.Line] = {}
        self._examples: dict[str, QLabel] = {}
        grid = QGridLayout(self)
        grid.setVerticalSpacing(3)
        grid.addWidget(heading(tr("Layer")), 0, 0)
        grid.addWidget(row(self.layers, self.selected_only, stretch=self.layers), 0, 1, 1, 4)
        for column, title in enumerate(
            (tr("Field"), tr("Unit"), tr("If empty"), tr("Examples")), 1
        ):
            grid.addWidget(heading(title), 1, column)
        for line, name in enumerate(ROLES[kind], 2):
            self._add_role(grid, line, name)
        grid.setRowStretch(grid.rowCount(), 1)
        grid.setColumnStretch(1, 2)
        grid.setColumnStretch(4, 3)
        self.follow_units(units)
        self.layers.currentIndexChanged.connect(self._take_layer)
        self.list_layers()

    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layers.currentData() or "")

    def list_layers(self) -> None:
        """Keeps the choices if their layer is still there."""
        chosen = self.layers.currentData()
        self.layers.blockSignals(True)
        self.layers.clear()
        self.layers.addItem(tr("(none)"), "")
        for layer in layers_for(self.kind):
            self.layers.addItem(layer.name(), layer.id())
        self.layers.setCurrentIndex(max(self.layers.findData(chosen), 0))
        self.layers.blockSignals(False)
        layer = self.layer()
        names = layer.fields().names() if layer else None
        if self.layers.currentData() != chosen or names != self._columns:
            self._take_layer()

    def choose(self, layer: QgsVectorLayer) -> None:
        self.layers.setCurrentIndex(self.layers.findData(layer.id()))

    def follow_units(self, units: Units) -> None:
        """Proposes the model's units. That of consumption has no usual answer."""
        self._model_units = units
        for name, box in self.units.items():
            if name not in self._own_units:
                unit = model_unit(ROLES[self.kind][name].quantity, units)
                box.setCurrentIndex(-1 if name == "consumption" else box.findData(unit))

    def values_of(self, role: str) -> list[str]:
        """The different texts in the role's field."""
        layer, name = self.layer(), self.fields[role].currentData()
        if layer is None or not name:
            return []
        values = layer.uniqueValues(layer.fields().indexOf(name), _MOST_VALUES)
        return sorted({text_of(cell_of(value)) for value in values} - {""})

    def value(self) -> LayerInput | None:
        layer = self.layer()
        if layer is None:
            return None
        fields = {name: box.currentData() for name, box in self.fields.items() if box.currentData()}
        defaults = {}
        for name, box in self.defaults.items():
            with naming(f"{layer.name()}, {ROLES[self.kind][name].caption()}"):
                if box.value() is not None:
                    defaults[name] = box.value()
        units = {n: box.currentData() for n, box in self.units.items() if n in {*fields, *defaults}}
        if None in units.values():
            raise NetworkError(tr("Choose the unit of the consumption."))
        only = self.selected_only.isChecked()
        if only and not layer.selectedFeatureCount():
            raise NetworkError(tr("Nothing is selected in {layer}.").format(layer=layer.name()))
        return layer_input(self.kind, layer, only, fields=fields, units=units, defaults=defaults)

    def _add_role(self, grid: QGridLayout, line: int, name: str) -> None:
        role = ROLES[self.kind][name]
        grid.addWidget(QLabel(role.caption()), line, 0)
        self.fields[name] = narrow_combo()
        self.fields[name].currentIndexChanged.connect(lambda _: self._take_field(name))
        grid.addWidget(self.fields[name], line, 1)
        if role.quantity in UNITS:
            box = self.units[name] = QComboBox()
            for unit in UNITS[role.quantity]:
                box.addItem(unit_caption(unit), unit)
            box.activated.connect(lambda _: self._own_units.add(name))
            grid.addWidget(box, line, 2)
        if name not in _WITHOUT_DEFAULT:
            default = inputs.text(empty=None) if role.quantity == TEXT else inputs.number()
            default.setFixedWidth(6 * self.fontMetrics().height())
            grid.addWidget(self.defaults.setdefault(name, default), line, 3)
        label = self._examples[name] = note()
        label.setWordWrap(False)
        label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        grid.addWidget(label, line, 4)

    def _take_layer(self) -> None:
        layer = self.layer()
        self._columns: Sequence[str] | None = layer.fields().names() if layer else None
        request = QgsFeatureRequest().setLimit(_SAMPLE_ROWS)
        self._sample = list(layer.getFeatures(request)) if layer else []
        for name, box in self.fields.items():
            box.blockSignals(True)
            box.clear()
            box.addItem("", "")
            for column in self._columns or ():
                box.addItem(column, column)
            box.setCurrentIndex(
                box.findData(likely_field(ROLES[self.kind][name], self._columns or ()))
            )
            box.blockSignals(False)
        for name in self.fields:
            self._take_field(name, tell=False)
        boxes = (*self.fields.values(), *self.units.values(), *self.defaults.values())
        for widget in (*boxes, self.selected_only):
            widget.setEnabled(layer is not None)
        self.changed.emit()

    def _take_field(self, name: str, tell: bool = True) -> None:
        column = self.fields[name].currentData()
        cells = [cell_of(feature[column]) for feature in self._sample] if column else []
        texts = (f"{cell:.10g}" if isinstance(cell, float) else text_of(cell) for cell in cells)
        self._examples[name].setText(
            "; ".join(list(dict.fromkeys(filter(None, texts)))[:_EXAMPLES])
        )
        if ROLES[self.kind][name].quantity == "diameter" and (unit := likely_diameter_unit(cells)):
            self.units[name].setCurrentIndex(self.units[name].findData(unit))
            self._own_units.add(name)
        if tell:
            self.changed.emit()
