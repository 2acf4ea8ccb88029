"""What follows from adding, moving or renaming a node."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsPointXY

from ...locale.translation import tr
from ...network.references import LINK, references
from ..model.schema import LINK_KINDS, NODE_KINDS
from .feature_editor import ENDS, FeatureEditor, Item, geometry_of
from .history import Changes
from .new_values import confirm_elevation, guess_elevation, is_guessed

_LEVEL_COLUMNS = {"junctions": "elevation", "tanks": "elevation", "reservoirs": "head"}


def follow_node_edit(editor: FeatureEditor, kind: str, changes: Changes, reach: float) -> list[str]:
    """Returns what the user should be told."""
    renames = changes.renamed_nodes
    for link in editor.links_at(renames):
        editor.set_values(link, **{c: renames[link[c]] for c, _ in ENDS if link[c] in renames})
    nodes = [node for node in editor.items(kind, changes.added | changes.moved) if node.points]
    moved = {n.id: n for n in nodes if n.feature.id() not in changes.added or changes.is_undo}
    linked = _drag_links(editor, moved)
    notices: list[str] = []
    typed = changes.values.get("elevation", set()) - changes.added
    for node in editor.items(kind, typed) if typed and not changes.is_undo else ():
        confirm_elevation(editor, node)
    for node in () if changes.is_undo else nodes:
        if node.feature.id() in changes.added:
            _replace_made_junction(editor, node, reach)
        _pick_up_loose_ends(editor, node, reach)
        if kind == "junctions" and node.id not in linked:
            notices += _split_pipe_under(editor, node, reach)
        if kind != "reservoirs" and node["elevation"] is None:
            guess_elevation(editor, node, _nearest_elevation(editor, node))
    return notices


def settle_end_junction(
    editor: FeatureEditor, junction: Item, link: Item, reach: float
) -> list[str]:
    """For one that was made at a new link's end. Returns what the user should be told."""
    here = junction.points[0]
    _pick_up_loose_ends(editor, junction, reach)
    notices = list(_split_pipe_under(editor, junction, reach))
    if junction.points != [here]:  # it has moved onto that pipe
        _drag_links(editor, {junction.id: junction})
    if junction["elevation"] is None:
        ends = (node for column, _ in ENDS for node in editor.nodes_named(link[column] or ""))
        levels = (node["elevation"] for node in ends if node.kind == "junctions")
        level = next((level for level in levels if level is not None), None)
        guess_elevation(
            editor, junction, _nearest_elevation(editor, junction) if level is None else level
        )
    return notices


def _replace_made_junction(editor: FeatureEditor, node: Item, reach: float) -> None:
    """A tank that is put on the end of a new pipe belongs there, not a junction of ours."""
    here = node.points[0]
    for other in editor.near(["junctions"], here, reach) if editor.made else ():
        is_untouched = is_guessed(other) and not (other["demand"] or other["other_demands"])
        is_ours = other.id in editor.made and other.id != node.id
        if is_ours and is_untouched and math.dist(other.points[0], here) <= reach:
            editor.delete(other)
            return


def _drag_links(editor: FeatureEditor, nodes: dict[str, Item]) -> set[str]:
    """Returns the nodes that have a link."""
    linked = set()
    for link in editor.links_at(nodes):
        points = list(link.points)
        for column, end in ENDS:
            if link[column] in nodes and points:
                points[end] = nodes[link[column]].points[0]
                linked.add(link[column])
        editor.set_points(link, points)
    return linked


def _pick_up_loose_ends(editor: FeatureEditor, node: Item, reach: float) -> None:
    here, known = node.points[0], editor.model.identities(node.kind)
    for link in editor.near(LINK_KINDS, here, reach):
        points = list(link.points)
        for column, end in ENDS:
            name = link[column]
            is_free = not name or name == node.id or not known.count(name)
            if is_free and math.dist(points[end], here) <= reach:
                editor.set_values(link, **{column: node.id})
                points[end] = here
        editor.set_points(link, points)


def _split_pipe_under(editor: FeatureEditor, junction: Item, reach: float) -> Iterator[str]:
    here = junction.points[0]
    crossings = []
    for pipe in editor.near(["pipes"], here, reach):
        closest = geometry_of(pipe.points).closestSegmentWithContext(QgsPointXY(*here))
        foot, next_vertex = (closest[1].x(), closest[1].y()), closest[2]
        is_its_own = junction.id in (pipe["start_node"], pipe["end_node"])
        is_inside = foot not in (pipe.points[0], pipe.points[-1])
        if math.dist(foot, here) <= reach and is_inside and not is_its_own:
            crossings.append((math.dist(foot, here), foot, next_vertex, pipe))
    if not crossings:
        return
    _, foot, next_vertex, pipe = min(crossings, key=lambda crossing: crossing[0])
    first = [*(point for point in pipe.points[:next_vertex] if point != foot), foot]
    second = [foot, *(point for point in pipe.points[next_vertex:] if point != foot)]
    spans = [sum(map(math.dist, part, part[1:])) for part in (first, second)]
    share = spans[0] / sum(spans)
    editor.set_points(junction, [foot])
    levels = [_ground_level(editor, pipe[column]) for column, _ in ENDS]
    if junction["elevation"] is None and None not in levels:
        guess_elevation(editor, junction, round(levels[0] + share * (levels[1] - levels[0]), 3))

    whole = editor.measure(pipe.points) if pipe["length"] is None else pipe["length"]
    length = round(whole * share, 6)
    # Fittings, a check valve and a closed status stay on the part that controls know by its ID.
    rest = {"length": round(whole - length, 6), "minor_loss": 0.0, "status": "OPEN"}
    editor.add_copy(pipe, second, start_node=junction.id, **rest)
    editor.set_points(pipe, first)
    editor.set_values(pipe, end_node=junction.id, length=length)
    for found in references(editor.model.settings()):
        if (found.kind, found.id) == (LINK, pipe.id) and found.section in ("LEAKAGE", "REACTIONS"):
            notice = tr("Pipe {id} was split. Its line in [{section}] covers the first part only.")
            yield notice.format(id=pipe.id, section=found.section)


def _ground_level(editor: FeatureEditor, node_id: str | None) -> Any:
    nodes = editor.nodes_named(node_id or "")
    return nodes[0][_LEVEL_COLUMNS[nodes[0].kind]] if nodes else None


def _nearest_elevation(editor: FeatureEditor, node: Item) -> float:
    """A neighbour's elevation is a far better first guess than sea level."""
    here, extent = node.points[0], editor.model.extent()
    side = max(extent.width(), extent.height())
    for reach in (side / 100, side / 10, side):
        around = editor.near([k for k in NODE_KINDS if k != "reservoirs"], here, reach)
        known = [other for other in around if other["elevation"] is not None]
        if known:
            return min(known, key=lambda other: math.dist(other.points[0], here))["elevation"]
    return 0.0
