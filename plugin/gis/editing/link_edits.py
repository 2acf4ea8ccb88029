"""What follows from drawing or reshaping a link: its end nodes and its length."""

from __future__ import annotations

import math

from ...network.model import Point
from ..model.schema import NODE_KINDS
from .feature_editor import ENDS, FeatureEditor, Item
from .history import Changes


def follow_link_edit(sheet: FeatureEditor, kind: str, changes: Changes, reach: float) -> None:
    """`reach` is how far from a node, in layer units, an end still snaps to it."""
    links = [link for link in sheet.items(kind, changes.added | changes.moved) if link.points]
    if kind == "pipes":
        _settle_lengths(sheet, links, changes)
    for link in links:
        _take_end_nodes(sheet, link, reach)


def _take_end_nodes(sheet: FeatureEditor, link: Item, reach: float) -> None:
    points = list(link.points)
    for column, end in ENDS:
        node = _node_at(sheet, points[end], reach, link[column])
        sheet.set_values(link, **{column: node.id if node else None})
        if node:
            points[end] = node.points[0]
    sheet.set_points(link, points)


def _node_at(sheet: FeatureEditor, point: Point, reach: float, present: str | None) -> Item | None:
    """The nearest. Where nodes lie on top of one another, the link keeps the one that it has."""

    def rank(node: Item) -> tuple[float, bool]:
        return math.dist(node.points[0], point), node.id != present

    nodes = [node for node in sheet.near(NODE_KINDS, point, reach) if rank(node)[0] <= reach]
    return min(nodes, key=rank, default=None)


def _settle_lengths(sheet: FeatureEditor, pipes: list[Item], changes: Changes) -> None:
    cut = _share_cut_lengths(sheet, pipes, changes)
    for pipe in pipes:
        fid = pipe.feature.id()
        is_new = fid in changes.added and fid not in cut
        _settle_length(sheet, pipe, was_typed=is_new)
    typed = changes.values.get("length", set())
    for pipe in sheet.items("pipes", typed | changes.values.get("length_from_map", set())):
        _settle_length(sheet, pipe, was_typed=pipe.feature.id() in typed)


def _settle_length(sheet: FeatureEditor, pipe: Item, *, was_typed: bool) -> None:
    if pipe["length"] is not None and not pipe["length_from_map"]:
        return
    measured = sheet.measure(pipe.points)
    if was_typed and pipe["length"] not in (None, measured):
        sheet.set_values(pipe, length_from_map=False)
    else:
        sheet.set_values(pipe, length=measured, length_from_map=True)


def _share_cut_lengths(sheet: FeatureEditor, pipes: list[Item], changes: Changes) -> set[int]:
    """QGIS's Split Features gives each part the whole length. Returns the parts' numbers."""
    cut: set[int] = set()
    added = [pipe for pipe in pipes if pipe.feature.id() in changes.added]
    for original in pipes if added else ():
        length = original["length"]
        if original.feature.id() in changes.added or not length:
            continue
        ends = (original["start_node"], original["end_node"], length)
        parts = [p for p in added if (p["start_node"], p["end_node"], p["length"]) == ends]
        spans = [sheet.measure(part.points) for part in (original, *parts)]
        for part, span in zip((original, *parts), spans) if parts and sum(spans) else ():
            sheet.set_values(part, length=length * span / sum(spans))
            cut.add(part.feature.id())
    return cut
