"""The designs in a model's GeoPackage. Each has a design file, and may have a result."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field

from ...common.records import dump_versioned, load_versioned
from ...design.design_study import DesignStudy
from ...design.operation import designed_network
from ...design.result import Design
from ...errors import FileError, StudyError
from ...network.model import Network
from ...network.reader import parse_inp
from ...network.writer import format_inp
from ...study.study import Study
from ..model.documents import Documents

_STUDY, _RESULT, _LAST = "design", "design result", ("panel", "last design")
_RESULT_FORMAT = 1


@dataclass(frozen=True)
class Found:
    network: Network  # without the works
    asked: DesignStudy  # as it was stated, without what the panel's study added
    design: Design
    built: Network = field(init=False, compare=False)  # made here, off the UI thread

    def __post_init__(self) -> None:
        object.__setattr__(self, "built", designed_network(self.network, self.design))


@dataclass(frozen=True)
class _Stored:
    """Each is the text of a file, with that file's own format."""

    network: str
    asked: str
    design: str
    encoding: str = "utf-8"


class DesignStore:
    """Any thread may use it. Every method raises FileError if the model cannot be reached."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents

    def names(self) -> list[str]:
        return self._documents.list(_STUDY)

    def study(self, name: str) -> DesignStudy:
        try:
            return DesignStudy.from_json(self._documents.get(_STUDY, name))
        except StudyError as error:
            raise StudyError(f"{name}: {error}") from None

    def put_study(self, name: str, study: DesignStudy) -> None:
        self._documents.put(_STUDY, name, study.to_json())

    def result(self, name: str) -> Found | None:
        if name not in self._documents.list(_RESULT):
            return None
        stored = load_versioned(_Stored, self._documents.get(_RESULT, name), _RESULT_FORMAT)
        network = parse_inp(stored.network)
        network.encoding = stored.encoding
        return Found(network, DesignStudy.from_json(stored.asked), Design.from_json(stored.design))

    def put_result(self, name: str, found: Found) -> None:
        texts = (format_inp(found.network), found.asked.to_json(), found.design.to_json())
        stored = _Stored(*texts, found.network.encoding)
        self._documents.put(_RESULT, name, dump_versioned(stored, _RESULT_FORMAT))

    def delete(self, name: str) -> None:
        for kind in (_RESULT, _STUDY):
            self._documents.delete(kind, name)

    def remember(self, name: str) -> None:
        with suppress(FileError):  # a read-only model can still be looked through
            self._documents.put(*_LAST, name)

    def last_used(self) -> str | None:
        names = self.names()
        with suppress(FileError):
            if (name := self._documents.get(*_LAST)) in names:
                return name
        return names[-1] if names else None


def with_operation(asked: DesignStudy, study: Study) -> DesignStudy:
    """With the tariffs and limits of the model's study, unless it came with a study of its own."""
    return asked.with_study(study) if asked.operation == Study() else asked
