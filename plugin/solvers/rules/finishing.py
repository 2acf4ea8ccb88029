"""From the rules that the search varies to those that are run and handed over."""

from __future__ import annotations

import math
from dataclasses import replace

from ...operation.controls.variables import TimedVariable
from ...operation.rules.set_points import LinkRule, Period, spans_of, tidied

# Pumps of one station start this far apart when a period begins, to spare the supply and the main.
APART_S = 300


def finished(rule: LinkRule, variable: TimedVariable, rank: int, shares_a_link: bool) -> LinkRule:
    """`rank` is the link's place among those with the same governor. Pumps that share a feeder or
    a valve also stop apart, so that the last one can take it along."""
    hold_s = APART_S * math.ceil(max(variable.min_run_s, variable.min_rest_s) / APART_S)
    periods, weekend = (
        _with_holds(_set_apart(each, rank * APART_S, shares_a_link), hold_s) if each else ()
        for each in (rule.periods, rule.weekend)
    )
    return replace(rule, periods=periods, weekend=() if weekend == periods else weekend)


def _set_apart(periods: tuple[Period, ...], by_s: int, also_stops: bool) -> tuple[Period, ...]:
    """Delays each period that can start the link at once, and perhaps brings the others forward."""
    moved, spans = [], spans_of(periods)
    for (before, before_end_s), (period, end_s) in zip([spans[-1], *spans], spans):
        if _urge(period) > _urge(before):
            shift_s = by_s * (end_s - period.from_s > 2 * by_s)
        else:
            shift_s = -by_s * (also_stops and before_end_s - before.from_s > 2 * by_s)
        moved.append(replace(period, from_s=period.from_s + shift_s))
    return tidied(moved)


def _urge(period: Period) -> float:
    if period.start_at is None or period.stop_at is None:
        return math.inf if period.value else -math.inf
    return period.start_at if period.start_at < period.stop_at else -period.start_at


def _with_holds(periods: tuple[Period, ...], hold_s: int) -> tuple[Period, ...]:
    """EPANET's rules have no timers. So that a new period cuts no run or rest too short, the
    link switches shortly before it only where the new period would agree."""
    holds = []
    for (period, end_s), following in zip(spans_of(periods), [*periods[1:], periods[0]]):
        starts = [p.start_at for p in (period, following) if p.start_at is not None]
        stops = [p.stop_at for p in (period, following) if p.stop_at is not None]
        if hold_s and len(starts) == len(stops) == 2:
            widest = (
                (min(starts), max(stops)) if starts[0] < stops[0] else (max(starts), min(stops))
            )
            holds.append(Period(max(end_s - hold_s, period.from_s), *widest, period.value))
    return tidied([*periods, *holds])
