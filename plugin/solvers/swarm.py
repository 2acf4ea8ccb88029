"""The flight of a particle swarm (Kennedy and Eberhart, 1995), on bits or on continuous genes."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .search import Search
from .trials import Rank, best_of

# From positions and velocities to the next positions.
Move = Callable[[np.ndarray, np.ndarray], np.ndarray]

_MOST_PARTICLES = 1000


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
) -> np.ndarray:
    """The best position, once the swarm has long been idle or `until` of the budget is spent."""
    settings, rng, began = search.settings, search.rng, search.spent
    velocities = np.zeros(positions.shape)
    bests, ranks = positions.copy(), score(positions)
    idle = 0
    while idle < settings["idle_iterations"] and search.spent < until:
        pace = (search.spent - began) / (until - began)
        inertia = np.interp(pace, (0, 1), (settings["first_inertia"], settings["last_inertia"]))
        leader = best_of(ranks)
        own, social = rng.random((2, *positions.shape))
        velocities = (
            inertia * velocities
            + settings["cognitive"] * own * (bests - positions)
            + settings["social"] * social * (bests[leader] - positions)
        ).clip(-velocity_cap, velocity_cap)
        positions = move(positions, velocities)
        scored = score(positions)
        idle = 0 if min(scored) < ranks[leader] else idle + 1
        for place, rank in enumerate(scored):
            if rank <= ranks[place]:
                bests[place], ranks[place] = positions[place], rank
    return bests[best_of(ranks)]
