"""NSGA-II (Deb and others, 2002) with the operators of Sousa and Soares (2014)."""

from __future__ import annotations

import numpy as np

from ..operation.problem import Evaluation
from ..records import require
from ..translation import tr
from .pareto import crowding, fronts
from .search import Search
from .trials import Trials, reflected

# Wright's (1991) linear crossover: between the parents, or beyond either. The first one's weight.
_BLENDS = np.array([0.5, 1.5, -0.5])


def nsga2(search: Search) -> None:
    require(
        len(search.problem.objectives) > 1,
        tr(
            "nsga2 weighs two or more objectives against each other, and this study has one. "
            "Add another, or choose another method."
        ),
    )
    trials, settings = Trials(search), search.settings
    size = int(settings["population"])
    population = trials.first_population(size)
    scores = trials.evaluate(population)
    for generation in range(1, int(settings["generations"]) + 1):
        kept, leading = _survivors(scores, size)
        population, scores = population[kept], [scores[place] for place in kept]
        search.front = [trials.encoding.decode(genes) for genes in population[:leading]]
        if generation < settings["generations"]:
            children = _children(trials, population)
            population = np.vstack([children, population])
            scores = [*trials.evaluate(children), *scores]


def _survivors(scores: list[Evaluation], size: int) -> tuple[list[int], int]:
    """The best places in order, and how many of them make up the front.

    Feasible plans go by front and then by room; the others follow by their violation.
    """
    violations = np.array([score.violation for score in scores])
    feasible = np.flatnonzero(violations == 0)
    values = np.array([score.objectives for score in scores])[feasible]
    order: list[int] = []
    leading = 0
    for front in fronts(values):
        order += feasible[front[np.argsort(-crowding(values[front]), kind="stable")]].tolist()
        leading = leading or min(len(order), size)
        if len(order) >= size:
            break
    order += violations.argsort(kind="stable")[len(feasible) :].tolist()
    return order[:size], leading


def _children(trials: Trials, population: np.ndarray) -> np.ndarray:
    rng, settings, size = trials.rng, trials.search.settings, len(population)
    # In a sorted population, the lower of two places wins their tournament.
    one, other = population[rng.integers(size, size=(2, size, 2)).min(axis=2)]
    blend = np.where(rng.random(size) < settings["crossover"], rng.choice(_BLENDS, size), 1)
    children = reflected(other + blend[:, None] * (one - other))
    for place in np.flatnonzero(rng.random(size) < settings["mutation"]):
        children[place] = trials.redraw_one(children[place])
    return np.array([trials.untried(genes, trials.redraw_one) for genes in children])
