"""Rules as an Outcome: the figures of the long run's mean day, and one usual day to look at."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...network.model import Network
from ...study.limits.kind import Role
from ...study.limits.table import LIMIT_KINDS
from ...study.limits.water_quality import AGE_LIMITS
from ..long_run.summary import LongRun, MeanDay
from ..outcome import Outcome
from ..problem import Problem
from ..schedule import Schedule
from .set_points import LinkRule
from .setup import exported, writer_of


def shown(
    problem: Problem, rules: Sequence[LinkRule], long_run: LongRun | None
) -> tuple[Schedule | None, Outcome]:
    """What the links do on that day, and the outcome. Today's becomes the problem's baseline."""
    if long_run is None:
        at_the_end = {kind.name for kind in LIMIT_KINDS if kind.role is Role.END_LEVEL}
        violations = [v for v in problem.baseline.violations if v.limit not in at_the_end]
        problem.baseline = replace(problem.baseline, violations=violations)  # rules have no end
        return None, problem.baseline
    if long_run.today:
        problem.baseline = _outcome(problem, problem.network, long_run.today, problem.repeated)
    if not rules:
        return None, _with_mean_day(problem, problem.baseline, long_run.plan)
    day, whole = writer_of(problem).written(problem.freed, rules), exported(problem, rules)
    outcome = _outcome(problem, day, long_run.plan, whole)
    return problem.schedule_of(outcome.run), replace(outcome, network=whole)


def _outcome(problem: Problem, network: Network, mean: MeanDay, repeated: Network) -> Outcome:
    """With the forecast demand, from the levels at which the days usually begin."""
    tanks = dict(network.tanks)
    for name in tanks.keys() & mean.tanks.keys():
        level = min(
            max(round(mean.tanks[name].usual, 3), tanks[name].min_level), tanks[name].max_level
        )
        tanks[name] = replace(tanks[name], initial_level=level)
    outcome = problem.outcome_of(replace(network, tanks=tanks), repeated)
    return _with_mean_day(problem, replace(outcome, network=network), mean)


def _with_mean_day(problem: Problem, outcome: Outcome, mean: MeanDay) -> Outcome:
    # The age has weeks of its own.
    violations = [*mean.violations, *(v for v in outcome.violations if v.limit in AGE_LIMITS)]
    if not mean.meters and not mean.pumps:  # EPANET did not finish one counted day
        return replace(outcome, violations=violations)
    pumps = mean.pumps.values()
    objectives = {
        **outcome.objectives,
        "volume": sum(pump.pumped_m3 for pump in pumps),
        "running_hours": sum(pump.hours for pump in pumps),
        "starts": sum(pump.starts for pump in pumps),
        problem.objectives[0]: mean.objective,
        "cost": mean.cost,
        "energy": mean.energy_kwh,
    }
    if "carbon" in objectives:
        objectives["carbon"] = mean.carbon_kg
    return replace(
        outcome,
        objectives=objectives,
        bill=list(mean.bill),
        meters=list(mean.meters),
        pumps=dict(mean.pumps),
        storage_change_m3=0.0,  # it is paid for in the bill
        violations=violations,
    )
