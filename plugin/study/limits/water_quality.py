"""Limits that keep the water fresh."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.clock import DAY_S
from ...hydraulics.run import Run
from ...hydraulics.storage import water_held
from ...locale.translation import tr
from .junctions import junction_bounds
from .kind import (
    JUNCTIONS,
    TANKS,
    Extreme,
    LimitField,
    LimitKind,
    Measure,
    tanks_and_pumps_only,
)
from .scope import Scope, places

if TYPE_CHECKING:
    from ..study import Study

UNKNOWN_AGE_H = 1e6


def limits_age(study: Study) -> bool:
    return any(own.max_age_h is not None for own in (study.limits, *study.node_limits.values()))


def _age(scope: Scope, ids: list[str]) -> Measure:
    """It takes weeks to settle, so only the run of a verdict has it: see `solvers.age_rounds`."""

    def measure(run: Run) -> np.ndarray:
        ages = run.settled_age_h
        if ages is None:
            return np.full(len(ids), np.nan)
        return np.array([ages.get(name, UNKNOWN_AGE_H) for name in ids])

    return measure


def turnover_pct(scope: Scope, ids: list[str]) -> Measure:
    """What passes through each tank in a day, over the mean of all that it holds."""
    columns, units = places(scope.layout.tank_ids, ids), scope.layout.units
    tanks = [scope.network.tanks[name] for name in ids]
    volume_per_flow_s = units.m3s_per_flow / units.m_per_length**3

    def measure(run: Run) -> np.ndarray:
        seconds, levels = run.durations_s[:-1], run.tank_level[:, columns]
        # Filling a tank, or draining it, renews nothing.
        flow = run.tank_inflow[:-1, columns]
        passed = (seconds @ abs(flow) - abs(seconds @ flow)) / 2 * volume_per_flow_s
        middles = ((levels[:-1] + levels[1:]) / 2).T
        held = [seconds @ water_held(scope.network, *pair) for pair in zip(tanks, middles)]
        return 100 * DAY_S * passed / np.maximum(held, 1e-9)

    return measure


MAX_AGE = LimitKind(
    "max_age",
    JUNCTIONS,
    fields=(LimitField("max_age_h", lambda: tr("Maximum water age (h)"), 1, 2400),),
    is_upper=True,
    bounds=lambda scope: (
        junction_bounds("max_age_h", None, scope) if limits_age(scope.study) else {}
    ),
    measure=_age,
    scale=lambda scope: 100,
    per_step=False,
    reads=tanks_and_pumps_only,
    message=lambda: tr(
        "Over weeks of this operation, the water at junction {id} grows {value:,.1f} h old, above "
        "{bound:,.1f} h."
    ),
    extremes=(
        Extreme(
            "unknown_age",
            lambda scope, name, age_h: age_h >= UNKNOWN_AGE_H,
            lambda: tr(
                "The water age at junction {id} is not known: EPANET cannot run this operation "
                "for weeks."
            ),
        ),
    ),
)
AGE_LIMITS = (MAX_AGE.name, MAX_AGE.extremes[0].name)  # as violations name them
MIN_TURNOVER = LimitKind(
    "min_turnover",
    TANKS,
    fields=(LimitField("min_turnover_pct", lambda: tr("Least turnover (% a day)"), 0, 10_000),),
    is_upper=False,
    measure=turnover_pct,
    scale=lambda scope: 200,
    per_step=False,
    reads=tanks_and_pumps_only,
    message=lambda: tr(
        "Tank {id} renews {value:.1f} % of its water in a day, below {bound:.1f} %."
    ),
)
