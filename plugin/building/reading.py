"""Puts the layers' features into the draft, each still on its own."""

from __future__ import annotations

import copy
import itertools
from collections.abc import Sequence

from ..network.model import Link, Point
from .cells import text_of
from .draft import Device, Draft, Line, Site
from .pipe_values import ABANDONED, PipeValues, status_of
from .point_values import device_of, level_of, node_of
from .progress import Progress
from .roughness import RoughnessTable
from .sources import Cells, Feature, Source, middle

_ODD_RATIO, _ODD_DIFFERENCE_M = 2.0, 10.0


def read_source(
    draft: Draft, source: Source, table: RoughnessTable, this_year: int, progress: Progress
) -> None:
    if not source.features:
        return
    cells = Cells(source, draft.units, draft.notes)
    cells.refuse_unreadable_fields()
    values = PipeValues(cells, table, this_year) if source.kind == "pipes" else None
    for feature in progress.over(source.features):
        if not feature.parts:
            cells.note("no_geometry", feature)
        elif values is not None:
            _add_pipes(draft, cells, feature, values)
        elif source.kind in ("pumps", "valves"):
            _add_device(draft, cells, feature)
        else:
            _add_node(draft, cells, feature)


def _add_pipes(draft: Draft, cells: Cells, feature: Feature, values: PipeValues) -> None:
    status = status_of(cells, feature, "OPEN", "CLOSED", "CV")
    if status == ABANDONED:
        cells.note("not_in_use", feature, text_of(cells.cell(feature, "status")))
        return
    spans = [(part, draft.ground.span(part)) for part in feature.parts]
    parts = [(part, span) for part, span in spans if span >= draft.exact]
    if len(parts) < len(spans):
        cells.note("zero_length", feature)
    if not parts:
        return
    if len(parts) > 1:
        cells.note("multi_part", feature)
    pipe, whole = values.pipe(feature, status), sum(span for _, span in parts)
    short, long = sorted((pipe.length, whole))
    if long > _ODD_RATIO * short and long - short > _ODD_DIFFERENCE_M * draft.metre:
        cells.note("odd_length", feature, f"{draft.shown(pipe.length)} ≠ {draft.shown(whole)}")
    for number, (part, span) in enumerate(parts):
        link = copy.copy(pipe) if len(parts) > 1 else pipe
        link.length = pipe.length * (span / whole)
        link.minor_loss = 0.0 if number else pipe.minor_loss
        _add_line(draft, link, part, cells.subject(feature))
    if cells.has("start_elevation") or cells.has("end_elevation"):
        draft.lines[-len(parts)].start.elevation = level_of(cells, feature, "start_elevation")
        draft.lines[-1].end.elevation = level_of(cells, feature, "end_elevation")


def _add_line(draft: Draft, link: Link, part: Sequence[Point], subject: str) -> None:
    first, *vertices, last = (point for point, _ in itertools.groupby(part))
    start, end = Site(first, subject=subject), Site(last, subject=subject)
    draft.sites += [start, end]
    draft.lines.append(Line(link, start, vertices, end, subject))


def _add_device(draft: Draft, cells: Cells, feature: Feature) -> None:
    link, subject = device_of(cells, feature, draft), cells.subject(feature)
    points = list(itertools.chain.from_iterable(feature.parts))
    if link is None:
        said = (text_of(cells.cell(feature, role)) for role in ("kind", "status"))
        cells.note("not_in_use", feature, ", ".join(filter(None, said)))
    elif len(feature.parts[0]) > 1 and draft.ground.span(points) >= draft.exact:
        _add_line(draft, link, points, subject)
    else:
        position = _single_point(cells, feature)
        device = Device(link, position, subject)
        draft.sites.append(Site(position, subject=subject, devices=(device,)))


def _add_node(draft: Draft, cells: Cells, feature: Feature) -> None:
    node, position = node_of(cells, feature), _single_point(cells, feature)
    draft.sites.append(Site(position, node, cells.subject(feature), row=len(draft.sites)))


def _single_point(cells: Cells, feature: Feature) -> Point:
    """One row is one element, with one ID and one demand."""
    if len(feature.parts) > 1:
        cells.note("merged", feature)
    return middle(feature.parts[0])
