"""Rules to start from: today's, the safest, and some that follow the prices."""

from __future__ import annotations

from dataclasses import replace

from ...hydraulics.storage import working_volume
from ...operation.long_run.tally import Figures, Tally
from ...operation.rules.set_points import LinkRule, Override, Period, tidied
from .prices import price_bands
from .ranges import Range
from .styles import (
    FILLING,
    FOR_SMALL_TANKS,
    LAG,
    OFF_AT_PEAK,
    USUAL,
    WIDTH,
    Role,
    Style,
    levels_in_style,
)
from .units import Unit, Units

Rules = tuple[LinkRule, ...]  # one for each unit, in their order

_BUSY = 0.6  # the share of the time for which a station's pumps run today, on average


def period_of(unit: Unit, span: Range, from_s: int, lower: float, upper: float) -> Period:
    """`lower` and `upper` are shares of the range, counted from where the link is most needed."""
    if unit.starts_below:
        return Period(from_s, *span.pair(span.at(lower), span.at(upper)), unit.value)
    stop_at, start_at = span.pair(span.at(1 - upper), span.at(1 - lower))
    return Period(from_s, start_at, stop_at, unit.value)


def override_of(span: Range, tank: str, starts: bool, share: float = 0.0) -> Override:
    return Override(tank, starts, *span.pair(span.at(share), span.at(share + WIDTH / 2)))


class Starts:
    def __init__(self, units: Units, tally: Tally, today: Figures | None) -> None:
        self._units, self._today, self.groups = units, today, units.groups
        self.bands = [price_bands(tally, unit.link) for unit in units.units]
        self._rank = {place: rank for group in units.groups for rank, place in enumerate(group)}
        self._group = {place: group for group in units.groups for place in group}
        self._roles = {place: self._role(place) for place, _ in self._by_level()}
        self._unstyled = self._guarded(list(self.as_today()))
        styled = [self.in_style(style) for style in USUAL]
        # In case there is no time to try all, the likeliest to hold come first.
        first = [styled[0], self.as_today(), self.safest(), self._sparing_busy_stations()]
        by_merit = [self._by_merit(rules) for rules in (self.in_style(OFF_AT_PEAK), self.safest())]
        self.all = list(dict.fromkeys([*first, *by_merit, *styled, self._unchanged()]))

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
            lag, span = self._rank[place] * LAG, self._units.ranges[unit.governor]
            period = period_of(unit, span, 0, FILLING - lag, 1 - lag / 3)
            rules[place] = replace(rules[place], periods=(period,))
        return self._guarded(rules)

    def in_style(self, style: Style) -> Rules:
        rules = self._unstyled
        for group in range(len(self._units.groups)):
            rules = self.restyled(rules, group, style)
        return rules

    def restyled(self, rules: Rules, group: int, style: Style) -> Rules:
        """Only the links that follow a tank's level have a style."""
        new = list(rules)
        for place in filter(self._roles.__contains__, self._units.groups[group]):
            unit, role = self._units.units[place], self._roles[place]
            span = self._units.ranges[rules[place].governor]
            working, weekend = (
                [period_of(unit, span, *each) for each in levels_in_style(style, role, bands)]
                for bands in self.bands[place]
            )
            new[place] = replace(
                rules[place], periods=tidied(working), weekend=tidied(weekend) if weekend else ()
            )
        return tuple(new)

    def _sparing_busy_stations(self) -> Rules:
        """Those that others draw from keep their tanks full, whatever the price."""
        rules, safest = list(self.in_style(FOR_SMALL_TANKS)), self.safest()
        sources = {unit.source for unit in self._units.units}
        for place, unit in self._by_level():
            if unit.governor in sources and self._duty(place) > _BUSY:
                rules[place] = safest[place]
        return tuple(rules)

    def _by_merit(self, others: Rules) -> Rules:
        """Where stations fill the same tank, one that needs more energy only guards the reserve."""
        rules, units = list(others), self._units.units
        for place, unit in self._by_level():
            if any(
                0 < other.kw_per_flow < unit.kw_per_flow
                and other.governor != unit.governor
                and set(other.filled) & set(unit.filled)
                for other in units
            ):
                span = self._units.ranges[unit.governor]
                periods = (period_of(unit, span, 0, 0, WIDTH / 2),)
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
            shares = {True: (0.85, 1), False: (0, WIDTH)}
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
        tanks = self._units.problem.network.tanks
        fillers = {t: self._units.fillers(t) for t in ranges if t in tanks and t not in governors}
        for place, unit in self._by_level():
            filled = {*unit.filled, *(t for t, places in fillers.items() if place in places)}
            unwatched = [t for t in sorted(filled) if t not in governors and not self._rank[place]]
            overrides = [override_of(ranges[tank], tank, True) for tank in unwatched]
            if unit.source and unit.source not in governors:
                overrides.append(override_of(ranges[unit.source], unit.source, False))
            rules[place] = replace(rules[place], overrides=tuple(overrides))
        return tuple(rules)

    def _role(self, place: int) -> Role:
        needed = self._duty(place) * len(self._group[place])
        return Role(self._rank[place], needed, self._fall_per_h(place))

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
