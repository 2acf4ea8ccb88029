"""Simulates one stretch of the day from many tank levels and settings, and sums each up."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....hydraulics.run import Run
from ....hydraulics.simulation import Switch
from ....operation.evaluator import Evaluator
from ....operation.limit_check import Worst
from ....operation.problem import Problem
from ....operation.schedule import Schedule
from ....study.limits.pumps import IDLE_SECONDS, idle_steps
from ...search import Search

_CHUNK_NODES = 5000  # a job holds this many nodes' worth of cases, so that cancelling is prompt
# Hydraulic steps after which a stretch counts as chattering, and fails.
_MOST_STEPS = 300

# A value for each timed variable, held through the stretch.
Setting = tuple[float, ...]


class SpanResults(NamedTuple):
    """One row for each case."""

    levels: np.ndarray  # at the end
    cost: np.ndarray  # without demand charges; see Metering.step_costs
    pump_kwh: np.ndarray
    level_breach: np.ndarray  # 0 where tanks keep their limits
    duty_breach: np.ndarray  # 0 where pressures, velocities and pumps do
    failed: np.ndarray


class Spans:
    def __init__(self, search: Search) -> None:
        self._search, self._problem = search, search.problem
        tanks = list(self._problem.network.tanks.values())
        self.min_levels, self.max_levels, self.first_levels = (
            np.array([getattr(tank, name) for tank in tanks])
            for name in ("min_level", "max_level", "initial_level")
        )
        self._switches: dict[Setting, list[Switch]] = {}

    def simulate(
        self,
        start_s: int,
        span_s: int,
        levels: np.ndarray,
        settings: Sequence[Setting],
        step_s: int = 0,
        below_overflow: frozenset[str] = frozenset(),
    ) -> SpanResults:
        problem = self._problem
        chunk = min(max(_CHUNK_NODES // len(problem.layout.node_ids), 12), len(settings))
        levels = levels.clip(self.min_levels + 1e-9, self.max_levels - 1e-9)
        if len(self._switches) > 10_000:
            self._switches.clear()

        def simulate(evaluator: Evaluator, first: int) -> SpanResults:
            simulation, part = evaluator.simulation, slice(first, first + chunk)
            switches = (self._switches_of(evaluator, setting) for setting in settings[part])
            cases = zip((levels[part] + simulation.layout.min_level_drop).tolist(), switches)
            ran = simulation.run_spans(start_s, span_s, cases, step_s=step_s, max_steps=_MOST_STEPS)
            evaluator.reset_tank_levels()
            return _summed(problem, *ran)

        firsts = range(0, len(settings), chunk)
        share = len(settings) / len(firsts) * span_s / problem.horizon_s
        parts = self._search.explore(simulate, firsts, share, below_overflow)
        return SpanResults(*(np.concatenate(arrays) for arrays in zip(*parts)))

    def _switches_of(self, evaluator: Evaluator, setting: Setting) -> list[Switch]:
        if setting not in self._switches:
            timed = zip(self._problem.timed, setting)
            schedule = Schedule({variable.id: ((0, value),) for variable, value in timed})
            self._switches[setting] = evaluator.switches(self._problem.decisions.actions(schedule))
        return self._switches[setting]


def _summed(problem: Problem, run: Run, firsts: np.ndarray, failed: np.ndarray) -> SpanResults:
    lasts = np.append(firsts[1:], len(run.times_s)) - 1
    of_levels = np.zeros(len(run.times_s))
    of_duty = (idle_steps(run).sum(axis=1) * (run.durations_s > IDLE_SECONDS)) * 0.1
    for check in problem.checker.checks:
        if check.per_step:
            excess = Worst(Worst.reduce(check.excess(run) / check.scale, axis=1), 0).clip(max=2)
            total = of_levels if check.is_level else of_duty
            total += excess
    # As Check.excess does for the ends of a whole run.
    of_levels[firsts] = of_duty[lasts] = 0
    kwh = run.pump_kw * run.hours[:, None]
    return SpanResults(
        run.tank_level[lasts],
        np.add.reduceat(problem.metering.step_costs(run, problem.objectives[0]), firsts),
        np.add.reduceat(kwh, firsts),
        np.maximum.reduceat(of_levels, firsts),
        np.maximum.reduceat(of_duty, firsts),
        failed,
    )
