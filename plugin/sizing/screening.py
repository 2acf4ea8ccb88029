"""Guesses the best pipe sizes from single simulations, with a plan's schedule held as it is.

Other pipes make the pumps deliver more or less, so the tanks are let past their ends, and what
they gain or lose is priced. It only suggests: a design counts once it has its own schedule.
"""

from __future__ import annotations

import threading
import time
from contextlib import suppress
from ctypes import c_double

import numpy as np

from ..hydraulics.storage import stored_volume
from ..operation.evaluator import Evaluator
from ..operation.limit_check import FAULT_VIOLATION, breach
from ..operation.plan import Plan
from ..solvers.sce_ua import Settings, minimise
from ..solvers.search import Stop
from .options import Choice, Options

_EN_DIAMETER, _EN_ROUGHNESS = 0, 2
_SETTINGS = Settings(complexes=3, max_shuffles=8)


class Screen:
    def __init__(self, plan: Plan, options: Options, choice: Choice, horizons: float) -> None:
        """`plan` was made for `choice`. `horizons` turns its bill into a present value."""
        self._problem = problem = plan.problem
        self._options, self._choice, self._horizons = options, choice, horizons
        self._candidate = problem.candidate(plan.schedule) if plan.schedule else problem.today
        self._checks = [c for c in problem.checker.checks if c.per_step and not c.is_level]
        self._worth = _worth_of_a_level(plan)
        self._scores: dict[Choice, tuple[float, float]] = {}
        self._evaluator = Evaluator(problem)
        self._evaluator.stretch_tanks(frozenset(problem.network.tanks))

    def close(self) -> None:
        self._evaluator.close()

    def best_pipes(self, seconds: float, cancelled: threading.Event) -> Choice:
        """By single steps while they pay, then by SCE-UA around the result. Tanks stay."""
        options, count = self._options, self._options.pipe_items
        deadline, tanks = time.perf_counter() + seconds, self._choice[count:]
        tops = np.array([len(item) - 1 for item in options.items[:count]])

        def score(sizes: np.ndarray) -> tuple[float, float]:
            choice = (*sizes.round().clip(0, tops).astype(int).tolist(), *tanks)
            if choice not in self._scores:
                if self._scores and (cancelled.is_set() or time.perf_counter() > deadline):
                    raise Stop
                self._scores[choice] = self._score(choice)
            return self._scores[choice]

        def scores(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            violations, costs = np.array([score(point) for point in points]).T
            return violations, costs

        sizes, before = np.array(self._choice[:count]), None
        with suppress(Stop):
            while before != score(sizes):
                before = score(sizes)
                for step in (np.ones(count), *np.eye(count)):
                    sizes = min((sizes + size * step for size in (0, -1, 1, 2)), key=score)
                    sizes = sizes.clip(0, tops)
            low, high = np.maximum(sizes - 2, 0) - 0.49, np.minimum(sizes + 2, tops) + 0.49
            minimise(scores, low, high, np.random.default_rng(0), _SETTINGS, [sizes])
        return min(self._scores, key=self._scores.__getitem__)

    def _score(self, choice: Choice) -> tuple[float, float]:
        problem, layout = self._problem, self._problem.layout
        narrowing = np.ones(len(layout.link_ids))
        for change in self._options.changes(choice[: self._options.pipe_items]):
            column = layout.link_column[change.id]
            diameter = change.new_size / 1000 / layout.units.m_per_diameter
            project = self._evaluator.simulation.project
            project.call("setlinkvalue", column + 1, _EN_DIAMETER, c_double(diameter))
            roughness = c_double(self._options.roughness(change))
            project.call("setlinkvalue", column + 1, _EN_ROUGHNESS, roughness)
            narrowing[column] = (problem.network.pipes[change.id].diameter / diameter) ** 2
        run = self._evaluator.run(self._candidate)
        if run.fault:
            return FAULT_VIOLATION, 0.0
        if run.link_flow.size:  # the velocity limits know only the plan's diameters
            run.link_flow = run.link_flow * narrowing
        bill = problem.checker.objectives["cost"](run)
        bill -= float(self._worth @ (run.tank_level[-1] - run.tank_level[0]))
        violation = sum(breach(check, run) for check in self._checks)
        return violation, self._options.capital(choice) + self._horizons * bill


def _worth_of_a_level(plan: Plan) -> np.ndarray:
    """What it costs to raise each tank by one unit, at the plan's mean price of lifting water."""
    network, run = plan.problem.network, plan.outcome.run
    layout, units, pumps = run.layout, run.layout.units, network.pumps.values()
    suction = run.head(layout.node_columns([pump.start for pump in pumps]))
    gain = run.head(layout.node_columns([pump.end for pump in pumps])) - suction
    volume_per_flow_hour = 3600 * units.m3s_per_flow / units.m_per_length**3
    work = float(run.hours @ (run.pump_flow * gain).sum(axis=1)) * volume_per_flow_hour
    if work <= 0:
        return np.zeros(len(network.tanks))
    lift = run.head(layout.tank_columns).mean(axis=0) - np.median(suction, axis=0).min()
    areas = [
        (stored_volume(network, t, t.max_level) - stored_volume(network, t, t.min_level))
        / ((t.max_level - t.min_level) or 1)
        for t in network.tanks.values()
    ]
    return plan.cost / work * lift.clip(min=0) * areas
