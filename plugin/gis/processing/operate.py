"""Simulate, optimise and find rules: their parameters and help. operating.py does the work."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
)

from ...locale.translation import tr
from .algorithm import Algorithm
from .call import Call

# The registry's names. Importing it would load scipy at every start of QGIS.
METHODS = (
    "auto",
    "dds",
    "ga",
    "de",
    "pso",
    "pso-binary",
    "pso-refined",
    "sce-ua",
    "minlp",
    "nsga2",
)


class _Operation(Algorithm):
    def add_network_and_study(self, has_horizon: bool = True) -> None:
        kinds = tr("Model or EPANET file (*.gpkg *.inp)")
        self.add_file("INPUT", tr("Model or EPANET file"), kinds)
        self.add_text("STUDY_NAME", tr("Name of a study in the model"))
        self.add_file("STUDY", tr("Study file"), tr("Study (*.json)"), optional=True)
        self.add_number("MIN_PRESSURE", tr("Lowest pressure, in the network's units"), float)
        self.add_number("RESERVE_PCT", tr("Reserve (% of the working volume)"), float)
        if has_horizon:
            self.add_number("MAX_STARTS", tr("Most starts of each pump over the horizon"), int)
            self.add_number("HOURS", tr("Horizon (h)"), float, advanced=True)
        else:
            self.add_number("MAX_STARTS", tr("Most starts of each pump in a mean day"), int)
        self.add_encoding()

    def add_results(self) -> None:
        self.add_folder()
        self.add_points("PRESSURES", tr("Pressure ranges"))
        self.add_points("PUMPS", tr("Pump totals"))
        self.add_points("VIOLATIONS", tr("Broken limits"))
        self.addOutput(QgsProcessingOutputBoolean("FEASIBLE", tr("Keeps every limit")))
        self.addOutput(QgsProcessingOutputNumber("COST", tr("Cost")))
        self.addOutput(QgsProcessingOutputNumber("ENERGY_KWH", tr("Energy (kWh)")))

    def study_help(self) -> str:
        return tr(
            "The study holds the tariffs, limits and decisions. Name one of the model's, or give "
            "a study file. With neither, a model uses the study last open in the panel; without "
            "any study, every pump is taken on or off at the network's own prices. What you set "
            "here overrides the study. A model is read as it was last saved."
        )


class Simulate(_Operation):
    ID = "simulate"

    def displayName(self) -> str:
        return tr("Simulate today's operation")

    def shortHelpString(self) -> str:
        about = tr(
            "Runs the network under its own controls, works out the electricity bill, and lists "
            "the limits that it breaks. The folder gets result.json and tables in CSV."
        )
        return f"{about}\n{self.study_help()}"

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_network_and_study()
        self.add_switch("TABLES", tr("Also write every node and link at every step"))
        self.add_results()

    def work(self, call: Call) -> dict[str, Any]:
        from .operating import run_simulation

        return run_simulation(call)


class _Search(_Operation):
    def add_time_and_storing(self) -> None:
        self.add_number("TIME_LIMIT_S", tr("Time limit (s)"), float)
        self.add_switch("STORE_PLAN", tr("Store the plan in the model, for the panel"))

    def add_effort_and_plan(self) -> None:
        for name, label in (
            ("MAX_EVALUATIONS", tr("Most evaluations")),
            ("SEED", tr("Seed")),
            ("WORKERS", tr("Threads")),
        ):
            self.add_number(name, label, int, advanced=True)
        self.add_results()
        self.addOutput(QgsProcessingOutputNumber("BASELINE_COST", tr("Today's cost")))
        self.addOutput(QgsProcessingOutputFile("OPTIMIZED_INP", tr("The plan as an EPANET file")))
        self.addOutput(QgsProcessingOutputFile("PLAN", tr("Plan")))


class Optimize(_Search):
    ID = "optimize"

    def displayName(self) -> str:
        return tr("Optimise operation")

    def shortHelpString(self) -> str:
        about = tr(
            "Searches for the cheapest operation that keeps every limit. The folder gets the "
            "plan as an EPANET file (optimized.inp), its schedule, its bill and a report. If no "
            "plan keeps every limit, the closest one is written, with what it breaks."
        )
        budget = tr(
            "The search takes 30 seconds unless you or the study set a limit. With a number of "
            "evaluations and no time limit, the same seed gives the same plan. After Cancel, the "
            "best plan so far is still written to the folder."
        )
        return f"{about}\n{self.study_help()}\n{budget}"

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_network_and_study()
        self.add_time_and_storing()
        method = QgsProcessingParameterEnum("METHOD", tr("Method"), list(METHODS), optional=True)
        method.setUsesStaticStrings(True)
        self.add(method, advanced=True)
        self.add_number("SLOT_MINUTES", tr("Switch only on multiples of (min)"), int, advanced=True)
        self.add_effort_and_plan()
        self.addOutput(QgsProcessingOutputFile("SCHEDULE", tr("Schedule")))

    def work(self, call: Call) -> dict[str, Any]:
        from .operating import run_optimize

        return run_optimize(call)


class Rules(_Search):
    ID = "rules"

    def displayName(self) -> str:
        return tr("Find operating rules")

    def shortHelpString(self) -> str:
        about = tr(
            "Searches for start and stop levels by time of day that keep every limit for weeks of "
            "varying demand, at the least cost. Costs are for a mean day, and the saving is "
            "against today's controls on the same days. The folder gets the rules as an EPANET "
            "file (optimized.inp), the set-points and a report. The search takes 60 seconds unless "
            "you or the study set a limit."
        )
        return f"{about}\n{self.study_help()}"

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_network_and_study(has_horizon=False)
        self.add_time_and_storing()
        self.add_effort_and_plan()
        self.add_points("SET_POINTS", tr("Set-points"))
        self.addOutput(QgsProcessingOutputNumber("SAVING_PCT", tr("Saving (%)")))
        self.addOutput(QgsProcessingOutputNumber("SAVING_A_YEAR", tr("Saving a year")))

    def work(self, call: Call) -> dict[str, Any]:
        from .operating import run_rules

        return run_rules(call)
