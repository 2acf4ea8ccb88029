"""Simulated annealing on a draft, with broken limits priced ever higher."""

from __future__ import annotations

import math

from ...operation.problem import Evaluation
from ..search import Search
from .draft import Draft, Drafts
from .moves import Moves

_BATCH = 4
_GREATEST_GAIN = 0.1  # of the objective, in one move


def anneal(
    search: Search, drafts: Drafts, draft: Draft, scale: float, until: float, heat: float
) -> None:
    """Cool from `heat`, a share of the objective's `scale`, up to `until` of the budget."""
    moves, began = Moves(drafts, search.rng), search.spent
    (current,) = search.evaluate([drafts.candidate(draft)])
    while search.spent < until:
        progress = (search.spent - began) / (until - began)
        temperature = scale * heat * 0.01**progress
        price = scale * 0.5 * 20**progress
        trials = [moves.neighbour(draft) for _ in range(_BATCH)]
        allowance, best = -temperature * math.log(1 - search.rng.random()), search.best[1]
        bar = tolerable = math.inf
        if best.feasible and not search.problem.penalties:
            bar = max(_merit(current, price) + allowance, best.objective)
            tolerable = tolerable_violation(current.objective, bar, price)
        results = search.evaluate([drafts.candidate(t) for t in trials], bar, tolerable)
        for trial, result in zip(trials, results):
            if _merit(result, price) <= _merit(current, price) + allowance:
                draft, current = trial, result


def tolerable_violation(objective: float, bar: float, price: float) -> float:
    """Past this, a neighbour of a plan with this objective has no hope of a merit under `bar`."""
    return max(bar - objective + _GREATEST_GAIN * abs(objective), 0) / price


def _merit(evaluation: Evaluation, price: float) -> float:
    if evaluation.penalty is not None:
        return evaluation.objective + evaluation.penalty
    return evaluation.objective + price * evaluation.violation
