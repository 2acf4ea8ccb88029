"""Design a network's pipes, tanks and pumps, as the panel and `pump-planner design` do."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputFile, QgsProcessingOutputNumber

from ...locale.translation import tr
from .algorithm import Algorithm
from .call import Call


class Design(Algorithm):
    ID = "design"

    def displayName(self) -> str:
        return tr("Design the network")

    def shortHelpString(self) -> str:
        return tr(
            "Chooses the pipes, tanks and pumps of least cost that keep the limits in every "
            "loading case. The folder gets the designed EPANET file, the report and the bill of "
            "quantities.\n"
            "Give a catalogue, the pipes and a minimum pressure. For fire flows, tanks and pumps, "
            "state the design in the panel and name it here, or give a design file. What you set "
            "here overrides it."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        kinds = tr("Model or EPANET file (*.gpkg *.inp)")
        self.add_file("INPUT", tr("Model or EPANET file"), kinds)
        self.add_text("DESIGN_NAME", tr("Name of a design in the model"))
        self.add_file("DESIGN", tr("Design file"), tr("Design (*.json)"), optional=True)
        table = tr("Table (*.csv *.txt *.xlsx)")
        self.add_file("CATALOGUE", tr("Pipe catalogue"), table, optional=True)
        self.add_text("PIPES", tr("Pipes to design: all, or IDs with ; between them"))
        self.add_switch("PLANNED", tr("These pipes are not yet laid"))
        self.add_number("MIN_PRESSURE", tr("Lowest pressure, in the network's units"), float)
        self.add_number("MAX_VELOCITY", tr("Highest velocity, in the network's units"), float)
        self.add_switch("NBR_12218", tr("Use NBR 12218"))
        self.add_number("TIME_LIMIT_S", tr("Time limit (s)"), float)
        self.add_switch("STORE_DESIGN", tr("Store the design in the model, for the panel"))
        self.add_file("PUMP_CATALOGUE", tr("Pump catalogue"), table, optional=True, advanced=True)
        self.add_text("STUDY_NAME", tr("Name of a study in the model"), advanced=True)
        self.add_file("STUDY", tr("Study file"), tr("Study (*.json)"), optional=True, advanced=True)
        self.add_text("METHOD", tr("Method: auto or sce"), advanced=True)
        for name, label, kind in (
            ("GROWTH_PCT", tr("Growth of demand (% a year)"), float),
            ("FRONT_POINTS", tr("Designs on the front"), int),
            ("MAX_EVALUATIONS", tr("Most evaluations"), int),
            ("SEED", tr("Seed"), int),
            ("WORKERS", tr("Workers"), int),
        ):
            self.add_number(name, label, kind, advanced=True)
        self.add_encoding()
        self.add_folder()
        self.add_points("WORKS", tr("Works"))
        self.add_points("VIOLATIONS", tr("Broken limits"))
        self.addOutput(QgsProcessingOutputBoolean("FEASIBLE", tr("Keeps every limit")))
        self.addOutput(QgsProcessingOutputNumber("CAPITAL_COST", tr("Cost of the works")))
        self.addOutput(QgsProcessingOutputNumber("TOTAL_COST", tr("Life-cycle cost")))
        self.addOutput(QgsProcessingOutputFile("DESIGNED_INP", tr("Designed EPANET file")))
        self.addOutput(QgsProcessingOutputFile("REPORT", tr("Report")))

    def work(self, call: Call) -> dict[str, Any]:
        from .designing import run_design  # only now, since it loads scipy

        return run_design(call)
