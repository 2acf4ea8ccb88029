"""Designs that trade cost against resilience, with the pumps and tanks of the cheapest.

Resilience grows with the heads at the demands. So those are given a price, and the pipes are
searched again, for one price after another.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

import numpy as np

from ...solvers.ranking.promethee import Criterion, rank
from ..evaluator import Evaluator
from ..problem import DesignProblem
from ..resilience import resilience
from ..result import Alternative, Design
from .budget import Budget
from .strategy import PipeSearch

_MOST_TRIES_A_POINT = 3


class _Point(NamedTuple):
    cost: float  # with the estimate of energy
    power: float  # demands times heads
    resilience: float
    choice: np.ndarray


def front_of(
    problem: DesignProblem, design: Design, budget: Budget, rng: np.random.Generator
) -> tuple[Alternative, ...]:
    """The design itself comes first."""
    equipment, count = [w for w in design.works if w.kind != "pipe"], problem.study.front_points
    with closing(Evaluator(problem, equipment)) as evaluator:
        table, demand = evaluator.table, evaluator.conditions[0].demand.clip(min=0)

        def point(choice: np.ndarray) -> _Point:
            evaluator.head_worth = None
            state = evaluator.verified(choice)
            power = float(demand @ state.flows[0].head)
            return _Point(state.value, power, resilience(evaluator, state), choice)

        first = point(table.choice_for(design.works))
        # The largest pipes may break a limit, so they only mark the far end.
        points, far = [first], point(table.largest)
        tried: set[tuple[float, float]] = set()
        for _ in range(_MOST_TRIES_A_POINT * count):
            ends = [*points, far]
            gaps = [(a, b) for a, b in zip(ends, ends[1:]) if (a.cost, b.cost) not in tried]
            gaps = [(a, b) for a, b in gaps if b.power > a.power and b.cost > a.cost]
            if not gaps or len(points) >= count or budget.is_spent:
                break
            low, high = max(gaps, key=lambda gap: gap[1].resilience - gap[0].resilience)
            tried.add((low.cost, high.cost))
            evaluator.head_worth = demand * (high.cost - low.cost) / (high.power - low.power)
            search = PipeSearch(evaluator, budget, rng)
            search.consider(low.choice)
            with budget.share(1 / (count - len(points) + 0.5)):
                search.run()
            if not search.state.violation:
                points = _unbeaten(first, [*points, point(search.choice)])
        fixed = sum(work.cost for work in equipment)
        # Energy is that of the design, plus the estimated difference.
        shift = design.total_cost - first.cost
        return tuple(
            Alternative(
                fixed + evaluator.sizes(each.choice).cost,
                each.cost + shift,
                each.resilience,
                net_flow,
                (*equipment, *table.works(each.choice)),
            )
            for each, net_flow in zip(points, _net_flows(points))
        )


def _unbeaten(first: _Point, points: list[_Point]) -> list[_Point]:
    kept = [first]
    for each in sorted(points, key=lambda point: (point.cost, -point.resilience)):
        if each.cost > kept[-1].cost and each.resilience > kept[-1].resilience:
            kept.append(each)
    return kept


def _net_flows(points: Sequence[_Point]) -> list[float]:
    """A lead counts by its share of the front's span, or else every point would tie."""
    rows = [{"cost": point.cost, "resilience": point.resilience} for point in points]
    criteria = [
        Criterion(name, name == "resilience", preference=rows[-1][name] - rows[0][name])
        for name in rows[0]
    ]
    return [net_flow for _, net_flow in sorted(rank(rows, criteria))]
