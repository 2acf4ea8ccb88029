"""Repeats the sizing study of Kuritza et al. (2022), and measures our SCE-UA on it.

python benchmarks/sizing_study.py study      all 2,304 cases, under both rules
python benchmarks/sizing_study.py true-cost  how often the true cost takes another diameter
python benchmarks/sizing_study.py gradient   the gap to an independent SLSQP solution
python benchmarks/sizing_study.py speed      96 cases, one sizing, and spotpy's SCE-UA
"""

from __future__ import annotations

import argparse
import contextlib
import io
import itertools
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np

from pump_planner.sizing.calculator import size_lift
from pump_planner.sizing.costs import Economics, PipeSize
from pump_planner.sizing.life_cycle import Case, LifeCycle, Operation
from pump_planner.sizing.lift import Lift
from pump_planner.sizing.losses import friction_m
from pump_planner.sizing.review import HEAD_RATIO_THRESHOLD, TANK_SHARE_RANGE
from pump_planner.sizing.rules import best_rules

RULES = ("steady", "hourly")
FCS = (0.63, 0.80, 0.43)
# Daily demand in m3 and Hazen-Williams C, in year 0 and in year 20.
DEMANDS = [(m3, 130) for m3 in (755, 1511, 3777, 7555)]
DEMANDS += [(m3, 105) for m3 in (1231, 2463, 6157, 12315)]
PUMPING_SHARE = 0.01  # of the mean flow; less than this at the peak counts as stopped


def published_cases(demand_m3: float, roughness: float) -> list[Case]:
    """96 of them, with single-stage pumps as in the paper."""
    least = 100 if demand_m3 <= 2500 else 200 if demand_m3 <= 6500 else 250
    grid = itertools.product(
        (10, 25, 50, 100), (100, 500, 1000, 5000), range(least, least + 300, 50)
    )
    return [Case(*sizes, roughness, demand_m3, 1) for sizes in grid]


def model_of(cases: list[Case], fc: float, rule: Any) -> LifeCycle:
    return LifeCycle(Lift(1, 1, 1, fc=fc, rule=rule), cases)  # the cases hold the three sizes


def solve(cases: list[Case], fc: float, rule: str) -> Operation:
    return best_rules(model_of(cases, fc, rule), np.random.default_rng(0))


def study() -> None:
    low, high = TANK_SHARE_RANGE
    print(f"paper: 15 % pump at the peak, H/Hg above {HEAD_RATIO_THRESHOLD}, tank {low}-{high}")
    for rule in RULES:
        rows = []
        for fc, (demand_m3, roughness) in itertools.product(FCS, DEMANDS):
            cases = published_cases(demand_m3, roughness)
            found = solve(cases, fc, rule)
            pumps = found.flow_m3h[18:21].mean(axis=0) > PUMPING_SHARE * demand_m3 / 24
            static = np.array([case.static_head_m for case in cases])
            # H as it would be with the pump stopped at the peak, which is known beforehand.
            friction = [friction_m(demand_m3 / 21, *case[1:4]) for case in cases]
            columns = (pumps, 1 + friction / static, found.tank_m3 / demand_m3, [fc] * len(cases))
            rows += zip(*columns, static, found.total_cost)
        pumps, ratio, tank, fcs, static, cost = np.array(rows).T
        pumps = pumps.astype(bool)
        print(f"{rule}: {len(rows)} cases, {100 * pumps.mean():.1f} % pump at the peak")
        print(f"  lowest H/Hg that pumps {ratio[pumps].min():.2f}")
        print(f"  highest H/Hg that stops {ratio[~pumps].max():.2f}")
        below = pumps & (ratio < HEAD_RATIO_THRESHOLD)
        heads = {int(m): int((below & (static == m)).sum()) for m in np.unique(static)}
        print(f"  pumping below the paper's threshold, by static head: {heads}")
        print(f"  tank / daily demand {tank.min():.4f}-{tank.max():.4f}")
        for fc in FCS:
            print(f"    FC {fc}: median {np.median(tank[fcs == fc]):.3f}")
        if rule == "steady":
            steady_cost = cost
        else:
            saving = np.percentile(100 * (1 - cost / steady_cost), [0, 50, 100]).round(2)
            print(f"  saving on the steady rule, % (least, median, most): {saving}")


def true_cost() -> None:
    """The paper's 64 systems at FC 0.63, with the diameters that it gives the last year."""
    steps, extra_pct = [], []
    for (first_m3, _), (last_m3, _) in zip(DEMANDS[:4], DEMANDS[4:]):
        cases = published_cases(last_m3, 105)
        sizes = tuple(map(PipeSize, sorted({case.diameter_mm for case in cases})))
        for system in sorted({case[:2] for case in cases}):
            sizing = size_lift(Lift(*system, first_m3, stages=1, economics=Economics(sizes)))
            best = sizing.recommended
            steps.append(best.diameter_mm - sizing.design.diameter_mm)
            extra_pct.append(100 * (sizing.paper_life.last.total_cost / best.total_cost - 1))
    changed = [pct for pct, step in zip(extra_pct, steps) if step]
    print(
        f"Of {len(steps)} systems, {sum(step < 0 for step in steps)} get a smaller main and "
        f"{sum(step > 0 for step in steps)} a larger one; there the paper's main costs "
        f"{np.median(changed):.2f} % more (median), {max(changed):.2f} % at most"
    )


def gradient_gaps() -> None:
    sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
    from sizing import gradient

    every = [case for demand in DEMANDS for case in published_cases(*demand)]
    rng, gaps = np.random.default_rng(1), {rule: [] for rule in RULES}
    for fc in FCS:
        cases = [every[place] for place in rng.choice(len(every), 20, replace=False)]
        shares = Lift(1, 1, 1, fc=fc).demand_shares()
        least = [gradient.least_cost(case, shares) for case in cases]
        gaps["hourly"] += list(solve(cases, fc, "hourly").total_cost / least)
        found, least = solve(cases, fc, "steady"), map(gradient.least_steady_pumping_cost, cases)
        gaps["steady"] += list((found.pump_cost + found.energy_cost) / list(least))
    for rule, ratios in gaps.items():
        pct = 100 * (np.array(ratios) - 1)
        print(
            f"{rule}: {len(pct)} cases; above SLSQP by {np.median(pct):.4f} % (median), "
            f"{pct.max():.4f} % (most); {(pct > 0.1).sum()} over 0.1 % costlier, "
            f"{(pct < -0.1).sum()} over 0.1 % cheaper"
        )


def timed(work: Any, *arguments: Any) -> tuple[float, Any]:
    began = time.perf_counter()
    result = work(*arguments)
    return time.perf_counter() - began, result


def spotpy_history(case: Case) -> np.ndarray:
    """Seconds and best cost after each evaluation, on our own objective."""
    import spotpy

    model, history, only = model_of([case], FCS[0], "hourly"), [], np.zeros(1, dtype=int)
    variables = [spotpy.parameter.Uniform(f"hour{hour}", 0, 1) for hour in range(24)]

    class Setup:
        def parameters(self) -> Any:
            return spotpy.parameter.generate(variables)

        def simulation(self, efforts: Any) -> list[float]:
            cost = model.total_cost(np.array([list(efforts)]), only)[0]
            history.append((time.perf_counter() - began, cost))
            return [cost]

        def evaluation(self) -> list[float]:
            return [0]

        def objectivefunction(self, simulation: list[float], evaluation: Any) -> float:
            return simulation[0]

    began = time.perf_counter()
    with contextlib.redirect_stdout(io.StringIO()):
        peer = spotpy.algorithms.sceua(Setup(), dbformat="ram", save_sim=False, random_state=0)
        peer.sample(40_000, ngs=8, kstop=10, pcento=1e-3, peps=1e-4)
    seconds, costs = np.array(history).T
    return np.array([seconds, np.minimum.accumulate(costs)])


def speed() -> None:
    cases = published_cases(*DEMANDS[0])
    for rule in RULES:
        one_s = timed(size_lift, Lift(50, 1000, 1511, rule=rule))[0]
        batch_s, found = timed(solve, cases, FCS[0], rule)
        print(f"{rule}: 96 cases in {batch_s:.2f} s; one sizing in {one_s:.2f} s")
    peer_s = alone_s = 0.0
    places = range(0, len(cases), 19)
    for place in places:
        seconds, costs = spotpy_history(cases[place])
        # Its clock stops within 0.1 % of our cost or, if it never gets there, of its own last.
        ours = found.total_cost[place]
        target = 1.001 * (ours if costs[-1] <= 1.001 * ours else costs[-1])
        peer_s += seconds[np.argmax(costs <= target)]
        alone_s += timed(solve, [cases[place]], FCS[0], "hourly")[0]
        print(f"  case {place}: spotpy ends {100 * (costs[-1] / ours - 1):+.2f} % from ours")
    peer_s, alone_s, each_s = peer_s / len(places), alone_s / len(places), batch_s / len(cases)
    print(f"a case takes spotpy {peer_s:.2f} s")
    print(f"ours among 96: {each_s:.3f} s, {peer_s / each_s:.0f} times faster")
    print(f"ours alone: {alone_s:.2f} s, {peer_s / alone_s:.1f} times faster")


if __name__ == "__main__":
    parts = {"study": study, "true-cost": true_cost, "gradient": gradient_gaps, "speed": speed}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("part", choices=parts)
    parts[parser.parse_args().part]()
