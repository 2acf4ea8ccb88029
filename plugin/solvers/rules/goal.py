"""Scores a long run for the search: its cost as a share of today's, plus penalties.

A limit that neither today's operation nor the safest rules can keep is held to no worse than
today. So one unsound zone does not stand in the way of savings in the others.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple, Optional

import numpy as np

from ...operation.long_run.comparison import Key, accepts_today, side_effects
from ...operation.long_run.tally import Breach, Figures, Tally
from ...study.limits.check import Check
from ...study.limits.junctions import MIN_PRESSURE
from ...study.limits.kind import Role
from ...study.limits.switching import MAX_STARTS
from ...study.limits.tanks import MIN_LEVEL, empty_levels
from ...study.limits.water_quality import MIN_TURNOVER
from .starts import Rules
from .units import Units

# How far inside its limits the search stays, for days that it does not see. They are shares of a
# bad breach, which is a tank's depth or 50 m of pressure; for starts, a share of the limit.
_ABOVE_EMPTY, _ABOVE_LOW_LEVEL, _PRESSURE_MARGIN, _STARTS_MARGIN = 0.06, 0.015, 0.006, 0.12
_TURNOVER_MARGIN = 0.05  # of the limit
# Penalties, as shares of today's cost: for a bad breach, for any breach, for one that never ends.
_DEPTH, _BROKEN, _DURATION = 2.0, 0.04, 2.0
_ALIKE = 1.02  # of today's breach
_DEEPEST = 20  # bad breaches; a junction that is cut off shows millions
_AS_BAD_AS_TODAY = 0.6  # at most, for a limit that today breaks too
_FEWER_HOURS = 0.7  # of today's, asked where the safest rules show that it can be done
# Among rules that cost about the same, these choose the simplest. They are shares of a group's
# cost: for each period or override, and each day's short run or start of two pumps at once.
_PER_PERIOD, _PER_SHORT_RUN, _PER_JOINT_START = 0.0004, 0.004, 0.004
_SHORT_RUN_S = 1200

Pair = tuple[Optional[Figures], Optional[Figures]]  # today's run and the safest rules'


class Allowance(NamedTuple):
    check: Check
    groups: np.ndarray  # that each element's penalty falls on
    scale: np.ndarray
    aim: np.ndarray  # for the worst excess
    as_today: np.ndarray  # whether the element may break the limit
    hours: float  # for which those may do so in all
    todays: Breach


class Goal:
    def __init__(
        self,
        units: Units,
        tally: Tally,
        days: int,
        so_far: Pair,
        whole: Pair,
        tighter: Mapping[Key, float],
    ) -> None:
        """`so_far` covers the days that are scored, and `whole` all the search's days.

        `tighter` gives lower aims; for a limit on switching, a share of it to keep spare; and for
        an empty element, a share of the hours otherwise allowed.
        """
        today, safest = so_far
        self._units, self._tally, self._today = units, tally, today
        problem = units.problem
        # Today's pumps may not run at all.
        known = [abs(f.objective) * share for f, share in ((today, 1), (safest, 0.5)) if f]
        self._cost = max(known, default=0) or 1.0
        self._sign, pumps = problem.signs[0], problem.layout.pump_ids
        self._pump_groups = np.array([units.owners.get((True, p), 0) for p in pumps], dtype=int)
        self._stations = [
            [pumps.index(units.units[p].link) for p in group if units.units[p].link in pumps]
            for group in units.groups
        ]
        self._ruled = np.array([(True, pump) in units.owners for pump in pumps], dtype=bool)
        self._allowances = [
            *(self._allowance(check, whole, so_far, tighter) for check in tally.daily_checks),
            *(self._allowance(c, so_far, so_far, tighter) for c in tally.for_length(1, days)[1]),
        ]

    def scores(self, rules: Rules, figures: Figures) -> tuple[np.ndarray, np.ndarray]:
        """For each group: its share of the cost, and its penalties. The score is their sum."""
        count = len(self._units.groups)
        penalties = np.zeros(count)
        for allowance in self._allowances:
            self._add(penalties, allowance, figures.breaches[allowance.check.limit], figures.days)
        peak, unbalanced_h = side_effects(figures, self._today)
        if peak or unbalanced_h:
            penalties += (
                _BROKEN + _DEPTH * math.log1p(peak) + unbalanced_h / figures.days / 24
            ) / count
        shares = self._shares(figures)
        simple = self._untidiness(rules, figures) * (shares + 0.2 / count)
        return shares * self._sign * figures.objective / self._cost + simple, penalties

    def _add(self, penalties: np.ndarray, allowance: Allowance, breach: Breach, days: int) -> None:
        over = breach.worst - allowance.aim
        if (over > 0).any():
            each = _DEPTH * np.log1p((over / allowance.scale).clip(0, _DEEPEST))
            is_broken = (over > 0) & (breach.worst > 0)
            each += (
                (_BROKEN + _DURATION * breach.hours / (24 * days)) * is_broken * ~allowance.as_today
            )
            # To be as bad as today is better than to be worse anywhere else.
            todays = allowance.todays
            is_no_worse = (breach.worst <= _ALIKE * todays.worst) & (
                breach.hours <= _ALIKE * todays.hours
            )
            each = np.where(
                is_no_worse & is_broken, _AS_BAD_AS_TODAY * np.tanh(each / _AS_BAD_AS_TODAY), each
            )
            # Many junctions that fail together count for little more than the worst of them.
            worst = np.zeros(len(penalties))
            np.maximum.at(worst, allowance.groups, each)
            summed = np.bincount(allowance.groups, each, len(penalties))
            penalties += worst + np.minimum(summed - worst, worst)
        hours = breach.hours * allowance.as_today
        if (extra_h := hours.sum() - allowance.hours) > 0:
            share = extra_h / (24 * days + allowance.hours)
            to_blame = allowance.groups[(hours - allowance.todays.hours).argmax()]
            penalties[to_blame] += min(extra_h, 1) * _BROKEN / 2 + _DURATION * share

    def _shares(self, figures: Figures) -> np.ndarray:
        """Each group's share of the cost of energy."""
        run, count = figures.switching, len(self._units.groups)
        metering = self._tally.for_length(1, figures.days)[0]
        prices = metering.prices_at(run.times_s) if metering.prices.any() else 1
        by_pump = abs(run.hours @ (run.pump_kw * prices)) * figures.energy_factors
        costs = np.bincount(self._pump_groups, by_pump, count) + 1e-12
        return costs / costs.sum()

    def _untidiness(self, rules: Rules, figures: Figures) -> np.ndarray:
        run = figures.switching
        on = run.pump_on[:-1]
        pumps, rows = np.nonzero((on[1:] != on[:-1]).T)
        is_short = (np.diff(run.times_s[rows + 1]) < _SHORT_RUN_S) & (pumps[1:] == pumps[:-1])
        short = pumps[:-1][is_short & on[rows[:-1] + 1, pumps[:-1]] & self._ruled[pumps[:-1]]]
        found = _PER_SHORT_RUN * np.bincount(
            self._pump_groups[short], minlength=len(self._stations)
        )
        starting = on[1:] > on[:-1]
        for number, (station, group) in enumerate(zip(self._stations, self._units.groups)):
            if len(station) > 1:
                found[number] += _PER_JOINT_START * (starting[:, station].sum(axis=1) > 1).sum()
            parts = (
                len(r.periods) + len(r.weekend) + len(r.overrides)
                for r in map(rules.__getitem__, group)
            )
            found[number] += _PER_PERIOD * figures.days * sum(parts) / len(group)
        return found / figures.days

    def _allowance(
        self,
        check: Check,
        deepest: Pair,
        longest: Pair,
        tighter: Mapping[Key, float],
    ) -> Allowance:
        zeros = np.zeros(len(check.ids))
        unknown = Breach(zeros - np.inf, zeros)
        todays, safest = (_breach(check, figures, deepest, unknown).worst for figures in deepest)
        todays_h, safest_h = (
            _breach(check, figures, longest, unknown).hours for figures in longest
        )
        best, scale, margin = np.minimum(todays, safest), check.scale, self._margin(check)
        if check.kind.role is Role.SWITCHING:
            best = zeros - np.inf  # some rules can always keep these
        if check.kind is MIN_TURNOVER:
            best = zeros - np.inf  # the safest rules keep the tanks full, so they show nothing
        if check.kind is MAX_STARTS:
            scale, margin = np.maximum(2 * check.bound, 1), np.floor(_STARTS_MARGIN * check.bound)
        as_today = (todays > 0) & ((best > 0) | accepts_today(self._units.problem.study, check))
        aim = np.where(as_today, todays + 0.002 * scale, np.maximum(-margin, best / 2).clip(max=0))
        for place, name in enumerate(check.ids) if tighter else ():
            asked = tighter.get((check.limit, name))
            if asked is not None and check.kind.role is Role.SWITCHING:
                aim[place] = min(aim[place], -asked * check.bound[place])
            elif asked is not None:
                # The safest rules may switch too often, so today's room is all that can be asked.
                most = todays[place] if todays[place] < 0 else best[place]
                aim[place] = min(aim[place], max(asked, most))
        today_h, least_h = todays_h @ as_today, safest_h @ as_today
        share = tighter.get((check.limit, ""), 1)
        hours = max(min(1.02 * least_h, today_h), _FEWER_HOURS * share * today_h) + 1e-6
        owners = self._units.owners
        groups = np.array([owners.get((check.on_links, name), 0) for name in check.ids], dtype=int)
        return Allowance(check, groups, scale, aim, as_today, hours, Breach(todays, todays_h))

    def _margin(self, check: Check) -> np.ndarray:
        if check.kind is MIN_LEVEL:
            empty = empty_levels(self._tally.checker.scope)
            is_empty = check.bound <= [empty[name] for name in check.ids]
            return np.where(is_empty, _ABOVE_EMPTY, _ABOVE_LOW_LEVEL) * check.scale
        if check.kind is MIN_TURNOVER:
            return _TURNOVER_MARGIN * check.bound
        if check.kind is MIN_PRESSURE:
            return _PRESSURE_MARGIN * check.scale
        return _ABOVE_LOW_LEVEL * check.scale * (check.is_level and not check.is_upper)


def _breach(check: Check, figures: Figures | None, both: Pair, unknown: Breach) -> Breach:
    """Where one of the two runs failed, the other stands for it."""
    figures = figures or both[0] or both[1]
    return figures.breaches[check.limit] if figures else unknown
