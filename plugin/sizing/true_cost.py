"""The true life-cycle cost: one pump and one tank for the whole horizon, and each year's own bill.

Arrays run over hours, then days (ways to spread the pumping over the hours), then years.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .design import Design, day_fields
from .life_cycle import (
    SPEED_RANGE,
    efficiency_at_speed,
    motor_efficiency_pct,
    pump_efficiency_pct,
    relative_speed,
)
from .lift import Lift
from .losses import GRAVITY_M_S2, loss_m
from .prices import DailyPrices

_PEAK_SHARES = np.linspace(0, 1, 21)  # of the flow in the other hours
_PUMPS = 11  # duty points to try, evenly from the last year's to the first year's
_ROUNDING = 1 + 1e-9


@dataclass(frozen=True)
class YearCost:
    """One year of a design. The last is the design year, which ends the horizon and has no bill."""

    year: int
    daily_demand_m3: float
    roughness: float
    lowest_speed_pct: float  # on the peak day, while it runs
    highest_speed_pct: float
    running_hours: float  # of the peak day
    energy_kwh: float  # of the year
    bill: float  # at that year's prices
    present_value: float


@dataclass(frozen=True)
class WholeLife:
    """One diameter over the whole horizon. Both designs hold the same works and true costs."""

    first: Design
    last: Design
    years: tuple[YearCost, ...]


class _Pump(NamedTuple):
    flow_m3h: float
    head_m: float
    efficiency_pct: float
    motor_pct: float


class _Running(NamedTuple):
    flow_m3h: np.ndarray  # while it runs
    head_m: np.ndarray
    speed: np.ndarray
    kw: np.ndarray
    share: np.ndarray  # of the hour


def whole_life(lift: Lift, prices: DailyPrices, first: Design, last: Design) -> WholeLife:
    """From the best days of the first and the last year alone, for one diameter."""
    horizon = _Horizon(lift, prices, first, last)
    # The hourly rule weighs the tank against energy, and the true bill lies between the two years'.
    design_days = (0, 1) if lift.rule == "hourly" else (0,)
    trials = (horizon.served_by(pump, day) for day in design_days for pump in horizon.pumps(day))
    return min(trials, key=lambda found: found.last.total_cost)


class _Horizon:
    def __init__(self, lift: Lift, prices: DailyPrices, first: Design, last: Design) -> None:
        self._lift, self._prices, self._last = lift, prices, last
        self._years = np.arange(lift.economics.years + 1)
        self._roughness = lift.roughness_in(self._years)
        self._peak_day_m3 = lift.demand_in(self._years) * lift.peak_day_factor
        steady = np.where(prices.peak_hours[:, None], _PEAK_SHARES, 1)
        days = np.column_stack([last.flow_m3h, first.flow_m3h, steady])
        self._days = days / days.sum(axis=0)
        self._flow = self._days[:, :, None] * self._peak_day_m3
        stored = (self._days - lift.demand_shares()[:, None]).cumsum(axis=0)
        stored += lift.midnight_storage_pct / 100
        self._stored = (stored - np.minimum(stored.min(axis=0), 0))[:, :, None] * self._peak_day_m3
        self._tank_m3 = lift.tank_margin * self._stored.max(axis=0)
        self._head = self._head_m(self._flow, self._roughness)
        self._mean_day_head = self._head_m(self._flow / lift.peak_day_factor, self._roughness)

    def pumps(self, day: int) -> list[_Pump]:
        """Each suits one year best. The last is made for the hardest hour, so it always serves."""
        lift, shares = self._lift, self._days[:, day]
        years = np.linspace(self._years[-1], 0, _PUMPS)
        flows = (shares**2).sum() * lift.demand_in(years) * lift.peak_day_factor
        heads = self._head_m(flows, lift.roughness_in(years))
        flows = np.append(flows, self._flow[:, day].max())
        heads = np.append(heads, self._head[:, day].max())
        pump_pct = pump_efficiency_pct(lift, flows, heads / self._last.stages)
        motor_pct = motor_efficiency_pct(GRAVITY_M_S2 / 36 * flows * heads / pump_pct)
        *usual, largest = map(_Pump._make, np.array([flows, heads, pump_pct, motor_pct]).T.tolist())
        flow, head = self._flow[:, day], self._head[:, day]
        top = SPEED_RANGE[1] * _ROUNDING
        return [p for p in usual if relative_speed(flow, head, *p[:2]).max() <= top] or [largest]

    def served_by(self, pump: _Pump, design_day: int) -> WholeLife:
        """The design day sizes the tank and the motor. Each year takes its cheapest day in them."""
        lift, economics, years = self._lift, self._lift.economics, self._years
        slowest = self._slowest_flow_m3h(pump)
        peak = mean = self._run(pump, self._flow, self._head, slowest)
        if lift.peak_day_factor != 1:
            mean = self._run(pump, self._flow / lift.peak_day_factor, self._mean_day_head, slowest)
        most_kw, tank_m3 = peak.kw[:, design_day].max(), self._tank_m3[design_day, -1]
        kwh = mean.kw * mean.share
        bills = 12 * self._prices.monthly_bill(kwh.reshape(24, -1), peak.kw.reshape(24, -1))
        bills = bills.reshape(self._tank_m3.shape)
        fits = (peak.kw.max(axis=0) <= most_kw * _ROUNDING) & (self._tank_m3 <= tank_m3 * _ROUNDING)
        fits &= peak.speed.max(axis=0) <= SPEED_RANGE[1] * _ROUNDING
        days = np.where(fits, bills, np.inf).argmin(axis=0)
        days[-1] = design_day
        is_billed = years < years[-1]
        paid = is_billed * bills[days, years] * (1 + economics.energy_inflation_pct / 100) ** years
        worth = paid / (1 + economics.interest_pct / 100) ** (years + 1.0)
        chosen = _Running(*(values[:, days, years] for values in peak))
        costs = {
            "main_cost": self._last.main_cost,
            "pump_cost": economics.pump_cost.price_of(most_kw),
            "tank_cost": economics.tank_cost.price_of(tank_m3),
            "energy_cost": float(worth.sum()),
        }
        works = replace(
            self._last,
            tank_m3=float(tank_m3),
            total_cost=sum(costs.values()),
            duty_flow_m3h=pump.flow_m3h,
            duty_head_m=pump.head_m,
            pump_efficiency_pct=pump.efficiency_pct,
            motor_efficiency_pct=pump.motor_pct,
            **costs,  # type: ignore[arg-type]
        )

        def in_year(year: int) -> Design:
            flow, head, speed, kw, share = (values[:, year] for values in chosen)
            hours = (flow * share, head, speed, kw, self._stored[:, days[year], year])
            day = (float(self._peak_day_m3[year]), works.diameter_mm, self._prices.peak_hours)
            return replace(works, year=year, **day_fields(lift, *day, *hours, float(flow.max())))

        columns = (
            *(years, lift.demand_in(years), self._roughness),
            100 * np.where(chosen.share > 0, chosen.speed, np.inf).min(axis=0),
            100 * chosen.speed.max(axis=0),
            chosen.share.sum(axis=0),
            *(is_billed * 360 * kwh[:, days, years].sum(axis=0), paid, worth),
        )
        rows = tuple(YearCost(*row) for row in zip(*(column.tolist() for column in columns)))
        return WholeLife(in_year(0), in_year(economics.years), rows)

    def _head_m(self, flow_m3h: np.ndarray, roughness: np.ndarray) -> np.ndarray:
        lift = self._lift
        return lift.static_head_m + loss_m(lift, flow_m3h, self._last.diameter_mm, roughness)

    def _slowest_flow_m3h(self, pump: _Pump) -> np.ndarray:
        """Each year's at the lowest speed, by bisection. It is 0 if that speed lifts nothing."""
        low, step = np.zeros(len(self._years)), pump.flow_m3h
        if relative_speed(low, low + self._lift.static_head_m, *pump[:2])[0] < SPEED_RANGE[0]:
            for _ in range(40):
                flow = low + step
                speed = relative_speed(flow, self._head_m(flow, self._roughness), *pump[:2])
                low, step = np.where(speed < SPEED_RANGE[0], flow, low), step / 2
        return low

    def _run(
        self, pump: _Pump, asked: np.ndarray, head: np.ndarray, slowest: np.ndarray
    ) -> _Running:
        """For less than it gives at its lowest speed, the pump runs for part of the hour."""
        is_on = asked > 0
        flow = np.maximum(asked, slowest) * is_on
        head = np.maximum(head, self._head_m(slowest, self._roughness)) * is_on
        speed = relative_speed(flow, head, *pump[:2])
        efficiency = pump.efficiency_pct * pump.motor_pct / 1e4 * efficiency_at_speed(speed)
        kw = GRAVITY_M_S2 / 3600 * flow * head / np.where(is_on, efficiency, 1)
        return _Running(flow, head, speed, kw, asked / np.where(is_on, flow, 1))
