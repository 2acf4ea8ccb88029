"""A sparse linear programme, written down in blocks."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.optimize import linprog

Term = tuple[np.ndarray, np.ndarray]  # coefficients (rows x variables), and the variables' numbers


class Programme:
    def __init__(self) -> None:
        self._columns: list[np.ndarray] = []  # cost, low and high of each variable
        self._size = 0
        self._entries: dict[bool, list[np.ndarray]] = {True: [], False: []}
        self._sides: dict[bool, list[float]] = {True: [], False: []}

    def variables(
        self, cost: ArrayLike, low: ArrayLike = 0, high: ArrayLike = math.inf
    ) -> np.ndarray:
        """The numbers of new variables, one for each cost."""
        block = np.array(np.broadcast_arrays(cost, low, high), dtype=float)
        self._columns.append(block)
        self._size += block.shape[1]
        return np.arange(self._size - block.shape[1], self._size)

    def require(self, terms: list[Term], side: ArrayLike, equal: bool = False) -> None:
        """The sum of the terms is at most, or equal to, `side`."""
        first = len(self._sides[equal])
        for coefficients, numbers in terms:
            rows, columns = np.nonzero(coefficients)
            self._entries[equal].append(
                np.array([coefficients[rows, columns], rows + first, numbers[columns]])
            )
        self._sides[equal] += np.broadcast_to(side, len(terms[0][0])).tolist()

    def solve(self, seconds: float) -> np.ndarray | None:
        cost, low, high = np.hstack(self._columns)
        matrices = []
        for equal in (False, True):
            values, rows, columns = np.hstack([np.zeros((3, 0)), *self._entries[equal]])
            shape = (len(self._sides[equal]), self._size)
            matrices.append(
                sparse.coo_matrix((values, (rows.astype(int), columns.astype(int))), shape)
            )
        solved = linprog(
            cost,
            matrices[0],
            self._sides[False],
            matrices[1],
            self._sides[True],
            np.column_stack([low, high]),
            method="highs",
            options={"time_limit": min(seconds, 1e6)},
        )
        return solved.x if solved.success else None
