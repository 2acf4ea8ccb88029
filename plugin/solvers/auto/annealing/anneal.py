"""Simulated annealing on an encoded solution, with broken limits priced ever higher."""

from __future__ import annotations

import math

from ....operation.problem import Evaluation
from ...search import Search
from ..encoded.moves import Moves
from ..encoded.solution import EncodedSolution, SolutionCodec

# Neighbours tried together, so that threads can share them.
_BATCH = 4
# The most that one move is taken to save, as a share of the objective.
_GREATEST_GAIN = 0.1
_LAST_HEAT_SHARE = 0.01  # of the first temperature
# The price of a violation of 1, as a share of the objective, and how many times it grows.
_FIRST_PRICE, _PRICE_GROWTH = 0.5, 20


def anneal(
    search: Search,
    codec: SolutionCodec,
    solution: EncodedSolution,
    scale: float,
    until: float,
    heat: float,
) -> None:
    """Cool from `heat`, a share of the objective's `scale`, up to `until` of the budget."""
    moves, began = Moves(codec, search.rng), search.spent
    (current,) = search.evaluate([codec.candidate(solution)])
    while search.spent < until:
        progress = (search.spent - began) / (until - began)
        temperature = scale * heat * _LAST_HEAT_SHARE**progress
        price = scale * _FIRST_PRICE * _PRICE_GROWTH**progress
        trials = [moves.neighbour(solution) for _ in range(_BATCH)]
        allowance, best = -temperature * math.log(1 - search.rng.random()), search.best[1]
        bar = tolerable = math.inf
        if best.feasible and not search.problem.penalties:
            bar = max(_merit(current, price) + allowance, best.objective)
            tolerable = tolerable_violation(current.objective, bar, price)
        results = search.evaluate([codec.candidate(t) for t in trials], bar, tolerable)
        for trial, result in zip(trials, results):
            if _merit(result, price) <= _merit(current, price) + allowance:
                solution, current = trial, result


def tolerable_violation(objective: float, bar: float, price: float) -> float:
    """Past this, a neighbour of a plan with this objective has no hope of a merit under `bar`."""
    return max(bar - objective + _GREATEST_GAIN * abs(objective), 0) / price


def _merit(evaluation: Evaluation, price: float) -> float:
    if evaluation.penalty is not None:
        return evaluation.objective + evaluation.penalty
    return evaluation.objective + price * evaluation.violation
