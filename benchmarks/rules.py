"""Operating rules over two weeks of uncertain demand, by the independent long_run.py.

    rules.py [--seconds 60] [--seeds 5] [MODEL ...]

Each model gets one run of `pump-planner rules --max-starts 4 --reserve 10`. Net6 gets ten times
the seconds. The tool then judges the exported file on its own days, once for each seed.
"""

from __future__ import annotations

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from cases import REFERENCE, require_reference

from pump_planner.api import example_network_path

NETWORKS = REFERENCE / "networks"
COMMAND = "import sys; from pump_planner.cli.main import main; sys.exit(main())"


class Model(NamedTuple):
    path: Path
    time_of_use: bool = False  # in place of the file's own prices
    min_pressure: float = 0
    longer: float = 1


MODELS = {
    "town": Model(example_network_path(), min_pressure=10),
    "net1": Model(NETWORKS / "utilities/net1.inp", True),
    "ky4": Model(NETWORKS / "utilities/ky4.inp", True),
    "l-town": Model(NETWORKS / "utilities/l-town.inp", True),
    "bwsn-1": Model(NETWORKS / "corpus/BWSN_Network_1.inp", True),
    "d-town": Model(NETWORKS / "utilities/d-town-tolson.inp"),  # its file has one flat price
    "d-town-tou": Model(NETWORKS / "utilities/d-town-tolson.inp", True),
    "richmond": Model(NETWORKS / "benchmarks/richmond-skeleton.inp"),
    "net3": Model(NETWORKS / "benchmarks/net3-tariff.inp"),
    "net6": Model(NETWORKS / "large/net6.inp", True, longer=10),
}


def search(model: Model, seconds: float, folder: Path) -> dict[str, Any]:
    flags = ["--max-starts=4", "--reserve=10", f"--time-limit={seconds * model.longer}"]
    flags += [f"--min-pressure={model.min_pressure}", f"--out={folder}"]
    flags += [f"--study={NETWORKS / 'utilities/time-of-use.json'}"] * model.time_of_use
    subprocess.run(
        [sys.executable, "-c", COMMAND, "rules", model.path, *flags], capture_output=True
    )
    return json.loads((folder / "result.json").read_text(encoding="utf-8"))


def judged(model: Model, folder: Path, seed: int) -> dict[str, Any]:
    command = [
        sys.executable,
        REFERENCE / "tools/long_run.py",
        model.path,
        folder / "optimized.inp",
    ]
    flags = [f"--seed={seed}", "--max-starts=4", f"--min-pressure={model.min_pressure}"]
    flags += ["--prices=tou"] * model.time_of_use
    return json.loads(subprocess.run([*command, *flags], capture_output=True).stdout)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", metavar="MODEL", help=", ".join(MODELS))
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--seeds", type=int, default=5)
    options = parser.parse_args()
    require_reference()
    print(
        "| model | seconds | feasible | our saving | the tool's mean | its range | holds | faults |"
    )
    print("| --- " * 8 + "|")
    for name in options.models or MODELS:
        with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as threads:
            model, folder, began = MODELS[name], Path(scratch), time.perf_counter()
            result = search(model, options.seconds, folder)
            seconds = time.perf_counter() - began
            verdicts = list(threads.map(partial(judged, model, folder), range(options.seeds)))
        savings = [verdict["saving_pct"] for verdict in verdicts]
        cells = [
            name,
            f"{seconds:.0f}",
            "yes" if result["feasible"] else "no",
            f"{result['saving_pct']:.1f} %",
            f"{statistics.mean(savings):.1f} %",
            f"{min(savings):.1f} to {max(savings):.1f} %",
            f"{sum(verdict['holds'] for verdict in verdicts)} of {len(verdicts)}",
            ", ".join(sorted({fault for verdict in verdicts for fault in verdict["faults"]})),
        ]
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
