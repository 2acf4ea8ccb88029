"""A timetable on the following days: repeated unchanged, under demand that differs from its own."""

from __future__ import annotations

import threading
from dataclasses import replace

from ...common.clock import DAY_S
from ..plan import Plan
from .assessment import Effort, assess


def with_following_days(
    plan: Plan, effort: Effort, cancelled: threading.Event | None = None
) -> Plan:
    """Unchanged unless the plan is a feasible timetable of whole days, which alone can repeat."""
    if plan.kind == "rules" or not plan.feasible or plan.problem.horizon_s % DAY_S:
        return plan
    planned = plan.outcome.network if plan.schedule else None
    return replace(plan, long_run=assess(plan.problem, planned, effort, cancelled))
