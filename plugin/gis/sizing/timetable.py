"""Sizing compares designs by their timetables, whatever kind of plan the study is for."""

from __future__ import annotations

from dataclasses import replace

from ...network.model import Network
from ...operation.controls.variables import decisions_of
from ...operation.level_limits import level_bounds
from ...operation.problem import Problem
from ...study.limits.kind import Role
from ...study.study import Decision, Study


def for_sizing(study: Study, network: Network) -> Study:
    """Rules forget the starting levels, so a tank that starts below its reserve gets another."""
    if study.plan_kind == "timetable":
        return study
    study = replace(study, plan_kind="timetable", hours=24, start_clock=None, slot_minutes=None)
    lowest = level_bounds(Problem(network, study), Role.LEVEL, from_above=False)
    decided = {d.id for d in study.decisions if d.kind == "start_level"}
    added = [
        Decision("start_level", name)
        for name, level in lowest.items()
        if network.tanks[name].initial_level < level and name not in decided
    ]
    return replace(study, decisions=(*decisions_of(study, network), *added)) if added else study
