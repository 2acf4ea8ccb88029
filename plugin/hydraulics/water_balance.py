"""Where a run's water went. Volumes are in m3."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..network.model import Network
from .layout import Layout
from .run import Run
from .storage import stored_volume

# EPANET gives a junction without any supply a pressure of minus millions.
CUT_OFF_M = -1000
# A smaller share of a junction's demand is rounding in EPANET.
_LEAST_SHORTFALL = 5e-4


def unstored_m3(network: Network, layout: Layout) -> Callable[[Run], np.ndarray]:
    """A function that gives, for each tank, what flowed in less what its level shows."""
    tanks, units = list(network.tanks.values()), layout.units
    m3_per_volume = units.m_per_length**3
    areas = np.array([0 if t.volume_curve else np.pi / 4 * t.diameter**2 for t in tanks])
    m3_per_level = areas * m3_per_volume
    shaped = [(place, tank) for place, tank in enumerate(tanks) if tank.volume_curve]

    def unstored(run: Run) -> np.ndarray:
        first, last = run.tank_level[0], run.tank_level[-1]
        stored = m3_per_level * (last - first)
        for place, tank in shaped:
            before, after = (stored_volume(network, tank, at[place]) for at in (first, last))
            stored[place] = m3_per_volume * (after - before)
        return run.durations_s @ run.tank_inflow * units.m3s_per_flow - stored

    return unstored


def spills_m3(network: Network, run: Run) -> dict[str, float]:
    """Of the tanks that overflow."""
    unstored = unstored_m3(network, run.layout)(run)
    spills = zip(network.tanks.values(), unstored.tolist(), unstored > rounding_m3(run))
    return {tank.id: m3 for tank, m3, is_real in spills if tank.can_overflow and is_real}


def rounding_m3(run: Run) -> np.ndarray:
    """For each tank. EPANET rounds each step to a second, and takes nearly full for full."""
    return np.abs(run.tank_inflow).sum(axis=0) * run.layout.units.m3s_per_flow + 1e-6


def shortfall(run: Run) -> np.ndarray:
    """The flow that each junction asks for and does not get, under pressure-driven demand."""
    deficit = run.deficit[:, : run.layout.junction_count]
    asked = run.layout.required_demand(run.times_s)
    return np.where((asked > 0) & (deficit > _LEAST_SHORTFALL * asked), deficit, 0)


def demand_and_delivery_m3(run: Run) -> tuple[float, float]:
    """What customers ask for and what they get, in a run with the model's own demands."""
    layout = run.layout
    asked = layout.required_demand(run.times_s).clip(min=0)
    if layout.is_pressure_driven:
        delivered = (asked - shortfall(run)).clip(min=0)
    else:  # EPANET serves even a junction that no water can reach
        delivered = np.where(cut_off(run), 0, asked)
    asked_m3, delivered_m3 = (
        float((run.durations_s @ flow).sum() * layout.units.m3s_per_flow)
        for flow in (asked, delivered)
    )
    return asked_m3, delivered_m3


def cut_off(run: Run) -> np.ndarray:
    """Steps x junctions."""
    layout = run.layout
    lowest = CUT_OFF_M / layout.units.m_per_length * layout.pressure_per_head
    return run.pressure[:, : layout.junction_count] < lowest
