"""The calculator's question: one pump lifts water through one main to one tank."""

from dataclasses import dataclass, field
from math import inf
from pathlib import Path
from typing import Any, Literal, Optional

import numpy as np

from ..common.files import FilePath, write_files
from ..common.records import dump_versioned, from_plain, load_versioned, require, require_range
from ..common.text import read_parsed
from ..locale.translation import tr
from ..tariffs.tariff import Band, DemandCharge, Tariff
from .costs import Economics
from .demand import check_curve, preset_curve
from .units import UnitSystem

LIFT_FORMAT = 1

Rule = Literal["steady", "hourly"]


def default_tariff() -> Tariff:
    """That of Kuritza et al. (2022), in R$ of 2016."""
    return Tariff(
        tr("Brazil, green, 2016"),
        (Band(tr("peak"), 1.0376, ("18:00-21:00",)), Band(tr("off-peak"), 0.3327)),
        demand=DemandCharge(9.15),
        tax_rates_pct=(30, 0.9856, 4.8303),
    )


@dataclass(frozen=True)
class Lift:
    """One pump, one main and one tank to size, in metric units whatever the model's.

    Heads and lengths are in m, the first year's daily demand in m³, velocities in m/s and growth in
    per cent a year. Roughness is Hazen-Williams C. `fc` is mean over peak hourly demand, and
    `demand_curve` has 24 values from midnight, in any unit. `tank_margin` is the tank safety
    factor. A static head of 0 is a main with friction only, and a negative one is the fall of a
    gravity main. `units="us"` changes how results are shown, never these fields.
    """

    static_head_m: float
    length_m: float
    daily_demand_m3: float  # the mean of the first year
    growth_pct: float = 2.5  # a year
    peak_day_factor: float = 1.0
    fc: float = 0.63  # mean over peak hourly demand; picks the curve where none is given
    demand_curve: Optional[tuple[float, ...]] = None  # 24 values from midnight, in any unit
    roughness_new: float = 130.0  # Hazen-Williams C
    roughness_old: float = 105.0
    tariff: Tariff = field(default_factory=default_tariff)
    economics: Economics = field(default_factory=Economics)
    rule: Rule = "steady"  # two flows a day, or one for each hour; see rules.py
    speed_rpm: float = 1750.0
    stages: Optional[int] = None  # by default as many as a good efficiency needs
    pump_efficiency_pct: Optional[float] = None  # by default from the specific speed
    midnight_storage_pct: float = 5.0  # of the daily demand
    tank_margin: float = 1.2  # safety factor: the tank's size over the most that it holds
    wave_speed_m_s: float = 1100.0
    min_velocity_m_s: float = 0.6
    max_velocity_m_s: float = 3.0
    local_loss_k: float = 0.0  # the sum over bends, valves, entry and exit, in velocity heads
    pipe_class_bar: Optional[float] = None  # PN: the pressure that the pipe may carry
    units: UnitSystem = "metric"

    def __post_init__(self) -> None:
        from_plain(Rule, self.rule, "rule")  # type: ignore[arg-type]
        from_plain(UnitSystem, self.units, "units")  # type: ignore[arg-type]
        require_range(self, -5000, 5000, "static_head_m")
        require_range(self, 0, 10000, "local_loss_k")
        require_range(self, 0, 500, "pipe_class_bar", above=True)
        require_range(self, 0, 1e6, "length_m", above=True)
        require_range(self, 0, 1e7, "daily_demand_m3", above=True)
        require_range(self, 0.1, inf, "daily_demand_m3")
        require_range(self, 0, 20, "growth_pct")
        require_range(self, 1, 5, "peak_day_factor", "tank_margin")
        require_range(self, 0.2, 1, "fc")
        require_range(self, 20, 200, "roughness_new", "roughness_old")
        require_range(self, 100, 10000, "speed_rpm")
        require_range(self, 1, 100, "stages")
        require_range(self, 5, 100, "pump_efficiency_pct")
        require_range(self, 0, 100, "midnight_storage_pct")
        require_range(self, 100, 1600, "wave_speed_m_s")
        require_range(self, 0, 20, "min_velocity_m_s", "max_velocity_m_s")
        require(
            self.min_velocity_m_s < self.max_velocity_m_s,
            tr("The lowest velocity must be below the highest."),
        )
        if self.demand_curve is not None:
            check_curve(self.demand_curve)

    @property
    def is_gravity(self) -> bool:
        return self.static_head_m < 0

    @property
    def last_daily_demand_m3(self) -> float:
        return self.demand_in(self.economics.years)

    def demand_in(self, year: Any) -> Any:
        """The mean day's m³, for a year or an array of years. The first year is 0."""
        return self.daily_demand_m3 * (1 + self.growth_pct / 100) ** year

    def roughness_in(self, year: Any) -> Any:
        """The main ages evenly."""
        change = self.roughness_old - self.roughness_new
        return self.roughness_new + change * year / self.economics.years

    def demand_shares(self) -> np.ndarray:
        """Each hour's share of the day's demand."""
        curve = preset_curve(self.fc) if self.demand_curve is None else np.array(self.demand_curve)
        return curve / curve.sum()

    def to_json(self) -> str:
        return dump_versioned(self, LIFT_FORMAT)


def read_lift(path: FilePath) -> Lift:
    """Read a lift.json, whose keys and units are those of `Lift`."""
    return read_parsed(path, lambda text: load_versioned(Lift, text, LIFT_FORMAT))


def write_lift(lift: Lift, path: FilePath) -> None:
    write_files({Path(path): lift.to_json().encode()})
