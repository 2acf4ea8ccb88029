"""What a study starts with in the panel. `Study()` itself asks for nothing."""

from __future__ import annotations

from ..network.units import Units
from .study import Limits, Study

# About 10 m of water, as a round number in each unit.
_MIN_PRESSURE = {"m": 10, "ft": 33, "psi": 14, "kPa": 100, "bar": 1}


def new_study(name: str, units: Units) -> Study:
    """Without these limits, the cheapest plan would drain the tanks and wear the pumps out."""
    # No shortest run: rules avoid short runs anyway, and a promise of it doubles their periods.
    limits = Limits(min_pressure=_MIN_PRESSURE[units.pressure], reserve_pct=10, max_starts=4)
    return Study(name, limits=limits, plan_kind="rules")
