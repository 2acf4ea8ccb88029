"""Reads the user's layers in a task, into the model's CRS."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from ...building.notes import Note
from ...building.progress import Progress
from ...building.sources import Feature, Source
from ...errors import NetworkError, did_you_mean
from ...locale.translation import tr
from ...network.model import Point
from ..compat import LINE_GEOMETRY, POINT_GEOMETRY, POLYGON_GEOMETRY, moved_enum, plain

_UNCHECKED = moved_enum(
    "ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    QgsProcessingFeatureSource,
    "FlagSkipGeometryValidityChecks",
)
SHAPES = {
    "pipes": (LINE_GEOMETRY,),
    **dict.fromkeys(("junctions", "reservoirs", "tanks"), (POINT_GEOMETRY,)),
    **dict.fromkeys(("pumps", "valves"), (POINT_GEOMETRY, LINE_GEOMETRY)),
    "customers": (POINT_GEOMETRY, POLYGON_GEOMETRY),
}


@dataclass
class LayerInput:
    """A layer as a task may read it, with what its fields stand for. See `Source`."""

    kind: str
    name: str
    features: Any  # a feature source that is safe in another thread
    crs: QgsCoordinateReferenceSystem
    shape: Any
    columns: Sequence[str]
    count: int
    fields: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    defaults: Mapping[str, Any] = field(default_factory=dict)
    only: list[int] | None = None  # the selected features


def layer_input(kind: str, layer: Any, selected_only: bool = False, **mapping: Any) -> LayerInput:
    """Of a layer, in the UI thread; or of a Processing source."""
    is_layer = isinstance(layer, QgsVectorLayer)
    return LayerInput(
        kind,
        layer.sourceName(),
        QgsVectorLayerFeatureSource(layer) if is_layer else layer,
        on_earth(layer.sourceCrs()),
        QgsWkbTypes.geometryType(layer.wkbType()),
        layer.fields().names(),
        layer.featureCount(),
        only=layer.selectedFeatureIds() if selected_only else None,
        **mapping,
    )


def on_earth(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """An invalid one in place of local coordinates, which cannot be transformed."""
    wkt = crs.toWkt() if crs.isValid() else ""
    is_local = wkt.startswith(("LOCAL_CS", "ENGCRS")) or "Undefined geographic SRS" in wkt
    return QgsCoordinateReferenceSystem() if is_local else crs


def transform_between(name: str, source: Any, target: Any, context: Any, notes: list[Note]) -> Any:
    """None if the coordinates stay as they are. `name` is that of the user's layer."""
    if source.isValid() and target.isValid():
        transform = QgsCoordinateTransform(source, target, context)
        if not transform.isValid():
            message = tr("QGIS cannot bring {layer} into the model's coordinate system.")
            raise NetworkError(message.format(layer=name))
        return None if source == target else transform
    if source.isGeographic() or target.isGeographic():
        message = tr(
            "Of {layer} and the model, one is in degrees and the other has no coordinate system, "
            "so they cannot be laid over each other. Give both a coordinate system."
        )
        raise NetworkError(message.format(layer=name))
    if source.isValid() or target.isValid():
        notes.append(Note("no_crs", name, tr("Taken to be in the model's coordinates.")))
    return None


def read_layer(
    given: LayerInput, crs: Any, context: Any, notes: list[Note], progress: Progress
) -> Source:
    if given.shape not in SHAPES[given.kind]:
        message = tr("The layer {layer} has the wrong kind of geometry for this use.")
        raise NetworkError(message.format(layer=given.name))
    places = [_place_of(name, given) for name in given.fields.values()]
    transform = transform_between(given.name, given.crs, crs, context, notes)
    request = QgsFeatureRequest().setSubsetOfAttributes(places)
    if given.only is not None:
        request.setFilterFids(given.only)
    # Processing would stop at a line without length, which is ours to list.
    flags = [_UNCHECKED] if isinstance(given.features, QgsProcessingFeatureSource) else []
    features = []
    with closing(given.features.getFeatures(request, *flags)) as rows:
        for feature in progress.over(rows, given.count):
            values = feature.attributes()
            cells = tuple(cell_of(values[place]) for place in places)
            features.append(
                Feature(feature.id(), _parts(feature.geometry(), transform, given.shape), cells)
            )
    features.sort(key=lambda feature: (feature.number < 0, abs(feature.number)))
    if features and not any(feature.parts for feature in features):
        raise misplaced(given.name)
    is_areas = given.shape == POLYGON_GEOMETRY
    return Source(
        given.kind, given.name, given.fields, given.units, given.defaults, features, is_areas
    )


def misplaced(name: str) -> NetworkError:
    message = tr("The coordinates of {layer} do not fit its coordinate system. Set the right one.")
    return NetworkError(message.format(layer=name))


def _place_of(name: str, given: LayerInput) -> int:
    for spelled in (str, str.casefold):
        if spelled(name) in (columns := [spelled(column) for column in given.columns]):
            return columns.index(spelled(name))
    message = tr('The layer {layer} has no field "{field}".').format(layer=given.name, field=name)
    raise NetworkError(message + did_you_mean(name, given.columns))


def cell_of(value: Any) -> Any:
    if isinstance(value, (str, int, float)):
        return value
    if isinstance(value, (QDate, QDateTime)):
        return value.toString("yyyy-MM-dd") or None
    return None if plain(value) is None else str(value)


def _parts(geometry: QgsGeometry, transform: Any, shape: Any) -> list[list[Point]]:
    if geometry.isEmpty() or geometry.type() != shape:
        return []
    if shape != POINT_GEOMETRY:
        geometry.convertToStraightSegment()
    if transform is not None:
        try:
            geometry.transform(transform)
        except QgsCsException:
            return []
    geometry.convertToMultiType()
    if shape == POINT_GEOMETRY:
        rows = [[point] for point in geometry.asMultiPoint()]
    elif shape == LINE_GEOMETRY:
        rows = geometry.asMultiPolyline()
    else:
        rows = [ring for polygon in geometry.asMultiPolygon() for ring in polygon]
    parts = [[(point.x(), point.y()) for point in row] for row in rows if row]
    return parts if all(math.isfinite(x + y) for part in parts for x, y in part) else []
