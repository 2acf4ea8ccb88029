"""Named JSON texts that travel in a model's GeoPackage: its studies and its plans."""

from __future__ import annotations

import builtins
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...common.files import FilePath
from ...errors import FileError
from ...locale.translation import tr
from .database import Database, check, insert, opened

IMPORT, ALLOCATION, NOTES = "import", "allocation", "notes"
STUDY, PLAN, BATCH = "study", "plan", "scenarios"
_COLUMNS = ("kind", "name", "json")


class Documents:
    """Each call opens the file anew, so any thread may make it."""

    def __init__(self, path: FilePath) -> None:
        self._path = Path(path)

    def put(self, kind: str, name: str, text: str) -> None:
        """Store the text, in place of any other of this kind and name."""
        with opened(self._path, writing=True) as database:
            put_text(database, kind, name, text)

    def get(self, kind: str, name: str) -> str:
        with opened(self._path) as database:
            for row in _rows(database, kind, name):
                return row.GetField("json") or ""
        raise FileError(
            tr('{path} holds nothing named "{name}".').format(path=self._path, name=name)
        )

    def list(self, kind: str) -> builtins.list[str]:
        """The names, oldest first."""
        with opened(self._path) as database:
            return [row.GetField("name") or "" for row in _rows(database, kind)]

    def delete(self, kind: str, name: str) -> None:
        with opened(self._path, writing=True) as database:
            delete_text(database, kind, name)

    def studies(self) -> dict[str, Any]:
        """Each study's parsed JSON by name."""
        with opened(self._path) as database:
            return dict(_studies(database))


def texts(database: Database, kind: str) -> dict[str, str]:
    return {row.GetField("name") or "": row.GetField("json") or "" for row in _rows(database, kind)}


def _studies(database: Database) -> Iterator[tuple[str, Any]]:
    for name, text in texts(database, STUDY).items():
        try:
            yield name, json.loads(text)
        except ValueError:  # it names no element; whoever opens the study reports the fault
            continue


def _rows(database: Database, kind: str, name: str | None = None) -> list[Any]:
    table = database.table("documents", _COLUMNS)
    where = {"kind": kind} if name is None else {"kind": kind, "name": name}
    quoted = {column: text.replace("'", "''") for column, text in where.items()}
    check(table.SetAttributeFilter(" AND ".join(f"{c} = '{text}'" for c, text in quoted.items())))
    rows = list(table)
    table.SetAttributeFilter(None)
    return rows


def delete_text(database: Database, kind: str, name: str) -> None:
    for row in _rows(database, kind, name):
        check(database.table("documents").DeleteFeature(row.GetFID()))


def put_text(database: Database, kind: str, name: str, text: str) -> None:
    table = database.table("documents")
    rows = _rows(database, kind, name)
    if rows:
        rows[0].SetField("json", text)
        check(table.SetFeature(rows[0]))
    else:
        insert(table, [kind, name, text], columns=_COLUMNS)
