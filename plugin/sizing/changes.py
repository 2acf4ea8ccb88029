"""New sizes for pipes and tanks of a network."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import astuple, dataclass, replace

from ..common.records import require
from ..locale.translation import tr
from ..network.model import Network, Pipe, Tank
from ..network.units import Units, units_of


@dataclass(frozen=True)
class Change:
    kind: str  # "pipes" or "tanks"
    id: str
    old_size: float  # a pipe's diameter in mm, or a tank's volume between its levels in m3
    new_size: float
    cost: float

    @property
    def is_kept(self) -> bool:
        return math.isclose(self.old_size, self.new_size, rel_tol=1e-6)


class NewPipe(Change):
    """A pipe that is laid with its own roughness, in the model's formula. It may keep its size.

    The roughness is no field, because stored plans hold a Change as five values.
    """

    def __init__(self, change: Change, roughness: float) -> None:
        super().__init__(*astuple(change))
        self.roughness = roughness

    @property
    def is_kept(self) -> bool:
        return False


def size_of(element: Pipe | Tank, units: Units) -> float:
    if isinstance(element, Pipe):
        return element.diameter * units.m_per_diameter * 1000
    message = tr("Tank {id} has a volume curve. Only a cylinder can be sized; give it a diameter.")
    require(not element.volume_curve, message.format(id=element.id))
    depth = element.max_level - element.min_level
    message = tr("Tank {id} has no diameter, or no depth between its levels.")
    require(depth > 0 and element.diameter > 0, message.format(id=element.id))
    return math.pi / 4 * element.diameter**2 * depth * units.m_per_length**3


def new_values(element: Pipe | Tank, size: float, units: Units) -> dict[str, float]:
    """A tank keeps its levels, so that its pressures and its controls stay as they are."""
    if isinstance(element, Pipe):
        return {"diameter": round(size / 1000 / units.m_per_diameter, 4)}
    ratio = size / size_of(element, units)
    diameter = round(element.diameter * math.sqrt(ratio), 4)
    return {"diameter": diameter, "min_volume": round(element.min_volume * ratio, 4)}


def changed_values(element: Pipe | Tank, change: Change, units: Units) -> dict[str, float]:
    """All that a change sets on its element."""
    roughness = {"roughness": change.roughness} if isinstance(change, NewPipe) else {}
    return new_values(element, change.new_size, units) | roughness


def resized(network: Network, changes: Iterable[Change]) -> Network:
    """A copy that shares whatever is unchanged."""
    units = units_of(network)
    network = replace(network, pipes=dict(network.pipes), tanks=dict(network.tanks))
    for change in changes:
        if not change.is_kept:
            elements = getattr(network, change.kind)
            element = elements[change.id]
            elements[change.id] = replace(element, **changed_values(element, change, units))
    return network
