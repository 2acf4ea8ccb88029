"""A design in operation: run for weeks on the design year's peak day, and billed on a mean day."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from ..locale.translation import tr
from ..network.model import Network
from ..operation.long_run.assessment import Effort, assess
from ..operation.long_run.summary import LongRun
from ..operation.problem import Problem
from ..operation.rules.set_points import LinkRule
from ..operation.rules.setup import check_rules, exported, problem_for_rules
from ..operation.violation import Violation
from ..solvers.rules.find import find_rules
from ..study.study import Limits, SearchOptions, Study
from .causes import of_operation
from .design_study import DesignStudy
from .energy import mean_growth, worth_of_a_daily_bill
from .problem import DesignProblem, as_studied
from .result import Breach, Design
from .search.budget import Budget
from .works import units_at, with_works
from .zones import zones_of

Value = TypeVar("Value")
Rules = tuple[LinkRule, ...]

_PEAK_DAYS, _MEAN_RUNS = 7, 2
_EVALUATIONS_A_SET_OF_RULES, _LEAST_SETS = 20, 10  # in a budget of evaluations
_LEAST_SEARCH = 4  # times as long as one run on the peak day


class Operated(NamedTuple):
    design: Design
    violations: tuple[Violation, ...] = ()
    was_run: bool = False


def designed_network(network: Network, design: Design) -> Network:
    """A copy of the model with the design's works and operating rules. Demands stay today's."""
    network = as_studied(network, design.study)
    built = with_works(network, design.study, design.works)
    if not design.rules:
        return built
    problem = problem_for_rules(built, _study_of_operation(network, built, design))
    check_rules(design.rules, problem)
    return exported(problem, design.rules)


def operated(problem: DesignProblem, design: Design, budget: Budget) -> Operated:
    """Under the model's own controls or, where that is better, under new rules."""
    built = with_works(problem.network, design.study, design.works)
    study = _study_of_operation(problem.network, built, design)
    # The peak day is already the extreme, so no error is put on top of it.
    peak = _grown(built, problem.demands.peak_day_factor)
    exact = replace(study, day_error_pct=0, hour_error_pct=0)
    began_s = budget.elapsed_s
    rules: Rules = ()
    run = _long_run(peak, exact, rules, 0.4, budget)
    if run is None:
        return Operated(design)
    run_s, is_priced = budget.elapsed_s - began_s, problem.prices.are_given
    has_time = not budget.cancelled.is_set() and budget.seconds_left > _LEAST_SEARCH * run_s
    can_switch = bool(built.pumps or study.decisions)
    if has_time and can_switch and (not run.holds or (is_priced and built.tanks)):
        found = _rules(peak, replace(study, day_error_pct=0), budget, 3 * run_s)
        ruled = _long_run(peak, exact, found, 0.6, budget) if found else None
        if ruled and len(ruled.plan.violations) <= len(run.plan.violations):
            run, rules = ruled, found
    breaches = tuple(map(_breach, run.plan.violations))
    pumps = {tank: zone.pumps_in for zone in zones_of(built) for tank in zone.tanks}
    design = replace(
        design,
        rules=rules,
        breaches=design.breaches + breaches,
        causes=(*design.causes, *of_operation(breaches, pumps)),
    )
    if run.days < _PEAK_DAYS and run.holds:
        message = tr("The time allowed only {days} peak days to be simulated.")
        design = replace(design, notices=(*design.notices, message.format(days=run.days)))
    if is_priced:
        design = _billed(design, _grown(built, mean_growth(design.study)), study, budget)
    return Operated(design, run.plan.violations, True)


def breaches_in_operation(
    problem: DesignProblem, before: Design, budget: Budget
) -> tuple[Breach, ...]:
    """Of the model as it is, on the same peak days."""
    study = _study_of_operation(problem.network, problem.network, before)
    exact = replace(study, day_error_pct=0, hour_error_pct=0)
    run = _long_run(_grown(problem.network, problem.demands.peak_day_factor), exact, (), 1, budget)
    return tuple(map(_breach, run.plan.violations)) if run else ()


def _billed(design: Design, network: Network, study: Study, budget: Budget) -> Design:
    run = _long_run(network, study, design.rules, 0.9, budget, is_billed=True)
    if run is None or not run.days:
        return design
    notices = design.notices
    if design.feasible and not run.holds:
        message = tr("With random errors on top of the mean demand, a limit can break. {breach}")
        notices += (message.format(breach=run.plan.violations[0].message),)
    cost = run.plan.cost * worth_of_a_daily_bill(design.study)
    return replace(design, energy_cost=cost, energy_basis="rules", notices=notices)


def _rules(network: Network, study: Study, budget: Budget, kept_s: float) -> Rules:
    seconds = max(0.85 * budget.seconds_left - kept_s, 0.3 * budget.seconds_left)
    sets = max(budget.evaluations_left / _EVALUATIONS_A_SET_OF_RULES, _LEAST_SETS)
    options = replace(
        study.search,
        time_limit_s=seconds if seconds < math.inf else None,
        max_evaluations=int(sets) if sets < math.inf else None,
    )
    plan = find_rules(
        network,
        replace(study, search=options),
        on_progress=lambda _: budget.report(),
        cancelled=budget.cancelled,
    )
    budget.evaluations += plan.search.evaluations
    return plan.rules


def _long_run(
    network: Network,
    study: Study,
    rules: Rules,
    share: float,
    budget: Budget,
    is_billed: bool = False,
) -> LongRun | None:
    if budget.cancelled.is_set():
        return None
    if rules:
        network = exported(problem_for_rules(network, study), rules)
    # Decisions stay out: the links are run by what the network now holds.
    problem = Problem(network, replace(study, decisions=()))
    effort = Effort(_MEAN_RUNS) if is_billed else Effort(1, _PEAK_DAYS)
    effort = effort._replace(seconds=share * budget.seconds_left)
    return assess(problem, None, effort, budget.cancelled, budget.report)


def _breach(violation: Violation) -> Breach:
    case, v = tr("Operation on the peak day"), violation
    return Breach(v.limit, v.element, case, v.value, v.bound, f"{case}: {v.message}", v.is_link)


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


def _study_of_operation(original: Network, built: Network, design: Design) -> Study:
    """The user's, with the design's limits and reserves. A new unit is like its station."""
    study: DesignStudy = design.study
    operation = study.operation
    units = {station.id: units_at(built, original, station.id) for station in study.stations}

    def for_units(values: dict[str, Value]) -> dict[str, Value]:
        return {unit: value for name, value in values.items() for unit in units.get(name, [name])}

    def expanded(names: Sequence[str]) -> tuple[str, ...]:
        return tuple(for_units(dict.fromkeys(names)))

    nodes = dict(study.node_limits)
    for need in design.tanks:
        own = nodes.get(need.id, Limits())
        if (reserve := need.fire_m3 + need.emergency_m3) > (own.over(study.limits).reserve_m3 or 0):
            nodes[need.id] = replace(own, reserve_m3=reserve)
    links = {name: replace(own, min_velocity=None) for name, own in study.link_limits.items()}
    decisions = (
        replace(decision, id=unit, links=expanded(decision.links))
        for decision in operation.decisions
        for unit in ([decision.id] if decision.declared.is_of_tank else expanded([decision.id]))
    )
    return replace(
        operation,
        decisions=tuple(decisions),
        objectives=("cost",),
        hours=24,
        start_clock=None,
        slot_minutes=None,
        leakage_pct=None,
        limits=replace(study.limits, min_velocity=None, no_worse_than_today=None),
        node_limits=nodes,
        link_limits=for_units(links),
        meters=tuple(replace(meter, pumps=expanded(meter.pumps)) for meter in operation.meters),
        pumps=for_units({n: replace(p, three_points=None) for n, p in operation.pumps.items()}),
        search=SearchOptions(seed=study.search.seed, workers=study.search.workers),
    )
