"""A plan that the planner has changed slot by slot."""

from __future__ import annotations

from dataclasses import replace

from ..common.records import require
from ..locale.translation import tr
from .plan import Plan
from .problem import Problem
from .schedule import Schedule, timeline_of, value_at


def editable_schedule(plan: Plan) -> Schedule:
    """A plan that keeps today's controls has no schedule, so it gets the nearest one."""
    return plan.schedule or plan.problem.decisions.named(plan.problem.today)


def with_slot(
    problem: Problem, schedule: Schedule, link: str, start_s: int, end_s: int, value: float
) -> Schedule:
    """The schedule with one value from `start_s` until `end_s`, and as it was at other times."""
    variable = next((v for v in problem.timed if v.id == link), None)
    require(variable is not None, tr("{id} is not scheduled by the clock.").format(id=link))
    if variable is None:
        raise ValueError("no variable")
    require(0 <= start_s < min(end_s, problem.horizon_s), tr("That slot is outside the horizon."))
    message = tr("The study allows {id} values from {low:g} to {high:g}, not {value:g}.")
    require(
        variable.low <= value <= variable.high or (variable.can_stop and value == 0),
        message.format(id=link, low=variable.low, high=variable.high, value=value),
    )
    old = schedule.timelines[link]
    changes = [*(c for c in old if c[0] < start_s), (start_s, float(value))]
    if end_s < problem.horizon_s:
        changes += [(end_s, value_at(old, end_s)), *(c for c in old if c[0] > end_s)]
    return replace(schedule, timelines={**schedule.timelines, link: timeline_of(changes)})


def changed_by_hand(plan: Plan, schedule: Schedule) -> Plan:
    """Checked like any other plan. It is on no front, and the search's remarks no longer apply."""
    problem = plan.problem
    require(plan.kind != "rules", tr("Operating rules have no slots to change by hand."))
    problem.decisions.check(schedule)
    search = replace(plan.search, by_hand=True, notices=(), was_short=False)
    return Plan(problem, schedule, problem.replay(schedule), search)
