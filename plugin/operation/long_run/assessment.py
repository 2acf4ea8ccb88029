"""Runs a plan's own EPANET file beside today's, for weeks of the same uncertain demand."""

from __future__ import annotations

import math
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ...common.clock import DAY_S
from ...hydraulics.simulation import Simulation
from ...locale.translation import tr
from ...network.model import Network
from ..controls.timers import with_timers_repeated
from ..problem import Problem
from ..rules.export import RULE_STEP_S
from ..violation import Violation
from .comparison import accepted, shortfalls, side_effects
from .days import COUNTED_DAYS, MOST_DAYS, VERDICT, ordinary_days
from .logbook import Found, Logbook, depth
from .networks import check_step_s, over_weeks
from .runner import Runner
from .summary import LongRun, MeanDay, share_saved_pct
from .tally import Figures, Tally, together

# The runs end once there are this many, and the saving's standard error is this share of the cost.
_ENOUGH_RUNS, _PRECISE = 6, 0.005
AFTER_CANCEL_S = 0.8
# Below this many nodes, two threads only wait for each other.
NODES_FOR_THREADS = 200


class Effort(NamedTuple):
    runs: int
    days: int = COUNTED_DAYS  # counted in each
    seconds: float = math.inf  # after which no further day is begun
    workers: int = 1
    first_run: int = 0  # another number gives other days


def assess(
    problem: Problem,
    planned: Network | None,
    effort: Effort,
    cancelled: threading.Event | None = None,
    on_day: Callable[[], None] = lambda: None,
) -> LongRun | None:
    """`planned` is None for today's operation. Gives None if there was no time for a single day.

    Cancelling leaves it under a second more.
    """
    today = over_weeks(problem)
    with Simulation(today, problem.engine) as simulation:
        layout, links = simulation.layout, problem.checker.links
    tally = Tally(today, problem.study, layout, links, problem.objectives[0])
    networks = [today]
    if planned is not None:
        networks.append(with_timers_repeated(planned, MOST_DAYS * DAY_S))
    steps_s = (check_step_s(problem), RULE_STEP_S)
    books = [Logbook(Runner(each, problem.engine, tally, *steps_s), tally) for each in networks]
    with closing(books[0].runner), closing(books[-1].runner):
        end = _Deadline(effort, cancelled)
        threaded = effort.workers > 1 and len(layout.node_ids) >= NODES_FOR_THREADS
        _run(problem, books, effort, end, threaded, on_day)
    if not books[-1].runs and not books[-1].fault:
        return None
    return _summary(problem, tally, books[-1], None if books[0].fault else books[0])


class _Deadline(threading.Event):
    """Set once the time is up, or soon after a cancel. The simulation asks at every step."""

    def __init__(self, effort: Effort, cancelled: threading.Event | None) -> None:
        super().__init__()
        self._end_s, self._cancelled = time.perf_counter() + effort.seconds, cancelled

    @property
    def seconds_left(self) -> float:
        return self._end_s - time.perf_counter()

    def is_set(self) -> bool:
        now = time.perf_counter()
        if self._cancelled is not None and self._cancelled.is_set():
            self._end_s, self._cancelled = min(self._end_s, now + AFTER_CANCEL_S), None
        return now > self._end_s


def _run(
    problem: Problem,
    books: list[Logbook],
    effort: Effort,
    end: _Deadline,
    threaded: bool,
    on_day: Callable[[], None],
) -> None:
    """Day by day in step, so that both have the same days whenever the time is up."""
    with ThreadPoolExecutor(len(books), "pump-planner") as threads:
        for number in range(effort.runs):
            began = time.perf_counter()
            days = ordinary_days(problem.study, VERDICT, effort.first_run + number, effort.days)
            going = [book for book in books if not book.fault]
            runs = [book.days(days, end) for book in going]
            each = threads.map if threaded else map
            while any(list(each(lambda run: next(run, False), runs))) and not books[-1].fault:
                on_day()
            done = min(len(book.runs[-1]) for book in going if book is books[-1] or not book.fault)
            # A run that was cut short would only add noise to the whole ones before it.
            is_kept = done == effort.days or not number
            for book in going:
                book.keep(done * is_kept)
            is_late = end.seconds_left < time.perf_counter() - began
            if done < effort.days or is_late or _is_precise(books):
                return


def _is_precise(books: list[Logbook]) -> bool:
    """Whether more runs would hardly change the saving."""
    if any(book.fault or len(book.runs) < _ENOUGH_RUNS for book in books):
        return False
    today, planned = (np.array([f.objective for f in books[i].figures()]) for i in (0, -1))
    error = (today - planned).std(ddof=1) / math.sqrt(len(today))
    return bool(error <= _PRECISE * abs(today.mean()))


def _summary(problem: Problem, tally: Tally, plan: Logbook, today: Logbook | None) -> LongRun:
    each, todays = plan.figures(), today.figures() if today else []
    whole, todays_whole = (together(runs) if runs else None for runs in (each, todays))
    worse = shortfalls(tally.checks, whole, todays_whole) if whole else {}
    if plan.fault:
        worse[plan.fault[0], ""] = 0.0
    return LongRun(
        len(each),
        whole.days if whole else 0,
        _mean_day(problem, tally, plan, each, todays_whole),
        _mean_day(problem, tally, today, todays, todays_whole) if today and todays else None,
        tuple(_weekly_savings_pct(tally, plan, today)) if today and today is not plan else (),
        tuple((*key, by) for key, by in worse.items()),
    )


def _mean_day(
    problem: Problem, tally: Tally, book: Logbook, each: list[Figures], today: Figures | None
) -> MeanDay:
    whole = together(each) if each else None
    eased = accepted(problem.study, tally.checks, whole, today) if whole else set()
    by_run = [{k: v for k, v in found.items() if k not in eased} for found in book.violations(each)]
    violations = _worst(tally, by_run, each)
    if book.fault:
        fault = Violation(book.fault[0], time_s=book.fault[1], start_s=book.fault[1])
        violations.insert(0, tally.checker.described(fault))
    elif whole and side_effects(whole, today)[1]:
        message = tr("EPANET cannot balance the network for {hours:.1f} h in {days} days.")
        message = message.format(hours=whole.unbalanced_h, days=whole.days)
        violations.insert(0, Violation("unbalanced", hours=whole.unbalanced_h, message=message))
    return replace(
        book.mean_day(each, violations),
        runs_held=sum(not found for found in by_run),
        eased=tuple(sorted({name for _, name in eased})),
    )


def _worst(tally: Tally, by_run: list[Found], each: list[Figures]) -> list[Violation]:
    violations = []
    for key in dict.fromkeys(key for found in by_run for key in found):
        runs = [(found[key], figures.days) for found, figures in zip(by_run, each) if key in found]
        worst, days = max(runs, key=lambda run: depth(run[0]))
        message = tr("That is in {days} days, counted once the tanks have settled.").format(
            days=days
        )
        if len(by_run) > 1:
            message = tr("That is the worst run of {days} days; it happens in {count} of {runs}.")
            message = message.format(days=days, count=len(runs), runs=len(by_run))
        worst = tally.checker.described(worst)
        violations.append(replace(worst, message=f"{worst.message} {message}"))
    return violations


def _weekly_savings_pct(tally: Tally, plan: Logbook, today: Logbook) -> list[float]:
    savings = []
    for runs in zip(today.runs, plan.runs):
        for first in range(0, len(runs[1]) - 6, 7):
            weeks = [tally.figures(run[first : first + 7], by_pump=False) for run in runs]
            has_prices = any(week.cost for week in weeks)
            savings.append(
                share_saved_pct(*(w.cost if has_prices else w.energy_kwh for w in weeks))
            )
    return savings
