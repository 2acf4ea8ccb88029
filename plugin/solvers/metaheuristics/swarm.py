"""The flight of a particle swarm (Kennedy and Eberhart, 1995), on bits or on continuous genes."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..search import Search
from .trials import Rank, best_of

# From positions and velocities to the next positions.
Move = Callable[[np.ndarray, np.ndarray], np.ndarray]

_MOST_PARTICLES = 1000
# Particles move this many at a time, so that the others follow a new leader at once.
_FLOCK = 8


def swarm_size(search: Search, variables: int) -> int:
    wanted = round(search.settings["particles_per_variable"] * variables)
    return min(max(wanted, 3), _MOST_PARTICLES)


def fly(
    search: Search,
    positions: np.ndarray,
    score: Callable[[np.ndarray], list[Rank]],
    move: Move,
    velocity_cap: float,
    until: float = 1,
    scout: Callable[[np.ndarray], list[np.ndarray]] = lambda _: [],
) -> np.ndarray:
    """The best position, once the swarm has long been idle or `until` of the budget is spent.

    `scout` gives positions to try near the leader's best, each time that a flock moves.
    """
    settings, rng, began = search.settings, search.rng, search.spent
    velocities = np.zeros(positions.shape)
    bests, ranks = positions.copy(), score(positions)
    idle = 0
    while idle < settings["idle_iterations"] and search.spent < until:
        pace = (search.spent - began) / (until - began)
        inertia = np.interp(pace, (0, 1), (settings["first_inertia"], settings["last_inertia"]))
        idle += 1
        for first in range(0, len(positions), _FLOCK):
            flock, leader = slice(first, first + _FLOCK), best_of(ranks)
            here = positions[flock]
            own, social = rng.random((2, *here.shape))
            velocities[flock] = (
                inertia * velocities[flock]
                + settings["cognitive"] * own * (bests[flock] - here)
                + settings["social"] * social * (bests[leader] - here)
            ).clip(-velocity_cap, velocity_cap)
            positions[flock] = move(here, velocities[flock])
            tried = np.array([*positions[flock], *scout(bests[leader])])
            owners = [*range(first, first + len(here)), *[leader] * (len(tried) - len(here))]
            scored = score(tried)
            idle = 0 if min(scored) < ranks[leader] else idle
            for place, position, rank in zip(owners, tried, scored):
                if rank <= ranks[place]:
                    bests[place], ranks[place] = position, rank
    return bests[best_of(ranks)]
