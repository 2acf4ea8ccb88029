"""Diagnose: what stands in the way of a plan, as a layer."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsProcessingOutputNumber

from ...locale.translation import tr
from .call import Call, Row
from .operate import _Operation

_COLUMNS = {"finding": int, "cause": str, "severity": str, "id": str, "message": str}


class Diagnose(_Operation):
    ID = "diagnose"

    def displayName(self) -> str:
        return tr("Diagnose network")

    def shortHelpString(self) -> str:
        about = tr(
            "Says in seconds why a network cannot keep its limits: a zone that gets too little "
            "water, a main that is too narrow, a tank that is too high, a pump that never runs. "
            "Each element of a finding becomes a point."
        )
        return f"{about}\n{self.study_help()}"

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_network_and_study()
        self.add_points("OUTPUT", tr("Findings"))
        self.addOutput(QgsProcessingOutputNumber("OBSTACLE_COUNT", tr("Number of obstacles")))
        self.addOutput(QgsProcessingOutputNumber("WARNING_COUNT", tr("Number of warnings")))

    def work(self, call: Call) -> dict[str, Any]:
        from ...analysis.diagnosis import diagnose
        from ...analysis.finding import headline, labelled
        from ..result_layers.features import place_of
        from .operating import _study
        from .sources import crs_of, network_of

        network = network_of(call)
        findings = diagnose(network, _study(call), cancelled=call.cancelled)
        if call.cancelled.is_set():
            call.warn(tr("The diagnosis was cancelled."))
            return {}
        call.say(headline(findings))
        call.warn(*map(labelled, findings))
        rows: list[Row] = []
        for number, finding in enumerate(findings, 1):
            places = [(name, place_of(network, name, True)) for name in finding.links]
            places += [(name, place_of(network, name, False)) for name in finding.nodes]
            severity = "obstacle" if finding.blocks else "warning"
            rows += [
                (point, (number, finding.cause, severity, name, finding.message))
                for name, point in places or [("", QgsGeometry())]
            ]
        obstacles = sum(finding.blocks for finding in findings)
        return {
            **call.points("OUTPUT", _COLUMNS, crs_of(call.source), rows),
            "OBSTACLE_COUNT": obstacles,
            "WARNING_COUNT": len(findings) - obstacles,
        }
