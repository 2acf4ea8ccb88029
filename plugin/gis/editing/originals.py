"""Finds the features that pasted ones were copied from, and reads the fields that QGIS dropped.

A paste keeps only the fields whose names match, and says nothing of units.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsVectorLayer,
)

from ...building.roles import ROLES, likely_diameter_unit, likely_field, model_unit
from ...building.sources import Cells, Feature, Source
from ...locale.translation import tr
from ...network.model import Point
from ...network.units import units_of
from ..compat import plain
from ..model.features import points_of
from ..model.forms import default_values
from ..model.schema import KINDS
from .feature_editor import FeatureEditor, Item, geometry_of

_COLUMNS = {
    **dict.fromkeys(("junctions", "tanks"), ("elevation",)),
    "pipes": ("diameter", "roughness"),
    "valves": ("diameter",),
}
_SAMPLE_VALUES = 200
_WEB_PROVIDERS = ("wfs", "oapif", "arcgisfeatureserver")  # asked only for what is selected


def take_from_originals(editor: FeatureEditor, kind: str, items: Sequence[Item]) -> Iterator[str]:
    """Yields what the user should be told."""
    left, settings = [item for item in items if item.points], editor.model.settings()
    units, defaults = units_of(settings), default_values(kind, settings)
    for layer in _other_layers(editor, kind) if kind in _COLUMNS and left else ():
        names = layer.fields().names()
        fields = {c: name for c in _COLUMNS[kind] if (name := likely_field(ROLES[kind][c], names))}
        pairs = _matches(editor, kind, layer, left) if fields and left else []
        rows = [Feature(0, (), [plain(old[name]) for name in fields.values()]) for _, old in pairs]
        for column, name in fields.items() if pairs else ():
            quantity, unit = ROLES[kind][column].quantity, ""
            if quantity == "diameter":
                sample = layer.uniqueValues(layer.fields().indexOf(name), _SAMPLE_VALUES)
                unit = likely_diameter_unit(map(plain, sample))
            source = Source(kind, layer.name(), fields, {column: unit} if unit else {}, {}, rows)
            cells, taken = Cells(source, units, []), 0
            for (item, _), row in zip(pairs, rows):
                value = cells.given(row, column)
                # What was typed stays, as for a new main that is traced over the old one.
                pasted = (None, defaults.get(column), cells.given(row, column, convert=False))
                if (
                    item[column] in pasted
                    and value is not None
                    and (value > 0 or column == "elevation")
                ):
                    editor.set_values(item, **{column: value})
                    taken += 1
            if taken:
                unit = model_unit(quantity, units) if quantity == "length" else unit
                message = tr('{what}: taken from the field "{field}" of {layer}.')
                what = ROLES[kind][column].caption() + (f" ({unit})" if unit else "")
                yield message.format(what=what, field=name, layer=layer.name())
        found = {id(item) for item, _ in pairs}
        left = [item for item in left if id(item) not in found]


def _other_layers(editor: FeatureEditor, kind: str) -> list[QgsVectorLayer]:
    """Those with a selection first, since Copy leaves it as it is."""
    own, shape = (
        {editor.model.layer(k).id() for k in KINDS},
        editor.model.layer(kind).geometryType(),
    )
    layers = [
        layer
        for layer in editor.model.project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer) and layer.id() not in own
        if layer.geometryType() == shape
        if layer.selectedFeatureCount() or layer.providerType().lower() not in _WEB_PROVIDERS
    ]
    return sorted(layers, key=lambda layer: not layer.selectedFeatureCount())


def _matches(
    editor: FeatureEditor, kind: str, layer: QgsVectorLayer, items: Sequence[Item]
) -> list[tuple[Item, Any]]:
    """Each item with the layer's feature, or part of one, that has its very shape."""
    crs = editor.model.layer(kind).crs()
    digits = 7 if crs.isGeographic() else 2

    def key(points: Sequence[Point]) -> tuple[float, ...]:
        return tuple(round(value, digits) for point in points for value in point)

    box = QgsGeometry.collectGeometry([geometry_of(item.points) for item in items]).boundingBox()
    box.grow(10**-digits)
    transform = QgsCoordinateTransform(layer.crs(), crs, editor.model.project)
    back = QgsCoordinateTransform(crs, layer.crs(), editor.model.project)
    selected, originals = set(layer.selectedFeatureIds()), {}
    try:
        request = QgsFeatureRequest().setFilterRect(back.transformBoundingBox(box))
        for feature in sorted(layer.getFeatures(request), key=lambda f: f.id() in selected):
            geometry = feature.geometry()
            geometry.transform(transform)
            for part in (geometry, *geometry.asGeometryCollection()):
                originals[key(points_of(part))] = feature
    except QgsCsException:  # the layer lies elsewhere on the earth
        return []
    return [(item, originals[key(item.points)]) for item in items if key(item.points) in originals]
