"""The water that tanks hold."""

from __future__ import annotations

import numpy as np

from ..network.model import Network, Tank
from .layout import Layout


def stored_volume(network: Network, tank: Tank, level: float) -> float:
    """In the file's length unit, cubed."""
    if tank.volume_curve:
        levels, volumes = zip(*network.curves[tank.volume_curve].points)
        return float(np.interp(level, levels, volumes))
    return float(np.pi / 4 * tank.diameter**2 * level)


def level_swings(network: Network, layout: Layout, horizon_s: int) -> dict[str, float]:
    """A large change in each tank's level: its depth, or what the whole demand would take from it.

    A search prices a missed level by this. By depth alone, a very large tank's water would be
    cheaper to go without than to pump.
    """
    times_s = np.arange(0, horizon_s, layout.pattern_step_s)
    demand = layout.required_demand(times_s).clip(min=0).sum(axis=1).mean()
    drawn = demand * layout.units.m3s_per_flow * horizon_s / layout.units.m_per_length**3
    swings = {}
    for tank in network.tanks.values():
        empty, full = (stored_volume(network, tank, at) for at in (tank.min_level, tank.max_level))
        share = drawn / (full - empty) if 0 < drawn < full - empty else 1
        swings[tank.id] = max(share * (tank.max_level - tank.min_level), 1e-3)
    return swings
