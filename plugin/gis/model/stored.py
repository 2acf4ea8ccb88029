"""What an open model keeps beside its layers. Each write leaves a consistent file.

Nothing that another window has changed since it was read here is written over unasked.
"""

from __future__ import annotations

import copy
import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...errors import FileError, StudyError
from ...locale.translation import tr
from ...network.merging import merge_settings
from ...network.model import Network
from ...network.references import NODE, PATTERN, rename_in_study, rename_references
from .allocations import rename_patterns
from .database import Database, check, opened
from .documents import BATCH, STUDY, Documents, put_text, texts
from .geopackage import load_settings, store_settings
from .renames import UnsavedRenames
from .schema import KINDS, LINK_KINDS, TABLES, format_demands, parse_demands

Renames = Mapping[str, Mapping[str, str]]  # by NODE, LINK, PATTERN or CURVE: old ID to new
_NAMING_ELEMENTS = (STUDY, BATCH)


class ChangedElsewhere(FileError):
    """What was to be written has changed in the file since it was read."""

    def __init__(self, path: Path, names: list[str]) -> None:
        self.names = ", ".join(names)
        message = tr(
            "Another window has changed {names} in {path}, so this change was not stored. "
            "Open the model again to see the other version."
        )
        super().__init__(message.format(names=self.names, path=path))


class StoredParts(Documents):
    """The settings and the documents of a model, with the IDs that the map shows."""

    def __init__(self, path: Path, renames: UnsavedRenames) -> None:
        super().__init__(path)
        self.renames = renames
        self._seen: dict[tuple[str, str], str] = {}  # as the file held them

    def get(self, kind: str, name: str) -> str:
        text = super().get(kind, name)
        if kind not in _NAMING_ELEMENTS:
            return text
        self._seen[kind, name] = text
        return _renamed_text(kind, text, self.renames.to_map())

    def put(self, kind: str, name: str, text: str) -> None:
        if kind not in _NAMING_ELEMENTS:
            super().put(kind, name, text)
            return
        text = _renamed_text(kind, text, self.renames.to_file())
        with opened(self._path, writing=True) as database:
            if texts(database, kind).get(name) not in (None, text, self._seen.get((kind, name))):
                raise ChangedElsewhere(self._path, [_caption(kind, name)])
            put_text(database, kind, name, text)
        self._seen[kind, name] = text

    def delete(self, kind: str, name: str) -> None:
        if (kind, name) in self._seen:
            with opened(self._path) as database:
                if texts(database, kind).get(name) not in (None, self._seen[kind, name]):
                    raise ChangedElsewhere(self._path, [_caption(kind, name)])
        super().delete(kind, name)

    def studies(self) -> dict[str, Any]:
        studies = super().studies()
        for kind, new_ids in self.renames.to_map().items():
            for study in studies.values():
                rename_in_study(study, kind, new_ids)
        return studies

    def read_settings(self) -> Network:
        with opened(self._path) as database:
            return renamed(load_settings(database), self.renames.to_map())

    def write_settings(self, edited: Network, base: Network, series: Renames, force: bool) -> None:
        """Store the changes from `base` to `edited`, and rename `series` in the elements too."""
        with opened(self._path, writing=True) as database:
            present = renamed(load_settings(database), self.renames.to_map())
            merged, clashes = merge_settings(base, edited, present)
            if clashes and not force:
                raise ChangedElsewhere(self._path, clashes)
            store_settings(database, renamed(merged, self.renames.to_file()))
            for kind, new_ids in series.items():
                _rename_series(database, kind, new_ids)

    def write_renames(self, ids: Mapping[str, Mapping[int, str]] | None) -> None:
        """Give the file the map's IDs, everywhere at once.

        `ids` holds the new ones by layer and feature number; None if the layers are saved already.
        """
        renames, seen = self.renames.to_map(), dict(self._seen)
        with opened(self._path, writing=True) as database:
            if ids is not None:
                _rename_elements(database, ids, renames[NODE])
            store_settings(database, renamed(load_settings(database), renames))
            for kind in _NAMING_ELEMENTS:
                for name, old in texts(database, kind).items():
                    new = _renamed_text(kind, old, renames)
                    if new != old:
                        put_text(database, kind, name, new)
                    if seen.get((kind, name)) == old:
                        seen[kind, name] = new
        self._seen = seen
        self.renames.clear()


def renamed(settings: Network, renames: Renames) -> Network:
    copied = replace(settings, sections=copy.deepcopy(settings.sections))
    for kind, new_ids in renames.items():
        if new_ids:
            rename_references(copied, kind, new_ids)
    return copied


def _caption(kind: str, name: str) -> str:
    return tr('the study "{name}"').format(name=name) if kind == STUDY else tr("the scenarios")


def _renamed_text(kind: str, text: str, renames: Renames) -> str:
    """A text that cannot be read names no element; whoever opens it reports the fault."""
    if not any(renames.values()):
        return text
    with suppress(ValueError, StudyError):
        if kind == STUDY:
            study = json.loads(text)
            changed = [rename_in_study(study, of, new_ids) for of, new_ids in renames.items()]
            return json.dumps(study, indent=2, ensure_ascii=False) if any(changed) else text
        from ...scenarios.batch import Batch  # slow to import, and seldom needed

        batch = old = Batch.from_json(text)
        for of, new_ids in renames.items():
            batch = batch.renamed(of == NODE, new_ids)
        return text if batch == old else batch.to_json()
    return text


def _rename_elements(
    database: Database, ids: Mapping[str, Mapping[int, str]], node_ids: Mapping[str, str]
) -> None:
    for kind in KINDS:
        ends = ("start_node", "end_node") if kind in LINK_KINDS and node_ids else ()
        table, new_ids = database.table(kind, ("id", *ends)), ids.get(kind, {})
        for row in list(table) if ends or new_ids else ():
            values = {end: node_ids[row[end]] for end in ends if row[end] in node_ids}
            if row.GetFID() in new_ids:
                values["id"] = new_ids[row.GetFID()]
            _update(table, row, values)


def _rename_series(database: Database, kind: str, new_ids: Mapping[str, str]) -> None:
    if kind == PATTERN and new_ids:
        rename_patterns(database, new_ids)
    for name, layout in TABLES.items() if new_ids else ():
        table = database.table(name, layout.columns)
        for row in list(table):
            _update(table, row, dict(_renamed_cells(name, row, kind, new_ids)))


def _renamed_cells(
    layer: str, row: Any, kind: str, new_ids: Mapping[str, str]
) -> Iterator[tuple[str, str]]:
    """The columns of a row that name a renamed pattern or curve, with their new values."""
    for column in TABLES[layer].columns:
        if column.endswith(kind) and row[column] in new_ids:
            yield column, new_ids[row[column]]
    if kind == PATTERN and layer == "junctions":
        old = parse_demands(row["other_demands"] or "")
        if any(demand.pattern in new_ids for demand in old):
            new = [replace(d, pattern=new_ids.get(d.pattern, d.pattern)) for d in old]
            yield "other_demands", format_demands(new)


def _update(table: Any, row: Any, values: Mapping[str, str]) -> None:
    for column, value in values.items():
        row.SetField(column, value)
    if values:
        check(table.SetFeature(row))
