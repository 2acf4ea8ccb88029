"""Splits a pipe where an end or a point lies on it. Pipes that only cross stay apart."""

from __future__ import annotations

import copy
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple, cast

from ..network.model import Pipe
from .directions import parts_of
from .draft import Draft, Line, Site
from .notes import Note
from .progress import Progress
from .segments import Segments, point_along
from .snapping import SHORT_LINE

_NEAR_MISS = 5  # in tolerances
_RARE = 0.02  # ends on unsplit pipes, as a share of the forks at which the pipes are split
_LinesAt = dict[Site, list[Line]]
_Cuts = dict[Line, dict[Site, float]]  # where along the line each site lies


class _Touch(NamedTuple):
    pipe: Line
    along: float
    gap: float


def split_pipes(draft: Draft, connections: str, progress: Progress) -> None:
    """`connections` is a key of CONNECTIONS."""
    pipes = [line for line in draft.lines if line.is_pipe]
    if not pipes:
        return
    index = Segments([pipe.points for pipe in pipes], draft.ground.scale)
    cuts: _Cuts = defaultdict(dict)
    lines_at = draft.lines_by_site()
    touches = _touches(draft, pipes, index, lines_at, progress.part(0, 0.4))
    for site in _apart(draft, touches, lines_at, connections):
        draft.note("touching", site, touches.pop(site)[0].pipe.subject)
    moves = {}
    for site, found in touches.items():
        for pipe, along, gap in found:
            cuts[pipe][site] = along
            draft.notes.append(Note("split", pipe.subject, draft.shown(gap), site.position))
        if site.node is None:
            moves[site] = point_along(found[0].pipe.points, found[0].along)
    for site, position in moves.items():
        site.position = position
    crossings = index.crossings(progress.part(0.4, 0.8))
    made: dict[tuple[float, float], Site] = {}
    for one, here, other, there in crossings:
        pair = {pipes[one]: here, pipes[other]: there}
        if not all(pipe.is_old for pipe in pair):
            _settle_crossing(draft, pair, cuts, made if connections == "vertices" else None)
    lines = progress.part(0.8, 1).over(draft.lines)
    draft.lines = [part for line in lines for part in _parts(draft, line, cuts.get(line, {}))]


def _touches(
    draft: Draft, pipes: list[Line], index: Segments, lines_at: _LinesAt, progress: Progress
) -> dict[Site, list[_Touch]]:
    sites, touches = draft.sites, {}
    hits = index.within([site.position for site in sites], _NEAR_MISS * draft.tolerance)
    for number, rows in progress.over(itertools.groupby(hits, lambda row: row[0]), len(sites)):
        site = sites[number]
        own = lines_at[site]
        near = [_Touch(pipes[n], along, gap) for _, n, along, _, gap in rows if pipes[n] not in own]
        near = [hit for hit in near if not (site.is_old and hit.pipe.is_old)]
        tees = [
            hit for hit in near if hit.gap <= draft.tolerance and _is_tee(draft, site, own, hit)
        ]
        if tees:
            # Of two mains in one street, a branch joins the nearer. A valve is in one pipe only.
            nearest = [tee for tee in tees if tee.gap <= tees[0].gap + draft.exact]
            touches[site] = nearest[:1] if site.devices and not own else nearest
        elif len(own) == 1 and not site.has_fixed_head:
            behind = own[0].far_end(site)
            for pipe, _, gap in near:
                if behind not in (pipe.start, pipe.end):
                    draft.note("near_miss", site, f"{pipe.subject}, {draft.shown(gap)}")
                    break
    return touches


def _apart(
    draft: Draft, touches: dict[Site, list[_Touch]], lines_at: _LinesAt, connections: str
) -> list[Site]:
    """The ends that touch a pipe, and yet are no connection.

    Who has split the mains at nearly every branch has probably left the others apart on purpose,
    as at the border of a pressure zone. A branch with no other way in is connected all the same.
    """
    ends = [site for site in touches if lines_at[site]]
    if connections != "auto":
        return ends if connections == "ends" else []
    forks = sum(len(lines) > 2 for site, lines in lines_at.items() if not site.is_old)
    if not ends or len(ends) > _RARE * forks:
        return []
    part = parts_of(draft.sites, draft.lines)
    new = (site for site in ends if not site.is_old and not touches[site][0].pipe.is_old)
    return [site for site in new if part[site] == part[touches[site][0].pipe.start]]


def _is_tee(draft: Draft, site: Site, own: list[Line], touch: _Touch) -> bool:
    pipe, along, _ = touch
    if not 0 < along < len(pipe.vertices) + 1:
        return False
    if (
        len(own) > 1
        and {line.far_end(site) for line in own} == {pipe.start, pipe.end}
        and not site.is_old
    ):
        return False  # the site is on a second main, which runs beside this one
    # Beside a fitting, a short line already leads from the site to the pipe's end.
    return not any(
        line.far_end(site) in (pipe.start, pipe.end)
        and not line.is_old
        and draft.ground.span(line.points) <= SHORT_LINE * draft.tolerance
        for line in own
    )


def _settle_crossing(
    draft: Draft, pair: dict[Line, float], cuts: _Cuts, made: dict[tuple[float, float], Site] | None
) -> None:
    """`made` has the junctions at shared vertices, or is None if those are no connection."""
    one, other = pair
    position = point_along(one.points, pair[one])

    def sites_near(pipe: Line, reach: float) -> set[Site]:
        on_it = (pipe.start, pipe.end, *cuts.get(pipe, ()))
        return {site for site in on_it if draft.ground.distance(site.position, position) <= reach}

    reach = SHORT_LINE * draft.tolerance
    if sites_near(one, reach) & sites_near(other, reach):
        return
    for pipe, across in ((one, other), (other, one)):
        for site in sites_near(pipe, draft.tolerance):
            if site.node is not None and not site.is_old and site in cuts.get(pipe, ()):
                cuts[across][site] = pair[across]  # a fitting is drawn at the crossing
                draft.notes.append(Note("split", across.subject, site.subject, position))
                return
    corners = {pipe: round(along) for pipe, along in pair.items()}
    is_shared = all(
        0 < corner <= len(pipe.vertices)
        and draft.ground.distance(pipe.points[corner], position) <= draft.exact
        for pipe, corner in corners.items()
    )
    if is_shared and made is not None:
        position = one.points[corners[one]]
        if position not in made:
            made[position] = Site(position, subject=one.subject)
            draft.sites.append(made[position])
        for pipe, corner in corners.items():
            cuts[pipe][made[position]] = corner
    topic = "crossing" if not is_shared else "shared_vertex" if made is None else "split"
    draft.notes.append(Note(topic, one.subject, other.subject, position))


def _parts(draft: Draft, line: Line, cuts: dict[Site, float]) -> Iterator[Line]:
    if line.start is line.end and not cuts and not line.is_old and line.vertices:
        # EPANET takes no link from a node to itself.
        corner = (len(line.vertices) + 1) // 2
        cuts = {Site(line.points[corner], subject=line.subject): corner}
        draft.sites += cuts
        draft.note("split", line)
    if not cuts:
        yield line
        return
    points, whole = line.points, cast(Pipe, line.link)
    stops = [
        (line.start, 0),
        *sorted(cuts.items(), key=lambda cut: cut[1]),
        (line.end, len(points) - 1),
    ]
    parts = []
    for number, ((start, first), (end, last)) in enumerate(zip(stops, stops[1:]), 1):
        vertices = points[math.floor(first) + 1 : math.ceil(last)]
        parts.append(Line(whole, start, vertices, end, line.subject, line.is_old, number))
    spans = [max(draft.ground.span(part.points), draft.exact) for part in parts]
    for part, span in zip(parts, spans):
        part.link = pipe = copy.copy(whole)
        pipe.length = whole.length * span / sum(spans)
        if part.part > 1:
            # Fittings and a check valve are there once. A model's controls know the first part.
            pipe.minor_loss = 0.0
            pipe.status = "OPEN" if line.is_old or pipe.status == "CV" else pipe.status
        yield part
