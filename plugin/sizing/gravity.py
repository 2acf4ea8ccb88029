"""A gravity main: a valve at the tank holds a steady flow all day, and nothing is pumped."""

from __future__ import annotations

import numpy as np
from scipy.optimize import brentq

from ..common.records import require
from ..locale.translation import tr
from .design import Design, day_fields
from .lift import Lift
from .losses import loss_m
from .true_cost import WholeLife
from .units import Shown


def gravity_mains(lift: Lift) -> tuple[WholeLife, ...]:
    """Each diameter whose losses stay within the fall, on the peak day of every year."""
    diameters = [mm for mm in lift.economics.diameters_mm if spare_head_m(lift, mm) >= 0]
    if not diameters:
        message = tr(
            "No size in the catalogue carries the last year's peak day by gravity: that needs "
            "{diameter} inside. Add larger sizes, or give a static head of 0 to size a pump."
        )
        require(False, message.format(diameter=Shown(lift.units).amount(_least_mm(lift), "mm")))
    last = lift.economics.years
    return tuple(WholeLife(_design(lift, mm, 0), _design(lift, mm, last), ()) for mm in diameters)


def spare_head_m(lift: Lift, diameter_mm: float) -> float:
    """What the losses leave of the fall, in the hardest year."""
    years = np.arange(lift.economics.years + 1)
    flows = lift.demand_in(years) * lift.peak_day_factor / 24
    losses = loss_m(lift, flows, diameter_mm, lift.roughness_in(years))
    return float(-lift.static_head_m - losses.max())


def _least_mm(lift: Lift) -> float:
    widest = 1e6
    if spare_head_m(lift, widest) < 0:
        return widest
    return float(np.ceil(brentq(lambda mm: spare_head_m(lift, mm), 1, widest)))


def _design(lift: Lift, diameter_mm: float, year: int) -> Design:
    economics, day_m3 = lift.economics, lift.demand_in(year) * lift.peak_day_factor
    stored = (1 / 24 - lift.demand_shares()).cumsum() + lift.midnight_storage_pct / 100
    stored -= min(stored.min(), 0)
    last_day_m3 = lift.last_daily_demand_m3 * lift.peak_day_factor
    tank_m3 = float(lift.tank_margin * stored.max() * last_day_m3)
    main_cost = lift.length_m * economics.pipe_cost_per_m(diameter_mm)
    tank_cost = economics.tank_cost.price_of(tank_m3)
    flow, none = np.full(24, day_m3 / 24), np.zeros(24)
    hours = (flow, none, none, none, stored * day_m3)
    return Design(
        year=year,
        diameter_mm=diameter_mm,
        tank_m3=tank_m3,
        total_cost=main_cost + tank_cost,
        main_cost=main_cost,
        pump_cost=0.0,
        tank_cost=tank_cost,
        energy_cost=0.0,
        duty_flow_m3h=day_m3 / 24,
        duty_head_m=0.0,
        stages=0,
        pump_efficiency_pct=0.0,
        motor_efficiency_pct=0.0,
        **day_fields(lift, day_m3, diameter_mm, none > 0, *hours, day_m3 / 24),
    )
