import pytest
from operation.tiny import LIFT, best_plan, changed, hourly, stock

from pump_planner.api import Limits, SearchOptions, Study
from pump_planner.network.reader import parse_inp
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Problem
from pump_planner.operation.schedule import Candidate

ON, OFF = ((0, 1.0),), ((0, 0.0),)
DROP_AN_HOUR_M = 9 * 3.6 / 314.159


def penalty(scheme, timeline, limits):
    study = Study(hours=6, check_step_s=0, limits=limits, search=SearchOptions(penalty=scheme))
    return Evaluator(Problem(parse_inp(LIFT), study)).evaluate(Candidate((timeline,))).penalty


def test_static_penalties_by_hand():
    # The tank falls from 2 m: below 1.6 m after hours 4, 5 and 6. D is under 19.75 m from hour 3.
    expected = 10_000 * 3 + 10_000 * 6 * DROP_AN_HOUR_M + 100 * 9 * 3
    limits = Limits(min_level_pct=40, min_pressure=19.75)
    assert penalty("static", OFF, limits) == pytest.approx(expected, rel=1e-4)


def test_each_stop_costs_an_hour_and_a_half_and_too_many_starts_a_weight():
    twice = ((0, 1.0), (7200, 0.0), (10800, 1.0), (18000, 0.0))
    stops = penalty("static", twice, Limits())
    assert stops == pytest.approx(1.5 * 7.84 * (5 + 3), rel=0.01)
    assert penalty("static", twice, Limits(max_starts=1)) == pytest.approx(stops + 10_000)
    # Two starts with a limit of two grade 2/3; a full breach of a limit of one weighs double.
    fuzzy = penalty("fuzzy", twice, Limits())
    assert penalty("fuzzy", twice, Limits(max_starts=2)) - fuzzy == pytest.approx(7000 * 2 / 3)
    assert penalty("fuzzy", twice, Limits(max_starts=1)) - fuzzy == pytest.approx(20_000)


def test_a_fuzzy_grade_rises_before_the_limit_is_reached():
    pressures = stock(LIFT).pressure["D"][:-1]
    grades = (1 - (pressures - 15) / 10).sum()
    assert penalty("static", ON, Limits(min_pressure=15)) == 0
    assert penalty("fuzzy", ON, Limits(min_pressure=15)) == pytest.approx(900 * grades, rel=2e-3)


def test_the_fictitious_machine_costs_the_energy_to_correct_a_pressure():
    errors_m = 25 - stock(LIFT).pressure["D"][:-1]
    expected = 9.81 * 0.009 * errors_m @ (1, 5, 2, 6, 3, 4) / 0.75
    assert penalty("fictitious_machine", ON, Limits(min_pressure=25)) == pytest.approx(
        expected, rel=2e-3
    )


@pytest.mark.parametrize("scheme", ["static", "fuzzy", "fictitious_machine"])
def test_the_reported_plan_keeps_the_hard_limits_under_any_scheme(scheme):
    text = changed(LIFT, ("1 5 2 6 3 4", "4 5 6 3 2 1"))
    search = SearchOptions(penalty=scheme, penalty_weight=1e-6)
    plan = best_plan(text, search=search, limits=Limits(min_pressure=19.8))
    assert plan.feasible
    assert hourly(plan, "P")[0] == 1
