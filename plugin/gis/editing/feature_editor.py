"""Looks up and changes the features of a model, for the edits that keep it connected."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
)

from ...network.model import Point
from ...network.units import units_of
from ..compat import plain
from ..model.features import points_of, text_of
from ..model.layers import ModelLayers
from ..model.ruler import ruler_of
from ..model.schema import LINK_KINDS, NODE_KINDS
from .history import History

# A link's two end columns, and the place of each end among its points.
ENDS = (("start_node", 0), ("end_node", -1))
_ID_PREFIXES = dict(zip(NODE_KINDS + LINK_KINDS, ("J", "R", "T", "P", "PU", "V")))
_MAX_IDS_IN_A_FILTER = 100


@dataclass
class Item:
    """A feature as it was when it was looked up, with the changes made through FeatureEditor."""

    kind: str
    feature: QgsFeature
    points: list[Point]

    def __getitem__(self, column: str) -> Any:
        return plain(self.feature[column])

    @property
    def id(self) -> str:
        return text_of(self.feature, "id")


class FeatureEditor:
    def __init__(self, model: ModelLayers, history: History) -> None:
        self.model, self._history = model, history
        self._next_number = dict.fromkeys(_ID_PREFIXES, 1)
        self._ruler: Any = None  # with its CRS
        self.made: set[str] = set()  # the junctions that we have put on loose ends
        self.guessed: list[str] = []  # nodes whose guessed elevation is still to be told
        self.refresh_units()

    def refresh_units(self) -> None:
        self._m_per_length = units_of(self.model.settings()).m_per_length

    def items(self, kind: str, fids: Iterable[int] | None = None) -> list[Item]:
        request = QgsFeatureRequest()
        found = self._find([kind], request if fids is None else request.setFilterFids(list(fids)))
        return sorted(found, key=lambda item: abs(item.feature.id()))

    def near(self, kinds: Sequence[str], point: Point, reach: float) -> list[Item]:
        """What has a point or a line inside the square around the point."""
        x, y = point
        box = QgsRectangle(x - reach, y - reach, x + reach, y + reach)
        return [i for i in self._find(kinds, QgsFeatureRequest().setFilterRect(box)) if i.points]

    def nodes_named(self, name: str) -> list[Item]:
        request = QgsFeatureRequest(QgsExpression(f'"id" = {QgsExpression.quotedString(name)}'))
        return [node for node in self._find(NODE_KINDS, request) if node.id == name]

    def links_at(self, node_ids: Collection[str]) -> list[Item]:
        if not node_ids:
            return []
        request = QgsFeatureRequest()
        if len(node_ids) <= _MAX_IDS_IN_A_FILTER:
            names = ", ".join(map(QgsExpression.quotedString, node_ids))
            request.setFilterExpression(f'"start_node" IN ({names}) OR "end_node" IN ({names})')
        links = self._find(LINK_KINDS, request)
        return [link for link in links if any(link[column] in node_ids for column, _ in ENDS)]

    def set_values(self, item: Item, **values: Any) -> None:
        for column, value in values.items():
            if item[column] != value:
                layer = self._history.writable(item.kind)
                # Given the old value, undo need not read each feature from the file again.
                place, old = layer.fields().indexOf(column), item.feature[column]
                layer.changeAttributeValue(item.feature.id(), place, value, old)
                item.feature[column] = value

    def set_points(self, item: Item, points: list[Point]) -> None:
        """A pipe whose length follows the map is measured again."""
        if points != item.points:
            layer = self._history.writable(item.kind)
            layer.changeGeometry(item.feature.id(), geometry_of(points))
            item.points = points
            if item.kind == "pipes" and item["length_from_map"]:
                self.set_values(item, length=self.measure(points))

    def add_copy(self, item: Item, points: list[Point], **values: Any) -> None:
        feature = QgsFeature(item.feature)
        feature.setGeometry(geometry_of(points))
        for column, value in {"fid": None, "id": self.free_id(item.kind), **values}.items():
            feature[column] = value
        self._history.writable(item.kind).addFeature(feature)

    def add_junction(self, point: Point) -> Item:
        layer = self._history.writable("junctions")
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry_of([point]))
        values = {"id": self.free_id("junctions"), "demand": 0.0, "emitter": 0.0}
        for column, value in {**values, "other_demands": ""}.items():
            feature[column] = value
        layer.addFeature(feature)
        self.made.add(feature["id"])
        return Item("junctions", feature, [point])

    def delete(self, item: Item) -> None:
        self._history.writable(item.kind).deleteFeature(item.feature.id())

    def free_id(self, kind: str) -> str:
        taken = self.model.identities(kind)
        while taken.count(name := f"{_ID_PREFIXES[kind]}{self._next_number[kind]}"):
            self._next_number[kind] += 1
        return name

    def measure(self, points: Sequence[Point]) -> float:
        """On the ground, in the model's unit of length. Without a CRS, in map units."""
        crs = self.model.layer("pipes").crs()
        if not crs.isValid():
            return round(sum(map(math.dist, points, points[1:])), 3)
        if self._ruler is None or self._ruler[0] != crs:
            self._ruler = crs, ruler_of(crs)
        return round(self._ruler[1](points) / self._m_per_length, 3)

    def _find(self, kinds: Sequence[str], request: QgsFeatureRequest) -> Iterator[Item]:
        for kind in kinds:
            for feature in self.model.layer(kind).getFeatures(request):
                yield Item(kind, feature, points_of(feature.geometry()))


def geometry_of(points: Sequence[Point]) -> QgsGeometry:
    corners = [QgsPointXY(*point) for point in points]
    if len(corners) == 1:
        return QgsGeometry.fromPointXY(corners[0])
    return QgsGeometry.fromPolylineXY(corners)
