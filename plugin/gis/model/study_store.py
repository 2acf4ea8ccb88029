"""The studies in a model's GeoPackage, each stored as the text of its study file."""

from __future__ import annotations

import json
from collections.abc import Collection
from contextlib import suppress

from ...errors import FileError, StudyError
from ...study.study import Study
from .documents import STUDY, Documents

_PANEL, _LAST_STUDY = "panel", "last study"


def free_name(name: str, taken: Collection[str]) -> str:
    free, number = name, 1
    while free in taken:
        number += 1
        free = f"{name} ({number})"
    return free


class StudyStore:
    def __init__(self, documents: Documents) -> None:
        self._documents = documents

    def names(self) -> list[str]:
        return self._documents.list(STUDY)

    def get(self, name: str) -> Study:
        try:
            return Study.from_json(self._documents.get(STUDY, name))
        except StudyError as error:
            raise StudyError(f"{name}: {error}") from None

    def put(self, name: str, study: Study) -> None:
        self._documents.put(STUDY, name, study.to_json())

    def delete(self, name: str) -> None:
        self._documents.delete(STUDY, name)

    def remember(self, name: str) -> None:
        with suppress(FileError):  # a read-only model can still be looked through
            self._documents.put(_PANEL, _LAST_STUDY, json.dumps(name))

    def last_used(self) -> str | None:
        names = self.names()
        with suppress(FileError, ValueError):
            name = json.loads(self._documents.get(_PANEL, _LAST_STUDY))
            if name in names:
                return name
        return next(iter(names), None)
