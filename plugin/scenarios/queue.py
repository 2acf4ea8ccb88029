"""Runs what a batch still lacks, and keeps each answer as it comes. Every front end comes here."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from typing import Callable, Protocol

from ..errors import FileError
from .comparison import Case, Comparison
from .jobs import Answer, Job
from .local import Answers


class Store(Protocol):
    def get(self, job: Job) -> Answer | None:
        """The finished answer to this very job, without its plan."""

    def put(self, job: Job, answer: Answer) -> None: ...


def stored(jobs: Sequence[Job], store: Store) -> Comparison:
    found = ((job, store.get(job)) for job in jobs)
    return Comparison(
        tuple(Case(job, answer or Answer(job.name, job.key), bool(answer)) for job, answer in found)
    )


def run_queue(
    jobs: Sequence[Job],
    store: Store,
    run: Callable[[Sequence[Job]], Answers],
    on_case: Callable[[Case, Comparison], None] | None = None,
) -> Comparison:
    """A failure is not stored, so the next run tries it again."""
    cases = {case.job.key: case for case in stored(jobs, store).cases}
    pending = [case.job for case in cases.values() if not case.was_stored]
    if pending:
        with closing(run(pending)) as answers:
            for answer in answers:
                job = cases[answer.key].job
                cases[job.key] = case = Case(job, _kept(job, answer, store))
                if on_case is not None and (answer.is_done or answer.error):
                    on_case(case, Comparison(tuple(cases.values())))
    return Comparison(tuple(cases.values()))


def _kept(job: Job, answer: Answer, store: Store) -> Answer:
    try:
        if answer.is_done:
            store.put(job, answer)
    except FileError as error:
        return Answer(job.name, job.key, error=str(error))
    return replace(answer, plan="")
