"""Tells which elements an edit, an undo or a rollback has renamed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping

_Key = tuple[str, int]  # a layer's kind, and a feature's number in it


class Identities:
    """The IDs of all nodes, or of all links.

    Controls and studies go on knowing an element by its last good ID while it has a blank or
    duplicate one. Otherwise they would merge two elements, and undo could not part them again.
    """

    def __init__(self) -> None:
        self._shown: dict[_Key, str] = {}
        self._counts: Counter[str] = Counter()
        self._known_as: dict[_Key, str] = {}  # only where that is not what is shown
        self._deleted: dict[_Key, str] = {}

    def count(self, name: str) -> int:
        return self._counts[name]

    def id_of(self, key: _Key) -> str:
        return self._shown.get(key, "")

    def ids_in(self, kind: str) -> set[str]:
        return {name for (of, _), name in self._shown.items() if of == kind}

    def last_id_of(self, key: _Key) -> str:
        """Of a feature that has been deleted."""
        return self._deleted.get(key, "")

    def load(self, kind: str, ids: Mapping[int, str]) -> None:
        """Take a layer's IDs afresh, since saving gives new features other numbers."""
        for key in [key for key in self._shown if key[0] == kind]:
            self._counts[self._shown.pop(key)] -= 1
        for fid, name in ids.items():
            self.add((kind, fid), name)

    def add(self, key: _Key, name: str) -> None:
        self.remove(key)
        self._shown[key] = name
        self._counts[name] += 1

    def remove(self, key: _Key) -> None:
        if key in self._shown:
            self._deleted[key] = self._shown[key]
            self._counts[self._shown.pop(key)] -= 1

    def change(self, key: _Key, name: str) -> None:
        old = self.id_of(key)
        if old:
            self._known_as.setdefault(key, old)
        self.add(key, name)

    def take_renames(self) -> dict[str, str]:
        """Old ID to new, for the changes since the last call that gave a usable ID."""
        settled = {
            key: old
            for key, old in self._known_as.items()
            if self.id_of(key) and self._counts[self._shown[key]] == 1
        }
        for key in settled:
            del self._known_as[key]
        replaced_controls = {self._shown[key] for key in settled}
        # Where another element has had the old ID all along, the references are that one's.
        return {
            old: self._shown[key]
            for key, old in settled.items()
            if old != self._shown[key] and (not self._counts[old] or old in replaced_controls)
        }


def one_by_one(renames: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Simultaneous renames in an order that gives the same result singly. A swap takes three."""
    pending = dict(renames)
    while pending:
        chain = [next(iter(pending))]
        while pending[chain[-1]] in pending and pending[chain[-1]] != chain[0]:
            chain.append(pending[chain[-1]])
        if pending[chain[-1]] == chain[0]:
            parked = f";{chain[-1]}"  # no real ID holds a semicolon
            yield chain[-1], parked
            pending[parked] = pending.pop(chain.pop())
            chain.insert(0, parked)
        for old in reversed(chain):
            yield old, pending.pop(old)
