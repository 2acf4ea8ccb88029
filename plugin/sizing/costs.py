"""What mains, pumps and tanks cost, and what future bills are worth today.

The default prices are those of Kuritza et al. (2022), in R$ of 2016.
"""

from dataclasses import dataclass
from math import inf
from typing import Optional

import numpy as np

from ..common.records import require, require_range
from ..locale.translation import tr


@dataclass(frozen=True)
class CostCurve:
    """A price by size: a + b x + c x², or else a table of (size, price).

    The size is in mm for a metre of main, in electric kW for a pump, and in m³ for a tank.
    """

    coefficients: tuple[float, ...] = ()  # a, b, c
    table: tuple[tuple[float, float], ...] = ()
    valid_from: Optional[float] = None  # of the coefficients; outside, a result carries a warning
    valid_to: Optional[float] = None

    def __post_init__(self) -> None:
        require_range(self, 0, inf, "valid_from", "valid_to")
        message = tr("A cost curve needs either coefficients or a table.")
        require(bool(self.coefficients) != bool(self.table), message)
        if self.table:
            table = np.array(sorted(self.table))
            require(len(table) > 1, tr("A cost table needs at least two rows."))
            require(table.min() >= 0, tr("A cost table cannot hold negative numbers."))
            size_steps, price_steps = np.diff(table, axis=0).T
            require(size_steps.min() > 0, tr("A cost table lists the same size twice."))
            require(price_steps.min() >= 0, tr("In a cost table, a larger size cannot cost less."))
        else:
            message = tr("A cost curve a + b x + c x² has at most three coefficients.")
            require(len(self.coefficients) <= 3, message)
            a, b, _ = self._abc
            require(a >= 0 and b >= 0, tr("In a cost curve, a and b cannot be negative."))

    @property
    def span(self) -> tuple[float, float]:
        """The sizes whose price is known rather than extrapolated."""
        if self.table:
            return min(self.table)[0], max(self.table)[0]
        return self.valid_from or 0, min(self.valid_to or inf, self._straight_from)

    def price(self, size: np.ndarray) -> np.ndarray:
        """Never less for a larger size: past its end, a curve goes on in a straight line."""
        if self.table:
            sizes, prices = np.array(sorted(self.table)).T
            slope = (prices[-1] - prices[-2]) / (sizes[-1] - sizes[-2])
            return np.interp(size, sizes, prices) + slope * np.maximum(size - sizes[-1], 0)
        a, b, c = self._abc
        curved = np.minimum(size, self._straight_from)
        return a + (b + c * curved) * curved + (b + 2 * c * curved) * (size - curved)

    def price_of(self, size: float) -> float:
        return float(self.price(np.array(size)))

    @property
    def _abc(self) -> tuple[float, ...]:
        return (*self.coefficients, 0.0, 0.0)[:3]

    @property
    def _straight_from(self) -> float:
        """A parabola that would turn down is left halfway to its maximum."""
        _, b, c = self._abc
        return -b / (4 * c) if c < 0 else inf


@dataclass(frozen=True)
class PipeSize:
    """A size in the catalogue: its inside diameter in mm and, if known, a metre's price."""

    diameter_mm: float  # inside
    cost_per_m: Optional[float] = None  # laid; by default from the main's cost curve

    def __post_init__(self) -> None:
        require_range(self, 10, 5000, "diameter_mm")
        require_range(self, 0, 1e12, "cost_per_m", above=True)


@dataclass(frozen=True)
class Economics:
    """The prices and rates of a life-cycle cost. The default prices are in R$ of 2016.

    `main_cost` prices a metre by its diameter in mm, `pump_cost` by electric kW, and `tank_cost` by
    m³. Interest and energy inflation are in per cent a year, over `years`.
    """

    catalogue: tuple[PipeSize, ...] = tuple(PipeSize(float(mm)) for mm in range(100, 501, 50))
    main_cost: CostCurve = CostCurve((94.99, 0.5306, 0.0023), (), 100, 500)  # a metre, by mm
    # Beyond 120 kW the square outweighs the other terms, and grows without reason.
    pump_cost: CostCurve = CostCurve((9022.1, 388.55, 3.1688), valid_to=120)  # by electric kW
    tank_cost: CostCurve = CostCurve((63443, 345.94, -0.1202))  # by m3
    interest_pct: float = 10.0
    energy_inflation_pct: float = 9.0
    years: int = 20

    def __post_init__(self) -> None:
        require_range(self, 0, 100, "interest_pct")
        require_range(self, -50, 100, "energy_inflation_pct")
        require_range(self, 1, 100, "years")
        require(bool(self.catalogue), tr("The pipe catalogue is empty. List at least one size."))
        require(len(self.catalogue) <= 60, tr("The pipe catalogue holds at most 60 sizes."))
        diameters = self.diameters_mm
        for diameter, following in zip(diameters, diameters[1:]):
            message = tr("The pipe catalogue lists {diameter:g} mm twice.")
            require(diameter != following, message.format(diameter=diameter))

    @property
    def diameters_mm(self) -> list[float]:
        return sorted(size.diameter_mm for size in self.catalogue)

    @property
    def present_value_factor(self) -> float:
        """What a yearly bill of 1 at today's prices is worth. A sum, so the rates may be equal."""
        rise, interest = 1 + self.energy_inflation_pct / 100, 1 + self.interest_pct / 100
        return sum((rise / interest) ** year for year in range(self.years)) / interest

    def listed_price(self, diameter_mm: float) -> Optional[float]:
        return next((s.cost_per_m for s in self.catalogue if s.diameter_mm == diameter_mm), None)

    def pipe_cost_per_m(self, diameter_mm: float) -> float:
        return self.listed_price(diameter_mm) or self.main_cost.price_of(diameter_mm)
