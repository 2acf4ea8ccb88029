"""Joins ends and points that lie within the tolerance, the nearest pairs first."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..network.model import Point
from .draft import Device, Draft, Line, Site
from .progress import Progress
from .sources import middle

SHORT_LINE = 3  # in tolerances: a longer line whose ends meet is a ring
_WIDEST_NODE = 2  # in tolerances, so that a row of ends does not draw together
_NEIGHBOURS = 16
_SITES_AT_ONCE = 10_000


def snap(draft: Draft, progress: Progress) -> None:
    _shrink_short_devices(draft)
    groups = _groups(draft, progress.part(0, 0.7))
    homes = {}
    draft.sites = []
    for group in progress.part(0.7, 1).over(groups):
        home = _joined(draft, group)
        draft.sites.append(home)
        homes.update(dict.fromkeys(group, home))
    for line in draft.lines:
        line.start, line.end = homes[line.start], homes[line.end]


def _shrink_short_devices(draft: Draft) -> None:
    """A pump or valve shorter than the tolerance says nothing of its sides, so it is a point.

    Its ends still count where each lies exactly on the end of another line.
    """
    new = [line for line in draft.lines if not line.is_old and not line.is_pipe]
    short = [line for line in new if draft.ground.span(line.points) <= draft.tolerance]
    ends = {
        s.position for line in draft.lines if short and line.is_pipe for s in (line.start, line.end)
    }
    ends.update(site.position for site in draft.sites if short and site.has_fixed_head)
    gone: set[Site | Line] = set()
    for line in short:
        if not {line.start.position, line.end.position} <= ends:
            line.start.position = middle(line.points)
            line.start.devices = (Device(line.link, line.start.position, line.subject),)
            gone.update((line, line.end))
    draft.lines = [line for line in draft.lines if line not in gone]
    draft.sites = [site for site in draft.sites if site not in gone]


def _groups(draft: Draft, progress: Progress) -> list[list[Site]]:
    sites, distance = draft.sites, draft.ground.distance
    group_of = {site: [site] for site in sites}
    far_end = {}
    for line in draft.lines:
        is_short = draft.ground.span(line.points) <= SHORT_LINE * draft.tolerance
        if not line.is_old and (is_short or not line.is_pipe):
            far_end[line.start] = line.end
            far_end[line.end] = line.start

    def may_join(one: list[Site], other: list[Site]) -> bool:
        if any(group_of[far_end[site]] is other for site in one if site in far_end):
            return False
        widest = _WIDEST_NODE * draft.tolerance
        return not any(
            (a.is_old and b.is_old) or distance(a.position, b.position) > widest
            for a in one
            for b in other
        )

    for first, second in itertools.chain(_own_points(draft, far_end), _pairs(draft, progress)):
        one, other = group_of[sites[first]], group_of[sites[second]]
        if one is not other and may_join(one, other):
            one += other
            group_of.update(dict.fromkeys(other, one))
    order = {site: place for place, site in enumerate(sites)}
    groups = {id(group): group for group in group_of.values()}
    return [sorted(group, key=order.__getitem__) for group in groups.values()]


def _own_points(draft: Draft, far_end: dict[Site, Site]) -> Iterator[tuple[int, int]]:
    """Two points with a short pipe between them get an end each, whichever is nearer to both."""
    points = [place for place, site in enumerate(draft.sites) if site.node is not None]
    short = [line for line in draft.lines if line.is_pipe and line.start in far_end]
    if len(points) < 2 or not short:
        return
    place_of = {site: place for place, site in enumerate(draft.sites) if site in far_end}
    tree = cKDTree(np.array([draft.sites[place].position for place in points]) * draft.ground.scale)
    for line in short:
        ends = np.array([line.start.position, line.end.position]) * draft.ground.scale
        gaps, near = tree.query(ends, 2, distance_upper_bound=draft.tolerance)
        choices = [
            (gaps[0, a] + gaps[1, b], near[0, a], near[1, b])
            for a, b in itertools.product((0, 1), repeat=2)
            if near[0, a] != near[1, b] and np.isfinite(gaps[0, a] + gaps[1, b])
        ]
        if choices:
            _, first, last = min(choices)
            yield place_of[line.start], points[first]
            yield place_of[line.end], points[last]


def _pairs(draft: Draft, progress: Progress) -> Iterator[tuple[int, int]]:
    """The nearest first, but pumps and valves last: they must not keep pipes apart."""
    places = np.array([site.position for site in draft.sites]) * draft.ground.scale
    tree, found = cKDTree(places), []
    for first in range(0, len(places), _SITES_AT_ONCE):
        progress.at(0)
        some, reach = places[first : first + _SITES_AT_ONCE], draft.tolerance * (1 + 1e-9)
        gaps, others = tree.query(some, _NEIGHBOURS, distance_upper_bound=reach)
        rows, columns = np.nonzero(np.isfinite(gaps))
        found.append((rows + first, others[rows, columns], gaps[rows, columns]))
    one, other, gap = map(np.concatenate, zip(*found))
    is_device = np.array([bool(site.devices) for site in draft.sites])
    order = np.lexsort((gap, is_device[one] | is_device[other]))
    order = order[one[order] != other[order]]
    return progress.over(zip(one[order].tolist(), other[order].tolist()), len(order))


def _joined(draft: Draft, group: list[Site]) -> Site:
    """A node of the model stays where it is, and so does a surveyed point."""
    if len(group) == 1:
        return group[0]
    points = sorted(
        (site for site in group if site.node is not None),
        key=lambda site: (not site.is_old, not site.has_fixed_head),
    )
    ends = [site for site in group if site.node is None and not site.devices]
    home = (points or ends or group)[0]
    position = home.position if points else _centre([site.position for site in ends or group])
    moved = max((draft.ground.distance(end.position, position) for end in ends), default=0)
    levels = [site.elevation for site in group if not math.isnan(site.elevation)]
    home.position, home.twins = position, tuple(points[1:])
    home.devices = tuple(device for site in group for device in site.devices)
    if levels:
        home.elevation = sum(levels) / len(levels)
        if max(levels) - min(levels) > draft.metre:
            draft.note("odd_value", home, " ≠ ".join(map(draft.shown, (min(levels), max(levels)))))
    if moved > draft.exact:
        draft.note("snapped", home, draft.shown(moved))
    return home


def _centre(points: Sequence[Point]) -> Point:
    x, y = points[0]  # from the first, so that equal points give exactly that point
    count = len(points)
    return x + sum(p[0] - x for p in points) / count, y + sum(p[1] - y for p in points) / count
