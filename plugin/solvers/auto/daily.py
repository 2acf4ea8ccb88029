"""For a horizon of several days: a problem of one day, and its plans repeated."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

from ...common.clock import DAY_S
from ...operation.problem import Problem
from ...operation.schedule import Candidate, timeline_of
from ...study.study import Limits
from .encoded.solution import EncodedSolution, SolutionCodec


def one_day_of(problem: Problem) -> Problem:
    """The first day's demands, at the prices of a working day if the horizon has one."""
    study, days = problem.study, math.ceil(problem.horizon_s / DAY_S)

    def for_a_day(limits: Limits) -> Limits:
        starts = limits.max_starts_in_horizon
        return limits if starts is None else replace(limits, max_starts_in_horizon=starts // days)

    is_weekend = study.first_day == "saturday" and days == 2
    study = replace(
        study,
        hours=24,
        first_day=study.first_day if is_weekend else "monday",
        holidays=(),
        limits=for_a_day(study.limits),
        link_limits={name: for_a_day(limits) for name, limits in study.link_limits.items()},
        # The network has its emitters and its start already.
        leakage_pct=None,
        start_clock=None,
    )
    return Problem(problem.network, study, problem.engine, problem.slot_s // 60)


def repeated(candidate: Candidate, day: Problem, whole: Problem) -> Candidate:
    schedule, starts_s = day.decisions.named(candidate), range(0, whole.horizon_s, DAY_S)
    timelines = {
        link: timeline_of((start_s + t, value) for start_s in starts_s for t, value in timeline)
        for link, timeline in schedule.timelines.items()
    }
    return whole.candidate(replace(schedule, timelines=timelines))


class DailyCodec(SolutionCodec):
    """Its solutions are one day long, and its candidates repeat them over the whole horizon."""

    def __init__(self, day: Problem, whole: Problem, checkpoint: Callable[[], None]) -> None:
        super().__init__(day, checkpoint)
        self._whole = whole

    def candidate(self, solution: EncodedSolution) -> Candidate:
        return repeated(super().candidate(solution), self.problem, self._whole)
