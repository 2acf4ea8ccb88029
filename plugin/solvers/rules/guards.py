"""Levels at which every link that can fill a tank must start, once a check found it too low.

The search's own days may never show that failure, so the search alone would not keep them.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...operation.long_run.comparison import Key
from ...operation.rules.set_points import LinkRule, Period, tidied
from ...study.limits.tanks import MIN_LEVEL, RESERVE
from .ranges import Range
from .starts import Rules, override_of
from .units import Units

# Shares of a tank's range: the least and the most that one failure adds to its guard, the highest
# guard, and how much lower each later link starts.
_LEAST_RISE, _MOST_RISE, _HIGHEST, _LAG = 0.02, 0.15, 0.7, 0.02


class Guards:
    def __init__(self, units: Units) -> None:
        self._units = units
        self._shares: dict[str, float] = {}

    def raise_for(self, failures: Mapping[Key, float], failed: Rules) -> None:
        ranges = self._units.ranges
        for tank in self._units.problem.layout.tank_ids:
            depths = [failures.get((kind.name, tank), 0) for kind in (MIN_LEVEL, RESERVE)]
            if tank in ranges and any(depths):
                rise = min(_LEAST_RISE + max(depths) / ranges[tank].width, _MOST_RISE)
                share = max(self._shares.get(tank, 0), self._share_kept(failed, tank))
                self._shares[tank] = min(share + rise, _HIGHEST)

    def _share_kept(self, rules: Rules, tank: str) -> float:
        """The highest guard that would change nothing in these rules."""
        span, shares = self._units.ranges[tank], []
        for rank, place in enumerate(self._units.fillers(tank)):
            rule = rules[place]
            levels = [o.level for o in rule.overrides if o.tank == tank and o.starts]
            if rule.governor == tank:
                periods = (*rule.periods, *rule.weekend)
                levels = [period.start_at for period in periods if period.start_at is not None]
            shares.append(span.share_of(min(levels)) + rank * _LAG if levels else 0)
        return min(shares, default=0)

    def applied(self, rules: Rules) -> Rules:
        guarded = list(rules)
        for tank, share in self._shares.items():
            for rank, place in enumerate(self._units.fillers(tank)):
                span, own_share = self._units.ranges[tank], max(share - rank * _LAG, 0)
                guarded[place] = _guarded(guarded[place], tank, span, own_share)
        return tuple(guarded)


def _guarded(rule: LinkRule, tank: str, span: Range, share: float) -> LinkRule:
    level = span.at(share)
    if rule.governor == tank:
        periods, weekend = (
            tidied([_raised(period, span, level) for period in each]) if each else ()
            for each in (rule.periods, rule.weekend)
        )
        return replace(rule, periods=periods, weekend=weekend)
    if any(o.tank == tank and o.starts and o.level >= level for o in rule.overrides):
        return rule
    overrides = [override_of(span, tank, True, share)]
    overrides += [override for override in rule.overrides if override.tank != tank]
    return replace(rule, overrides=tuple(sorted(overrides, key=lambda override: override.tank)))


def _raised(period: Period, span: Range, level: float) -> Period:
    if period.start_at is None or period.stop_at is None or period.start_at >= level:
        return period
    return Period(period.from_s, *span.pair(level, period.stop_at), period.value)
