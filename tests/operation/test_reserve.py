"""A tank's reserve and its target level, against hand calculations."""

import math

import pytest
from operation.tiny import LIFT, best_plan, changed

from pump_planner.api import Limits, PumpPlannerError, Study
from pump_planner.network.reader import parse_inp
from pump_planner.operation.problem import Problem

AREA_M2 = math.pi * 10**2
ELEVATED = changed(LIFT, ("T 28 2 0 4 20", "T 8 22 20 24 20"))


def bounds(text, limit="reserve", **limits):
    checks = Problem(parse_inp(text), Study(hours=6, limits=Limits(**limits))).checker.checks
    return next(dict(zip(check.ids, check.bound)) for check in checks if check.limit == limit)


@pytest.mark.parametrize(
    ("limits", "level"),
    [
        ({"reserve_pct": 25}, 21),
        ({"reserve_m3": 100}, 20 + 100 / AREA_M2),
        ({"reserve_hours": 5}, 20 + 5 * 9 * 3.6 / AREA_M2),
        ({"reserve_pct": 25, "reserve_m3": 500}, 20 + 500 / AREA_M2),
    ],
)
def test_a_reserve_counts_from_the_minimum_level(limits, level):
    assert bounds(ELEVATED, **limits) == {"T": pytest.approx(level)}


def test_a_reserve_follows_the_volume_curve():
    cone = (
        changed(LIFT, ("T 28 2 0 4 20", "T 28 2 0 4 20 0 v"))
        + "[CURVES]\n v 0 0\n v 2 100\n v 4 1000"
    )
    assert bounds(cone, reserve_pct=55) == {"T": pytest.approx(3)}


def test_tanks_share_their_zones_demand_by_working_volume():
    two = LIFT + "[TANKS]\n U 28 2 0 4 10\n[PIPES]\n second U D 100 300 130\n"
    level = 2 * 9 * 3.6 / (AREA_M2 * 1.25)
    assert bounds(two, reserve_hours=2) == {"T": pytest.approx(level), "U": pytest.approx(level)}


def test_a_plan_reaches_the_target_by_its_time():
    free = best_plan(LIFT)
    plan = best_plan(LIFT, limits=Limits(target_volume_pct=55, target_clock="02:00"))
    levels = [p.outcome.run.tank_level[p.outcome.run.row_at(7200), 0] for p in (free, plan)]
    assert plan.feasible and levels[0] < 2.2 <= levels[1]


@pytest.mark.parametrize("half", [{"target_volume_pct": 50}, {"target_clock": "02:00"}])
def test_half_a_target_is_refused(half):
    with pytest.raises(PumpPlannerError, match="needs both"):
        bounds(LIFT, **half)
