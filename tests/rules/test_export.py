"""Hand-written rules do in stock EPANET what they say."""

import numpy as np
import pytest
from operation.tiny import changed
from rules.lifts import BY_LEVEL, LIFT, by_hand, switches

from pump_planner.api import Decision
from pump_planner.operation.rules.set_points import LinkRule, Override, Period, tidied

HOUR = 3600
SMALL_TANK = changed(LIFT, ("T 28 2 0 4 20", "T 28 2 0 4 8"))
DAY_AND_NIGHT = (Period(6 * HOUR, 0.5, 1.5), Period(22 * HOUR, 2.5, 3.5))
A_MINUTE_M = 0.04  # the small tank's fastest rise between two looks at the rules


@pytest.mark.parametrize("start_h", [0, 7])
def test_each_period_has_its_levels_on_every_day(start_h):
    text = SMALL_TANK + BY_LEVEL + f"[TIMES]\n Start ClockTime {start_h}:00\n"
    trace = by_hand(text, [LinkRule("P", "T", DAY_AND_NIGHT)])
    level, clock_h = trace.head["T"] - 28, (trace.times / HOUR + start_h) % 24
    for on, by_day, by_night in ((True, 0.5, 2.5), (False, 1.5, 3.5)):
        rows = [row for row in switches(trace, "P", on) if clock_h[row] not in (6, 22)][1:]
        expected = np.where((clock_h[rows] > 6) & (clock_h[rows] < 22), by_day, by_night)
        assert level[rows] == pytest.approx(expected, abs=A_MINUTE_M)
        assert trace.times[rows[-1]] > 5 * 24 * HOUR and set(expected) == {by_day, by_night}


@pytest.mark.parametrize(
    ("first_day", "saturday"), [("monday", 5), ("saturday", 0), ("sunday", -1)]
)
def test_saturday_and_sunday_have_their_own_levels(first_day, saturday):
    rule = LinkRule("P", "T", (Period(0, 0.5, 1.5),), weekend=(Period(0, 2.5, 3.5),))
    trace = by_hand(SMALL_TANK, [rule], days=16, first_day=first_day)
    noons = np.interp((np.arange(16) * 24 + 12) * HOUR, trace.times, trace.head["T"] - 28)
    assert (noons > 2).tolist() == [(day - saturday) % 7 < 2 for day in range(16)]


def test_a_running_pump_takes_the_speed_of_the_new_period():
    periods = (Period(6 * HOUR, 3.5, 3.9, 0.88), Period(22 * HOUR, 3.5, 3.9, 0.9))
    wide = changed(LIFT, ("T 28 2 0 4 20", "T 28 2 0 4 200"))
    trace = by_hand(wide, [LinkRule("P", "T", periods)], 2, decisions=(Decision("speed", "P"),))
    flows = np.interp([36 * HOUR, 47 * HOUR], trace.times, trace.flow["P"])
    # 40 s^2 - 10 (Q / 38)^2 = 30
    assert flows == pytest.approx([38 * (4 * s**2 - 3) ** 0.5 for s in (0.88, 0.9)], rel=0.1)


def test_a_pump_stays_off_while_it_is_unavailable():
    trace = by_hand(
        SMALL_TANK, [LinkRule("P", "T", (Period(0, 3, 3.5),), unavailable=("23:00-02:00",))]
    )
    clock_h = trace.times / HOUR % 24
    barred = ((clock_h >= 23) | (clock_h < 2)) & (trace.times > 0)
    assert not trace.flow["P"][barred].any() and trace.flow["P"][~barred].any()


def test_an_override_keeps_the_tank_that_a_pump_draws_from():
    well = changed(LIFT, (" R 0\n", " R 20\n"), (" P R J", " P W J"))
    well += "[TANKS]\n W 0 2 0 4 6\n[JUNCTIONS]\n A 0\n B 0\n[VALVES]\n V A B 200 FCV 5\n"
    well += "[PIPES]\n a R A 10 200 130\n b B W 10 200 130\n"
    rule = LinkRule("P", "T", (Period(0, 3, 3.5),), overrides=(Override("W", False, 1, 2),))
    trace = by_hand(well, [rule], 2)
    assert trace.head["W"][switches(trace, "P", False)] == pytest.approx(1, abs=0.08)
    assert trace.head["W"][switches(trace, "P", True)] == pytest.approx(2, abs=0.02)


def test_a_discharge_valve_opens_and_shuts_with_its_pump():
    text = SMALL_TANK + BY_LEVEL + BY_LEVEL.replace("LINK P", "LINK main")
    trace = by_hand(text, [LinkRule("P", "T", DAY_AND_NIGHT)])
    assert len(switches(trace, "P", True)) > 6
    assert trace.head["J"].max() < 33  # the pump never runs against the shut valve


def test_a_feeder_runs_until_the_last_pump_after_it_stops():
    text = changed(SMALL_TANK, (" P R J HEAD h", " F R S HEAD low\n P S J HEAD h\n Q S J HEAD h"))
    text += "[JUNCTIONS]\n S 0\n[CURVES]\n low 76 3\n"
    feeder = LinkRule("F", "", (Period(0),), runs_with=("P", "Q"))
    lead, lag = LinkRule("P", "T", DAY_AND_NIGHT), LinkRule("Q", "T", (Period(0, 1, 2),))
    trace = by_hand(text, [feeder, lead, lag])
    either = (trace.kw["P"] + trace.kw["Q"] > 0.1)[2:]
    assert ((trace.kw["F"] > 0)[2:] == either).all() and 0.1 < either.mean() < 0.9


def test_a_period_that_repeats_the_one_before_is_dropped():
    periods = [Period(23 * HOUR, 1, 2), Period(25 * HOUR, 1, 2), Period(6 * HOUR, 2, 3)]
    assert tidied(periods) == (Period(6 * HOUR, 2, 3), Period(23 * HOUR, 1, 2))
