"""One model in the QGIS project: its six layers, and the rest of its GeoPackage."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...common.files import FilePath
from ...errors import FileError, NetworkError
from ...locale.translation import tr
from ...network.assembly import assemble
from ...network.model import Network
from ...network.references import LINK, NODE, rename_references
from ..compat import plain
from .connections import Connections
from .database import opened
from .documents import Documents, rename_in_studies
from .features import elements_of, ids_of
from .forms import set_up_form
from .geopackage import has_local_coordinates, load_settings, store_settings
from .identities import Identities, one_by_one
from .project_layers import add_missing_layers, layers_of, model_paths
from .schema import KINDS, NODE_KINDS, Element


class ModelLayers(QObject):
    """Takes up the model's layers that the project has, and adds those that it lacks."""

    edited = pyqtSignal()  # after each edit, undo or rollback, and each change of settings
    settings_changed = pyqtSignal()
    renamed = pyqtSignal(bool, str, str)  # is_node, old ID, new ID; stored studies are updated
    renamed_together = pyqtSignal(bool, dict)  # the same, once for a whole edit
    failed = pyqtSignal(str)  # a rename could not be stored
    removed = pyqtSignal()  # a layer is leaving the project, so this object has closed itself

    def __init__(self, path: FilePath, project: QgsProject | None = None) -> None:
        super().__init__()
        self.path = Path(path).resolve()
        self.project = project or QgsProject.instance()
        self.documents = Documents(self.path)
        with opened(self.path) as database:
            self._settings = load_settings(database)
            is_local = has_local_coordinates(database)
        self._layers = add_missing_layers(self.project, self.path, is_local)
        self._identities = {True: Identities(), False: Identities()}
        self._connections = Connections()
        self._tracks_ids = False
        for kind, layer in self._layers.items():
            set_up_form(kind, layer, self._settings)
            self._watch(kind, layer)
        if any(layer.isEditable() for layer in self._layers.values()):
            self._track_ids()

    @staticmethod
    def paths_in(project: QgsProject | None = None) -> list[Path]:
        """The models that have a layer in the project, as after it was reopened."""
        return model_paths(project or QgsProject.instance())

    @property
    def name(self) -> str:
        return self.path.stem

    def layer(self, kind: str) -> QgsVectorLayer:
        """`kind` is "junctions", "reservoirs", "tanks", "pipes", "pumps" or "valves"."""
        return self._layers[kind]

    def extent(self) -> QgsRectangle:
        """In the layers' CRS; null for an empty model."""
        extents = [layer.extent() for layer in self._layers.values() if layer.featureCount()]
        extent = QgsRectangle(extents[0]) if extents else QgsRectangle()
        for other in extents[1:]:
            extent.combineExtentWith(other)
        return extent

    def network(self) -> Network:
        """What is on the map now, saved or not. The caller may keep it and change it.

        Raises NetworkError while the map is no network: a duplicate ID, a loose end, an empty cell.
        """
        return assemble(self.settings(), (element for _, _, element in self.elements()))

    def elements(self) -> Iterator[tuple[str, int, Element]]:
        """The kind, the feature number and the element of all on the map, valid or not."""
        for kind, layer in self._layers.items():
            if layer.subsetString():
                message = tr("The layer {layer} has a filter that hides elements. Clear it first.")
                raise NetworkError(message.format(layer=layer.name()))
            for fid, element in elements_of(kind, layer):
                yield kind, fid, element

    def settings(self) -> Network:
        """A Network without elements: patterns, curves, controls, rules and options. Quick."""
        return copy.deepcopy(self._settings)

    def set_settings(self, settings: Network) -> None:
        """Store the patterns, curves and text sections of this Network at once."""
        with opened(self.path, writing=True) as database:
            store_settings(database, settings)
            stored = load_settings(database)
        self._settings = stored
        for kind, layer in self._layers.items():
            set_up_form(kind, layer, stored)
        self.settings_changed.emit()
        self.edited.emit()

    def identities(self, kind: str) -> Identities:
        """The IDs that those of this kind must differ from. Up to date once editing has begun."""
        return self._identities[kind in NODE_KINDS]

    def close(self) -> None:
        """Stop watching. The layers stay in the project."""
        self._connections.close()

    def remove_from_project(self) -> None:
        """Unsaved edits are lost."""
        for layer in self._layers.values():
            layer.rollBack()
        root = self.project.layerTreeRoot()
        node = root.findLayer(self._layers["junctions"].id())
        group = node.parent() if node else None
        self.project.removeMapLayers([x.id() for x in layers_of(self.project, self.path).values()])
        if group is not None and group.parent() is not None and not group.children():
            group.parent().removeChildNode(group)

    def _watch(self, kind: str, layer: QgsVectorLayer) -> None:
        ids, connect = self.identities(kind), self._connections.add

        def changed(fid: int, field: int, value: Any) -> None:
            if field == layer.fields().indexOf("id"):
                ids.change((kind, fid), str(plain(value) or ""))

        def added(fid: int) -> None:
            feature = layer.getFeature(fid)
            if feature.isValid():
                ids.add((kind, fid), str(plain(feature["id"]) or ""))

        connect(layer.editingStarted, self._track_ids)
        connect(layer.attributeValueChanged, changed)
        connect(layer.featureAdded, added)
        connect(layer.featureDeleted, lambda fid: ids.remove((kind, fid)))
        connect(layer.afterCommitChanges, partial(self._load_ids, kind))
        connect(layer.undoStack().indexChanged, self._settle)
        connect(layer.subsetStringChanged, self.edited.emit)
        connect(layer.willBeDeleted, self._leave)

    def _track_ids(self) -> None:
        if not self._tracks_ids:
            self._tracks_ids = True
            for kind in KINDS:
                self._load_ids(kind)

    def _load_ids(self, kind: str) -> None:
        self.identities(kind).load(kind, ids_of(self._layers[kind]))

    def _settle(self, _index: int) -> None:
        for is_node, identities in self._identities.items():
            renames = identities.take_renames()
            if renames:
                self._rename(is_node, renames)
        self.edited.emit()

    def _rename(self, is_node: bool, renames: dict[str, str]) -> None:
        kind = NODE if is_node else LINK
        in_settings = rename_references(self._settings, kind, renames)
        try:
            with opened(self.path, writing=True) as database:
                if in_settings:
                    store_settings(database, self._settings)
                rename_in_studies(database, kind, renames)
        except FileError as error:
            self.failed.emit(str(error))
        self.renamed_together.emit(is_node, renames)
        for old, new in one_by_one(renames):
            self.renamed.emit(is_node, old, new)

    def _leave(self) -> None:
        self.close()
        self.removed.emit()
