"""Size a main, its pump and its tank, as the calculator and `pump-planner size` do."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...common.records import require
from ...errors import StudyError
from ...locale.translation import tr
from .algorithm import Algorithm
from .call import Call

if TYPE_CHECKING:
    from ...sizing.lift import Lift

# Each is a parameter's name in small letters, and a field of Lift or of Economics.
_REQUIRED = {"static_head_m": float, "length_m": float, "daily_demand_m3": float}
_OF_LIFT = {**_REQUIRED, "growth_pct": float, "peak_day_factor": float, "fc": float}
_OF_ECONOMICS = {"years": int, "interest_pct": float, "energy_inflation_pct": float}
_TABLES = ("DEMAND_CURVE", "CATALOGUE", "PUMP_COSTS", "TANK_COSTS")


class Size(Algorithm):
    ID = "size"

    def displayName(self) -> str:
        return tr("Size a main and a tank")

    def shortHelpString(self) -> str:
        return tr(
            "One pump lifts water through one main to one tank. This finds the diameter, the pump "
            "and the tank that cost least to build and run over the years. The folder gets the "
            "costs by diameter and the day hour by hour, as tables and charts.\n"
            "Give the static head, the length and the daily demand, or a lift file: the lift.json "
            "of an earlier sizing, which holds every input. What you set here overrides it.\n"
            "The default prices and tariff are Brazilian, of 2016 (Kuritza et al., 2022). Give "
            "your own under the advanced parameters before you rely on a cost."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        labels = {
            "static_head_m": tr("Static head (m; 0 for friction only, below 0 for gravity)"),
            "length_m": tr("Length of the main (m)"),
            "daily_demand_m3": tr("Mean daily demand in the first year (m³)"),
            "growth_pct": tr("Growth of demand (% a year; default 2.5)"),
            "peak_day_factor": tr("Peak over mean day (default 1)"),
            "fc": tr("Mean over peak hourly demand (default 0.63)"),
            "years": tr("Horizon (years; default 20)"),
            "interest_pct": tr("Interest (% a year; default 10)"),
            "energy_inflation_pct": tr("Energy inflation (% a year; default 9)"),
        }
        for key, kind in {**_OF_LIFT, **_OF_ECONOMICS}.items():
            least = {"energy_inflation_pct": -50, "static_head_m": -5000}.get(key, 0)
            self.add_number(key.upper(), labels[key], kind, least, advanced=key not in _REQUIRED)
        self.add_file("LIFT", tr("Lift file"), tr("Lift (*.json)"), optional=True)
        tables = (
            tr("Demand curve: 24 hourly values from midnight"),
            tr("Pipe catalogue: diameter in mm, price of a metre"),
            tr("Pump costs: power in kW, price"),
            tr("Tank costs: volume in m³, price"),
        )
        for name, label in zip(_TABLES, tables):
            self.add_file(
                name, label, tr("Table (*.csv *.txt *.xlsx)"), optional=True, advanced=True
            )
        label = tr("Study file whose one meter gives the tariff")
        self.add_file("STUDY", label, tr("Study (*.json)"), optional=True, advanced=True)
        self.add_number("SEED", tr("Seed"), int, advanced=True)
        self.add_folder()
        for name, label in _figures().items():
            best = tr("Recommended: {design}").format(design=label)
            self.addOutput(QgsProcessingOutputNumber(f"RECOMMENDED_{name.upper()}", best))
            published = tr("Published method: {design}").format(design=label)
            self.addOutput(QgsProcessingOutputNumber(name.upper(), published))

    def work(self, call: Call) -> dict[str, Any]:
        from ...reports.sizing import SIZING, headline, remarks, write_sizing
        from ...sizing.calculator import size_lift
        from ...sizing.lift import read_lift
        from ...sizing.review import warnings
        from ...solvers.search import Stop

        lift_file = call.file("LIFT")
        stored = read_lift(lift_file) if lift_file else None
        lift = _lift(call, stored)
        # A rerun writes the same lift.json again, and loses nothing.
        inputs = [*map(call.file, (*_TABLES, "STUDY")), None if lift == stored else lift_file]
        folder = call.folder(SIZING, inputs, unchanged=lift_file)
        try:
            sizing = size_lift(lift, **call.numbers(seed=int), cancelled=call.cancelled)
        except Stop:
            return {}
        write_sizing(sizing, folder, overwrite=call.switch("OVERWRITE"))
        call.say(*headline(sizing).splitlines(), *remarks(sizing))
        call.warn(*warnings(sizing))
        figures = {
            prefix + name.upper(): float(getattr(design, name))
            for prefix, design in (("", sizing.design), ("RECOMMENDED_", sizing.recommended))
            for name in _figures()
        }
        return {"OUTPUT": str(folder), **figures}


def _figures() -> dict[str, str]:
    """By the field of Design."""
    return {
        "diameter_mm": tr("Diameter (mm)"),
        "tank_m3": tr("Tank (m³)"),
        "duty_flow_m3h": tr("Pump flow (m³/h)"),
        "duty_head_m": tr("Pump head (m)"),
        "total_cost": tr("Life-cycle cost"),
    }


def _lift(call: Call, stored: Lift | None) -> Lift:
    from ...sizing.lift_inputs import build_lift, missing_inputs, read_inputs

    given = call.numbers(**_OF_LIFT, **_OF_ECONOMICS)
    message = tr("Give the static head, the length and the daily demand, or a lift file.")
    require(not missing_inputs(stored, given), message)
    curve, catalogue, pump, tank = map(call.file, _TABLES)
    given.update(read_inputs(curve, catalogue, pump, tank, call.file("STUDY")))
    try:
        return build_lift(stored, given)
    except StudyError as error:  # it names the field, and the user knows the parameter
        fields = "|".join([*_OF_LIFT, *_OF_ECONOMICS])
        raise StudyError(re.sub(rf"^({fields})\b", lambda m: m[0].upper(), str(error))) from None
