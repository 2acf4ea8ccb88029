"""Replays a plan, unchanged, on days whose demand is not what was forecast."""

import math
import threading
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import count
from typing import Callable, Optional

import numpy as np

from ..common.records import dump_versioned, require_range
from ..hydraulics.layout import Layout
from ..hydraulics.run import Readings
from ..hydraulics.simulation import Simulation
from ..network.model import Network, Pattern
from ..network.options import get_option
from ..operation.plan import Plan
from ..operation.problem import Problem
from ..operation.violation import Violation
from ..study.limits.kind import Role
from ..study.limits.table import LIMIT_KINDS, SHORTAGES

STRESS_FORMAT = 1
_END_LEVELS = ("end_level_drop", "end_level_rise")
# These take the day for a cycle that repeats, which it is not under rules.
_OF_A_CYCLE = {kind.name for kind in LIMIT_KINDS if kind.role in (Role.END_LEVEL, Role.SWITCHING)}


@dataclass(frozen=True)
class Stress:
    """The demand errors of a stress test, and the number of trials.

    Each error is a standard deviation in per cent of the demand, and the three multiply.
    """

    trials: int = 100
    day_error_pct: float = 5.0  # of the whole town, for a whole day
    hour_error_pct: float = 10.0  # of the whole town, hour by hour
    junction_error_pct: float = 10.0  # of each junction, for the whole horizon
    seed: int = 0

    def __post_init__(self) -> None:
        require_range(self, 1, 100_000, "trials")
        require_range(self, 0, 100, "day_error_pct", "hour_error_pct", "junction_error_pct")
        require_range(self, 0, math.inf, "seed")


@dataclass(frozen=True)
class Breach:
    trials: int  # in which this limit of this element broke
    worst: Violation


@dataclass(frozen=True)
class StressResult:
    stress: Stress
    trials: int  # fewer than asked for after a cancel
    held: int  # trials that kept every limit
    held_until_end: int  # every limit but the tanks' levels at the end
    supplied: int  # no tank ran empty, and no junction lacked pressure or water
    cost_range: tuple[float, float, float]  # the 5th, 50th and 95th percentiles
    breaches: tuple[Breach, ...] = ()  # the most frequent first

    def interval_pct(self, successes: int) -> tuple[float, float]:
        """The 95 % interval of Wilson (1927), which stays honest at none and at all."""
        z2, n = 1.959964**2, self.trials
        half = math.sqrt(z2 * (successes * (n - successes) / n + z2 / 4))
        middle = successes + z2 / 2
        return max(100 * (middle - half) / (n + z2), 0), min(100 * (middle + half) / (n + z2), 100)

    def to_json(self) -> str:
        return dump_versioned(self, STRESS_FORMAT)


def stress_test(
    plan: Plan,
    stress: Optional[Stress] = None,
    *,
    on_progress: Optional[Callable[[float], None]] = None,
    cancelled: Optional[threading.Event] = None,
) -> StressResult:
    """Replay a plan under random demand errors, and count the trials that keep its limits.

    `on_progress` gets the share done, from 0 to 1. Setting `cancelled` returns the trials made so
    far. Rules are tried for one day from their usual tank levels, without the limits on end levels
    and on switching.
    """
    stress, problem = stress or Stress(), plan.problem
    costs, held, held_until_end, supplied = [], 0, 0, 0
    broken: dict[tuple[str, str], list[Violation]] = defaultdict(list)
    for trial in range(stress.trials):
        network = with_demand_errors(plan, stress, trial)
        cost, violations = _cost_and_violations(problem, network)
        if plan.kind == "rules":
            violations = [v for v in violations if v.limit not in _OF_A_CYCLE]
        costs.append(cost)
        held += not violations
        held_until_end += all(v.limit in _END_LEVELS for v in violations)
        # A fault has no element. EPANET could not solve that day, so it does not count as supplied.
        supplied += all(v.element and v.limit not in SHORTAGES for v in violations)
        for violation in violations:
            broken[violation.limit, violation.element].append(violation)
        if on_progress is not None:
            on_progress(len(costs) / stress.trials)
        if cancelled is not None and cancelled.is_set():
            break
    breaches = tuple(
        Breach(len(found), max(found, key=lambda v: (abs(v.value - v.bound), v.hours or 0)))
        for found in sorted(broken.values(), key=len, reverse=True)
    )
    low, middle, high = np.percentile(costs, (5, 50, 95)).tolist()
    return StressResult(
        stress, len(costs), held, held_until_end, supplied, (low, middle, high), breaches
    )


def with_demand_errors(plan: Plan, stress: Stress, trial: int) -> Network:
    """The plan's network on one trial. Every plan for a network meets the same days."""
    network, layout = plan.outcome.network, plan.problem.layout
    rng = np.random.default_rng([stress.seed, trial])
    by_junction = _factors(rng, stress.junction_error_pct, len(network.junctions)).tolist()
    by_period = _period_factors(rng, stress, layout, plan.study.horizon_s)
    default = next(iter(get_option(network, "OPTIONS", "PATT")), "1")
    patterns, copies = dict(network.patterns), {}
    free_names = (name for n in count(1) if (name := f"stress{n}") not in patterns)

    def disturbed(name: str) -> str:
        """A copy, since a price or a reservoir's level may follow the same pattern."""
        if name not in copies:
            forecast = (name in network.patterns and patterns[name].multipliers) or [1.0]
            values = np.resize(forecast, len(by_period)) * by_period
            copies[name] = copy = next(free_names)
            patterns[copy] = Pattern(copy, values.tolist())
        return copies[name]

    junctions = {}
    for (name, junction), factor in zip(network.junctions.items(), by_junction):
        demands = [
            replace(d, base=d.base * factor, pattern=disturbed(d.pattern or default))
            if d.base > 0  # a negative demand is a well or an import
            else d
            for d in junction.demands
        ]
        junctions[name] = replace(junction, demands=demands)
    network = replace(network, junctions=junctions, patterns=patterns)
    if plan.kind == "rules":
        network.tanks = {
            name: replace(tank, initial_level=min(max(level, tank.min_level), tank.max_level))
            for (name, tank), level in zip(
                network.tanks.items(), plan.outcome.run.tank_level[0].round(3).tolist()
            )
        }
    return network


def _factors(rng: np.random.Generator, error_pct: float, size: int) -> np.ndarray:
    """Log-normal with a mean of 1, so that no demand turns negative."""
    variance = math.log1p((error_pct / 100) ** 2)
    return np.exp(math.sqrt(variance) * rng.standard_normal(size) - variance / 2)


def _period_factors(
    rng: np.random.Generator, stress: Stress, layout: Layout, horizon_s: int
) -> np.ndarray:
    periods = np.arange((layout.pattern_start_s + horizon_s) // layout.pattern_step_s + 1)
    hours = np.maximum(periods * layout.pattern_step_s - layout.pattern_start_s, 0) // 3600
    by_day = _factors(rng, stress.day_error_pct, hours[-1] // 24 + 1)
    return by_day[hours // 24] * _factors(rng, stress.hour_error_pct, hours[-1] + 1)[hours]


def _cost_and_violations(problem: Problem, network: Network) -> tuple[float, list[Violation]]:
    """At the file's step and at the check step, as the plan itself was."""
    checker = problem.checker
    readings = Readings(None, tuple(checker.links), True, True, True)
    with Simulation(network, problem.engine, readings) as simulation:
        run = simulation.run(problem.horizon_s)
        violations = checker.violations(run)
        if problem.check_step_s:
            finer = simulation.run(problem.horizon_s, step_s=problem.check_step_s)
            violations = checker.violations(finer, problem.check_step_s) + violations
    unique = {(v.limit, v.element): v for v in violations}
    return float(checker.objectives["cost"](run)), list(unique.values())
