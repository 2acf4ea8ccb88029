"""Makes the map hold a design's network: as one step to undo, and all or nothing."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, ClassVar

from qgis.core import QgsFeature
from qgis.PyQt import sip

from ...common.records import require
from ...errors import FileError, NetworkError
from ...locale.translation import tr
from ...network.model import Network
from ...reports.network_map import link_path
from ..editing.feature_editor import FeatureEditor, geometry_of
from ..editing.history import History, QUndoCommand
from ..model.layers import ModelLayers
from ..model.schema import KINDS, NODE_KINDS, TABLES, row_of
from .designer import standing_of
from .store import Found


def apply_design(
    model: ModelLayers, history: History, found: Found, on_error: Callable[[str], None]
) -> str:
    """Gives the kind of a layer whose Undo takes it all back. `on_error` hears of a failed undo."""
    before, built = model.network(), found.built
    if standing_of(found, before) != "current":
        raise NetworkError(tr("The map has changed since this design was made. Design it again."))
    kinds = [kind for kind in KINDS if _changed(kind, before, built)]
    old = model.settings()
    new = replace(old, curves=built.curves, patterns=built.patterns, sections=built.sections)
    require(bool(kinds) or new != old, tr("The design builds nothing."))
    kinds = kinds or ["pumps"]
    for kind in kinds:
        history.writable(kind)  # a read-only layer is refused before anything changes
    stack = model.layer(kinds[-1]).undoStack()
    start = stack.index()
    try:
        with history.step(tr("Apply the design")):
            history.writable(kinds[-1])
            if new != old:
                model.set_settings(new, since=old)
                stack.push(_Settings(model, old, model.settings(), on_error))
            for kind in kinds:
                _write(FeatureEditor(model, history), history, kind, before, built)
        if standing_of(found, model.network()) != "applied":
            raise NetworkError(tr("The layers did not take the whole design, so none was applied."))
    except BaseException:
        stack.setIndex(start)  # the other layers follow
        raise
    return kinds[-1]


def _changed(kind: str, before: Network, built: Network) -> list[str]:
    old = getattr(before, kind)
    return [
        name
        for name, element in getattr(built, kind).items()
        if name not in old or row_of(kind, element) != row_of(kind, old[name])
    ]


def _write(
    editor: FeatureEditor, history: History, kind: str, before: Network, built: Network
) -> None:
    columns, old, new = TABLES[kind].columns, getattr(before, kind), getattr(built, kind)
    items = {item.id: item for item in editor.items(kind)}
    for name in _changed(kind, before, built):
        values = dict(zip(columns, row_of(kind, new[name])))
        if name in old:
            was = dict(zip(columns, row_of(kind, old[name])))
            editor.set_values(items[name], **{c: v for c, v in values.items() if v != was[c]})
            continue
        layer = history.writable(kind)
        feature = QgsFeature(layer.fields())
        for column, value in values.items():
            feature[column] = value
        points = [new[name].position] if kind in NODE_KINDS else link_path(built, name)
        if points and points[0]:
            feature.setGeometry(geometry_of(points))
        layer.addFeature(feature)


class _Settings(QUndoCommand):
    """The curves and controls of the works. They go with the edits, even discarded ones."""

    # Qt would keep the command, but Python would drop its methods.
    _alive: ClassVar[list[_Settings]] = []

    def __init__(
        self, model: ModelLayers, old: Network, new: Network, on_error: Callable[[str], None]
    ) -> None:
        super().__init__()
        self._model, self._old, self._new, self._on_error = model, old, new, on_error
        self._is_done = True
        self._alive[:] = [*(each for each in self._alive if not sip.isdeleted(each)), self]

    def undo(self) -> None:
        self._swap(self._new, self._old, False)

    def redo(self) -> None:
        self._swap(self._old, self._new, True)

    def _swap(self, present: Network, wanted: Network, is_done: bool) -> None:
        if is_done == self._is_done:
            return
        try:
            self._model.set_settings(wanted, since=present)
            self._is_done = is_done
        except FileError as error:
            message = tr("The design's curves and controls were left as they are. {cause}")
            self._on_error(message.format(cause=error))
