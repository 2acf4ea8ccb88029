"""Limits on the water that is taken from a source in a day."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...common.clock import DAY_S
from ...hydraulics.run import Readings, Run
from ...locale.translation import tr
from ...network.model import Reservoir
from .kind import Bounds, Group, LimitKind, Measure
from .scope import Scope

# Its limits are keys of Study.sources, so the forms of Limits do not list it.
_SOURCES = Group(lambda: tr("Water sources"), (Reservoir,), lambda s: [*s.study.sources])
_SLACK_M3 = 0.01


def taken_m3s(run: Run, ids: list[str]) -> np.ndarray:
    """Steps x reservoirs. Water that flows back earns nothing."""
    layout = run.layout
    # Counted from the end, since a long run keeps only the columns after the junctions.
    columns = layout.node_columns(ids) - len(layout.node_ids)
    return (-run.outflow[:, columns]).clip(min=0) * layout.units.m3s_per_flow


def _daily_m3(pick: np.ufunc, scope: Scope, ids: list[str]) -> Measure:
    """Days count from the run's start. The last 24 hours stand for a day that is not whole."""

    def measure(run: Run) -> np.ndarray:
        so_far = np.zeros((len(run.times_s), len(ids)))
        np.cumsum((taken_m3s(run, ids) * run.durations_s[:, None])[:-1], axis=0, out=so_far[1:])
        first_s, last_s = run.times_s[[0, -1]].tolist()
        if last_s - first_s <= DAY_S:
            return so_far[-1] * DAY_S / max(last_s - first_s, 1)
        ends_s = np.append(np.arange(first_s + DAY_S, last_s, DAY_S), last_s)
        days = [np.interp([ends_s - DAY_S, ends_s], run.times_s, own) for own in so_far.T]
        return pick.reduce([after - before for before, after in days], axis=1)

    return measure


def _bounds(key: str, scope: Scope) -> Bounds:
    return {name: getattr(source, key) for name, source in scope.study.sources.items()}


def _scales(scope: Scope) -> dict[str, float]:
    sources = scope.study.sources.items()
    return {name: max(s.max_m3_per_day or 0, s.min_m3_per_day or 0, 100) for name, s in sources}


_volume_limit = partial(
    LimitKind,
    group=_SOURCES,
    fields=(),
    scale=_scales,
    slack=lambda scope: _SLACK_M3,
    per_step=False,
    reads=lambda scope, ids: Readings(pressure_nodes=(), outflows=True),
    eased_by_default=False,  # a licence or a contract does not follow today's operation
)

MAX_SOURCE_VOLUME = _volume_limit(
    "max_source_volume",
    is_upper=True,
    bounds=partial(_bounds, "max_m3_per_day"),
    measure=partial(_daily_m3, np.maximum),
    message=lambda: tr("Source {id} gives {value:.0f} m³ in a day, above its limit of {bound:g}."),
)
MIN_SOURCE_VOLUME = _volume_limit(
    "min_source_volume",
    is_upper=False,
    bounds=partial(_bounds, "min_m3_per_day"),
    measure=partial(_daily_m3, np.minimum),
    message=lambda: tr("Source {id} gives {value:.0f} m³ in a day, below its least of {bound:g}."),
)
