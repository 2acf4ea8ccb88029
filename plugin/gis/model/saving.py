"""Saves renames, so that a crash at any moment leaves controls that drive the same pumps.

QGIS saves each layer in a transaction of its own. So just before it begins, every new ID is written
in one transaction with all that names it. QGIS then writes the same IDs again.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Callable

from qgis.core import QgsVectorLayer

from ...errors import FileError
from ...locale.translation import tr
from ..compat import plain
from .connections import Connections
from .stored import StoredParts

_ID_COLUMNS = ("id", "start_node", "end_node")


class RenameSaver:
    def __init__(
        self,
        layers: Mapping[str, QgsVectorLayer],
        stored: StoredParts,
        on_error: Callable[[str], None],
        connections: Connections,
    ) -> None:
        self.layers, self._stored, self._on_error = dict(layers), stored, on_error
        # The file has these layers' IDs already, so an undo no longer brings the old ones back.
        self.written_ahead: set[str] = set()
        self._due: list[str] = []
        for kind, layer in layers.items():
            connections.add(layer.beforeCommitChanges, partial(self._before, kind))
            connections.add(layer.afterCommitChanges, partial(self._after, kind))

    def _before(self, kind: str, _stop_editing: bool = True) -> None:
        involved = self._involved() if self._stored.renames else []
        if kind not in involved or kind in self._due:
            return
        self._due = involved
        with suppress(FileError):  # tried again, and reported, once the layers are saved
            self._stored.write_renames({k: self._new_ids(k) for k in involved})
            self.written_ahead.update(involved)

    def _after(self, kind: str) -> None:
        self.written_ahead.discard(kind)
        if kind in self._due:
            self._due.remove(kind)
            for other in list(self._due):
                if other in self._due and other in self._involved():
                    save_layer(self.layers[other], self._on_error)
            self._due = []
        if self._stored.renames and not self._involved():
            try:
                self._stored.write_renames(None)
            except FileError as error:
                message = tr("The new IDs are not yet in the controls and studies. Save again.")
                self._on_error(f"{error} {message}")

    def _involved(self) -> list[str]:
        """The layers with unsaved edits that may give or name an ID."""
        involved = []
        for kind, layer in self.layers.items():
            if (edits := layer.editBuffer()) is not None:
                places = {layer.fields().indexOf(column) for column in _ID_COLUMNS}
                changed = any(places & set(row) for row in edits.changedAttributeValues().values())
                if changed or edits.addedFeatures() or edits.deletedFeatureIds():
                    involved.append(kind)
        return involved

    def _new_ids(self, kind: str) -> dict[int, str]:
        layer = self.layers[kind]
        place, changes = layer.fields().indexOf("id"), layer.editBuffer().changedAttributeValues()
        return {fid: str(plain(row[place]) or "") for fid, row in changes.items() if place in row}


def save_layer(layer: QgsVectorLayer, on_error: Callable[[str], None]) -> bool:
    """It stays in edit mode. Tells whether it was saved."""
    if layer.commitChanges(False):
        return True
    message = tr("The layer {layer} could not be saved: {cause}")
    on_error(message.format(layer=layer.name(), cause=" ".join(layer.commitErrors())))
    return False
