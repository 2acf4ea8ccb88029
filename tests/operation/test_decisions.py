"""Each kind of decision, against a hand calculation, and stock EPANET's run of the export."""

import numpy as np
import pytest
from operation.tiny import LIFT, best_plan, changed, every_schedule, exported, hourly

from pump_planner.api import Decision, Limits, ValveCurve
from pump_planner.network.reader import parse_inp

# No tank: the pump feeds the town directly, through a pipe without loss to speak of.
DIRECT = changed(
    LIFT,
    ("T 28 2 0 4 20", ""),
    ("main J T 100 300 130", "main J D 1 1000 130"),
    ("town T D 100 300 130", ""),
    ("D 10 9", "D 10 20 use"),
    ("price 1 5", "use 0.5 0.6 0.8 1 0.9 0.7\n price 1 5"),
)
USE_LPS = 20 * np.array([0.5, 0.6, 0.8, 1, 0.9, 0.7])
# A high source feeds a leaking town through one valve.
GRAVITY = """
[JUNCTIONS]
 J 0 0
 K 0 0
 D 10 20 use
[RESERVOIRS]
 R 60
[PIPES]
 a R J 1 1000 130
 b K D 1 1000 130
[VALVES]
 V J K 100 {valve}
[EMITTERS]
 D 0.5
[PATTERNS]
 use 0.5 0.6 0.8 1 0.9 0.7
[OPTIONS]
 Units LPS
 Accuracy 0.00001
"""
LEAST_LEAKAGE = {"objectives": ("leakage",), "limits": Limits(min_pressure=16)}


def assert_stock_epanet_agrees(plan):
    trace, run = exported(plan), plan.outcome.run
    assert trace.times.tolist() == run.times_s.tolist()
    for tank, levels in zip(run.layout.tank_ids, run.tank_level.T):
        assert trace.pressure[tank] == pytest.approx(levels, abs=1e-4)
    assert (trace.kwh if trace.kw else 0) == pytest.approx(plan.outcome.energy_kwh, rel=1e-5)
    # The search, which sets links through the toolkit, saw the same run as the file gives.
    assert plan.search.history[-1][2] == pytest.approx(plan.outcome.objectives[plan.objective])


def test_the_best_speed_holds_the_critical_node_exactly_at_its_minimum(engine):
    plan = best_plan(DIRECT, decisions=(Decision("speed", "P"),), limits=Limits(min_pressure=15))
    # 40 s^2 - 10 (Q / 20)^2 = 10 + 15
    assert hourly(plan, "P") == pytest.approx(np.sqrt((25 + USE_LPS**2 / 40) / 40), abs=5e-4)
    assert exported(plan).pressure["D"][:-1] == pytest.approx(15, abs=0.02)
    assert_stock_epanet_agrees(plan)


def test_a_speed_stays_within_its_range():
    plan = best_plan(
        DIRECT, decisions=(Decision("speed", "P", 0.9, 1.2),), limits=Limits(min_pressure=15)
    )
    assert hourly(plan, "P") == pytest.approx(
        np.sqrt((25 + USE_LPS**2 / 40) / 40).clip(0.9), abs=5e-4
    )


def test_a_prv_is_set_as_low_as_the_pressure_limit_allows(engine):
    text = GRAVITY.format(valve="PRV 45")
    plan = best_plan(text, decisions=(Decision("setting", "V", 20, 50),), **LEAST_LEAKAGE)
    assert hourly(plan, "V") == pytest.approx([26] * 6, abs=0.02)
    # 0.5 sqrt(16) = 2 L/s for six hours
    assert plan.outcome.objectives["leakage"] == pytest.approx(43.2, rel=1e-3)
    assert_stock_epanet_agrees(plan)


@pytest.mark.slow
def test_a_throttle_opens_just_enough_by_its_makers_curve():
    butterfly = ValveCurve("power", a=1e10, b=5.3841)
    decision = Decision("throttle", "V", 18, 81, butterfly)
    plan = best_plan(GRAVITY.format(valve="TCV 1"), 1500, decisions=(decision,), **LEAST_LEAKAGE)
    velocity = (USE_LPS + 2) / 1000 / (np.pi * 0.05**2)
    loss_coefficient = (60 - 26) * 2 * 9.81 / velocity**2
    assert hourly(plan, "V") == pytest.approx((1e10 / loss_coefficient) ** (1 / 5.3841), rel=2e-3)
    assert_stock_epanet_agrees(plan)


@pytest.mark.parametrize(
    ("curve", "opening", "expected"),
    [
        (ValveCurve("exponential", k_open=4.41, k_shut=946, decay=0.08), 20, 194.51),
        (ValveCurve("table", points=((10, 1000), (30, 10))), 20, 100),
    ],
)
def test_valve_curves(curve, opening, expected):
    assert curve.loss_coefficient(opening) == pytest.approx(expected, rel=1e-4)


WORKS = changed(DIRECT, ("[TANKS]", "[TANKS]\n T 28 2 0 4 20"), ("main J D 1", "main T D 1"))
WORKS += "[JUNCTIONS]\n K 0 0\n[PIPES]\n in K T 1 1000 130\n[VALVES]\n V J K 300 FCV 14\n"


def test_the_steadiest_production_is_the_mean_demand():
    plan = best_plan(
        WORKS + "[CONTROLS]\n LINK V 18 AT TIME 3\n",
        1500,
        decisions=(Decision("production", "V", 5, 19),),
        objectives=("steadiness",),
        limits=Limits(end_level_tolerance_pct=0.01),
    )
    assert hourly(plan, "V") == pytest.approx([USE_LPS.mean()] * 6, abs=0.1)
    # Today: 14 and 18 L/s for three hours each, 7.2 m3/h from their mean.
    assert plan.baseline.objectives["steadiness"] == pytest.approx(6 * 7.2**2, rel=1e-3)
    assert_stock_epanet_agrees(plan)


def test_production_moves_to_the_cheap_hours():
    plan = best_plan(WORKS, 1500, decisions=(Decision("production", "V", 11, 19),))
    assert hourly(plan, "V") == pytest.approx([19, 11, 19, 11, 19, 11], abs=0.1)


@pytest.mark.parametrize("link", ["[PIPES]\n V J K 1 300 130", "[VALVES]\n V J K 300 TCV 3"])
def test_a_link_is_opened_and_shut_as_brute_force_would(engine, link):
    # The pump runs all day for the junction at its outlet, and fills the tank while V is open.
    text = changed(LIFT, ("J 0 0", "J 0 2\n K 0 0"), ("main J T", "main K T"), ("D 10 9", "D 10 8"))
    text += link + "\n" + "[STATUS]\n V OPEN\n"
    plan = best_plan(text, decisions=(Decision("open_close", "V"),))
    expected = min(t.cost() for _, t in every_schedule(text, ("V",)) if t.restores())
    assert hourly(plan, "V") == [1, 0, 1, 0, 1, 0]
    assert plan.cost == pytest.approx(expected, rel=1e-5)
    assert_stock_epanet_agrees(plan)


def test_an_opened_prv_regulates_again():
    plan = best_plan(GRAVITY.format(valve="PRV 45"), 50, decisions=(Decision("open_close", "V"),))
    assert exported(plan).pressure["K"] == pytest.approx(45)


def test_the_starting_level_rises_until_the_tank_can_sit_out_the_dear_hours(engine):
    text = changed(LIFT, ("1 5 2 6 3 4", "6 5 4 1 1 1"), ("T 28 2 ", "T 28 1.15 "))
    band, pump = Limits(min_level_pct=25), Decision("pump", "P")
    assert any(hourly(best_plan(text, decisions=(pump,), limits=band), "P")[:3])
    plan = best_plan(text, decisions=(pump, Decision("start_level", "T", max=1.32)), limits=band)
    assert hourly(plan, "P") == [0, 0, 0, 1, 1, 1]
    # Above its 1 m, the tank must last three hours at 0.1031 m an hour.
    assert 1 + 3 * 0.1031 <= plan.schedule.start_levels["T"] <= 1.32
    assert exported(plan).pressure["T"][0] == pytest.approx(plan.schedule.start_levels["T"])
    assert_stock_epanet_agrees(plan)


def test_triggers_keep_the_tank_high_off_peak_and_let_it_fall_at_the_peak(engine):
    text = changed(LIFT, ("1 5 2 6 3 4", "1 1 9 9 1 1"), ("T 28 2 0 4 20", "T 28 2 0 4 10"))
    text += "[CONTROLS]\n LINK P OPEN IF NODE T BELOW 2\n LINK P CLOSED IF NODE T ABOVE 2.6\n"
    plan = best_plan(text, decisions=(Decision("triggers", "T"),))
    trace = exported(plan)
    assert plan.feasible
    assert plan.baseline.cost > 2 * plan.cost
    # Rules are looked at every six minutes, so that much of the peak may be pumped.
    assert trace.cost((0, 0, 1, 1, 0, 0)) <= 7.9 * 0.1
    assert {trigger.band for trigger in plan.schedule.triggers} == {"peak", "off-peak"}
    assert not plan.outcome.network.sections["CONTROLS"][0].count("BELOW")
    assert_stock_epanet_agrees(plan)


def test_us_and_si_units_give_the_same_plan():
    ft, gpm = 1 / 0.3048, 15.850323
    us = changed(
        LIFT,
        ("D 10 9", f"D {10 * ft} {9 * gpm}"),
        ("T 28 2 0 4 20", f"T {28 * ft} {2 * ft} 0 {4 * ft} {20 * ft}"),
        ("100 300 130", f"{100 * ft} {300 / 25.4} 130"),
        ("h 20 30", f"h {20 * gpm} {30 * ft}"),
        ("LPS", "GPM"),
    )
    plans = [
        best_plan(text, slot_minutes=5, limits=Limits(min_pressure=19.9 * unit, max_starts=2))
        for text, unit in ((LIFT, 1), (us, ft * 0.4333))
    ]
    assert parse_inp(us).tanks["T"].max_level > 13
    assert plans[0].schedule == plans[1].schedule
    assert plans[0].cost == pytest.approx(plans[1].cost, rel=1e-4)
    assert plans[0].outcome.objectives["volume"] == pytest.approx(
        plans[1].outcome.objectives["volume"], rel=1e-4
    )
