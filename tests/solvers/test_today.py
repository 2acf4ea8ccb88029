"""A search never leaves the planner worse off than today, and says when it was too short."""

from dataclasses import replace

import pytest
from operation.tiny import LIFT, stock
from solvers.small import search

from pump_planner.api import Decision, Limits, Plan
from pump_planner.network.writer import format_inp
from pump_planner.reports.operator_sheet import operator_html
from pump_planner.reports.subject import Subject
from pump_planner.reports.summary import plan_summary
from pump_planner.reports.verdict import verdict
from pump_planner.solvers.optimize import search_was_short

ACCEPTED = Limits(no_worse_than_today=True)
# A second zone, whose pump gives about 20 of the 40 L/s that it needs. Its tank runs dry.
TWO_ZONES = (
    LIFT
    + """[JUNCTIONS]
 J2 0 0
 D2 10 40
[TANKS]
 T2 28 2 0 4 12
[PIPES]
 main2 J2 T2 100 300 130
 out2 T2 D2 100 300 130
[PUMPS]
 P2 R J2 HEAD h
"""
)


def test_an_unsound_zone_does_not_block_the_saving_in_another():
    plan = search("auto", TWO_ZONES, 400, study={"limits": ACCEPTED})
    alone = search("auto", LIFT, 200)
    subject = Subject(plan.problem, Plan.from_json(plan.to_json()))
    text, tone = verdict(subject)
    assert not plan.feasible and tone == "warning"
    for told in (text, plan_summary(plan)[0]):
        assert told.startswith("Saves") and "only where today's operation does" in told
    assert "Do not operate" not in operator_html(subject)
    assert {v.element for v in plan.outcome.violations} <= {"T2", "D2"}
    assert plan.outcome.pumps["P"].hours == pytest.approx(alone.outcome.pumps["P"].hours, abs=0.1)
    planned, today = stock(format_inp(plan.outcome.network)), stock(TWO_ZONES)
    assert planned.cost() < 0.85 * today.cost()
    hours = [o.pumps["P2"].hours for o in (plan.outcome, plan.baseline)]
    assert hours[0] == pytest.approx(hours[1], abs=0.05)


def test_today_is_the_answer_where_nothing_in_the_studys_range_is_feasible():
    too_slow = {"decisions": (Decision("speed", "P", 0.3, 0.5),), "limits": ACCEPTED}
    plan = search("auto", LIFT, 100, study=too_slow)
    assert plan.feasible and plan.schedule is None
    assert plan.cost == pytest.approx(stock(LIFT).cost())
    assert "does not keep to those slots and ranges" in " ".join(plan.notices)


def test_the_closest_plan_serves_no_one_worse_than_today():
    # The only plan tried is a random one, which rests a pump that can never keep up.
    plan = search("ga", TWO_ZONES, 1)
    assert not plan.feasible and plan.schedule is None


def test_today_is_no_answer_while_its_pump_is_out_of_service():
    out = Limits(unavailable=("00:00-05:00",), no_worse_than_today=True)
    plan = search("auto", LIFT, 50, study={"limits": out})
    assert not plan.feasible and plan.outcome.pumps["P"].hours <= 1


def test_a_short_search_says_so():
    short, full = (search("auto", LIFT, evaluations) for evaluations in (20, 300))
    assert search_was_short(short.search, short.problem)
    assert "too short" in short.notices[0]
    text, tone = verdict(Subject(short.problem, short))
    assert "too short" in text and tone == "warning"
    assert not search_was_short(full.search, full.problem) and not full.search.was_short
    still_gaining = replace(full.search, history=((10, 0.1, 60.0), (290, 1.0, 40.0)))
    assert search_was_short(still_gaining, full.problem)


def test_a_search_that_tried_every_schedule_was_not_short():
    plan = search("auto", LIFT, 5000, study={"slot_minutes": 60})
    assert plan.search.evaluations < 100 and not search_was_short(plan.search, plan.problem)
