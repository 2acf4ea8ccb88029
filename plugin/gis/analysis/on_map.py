"""An analysis on the map: a highlight, a layer of its figures, and picking its nodes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsProject,
    QgsRendererCategory,
    QgsRendererRange,
    QgsVectorLayer,
)
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...network.model import Link, Network
from ...reports.analysis.sheet import Sheet, is_blank
from ..compat import LINE_GEOMETRY, POINT_GEOMETRY, make_field
from ..session.session import Session

_REACH_PX = 20
_GOOD_TO_BAD = ("#2c7bb6", "#abd9e9", "#fee090", "#fc8d59", "#d7191c")  # Brewer's RdYlBu


def point_of(network: Network, name: str) -> QgsGeometry:
    node = network.node(name)
    return (
        QgsGeometry.fromPointXY(QgsPointXY(*node.position))
        if node and node.position
        else QgsGeometry()
    )


def lines_of(network: Network, links: Iterable[Link | None]) -> QgsGeometry:
    lines = []
    for link in filter(None, links):
        start, end = (node and node.position for node in map(network.node, (link.start, link.end)))
        if start and end:
            lines.append([QgsPointXY(*point) for point in (start, *link.vertices, end)])
    return QgsGeometry.fromMultiPolylineXY(lines)


class Highlight:
    """It is no part of the project."""

    def __init__(self, session: Session) -> None:
        self._session, self._canvas = session, session.iface.mapCanvas()
        self.lines = QgsRubberBand(self._canvas, LINE_GEOMETRY)
        self.lines.setWidth(5)
        self.lines.setStrokeColor(QColor(255, 190, 0, 170))
        self.points = QgsRubberBand(self._canvas, POINT_GEOMETRY)
        self.points.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        self.points.setIconSize(15)
        self.points.setWidth(2)
        self.points.setStrokeColor(QColor("#1a1a1a"))
        self.points.setFillColor(QColor(255, 190, 0))

    def show(self, network: Network, nodes: Sequence[str], links: Sequence[str] = ()) -> None:
        self.clear()
        layer = self._session.open_model.layer("junctions")
        points = [p for p in (point_of(network, name) for name in nodes) if not p.isNull()]
        if points:
            self.points.addGeometry(QgsGeometry.collectGeometry(points), layer)
        if links:
            self.lines.addGeometry(lines_of(network, map(network.link, links)), layer)

    def clear(self) -> None:
        self.lines.reset(LINE_GEOMETRY)
        self.points.reset(POINT_GEOMETRY)

    def close(self) -> None:
        for band in (self.lines, self.points):
            self._canvas.scene().removeItem(band)


class NodeTool(QgsMapTool):
    """A click picks the nearest node. The right button, Enter or Esc ends it."""

    picked = pyqtSignal(str)
    ended = pyqtSignal()

    def __init__(self, session: Session, network: Network, names: Iterable[str]) -> None:
        super().__init__(session.iface.mapCanvas())
        self._layer = session.open_model.layer("junctions")
        nodes = [node for node in map(network.node, names) if node and node.position]
        self._names = [node.id for node in nodes]
        self._positions = np.array([node.position for node in nodes]).reshape(-1, 2)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.ended.emit()
            return
        pixel = event.pixelPoint()
        try:
            at = self.toLayerCoordinates(self._layer, pixel)
            reach = at.distance(self.toLayerCoordinates(self._layer, pixel + QPoint(_REACH_PX, 0)))
        except QgsCsException:  # far outside the area that the model's CRS covers
            return
        distances = np.hypot(*(self._positions - (at.x(), at.y())).T)
        if distances.size and distances.min() <= reach:
            self.picked.emit(self._names[distances.argmin()])

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.ended.emit()


def add_points(
    session: Session,
    network: Network,
    sheet: Sheet,
    title: str,
    column: int,
    unit: str,
    low_is_bad: bool,
) -> QgsVectorLayer:
    """In classes of about equal counts, by one column."""
    shapes = [point_of(network, str(row[0])) for row in sheet.rows]
    layer = _layer(session, "Point", title, sheet, shapes)
    values = np.array([row[column] for row in sheet.rows if not is_blank(row[column])], dtype=float)
    if values.size:
        inner = np.quantile(values, np.linspace(0, 1, len(_GOOD_TO_BAD) + 1)[1:-1])
        rounded = {float(f"{edge:.2g}") for edge in inner}
        low, high = float(values.min()), float(values.max())
        edges = [low, *sorted(edge for edge in rounded if low < edge < high), high]
        colours, ranges = _GOOD_TO_BAD[:: -1 if low_is_bad else 1], []
        for place, (start, end) in enumerate(zip(edges, edges[1:])):
            colour = colours[round(place * (len(colours) - 1) / max(len(edges) - 2, 1))]
            look = {"color": colour, "size": "1.8", "outline_width": "0.1", "outline_color": "#555"}
            label = f"{sheet.text(start, column)} \u2013 {sheet.text(end, column)} {unit}"
            ranges.append(QgsRendererRange(start, end, QgsMarkerSymbol.createSimple(look), label))
        layer.setRenderer(QgsGraduatedSymbolRenderer(sheet.columns[column].key, ranges))
    return _added(layer)


def add_lines(
    session: Session, sheet: Sheet, title: str, shapes: Sequence[QgsGeometry]
) -> QgsVectorLayer:
    """Each row in a colour of its own."""
    layer, categories = _layer(session, "MultiLineString", title, sheet, shapes), []
    for place, row in enumerate(sheet.rows):
        colour = QColor.fromHsv((205 + 137 * place) % 360, 220, 210 - 50 * (place % 2)).name()
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.7"})
        categories.append(QgsRendererCategory(row[0], symbol, str(row[0])))
    layer.setRenderer(QgsCategorizedSymbolRenderer(sheet.columns[0].key, categories))
    return _added(layer)


def _layer(
    session: Session, kind: str, title: str, sheet: Sheet, shapes: Sequence[QgsGeometry]
) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    layer = QgsVectorLayer(kind, title, "memory", options)
    layer.setCrs(session.open_model.layer("junctions").crs())
    fields = [make_field(c.key, str if c.decimals is None else float) for c in sheet.columns]
    layer.dataProvider().addAttributes(fields)
    layer.updateFields()
    for place, column in enumerate(sheet.columns):
        layer.setFieldAlias(place, column.title.replace("\n", " "))
    features = []
    for row, shape in zip(sheet.rows, shapes):
        features.append(feature := QgsFeature(layer.fields()))
        feature.setGeometry(shape)
        feature.setAttributes([None if is_blank(cell) else cell for cell in row])
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer


def _added(layer: QgsVectorLayer) -> QgsVectorLayer:
    project = QgsProject.instance()
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer
