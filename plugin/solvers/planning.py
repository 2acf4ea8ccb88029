"""Searches for the kind of plan that a study asks for. The panel and scenarios come here."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import Callable

from ..network.model import Network
from ..operation.plan import Plan
from ..operation.schedule import Schedule
from ..study.study import Study
from .optimize import optimize
from .rules.find import find_rules
from .search import Progress


def find_plan(
    network: Network,
    study: Study,
    *,
    start_from: Sequence[Schedule] = (),
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: threading.Event | None = None,
) -> Plan:
    """Only a timetable can start from schedules."""
    if study.plan_kind == "rules":
        return find_rules(network, study, on_progress=on_progress, cancelled=cancelled)
    return optimize(
        network, study, start_from=start_from, on_progress=on_progress, cancelled=cancelled
    )
