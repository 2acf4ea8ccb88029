"""What a run scores on each objective besides its bill. Volumes are in m3, whatever the file's."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..hydraulics.layout import Layout
from ..hydraulics.run import Run
from ..locale.translation import tr
from ..network.model import Network
from ..network.options import get_option

_PSI_PER_FT = 0.4333


def objective_label(objective: str) -> str:
    return {
        "cost": tr("Cost"),
        "energy": tr("Energy (kWh)"),
        "volume": tr("Volume pumped (m³)"),
        "running_hours": tr("Pump running hours"),
        "starts": tr("Pump starts"),
        "steadiness": tr("Unsteadiness of production ((m³/h)² h)"),
        "leakage": tr("Leakage (m³)"),
        "resilience": tr("Resilience (Todini's index)"),
        "carbon": tr("Carbon (kg CO₂)"),
    }[objective]


def volume_m3(run: Run, flow: np.ndarray) -> np.ndarray:
    return run.durations_s @ flow * run.layout.units.m3s_per_flow


def unsteadiness(run: Run, works_columns: np.ndarray) -> float:
    """Squared deviations of each works' production from its mean, summed over the hours."""
    m3h = run.link_flow[:, works_columns] * run.layout.units.m3s_per_flow * 3600
    mean = run.hours @ m3h / max(run.hours.sum(), 1e-9)
    return float((run.hours @ (m3h - mean) ** 2).sum())


def emitter_pressure_per_head(layout: Layout) -> float:
    """EPANET 2.2 reads an emitter in the file's pressure unit, and 2.3 in metres or psi."""
    if layout.engine_version < (2, 3):
        return layout.pressure_per_head
    return 1 if layout.units.is_si else _PSI_PER_FT * layout.specific_gravity


def emitter_flow(network: Network, layout: Layout) -> Callable[[Run], np.ndarray]:
    """A function that gives the flow through all emitters at each step, q = C p^n."""
    leaking = [junction for junction in network.junctions.values() if junction.emitter]
    columns = layout.node_columns([junction.id for junction in leaking])
    coefficients = np.array([junction.emitter for junction in leaking])
    to_emitter_pressure = emitter_pressure_per_head(layout) / layout.pressure_per_head

    def flow(run: Run) -> np.ndarray:
        pressure = run.pressure[:, columns].clip(min=0) * to_emitter_pressure
        return pressure**layout.emitter_exponent @ coefficients

    return flow


def emitter_intake_m3(network: Network, run: Run) -> dict[str, float]:
    """What emitters draw in under negative pressure, at the junctions where they do."""
    if [word.upper() for word in get_option(network, "OPTIONS", "BACK")[-1:]] == ["NO"]:
        return {}
    layout = run.layout
    leaking = [junction for junction in network.junctions.values() if junction.emitter]
    suction = -run.pressure[:, layout.node_columns([junction.id for junction in leaking])]
    suction = suction.clip(min=0) * emitter_pressure_per_head(layout) / layout.pressure_per_head
    volumes = volume_m3(run, suction**layout.emitter_exponent).tolist()
    return {j.id: j.emitter * m3 for j, m3 in zip(leaking, volumes) if m3 > 0}


def todini_index(
    run: Run, required_pressure: np.ndarray, pump_ends: tuple[np.ndarray, np.ndarray]
) -> np.ndarray:
    """Todini (2000) at each step. A tank puts power in while it drains, and none while it fills."""
    layout = run.layout
    junctions, sources = slice(layout.junction_count), slice(layout.junction_count, None)
    demand = run.outflow[:, junctions].clip(min=0)
    needed = demand @ (layout.elevation[junctions] + required_pressure / layout.pressure_per_head)
    delivered = (demand * run.head(junctions)).sum(axis=1)
    supplied = sum(
        ((-run.outflow[:, part]).clip(min=0) * run.head(part)).sum(axis=1)
        for part in (junctions, sources)
    )
    lift = (run.head(pump_ends[1]) - run.head(pump_ends[0])).clip(min=0)
    available = supplied + (run.pump_flow * lift).sum(axis=1) - needed
    index = np.divide(
        delivered - needed, available, out=np.zeros(len(needed)), where=available > 1e-9
    )
    return index.clip(min=-1)  # a cut-off junction's head is minus millions
