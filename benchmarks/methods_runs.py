"""Seeded runs of our methods and of pymoo's, kept in a file so that a benchmark can resume."""

from __future__ import annotations

import json
import math
import time
from collections.abc import Iterable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, Callable

import numpy as np

from pump_planner.api import Network, Study, optimize
from pump_planner.operation.problem import Problem
from pump_planner.solvers.encodings import Encoding
from pump_planner.solvers.search import Search, Stop

Result = dict[str, Any]


class Runs:
    def __init__(self, path: Path | None, seeds: int) -> None:
        self._path, self._seeds = path, seeds
        lines = path.read_text().splitlines() if path and path.exists() else []
        self._known = dict(map(json.loads, lines))

    def of(self, name: str, run: Callable[[int], Result], seeds: int = 0) -> list[Result]:
        """A result for each seed, with the processor seconds that it took."""
        keys = [f"{name} seed {seed}" for seed in range(seeds or self._seeds)]
        for seed, key in enumerate(keys):
            if key not in self._known:
                began = time.process_time()
                self._known[key] = {**run(seed), "seconds": time.process_time() - began}
                if self._path:
                    with self._path.open("a") as file:
                        print(json.dumps([key, self._known[key]]), file=file)
        return [self._known[key] for key in keys]


def ours(network: Network, study: Study) -> Result:
    """The cost is infinite unless the search itself found a feasible plan."""
    plan = optimize(network, study)
    found = plan.feasible and bool(plan.search.history)
    front = [
        [sign * value for sign, value in zip(plan.problem.signs, point.objectives.values())]
        for point in plan.front
    ]
    return {
        "cost": plan.cost if found else math.inf,
        "front": front,
        "evaluations": plan.search.evaluations,
        "elapsed": plan.search.seconds,
    }


def pymoos(network: Network, study: Study, algorithm: Any) -> Result:
    """pymoo on the same genes, simulator and budget, with the limits as one constraint."""
    from pymoo.core.problem import Problem as PeerProblem
    from pymoo.optimize import minimize

    problem = Problem(network, study, slot_minutes=60)
    encoding, search = Encoding(problem, study.search.encoding), Search(problem)

    class Peer(PeerProblem):
        def _evaluate(self, rows: np.ndarray, out: dict[str, Any], **_: Any) -> None:
            scores = search.evaluate([encoding.decode(row.astype(float)) for row in rows])
            out["F"] = np.array([score.objectives for score in scores])
            out["G"] = np.array([[score.violation] for score in scores])

    peer = Peer(encoding.size, len(problem.objectives), 1, xl=0, xu=1)
    with closing(search), suppress(Stop):
        budget = ("n_eval", study.search.max_evaluations)
        minimize(peer, algorithm, budget, seed=study.search.seed, copy_algorithm=False)
    best = search.best[1]
    return {
        "cost": best.objective if best.feasible else math.inf,
        "front": [plan.F.tolist() for plan in algorithm.opt if plan.feas],
    }


def costs(results: Iterable[Result]) -> list[float]:
    return [result["cost"] for result in results]


def figure(value: float) -> str:
    if not math.isfinite(value):
        return "none"
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"


def table(title: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"\n{title}\n")
    for row in (headings, ["---"] * len(headings), *rows):
        print("| " + " | ".join(row) + " |", flush=True)
