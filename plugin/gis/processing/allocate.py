"""Allocate demand from customers."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterMatrix,
)

from ...building.options import METHODS, USUAL_NAME, AllocationOptions
from ...errors import NetworkError
from ...locale.translation import tr
from .call import Call
from .mapped import MappedAlgorithm, progress_of


class Allocate(MappedAlgorithm):
    ID = "allocate"

    def displayName(self) -> str:
        return tr("Allocate demand from customers")

    def shortHelpString(self) -> str:
        return tr(
            "Gives a model's junctions the consumption of meter points, or of areas with "
            "population, by category and pattern, and adds the losses. It changes the model "
            "itself.\n"
            "Running again under the same name replaces the earlier result. The notes list the "
            "customers that were left out."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_file("INPUT", tr("Model"), tr("GeoPackage (*.gpkg)"))
        self.add_layer("customers", tr("Customers"), ("consumption", "population", "category"))
        self.add_number("LITRES_A_PERSON_DAY", tr("Litres a person a day"), float)
        self.add_choice("METHOD", tr("Allocate to"), [text() for text in METHODS.values()])
        self.add_number("MAX_DISTANCE_M", tr("Greatest distance (m; 100 if not set)"), float)
        widest = tr("Widest pipe with customers ({unit})").format(unit="mm")
        self.add_number("MAX_DIAMETER_MM", widest, float)
        columns, label = (
            [tr("Demand category"), tr("Demand pattern")],
            tr("Pattern of each category"),
        )
        self.add(QgsProcessingParameterMatrix("PATTERNS", label, 1, False, columns, optional=True))
        self.add_text("PATTERN", tr("Pattern of the other customers"))
        self.add_switch("KEEP_MEAN", tr("Scale so that the simulated mean equals the consumption"))
        self.add_number("LOSSES_PCT", tr("Losses (% of the water supplied)"), float)
        self.add_choice(
            "LOSSES_BY", tr("Share the losses by"), [tr("Length of pipe"), tr("Consumption")]
        )
        self.add_switch("REPLACE_DEMANDS", tr("Replace the model's own demands"))
        self.add_text("NAME", tr("Name of the allocation"), advanced=True)
        self.add_switch("UNDO", tr("Only undo the allocation"))
        self.add_points("NOTES", tr("What was assumed"))
        self.addOutput(QgsProcessingOutputFile("OUTPUT", tr("Model")))
        for name, label in (
            ("ALLOCATED", tr("Allocated flow")),
            ("LOSSES", tr("Losses")),
            ("LEFT_OUT", tr("Flow left out")),
            ("LEFT_OUT_COUNT", tr("Customers left out")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def work(self, call: Call) -> dict[str, Any]:
        from ..building.runs import allocate_demand, undo_allocation

        path, name = self.model_to_change(call), call.text("NAME").strip() or USUAL_NAME
        if call.switch("UNDO"):
            call.say(undo_allocation(path, name, progress_of(call)))
            return {"OUTPUT": str(path)}
        layer = self.layer_of(call, "customers", {})
        if layer is None:
            raise NetworkError(tr("Choose at least one layer."))
        if "consumption" in layer.fields and "consumption" not in layer.units:
            raise NetworkError(tr("Choose the unit of the consumption."))
        options = AllocationOptions(
            name,
            self.chosen(call, "METHOD", METHODS),
            patterns={row[0]: row[1] for row in self.table_of(call, "PATTERNS", 2)},
            pattern=call.text("PATTERN").strip(),
            keep_mean=call.switch("KEEP_MEAN"),
            losses_by_length=self.chosen(call, "LOSSES_BY", (True, False)),
            replace_demands=call.switch("REPLACE_DEMANDS"),
            **call.numbers(
                litres_a_person_day=float,
                max_distance_m=float,
                max_diameter_mm=float,
                losses_pct=float,
            ),
        )
        context = call.context.transformContext()
        outcome, result = allocate_demand(path, layer, options, context, progress_of(call))
        return {
            "OUTPUT": str(path),
            "ALLOCATED": sum(result.by_category.values()),
            "LOSSES": result.losses,
            "LEFT_OUT": result.left_out,
            "LEFT_OUT_COUNT": result.left_out_count,
            **self.report(call, path, outcome),
        }
