"""From a network and a study to a plan. The panel, the command line and scripts all come here."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from typing import Callable

from ..common.records import require
from ..hydraulics.engine import Engine
from ..locale.translation import tr
from ..network.model import Network
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.plan import FrontPoint, Plan, SearchRecord
from ..operation.problem import Problem
from ..operation.schedule import Schedule
from ..study.study import Study
from .ranking.front import rank_front, replayed_front
from .registry import Method, method_named
from .search import Progress, Search, Stop
from .skeleton_search import search_by_skeleton, skeleton_notice, skeleton_of

DEFAULT_TIME_LIMIT_S = 30.0
# Replaying a front gets this share of a time limit, and even after a cancel, this long.
_FRONT_SHARE, _LEAST_FRONT_S = 0.05, 1.5


def optimize(
    network: Network,
    study: Study | None = None,
    *,
    start_from: Sequence[Schedule] = (),
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: threading.Event | None = None,
    engine: Engine | None = None,
    overhead_s: float = 0,
) -> Plan:
    """The best plan found, or the closest to feasible. Setting `cancelled` ends the search.

    Of a front, it is the plan that PROMETHEE II ranks first with equal weights.
    `overhead_s` of the time limit, up to half of it, are left for the caller's own work.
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
    seeds = [problem.candidate(schedule) for schedule in start_from]
    seeds += [problem.today] * options.start_from_today
    limit_s = options.time_limit_s or (
        math.inf if options.max_evaluations else DEFAULT_TIME_LIMIT_S
    )
    limit_s -= min(overhead_s, limit_s / 2)
    # The final replay takes about as long as setting up did.
    replay_s = time.perf_counter() - began
    skeleton = skeleton_of(problem) if options.skeletonise else None
    seconds = max(limit_s - (time.perf_counter() - began) - replay_s, limit_s / 10)
    seconds *= 1 - _FRONT_SHARE * method.finds_front
    cancelled = cancelled or threading.Event()
    if skeleton is None:
        search = Search(problem, settings, seeds, seconds, on_progress, cancelled)
        with closing(search), suppress(Stop):
            method.run(search)
    else:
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
    schedule: Schedule | None
    if front:
        schedule = front[rank_front(front)[0][0]].schedule
        outcome = problem.replay(schedule)
    else:
        schedule, outcome = _replay_best(problem, search)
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
    )
    return Plan(problem, schedule, outcome, record, front)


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


def _replay_best(problem: Problem, search: Search) -> tuple[Schedule | None, Outcome]:
    """Only a plain replay of the exported file decides what is reported."""
    candidates = [c for c, evaluation in reversed(search.finalists) if evaluation.feasible]
    replays = []
    for candidate in candidates or [search.best[0] if search.finalists else problem.today]:
        schedule = problem.decisions.named(candidate)
        replays.append((schedule, problem.replay(schedule)))
        if replays[-1][1].feasible:
            break
    closest = replays[-1] if replays[-1][1].feasible else replays[0]
    return (None, problem.baseline) if _today_is_better(problem, closest[1]) else closest


def _today_is_better(problem: Problem, found: Outcome) -> bool:
    # Today's switches need not fall on the slots that the planner asked for.
    times_s = [t for timeline in problem.today_schedule.timelines.values() for t, _ in timeline]
    off_slot = problem.study.slot_minutes and any(time_s % problem.slot_s for time_s in times_s)
    if off_slot or not problem.baseline.feasible or not _today_is_in_range(problem):
        return False
    name, sign = problem.objectives[0], problem.signs[0]
    today, planned = (sign * o.objectives[name] for o in (problem.baseline, found))
    return not found.feasible or today < planned - 1e-9 * abs(planned)


def _today_is_in_range(problem: Problem) -> bool:
    tanks = problem.network.tanks
    starts = [v for v in problem.levels if v.role == "start"]
    return all(v.low <= tanks[v.tank].initial_level <= v.high for v in starts) and all(
        v.low - 1e-6 <= value <= v.high + 1e-6 or (v.can_stop and not value)
        for v in problem.timed
        for _, value in problem.today_schedule.timelines[v.id]
    )
