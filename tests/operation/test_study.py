import json
from pathlib import Path
from typing import get_args

import pytest
from operation.tiny import LIFT, best_plan

from pump_planner.api import (
    Plan,
    PumpPlannerError,
    Study,
    example_network_path,
    load_network,
    read_plan,
    read_study,
    simulate,
    write_study,
)
from pump_planner.example import example_studies
from pump_planner.locale.translation import use_translator
from pump_planner.network.reader import parse_inp
from pump_planner.study.study import DecisionKind

DATA = Path(__file__).parents[1] / "data"
FLAT = {"bands": [{"name": "all", "price_per_kwh": 1}]}


@pytest.mark.parametrize(
    ("study", "words"),
    [
        ({"limts": {}}, ['"limts"', 'Did you mean "limits"']),
        ({"limits": {"min_presure": 1}}, ["limits:", 'Did you mean "min_pressure"']),
        ({"decisions": [{"kind": "sped", "id": "P"}]}, ["decisions[0].kind", '"speed"']),
        ({"decisions": [{"kind": "pump", "id": "p"}]}, ['"p"', 'Did you mean "P"']),
        ({"decisions": [{"kind": "pump"}]}, ['"id" is missing']),
        ({"decisions": [{"kind": "pump", "id": 10}]}, ["text in quotes"]),
        ({"decisions": [{"kind": "pump", "id": "main"}]}, ["main", "open_close"]),
        ({"decisions": [{"kind": "pump", "id": "P"}] * 2}, ["P is decided twice"]),
        ({"decisions": [{"kind": "speed", "id": "P", "max": 1.5}]}, ["at most 1.2"]),
        ({"decisions": [{"kind": "triggers", "id": "T"}]}, ["name the links"]),
        ({"decisions": [{"kind": "start_level", "id": "T", "max": 9}]}, ["0 to 4"]),
        ({"node_limits": {"d": {"min_pressure": 1}}}, ['Did you mean "D"']),
        ({"node_limits": {"T": {"min_pressure": 1}}}, ["min_pressure does not apply to T"]),
        ({"link_limits": {"P": {"unavailable": ["6pm"]}}}, ["18:00-21:00"]),
        ({"limits": {"min_level_pct": 60, "max_level_pct": 50}}, ["above max_level_pct"]),
        ({"hours": "24"}, ["hours: expected a number"]),
        ({"hours": float("nan")}, ["expected a number"]),
        ({"hours": 0}, ["hours must be at least"]),
        ({"start_clock": "06:20"}, ["pattern steps"]),
        ({"objectives": ["leakage"]}, ["leakage_pct"]),
        ({"meters": [{"name": "m", "tariff": FLAT, "pumps": ["X"]}]}, ['no pump "X"']),
        ({"meters": [{"name": "m", "tariff": {}}]}, ["meters[0].tariff", "bands or hourly"]),
        ({"meters": [{"name": "m", "tariff": {"bands": [{"name": "a"}]}}]}, ['"price_per_kwh" is']),
        ({"format": 2, "new": 1}, ["format 2", "Update"]),
        ([], ["keys and values"]),
    ],
)
def test_a_bad_study_is_refused_with_its_cause(study, words):
    with pytest.raises(PumpPlannerError) as error:
        simulate(parse_inp(LIFT), Study.from_json(json.dumps(study)))
    assert all(word in str(error.value) for word in words), error.value


@pytest.mark.parametrize(
    ("text", "words"), [('{\n"hours": 1,5\n}', "line 2"), ('{"hours": 1, "hours": 2}', "twice")]
)
def test_broken_json_names_the_file_and_the_place(tmp_path, text, words):
    (tmp_path / "s.json").write_text(text)
    with pytest.raises(PumpPlannerError, match=f"s.json.*{words}"):
        read_study(tmp_path / "s.json")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_study_saved_by_a_windows_editor_opens(tmp_path, encoding):
    (tmp_path / "s.json").write_bytes('{"name": "Estação"}\r\n'.encode(encoding))
    assert read_study(tmp_path / "s.json").name == "Estação"


def test_the_example_studies_use_every_kind_of_decision_and_survive_saving(tmp_path):
    network, studies = load_network(example_network_path()), example_studies().values()
    assert {d.kind for study in studies for d in study.decisions} == set(get_args(DecisionKind))
    assert 60 <= len(list(network.nodes())) <= 150
    assert simulate(network, example_studies()["1-pumps"]).feasible
    for study in studies:
        write_study(study, tmp_path / "s.json")
        assert read_study(tmp_path / "s.json") == study


def test_a_plan_comes_back_from_its_json():
    plan = best_plan(LIFT)
    again = Plan.from_json(plan.to_json())
    assert (again.schedule, again.cost, again.search) == (plan.schedule, plan.cost, plan.search)


def test_a_study_of_format_1_opens_whole():
    stored = json.loads((DATA / "study-format-1.json").read_text(encoding="utf-8"))
    assert json.loads(read_study(DATA / "study-format-1.json").to_json()) == stored


def test_a_plan_of_format_1_opens_and_replays_to_its_cost():
    stored = json.loads((DATA / "plan-format-1.json").read_text(encoding="utf-8"))
    plan = read_plan(DATA / "plan-format-1.json")
    assert plan.cost == pytest.approx(stored["cost"], rel=1e-6)
    assert plan.baseline.cost == pytest.approx(stored["baseline_cost"], rel=1e-6)
    assert plan.schedule.timelines and plan.schedule.start_levels and plan.schedule.triggers


def test_a_plan_with_triggers_opens_in_another_language():
    use_translator(lambda text: f"«{text}»")
    try:
        assert read_plan(DATA / "plan-format-1.json").schedule.triggers
    finally:
        use_translator(str)
