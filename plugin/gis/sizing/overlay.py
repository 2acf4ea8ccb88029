"""Works drawn over the model, in memory layers that are filled again from the GeoPackage."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsGeometry,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsRendererCategory,
    QgsTextBufferSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...locale.translation import tr
from ..compat import make_field, moved_enum
from ..model.layers import ModelLayers

Row = tuple[QgsGeometry, Sequence[object]]
_TITLE = "pump_planner/title"
# Along its line, a label longer than the pipe would be dropped.
_LEVEL = moved_enum("LabelPlacement.Horizontal", QgsPalLayerSettings, "Horizontal")


class Overlay(NamedTuple):
    title: str
    symbol: str  # "line", or the name of a marker
    columns: Mapping[str, type]  # "change" gives the colour, and "label" the text
    categories: Mapping[str, tuple[str, str]]  # the caption and colour of each change
    rows: Sequence[Row]


def overlay_layers(project: QgsProject, owner: str) -> dict[str, QgsVectorLayer]:
    """By their keys. One that the user has made permanent is theirs."""
    layers = (x for x in project.mapLayers().values() if x.providerType() == "memory")
    return {layer.customProperty(owner): layer for layer in layers if layer.customProperty(owner)}


def remove_overlays(project: QgsProject, owner: str) -> None:
    project.removeMapLayers([layer.id() for layer in overlay_layers(project, owner).values()])


def show_overlays(model: ModelLayers, owner: str, overlays: Mapping[str, Overlay]) -> None:
    """A layer that is there already keeps its place, so that a print layout does not lose it."""
    present = overlay_layers(model.project, owner)
    for key, overlay in overlays.items():
        layer, node = present.get(key), None
        if layer is not None and (not overlay.rows or layer.fields().names() != [*overlay.columns]):
            model.project.removeMapLayer(layer.id())
            layer = None
        if not overlay.rows:
            continue
        if layer is None:
            layer = _empty_layer(overlay)
            layer.setCustomProperty(owner, key)
            model.project.addMapLayer(layer, False)
            node = model.project.layerTreeRoot().insertLayer(0, layer)
        layer.setCrs(model.layer("pipes").crs())
        _fill(layer, overlay)
        if node is not None:  # the layer panel unfolds the legend only when this changes
            node.setExpanded(False)
            node.setExpanded(True)


def mark_stale(project: QgsProject, owner: str, is_stale: bool) -> None:
    for layer in overlay_layers(project, owner).values():
        title = layer.customProperty(_TITLE) or layer.name()
        name = tr("OUT OF DATE: {title}").format(title=title) if is_stale else title
        if name != layer.name():
            layer.setName(name)


def _fill(layer: QgsVectorLayer, overlay: Overlay) -> None:
    features = []
    for geometry, values in overlay.rows:
        features.append(QgsFeature())
        features[-1].setGeometry(geometry)
        features[-1].setAttributes(list(values))
    layer.dataProvider().truncate()
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    column = list(overlay.columns).index("change")
    used, categories = {values[column] for _, values in overlay.rows}, []
    for value, (caption, colour) in overlay.categories.items():
        if overlay.symbol == "line":
            symbol = QgsLineSymbol.createSimple({"color": colour, "width": "1.2"})
        else:
            size = "5" if overlay.symbol == "square" else "3.4"
            look = {"name": overlay.symbol, "color": colour, "size": size}
            symbol = QgsMarkerSymbol.createSimple(look)
        categories += [QgsRendererCategory(value, symbol, caption)] * (value in used)
    layer.setRenderer(QgsCategorizedSymbolRenderer("change", categories))
    layer.triggerRepaint()


def _empty_layer(overlay: Overlay) -> QgsVectorLayer:
    options, is_line = QgsVectorLayer.LayerOptions(False), overlay.symbol == "line"
    options.skipCrsValidation = True
    layer = QgsVectorLayer("LineString" if is_line else "Point", overlay.title, "memory", options)
    layer.dataProvider().addAttributes([make_field(*column) for column in overlay.columns.items()])
    layer.updateFields()
    labels, halo = QgsPalLayerSettings(), QgsTextBufferSettings()
    labels.fieldName, labels.dist = "label", 1.5 if is_line else 3.5
    if is_line:
        labels.placement = _LEVEL
    halo.setEnabled(True)
    text_format = labels.format()
    text_format.setBuffer(halo)
    text_format.setSize(8)
    labels.setFormat(text_format)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    layer.setReadOnly(True)
    layer.setCustomProperty(_TITLE, overlay.title)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)  # nothing is lost when QGIS closes
    return layer
