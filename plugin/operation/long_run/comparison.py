"""Whether one long run is worse than today's operation on the same days."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...study.limits.check import Check
from ...study.study import Study
from .tally import Figures

# Two ways of operating meet a heavy day at different levels, so "no worse" needs some room:
# this share of a bad breach (0.5 m of pressure, 1 % of a tank's depth), and of today's hours.
_DEEPER, _LONGER = 0.01, 0.02
_LONGER_H_A_DAY = 0.005
# Rules may raise the highest pressure by this share, where the study sets no maximum.
PEAK_RISE = 0.10
UNBALANCED_H_A_DAY = 0.02
_MOST_OF_A_LIMIT = 5

Key = tuple[str, str]  # a limit's name and an element, or no element for all of them together


class Standing(NamedTuple):
    """For each element of one check."""

    broken: np.ndarray
    # By how much it is worse than today, or than its limit where today keeps that; else 0.
    worse_by: np.ndarray
    lasts_longer: bool  # summed over the elements, than today


def standing(check: Check, plan: Figures, today: Figures | None) -> Standing:
    own = plan.breaches[check.limit]
    if today is None:
        return Standing(own.worst > 0, own.worst.clip(min=0), False)
    todays = today.breaches[check.limit]
    allowed = np.where(todays.worst > 0, todays.worst + _DEEPER * check.scale, 0)
    longer = own.hours.sum() > (1 + _LONGER) * todays.hours.sum() + _LONGER_H_A_DAY * plan.days
    return Standing(own.worst > 0, (own.worst - allowed).clip(min=0), bool(longer))


def shortfalls(checks: Sequence[Check], plan: Figures, today: Figures | None) -> dict[Key, float]:
    """Where the plan is worse than today, and by how much. The worst few of each limit."""
    found: dict[Key, float] = {}
    for check in checks:
        _, worse_by, lasts_longer = standing(check, plan, today)
        places = np.argsort(-worse_by, kind="stable")[:_MOST_OF_A_LIMIT].tolist()
        found |= {(check.limit, check.ids[p]): float(worse_by[p]) for p in places if worse_by[p]}
        if lasts_longer:
            found[check.limit, ""] = 0.0
    effects = zip(
        [("peak_pressure", plan.peak_junction), ("unbalanced", "")], side_effects(plan, today)
    )
    return found | {key: by for key, by in effects if by}


def accepted(
    study: Study, checks: Sequence[Check], plan: Figures, today: Figures | None
) -> set[Key]:
    """The breaches that are no worse than today, where the study asks no more than that."""
    keys = set()
    for check in checks:
        broken, worse_by, lasts_longer = standing(check, plan, today)
        allowed = broken & accepts_today(study, check) & (worse_by == 0) & (not lasts_longer)
        keys |= {(check.limit, check.ids[place]) for place in np.flatnonzero(allowed)}
    return keys


def accepts_today(study: Study, check: Check) -> np.ndarray:
    """For each element, whether the study asks only for no worse than today."""
    own = study.link_limits if check.on_links else study.node_limits
    default = bool(study.limits.no_worse_than_today and check.kind.eased_by_default)
    asked = (own[name].no_worse_than_today if name in own else None for name in check.ids)
    return np.array([default if flag is None else flag for flag in asked], dtype=bool)


def side_effects(plan: Figures, today: Figures | None) -> tuple[float, float]:
    """How far the highest pressure (a share of today's) and the unbalanced hours go too high."""
    if today is None:
        return 0.0, max(plan.unbalanced_h - UNBALANCED_H_A_DAY * plan.days, 0)
    peak = plan.peak_pressure / today.peak_pressure - 1 if today.peak_pressure > 0 else 0
    unbalanced_h = plan.unbalanced_h - today.unbalanced_h - UNBALANCED_H_A_DAY * plan.days
    return max(peak - PEAK_RISE, 0), max(unbalanced_h, 0)
