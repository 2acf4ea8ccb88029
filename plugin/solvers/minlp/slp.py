"""Sequential linear programming in a trust region, with HiGHS."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from .relaxation import BACK_OFF, PENALTY, Box, Point, Relaxation, Sensitivities

_FIRST_RADIUS, _LEAST_RADIUS = 0.4, 0.005
_LEAST_GAIN = 2e-4


class LinearModel:
    """The programme linearised at a point. Hydraulic limits are elastic; switching ones are not."""

    def __init__(
        self,
        relaxation: Relaxation,
        point: Point,
        sensitivities: Sensitivities,
        back_off: float = BACK_OFF,
    ) -> None:
        switching, self._size = relaxation.switching, len(point.genes)
        reach = np.maximum(
            sensitivities.margins * (1 - point.genes), -sensitivities.margins * point.genes
        )
        near = point.margins + back_off + reach.sum(axis=1) > 0
        margins, count = sensitivities.margins[near], near.sum()
        self._rows = sparse.csr_matrix(
            np.block(
                [
                    [margins, np.zeros((count, switching.extra)), -np.eye(count)],
                    [switching.rows, np.zeros((len(switching.rows), count))],
                ]
            )
        )
        room = margins @ point.genes - point.margins[near] - back_off
        self._bounds = np.concatenate([room, switching.bounds])
        self._costs = np.concatenate(
            [sensitivities.objective, [0] * switching.extra, [PENALTY] * count]
        )
        self._constant = point.objective - sensitivities.objective @ point.genes

    def solve(self, box: Box) -> tuple[float, np.ndarray | None]:
        """The least merit in the box, and where; None if the switching limits cannot be kept."""
        ranges = np.tile([0, np.inf], (len(self._costs), 1))
        ranges[: self._size] = np.transpose(box)
        rows = {"A_ub": self._rows, "b_ub": self._bounds} if len(self._bounds) else {}
        result = linprog(self._costs, bounds=ranges, method="highs-ds", **rows)
        if result.status != 0:
            return np.inf, None
        return self._constant + result.fun, result.x[: self._size].clip(box.low, box.high)


def slp(
    relaxation: Relaxation, point: Point, box: Box, iterations: int
) -> tuple[Point, Sensitivities]:
    """A better point, and the last sensitivities that were measured."""
    radius = _FIRST_RADIUS
    for _ in range(iterations):
        sensitivities = relaxation.sensitivities(point.genes, box)
        model, before = LinearModel(relaxation, point, sensitivities), point
        while point is before and radius >= _LEAST_RADIUS:
            low, high = point.genes - radius, point.genes + radius
            _, genes = model.solve(Box(np.maximum(box.low, low), np.minimum(box.high, high)))
            if genes is None or np.allclose(genes, point.genes):
                break
            trial = relaxation.point(genes)
            if trial.merit < point.merit:
                point = trial
            else:
                radius /= 2.5
        if before.merit - point.merit < _LEAST_GAIN:
            break
    return point, sensitivities
