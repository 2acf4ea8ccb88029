"""Sizes a simple lift. The panel, the command line and scripts all come here."""

from __future__ import annotations

import math
import threading
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..common.records import require
from ..locale.translation import tr
from .life_cycle import GRAVITY_M_S2, Case, LifeCycle, Operation, friction_m
from .lift import Lift
from .rules import best_rules

_GOOD_SPECIFIC_SPEED = 20  # 71 % efficient
_MOST_STAGES = 20
_USUAL_VELOCITY_M_S, _USUAL_HOURS = 1.2, 21


@dataclass(frozen=True)
class Design:
    """One diameter in one year, with the pump, tank and rule that suit it.

    Hourly values start at midnight of the peak day. Energy is the present value of that year's
    bill, paid over the whole horizon.
    """

    year: int
    diameter_mm: float
    tank_m3: float
    total_cost: float
    main_cost: float
    pump_cost: float
    tank_cost: float
    energy_cost: float
    peak_day_demand_m3: float
    duty_flow_m3h: float
    duty_head_m: float
    stages: int
    pump_efficiency_pct: float
    motor_efficiency_pct: float
    max_kw: float
    max_velocity_m_s: float
    surge_m: float  # Joukowsky's, for a sudden stop
    tariff_peak_flow_m3h: float  # the mean over the most expensive hours
    demand_m3h: tuple[float, ...]
    flow_m3h: tuple[float, ...]
    head_m: tuple[float, ...]
    speed_pct: tuple[float, ...]
    kw: tuple[float, ...]
    volume_m3: tuple[float, ...]  # at the end of the hour


@dataclass(frozen=True)
class Sizing:
    lift: Lift
    first_year: tuple[Design, ...]  # by diameter
    last_year: tuple[Design, ...]
    other_rule: Design  # `design` as it would be under the rule that was not asked for
    seed: int
    has_tariff_peak: bool

    @property
    def design(self) -> Design:
        """What to build: the larger of the two years' best diameters, as the last year needs it."""
        return self.last_year[_chosen(self.first_year, self.last_year)]

    @property
    def first_design(self) -> Design:
        """The same diameter in the first year."""
        return self.first_year[_chosen(self.first_year, self.last_year)]


def size_lift(lift: Lift, *, seed: int = 0, cancelled: threading.Event | None = None) -> Sizing:
    """The main (mm), tank (m³) and pump (m³/h, m) of least life-cycle cost for one lift.

    Setting `cancelled` raises Cancelled.
    """
    require(seed >= 0, tr("The seed cannot be negative."))
    rng, diameters = np.random.default_rng(seed), lift.economics.diameters_mm
    cases, years = [], []
    for year, demand_m3, roughness in (
        (0, lift.daily_demand_m3, lift.roughness_new),
        (lift.economics.years, lift.last_daily_demand_m3, lift.roughness_old),
    ):
        stages = lift.stages or _stages(lift, demand_m3, roughness)
        shared = (lift.static_head_m, lift.length_m)
        cases += [Case(*shared, diameter, roughness, demand_m3, stages) for diameter in diameters]
        years += [year] * len(diameters)
    model = LifeCycle(lift, cases)
    operation = best_rules(model, rng, cancelled)
    designs = tuple(_design(model, operation, place, year) for place, year in enumerate(years))
    first, last = designs[: len(diameters)], designs[len(diameters) :]
    swapped = replace(lift, rule="steady" if lift.rule == "hourly" else "hourly")
    single = LifeCycle(swapped, [cases[len(diameters) + _chosen(first, last)]])
    other = _design(single, best_rules(single, rng, cancelled), 0, years[-1])
    return Sizing(lift, first, last, other, seed, bool(model.prices.peak_hours.any()))


def cheapest(designs: tuple[Design, ...]) -> Design:
    return min(designs, key=lambda design: design.total_cost)


def velocity_m_s(flow_m3h: float, diameter_mm: float) -> float:
    return flow_m3h / 3600 / (math.pi / 4 * (diameter_mm / 1000) ** 2)


def _chosen(first: tuple[Design, ...], last: tuple[Design, ...]) -> int:
    return max(designs.index(cheapest(designs)) for designs in (first, last))


def _stages(lift: Lift, demand_m3: float, roughness: float) -> int:
    """The same for every diameter, or a step in the count would decide between them."""
    flow_m3h = demand_m3 * lift.peak_day_factor / _USUAL_HOURS
    last_m3h = flow_m3h * lift.last_daily_demand_m3 / demand_m3
    diameter_mm = min(
        lift.economics.diameters_mm,
        key=lambda mm: abs(velocity_m_s(last_m3h, mm) - _USUAL_VELOCITY_M_S),
    )
    head_m = lift.static_head_m + friction_m(flow_m3h, lift.length_m, diameter_mm, roughness)
    stage_m = (lift.speed_rpm * math.sqrt(flow_m3h / 3600) / _GOOD_SPECIFIC_SPEED) ** (4 / 3)
    return min(math.ceil(head_m / stage_m), _MOST_STAGES)


def _design(model: LifeCycle, operation: Operation, place: int, year: int) -> Design:
    lift, case = model.lift, model.cases[place]
    own: Any = Operation(*(values[..., place] for values in operation))
    day_m3 = case.daily_demand_m3 * lift.peak_day_factor
    flow = np.where(own.flow_m3h > 1e-9 * day_m3, own.flow_m3h, 0)
    velocity = velocity_m_s(float(flow.max()), case.diameter_mm)
    at_peak = flow[model.prices.peak_hours]
    same = (
        *("tank_m3", "total_cost", "main_cost", "pump_cost", "tank_cost", "energy_cost"),
        *("duty_flow_m3h", "duty_head_m", "pump_efficiency_pct", "motor_efficiency_pct"),
    )
    return Design(
        year=year,
        diameter_mm=case.diameter_mm,
        peak_day_demand_m3=day_m3,
        stages=case.stages,
        max_kw=float(own.kw.max()),
        max_velocity_m_s=velocity,
        surge_m=lift.wave_speed_m_s * velocity / GRAVITY_M_S2,
        tariff_peak_flow_m3h=float(at_peak.mean()) if len(at_peak) else 0.0,
        demand_m3h=tuple((day_m3 * lift.demand_shares()).tolist()),
        flow_m3h=tuple(flow.tolist()),
        head_m=tuple((own.head_m * (flow > 0)).tolist()),
        speed_pct=tuple((100 * own.speed * (flow > 0)).tolist()),
        kw=tuple((own.kw * (flow > 0)).tolist()),
        volume_m3=tuple(own.volume_m3.tolist()),
        **{name: getattr(own, name).item() for name in same},
    )
