"""Compares the search methods with each other, with pymoo, and with what was published of them.

    python benchmarks/methods.py [compare peers claims skeleton sousa] [--keep RUNS.jsonl]

Prints the tables of docs/methods.md. Exits 1 if pymoo's method is significantly better than ours.
"""

from __future__ import annotations

import argparse
import math
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import numpy as np
from cases import CASES, require_reference
from methods_claims import case_runs, chance_of_gap, claims, skeleton
from methods_runs import Result, Runs, costs, figure, ours, pymoos, table

from pump_planner.api import Band, DemandCharge, Meter, Network, SearchOptions, Study, Tariff
from pump_planner.network.options import set_option

NETWORKS = ("anytown-3", "van-zyl", "net3", "richmond")
# A run on Richmond takes five times as long as on the others.
RICHMOND_SEEDS = 2
ROWS = {
    "dds": {"method": "dds", "encoding": "times"},
    "ga": {"method": "ga", "encoding": "times"},
    "de": {"method": "de", "encoding": "times"},
    "pso": {"method": "pso", "encoding": "times"},
    "pso-binary": {"method": "pso-binary", "encoding": "times"},
    "sce-ua": {"method": "sce-ua", "encoding": "times"},
    "minlp": {"method": "minlp"},
    "minlp, sqp=1": {"method": "minlp", "settings": {"sqp": 1}},
    "auto": {"method": "auto"},
}


def compare(runs: Runs, options: argparse.Namespace) -> None:
    for name in options.cases:
        rows, seeds = [], RICHMOND_SEEDS * (name == "richmond")
        for label in options.methods:
            results = case_runs(runs, name, options.evaluations, seeds, **ROWS[label])
            found = [cost for cost in costs(results) if math.isfinite(cost)]
            spread = f"{figure(min(found))} to {figure(max(found))}" if found else ""
            seconds = median(result["seconds"] for result in results)
            middle = figure(median(costs(results)))
            rows.append((label, middle, spread, f"{len(found)}/{len(results)}", f"{seconds:.1f}"))
        table(name, ("method", "median cost", "spread", "feasible", "seconds"), rows)


def sousa_network() -> Network:
    """The file runs no pump, and leakage is fitted to today's pressures: so two pumps run."""
    network = CASES["anytown-3"].network()
    # With the file's exponent of 2, EPANET cannot balance the network once it has emitters.
    set_option(network, "OPTIONS", ("EMIT",), " Emitter Exponent 0.5")
    for place, pump in enumerate(network.pumps.values()):
        pump.speed_pattern, pump.status = "", "OPEN" if place < 2 else "CLOSED"
    return network


def sousa_study(**search: object) -> Study:
    """Sousa and Soares's (2014) objectives, leakage and prices, with Anytown's pressure limits."""
    bands = (Band("peak", 0.65511, ("18:00-21:00",)), Band("off-peak", 0.13427))
    # Their contracted demand is for another variant. This is about two pumps' worth.
    tariff = Tariff("green", bands, demand=DemandCharge(5.12, 1000, 10.24))
    return Study(
        objectives=("leakage", "cost", "resilience"),
        leakage_pct=10,
        check_step_s=0,
        meters=(Meter("station", tariff),),
        node_limits=CASES["anytown-3"].study().node_limits,
        search=SearchOptions(method="nsga2", **search),
    )


def hypervolumes(*groups: list[Result]) -> list[list[float]]:
    """Scaled so that all the fronts span 0 to 1, from a reference point at 1.1."""
    from pymoo.indicators.hv import HV

    points = np.array([point for group in groups for run in group for point in run["front"]])
    low, span = points.min(axis=0), np.ptp(points, axis=0)
    measure = HV(ref_point=np.full(points.shape[1], 1.1))
    return [
        [measure((np.array(run["front"]) - low) / span) if run["front"] else 0 for run in group]
        for group in groups
    ]


def peers(runs: Runs, options: argparse.Namespace) -> None:
    rows = list(_peer_rows(runs, options.evaluations))
    table("Against pymoo", ("method", "case", "ours", "pymoo", "p", "verdict"), rows)
    if any(row[-1] == "worse" for row in rows):
        sys.exit(1)


def _peer_rows(runs: Runs, budget: int) -> Iterator[tuple[str, ...]]:
    from pymoo.algorithms.moo.nsga2 import NSGA2
    from pymoo.algorithms.soo.nonconvex.de import DE
    from pymoo.algorithms.soo.nonconvex.ga import GA
    from pymoo.algorithms.soo.nonconvex.pso import PSO

    def row(method: str, case: str, mine: list[float], theirs: list[float]) -> tuple[str, ...]:
        p, better = chance_of_gap(mine, theirs)
        verdict = "level" if p >= 0.05 else "better" if better else "worse"
        return method, case, *(figure(abs(median(v))) for v in (mine, theirs)), f"{p:.3f}", verdict

    for name in ("anytown-3", "net3"):
        for method, algorithm in (("ga", GA), ("de", DE), ("pso", PSO)):

            def peer(seed: int, name: str = name, algorithm: type = algorithm) -> Result:
                study = CASES[name].study(
                    seed=seed, workers=1, max_evaluations=budget, encoding="times"
                )
                return pymoos(CASES[name].network(), study, algorithm())

            theirs = runs.of(f"pymoo {method} {name} {budget}", peer)
            mine = case_runs(runs, name, budget, **ROWS[method])
            yield row(method, name, costs(mine), costs(theirs))

    def study(seed: int) -> Study:
        return sousa_study(seed=seed, workers=1, max_evaluations=2 * budget)

    network = sousa_network()
    mine = runs.of(f"nsga2 sousa {2 * budget}", lambda seed: ours(network, study(seed)))
    theirs = runs.of(f"pymoo nsga2 {2 * budget}", lambda s: pymoos(network, study(s), NSGA2()))
    yield row("nsga2", "Sousa's", *([-v for v in group] for group in hypervolumes(mine, theirs)))


def sousa(runs: Runs, options: argparse.Namespace) -> None:
    network = sousa_network()
    study = sousa_study(workers=options.workers, max_evaluations=100_000)
    (run,) = runs.of(f"sousa {options.workers}", lambda _: ours(network, study), seeds=1)
    ranges = [sorted(np.abs(column)) for column in np.transpose(run["front"])]
    row = (
        f"{run['evaluations']:,}",
        f"{run['seconds']:.0f}",
        f"{run['elapsed']:.0f}",
        str(len(run["front"])),
        *(f"{figure(values[0])} to {figure(values[-1])}" for values in ranges),
    )
    table("Sousa's set-up", ("evaluations", "CPU s", "clock s", "plans", *study.objectives), [row])


def main() -> None:
    parts = {part.__name__: part for part in (compare, claims, skeleton, sousa, peers)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--evaluations", type=int, default=1500)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--workers", type=int, default=1, help="for Sousa's set-up")
    parser.add_argument("--cases", nargs="+", choices=CASES, default=NETWORKS)
    parser.add_argument("--methods", nargs="+", choices=ROWS, default=list(ROWS))
    parser.add_argument("--keep", type=Path, help="runs found in this file are not repeated")
    options = parser.parse_args()
    require_reference()
    runs = Runs(options.keep, options.seeds)
    for name in options.parts:
        parts[name](runs, options)


if __name__ == "__main__":
    main()
