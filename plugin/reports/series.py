"""What can be plotted through the day, for the whole network or for one element."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..hydraulics.run import Run
from ..locale.translation import tr
from ..network.model import Network
from .subject import Subject


class Series(NamedTuple):
    title: str
    element: str
    lines: list[tuple[np.ndarray, np.ndarray]]  # seconds and values: today's, then the plan's
    limits: list[float]
    is_level: bool  # it changes steadily within a step, where other values hold


def pipe_velocities(network: Network, run: Run) -> np.ndarray:
    """Steps x pipes, in the file's length a second; negative against the way a pipe is drawn."""
    units = run.layout.units
    diameters_m = np.array([p.diameter for p in network.pipes.values()]) * units.m_per_diameter
    m3s = run.link_flow[:, run.layout.link_columns(list(network.pipes))] * units.m3s_per_flow
    return m3s / (np.pi / 4 * diameters_m**2) / units.m_per_length


def power_series(subject: Subject) -> Series:
    factor = subject.problem.metering.kw_factor
    return _series(subject, tr("Power of all pumps (kW)"), "", lambda run: run.pump_kw @ factor)


def element_series(subject: Subject, name: str, is_link: bool) -> list[Series]:
    """Empty for an element that was drawn after the result was made."""
    network, layout = subject.problem.network, subject.problem.layout
    units = layout.units
    if name not in (layout.link_column if is_link else layout.node_column):
        return []

    def one(title: str, unit: str, read: Callable[[Run], np.ndarray], limit: str = "") -> Series:
        return _series(subject, title.format(id=name, unit=unit), name, read, limit)

    if is_link:
        link = layout.link_column[name]
        found = [one(tr("Flow in {id} ({unit})"), units.flow, lambda r: r.link_flow[:, link])]
        if name in network.pumps:
            pump = layout.pump_ids.index(name)
            factor = subject.problem.metering.kw_factor[pump]
            title = tr("Power of {id} ({unit})")
            found.append(one(title, "kW", lambda run: run.pump_kw[:, pump] * factor))
        elif name in network.pipes:
            pipe = list(network.pipes).index(name)
            found.append(
                one(
                    tr("Velocity in {id} ({unit})"),
                    f"{units.length}/s",
                    lambda run: np.abs(pipe_velocities(network, run)[:, pipe]),
                    "velocity",
                )
            )
        return found
    node = layout.node_column[name]
    if name in network.junctions:
        title = tr("Pressure at {id} ({unit})")
        return [one(title, units.pressure, lambda run: run.pressure[:, node], "pressure")]
    if name in network.tanks:
        tank, title = layout.tank_ids.index(name), tr("Level of {id} ({unit})")
        return [one(title, units.length, lambda run: run.tank_level[:, tank], "level")]
    return [one(tr("Supply from {id} ({unit})"), units.flow, lambda run: -run.outflow[:, node])]


def _series(
    subject: Subject, title: str, name: str, read: Callable[[Run], np.ndarray], limit: str = ""
) -> Series:
    lines = [(o.run.times_s, np.nan_to_num(read(o.run))) for o in subject.sides.values()]
    limits = [
        float(check.bound[check.ids.index(name)])
        for check in subject.problem.checker.checks
        if check.limit in (f"min_{limit}", f"max_{limit}") and name in check.ids
    ]
    return Series(title, name, lines, [x for x in limits if np.isfinite(x)], limit == "level")
