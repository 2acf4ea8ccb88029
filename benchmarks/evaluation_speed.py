"""One full evaluation (set the plan, simulate, bill, check limits) beside two yardsticks.

    python benchmarks/evaluation_speed.py

The yardsticks run the same plan at the file's own step: WNTR's EpanetSimulator, and a bare loop
over the toolkit that reads nothing. Each time is the least of many, in interleaved rounds.
"""

from __future__ import annotations

import ctypes
import tempfile
import threading
import time
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import Callable

import wntr
from cases import CASES, REFERENCE, require_reference

from pump_planner.api import Network, Study, load_network, optimize, write_inp
from pump_planner.hydraulics import codes
from pump_planner.hydraulics.engine import Engine
from pump_planner.hydraulics.project import Project
from pump_planner.operation.evaluator import Evaluator
from pump_planner.operation.problem import Problem
from pump_planner.operation.schedule import Candidate
from pump_planner.solvers.workers import Workers

ROUNDS, ROUND_S = 15, 0.05


def milliseconds(*jobs: Callable[[], object]) -> list[float]:
    least = [float("inf")] * len(jobs)
    for _ in range(ROUNDS):
        for place, job in enumerate(jobs):
            until = time.perf_counter() + ROUND_S
            while (began := time.perf_counter()) < until:
                job()
                least[place] = min(least[place], 1000 * (time.perf_counter() - began))
    return least


def bare_loop(project: Project) -> Callable[[], None]:
    library, clock = project.engine.library, ctypes.c_long()
    reference = ctypes.byref(clock)

    def run() -> None:
        handle = project.handle
        library.EN_initH(handle, codes.INITFLOW)
        clock.value = 1
        while clock.value > 0:
            library.EN_runH(handle, reference)
            library.EN_nextH(handle, reference)

    return run


def with_wntr(network: Network, folder: Path) -> Callable[[], object]:
    write_inp(network, folder / "plan.inp")
    model = wntr.network.WaterNetworkModel(str(folder / "plan.inp"))
    model.options.quality.parameter = "NONE"
    return lambda: wntr.sim.EpanetSimulator(model).run_sim(str(folder / "run"))


def two_workers_gain(problem: Problem, candidate: Candidate, each_ms: float) -> float:
    batch = [candidate] * (2 * max(round(150 / each_ms), 1))
    pools = [Workers(problem, size, threading.Event()) for size in (1, 2)]
    one, two = milliseconds(
        *(lambda pool=pool: pool.map(Evaluator.evaluate, batch, lambda: False) for pool in pools)
    )
    return one / two


def two_bare_loops_gain(network: Network, engine: Engine, each_ms: float) -> float:
    """What threads can give on this machine at best."""
    loops = [bare_loop(Project(network, engine)) for _ in range(2)]

    def repeat(loop: Callable[[], None]) -> None:
        for _ in range(max(round(150 / each_ms), 1)):
            loop()

    with ThreadPoolExecutor(2) as threads:
        one, two = milliseconds(
            lambda: list(map(repeat, loops)), lambda: list(threads.map(repeat, loops))
        )
    return one / two


def report(name: str, problem: Problem, candidate: Candidate) -> None:
    evaluator = Evaluator(problem)
    planned = problem.replay(problem.decisions.named(candidate)).network
    with tempfile.TemporaryDirectory() as folder:
        ours, bare, theirs = milliseconds(
            lambda: evaluator.evaluate(candidate),
            bare_loop(Project(planned, problem.engine)),
            with_wntr(planned, Path(folder)),
        )
    print(
        f"| {name} | {ours:.2f} | {bare:.2f} | {theirs:.1f} | {ours / bare:.2f} "
        f"| {theirs / ours:.1f} | {two_workers_gain(problem, candidate, ours):.2f} "
        f"| {two_bare_loops_gain(planned, problem.engine, bare):.2f} |"
    )


def main() -> None:
    require_reference()
    warnings.simplefilter("ignore")
    print("| network | ours, ms | bare, ms | WNTR, ms | ours / bare | WNTR / ours ", end="")
    print("| two workers | two bare loops |\n" + "| --- " * 8 + "|")
    for name in ("anytown-3", "net3"):
        plan = optimize(CASES[name].network(), CASES[name].study(max_evaluations=1000))
        report(name, plan.problem, plan.problem.candidate(plan.schedule))
    for name in ("d-town", "net6"):
        network = load_network(REFERENCE / "networks" / "large" / f"{name}.inp")
        problem = Problem(network, replace(Study(), check_step_s=0))
        report(name, problem, problem.today)
    print(problem.engine.name)


if __name__ == "__main__":
    main()
