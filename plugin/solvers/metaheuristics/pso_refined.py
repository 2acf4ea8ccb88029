"""Brentan's (2014) two swarms: one decides which pumps run, the next tunes their speeds."""

from __future__ import annotations

import numpy as np

from ...locale.translation import tr
from ..search import Search
from .pso import glide
from .pso_binary import switch
from .swarm import fly, swarm_size
from .trials import Rank, Trials


def pso_refined(search: Search) -> None:
    trials, settings = Trials(search), search.settings
    encoding = trials.encoding
    if encoding.is_discrete.all():
        search.notices.append(
            tr("No speed, setting or level is decided, so pso-refined has only its on/off stage.")
        )
        switch(trials, settings["binary_velocity_cap"])
        return
    start = switch(trials, settings["binary_velocity_cap"], settings["first_stage_share"])
    tuned = ~encoding.is_discrete & encoding.has_effect(start)
    if not tuned.any():
        return

    def score(positions: np.ndarray) -> list[Rank]:
        population = np.tile(start, (len(positions), 1))
        population[:, tuned] = positions
        return trials.ranks(population)

    # The first particle is the plan itself, and the others lie ever further from it.
    size = swarm_size(search, tuned.sum())
    away = search.rng.random((size, tuned.sum())) - start[tuned]
    positions = start[tuned] + np.linspace(0, 1, size)[:, None] * away
    fly(search, positions, score, glide, settings["velocity_cap"])
