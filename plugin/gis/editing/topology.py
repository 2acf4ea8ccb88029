"""Keeps a model a network while it is edited with QGIS's own tools."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsExpressionContextUtils, QgsTolerance

from ...locale.translation import tr
from ...network.references import LINK, NODE, references, study_references
from ..compat import (
    CRITICAL,
    INFO,
    PIXELS,
    SNAP_ALL_LAYERS,
    SNAP_SEGMENT,
    SNAP_VERTEX,
    WARNING,
    snap_types,
)
from ..model.connections import Connections
from ..model.forms import NEXT_ID_VARIABLE
from ..model.layers import ModelLayers
from ..model.messages import tell
from ..model.schema import KINDS, NODE_KINDS
from .feature_editor import FeatureEditor
from .history import Changes, History
from .link_edits import follow_link_edit
from .new_values import fill_new, guessed_notice
from .node_edits import follow_node_edit

_REACH_PIXELS = 5
_SNAPPING_PIXELS = 12
_MAX_NAMES_SHOWN = 5


class Topology:
    def __init__(self, iface: Any, model: ModelLayers) -> None:
        self._iface, self._model = iface, model
        report = partial(tell, iface, level=CRITICAL)
        self.history = History(model, self._follow_up, report)
        self.editor = FeatureEditor(model, self.history)
        self._connections = Connections()
        self._connections.add(model.failed, report)
        self._connections.add(model.settings_changed, self.editor.refresh_units)
        for kind in KINDS:
            self._connections.add(model.layer(kind).editingStarted, self._prepare)
        if any(model.layer(kind).isEditable() for kind in KINDS):
            self._prepare()

    def close(self) -> None:
        self._connections.close()
        self.history.close()

    def _prepare(self) -> None:
        self._offer_free_ids()
        snapping = self._model.project.snappingConfig()
        if not snapping.enabled():
            snapping.setEnabled(True)
            snapping.setMode(SNAP_ALL_LAYERS)
            snapping.setTypeFlag(snap_types(SNAP_VERTEX, SNAP_SEGMENT))
            snapping.setUnits(PIXELS)
            snapping.setTolerance(_SNAPPING_PIXELS)
            self._model.project.setSnappingConfig(snapping)

    def _offer_free_ids(self) -> None:
        for kind in KINDS:
            layer, name = self._model.layer(kind), self.editor.free_id(kind)
            QgsExpressionContextUtils.setLayerVariable(layer, NEXT_ID_VARIABLE, name)

    def _follow_up(self, kind: str, changes: Changes) -> None:
        self._name_new_features(kind, changes)
        reach = self._reach(kind, len(changes.added | changes.moved))
        new = self.editor.items(kind, changes.added) if not changes.is_undo else []
        guesses = list(fill_new(self.editor, kind, new, reach)) if new else []
        follow = follow_node_edit if kind in NODE_KINDS else follow_link_edit
        for notice in follow(self.editor, kind, changes, reach):
            tell(self._iface, notice, WARNING)
        if guesses := guesses + guessed_notice(self.editor):
            # One that stayed for each drawn pipe would bury the map.
            tell(self._iface, " ".join(guesses), WARNING if len(new) > 1 else INFO)
        if kind == "pipes" and changes.deleted and (changes.added or changes.moved):
            tell(self._iface, tr("A merged pipe has the length of one part. Check it."), WARNING)
        if changes.deleted:
            self._flag_deleted(kind, changes)
        self._offer_free_ids()

    def _name_new_features(self, kind: str, changes: Changes) -> None:
        ids = self._model.identities(kind)
        # Last first, so that the first of several copies keeps its ID.
        for item in [] if changes.is_undo else self.editor.items(kind, changes.added)[::-1]:
            if not item.id or ids.count(item.id) > 1:
                self.editor.set_values(item, id=self.editor.free_id(kind))
            # A copy brings along the number of its original, and could not be saved.
            if isinstance(item["fid"], int):
                self.editor.set_values(item, fid=None)

    def _reach(self, kind: str, count: int) -> float:
        """How near is on top, in layer units. The zoom counts only for what is placed by hand."""
        layer = self._model.layer(kind)
        exact = 1e-8 if layer.crs().isGeographic() else 1e-3
        if count > 1:
            return exact
        view = self._iface.mapCanvas().mapSettings()
        if not view.hasValidSettings():
            return exact
        return max(exact, QgsTolerance.toleranceInMapUnits(_REACH_PIXELS, layer, view, PIXELS))

    def _flag_deleted(self, kind: str, changes: Changes) -> None:
        ids, of = self._model.identities(kind), NODE if kind in NODE_KINDS else LINK
        names = {ids.last_id_of((kind, fid)) for fid in changes.deleted}
        names = {name for name in names if name and not ids.count(name)}
        found = references(self._model.settings())
        users = [f"[{r.section}]" for r in found if r.kind == of and r.id in names]
        for study, content in self._model.documents.studies().items():
            if any(k == of and name in names for k, name in study_references(content)):
                users.append(tr('the study "{name}"').format(name=study))
        if of == NODE:
            users += [tr("link {id}").format(id=link.id) for link in self.editor.links_at(names)]
        if users:
            message = tr('Deleted {ids}, still named by {users}. Undo, or run "Check network".')
            text = message.format(ids=_some(sorted(names)), users=_some(users))
            tell(self._iface, text, WARNING)


def _some(names: list[str]) -> str:
    unique = list(dict.fromkeys(names))
    return ", ".join(unique[:_MAX_NAMES_SHOWN] + ["…"] * (len(unique) > _MAX_NAMES_SHOWN))
