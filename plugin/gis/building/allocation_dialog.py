"""Asks for the customers' layer, and how their consumption goes to the junctions."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QGroupBox, QWidget

from ...building.cells import folded
from ...building.options import METHODS, USUAL_NAME, AllocationOptions
from ...building.progress import Progress
from ...errors import NetworkError
from ...locale.translation import tr
from ...network.units import units_of
from ..model.dialogs import choice, note
from ..model.layers import ModelLayers
from ..widgets import inputs
from ..widgets.form import Form
from ..widgets.parts import row, scrolling, stack
from .mapping_form import MappingForm, layers_for
from .runs import allocate_demand
from .work_dialog import WorkDialog


class AllocationDialog(WorkDialog):
    def __init__(self, parent: QWidget, model: ModelLayers) -> None:
        super().__init__(parent, tr("Allocate demand from customers"))
        self._model, self.units = model, units_of(model.settings())
        self.mapping, self.form = MappingForm("customers", self.units), Form()
        self.patterns: dict[str, QComboBox] = {}
        self._add_options()
        self._pattern_area, patterns = (
            scrolling(QWidget()),
            QGroupBox(tr("Pattern of each category")),
        )
        stack(patterns, self._pattern_area)
        patterns.setMinimumWidth(17 * self.fontMetrics().height())
        intro = note(
            tr(
                "Choose meters or areas, and their field of consumption or of population. Running "
                "again under the same name replaces the earlier result."
            )
        )
        lower = row(self.form, patterns, stretch=self.form)
        self.lay_out(stack(QWidget(), intro, self.mapping, lower, grow=lower), tr("Allocate"))
        self.resize(980, 520)
        self.mapping.changed.connect(self._follow_fields)

    def offer(self) -> None:
        self.banner.say("")
        self.mapping.list_layers()
        if self.mapping.layer() is None and len(layers := layers_for("customers")) == 1:
            self.mapping.choose(layers[0])
        self._follow_fields()

    def prepare(self) -> Callable[[Progress], Any] | None:
        layer, values = self.mapping.value(), self.form.values()
        if layer is None:
            raise NetworkError(tr("Choose at least one layer."))
        widest = values.pop("max_diameter")
        patterns = {category: box.currentData() for category, box in self.patterns.items()}
        options = AllocationOptions(
            max_distance_m=values.pop("max_distance") * self.units.m_per_length,
            max_diameter_mm=None if widest is None else widest * self.units.m_per_diameter * 1000,
            losses_pct=values.pop("losses_pct") or 0.0,
            pattern=patterns.pop(""),
            patterns=patterns,
            **values,
        )
        if not self.has_saved(self._model):
            return None
        path, context = self._model.path, QgsProject.instance().transformContext()
        return lambda progress: (path, allocate_demand(path, layer, options, context, progress)[0])

    def _add_options(self) -> None:
        add, units = self.form.add, self.units
        add("litres_a_person_day", tr("Litres a person a day"), inputs.number())
        add("method", tr("Allocate to"), inputs.Choice({k: text() for k, text in METHODS.items()}))
        distance = tr("Greatest distance ({unit})").format(unit=units.length)
        add("max_distance", distance, inputs.number(required=True))
        widest = tr("Widest pipe with customers ({unit})").format(unit=units.diameter)
        add("max_diameter", widest, inputs.number(tr("any")))
        add("losses_pct", tr("Losses (% of the water supplied)"), inputs.number("0"))
        shares = inputs.Choice({True: tr("Length of pipe"), False: tr("Consumption")})
        add("losses_by_length", tr("Share the losses by"), shares)
        others = inputs.Choice({False: tr("Keep them, and add to them"), True: tr("Replace them")})
        add("replace_demands", tr("The model's own demands"), others)
        add("name", tr("Name of the allocation"), inputs.text())
        add(
            "keep_mean",
            "",
            inputs.Tick(tr("Scale so that the simulated mean equals the consumption")),
        )
        self.form.inputs["name"].set_value(USUAL_NAME)
        reach = AllocationOptions.max_distance_m / units.m_per_length
        self.form.inputs["max_distance"].set_value(round(reach, -1))

    def _follow_fields(self) -> None:
        self.form.inputs["litres_a_person_day"].setEnabled(
            bool(self.mapping.fields["population"].currentData())
        )
        chosen = {category: box.currentData() for category, box in self.patterns.items()}
        names = self._model.settings().patterns
        captions = {"": tr("(default pattern)"), **{name: name for name in names}}
        alike = {folded(name): name for name in names}
        categories = list({folded(c): c for c in self.mapping.values_of("category")}.values())
        holder, self.patterns = QWidget(), {}
        form = QFormLayout(holder)
        for category in [*categories, ""]:
            first = chosen.get(category, alike.get(folded(category), "") if category else "")
            self.patterns[category] = choice(captions, first)
            label = note(category or (tr("All others") if categories else tr("All customers")))
            form.addRow(label, self.patterns[category])
        self._pattern_area.setWidget(holder)
