"""Where each pump works on its curve, and what the network asks of it."""

from __future__ import annotations

import threading
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..errors import StudyError, did_you_mean
from ..hydraulics.moment import Moment
from ..hydraulics.pump_curve import PumpCurve, design_flow
from ..hydraulics.water_balance import cut_off
from ..locale.translation import tr
from ..network.model import Pump
from .elements import ElementResults

# The preferred operating region of ANSI/HI 9.6.3, as shares of the flow at the best point.
PREFERRED = (0.7, 1.2)
_FAR_SHARE = 0.25  # of its running time
_CURVE_POINTS, _SYSTEM_POINTS = 120, 30
_SPEEDS = (1, 1.1, 1.2, 1.3, 1.4, 1.15, 0.95, 0.85, 0.7, 0.55, 0.4, 0.2)  # of its own


@dataclass(frozen=True)
class PumpPoints:
    """Flows and heads are in the model's units, and efficiencies in per cent."""

    pump: str
    # One value for each step in which it is switched on.
    times_s: np.ndarray = field(repr=False)
    hours: np.ndarray = field(repr=False)
    flow: np.ndarray = field(repr=False)
    head: np.ndarray = field(repr=False)
    speed: np.ndarray = field(repr=False)
    efficiency_pct: np.ndarray = field(repr=False)
    # At speed 1. The efficiency is empty if the model gives the pump no efficiency curve.
    curve_flow: np.ndarray = field(repr=False)
    curve_head: np.ndarray = field(repr=False)
    curve_efficiency_pct: np.ndarray = field(repr=False)
    best_flow: float | None  # None: it has a constant power and no efficiency curve
    is_best_assumed: bool  # from the head curve, for lack of an efficiency curve with a peak

    @property
    def running_hours(self) -> float:
        return float(self.hours.sum())

    def mean(self, values: np.ndarray) -> float | None:
        return float(self.hours @ values / self.running_hours) if self.running_hours else None

    @property
    def share_of_best(self) -> np.ndarray | None:
        """At each step, the flow over that of the best point at the same speed."""
        return self.flow / self.speed / self.best_flow if self.best_flow else None

    @property
    def hours_outside(self) -> float:
        """Of 70 to 120 % of the best point's flow."""
        share = self.share_of_best
        if share is None:
            return 0.0
        return float(self.hours @ ((share < PREFERRED[0]) | (share > PREFERRED[1])))

    @property
    def is_far(self) -> bool:
        """Whether it is outside that region for over a quarter of its running time."""
        return self.hours_outside > _FAR_SHARE * self.running_hours


class SystemCurve(NamedTuple):
    time_s: int
    flow: np.ndarray
    head: np.ndarray


def pump_points(results: ElementResults) -> list[PumpPoints]:
    """Each pump's curve and operating points. Those far from their best point come first."""
    pumps = [_points(results, pump) for pump in results.network.pumps.values()]
    return sorted(pumps, key=lambda p: (not p.is_far, -p.hours_outside, not p.running_hours))


def system_curve(
    results: ElementResults,
    pump: str,
    time_s: float | None = None,
    *,
    cancelled: threading.Event | None = None,
) -> SystemCurve:
    """The head that the network asks of this pump at each flow, in the model's units.

    EPANET solves one moment with the pump at many speeds, and all else as it is then. By default
    that is when the pump gives its median flow, or else at the highest demand.
    """
    pumps, layout = results.network.pumps, results.run.layout
    if pump not in pumps:
        raise StudyError(tr("There is no pump {id}.").format(id=pump) + did_you_mean(pump, pumps))
    own, place = _points(results, pumps[pump]), layout.pump_ids.index(pump)
    if time_s is None and own.running_hours:
        order = own.flow.argsort()
        time_s = own.times_s[order[own.hours[order].cumsum().searchsorted(own.running_hours / 2)]]
    row = results.row_at(time_s)
    moment_s, speed = int(results.times_s[row]), float(results.run.pump_speed[row, place]) or 1.0
    ends = layout.node_columns([pumps[pump].start, pumps[pump].end])
    supplied = ~cut_off(results.run)[row]
    found: dict[float, tuple[float, float]] = {}
    with Moment(results.network, results.engine, moment_s, cancelled) as moment:

        def try_at(speed: float) -> None:
            moment.set_speed(pump, speed)
            run = moment.solve()
            found[speed] = (np.nan, np.nan)
            if run and not (cut_off(run)[0] & supplied).any():
                # A reservoir's head does not change, and EPANET gives no pressure for it.
                is_junction = ends < layout.junction_count
                suction, outlet = np.where(is_junction, run.head(ends)[0], results.head[row, ends])
                found[speed] = (max(run.pump_flow[0, place], 0.0), outlet - suction)

        for factor in _SPEEDS:
            try_at(factor * speed)
        # With a constant power, EPANET takes a sudden rise in speed for a shut pump.
        while len(found) < _SYSTEM_POINTS and not pumps[pump].power:
            speeds = sorted(found)
            gaps = np.nan_to_num(np.diff([found[each][0] for each in speeds]))
            try_at(float(np.mean(speeds[gaps.argmax() :][:2])))
            if len(found) == len(speeds):
                break
    least = 1e-9 if pumps[pump].power else 0
    points = sorted(point for point in found.values() if point[0] >= least)
    return SystemCurve(moment_s, *np.array(points).reshape(-1, 2).T)


def _points(results: ElementResults, pump: Pump) -> PumpPoints:
    run, network = results.run, results.network
    place = run.layout.pump_ids.index(pump.id)
    on = run.pump_on[:, place] & (run.durations_s > 0)
    lift = (results.series("head", pump.end) - results.series("head", pump.start))[on]
    flow, speed = run.pump_flow[on, place].clip(min=0), run.pump_speed[on, place]
    curve = PumpCurve(network, pump, (1, 1), run.layout.specific_gravity)
    if pump.power:  # its curve has no ends
        usual = (flow / speed).max(initial=0) or float(curve.greatest_lift(np.array(50.0)))
        least = (flow / speed)[flow > 0].min(initial=0.5 * usual)
        flows = np.linspace(max(0.9 * least, 0.1 * usual), 1.6 * usual, _CURVE_POINTS)
    else:
        flows = np.linspace(0, curve.runout, _CURVE_POINTS)
    efficiency, best = np.zeros(0), None
    if pump.efficiency_curve:
        at, percent = np.array(network.curves[pump.efficiency_curve].points).T
        efficiency = np.interp(flows, at, percent)
        if percent.min() < percent.max():
            best = float(at[percent == percent.max()].mean()) or None
    is_assumed = best is None and not pump.power
    if is_assumed:
        best = design_flow(network.curves[pump.head_curve].points)
    return PumpPoints(
        pump.id,
        run.times_s[on],
        run.hours[on],
        flow,
        lift,
        speed,
        100 * run.pump_efficiency[on, place],
        flows,
        curve.greatest_lift(flows),
        efficiency,
        best,
        is_assumed,
    )
