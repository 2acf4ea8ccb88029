"""Tariffs and objectives on whole networks."""

import re

import numpy as np
import pytest
import wntr
from epanet import toolkit as en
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

from pump_planner.api import (
    Band,
    DemandCharge,
    Limits,
    Meter,
    PumpData,
    PumpPlannerError,
    Study,
    Tariff,
    ThreePointPump,
    example_network_path,
    load_network,
    simulate,
)
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.objectives import todini_index

FIRST_HOUR_CHEAP = (Band("cheap", 1, ("00:00-01:00",)), Band("dear", 2))


def running(plan):
    return np.add(hourly(plan, "P"), hourly(plan, "Q")).tolist()


def test_energy_and_cost_are_those_of_epanets_own_report(tmp_path, engine):
    source, report = tmp_path / "in.inp", tmp_path / "in.rpt"
    network = load_network(example_network_path())
    network.sections["REPORT"] = [" Energy Yes"]
    source.write_text(format_inp(network))
    project = en.createproject()
    en.runproject(project, str(source), str(report), "", None)
    en.deleteproject(project)
    outcome = simulate(network)
    total = re.search(r"Total Cost:\s+([\d.]+)", report.read_text())[1]
    assert outcome.cost == pytest.approx(float(total), rel=1e-4)
    for pump in ("Main1", "Main2", "Booster"):
        use_pct, _, _, mean_kw, _, cost = re.search(
            rf"^\s+{pump}\s+(.*)", report.read_text(), re.M
        )[1].split()
        summary = outcome.pumps[pump]
        assert summary.energy_kwh == pytest.approx(float(use_pct) * 0.24 * float(mean_kw), rel=1e-3)
        assert summary.energy_cost == pytest.approx(float(cost), rel=1e-3)
    assert sum(line.cost for line in outcome.bill) == pytest.approx(outcome.cost)


@pytest.mark.parametrize(
    ("demand", "expected_peak"),
    [
        (None, 2),
        (DemandCharge(300), 1),
        (DemandCharge(300, 16, 900), 2),
        (DemandCharge(1, 8, 300), 1),
    ],
)
def test_a_demand_charge_stops_two_pumps_overlapping(demand, expected_peak):
    meter = Meter("station", Tariff(bands=FIRST_HOUR_CHEAP, demand=demand))
    text = changed(TWO_PUMPS, ("Duration 6", "Duration 4"))
    plan = best_plan(text, meters=(meter,), hours=4)

    def bill(trace):
        peak_kw = sum(trace.kw.values())[:-1].max()
        paid = 0
        if demand:
            paid = (demand.contracted_kw or peak_kw) * demand.price_per_kw_month
            paid += max(peak_kw - (demand.contracted_kw or peak_kw), 0) * (
                demand.excess_price_per_kw_month or 0
            )
        return trace.cost((1, 2, 2, 2)) + paid * 4 / 720

    expected = min(bill(t) for _, t in every_schedule(text, ("P", "Q"), 4) if t.restores())
    assert max(running(plan)) == expected_peak
    assert plan.cost == pytest.approx(expected, rel=1e-5)


def test_a_demand_charge_on_one_band_keeps_the_pump_out_of_it():
    bands = (Band("peak", 1, ("00:00-03:00",), demand=DemandCharge(2000)), Band("rest", 2))
    assert hourly(best_plan(LIFT, meters=(Meter("m", Tariff(bands=bands)),)), "P") == [
        0,
        0,
        0,
        1,
        1,
        1,
    ]


@pytest.mark.parametrize(
    ("meter", "study", "expected"),
    [
        ({}, {}, "P"),
        ({"power_factor": 0.7}, {}, "Q"),
        ({"tariff": Tariff(bands=(Band("all", 1),), tax_rates_pct=(20, 5))}, {}, "Q"),
        (
            {"tariff": Tariff(bands=(Band("all", 1, wet_price_per_kwh=1.5),))},
            {"season": "wet"},
            "Q",
        ),
        ({}, {"pumps": {"P": PumpData(motor_efficiency_pct=85, drive_efficiency_pct=95)}}, "Q"),
    ],
)
def test_each_charge_moves_the_pumping_to_the_other_meter(meter, study, expected):
    meters = (
        Meter(**{"name": "a", "tariff": Tariff(bands=(Band("all", 1),)), "pumps": ("P",), **meter}),
        Meter("b", Tariff(bands=(Band("all", 1.2),))),
    )
    plan = best_plan(TWO_PUMPS, meters=meters, **study)
    assert [pump for pump in "PQ" if any(hourly(plan, pump))] == [expected]


def test_a_peak_on_working_days_only_is_pumped_through_on_sunday():
    bands = (Band("peak", 9, ("00:00-03:00",), working_days_only=True), Band("rest", 1))
    meters = (Meter("m", Tariff(bands=bands)),)
    assert hourly(best_plan(LIFT, meters=meters, first_day="friday"), "P") == [0, 0, 0, 1, 1, 1]
    # At one price all day, three early hours meet a fuller tank, and so draw less power.
    assert hourly(best_plan(LIFT, meters=meters, first_day="sunday"), "P") == [1, 1, 1, 0, 0, 0]


def test_hourly_prices_replace_the_files():
    tariff = Tariff(hourly_prices_per_kwh=(5, 1, 6, 2, 4, 3) * 4)
    assert hourly(best_plan(LIFT, meters=(Meter("m", tariff),)), "P") == [0, 1, 0, 1, 0, 1]


@pytest.mark.parametrize("how", ["the file's clock", "the study's clock"])
def test_a_start_after_midnight_keeps_the_peak_at_18_by_the_clock(how):
    bands = (Band("peak", 9, ("18:00-21:00",)), Band("rest", 1))
    text, study = LIFT, {"start_clock": "16:00"}
    if how == "the file's clock":
        text, study = LIFT + "[TIMES]\n Start ClockTime 4 PM\n", {}
    plan = best_plan(text, meters=(Meter("m", Tariff(bands=bands)),), **study)
    assert hourly(plan, "P") == [1, 1, 0, 0, 0, 1]


def test_a_later_start_keeps_patterns_and_timed_controls_on_the_clock():
    text = LIFT + "[CONTROLS]\n LINK P CLOSED AT TIME 1\n LINK P OPEN AT TIME 4\n"
    outcome = simulate(parse_inp(text), Study(hours=4, start_clock="02:00"))
    trace = stock(format_inp(outcome.network))
    assert (trace.flow["P"] > 0).tolist() == [False, False, True, True, True]
    assert outcome.cost == pytest.approx(trace.cost((2, 6, 3, 4)))


def test_the_files_demand_charge_is_billed_on_the_highest_power():
    trace = stock(LIFT)
    outcome = simulate(parse_inp(LIFT + "[ENERGY]\n Demand Charge 10\n"), Study(hours=6))
    assert outcome.cost == pytest.approx(trace.cost() + 10 * trace.kw["P"][:-1].max())


def test_a_file_without_prices_is_optimised_for_energy_and_says_so():
    plan = best_plan(changed(LIFT, ("Global Price 1", "Global Price 0")))
    assert plan.objective == "energy"
    assert plan.outcome.energy_kwh == pytest.approx(
        min(t.kwh for _, t in every_schedule(LIFT) if t.restores())
    )
    assert "no energy prices" in plan.notices[0]


@pytest.mark.parametrize(
    ("objective", "measure"),
    [
        ("energy", lambda s, t: t.kwh),
        ("volume", lambda s, t: t.flow["P"] @ t.hours * 3.6),
        ("running_hours", lambda s, t: sum(s["P"])),
        ("starts", lambda s, t: sum(a > b for a, b in zip(s["P"], np.roll(s["P"], 1)))),
    ],
)
def test_each_objective_reaches_its_brute_force_optimum(objective, measure):
    plan = best_plan(LIFT, objectives=(objective,))
    expected = min(measure(s, t) for s, t in every_schedule(LIFT) if t.restores())
    assert plan.outcome.objectives[objective] == pytest.approx(expected, rel=1e-5)


def test_resilience_is_maximised():
    text = changed(LIFT, ("town T D 100 300", "town T D 1000 150"))

    def todini(trace):
        draining = (9 - trace.flow["main"]).clip(min=0)
        put_in = trace.flow["P"] * trace.head["J"] + draining * trace.head["T"]
        return (9 * (trace.head["D"] - 20) / (put_in - 9 * 20)) @ trace.hours / 6

    plan = best_plan(text, objectives=("resilience",), limits=Limits(min_pressure=10))
    expected = max(todini(t) for _, t in every_schedule(text) if t.restores())
    assert plan.outcome.objectives["resilience"] == pytest.approx(expected, rel=1e-4)


def test_todinis_index_is_wntrs_while_no_tank_drains(tmp_path):
    # WNTR leaves out the power that tanks put in.
    text = changed(LIFT, ("town T D 100 300", "town J D 1000 150"), ("R 0", "R 2"))
    (tmp_path / "in.inp").write_text(changed(text, ("Global Pattern price", "")))
    model = wntr.network.WaterNetworkModel(str(tmp_path / "in.inp"))
    results = wntr.sim.EpanetSimulator(model).run_sim(str(tmp_path / "run"))
    nodes = (results.node[name] for name in ("head", "pressure", "demand"))
    expected = wntr.metrics.todini_index(*nodes, results.link["flowrate"], model, 10)
    outcome = simulate(parse_inp(text), Study(hours=6, limits=Limits(min_pressure=10)))
    layout = outcome.run.layout
    ends = (layout.node_columns(["R"]), layout.node_columns(["J"]))
    assert todini_index(outcome.run, np.full(2, 10), ends) == pytest.approx(
        expected.values, rel=1e-4
    )
    assert outcome.objectives["resilience"] == pytest.approx(expected.values[:-1].mean(), rel=1e-4)


@pytest.mark.parametrize("options", ["", " Pressure kPa\n", " Emitter Exponent 1.1\n"])
def test_fitted_emitters_lose_the_stated_share_of_supply(options):
    text = changed(LIFT, ("town T D 100", "town T D 300")) + options
    outcome = simulate(parse_inp(text), Study(hours=6, leakage_pct=10))
    trace = stock(format_inp(outcome.network))
    supplied = (trace.flow["P"] - trace.flow["main"] + trace.flow["town"]) @ trace.hours * 3.6
    assert supplied - 9 * 6 * 3.6 == pytest.approx(0.1 * supplied, rel=1e-3)
    assert outcome.objectives["leakage"] == pytest.approx(0.1 * supplied, rel=1e-3)
    emitters = [outcome.network.junctions[name].emitter for name in "JD"]
    assert emitters[1] == pytest.approx(3 * emitters[0])


def test_the_three_point_pump_gives_almeidas_figures():
    pump = ThreePointPump(14, 0.283, 11, 87, 0.333, 10)
    assert pump.coefficients() == pytest.approx((14, -2.613, -28.226), abs=1e-3)
    assert pump.head(0.368, 497.118 / 500) == pytest.approx(9.06, abs=0.005)
    assert pump.efficiency_pct(0.368, 497.118 / 500) == pytest.approx(78.7, abs=0.06)


def test_a_three_point_pump_runs_on_its_parabola_in_the_exported_file():
    pump = ThreePointPump(45, 18, 36, 80, 28, 24)
    trace = exported(best_plan(LIFT, 100, pumps={"P": PumpData(three_points=pump)}))
    flow = trace.flow["P"][0]
    assert flow > 20
    assert trace.head["J"][0] == pytest.approx(pump.head(flow), abs=0.01)
    assert 100 * trace.efficiency["P"][0] == pytest.approx(pump.efficiency_pct(flow), abs=0.1)


def test_the_planner_is_told_when_todays_operation_misleads():
    emptier = LIFT + "[STATUS]\n P CLOSED\n"
    notices = " ".join(best_plan(emptier, limits=Limits(min_pressure=19.7)).notices)
    assert "emptier tanks (T: 194 m³ less)" in notices  # 9 L/s for six hours
    assert "breaks the limits" in notices


def test_a_feasible_operation_is_kept_when_nothing_beats_it():
    # Today's pump stops at the very second that restores the tank, which no minute can match.
    text = changed(LIFT, ("1 5 2 6 3 4", "1 1 1 9 9 9"))
    text += "[CONTROLS]\n LINK P CLOSED AT TIME 2:43:40\n"
    plan = best_plan(text, 1, slot_minutes=None)
    assert plan.schedule is None
    assert plan.feasible
    assert plan.cost == plan.baseline.cost


def test_leakage_is_not_fitted_to_an_operation_that_runs_dry():
    dry = changed(LIFT, ("T 28 2 0 4 20", "T 28 0.1 0 4 20")) + "[STATUS]\n P CLOSED\n"
    with pytest.raises(PumpPlannerError, match="cannot supply the network with 10 % lost"):
        simulate(parse_inp(dry), Study(hours=6, leakage_pct=10))
