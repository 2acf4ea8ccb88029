"""A design in operation: run for a week of the design year's peak day, and billed on mean days."""

from __future__ import annotations

import math
from collections.abc import Container
from dataclasses import replace

from ..locale.translation import tr
from ..network.model import Network
from ..operation.long_run.assessment import Effort, assess
from ..operation.long_run.days import COUNTED_DAYS
from ..operation.long_run.summary import LongRun
from ..operation.problem import Problem
from ..operation.rules.set_points import LinkRule
from ..operation.rules.setup import exported, problem_for_rules
from ..solvers.rules.find import find_rules
from ..study.study import Study
from .causes import of_operation
from .energy import mean_growth, worth_of_a_daily_bill
from .operation import study_of_operation
from .problem import DesignProblem
from .result import Breach, Design
from .search.budget import Budget
from .storage import tank_needs
from .works import with_works
from .zones import zones_of

Rules = tuple[LinkRule, ...]

_PEAK_DAYS = 7
_EVALUATIONS_A_SET_OF_RULES, _LEAST_SETS, _FAIR_SETS = 20, 10, 100  # in a budget of evaluations
# In runs of the peak days: a search for rules that is worth making, the shortest that can find
# anything, and the checks that follow it.
_FAIR_SEARCH, _LEAST_SEARCH, _CHECKS = 30, 8, 4
_BEFORE_SHARE, _MOST_SHARE = 0.08, 0.7


class TrialRuns:
    def __init__(self, problem: DesignProblem, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self._run_s = 0.0  # that the peak days take
        self._rules: dict[frozenset[str], Rules] = {}  # the last found, by the pumps and tanks

    def breaches_before(self) -> tuple[Breach, ...]:
        """Of the model as it is."""
        problem, network = self._problem, self._problem.network
        as_it_is = Design(problem.study, tanks=tank_needs(problem, network))
        study = study_of_operation(network, network, as_it_is)
        run = self._peak_days(network, study, (), _BEFORE_SHARE)
        return _new_breaches(run, ()) if run else ()

    def can_search(self, share: float) -> bool:
        sets = share * self._budget.evaluations_left / _EVALUATIONS_A_SET_OF_RULES
        return sets > _FAIR_SETS and share * self._budget.seconds_left > _FAIR_SEARCH * self._run_s

    def run(self, design: Design, share: float) -> Design:
        """Under the model's own controls or, where that is better, under new rules.

        It takes about this share of the budget, or more where it has no rules that hold. With a
        share of 0 it searches for none.
        """
        problem, is_priced = self._problem, self._problem.prices.are_given
        built = with_works(problem.network, design.study, design.works)
        study = study_of_operation(problem.network, built, design)
        elements = frozenset([*built.pumps, *(f"tank {name}" for name in built.tanks)])
        rules = self._rules.get(elements, ())
        if (run := self._peak_days(built, study, rules, 0.5)) is None:
            return design
        known = {(breach.limit, breach.element) for breach in design.breaches}
        if rules and _new_breaches(run, known):  # they were found for other pipes
            own = self._peak_days(built, study, (), 0.5)
            if own and own.days >= run.days and _rank(own) < _rank(run):
                run, rules = own, ()
        can_save = is_priced and bool(built.tanks)
        is_needed = _new_breaches(run, known) or (can_save and elements not in self._rules)
        if (
            share
            and (built.pumps or study.decisions)
            and (is_needed or (can_save and self.can_search(share)))
        ):
            found = self._search(built, study, share)
            other = self._peak_days(built, study, found, 0.6) if found != rules else None
            if other and other.days >= run.days and _rank(other) < _rank(run):
                run, rules = other, found
            self._rules[elements] = rules
        breaches = _new_breaches(run, known)
        pumps = {tank: zone.pumps_in for zone in zones_of(built) for tank in zone.tanks}
        design = replace(
            design,
            rules=rules,
            breaches=design.breaches + breaches,
            causes=(*design.causes, *of_operation(breaches, pumps)),
            was_run=True,
        )
        if run.days < _PEAK_DAYS and run.holds:
            message = tr("The time allowed only {days} peak days to be simulated.")
            design = replace(design, notices=(*design.notices, message.format(days=run.days)))
        return self._billed(design, built, study) if is_priced else design

    def _billed(self, design: Design, built: Network, study: Study) -> Design:
        mean = _grown(built, mean_growth(design.study))
        run = self._long_run(mean, study, design.rules, COUNTED_DAYS, 0.8)
        if run is None or not run.days:
            return design
        notices = design.notices
        if design.feasible and not run.holds:
            message = tr(
                "With random errors on top of the mean demand, a limit can break. {breach}"
            )
            notices += (message.format(breach=run.plan.violations[0].message),)
        cost = run.plan.cost * worth_of_a_daily_bill(design.study)
        return replace(design, energy_cost=cost, energy_basis="rules", notices=notices)

    def _search(self, built: Network, study: Study, share: float) -> Rules:
        budget, left_s = self._budget, self._budget.seconds_left
        seconds = max(share * left_s, min(_FAIR_SEARCH * self._run_s, _MOST_SHARE * left_s))
        seconds = min(seconds, 0.95 * left_s - _CHECKS * self._run_s)
        if seconds < _LEAST_SEARCH * self._run_s or budget.cancelled.is_set():
            return ()
        sets = max(share * budget.evaluations_left / _EVALUATIONS_A_SET_OF_RULES, _LEAST_SETS)
        options = replace(
            study.search,
            seed=study.search.seed + budget.evaluations,  # each search has its own
            time_limit_s=seconds if seconds < math.inf else None,
            max_evaluations=int(sets) if sets < math.inf else None,
        )
        plan = find_rules(
            _grown(built, self._problem.demands.peak_day_factor),
            replace(study, search=options, day_error_pct=0),
            on_progress=lambda _: budget.report(),
            cancelled=budget.cancelled,
        )
        budget.evaluations += plan.search.evaluations
        return plan.rules

    def _peak_days(
        self, built: Network, study: Study, rules: Rules, share: float
    ) -> LongRun | None:
        """They are already the extreme, so no error is put on top of them."""
        began_s, exact = self._budget.elapsed_s, replace(study, day_error_pct=0, hour_error_pct=0)
        peak = _grown(built, self._problem.demands.peak_day_factor)
        run = self._long_run(peak, exact, rules, _PEAK_DAYS, share)
        self._run_s = self._budget.elapsed_s - began_s
        return run

    def _long_run(
        self, network: Network, study: Study, rules: Rules, days: int, share: float
    ) -> LongRun | None:
        budget = self._budget
        # Even the preparation takes time, and cannot be cut short.
        if budget.cancelled.is_set() or budget.seconds_left <= 0.5 * self._run_s:
            return None
        if rules:
            network = exported(problem_for_rules(network, study), rules)
        # Decisions stay out: the links are run by what the network now holds.
        problem = Problem(network, replace(study, decisions=()))
        effort = Effort(1, days, share * budget.seconds_left)
        return assess(problem, None, effort, budget.cancelled, budget.report)


def _rank(run: LongRun) -> tuple[int, float]:
    return len(run.plan.violations), run.plan.cost


def _new_breaches(run: LongRun, known: Container[tuple[str, str]]) -> tuple[Breach, ...]:
    case = tr("Operation on the peak day")
    return tuple(
        Breach(
            v.limit,
            v.element,
            case,
            v.value,
            v.bound,
            f"{case}: {v.message}",
            v.is_link,
            True,
            v.time_s,
        )
        for v in run.plan.violations
        if (v.limit, v.element) not in known
    )


def _grown(network: Network, factor: float) -> Network:
    junctions = {
        name: replace(
            junction,
            demands=[
                replace(d, base=d.base * factor) if d.base > 0 else d for d in junction.demands
            ],
        )
        for name, junction in network.junctions.items()
    }
    return replace(network, junctions=junctions)
