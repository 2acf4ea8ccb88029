"""Puts changes of patterns, curves, controls and options on QGIS's own list of edits to undo."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip

from ...errors import FileError
from ...locale.translation import tr
from ...network.model import Network
from ...network.references import LINK, NODE
from ..compat import CRITICAL
from ..model.connections import Connections
from ..model.layers import ModelLayers
from ..model.messages import confirm, tell
from ..model.schema import KINDS
from ..model.stored import ChangedElsewhere, Renames, renamed
from .history import History, QUndoCommand


class _Change(QUndoCommand):
    def __init__(
        self, title: str, states: list[Network], series: Renames, swap: Callable[[_Change], bool]
    ) -> None:
        super().__init__(title)
        self.states, self.series = states, series  # the other one, then the one in force
        self._swap, self._is_done = swap, True

    def undo(self) -> None:
        if self._is_done and self._swap(self):
            self._is_done = False

    def redo(self) -> None:
        if not self._is_done and self._swap(self):
            self._is_done = True


class SettingsUndo:
    """A change is stored at once, and so is its undo. Discarding a layer's edits leaves it."""

    def __init__(self, iface: Any, model: ModelLayers, history: History) -> None:
        self._iface, self._model, self._history = iface, model, history
        self._changes: list[_Change] = []
        self._connections = Connections()
        self._connections.add(model.renamed_together, self._follow_renames)

    def close(self) -> None:
        self._connections.close()
        self._changes = []

    def store(self, title: str, before: Network, after: Network, series: Renames) -> None:
        """`before` is what the editor began with; `series` has renamed patterns and curves."""
        model = self._model
        present = model.settings()
        try:
            model.set_settings(after, since=before, series=series)
        except ChangedElsewhere as clash:
            question = tr(
                "Another window has changed {names} since you opened this editor. "
                'Replace that version with yours? If you answer "No", your changes are discarded.'
            )
            if not confirm(self._iface.mainWindow(), question.format(names=clash.names)):
                return
            present = model.settings()
            model.set_settings(after, since=before, series=series, force=True)
        if model.settings() == present:
            return
        change = _Change(title, [present, model.settings()], series, self._swap)
        self._changes = [*(old for old in self._changes if not sip.isdeleted(old)), change]
        stack = self._layer().undoStack()
        had_no_edits = stack.isClean()
        stack.push(change)
        if had_no_edits:
            stack.setClean()  # there is nothing left to save

    def _layer(self) -> QgsVectorLayer:
        """Undo works on the active layer, and only in edit mode."""
        active = self._iface.mapCanvas().currentLayer()
        kind = next((kind for kind in KINDS if self._model.layer(kind) is active), "junctions")
        layer = self._history.writable(kind)
        self._iface.setActiveLayer(layer)
        return layer

    def _swap(self, change: _Change) -> bool:
        if self._model.is_discarding or change not in self._changes:
            return False
        wanted, present = change.states
        back = {kind: {b: a for a, b in ids.items()} for kind, ids in change.series.items()}
        try:
            if any(back.values()) and self._model.has_unsaved_edits():
                raise FileError(tr("Save or undo the edits in the other layers first."))
            self._model.set_settings(wanted, since=present, series=back)
        except FileError as error:
            cause = str(error)
            if isinstance(error, ChangedElsewhere):
                cause = tr("There is a later change to {names}.").format(names=error.names)
            message = tr('"{edit}" was left as it is. {cause}')
            tell(self._iface, message.format(edit=change.text(), cause=cause), CRITICAL)
            return False
        change.states, change.series = [present, wanted], back
        return True

    def _follow_renames(self, is_node: bool, new_ids: dict[str, str]) -> None:
        renames = {NODE if is_node else LINK: new_ids}
        for change in self._changes:
            change.states = [renamed(state, renames) for state in change.states]
