"""Limits on the levels of tanks."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...common.clock import DAY_S, parse_clock
from ...common.records import require
from ...hydraulics.run import Run
from ...hydraulics.storage import level_holding, tank_demands_m3_per_h, working_volume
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


def level_at(scope: Scope, name: str, pct: float) -> float:
    return pct * (scope.network.tanks[name].max_level / 100)


def _lowest(scope: Scope) -> Bounds:
    empty = empty_levels(scope)
    return {
        name: max(empty[name], level_at(scope, name, own.min_level_pct or 0))
        for name, own in scope.limits(TANKS).items()
    }


def _highest(scope: Scope) -> Bounds:
    full, highest = full_levels(scope), {}
    for name, own in scope.limits(TANKS).items():
        if own.max_level_pct is not None and own.max_level_pct < 100:
            highest[name] = level_at(scope, name, own.max_level_pct)
        elif own.may_fill is False:
            highest[name] = full[name]
    return highest


def _end_tolerances(scope: Scope) -> Bounds:
    return {
        name: level_at(scope, name, own.end_level_tolerance_pct)
        for name, own in scope.limits(TANKS).items()
        if own.end_level_tolerance_pct is not None
    }


def _end_drops(scope: Scope) -> Bounds:
    given = _end_tolerances(scope)
    return {**{name: 0.0 for name in scope.layout.tank_ids if name not in given}, **given}


def _level_for(scope: Scope, name: str, share_pct: float, at_least_m3: float = 0) -> float:
    """The level that holds a share of the working volume, and at least this much."""
    tank = scope.network.tanks[name]
    share = share_pct / 100 * working_volume(scope.network, tank)
    return level_holding(scope.network, tank, max(share, at_least_m3 * scope.metre**3))


def reserves_m3(scope: Scope) -> dict[str, float]:
    """Where a tank's reserve is given in several ways, the largest holds."""
    limits, network = scope.limits(TANKS), scope.network
    by_hours = any(own.reserve_hours for own in limits.values())
    demands = tank_demands_m3_per_h(network, scope.layout) if by_hours else {}
    return {
        name: max(
            (own.reserve_pct or 0) / 100 * working_volume(network, tank) / scope.metre**3,
            own.reserve_m3 or 0,
            (own.reserve_hours or 0) * demands.get(name, 0),
        )
        for tank, (name, own) in zip(network.tanks.values(), limits.items())
    }


def reserve_levels(scope: Scope) -> dict[str, float]:
    """Of the tanks that have a reserve."""
    return {name: _level_for(scope, name, 0, m3) for name, m3 in reserves_m3(scope).items() if m3}


def _target_levels(scope: Scope) -> Bounds:
    levels = {}
    for name, own in scope.limits(TANKS).items():
        message = tr("Tank {id} needs both target_volume_pct and target_clock, or neither.")
        require(bool(own.target_clock) or not own.target_volume_pct, message.format(id=name))
        is_set = not own.target_clock or own.target_volume_pct is not None
        require(is_set, message.format(id=name))
        if own.target_volume_pct:
            levels[name] = _level_for(scope, name, own.target_volume_pct)
    return levels


def _level_at_target_time(scope: Scope, ids: list[str]) -> Measure:
    """The lowest of any day. The start of a run is given, so it does not count."""
    columns, limits = places(scope.layout.tank_ids, ids), scope.limits(TANKS)
    clocks_s = [parse_clock(limits[name].target_clock or "0") for name in ids]

    def measure(run: Run) -> np.ndarray:
        lowest, (first_s, last_s) = np.full(len(ids), np.nan), run.times_s[[0, -1]]
        for place, (column, clock_s) in enumerate(zip(columns, clocks_s)):
            wait_s = (clock_s - scope.layout.start_clock_s - first_s) % DAY_S or DAY_S
            times_s = np.arange(first_s + wait_s, last_s + 1, DAY_S)
            if len(times_s):
                lowest[place] = np.interp(times_s, run.times_s, run.tank_level[:, column]).min()
        return lowest

    return measure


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
RESERVE = _tank_limit(
    "reserve",
    fields=(
        LimitField("reserve_pct", lambda: tr("Reserve (% of the working volume)"), high=100),
        LimitField("reserve_m3", lambda: tr("Reserve (m³)")),
        LimitField("reserve_hours", lambda: tr("Reserve (hours of mean demand)")),
    ),
    is_upper=False,
    bounds=reserve_levels,
    measure=_level,
    role=Role.LEVEL,
    eased_at_most_to=empty_levels,
    message=lambda: tr(
        "Tank {id} falls to {value:.3f} {length} at {time}, {gap:.3f} below its reserve."
    ),
)
TARGET_LEVEL = _tank_limit(
    "target_level",
    fields=(
        LimitField("target_volume_pct", lambda: tr("Fill to (% of the working volume)"), high=100),
        LimitField(
            "target_clock",
            lambda: tr("Be that full each day at"),
            if_unset=lambda: tr("none; write as 06:00"),
            validate=parse_clock,
        ),
    ),
    is_upper=False,
    bounds=_target_levels,
    measure=_level_at_target_time,
    slack=lambda scope: _END_LEVEL_SLACK_M * scope.metre,
    per_step=False,
    message=lambda: tr(
        "Tank {id} is at {value:.3f} {length} at its target time, {gap:.3f} below its target."
    ),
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
