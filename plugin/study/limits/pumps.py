"""Limits on the duty of running pumps."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...hydraulics.run import Readings, Run
from ...locale.translation import tr
from .kind import PUMPS, LimitField, LimitKind, Measure, tanks_and_pumps_only
from .scope import Scope, places

# A pump is idle below this share of its highest flow, and may be so for this long.
IDLE_SHARE, IDLE_SECONDS = 0.02, 60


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
