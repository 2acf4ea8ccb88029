"""Searching on a skeleton, and then briefly on the full network."""

from __future__ import annotations

import math
import threading
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from typing import Callable

from ..hydraulics.skeleton import skeletonise, tank_level_error
from ..locale.translation import tr
from ..operation.outcome import Outcome
from ..operation.problem import Problem
from ..operation.schedule import Candidate, Schedule
from .search import Progress, Search, Stop

# A good plan lies right at its limits, where even a small error breaks them. What is left of the
# budget repairs that on the full network.
_SKELETON_SHARE = 0.9


def skeleton_of(problem: Problem) -> Problem | None:
    """The same decisions and limits on fewer pipes, or None if no pipe can be merged."""
    study, network = problem.study, problem.network
    limited = [name for check in problem.checker.checks if check.on_links for name in check.ids]
    links = {*limited, *study.link_limits, *problem.decisions.links}
    smaller = skeletonise(network, study.node_limits, links)
    if len(smaller.pipes) == len(network.pipes):
        return None
    # The network has its emitters and its start already.
    study = replace(study, leakage_pct=None, start_clock=None)
    return Problem(smaller, study, problem.engine, problem.slot_s // 60)


def search_by_skeleton(
    method: Callable[[Search], None],
    problem: Problem,
    skeleton: Problem,
    settings: Mapping[str, float],
    seeds: Sequence[Candidate],
    seconds: float,
    on_progress: Callable[[Progress], None] | None,
    cancelled: threading.Event,
) -> Search:
    """The finished search, with the evaluations and the history of both stages."""

    def report(progress: Progress, first: float, last: float, before: float = 0) -> None:
        if on_progress:
            fraction = first + (last - first) * progress.fraction
            done = int(before + progress.evaluations)
            on_progress(replace(progress, fraction=fraction, evaluations=done))

    share = _SKELETON_SHARE
    rough = Search(
        skeleton, settings, seeds, share * seconds, lambda p: report(p, 0, share), cancelled
    )
    budget = rough.max_evaluations
    if math.isfinite(budget):
        rough.max_evaluations = max(math.floor(share * budget), 1)
    with closing(rough), suppress(Stop):
        method(rough)
    found = list(dict.fromkeys([*(c for c, _ in reversed(rough.finalists)), *rough.front]))
    before, before_s = rough.evaluations, rough.elapsed_s
    if budget - before < 1:
        return rough
    left_s = (1 - share) * seconds
    exact = Search(
        problem, settings, found, left_s, lambda p: report(p, share, 1, before), cancelled
    )
    exact.max_evaluations, exact.front = budget - before, rough.front
    with closing(exact), suppress(Stop):
        method(exact)
    exact.finalists = exact.finalists or rough.finalists
    exact.notices = list(dict.fromkeys([*rough.notices, *exact.notices]))
    exact.evaluations += before
    later = [(n + int(before), round(s + before_s, 3), value) for n, s, value in exact.history]
    exact.history = [*rough.history, *later]
    return exact


def skeleton_notice(
    problem: Problem, skeleton: Problem | None, schedule: Schedule | None, outcome: Outcome
) -> str:
    if skeleton is None:
        return tr("No pipes could be merged, so the search ran on the full network.")
    rough = skeleton.replay(schedule) if schedule else skeleton.baseline
    message = tr(
        "The search ran on a skeleton with {kept} of the {pipes} pipes. Under this plan its hourly "
        "tank levels are off by {error:.4f} {unit} on average. Every figure here is from the full "
        "network."
    )
    return message.format(
        kept=len(skeleton.network.pipes),
        pipes=len(problem.network.pipes),
        error=tank_level_error(outcome.run, rough.run),
        unit=problem.layout.units.length,
    )
