"""Points spread evenly over an area, to share its population among the pipes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..network.model import Point

_FEWEST_ROWS, _MOST_ROWS = 6, 200


def spread(rings: Sequence[Sequence[Point]], scale: Point, spacing: float) -> tuple[Any, Any]:
    """Points about `spacing` apart, and the share of the area that each stands for.

    Holes and separate parts follow from the even-odd rule. A ring without area gives one point.
    """
    corners = [np.array(ring, float) for ring in rings]
    start, end = np.concatenate(corners), np.concatenate([np.roll(c, -1, axis=0) for c in corners])
    width, height = np.ptp(start, axis=0)
    # Each band between the tops and bottoms of rings has its own rows, so no small part is missed.
    limits = np.unique([[ring[:, 1].min(), ring[:, 1].max()] for ring in corners])
    step_x, step_y = (
        min(max(spacing / factor, side / _MOST_ROWS), side / _FEWEST_ROWS)
        for side, factor in zip((width, height), scale)
    )
    points, areas = [], []
    for bottom, top in zip(limits, limits[1:]) if width else ():
        rows = math.ceil((top - bottom) / step_y)
        for y in bottom + (np.arange(rows) + 0.5) * (top - bottom) / rows:
            cut = (start[:, 1] <= y) != (end[:, 1] <= y)
            (x0, y0), (x1, y1) = start[cut].T, end[cut].T
            edges = np.sort(x0 + (y - y0) / (y1 - y0) * (x1 - x0)).tolist()
            for left, right in zip(edges[::2], edges[1::2]):
                count = math.ceil((right - left) / step_x)
                points += [(left + (n + 0.5) * (right - left) / count, y) for n in range(count)]
                areas += [(right - left) * (top - bottom) / rows / max(count, 1)] * count
    if not points:
        return start.mean(axis=0)[None], np.ones(1)
    return np.array(points), np.array(areas) / sum(areas)
