"""The lower bound on cost, beside the cheapest feasible plan that is known.

    python benchmarks/lower_bound.py

The known costs, and their studies, are those of `auto_quality.py` and `auto_scale.py`.
"""

from __future__ import annotations

import time
from collections.abc import Iterator

from cases import CASES, REFERENCE, require_reference

from pump_planner.api import (
    Limits,
    Meter,
    Network,
    Study,
    example_network_path,
    load_network,
    tariff_presets,
)
from pump_planner.example import example_studies
from pump_planner.operation.cost_floor import cost_floor
from pump_planner.operation.problem import Problem

PUBLIC = {"anytown-3": 357_554, "van-zyl": 317.5, "richmond": 11_107, "net3": 134.3}
EXAMPLE = {"2-speeds": 777.7, "3-triggers": 702.9, "4-valves": 718.4}
LARGE = {"richmond-standard": 82.1, "d-town": 1_025.9, "net6": 5_024.6}


def cases() -> Iterator[tuple[str, Network, Study, float]]:
    for name, cost in PUBLIC.items():
        yield name, CASES[name].network(), CASES[name].study(), cost
    for name, cost in EXAMPLE.items():
        town = load_network(example_network_path())
        yield f"example {name}", town, example_studies()[name], cost
    eased = Limits(no_worse_than_today=True)
    for name, cost in LARGE.items():
        network = load_network(REFERENCE / "networks" / "large" / f"{name}.inp")
        has_peak = name == "richmond-standard"
        meters = () if has_peak else (Meter("all", tariff_presets()["time_of_use"]),)
        tanks = dict.fromkeys(network.tanks, eased)
        yield name, network, Study(limits=eased, node_limits=tanks, meters=meters), cost


if __name__ == "__main__":
    require_reference()
    print("| Case | Lower bound | Best known | Share | Seconds |\n" + "| --- " * 5 + "|")
    for name, network, study, known in cases():
        problem = Problem(network, study)
        start = time.perf_counter()
        floor = cost_floor(problem) or 0.0
        seconds = time.perf_counter() - start
        share = f"{100 * floor / known:.0f} %"
        print(f"| {name} | {floor:,.1f} | {known:,.1f} | {share} | {seconds:.1f} |")
