"""Each charge moves the best operation as it should, for a timetable and for rules."""

import json
from dataclasses import replace

import numpy as np
import pytest
from operation.tiny import (
    LIFT,
    TWO_PUMPS,
    best_plan,
    changed,
    every_schedule,
    exported,
    hourly,
    stock,
)
from rules import lifts

from pump_planner.api import (
    Band,
    Block,
    DemandCharge,
    DemandWindow,
    Meter,
    Plan,
    PumpPlannerError,
    RealBill,
    Source,
    Study,
    Tariff,
    simulate,
    yearly_bill,
)
from pump_planner.cli.main import main
from pump_planner.lower_bound.bound import cost_lower_bound
from pump_planner.network.reader import parse_inp
from pump_planner.operation.problem import Problem
from pump_planner.reports.report import report_html
from pump_planner.reports.subject import Subject
from pump_planner.reports.verdict import verdict

EARLY, LATE = ("00:00-03:00",), ("03:00-06:00",)
# Left to these, the pump runs early.
CHEAP_EARLY = (Band("early", 1, EARLY), Band("late", 1.2))
RUNS_EARLY, RUNS_LATE = [1, 1, 1, 0, 0, 0], [0, 0, 0, 1, 1, 1]
LATE_SUN = (0,) * 3 + (12,) * 3 + (0,) * 18
SECOND_SOURCE = "[RESERVOIRS]\n S -2\n[PUMPS]\n Q S J HEAD h\n"
# Both pumps together draw 15.6 kW. Two cheap hours are enough only for both.
SHORT_NIGHT = (Band("night", 1, ("00:00-02:00",)), Band("day", 1.5))


def metered(bands=CHEAP_EARLY, meter=None, **tariff):
    return {"meters": (Meter("m", Tariff("t", bands, **tariff), **meter or {}),)}


def early(**terms):
    return (replace(CHEAP_EARLY[0], **terms), CHEAP_EARLY[1])


SEASONS = (
    Band("early", 1, EARLY, months=tuple(range(1, 12))),
    Band("December", 2, EARLY, months=(12,)),
    CHEAP_EARLY[1],
)
WORKING_PEAK = (
    Band("peak", 3, LATE, working_days_only=True),
    Band("early", 1.2, EARLY),
    Band("rest", 1),
)
WINDOW = DemandWindow("early", DemandCharge(200), ("23:00-03:00",))
RATCHET = DemandCharge(200, ratchet_pct=80, past_peak_kw=12)
SUNNY = {"solar_kw": LATE_SUN}


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        (metered(), RUNS_EARLY),
        (metered(early(network_price_per_kwh=0.5)), RUNS_LATE),
        (metered(SEASONS) | {"month": 11}, RUNS_EARLY),
        (metered(SEASONS) | {"month": 12}, RUNS_LATE),
        (metered(WORKING_PEAK), RUNS_EARLY),
        (metered(WORKING_PEAK) | {"holidays": (1,)}, RUNS_LATE),
        (metered(early(weekend_hours=LATE)) | {"first_day": "sunday"}, RUNS_LATE),
        (metered(early(blocks=(Block(100, 2),))), RUNS_LATE),
        (metered(demand_windows=(WINDOW,)), RUNS_LATE),
        (metered(demand_windows=(replace(WINDOW, demand=RATCHET),)), RUNS_EARLY),
        (
            metered(demand=DemandCharge(200), meter={"other_load_kw": (9,) * 3 + (0,) * 21}),
            RUNS_LATE,
        ),
        (metered(meter=SUNNY, export_price_per_kwh=0.3), RUNS_LATE),
        (metered(meter=SUNNY, export_price_per_kwh=1.1), RUNS_EARLY),
        (metered(meter=SUNNY, export_credit_pct=50), RUNS_LATE),
        (
            metered() | {"objectives": ("carbon",), "carbon_kg_per_kwh": (0.5,) * 3 + (0.1,) * 21},
            RUNS_LATE,
        ),
    ],
)
def test_a_timetable_follows_the_charge(study, expected):
    plan = best_plan(LIFT, 150, **study)
    assert plan.feasible and hourly(plan, "P") == expected
    assert (cost_lower_bound(plan.problem) or plan.cost) <= plan.cost


@pytest.mark.parametrize(
    "terms", [{"flags_per_kwh": (1,)}, {"icms_pct": 50}, {"reactive_price_per_kwh": 7}]
)
def test_what_falls_only_on_the_grids_energy_makes_a_generator_pay(terms):
    bands = (Band("generator", 1.5, LATE, generator=True), Band("grid", 1))
    plans = (
        best_plan(LIFT, 150, **metered(bands, {"power_factor": 0.8}, **t)) for t in ({}, terms)
    )
    assert [hourly(plan, "P") for plan in plans] == [RUNS_EARLY, RUNS_LATE]


@pytest.mark.parametrize(("contracted_kw", "together"), [(15.5, True), (14.8, False)])
def test_two_pumps_run_together_only_within_the_tolerance(contracted_kw, together):
    demand = DemandCharge(2000, contracted_kw, overrun_tolerance_pct=5)
    bands = (SHORT_NIGHT[0], Band("day", 2.5))
    plan = best_plan(TWO_PUMPS, 250, **metered(bands, demand=demand))
    assert (np.add(hourly(plan, "P"), hourly(plan, "Q")).max() == 2) == together
    assert cost_lower_bound(plan.problem) <= plan.cost


def test_quarter_hour_prices_reach_the_search_and_the_bill():
    prices = (1, 1, 9, 9) * 24
    study = metered((), hourly_prices_per_kwh=prices, price_step_minutes=15)
    plan = best_plan(LIFT, 200, hours=2, slot_minutes=15, **study)
    trace = exported(plan)
    assert plan.feasible and plan.cost == pytest.approx(trace.kwh)
    assert cost_lower_bound(plan.problem) <= plan.cost


def test_on_hourly_slots_finer_prices_give_the_best_of_all_schedules():
    prices = np.resize([1, 9, 2, 2, 1, 8, 3, 3, 4, 1, 5, 5], 48)
    best = min(
        t.cost(prices.reshape(24, 2).mean(axis=1)) for _, t in every_schedule(LIFT) if t.restores()
    )
    study = metered((), hourly_prices_per_kwh=tuple(prices.tolist()), price_step_minutes=30)
    assert best_plan(LIFT, **study).cost == pytest.approx(best)


def taken_m3(trace, pump):
    return trace.flow[pump] @ trace.hours * 3.6


def test_a_timetable_takes_the_cheaper_source_up_to_its_daily_limit():
    text, prices = LIFT + SECOND_SOURCE, metered((Band("all", 1),))
    assert taken_m3(exported(best_plan(text, 250, sources={"S": Source(0.1)}, **prices)), "Q") == 0
    sources = {"R": Source(0.5), "S": Source(0.1)}
    plan = best_plan(text, 250, sources=sources, **prices)
    trace = exported(plan)
    assert taken_m3(trace, "P") == 0
    assert plan.cost == pytest.approx(trace.kwh + 0.1 * taken_m3(trace, "Q"), rel=1e-4)
    plan = best_plan(text, 200, sources=sources | {"S": Source(0.1, 400)}, slot_minutes=1, **prices)
    assert plan.feasible and 95 < taken_m3(exported(plan), "Q") <= 100.01  # in a quarter of a day
    plan = best_plan(
        text, 200, sources={"S": Source(1, min_m3_per_day=200)}, slot_minutes=1, **prices
    )
    assert plan.feasible and 49.99 <= taken_m3(exported(plan), "Q") < 55


def test_each_day_has_the_limit_and_the_message_names_the_source():
    controls = "[CONTROLS]\n LINK P CLOSED AT TIME 10\n LINK P OPEN AT TIME 47\n"
    text = changed(LIFT, ("D 10 9", "D 10 3"), ("Duration 6:00", "Duration 48:00")) + controls
    outcome = simulate(parse_inp(text), Study(hours=48, sources={"R": Source(2, 500, 100)}))
    above, below = (v for v in outcome.violations if v.element == "R")
    trace = stock(text)
    by_day = np.bincount(trace.times // 86400, trace.flow["P"] * trace.hours * 3.6)
    assert [above.value, below.value] == pytest.approx(by_day[:2], rel=1e-4)
    assert "above its limit of 500" in above.message and not above.is_link


@pytest.mark.parametrize(
    ("study", "words"),
    [
        (metered(SEASONS), "needs its month"),
        ({"sources": {"T": Source(1)}}, 'no reservoir "T"'),
        ({"objectives": ("carbon",)}, "carbon_kg_per_kwh"),
    ],
)
def test_a_study_that_lacks_something_is_refused(study, words):
    with pytest.raises(PumpPlannerError, match=words):
        simulate(parse_inp(LIFT), Study(**study))


def test_there_is_no_lower_bound_where_energy_can_cost_less_than_its_price():
    for study in (metered(meter=SUNNY), metered(early(blocks=(Block(1, 0),)))):
        assert cost_lower_bound(Problem(parse_inp(LIFT), Study(hours=6, **study))) is None


BY_LEVEL = lifts.LIFT + lifts.BY_LEVEL
MIDDAY = (0,) * 8 + (20,) * 9 + (0,) * 7
FLAT = (Band("all", 0.3),)


def share_of_energy(plan, hours):
    trace = lifts.for_days(plan.outcome.network, 8)
    kwh = trace.kw["P"] * trace.hours * (trace.times >= 2 * 86400)
    return kwh @ np.isin(trace.times // 3600 % 24, hours) / kwh.sum()


@pytest.mark.parametrize(
    "study",
    [
        metered(FLAT, {"solar_kw": MIDDAY}, export_price_per_kwh=0.05),
        metered(FLAT)
        | {"objectives": ("carbon",), "carbon_kg_per_kwh": tuple(0.5 - x / 50 for x in MIDDAY)},
        metered(
            FLAT,
            demand_windows=(DemandWindow("night", DemandCharge(30), ("17:00-08:00",)),),
            icms_pct=18,
        ),
    ],
    ids=["sun", "carbon", "window"],
)
def test_rules_move_the_pumping_to_the_day(study):
    plan = lifts.rules_for(BY_LEVEL, 30, **study)
    assert plan.feasible and share_of_energy(plan, range(8, 17)) > 0.95
    assert plan.cost == pytest.approx(sum(line.cost for line in plan.outcome.bill))


def test_rules_take_the_cheaper_source_within_its_limit():
    text = BY_LEVEL + SECOND_SOURCE + "[STATUS]\n Q CLOSED\n"
    plan = lifts.rules_for(text, 100, sources={"R": Source(0.5), "S": Source(0.1, 500)})
    water = {line.band: line.quantity for line in plan.baseline.bill if line.charge == "water"}
    assert water == pytest.approx({"R": 778, "S": 0}, rel=0.05, abs=0.1)
    trace = lifts.for_days(plan.outcome.network, 8)
    by_day = np.bincount(trace.times // 86400, trace.flow["Q"] * trace.hours * 3.6)
    assert plan.feasible and by_day[2:].max() <= 500 and by_day[2:8].mean() > 100


def test_the_yearly_saving_of_rules_has_every_seasons_prices():
    others = (1, 2, 3, 4, 5, 9, 10, 11, 12)
    bands = (
        replace(lifts.NIGHT, months=(6, 7, 8)),
        Band("heating", 0.5, ("22:00-06:00",), months=others),
        *FLAT,
    )
    real = (RealBill("2026-07", kwh=1500),)
    plan = lifts.rules_for(BY_LEVEL, 20, month=7, **metered(bands, {"real_bills": real}))
    plan = Plan.from_json(plan.to_json())
    long_run = plan.long_run
    assert long_run.saving_a_day > 0 > long_run.saving_a_year
    a_year = long_run.plan.energy_kwh * (92 * 0.1 + 273 * 0.5)
    assert long_run.plan.cost_a_year == pytest.approx(a_year, rel=0.03)
    text, tone = verdict(Subject(plan.problem, plan))
    assert "in July" in text and "Used all year, it costs" in text and tone == "warning"
    assert "differs from the real bill of m for 2026-07" in text


def test_the_report_lists_every_input_of_the_tariff():
    prices = DemandCharge(
        11.1, 22.2, 33.3, 4.4, 5.5, 6.6, (Block(77.7, 8.8),), 9.9, 17, (3,), 12.34
    )
    band = Band("b", 0.123, (), 0.234, network_price_per_kwh=0.345, blocks=(Block(456, 0.567),))
    terms = {"flags_per_kwh": (0.678,), "icms_pct": 7.89, "reactive_price_per_kwh": 0.891}
    terms |= {"fixed_per_month": 91.2, "holidays": ("12-25",), "demand_windows": (WINDOW,)}
    terms |= {"hourly_prices_per_kwh": (0.0192,) * 23 + (0.0283,), "metering_minutes": 37}
    meter = {"power_factor": 0.876, "other_load_kw": (3.21,), "supply_kv": 13.8}
    study = Study(
        hours=6,
        sources={"R": Source(0.432, 5432)},
        **metered((band,), meter, demand=prices, **terms),
    )
    inputs = report_html(Subject(Problem(parse_inp(LIFT), study), None)).split(">Inputs<")[1]
    expected = (
        "11.1 22.2 33.3 4.4 5.5 6.6 77.7: 8.8 9.9 >17< 12.34 0.123 0.234 0.345 456: 0.567 0.678"
    )
    expected += " 7.89 0.891 91.2 12-25 23:00-03:00 0.0283 >37< 0.876 3.21 13.8 0.432 5432"
    assert [text for text in expected.split() if text not in inputs] == []


def test_the_bill_command_gives_a_year_of_todays_operation(tmp_path, capsys):
    demand = DemandCharge(30, 10, overrun_tolerance_pct=5)
    real = (RealBill("2026-01", kwh=2700, peak_kw=15),)
    study = Study(**metered(FLAT, {"real_bills": real}, demand=demand))
    (tmp_path / "n.inp").write_text(BY_LEVEL)
    (tmp_path / "s.json").write_text(study.to_json())
    arguments = ["bill", str(tmp_path / "n.inp"), "--study", str(tmp_path / "s.json")]
    assert main([*arguments, "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    trace = lifts.for_days(parse_inp(BY_LEVEL), 30)
    kw, a_day = trace.kw["P"].max(), trace.kwh / 30
    assert found["cost"] == pytest.approx(365 * a_day * 0.3 + 12 * 30 * (3 * kw - 20), rel=0.02)
    assert found["cost"] == yearly_bill(parse_inp(BY_LEVEL), study).cost and not found["warnings"]
    assert main(arguments) == 0 and "take t and contract 16 kW" in capsys.readouterr().out
