import threading
from dataclasses import replace

import pytest
from operation.tiny import LIFT, TWO_PUMPS, best_plan, changed, every_schedule, stock

from pump_planner.api import Limits, SearchOptions, example_network_path, load_network, optimize
from pump_planner.example import example_studies
from pump_planner.network.writer import format_inp
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Problem


def example(name="1-pumps", on_progress=None, cancelled=None, **search):
    study = replace(example_studies()[name], search=SearchOptions(**search))
    network = load_network(example_network_path())
    return optimize(network, study, on_progress=on_progress, cancelled=cancelled)


@pytest.mark.parametrize("name", example_studies())
def test_each_example_study_gives_a_feasible_plan_better_than_today(name):
    plan = example(name, max_evaluations=700)
    assert plan.feasible
    assert plan.outcome.objectives[plan.objective] < plan.baseline.objectives[plan.objective]
    trace = stock(format_inp(plan.outcome.network))
    assert trace.pressure["Centre"] == pytest.approx(plan.outcome.run.tank_level[:, 1], abs=1e-6)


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
