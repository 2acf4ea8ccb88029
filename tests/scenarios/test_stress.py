import math
import threading

import numpy as np
import pytest
from operation.tiny import LIFT, best_plan, changed, exported, stock
from scipy.stats import binomtest, lognorm

from pump_planner.api import Limits
from pump_planner.network.writer import format_inp
from pump_planner.scenarios.stress import Stress, stress_test, with_demand_errors


@pytest.fixture(scope="module")
def plan():
    return best_plan(LIFT, 150, limits=Limits(min_level_pct=49))


def test_without_errors_every_trial_is_the_plan(plan):
    result = stress_test(plan, Stress(5, 0, 0, 0))
    assert (result.held, result.supplied, result.breaches) == (5, 5, ())
    assert result.cost_range == pytest.approx([plan.cost] * 3)


def test_the_counts_are_those_of_stock_epanet(plan):
    stress = Stress(40, 60, 30, 20, seed=3)
    result = stress_test(plan, stress)
    traces = [stock(format_inp(with_demand_errors(plan, stress, n))) for n in range(40)]
    in_band = [trace.head["T"].min() - 28 >= 0.49 * 4 for trace in traces]
    assert result.held_until_end == sum(in_band)
    assert result.held == sum(ok and trace.restores() for ok, trace in zip(in_band, traces))
    assert 0 < result.held <= result.held_until_end < result.supplied
    assert result.cost_range[1] == pytest.approx(np.median([t.cost() for t in traces]), rel=1e-5)
    by_limit = {breach.worst.limit: breach.trials for breach in result.breaches}
    emptied = sum(trace.head["T"].min() < 28.001 for trace in traces)
    assert by_limit["empty"] == 40 - result.supplied == emptied
    assert by_limit["min_level"] == 40 - sum(in_band) - emptied
    assert stress_test(plan, stress) == result
    wilson = binomtest(result.held, 40).proportion_ci(method="wilson")
    assert result.interval_pct(result.held) == pytest.approx([100 * x for x in wilson], rel=1e-5)


def test_it_holds_as_often_as_the_spare_water_allows(plan):
    # The tank ends high enough while the day's demand is below what the pump delivers.
    trace = exported(plan)
    spare = trace.flow["P"] @ trace.hours / (9 * 6)
    variance = math.log1p(0.2**2)
    chance = lognorm(math.sqrt(variance), scale=math.exp(-variance / 2)).cdf(spare)
    result = stress_test(plan, Stress(150, 20, 0, 0))
    low = next(b.trials for b in result.breaches if b.worst.limit == "end_level_drop")
    assert binomtest(150 - low, 150, chance).pvalue > 0.01


def test_errors_follow_the_demand_pattern_and_spare_the_prices_that_share_it():
    text = changed(
        LIFT, (" D 10 9", " D 10 2 price"), (" Duration", " Pattern Start 2:00\n Duration")
    )
    plan = best_plan(text, 20)
    networks = [with_demand_errors(plan, Stress(1, 0, 10, 0), n) for n in range(40)]
    assert all(n.patterns["price"].multipliers == [1, 5, 2, 6, 3, 4] for n in networks)
    flows = np.array([stock(format_inp(network)).flow["town"][:6] for network in networks])
    errors = flows / (2 * np.array([2, 6, 3, 4, 1, 5]))
    assert (errors.mean(), errors.std(axis=1, ddof=1).mean()) == pytest.approx((1, 0.1), abs=0.02)


def test_a_cancel_reports_the_trials_made(plan):
    cancelled = threading.Event()
    result = stress_test(
        plan, on_progress=lambda share: share > 0.025 and cancelled.set(), cancelled=cancelled
    )
    assert result.trials == 3
