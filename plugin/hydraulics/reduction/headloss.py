"""EPANET's head loss in pipes, for many pipes and flows at once."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...network.model import Network, Pipe
from ...network.options import get_option
from ...network.syntax import is_number
from ...network.units import M_PER_FT, headloss_formula, units_of

# Darcy-Weisbach has no one exponent. This one is usual for mains.
_EXPONENTS = {"H-W": 1.852, "C-M": 2.0, "D-W": 1.85}
_GRAVITY_FT_S2, _VISCOSITY_FT2_S = 32.2, 1.1e-5


class HeadLoss:
    def __init__(self, network: Network) -> None:
        self.units, self._formula = units_of(network), headloss_formula(network)
        self.exponent = _EXPONENTS[self._formula]
        word = next(iter(get_option(network, "OPTIONS", "VISC")), "1")
        given = float(word) if is_number(word) else 1.0
        # EPANET reads a very small number as the viscosity itself, and any other as a ratio.
        unit = _VISCOSITY_FT2_S if given > 1e-3 else (self.units.m_per_length / M_PER_FT) ** 2
        self._viscosity_ft2_s = given * unit

    def area_m2(self, pipes: Sequence[Pipe]) -> np.ndarray:
        return (
            math.pi / 4 * (np.array([p.diameter for p in pipes]) * self.units.m_per_diameter) ** 2
        )

    def loss_m(self, pipes: Sequence[Pipe], flow_m3_s: np.ndarray) -> np.ndarray:
        """Flows and losses are pipes x states. The constants are EPANET's, for feet."""
        table = np.array([(p.length, p.diameter, p.roughness, p.minor_loss) for p in pipes])
        length, diameter, roughness, minor = table.T[:, :, None]
        ft_per_length = self.units.m_per_length / M_PER_FT
        length, diameter = length * ft_per_length, diameter * self.units.m_per_diameter / M_PER_FT
        flow = np.maximum(np.abs(flow_m3_s) / M_PER_FT**3, 1e-12)
        speed = flow / (math.pi / 4 * diameter**2)
        velocity_head = speed**2 / (2 * _GRAVITY_FT_S2)
        if self._formula == "H-W":
            slope = 4.727 * (flow / roughness) ** 1.852 / diameter**4.871
        elif self._formula == "C-M":
            slope = (roughness * speed / 1.49) ** 2 / (diameter / 4) ** 1.333
        else:
            relative = roughness * ft_per_length / 1000 / diameter
            reynolds = speed * diameter / self._viscosity_ft2_s
            slope = _friction_factor(relative, reynolds) * velocity_head / diameter
        loss: np.ndarray = np.sign(flow_m3_s) * (slope * length + minor * velocity_head)
        return loss * M_PER_FT


def _friction_factor(relative_roughness: np.ndarray, reynolds: np.ndarray) -> np.ndarray:
    """Laminar, or by Swamee and Jain (1976), with a straight line between the two."""
    inner = relative_roughness / 3.7 + 5.74 / np.maximum(reynolds, 4000) ** 0.9
    turbulence = np.clip(reynolds / 2000 - 1, 0, 1)
    laminar = 64 / np.minimum(reynolds, 2000)
    factor: np.ndarray = laminar + turbulence * (0.25 / np.log10(inner) ** 2 - laminar)
    return factor
