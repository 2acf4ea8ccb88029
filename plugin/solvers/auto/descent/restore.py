"""Brings a point that just breaks its limits within them.

Close to a limit, margins are too rough for a descent, which takes only steps that gain. So this
takes every step, and aims further inside each limit that it has broken.
"""

from __future__ import annotations

import math

import numpy as np

from .points import Point, Points
from .refine import Refiner

# Sets of sensitivities that are tried before giving up.
_ROUNDS = 4
# The more that new sensitivities cost, the longer old ones serve.
_LEAST_TRIES, _VARIABLES_PER_TRY = 5, 12
# How far a switch may move in the first round. Each round allows half as much again.
_FIRST_RADIUS_S = 600
# The price of a margin of 1, doubled whenever its limit is broken; for doubt see Tangent.step.
_FIRST_PRICE, _DOUBT = 50.0, 0.3
_LEAST_GROWTH, _MOST_GROWTH = 1e-4, 2e-3  # of a reserve, each time that its limit is broken


def restored(
    refiner: Refiner, points: Points, point: Point, bar: float, least_tries: int = _LEAST_TRIES
) -> Point | None:
    """None if no such point turns up, or only ones with a merit above `bar`."""
    reserve = np.full(len(point.margins), point.terms.reserve)
    price = np.full(len(point.margins), _FIRST_PRICE)
    closest = point
    for attempt in range(_ROUNDS):
        point = origin = closest
        tangent, _ = refiner.tangent(origin, _FIRST_RADIUS_S * 1.5**attempt, fresh=attempt > 0)
        if tangent is None:
            break
        bounds = tangent.bounds(1)
        step = np.zeros(bounds.shape[1])
        for _ in range(max(least_tries, len(step) // _VARIABLES_PER_TRY)):
            broken = point.margins > 0
            reserve[broken] += _LEAST_GROWTH + np.minimum(point.margins[broken] / 2, _MOST_GROWTH)
            price[broken] *= 2
            further, _ = tangent.step(point, step, bounds - step, _DOUBT, reserve, price)
            if (further != step).any():
                trial = points.at(tangent.stepped(further), point.terms)
                if not trial.breach:
                    return trial
                if trial.breach < math.inf:
                    point, step = trial, further
                    closest = min(closest, trial, key=lambda found: found.breach)
        if point.merit - point.breach > bar or (attempt and closest.breach > 0.7 * origin.breach):
            break
    return None
