"""Rules to start from: today's, the safest, and some that follow the prices."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

from ...hydraulics.storage import working_volume
from ...operation.long_run.tally import Figures, Tally
from ...operation.rules.set_points import LinkRule, Override, Period, tidied
from .prices import PriceBand, price_bands
from .ranges import Range
from .units import Unit, Units

Rules = tuple[LinkRule, ...]  # one for each unit, in their order

# Levels are shares of the range. Each later pump of a station starts this much lower.
_LAG = 0.08
_FILLING, _WIDTH = 0.8, 0.25  # the start level in cheap hours; the usual gap up to the stop level
_BUSY = 0.6  # the share of the time for which a station's pumps run today, on average
_TOPPING_UP_S = 2 * 3600


class Style(NamedTuple):
    caution: float  # the level below which it pumps at middle prices
    fills_with: float  # pumps on in cheap hours, for each one that is needed on average
    before_peak_h: int  # for which it pumps up, to sit out the peak
    spares_busy_stations: bool = False  # those keep their tanks full, whatever the price
    # If given, it fills flat out in this last share of the cheap hours. A low tank saves lift.
    fills_in_last: float | None = None


MIDDLING, CAREFUL = 2, 6  # places in STYLES
STYLES = (
    Style(0.05, 2.5, 2),
    Style(0.05, 1.5, 3),
    Style(0.2, 2.5, 2),
    Style(0.2, 1.5, 3),
    Style(0.4, 2.5, 2),
    Style(0.4, 1.2, 3),
    Style(0.6, 1.5, 3),
    Style(0.2, 9, 2),
    Style(0.2, 1.5, 3, spares_busy_stations=True),
    Style(0.4, 1.2, 3, spares_busy_stations=True),
    Style(0.02, 1.5, 3, fills_in_last=0.55),
    Style(0.02, 1.5, 3, fills_in_last=1),
)


def period_of(unit: Unit, span: Range, from_s: int, lower: float, upper: float) -> Period:
    """`lower` and `upper` are shares of the range, counted from where the link is most needed."""
    if unit.starts_below:
        return Period(from_s, *span.pair(span.at(lower), span.at(upper)), unit.value)
    stop_at, start_at = span.pair(span.at(1 - upper), span.at(1 - lower))
    return Period(from_s, start_at, stop_at, unit.value)


def override_of(span: Range, tank: str, starts: bool, share: float = 0.0) -> Override:
    return Override(tank, starts, *span.pair(span.at(share), span.at(share + _WIDTH / 2)))


class Starts:
    def __init__(self, units: Units, tally: Tally, today: Figures | None) -> None:
        self._units, self._today = units, today
        self.bands = [price_bands(tally, unit.link) for unit in units.units]
        self._rank = {place: rank for group in units.groups for rank, place in enumerate(group)}
        self._group = {place: group for group in units.groups for place in group}
        self.styles = [self._in_style(style) for style in STYLES]
        # In case there is no time to try all, the likeliest to hold come first.
        first = (self.styles[MIDDLING], self.as_today(), self.safest())
        self.all = list(dict.fromkeys([*first, *self.styles, self._by_merit(), self._unchanged()]))

    def as_today(self) -> Rules:
        return tuple(self._as_today(place) for place in range(len(self._units.units)))

    def _unchanged(self) -> Rules:
        """As today, where a link that follows no level goes on by the clock alone."""
        return tuple(
            rule
            if unit.today or unit.is_always_needed
            else replace(rule, periods=unit.by_clock, weekend=unit.by_clock if rule.weekend else ())
            for unit, rule in zip(self._units.units, self.as_today())
        )

    def safest(self) -> Rules:
        """Keeps every tank nearly full."""
        rules = list(self.as_today())
        for place, unit in self._by_level():
            lag, span = self._rank[place] * _LAG, self._units.ranges[unit.governor]
            period = period_of(unit, span, 0, _FILLING - lag, 1 - lag / 3)
            rules[place] = replace(rules[place], periods=(period,))
        return self._guarded(rules)

    def _in_style(self, style: Style) -> Rules:
        rules = list(self.as_today())
        safest = self.safest()
        for place, _ in self._by_level():
            if style.spares_busy_stations and self._duty(place) > _BUSY:
                rules[place] = safest[place]
                continue
            working, weekend = (self._periods(place, bands, style) for bands in self.bands[place])
            rules[place] = replace(rules[place], periods=working, weekend=weekend)
        return self._guarded(rules)

    def _by_merit(self) -> Rules:
        """Where stations fill the same tank, one that needs more energy only guards the reserve."""
        rules, units = list(self.safest()), self._units.units
        for place, unit in self._by_level():
            if any(
                0 < other.kw_per_flow < unit.kw_per_flow
                and other.governor != unit.governor
                and set(other.filled) & set(unit.filled)
                for other in units
            ):
                span = self._units.ranges[unit.governor]
                periods = (period_of(unit, span, 0, _LAG * (1 - self._rank[place]), _WIDTH / 2),)
                weekend = periods if rules[place].weekend else ()
                rules[place] = replace(rules[place], periods=periods, weekend=weekend)
        return tuple(rules)

    def _by_level(self) -> list[tuple[int, Unit]]:
        tanks = self._units.problem.network.tanks
        return [(p, unit) for p, unit in enumerate(self._units.units) if unit.governor in tanks]

    def _as_today(self, place: int) -> LinkRule:
        unit, problem = self._units.units[place], self._units.problem
        periods, span = unit.by_clock, self._units.ranges.get(unit.governor)
        if unit.is_always_needed:
            periods = (Period(0, value=unit.value),)
        elif span and unit.today:
            lower, upper = span.pair(*unit.today)
            levels = (lower, upper) if unit.starts_below else (upper, lower)
            periods = (Period(0, *levels, unit.value),)
        elif span:
            # With no levels today, it is near the top while it is on, and else in reserve.
            shares = {True: (0.85, 1), False: (0, _WIDTH)}
            periods = tidied(
                [period_of(unit, span, p.from_s, *shares[p.value > 0]) for p in periods]
            )
        weekend = periods if self.bands[place][1] and not unit.runs_with else ()
        unavailable = problem.study.limits_of_link(unit.link).unavailable or ()
        unavailable = unavailable if unit.variable.can_stop else ()
        return LinkRule(
            unit.link,
            unit.governor,
            periods,
            weekend,
            (),
            unit.needs_one_of,
            unavailable,
            unit.runs_with,
        )

    def _guarded(self, rules: list[LinkRule]) -> Rules:
        """A lead pump also starts for a tank that governs nothing. None empties a source
        that governs nothing."""
        ranges, governors = self._units.ranges, {rule.governor for rule in rules}
        for place, unit in self._by_level():
            unwatched = [t for t in unit.filled if t not in governors and not self._rank[place]]
            overrides = [override_of(ranges[tank], tank, True) for tank in unwatched]
            if unit.source and unit.source not in governors:
                overrides.append(override_of(ranges[unit.source], unit.source, False))
            rules[place] = replace(rules[place], overrides=tuple(overrides))
        return tuple(rules)

    def _periods(self, place: int, bands: list[PriceBand], style: Style) -> tuple[Period, ...]:
        if not bands:
            return ()
        unit, rank = self._units.units[place], self._rank[place]
        needed = self._duty(place) * len(self._group[place])
        fills = rank < max(math.ceil(needed * style.fills_with), 1)
        lag, fall_per_h = rank * _LAG, self._fall_per_h(place)
        levels: list[tuple[int, float, float]] = []
        for band, following in zip(bands, [*bands[1:], bands[0]]):
            usual = style.caution * (0.5 if band.rank == 1 else 1) + _LAG - lag
            last_s = band.from_s + band.length_s
            low = (usual, max(usual, 0) + _WIDTH - lag / 4)
            if band.rank == 0 and fills and len(bands) > 1:
                at_first, flat_out_s = (_FILLING - _WIDTH - lag, 1 - lag / 3), _TOPPING_UP_S
                if style.fills_in_last is not None:
                    share = style.fills_in_last if rank + 1 > needed else 1
                    at_first, flat_out_s = low, 1800 * round(share * band.length_s / 1800)
                if flat_out_s < band.length_s:
                    levels.append((band.from_s, *at_first))
                from_s = max(last_s - flat_out_s, band.from_s)
                levels.append((from_s, _FILLING + 0.1 - lag, 1 - lag / 3))
                continue
            levels.append((band.from_s, *low))
            if following.rank > band.rank and fills:
                ready = min(style.caution / 2 + fall_per_h * following.length_s / 3600, _FILLING)
                from_s = last_s - min(3600 * style.before_peak_h, band.length_s)
                if ready > style.caution:
                    levels.append((from_s, ready + _LAG - lag, ready + _WIDTH - lag / 2))
        span = self._units.ranges[unit.governor]
        return tidied([period_of(unit, span, *each) for each in levels])

    def _duty(self, place: int) -> float:
        group = self._group[place]
        return sum(self._units.units[other].on_share for other in group) / len(group)

    def _fall_per_h(self, place: int) -> float:
        """The share of its tanks that goes in an hour without this station, by today's pumping."""
        problem, unit = self._units.problem, self._units.units[place]
        layout, links = problem.layout, [self._units.units[p].link for p in self._group[place]]
        columns = [layout.pump_ids.index(link) for link in links if link in layout.pump_ids]
        if self._today is None or not columns:
            return 0.1
        run, units = self._today.switching, layout.units
        pumped_m3 = run.durations_s @ run.pump_flow[:, columns].sum(axis=1) * units.m3s_per_flow
        tanks = (problem.network.tanks[name] for name in sorted({unit.governor, *unit.filled}))
        held_m3 = sum(working_volume(problem.network, t) for t in tanks) * units.m_per_length**3
        return float(pumped_m3 / (24 * self._today.days) / held_m3)
