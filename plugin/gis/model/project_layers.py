"""Finds a model's layers in the QGIS project, and adds the missing ones in a group."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ...errors import FileError
from ...locale.translation import tr
from .database import NotAModel, damaged, opened
from .in_use import mark_open
from .schema import KINDS
from .spread import Spread
from .styles import apply_style

# Marks a layer as styled, so that the user's later changes to its look are left alone.
_KIND_PROPERTY = "pump_planner/kind"
_TOP_TO_BOTTOM = ("pumps", "tanks", "reservoirs", "valves", "junctions", "pipes")


def layer_title(kind: str) -> str:
    return {
        "junctions": tr("Junctions"),
        "reservoirs": tr("Reservoirs"),
        "tanks": tr("Tanks"),
        "pipes": tr("Pipes"),
        "pumps": tr("Pumps"),
        "valves": tr("Valves"),
    }[kind]


def mark_as_ours(layer: QgsVectorLayer) -> None:
    layer.setCustomProperty(_KIND_PROPERTY, "notes")


def is_ours(layer: QgsVectorLayer) -> bool:
    """A model's layer, or one of notes: nothing to build a model from."""
    return bool(layer.customProperty(_KIND_PROPERTY))


def model_paths(project: QgsProject) -> list[Path]:
    return [path for path in dict.fromkeys(p for p, _, _ in _candidates(project)) if is_model(path)]


def mark_models_open() -> None:
    """So that no import replaces a file whose layers are on the map."""
    for path, _, layer in _candidates(QgsProject.instance()):
        mark_open(path, layer)


def layers_of(project: QgsProject, path: Path) -> dict[str, QgsVectorLayer]:
    """By kind. Of two layers on one table, the one that we set up counts."""
    found = [(kind, layer) for of, kind, layer in _candidates(project) if of == path]
    return dict(sorted(found, key=lambda pair: bool(pair[1].customProperty(_KIND_PROPERTY))))


def add_missing_layers(
    project: QgsProject, path: Path, is_local: bool
) -> dict[str, QgsVectorLayer]:
    present = layers_of(project, path)
    layers = {kind: present[kind] if kind in present else _load(path, kind) for kind in KINDS}
    fresh = [kind for kind in _TOP_TO_BOTTOM if not layers[kind].customProperty(_KIND_PROPERTY)]
    if not fresh:
        return layers
    root = project.layerTreeRoot()
    nodes = [root.findLayer(layers[kind].id()) for kind in present if kind not in fresh]
    group = next((node.parent() for node in nodes if node), None)
    if group is None:
        group = root.insertGroup(0, path.stem)
    spread = Spread.of(layers["pipes"].getFeatures())
    for kind in fresh:
        layer = layers[kind]
        layer.setCustomProperty(_KIND_PROPERTY, kind)
        layer.setName(layer_title(kind))
        if is_local:
            layer.setCrs(QgsCoordinateReferenceSystem())
        apply_style(kind, layer, spread)
        project.addMapLayer(layer, False)
        old = root.findLayer(layer.id())
        group.insertLayer(min(_TOP_TO_BOTTOM.index(kind), len(group.children())), layer)
        if old is not None:
            old.parent().removeChildNode(old)
    return layers


def _load(path: Path, kind: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{path}|layername={kind}", kind, "ogr", options)
    if not layer.isValid():
        raise damaged(path, kind)
    return layer


def _candidates(project: QgsProject) -> Iterator[tuple[Path, str, QgsVectorLayer]]:
    for layer in project.mapLayers().values():
        if layer.providerType() == "ogr" and layer.isValid():
            parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
            if parts.get("layerName") in KINDS and parts["path"].lower().endswith(".gpkg"):
                yield Path(parts["path"]).resolve(), parts["layerName"], layer


def is_model(path: Path) -> bool:
    try:
        with opened(path):
            return True
    except FileError as error:
        # A newer or damaged model is ours: opening it tells the user what is wrong.
        return not isinstance(error, NotAModel)
