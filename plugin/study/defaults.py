"""What a study starts with in the panel. `Study()` itself asks for nothing."""

from __future__ import annotations

from ..network.units import Units
from .study import Limits, Study

# About 10 m of water, as a round number in each unit.
_MIN_PRESSURE = {"m": 10, "ft": 33, "psi": 14, "kPa": 100, "bar": 1}


def new_study(name: str, units: Units) -> Study:
    """Without these limits, the cheapest plan would drain the tanks and wear the pumps out."""
    limits = Limits(
        min_pressure=_MIN_PRESSURE[units.pressure],
        reserve_pct=10,
        max_starts=4,
        min_run_minutes=15,
        min_rest_minutes=15,
    )
    return Study(name, limits=limits, plan_kind="rules")
