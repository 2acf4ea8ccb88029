"""A front as rows."""

from __future__ import annotations

from ..operation.plan import Plan
from .tables import Rows


def front_rows(plan: Plan) -> Rows:
    """Plans count from 1. `pump-planner rank` reads this table."""
    names = plan.problem.objectives
    yield ("plan", *names)
    for number, point in enumerate(plan.front, 1):
        yield (number, *(point.objectives[name] for name in names))
