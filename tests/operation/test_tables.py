"""Whatever a study can state is declared in a table, and so enforced, shown and worded."""

from dataclasses import fields
from typing import get_args

import pytest
from operation.tiny import LIFT

from pump_planner.api import Limits, Study, simulate
from pump_planner.network.reader import parse_inp
from pump_planner.network.units import Units
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Problem
from pump_planner.study.decision_kinds import DECISION_KINDS
from pump_planner.study.limits.table import LIMIT_FIELDS, LIMIT_KINDS, limit_captions
from pump_planner.study.study import DecisionKind, Objective


def test_every_field_of_the_limits_has_an_entry_and_a_caption():
    names = {field.name for field in fields(Limits)}
    assert names == set(LIMIT_FIELDS)
    captions = limit_captions(Units("LPS", "m")).values()
    assert names == {name for group in captions for name, text in group.items() if "{" not in text}


def test_no_two_kinds_of_limit_share_a_name():
    assert len({kind.name for kind in LIMIT_KINDS}) == len(LIMIT_KINDS)


def test_every_kind_of_decision_has_an_entry():
    assert get_args(DecisionKind) == tuple(DECISION_KINDS)


def test_every_objective_is_measured():
    study = Study(hours=6, carbon_kg_per_kwh=(0.1,))
    assert set(simulate(parse_inp(LIFT), study).objectives) == set(get_args(Objective))


def extreme_values(field):
    """Far above and far below whatever a run gives, within the field's range."""
    if field.name == "target_clock":
        return ["03:30"]
    if field.validate:
        return [("00:00-24:00",)]
    return [max(field.low, 0.01), min(field.high - 0.01, 10_000), False]


NEEDED_TOGETHER = {"target_level": {"target_clock": "03:00", "target_volume_pct": 50}}
# No search run measures the water age. analysis/test_water_age.py shows that searches keep it.
SEARCHED = [kind for kind in LIMIT_KINDS if kind.name != "max_age"]
FIELDS = [(kind, field) for kind in SEARCHED for field in kind.fields]


@pytest.mark.parametrize(("kind", "field"), FIELDS, ids=lambda item: item.name)
def test_the_search_measures_each_limit_as_the_final_replay_does(kind, field, engine):
    """A search records less than a replay, so a limit must say all that it reads."""
    compared = 0
    for value in extreme_values(field):
        given = {**NEEDED_TOGETHER.get(kind.name, {}), field.name: value}
        study = Study(hours=6, check_step_s=0, limits=Limits(**given))
        problem = Problem(parse_inp(LIFT), study)
        evaluator = Evaluator(problem)
        searched = evaluator.run(problem.today)
        evaluator.close()
        for check in problem.checker.checks:
            if check.kind is kind:
                replayed = check.excess(problem.baseline.run)
                assert check.excess(searched) == pytest.approx(replayed, nan_ok=True, abs=1e-6)
                compared += 1
    assert compared
