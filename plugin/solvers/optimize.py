"""From a network and a study to a plan. The panel, the command line and scripts all come here."""

from __future__ import annotations

import math
import os
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from typing import Callable

from ..common.clock import DAY_S
from ..common.records import require
from ..hydraulics.engine import Engine
from ..locale.translation import tr
from ..network.model import Network
from ..operation.long_run.assessment import Effort
from ..operation.long_run.days import COUNTED_DAYS, SETTLING_DAYS
from ..operation.long_run.repeated import with_following_days
from ..operation.objectives import objective_label
from ..operation.plan import FrontPoint, Plan, SearchRecord
from ..operation.problem import Problem
from ..operation.schedule import Candidate, Schedule
from ..study.limits.water_quality import limits_age
from ..study.study import SearchOptions, Study
from .age_rounds import Planner, within_age_limit
from .choice import Choice, can_keep_today, choose
from .effort import DEFAULT_TIME_LIMIT_S, search_was_short, time_limit_s
from .ranking.front import rank_front, replayed_front
from .registry import Method, method_named
from .search import Progress, Search, Stop
from .shortfall import with_todays_shortfall
from .skeleton_search import search_by_skeleton, skeleton_notice, skeleton_of

__all__ = ["DEFAULT_TIME_LIMIT_S", "optimize", "search_was_short"]

# Replaying a front gets this share of a time limit, and even after a cancel, this long.
_FRONT_SHARE, _LEAST_FRONT_S = 0.05, 1.5
# The following days get up to this share of a time limit, or a day for so many evaluations.
_REPEATING_SHARE, _EVALUATIONS_A_DAY = 0.08, 70
_REPEATED_RUNS, _LEAST_DAYS = 2, 3
_QUICK_REPLAY_S = 0.2  # up to this, there is always time to replay another plan


def optimize(
    network: Network,
    study: Study | None = None,
    *,
    start_from: Sequence[Schedule] = (),
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: threading.Event | None = None,
    engine: Engine | None = None,
    overhead_s: float = 0,
    following_days: bool = True,
) -> Plan:
    """The best plan found, or the closest to feasible. Setting `cancelled` ends the search.

    Where the closest would do worse than today's operation, the plan is today's operation.
    Of a front, it is the plan that PROMETHEE II ranks first with equal weights.
    `overhead_s` of the time limit, up to half of it, are left for the caller's own work.
    With `following_days`, a feasible plan of whole days is also repeated for up to two weeks of
    uncertain demand, which gives its `long_run`.
    """
    began = time.perf_counter()
    study = study or Study()
    options, method = study.search, method_named(study.search.method)
    settings = method.settings_with(options.settings)
    problem = Problem(network, study, engine, method.slot_minutes)
    require(
        bool(problem.timed or problem.levels),
        tr("There is nothing to decide: the network has no pump, and the study no decision."),
    )
    if limits_age(study):
        planner = Planner(
            problem,
            lambda inner, earlier, report: optimize(
                network,
                inner,
                start_from=[*earlier, *start_from],
                on_progress=report,
                cancelled=cancelled,
                engine=engine,
                following_days=following_days,
            ),
            time_limit_s(options) - overhead_s - (time.perf_counter() - began),
        )
        return within_age_limit(planner, study, on_progress, cancelled)
    seeds = [problem.candidate(schedule) for schedule in start_from]
    seeds += [problem.today] * options.start_from_today
    # The final replay takes about as long as setting up did, and so do the caller's reports.
    replay_s, limit_s = time.perf_counter() - began, time_limit_s(options)
    limit_s -= min(overhead_s + replay_s * bool(overhead_s), limit_s / 2)
    skeleton = skeleton_of(problem) if options.skeletonise else None
    seconds = max(limit_s - (time.perf_counter() - began) - replay_s, limit_s / 10)
    seconds *= 1 - _FRONT_SHARE * method.finds_front
    following_days = following_days and not method.finds_front and not problem.horizon_s % DAY_S
    repeating_s = _repeating_s(problem, replay_s, seconds) if following_days else 0
    seconds -= repeating_s if seconds < math.inf else 0
    cancelled = cancelled or threading.Event()
    if skeleton is None:
        search = Search(problem, settings, seeds, seconds, on_progress, cancelled)
        no_worse = _run(method, search)
    else:
        no_worse = []
        search = search_by_skeleton(
            method.run, problem, skeleton, settings, seeds, seconds, on_progress, cancelled
        )
    notices = [*_method_notices(method, problem), *search.notices]
    front: tuple[FrontPoint, ...] = ()
    if method.finds_front:
        left_s = 0 if cancelled.is_set() else limit_s - (time.perf_counter() - began)
        best = [candidate for candidate, _ in search.finalists[-1:]]
        front = replayed_front(problem, [*best, *search.front], max(left_s, _LEAST_FRONT_S))
        if not front:
            notices.append(
                tr(
                    "There is no front, since the search met no feasible plan. Search for longer, "
                    "or start from a plan that auto has found on the same slots."
                )
            )

    def is_late() -> bool:
        is_slow = replay_s > _QUICK_REPLAY_S
        return is_slow and (cancelled.is_set() or time.perf_counter() - began + replay_s > limit_s)

    if front:
        first = front[rank_front(front)[0][0]].schedule
        choice = Choice(first, problem.replay(first))
    else:
        choice = choose(problem, search, no_worse, is_late)
    schedule, outcome = choice.schedule, choice.outcome
    notices += choice.notices
    if options.skeletonise:
        notices.append(skeleton_notice(problem, skeleton, schedule, outcome))
    record = SearchRecord(
        options.method,
        options.seed,
        math.ceil(search.evaluations - 1e-6),
        round(time.perf_counter() - began, 3),
        problem.engine.name,
        cancelled.is_set(),
        tuple(search.history),
        tuple(notices),
        keeps_shortfall=choice.keeps_shortfall,
    )
    record = replace(record, was_short=search_was_short(record, problem))
    plan = Plan(problem, schedule, outcome, record, front)
    if not following_days or cancelled.is_set():
        return plan
    return with_following_days(plan, _repeating(options, repeating_s), cancelled)


def _repeating_s(problem: Problem, replay_s: float, seconds: float) -> float:
    """The time for the following days, of the plan and of today's operation."""
    days = 2 * _REPEATED_RUNS * (SETTLING_DAYS + COUNTED_DAYS)
    wanted_s = days * replay_s * DAY_S / problem.horizon_s
    return min(wanted_s, _REPEATING_SHARE * seconds) if seconds < math.inf else math.inf


def _repeating(options: SearchOptions, seconds: float) -> Effort:
    """A small budget of evaluations gets a short run, so that the search stays the main work."""
    days = (options.max_evaluations or math.inf) / _EVALUATIONS_A_DAY
    runs = _REPEATED_RUNS if days >= _REPEATED_RUNS * COUNTED_DAYS else 1
    workers = options.workers or os.cpu_count() or 1
    return Effort(runs, int(min(max(days, _LEAST_DAYS), COUNTED_DAYS)), seconds, workers)


def _method_notices(method: Method, problem: Problem) -> Iterator[str]:
    options = problem.study.search
    if len(problem.objectives) > 1 and not method.finds_front:
        message = tr(
            "{method} follows one objective, the first: {objective}. nsga2 weighs them all."
        )
        yield message.format(
            method=options.method, objective=objective_label(problem.objectives[0])
        )
    if problem.penalties and not method.takes_penalties:
        message = tr("{method} puts feasibility first, so it does not use the penalties.")
        yield message.format(method=options.method)


def _run(method: Method, search: Search) -> list[Candidate]:
    """Where today's shortfall is accepted and no plan ends it, also gives plans that are no worse.

    So one zone that cannot be supplied does not block the savings in the others.
    """
    problem, study = search.problem, search.problem.study
    limits = (study.limits, *study.node_limits.values(), *study.link_limits.values())
    search.may_give_up = (
        any(own.no_worse_than_today for own in limits)
        and not problem.baseline.feasible
        and can_keep_today(problem)
        and not method.finds_front
    )
    with closing(search), suppress(Stop):
        method.run(search)
    is_feasible = bool(search.finalists) and search.best[1].feasible
    if is_feasible or not search.may_give_up or search.cancelled.is_set() or search.spent > 0.9:
        return []
    eased = with_todays_shortfall(problem, search.cancelled)
    with search.stage(eased, [problem.today], until=1) as lenient:
        lenient.is_lenient = True
        method.run(lenient)
    return [c for c, evaluation in reversed(lenient.finalists) if evaluation.feasible]
