"""From a network and a design study to a design. Every front end comes here."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from typing import Callable

import numpy as np

from ..locale.translation import tr
from ..network.model import Network
from ..solvers.search import Progress
from .design_study import DesignStudy
from .operation import Operated, breaches_in_operation, operated
from .problem import DesignProblem, design_problem
from .remedies import stricter
from .result import Breach, Design, Work
from .review import breaches_before, reviewed
from .search.budget import Budget
from .search.combinations import Candidate, CombinationSearch
from .search.front import front_of
from .storage import tank_needs

DEFAULT_TIME_LIMIT_S = 60.0
_FRONT_SHARE, _BEFORE_SHARE = 0.4, 0.08
_ROUNDS = (0.3, 0.3, 0.4, 0.5, 1.0)  # each takes this share of what is left
_REVIEW_PER_SETUP = 2.5
_ESTIMATE_ERROR = 0.25  # of the energy cost


def design_network(
    network: Network,
    study: DesignStudy,
    *,
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: threading.Event | None = None,
    overhead_s: float = 0,
) -> Design:
    """The pipes, tanks and pumps of least life-cycle cost that keep the study's limits.

    It takes 60 s unless `study.search` gives another budget, and less only if it has proven the
    best design. Setting `cancelled` ends it with the best so far. `overhead_s` of the time limit,
    up to half of it, are left for the caller's own work. The network is not changed.
    """
    options = study.search
    limit_s = options.time_limit_s or (
        math.inf if options.max_evaluations else DEFAULT_TIME_LIMIT_S
    )
    limit_s -= min(overhead_s, limit_s / 2)
    budget = Budget(limit_s, options.max_evaluations or math.inf, cancelled, on_progress)
    return design_within(network, study, budget)


def design_within(network: Network, study: DesignStudy, budget: Budget) -> Design:
    problem, rng = design_problem(network, study), np.random.default_rng(study.search.seed)
    before = breaches_before(problem)
    budget.keep_back(_REVIEW_PER_SETUP * budget.elapsed_s)
    with budget.share(_BEFORE_SHARE):
        before += _before_in_operation(problem, before, budget)
    with budget.share(1 - _FRONT_SHARE * (study.front_points > 1)):
        if problem.runs_for_days:
            problem, design = _in_operation(problem, budget, rng)
        else:
            with closing(CombinationSearch(problem, budget, rng)) as search:
                search.run()
                design = reviewed(problem, search.leader.works)
    if study.front_points > 1 and design.feasible and not budget.cancelled.is_set():
        design = replace(design, front=front_of(problem, design, budget, rng))
    return _finished(design, before, budget)


def check_works(
    network: Network,
    study: DesignStudy,
    works: Sequence[Work],
    *,
    cancelled: threading.Event | None = None,
    seconds: float = 10,
) -> Design:
    """The full check of given works, such as those of a point on the front.

    No size is searched. Where there are pumps, up to `seconds` go to finding their rules.
    """
    problem, budget = design_problem(network, study), Budget(seconds, cancelled=cancelled)
    before, design = breaches_before(problem), reviewed(problem, works)
    with budget.share(_BEFORE_SHARE):
        before += _before_in_operation(problem, before, budget)
    if problem.runs_for_days and design.feasible:
        design = _told(operated(problem, design, budget))
    return _finished(design, before, budget)


def _before_in_operation(
    problem: DesignProblem, known: Sequence[Breach], budget: Budget
) -> tuple[Breach, ...]:
    if not problem.runs_for_days:
        return ()
    as_it_is = Design(problem.study, tanks=tank_needs(problem, problem.network))
    keys = {(breach.limit, breach.element) for breach in known}
    found = breaches_in_operation(problem, as_it_is, budget)
    return tuple(breach for breach in found if (breach.limit, breach.element) not in keys)


def _in_operation(
    problem: DesignProblem, budget: Budget, rng: np.random.Generator
) -> tuple[DesignProblem, Design]:
    """Rounds of searching and operating. A design that fails makes the next round stricter."""
    tried: list[tuple[Operated, DesignProblem]] = []
    is_priced = problem.prices.are_given
    with ExitStack() as searches:
        search = searches.enter_context(closing(CombinationSearch(problem, budget, rng)))
        for share in _ROUNDS:
            with budget.share(share):
                with budget.share(0.5 if is_priced else 0.7):
                    search.run()
                best = min((each for each, _ in tried), key=_rank, default=None)
                chosen = _next(search.candidates(), [each for each, _ in tried], best, share < 1)
                if chosen is None and best and is_priced and share == 1:
                    chosen = best.design.works  # a longer search for its rules
                if chosen is None:
                    continue
                trial = Operated(reviewed(problem, chosen))
                if trial.design.feasible:
                    trial = operated(problem, trial.design, budget)
                tried.append((trial, problem))
            if budget.is_spent:
                break
            is_needed = trial.violations and not (best and best.was_run and best.design.feasible)
            if is_needed and (remedies := stricter(problem, trial)) != problem.remedies:
                problem = replace(problem, remedies=remedies)
                search.close()
                search = searches.enter_context(closing(CombinationSearch(problem, budget, rng)))
    best, its_problem = min(tried, key=lambda each: _rank(each[0]))
    design = _told(best)
    if design.feasible and its_problem.remedies != tried[0][1].remedies:
        message = tr(
            "A cheaper design held in the loading cases, but failed in operation. {breach}"
        )
        failed = next(each for each, _ in tried if each.violations)
        notice = message.format(breach=failed.violations[0].message)
        design = replace(design, notices=(*design.notices, notice))
    return its_problem, design


def _next(
    candidates: list[Candidate], tried: list[Operated], best: Operated | None, may_explore: bool
) -> tuple[Work, ...] | None:
    """The leader, or other pumps and tanks whose real bill could make them the cheapest."""
    run = [each.design.works for each in tried if each.was_run]
    fresh = [each for each in candidates if each.works not in run]
    if best is None or not best.was_run:
        return candidates[0].works
    leader = candidates[0]
    fresh = [each for each in fresh if each.holds]
    if best.design.feasible:
        reach = leader.total_cost + _ESTIMATE_ERROR * leader.energy_cost
        fresh = [each for each in fresh if each.total_cost <= reach]
    known = [_equipment(works) for works in run]
    others = [each for each in fresh if _equipment(each.works) not in known and may_explore]
    return next((each.works for each in (*others, *fresh)), None)


def _equipment(works: Sequence[Work]) -> list[Work]:
    return [work for work in works if work.kind != "pipe"]


def _rank(trial: Operated) -> tuple[bool, int, bool, float]:
    """What was run comes first: a design that nothing has tried must not hide a known failure."""
    design = trial.design
    is_estimate = design.energy_basis == "estimate"
    return not trial.was_run, len(design.breaches), is_estimate, design.total_cost


def _told(trial: Operated) -> Design:
    design = trial.design
    if not design.feasible:
        return design
    if not trial.was_run:
        notice = tr("The design holds in its loading cases, but was not run over time.")
    elif design.energy_basis == "estimate":
        notice = tr("No time was left to run a mean day, so the energy cost is an estimate.")
    else:
        return design
    return replace(design, notices=(notice, *design.notices))


def _finished(design: Design, before: tuple[Breach, ...], budget: Budget) -> Design:
    return replace(
        design,
        breaches_before=before,
        evaluations=budget.evaluations,
        seconds=round(budget.elapsed_s, 3),
        cancelled=budget.cancelled.is_set(),
    )
