"""Sequential quadratic programming, with SciPy's SLSQP (Kraft, 1988)."""

from __future__ import annotations

import numpy as np
from scipy.optimize import minimize

from .relaxation import BACK_OFF, Box, Point, Relaxation, Sensitivities

_TOLERANCE = 2e-4


def sqp(
    relaxation: Relaxation, start: Point, box: Box, iterations: int
) -> tuple[Point, Sensitivities]:
    """The best point visited, and the last sensitivities that were measured."""
    switching, size = relaxation.switching, len(start.genes)
    whole = switching.with_starts(start.genes)
    free = np.concatenate([box.low < box.high, np.ones(switching.extra, dtype=bool)])
    count, padding = int(free.sum()), (0, switching.extra)
    points, measured = {start.genes.tobytes(): start}, {}

    def point(variables: np.ndarray) -> Point:
        genes = start.genes.copy()
        genes[free[:size]] = variables[: count - switching.extra].clip(0, 1)
        if genes.tobytes() not in points:
            points[genes.tobytes()] = relaxation.point(genes)
        return points[genes.tobytes()]

    def sensitivities(variables: np.ndarray) -> Sensitivities:
        genes = point(variables).genes
        if genes.tobytes() not in measured:
            measured[genes.tobytes()] = relaxation.sensitivities(genes, box)
        return measured[genes.tobytes()]

    first = sensitivities(whole[free])
    # SLSQP first takes the curvature to be 1, so this makes its first step span the range.
    weight = 1 / max(np.abs(first.objective[free[:size]]).mean(), 1e-4)
    # Limits far out of reach would only slow its dense algebra.
    near = start.margins + BACK_OFF + np.abs(first.margins).sum(axis=1) > 0
    near &= first.margins.any(axis=1)
    # The ranges go in as rows, since SciPy warns whenever rounding passes a bound.
    rows = np.vstack([switching.rows[:, free], np.eye(count), -np.eye(count)])
    fixed = switching.rows[:, ~free] @ whole[~free]
    room = np.concatenate([switching.bounds - fixed, np.ones(count), np.zeros(count)])
    minimize(
        lambda x: weight * point(x).objective,
        whole[free],
        jac=lambda x: weight * np.pad(sensitivities(x).objective, padding)[free],
        method="SLSQP",
        constraints={
            "type": "ineq",
            "fun": lambda x: np.concatenate([-point(x).margins[near] - BACK_OFF, room - rows @ x]),
            "jac": lambda x: (
                -np.vstack(
                    [np.pad(sensitivities(x).margins[near], ((0, 0), padding))[:, free], rows]
                )
            ),
        },
        options={"maxiter": iterations, "ftol": weight * _TOLERANCE},
    )
    return min(points.values(), key=lambda p: p.merit), list(measured.values())[-1]
