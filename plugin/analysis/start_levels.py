"""Starting levels from which no timetable can keep its limits."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ..locale.translation import tr
from ..network.model import Pump
from ..study.limits.tanks import empty_levels
from .case import Case
from .finding import Cause, Finding, listed
from .trial import Trial, stores_water

_LEVEL_SLACK_M = 0.01


def _tanks(case: Case) -> list[str]:
    """Those whose starting level matters, and is not decided."""
    decided = {d.id for d in case.study.decisions if d.kind == "start_level"}
    tanks = case.network.tanks.values() if case.is_timetable else ()
    return [tank.id for tank in tanks if stores_water(tank) and tank.id not in decided]


def dipping_early(case: Case, trial: Trial) -> list[str]:
    """The tanks that are down to their lowest allowed level within the horizon."""
    early = (trial.times_s > 0) & (trial.times_s <= case.study.horizon_s)
    return [name for name in _tanks(case) if trial.is_at(name, case.floors[name])[early].any()]


def never_refilled(case: Case, trial: Trial) -> dict[str, float]:
    """The tanks that do not come back to their starting level, with the highest that they reach."""
    late, found = trial.times_s >= min(case.study.horizon_s / 2, trial.times_s[-1]), {}
    for name in _tanks(case):
        tank, highest = case.network.tanks[name], float(trial.levels(name)[late].max())
        allowed_pct = case.study.limits_of_node(name).end_level_tolerance_pct or 0
        allowed = allowed_pct / 100 * tank.max_level + _LEVEL_SLACK_M * case.scope.metre
        if highest < tank.initial_level - allowed:
            found[name] = highest
    return found


def start_faults(
    case: Case, today: Trial, best: Trial, explained: Collection[str]
) -> Iterator[Finding]:
    tanks, zones, length = case.network.tanks, case.zones, case.units.length
    empty = empty_levels(case.scope)
    names = [name for name in _tanks(case) if name not in explained]
    below = [n for n in names if empty[n] < case.floors[n] > tanks[n].initial_level]
    dipping = set(dipping_early(case, today)) & set(dipping_early(case, best))
    # A timetable can stop the pumps that draw from a zone until its tank has risen.
    dipping = {n for n in dipping if not any(isinstance(k, Pump) for k in zones.of[n].outlets)}
    low = [n for n in names if n in below or n in dipping or tanks[n].initial_level <= empty[n]]
    if low:
        low.sort(key=lambda name: (name not in below, name not in dipping))
        first = low[0]
        message = tr("Tank {id} starts empty, at {level:,.2f} {length}.")
        if first in below:
            message = tr(
                "Tank {id} starts at {level:,.2f} {length}, below its reserve of {floor:,.2f} "
                "{length}."
            )
        elif tanks[first].initial_level > empty[first]:
            message = tr(
                "Tank {id} starts at {level:,.2f} {length}, and falls to {floor:,.2f} {length} "
                "before the pumps can raise it."
            )
        levels = {"level": tanks[first].initial_level, "floor": case.floors[first]}
        others = tr("These tanks start too low as well: {ids}.").format(ids=listed(low[1:]))
        yield Cause.TANK_STARTS_LOW.found(
            message.format(id=first, length=length, **levels),
            others * (len(low) > 1),
            blocks=first in below or first in dipping,
            affected=low,
        )
    now, at_best = never_refilled(case, today), never_refilled(case, best)
    reach = {
        n: max(now[n], at_best[n]) for n in names if n in now and n in at_best and n not in low
    }
    if reach:
        high = sorted(reach, key=lambda name: reach[name] - tanks[name].initial_level)
        message = tr(
            "Tank {id} starts at {level:,.2f} {length}, but with all pumps running it comes back "
            "only to {reach:,.2f} {length}. A timetable must end as high as it starts."
        )
        levels = {"level": tanks[high[0]].initial_level, "reach": reach[high[0]]}
        others = tr("These tanks do not come back either: {ids}.").format(ids=listed(high[1:]))
        yield Cause.TANK_STARTS_HIGH.found(
            message.format(id=high[0], length=length, **levels),
            others * (len(high) > 1),
            blocks=True,
            affected=high,
        )
