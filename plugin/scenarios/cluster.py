"""Runs jobs on a Dask cluster, which gives a lost worker's job to another."""

from __future__ import annotations

import re
import threading
import time
from collections.abc import Sequence
from concurrent.futures import CancelledError
from typing import Any

from ..errors import PumpPlannerError
from ..locale.translation import tr
from .jobs import Answer, Job
from .local import Answers
from .work import answer_text

CONNECT_S, WITHOUT_WORKERS_S = 10.0, 300.0


class ClusterError(PumpPlannerError):
    """Dask is missing, or its scheduler cannot be reached or has no workers."""


def on_cluster(jobs: Sequence[Job], cancelled: threading.Event, address: str) -> Answers:
    with _connect(address) as client:
        waiting = [(job, client.submit(answer_text, job.to_json(), pure=False)) for job in jobs]
        staffed = time.monotonic()
        try:
            while waiting and not cancelled.wait(0.1):
                for job, future in [pair for pair in waiting if pair[1].done()]:
                    waiting.remove((job, future))
                    yield _answer(job, future)
                if client.status != "running":
                    raise OSError(client.status)
                if not waiting or client.nthreads():
                    staffed = time.monotonic()
                elif time.monotonic() - staffed > WITHOUT_WORKERS_S:
                    message = tr(
                        "The Dask scheduler at {address} has no workers. Start some with: "
                        "dask worker {address}"
                    )
                    # Or the worker would open its status pages to the whole network.
                    message += " --dashboard-address 127.0.0.1:0"
                    raise ClusterError(message.format(address=address))
        except (OSError, CancelledError) as error:
            message = tr(
                "The Dask scheduler at {address} was lost. Finished scenarios are kept; "
                "run the batch again for the rest."
            )
            raise ClusterError(message.format(address=address)) from error


def _connect(address: str) -> Any:
    # Given no address, Dask would start a cluster of its own.
    if not re.fullmatch(r"\S+:\d+", address):
        raise ClusterError(tr("Write the scheduler's address as tcp://HOST:PORT."))
    try:
        from distributed import Client
    except ImportError as error:
        message = tr('A cluster needs Dask. Install it with: pip install "dask[distributed]"')
        raise ClusterError(message) from error
    try:
        return Client(address, timeout=CONNECT_S, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        message = tr("No Dask scheduler answers at {address} ({cause}).")
        raise ClusterError(message.format(address=address, cause=error)) from error


def _answer(job: Job, future: Any) -> Answer:
    error = future.exception()
    if isinstance(error, CancelledError):
        raise error
    if error is None:
        return Answer.from_json(future.result())
    message = tr(
        "The cluster could not run it ({cause}). The scheduler and every worker need "
        "this version of Pump Planner."
    )
    return Answer(job.name, job.key, error=message.format(cause=str(error) or repr(error)))
