"""The network and the step of a long run."""

from __future__ import annotations

from dataclasses import replace

from ...hydraulics.mending import mended
from ...network.model import Network
from ..preparation import prepare_network
from ..problem import Problem
from .days import MOST_DAYS


def over_weeks(problem: Problem) -> Network:
    """Today's network, with its timed controls repeated for the longest run."""
    study = replace(problem.study, hours=24 * MOST_DAYS, leakage_pct=None, slot_minutes=None)
    network = mended(prepare_network(mended(problem.source), study, problem.engine))
    network.junctions = problem.network.junctions  # with the leakage that was fitted to one day
    network.sections["OPTIONS"] = problem.network.sections.get("OPTIONS", [])
    return network


def check_step_s(problem: Problem) -> int:
    """The hydraulic step of the runs that a verdict rests on."""
    return problem.check_step_s or problem.layout.step_s
