"""Tells other programs that a model is open, by a small file beside it.

SQLite shows no sign of a file that is only being read, and Linux and macOS let it be replaced.
"""

from __future__ import annotations

import uuid
from contextlib import suppress
from pathlib import Path
from weakref import WeakValueDictionary

from qgis.PyQt.QtCore import QLockFile, QObject

_PROPERTY = "pump_planner_lock"


class _Mark:
    """Its file goes with it. That of a crashed QGIS is known by its process number."""

    def __init__(self, path: Path) -> None:
        _held_marks(path)  # clears away those that a crash left
        self._lock = _lock_at(path.with_name(_prefix(path) + uuid.uuid4().hex[:8]))
        self._lock.tryLock(0)  # in a read-only folder, nobody replaces the model either


_marks: WeakValueDictionary[Path, _Mark] = WeakValueDictionary()


def mark_open(path: Path, layer: QObject) -> None:
    """For as long as the layer exists."""
    if layer.property(_PROPERTY) is None:
        layer.setProperty(_PROPERTY, _marks.get(path) or _marks.setdefault(path, _Mark(path)))


def open_mark(path: Path) -> Path | None:
    """The file by which some QGIS says that it has the model open."""
    return next(iter(_held_marks(path.resolve())), None)


def _held_marks(path: Path) -> list[Path]:
    held = []
    with suppress(OSError):
        for mark in [file for file in path.parent.iterdir() if file.name.startswith(_prefix(path))]:
            lock = _lock_at(mark)
            if lock.tryLock(0):
                lock.unlock()
            else:
                held.append(mark)
    return held


def _prefix(path: Path) -> str:
    return f".{path.name}.open-"


def _lock_at(path: Path) -> QLockFile:
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)  # a model may be open for weeks
    return lock
