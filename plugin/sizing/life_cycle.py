"""The life-cycle cost of operating rules, after Kuritza et al. (2022), for many rules at once.

In every table here the hours run down the rows, and each column is one rule.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .lift import Lift
from .losses import GRAVITY_M_S2, friction_m, local_loss_m
from .prices import DailyPrices

SPEED_RANGE = (0.7, 1.2)
_MOST_MOTOR_EFFICIENCY_PCT = 97.0  # the formula passes 100 % at 825 kW
_LEAST_EFFICIENCY_PCT = 5.0  # the formulas fall to nothing, and below


class Case(NamedTuple):
    """One diameter in one year."""

    static_head_m: float
    length_m: float
    diameter_mm: float
    roughness: float
    daily_demand_m3: float  # on the year's mean day
    stages: int


class Operation(NamedTuple):
    """On the year's peak day."""

    flow_m3h: np.ndarray
    head_m: np.ndarray
    speed: np.ndarray  # relative to the design point's
    kw: np.ndarray
    volume_m3: np.ndarray  # at the end of each hour
    duty_flow_m3h: np.ndarray  # the design point
    duty_head_m: np.ndarray
    pump_efficiency_pct: np.ndarray
    motor_efficiency_pct: np.ndarray
    tank_m3: np.ndarray
    main_cost: np.ndarray
    pump_cost: np.ndarray
    tank_cost: np.ndarray
    energy_cost: np.ndarray

    @property
    def total_cost(self) -> np.ndarray:
        return self.main_cost + self.pump_cost + self.tank_cost + self.energy_cost


def pump_efficiency_pct(lift: Lift, flow_m3h: np.ndarray, stage_head_m: np.ndarray) -> np.ndarray:
    """At the design point."""
    if lift.pump_efficiency_pct is not None:
        return np.full(len(flow_m3h), float(lift.pump_efficiency_pct))
    ns = lift.speed_rpm * np.sqrt(flow_m3h / 3600) / stage_head_m**0.75
    return np.maximum(np.exp(5.092 - 9.121 / ns - 0.124 * np.log(ns)), _LEAST_EFFICIENCY_PCT)


def motor_efficiency_pct(shaft_kw: np.ndarray) -> np.ndarray:
    pct = 2.9899 * np.log(shaft_kw) + 79.921
    return pct.clip(_LEAST_EFFICIENCY_PCT, _MOST_MOTOR_EFFICIENCY_PCT)


def relative_speed(
    flow: np.ndarray, head: np.ndarray, duty_flow: Any, duty_head: Any
) -> np.ndarray:
    """The affinity laws on EPANET's one-point curve, h / H = 4/3 n² - 1/3 (q / Q)²."""
    return np.sqrt(head * (0.75 / duty_head) + (flow * (0.5 / duty_flow)) ** 2)


def efficiency_at_speed(speed: np.ndarray) -> np.ndarray:
    """As a share of that at the design point."""
    off = np.minimum(speed, SPEED_RANGE[1]) - 1  # or racing would beat 100 % efficiency
    return off * off * off + 1


class LifeCycle:
    """The cases share the lift's demand curve, tariff and prices."""

    def __init__(self, lift: Lift, cases: Sequence[Case]) -> None:
        self.lift, self.cases, self.prices = lift, cases, DailyPrices(lift.tariff)
        self._static_m = np.array([case.static_head_m for case in cases], dtype=float)
        self._stages = np.array([case.stages for case in cases])
        self._day_m3 = np.array([case.daily_demand_m3 * lift.peak_day_factor for case in cases])
        self._resistance = np.array(
            [friction_m(1, case.length_m, case.diameter_mm, case.roughness) for case in cases]
        )
        self._local = np.array([local_loss_m(1, c.diameter_mm, lift.local_loss_k) for c in cases])
        self._main_cost = np.array(
            [case.length_m * lift.economics.pipe_cost_per_m(case.diameter_mm) for case in cases]
        )
        self._months = 12 * lift.economics.present_value_factor
        # What must have been pumped by the end of each hour, or the tank is empty.
        self.due = lift.demand_shares().cumsum()[:, None] - lift.midnight_storage_pct / 100

    def total_cost(self, efforts: np.ndarray, cases: np.ndarray) -> np.ndarray:
        """`efforts` has a rule in each row, as SCE-UA gives them."""
        return self.operate(efforts, cases).total_cost

    def operate(self, efforts: np.ndarray, cases: np.ndarray) -> Operation:
        """Each hour pumps its share of the efforts, so no flow is negative.

        Nor is any volume: where the tank would run empty, an hourly rule pumps more, and a steady
        one starts the day with more.
        """
        lift, economics, day_m3 = self.lift, self.lift.economics, self._day_m3[cases]
        pumped = np.ascontiguousarray(efforts.T).cumsum(axis=0)
        pumped /= np.maximum(pumped[-1], 1e-300)
        if lift.rule == "hourly":
            pumped = np.minimum(np.maximum(pumped, self.due), self.due + 1)
        pumped[-1] = 1
        volume = (pumped - self.due) * day_m3
        if lift.rule == "steady":
            volume -= np.minimum(volume.min(axis=0), 0)
        flow = pumped * day_m3
        flow[1:] -= flow[:-1].copy()
        np.maximum(flow, 0, out=flow)  # rounding

        static, friction = self._static_m[cases], self._resistance[cases] * flow**1.85
        local = self._local[cases] * flow * flow if lift.local_loss_k else 0.0
        head = static + friction + local
        # The flow at which the mean m3 is pumped. With the highest flow instead, one hour's burst
        # would buy a larger and more efficient pump for the whole day.
        duty_flow = (flow * flow).sum(axis=0) / day_m3
        duty_head = static + self._resistance[cases] * duty_flow**1.85
        duty_head += self._local[cases] * duty_flow**2
        pump_pct = pump_efficiency_pct(lift, duty_flow, duty_head / self._stages[cases])
        kw_per_flow_and_head = GRAVITY_M_S2 / 3600 / (pump_pct / 100)
        motor_pct = motor_efficiency_pct(kw_per_flow_and_head * duty_flow * duty_head)
        kw_per_flow_and_head /= motor_pct / 100

        def speed_and_kw(flow: np.ndarray, head: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            speed = relative_speed(flow, head, duty_flow, duty_head)
            # With no static head, a stopped pump has no speed and so no efficiency.
            efficiency = np.maximum(efficiency_at_speed(speed), 1e-12)
            return speed, kw_per_flow_and_head * flow * head / efficiency

        speed, kw = speed_and_kw(flow, head)
        mean_day_kw, factor = kw, lift.peak_day_factor
        if factor != 1:
            mean_head = static + friction / factor**1.85 + local / factor**2
            mean_day_kw = speed_and_kw(flow / factor, mean_head)[1]
        tank_m3 = lift.tank_margin * volume.max(axis=0)
        return Operation(
            *(flow, head, speed, kw, volume, duty_flow, duty_head, pump_pct, motor_pct, tank_m3),
            main_cost=self._main_cost[cases],
            pump_cost=economics.pump_cost.price(kw.max(axis=0)),
            tank_cost=economics.tank_cost.price(tank_m3),
            energy_cost=self._months * self.prices.monthly_bill(mean_day_kw, kw),
        )
