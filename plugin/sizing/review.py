"""Sets a design beside the rules of thumb of Kuritza et al. (2022), and says what is amiss."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..locale.numerals import fixed
from ..locale.translation import tr
from .calculator import Design, Sizing
from .costs import CostCurve, Economics
from .life_cycle import SPEED_RANGE
from .lift import Lift

HEAD_RATIO_THRESHOLD = 1.82
TANK_SHARE_RANGE = (0.1903, 0.4655)
_POOR_EFFICIENCY_PCT = 60
# Of the best-efficiency flow at the hour's speed.
_GOOD_FLOW_RANGE = (0.5, 1.3)
_ATMOSPHERE_M = 10


@dataclass(frozen=True)
class Criteria:
    head_ratio: float  # H / Hg at the design point
    fc: float
    tank_low_m3: float
    tank_high_m3: float
    tank_by_fc_m3: float
    tank_by_third_m3: float


def criteria(lift: Lift, design: Design) -> Criteria:
    day_m3 = design.peak_day_demand_m3
    fc = day_m3 / 24 / max(design.demand_m3h)
    low, high = (share * day_m3 for share in TANK_SHARE_RANGE)
    ratio = design.duty_head_m / lift.static_head_m
    return Criteria(ratio, fc, low, high, (0.6088 - 0.3336 * fc) * day_m3, day_m3 / 3)


def warnings(sizing: Sizing) -> list[str]:
    lift, design, economics = sizing.lift, sizing.design, sizing.lift.economics
    found = [
        tr("Year {year}: {warning}").format(year=year.year, warning=warning)
        for year in (sizing.first_design, design)
        for warning in _running_warnings(lift, year)
    ]
    diameters = economics.diameters_mm
    if len(diameters) > 1 and design.diameter_mm in (diameters[0], diameters[-1]):
        found.append(
            tr("The best diameter is at an end of the catalogue. One beyond may be better.")
        )
    if design.tank_m3 < criteria(lift, design).tank_low_m3:
        found.append(
            tr(
                "The tank is below the published range. It relies on the demand curve being "
                "exact, and leaves little for a fire, a burst or a power cut."
            )
        )
    if design.surge_m > lift.static_head_m + _ATMOSPHERE_M:
        found.append(tr("The surge exceeds the static head: a sudden stop may pull a vacuum."))
    found += price_warnings(economics, [design.diameter_mm], [design.tank_m3])
    return found + _outside(economics.pump_cost, design.max_kw, tr("pump"), "kW")


def price_warnings(
    economics: Economics, diameters_mm: list[float], tanks_m3: list[float]
) -> list[str]:
    by_curve = [mm for mm in diameters_mm if economics.listed_price(mm) is None]
    found = []
    for diameter in by_curve:
        found += _outside(economics.main_cost, diameter, tr("main"), "mm")
    for volume in tanks_m3:
        found += _outside(economics.tank_cost, volume, tr("tank"), "m³")
    if (by_curve and economics.main_cost == Economics.main_cost) or (
        tanks_m3 and economics.tank_cost == Economics.tank_cost
    ):
        found.append(
            tr(
                "Building costs are the defaults, in R$ of 2016. Enter your own, in the currency "
                "and year of the tariff, before you order."
            )
        )
    return list(dict.fromkeys(found))


def _outside(curve: CostCurve, size: float, name: str, unit: str) -> list[str]:
    low, high = curve.span
    if low <= size <= high:
        return []
    message = tr(
        "The price of a {size} {unit} {name} is extrapolated: its cost curve ends at {end} {unit}."
    )
    end = fixed(low if size < low else high, 0)
    return [message.format(size=fixed(size, 0), unit=unit, name=name, end=end)]


def _running_warnings(lift: Lift, design: Design) -> Iterator[str]:
    velocity = design.max_velocity_m_s
    if velocity > lift.max_velocity_m_s:
        message = tr("the velocity reaches {value} m/s, above {limit}.")
        yield message.format(value=fixed(velocity, 2), limit=fixed(lift.max_velocity_m_s, 2))
    if velocity < lift.min_velocity_m_s:
        message = tr("the velocity is at most {value} m/s, below {limit}. Sediment may settle.")
        yield message.format(value=fixed(velocity, 2), limit=fixed(lift.min_velocity_m_s, 2))
    running = [(q, pct / 100) for q, pct in zip(design.flow_m3h, design.speed_pct) if q]
    speeds = [speed for _, speed in running]
    if min(speeds) < SPEED_RANGE[0] or max(speeds) > SPEED_RANGE[1]:
        message = tr("the speed runs from {low} to {high} %, outside 70 to 120 %.")
        yield message.format(low=fixed(100 * min(speeds), 0), high=fixed(100 * max(speeds), 0))
    low, high = _GOOD_FLOW_RANGE
    hours = sum(not low <= q / speed / design.duty_flow_m3h <= high for q, speed in running)
    if hours:
        message = tr(
            "for {hours} h a day the pump runs far from its design flow, where a real one is less "
            "efficient than assumed. Check the maker's curve."
        )
        yield message.format(hours=hours)
    if design.pump_efficiency_pct < _POOR_EFFICIENCY_PCT:
        message = tr(
            "the pump is only {value} % efficient. Try more stages or a higher speed, or enter "
            "a real pump's efficiency."
        )
        yield message.format(value=fixed(design.pump_efficiency_pct, 0))
