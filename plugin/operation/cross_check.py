"""Runs an outcome's file as it stands in EPANET 2.2, which most planners have, and compares."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..errors import PumpPlannerError
from ..hydraulics.engine import Engine, load_engine
from ..hydraulics.run import Readings, Run
from ..hydraulics.simulation import Simulation
from ..locale.translation import tr
from ..network.model import Network
from .limit_check import LimitChecker
from .objectives import objective_label
from .violation import Violation, violation_messages

# Smaller differences come from the accuracy of the solution.
_BILL_SHARE = 0.02
_LEVEL_SHARE = 0.05  # of the depth between the minimum and maximum levels
_BREACH_SHARE = 0.01  # of a bad breach: see LimitKind.scale
_MOST_MESSAGES = 2


@dataclass(frozen=True)
class CrossCheck:
    # "same", "differs", "refused" (2.2 cannot open the file), or "not_run": 2.2 is missing or is
    # the engine in use, or the first run failed.
    status: str = "not_run"
    differences: tuple[str, ...] = ()

    @property
    def warning(self) -> str:
        """Empty unless there is a material difference."""
        if not self.differences:
            return ""
        return " ".join([tr("Take care: EPANET 2.2 gives other results."), *self.differences])


def cross_check(
    network: Network, checker: LimitChecker, run: Run, violations: list[Violation]
) -> CrossCheck:
    layout, engine = checker.layout, epanet_22()
    if engine is None or engine.version == layout.engine_version or run.fault:
        return CrossCheck()
    try:
        with Simulation(
            network, engine, Readings.everything(checker.links), as_written=True
        ) as simulation:
            other = simulation.run(int(run.times_s[-1]))
    except PumpPlannerError:
        return CrossCheck("refused")
    # The two versions may not give pressures in the same unit.
    pressure = other.pressure * (layout.pressure_per_head / other.layout.pressure_per_head)
    other = replace(other, layout=layout, pressure=pressure)
    differences = violation_messages(_new_breaches(checker, other, violations), _MOST_MESSAGES)
    if not other.fault:
        differences += [*_bill_difference(checker, run, other)]
        differences += [*_level_difference(network, run, other)]
    return CrossCheck("differs" if differences else "same", tuple(differences))


def epanet_22() -> Engine | None:
    try:
        return load_engine("2.2")
    except PumpPlannerError:
        return None


def _new_breaches(checker: LimitChecker, other: Run, known: list[Violation]) -> list[Violation]:
    """A good plan runs close to its limits, so a breach by a hair is no difference."""
    material = set()
    for check in checker.checks:
        excess = np.fmax.reduce(np.atleast_2d(check.excess(other)), axis=0)
        names = [check.limit, *(extreme.name for extreme in check.kind.extremes)]
        for place in np.flatnonzero(excess > _BREACH_SHARE * check.scale):
            material |= {(name, check.ids[place]) for name in names}
    material -= {(v.limit, v.element) for v in known}
    return [
        v for v in checker.violations(other) if not v.element or (v.limit, v.element) in material
    ]


def _bill_difference(checker: LimitChecker, run: Run, other: Run) -> Iterator[str]:
    name = "cost" if checker.metering.has_prices else "energy"
    here, there = (checker.objectives[name](one) for one in (run, other))
    if abs(there - here) > max(_BILL_SHARE * abs(here), 0.01):
        message = tr("{objective}: {there:,.2f} there, and {here:,.2f} here.")
        yield message.format(objective=objective_label(name), there=there, here=here)


def _level_difference(network: Network, run: Run, other: Run) -> Iterator[str]:
    times_s, gaps = np.union1d(run.times_s, other.times_s), []
    for place, tank in enumerate(network.tanks.values()):
        here, there = (np.interp(times_s, r.times_s, r.tank_level[:, place]) for r in (run, other))
        gap = float(np.abs(there - here).max())
        gaps.append((gap / max(tank.max_level - tank.min_level, 1e-3), gap, tank.id))
    if gaps and max(gaps)[0] > _LEVEL_SHARE:
        _, gap, name = max(gaps)
        message = tr("The level of tank {id} differs by up to {gap:.2f} {length}.")
        yield message.format(id=name, gap=gap, length=run.layout.units.length)
