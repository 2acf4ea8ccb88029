import math
import threading
from dataclasses import replace
from itertools import chain

import numpy as np
import pytest
from operation.tiny import LIFT, TWO_PUMPS, best_plan, changed, every_schedule, stock

from pump_planner.api import (
    Decision,
    Limits,
    Meter,
    SearchOptions,
    Study,
    example_network_path,
    load_network,
    optimize,
    tariff_presets,
)
from pump_planner.example import example_studies
from pump_planner.network.writer import format_inp
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Problem
from pump_planner.operation.schedule import Candidate
from pump_planner.solvers.auto.storage.cost_to_go import CostToGo, Outcomes


def example(name="1-pumps", on_progress=None, cancelled=None, **search):
    study = replace(example_studies()[name], search=SearchOptions(**search))
    network = load_network(example_network_path())
    return optimize(network, study, on_progress=on_progress, cancelled=cancelled)


# Each study's first objective after 700 evaluations with seed 0.
PINNED = {
    "1-pumps": 720.95,
    "2-speeds": 779.01,
    "3-triggers": 700.96,
    "4-valves": 718.46,
    "5-leakage": 256.21,
}


@pytest.mark.parametrize("name", example_studies())
@pytest.mark.slow
def test_each_example_study_gives_a_feasible_plan_better_than_today(name):
    plan = example(name, max_evaluations=700)
    assert plan.feasible
    assert plan.outcome.objectives[plan.objective] < plan.baseline.objectives[plan.objective]
    trace = stock(format_inp(plan.outcome.network))
    assert trace.pressure["Centre"] == pytest.approx(plan.outcome.run.tank_level[:, 1], abs=1e-6)
    for variable in plan.problem.timed:
        values = [value for _, value in plan.schedule.timelines[variable.id]]
        changes = [abs(a - b) for a, b in zip(values, values[1:])]
        assert min(changes, default=math.inf) > 0.0195 * variable.high
    # Another machine's rounding can act like another seed, and an odd seed ends over 1 % higher.
    plans = chain([plan], (example(name, max_evaluations=700, seed=seed) for seed in (1, 2)))
    assert any(
        p.feasible and p.outcome.objectives[p.objective] == pytest.approx(PINNED[name], rel=0.01)
        for p in plans
    )


@pytest.mark.parametrize(
    "name, evaluations, cost", [("net3-tariff", 700, 134.6), ("richmond-skeleton", 1000, 11_116)]
)
@pytest.mark.slow
def test_costs_on_public_networks_stay_within_one_percent(reference, name, evaluations, cost):
    # Seeds 0 to 2 end within 0.1 % of each other.
    options = SearchOptions(max_evaluations=evaluations, workers=1)
    study = Study(limits=Limits(max_starts=3), check_step_s=0, search=options)
    plan = optimize(load_network(reference / f"networks/benchmarks/{name}.inp"), study)
    assert plan.feasible and plan.cost == pytest.approx(cost, rel=0.01)


@pytest.mark.slow
def test_a_seed_and_a_budget_give_the_same_plan_with_any_number_of_workers():
    alone, together = (example(max_evaluations=300, seed=4, workers=n) for n in (1, 3))
    assert alone.schedule == together.schedule
    assert alone.search.evaluations == together.search.evaluations <= 300


def test_cancelling_keeps_the_best_plan_so_far():
    cancelled, reports = threading.Event(), []

    def watch(progress):
        reports.append(progress)
        if progress.best and progress.best < 900:
            cancelled.set()

    plan = example(on_progress=watch, cancelled=cancelled, max_evaluations=10**6)
    assert plan.search.cancelled and plan.feasible
    assert plan.cost == pytest.approx(reports[-1].best)
    assert 0 < reports[-1].fraction < 0.01


def test_identical_pumps_share_their_starts_as_brute_force_would():
    text = changed(TWO_PUMPS, ("Duration 6", "Duration 5"), ("D 10 9", "D 10 11"))
    plan = best_plan(text, hours=5, limits=Limits(max_starts=1))
    expected = min(
        trace.cost()
        for states, trace in every_schedule(text, ("P", "Q"), 5)
        if trace.restores()
        and all(sum(own[k] > own[k - 1] for k in range(5)) <= 1 for own in states.values())
    )
    assert plan.cost == pytest.approx(expected, rel=1e-6)


def test_on_minute_slots_it_pumps_just_enough_in_the_cheapest_hours():
    plan = best_plan(LIFT, slot_minutes=1)
    # 9 L/s for 360 minutes at about 19.9 L/s is 163 minutes: hours 1 and 3, and 43 of hour 5.
    assert plan.outcome.pumps["P"].hours * 60 == pytest.approx(163, abs=1)
    assert plan.cost == pytest.approx(7.83 * (1 + 2 + 3 * 43 / 60), rel=0.01)


@pytest.mark.slow
def test_the_search_aims_for_the_check_step():
    # A narrow tank and a flat pump curve: an hour's step overshoots the level that pumping reaches.
    text = changed(LIFT, ("T 28 2 0 4 20", "T 33 2 0 8 5"), ("1 5 2 6 3 4", "1 1 1 1 9 9"))
    coarse, fine = (best_plan(text, slot_minutes=1, check_step_s=step) for step in (0, 300))

    def restores_at_300_s(plan):
        return stock(
            format_inp(plan.outcome.network).replace("Timestep 1:00", "Timestep 0:05")
        ).restores()

    assert coarse.feasible and not restores_at_300_s(coarse)
    assert fine.feasible and restores_at_300_s(fine)
    assert fine.cost < 1.25 * coarse.cost


@pytest.mark.parametrize("name", ["1-pumps", "3-triggers", "4-valves"])
def test_a_resumed_run_is_the_whole_run(engine, name):
    study = example_studies()[name]
    # The booster and the works stay on their own controls, whose state has to carry over.
    decisions = tuple(d for d in study.decisions if d.id not in ("Booster", "Production"))
    problem = Problem(load_network(example_network_path()), replace(study, decisions=decisions))
    evaluator = Evaluator(problem)
    evaluator.stretch_tanks(frozenset())
    whole = evaluator.run(problem.today)
    for hour in range(2, 24, 3):
        resumed = evaluator.resume(problem.today, whole, hour * 3600)
        assert resumed.times_s == pytest.approx(whole.times_s, abs=1)
        assert resumed.tank_level == pytest.approx(whole.tank_level, abs=1e-3)
    assert evaluator.run(problem.today).pressure.tolist() == whole.pressure.tolist()


def test_giving_a_candidate_up_changes_no_verdict():
    problem = Problem(load_network(example_network_path()), example_studies()["1-pumps"])
    evaluator = Evaluator(problem)
    full = evaluator.evaluate(problem.today)
    assert full.feasible
    assert evaluator.evaluate(problem.today, bar=full.objective) == full
    assert not evaluator.evaluate(problem.today, bar=full.objective - 1).feasible


def test_a_run_is_given_up_in_the_middle_once_it_has_broken_its_limits_too_far():
    problem = Problem(load_network(example_network_path()), example_studies()["1-pumps"])
    evaluator, all_off = Evaluator(problem), Candidate((((0, 0.0),),) * len(problem.timed))
    whole, cut = (evaluator.run(all_off, 300, tolerable) for tolerable in (math.inf, 0.1))
    assert whole.times_s[-1] == 24 * 3600 and problem.checker.violation(whole) > 0.1
    assert cut.times_s[-1] < 14 * 3600 and problem.checker.violation(cut) == math.inf
    assert evaluator.evaluate(problem.today, tolerable=0) == evaluator.evaluate(problem.today)


@pytest.mark.parametrize("name", ["1-pumps", "2-speeds", "4-valves"])
def test_a_search_sees_exactly_the_run_of_the_exported_file(engine, name):
    problem = Problem(load_network(example_network_path()), example_studies()[name])
    searched = Evaluator(problem).run(problem.today)
    exported = problem.replay(problem.decisions.named(problem.today)).run
    assert searched.times_s.tolist() == exported.times_s.tolist()
    assert searched.tank_level.tolist() == exported.tank_level.tolist()
    assert searched.pump_kw[:-1].tolist() == exported.pump_kw[:-1].tolist()


def test_a_run_is_not_resumed_where_a_check_valve_depends_on_the_past(reference):
    problem = Problem(load_network(reference / "networks/large/d-town.inp"), Study(check_step_s=0))
    evaluator = Evaluator(problem)
    evaluator.stretch_tanks(frozenset())
    whole = evaluator.run(problem.today)
    for hour in range(2, 24, 2):
        resumed = evaluator.resume(problem.today, whole, hour * 3600)
        assert resumed.tank_level[-1] == pytest.approx(whole.tank_level[-1], abs=1e-3)


def test_a_tank_far_larger_than_the_demand_is_refilled_in_the_cheapest_hours():
    text = changed(LIFT, ("T 28 2 0 4 20", "T 28 2 0 4 60"), ("1 5 2 6 3 4", "28 29 29 3 14 18"))
    plan = best_plan(text, slot_minutes=1)
    # 9 L/s for 360 minutes at 20 L/s is 162 minutes, less 0.7 m3 that the end level lets off.
    assert plan.cost == pytest.approx(7.84 * (3 + 14 + 18 * 41.5 / 60), rel=0.01)


def test_it_says_so_when_it_has_tried_every_schedule():
    hourly, by_minute = best_plan(LIFT), best_plan(LIFT, slot_minutes=1)
    proof = "Every schedule on slots of 60 minutes was tried, and none is better."
    assert proof in hourly.notices
    assert not any("Every schedule" in notice for notice in by_minute.notices)


def test_the_estimate_of_the_remaining_cost_by_hand():
    # Over three slots, resting takes 0.1 of the storage and pumping adds 0.1, at 1, 5 and then 2.
    # The day must end at 0.5 or more, and the pump may start once.
    to_go = CostToGo(np.array([[0, 1], [0, 0]]), allowed=1)
    choice, before = np.repeat([0, 1], 81), np.tile(np.linspace(0.1, 0.9, 81), 2)
    after = before + 0.2 * choice - 0.1
    for slot, price in enumerate((1, 5, 2)):
        kept = (after > 0.499) | (slot < 2)
        to_go.learn(slot, Outcomes(choice, before, after, price * choice * 1.0, kept))
    to_go.fit()
    resting = to_go.after(np.zeros((3, 1), dtype=int), np.array([0.75, 0.52, 0.35]))
    assert resting[0] == 0 and 0 < resting[1] <= 2 and resting[1] < resting[2] <= 7


@pytest.mark.slow
def test_triggers_come_near_the_cost_of_the_best_timetable():
    timetable = example("1-pumps", max_evaluations=700)
    triggers = example("3-triggers", max_evaluations=700)
    assert triggers.feasible and triggers.cost < 1.02 * timetable.cost


@pytest.mark.slow
def test_with_a_demand_charge_it_leaves_the_heavy_pump_alone(reference):
    network = load_network(reference / "networks/benchmarks/net3-tariff.inp")
    study = Study(
        decisions=(Decision("speed", "10"), Decision("speed", "335")),
        meters=(Meter("all", tariff_presets()["blue"]),),
        check_step_s=0,
        search=SearchOptions(max_evaluations=3000),
    )
    plan = optimize(network, study)
    assert plan.feasible and plan.outcome.pumps["335"].hours == 0


def test_triggers_on_a_pipe_go_together_with_a_pumps_timetable():
    text = LIFT + "[RESERVOIRS]\n Spring 31\n[PIPES]\n inlet Spring T 3000 200 130\n"
    decisions = (Decision("pump", "P"), Decision("triggers", "T", links=("inlet",)))
    plan = best_plan(text, decisions=decisions)
    trace = stock(format_inp(plan.outcome.network))
    assert plan.feasible and trace.restores()
    # The spring gives about 7 of the 9 L/s, so the pump's cheapest hour makes up the rest.
    assert trace.cost() == pytest.approx(7.83, rel=0.01)
