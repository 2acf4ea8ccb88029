"""Limits on when pumps, and decided valves and pipes, start and stop."""

from __future__ import annotations

import math
from functools import cache, partial
from typing import TYPE_CHECKING

import numpy as np

from ...common.clock import DAY_S, parse_window, spans_in_horizon
from ...hydraulics.run import Run, count_starts
from ...locale.translation import tr
from .kind import SWITCHED, Bounds, LimitField, LimitKind, Measure, Role, tanks_and_pumps_only
from .scope import Scope

if TYPE_CHECKING:
    from ..study import Limits


def starts_allowed(limits: Limits, horizon_s: int) -> int | None:
    """Over the whole horizon, a part of a day counting as a day."""
    allowed = [] if limits.max_starts_in_horizon is None else [limits.max_starts_in_horizon]
    if limits.max_starts is not None:
        allowed.append(limits.max_starts * math.ceil(horizon_s / DAY_S))
    return min(allowed, default=None)


def unavailable_spans(limits: Limits, start_clock_s: int, horizon_s: int) -> list[tuple[int, int]]:
    windows = limits.unavailable or ()
    return sorted(s[:2] for w in windows for s in spans_in_horizon(w, start_clock_s, horizon_s))


def _most_starts(scope: Scope) -> Bounds:
    horizon_s = scope.study.horizon_s
    return {name: starts_allowed(own, horizon_s) for name, own in scope.limits(SWITCHED).items()}


def _starts(scope: Scope, ids: list[str]) -> Measure:
    states = scope.states(ids)
    return lambda run: count_starts(states(run), run.is_cycle)


def _shortest_minutes(state: bool, scope: Scope, ids: list[str]) -> Measure:
    states = scope.states(ids)
    return lambda run: _shortest_periods_s(run, states(run) == state) / 60


def _shortest_periods_s(run: Run, held: np.ndarray) -> np.ndarray:
    """Each unit's shortest period with `held` true; else NaN."""
    held, shortest_s = held[:-1], np.full(held.shape[1], np.nan)
    before_start = held[-1:] if run.is_cycle else held[:1]
    units, rows = np.nonzero((held != np.concatenate([before_start, held[:-1]])).T)
    # A unit's last period ends at its first change, a horizon later.
    following = np.arange(1, len(units) + 1)
    is_last = following == units.searchsorted(units, side="right")
    following[is_last] = units.searchsorted(units[is_last])
    times_s = run.times_s[rows]
    lengths_s = times_s[following] - times_s + is_last * run.times_s[-1]
    counts = held[rows, units] & (run.is_cycle | ~is_last)
    np.fmin.at(shortest_s, units, np.where(counts, lengths_s, np.nan))
    return shortest_s


def _short_periods(state: bool, key: str, scope: Scope, ids: list[str]) -> Measure:
    """The steps of the on or off periods that are shorter than each unit's limit."""
    states = scope.states(ids)
    least_s = [60 * getattr(scope.study.limits_of_link(name), key) for name in ids]

    def steps(run: Run) -> np.ndarray:
        held = states(run) == state
        held[-1] = False
        for own, shortest_s in zip(held[:-1].T, least_s):
            period = np.concatenate([[0], np.cumsum(own[1:] != own[:-1])])
            if not run.is_cycle:  # the first and the last are only seen in part
                own &= (period > 0) & (period < period[-1])
            elif own[0] and own[-1]:
                period[period == period[-1]] = 0
            own &= np.bincount(period, run.durations_s[:-1])[period] < shortest_s
        return held

    return steps


def _seconds_while_unavailable(scope: Scope, ids: list[str]) -> Measure:
    """In each step."""
    states, start_clock_s = scope.states(ids), scope.layout.start_clock_s
    limits = [scope.study.limits_of_link(name) for name in ids]

    @cache
    def spans(until_s: int) -> list[list[tuple[int, int]]]:
        return [unavailable_spans(own, start_clock_s, until_s) for own in limits]

    def measure(run: Run) -> np.ndarray:
        seconds = np.zeros((len(run.times_s), len(ids)))
        for unit, barred in enumerate(spans(max(scope.study.horizon_s, int(run.times_s[-1])))):
            for start_s, end_s in barred:
                seconds[:-1, unit] += np.diff(run.times_s.clip(start_s, end_s))
        return seconds * states(run)

    return measure


def _minutes_while_unavailable(scope: Scope, ids: list[str]) -> Measure:
    seconds = _seconds_while_unavailable(scope, ids)
    return lambda run: seconds(run).sum(axis=0) / 60


_switching_limit = partial(
    LimitKind,
    group=SWITCHED,
    role=Role.SWITCHING,
    per_step=False,
    reads=tanks_and_pumps_only,
    eased_by_default=False,
)

MAX_STARTS = _switching_limit(
    "max_starts",
    fields=(
        LimitField("max_starts", lambda: tr("Most starts or closings a day")),
        LimitField("max_starts_in_horizon", lambda: tr("Most starts in the horizon")),
    ),
    is_upper=True,
    bounds=_most_starts,
    measure=_starts,
    scale=lambda scope: 10,
    message=lambda: tr("{id} starts or opens {value:g} times, and its limit is {bound:g}."),
)
MIN_RUN = _switching_limit(
    "min_run",
    fields=(LimitField("min_run_minutes", lambda: tr("Shortest run (min)")),),
    is_upper=False,
    measure=partial(_shortest_minutes, True),
    broken_steps=partial(_short_periods, True, "min_run_minutes"),
    scale=lambda scope: 600,
    message=lambda: tr("{id} runs for only {value:.0f} min, and its minimum is {bound:g}."),
)
MIN_REST = _switching_limit(
    "min_rest",
    fields=(LimitField("min_rest_minutes", lambda: tr("Shortest rest (min)")),),
    is_upper=False,
    measure=partial(_shortest_minutes, False),
    broken_steps=partial(_short_periods, False, "min_rest_minutes"),
    scale=lambda scope: 600,
    message=lambda: tr("{id} rests for only {value:.0f} min, and its minimum is {bound:g}."),
)
UNAVAILABLE = _switching_limit(
    "unavailable",
    fields=(
        LimitField(
            "unavailable",
            lambda: tr("Unavailable hours"),
            if_unset=lambda: tr("none; write as 18:00-21:00"),
            validate=lambda windows: [parse_window(window) for window in windows],
        ),
    ),
    is_upper=True,
    bounds=lambda scope: {n: 0.0 for n, own in scope.limits(SWITCHED).items() if own.unavailable},
    measure=_minutes_while_unavailable,
    scale=lambda scope: 240,
    message=lambda: tr("{id} is in use for {value:.0f} min while it is unavailable."),
)
