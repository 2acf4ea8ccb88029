"""A feasible plan gets water to customers, and nothing that EPANET says is dropped."""

from dataclasses import replace

import numpy as np
import pytest
from hydraulics.cases import case, plan_of, study_of
from operation.tiny import LIFT, stock

from pump_planner.api import Limits, Schedule, Study, simulate
from pump_planner.hydraulics.engine import load_engine
from pump_planner.hydraulics.simulation import Simulation
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.notices import setup_notices
from pump_planner.operation.problem import Problem
from pump_planner.reports.subject import Subject
from pump_planner.reports.summary import plan_summary
from pump_planner.reports.verdict import verdict

ALWAYS = ((0, 1.0),)


def broken(outcome, limit):
    return next((v for v in outcome.violations if v.limit == limit), None)


def notices(network, study=None):
    problem = Problem(network, study or Study())
    return " ".join(setup_notices(problem, problem.baseline))


def test_water_that_is_not_delivered_is_a_broken_limit(engine):
    """At 10 m of the 20 m required, customers get the square root of a half."""
    schedule = Schedule({"PU": ALWAYS, "V": ((0, 10.0),)})
    outcome = simulate(case("pressure-driven-valve"), study_of("pressure-driven-valve"), schedule)
    assert outcome.demand_m3 == pytest.approx(1728)
    assert outcome.delivered_m3 == pytest.approx(1728 * 0.5**0.5, rel=1e-3)
    short = broken(outcome, "undelivered")
    assert (short.element, short.start_s, short.hours) == ("J2", 0, 24)
    assert short.value == pytest.approx(outcome.demand_m3 - outcome.delivered_m3)


@pytest.mark.parametrize("name", ["pressure-driven-valve", "pressure-driven-bypass"])
def test_a_search_saves_nothing_by_starving_customers(name, engine):
    plan = plan_of(name)
    assert plan.feasible and plan.outcome.delivered_m3 == pytest.approx(1728, rel=1e-3)
    assert "Customers get 1,728.0 m³ of the 1,728.0 m³" in " ".join(plan_summary(plan))


def test_a_shortfall_can_be_held_to_no_worse_than_today():
    network = case("pressure-driven-valve")
    network.valves["V"].setting = 15
    study = study_of("pressure-driven-valve", limits=Limits(no_worse_than_today=True))
    assert not broken(simulate(network, study), "undelivered")
    worse = Schedule({"PU": ALWAYS, "V": ((0, 14.0),)})
    assert broken(simulate(network, study, worse), "undelivered")


def test_each_day_of_a_long_run_has_its_own_shortfall_and_unavailable_hours(engine):
    network = case("pressure-driven-valve")
    network.valves["V"].setting = 5  # half of the demand
    network.sections["CONTROLS"] = []
    network.tanks["T"].diameter = 100
    checker = Problem(network, Study(limits=Limits(unavailable=("18:00-21:00",)))).checker
    with Simulation(network, engine, checker.readings()) as simulation:
        days = list(simulation.run_days([1] * 24 + [1.5] * 24, step_s=1800, max_steps_a_day=999))
    found = [{v.limit: v for v in checker.violations(day)} for day in days]
    assert [set(day) for day in found] == [{"undelivered", "unavailable"}] * 2
    assert [day["undelivered"].value for day in found] == pytest.approx([864, 1296], rel=1e-3)
    assert [day["unavailable"].value for day in found] == [180, 180]


def test_a_production_that_is_not_reached_is_a_broken_limit(engine):
    network, study = case("production-not-reached"), study_of("production-not-reached")
    network.sections["CONTROLS"] = []
    network.tanks["T"].diameter = 60
    outcome = simulate(network, study, Schedule({"V": ((0, 22.0), (7200, 120.0))}))
    missed = broken(outcome, "flow_not_reached")
    flow = stock(format_inp(outcome.network)).flow["V"][2:-1]
    assert (missed.start_s, missed.hours) == (7200, 22)
    assert missed.value == pytest.approx(120 - flow.min(), rel=1e-3)
    assert [(w.start_s, w.links) for w in outcome.warnings] == [(7200, ("V",))]


def test_a_pressure_that_a_valve_cannot_give_is_a_broken_limit_in_the_search_too(engine):
    study = study_of("pressure-driven-valve")
    study = replace(study, decisions=(replace(study.decisions[1], max=60),))
    problem = Problem(case("pressure-driven-valve"), study)
    evaluator = Evaluator(problem)
    scores = []
    for setting, is_missed in ((35.0, False), (60.0, True)):  # the tank is some 43 m above it
        schedule = Schedule({"V": ((0, setting),)})
        assert bool(broken(problem.replay(schedule), "pressure_not_reached")) == is_missed
        scores.append(evaluator.evaluate(problem.candidate(schedule)).violation)
    evaluator.close()
    assert scores[1] > scores[0] + 1


def test_a_pump_beyond_its_curve_is_a_broken_limit_that_today_can_ease(engine):
    network = case("pump-beyond-curve")
    today = simulate(network, Study(check_step_s=0))
    flow = stock(format_inp(network)).flow["PU"][:-1]
    assert broken(today, "beyond_curve").value == pytest.approx(100 * flow.max() / 30, rel=1e-3)
    eased = Study(limits=Limits(no_worse_than_today=True))
    assert not broken(simulate(network, eased), "beyond_curve")
    assert "pumps cannot give the head or the flow asked of them (PU)" in notices(network, eased)


@pytest.mark.parametrize(
    ("step_s", "flows", "is_broken"),
    [
        (60, (0, 45, 20, 20), False),  # just started, and a minute later on its curve
        (3600, (0, 45, 20, 20), True),  # for an hour
        (60, (0, 45, 45, 20), True),  # it stays there
        (60, (20, 45, 20, 20), True),  # it was running already
    ],
)
def test_only_a_short_unsettled_first_step_may_lie_beyond_the_curve(step_s, flows, is_broken):
    """The curve ends at 40 L/s."""
    problem = Problem(parse_inp(LIFT), Study(hours=3, check_step_s=0))
    run, flow = problem.baseline.run, np.array(flows, dtype=float)[:, None]
    steps = {"times_s": step_s * np.arange(4), "durations_s": step_s * np.array([1, 1, 1, 0])}
    run = replace(run, **steps, pump_flow=flow, pump_speed=1.0 * (flow > 0))
    limits = [violation.limit for violation in problem.checker.violations(run)]
    assert ("beyond_curve" in limits) == is_broken


def test_the_water_balance_finds_what_an_engine_loses():
    network = case("full-tank-loses-water")
    checker = Problem(network, Study(limits=Limits(no_worse_than_today=True))).checker
    with Simulation(network, load_engine(), as_written=True) as simulation:
        found = {v.limit: v.value for v in checker.violations(simulation.run(86400))}
    assert found["water_balance"] == pytest.approx(1809, abs=1)
    assert not broken(simulate(network), "water_balance")


def test_water_lost_by_epanet_22_between_a_reservoir_and_a_tank_is_told(engine):
    """It looks only at the first end of a link for a full tank."""
    network = parse_inp(LIFT + "[RESERVOIRS]\n hill 40\n[PIPES]\n fill hill T 900 300 130\n")
    network.pumps["P"].status = "CLOSED"
    today = simulate(network, Study(hours=6))
    if engine.version < (2, 3):
        assert broken(today, "water_balance").element == "T"
    else:
        assert "disagree by" in today.cross_check.warning


def test_spills_warnings_and_leaks_that_draw_in_are_told(engine):
    assert simulate(case("overflow")).spilled_m3 == {"T1": pytest.approx(1313, abs=1)}
    assert "1,313 m³ spill from these tanks: T1" in notices(case("overflow"))
    assert "links keep opening and shutting" in notices(case("unstable"))
    network = case("leak-draws-in")
    network.junctions["RIDGE"].emitter = 1
    trace = stock(format_inp(network))
    drawn = 3.6 * trace.hours @ (trace.flow["P1"] - trace.flow["P0"]).clip(min=0)
    assert f"leaks draw water in: {drawn:.1f} m³ at RIDGE" in notices(network)


def test_fitted_leaks_only_lose_water_and_keep_their_share(engine):
    today = simulate(case("leak-draws-in"), study_of("leak-draws-in"))
    assert today.run.outflow[:, : today.run.layout.junction_count].min() > -1e-6
    lost = today.objectives["leakage"]
    assert lost / (lost + today.demand_m3) == pytest.approx(0.3, abs=0.003)


def test_a_material_difference_in_epanet_22_is_in_the_verdict():
    plan = plan_of("emitters-kpa")
    text, tone = verdict(Subject(plan.problem, plan))
    assert plan.outcome.cross_check.status == "differs" and tone == "warning"
    for shown in (text, " ".join(plan_summary(plan))):
        assert "EPANET 2.2 gives other results" in shown and "level of tank T differs" in shown
    agreed = plan_of("power-pump-si")
    assert agreed.outcome.cross_check.status == "same"
    assert "EPANET 2.2" not in verdict(Subject(agreed.problem, agreed))[0]


def test_where_the_engines_read_a_model_differently_the_user_is_told(engine):
    used = "m" if engine.version < (2, 3) else "psi"
    assert f"These results are in {used}." in notices(case("psi-with-lps"))
    assert "emitters and pressures in kPa" in notices(case("emitters-kpa"))
    assert ("34 % too strong" in notices(case("power-pump-si"))) == (engine.version >= (2, 3))
    assert notices(parse_inp(LIFT), Study(hours=6)) == ""


def test_a_model_longer_than_the_horizon_gets_a_note():
    told = notices(case("week-long-model"))
    assert "runs for 168 h, and only 24 h" in told
    assert f"{np.round(100 * (1.3 / 0.5 - 1)):.0f} % higher" in told
