"""Check network: the panel's list of faults, as a layer."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProject,
)
from qgis.PyQt import sip

from ...errors import NetworkError
from ...locale.translation import tr
from ..compat import moved_enum
from .algorithm import Algorithm
from .call import Call, Row

_MAIN_THREAD = moved_enum(
    "ProcessingAlgorithmFlag.NoThreading", QgsProcessingAlgorithm, "FlagNoThreading"
)
_COLUMNS = {"severity": str, "layer": str, "id": str, "message": str}
_MOST_LOGGED = 50


class Check(Algorithm):
    ID = "check"

    def displayName(self) -> str:
        return tr("Check network")

    def shortHelpString(self) -> str:
        return tr(
            "Lists what is wrong with a model as it was last saved: loose ends, duplicate IDs, "
            "parts cut off from water, impossible values, missing curves and patterns, and "
            "whatever EPANET refuses.\n"
            "Each problem becomes a point on its element. An error stops EPANET from running; a "
            "warning does not."
        )

    def flags(self) -> Any:
        return super().flags() | _MAIN_THREAD  # it opens the model's layers in a project

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_file("INPUT", tr("Model"), tr("GeoPackage (*.gpkg)"))
        self.add_switch("FAIL_ON_ERROR", tr("Stop with a failure if there is an error"))
        self.add_points("OUTPUT", tr("Problems"))
        self.addOutput(QgsProcessingOutputBoolean("VALID", tr("Has no errors")))
        self.addOutput(QgsProcessingOutputNumber("ERROR_COUNT", tr("Number of errors")))
        self.addOutput(QgsProcessingOutputNumber("WARNING_COUNT", tr("Number of warnings")))

    def work(self, call: Call) -> dict[str, Any]:
        from ..editing.check import check_model
        from ..lookup import middle_of
        from ..model.layers import ModelLayers
        from .sources import crs_of, warn_of_unsaved_edits

        warn_of_unsaved_edits(call)
        project = QgsProject()  # one of its own, so that the user's is left as it is
        rows: list[Row] = []
        try:
            model = ModelLayers(call.source, project)
            findings = check_model(model)
            for problem, place in findings:
                shape = place and model.layer(place[0]).getFeature(place[1]).geometry()
                values = (
                    "error" if problem.is_error else "warning",
                    place and place[0],
                    problem.element and problem.element.id,
                    problem.message,
                )
                rows.append((middle_of(shape) if shape else QgsGeometry(), values))
        finally:
            project.removeAllMapLayers()
            sip.delete(project)  # one that outlives QGIS crashes it at exit
        errors = [problem.message for problem, _ in findings if problem.is_error]
        call.warn(*(problem.message for problem, _ in findings[:_MOST_LOGGED]))
        if errors and call.switch("FAIL_ON_ERROR"):
            message = tr("Errors: {count}. The first: {error}")
            raise NetworkError(message.format(count=len(errors), error=errors[0]))
        if not findings:
            call.say(tr("No problems found. EPANET accepts the network."))
        return {
            **call.points("OUTPUT", _COLUMNS, crs_of(call.source), rows),
            "VALID": not errors,
            "ERROR_COUNT": len(errors),
            "WARNING_COUNT": len(findings) - len(errors),
        }
