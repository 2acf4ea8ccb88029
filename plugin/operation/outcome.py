"""What one way of operating the network comes to."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Callable

from ..hydraulics.run import Run, count_starts
from ..hydraulics.run_warnings import RunWarning, warnings_of
from ..hydraulics.storage import stored_volume
from ..hydraulics.water_balance import demand_and_delivery_m3, spills_m3
from ..network.model import Network
from ..tariffs.billing import BillLine
from .cross_check import CrossCheck, cross_check
from .limit_check import LimitChecker
from .metering import MeterSummary
from .objectives import volume_m3
from .violation import Violation


@dataclass(frozen=True)
class PumpSummary:
    hours: float
    starts: float  # a whole number, but for the mean day of a long run
    energy_kwh: float
    pumped_m3: float
    energy_cost: float  # demand charges belong to the meter, not to one pump


@dataclass(frozen=True)
class Outcome:
    """One simulated horizon. Money is in the tariff's currency, energy in kWh and volumes in m3;
    `run` and `violations` are in the model's units."""

    network: Network  # as it was simulated: stock EPANET gives the same from it
    run: Run  # at the file's own step
    objectives: dict[str, float]  # every objective, whether the study asks for it or not
    bill: list[BillLine]
    meters: list[MeterSummary]
    pumps: dict[str, PumpSummary]
    storage_change_m3: float
    violations: list[Violation]
    demand_m3: float = 0.0  # what customers ask for, without leaks
    delivered_m3: float = 0.0  # the part of it that they get
    spilled_m3: dict[str, float] = field(default_factory=dict)  # by tank
    warnings: list[RunWarning] = field(default_factory=list)  # EPANET's, at either step
    _compare: Callable[[], CrossCheck] = field(default=CrossCheck, repr=False, compare=False)
    # What gave `run`. For rules it starts at the usual day's levels, and `network` does not.
    simulated: Network = field(default_factory=Network, repr=False, compare=False)
    # What to run for more days. Its duration is the period of its timed controls.
    repeated: Network = field(default_factory=Network, repr=False, compare=False)

    @cached_property
    def cross_check(self) -> CrossCheck:
        """What EPANET 2.2 makes of `network`. It is run when first asked, so no search waits."""
        return self._compare()

    @property
    def feasible(self) -> bool:
        return not self.violations

    @property
    def cost(self) -> float:
        return self.objectives["cost"]

    @property
    def energy_kwh(self) -> float:
        return self.objectives["energy"]

    @property
    def kwh_per_m3(self) -> float:
        """For each m3 that a pump moves, so boosted water counts twice."""
        pumped_m3 = self.objectives["volume"]
        return self.energy_kwh / pumped_m3 if pumped_m3 else 0.0


def summarise(
    network: Network, checker: LimitChecker, run: Run, violations: list[Violation], *finer: Run
) -> Outcome:
    metering, layout = checker.metering, run.layout
    columns = (
        run.hours @ run.pump_on,
        count_starts(run.pump_on),
        run.hours @ run.pump_kw * metering.kw_factor,
        volume_m3(run, run.pump_flow),
        metering.energy_cost_by_pump(run),
    )
    rows = zip(*(column.tolist() for column in columns))
    stored = sum(
        stored_volume(network, tank, levels[-1]) - stored_volume(network, tank, levels[0])
        for tank, levels in zip(network.tanks.values(), run.tank_level.T)
    )
    return Outcome(
        network,
        run,
        {name: measure(run) for name, measure in checker.objectives.items()},
        metering.bill(run),
        metering.summaries(run),
        {name: PumpSummary(*row) for name, row in zip(layout.pump_ids, rows)},
        stored * layout.units.m_per_length**3,
        violations,
        *demand_and_delivery_m3(run),
        spills_m3(network, run),
        warnings_of(run, *finer),
        partial(cross_check, network, checker, run, violations),
        simulated=network,
        repeated=network,
    )
