"""The levels and pressures that set-points may take, on a grid of round numbers."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...hydraulics.storage import working_volume
from ...operation.level_limits import level_bounds
from ...operation.problem import Problem
from ...study.limits.kind import Role
from .response import Response

_ROUND = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)
_STEPS_IN_A_RANGE = 80
_LEAST_GAP, _WIDEST_GAP = 0.04, 0.6  # asked between a start and a stop level, of the range
# The lowest start level lies this share of the tank's depth above its limit.
_ABOVE_LIMIT = 0.025
# The highest stop level lies at least this share below the top, and further in a tank that fills
# so fast that it could get there between two looks at the rules.
_BELOW_TOP, _MOST_BELOW_TOP = 0.01, 0.05
# In a narrower gap, the overshoot of a long rule step would hide how often a pump really starts.
_STEPS_IN_A_GAP = 2.5
_RULE_STEPS_S = (300, 150, 60)  # each divides the five minutes by which starts are set apart


class Range(NamedTuple):
    low: float
    high: float
    step: float
    least_gap: float = 0.0  # that the shortest run or rest needs, or the rule step

    @property
    def gap(self) -> float:
        least = min(max(_LEAST_GAP * self.width, self.least_gap), _WIDEST_GAP * self.width)
        return max(self.rounded(least, inside=False), self.step)

    @property
    def width(self) -> float:
        return self.high - self.low

    def at(self, share: float) -> float:
        return self.rounded(self.low + share * self.width)

    def share_of(self, value: float) -> float:
        return (value - self.low) / self.width

    def rounded(self, value: float, step: float = 0, inside: bool = True) -> float:
        value = round(value / (step or self.step)) * (step or self.step)
        return round(min(max(value, self.low), self.high) if inside else value, 6)

    def pair(self, lower: float, upper: float) -> tuple[float, float]:
        """Two levels within the range, and far enough apart."""
        lower = self.rounded(min(lower, self.high - self.gap))
        return lower, self.rounded(max(upper, lower + self.gap))


def range_between(low: float, high: float) -> Range:
    step = next((s for s in reversed(_ROUND) if s <= (high - low) / _STEPS_IN_A_RANGE), _ROUND[0])
    low = round(math.ceil(low / step - 1e-6) * step, 6)
    return Range(low, max(round(math.floor(high / step + 1e-6) * step, 6), low + 2 * step), step)


def coarser_steps(step: float) -> tuple[float, ...]:
    """The next rounder steps, the roundest first."""
    return tuple(reversed([other for other in _ROUND if other > step][:3]))


def level_ranges(problem: Problem, responses: dict[str, Response]) -> tuple[dict[str, Range], int]:
    """Of each tank, and the longest rule step at which a search can tell when to stop a pump."""
    network, units = problem.network, problem.layout.units
    lowest = level_bounds(problem, Role.LEVEL, from_above=False)
    highest = level_bounds(problem, Role.LEVEL, from_above=True)
    shares_per_s = {}
    for place, tank in enumerate(network.tanks.values()):
        # As if the two largest pumps filled it, with no demand.
        inflow = sum(sorted(max(r.inflow[place], 0) for r in responses.values())[-2:])
        volume_m3 = working_volume(network, tank) * units.m_per_length**3
        shares_per_s[tank.id] = inflow * units.m3s_per_flow / (volume_m3 or math.inf)
    fastest = max(shares_per_s.values(), default=0)
    step_s = next((s for s in _RULE_STEPS_S if fastest * s <= _MOST_BELOW_TOP), _RULE_STEPS_S[-1])
    ranges = {}
    for name, tank in network.tanks.items():
        depth = tank.max_level - tank.min_level
        high = highest.get(name, tank.max_level)
        high -= depth * min(max(_BELOW_TOP, shares_per_s[name] * step_s), 0.2)
        low = min(lowest[name] + _ABOVE_LIMIT * depth, high - 2 * _LEAST_GAP * depth)
        if depth > 0:
            place = problem.layout.tank_ids.index(name)
            filling = (v for v in problem.timed if v.can_stop and responses[v.id].inflow[place] > 0)
            hold_s = max((max(v.min_run_s, v.min_rest_s) for v in filling), default=0)
            least_gap = depth * shares_per_s[name] * max(hold_s, _STEPS_IN_A_GAP * step_s)
            ranges[name] = range_between(low, high)._replace(least_gap=least_gap)
    return ranges, step_s
