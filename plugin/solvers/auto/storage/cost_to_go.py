"""An estimate of what the rest of the day will cost, from the water stored and the starts left.

It is fitted to the slots that narrower searches have simulated. It takes the tanks as one and
pools the starts, so it can rank states, but never rule one out.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.polynomial import polynomial
from scipy.ndimage import minimum_filter1d

# Stored water, from empty to full, at which the estimate is tabulated.
_GRID = np.linspace(0, 1, 1001)
_BLUR = 8  # grid points either way, for what taking the tanks as one leaves out
_MOST_STARTS = 11  # more than this many left count as this many
_KEPT_OUTCOMES = 2000  # of each slot in each search


class Outcomes(NamedTuple):
    """Simulations of one slot. Stored water is a share of the tanks' useful volume."""

    choice: np.ndarray
    stored_before: np.ndarray
    stored_after: np.ndarray
    cost: np.ndarray
    kept_limits: np.ndarray

    def only(self, kept: np.ndarray | slice) -> Outcomes:
        return Outcomes(*(column[kept] for column in self))


class CostToGo:
    def __init__(self, starts: np.ndarray, allowed: int) -> None:
        """`starts[a, b]` are those that choice b takes after choice a, of `allowed` in all."""
        self._starts, self._allowed = starts, allowed
        self._seen: list[Outcomes] = []
        # For the end of each slot: by the latest choice, the starts left and the stored water.
        self._tables: list[np.ndarray] = []

    def learn(self, slot: int, outcomes: Outcomes) -> None:
        count = len(outcomes.cost)
        picks = np.linspace(0, count - 1, min(count, _KEPT_OUTCOMES)).astype(int)
        parts = [*self._seen[slot : slot + 1], outcomes.only(picks)]
        self._seen[slot : slot + 1] = [Outcomes(*map(np.concatenate, zip(*parts)))]

    def fit(self) -> None:
        day_cost = sum(abs(seen.cost).mean() for seen in self._seen)
        later = np.zeros((len(self._starts), min(self._allowed, _MOST_STARTS) + 1, len(_GRID)))
        self._tables = []
        for seen in reversed(self._seen):
            self._tables.insert(0, minimum_filter1d(later, 2 * _BLUR + 1).astype(np.float32))
            earlier = np.full(later.shape, 3 * day_cost)
            for choice in np.unique(seen.choice[seen.kept_limits]):
                cost, stored, outside = _fitted(seen.only(seen.choice == choice))
                onward = cost + day_cost * outside + later[choice][:, _points(stored)]
                for before, taken in enumerate(self._starts[:, choice]):
                    able = earlier[before, taken:]
                    np.minimum(able, onward[: len(able)], out=able)
            later = earlier

    def after(self, choices: np.ndarray, stored: np.ndarray) -> np.ndarray | None:
        """For states with these choices so far (states x slots). None until a search got here."""
        if choices.shape[1] > len(self._tables):
            return None
        table = self._tables[choices.shape[1] - 1]
        left = self._allowed - self._starts[choices[:, :-1], choices[:, 1:]].sum(axis=1)
        return table[choices[:, -1], left.clip(0, _MOST_STARTS), _points(stored)]


def _points(stored: np.ndarray) -> np.ndarray:
    return (stored.clip(0, 1) * (len(_GRID) - 1)).round().astype(int)


def _fitted(seen: Outcomes) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """From each point of the grid: one choice's cost, the water that it leaves, and how far the
    point lies outside those from which it keeps the limits."""
    good = seen.only(seen.kept_limits)
    before = good.stored_before
    low, high = before.min(), before.max()
    degree = min(int((high - low) / 0.05), len(np.unique(before.round(2))) - 1, 2)
    values = np.column_stack([good.stored_after - before, good.cost])
    curves = polynomial.polyfit(before, values, degree)
    rise, cost = polynomial.polyval(_GRID.clip(low, high), curves)
    # Past the last state that kept the limits, they are taken to break only if one there did.
    outside = np.maximum(low - _GRID, 0) * (seen.stored_before.min() < low)
    outside += np.maximum(_GRID - high, 0) * (seen.stored_before.max() > high)
    stored = _GRID + rise
    return cost, stored, outside + abs(stored - stored.clip(0, 1))
