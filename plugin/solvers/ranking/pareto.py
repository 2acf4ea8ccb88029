"""Dominance and crowding (Deb and others, 2002). Rows are plans; every column is minimised."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np


def fronts(values: np.ndarray) -> Iterator[np.ndarray]:
    """The rows that no other beats, then those that only they beat, and so on.

    A row equal to an earlier one counts as beaten by it, so no front holds a point twice.
    """
    # Identical pumps taking turns differ only by EPANET's rounding, which is no trade-off.
    no_worse = np.ones((len(values), len(values)), dtype=bool)
    for column in values.astype(np.float32).T:
        no_worse &= column[:, None] <= column
    beats = no_worse & ~np.tril(no_worse.T)
    beaten_by, left = beats.sum(axis=0), np.ones(len(values), dtype=bool)
    while left.any():
        front = np.flatnonzero(left & (beaten_by == 0))
        yield front
        left[front] = False
        beaten_by -= beats[front].sum(axis=0)


def crowding(values: np.ndarray) -> np.ndarray:
    """The room around each point of a front; infinite at its ends."""
    room = np.zeros(len(values))
    for column in values.T:
        order = column.argsort(kind="stable")
        span = column[order[-1]] - column[order[0]]
        if span:
            room[order[1:-1]] += (column[order[2:]] - column[order[:-2]]) / span
            room[order[[0, -1]]] = np.inf
    return room
