"""Alarm levels for tanks under operating rules, and what to do when one is reached."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..analysis.supply_zones import SupplyZones
from ..common.wording import listed
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..operation.level_limits import level_bounds
from ..operation.plan import Plan
from ..study.limits.kind import Role
from .set_points import set_point_rows
from .subject import Grid

# As shares of a tank's depth: the least room in which an alarm fits, and the least warning that a
# low alarm gives before the tank is empty.
_ROOM, _WARNING = 0.01, 0.05


class Alarm(NamedTuple):
    """Levels in the model's unit. `lowest` and `highest` are those of the long run."""

    tank: str
    low: float
    lowest: float
    highest: float
    high: float | None  # None for a tank that fills in normal operation
    feeds: tuple[str, ...]  # the links that fill it


def alarms(plan: Plan) -> Iterator[Alarm]:
    """Each lies halfway between the long run's extreme and the limit, so a normal day is silent."""
    problem = plan.problem
    if not plan.rules or plan.long_run is None:
        return
    floors, ceilings = (level_bounds(problem, Role.LEVEL, from_above=up) for up in (False, True))
    zones = SupplyZones(problem.network, problem.decisions.links)
    filling = [row for row in set_point_rows(plan) if row.start_when == "below"]
    for name, reached in plan.long_run.plan.tanks.items():
        tank = problem.network.tanks[name]
        depth = tank.max_level - tank.min_level
        if depth <= 0:
            continue
        floor = max(floors.get(name, 0), tank.min_level)
        ceiling = min(ceilings.get(name, tank.max_level), tank.max_level)
        if reached.lowest - floor < _ROOM * depth:
            floor = tank.min_level
        if ceiling - reached.highest < _ROOM * depth:
            ceiling = tank.max_level
        low = max((floor + reached.lowest) / 2, tank.min_level + _WARNING * depth)
        has_room = ceiling - reached.highest >= _ROOM * depth
        high = round((ceiling + reached.highest) / 2, 2) if has_room else None
        feeds = [row.id for row in filling if row.sensor == name]
        feeds = feeds or sorted(zones.feeding_pumps([name], past_storage=False))
        yield Alarm(
            name, round(low, 2), reached.lowest, reached.highest, high, tuple(dict.fromkeys(feeds))
        )


def alarm_grid(plan: Plan) -> Grid:
    rows = [
        (
            alarm.tank,
            listed(alarm.feeds) or "\u2013",
            fixed(alarm.low),
            f"{fixed(alarm.lowest)} \u2013 {fixed(alarm.highest)}",
            tr("none: the tank normally fills") if alarm.high is None else fixed(alarm.high),
        )
        for alarm in alarms(plan)
    ]
    unit = plan.problem.layout.units.length
    titles = (tr("Low alarm"), tr("Normal range"), tr("High alarm"))
    return Grid([tr("Tank"), tr("Filled by"), *(f"{title} ({unit})" for title in titles)], rows, 2)


def alarm_advice(plan: Plan) -> list[str]:
    found = list(alarms(plan))
    lines = [
        tr(
            "At a low alarm: start or open what fills the tank, whatever the price of energy, "
            "unless a condition on this sheet forbids it. Look for a failed pump or a burst main. "
            "Go back to the set-points once the level is in its normal range."
        ),
        tr(
            "At a high alarm: stop or shut what fills the tank, unless another tank needs it. "
            "Check the level sensor and the inlet valve."
        ),
        tr("If an alarm comes back on several days, tell the planner: demand may have changed."),
    ]
    if often := [alarm.tank for alarm in found if alarm.lowest <= alarm.low]:
        text = tr("These tanks run almost empty under the rules, so expect low alarms: {ids}.")
        lines.append(text.format(ids=listed(often)))
    return lines if found else []
