"""What follows from drawing or reshaping a link: its end nodes and its length."""

from __future__ import annotations

import math

from ...network.model import Point
from ..model.schema import NODE_KINDS
from .feature_editor import ENDS, FeatureEditor, Item
from .history import Changes
from .node_edits import settle_end_junction


def follow_link_edit(editor: FeatureEditor, kind: str, changes: Changes, reach: float) -> list[str]:
    """`reach` is how far from a node, in layer units, an end still snaps to it.

    Returns what the user should be told.
    """
    links = [link for link in editor.items(kind, changes.added | changes.moved) if link.points]
    if kind == "pipes":
        _settle_lengths(editor, links, changes)
    made: list[tuple[Item, Item]] = []
    for link in links:
        is_new = link.feature.id() in changes.added
        made += [(junction, link) for junction in _take_end_nodes(editor, link, reach, is_new)]
    # The part that Split Features keeps ends at the junction that its other part has made.
    for link in links if made else ():
        if link.feature.id() not in changes.added:
            _take_end_nodes(editor, link, reach, False)
    return [notice for pair in made for notice in settle_end_junction(editor, *pair, reach)]


def _take_end_nodes(editor: FeatureEditor, link: Item, reach: float, is_new: bool) -> list[Item]:
    """Returns the junctions that it has made, where a new link ends in empty ground."""
    points, made = list(link.points), []
    for column, end in ENDS:
        node = _node_at(editor, points[end], reach, link[column])
        if node is None and is_new:
            made.append(node := editor.add_junction(points[end]))
        editor.set_values(link, **{column: node.id if node else None})
        if node:
            points[end] = node.points[0]
    editor.set_points(link, points)
    return made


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
