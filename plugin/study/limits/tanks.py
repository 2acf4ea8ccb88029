"""Limits on the levels of tanks."""

from __future__ import annotations

from functools import partial

from ...locale.translation import tr
from .kind import TANKS, Bounds, Extreme, LimitField, LimitKind, Measure, Role, tanks_and_pumps_only
from .scope import Scope, places

TANK_CLEARANCE_M = 0.00016  # EPANET shuts a tank off within 0.0005 ft of its minimum or maximum
_END_LEVEL_SLACK_M = 0.00025


def empty_levels(scope: Scope) -> dict[str, float]:
    clearance = TANK_CLEARANCE_M * scope.metre
    return {name: tank.min_level + clearance for name, tank in scope.network.tanks.items()}


def full_levels(scope: Scope) -> dict[str, float]:
    clearance = TANK_CLEARANCE_M * scope.metre
    return {name: tank.max_level - clearance for name, tank in scope.network.tanks.items()}


def _level_at(scope: Scope, name: str, pct: float) -> float:
    return pct * (scope.network.tanks[name].max_level / 100)


def _lowest(scope: Scope) -> Bounds:
    empty = empty_levels(scope)
    return {
        name: max(empty[name], _level_at(scope, name, own.min_level_pct or 0))
        for name, own in scope.limits(TANKS).items()
    }


def _highest(scope: Scope) -> Bounds:
    full, highest = full_levels(scope), {}
    for name, own in scope.limits(TANKS).items():
        if own.max_level_pct is not None and own.max_level_pct < 100:
            highest[name] = _level_at(scope, name, own.max_level_pct)
        elif own.may_fill is False:
            highest[name] = full[name]
    return highest


def _end_tolerances(scope: Scope) -> Bounds:
    return {
        name: _level_at(scope, name, own.end_level_tolerance_pct)
        for name, own in scope.limits(TANKS).items()
        if own.end_level_tolerance_pct is not None
    }


def _end_drops(scope: Scope) -> Bounds:
    given = _end_tolerances(scope)
    return {**{name: 0.0 for name in scope.layout.tank_ids if name not in given}, **given}


def _level(scope: Scope, ids: list[str]) -> Measure:
    columns = places(scope.layout.tank_ids, ids)
    return lambda run: run.tank_level.take(columns, axis=1)


def _level_change(sign: int, scope: Scope, ids: list[str]) -> Measure:
    columns = places(scope.layout.tank_ids, ids)
    return lambda run: sign * (run.tank_level[-1] - run.tank_level[0])[columns]


_tank_limit = partial(
    LimitKind, group=TANKS, scale=lambda scope: scope.level_swings, reads=tanks_and_pumps_only
)
_end_limit = partial(
    _tank_limit,
    is_upper=True,
    slack=lambda scope: _END_LEVEL_SLACK_M * scope.metre,
    role=Role.END_LEVEL,
    per_step=False,
    eased_by_default=False,
)

EMPTY = Extreme(
    "empty",
    lambda scope, name, level: level <= empty_levels(scope)[name],
    lambda: tr("Tank {id} runs empty at {time}."),
    is_shortage=True,
)
FULL = Extreme(
    "full",
    lambda scope, name, level: level >= full_levels(scope)[name],
    lambda: tr("Tank {id} fills to its maximum level at {time}."),
)
MIN_LEVEL = _tank_limit(
    "min_level",
    fields=(
        LimitField(
            "min_level_pct",
            lambda: tr("Lowest level (% of the maximum)"),
            high=100,
            not_above="max_level_pct",
        ),
    ),
    is_upper=False,
    bounds=_lowest,
    measure=_level,
    role=Role.LEVEL,
    eased_at_most_to=empty_levels,  # an empty tank is never acceptable
    message=lambda: tr(
        "Tank {id} falls to {value:.3f} {length} at {time}, {gap:.3f} below its operating range."
    ),
    extremes=(EMPTY, FULL),
)
MAX_LEVEL = _tank_limit(
    "max_level",
    fields=(
        LimitField("max_level_pct", lambda: tr("Highest level (% of the maximum)"), high=100),
        LimitField(
            "may_fill", lambda: tr("May fill to the maximum"), if_unset=lambda: tr("default: yes")
        ),
    ),
    is_upper=True,
    bounds=_highest,
    measure=_level,
    role=Role.LEVEL,
    message=lambda: tr(
        "Tank {id} rises to {value:.3f} {length} at {time}, {gap:.3f} above its operating range."
    ),
    extremes=(EMPTY, FULL),
)
END_LEVEL_DROP = _end_limit(
    "end_level_drop",
    fields=(
        LimitField(
            "end_level_tolerance_pct",
            lambda: tr("End level within (% of the maximum)"),
            high=100,
            if_unset=lambda: tr("not below the start"),
        ),
    ),
    bounds=_end_drops,
    measure=partial(_level_change, -1),
    message=lambda: tr("Tank {id} ends {value:.3f} {length} lower than it started."),
)
END_LEVEL_RISE = _end_limit(
    "end_level_rise",
    fields=END_LEVEL_DROP.fields,
    bounds=_end_tolerances,
    measure=partial(_level_change, 1),
    message=lambda: tr("Tank {id} ends {value:.3f} {length} higher than it started."),
)
