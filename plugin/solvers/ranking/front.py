"""From what a search left to a front of replayed plans, and the choice among them."""

from __future__ import annotations

import time
from collections.abc import Mapping, Sequence

import numpy as np

from ...operation.plan import FrontPoint
from ...operation.problem import Problem
from ...operation.schedule import Candidate
from ...study.study import MAXIMISED
from .pareto import fronts
from .promethee import Criterion, rank


def replayed_front(
    problem: Problem, candidates: Sequence[Candidate], seconds: float
) -> tuple[FrontPoint, ...]:
    """The candidates that a plain replay finds feasible and unbeaten, by the first objective.

    Those that cannot be replayed in time are left out, so the most valuable come first.
    """
    points: list[FrontPoint] = []
    deadline = time.perf_counter() + seconds
    for candidate in dict.fromkeys(candidates):
        if points and time.perf_counter() > deadline:
            break
        schedule = problem.decisions.named(candidate)
        outcome = problem.replay(schedule)
        if outcome.feasible:
            values: dict[str, float] = {
                name: outcome.objectives[name] for name in problem.objectives
            }
            points.append(FrontPoint(values, schedule))
    if not points:
        return ()
    minimised = np.array([list(point.objectives.values()) for point in points]) * problem.signs
    unbeaten = sorted(next(fronts(minimised)), key=lambda place: minimised[place].tolist())
    return tuple(points[place] for place in unbeaten)


def rank_front(
    front: Sequence[FrontPoint], weights: Mapping[str, float] | None = None, linear: bool = False
) -> list[tuple[int, float]]:
    """Places and net flows, best first. A `linear` lead counts by its share of the front's span."""
    rows = [point.objectives for point in front]
    criteria = [
        Criterion(
            name,
            name in MAXIMISED,
            (weights or {}).get(name, 1),
            preference=linear * float(np.ptp([row[name] for row in rows])),
        )
        for name in rows[0]
    ]
    return rank(rows, criteria)
