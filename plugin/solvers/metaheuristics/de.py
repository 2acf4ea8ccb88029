"""Differential evolution, rand/1/bin (Storn and Price, 1997).

A discrete gene is searched as a continuous one, and rounded only when the plan is read from it.
"""

from __future__ import annotations

import numpy as np

from ..search import Search
from .trials import Trials, reflected


def de(search: Search) -> None:
    trials, rng, settings = Trials(search), search.rng, search.settings
    size, genes = int(settings["population"]), trials.encoding.size
    population = trials.first_population(size)
    ranks = trials.ranks(population)
    while True:
        challengers = []
        for place, target in enumerate(population):
            others = (place + 1 + rng.permutation(size - 1)[:3]) % size
            base, plus, minus = population[others]
            mutant = reflected(base + settings["weight"] * (plus - minus))
            crossed = rng.random(genes) < settings["crossover"]
            crossed[rng.integers(genes)] = True
            challengers.append(trials.untried(np.where(crossed, mutant, target), trials.redraw_one))
        for place, rank in enumerate(trials.ranks(challengers)):
            if rank <= ranks[place]:
                population[place], ranks[place] = challengers[place], rank
