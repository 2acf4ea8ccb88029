import threading
from dataclasses import replace

import numpy as np
import pytest
from operation.tiny import LIFT, exported, hourly
from solvers.small import UNEQUAL, feasible_schedules, search, starts

from pump_planner.api import (
    Decision,
    Limits,
    SearchOptions,
    Study,
    example_network_path,
    load_network,
    optimize,
    read_study,
)
from pump_planner.errors import StudyError
from pump_planner.network.reader import parse_inp
from pump_planner.solvers.encodings import Encoding
from pump_planner.solvers.registry import methods

ON_VECTORS = ["pso-binary", "pso", "pso-refined", "ga", "dds", "de", "sce-ua"]
PUBLISHED = [*ON_VECTORS, "minlp", "nsga2"]
SPEED = {"decisions": (Decision("speed", "P", 0.85, 1.0),)}


def objectives_for(method):
    return ("cost", "running_hours") if method == "nsga2" else ("cost",)


def cheapest(max_starts=5):
    return min(
        run.cost()
        for states, run in feasible_schedules(5)
        if max(map(starts, states.values())) <= max_starts
    )


@pytest.mark.parametrize("encoding", ["slots", "times"])
@pytest.mark.parametrize("method", ON_VECTORS)
def test_finds_the_optimum_of_1024_schedules(method, encoding):
    study = {"hours": 5, "limits": Limits(max_starts=1)}
    settings = {"complexes": 4, "points": 21} if method == "sce-ua" else {}
    options = {"encoding": encoding, "settings": settings, "enough": cheapest(1)}
    plan = search(method, evaluations=3000, study=study, seed=1, **options)
    assert cheapest(1) > cheapest()  # so the limit binds
    assert plan.feasible
    assert exported(plan).cost() == pytest.approx(cheapest(1), rel=1e-6)


@pytest.mark.parametrize("max_starts", [1, 5])
@pytest.mark.parametrize("sqp", [0, 1])
@pytest.mark.slow
def test_branch_and_bound_ends_at_the_optimum(sqp, max_starts):
    study = {"hours": 5, "limits": Limits(max_starts=max_starts)}
    plan = search("minlp", evaluations=10**6, study=study, settings={"sqp": sqp})
    assert exported(plan).cost() == pytest.approx(cheapest(max_starts), rel=1e-6)
    assert plan.search.evaluations < 5000  # the tree was exhausted
    assert any("local optimum" in notice for notice in plan.notices)


def test_branch_and_bound_keeps_run_and_rest_times():
    def runs_and_rests_last_two_hours(states):
        return all(s == states[k - 1] or s == states[(k + 1) % 5] for k, s in enumerate(states))

    best = min(
        run.cost()
        for states, run in feasible_schedules(5)
        if all(map(runs_and_rests_last_two_hours, states.values()))
    )
    limits = Limits(min_run_minutes=120, min_rest_minutes=120)
    plan = search("minlp", evaluations=10**6, study={"hours": 5, "limits": limits})
    assert best > cheapest()
    assert exported(plan).cost() == pytest.approx(best, rel=1e-6)


@pytest.mark.parametrize(
    "method, settings", [("pso-refined", {"scouts": 0}), ("minlp", {}), ("minlp", {"sqp": 1})]
)
def test_tuning_speeds_beats_every_schedule_at_full_speed(method, settings):
    # Three hours at full speed pump more than is needed.
    full_speed = search("pso-binary", LIFT, 200, study=SPEED)
    assert hourly(full_speed, "P") == [1, 0, 1, 0, 1, 0]
    plan = search(method, LIFT, 600, study=SPEED, settings=settings)
    assert exported(plan).restores()
    assert exported(plan).cost() < 0.95 * full_speed.cost
    assert all(speed == 0 or 0.85 <= speed <= 1 for speed in hourly(plan, "P"))


@pytest.mark.parametrize("method", PUBLISHED)
def test_the_plan_does_not_depend_on_the_workers(method):
    study = {**SPEED, "objectives": objectives_for(method)}
    one, three = (search(method, LIFT, 150, study=study, workers=n, seed=4) for n in (1, 3))
    assert (one.schedule, one.front) == (three.schedule, three.front)
    assert one.search.evaluations == three.search.evaluations <= 150


@pytest.mark.parametrize("method", PUBLISHED)
def test_a_seed_is_never_lost(method):
    good = search("dds", evaluations=200)
    plan = search(method, UNEQUAL, 3, good.seeds, {"objectives": objectives_for(method)})
    assert min([plan.cost, *(p.objectives["cost"] for p in plan.front)]) <= good.cost
    assert good.cost < plan.baseline.cost


@pytest.mark.parametrize("method", PUBLISHED)
def test_cancelling_keeps_the_best_so_far(method):
    cancelled = threading.Event()
    study = Study(hours=6, objectives=objectives_for(method), search=SearchOptions(method))
    plan = optimize(
        parse_inp(UNEQUAL), study, cancelled=cancelled, on_progress=lambda _: cancelled.set()
    )
    assert plan.search.cancelled
    assert plan.search.evaluations <= 750  # one population at most
    assert plan.feasible


@pytest.mark.parametrize("example", ["2-speeds", "3-triggers", "4-valves"])
@pytest.mark.parametrize("method", PUBLISHED)
def test_each_kind_of_decision_is_searched_or_refused(method, example):
    study = read_study(example_network_path().with_name(f"{example}.json"))
    options = SearchOptions(method, max_evaluations=8, workers=1, start_from_today=True)
    study = replace(study, objectives=objectives_for(method), check_step_s=0, search=options)
    network = load_network(example_network_path())
    if example == "3-triggers" and method in ("pso-binary", "pso-refined", "minlp"):
        with pytest.raises(StudyError, match="Choose"):
            optimize(network, study)
        return
    plan = optimize(network, study)
    assert plan.search.evaluations == 8
    code = Encoding(plan.problem, "slots")
    for genes in (np.zeros(code.size), np.ones(code.size)):
        plan.problem.decisions.check(plan.problem.decisions.named(code.decode(genes)))


@pytest.mark.parametrize(
    "method, options, study, message",
    [
        ("nsga2", {}, {}, "two or more objectives"),
        ("minlp", {"encoding": "times"}, {}, "branches on slots"),
        ("minlp", {}, {"slot_minutes": 1}, "this study has 720"),
        ("minlp", {}, {"objectives": ("starts",)}, "count of starts"),
        ("ga", {"settings": {"populaton": 5}}, {}, 'Did you mean "population"'),
        ("de", {"settings": {"population": 3}}, {}, "population must be at least 4"),
        ("ga", {"settings": {"population": 4.5}}, {}, "whole number"),
    ],
)
def test_says_why_it_does_not_suit(method, options, study, message):
    with pytest.raises(StudyError, match=message):
        search(method, study=study, **options)


def test_says_which_of_several_objectives_it_follows():
    plan = search("dds", evaluations=60, study={"objectives": ("energy", "cost")})
    assert any("the first: Energy" in notice for notice in plan.notices)


def test_a_penalty_steers_the_search_but_the_limits_check_the_plan():
    # So light a penalty makes pumping nothing the fittest plan, which leads the search astray.
    light, hard = (
        [search("de", evaluations=150, seed=seed, **options) for seed in range(3)]
        for options in ({"penalty": "static", "penalty_weight": 1e-6}, {})
    )
    assert all(exported(plan).restores() for plan in light)
    assert sum(plan.cost for plan in light) > sum(plan.cost for plan in hard)


def test_every_default_is_within_its_own_range():
    for method in methods().values():
        assert method.settings_with(method.settings) == method.settings
    assert np.allclose(list(methods()["ga"].settings.values()), [10, 0.7, 0.004])


@pytest.mark.parametrize("method", ["pso-binary", "pso-refined"])
def test_a_binary_swarm_keeps_a_limit_on_starts(method):
    study = {"hours": 24, "limits": Limits(max_starts=2)}
    plan = search(method, evaluations=300, study=study)
    assert plan.feasible and plan.schedule is not None
    assert max(pump.starts for pump in plan.outcome.pumps.values()) <= 2
