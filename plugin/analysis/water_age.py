"""How old the water grows under today's operation, or under a plan."""

from __future__ import annotations

import threading
from dataclasses import replace
from typing import Callable

from ..common.clock import DAY_S
from ..common.records import require
from ..locale.translation import tr
from ..operation.outcome import Outcome
from ..operation.settled_age import MOST_DAYS, WaterAge, settled_age
from .elements import engine_of

LEAST_DAYS, LONGEST_DAYS = 14, 730


def water_age(
    outcome: Outcome,
    most_days: int = MOST_DAYS,
    *,
    on_progress: Callable[[float], None] = lambda fraction: None,
    cancelled: threading.Event | None = None,
) -> WaterAge:
    """Repeats the operation with the model's own demand, week by week, until the age settles.

    Ages are in hours. What has not settled after `most_days` is listed in `unsettled`.
    """
    message = tr("The days to run must be from {low} to {high}.")
    require(
        LEAST_DAYS <= most_days <= LONGEST_DAYS,
        message.format(low=LEAST_DAYS, high=LONGEST_DAYS),
    )
    age = settled_age(outcome.repeated, engine_of(outcome), most_days, (), on_progress, cancelled)
    is_partial = not outcome.run.fault and bool(outcome.run.times_s[-1] % DAY_S)
    return replace(age, is_partial_day=is_partial)
