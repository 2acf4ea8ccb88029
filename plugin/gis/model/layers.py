"""One model in the QGIS project: its six layers, and the rest of its GeoPackage."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from contextlib import suppress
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
from ...network.references import LINK, NODE
from ..compat import plain
from .connections import Connections
from .database import opened
from .features import elements_of, ids_of
from .forms import set_up_form
from .geopackage import has_local_coordinates
from .identities import Identities, one_by_one
from .project_layers import add_missing_layers, layers_of, mark_models_open, model_paths
from .renames import UnsavedRenames
from .saving import RenameSaver, save_layer
from .schema import NODE_KINDS, Element
from .stored import Renames, StoredParts, renamed

_WATCHER = "pump_planner_watcher"  # a Qt property of each layer; it outlives a reload of the plugin


def reload_model(project: QgsProject, path: Path) -> None:
    """For those who do not know whether the panel has the model open."""
    layers = layers_of(project, path.resolve()).values()
    watchers = {watcher for layer in layers for watcher in layer.property(_WATCHER) or ()}
    for watcher in watchers:
        watcher.reload()
    for layer in () if watchers else layers:
        _reload(layer)


def _reload(layer: QgsVectorLayer) -> None:
    layer.reload()
    layer.updateExtents()
    layer.extent()  # now: QGIS cannot work it out while another layer of the file is being edited
    layer.triggerRepaint()


class ModelLayers(QObject):
    """Takes up the model's layers that the project has, and adds those that it lacks."""

    edited = pyqtSignal()  # after each edit, undo or rollback, and each change of settings
    settings_changed = pyqtSignal()
    renamed = pyqtSignal(bool, str, str)  # is_node, old ID, new ID; the studies show the new one
    renamed_together = pyqtSignal(bool, dict)  # the same, once for a whole edit
    failed = pyqtSignal(str)  # a rename could not be stored
    removed = pyqtSignal()  # a layer is leaving the project, so this object has closed itself

    def __init__(self, path: FilePath, project: QgsProject | None = None) -> None:
        super().__init__()
        self.path = Path(path).resolve()
        self.project = project or QgsProject.instance()
        self.documents = StoredParts(self.path, UnsavedRenames())
        self.is_discarding = False  # QGIS is rolling a layer back
        with opened(self.path) as database:
            is_local = has_local_coordinates(database)
        self._stamp, self._settings = self._file_stamp(), self.documents.read_settings()
        self._layers = add_missing_layers(self.project, self.path, is_local)
        if self.project is QgsProject.instance():
            mark_models_open()
        self._take_over()
        self._identities = {True: Identities(), False: Identities()}
        self._connections = Connections()
        self._is_closed = False
        self._saver = RenameSaver(self._layers, self.documents, self.failed.emit, self._connections)
        for kind, layer in self._layers.items():
            set_up_form(kind, layer, self._settings)
            self._watch(kind, layer)
        if any(layer.isEditable() for layer in self._layers.values()):
            self._load_all_ids()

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
        # Another window may have changed them.
        if not self._is_closed and self._file_stamp() != self._stamp:
            with suppress(FileError):
                self._read_settings()
        return copy.deepcopy(self._settings)

    def set_settings(
        self,
        settings: Network,
        *,
        since: Network | None = None,
        series: Renames | None = None,
        force: bool = False,
    ) -> None:
        """Store at once how these patterns, curves and text sections differ from `since`.

        Raises ChangedElsewhere, unless `force`, if the file has another change to one of them.
        `series` gives renamed patterns and curves, and has the layers saved.
        """
        base, series = since or self._settings, series or {}
        if any(series.values()) and self.has_unsaved_edits():
            errors: list[str] = []
            for layer in self._layers.values():
                if layer.isModified() and not save_layer(layer, errors.append):
                    raise FileError(errors[0])
        self.documents.write_settings(settings, base, series, force)
        for layer in self._layers.values() if any(series.values()) else ():
            layer.reload()
        self._read_settings()

    def reload(self) -> None:
        """Show what a task has written to the file."""
        for layer in self._layers.values():
            _reload(layer)
        if any(layer.isEditable() for layer in self._layers.values()):
            self._load_all_ids()
        self._read_settings()
        self.edited.emit()

    def has_unsaved_edits(self) -> bool:
        """Of values. QGIS also calls a layer modified when a stored change was undone."""
        buffers = (layer.editBuffer() for layer in self._layers.values())
        return any(
            b.addedFeatures() or b.changedAttributeValues() for b in buffers if b is not None
        )

    def identities(self, kind: str) -> Identities:
        """The IDs that those of this kind must differ from. Up to date once editing has begun."""
        return self._identities[kind in NODE_KINDS]

    def close(self) -> None:
        """Stop watching, once no rename waits to be saved. The layers stay in the project."""
        self._is_closed = True
        if not self.documents.renames:
            self.hand_over()

    def hand_over(self) -> UnsavedRenames:
        """Stop watching now. Whoever watches next has to save these renames."""
        self._connections.close()
        for layer in self._saver.layers.values():
            layer.setProperty(_WATCHER, None)
        self._saver.layers = {}
        return self.documents.renames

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
                if kind in self._saver.written_ahead:
                    value = layer.getFeature(fid)["id"]
                ids.change((kind, fid), str(plain(value) or ""))

        def added(fid: int) -> None:
            feature = layer.getFeature(fid)
            if feature.isValid():
                ids.add((kind, fid), str(plain(feature["id"]) or ""))

        layer.setProperty(_WATCHER, [self])
        connect(layer.editingStarted, self._begin_editing)
        connect(layer.beforeRollBack, partial(setattr, self, "is_discarding", True))
        connect(layer.afterRollBack, partial(setattr, self, "is_discarding", False))
        connect(layer.attributeValueChanged, changed)
        connect(layer.featureAdded, added)
        connect(layer.featureDeleted, lambda fid: ids.remove((kind, fid)))
        connect(layer.afterCommitChanges, partial(self._saved, kind))
        connect(layer.undoStack().indexChanged, self._settle)
        connect(layer.subsetStringChanged, self.edited.emit)
        connect(layer.willBeDeleted, partial(self._leave, kind))

    def _take_over(self) -> None:
        for layer in self._layers.values():
            for watcher in layer.property(_WATCHER) or ():
                self.documents.renames = watcher.hand_over()
        self._settings = renamed(self._settings, self.documents.renames.to_map())

    def _file_stamp(self) -> list[tuple[int, int]]:
        stamp = []
        for path in (self.path, self.path.with_name(self.path.name + "-wal")):
            with suppress(OSError):
                stamp.append((path.stat().st_mtime_ns, path.stat().st_size))
        return stamp

    def _read_settings(self) -> None:
        self._stamp, settings = self._file_stamp(), self.documents.read_settings()
        if settings != self._settings:
            self._settings = settings
            for kind, layer in self._layers.items():
                set_up_form(kind, layer, settings)
            self.settings_changed.emit()
            self.edited.emit()

    def _begin_editing(self) -> None:
        """Another window may have changed the IDs since the last time."""
        if sum(layer.isEditable() for layer in self._saver.layers.values()) == 1:
            self._load_all_ids()

    def _load_all_ids(self) -> None:
        for kind in self._saver.layers:
            self._load_ids(kind)

    def _saved(self, kind: str) -> None:
        self._load_ids(kind)
        if self._is_closed:
            self.close()

    def _load_ids(self, kind: str) -> None:
        self.identities(kind).load(kind, ids_of(self._layers[kind]))

    def _settle(self, _index: int) -> None:
        for is_node, identities in self._identities.items():
            renames = identities.take_renames()
            if renames:
                self._rename(is_node, renames)
        self.edited.emit()

    def _rename(self, is_node: bool, renames: dict[str, str]) -> None:
        """Only on the map. The file follows when the layer is saved."""
        kind = NODE if is_node else LINK
        self.documents.renames.add(kind, renames)
        self._settings = renamed(self._settings, {kind: renames})
        self._stamp = []  # read them again when next asked: an undo parts two merged IDs
        self.renamed_together.emit(is_node, renames)
        for old, new in one_by_one(renames):
            self.renamed.emit(is_node, old, new)
        if self._is_closed:
            self.close()

    def _leave(self, kind: str) -> None:
        was_open, shown_ids = not self._is_closed, self.identities(kind).ids_in(kind)
        del self._saver.layers[kind]
        self.documents.renames.forget(NODE if kind in NODE_KINDS else LINK, shown_ids)
        self.close()
        if was_open:
            self.removed.emit()
