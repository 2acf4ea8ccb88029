"""Shuffled complex evolution on a plan's genes."""

from __future__ import annotations

import numpy as np

from ..memory import require_room
from ..sce_ua import Settings, minimise
from ..search import Search
from .trials import Trials


def sce(search: Search) -> None:
    trials = Trials(search)
    size = trials.encoding.size
    given = {name: int(value) for name, value in search.settings.items()}
    require_room(given["complexes"] * given["points"], size)

    def score(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        violations, values = np.array(trials.ranks(points)).T
        return violations, values

    settings = Settings(given["complexes"], given["points"], given["shuffles"])
    minimise(score, np.zeros(size), np.ones(size), search.rng, settings, np.array(trials.seeds))
