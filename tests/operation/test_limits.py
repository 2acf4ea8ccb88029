"""Each limit moves the optimum to where brute force in stock EPANET puts it."""

import itertools
import sys

import numpy as np
import pytest
from operation.tiny import LIFT, TWO_PUMPS, best_plan, changed, every_schedule, hourly, stock

from pump_planner.api import Decision, Limits, Schedule, Study, load_network, simulate
from pump_planner.hydraulics.engine import load_engine
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.problem import Problem


def spells(states, wanted):
    """Lengths of the runs or rests, round the clock."""
    turn = next((k for k in range(len(states)) if states[k] != states[k - 1]), 0)
    turned = states[turn:] + states[:turn]
    return [len(list(group)) for on, group in itertools.groupby(turned) if on == wanted]


def level(trace):
    return trace.pressure["T"][1:]


def lift(trace):
    return trace.head["J"][:-1][trace.flow["P"][:-1] > 0]


def cheapest(text, allowed, links=("P",), hours=6):
    return min(t.cost() for s, t in every_schedule(text, links, hours) if allowed(s, t))


# With these prices the free optimum pumps in the first three hours, or in the last three.
EARLY = changed(LIFT, ("1 5 2 6 3 4", "1 2 3 6 5 4"))
LATE = changed(LIFT, ("1 5 2 6 3 4", "4 5 6 3 2 1"))
CURVED = EARLY + "[CURVES]\n e 19 50\n e 21 90\n[ENERGY]\n Pump P Efficiency e\n"

CASES = {
    "starts": (LIFT, Limits(max_starts=1), lambda s, t: len(spells(s["P"], 1)) <= 1),
    "run": (LIFT, Limits(min_run_minutes=120), lambda s, t: min(spells(s["P"], 1)) >= 2),
    "rest": (LIFT, Limits(min_rest_minutes=120), lambda s, t: min(spells(s["P"], 0) or [6]) >= 2),
    "unavailable": (LIFT, Limits(unavailable=("23:00-00:30",)), lambda s, t: not s["P"][0]),
    "min level": (LATE, Limits(min_level_pct=46), lambda s, t: level(t).min() >= 1.84),
    "max level": (EARLY, Limits(max_level_pct=57), lambda s, t: level(t).max() <= 2.28),
    "min pressure": (LATE, Limits(min_pressure=19.8), lambda s, t: min(t.pressure["D"]) >= 19.8),
    "max pressure": (EARLY, Limits(max_pressure=20.28), lambda s, t: max(t.pressure["D"]) <= 20.28),
    "min head": (LATE, Limits(min_head=29.85), lambda s, t: lift(t).min() >= 29.85),
    "max head": (EARLY, Limits(max_head=30.2), lambda s, t: lift(t).max() <= 30.2),
    "max velocity": (
        LATE,
        Limits(max_velocity=0.2855),
        lambda s, t: max(t.velocity["main"][:-1]) <= 0.2855,
    ),
    "efficiency": (
        CURVED,
        Limits(min_efficiency_pct=66),
        lambda s, t: t.efficiency["P"][:-1][t.flow["P"][:-1] > 0].min() >= 0.66,
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_limit_moves_the_optimum(name):
    text, limits, holds = CASES[name]
    prices = parse_inp(text).patterns["price"].multipliers
    restoring = [(s, t) for s, t in every_schedule(text) if t.restores()]
    free = min(t.cost(prices) for _, t in restoring)
    limited = min(t.cost(prices) for s, t in restoring if holds(s, t))
    plan = best_plan(text, limits=limits)
    assert limited > free * 1.01
    assert plan.feasible
    assert plan.cost == pytest.approx(limited, rel=1e-6)


def test_without_limits_the_three_cheapest_hours_are_pumped():
    plan = best_plan(LIFT)
    assert hourly(plan, "P") == [1, 0, 1, 0, 1, 0]
    # 9.81 kN/m3 x 0.020 m3/s x 30 m / 0.75 = 7.85 kW, at prices 1 + 2 + 3.
    assert plan.cost == pytest.approx(7.85 * 6, rel=0.01)


def test_a_tolerance_lets_the_tank_end_lower():
    plan = best_plan(LIFT, limits=Limits(end_level_tolerance_pct=5))
    expected = cheapest(LIFT, lambda s, t: abs(level(t)[-1] - 2) <= 0.2)
    assert hourly(plan, "P") == [1, 0, 1, 0, 0, 0]
    assert plan.cost == pytest.approx(expected)


def test_a_tank_never_runs_empty_and_may_be_kept_from_filling():
    shallow = changed(LATE, ("T 28 2 0 4 20", "T 28 2 1.85 4 20"))
    assert hourly(best_plan(shallow), "P")[:2] == [1, 0]
    low_top = changed(EARLY, ("T 28 2 0 4 20", "T 28 2 0 2.3 20"))
    plan = best_plan(low_top, limits=Limits(may_fill=False))
    assert hourly(plan, "P") == [1, 1, 0, 0, 0, 1]


def test_a_minimum_velocity_keeps_two_pumps_together():
    text = changed(TWO_PUMPS, ("Duration 6", "Duration 4"), ("1 5 2 6 3 4", "1 2 5 5"))
    # One pump gives the main 0.28 m/s and two give it 0.56.
    free = best_plan(text, hours=4)
    assert np.add(hourly(free, "P"), hourly(free, "Q")).tolist() == [2, 0, 0, 0]
    slow = best_plan(text, hours=4, link_limits={"main": Limits(min_velocity=0.4)})
    assert np.add(hourly(slow, "P"), hourly(slow, "Q")).tolist() == [2, 2, 2, 2]


def test_an_elements_own_limit_overrides_the_default():
    plan = best_plan(LIFT, limits=Limits(max_starts=1), link_limits={"P": Limits(max_starts=3)})
    assert hourly(plan, "P") == [1, 0, 1, 0, 1, 0]


def test_a_pump_against_a_full_tank_is_infeasible_not_cheap():
    full = changed(LIFT, ("T 28 2 0 4 20", "T 28 4 0 4 20"), ("D 10 9", "D 10 0"))
    (violation,) = simulate(parse_inp(full), Study(hours=6)).violations
    assert (violation.limit, violation.element, violation.value) == ("idle", "P", 6 * 3600)


@pytest.mark.parametrize("option", ["Unbalanced Stop", "Unbalanced Continue"])
def test_a_run_that_does_not_balance_is_infeasible(option):
    # Today's pump rests, which balances at once; starting it takes more than the trials allowed.
    text = LIFT + f" Trials 3\n {option}\n[STATUS]\n P CLOSED\n"
    started = Schedule({"P": ((0, 0), (3600, 1))})
    outcome = simulate(parse_inp(text), Study(hours=6), started)
    assert (outcome.violations[0].limit, outcome.violations[0].time_s) == ("unbalanced", 3600)


def test_a_model_that_does_not_balance_as_it_stands_gets_solver_options(reference):
    network = load_network(reference / "networks/large/richmond-standard.inp")
    old, new = (Problem(network, Study(check_step_s=0), load_engine(v)) for v in ("2.2", "2.3"))
    # It turns on rounding: EPANET 2.3 as built for Windows balances it without help.
    assert (old.remedy, "MAXCHECK" in new.remedy) == ("", sys.platform != "win32")
    assert not new.baseline.run.fault
    assert new.baseline.cost == pytest.approx(old.baseline.cost, rel=1e-3)
    assert stock(format_inp(new.baseline.network)).times[-1] == 86400


def test_pressure_counts_only_while_there_is_demand_unless_the_junction_has_its_own_limit():
    text = LIFT + "[JUNCTIONS]\n H 30.05 1 late\n[PIPES]\n up T H 10 300 130\n"
    network = parse_inp(text + "[PATTERNS]\n late 0 0 1 1 1 1\n")
    assert simulate(network, Study(hours=6, check_step_s=0)).feasible
    own = Study(hours=6, node_limits={"H": Limits(min_pressure=0)})
    (violation,) = simulate(network, own).violations
    assert (violation.element, violation.time_s) == ("H", 0)
    assert violation.value == pytest.approx(-0.05, abs=1e-3)


HILL = LIFT + "[JUNCTIONS]\n hill 27 0.1\n[PIPES]\n up T hill 10 300 130\n"


def test_no_feasible_plan_says_what_breaks_and_that_no_schedule_can_mend_it():
    plan = best_plan(HILL, limits=Limits(min_pressure=10))
    (violation,) = plan.outcome.violations
    assert (violation.limit, violation.element, violation.unmendable) == (
        "min_pressure",
        "hill",
        True,
    )
    assert (violation.time_s, violation.hours) == (0, 6)
    assert "hill has 3.00 m at 00:00, 7.00 below" in violation.message


def test_what_a_fuller_tank_would_mend_is_not_called_unmendable():
    (violation,) = simulate(
        parse_inp(HILL), Study(hours=6, limits=Limits(min_pressure=4))
    ).violations
    assert not violation.unmendable


def test_no_worse_than_today_holds_an_element_to_its_worst_today():
    text = changed(HILL, ("1 5 2 6 3 4", "4 5 6 3 2 1"))
    eased = {"hill": Limits(no_worse_than_today=True)}
    plan = best_plan(text, limits=Limits(min_pressure=10), node_limits=eased)
    # Today the tank only rises from 2 m, so the plan may not draw it below that.
    expected = min(
        t.cost((4, 5, 6, 3, 2, 1)) for _, t in every_schedule(text) if level(t).min() > 1.99
    )
    assert plan.feasible
    assert plan.cost == pytest.approx(expected)
    assert any("hill" in notice for notice in plan.notices)


def test_a_valves_closings_are_limited_like_starts():
    text = changed(LIFT, ("main J T 100", "main J K 100"), ("P R J HEAD h", "")).replace(
        "R 0", "R 31"
    )
    text += "[JUNCTIONS]\n K 0 0\n[PIPES]\n feed R J 1500 200 130\n[VALVES]\n V K T 200 TCV 1\n"
    text += "[CONTROLS]\n LINK V CLOSED AT TIME 1\n LINK V 1 AT TIME 2\n LINK V CLOSED AT TIME 5\n"
    study = Study(hours=6, decisions=(Decision("open_close", "V"),), limits=Limits(max_starts=1))
    broken = {v.limit: v for v in simulate(parse_inp(text), study).violations}
    assert (broken["max_starts"].element, broken["max_starts"].value) == ("V", 2)
