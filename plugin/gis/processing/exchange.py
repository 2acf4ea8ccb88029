"""Import and export: between an EPANET file and a model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
)

from ...locale.translation import tr
from ..model.project_layers import layer_title
from ..model.schema import KINDS
from .algorithm import Algorithm
from .call import Call


class Import(Algorithm):
    ID = "import"

    def displayName(self) -> str:
        return tr("Import EPANET file")

    def shortHelpString(self) -> str:
        return tr(
            "Turns an EPANET file into a model: a GeoPackage with layers of junctions, "
            "reservoirs, tanks, pipes, pumps and valves. Patterns, curves, controls and options "
            "travel with it, and values keep the file's units.\n"
            "An EPANET file does not name its coordinate system. Choose the one that it was drawn "
            "in, or none for a schematic.\n"
            "Afterwards, press the Pump Planner button to style the layers and work on them."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_file("INPUT", tr("EPANET file"), tr("EPANET file (*.inp)"))
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate system"), optional=True))
        self.add_encoding()
        self.add_switch("LOAD_LAYERS", tr("Add the layers to the project"), default=True)
        self.add_switch("OVERWRITE", tr("Replace an existing model, with its studies and plans"))
        kinds = tr("GeoPackage (*.gpkg)")
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Model"), kinds))
        for kind in KINDS:
            self.addOutput(QgsProcessingOutputVectorLayer(kind.upper(), layer_title(kind)))

    def work(self, call: Call) -> dict[str, Any]:
        from ...hydraulics.checking import load_for_import
        from ..model.geopackage import write_model

        target = call.target()
        crs = self.parameterAsCrs(call.parameters, "CRS", call.context)
        given = call.parameters.get("CRS")
        # Text that names no CRS is passed on to be refused, not taken for a schematic.
        fallback = given if isinstance(given, str) and given != "ProjectCrs" else None
        network = load_for_import(call.source, call.text("ENCODING") or None)
        write_model(
            network,
            target,
            (crs.authid() or crs.toWkt()) if crs.isValid() else fallback,
            overwrite=call.switch("OVERWRITE"),
            progress=call.feedback.setProgress,
            cancelled=call.cancelled,
        )
        call.warn(*network.notices)
        layers = load_layers(call, target)
        return {"OUTPUT": str(target), **{kind.upper(): uri for kind, uri in layers.items()}}


def load_layers(call: Call, target: Path) -> dict[str, str]:
    """The model's layers by kind. They join the project if that was asked for."""
    layers = {kind: f"{target}|layername={kind}" for kind in KINDS}
    if call.switch("LOAD_LAYERS") and (project := call.context.project()):
        for kind, source in layers.items():
            details = QgsProcessingContext.LayerDetails(layer_title(kind), project)
            details.forceName = True
            call.context.addLayerToLoadOnCompletion(source, details)
    return layers


class Export(Algorithm):
    ID = "export"

    def displayName(self) -> str:
        return tr("Export EPANET file")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a model, as it was last saved, as a file that EPANET opens. The model is a "
            "GeoPackage made by Pump Planner."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_file("INPUT", tr("Model"), tr("GeoPackage (*.gpkg)"))
        self.add_switch("OVERWRITE", tr("Replace an existing file"))
        kinds = tr("EPANET file (*.inp)")
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("EPANET file"), kinds))

    def work(self, call: Call) -> dict[str, Any]:
        from ...network.writer import write_inp
        from .sources import saved_network

        target = call.target()
        write_inp(saved_network(call), target)
        return {"OUTPUT": str(target)}
