"""Makes an edit and the edits that follow from it one step to undo, redo and save.

QGIS keeps an undo stack for each layer, while moving a node also changes the layers of its links.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Callable

from qgis.core import QgsVectorLayer
from qgis.PyQt import QtGui, QtWidgets, sip

from ...errors import FileError
from ...locale.translation import tr
from ..model.connections import Connections
from ..model.layers import ModelLayers
from ..model.saving import save_layer
from ..model.schema import KINDS, NODE_KINDS

QUndoCommand: Any = getattr(QtGui, "QUndoCommand", None) or QtWidgets.QUndoCommand


@dataclass
class Changes:
    """What one edit did to one layer, by feature number."""

    added: set[int] = field(default_factory=set)
    moved: set[int] = field(default_factory=set)
    deleted: set[int] = field(default_factory=set)
    values: dict[str, set[int]] = field(default_factory=dict)  # by column
    renamed_nodes: dict[str, str] = field(default_factory=dict)
    is_undo: bool = False


@dataclass
class _Step:
    spans: dict[str, tuple[int, int]]  # by layer: its undo stack's index before and after
    # The title of a command of ours, such as a design. No half of it can be worked out again.
    command: str = ""
    is_done: bool = True


class History:
    """Calls `follow_up(kind, changes)` after each of the user's edits. It may use `writable`."""

    def __init__(
        self,
        model: ModelLayers,
        follow_up: Callable[[str, Changes], None],
        on_error: Callable[[str], None],
    ) -> None:
        self._model, self._follow_up, self._on_error = model, follow_up, on_error
        self._steps: list[_Step] = []
        self._changes = Changes()
        self._title = ""
        self._open_spans: dict[str, int] | None = None  # set while we are the ones editing
        self._partners: dict[str, set[str]] = {kind: set() for kind in KINDS}
        self._started_by_us: set[str] = set()
        self._last = {kind: self._state(kind) for kind in KINDS}
        self._waiting: dict[str, Callable[[], None]] = {}
        self._connections = Connections()
        self._connections.add(model.renamed_together, self._note_renames)
        for kind in KINDS:
            self._watch(kind, model.layer(kind))

    def close(self) -> None:
        self._connections.close()

    @contextmanager
    def step(self, title: str) -> Iterator[None]:
        """A command of our own: all that is done through `writable` inside is one step."""
        self._title = title
        with self._recording({}, title):
            yield

    def writable(self, kind: str) -> QgsVectorLayer:
        """The layer, ready for an edit that belongs to the present step."""
        layer = self._model.layer(kind)
        if not layer.isEditable():
            if not layer.startEditing():
                message = tr("The layer {layer} cannot be edited. Is its file read-only?")
                raise FileError(message.format(layer=layer.name()))
            self._started_by_us.add(kind)
        if self._open_spans is not None and kind not in self._open_spans:
            self._open_spans[kind] = self._stack(kind).index()
            layer.beginEditCommand(self._title)
        return layer

    def save(self, kind: str) -> None:
        save_layer(self._model.layer(kind), self._on_error)

    def _watch(self, kind: str, layer: QgsVectorLayer) -> None:
        def changed(fid: int, place: int, _value: Any) -> None:
            self._changes.values.setdefault(layer.fields().at(place).name(), set()).add(fid)

        connect = self._connections.add
        connect(layer.featureAdded, lambda fid: self._changes.added.add(fid))
        connect(layer.featureDeleted, lambda fid: self._changes.deleted.add(fid))
        connect(layer.geometryChanged, lambda fid, _: self._changes.moved.add(fid))
        connect(layer.attributeValueChanged, changed)
        connect(layer.undoStack().indexChanged, partial(self._index_changed, kind))
        connect(layer.editCommandEnded, lambda: self._waiting.pop(kind, lambda: None)())
        connect(layer.editCommandDestroyed, lambda: self._waiting.pop(kind, None))
        connect(layer.afterCommitChanges, partial(self._save_partners, kind))
        connect(layer.editingStopped, partial(self._stop_followers, kind))

    def _note_renames(self, is_node: bool, renames: dict[str, str]) -> None:
        if is_node:
            self._changes.renamed_nodes.update(renames)

    def _stack(self, kind: str) -> Any:
        return self._model.layer(kind).undoStack()

    def _state(self, kind: str) -> tuple[int, int]:
        """The stack's index, and the address of its newest command, which tells edit from redo."""
        stack = self._stack(kind)
        newest = stack.command(stack.count() - 1) if stack.count() else None
        return stack.index(), 0 if newest is None else sip.unwrapinstance(newest)

    def _index_changed(self, kind: str, index: int) -> None:
        (old_index, old_newest), self._last[kind] = self._last[kind], self._state(kind)
        newest = self._last[kind][1]
        if self._open_spans is not None:
            if newest != old_newest:
                self._forget_undone(kind)
            return
        changes, self._changes = self._changes, Changes()
        if not newest:  # saved, or rolled back
            self._drop([step for step in self._steps if kind in step.spans])
        elif index < old_index:
            changes.is_undo = True
            if not self._undo_partners(kind) and kind in NODE_KINDS:
                self._follow(kind, changes, {})
        elif newest != old_newest or not self._redo_partners(kind):
            if newest != old_newest:
                self._forget_undone(kind)
            follow = partial(self._follow, kind, changes, {kind: (index - 1, index)})
            if self._model.layer(kind).isEditCommandActive():
                self._waiting[kind] = follow
            else:
                follow()

    def _follow(self, kind: str, changes: Changes, cause: dict[str, tuple[int, int]]) -> None:
        self._title = tr("Keep the network connected")
        try:
            with self._recording(cause):
                self._follow_up(kind, changes)
        except FileError as error:
            self._on_error(str(error))

    @contextmanager
    def _recording(self, cause: dict[str, tuple[int, int]], command: str = "") -> Iterator[None]:
        opened = self._open_spans = {}
        try:
            yield
        finally:
            spans = dict(cause)
            for kind, before in opened.items():
                self._model.layer(kind).endEditCommand()
                self._model.layer(kind).triggerRepaint()
                spans[kind] = (cause.get(kind, (before,))[0], self._stack(kind).index())
            if opened:
                self._steps.append(_Step(spans, command))
                for kind in spans:
                    self._partners[kind].update(spans)
            self._open_spans, self._changes = None, Changes()

    def _forget_undone(self, kind: str) -> None:
        """A new edit has wiped what this layer could redo."""
        self._drop([step for step in self._steps if not step.is_done and kind in step.spans])

    def _drop(self, steps: list[_Step]) -> None:
        self._steps = [step for step in self._steps if not any(step is gone for gone in steps)]
        for step in steps:
            for kind in step.spans if step.command and not step.is_done else ():
                _wipe_redo(self._stack(kind))

    def _undo_partners(self, kind: str) -> bool:
        """Tells whether all could be undone. Later edits of other layers are never thrown away."""
        is_whole = True
        for step in self._steps[::-1]:
            if step.is_done and kind in step.spans:
                if self._stack(kind).index() >= step.spans[kind][1]:
                    break
                is_whole &= self._move(step, kind, undo=True)
        return is_whole

    def _redo_partners(self, kind: str) -> bool:
        index = self._stack(kind).index()
        due = [s for s in self._steps if not s.is_done and s.spans.get(kind, (index,))[0] < index]
        moved = [
            self._move(step, kind, undo=False)
            for step in due
            if step.spans[kind][0]
            < self._stack(kind).index()  # else taken back with an earlier one
        ]
        return bool(moved) and all(moved)

    def _move(self, step: _Step, kind: str, *, undo: bool) -> bool:
        """Bring the step's other layers along, or drop the step if they have gone on since.

        A command is not dropped: its move in this layer is taken back.
        """
        ends = {k: span[::-1] if undo else span for k, span in step.spans.items()}
        apart = [k for k, (here, _) in ends.items() if k != kind and self._stack(k).index() != here]
        if apart and step.command:
            self._on_error(self._why_not(step, apart[0], undo))
            if not self._model.is_discarding:
                with self._recording({}):
                    self._stack(kind).setIndex(ends[kind][0])
                return True
        if apart:
            self._drop([step])
            return False
        step.is_done = not undo
        with self._recording({}):
            for other, (_, there) in ends.items():
                index = self._stack(other).index()
                self._stack(other).setIndex(min(index, there) if undo else max(index, there))
                self._model.layer(other).triggerRepaint()
        return True

    def _why_not(self, step: _Step, other: str, undo: bool) -> str:
        if self._model.is_discarding:
            message = tr('A part of "{edit}" stays in the layer {layer}, which has later edits.')
        elif undo:
            message = tr('To undo "{edit}", first undo the later edits in the layer {layer}.')
        else:
            message = tr('To redo "{edit}", first redo the earlier edits in the layer {layer}.')
        return message.format(edit=step.command, layer=self._model.layer(other).name())

    def _save_partners(self, kind: str) -> None:
        """Half a step on disk would be a broken network."""
        self._changes = Changes()
        partners, self._partners[kind] = self._partners[kind] - {kind}, set()
        for partner in sorted(partners):
            if self._model.layer(partner).isModified():
                self.save(partner)

    def _stop_followers(self, kind: str) -> None:
        self._started_by_us.discard(kind)
        editing = {other for other in KINDS if self._model.layer(other).isEditable()}
        if editing <= self._started_by_us:
            for layer in map(self._model.layer, editing):
                if not layer.isModified():
                    layer.rollBack()


def _wipe_redo(stack: Any) -> None:
    """Qt does that for a new command, and then drops the command if it is obsolete."""
    if stack.canRedo():
        nothing = QUndoCommand()
        nothing.setObsolete(True)
        stack.push(nothing)
        stack.canRedoChanged.emit(False)
        stack.indexChanged.emit(stack.index())
