"""NSGA-II (Deb and others, 2002) with the operators of Sousa and Soares (2014)."""

from __future__ import annotations

import numpy as np

from ...common.records import require
from ...locale.translation import tr
from ...operation.problem import Evaluation
from ..ranking.pareto import crowding, fronts
from ..search import Search
from .trials import Trials

# Wright's (1991) linear crossover: between the parents, or beyond either. The first one's weight.
_BLENDS = np.array([0.5, 1.5, -0.5])
# Children are born this many at a time, so that a good one can be a parent at once.
_BROOD = 25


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
    plans, scores = list(map(trials.encoding.decode, population)), trials.evaluate(population)
    births = size * (int(settings["generations"]) - 1)
    while True:
        kept, leading = _survivors(scores, size)
        population, scores = population[kept], [scores[place] for place in kept]
        plans = [plans[place] for place in kept]
        search.front = plans[:leading]
        if not births:
            return
        children = _children(trials, population, min(_BROOD, size, births))
        births -= len(children)
        population = np.vstack([children, population])
        plans = [*map(trials.encoding.decode, children), *plans]
        scores = [*search.evaluate(plans[: len(children)]), *scores]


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


def _children(trials: Trials, population: np.ndarray, count: int) -> np.ndarray:
    rng, settings, encoding = trials.rng, trials.search.settings, trials.encoding
    # In a sorted population, the lower of two places wins their tournament.
    parents = population[rng.integers(len(population), size=(2, count, 2)).min(axis=2)]
    # A discrete gene is blended as its whole number, and then rounded up or down at random.
    width = encoding.is_discrete / encoding.choices.clip(min=1)
    one, other = np.where(encoding.is_discrete, (encoding.picks(parents) + 0.5) * width, parents)
    crossed = (rng.random((count, 1)) < settings["crossover"]) & (rng.random(one.shape) < 0.5)
    blend = np.where(crossed, rng.choice(_BLENDS, one.shape), 1)
    rounding = width * rng.uniform(-0.499, 0.499, one.shape)
    children = (other + blend * (one - other) + rounding).clip(0, 1)
    for place in np.flatnonzero(rng.random(count) < settings["mutation"]):
        children[place] = trials.redraw_one(children[place])
    return np.array([trials.untried(genes, trials.redraw_one) for genes in children])
