"""Leaves out lines that are drawn twice, since each copy would carry its share of the flow."""

from __future__ import annotations

import math
from collections import defaultdict

from ..network.model import Pipe, Point
from .draft import Draft, Line
from .progress import Progress
from .segments import Segments


def drop_duplicates(draft: Draft, keep_copies: bool, tell_overlaps: bool) -> None:
    between: dict[frozenset[Point], list[Line]] = defaultdict(list)
    for line in draft.lines:
        between[frozenset((line.start.position, line.end.position))].append(line)
    gone = set()
    for lines in (lines for lines in between.values() if len(lines) > 1):
        kept: list[Line] = []
        for line in sorted(lines, key=lambda line: (not line.is_old, line.is_pipe)):
            same = [] if line.is_old else [o for o in kept if _same_route(draft, line, o)]
            twin = next((other for other in same if _repeats(line, other, keep_copies)), None)
            if twin is not None:
                gone.add(line)
                draft.note("duplicate", line, twin.subject)
                continue
            kept.append(line)
            if same and line.is_pipe and tell_overlaps:
                draft.note("overlap", line, same[0].subject)
        for line in (line for line in kept if tell_overlaps and line.is_old and line.part):
            for other in (other for other in kept if not other.is_pipe and not other.is_old):
                draft.note("overlap", other, line.subject)
    draft.lines = [line for line in draft.lines if line not in gone]


def _repeats(line: Line, other: Line, keep_copies: bool) -> bool:
    new, old = line.link, other.link
    if not isinstance(new, Pipe):  # pumps side by side are usual
        return other.is_old and type(new) is type(old) and new.id in ("", old.id)
    if not isinstance(old, Pipe):
        # A main that is drawn on through a pump or valve would be its bypass.
        return bool(line.part)
    if keep_copies or not math.isclose(new.diameter, old.diameter, rel_tol=1e-3):
        return False
    if other.is_old:
        return True
    differs = abs(new.length - old.length) > 0.01 * old.length  # false where one is unknown
    return not differs and (new.roughness, new.status) == (old.roughness, old.status)


def _same_route(draft: Draft, line: Line, other: Line) -> bool:
    for one, across in ((line, other), (other, line)):
        if one.vertices and one.vertices != across.vertices:
            index = Segments([across.points], draft.ground.scale)
            if index.nearest(one.vertices, math.inf, Progress()).distance.max() > draft.tolerance:
                return False
    return True
