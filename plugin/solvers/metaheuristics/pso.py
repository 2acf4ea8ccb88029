"""Particle swarm on continuous genes. On or off is read from the half that a gene lies in."""

from __future__ import annotations

import numpy as np

from ..search import Search
from .swarm import fly, swarm_size
from .trials import Trials, reflected

_NUDGE = 0.1  # of a continuous gene's range; a discrete gene moves by about one value


def pso(search: Search) -> None:
    trials = Trials(search)

    def move(positions: np.ndarray, velocities: np.ndarray) -> np.ndarray:
        moved = glide(positions, velocities)
        return np.array([trials.untried(genes, trials.redraw_one) for genes in moved])

    def nudged(genes: np.ndarray) -> np.ndarray:
        choices, place = trials.encoding.choices, search.rng.integers(len(genes))
        genes = genes.copy()
        genes[place] += search.rng.normal(0, 1 / choices[place] if choices[place] else _NUDGE)
        return reflected(genes)

    def scout(best: np.ndarray) -> list[np.ndarray]:
        # Elitist learning (Zhan and others, 2009): a large swarm is slow to finish what it finds.
        count = int(search.settings["scouts"])
        return [trials.untried(nudged(best), nudged) for _ in range(count)]

    positions = trials.first_population(swarm_size(search, trials.encoding.size))
    fly(search, positions, trials.ranks, move, search.settings["velocity_cap"], scout=scout)


def glide(positions: np.ndarray, velocities: np.ndarray) -> np.ndarray:
    """A particle that meets a bound stops there."""
    moved = positions + velocities
    velocities[(moved < 0) | (moved > 1)] = 0
    return moved.clip(0, 1)
