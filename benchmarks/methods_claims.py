"""Tests what has been published about the methods, on the benchmark networks."""

from __future__ import annotations

import argparse
import math
import time
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import replace
from statistics import median
from typing import Any

from cases import CASES, REFERENCE
from methods_runs import Result, Runs, costs, figure, ours, table
from scipy.stats import mannwhitneyu

from pump_planner.api import Decision, Limits, Study, load_network
from pump_planner.hydraulics.skeleton import tank_level_error
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Evaluation, Problem
from pump_planner.solvers.registry import method_named
from pump_planner.solvers.search import Search, Stop
from pump_planner.solvers.skeleton_search import skeleton_of

TIMES = {"encoding": "times"}


def case_runs(runs: Runs, name: str, budget: int, seeds: int = 0, **search: Any) -> list[Result]:
    def run(seed: int) -> Result:
        study = CASES[name].study(seed=seed, workers=1, max_evaluations=budget, **search)
        return ours(CASES[name].network(), study)

    return runs.of(f"{name} {budget} {sorted(search.items())}", run, seeds)


def chance_of_gap(first: list[float], second: list[float]) -> tuple[float, bool]:
    """Mann and Whitney's two-sided p, and whether the first tends to be lower."""
    first, second = ([min(float(f"{v:.6g}"), 1e300) for v in group] for group in (first, second))
    u, p = mannwhitneyu(first, second)
    return float(p), u < len(first) * len(second) / 2


def claims(runs: Runs, options: argparse.Namespace) -> None:
    rows = []
    for claim, case, first, second in _contests(runs, options.evaluations):
        p, lower = chance_of_gap(first, second)
        verdict = "no clear gap" if p >= 0.05 else "holds" if lower else "the reverse"
        sides = [
            f"{figure(median(side))} ({sum(map(math.isfinite, side))})" for side in (first, second)
        ]
        rows.append((claim, case, *sides, f"{p:.3f}", verdict))
    table("Published claims", ("claim", "case", "first", "second", "p", "verdict"), rows)


def _contests(runs: Runs, budget: int) -> Iterator[tuple[str, str, list[float], list[float]]]:
    def with_speeds(method: str) -> list[float]:
        case = CASES["net3"]
        speeds = tuple(Decision("speed", pump) for pump in case.network().pumps)

        def run(seed: int) -> Result:
            study = case.study(method=method, seed=seed, workers=1, max_evaluations=budget, **TIMES)
            return ours(case.network(), replace(study, decisions=speeds))

        return costs(runs.of(f"net3 speeds {method} {budget}", run))

    def penalised(method: str, penalty: str) -> list[Result]:
        options = {"method": method, "penalty": penalty, "workers": 1, "max_evaluations": budget}
        return runs.of(
            f"net3 {method} {penalty} {budget}",
            lambda seed: _penalised(CASES["net3"].study(seed=seed, **options)),
        )

    yield "pso-refined beats pso-binary", "net3", *map(with_speeds, ("pso-refined", "pso-binary"))
    fitness = {m: [run["fitness"] for run in penalised(m, "static")] for m in ("dds", "ga", "de")}
    for rival in ("ga", "de"):
        yield f"dds beats {rival} on penalised fitness", "net3", fitness["dds"], fitness[rival]
    fuzzy, static = (costs(penalised("dds", penalty)) for penalty in ("fuzzy", "static"))
    yield "fuzzy penalties beat static ones", "net3", fuzzy, static
    for name in ("anytown-3", "net3"):
        seeded = case_runs(runs, name, budget, method="dds", start_from_today=True, **TIMES)
        unseeded = case_runs(runs, name, budget, method="dds", **TIMES)
        yield "starting from today beats a random start", name, costs(seeded), costs(unseeded)


class _Watched(Search):
    fitness = math.inf

    def evaluate(self, candidates: Any) -> list[Evaluation]:
        scores = super().evaluate(candidates)
        self.fitness = min([self.fitness, *(score.rank[1] for score in scores)])
        return scores


def _penalised(study: Study) -> Result:
    """The best cost plus penalties, and the cost of the best feasible plan met on the way."""
    method = method_named(study.search.method)
    search = _Watched(Problem(CASES["net3"].network(), study, slot_minutes=60), method.settings)
    with closing(search), suppress(Stop):
        method.run(search)
    best = search.best[1]
    return {"fitness": search.fitness, "cost": best.objective if best.feasible else math.inf}


def skeleton(*_: object) -> None:
    rows = []
    files = ("benchmarks/net3-tariff.inp", "large/d-town.inp", "large/net6.inp", "corpus/ky3.inp")
    for file in files:
        study = Study(check_step_s=0, limits=Limits(no_worse_than_today=True))
        full = Problem(load_network(REFERENCE / "networks" / file), study)
        small = skeleton_of(full) or full
        error = tank_level_error(full.baseline.run, small.baseline.run)
        seconds = [_evaluation_s(problem) for _ in range(3) for problem in (full, small)]
        rows.append(
            (
                file.split("/")[1],
                f"{len(full.network.pipes):,} to {len(small.network.pipes):,}",
                f"{error * full.layout.units.m_per_length:.4f}",
                f"{min(seconds[1::2]) / min(seconds[::2]):.2f}",
            )
        )
    table("Skeletons", ("network", "pipes", "level error (m)", "time of an evaluation"), rows)


def _evaluation_s(problem: Problem) -> float:
    with closing(Evaluator(problem)) as evaluator:
        began, count = time.process_time(), 0
        while time.process_time() - began < 0.3:
            evaluator.evaluate(problem.today)
            count += 1
        return (time.process_time() - began) / count
