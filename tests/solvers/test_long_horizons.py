import threading
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from operation.tiny import LIFT, stock
from solvers.small import search

from pump_planner.api import Limits, SearchOptions, Study, example_network_path, load_network
from pump_planner.example import example_studies
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.problem import Problem
from pump_planner.solvers.auto.encoded.rounding import runs_from_shares
from pump_planner.solvers.auto.encoded.solution import SolutionCodec
from pump_planner.solvers.optimize import optimize
from pump_planner.solvers.search import Search, Stop


@pytest.mark.slow
def test_a_week_is_no_worse_than_its_day_seven_times():
    # A day of the example costs 720.95 at best, and the plan for it cannot simply be repeated.
    options = SearchOptions(max_evaluations=260, workers=1)
    study = replace(example_studies()["1-pumps"], hours=168, check_step_s=0, search=options)
    plan = optimize(load_network(example_network_path()), study)
    assert plan.feasible and plan.cost < 7 * 720.95 * 1.01


@pytest.mark.parametrize("hours", [48, 60])
def test_days_of_a_simple_lift_cost_what_they_do_by_hand(hours):
    plan = search("auto", LIFT, 150, study={"hours": hours})
    trace = stock(format_inp(plan.outcome.network))
    # In every six hours the pump needs 163 minutes, at prices of 1, 2 and 3, with 7.83 kW.
    assert plan.feasible and trace.restores()
    assert trace.cost() < 1.02 * hours / 6 * 7.83 * (1 + 2 + 3 * 43 / 60)


def test_rounding_a_month_is_not_quadratic_and_can_be_cancelled():
    problem = Problem(
        parse_inp(LIFT), Study(hours=744, check_step_s=0, limits=Limits(max_starts=4))
    )
    cancelled, tried = threading.Event(), []
    with closing(Search(problem, cancelled=cancelled)) as running:
        codec, shares = (
            SolutionCodec(problem, running.checkpoint),
            np.tile([0.6, 0, 0, 0, 0, 0], 124),
        )
        shares[3:120:6] = 0.3
        runs = runs_from_shares(
            codec, 0, shares, lambda new: tried.append(1) or abs(new - shares).sum()
        )
        assert len(runs) <= 124 and len(tried) < 500
        assert codec.running_shares(runs).sum() == pytest.approx(shares.sum(), abs=0.2)
        cancelled.set()
        with pytest.raises(Stop):
            runs_from_shares(codec, 0, shares, lambda new: 0)


def test_the_time_limit_ends_a_simulation_in_its_middle():
    problem = Problem(parse_inp(LIFT), Study(hours=48, check_step_s=0))
    runs = []
    with closing(Search(problem, seconds=1e6)) as running, pytest.raises(Stop):

        def job(evaluator, candidate):
            running._seconds = 1e-9
            runs.append(evaluator.run(candidate))

        running.explore(job, [problem.today])
    assert runs[0].times_s[-1] < 3600 and running.evaluations == 0
