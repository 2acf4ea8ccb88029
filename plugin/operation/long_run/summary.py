"""What a plan comes to over weeks, beside today's operation on the same days. A plan stores it."""

from dataclasses import dataclass, field, replace
from typing import Optional

from ...tariffs.advice import MeterYear
from ...tariffs.billing import BillLine
from ..metering import MeterSummary
from ..outcome import PumpSummary
from ..violation import Violation

DAYS_A_YEAR = 365


@dataclass(frozen=True)
class TankRange:
    """Levels in the model's unit."""

    usual: float  # the median at the time when the model's day begins
    lowest: float
    highest: float


@dataclass(frozen=True)
class Year:
    """Twelve monthly bills for each meter, in the tariff's currency."""

    meters: tuple[MeterYear, ...]
    other_cost: float = 0.0  # of water from the sources, and of pumps without a meter

    @property
    def cost(self) -> float:
        return self.other_cost + sum(meter.cost for meter in self.meters)


@dataclass(frozen=True)
class MeanDay:
    """Money is in the tariff's currency. The change in stored water is paid for."""

    cost: float
    energy_kwh: float
    objective: float  # the study's first
    bill: tuple[BillLine, ...] = ()
    meters: tuple[MeterSummary, ...] = ()
    pumps: dict[str, PumpSummary] = field(default_factory=dict)
    tanks: dict[str, TankRange] = field(default_factory=dict)
    peak_pressure: float = 0.0  # at a junction with demand, in the model's unit
    violations: tuple[Violation, ...] = ()  # each from the run in which it is worst
    runs_held: int = 0  # in which no limit was broken
    eased: tuple[str, ...] = ()  # elements that break a limit, but no worse than today, as accepted
    carbon_kg: float = 0.0
    year: Optional[Year] = None  # None without meters

    @property
    def cost_a_year(self) -> float:
        return self.year.cost if self.year else DAYS_A_YEAR * self.cost


@dataclass(frozen=True)
class LongRun:
    runs: int
    days: int  # that were counted, in all runs together
    plan: MeanDay
    today: Optional[MeanDay]  # None if EPANET cannot finish today's operation
    weekly_savings_pct: tuple[float, ...] = ()  # as saving_pct, in each whole week
    # Where it breaks a limit that today's operation keeps, or breaks one by more or for longer:
    # the limit, the element if it is one alone, and by how much.
    worse_than_today: tuple[tuple[str, str, float], ...] = ()

    def of_today(self) -> "LongRun":
        """As if the plan were to keep today's controls."""
        return replace(
            self, plan=self.today or self.plan, weekly_savings_pct=(), worse_than_today=()
        )

    @property
    def holds(self) -> bool:
        return not self.plan.violations

    @property
    def saving_a_day(self) -> Optional[float]:
        return self.today.cost - self.plan.cost if self.today else None

    @property
    def saving_a_year(self) -> Optional[float]:
        return self.today.cost_a_year - self.plan.cost_a_year if self.today else None

    @property
    def saving_pct(self) -> Optional[float]:
        """Of the cost, or of the energy where there are no prices."""
        if self.today is None:
            return None
        if self.today.cost or self.plan.cost:
            return share_saved_pct(self.today.cost, self.plan.cost)
        return share_saved_pct(self.today.energy_kwh, self.plan.energy_kwh)


def share_saved_pct(today: float, planned: float) -> float:
    return 100 * (today - planned) / (abs(today) or abs(planned) or 1)
