import pytest
from operation.tiny import LIFT, TWO_PUMPS, best_plan, changed, exported, hourly, stock

from pump_planner.api import Decision, Limits, Study, load_network, optimize
from pump_planner.api import SearchOptions as Search
from pump_planner.network.controls import controls_of
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.controls.notices import control_notices
from pump_planner.operation.problem import Problem

ONLY_P = (Decision("pump", "P"),)
SPARE_PIPE = "[JUNCTIONS]\n E 10 0\n[PIPES]\n spur D E 10 100 130\n"


def test_a_pump_is_freed_of_its_pattern_controls_and_rules_and_others_keep_theirs():
    text = changed(TWO_PUMPS, ("P R J HEAD h", "P R J HEAD h PATTERN price"))
    text += """[CONTROLS]
 LINK P CLOSED AT TIME 2
 LINK Q CLOSED AT TIME 0 ;kept
[RULES]
RULE both
IF SYSTEM TIME >= 5
THEN PUMP P STATUS IS OPEN
AND PUMP Q STATUS IS OPEN
PRIORITY 2
RULE alone
IF TANK T LEVEL ABOVE 1
THEN PUMP P STATUS IS CLOSED
"""
    plan = best_plan(text, decisions=ONLY_P)
    taken = [(item.link, item.source, item.name) for item in plan.problem.replaced_controls]
    assert taken == [
        ("P", "pattern", "price"),
        ("P", "control", ""),
        ("P", "rule", "both"),
        ("P", "rule", "alone"),
    ]
    assert hourly(plan, "P") == [1, 0, 1, 0, 0, 0]
    trace = exported(plan)
    assert (trace.flow["Q"] > 0).tolist() == (trace.times >= 5 * 3600).tolist()
    assert ";kept" in format_inp(plan.outcome.network)


def test_a_rule_left_with_only_its_else_still_drives_the_other_link():
    text = TWO_PUMPS + SPARE_PIPE + "[STATUS]\n Q CLOSED\n[RULES]\nRULE swap\nIF SYSTEM TIME < 5\n"
    text += "THEN PUMP P STATUS IS OPEN\nELSE PUMP Q STATUS IS OPEN\n"
    trace = exported(best_plan(text, decisions=ONLY_P))
    assert (trace.flow["Q"] > 0).tolist() == (trace.times >= 5 * 3600).tolist()


BYPASS = LIFT + "[PIPES]\n bypass R J 10 100 130\n"
BY_LEVEL = """[CONTROLS]
 LINK P OPEN IF NODE T BELOW 2.1
 LINK P CLOSED IF NODE T ABOVE 3
 LINK bypass CLOSED IF NODE T BELOW 2.10
 LINK bypass OPEN IF NODE T ABOVE 3.0
"""
BY_RULE = """[RULES]
RULE r
IF TANK T LEVEL BELOW 3
THEN PUMP P STATUS IS OPEN
AND PIPE bypass STATUS IS CLOSED
ELSE PUMP P STATUS IS CLOSED
AND PIPE bypass STATUS IS OPEN
"""


@pytest.mark.parametrize("interlock", [BY_LEVEL, BY_RULE])
@pytest.mark.parametrize("decision", [Decision("pump", "P"), Decision("triggers", "T")])
def test_an_interlocked_bypass_is_shut_exactly_while_its_pump_runs(interlock, decision):
    text = changed(BYPASS, ("R 0", "R 29.5"), ("h 20 30", "h 20 1"), ("R J 10 100", "R J 9000 50"))
    plan = best_plan(text + interlock, 200, decisions=(decision,))
    trace = exported(plan)
    assert 0 < (trace.flow["P"] > 0).sum() < len(trace.times)
    assert (trace.flow["bypass"] == 0).tolist() == (trace.flow["P"] > 0).tolist()
    assert any("bypass is interlocked with P" in notice for notice in plan.notices)


def test_a_link_with_triggers_of_its_own_is_left_alone():
    text = BYPASS + BY_LEVEL.replace("ABOVE 3.0", "ABOVE 3.5")
    problem = Problem(parse_inp(text), Study(hours=6))
    assert [control.link for control in controls_of(problem.freed)] == ["bypass", "bypass"]


def test_net3s_bypass_follows_pump_335(reference):
    network = load_network(reference / "networks/corpus/Net3_trace.inp")
    study = Study(check_step_s=0, limits=Limits(max_starts=3), search=Search(max_evaluations=150))
    plan = optimize(network, study)
    trace = stock(format_inp(plan.outcome.network))
    assert plan.feasible
    assert (trace.flow["330"] == 0).tolist() == (trace.flow["335"] > 0).tolist()


def test_the_planner_is_told_which_of_several_speeds_the_triggers_use():
    text = LIFT + "[CONTROLS]\n LINK P 0.9 IF NODE T BELOW 2\n LINK P 1.1 IF NODE T BELOW 1\n"
    problem = Problem(parse_inp(text), Study(hours=6, decisions=(Decision("triggers", "T"),)))
    (notice,) = control_notices(problem.network, problem.decisions)
    assert problem.decisions.triggered[0].when_on == 1.1
    assert "(1.1; 0.9)" in notice


def test_a_valve_with_two_settings_follows_its_pump_with_both():
    text = LIFT + "[JUNCTIONS]\n E 0 1\n[VALVES]\n V D E 100 PRV 20\n"
    text += BY_LEVEL.replace("bypass CLOSED", "V 25").replace("bypass OPEN", "V 15")
    plan = best_plan(text, decisions=ONLY_P)
    trace = exported(plan)
    assert trace.pressure["E"] == pytest.approx([25 if q else 15 for q in trace.flow["P"]])
    assert "set to 25 while" in next(control_notices(plan.problem.network, plan.problem.decisions))
