"""The search finds rules that hold, and its figures are those of stock EPANET."""

import json
import subprocess
import sys
import threading
from dataclasses import replace

import numpy as np
import pytest
from operation.tiny import changed
from rules.lifts import BY_LEVEL, LIFT, NIGHT, TIME_OF_USE, for_days, rules_for, switches

from pump_planner import api
from pump_planner.api import Band, Decision, Limits, Meter, Plan, SearchOptions, Study, Tariff
from pump_planner.network.reader import parse_inp

HOUR = 3600
PRICES = [0.1] * 6 + [0.3] * 16 + [0.1] * 2
SECOND_ZONE = """
[JUNCTIONS]
 K 0 0
 E 10 {demand}
[TANKS]
 U 28 2 0 4 20
[PIPES]
 main2 K U 100 300 130
 town2 U E 100 300 130
[PUMPS]
 Q R K HEAD h
"""
BY_LEVEL_TOO = BY_LEVEL.replace("LINK P", "LINK Q").replace("NODE T", "NODE U")


@pytest.fixture(scope="module")
def plan():
    return rules_for(LIFT + BY_LEVEL, 200)


def test_with_room_for_a_days_water_it_pumps_only_at_night(plan):
    # 778 m3 lifted by about 30 m at 75 %, all at the night's price.
    least = 9 * 86.4 * 9.81 * 30 / 3600 / 0.75 * 0.1
    assert plan.feasible and plan.cost == pytest.approx(least, rel=0.04)
    trace = for_days(plan.outcome.network, 8)
    later = trace.times >= 2 * 24 * HOUR
    kwh = trace.kw["P"] * trace.hours * later
    assert kwh @ np.take(PRICES, trace.times // HOUR, mode="wrap") / kwh.sum() < 0.102
    assert (trace.head["T"] - 28).min() > 0.4 and (trace.head["T"] - 28).max() < 4


def test_the_bill_is_the_long_runs_mean_day(plan):
    long_run = plan.long_run
    assert (long_run.runs, long_run.days, len(long_run.weekly_savings_pct)) == (2, 28, 4)
    for outcome, mean in ((plan.outcome, long_run.plan), (plan.baseline, long_run.today)):
        assert outcome.cost == mean.cost == pytest.approx(sum(line.cost for line in outcome.bill))
    assert long_run.saving_a_year == pytest.approx(365 * (plan.baseline.cost - plan.cost))


def test_without_demand_errors_todays_cost_is_stock_epanets_with_stored_water_paid_for(engine):
    plan = rules_for(LIFT + BY_LEVEL, 10, day_error_pct=0, hour_error_pct=0)
    trace = for_days(parse_inp(LIFT + BY_LEVEL), 16)
    later = trace.times >= 2 * 24 * HOUR
    cost = (trace.kw["P"] * trace.hours * later) @ np.take(PRICES, trace.times // HOUR, mode="wrap")
    supplied = 14 * 9 * 86.4
    gained = (trace.head["T"][-1] - trace.head["T"][later][0]) * np.pi * 100
    assert plan.baseline.cost == pytest.approx(cost / 14 * supplied / (supplied + gained), rel=2e-3)


def test_a_stored_plan_opens_with_the_same_rules_figures_and_export(plan):
    again = Plan.from_json(plan.to_json())
    assert (again.kind, again.rules, again.long_run) == ("rules", plan.rules, plan.long_run)
    assert (again.cost, again.schedule) == (plan.cost, plan.schedule)
    assert again.outcome.network == plan.outcome.network


def test_stored_rules_for_a_tank_that_does_not_exist_are_refused(plan):
    stored = json.loads(plan.to_json())
    stored["rules"][0]["governor"] = "nowhere"
    with pytest.raises(api.PumpPlannerError, match="do not match the study at: P"):
        Plan.from_json(json.dumps(stored))


def test_the_same_seed_gives_the_same_rules_with_any_number_of_workers():
    alone, together = (rules_for(LIFT + BY_LEVEL, 60, workers=n) for n in (1, 3))
    assert alone.rules == together.rules and alone.cost == together.cost


def test_each_pump_finds_its_tank_where_no_control_says_so():
    plan = rules_for(LIFT + SECOND_ZONE.format(demand=6), 60)
    assert plan.feasible and {r.link: r.governor for r in plan.rules} == {"P": "T", "Q": "U"}
    # Today both run against full tanks.
    assert {v.element for v in plan.baseline.violations if v.limit == "idle"} == {"P", "Q"}


def test_the_user_can_name_the_governor():
    twin = LIFT + BY_LEVEL + "[TANKS]\n U 28 2 0 4 10\n[PIPES]\n twin U D 300 200 130\n"
    plan = rules_for(twin, 60, decisions=(Decision("pump", "P", governed_by="U"),))
    assert [rule.governor for rule in plan.rules] == ["U"] and plan.feasible


def test_a_zone_without_a_tank_keeps_one_pump_on_and_the_other_for_the_peak():
    direct = changed(
        LIFT,
        ("[TANKS]\n T 28 2 0 4 20\n", ""),
        (" main J T 100 300 130\n town T D", " town J D"),
        (" D 10 9", " D 10 20 use"),
    )
    direct += "[PUMPS]\n Q R J HEAD h\n[PATTERNS]\n use" + " 1" * 17 + " 2.6" * 3 + " 1" * 4
    plan = rules_for(direct, 200, limits=Limits(min_pressure=15, max_starts=4))
    trace = for_days(plan.outcome.network, 3)
    assert plan.feasible and trace.pressure["D"][trace.times > 0].min() >= 15
    hours = sorted(pump.hours for pump in plan.outcome.pumps.values())
    assert 2.99 < hours[0] < 14 and hours[1] == pytest.approx(24) and plan.cost < plan.baseline.cost


def test_pumps_in_series_start_and_stop_together():
    series = changed(
        LIFT, (" P R J HEAD h", " F R S HEAD h\n P S J HEAD h"), (" h 38 30", " h 38 15")
    )
    plan = rules_for(series + "[JUNCTIONS]\n S 0\n" + BY_LEVEL, 60)
    assert plan.feasible and plan.rules[0].runs_with == ("P",)
    trace = for_days(plan.outcome.network)
    assert ((trace.kw["F"] > 0) == (trace.kw["P"] > 0))[2:].all()


def test_parallel_pumps_never_start_at_once():
    busy = changed(LIFT, (" D 10 9", " D 10 22"), ("T 28 2 0 4 20", "T 28 2 0 4 30"))
    plan = rules_for(busy + "[PUMPS]\n Q R J HEAD h\n" + BY_LEVEL + BY_LEVEL.replace(" P ", " Q "))
    trace = for_days(plan.outcome.network)
    first, second = ({*switches(trace, pump, True).tolist()} - {1} for pump in "PQ")
    assert plan.feasible and first and second and not first & second


def test_a_shortest_run_and_rest_hold_across_the_periods():
    small = changed(LIFT, ("T 28 2 0 4 20", "T 28 2 0 4 11")) + BY_LEVEL
    plan = rules_for(small, limits=Limits(min_run_minutes=45, min_rest_minutes=45, reserve_pct=10))
    trace = for_days(plan.outcome.network, 10)
    rows = sorted([*switches(trace, "P", True), *switches(trace, "P", False)])
    assert plan.feasible and plan.rules and np.diff(trace.times[rows[2:]]).min() >= 45 * 60


def test_a_peak_on_working_days_only_gives_the_weekend_its_own_periods():
    peak = Band("peak", 2.0, ("06:00-22:00",), working_days_only=True)
    meters = (Meter("all", Tariff(bands=(NIGHT, peak, Band("weekend", 0.02)))),)
    plan = rules_for(LIFT + BY_LEVEL, meters=meters)
    assert plan.feasible and "SYSTEM TIME" in "".join(plan.outcome.network.sections["RULES"])
    kwh = {line.band: line.quantity for line in plan.outcome.bill}
    assert kwh["peak"] < 1 and kwh["weekend"] > 0.3 * kwh["night"]


@pytest.mark.parametrize("accepted", [False, True])
def test_a_zone_that_its_pump_cannot_supply_does_not_block_the_other(accepted):
    text = LIFT + BY_LEVEL + SECOND_ZONE.format(demand=60) + BY_LEVEL_TOO
    limits = Limits(max_starts=4, reserve_pct=10, no_worse_than_today=accepted or None)
    plan = rules_for(text, limits=limits)
    assert plan.feasible == accepted and not plan.long_run.worse_than_today
    assert {v.element for v in plan.outcome.violations} <= {"U", "E", "Q"}
    assert plan.outcome.pumps["P"].energy_cost < 0.6 * plan.baseline.pumps["P"].energy_cost


def test_at_one_price_controls_that_cannot_be_beaten_are_kept():
    lowest = "[CONTROLS]\n LINK P OPEN IF NODE T BELOW 0.01\n LINK P CLOSED IF NODE T ABOVE 0.6\n"
    flat = (Meter("all", Tariff(bands=(Band("all", 1),))),)
    plan = rules_for(LIFT + lowest, 40, meters=flat, limits=Limits(max_starts=4))
    assert plan.feasible and (plan.rules, plan.schedule) == ((), None)
    assert plan.long_run.saving_pct == 0


def test_cancelling_at_once_keeps_todays_controls(monkeypatch):
    # In the moment that a verdict gets after a cancel, a quick machine could check the first rules.
    monkeypatch.setattr("pump_planner.operation.long_run.assessment.AFTER_CANCEL_S", 0)
    cancelled = threading.Event()
    cancelled.set()
    plan = api.find_rules(
        parse_inp(LIFT + BY_LEVEL), Study(meters=TIME_OF_USE), cancelled=cancelled
    )
    assert plan.search.cancelled and plan.search.evaluations == 0 and plan.rules == ()
    assert not [v for v in plan.outcome.violations if "end" in v.limit]


@pytest.mark.slow
def test_a_timetable_that_uses_all_its_room_says_so_on_the_following_days():
    small = changed(LIFT, ("T 28 2 0 4 20", "T 28 2 0 4 11")) + BY_LEVEL
    study = Study(meters=TIME_OF_USE, search=SearchOptions("dds", max_evaluations=1000, workers=1))
    plan = api.optimize(parse_inp(small), replace(study, limits=Limits(max_starts=4)))
    assert plan.feasible and plan.long_run.days == 14 and not plan.long_run.holds
    assert {v.limit for v in plan.long_run.plan.violations} & {"empty", "idle"}
    assert api.optimize(parse_inp(small), replace(study, hours=2)).long_run is None


def test_rules_for_net1_hold_by_the_independent_long_run(reference, referees, tmp_path):
    path = reference / "networks" / "utilities" / "net1.inp"
    study = api.read_study(path.with_name("time-of-use.json"))
    search = SearchOptions(max_evaluations=250, workers=1)
    study = replace(study, limits=Limits(max_starts=4, reserve_pct=10), search=search)
    plan = api.find_rules(api.load_network(path), study)
    api.write_inp(plan.outcome.network, tmp_path / "rules.inp")
    tool = [sys.executable, referees / "long_run.py", path, tmp_path / "rules.inp"]
    verdict = json.loads(subprocess.run([*tool, "--prices", "tou"], capture_output=True).stdout)
    assert plan.feasible and verdict["holds"] and verdict["saving_pct"] > 13
    assert plan.long_run.saving_pct == pytest.approx(verdict["saving_pct"], abs=3)
