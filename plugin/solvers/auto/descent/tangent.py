"""The linear model around a point, and the steps that it proposes."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..encoded.solution import EncodedSolution, SolutionCodec
from .linear_model import LinearModel
from .points import Point
from .sensitivities import flat
from .variables import DecisionVariable, DecisionVariables

# A variable's gross cost counts as at least this share of the mean, so that none moves for free.
_LEAST_GROSS = 0.3


class Tangent:
    def __init__(
        self,
        codec: SolutionCodec,
        handling: DecisionVariables,
        scale: float,
        point: Point,
        variables: list[DecisionVariable],
        sensitivities: np.ndarray,
        limit_s: Callable[[], float],
    ) -> None:
        self._codec, self._handling, self._scale = codec, handling, scale
        self._point, self._variables = point, variables
        self._whole = np.array([variable.kind != "share" for variable in variables])
        self._bounds = np.array([(variable.low, variable.high) for variable in variables]).T
        self._limits = limits = len(point.margins)
        sizes = [1] * limits + [len(peak.interval_kw) for peak in point.probe.peaks]
        cost = sensitivities[0] / scale
        rows = np.vstack([sensitivities[1 : 1 + limits], sensitivities[1 + limits :] / scale])
        # What a variable costs before any saving elsewhere is set against it.
        reach = abs(self._bounds).max(axis=0)
        gross = np.maximum(abs(cost), _LEAST_GROSS * (abs(cost) * reach).mean() / reach)
        groups = np.repeat(range(len(sizes)), sizes)
        self._model = LinearModel(cost, rows, groups, np.ones(len(sizes)), gross, limit_s)
        # Aim far enough inside each limit for the rounding of speeds, settings and levels.
        resolution = [
            0 if whole else codec.share_resolution[variable.place]
            for variable, whole in zip(variables, self._whole)
        ]
        self._rounding = (abs(rows) * resolution).sum(axis=1) * 0.6

    def bounds(self, share: float) -> np.ndarray:
        """The lowest and highest step of each variable, within this share of its reach."""
        return self.scaled(self._bounds, share)

    def scaled(self, steps: np.ndarray, share: float) -> np.ndarray:
        return np.where(self._whole, np.sign(steps) * np.ceil(abs(steps) * share), steps * share)

    def stepped(self, step: np.ndarray) -> EncodedSolution:
        moved = self._handling.stepped(self._point.solution, self._variables, step)
        return self._codec.within_limits(moved)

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

        A variable moves only where it gains more than `doubt` times its gross cost. Else the errors
        of the sensitivities would decide, and a hundred variables would move for next to nothing.
        """
        prices = self._model.price.copy()
        prices[: self._limits] = price
        model = replace(self._model, price=prices, friction=doubt * self._model.friction)
        peaks = flat(at.probe)[1 + self._limits :] / self._scale
        offsets = np.concatenate([at.margins + reserve, peaks]) + self._rounding
        low, high = bounds.copy()
        for _ in range(3):
            step, gain = model.best_step(offsets, low, high, self._whole)
            pins = self._handling.pins(self._point.solution, self._variables, taken + step)
            if not pins:
                break
            for variable, total in pins.items():
                step[variable] = low[variable] = high[variable] = total - taken[variable]
        return taken + step, gain
