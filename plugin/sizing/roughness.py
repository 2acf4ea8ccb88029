"""Hazen-Williams C to and from the roughness of a model's own head-loss formula."""

from __future__ import annotations

import math
from dataclasses import replace

from scipy.optimize import brentq

from ..network.model import Network, Pipe
from ..network.units import headloss_formula, units_of
from .losses import GRAVITY_M_S2, friction_m

_SMOOTHEST, _ROUGHEST = 1e-3, 30.0  # wide enough for Manning's n and for Darcy-Weisbach


def hazen_williams_c(network: Network, pipe: Pipe) -> float:
    """For the other two formulas, the C that loses the same head at 1 m/s."""
    formula, units = headloss_formula(network), units_of(network)
    if formula == "H-W":
        return pipe.roughness
    diameter_m = pipe.diameter * units.m_per_diameter
    if formula == "C-M":
        slope = pipe.roughness**2 / (diameter_m / 4) ** (4 / 3)
    else:  # Swamee and Jain (1976); the roughness is in mm or in thousandths of a foot
        relative = pipe.roughness * units.m_per_length / 1000 / diameter_m
        factor = 0.25 / math.log10(relative / 3.7 + 5.74 / (diameter_m / 1e-6) ** 0.9) ** 2
        slope = factor / diameter_m / (2 * GRAVITY_M_S2)
    flow_m3h = 3600 * math.pi / 4 * diameter_m**2
    return (friction_m(flow_m3h, 1, 1000 * diameter_m, 1) / slope) ** (1 / 1.85)


def model_roughness(network: Network, diameter_mm: float, c: float) -> float:
    """The other way round. Darcy-Weisbach goes no further than a smooth pipe."""
    if headloss_formula(network) == "H-W":
        return c
    pipe = Pipe("", diameter=diameter_mm / 1000 / units_of(network).m_per_diameter)

    def excess(roughness: float) -> float:
        return hazen_williams_c(network, replace(pipe, roughness=roughness)) - c

    if excess(_SMOOTHEST) <= 0:
        return _SMOOTHEST
    if excess(_ROUGHEST) >= 0:
        return _ROUGHEST
    return float(f"{brentq(excess, _SMOOTHEST, _ROUGHEST):.4g}")
