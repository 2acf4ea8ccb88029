"""The limits on starts and on run and rest times as linear rows, as in unit commitment.

Each limited unit has one more variable for each slot: at least 1 where it starts there.
"""

from __future__ import annotations

import math

import numpy as np

from ..encodings import Encoding


class Switching:
    """`rows @ [genes, starts] <= bounds`."""

    def __init__(self, encoding: Encoding) -> None:
        slots, slot_s = len(encoding.slot_starts_s), encoding.problem.slot_s
        limited = [
            unit
            for unit in encoding.units
            if unit.variable.max_starts is not None
            or max(unit.variable.min_run_s, unit.variable.min_rest_s) > slot_s
        ]
        self.extra = slots * len(limited)
        columns = np.eye(encoding.size + self.extra)
        rows, bounds, rises = [columns[:0]], [], [columns[:0]]
        for number, unit in enumerate(limited):
            variable = unit.variable
            on = np.zeros((slots, len(columns)))
            on[unit.free_slots] = columns[unit.switches]
            starts = columns[encoding.size + number * slots :][:slots]
            rises.append(on - np.roll(on, 1, axis=0))  # the horizon is a cycle
            rows.append(rises[-1] - starts)
            bounds += [0] * slots
            if variable.max_starts is not None:
                rows.append(starts.sum(axis=0, keepdims=True))
                bounds.append(variable.max_starts)
            run, rest = (
                min(math.ceil(time_s / slot_s), slots)
                for time_s in (variable.min_run_s, variable.min_rest_s)
            )
            if run > 1:
                rows.append(_recent(starts, run) - on)
                bounds += [0] * slots
            if rest > 1:
                rows.append(_recent(starts, rest) + np.roll(on, rest, axis=0))
                bounds += [1] * slots
        self.rows, self.bounds = np.vstack(rows), np.array(bounds, dtype=float)
        self._rises = np.vstack(rises)[:, : encoding.size]

    def with_starts(self, genes: np.ndarray) -> np.ndarray:
        return np.concatenate([genes, (self._rises @ genes).clip(min=0)])

    def allows(self, genes: np.ndarray) -> bool:
        return bool((self.rows @ self.with_starts(genes) <= self.bounds + 1e-6).all())


def _recent(starts: np.ndarray, slots: int) -> np.ndarray:
    """For each slot, the starts in it and just before it."""
    return np.sum([np.roll(starts, back, axis=0) for back in range(slots)], axis=0)
