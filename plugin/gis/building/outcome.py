"""What an import or an allocation has to tell. It is kept in the model, to be read again."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsGeometry, QgsPointXY

from ...building.notes import TOPICS, Note, by_topic
from ..model.database import Database, opened
from ..model.documents import NOTES, delete_text
from ..model.records import put_record, reading_record

NOTE_COLUMNS = dict.fromkeys(("severity", "topic", "message", "subject", "detail"), str)


@dataclass
class Outcome:
    title: str
    summary: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def rows(self) -> Iterator[tuple[QgsGeometry, list[str]]]:
        """For a layer of points with NOTE_COLUMNS."""
        for name, notes in by_topic(self.notes).items():
            about = [TOPICS[name].severity, name, TOPICS[name].caption()]
            for note in notes:
                at = note.position
                point = QgsGeometry.fromPointXY(QgsPointXY(*at)) if at else QgsGeometry()
                yield point, [*about, note.subject, note.detail]


def store_outcome(database: Database, name: str, outcome: Outcome) -> None:
    delete_text(database, NOTES, name)  # so that the newest is the last
    put_record(database, NOTES, name, vars(outcome))


def load_outcome(path: Path, name: str) -> Outcome:
    with opened(path) as database, reading_record(database, NOTES, name) as record:
        notes = [
            Note(topic, subject, detail, tuple(at) if at else None)
            for topic, subject, detail, at in record["notes"]
            if topic in TOPICS
        ]
        return Outcome(record["title"], record["summary"], notes)
