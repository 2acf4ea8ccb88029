"""Limits on the flow in pipes."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...hydraulics.run import Readings, Run
from ...locale.translation import tr
from .kind import PIPES, LimitField, LimitKind, Measure
from .scope import Scope


def _velocity(scope: Scope, ids: list[str]) -> Measure:
    units, columns = scope.layout.units, scope.layout.link_columns(ids)
    diameters = np.array([scope.network.pipes[name].diameter for name in ids])
    area_m2 = np.pi / 4 * (diameters * units.m_per_diameter) ** 2
    per_flow = units.m3s_per_flow / area_m2 / units.m_per_length

    def measure(run: Run) -> np.ndarray:
        flow = np.abs(run.link_flow.take(columns, axis=1))
        return np.where(flow > 0, flow * per_flow, np.nan)  # a shut pipe's flow is exactly 0

    return measure


_velocity_limit = partial(
    LimitKind,
    group=PIPES,
    measure=_velocity,
    scale=lambda scope: 3 * scope.metre,
    reads=lambda scope, ids: Readings(pressure_nodes=(), link_flows=True),
)

MIN_VELOCITY = _velocity_limit(
    "min_velocity",
    fields=(
        LimitField(
            "min_velocity", lambda: tr("Minimum velocity ({length}/s)"), not_above="max_velocity"
        ),
    ),
    is_upper=False,
    message=lambda: tr(
        "Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} below its minimum."
    ),
)
MAX_VELOCITY = _velocity_limit(
    "max_velocity",
    fields=(LimitField("max_velocity", lambda: tr("Maximum velocity ({length}/s)")),),
    is_upper=True,
    message=lambda: tr(
        "Pipe {id} carries {value:.2f} {length}/s at {time}, {gap:.2f} above its maximum."
    ),
)
