"""Finds elements on the map as it is now, without holding up the window on a large model."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsVectorLayer,
)

from ..errors import NetworkError
from ..network.assembly import assemble
from ..network.model import Network
from .compat import plain
from .model.features import elements_of, ids_of, points_of
from .model.layers import ModelLayers
from .model.schema import KINDS, NODE_KINDS, TABLES, Element, element_of

Key = tuple[bool, str]  # whether it is a node, and its ID: a node and a link may share one


@dataclass(frozen=True)
class Placed:
    kind: str  # the layer's, such as "pumps"
    element: Element
    geometry: QgsGeometry

    @property
    def key(self) -> Key:
        return (self.kind in NODE_KINDS, self.element.id)

    @property
    def middle(self) -> QgsGeometry:
        return middle_of(self.geometry)


def middle_of(geometry: QgsGeometry) -> QgsGeometry:
    if geometry.length() > 0:
        return geometry.interpolate(geometry.length() / 2)
    return QgsGeometry(geometry.vertexAt(0))


def placed_in(kind: str, features: Iterable[QgsFeature]) -> Iterator[Placed]:
    """Leaves out a feature whose form is still half filled in; a run reports that one."""
    for feature in features:
        with suppress(NetworkError, KeyError):
            row = {name: plain(feature[name]) for name in TABLES[kind].columns}
            shape = feature.geometry()
            yield Placed(kind, element_of(kind, row, points_of(shape)), shape)


def find(model: ModelLayers, keys: Collection[Key]) -> dict[Key, Placed]:
    found: dict[Key, Placed] = {}
    # Pipes and junctions last: they are many, and seldom asked for.
    for kind in sorted(KINDS, key=lambda kind: kind in ("junctions", "pipes")):
        names = [key[1] for key in keys if key[0] == (kind in NODE_KINDS) and key not in found]
        if names:
            listed = ", ".join(map(QgsExpression.quotedString, names))
            request = QgsFeatureRequest().setFilterExpression(f'"id" IN ({listed})')
            features = model.layer(kind).getFeatures(request)
            found.update((item.key, item) for item in placed_in(kind, features))
    return found


def selected(model: ModelLayers) -> list[Placed]:
    return [
        item for kind in KINDS for item in placed_in(kind, model.layer(kind).getSelectedFeatures())
    ]


def ids_in(model: ModelLayers, kind: str) -> list[str]:
    return list(ids_of(model.layer(kind)).values())


def snapshot(model: ModelLayers) -> Callable[[], Network]:
    """A function that gives, in any thread, what `model.network()` would give now."""
    if any(model.layer(kind).subsetString() for kind in KINDS):
        model.network()  # raises, and names the layer with the filter
    settings, layers = model.settings(), {kind: _FrozenLayer(model.layer(kind)) for kind in KINDS}
    return lambda: assemble(
        settings, (e for kind, layer in layers.items() for _, e in elements_of(kind, layer))
    )


class _FrozenLayer:
    """The part of a layer that `elements_of` reads, with its unsaved edits.

    The features are fetched at once, which is quick. Fetched later, in another thread, some go
    missing without an error if the user starts or saves edits at that moment.
    """

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._name, self._fields = layer.name(), layer.fields()
        self._features = list(layer.getFeatures())

    def name(self) -> str:
        return self._name

    def fields(self) -> Any:
        return self._fields

    def getFeatures(self) -> list[QgsFeature]:
        return self._features
