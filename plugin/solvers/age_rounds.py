"""Keeps a limit on water age, which takes weeks of simulation to check.

No search could afford that for each candidate. What an operation changes most is how fast each
tank's water is renewed. So the search runs in rounds, with a least turnover for each tank in place
of the limit. After each round EPANET gives the true age, which sets the next round's turnovers.
Only the true age decides whether a plan is feasible.
"""

from __future__ import annotations

import copy
import math
import threading
import time
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable, NamedTuple, Optional

from ..common.clock import DAY_S
from ..common.records import require
from ..hydraulics.run import Run
from ..locale.translation import tr
from ..network.zones import junctions_supplied
from ..operation.long_run.summary import LongRun, MeanDay
from ..operation.plan import Plan
from ..operation.problem import Problem
from ..operation.rules.shown_day import shown
from ..operation.schedule import Schedule
from ..study.limits.water_quality import AGE_LIMITS, MAX_AGE, MIN_TURNOVER, turnover_pct
from ..study.study import Limits, Study
from .search import Progress

_AIM = 0.97  # of the limit
_MOST_FASTER, _LEAST_TURNOVER_PCT, _MOST_TURNOVER_PCT = 2.5, 4.0, 5000.0
_PCT_HOURS = 100 * 24  # a turnover times the hours that water stays in its tank

Report = Optional[Callable[[Progress], None]]


class Planner(NamedTuple):
    problem: Problem  # with the limit
    search: Callable[[Study, Sequence[Schedule], Report], Plan]  # given a study without it
    seconds: float  # that are left
    rounds: int = 5


def within_age_limit(
    planner: Planner, asked: Study, on_progress: Report, cancelled: threading.Event | None
) -> Plan:
    problem, began = planner.problem, time.perf_counter()
    message = tr("A limit on water age needs a horizon of whole days, since the plan must repeat.")
    require(problem.horizon_s % DAY_S == 0, message)
    rounds, most = planner.rounds, asked.search.max_evaluations
    turnovers: dict[str, float] = {}
    reached: dict[str, float] = {}
    plans: list[Plan] = []
    judging_s, evaluations = 0.0, 0
    for number in range(rounds):
        left_s = planner.seconds - (time.perf_counter() - began)
        if plans and (number == rounds or left_s < 2 * judging_s or (most and evaluations >= most)):
            break
        # Where the verdicts are slow, there is time for fewer rounds.
        left = int(max(min(rounds - number, left_s / (2 * judging_s or 1e-9)), 1))
        search = replace(
            asked.search,
            seed=asked.search.seed + number,
            time_limit_s=max(left_s / left - judging_s, 0.05) if left_s < math.inf else None,
            max_evaluations=most and max((most - evaluations) // left, 1),
        )
        study = replace(_with_turnovers(asked, turnovers), search=search)
        seeds = [plan.schedule for plan in plans if plan.schedule]
        found = planner.search(study, seeds, _scaled(on_progress, number, rounds, evaluations))
        searched = time.perf_counter()
        plans.append(_judged(found, problem, turnovers))
        judging_s = time.perf_counter() - searched
        evaluations += found.search.evaluations
        if found.search.was_short and not most:  # fewer rounds then, and longer ones
            rounds = min(rounds, number + 3)
        if cancelled is not None and cancelled.is_set():
            break
        if _rank(plans[-1])[0] <= min(_rank(plan)[0] for plan in plans):
            reached = _turnovers_of(plans[-1], found)
            turnovers = _next_turnovers(plans[-1], reached, turnovers)
        else:  # it broke other limits for their sake, so its ages say nothing
            turnovers = {
                name: min(pct, (pct + reached[name]) / 2) for name, pct in turnovers.items()
            }
    best = min([*reversed(plans), *_today(plans[-1])], key=_rank)
    record = replace(
        best.search,
        seed=asked.search.seed,
        evaluations=evaluations,
        seconds=round(time.perf_counter() - began, 3),
        cancelled=plans[-1].search.cancelled,
        notices=(*best.search.notices, *_notices(best)),
    )
    return replace(best, search=record)


def _with_turnovers(study: Study, turnovers: dict[str, float]) -> Study:
    own = {name: replace(limits, max_age_h=None) for name, limits in study.node_limits.items()}
    for name, pct in turnovers.items():
        if pct > (study.limits_of_node(name).min_turnover_pct or 0):
            own[name] = replace(own.get(name, Limits()), min_turnover_pct=pct)
    return replace(study, limits=replace(study.limits, max_age_h=None), node_limits=own)


def _scaled(on_progress: Report, number: int, rounds: int, before: int) -> Report:
    def report(progress: Progress) -> None:
        if on_progress:
            fraction, count = (number + progress.fraction) / rounds, before + progress.evaluations
            on_progress(replace(progress, fraction=fraction, evaluations=count))

    return report


def _judged(found: Plan, problem: Problem, turnovers: dict[str, float]) -> Plan:
    """The same operation under the study's own limits."""
    long_run = found.long_run and _without(found.long_run, problem.study, turnovers)
    if found.kind == "rules":
        problem = copy.copy(problem)  # today's figures are those of each round's own days
        schedule, outcome = shown(problem, found.rules, long_run)
        plan = replace(found, problem=problem, schedule=schedule, outcome=outcome)
    else:
        outcome = problem.replay(found.schedule) if found.schedule else problem.baseline
        front = tuple(point for point in found.front if problem.replay(point.schedule).feasible)
        plan = replace(found, problem=problem, outcome=outcome, front=front)
        if front and not plan.feasible:
            return plan.from_front(0)
    # The round did not see the age, so it could not tell whether that is worse than today.
    todays = {v.element: v.value for v in plan.baseline.violations if v.limit in AGE_LIMITS}
    older = [
        (v.limit, v.element, by)
        for v in plan.outcome.violations
        if v.limit in AGE_LIMITS and (by := v.value - todays.get(v.element, v.bound)) > 0
    ]
    if long_run:
        long_run = replace(long_run, worse_than_today=(*long_run.worse_than_today, *older))
    record = replace(plan.search, keeps_shortfall=plan.search.keeps_shortfall and not older)
    return replace(plan, long_run=long_run, search=record)


def _without(long_run: LongRun, study: Study, turnovers: dict[str, float]) -> LongRun:
    """Without the turnovers that only stood in for the limit."""

    def day(mean: MeanDay) -> MeanDay:
        kept = []
        for v in mean.violations:
            asked = study.limits_of_node(v.element).min_turnover_pct or 0
            if v.limit != MIN_TURNOVER.name or v.element not in turnovers or v.value < asked:
                kept.append(v)
        held = mean.runs_held if kept else long_run.runs
        return replace(mean, violations=tuple(kept), runs_held=held)

    plan = day(long_run.plan)
    is_broken = any(v.limit == MIN_TURNOVER.name for v in plan.violations)
    worse = (w for w in long_run.worse_than_today if w[0] != MIN_TURNOVER.name or is_broken)
    today = long_run.today and day(long_run.today)
    return replace(long_run, plan=plan, today=today, worse_than_today=tuple(worse))


def _turnovers_of(plan: Plan, found: Plan) -> dict[str, float]:
    """Rules turn a tank over differently each day, so their usual day counts least."""
    tanks = plan.problem.layout.tank_ids
    of_day = turnover_pct(plan.problem.checker.scope, tanks)(plan.outcome.run).tolist()
    kept = [found.study.limits_of_node(name).min_turnover_pct or 0 for name in tanks]
    missed = {v.element: v.value for v in found.outcome.violations if v.limit == MIN_TURNOVER.name}
    return dict(zip(tanks, map(max, of_day, kept))) | missed


def _next_turnovers(
    plan: Plan, reached: dict[str, float], asked: dict[str, float]
) -> dict[str, float]:
    turnovers = {}
    for name, spare_h in _spare_hours(plan.problem, plan.outcome.run).items():
        stay_h = _PCT_HOURS / max(reached[name], _LEAST_TURNOVER_PCT)
        pct = _PCT_HOURS / max(stay_h + spare_h, stay_h / _MOST_FASTER)
        if reached[name] < asked.get(name, 0):  # out of reach, and may cost the other limits
            pct = min(pct, (reached[name] + asked[name]) / 2)
        turnovers[name] = min(pct, _MOST_TURNOVER_PCT)
    return turnovers


def _spare_hours(problem: Problem, run: Run) -> dict[str, float]:
    """By how much the water in each tank may grow older; negative where it must be younger."""
    ages = run.settled_age_h or {}
    spare: dict[str, float] = {}
    limits = {
        name: bound
        for check in problem.checker.checks
        if check.kind is MAX_AGE
        for name, bound in zip(check.ids, check.bound.tolist())
        if name in ages
    }
    supplied = junctions_supplied(problem.network, limits)
    oldest: dict[str, float] = {}  # of the tanks that supply each junction
    for tank, junctions in supplied.items():
        oldest.update({name: max(oldest.get(name, 0), ages[tank]) for name in junctions})
    for tank, junctions in supplied.items():
        for name in junctions:
            # A junction with younger water than its tank's gets only a share of it.
            share = min(max(ages[name], 1) / max(oldest[name], 1), 1)
            allowed = oldest[name] + (_AIM * limits[name] - ages[name]) / share
            if allowed > 0:  # else the water ages in its pipes, whatever the tank does
                spare[tank] = min(spare.get(tank, math.inf), allowed - ages[tank])
    return spare


def _today(plan: Plan) -> list[Plan]:
    """As a plan, if it keeps every limit. A round does not know that it has to beat this."""
    if not plan.baseline.feasible or (plan.kind == "rules" and plan.long_run is None):
        return []
    long_run = plan.long_run.of_today() if plan.long_run and plan.long_run.today else None
    return [replace(plan, schedule=None, outcome=plan.baseline, rules=(), long_run=long_run)]


def _rank(plan: Plan) -> tuple[int, float, float]:
    """Supply comes before fresh water, and both before the cost."""
    ages = [v for v in plan.outcome.violations if v.limit in AGE_LIMITS]
    too_old_h = max((v.value - v.bound for v in ages), default=0.0)
    objective = plan.problem.signs[0] * plan.outcome.objectives[plan.objective]
    return len(plan.outcome.violations) - len(ages), round(too_old_h, 1) + bool(ages), objective


def _notices(plan: Plan) -> list[str]:
    if all(violation.limit != MAX_AGE.name for violation in plan.outcome.violations):
        return []
    return [
        tr(
            "The search lowers the water age only by renewing the tanks' water faster. Search for "
            "longer, or let the plan decide the tanks' starting levels. Water that grows old in "
            "pipes with little flow needs flushing, or a higher limit there."
        )
    ]
