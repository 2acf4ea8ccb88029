"""Limits at junctions."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...hydraulics.run import Readings, Run
from ...hydraulics.water_balance import CUT_OFF_M
from ...locale.translation import tr
from .kind import JUNCTIONS, Bounds, Extreme, LimitField, LimitKind, Measure
from .scope import Scope

_PRESSURE_SLACK_M = 0.005


def _own(key: str, scope: Scope) -> set[str]:
    """A limit given for the junction itself holds always; the default, while it draws water."""
    return {name for name, given in scope.study.node_limits.items() if key in given.given()}


def junction_bounds(key: str, default: float | None, scope: Scope) -> Bounds:
    own, layout = _own(key, scope), scope.layout
    return {
        name: default if getattr(limits, key) is None else getattr(limits, key)
        for name, limits in scope.limits(JUNCTIONS).items()
        if name in own or layout.has_demand[layout.node_column[name]]
    }


def _pressure(key: str, scope: Scope, ids: list[str]) -> Measure:
    layout, own = scope.layout, _own(key, scope)
    columns = layout.node_columns(ids)
    is_own = np.array([name in own for name in ids], dtype=bool)

    def mask_at(times_s: np.ndarray) -> np.ndarray:
        return np.where(is_own | (layout.required_demand(times_s)[:, columns] > 0), 0.0, np.nan)

    horizon_s, step_s = scope.study.horizon_s, layout.pattern_step_s
    mask = mask_at(np.arange(0, horizon_s + step_s, step_s))
    always, first = not np.isnan(mask).any(), layout.pattern_start_s // step_s

    def measure(run: Run) -> np.ndarray:
        pressure = run.pressure.take(columns, axis=1)
        if run.times_s[-1] > horizon_s:  # a later day of a long run
            return pressure + mask_at(run.times_s)
        if always:
            return pressure
        return pressure + mask.take(layout.periods(run.times_s) - first, axis=0, mode="clip")

    return measure


def _slack(scope: Scope) -> float:
    # Under a hundredth of any pressure unit.
    return min(_PRESSURE_SLACK_M * scope.metre_of_pressure, 0.009)


def _pressures(scope: Scope, ids: list[str]) -> Readings:
    return Readings(pressure_nodes=tuple(ids))


CUT_OFF = Extreme(
    "cut_off",
    lambda scope, name, pressure: pressure < CUT_OFF_M * scope.metre_of_pressure,
    lambda: tr("Junction {id} is cut off from all water from {time}."),
    is_shortage=True,
)
MIN_PRESSURE = LimitKind(
    "min_pressure",
    JUNCTIONS,
    fields=(
        LimitField(
            "min_pressure",
            lambda: tr("Minimum pressure ({pressure})"),
            low=-1e9,
            high=1e9,
            not_above="max_pressure",
            if_unset=lambda: "0",
        ),
    ),
    is_upper=False,
    bounds=partial(junction_bounds, "min_pressure", 0.0),
    measure=partial(_pressure, "min_pressure"),
    scale=lambda scope: 50 * scope.metre_of_pressure,
    slack=_slack,
    reads=_pressures,
    message=lambda: tr(
        "Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} below its minimum."
    ),
    is_shortage=True,
    extremes=(CUT_OFF,),
)
MAX_PRESSURE = LimitKind(
    "max_pressure",
    JUNCTIONS,
    fields=(LimitField("max_pressure", lambda: tr("Maximum pressure ({pressure})"), -1e9, 1e9),),
    is_upper=True,
    bounds=partial(junction_bounds, "max_pressure", None),
    measure=partial(_pressure, "max_pressure"),
    scale=lambda scope: 50 * scope.metre_of_pressure,
    slack=_slack,
    reads=_pressures,
    message=lambda: tr(
        "Junction {id} has {value:.2f} {pressure} at {time}, {gap:.2f} above its maximum."
    ),
)
