"""Whether a search was long enough for its result to be trusted."""

from __future__ import annotations

import math

from ..operation.plan import SearchRecord
from ..operation.problem import Problem
from ..study.study import SearchOptions

DEFAULT_TIME_LIMIT_S = 30.0
# Evaluations for each decided link or tank. auto learns far more from each than the others do.
_LEAST_FOR_AUTO, _LEAST_FOR_OTHERS = 100, 500
# A search that gains this share of its objective in this last share of its budget is not done.
_LATE_GAIN, _LATE = 0.02, 0.2


def time_limit_s(options: SearchOptions) -> float:
    return options.time_limit_s or (math.inf if options.max_evaluations else DEFAULT_TIME_LIMIT_S)


def search_was_short(record: SearchRecord, problem: Problem) -> bool:
    """Whether it was stopped after few evaluations for its problem, or while it still gained."""
    options = problem.study.search
    # A search that used its time has had half of the limit, less its estimate for the replay.
    had_time = record.seconds < time_limit_s(options) / 4
    had_evaluations = record.evaluations < (options.max_evaluations or math.inf) / 2
    if record.by_hand or (had_time and had_evaluations and not record.cancelled):
        return False  # it ended by itself
    decided = len(problem.timed) + len({(v.tank, v.link) for v in problem.levels})
    least = _LEAST_FOR_AUTO if record.method == "auto" else _LEAST_FOR_OTHERS
    if record.evaluations < least * decided:
        return True
    if not record.history:
        return False
    early = [value for done, _, value in record.history if done <= (1 - _LATE) * record.evaluations]
    return not early or abs(early[-1] - record.history[-1][2]) > _LATE_GAIN * abs(early[-1])
