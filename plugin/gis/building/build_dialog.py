"""The guided import: the model, the layers and their fields, roughness, then the connections."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QLabel,
    QListWidget,
    QStackedWidget,
    QTabWidget,
    QWidget,
)

from ...building.options import CONNECTIONS, BuildOptions
from ...building.progress import Progress
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...network.blank import blank_network
from ...network.units import units_of
from ..compat import RASTER_LAYERS
from ..model.dialogs import choice, note
from ..model.layers import ModelLayers
from ..model.project_layers import layer_title
from ..widgets import inputs
from ..widgets.form import naming
from ..widgets.parts import button, row, scrolling, stack
from .ground import PICTURE_PROVIDERS, raster_input
from .mapping_form import MappingForm, layers_for
from .model_form import ModelForm
from .roughness_table import RoughnessPage
from .runs import import_layers
from .work_dialog import WorkDialog

_KINDS = ("pipes", "reservoirs", "tanks", "pumps", "valves", "junctions")


class BuildDialog(WorkDialog):
    """It keeps its choices, so that an import can be undone, adjusted and run again."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Build a model from layers"))
        self._model: ModelLayers | None = None
        self._settings = blank_network()
        self.forms: list[MappingForm] = []
        self.model_form, self.roughness, self.steps = ModelForm(), RoughnessPage(), QTabWidget()
        self.steps.addTab(self.model_form, "1. " + tr("Model"))
        self.steps.addTab(self._layers_page(), "2. " + tr("Layers"))
        self.steps.addTab(self.roughness, "3. " + tr("Roughness"))
        self.steps.addTab(self._connections_page(), "4. " + tr("Connections and elevations"))
        self.next_button = button(tr("Next"), self._next)
        self.lay_out(self.steps, tr("Build"), self.next_button)
        self.resize(980, 520)
        self.model_form.changed.connect(self._follow_model)
        self.steps.currentChanged.connect(self._follow_step)
        self._follow_step()

    def offer(self, model: ModelLayers | None) -> None:
        self._model = model
        self.banner.say("")
        self.model_form.offer(model)
        for form in self.forms:
            form.list_layers()
        if not any(form.layer() for form in self.forms) and len(lines := layers_for("pipes")) == 1:
            self.forms[0].choose(lines[0])
        self._follow_model()
        self.steps.setCurrentIndex(0)

    def prepare(self) -> Callable[[Progress], Any] | None:
        self._settings = self.model_form.settings()
        self._show_materials()
        with naming(tr("Snapping tolerance")):
            tolerance_m = self.tolerance.value() * units_of(self._settings).m_per_length
        connections, keep = self.connections.currentData(), self.keep_duplicates.isChecked()
        options = BuildOptions(tolerance_m, connections, keep, self.roughness.rows())
        layers = [layer for form in self.forms if (layer := form.value())]
        chosen = self.raster.currentLayer()
        raster = raster_input(chosen, self.raster_unit.currentData()) if chosen else None
        path, new = self.model_form.path(), None
        if self._model is not None and self.model_form.add_choice.isChecked():
            if not self.has_saved(self._model):
                return None
        elif (new := self.model_form.new_model()) is None:
            return None
        context = QgsProject.instance().transformContext()
        return lambda progress: (
            path,
            import_layers(path, layers, raster, options, new, context, progress),
        )

    def add_form(self, kind: str) -> MappingForm:
        form = MappingForm(kind, units_of(self._settings))
        self.forms.append(form)
        self._pages.addWidget(scrolling(form))
        self.listing.addItem("")
        form.changed.connect(self._name_layers)
        self._name_layers()
        return form

    def _layers_page(self) -> QWidget:
        self.listing, self._pages = QListWidget(), QStackedWidget()
        self.listing.setWordWrap(True)
        self.listing.currentRowChanged.connect(self._pages.setCurrentIndex)
        for kind in _KINDS:
            self.add_form(kind)
        self.listing.setCurrentRow(0)
        more = button(
            tr("One more layer"), self._add_like_current, tip=tr("Of the kind chosen above")
        )
        side = stack(QWidget(), self.listing, more, grow=self.listing)
        side.setFixedWidth(11 * self.fontMetrics().height())
        return row(side, self._pages, stretch=self._pages)

    def _connections_page(self) -> QWidget:
        self.tolerance, self._length_unit = inputs.number(required=True), QLabel()
        self.tolerance.set_value(BuildOptions.tolerance_m)
        self.connections = choice({key: caption() for key, caption in CONNECTIONS.items()})
        self.keep_duplicates = QCheckBox(tr("Keep equal pipes on the same route"))
        self.raster = QgsMapLayerComboBox()
        self.raster.setFilters(RASTER_LAYERS)
        self.raster.setExcludedProviders(PICTURE_PROVIDERS)
        self.raster.setAllowEmptyLayer(True)
        self.raster.setLayer(None)
        self.raster_unit = choice({"m": tr("metres"), "ft": tr("feet")})
        page = QWidget()
        form = QFormLayout(page)
        joining = tr(
            "Ends and points within the tolerance become one node. Pipes that only cross stay "
            "apart. Choose a little more than the gaps in your drawing."
        )
        levels = tr(
            "A node takes its elevation from its field, else from the raster, else from its "
            "neighbours along the pipes."
        )
        form.addRow(note(joining))
        form.addRow(tr("Snapping tolerance"), row(self.tolerance, self._length_unit))
        form.addRow(tr("Connect pipes"), self.connections)
        form.addRow("", self.keep_duplicates)
        form.addRow(note("\n" + levels))
        form.addRow(tr("Elevation raster"), self.raster)
        form.addRow(tr("Its values are in"), self.raster_unit)
        return page

    def _add_like_current(self) -> None:
        self.add_form(self.forms[self.listing.currentRow()].kind)
        self.listing.setCurrentRow(len(self.forms) - 1)

    def _name_layers(self) -> None:
        for place, form in enumerate(self.forms):
            layer = form.layer()
            title = layer_title(form.kind)
            self.listing.item(place).setText(f"{title}: {layer.name()}" if layer else title)

    def _follow_model(self) -> None:
        before = units_of(self._settings)
        with suppress(PumpPlannerError):  # half typed; Build tells if it stays so
            self._settings = self.model_form.settings()
        units = units_of(self._settings)
        self._length_unit.setText(units.length)
        with suppress(PumpPlannerError):
            if units.length != before.length:
                metres = self.tolerance.value() * before.m_per_length
                self.tolerance.set_value(float(f"{metres / units.m_per_length:.2g}"))
        for form in self.forms:
            form.follow_units(units)

    def _next(self) -> None:
        self.steps.setCurrentIndex(self.steps.currentIndex() + 1)

    def _follow_step(self) -> None:
        is_last = self.steps.currentIndex() == self.steps.count() - 1
        self.next_button.setVisible(not is_last)
        self.run_button.setVisible(is_last)
        if self.steps.currentWidget() is self.roughness:
            self._show_materials()

    def _show_materials(self) -> None:
        forms = (form for form in self.forms if form.kind == "pipes")
        materials = [name for form in forms for name in form.values_of("material")]
        self.roughness.show_materials(materials, self._settings)
