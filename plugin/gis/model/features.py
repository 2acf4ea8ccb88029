"""Reads elements from layers as they are now, unsaved edits included."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsVectorLayer

from ...errors import NetworkError
from ...locale.translation import tr
from ...network.model import Point
from ..compat import plain
from .schema import TABLES, Element, element_of


def points_of(geometry: QgsGeometry) -> list[Point]:
    return [(vertex.x(), vertex.y()) for vertex in geometry.vertices()]


def text_of(feature: QgsFeature, column: str) -> str:
    return str(plain(feature[column]) or "")


def ids_of(layer: QgsVectorLayer) -> dict[int, str]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    request.setSubsetOfAttributes(["id"], layer.fields())
    return {feature.id(): text_of(feature, "id") for feature in layer.getFeatures(request)}


def elements_of(kind: str, layer: QgsVectorLayer) -> Iterator[tuple[int, Element]]:
    """Each feature's number and element, in the order that they have once saved."""
    places = {name: layer.fields().indexOf(name) for name in TABLES[kind].columns}
    for name, place in places.items():
        if place < 0:
            message = tr('The layer {layer} has lost its field "{field}". Undo its removal.')
            raise NetworkError(message.format(layer=layer.name(), field=name))
    # Unsaved features count down from -1.
    for feature in sorted(layer.getFeatures(), key=lambda f: (f.id() < 0, abs(f.id()))):
        values = feature.attributes()
        row = {name: plain(values[place]) for name, place in places.items()}
        yield feature.id(), element_of(kind, row, points_of(feature.geometry()))
