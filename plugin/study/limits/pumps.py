"""Limits on the duty of running pumps."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ...hydraulics.run import Readings, Run
from ...locale.translation import tr
from ...network.model import Point
from .kind import PUMPS, LimitField, LimitKind, Measure, tanks_and_pumps_only
from .scope import Scope, places

# A pump is idle below this share of its highest flow, and may be so for this long.
IDLE_SHARE, IDLE_SECONDS = 0.02, 60
_SETTLING_S = 300


def idle_steps(run: Run) -> np.ndarray:
    least = np.maximum(IDLE_SHARE * run.pump_flow[:-1].max(axis=0, initial=0), 1e-3)
    return run.pump_on & (run.pump_flow < least)


def _head(scope: Scope, ids: list[str]) -> Measure:
    pumps, columns = scope.network.pumps, places(scope.layout.pump_ids, ids)
    suction = scope.layout.node_columns([pumps[name].start for name in ids])
    delivery = scope.layout.node_columns([pumps[name].end for name in ids])
    return lambda run: np.where(
        run.pump_on[:, columns], run.head(delivery) - run.head(suction), np.nan
    )


def _both_ends(scope: Scope, ids: list[str]) -> Readings:
    pumps = (scope.network.pumps[name] for name in ids)
    return Readings(pressure_nodes=tuple(end for pump in pumps for end in (pump.start, pump.end)))


def _efficiency(scope: Scope, ids: list[str]) -> Measure:
    columns = places(scope.layout.pump_ids, ids)
    return lambda run: np.where(run.pump_on, 100 * run.pump_efficiency, np.nan)[:, columns]


def _last_flows(scope: Scope) -> dict[str, float]:
    """Where EPANET takes each head curve to end, at full speed."""
    network = scope.network
    pumps = (pump for pump in network.pumps.values() if pump.head_curve and not pump.power)
    return {pump.id: _last_flow(network.curves[pump.head_curve].points) for pump in pumps}


def _last_flow(points: list[Point]) -> float:
    if len(points) == 1:
        return 2 * points[0][0]
    if len(points) != 3 or points[0][0]:
        return points[-1][0]
    # Three points from zero flow stand for h = h0 - b q^c, which goes on down to no head.
    (_, h0), (q1, h1), (q2, h2) = points
    exponent = math.log((h0 - h2) / (h0 - h1)) / math.log(q2 / q1)
    return float(q1 * (h0 / (h0 - h1)) ** (1 / exponent))


def _share_of_curve_pct(scope: Scope, ids: list[str]) -> Measure:
    columns, last_flows = places(scope.layout.pump_ids, ids), _last_flows(scope)
    per_flow = np.array([100 / last_flows[name] for name in ids])

    def measure(run: Run) -> np.ndarray:
        rated_flow = run.pump_flow / np.where(run.pump_on, run.pump_speed, np.nan)
        share = rated_flow.take(columns, axis=1) * per_flow
        if (share > 100).any():
            # EPANET stops once the whole network's flows settle. A small pump that has just
            # started may then be far from its true flow, which the next short step shows.
            is_short = (run.durations_s[1:-1] <= _SETTLING_S)[:, None]
            unsettled = np.isnan(share[:-2]) & (share[1:-1] > 100) & (share[2:] <= 100) & is_short
            share[1:-1][unsettled] = share[2:][unsettled]
        return share

    return measure


_head_limit = partial(
    LimitKind, group=PUMPS, measure=_head, scale=lambda scope: 50 * scope.metre, reads=_both_ends
)

MIN_HEAD = _head_limit(
    "min_head",
    fields=(LimitField("min_head", lambda: tr("Minimum head ({length})"), not_above="max_head"),),
    is_upper=False,
    message=lambda: tr(
        "Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} below its range."
    ),
)
MAX_HEAD = _head_limit(
    "max_head",
    fields=(LimitField("max_head", lambda: tr("Maximum head ({length})")),),
    is_upper=True,
    message=lambda: tr(
        "Pump {id} lifts {value:.2f} {length} at {time}, {gap:.2f} above its range."
    ),
)
MIN_EFFICIENCY = LimitKind(
    "min_efficiency",
    PUMPS,
    fields=(LimitField("min_efficiency_pct", lambda: tr("Minimum efficiency (%)"), high=100),),
    is_upper=False,
    measure=_efficiency,
    scale=lambda scope: 50,
    reads=lambda scope, ids: Readings(pressure_nodes=(), efficiency=True),
    message=lambda: tr(
        "Pump {id} is {value:.1f} % efficient at {time}, below its minimum of {bound:g} %."
    ),
)
BEYOND_CURVE = LimitKind(
    "beyond_curve",
    PUMPS,
    fields=(),
    is_upper=True,
    bounds=lambda scope: dict.fromkeys(_last_flows(scope), 100.0),
    measure=_share_of_curve_pct,
    scale=lambda scope: 100,
    reads=tanks_and_pumps_only,
    message=lambda: tr(
        "Pump {id} runs beyond the end of its curve, with {value:.0f} % of the curve's highest "
        "flow at {time}."
    ),
)
IDLE = LimitKind(
    "idle",
    PUMPS,
    fields=(),
    is_upper=True,
    bounds=lambda scope: dict.fromkeys(scope.layout.pump_ids, IDLE_SECONDS),
    measure=lambda scope, ids: lambda run: run.durations_s @ idle_steps(run),
    broken_steps=lambda scope, ids: idle_steps,
    scale=lambda scope: 4 * 3600,
    per_step=False,
    reads=tanks_and_pumps_only,
    eased_by_default=False,
    message=lambda: tr(
        "Pump {id} runs for {minutes:.0f} min without delivering water, from {time}."
    ),
)
