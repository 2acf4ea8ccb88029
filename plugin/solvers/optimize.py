"""From a network and a study to a plan. The panel, the command line and scripts all come here."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Sequence
from contextlib import closing, suppress
from typing import Callable

from ..hydraulics.engine import Engine
from ..network.model import Network
from ..operation.outcome import Outcome
from ..operation.plan import Plan, SearchRecord
from ..operation.problem import Problem
from ..operation.schedule import Schedule
from ..operation.study import Study
from ..records import require
from ..translation import tr
from .registry import method_named
from .search import Progress, Search, Stop

DEFAULT_TIME_LIMIT_S = 30.0


def optimize(
    network: Network,
    study: Study | None = None,
    *,
    start_from: Sequence[Schedule] = (),
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: threading.Event | None = None,
    engine: Engine | None = None,
) -> Plan:
    """The best plan found, or the closest to feasible. Setting `cancelled` ends the search."""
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
    # The final replay takes about as long as setting up did.
    seconds = max(limit_s - 2 * (time.perf_counter() - began), limit_s / 10)
    search = Search(problem, settings, seeds, seconds, on_progress, cancelled)
    with closing(search), suppress(Stop):
        method.run(search)
    schedule, outcome = _replay_best(search)
    record = SearchRecord(
        options.method,
        options.seed,
        math.ceil(search.evaluations - 1e-6),
        round(time.perf_counter() - began, 3),
        problem.engine.name,
        search.cancelled.is_set(),
        tuple(search.history),
        tuple(search.notices),
    )
    return Plan(problem, schedule, outcome, record)


def _replay_best(search: Search) -> tuple[Schedule | None, Outcome]:
    """Only a plain replay of the exported file decides what is reported."""
    problem = search.problem
    candidates = [c for c, evaluation in reversed(search.finalists) if evaluation.feasible]
    closest = None
    for candidate in candidates or [search.best[0] if search.finalists else problem.today]:
        schedule = problem.decisions.named(candidate)
        replayed = (schedule, problem.replay(schedule))
        if closest is None or replayed[1].feasible:
            closest = replayed
        if replayed[1].feasible:
            break
    assert closest is not None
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
