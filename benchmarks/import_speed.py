"""How long an import takes beside WNTR's mere reading, and how it grows with the network.

    python benchmarks/import_speed.py [NETWORK.inp]

Exits 1 if the import takes over 4 times WNTR's reading, or if ten times the nodes take over
13 times the time or the memory. Memory is measured on Linux and macOS only.
"""

from __future__ import annotations

import math
import os
import sys
import tempfile
import time
import warnings
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Callable

from pump_planner.gis.model.geopackage import write_model
from pump_planner.hydraulics.loading import load_network
from pump_planner.network.blank import blank_network
from pump_planner.network.model import Junction, Pipe, Reservoir
from pump_planner.network.writer import write_inp

MAX_RATIO_TO_WNTR = 4
MAX_GROWTH = 13
NODES = 12_527
REFERENCE = Path(os.environ.get("PUMP_PLANNER_REFERENCE", Path(__file__).parents[2] / "shared"))


def import_model(source: Path) -> None:
    """As the panel does it: read, have EPANET validate, and write, in another thread."""
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as thread:
        thread.submit(lambda: write_model(load_network(source), Path(folder, "m.gpkg"))).result()


def seconds(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def write_town(nodes: int, path: Path) -> None:
    """Districts of NODES nodes along a trunk main, so that a larger town has the same shape.

    A district's streets lie in rows joined at every fifth node: 1.2 pipes a node, as in the real
    network. One mesh ten times as large would measure the fill-in of EPANET's matrix instead.
    """
    network, width = blank_network(), math.isqrt(NODES)
    network.reservoirs["R"] = Reservoir("R", (-100.0, 0.0), head=100.0)
    ends = []
    for i in range(nodes):
        district, place = divmod(i, NODES)
        row, column = divmod(place, width)
        position = ((district * width + column) * 100.0, row * 100.0)
        network.junctions[f"J{i}"] = Junction(f"J{i}", position)
        if column or not row:
            ends.append((f"J{i - 1}" if i else "R", f"J{i}"))
        if row and column % 5 == 0:
            ends.append((f"J{i - width}", f"J{i}"))
    for i, (start, end) in enumerate(ends):
        network.pipes[f"P{i}"] = Pipe(f"P{i}", start, end, length=100, diameter=150, roughness=120)
    write_inp(network, path)


def peak_mb() -> float:
    if sys.platform == "win32":
        return math.nan
    if sys.platform == "linux":  # there, getrusage inherits the parent's peak
        return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def cost(source: Path, warm_up: Path) -> tuple[float, float]:
    """Seconds, and the rise of the process's peak memory in MB."""
    import_model(warm_up)
    before = peak_mb()
    return seconds(lambda: import_model(source), 2), peak_mb() - before


def ratio_to_wntr(source: Path) -> float:
    import wntr

    warnings.simplefilter("ignore")
    theirs = seconds(lambda: wntr.network.WaterNetworkModel(str(source)), 3)
    ours = seconds(lambda: import_model(source), 3)
    print(
        f"{source.name}: import {ours:.2f} s, WNTR's reading {theirs:.2f} s, x{ours / theirs:.2f}"
    )
    return ours / theirs


def growth() -> list[float]:
    costs = []
    with tempfile.TemporaryDirectory() as folder:
        warm_up, town = Path(folder, "small.inp"), Path(folder, "town.inp")
        write_town(100, warm_up)
        for nodes in (NODES, 10 * NODES):
            write_town(nodes, town)
            with ProcessPoolExecutor(1, get_context("spawn")) as process:
                costs.append(process.submit(cost, town, warm_up).result())
            print(f"{nodes:,} generated nodes: {costs[-1][0]:.2f} s, {costs[-1][1]:.0f} MB")
    factors = [large / small for small, large in zip(*costs)]
    print("ten times the nodes: time x{:.1f}, memory x{:.1f}".format(*factors))
    return factors


def main() -> int:
    source = Path(sys.argv[1]) if sys.argv[1:] else REFERENCE / "networks/large/bwsn-2.inp"
    too_slow = False
    if source.is_file():
        too_slow = ratio_to_wntr(source) > MAX_RATIO_TO_WNTR
    else:
        print(f"{source} is absent, so WNTR is not compared; set PUMP_PLANNER_REFERENCE")
    return int(any(factor > MAX_GROWTH for factor in growth()) or too_slow)


if __name__ == "__main__":
    sys.exit(main())
