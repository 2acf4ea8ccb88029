"""Sets a design beside the rules of thumb of Kuritza et al. (2022), and says what is amiss."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ..locale.numerals import fixed
from ..locale.translation import tr
from ..tariffs.presets import leftover_warning
from .calculator import Sizing
from .costs import CostCurve, Economics
from .design import Design, working_head_m
from .life_cycle import SPEED_RANGE
from .lift import Lift
from .true_cost import WholeLife
from .units import M_PER_BAR, Shown

HEAD_RATIO_THRESHOLD = 1.82
TANK_SHARE_RANGE = (0.1903, 0.4655)
_POOR_EFFICIENCY_PCT = 60
# Of the best-efficiency flow at the hour's speed.
_GOOD_FLOW_RANGE = (0.5, 1.3)
_ATMOSPHERE_M = 10


@dataclass(frozen=True)
class Criteria:
    head_ratio: float | None  # H / Hg at the design point; none without a lift
    fc: float
    tank_low_m3: float
    tank_high_m3: float
    tank_by_fc_m3: float
    tank_by_third_m3: float


def criteria(lift: Lift, design: Design) -> Criteria:
    day_m3 = design.peak_day_demand_m3
    fc = day_m3 / 24 / max(design.demand_m3h)
    low, high = (share * day_m3 for share in TANK_SHARE_RANGE)
    ratio = design.duty_head_m / lift.static_head_m if lift.static_head_m > 0 else None
    return Criteria(ratio, fc, low, high, (0.6088 - 0.3336 * fc) * day_m3, day_m3 / 3)


def highest_head_m(lift: Lift, life: WholeLife) -> float:
    """In the main, with the surge of a sudden stop."""
    return max(working_head_m(lift, year) + year.surge_m for year in (life.first, life.last))


def warnings(sizing: Sizing) -> list[str]:
    """About the recommended design."""
    lift, life, economics = sizing.lift, sizing.best_life, sizing.lift.economics
    design, shown = life.last, Shown(lift.units)
    found = list(_class_warnings(sizing))
    found += [
        tr("Year {year}: {warning}").format(year=year.year, warning=warning)
        for year in (life.first, design)
        for warning in _running_warnings(lift, year)
    ]
    if slow := [y.year for y in life.years if y.lowest_speed_pct < 100 * SPEED_RANGE[0] + 1e-3]:
        message = tr(
            "Between years {first} and {last} the pump gives too much even at 70 % speed, so it "
            "must start and stop. The cost allows for that. A smaller first pump may suit better."
        )
        found.append(message.format(first=slow[0], last=slow[-1]))
    found += filter(None, [leftover_warning(lift.tariff)])
    diameters = economics.diameters_mm
    ends = diameters[:1] if lift.is_gravity else (diameters[0], diameters[-1])
    if len(diameters) > 1 and design.diameter_mm in ends:
        found.append(
            tr("The best diameter is at an end of the catalogue. One beyond may be better.")
        )
    if not lift.is_gravity and design.tank_m3 < criteria(lift, design).tank_low_m3:
        found.append(
            tr(
                "The tank is below the published range. It relies on the demand curve being "
                "exact, and leaves little for a fire, a burst or a power cut."
            )
        )
    if design.surge_m > abs(lift.static_head_m) + _ATMOSPHERE_M:
        found.append(tr("The surge exceeds the static head: a sudden stop may pull a vacuum."))
    found += price_warnings(economics, [design.diameter_mm], [design.tank_m3], shown)
    if not lift.is_gravity:
        found += _outside(economics.pump_cost, design.max_kw, tr("pump"), "kW", shown)
    return found


def _class_warnings(sizing: Sizing) -> Iterator[str]:
    lift, best, shown = sizing.lift, sizing.best_life, Shown(sizing.lift.units)
    if lift.pipe_class_bar is None:
        return
    allowed_m, rating = lift.pipe_class_bar * M_PER_BAR, shown.amount(lift.pipe_class_bar, "bar", 1)
    working_m, highest_m = working_head_m(lift, best.last), highest_head_m(lift, best)
    if working_m > allowed_m:
        message = tr(
            "The working pressure of {pressure} is above the pipe's class of {rating}, and no "
            "size keeps within it. Choose a higher class."
        )
        yield message.format(pressure=shown.amount(working_m / M_PER_BAR, "bar", 1), rating=rating)
    elif highest_m > allowed_m:
        message = tr(
            "With the surge, the pressure reaches {pressure}, above the pipe's class of {rating}. "
            "Choose a higher class, or add surge protection."
        )
        text = message.format(pressure=shown.amount(highest_m / M_PER_BAR, "bar", 1), rating=rating)
        if safe := [x.last for x in sizing.whole_life if highest_head_m(lift, x) <= allowed_m]:
            other = min(safe, key=lambda design: design.total_cost)
            text += " " + tr("A main of {diameter} keeps within it, and costs {cost} more.").format(
                diameter=shown.amount(other.diameter_mm, "mm"),
                cost=fixed(other.total_cost - best.last.total_cost, 0),
            )
        yield text
    cheapest = min((x.last for x in sizing.whole_life), key=lambda design: design.total_cost)
    if cheapest is not best.last:
        message = tr("A main of {diameter} costs less, but works above the pipe's class.")
        yield message.format(diameter=shown.amount(cheapest.diameter_mm, "mm"))


def price_warnings(
    economics: Economics,
    diameters_mm: list[float],
    tanks_m3: list[float],
    shown: Shown | None = None,
) -> list[str]:
    shown = shown or Shown("metric")
    by_curve = [mm for mm in diameters_mm if economics.listed_price(mm) is None]
    found = []
    unpriced = [mm for mm in economics.diameters_mm if economics.listed_price(mm) is None]
    if 0 < len(unpriced) < len(economics.catalogue):
        message = tr(
            "These sizes have no price in the catalogue, and take the cost curve's: {sizes}."
        )
        found.append(message.format(sizes="; ".join(shown.amount(mm, "mm") for mm in unpriced)))
    for diameter in by_curve:
        found += _outside(economics.main_cost, diameter, tr("main"), "mm", shown)
    for volume in tanks_m3:
        found += _outside(economics.tank_cost, volume, tr("tank"), "m³", shown)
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


def _outside(curve: CostCurve, size: float, name: str, unit: str, shown: Shown) -> list[str]:
    low, high = curve.span
    if low <= size <= high:
        return []
    message = tr(
        "The price of a {size} {unit} {name} is extrapolated: its cost curve ends at {end} {unit}."
    )
    end = shown.number(low if size < low else high, unit)
    return [
        message.format(size=shown.number(size, unit), unit=shown.unit(unit), name=name, end=end)
    ]


def _running_warnings(lift: Lift, design: Design) -> Iterator[str]:
    velocity, shown = design.max_velocity_m_s, Shown(lift.units)
    value = shown.amount(velocity, "m/s", 2)
    if velocity > lift.max_velocity_m_s:
        message = tr("the velocity reaches {value}, above {limit}.")
        yield message.format(value=value, limit=shown.number(lift.max_velocity_m_s, "m/s", 2))
    if velocity < lift.min_velocity_m_s:
        message = tr("the velocity is at most {value}, below {limit}. Sediment may settle.")
        yield message.format(value=value, limit=shown.number(lift.min_velocity_m_s, "m/s", 2))
    if lift.is_gravity:
        return
    # The pump's own flow, which is above the hour's mean where it runs for part of the hour.
    running = [
        (2 * math.sqrt(max((pct / 100) ** 2 - 0.75 * head / design.duty_head_m, 0)), pct / 100)
        for head, pct in zip(design.head_m, design.speed_pct)
        if pct
    ]
    low, high = _GOOD_FLOW_RANGE
    hours = sum(not low <= share / speed <= high for share, speed in running)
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
