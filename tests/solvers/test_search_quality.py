"""Searches on spaces far too large to enumerate, where only following the fitness does well."""

import functools
from contextlib import closing, suppress
from statistics import median

import pytest
from solvers.small import UNEQUAL, search

from pump_planner.api import SearchOptions, Study
from pump_planner.network.reader import parse_inp
from pump_planner.operation.problem import Problem
from pump_planner.solvers.encodings import Encoding
from pump_planner.solvers.registry import methods
from pump_planner.solvers.search import Search, Stop

# Two pumps for 24 hours have 2^48 schedules.
DAY = {"hours": 24, "slot_minutes": 60, "check_step_s": 0}
BUDGET, SEEDS = 1000, range(3)
# The published populations would spend most of this budget on their first, random members.
SETTINGS = {
    "sce-ua": {"complexes": 2, "points": 21},
    "nsga2": {"population": 25},
}


@functools.cache
def random_search_cost():
    """The best of as many random plans as a method gets with all of its seeds together."""
    options = SearchOptions(max_evaluations=BUDGET * len(SEEDS), workers=1, seed=99)
    problem = Problem(parse_inp(UNEQUAL), Study(**DAY, search=options))
    blind, code = Search(problem), Encoding(problem, "slots")
    with closing(blind), suppress(Stop):
        while True:
            blind.evaluate([code.decode(genes) for genes in blind.rng.random((100, code.size))])
    assert blind.best[1].feasible
    return blind.best[1].objective


def cost_found(method, seed):
    objectives = ("cost", "energy") if method == "nsga2" else ("cost",)
    study, settings = {**DAY, "objectives": objectives}, SETTINGS.get(method, {})
    plan = search(method, evaluations=BUDGET, study=study, seed=seed, settings=settings)
    assert plan.feasible
    return min([plan.cost, *(point.objectives["cost"] for point in plan.front)])


@pytest.mark.parametrize("method", methods())
@pytest.mark.slow
def test_each_method_beats_random_search(method):
    assert median(cost_found(method, seed) for seed in SEEDS) < 0.95 * random_search_cost()
