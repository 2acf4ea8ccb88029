"""A batch whose answers live in a folder: the command line's and Python's way in."""

from __future__ import annotations

import threading
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from ..common.files import FilePath, check_writable_folder, write_files
from ..common.records import require
from ..common.tabular import csv_bytes
from ..common.text import read_text
from ..errors import FileError, StudyError
from ..hydraulics.loading import load_network
from ..locale.translation import tr
from ..network.model import Network
from ..network.writer import encode_inp
from ..operation.plan import Plan
from ..reports.scada import scada_rows
from ..reports.tables import bill_rows, schedule_rows
from ..study.study import Study, read_study
from .batch import Batch
from .cluster import on_cluster
from .comparison import Case, Comparison
from .jobs import Answer, Job, jobs_of
from .local import on_cores
from .queue import run_queue
from .report import folder_name, write_comparison

_ANSWER = "answer.json"


class Folder:
    def __init__(self, path: FilePath) -> None:
        self._path = Path(path)

    def get(self, job: Job) -> Answer | None:
        own = self._path / folder_name(job)
        try:
            answer = Answer.from_json(read_text(own / _ANSWER)[0])
        except (FileError, StudyError):  # absent or damaged, so it is run again
            return None
        is_whole = answer.is_done and (job.lift is not None or (own / "plan.json").is_file())
        return answer if is_whole and answer.key == job.key else None

    def put(self, job: Job, answer: Answer) -> None:
        own = self._path / folder_name(job)
        if job.lift is None:
            plan = Plan.from_json(answer.plan)
            is_rules = plan.kind == "rules"
            table = "set_points.csv" if is_rules else "schedule.csv"
            write_files(
                {
                    own / "plan.json": answer.plan.encode(),
                    own / "optimized.inp": encode_inp(plan.outcome.network),
                    own / table: csv_bytes(scada_rows(plan) if is_rules else schedule_rows(plan)),
                    own / "bill.csv": csv_bytes(bill_rows(plan.outcome)),
                }
            )
        else:
            write_files({own / "lift.json": job.lift.to_json().encode()})
        # Last, since it marks the case as finished.
        write_files({own / _ANSWER: replace(answer, plan="").to_json().encode()})


def run_batch(
    batch: Batch,
    folder: FilePath,
    *,
    network: Network | None = None,
    study: Study | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    on_case: Callable[[Case, Comparison], None] | None = None,
    cancelled: threading.Event | None = None,
) -> Comparison:
    """Run the cases that `folder` does not hold yet, and write the comparison there.

    `network` and `study` take the place of the files that the batch names. `workers` counts local
    processes, and `scheduler` is a Dask cluster's address. Setting `cancelled` returns the
    comparison of the cases finished so far.
    """
    require(workers is None or 1 <= workers <= 256, tr("workers must be from 1 to 256."))
    if network is None and batch.network:
        network = load_network(batch.network, batch.encoding)
    jobs = jobs_of(batch, network, study or (read_study(batch.study) if batch.study else Study()))
    check_writable_folder(folder)
    cancelled = cancelled or threading.Event()
    run = (
        partial(on_cluster, cancelled=cancelled, address=scheduler)
        if scheduler is not None
        else partial(on_cores, cancelled=cancelled, workers=workers)
    )
    comparison = run_queue(jobs, Folder(folder), run, on_case)
    write_comparison(comparison, folder)
    return comparison
