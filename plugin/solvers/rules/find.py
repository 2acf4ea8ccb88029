"""From a network and a study to operating rules. Every front end comes here."""

from __future__ import annotations

import math
import threading
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import Callable

from ...common.wording import listed
from ...hydraulics.engine import Engine
from ...locale.translation import tr
from ...network.model import Network
from ...operation.long_run.assessment import AFTER_CANCEL_S, NODES_FOR_THREADS, Effort, assess
from ...operation.long_run.comparison import Key
from ...operation.long_run.days import COUNTED_DAYS, SETTLING_DAYS
from ...operation.long_run.summary import LongRun
from ...operation.objectives import objective_label
from ...operation.plan import Plan, SearchRecord
from ...operation.problem import Problem
from ...operation.rules.setup import exported, problem_for_rules
from ...operation.rules.shown_day import shown
from ...study.decision_kinds import Form
from ...study.limits.kind import Role
from ...study.limits.table import LIMIT_KINDS
from ...study.limits.tanks import RESERVE, TARGET_LEVEL
from ...study.limits.water_quality import MIN_TURNOVER, limits_age
from ...study.study import Study
from ..age_rounds import Planner, within_age_limit
from ..search import Progress
from .budget import Budget
from .crew import Crew
from .starts import Rules
from .strategy import RuleSearch

# A verdict gets this share of a time limit, for up to this many runs of two weeks. Where the
# network is too slow for one such run in that time, it gets up to the larger share.
_VERDICT_SHARE, _MOST_VERDICT_SHARE, _MOST_RUNS = 0.13, 0.3, 10
_RUNS_WITHOUT_A_TIME_LIMIT = 2
# Kept back to repair rules that fail their verdict. They then get another, on new days.
_REPAIR_SHARE, _SECOND_VERDICT_SHARE = 0.04, 0.06
_FAIR_EVALUATIONS_A_LINK = 25
_WORTH_CHANGING = 0.003  # of today's cost; a smaller saving is within the scatter of the days
# Rules that break only these limits are still offered, as infeasible, since no customer suffers.
_MAY_BE_OFFERED = {
    kind.name
    for kind in LIMIT_KINDS
    if kind.role is Role.SWITCHING or kind in (RESERVE, TARGET_LEVEL, MIN_TURNOVER)
}


def find_rules(
    network: Network,
    study: Study | None = None,
    *,
    on_progress: Callable[[Progress], None] | None = None,
    cancelled: threading.Event | None = None,
    engine: Engine | None = None,
    overhead_s: float = 0,
) -> Plan:
    """Start and stop levels by time of day, which hold for weeks of uncertain demand.

    The plan's `rules` are in the model's units, and are empty if today's controls are kept. Its
    `long_run`, `cost` and `feasible` come from days that the search never saw; `cost` is for a
    mean day, in the tariff's currency. Setting `cancelled` ends the search. `overhead_s` of the
    time limit, up to half of it, are left for the caller's own work.
    """
    study = study or Study()
    with closing(Budget(study.search, overhead_s, on_progress, cancelled)) as budget:
        problem = problem_for_rules(network, study, engine)
        if limits_age(study):
            planner = Planner(
                problem,
                lambda inner, _, report: find_rules(
                    network, inner, on_progress=report, cancelled=cancelled, engine=engine
                ),
                budget.seconds_left,
                rounds=3,  # each begins anew
            )
            return within_age_limit(planner, study, on_progress, cancelled)
        showing_s = 2.5 * budget.elapsed_s  # two days in full, like the one just run for today
        crew = Crew(problem, budget)
        with closing(crew), closing(RuleSearch(problem, budget, crew)) as search:
            rules, long_run = _Verdicts(problem, search, budget, showing_s).chosen()
        schedule, outcome = shown(problem, rules, long_run)
        record = SearchRecord(
            "rules",
            study.search.seed,
            budget.evaluations,
            round(budget.elapsed_s, 3),
            problem.engine.name,
            budget.cancelled.is_set(),
            tuple(budget.history),
            tuple(_notices(problem, study)),
            was_short=budget.evaluations < _FAIR_EVALUATIONS_A_LINK * len(problem.timed),
        )
    return Plan(problem, schedule, outcome, record, kind="rules", rules=rules, long_run=long_run)


class _Verdicts:
    def __init__(
        self, problem: Problem, search: RuleSearch, budget: Budget, after_s: float
    ) -> None:
        """`after_s` are left at the end."""
        self._problem, self._search, self._budget, self._after_s = problem, search, budget, after_s
        self._first_s = self._second_s = self._repair_s = 0.0
        if (limit_s := budget.limit_s) < math.inf:
            # A large network's two runs go side by side.
            is_threaded = budget.workers > 1 and len(problem.layout.node_ids) >= NODES_FOR_THREADS
            one_run_s = (
                (1.4 if is_threaded else 2.2)
                * search.selection.seconds_a_day
                * (SETTLING_DAYS + COUNTED_DAYS)
            )
            wanted_s, most_s = max(_VERDICT_SHARE * limit_s, one_run_s), _MOST_RUNS * one_run_s
            self._first_s = min(wanted_s, _MOST_VERDICT_SHARE * limit_s, 1.3 * most_s)
            self._second_s = min(_SECOND_VERDICT_SHARE * limit_s, self._first_s)
            self._repair_s = _REPAIR_SHARE * limit_s

    def chosen(self) -> tuple[Rules, LongRun | None]:
        budget, search, most = self._budget, self._search, self._budget.max_evaluations
        budget.kept_s = self._first_s + self._repair_s + self._second_s + self._after_s
        budget.max_evaluations = most * (1 - _REPAIR_SHARE)
        rules = search.run()
        budget.kept_s, budget.max_evaluations = self._second_s + self._after_s, most
        long_run = self._assessed(rules, 0, budget.kept_s + self._repair_s)
        if long_run and (failures := _failures(long_run)) and budget.spent < 1:
            repaired = search.repaired(failures)
            again = (
                self._assessed(repaired, _MOST_RUNS, self._after_s) if repaired != rules else None
            )
            # A verdict on a few days must not outweigh one on many.
            is_fair = again and again.days >= min(long_run.days, COUNTED_DAYS)
            if again and is_fair and _faults(again) <= _faults(long_run):
                rules, long_run = repaired, again
        if long_run is None:
            return (), None
        if not long_run.days and long_run.worse_than_today:  # EPANET failed under these rules
            return (), self._assessed((), 0, self._after_s)
        return (rules, long_run) if self._beat_today(long_run) else ((), long_run.of_today())

    def _assessed(self, rules: Rules, first_run: int, leave_s: float) -> LongRun | None:
        problem, budget = self._problem, self._budget
        least_s = (SETTLING_DAYS + 1) * self._search.selection.seconds_a_day
        if budget.cancelled.is_set() and least_s > AFTER_CANCEL_S:
            return None  # setting up would take long, and not one day would be counted
        runs = _RUNS_WITHOUT_A_TIME_LIMIT if budget.limit_s == math.inf else _MOST_RUNS
        seconds = max(budget.seconds_left - leave_s, self._second_s)
        effort = Effort(runs, COUNTED_DAYS, seconds, budget.workers, first_run)
        planned = exported(problem, rules) if rules else None
        report = partial(budget.report, problem.objectives[0])
        return assess(problem, planned, effort, budget.cancelled, report)

    def _beat_today(self, long_run: LongRun) -> bool:
        """Rules that serve customers worse than today never do. Nor do those that are worse in any
        way, where the study asks for no worse. Others do if they cost less, or mend a limit."""
        problem, plan, today = self._problem, long_run.plan, long_run.today
        if today is None:
            return True
        worse = {limit for limit, _, _ in long_run.worse_than_today}
        if worse - _MAY_BE_OFFERED or (worse and problem.study.limits.no_worse_than_today):
            return False
        gain = problem.signs[0] * (today.objective - plan.objective)
        mends = len(plan.violations) < len(today.violations)
        return mends or gain > _WORTH_CHANGING * abs(today.objective)


def _failures(long_run: LongRun) -> dict[Key, float]:
    """Where the rules are worse than today, and the reserves that they and today dip into."""
    dips = {
        (v.limit, v.element): abs(v.value - v.bound)
        for v in long_run.plan.violations
        if v.limit == RESERVE.name
    }
    return dips | {(limit, element): by for limit, element, by in long_run.worse_than_today}


def _faults(long_run: LongRun) -> tuple[bool, bool, bool]:
    """The gravest first: customers suffer, it is worse than today, it breaks a limit."""
    worse = {limit for limit, _, _ in long_run.worse_than_today}
    return bool(worse - _MAY_BE_OFFERED), bool(worse), not long_run.holds


def _notices(problem: Problem, asked: Study) -> Iterator[str]:
    if len(problem.objectives) > 1:
        message = tr("Rules follow one objective, the first: {objective}.")
        yield message.format(objective=objective_label(problem.objectives[0]))
    if any(decision.declared.form is Form.START_LEVEL for decision in asked.decisions):
        yield tr("Rules work from any starting level, so the decisions on those are left out.")
    inlets = [v.id for v in problem.timed if v.id not in problem.network.pumps]
    if inlets and not asked.decisions:
        message = tr(
            "Today these inlets open only when their tank is already below its limit, so they get "
            "new levels too: {ids}."
        )
        yield message.format(ids=listed(inlets))
