"""Scenarios of a study that asks for operating rules."""

import json
from dataclasses import replace

import pytest
from operation.tiny import LIFT, TWO_PUMPS
from scenarios.town import run

from pump_planner.api import Band, Decision, DemandCharge, Limits, Tariff, find_rules, read_plan
from pump_planner.hydraulics.engine import load_engine
from pump_planner.network.reader import parse_inp
from pump_planner.network.references import NODE, rename_in_study
from pump_planner.scenarios.batch import Scenario
from pump_planner.scenarios.report import folder_name
from pump_planner.scenarios.varying import varied
from pump_planner.scenarios.wording import scenario_table, verdicts
from pump_planner.study.study import SearchOptions, Study

SEARCH = SearchOptions(max_evaluations=60, workers=1)
RULES = Study(hours=6, limits=Limits(reserve_pct=10), search=SEARCH, plan_kind="rules")


def plan_of(folder, case):
    return read_plan(folder / folder_name(case.job) / "plan.json")


def test_a_scenario_gets_the_rules_of_a_run_and_a_mean_days_cost(tmp_path):
    out = Scenario("out", out_of_service=("P",))
    comparison = run(tmp_path, Scenario("as it is"), out, study=RULES)
    same, dry = comparison.cases
    alone = find_rules(parse_inp(LIFT), RULES)
    assert alone.rules and plan_of(tmp_path, same).rules == alone.rules
    assert same.figures.cost == pytest.approx(alone.long_run.plan.cost)
    assert "Cost of\na mean day" in scenario_table(comparison).header
    assert not same.is_cut_short and not verdicts(comparison)
    assert dry.state == "infeasible" and dry.figures.energy_kwh == 0
    assert plan_of(tmp_path, dry).long_run.days >= 14


@pytest.mark.slow
def test_a_pump_out_of_service_gets_no_rule_and_a_short_search_is_marked(tmp_path):
    study = replace(RULES, decisions=tuple(Decision("pump", p, governed_by="T") for p in "PQ"))
    cases = (Scenario("one", out_of_service=("Q",)), Scenario("both"))
    comparison = run(tmp_path, *cases, text=TWO_PUMPS, study=study)
    plan = plan_of(tmp_path, comparison.cases[0])
    assert [(rule.link, rule.governor) for rule in plan.rules] == [("P", "T")]
    assert plan.outcome.pumps["Q"].hours == 0
    assert [case.is_cut_short for case in comparison.cases] == [False, True]
    assert "fewer than 100" in verdicts(comparison)[0]


def test_a_tank_that_is_shut_off_governs_nothing():
    study = replace(RULES, decisions=(Decision("pump", "P", governed_by="T"),))
    network = parse_inp(LIFT + "[PIPES]\n bypass J D 100 300 130\n")
    for out, governor in ((("main",), "T"), (("main", "town"), None)):
        new = varied(network, study, Scenario("out", out_of_service=out), load_engine())[1]
        assert new.decisions[0].governed_by == governor


def test_the_best_contract_is_billed_over_the_same_weeks(tmp_path):
    tariff = Tariff("flat", (Band("all", 1),), demand=DemandCharge(300))
    best = Scenario("best", tariff="flat", best_contract=True)
    (case,) = run(tmp_path, best, study=RULES, tariffs=(tariff,)).cases
    plan, (contract,) = plan_of(tmp_path, case), case.figures.contracts
    assert plan.kind == "rules" and abs(contract.kw - case.figures.peak_kw) < 1
    by_hand = case.figures.energy_kwh + 300 * contract.kw / 30
    assert case.figures.cost == pytest.approx(by_hand, rel=0.015)


def test_a_governor_follows_its_renamed_node():
    study = json.loads(Study(decisions=(Decision("pump", "T", governed_by="T"),)).to_json())
    assert rename_in_study(study, NODE, {"T": "Hill"})
    assert study["decisions"] == [{"kind": "pump", "id": "T", "governed_by": "Hill"}]
