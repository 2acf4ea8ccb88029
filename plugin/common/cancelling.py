"""How long work ends early."""

from __future__ import annotations

import threading


class Stop(Exception):
    """The budget is used up, or the user cancelled."""


class Cancelled(Stop):
    """`size_lift` and the analyses raise this once their `cancelled` event is set, since they have
    no result yet.

    `optimize`, `size_network`, `stress_test` and `run_batch` return what they have so far.
    It is not a PumpPlannerError, because the input was not at fault.
    """

    def __init__(self) -> None:
        super().__init__()


def stop_if(cancelled: threading.Event | None) -> None:
    if cancelled is not None and cancelled.is_set():
        raise Cancelled
