"""A proposal on the map: old and new sizes, in memory layers."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsRendererCategory,
    QgsTextBufferSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...locale.numerals import fixed
from ...locale.translation import tr
from ...reports.sizing_proposal import unit_of
from ...sizing.changes import Change
from ..compat import make_field, moved_enum
from ..lookup import find
from ..model.layers import ModelLayers

_KIND = "pump_planner/proposal"
# Along its line, a label longer than the pipe would be dropped.
_LEVEL = moved_enum("LabelPlacement.Horizontal", QgsPalLayerSettings, "Horizontal")
_COLUMNS = {
    "id": str,
    "old_size": float,
    "new_size": float,
    "unit": str,
    "cost": float,
    "change": str,
    "label": str,
}


def proposal_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    """One that the user has made permanent is theirs."""
    layers = (x for x in project.mapLayers().values() if x.providerType() == "memory")
    return {layer.customProperty(_KIND): layer for layer in layers if layer.customProperty(_KIND)}


def remove_proposal(project: QgsProject) -> None:
    project.removeMapLayers([layer.id() for layer in proposal_layers(project).values()])


def show_proposal(model: ModelLayers, changes: Sequence[Change]) -> None:
    """On top of the other layers, in place of any earlier proposal."""
    remove_proposal(model.project)
    placed = find(model, [(change.kind == "tanks", change.id) for change in changes])
    for kind, title in (("pipes", tr("Proposed pipes")), ("tanks", tr("Proposed tanks"))):
        features = []
        for change in changes:
            item = placed.get((kind == "tanks", change.id))
            if change.kind == kind and item is not None:
                features.append(QgsFeature())
                features[-1].setGeometry(item.geometry)
                features[-1].setAttributes(_attributes(change))
        if features:
            layer = _empty_layer(model, kind, title)
            layer.dataProvider().addFeatures(features)
            layer.updateExtents()
            model.project.addMapLayer(layer, False)
            model.project.layerTreeRoot().insertLayer(0, layer)


def _attributes(change: Change) -> list[object]:
    old, new, unit = change.old_size, change.new_size, unit_of(change)
    direction = "same" if change.is_kept else "larger" if new > old else "smaller"
    label = "" if change.is_kept else f"{fixed(old, 0)} → {fixed(new, 0)} {unit}"
    figures = (round(old, 1), round(new, 1), unit, round(change.cost, 2))
    return [change.id, *figures, direction, label]


def _empty_layer(model: ModelLayers, kind: str, title: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer("LineString" if kind == "pipes" else "Point", title, "memory", options)
    layer.setCrs(model.layer(kind).crs())
    layer.dataProvider().addAttributes([make_field(*column) for column in _COLUMNS.items()])
    layer.updateFields()
    categories = []
    for value, caption, colour in (
        ("larger", tr("Larger"), "#d55e00"),
        ("smaller", tr("Smaller"), "#009e73"),
        ("same", tr("Same"), "#707070"),
    ):
        if kind == "pipes":
            symbol = QgsLineSymbol.createSimple({"color": colour, "width": "1.4"})
        else:
            symbol = QgsMarkerSymbol.createSimple({"name": "square", "color": colour, "size": "5"})
        categories.append(QgsRendererCategory(value, symbol, caption))
    layer.setRenderer(QgsCategorizedSymbolRenderer("change", categories))
    labels, halo = QgsPalLayerSettings(), QgsTextBufferSettings()
    labels.fieldName, labels.dist = "label", 1.5 if kind == "pipes" else 3.5
    if kind == "pipes":
        labels.placement = _LEVEL
    halo.setEnabled(True)
    text_format = labels.format()
    text_format.setBuffer(halo)
    labels.setFormat(text_format)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    layer.setReadOnly(True)
    layer.setCustomProperty(_KIND, kind)
    return layer
