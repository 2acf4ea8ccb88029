"""The public scheduling cases, and the independent referee that checks plans for them."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pump_planner.api import Limits, Network, Plan, SearchOptions, Study, load_network, write_inp

REFERENCE = Path(os.environ.get("PUMP_PLANNER_REFERENCE", Path(__file__).parents[2] / "shared"))


def require_reference() -> None:
    if not (REFERENCE / "networks").is_dir():
        print("Skipped: the reference folder is absent; set PUMP_PLANNER_REFERENCE.")
        sys.exit(0)


@dataclass(frozen=True)
class Case:
    file: str
    reference_cost: float  # in EPANET 2.3.5 at the file's own step
    max_starts: int = 3
    slot_minutes: int | None = None
    may_fill: bool = True
    min_pressures: dict[str, float] = field(default_factory=dict)

    @property
    def path(self) -> Path:
        return REFERENCE / "networks" / "benchmarks" / self.file

    def network(self) -> Network:
        return load_network(self.path)

    def study(self, check_step_s: int = 0, **search: Any) -> Study:
        return Study(
            slot_minutes=self.slot_minutes,
            check_step_s=check_step_s,
            limits=Limits(max_starts=self.max_starts, may_fill=self.may_fill),
            node_limits={node: Limits(min_pressure=p) for node, p in self.min_pressures.items()},
            search=SearchOptions(**search),
        )

    @property
    def referee_flags(self) -> list[str]:
        flags = [f"--max-starts={self.max_starts}", f"--slot={self.slot_minutes or 1}"]
        flags += [f"--min-pressure={node}={p}" for node, p in self.min_pressures.items()]
        return flags + ["--no-full-tanks"] * (not self.may_fill)

    def verdict(self, plan: Plan, *flags: str) -> dict[str, Any]:
        """The referee's word on a plan: feasible, cost, kwh, starts and faults."""
        with tempfile.TemporaryDirectory() as folder:
            optimized = Path(folder, "optimized.inp")
            write_inp(plan.outcome.network, optimized)
            command = [sys.executable, REFERENCE / "tools" / "referee.py", self.path, optimized]
            done = subprocess.run([*command, *self.referee_flags, *flags], capture_output=True)
        return json.loads(done.stdout)


def _anytown(max_starts: int, reference_cost: float) -> Case:
    pressures = {"55": 42.0, "90": 51.0, "170": 30.0}
    return Case("anytown-modified.inp", reference_cost, max_starts, 60, False, pressures)


CASES = {
    "anytown-1": _anytown(1, 390_030),
    "anytown-2": _anytown(2, 361_005),
    "anytown-3": _anytown(3, 357_560),
    "van-zyl": Case("van-zyl.inp", 318),
    "richmond": Case("richmond-skeleton.inp", 11_300),
    "net3": Case("net3-tariff.inp", 134.8),
}
