"""Particle swarm on continuous genes. On or off is read from the half that a gene lies in."""

from __future__ import annotations

import numpy as np

from .search import Search
from .swarm import fly, swarm_size
from .trials import Trials


def pso(search: Search) -> None:
    trials = Trials(search)

    def move(positions: np.ndarray, velocities: np.ndarray) -> np.ndarray:
        moved = glide(positions, velocities)
        return np.array([trials.untried(genes, trials.redraw_one) for genes in moved])

    positions = trials.first_population(swarm_size(search, trials.encoding.size))
    fly(search, positions, trials.ranks, move, search.settings["velocity_cap"])


def glide(positions: np.ndarray, velocities: np.ndarray) -> np.ndarray:
    """A particle that meets a bound stops there."""
    moved = positions + velocities
    velocities[(moved < 0) | (moved > 1)] = 0
    return moved.clip(0, 1)
