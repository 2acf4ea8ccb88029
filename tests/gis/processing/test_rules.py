from dataclasses import replace

import pytest
from operation.tiny import LIFT

from pump_planner.api import Limits, SearchOptions, Study, find_rules, read_plan, write_study
from pump_planner.network.reader import parse_inp


@pytest.fixture
def lift(tmp_path):
    (tmp_path / "lift.inp").write_text(LIFT)
    return tmp_path / "lift.inp"


def test_rules_are_those_of_python_and_come_as_a_table(toolbox, lift, tmp_path):
    given = {"MAX_STARTS": 4, "RESERVE_PCT": 25, "MIN_PRESSURE": 10, "MAX_EVALUATIONS": 60}
    layers = {"SET_POINTS": "memory:", "PUMPS": "memory:"}
    outputs = toolbox.run("rules", INPUT=lift, OUTPUT=tmp_path / "o", WORKERS=1, **given, **layers)
    limits = Limits(min_pressure=10, max_starts=4, reserve_pct=25)
    study = Study(limits=limits, search=SearchOptions(max_evaluations=60, workers=1))
    plan = find_rules(parse_inp(LIFT), study)
    assert outputs["FEASIBLE"] and read_plan(outputs["PLAN"]).rules == plan.rules
    saved = outputs["BASELINE_COST"] - outputs["COST"]
    assert outputs["SAVING_A_YEAR"] == pytest.approx(365 * saved)
    assert outputs["SAVING_PCT"] == pytest.approx(100 * saved / outputs["BASELINE_COST"])
    rows = toolbox.layer(outputs["SET_POINTS"]).getFeatures()
    levels = [(f["sensor"], f["start_at"], f["stop_at"]) for f in rows if f["type"] == "set_points"]
    assert levels == [("T", p.start_at, p.stop_at) for p in plan.rules[0].periods if p.start_at]
    assert levels and min(start for _, start, _ in levels) >= 1  # a quarter of 4 m
    (pump,) = toolbox.layer(outputs["PUMPS"]).getFeatures()
    assert pump["starts"] == pytest.approx(plan.outcome.pumps["P"].starts)


def test_optimize_keeps_its_meaning_for_a_study_of_rules_and_takes_a_reserve(
    toolbox, lift, tmp_path
):
    write_study(replace(Study(hours=6), plan_kind="rules"), tmp_path / "study.json")
    inputs = {"INPUT": lift, "STUDY": tmp_path / "study.json"}
    outputs = toolbox.run(
        "optimize", **inputs, RESERVE_PCT=48, MAX_EVALUATIONS=40, OUTPUT=tmp_path / "plan"
    )
    plan = read_plan(outputs["PLAN"])
    assert plan.kind == "timetable" and plan.outcome.run.tank_level.min() >= 1.92 - 1e-6
    for share, is_kept in ((49, True), (51, False)):  # the tank starts half full
        today = toolbox.run("simulate", **inputs, RESERVE_PCT=share, OUTPUT=tmp_path / "today")
        assert today["FEASIBLE"] == is_kept
