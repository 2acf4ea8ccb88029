"""The shape that EPANET gives a pump's head curve."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .model import Point

_SAMPLES = 40


def head_curve_line(points: Sequence[Point]) -> list[Point]:
    """h = h0 - b q^c through one point, or three from zero flow; others are joined straight."""
    fitted = list(points)
    if len(fitted) == 1:
        flow, head = fitted[0]
        fitted = [(0.0, head * 4 / 3), (flow, head), (2 * flow, 0.0)]
    if len(fitted) != 3:
        return list(points)
    (q0, h0), (q1, h1), (q2, h2) = fitted
    if not (q0 == 0 < q1 < q2 and h0 > h1 > h2):
        return list(points)
    exponent = math.log((h0 - h2) / (h0 - h1)) / math.log(q2 / q1)
    shares = (i / _SAMPLES for i in range(_SAMPLES + 1))
    return [(q2 * share, h0 - (h0 - h2) * share**exponent) for share in shares]
