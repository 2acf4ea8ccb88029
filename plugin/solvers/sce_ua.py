"""Shuffled complex evolution (Duan, Sorooshian and Gupta, 1992) over a box.

Every complex takes its step at the same time, so the objective is called on batches of points.
It returns their values, or the pair (violations, values): a smaller violation then always wins.
An exception from the objective ends the search and reaches the caller.

One departure from the original: a reflection that leaves the box is clipped to it instead of being
drawn again at random, since in many dimensions nearly every early reflection leaves it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import Callable, NamedTuple, Union

import numpy as np

from ..common.records import require_range

Scores = Union[np.ndarray, tuple[np.ndarray, np.ndarray]]
Numbers = Union[Sequence[float], np.ndarray]


@dataclass(frozen=True)
class Settings:
    complexes: int = 15
    points: int | None = None  # in each complex; by default 2n + 1 for n variables
    max_shuffles: int = 1000
    # Stop once the better half of the population is within this share of the best value.
    tolerance: float = 1e-8

    def __post_init__(self) -> None:
        require_range(self, 1, inf, "complexes", "max_shuffles")
        require_range(self, 2, inf, "points")
        require_range(self, 0, inf, "tolerance")


class Minimum(NamedTuple):
    point: np.ndarray
    value: float
    violation: float
    evaluations: int
    shuffles: int


def minimise(
    objective: Callable[[np.ndarray], Scores],
    low: Numbers,
    high: Numbers,
    rng: np.random.Generator,
    settings: Settings | None = None,
    seeds: Sequence[Numbers] | np.ndarray = (),
) -> Minimum:
    """`objective` takes a point in each row. `seeds` are the first members of the population."""
    given = np.asarray(seeds, dtype=float).reshape(1, -1, len(low))
    return minimise_many(lambda points, _: objective(points), 1, low, high, rng, settings, given)[0]


def minimise_many(
    objective: Callable[[np.ndarray, np.ndarray], Scores],
    count: int,
    low: Numbers,
    high: Numbers,
    rng: np.random.Generator,
    settings: Settings | None = None,
    seeds: np.ndarray | None = None,
) -> list[Minimum]:
    """Solve `count` separate problems side by side, which is far quicker than one by one.

    `objective` also gets the problem's number for each row. `seeds`: problems x seeds x variables.
    """
    settings = settings or Settings()
    search = _Search(objective, count, np.asarray(low, float), np.asarray(high, float), rng)
    width, complexes = len(low), settings.complexes
    size = settings.points or 2 * width + 1
    points = rng.uniform(low, high, (count, complexes * size, width))
    if seeds is not None:
        points[:, : seeds.shape[1]] = seeds[:, : complexes * size].clip(low, high)
    problems = np.arange(count)
    scores = search.score(points.reshape(-1, width), problems.repeat(complexes * size))
    scores = scores.reshape(count, -1)
    found: dict[int, Minimum] = {}
    for shuffle in range(settings.max_shuffles + 1):
        order = scores.argsort(axis=1, kind="stable")
        rows = np.arange(len(problems))[:, None]
        points, scores = points[rows, order], scores[rows, order]
        done = _has_converged(scores, settings.tolerance) | (shuffle == settings.max_shuffles)
        for row in np.flatnonzero(done):
            best, used = scores[row, 0], int(search.evaluations[problems[row]])
            found[problems[row]] = Minimum(
                points[row, 0].copy(), float(best.imag), float(best.real), used, shuffle
            )
        if done.all():
            break
        problems = problems[~done]
        # Dealt like cards, so that each complex gets good points and bad.
        deal = np.arange(complexes * size).reshape(size, complexes).T.ravel()
        points = points[~done][:, deal].reshape(-1, size, width)
        scores = scores[~done][:, deal].reshape(-1, size)
        search.evolve(points, scores, problems.repeat(complexes))
        points, scores = points.reshape(len(problems), -1, width), scores.reshape(len(problems), -1)
    return [found[problem] for problem in range(count)]


class _Search:
    """A score is violation + value * 1j, since numpy sorts by the real part first."""

    def __init__(
        self,
        objective: Callable[[np.ndarray, np.ndarray], Scores],
        count: int,
        low: np.ndarray,
        high: np.ndarray,
        rng: np.random.Generator,
    ) -> None:
        self._objective, self._low, self._high, self._rng = objective, low, high, rng
        self.evaluations = np.zeros(count, dtype=int)

    def score(self, points: np.ndarray, problems: np.ndarray) -> np.ndarray:
        answer = self._objective(points, problems)
        scores = np.zeros(len(points), dtype=complex)
        scores.real, scores.imag = answer if isinstance(answer, tuple) else (0, answer)
        scores[np.isnan(scores)] = complex(inf, inf)
        self.evaluations += np.bincount(problems, minlength=len(self.evaluations))
        return scores

    def evolve(self, points: np.ndarray, scores: np.ndarray, problems: np.ndarray) -> None:
        """Evolve each complex in place. They arrive sorted, one in each row."""
        count, size, width = points.shape
        rows, parents = np.arange(count), min(width + 1, size)
        order = np.tile(np.arange(size), (count, 1))
        # The smallest keys are a draw without replacement, with triangular weights by rank.
        keys = self._rng.standard_exponential((size, size)) / np.arange(size, 0, -1)
        draws = np.sort(keys.argsort(axis=1)[:, :parents], axis=1)
        for step in range(size):
            chosen = np.take_along_axis(order, draws[(rows + step) % size], axis=1)
            worst = chosen[:, -1]
            weights = np.zeros((count, size))
            weights[rows[:, None], chosen[:, :-1]] = 1 / (parents - 1)
            centre = (weights[:, None] @ points)[:, 0]
            old, old_score = points[rows, worst], scores[rows, worst]

            new = (2 * centre - old).clip(self._low, self._high)
            score = self.score(new, problems)
            failed = rows[~_is_better(score, old_score)]
            if len(failed):
                new[failed] = (centre[failed] + old[failed]) / 2
                score[failed] = self.score(new[failed], problems[failed])
                failed = failed[~_is_better(score[failed], old_score[failed])]
            if len(failed):
                hull = points[failed]
                new[failed] = self._rng.uniform(hull.min(axis=1), hull.max(axis=1))
                score[failed] = self.score(new[failed], problems[failed])

            points[rows, worst], scores[rows, worst] = new, score
            nearly_sorted = np.take_along_axis(scores, order, axis=1)
            order = np.take_along_axis(order, nearly_sorted.argsort(axis=1, kind="stable"), axis=1)


def _is_better(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return (a.real < b.real) | ((a.real == b.real) & (a.imag < b.imag))


def _has_converged(scores: np.ndarray, tolerance: float) -> np.ndarray:
    """A population that breaks a constraint has not: it may be lost on a plateau."""
    best, middle = scores[:, 0], scores[:, scores.shape[1] // 2]
    with np.errstate(invalid="ignore"):  # infinite values
        return (middle.real == 0) & (middle.imag - best.imag < tolerance * np.abs(best.imag))
