"""Changing a study for one run, from the command line's flags or Processing's parameters."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from .study import SearchOptions


def overridden(stored: SearchOptions, **given: Any) -> SearchOptions:
    """A study's search options, changed by those given for one run. None changes nothing.

    A budget replaces the study's whole budget, and the study's settings belong to its method.
    """
    changes = {name: value for name, value in given.items() if value is not None}
    if changes.keys() & {"time_limit_s", "max_evaluations"}:
        changes = {"time_limit_s": None, "max_evaluations": None, **changes}
    kept = stored.settings if changes.get("method", stored.method) == stored.method else {}
    changes["settings"] = {**kept, **changes.get("settings", {})}
    return replace(stored, **changes)
