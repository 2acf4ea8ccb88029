"""Finds lines near points, and lines that cross, in time that grows about linearly.

Long segments are cut into pieces, and a k-d tree holds the pieces' middles.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..network.model import Point
from .progress import Progress

_MOST_PIECES_A_SEGMENT = 8  # on average
_PAIRS_AT_ONCE = 200_000
_POINTS_AT_ONCE = 5_000
_END = 1e-9  # as a share of a segment


class Hits(NamedTuple):
    """Arrays with an entry for each pair of a point and a segment."""

    point: Any
    line: Any
    along: Any  # the number of the segment in its line, plus the share of that segment
    share: Any  # of the line's length
    distance: Any


def point_along(points: Sequence[Point], along: float) -> Point:
    segment, share = int(along), along % 1
    if not share:
        return points[segment]
    (x0, y0), (x1, y1) = points[segment : segment + 2]
    return x0 + share * (x1 - x0), y0 + share * (y1 - y0)


class Segments:
    """Needs at least one line. A point is a line with two equal ends."""

    def __init__(self, lines: Sequence[Sequence[Point]], scale: Point) -> None:
        self._scale = np.array(scale)
        counts = np.array([len(line) - 1 for line in lines])
        corners = self._plane(list(itertools.chain.from_iterable(lines)))
        self._line = np.repeat(np.arange(len(lines)), counts)
        self._first = np.cumsum(counts) - counts
        starts = np.arange(len(self._line)) + self._line
        self._start, self._step = corners[starts], corners[starts + 1] - corners[starts]
        self._length = np.hypot(*self._step.T)
        self._before = np.cumsum(self._length) - self._length
        self._whole = np.bincount(self._line, self._length)
        usual, mean = np.median(self._length), self._length.mean()
        self._piece = max(usual, mean / _MOST_PIECES_A_SEGMENT, 1e-9)
        pieces = np.maximum(np.ceil(self._length / self._piece), 1).astype(int)
        self._segment = of = np.repeat(np.arange(len(pieces)), pieces)
        shares = (np.arange(len(of)) - (np.cumsum(pieces) - pieces)[of] + 0.5) / pieces[of]
        self._tree = cKDTree(self._start[of] + shares[:, None] * self._step[of])

    def nearest(self, points: Any, reach: float, progress: Progress) -> Hits:
        """For each point. It is exact where the distance is within `reach`."""
        places = self._plane(points)
        best = np.zeros(len(places), int)
        open_points, count = np.arange(len(places)), 8
        while len(open_points):
            count, unsure = min(count, self._tree.n), []
            for first in range(0, len(open_points), size := max(_PAIRS_AT_ONCE // count, 1)):
                progress.at(1 - (len(open_points) - first) / len(places))
                some = open_points[first : first + size]
                gaps, pieces = self._tree.query(places[some], range(1, count + 1))
                segments = self._segment[pieces]
                distances = self._foot(places[some, None], segments)[1]
                best[some] = segments[np.arange(len(some)), distances.argmin(axis=1)]
                # A piece that was not looked at is no nearer than this.
                bound = gaps[:, -1] - self._piece / 2
                unsure.append(some[bound < np.minimum(distances.min(axis=1), reach)])
            open_points = np.concatenate(unsure) if count < self._tree.n else open_points[:0]
            count *= 4
        return self._hits(places, np.arange(len(places)), best)

    def within(self, points: Sequence[Point], reach: float) -> Iterator[tuple[Any, ...]]:
        """Rows of Hits: for each point its lines within reach, each once, the nearest first."""
        places = self._plane(points)
        for point, piece in self._pairs(places, reach + self._piece / 2):
            hits = self._hits(places, point, self._segment[piece])
            near = np.flatnonzero(hits.distance <= reach)
            near = near[np.lexsort((hits.line[near], hits.distance[near], hits.point[near]))]
            pair = hits.point[near] * len(self._whole) + hits.line[near]
            near = near[np.sort(np.unique(pair, return_index=True)[1])]
            yield from zip(*(column[near].tolist() for column in hits))

    def crossings(self, progress: Progress) -> Iterator[tuple[int, float, int, float]]:
        """Two lines, each with where along it they meet. Their ends do not count."""
        seen = set()
        last = np.bincount(self._line)
        for piece, other in self._pairs(self._tree.data, self._piece * (1 + _END)):
            progress.at(piece.max(initial=0) / self._tree.n)
            a, b = self._segment[piece], self._segment[other]
            apart = self._line[a] < self._line[b]
            a, b = a[apart], b[apart]
            gap, turn = self._start[b] - self._start[a], _cross(self._step[a], self._step[b])
            meet = np.abs(turn) > _END * self._length[a] * self._length[b]
            found = []
            for own, across in ((a, b), (b, a)):
                share = np.round(_cross(gap, self._step[across]) / np.where(meet, turn, 1), 7)
                line = self._line[own]
                along = own - self._first[line] + share
                meet &= (share >= 0) & (share <= 1) & (along > 0) & (along < last[line])
                found += [line, along]
            for row in zip(*(column[meet].tolist() for column in found)):
                if row not in seen:
                    seen.add(row)
                    yield row

    def _plane(self, points: Any) -> Any:
        return np.asarray(points, float).reshape(-1, 2) * self._scale

    def _pairs(self, places: Any, reach: float) -> Iterator[tuple[Any, Any]]:
        for first in range(0, len(places), _POINTS_AT_ONCE):
            tree = cKDTree(places[first : first + _POINTS_AT_ONCE])
            pairs = tree.sparse_distance_matrix(self._tree, reach, output_type="ndarray")
            yield pairs["i"] + first, pairs["j"]

    def _foot(self, places: Any, segments: Any) -> tuple[Any, Any]:
        offset, step = places - self._start[segments], self._step[segments]
        square = np.maximum(self._length[segments] ** 2, 1e-300)
        share = np.clip((offset * step).sum(axis=-1) / square, 0, 1)
        return share, np.linalg.norm(offset - share[..., None] * step, axis=-1)

    def _hits(self, places: Any, point: Any, segment: Any) -> Hits:
        share, distance = self._foot(places[point], segment)
        line = self._line[segment]
        first = self._first[line]
        run = self._before[segment] - self._before[first] + share * self._length[segment]
        of_line = np.clip(run / np.maximum(self._whole[line], 1e-300), 0, 1)
        return Hits(point, line, np.round(segment - first + share, 9), of_line, distance)


def _cross(one: Any, other: Any) -> Any:
    return one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]
