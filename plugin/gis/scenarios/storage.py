"""A model's scenarios and their answers, as documents in its GeoPackage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...errors import FileError, StudyError
from ...locale.translation import tr
from ...scenarios.batch import Batch
from ...scenarios.jobs import Answer, Job
from ..model.documents import Documents

_BATCH, _ANSWER, _PLAN = "scenarios", "scenario answer", "scenario plan"


class Storage:
    """Any thread may call it."""

    def __init__(self, documents: Documents) -> None:
        self._documents = documents

    def batch(self) -> Batch:
        if _BATCH not in self._documents.list(_BATCH):
            return Batch()
        try:
            return Batch.from_json(self._documents.get(_BATCH, _BATCH))
        except StudyError as error:
            message = tr("The scenarios in this model cannot be read: {cause}")
            raise StudyError(message.format(cause=error)) from None

    def put_batch(self, batch: Batch) -> None:
        self._documents.put(_BATCH, _BATCH, batch.to_json())

    def get(self, job: Job) -> Answer | None:
        try:
            return Answer.from_json(self._documents.get(_ANSWER, job.key))
        except (FileError, StudyError):  # absent or damaged, so it is run again
            return None

    def put(self, job: Job, answer: Answer) -> None:
        self._documents.put(_PLAN, job.key, answer.plan)
        self._documents.put(_ANSWER, job.key, replace(answer, plan="").to_json())

    def plan_text(self, job: Job) -> str:
        return self._documents.get(_PLAN, job.key)

    def keep_only(self, jobs: Sequence[Job]) -> None:
        """Each plan holds a copy of the network, so those of earlier inputs add up."""
        keys = {job.key for job in jobs}
        for kind in (_ANSWER, _PLAN):
            for key in set(self._documents.list(kind)) - keys:
                self._documents.delete(kind, key)
