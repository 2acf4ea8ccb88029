"""The usual open way to schedule pumps: pymoo's GA on hourly bits, simulated by WNTR.

Its limits are checked as it checks them itself, from hourly results, which flatters it.
"""

from __future__ import annotations

import tempfile
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import wntr
from cases import Case
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.core.problem import ElementwiseProblem
from pymoo.operators.crossover.pntx import TwoPointCrossover
from pymoo.operators.mutation.bitflip import BitflipMutation
from pymoo.operators.sampling.rnd import BinaryRandomSampling
from pymoo.optimize import minimize
from pymoo.termination.max_time import TimeBasedTermination

from pump_planner.api import write_inp
from pump_planner.operation.problem import Problem

HOURS = 24


class Scheduling(ElementwiseProblem):
    def __init__(self, case: Case, folder: Path) -> None:
        problem = Problem(case.network(), case.study())
        write_inp(problem.freed, folder / "freed.inp")
        self.case, self.prefix = case, str(folder / "run")
        self.model = model = wntr.network.WaterNetworkModel(str(folder / "freed.inp"))
        model.options.quality.parameter = "NONE"
        self.prices = problem.layout.file_prices(np.arange(HOURS) * 3600)
        self.pumps = problem.layout.pump_ids
        for name in self.pumps:
            model.add_pattern(f"on-{name}", [1] * HOURS)
            model.get_link(name).speed_timeseries.pattern_name = f"on-{name}"
            model.get_link(name).initial_status = wntr.network.LinkStatus.Open
        self.drawing = [name for name, node in model.junctions() if node.base_demand > 0]
        super().__init__(n_var=HOURS * len(self.pumps), n_obj=1, n_ieq_constr=1, xl=0, xu=1)

    def _evaluate(self, x: np.ndarray, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
        on = x.reshape(-1, HOURS).astype(float)
        for name, hours in zip(self.pumps, on):
            self.model.get_pattern(f"on-{name}").multipliers = hours
        results = wntr.sim.EpanetSimulator(self.model).run_sim(self.prefix)
        pressure = results.node["pressure"]
        if len(pressure) <= HOURS:
            out["F"], out["G"] = 0, 1e6
            return
        broken = ((on > np.roll(on, 1, axis=1)).sum(axis=1) - self.case.max_starts).clip(0).sum()
        for name in self.drawing:
            broken += (self.case.min_pressures.get(name, 0) - pressure[name]).clip(0, 10).sum()
        for name, tank in self.model.tanks():
            levels = pressure[name].values
            broken += max(levels[0] - levels[-1] - 1e-3, 0) + (levels < tank.min_level + 1e-3).sum()
            broken += (levels > tank.max_level - 1e-3).sum() * (not self.case.may_fill)
        kw = np.array([self._kw(name, results) for name in self.pumps]).T
        out["F"], out["G"] = (kw[:HOURS] * self.prices).sum(), broken

    def _kw(self, name: str, results: Any) -> np.ndarray:
        pump, head = self.model.get_link(name), results.node["head"]
        flow = results.link["flowrate"][name].values
        percent = self.model.options.energy.global_efficiency
        if pump.efficiency:
            percent = np.interp(flow, *zip(*pump.efficiency.points)).clip(1)
        lift = (head[pump.end_node_name] - head[pump.start_node_name]).values
        return 9.81 * flow * abs(lift) * 100 / percent


def pymoo_with_wntr(case: Case, seconds: float) -> tuple[float | None, int]:
    """The best feasible cost, if there is one, and the number of evaluations."""
    method = GA(
        pop_size=50,
        sampling=BinaryRandomSampling(),
        crossover=TwoPointCrossover(),
        mutation=BitflipMutation(),
    )
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        problem = Scheduling(case, Path(folder))
        result = minimize(
            problem, method, TimeBasedTermination(seconds), seed=1, copy_algorithm=False
        )
    return (None if result.F is None else float(result.F[0])), method.evaluator.n_eval
