"""The water that tanks hold."""

from __future__ import annotations

import numpy as np

from ..network.model import Network, Tank
from ..network.zones import junctions_supplied
from .layout import Layout


def stored_volume(network: Network, tank: Tank, level: float) -> float:
    """In the file's length unit, cubed."""
    if tank.volume_curve:
        levels, volumes = zip(*network.curves[tank.volume_curve].points)
        return float(np.interp(level, levels, volumes))
    return float(np.pi / 4 * tank.diameter**2 * level)


def water_held(network: Network, tank: Tank, levels: np.ndarray) -> np.ndarray:
    """At each level, with the water below the minimum level."""
    if tank.volume_curve:
        at, volumes = zip(*network.curves[tank.volume_curve].points)
        return np.interp(levels, at, volumes)
    area = np.pi / 4 * tank.diameter**2
    return (tank.min_volume or area * tank.min_level) + area * (levels - tank.min_level)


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
        working = working_volume(network, tank)
        share = drawn / working if 0 < drawn < working else 1
        swings[tank.id] = max(share * (tank.max_level - tank.min_level), 1e-3)
    return swings


def working_volume(network: Network, tank: Tank) -> float:
    """Between the minimum and the maximum level, in the file's length unit, cubed."""
    empty, full = (stored_volume(network, tank, at) for at in (tank.min_level, tank.max_level))
    return full - empty


def level_holding(network: Network, tank: Tank, volume: float) -> float:
    """The level with this volume above the minimum level, or the maximum level if it is less."""
    if tank.volume_curve:
        levels, volumes = zip(*network.curves[tank.volume_curve].points)
        total = stored_volume(network, tank, tank.min_level) + volume
        return min(float(np.interp(total, volumes, levels)), tank.max_level)
    share = volume / working_volume(network, tank) if working_volume(network, tank) else 0
    return tank.min_level + min(share, 1) * (tank.max_level - tank.min_level)


def tank_demands_m3_per_h(network: Network, layout: Layout) -> dict[str, float]:
    """The mean demand that each tank supplies. Tanks share a junction by their working volumes."""
    mean = layout.mean_demand.clip(min=0) * layout.units.m3s_per_flow * 3600
    drawing = {name for name, demand in zip(layout.node_ids, mean) if demand}
    shares = np.zeros((len(network.tanks), layout.junction_count))
    for row, (name, junctions) in enumerate(junctions_supplied(network, drawing).items()):
        shares[row, layout.node_columns(junctions)] = working_volume(network, network.tanks[name])
    shares /= np.maximum(shares.sum(axis=0), 1e-12)
    return dict(zip(network.tanks, (shares @ mean).tolist()))
