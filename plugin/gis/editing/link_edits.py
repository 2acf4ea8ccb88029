"""What follows from drawing or reshaping a link: its end nodes and its length."""

from __future__ import annotations

import math

from ...network.model import Point
from ..model.schema import NODE_KINDS
from .feature_editor import ENDS, FeatureEditor, Item
from .history import Changes


def follow_link_edit(editor: FeatureEditor, kind: str, changes: Changes, reach: float) -> None:
    """`reach` is how far from a node, in layer units, an end still snaps to it."""
    links = [link for link in editor.items(kind, changes.added | changes.moved) if link.points]
    if kind == "pipes":
        _settle_lengths(editor, links, changes)
    for link in links:
        _take_end_nodes(editor, link, reach)


def _take_end_nodes(editor: FeatureEditor, link: Item, reach: float) -> None:
    points = list(link.points)
    for column, end in ENDS:
        node = _node_at(editor, points[end], reach, link[column])
        editor.set_values(link, **{column: node.id if node else None})
        if node:
            points[end] = node.points[0]
    editor.set_points(link, points)


def _node_at(editor: FeatureEditor, point: Point, reach: float, present: str | None) -> Item | None:
    """The nearest. Where nodes lie on top of one another, the link keeps the one that it has."""

    def rank(node: Item) -> tuple[float, bool]:
        return math.dist(node.points[0], point), node.id != present

    nodes = [node for node in editor.near(NODE_KINDS, point, reach) if rank(node)[0] <= reach]
    return min(nodes, key=rank, default=None)


def _settle_lengths(editor: FeatureEditor, pipes: list[Item], changes: Changes) -> None:
    cut = _share_cut_lengths(editor, pipes, changes)
    for pipe in pipes:
        fid = pipe.feature.id()
        is_new = fid in changes.added and fid not in cut
        _settle_length(editor, pipe, was_typed=is_new)
    typed = changes.values.get("length", set())
    for pipe in editor.items("pipes", typed | changes.values.get("length_from_map", set())):
        _settle_length(editor, pipe, was_typed=pipe.feature.id() in typed)


def _settle_length(editor: FeatureEditor, pipe: Item, *, was_typed: bool) -> None:
    if pipe["length"] is not None and not pipe["length_from_map"]:
        return
    measured = editor.measure(pipe.points)
    if was_typed and pipe["length"] not in (None, measured):
        editor.set_values(pipe, length_from_map=False)
    else:
        editor.set_values(pipe, length=measured, length_from_map=True)


def _share_cut_lengths(editor: FeatureEditor, pipes: list[Item], changes: Changes) -> set[int]:
    """QGIS's Split Features gives each part the whole length. Returns the parts' numbers."""
    cut: set[int] = set()
    added = [pipe for pipe in pipes if pipe.feature.id() in changes.added]
    for original in pipes if added else ():
        length = original["length"]
        if original.feature.id() in changes.added or not length:
            continue
        ends = (original["start_node"], original["end_node"], length)
        parts = [p for p in added if (p["start_node"], p["end_node"], p["length"]) == ends]
        spans = [editor.measure(part.points) for part in (original, *parts)]
        for part, span in zip((original, *parts), spans) if parts and sum(spans) else ():
            editor.set_values(part, length=length * span / sum(spans))
            cut.add(part.feature.id())
    return cut
