"""Dynamically dimensioned search (Tolson and Shoemaker, 2007)."""

from __future__ import annotations

import math

import numpy as np

from ..search import Search
from .trials import Trials, best_of, reflected

_FIRST_SAMPLE, _FIRST_SHARE = 5, 0.005


def dds(search: Search) -> None:
    trials, rng = Trials(search), search.rng
    encoding, radius = trials.encoding, search.settings["radius"]

    def perturbed(genes: np.ndarray, chance: float = 0) -> np.ndarray:
        chosen = rng.random(encoding.size) < chance
        if not chosen.any():
            chosen[rng.integers(encoding.size)] = True
        moved = np.where(chosen, reflected(genes + rng.normal(0, radius, encoding.size)), genes)
        picks, choices = encoding.picks(genes), encoding.choices
        # A discrete gene always changes: if the step left it as it was, any other value will do.
        for place in np.flatnonzero(chosen & (choices > 0) & (encoding.picks(moved) == picks)):
            other = (picks[place] + rng.integers(1, choices[place])) % choices[place]
            moved[place] = (other + 0.5) / choices[place]
        return moved

    budget = search.max_evaluations if math.isfinite(search.max_evaluations) else 0
    sample = trials.first_population(
        len(trials.seeds) or min(max(_FIRST_SAMPLE, int(_FIRST_SHARE * budget)), 1000)
    )
    ranks = trials.ranks(sample)
    best, best_rank = sample[best_of(ranks)], min(ranks)
    while True:
        # Under a time limit, the evaluations in all are estimated from the pace so far.
        done = max(search.evaluations, 2)
        chance = 1 - math.log(done) / math.log(done / search.spent)
        trial = trials.untried(perturbed(best, chance), perturbed)
        (rank,) = trials.ranks([trial])
        if rank <= best_rank:
            best, best_rank = trial, rank
