"""Build a model from layers."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterRasterLayer,
)

from ...building.notes import ERROR, TOPICS
from ...building.options import CONNECTIONS, BuildOptions
from ...common.numbers import to_number
from ...errors import FileError, NetworkError
from ...locale.translation import tr
from ...network.blank import blank_network
from ..building.ground import raster_input
from ..model.dialogs import flow_unit_captions, headloss_captions
from ..model.project_layers import layer_title
from .call import Call
from .exchange import load_layers
from .mapped import MappedAlgorithm, is_given, progress_of

_MAIN_ROLES = {
    "pipes": ("id", "diameter", "material", "year"),
    "reservoirs": ("head",),
    **dict.fromkeys(("tanks", "pumps", "valves", "junctions"), ()),
}


class Build(MappedAlgorithm):
    ID = "build"

    def displayName(self) -> str:
        return tr("Build a model from layers")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a network from layers of pipes, reservoirs, tanks, pumps, valves and junctions, "
            "or adds it to a model. Ends within the tolerance are joined, and a pipe is split "
            "where another ends on it. Pipes that only cross stay apart.\n"
            "More fields are under the advanced parameters. A unit that is not chosen is the "
            "model's. The notes list all that was assumed or left out."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        for kind, roles in _MAIN_ROLES.items():
            self.add_layer(kind, layer_title(kind), roles)
        self.add_number("TOLERANCE_M", tr("Snapping tolerance (m; 0.5 if not set)"), float)
        self.add_choice(
            "CONNECTIONS", tr("Connect pipes"), [text() for text in CONNECTIONS.values()]
        )
        self.add_switch("KEEP_DUPLICATES", tr("Keep equal pipes on the same route"))
        self.add(QgsProcessingParameterRasterLayer("RASTER", tr("Elevation raster"), optional=True))
        self.add_choice("RASTER_UNIT", tr("Its values are in"), [tr("metres"), tr("feet")])
        columns = [tr("Material"), tr("Age in years"), tr("Roughness")]
        label = tr("Roughness by material and age")
        self.add(QgsProcessingParameterMatrix("ROUGHNESS", label, 1, False, columns, optional=True))
        for name, role in (("DIAMETER", tr("Diameter")), ("ROUGHNESS", tr("Roughness"))):
            self.add_number(f"DEFAULT_{name}", f"{tr('If empty')}: {role}", float, advanced=True)
        self.add_number("YEAR", tr("Year up to which ages count"), int, 1900, advanced=True)
        self.add_file("INPUT", tr("Model to add to"), tr("GeoPackage (*.gpkg)"), optional=True)
        self.add_switch("UNDO", tr("Only undo that model's last import from layers"))
        flows = flow_unit_captions()
        self.add_choice(
            "FLOW_UNITS", tr("Flow units"), list(flows.values()), list(flows).index("LPS")
        )
        self.add_choice("HEADLOSS", tr("Head-loss formula"), list(headloss_captions().values()))
        label = tr("Units, patterns, curves and controls from")
        self.add_file("TEMPLATE", label, tr("EPANET file or model (*.inp *.gpkg)"), optional=True)
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate system"), optional=True))
        self.add_switch("LOAD_LAYERS", tr("Add the layers to the project"), default=True)
        self.add_switch("OVERWRITE", tr("Replace an existing model, with its studies and plans"))
        kinds = tr("GeoPackage (*.gpkg)")
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", tr("New model"), kinds, None, True)
        )
        self.add_points("NOTES", tr("What was assumed"))
        self.addOutput(QgsProcessingOutputNumber("ERROR_COUNT", tr("Errors")))

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        """The raster's provider may only be copied in the UI thread."""
        layer = self.parameterAsRasterLayer(parameters, "RASTER", context)
        unit = ("m", "ft")[self.parameterAsEnum(parameters, "RASTER_UNIT", context)]
        self._raster = raster_input(layer, unit) if layer else None
        return super().prepareAlgorithm(parameters, context, feedback)

    def work(self, call: Call) -> dict[str, Any]:
        from ..building.runs import import_layers, undo_import

        if call.switch("UNDO"):
            call.say(undo_import(self.model_to_change(call), progress_of(call)))
            return {"OUTPUT": str(call.source)}
        if self._raster is None and is_given(call, "RASTER"):
            raise FileError(self.invalidRasterError(call.parameters, "RASTER"))
        numbers = call.numbers(default_diameter=float, default_roughness=float)
        defaults = {name.removeprefix("default_"): value for name, value in numbers.items()}
        given = (self.layer_of(call, k, defaults if k == "pipes" else {}) for k in _MAIN_ROLES)
        layers = [layer for layer in given if layer]
        options = BuildOptions(
            connections=self.chosen(call, "CONNECTIONS", CONNECTIONS),
            keep_duplicates=call.switch("KEEP_DUPLICATES"),
            roughness=[_roughness_row(row) for row in self.table_of(call, "ROUGHNESS", 3)],
            **call.numbers(tolerance_m=float, year=int),
        )
        path, new = (self.model_to_change(call), None) if call.file("INPUT") else self._new(call)
        context = call.context.transformContext()
        outcome = import_layers(
            path, layers, self._raster, options, new, context, progress_of(call)
        )
        if new is not None:
            load_layers(call, path)
        errors = sum(TOPICS[note.topic].severity == ERROR for note in outcome.notes)
        return {"OUTPUT": str(path), "ERROR_COUNT": errors, **self.report(call, path, outcome)}

    def _new(self, call: Call) -> tuple[Path, Any]:
        from ..building.runs import NewModel, settings_from

        if not is_given(call, "OUTPUT"):
            raise FileError(tr("Give the new model a file name."))
        path, template = call.target(), call.file("TEMPLATE")
        flow_units = self.chosen(call, "FLOW_UNITS", flow_unit_captions())
        settings = blank_network(flow_units, self.chosen(call, "HEADLOSS", headloss_captions()))
        crs = self.parameterAsCrs(call.parameters, "CRS", call.context)
        if is_given(call, "CRS") and isinstance(call.parameters["CRS"], str) and not crs.isValid():
            message = tr('"{crs}" is not a known CRS. Give a code such as EPSG:31983.')
            raise NetworkError(message.format(crs=call.parameters["CRS"]))
        settings = settings_from(template) if template else settings
        return path, NewModel(settings, crs, call.switch("OVERWRITE"))


def _roughness_row(row: list[str]) -> tuple[str, float, float]:
    try:
        return row[0], to_number(row[1] or "0", "."), to_number(row[2], ".")
    except ValueError:
        raise NetworkError(
            tr('"{text}" is not a number.').format(text="; ".join(row[1:]))
        ) from None
