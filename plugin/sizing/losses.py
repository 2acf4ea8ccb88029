"""The head that a main loses."""

from __future__ import annotations

import math
from typing import Any

from .lift import Lift

GRAVITY_M_S2 = 9.81


def velocity_m_s(flow_m3h: Any, diameter_mm: float) -> Any:
    return flow_m3h / 3600 / (math.pi / 4 * (diameter_mm / 1000) ** 2)


def friction_m(flow_m3h: Any, length_m: float, diameter_mm: float, roughness: Any) -> Any:
    return 10.67 * (flow_m3h / 3600 / roughness) ** 1.85 * length_m / (diameter_mm / 1000) ** 4.87


def local_loss_m(flow_m3h: Any, diameter_mm: float, k: float) -> Any:
    return k * velocity_m_s(flow_m3h, diameter_mm) ** 2 / (2 * GRAVITY_M_S2)


def loss_m(lift: Lift, flow_m3h: Any, diameter_mm: float, roughness: Any) -> Any:
    """Friction and local losses, for numbers or arrays."""
    friction = friction_m(flow_m3h, lift.length_m, diameter_mm, roughness)
    return friction + local_loss_m(flow_m3h, diameter_mm, lift.local_loss_k)
