"""The linear model around a point, and the steps that it proposes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .draft import Draft, Drafts
from .levers import Lever, Levers
from .linear_model import LinearModel
from .points import Point
from .slopes import flat

_LEAST_GROSS = 0.3  # of the mean lever's


class Tangent:
    def __init__(
        self,
        drafts: Drafts,
        handling: Levers,
        scale: float,
        point: Point,
        levers: list[Lever],
        slopes: np.ndarray,
    ) -> None:
        self._drafts, self._handling, self._scale = drafts, handling, scale
        self._point, self._levers = point, levers
        self._whole = np.array([lever.kind != "share" for lever in levers])
        self._bounds = np.array([(lever.low, lever.high) for lever in levers]).T
        self._limits = limits = len(point.margins)
        sizes = [1] * limits + [len(peak.interval_kw) for peak in point.probe.peaks]
        cost = slopes[0] / scale
        rows = np.vstack([slopes[1 : 1 + limits], slopes[1 + limits :] / scale])
        # What a lever costs before any saving elsewhere is set against it.
        reach = abs(self._bounds).max(axis=0)
        gross = np.maximum(abs(cost), _LEAST_GROSS * (abs(cost) * reach).mean() / reach)
        groups = np.repeat(range(len(sizes)), sizes)
        self._model = LinearModel(cost, rows, groups, np.ones(len(sizes)), gross)
        # Aim far enough inside each limit for the rounding of speeds, settings and levels.
        resolution = [
            0 if whole else drafts.share_resolution[lever.place]
            for lever, whole in zip(levers, self._whole)
        ]
        self._rounding = (abs(rows) * resolution).sum(axis=1) * 0.6

    def bounds(self, share: float) -> np.ndarray:
        """The lowest and highest step of each lever, within this share of its reach."""
        return self.scaled(self._bounds, share)

    def scaled(self, steps: np.ndarray, share: float) -> np.ndarray:
        return np.where(self._whole, np.sign(steps) * np.ceil(abs(steps) * share), steps * share)

    def pulled(self, step: np.ndarray) -> Draft:
        moved = self._handling.pulled(self._point.draft, self._levers, step)
        return self._drafts.within_limits(moved)

    def step(
        self,
        at: Point,
        taken: np.ndarray,
        bounds: np.ndarray,
        doubt: float,
        reserve: np.ndarray | float,
        price: np.ndarray | float,
    ) -> tuple[np.ndarray, float]:
        """The whole step, going on from the point `at` that `taken` led to, and its further gain.

        A lever moves only where it gains more than `doubt` times its gross cost. Else the errors
        of the slopes would decide, and a hundred levers would move for next to nothing.
        """
        prices = self._model.price.copy()
        prices[: self._limits] = price
        model = replace(self._model, price=prices, friction=doubt * self._model.friction)
        peaks = flat(at.probe)[1 + self._limits :] / self._scale
        offsets = np.concatenate([at.margins + reserve, peaks]) + self._rounding
        low, high = bounds.copy()
        for _ in range(3):
            step, gain = model.best_step(offsets, low, high, self._whole)
            pins = self._handling.pins(self._point.draft, self._levers, taken + step)
            if not pins:
                break
            for lever, total in pins.items():
                step[lever] = low[lever] = high[lever] = total - taken[lever]
        return taken + step, gain
