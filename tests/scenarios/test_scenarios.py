import math
from dataclasses import replace

import numpy as np
import pytest
from operation.tiny import LIFT, TWO_PUMPS, changed, every_schedule, exported
from scenarios.town import STUDY, run

from pump_planner.api import Band, Decision, DemandCharge, Meter, Tariff, read_plan
from pump_planner.hydraulics.engine import load_engine
from pump_planner.network.reader import parse_inp
from pump_planner.scenarios.batch import Scenario, Sweep
from pump_planner.scenarios.report import folder_name
from pump_planner.scenarios.varying import varied
from pump_planner.scenarios.wording import verdicts
from pump_planner.sizing.costs import CostCurve, Economics, PipeSize

PEAK = ("03:00-05:00",)
GREEN = Tariff("green", (Band("peak", 6, PEAK), Band("off", 1, (), 0.5)), demand=DemandCharge(300))
BLUE = Tariff(
    "blue",
    (Band("peak", 2, PEAK, demand=DemandCharge(900)), Band("off", 1.2, demand=DemandCharge(200))),
)


def least(text, cost=lambda trace: trace.cost()):
    return min(cost(trace) for _, trace in every_schedule(text) if trace.restores())


def plan_of(folder, case):
    return read_plan(folder / folder_name(case.job) / "plan.json")


def test_each_scenario_costs_the_least_of_a_file_edited_by_hand(tmp_path):
    cases = run(
        tmp_path,
        Scenario("grown", demand_growth_pct=40),
        Scenario("narrow", pipe_diameters_mm={"main": 100}),
        Scenario("small tank", tank_volumes_m3={"T": math.pi * 5**2 * 4}),
    ).cases
    edits = [(" D 10 9", " D 10 12.6"), ("J T 100 300", "J T 100 100"), ("0 4 20", "0 4 10")]
    expected = [least(changed(LIFT, edit)) for edit in edits]
    assert [case.figures.cost for case in cases] == pytest.approx(expected, rel=1e-4)
    assert len(set(expected)) == 3


def test_a_pump_out_of_service_never_runs_whatever_its_controls_say(tmp_path):
    text = TWO_PUMPS + "[CONTROLS]\n LINK Q OPEN AT TIME 1\n"
    one, both = run(
        tmp_path,
        Scenario("Q out", out_of_service=("Q",)),
        Scenario("both out", out_of_service=("P", "Q")),
        text=text,
    ).cases
    assert one.figures.cost == pytest.approx(least(LIFT), rel=1e-4)
    assert not exported(plan_of(tmp_path, one)).flow["Q"].any()
    assert (both.state, both.figures.energy_kwh) == ("infeasible", 0)


def test_an_interlocked_bypass_stays_open_and_triggers_go_with_their_pump():
    text = f"""{TWO_PUMPS}[PIPES]\n bypass R J 10 100 130 0 CLOSED\n[CONTROLS]
     LINK P OPEN IF NODE T BELOW 1\n LINK P CLOSED IF NODE T ABOVE 3
     LINK bypass CLOSED IF NODE T BELOW 1\n LINK bypass OPEN IF NODE T ABOVE 3"""
    study = replace(STUDY, decisions=(Decision("triggers", "T"), Decision("pump", "Q")))
    today = parse_inp(text)
    network, study = varied(today, study, Scenario("x", out_of_service=("P",)), load_engine())
    assert (network.pipes["bypass"].status, network.pumps["P"].status) == ("OPEN", "CLOSED")
    assert not any(line.strip() for line in network.sections["CONTROLS"])
    assert study.decisions == (Decision("pump", "Q"),)
    assert today == parse_inp(text)


def test_growth_leaves_wells_and_leaks_as_they_are():
    today, engine = parse_inp(changed(LIFT, (" J 0 0", " J 0 -1"))), load_engine()
    study = replace(STUDY, leakage_pct=10)
    same, grown = (varied(today, study, Scenario("x", pct), engine)[0] for pct in (0, 100))
    assert [j.demands[0].base for j in grown.junctions.values()] == [-1, 18]
    assert grown.junctions["D"].emitter == same.junctions["D"].emitter > 0


def test_the_cheapest_tariff_and_contract_are_those_of_enumeration(tmp_path):
    def bill(trace, peak_price, off_price, per_kw):
        """With each charge's contract chosen among whole kW, and no excess."""
        kw = trace.kw["P"][:6]
        energy = trace.cost([off_price] * 3 + [peak_price] * 2 + [off_price])
        return energy + sum(price * np.ceil(kw[h].max()) for price, h in per_kw) * 6 / 720

    green = least(LIFT, lambda t: bill(t, 6, 1, [(300, slice(6))]))
    wet = least(LIFT, lambda t: bill(t, 6, 0.5, [(300, slice(6))]))
    blue = least(LIFT, lambda t: bill(t, 2, 1.2, [(900, [3, 4]), (200, [0, 1, 2, 5])]))
    small = Tariff("small", (Band("all", 0.01),), only_below_kw=5)
    comparison = run(
        tmp_path,
        Scenario("best", best_contract=True, sweep=Sweep(tariff=("green", "blue", "small"))),
        Scenario("wet", tariff="green", best_contract=True, season="wet"),
        Scenario("too much", tariff="green", contracted_kw=20),
        tariffs=(GREEN, BLUE, small),
    )
    cases = {case.name: case for case in comparison.cases}
    costs = [cases[name].figures.cost for name in ("best, green", "best, blue", "wet", "too much")]
    assert costs == pytest.approx([green, blue, wet, green + 12 * 300 * 6 / 720], rel=1e-4)
    contracts = cases["best, blue"].figures.contracts
    assert [(contract.band, contract.kw) for contract in contracts] == [("peak", 0), ("off", 8)]
    assert plan_of(tmp_path, cases["best, blue"]).cost == pytest.approx(blue, rel=1e-4)

    # The wet season is another question, and the cheapest of all may not be taken.
    assert cases["best, small"].state == "not_eligible"
    assert cases["best, small"].figures.cost < wet < blue < green
    (contest,) = comparison.contests
    assert [case.name for _, case in contest.ranking] == ["best, blue", "best, green", "too much"]
    warning, verdict, _ = verdicts(comparison)
    assert '"best, blue"' in verdict and "1 of 4" in verdict
    assert "luck may decide" in warning


def test_a_tariff_goes_to_the_named_meter_only(tmp_path):
    meters = (Meter("a", GREEN, ("P",)), Meter("b", GREEN, ("Q",)))
    named, unnamed = run(
        tmp_path,
        Scenario("b", tariff="blue", meter="b", contracted_kw=9, peak_contracted_kw=1),
        Scenario("which?", contracted_kw=9),
        text=TWO_PUMPS,
        study=replace(STUDY, meters=meters),
        tariffs=(BLUE,),
        max_evaluations=10,
    ).cases
    assert plan_of(tmp_path, named).study.meters[0] == meters[0]
    contracts = [(c.meter, c.band, c.kw) for c in named.figures.contracts]
    assert contracts == [("b", "peak", 1), ("b", "off", 9)]
    assert "several meters" in unnamed.answer.error


def test_a_sweep_of_sizes_is_ranked_by_life_cycle_cost(tmp_path):
    economics = Economics(
        (PipeSize(150, 10), PipeSize(400, 5000)),
        tank_cost=CostCurve((0, 2)),
        interest_pct=0,
        energy_inflation_pct=0,
        years=2,
    )
    text = changed(LIFT, ("J T 100 300", "J T 100 100"))
    sweep = Sweep(pipe_diameters_mm={"main": (100, 150, 400)})
    scenario = Scenario("main", tank_volumes_m3={"T": 400 * math.pi + 50}, sweep=sweep)
    comparison = run(tmp_path, scenario, text=text, economics=economics, max_evaluations=400)
    figures = [case.figures for case in comparison.cases]
    assert [f.capital_cost for f in figures] == pytest.approx([100, 1100, 500_100])
    for f in figures:
        assert f.life_cycle_cost == pytest.approx(f.capital_cost + 2 * 365 * 4 * f.cost)
    (contest,) = comparison.contests
    assert contest.subject == "size"
    assert verdicts(comparison)[0].startswith("Cheapest sizes")
    assert [cost for cost, _ in contest.ranking] == sorted(f.life_cycle_cost for f in figures)
