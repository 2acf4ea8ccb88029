"""The classic pipe-sizing problems, priced and judged by the independent design_referee.py.

    design.py quality [--seconds 60] [--seeds 5] [PROBLEM ...]
    design.py speed   [--seconds 60] [--seeds 5] [PROBLEM ...]

`quality` runs `pump-planner design` once for each seed. `speed` gives the processor time to come
within 1 % of the best known cost, beside pymoo's GA on the same evaluator. The GA stops after
`--seconds`, or 20 times our time if that is longer.
"""

from __future__ import annotations

import argparse
import json
import math
import subprocess
import sys
import tempfile
import time
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
from cases import REFERENCE, require_reference

from pump_planner.api import (
    DesignStudy,
    Limits,
    Network,
    PipeGroup,
    SearchOptions,
    load_network,
    read_pipe_catalogue,
    write_design_study,
)
from pump_planner.design.evaluator import Evaluator
from pump_planner.design.problem import design_problem
from pump_planner.design.procedure import design_within
from pump_planner.design.search.budget import Budget
from pump_planner.solvers.search import Stop

FOLDER = REFERENCE / "networks" / "design"
COMMAND = "import sys; from pump_planner.cli.main import main; sys.exit(main())"
TARGETS = {  # the most that the median may cost
    "two-loop": 419_000,
    "hanoi": 6_081_127,
    "new-york": 38_643_521,
    "goyang": 177_010,
    "modena": 2_524_999,
    "balerma": 1_924_341,
}
WITHIN, GA_PATIENCE, WANTED_RATIO = 1.01, 20, 10


def stated(name: str) -> tuple[Network, DesignStudy, float]:
    """With the best known cost."""
    given = json.loads((FOLDER / "problems.json").read_text())[name]
    nodes = {node: Limits(max_pressure=p) for node, p in given.get("max_pressure", {}).items()}
    optional = tuple(given.get("optional_pipes", ()))
    study = DesignStudy(
        catalogue=read_pipe_catalogue(FOLDER / f"{name}.csv"),
        pipes=(PipeGroup(optional, planned=True, optional=bool(optional)),),
        limits=Limits(given.get("min_pressure"), max_velocity=given.get("max_velocity")),
        node_limits=nodes,
        min_heads=given.get("min_head", {}),
    )
    return load_network(FOLDER / f"{name}.inp"), study, given["best_known"]


def refereed(name: str, seconds: float, seed: int) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as scratch:
        study, out = Path(scratch, "problem.json"), Path(scratch, "result")
        write_design_study(stated(name)[1], study)
        flags = [f"--design={study}", f"--out={out}", f"--time-limit={seconds}", f"--seed={seed}"]
        command, began = [sys.executable, "-c", COMMAND, "design"], time.perf_counter()
        subprocess.run([*command, FOLDER / f"{name}.inp", *flags], stdout=subprocess.DEVNULL)
        taken_s = time.perf_counter() - began
        referee = [sys.executable, REFERENCE / "tools/design_referee.py", name]
        verdict = subprocess.run([*referee, out / "designed.inp"], capture_output=True).stdout
    return {**json.loads(verdict), "seconds": taken_s}


def quality(names: list[str], seconds: float, seeds: int) -> None:
    print(
        "| problem | median | over the best known | range | feasible | longest run | target met |"
    )
    print("| --- " * 7 + "|")
    for name in names or TARGETS:
        runs = [refereed(name, seconds, seed) for seed in range(seeds)]
        costs = [run["cost"] if run["feasible"] else math.inf for run in runs]
        cells = [
            name,
            f"{median(costs):,.0f}",
            f"{100 * (median(costs) / stated(name)[2] - 1):+.2f} %",
            f"{min(costs):,.0f} to {max(costs):,.0f}",
            f"{sum(run['feasible'] for run in runs)} of {seeds}",
            f"{max(run['seconds'] for run in runs):.1f} s",
            "yes" if median(costs) <= TARGETS[name] else "NO",
        ]
        print(f"| {' | '.join(cells)} |", flush=True)


class _Until(Budget):
    """Ends the search once a design costs no more than `enough`."""

    def __init__(self, seconds: float, enough: float) -> None:
        super().__init__(seconds, clock=time.process_time)
        self._enough, self.reached_s = enough, math.inf

    def found(self, cost: float) -> None:
        super().found(cost)
        if cost <= self._enough:
            self.reached_s = min(self.reached_s, self.elapsed_s)
            self.cancelled.set()


def ours(name: str, seconds: float, seed: int) -> _Until:
    network, study, best_known = stated(name)
    budget = _Until(seconds, WITHIN * best_known)
    design_within(network, replace(study, search=SearchOptions(seed=seed, workers=1)), budget)
    return budget


def genetic(name: str, seconds: float, seed: int) -> _Until:
    """pymoo's GA as its manual sets it up for integers. Its first design is the largest."""
    from pymoo.algorithms.soo.nonconvex.ga import GA
    from pymoo.core.problem import Problem
    from pymoo.operators.crossover.sbx import SBX
    from pymoo.operators.mutation.pm import PM
    from pymoo.operators.repair.rounding import RoundingRepair
    from pymoo.optimize import minimize

    network, study, best_known = stated(name)
    budget = _Until(seconds, WITHIN * best_known)

    class Sizes(Problem):
        def _evaluate(self, choices: np.ndarray, out: dict[str, Any], *_: Any, **__: Any) -> None:
            scores = []
            for choice in choices.astype(int):
                budget.spend()
                scores.append(evaluator.evaluate(choice).score)
                if not scores[-1][0]:
                    budget.found(scores[-1][1])
            out["G"], out["F"] = np.array(scores).T

    with closing(Evaluator(design_problem(network, study), ())) as evaluator, suppress(Stop):
        largest = evaluator.table.largest
        first = np.random.default_rng(seed).integers(largest + 1, size=(100, len(largest)))
        first[0] = largest
        operators = {"prob": 1.0, "eta": 3.0, "vtype": float, "repair": RoundingRepair()}
        algorithm = GA(len(first), first, crossover=SBX(**operators), mutation=PM(**operators))
        problem = Sizes(n_var=len(largest), n_ieq_constr=1, xl=0 * largest, xu=largest, vtype=int)
        minimize(problem, algorithm, ("n_gen", 10**9), seed=seed)
    return budget


def speed(names: list[str], seconds: float, seeds: int) -> None:
    print("| problem | ours to 1 % | the GA to 1 % | the GA's last gap | ratio | target met |")
    print("| --- " * 6 + "|")
    for name in names or ("modena", "balerma"):
        our_s = median(ours(name, seconds, seed).reached_s for seed in range(seeds))
        limit_s = max(seconds, GA_PATIENCE * min(our_s, seconds))
        runs = [genetic(name, limit_s, seed) for seed in range(seeds)]
        their_s = median(run.reached_s for run in runs)
        gap = median(run.best or math.inf for run in runs) / stated(name)[2] - 1
        over, ratio = "over " * (their_s > limit_s), min(their_s, limit_s) / our_s
        cells = [name, f"{our_s:.1f} s", f"{over}{min(their_s, limit_s):.0f} s"]
        cells += [
            f"{100 * gap:+.0f} %",
            f"{over}{ratio:.0f}",
            "yes" if ratio >= WANTED_RATIO else "NO",
        ]
        print(f"| {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=("quality", "speed"))
    parser.add_argument("problems", nargs="*", metavar="PROBLEM", help=", ".join(TARGETS))
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--seeds", type=int, default=5)
    options = parser.parse_intermixed_args()
    require_reference()
    part = quality if options.part == "quality" else speed
    part(options.problems, options.seconds, options.seeds)


if __name__ == "__main__":
    main()
