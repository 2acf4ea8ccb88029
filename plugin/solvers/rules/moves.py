"""Random changes to the rules of one group of links."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ...common.clock import DAY_S
from ...operation.rules.set_points import LinkRule, Period, period_at, spans_of, tidied
from .prices import PriceBand
from .ranges import Range, range_between
from .starts import Rules, Starts, override_of, period_of
from .units import Unit, Units

_MOST_PERIODS = 8
_TIME_STEP_S = 1800
_SIZES = (0.03, 0.08, 0.08, 0.2, 0.2, 0.4)  # of a change of level, as shares of the range
_FRESH_START = 0.2  # how often, early in the search, a group takes the rules of one of the starts
_HIGHEST_STOP = 0.05  # of its source's range: the level at which a link stops for it
_WHOLE_GROUP = 0.3  # how often all pumps of a station make the same change

Periods = tuple[Period, ...]
Change = Callable[[Unit, LinkRule], LinkRule]
Edit = Callable[[Unit, "Range | None", Periods], list[Period]]


class Moves:
    def __init__(self, units: Units, rng: np.random.Generator, starts: Starts) -> None:
        self._units, self._rng, self._starts = units, rng, starts
        self._edits: list[tuple[float, Callable[[Periods], Edit]]] = [
            (8, self._shift_one),
            (1.5, self._shift_all),
            (4, self._move_edge),
            (1.5, self._split),
            (1.5, self._merge),
            (1.5, self._extreme),
        ]

    def moved(self, rules: Rules, group: int, running: np.ndarray, spent: float) -> Rules:
        """`running` is each unit's share of the time on. One that never runs is seldom chosen."""
        rng, places = self._rng, self._units.groups[group]
        weights = np.sqrt(running[places]) + 0.08
        for _ in range(20):
            lead = places[rng.choice(len(places), p=weights / weights.sum())]
            new, chance = list(rules), rng.random()
            if chance < 0.04 and len(places) > 1:
                self._trade(new, lead, places[rng.integers(len(places))])
            elif chance > 1 - _FRESH_START * (1 - spent) ** 2:
                start = self._starts.all[rng.integers(len(self._starts.all))]
                for place in places if rng.random() < 0.6 else [lead]:
                    new[place] = start[place]
            else:
                is_of_periods = chance > 0.14
                change = self._of_periods(lead, rules[lead]) if is_of_periods else self._of_tanks()
                together = [p for p in places if running[p] or p == lead]
                for place in together if rng.random() < _WHOLE_GROUP else [lead]:
                    new[place] = change(self._units.units[place], rules[place])
            if tuple(new) != rules:
                return tuple(new)
        return rules

    def _trade(self, rules: list[LinkRule], one: int, other: int) -> None:
        """Two pumps change roles, or one joins the other from a little lower."""
        a, b = (self._units.units[place] for place in (one, other))
        alike = [(u.variable.low, u.variable.high, u.starts_below) for u in (a, b)]
        if alike[0] != alike[1] or rules[one].governor != rules[other].governor:
            return
        own, others = rules[one], rules[other]
        rules[other] = replace(others, periods=own.periods, weekend=own.weekend)
        span = self._units.ranges.get(own.governor)
        if self._rng.random() < 0.5:
            rules[one] = replace(own, periods=others.periods, weekend=others.weekend)
        elif span:
            lower = -abs(self._size())
            periods = tidied([_shifted(p, span, lower, lower / 2) for p in own.periods])
            rules[other] = replace(rules[other], periods=periods)

    def _of_periods(self, place: int, rule: LinkRule) -> Change:
        kind = "weekend" if rule.weekend and self._rng.random() < 0.2 else "periods"
        edits = list(self._edits)
        if self._units.units[place].variable.is_continuous:
            edits += [(6, self._revalue), (1.5, self._revalue_all)]
        if len(bands := self._starts.bands[place][kind == "weekend"]) > 1:
            edits.append((2, partial(self._follow_price, bands)))
        if rule.runs_with:  # it has one period, and is in use or not
            edits = [(1, self._extreme), (1, self._revalue)]
        weights = np.array([weight for weight, _ in edits])
        edit = edits[self._rng.choice(len(edits), p=weights / weights.sum())][1](
            getattr(rule, kind)
        )

        def change(unit: Unit, rule: LinkRule) -> LinkRule:
            if not getattr(rule, kind):
                return rule
            periods = tidied(edit(unit, self._units.ranges.get(rule.governor), getattr(rule, kind)))
            fits = len(periods) <= max(_MOST_PERIODS, len(getattr(rule, kind)))
            return replace(rule, **{kind: periods}) if fits else rule  # type: ignore[arg-type]

        return change

    def _of_tanks(self) -> Change:
        """Another governor, or an override added, moved or dropped."""
        chance, pick, size = self._rng.random(), self._rng.random(), self._size()
        ranges, governors = self._units.ranges, {unit.governor for unit in self._units.units}

        def change(unit: Unit, rule: LinkRule) -> LinkRule:
            if chance < 0.25 and len(unit.governors) > 1:
                return _governed(rule, unit.governors[int(pick * len(unit.governors))], ranges)
            # A source with pumps of its own is theirs to keep. A stop would only pass the lack on.
            source = "" if unit.source in governors else unit.source
            tanks = [t for t in (*unit.filled, source) if t and t != rule.governor]
            if not tanks or not unit.variable.can_stop or not rule.governor:
                return rule
            tank = tanks[int(pick * len(tanks))]
            own = next((o for o in rule.overrides if o.tank == tank), None)
            others, span = [o for o in rule.overrides if o is not own], ranges[tank]
            if own is None:
                starts = tank != unit.source
                others.append(override_of(span, tank, starts, abs(size) * starts))
            elif chance < 0.8:
                shift = size * span.width
                if not own.starts:  # any higher, it would starve the link's own tank on heavy days
                    shift = min(shift, span.at(_HIGHEST_STOP) - own.level)
                level, release = span.pair(
                    own.level + shift * (chance < 0.6), own.release_at + shift
                )
                others.append(replace(own, level=level, release_at=release))
            return replace(rule, overrides=tuple(sorted(others, key=lambda o: o.tank)))

        return change

    def _size(self) -> float:
        return float(self._rng.choice(_SIZES) * self._rng.standard_normal())

    def _moment(self, periods: Periods) -> int:
        """The middle of one of the periods, by which other links find theirs."""
        period, end_s = spans_of(periods)[self._rng.integers(len(periods))]
        return (period.from_s + end_s) // 2

    def _shifts(self) -> tuple[float, float]:
        size = self._size()
        return ((size, 0.0), (0.0, size), (size, size))[self._rng.integers(3)]

    def _shift_one(self, periods: Periods) -> Edit:
        clock_s, shifts = self._moment(periods), self._shifts()
        return lambda unit, span, own: _one(own, clock_s, lambda p: _shifted(p, span, *shifts))

    def _shift_all(self, periods: Periods) -> Edit:
        shifts = self._shifts()
        return lambda unit, span, own: [_shifted(p, span, *shifts) for p in own]

    def _move_edge(self, periods: Periods) -> Edit:
        edge_s = periods[self._rng.integers(len(periods))].from_s
        by_s = int(self._rng.choice([-4, -2, -1, -1, 1, 1, 2, 4])) * _TIME_STEP_S

        def edit(unit: Unit, span: Range | None, own: Periods) -> list[Period]:
            moved = period_at(own, edge_s)
            if moved.from_s != edge_s:
                return list(own)
            # It takes the place of any period that it moves back over.
            kept = [p for p in own if by_s > 0 or (edge_s - p.from_s) % DAY_S > -by_s]
            return [replace(moved, from_s=edge_s + by_s), *(p for p in kept if p is not moved)]

        return edit

    def _split(self, periods: Periods) -> Edit:
        at_s = int(self._rng.integers(DAY_S // _TIME_STEP_S)) * _TIME_STEP_S
        size, is_later = 2 * self._size(), self._rng.random() < 0.6

        def edit(unit: Unit, span: Range | None, own: Periods) -> list[Period]:
            old = period_at(own, at_s)
            new = _shifted(old, span, size, size)
            if unit.variable.is_continuous and abs(size) < 0.2:
                new = _revalued(unit, old, 3 * size)
            elif old.start_at is None and unit.variable.can_stop:
                new = replace(old, value=0 if old.value else unit.value)
            first, second = (old, new) if is_later else (new, old)
            return [*own, replace(first, from_s=old.from_s), replace(second, from_s=at_s)]

        return edit

    def _merge(self, periods: Periods) -> Edit:
        clock_s, side = self._moment(periods), int(self._rng.choice([-1, 1]))

        def edit(unit: Unit, span: Range | None, own: Periods) -> list[Period]:
            beside = own[(own.index(period_at(own, clock_s)) + side) % len(own)]
            return _one(own, clock_s, lambda p: replace(beside, from_s=p.from_s))

        return edit

    def _extreme(self, periods: Periods) -> Edit:
        """As in a timetable: on, or off, unless the tank forbids it."""
        clock_s, is_on, width = self._moment(periods), self._rng.random() < 0.5, abs(self._size())
        return lambda unit, span, own: _one(
            own, clock_s, lambda period: self._forced(unit, span, period, is_on, width)
        )

    def _follow_price(self, bands: list[PriceBand], periods: Periods) -> Edit:
        """On for a cheap band of the tariff, or off for an expensive one. The rest stays."""
        band, width = bands[self._rng.integers(len(bands))], abs(self._size())
        is_on, end_s = self._rng.random() > band.rank, band.from_s + band.length_s

        def edit(unit: Unit, span: Range | None, own: Periods) -> list[Period]:
            outside = [p for p in own if (p.from_s - band.from_s) % DAY_S > band.length_s]
            inside = self._forced(unit, span, period_at(own, band.from_s), is_on, width)
            after = replace(period_at(own, end_s), from_s=end_s)
            return [*outside, replace(inside, from_s=band.from_s), after]

        return edit

    def _forced(
        self, unit: Unit, span: Range | None, period: Period, is_on: bool, width: float
    ) -> Period:
        by_level = unit.governor in self._units.problem.network.tanks
        if span and (by_level or period.start_at is None):
            shares = (0.95 - width, 1.0) if is_on else (0.0, 0.05 + width)
            new = period_of(unit, span, period.from_s, *shares)
            return replace(new, value=period.value or unit.value)
        value = (period.value or unit.value) * (is_on or not unit.variable.can_stop)
        return Period(period.from_s, value=value)

    def _revalue(self, periods: Periods) -> Edit:
        clock_s, size = self._moment(periods), 1.5 * self._size()
        return lambda unit, span, own: _one(own, clock_s, lambda p: _revalued(unit, p, size))

    def _revalue_all(self, periods: Periods) -> Edit:
        size = 1.5 * self._size()
        return lambda unit, span, own: [_revalued(unit, p, size) for p in own]


def _one(periods: Periods, clock_s: int, change: Callable[[Period], Period]) -> list[Period]:
    chosen = period_at(periods, clock_s)
    return [change(period) if period is chosen else period for period in periods]


def _shifted(period: Period, span: Range | None, start_by: float, stop_by: float) -> Period:
    if span is None or period.start_at is None or period.stop_at is None:
        return period
    start, stop = period.start_at + start_by * span.width, period.stop_at + stop_by * span.width
    if period.start_at < period.stop_at:
        start = start if start_by else min(start, stop - span.gap)
        return Period(period.from_s, *span.pair(start, stop), period.value)
    stop, start = span.pair(stop, start)
    return Period(period.from_s, start, stop, period.value)


def _revalued(unit: Unit, period: Period, by: float) -> Period:
    low, high = unit.variable.low, unit.variable.high
    if high <= low or (unit.variable.can_stop and not period.value):
        return period
    step = max(range_between(low, high).step, 0.01 * (high <= 1.2))  # a speed goes by 1 %
    value = round((period.value + by * (high - low)) / step) * step
    return replace(period, value=round(min(max(value, low), high), 6))


def _governed(rule: LinkRule, tank: str, ranges: dict[str, Range]) -> LinkRule:
    """With the same shares of another tank's range."""
    old, new = ranges[rule.governor], ranges[tank]

    def carried(period: Period) -> Period:
        if period.start_at is None or period.stop_at is None:
            return period
        levels = (new.at(old.share_of(level)) for level in (period.start_at, period.stop_at))
        return Period(period.from_s, *new.pair(*levels), period.value)

    periods, weekend = (tuple(map(carried, each)) for each in (rule.periods, rule.weekend))
    overrides = tuple(override for override in rule.overrides if override.tank != tank)
    return replace(rule, governor=tank, periods=periods, weekend=weekend, overrides=overrides)
