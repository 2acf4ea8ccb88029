"""`auto` on city-sized networks, against each file's own operation.

    python benchmarks/auto_scale.py [richmond-standard] [d-town] [net6]

Every pump is scheduled, with the default check step. Where the file has no peak, the time-of-use
preset applies. Limits that today's operation breaks are held to no worse than today, the
tanks' end levels among them, since all three end the day low. Water taken from or added to the
tanks is valued at today's cost for each m3 drawn. Memory is measured on Linux only.
"""

from __future__ import annotations

import sys
from pathlib import Path

from auto_quality import heading, row
from cases import REFERENCE, require_reference

from pump_planner.api import (
    Limits,
    Meter,
    SearchOptions,
    Study,
    load_network,
    optimize,
    tariff_presets,
)
from pump_planner.lower_bound.bound import cost_lower_bound
from pump_planner.solvers.search import Progress

SECONDS = {"richmond-standard": 120, "d-town": 120, "net6": 600}


def resident_mb() -> float:
    status = Path("/proc/self/statm")
    return int(status.read_text().split()[1]) * 4096 / 2**20 if status.exists() else 0.0


def report(name: str) -> None:
    network = load_network(REFERENCE / "networks" / "large" / f"{name}.inp")
    eased, has_peak = Limits(no_worse_than_today=True), name == "richmond-standard"
    study = Study(
        limits=eased,
        node_limits=dict.fromkeys(network.tanks, eased),
        meters=() if has_peak else (Meter("all", tariff_presets()["time_of_use"]),),
        search=SearchOptions(time_limit_s=SECONDS[name]),
    )
    highest_mb = [0.0, 0.0]

    def watch(progress: Progress) -> None:
        half = progress.fraction > 0.5
        highest_mb[half] = max(highest_mb[half], resident_mb())

    plan = optimize(network, study, on_progress=watch)
    today, run = plan.baseline, plan.baseline.run
    demand = run.layout.required_demand(run.times_s).clip(min=0).sum(axis=1)
    drawn_m3 = run.durations_s @ demand * run.layout.units.m3s_per_flow
    per_m3 = today.cost / (drawn_m3 + today.storage_change_m3)
    before, after = (float(o.cost - per_m3 * o.storage_change_m3) for o in (today, plan.outcome))
    memory = "{:.0f}, {:.0f}".format(*highest_mb)
    figures = before, after, 100 * (1 - after / before), plan.feasible, plan.search.seconds
    row(name, *figures, memory, plan.cost, cost_lower_bound(plan.problem))
    for violation in plan.outcome.violations[:3]:
        print("  ", violation.message)


if __name__ == "__main__":
    require_reference()
    columns = "network", "today", "plan", "saving, %", "feasible", "s", "MB in each half"
    heading(*columns, "plan's bill", "lower bound")
    for name in sys.argv[1:] or SECONDS:
        report(name)
