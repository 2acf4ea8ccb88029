"""The IDs that differ between the map and the GeoPackage, until the layers are saved."""

from __future__ import annotations

from collections.abc import Mapping

from ...network.references import LINK, NODE

_PARKED = "(unsaved)"


class UnsavedRenames:
    """The file keeps its own IDs in controls and studies; they are translated on the way."""

    def __init__(self) -> None:
        self.clear()

    def __bool__(self) -> bool:
        return any(self._shown_as.values())

    def clear(self) -> None:
        self._shown_as: dict[str, dict[str, str]] = {NODE: {}, LINK: {}}

    def add(self, kind: str, new_ids: Mapping[str, str]) -> None:
        """Renames made together on the map. `kind` is NODE or LINK."""
        stored = self.to_file()[kind]
        renames = {stored.get(old, old): new for old, new in new_ids.items()}
        self._set(kind, {**self._shown_as[kind], **renames})

    def forget(self, kind: str, shown_ids: set[str]) -> None:
        """These elements have left the map with their edits."""
        self._set(kind, {a: b for a, b in self._shown_as[kind].items() if b not in shown_ids})

    def to_map(self) -> dict[str, dict[str, str]]:
        """By NODE and LINK: the ID in the file to the ID on the map."""
        return {kind: _with_parked(renames) for kind, renames in self._shown_as.items()}

    def to_file(self) -> dict[str, dict[str, str]]:
        return {kind: {b: a for a, b in ids.items()} for kind, ids in self.to_map().items()}

    def _set(self, kind: str, renames: dict[str, str]) -> None:
        # Replaced, never changed in place: other threads read it.
        self._shown_as = {**self._shown_as, kind: {a: b for a, b in renames.items() if a != b}}


def _with_parked(renames: dict[str, str]) -> dict[str, str]:
    """A new element may take an ID that the file still gives to another. It needs its own there."""
    result = dict(renames)
    for freed in renames.keys() - renames.values():
        if not freed.endswith(_PARKED):
            parked = freed + _PARKED
            while parked in renames:
                parked += _PARKED
            result[parked] = freed
    return result
