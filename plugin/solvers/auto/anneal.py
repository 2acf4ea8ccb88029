"""Simulated annealing on a draft, with broken limits priced ever higher."""

from __future__ import annotations

import math

from ...operation.problem import Evaluation
from ..search import Search
from .draft import Draft, Drafts
from .moves import Moves

_BATCH = 4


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
        bar = math.inf
        if best.feasible and not search.problem.penalties:
            bar = max(_merit(current, price) + allowance, best.objective)
        for trial, result in zip(
            trials, search.evaluate([drafts.candidate(t) for t in trials], bar)
        ):
            if _merit(result, price) <= _merit(current, price) + allowance:
                draft, current = trial, result


def _merit(evaluation: Evaluation, price: float) -> float:
    if evaluation.penalty is not None:
        return evaluation.objective + evaluation.penalty
    return evaluation.objective + price * evaluation.violation
