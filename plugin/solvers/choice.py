"""What is reported after a search: one of its plans, or else today's operation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

from ..locale.translation import tr
from ..operation.outcome import Outcome
from ..operation.problem import Problem
from ..operation.schedule import Candidate, Schedule
from ..study.limits.switching import UNAVAILABLE
from .search import Search
from .shortfall import is_worse_than_today


class Choice(NamedTuple):
    schedule: Schedule | None  # None: today's operation
    outcome: Outcome
    notices: tuple[str, ...] = ()
    keeps_shortfall: bool = False


def choose(
    problem: Problem,
    search: Search,
    no_worse: Sequence[Candidate],
    is_late: Callable[[], bool],
) -> Choice:
    """Only a plain replay of the exported file decides what is reported.

    `no_worse` are plans that break limits only where today's operation does, the best first.
    """
    feasible = [c for c, evaluation in reversed(search.finalists) if evaluation.feasible]
    closest = [candidate for candidate, _ in search.finalists[-1:]]
    candidates = [*search.untested, *(feasible or [*no_worse[:1], *closest])]
    if not candidates and not can_keep_today(problem):
        candidates = [problem.today]
    today, replays = problem.baseline, []
    for candidate in candidates:
        schedule = problem.decisions.named(candidate)
        found = Choice(schedule, problem.replay(schedule))
        if found.outcome.feasible:
            is_today_better = today.feasible and _beats(problem, today, found.outcome)
            return _today(problem) if is_today_better and _today_fits(problem) else found
        if candidate not in no_worse:
            replays.append(found)
        elif _beats(problem, found.outcome, today):
            return found._replace(keeps_shortfall=True)
        if is_late() and candidate not in search.untested:
            break
    if replays and not can_keep_today(problem):
        return replays[0]
    fair = (found for found in replays if not is_worse_than_today(problem, found.outcome))
    return _today(problem) if today.feasible else next(fair, _today(problem))


def can_keep_today(problem: Problem) -> bool:
    """Not if it runs a pump that is out of service, or if EPANET cannot finish it."""
    today = problem.baseline
    return not today.run.fault and all(v.limit != UNAVAILABLE.name for v in today.violations)


def _today(problem: Problem) -> Choice:
    notice = tr(
        "No plan was found within the study's slots and ranges that does as well as today's "
        "operation. Today's does not keep to those slots and ranges."
    )
    return Choice(None, problem.baseline, () if _today_fits(problem) else (notice,))


def _beats(problem: Problem, one: Outcome, other: Outcome) -> bool:
    name, sign = problem.objectives[0], problem.signs[0]
    first, second = (sign * outcome.objectives[name] for outcome in (one, other))
    return first < second - 1e-9 * abs(second)


def _today_fits(problem: Problem) -> bool:
    """Whether it keeps to the slots and the ranges that the planner asked for."""
    timelines, tanks = problem.today_schedule.timelines, problem.network.tanks
    times_s = [time_s for timeline in timelines.values() for time_s, _ in timeline]
    if problem.study.slot_minutes and any(time_s % problem.slot_s for time_s in times_s):
        return False
    starts = [v for v in problem.levels if v.role == "start"]
    return all(v.low <= tanks[v.tank].initial_level <= v.high for v in starts) and all(
        v.low - 1e-6 <= value <= v.high + 1e-6 or (v.can_stop and not value)
        for v in problem.timed
        for _, value in timelines[v.id]
    )
