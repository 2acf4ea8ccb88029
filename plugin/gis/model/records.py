"""The JSON that a model keeps of its imports and allocations, to undo them and to show notes."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...errors import FileError
from ...locale.translation import tr
from .database import Database, damaged
from .documents import put_text, texts

_FORMAT = 1


def put_record(database: Database, kind: str, name: str, record: dict[str, Any]) -> None:
    put_text(database, kind, name, json.dumps({**record, "format": _FORMAT}, ensure_ascii=False))


@contextmanager
def reading_record(database: Database, kind: str, name: str) -> Iterator[dict[str, Any]]:
    """A record of the wrong shape is reported as damage to the file."""
    try:
        record = json.loads(texts(database, kind)[name])
        if record["format"] > _FORMAT:
            message = tr("A newer Pump Planner has changed {path}. Update the plugin.")
            raise FileError(message.format(path=database.path))
        yield record
    except (ValueError, TypeError, LookupError) as error:
        raise damaged(database.path, f'{kind} "{name}"') from error
