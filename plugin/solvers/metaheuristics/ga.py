"""An elitist genetic algorithm on bits, with tournaments and one-point crossover."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..search import Search
from .bit_string import BitString
from .trials import Trials


def ga(search: Search) -> None:
    trials, rng, settings = Trials(search), search.rng, search.settings
    size, code = int(settings["population"]), BitString(trials.encoding.choices)
    flip_one = partial(code.flip_one, rng)
    population = [code.bits(genes) for genes in trials.first_population(size)]
    ranks = trials.ranks(map(code.genes, population))
    children: list[np.ndarray] = []
    while True:
        # Parents and children compete for the places; a child wins a tie.
        population = [*children, *population]
        kept = sorted(range(len(ranks)), key=ranks.__getitem__)[:size]
        population, ranks = [population[i] for i in kept], [ranks[i] for i in kept]
        children = []
        while len(children) < size:
            # In a sorted population, the lower of two places wins their tournament.
            one, other = (population[i] for i in rng.integers(size, size=(2, 2)).min(axis=1))
            if code.size > 1 and rng.random() < settings["crossover"]:
                head = np.arange(code.size) < rng.integers(1, code.size)
                one, other = np.where(head, one, other), np.where(head, other, one)
            for bits in (one, other)[: size - len(children)]:
                mutant = bits ^ (rng.random(code.size) < settings["mutation"])
                children.append(trials.untried(mutant, flip_one, code.genes))
        ranks = [*trials.ranks(map(code.genes, children)), *ranks]
