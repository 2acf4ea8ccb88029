"""The calculator's answer for one diameter in one year."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .lift import Lift
from .losses import GRAVITY_M_S2, velocity_m_s


@dataclass(frozen=True)
class Design:
    """One diameter in one year, with the pump, tank and rule that suit it.

    Hourly values start at midnight of the peak day. In the paper's method, energy is the present
    value of that year's bill, paid over the whole horizon. In a true cost it is the sum of every
    year's own.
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


def day_fields(
    lift: Lift,
    day_m3: float,
    diameter_mm: float,
    peak_hours: np.ndarray,
    flow_m3h: np.ndarray,
    head_m: np.ndarray,
    speed: np.ndarray,
    kw: np.ndarray,
    volume_m3: np.ndarray,
    highest_flow_m3h: float,
) -> dict[str, Any]:
    """The fields of a Design that follow from its peak day."""
    flow = np.where(flow_m3h > 1e-9 * day_m3, flow_m3h, 0)
    velocity, at_peak = velocity_m_s(highest_flow_m3h, diameter_mm), flow[peak_hours]
    return {
        "peak_day_demand_m3": day_m3,
        "max_kw": float(kw.max()),
        "max_velocity_m_s": velocity,
        "surge_m": lift.wave_speed_m_s * velocity / GRAVITY_M_S2,
        "tariff_peak_flow_m3h": float(at_peak.mean()) if len(at_peak) else 0.0,
        "demand_m3h": tuple((day_m3 * lift.demand_shares()).tolist()),
        "flow_m3h": tuple(flow.tolist()),
        "head_m": tuple((head_m * (flow > 0)).tolist()),
        "speed_pct": tuple((100 * speed * (flow > 0)).tolist()),
        "kw": tuple((kw * (flow > 0)).tolist()),
        "volume_m3": tuple(volume_m3.tolist()),
    }


def working_head_m(lift: Lift, design: Design) -> float:
    """The highest in the main: at the pump, or at the foot of a gravity main that is shut."""
    return -lift.static_head_m if lift.is_gravity else max(design.head_m)
