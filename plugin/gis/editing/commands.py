"""Edits of many elements at once. Each is one step to undo, and returns what to tell the user."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsRasterLayer

from ...errors import NetworkError
from ...locale.translation import tr
from ...network.units import units_of
from ..model.schema import LINK_KINDS
from .feature_editor import Item
from .new_values import confirm_elevation
from .topology import Topology


def selected(topology: Topology, kinds: Sequence[str]) -> list[Item]:
    editor = topology.editor
    return [i for k in kinds for i in editor.items(k, editor.model.layer(k).selectedFeatureIds())]


def everything(topology: Topology, kinds: Sequence[str]) -> list[Item]:
    return [item for kind in kinds for item in topology.editor.items(kind)]


def reverse_links(topology: Topology) -> str:
    links = selected(topology, LINK_KINDS)
    if not links:
        raise NetworkError(tr("Select the pipes, pumps or valves to reverse on the map first."))
    with topology.history.step(tr("Reverse links")):
        for link in links:
            start, end = link["start_node"], link["end_node"]
            topology.editor.set_values(link, start_node=end, end_node=start)
            topology.editor.set_points(link, link.points[::-1])
    return tr("Links reversed: {count}.").format(count=len(links))


def recompute_lengths(topology: Topology, pipes: Sequence[Item]) -> str:
    editor, measured = topology.editor, 0
    with topology.history.step(tr("Recompute lengths")):
        for pipe in pipes:
            length = editor.measure(pipe.points)
            if length > 0:
                editor.set_values(pipe, length=length, length_from_map=True)
                measured += 1
    message = tr("Pipes measured on the map: {count} of {total}.")
    return message.format(count=measured, total=len(pipes))


def take_elevations(
    topology: Topology, nodes: Sequence[Item], raster: QgsRasterLayer, m_per_raster_unit: float
) -> str:
    """From the raster's first band. A node where it has no value keeps its elevation."""
    model = topology.editor.model
    factor = m_per_raster_unit / units_of(model.settings()).m_per_length
    to_raster = QgsCoordinateTransform(model.layer("junctions").crs(), raster.crs(), model.project)
    taken = 0
    with topology.history.step(tr("Take elevations from a raster")):
        for node in (node for node in nodes if node.points):
            try:
                place = to_raster.transform(QgsPointXY(*node.points[0]))
            except QgsCsException:  # far outside the raster's CRS
                continue
            value, found = raster.dataProvider().sample(place, 1)
            if found and math.isfinite(value):
                topology.editor.set_values(node, elevation=round(value * factor, 3))
                confirm_elevation(topology.editor, node)
                taken += 1
    if not taken:
        message = tr("{raster} has no value at any of these nodes. Check the CRS of both.")
        raise NetworkError(message.format(raster=raster.name()))
    message = tr("Elevations taken: {count}. Nodes outside the raster, left as they were: {left}.")
    return message.format(count=taken, left=len(nodes) - taken)
