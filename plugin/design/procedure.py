"""The stages of a design in one process: today's breaches, the search, and the front."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..locale.translation import tr
from ..network.model import Network
from .design_study import DesignStudy
from .problem import DesignProblem, design_problem
from .result import Breach, Design, Work
from .review import breaches_before, reviewed
from .rounds import is_worth_running, searched
from .search.budget import Budget
from .search.front import front_of
from .trial_runs import TrialRuns

_FRONT_SHARE = 0.4
_REVIEW_PER_SETUP = 2.5


def design_within(network: Network, study: DesignStudy, budget: Budget) -> Design:
    problem, rng = design_problem(network, study), np.random.default_rng(study.search.seed)
    before = breaches_before(problem)
    budget.keep_back(_REVIEW_PER_SETUP * budget.elapsed_s)
    runs = TrialRuns(problem, budget)
    before += _also_in_operation(problem, before, runs)
    with budget.share(1 - _FRONT_SHARE * (study.front_points > 1)):
        problem, design = searched(problem, before, runs, budget, rng)
    if study.front_points > 1 and design.feasible and not budget.cancelled.is_set():
        design = replace(design, front=front_of(problem, design, budget, rng))
    return _finished(problem, design, before, budget)


def checked_within(
    network: Network, study: DesignStudy, works: Sequence[Work], budget: Budget
) -> Design:
    problem = design_problem(network, study)
    before, design = breaches_before(problem), reviewed(problem, works)
    runs = TrialRuns(problem, budget)
    before += _also_in_operation(problem, before, runs)
    if problem.runs_for_days and is_worth_running(design, before):
        design = runs.run(design, 1)
    return _finished(problem, design, before, budget)


def _also_in_operation(
    problem: DesignProblem, known: Sequence[Breach], runs: TrialRuns
) -> tuple[Breach, ...]:
    keys = {(breach.limit, breach.element) for breach in known}
    found = runs.breaches_before() if problem.runs_for_days else ()
    return tuple(breach for breach in found if (breach.limit, breach.element) not in keys)


def _finished(
    problem: DesignProblem, design: Design, before: tuple[Breach, ...], budget: Budget
) -> Design:
    notices = design.notices
    if problem.runs_for_days and design.feasible and not design.was_run:
        notices = (
            tr("The design holds in its loading cases, but was not run over time."),
            *notices,
        )
    elif design.was_run and design.energy_basis == "estimate":
        notices += (tr("No time was left to run a mean day, so the energy cost is an estimate."),)
    return replace(
        design,
        notices=notices,
        breaches_before=before,
        evaluations=budget.evaluations,
        seconds=round(budget.elapsed_s, 3),
        cancelled=budget.cancelled.is_set(),
    )
