"""Finds the limits on tank levels by what they do, so that no search has to know their names."""

from __future__ import annotations

from copy import copy

import numpy as np

from ..study.limits.check import Check
from ..study.limits.kind import Role
from .problem import Problem


def _checks(problem: Problem, role: Role, *, from_above: bool) -> list[Check]:
    """The checks of the role LEVEL or END_LEVEL that hold a level down, or else hold it up."""
    # A limit on a fall is an upper limit too, so ask each what it measures when all levels rise.
    rising = copy(problem.baseline.run)
    rising.tank_level = np.outer([0.0, 1.0], np.ones(len(problem.layout.tank_ids)))
    return [
        check
        for check in problem.checker.checks
        if check.kind.role is role
        and (bool((check.measure(rising) > 0).any()) == check.is_upper) == from_above
    ]


def level_bounds(
    problem: Problem, role: Role, *, from_above: bool, with_slack: bool = False
) -> dict[str, float]:
    """The tightest such bound of each tank that has one, in the model's unit of length.

    For END_LEVEL it is the greatest rise (`from_above`) or the greatest fall over the horizon.
    """
    tightest = max if role is Role.LEVEL and not from_above else min
    bounds: dict[str, float] = {}
    for check in _checks(problem, role, from_above=from_above):
        slack = (check.slack if check.is_upper else -check.slack) if with_slack else 0.0
        for name, bound in zip(check.ids, (check.bound + slack).tolist()):
            if role is Role.END_LEVEL and not check.is_upper:
                bound = -bound  # a least rise is a greatest fall, with its sign turned
            bounds[name] = tightest(bound, bounds.get(name, bound))
    return bounds
