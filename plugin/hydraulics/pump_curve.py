"""A pump's lift and power as EPANET works them out. Flows and heads are in the file's units."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..network.model import Network, Point, Pump
from ..network.syntax import is_keyword, is_number, words_of
from ..network.units import units_of

_KW_PER_HP = 0.7457
_KW_PER_M3S_M = 9.802  # EPANET's weight of water
_DEFAULT_EFFICIENCY_PCT = 75.0
_SCAN_FLOWS, _SCAN_SPEEDS = 1000, 200
_DUTY_FLOWS, _DUTY_SPEEDS = 24, 4
# A duty is credited with this much more water, for the gaps between duties and EPANET's accuracy.
_CREDIT = 1.005


class Duties(NamedTuple):
    """Operating points, close enough together for any other to be nearly a blend of them."""

    flow: np.ndarray
    work: np.ndarray  # flow times lift
    kw: np.ndarray
    passes_freely: bool  # whether any flow may also pass without lift or power


class PumpCurve:
    def __init__(
        self, network: Network, pump: Pump, speeds: tuple[float, float], specific_gravity: float
    ) -> None:
        """`speeds` are the lowest and the highest at which it can run."""
        units = units_of(network)
        self._low_speed, self._max_speed = speeds
        kw_per_flow_lift = _KW_PER_M3S_M * units.m3s_per_flow * units.m_per_length
        self._kw_per_flow_lift = kw_per_flow_lift * specific_gravity
        if pump.efficiency_curve:
            self._efficiencies = np.array(network.curves[pump.efficiency_curve].points).T
        else:
            self._efficiencies = np.array([[0], [global_efficiency_pct(network)]])
        self._corrects_for_speed = bool(pump.efficiency_curve)
        self._constant_work = 0.0
        self.runout = math.inf  # the flow at no lift, at the maximum speed
        if pump.power:
            kw = pump.power if units.is_si else pump.power * _KW_PER_HP
            self._constant_work = kw / kw_per_flow_lift * self._max_speed**3
        else:
            points = np.array(network.curves[pump.head_curve].points)
            self._head, runout = _head_curve(points)
            self.runout = runout * self._max_speed
            self._bends = np.concatenate([points[:, 0], self._efficiencies[0]])

    def greatest_lift(self, flow: np.ndarray) -> np.ndarray:
        """At these flows or any above them."""
        if self._constant_work:
            return self._constant_work / flow
        return (self._max_speed**2 * self._head(flow / self._max_speed)).clip(min=0)

    def duties(self, least_lift: Callable[[np.ndarray], np.ndarray]) -> Duties:
        """Where it can run, if the network asks for at least `least_lift` at each flow."""
        if self._constant_work:
            best = self._efficiency(self._efficiencies[0], self._max_speed).max()
            work = np.array([self._constant_work])
            return Duties(np.zeros(1), _CREDIT * work, work * self._kw_per_flow_lift / best, True)
        varies = self._low_speed < self._max_speed
        speeds = np.linspace(self._low_speed, self._max_speed, _SCAN_SPEEDS if varies else 1)

        def can_lift(rated: np.ndarray, speed: np.ndarray) -> np.ndarray:
            return speed**2 * self._head(rated) >= least_lift(rated * speed)

        # By the affinity laws, each duty is a speed and the flow that matches it at speed 1.
        scan = np.linspace(0, self.runout / self._max_speed, _SCAN_FLOWS)
        reached = np.flatnonzero(can_lift(scan[:, None], speeds).any(axis=1))
        last = scan[min(reached.max(initial=0) + 1, _SCAN_FLOWS - 1)]
        rated = np.union1d(np.linspace(0, last, _DUTY_FLOWS), self._bends.clip(0, last))[:, None]
        allowed = can_lift(rated, speeds)
        slowest = np.where(allowed.any(axis=1), allowed.argmax(axis=1), len(speeds)) - 1
        speed = np.linspace(speeds[slowest.clip(0)], speeds[-1], _DUTY_SPEEDS if varies else 1).T
        flow = rated * speed
        work = flow * speed**2 * self._head(rated).clip(min=0)
        kw = work * self._kw_per_flow_lift / self._efficiency(rated, speed)
        # EPANET lets the network drive water through a pump beyond the end of its curve.
        beyond = bool(least_lift(scan[-1:] * self._low_speed)[0] < 0)
        return Duties(_CREDIT * flow.ravel(), _CREDIT * work.ravel(), kw.ravel(), beyond)

    def _efficiency(self, rated_flow: np.ndarray, speed: ArrayLike) -> np.ndarray:
        percent = np.interp(rated_flow, *self._efficiencies)
        if self._corrects_for_speed:  # Sarbu and Borza (1998)
            percent = 100 - (100 - percent) / np.power(speed, 0.1)
        return percent.clip(1, 100) / 100


def design_flow(points: Sequence[Point]) -> float:
    """That of a head curve's one point or middle point, or else of the middle of the curve."""
    flows = [flow for flow, _ in points]
    return flows[1] if len(flows) == 3 else (flows[0] + flows[-1]) / 2


def global_efficiency_pct(network: Network) -> float:
    """EPANET reads the first word of the line and the last two, whatever stands between them."""
    for words in map(words_of, reversed(network.sections.get("ENERGY", []))):
        is_global = len(words) > 2 and is_keyword(words[0], "GLOB")
        if is_global and is_keyword(words[-2], "EFFI") and is_number(words[-1]):
            return float(words[-1])
    return _DEFAULT_EFFICIENCY_PCT


def _head_curve(points: np.ndarray) -> tuple[Callable[[np.ndarray], np.ndarray], float]:
    """Head against flow at speed 1, and the flow at which it reaches zero."""
    if len(points) == 1:
        points = points * [[0, 1.33334], [1, 1], [2, 0]]
    flows, heads = points.T
    if len(points) == 3 and flows[0] == 0:
        drops = heads[0] - heads[1:]
        exponent = math.log(drops[1] / drops[0]) / math.log(flows[2] / flows[1])
        runout = flows[1] * (heads[0] / drops[0]) ** (1 / exponent)
        return lambda flow: heads[0] * (1 - (flow / runout) ** exponent), runout
    # Straight between the points, and straight on past the first and the last.
    slopes = np.diff(heads) / np.diff(flows)

    def head(flow: np.ndarray) -> np.ndarray:
        part = flows[1:-1].searchsorted(flow)
        return heads[part] + slopes[part] * (flow - flows[part])

    part = np.count_nonzero(heads[1:-1] > 0)
    return head, flows[part] - heads[part] / slopes[part]
