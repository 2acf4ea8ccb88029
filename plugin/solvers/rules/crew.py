"""Processes that score rules beside the search. On a small model, threads wait for each other."""

from __future__ import annotations

import threading
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...hydraulics.engine import load_engine
from ...network.model import Network
from ...operation.long_run.comparison import Key
from ...operation.long_run.days import Days
from ...operation.long_run.networks import over_weeks
from ...operation.problem import Problem
from ...study.study import Study
from ..processes import can_start_python
from ..standing_process import StandingProcess, serve
from .budget import Budget
from .course import Course, Entry, Trial
from .quick_model import SAMPLE_DAYS, sample_days
from .starts import Rules
from .testbed import Model, Testbed
from .units import Units

MOST_AT_ONCE = 4  # rules in a race. It is fixed, so the result does not depend on the workers.
# A smaller budget is spent before a process has started.
_LEAST_S, _LEAST_EVALUATIONS = 15, 300


class _Case(NamedTuple):
    network: Network
    study: Study
    engine: str


class _NewCourse(NamedTuple):
    model: Model
    most_steps: int
    days: Days
    checkpoints: Sequence[int]
    safest: Rules
    tighter: Mapping[Key, float]


class Crew:
    def __init__(self, problem: Problem, budget: Budget) -> None:
        pays = budget.limit_s >= _LEAST_S and budget.max_evaluations >= _LEAST_EVALUATIONS
        count = min(budget.workers, MOST_AT_ONCE) - 1 if pays and can_start_python() else 0
        self._members = [StandingProcess(__name__) for _ in range(count)]
        engine = ".".join(map(str, problem.engine.version))
        for member in self._members:
            member.tell(_Case(problem.source, problem.study, engine))

    def close(self) -> None:
        for member in self._members:
            member.close()

    def ready(self) -> list[StandingProcess]:
        return [member for member in self._members if member.is_ready]

    def aim(self, course: Course, safest: Rules, tighter: Mapping[Key, float]) -> None:
        bed = course.bed
        new = _NewCourse(
            bed.model, bed.most_steps, course.days, course.checkpoints, safest, tighter
        )
        for member in self._members:
            member.tell(new)
        course.aim(safest, tighter)


class _Member:
    """Sets up what the search has, from the same network and study."""

    _units: Units
    _course: Course

    def __init__(self) -> None:
        self._never = threading.Event()
        self._bed: Testbed | None = None

    def answer(self, message: Any) -> Trial | None:
        if isinstance(message, Entry):
            return self._course.trial(message)
        if isinstance(message, _Case):
            problem = Problem(message.network, message.study, load_engine(message.engine))
            samples = sample_days(problem, over_weeks(problem), SAMPLE_DAYS, self._never)
            self._units = Units(problem, samples)
        else:
            self._take(message)
        return None

    def _take(self, new: _NewCourse) -> None:
        if self._bed:
            self._bed.close()
        self._bed = Testbed(self._units, new.model)
        self._bed.most_steps = new.most_steps
        self._course = Course(self._bed, new.days, new.checkpoints, self._never)
        self._course.aim(new.safest, new.tighter)


def work() -> None:
    serve(_Member().answer)
