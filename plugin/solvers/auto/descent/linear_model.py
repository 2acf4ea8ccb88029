"""The objective and the limits as linear functions of a step, and the best step by that model."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

# Rounds of repair after a step is rounded to whole slots.
_NUDGES = 6
# The best single nudges that are also tried together with a second.
_MOST_PAIRED = 16
# HiGHS drops coefficients below 1e-9 and tolerates errors of 1e-7.
_MAGNIFY = 1e3


@dataclass
class LinearModel:
    """merit(x) = cost x + for each group of rows, price * max(0, highest of rows x + offset).

    A limit's margin is a group of one row; the intervals of a demand charge make one group.
    """

    cost: np.ndarray
    rows: np.ndarray
    group: np.ndarray  # of each row, rising
    price: np.ndarray  # of each group
    friction: np.ndarray  # what a step of 1 in each place, either way, must gain to be taken
    limit_s: Callable[[], float]  # for a programme; it raises to end the search

    def best_step(
        self, offset: np.ndarray, low: np.ndarray, high: np.ndarray, whole: np.ndarray
    ) -> tuple[np.ndarray, float]:
        """A step within the bounds, in whole numbers where asked, and the merit that it gains."""
        step = self._relaxed(offset, low, high)
        if whole.any():
            step = np.where(whole, step.round(), step)
            down, up = ((bound - step).clip(-2, 2) * whole for bound in (low, high))
            step = step + self._nudges(offset + _times(self.rows, step), step, down, up)
            if not whole.all():
                step = self._relaxed(offset, *(np.where(whole, step, b) for b in (low, high)))
        gain = (
            self._priced(offset) - self._priced(offset + _times(self.rows, step)) - self.cost @ step
        )
        return step, float(gain)

    def _within(
        self, offset: np.ndarray, low: np.ndarray, high: np.ndarray
    ) -> tuple[LinearModel, np.ndarray]:
        """The model without the rows that no step within the bounds can make positive."""
        live = offset + np.maximum(self.rows * low, self.rows * high).sum(axis=1) > 0
        groups, group = np.unique(self.group[live], return_inverse=True)
        return replace(self, rows=self.rows[live], group=group, price=self.price[groups]), offset[
            live
        ]

    def _relaxed(self, offset: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
        model, offset = self._within(offset, low, high)
        stay = np.clip(0, low, high)
        if not len(offset):
            return np.where(
                abs(self.cost) > self.friction, np.where(self.cost > 0, low, high), stay
            )
        # Each step is split into its part above staying and its part below, from 0 to 1, so that
        # a variable without effect is left alone.
        reach = np.concatenate([high - stay, low - stay])
        count = len(offset)
        slack = sparse.coo_matrix((-np.ones(count), (np.arange(count), model.group)))
        costs = np.tile(self.cost, 2) * reach + np.tile(self.friction, 2) * abs(reach)
        solved = linprog(
            np.concatenate([costs * _MAGNIFY + 1e-6, model.price]),
            sparse.hstack([sparse.coo_matrix(np.tile(model.rows, 2) * reach * _MAGNIFY), slack]),
            -(offset + _times(model.rows, stay)) * _MAGNIFY,
            bounds=[(0, 1)] * len(reach) + [(0, None)] * len(model.price),
            method="highs-ds",
            options={"presolve": False, "time_limit": min(self.limit_s(), 1e6)},
        )
        if not solved.success:
            return stay
        return (stay + (solved.x[: len(reach)] * reach).reshape(2, -1).sum(axis=0)).clip(low, high)

    def _priced(self, values: np.ndarray) -> np.ndarray:
        if len(self.price) < len(self.group):
            firsts = np.searchsorted(self.group, np.arange(len(self.price)))
            values = np.maximum.reduceat(values, firsts, axis=-1)
        return (np.maximum(values, 0) * self.price).sum(axis=-1)

    def _nudges(
        self, offset: np.ndarray, step: np.ndarray, down: np.ndarray, up: np.ndarray
    ) -> np.ndarray:
        """Repair a rounded step: add or take one, in one or two places, for as long as that
        helps."""
        model, values = self._within(offset, down / 2, up / 2)
        size = len(self.cost)
        # Nudge k adds one to place k, nudge size + k takes one, and the last does nothing.
        changes = np.vstack([model.rows.T, -model.rows.T, np.zeros(len(values))])
        ahead, back = (self.friction * (abs(step + way) - abs(step)) for way in (1, -1))
        costs = np.concatenate([ahead + self.cost, back - self.cost, [0]])
        taken = np.zeros(size)
        for _ in range(_NUDGES):
            self.limit_s()
            able = np.flatnonzero(np.concatenate([taken + 1 <= up, taken - 1 >= down, [True]]))
            alone = costs[able] + model._priced(values + changes[able])
            firsts = able[np.argsort(alone, kind="stable")[: _MOST_PAIRED if size < 100 else 2]]
            paired = model._priced((values + changes[firsts])[:, None] + changes[able])
            paired += costs[firsts, None] + costs[able]
            paired[firsts[:, None] == able] = np.inf
            first, second = np.unravel_index(paired.argmin(), paired.shape)
            if paired[first, second] >= alone[-1] - 1e-12:
                break
            for nudge in (firsts[first], able[second]):
                if nudge < 2 * size:
                    taken[nudge % size] += 1 if nudge < size else -1
                    values = values + changes[nudge]
        return taken


def _times(rows: np.ndarray, step: np.ndarray) -> np.ndarray:
    # Not `@`: OpenBLAS would start threads that keep spinning on the cores that EPANET needs.
    return np.einsum("ij,j->i", rows, step)
