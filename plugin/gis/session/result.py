"""What the result page and the map show: a plan, or a simulation of today's operation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ...errors import NetworkError
from ...network.writer import format_inp
from ...operation.notices import setup_notices
from ...operation.outcome import Outcome
from ...operation.plan import Plan
from ...operation.problem import Problem
from ...reports.subject import Subject
from ...reports.wording import lower_bound_note
from ..lookup import snapshot
from ..model.layers import ModelLayers
from ..result_layers.kinds import MapData, map_data


@dataclass(frozen=True)
class Result:
    name: str
    problem: Problem
    outcome: Outcome
    plan: Plan | None
    notices: list[str]
    subject: Subject
    lower_bound_note: str  # worked out here, off the UI thread
    map_data: MapData
    source_inp: str  # to tell whether the map still holds the network that it was made for
    power_failure: str  # how long supply lasts after one
    was_stale: bool = False  # already when it was asked for

    @staticmethod
    def of_plan(name: str, plan: Plan, *notices: str) -> Result:
        return _result(name, plan.problem, plan, [*notices, *plan.notices])

    @staticmethod
    def of_today(name: str, problem: Problem) -> Result:
        return _result(name, problem, None, list(setup_notices(problem, problem.baseline)))

    @property
    def has_prices(self) -> bool:
        return self.problem.metering.has_prices


def _result(name: str, problem: Problem, plan: Plan | None, notices: list[str]) -> Result:
    subject = Subject(problem, plan)
    data, source = map_data(problem, subject.outcome), format_inp(problem.source)
    # These take seconds on a large network, which would make Cancel slow.
    is_cancelled = plan is not None and plan.search.cancelled
    bound = "" if is_cancelled else lower_bound_note(subject)
    failure = None if is_cancelled else subject.power_failure
    lasts = failure.message if failure else ""
    return Result(
        name, problem, subject.outcome, plan, notices, subject, bound, data, source, lasts
    )


def map_comparer(model: ModelLayers) -> Callable[[Result], bool]:
    """A function that tells, in any thread, whether a result is stale against the map of now."""
    try:
        network = snapshot(model)
    except NetworkError:
        return lambda _: True

    def is_stale(result: Result) -> bool:
        try:
            return format_inp(network()) != result.source_inp
        except NetworkError:  # the map is no network at present; the next run says why
            return True

    return is_stale
