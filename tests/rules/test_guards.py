"""A tank that a check found too low gets a level at which its pumps must start."""

import threading

import pytest
from rules.lifts import BY_LEVEL, LIFT, by_hand

from pump_planner.api import Limits, Study
from pump_planner.network.reader import parse_inp
from pump_planner.operation.rules.set_points import LinkRule, Period
from pump_planner.operation.rules.setup import problem_for_rules
from pump_planner.solvers.rules.guards import Guards
from pump_planner.solvers.rules.quick_model import sample_days
from pump_planner.solvers.rules.units import Units

# U floats on the same main, but stands a metre higher than T, so it empties first.
TWO_TANKS = LIFT + BY_LEVEL + "[TANKS]\n U 29 1 0 4 10\n[PIPES]\n branch J U 100 300 130\n"
RESERVE = Limits(reserve_pct=10)
TOO_LOW = (LinkRule("P", "T", (Period(0, 0.5, 3.5),)),)


@pytest.fixture
def guards():
    problem = problem_for_rules(parse_inp(TWO_TANKS), Study(limits=RESERVE))
    return Guards(Units(problem, sample_days(problem, problem.network, 1, threading.Event())))


def lowest(rules, tank, bottom):
    return (by_hand(TWO_TANKS, rules, limits=RESERVE).head[tank] - bottom).min()


def test_a_pump_also_starts_for_a_tank_that_does_not_govern_it(guards):
    assert guards.applied(TOO_LOW) == TOO_LOW and lowest(TOO_LOW, "U", 29) < 0.01
    guards.raise_for({("reserve", "U"): 0.4}, TOO_LOW)
    guarded = guards.applied(TOO_LOW)
    assert guarded[0].periods == TOO_LOW[0].periods and lowest(guarded, "U", 29) > 0.4


def test_each_failure_raises_the_governors_lowest_start_level(guards):
    levels = []
    for _ in range(2):
        guards.raise_for({("reserve", "T"): 0.1}, TOO_LOW)
        levels.append(lowest(guards.applied(TOO_LOW), "T", 28))
    assert levels[0] > 0.5 + 0.1 and levels[1] > levels[0] + 0.1
