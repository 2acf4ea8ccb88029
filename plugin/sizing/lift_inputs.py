"""Builds a Lift from what the user gives in the calculator, Processing or the command line."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, replace
from pathlib import Path
from typing import Any, Callable

from ..common.records import require
from ..errors import StudyError
from ..locale.translation import tr
from ..study.study import read_study
from .costs import Economics
from .lift import Lift
from .tables import parse_catalogue, parse_cost_table, parse_curve, read_sizing_table
from .units import INPUT_UNITS, Shown, UnitSystem

REQUIRED = ("static_head_m", "length_m", "daily_demand_m3")


def missing_inputs(stored: Lift | None, given: Mapping[str, Any]) -> list[str]:
    return [] if stored else [name for name in REQUIRED if name not in given]


def to_metric(given: Mapping[str, Any], units: UnitSystem) -> dict[str, Any]:
    """Fields of Lift that were typed in these units."""
    sizes = {name: Shown(units).size(unit) for name, unit in INPUT_UNITS.items()}
    return {n: v * sizes[n] if n in sizes and v is not None else v for n, v in given.items()}


def with_metric_unit(error: StudyError, units: UnitSystem) -> str:
    """A range is told in metric units, whatever was typed."""
    unit = {**INPUT_UNITS, "diameter_mm": "mm"}.get(str(error).split()[0])
    note = tr("These figures are in {unit}.").format(unit=unit)
    return f"{error} {note}" if unit and units == "us" else str(error)


def build_lift(stored: Lift | None, given: Mapping[str, Any]) -> Lift:
    """`stored`, or else the defaults, with the `given` fields of Lift and of Economics.

    The message of a StudyError begins with the name of the field at fault.
    """
    values = dict(given)
    if "fc" in values:  # it would have no effect beside a stored curve
        values.setdefault("demand_curve", None)
    prices = {f.name: values.pop(f.name) for f in fields(Economics) if f.name in values}
    economics = values.get("economics", stored.economics if stored else Economics())
    values["economics"] = replace(economics, **prices)
    return replace(stored, **values) if stored else Lift(**values)


def read_inputs(
    demand_curve: Path | None,
    catalogue: Path | None,
    pump_cost: Path | None,
    tank_cost: Path | None,
    study: Path | None,
    units: UnitSystem = "metric",
) -> dict[str, Any]:
    """The fields that these files give, for `build_lift`. The study gives the tariff."""
    tables: tuple[tuple[str, Path | None, Callable[[str], Any]], ...] = (
        ("demand_curve", demand_curve, parse_curve),
        ("catalogue", catalogue, lambda text: parse_catalogue(text, units)),
        ("pump_cost", pump_cost, lambda text: parse_cost_table(text, "pump", units)),
        ("tank_cost", tank_cost, lambda text: parse_cost_table(text, "tank", units)),
    )
    values = {name: read_sizing_table(path, parse) for name, path, parse in tables if path}
    if study:
        meters = read_study(study).meters
        message = tr("{path} must have exactly one meter to take the tariff from, and has {count}.")
        require(len(meters) == 1, message.format(path=study, count=len(meters)))
        values["tariff"] = meters[0].tariff
    return values
