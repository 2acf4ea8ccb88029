"""Keeps full tanks from shutting and opening every few seconds, which no run has time for."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import TypeVar

from ..network.model import Junction, Link, Network, Pipe
from ..network.syntax import format_id

_BAND = 0.1  # of the operating range
_Link = TypeVar("_Link", bound=Link)


def with_float_valves(network: Network, tanks: Collection[str]) -> Network:
    """Each tank's inlet shuts when it is full, and opens again only after it has fallen a little.

    Its links end at a new junction. From there the inlet and a check valve lead to the tank.
    """
    if not tanks or not network.pipes:
        return network
    beside = {name: f"~beside~{number}" for number, name in enumerate(sorted(tanks))}

    def moved(links: dict[str, _Link]) -> dict[str, _Link]:
        return {
            name: replace(k, start=beside.get(k.start, k.start), end=beside.get(k.end, k.end))
            if k.start in beside or k.end in beside
            else k
            for name, k in links.items()
        }

    junctions, pipes = dict(network.junctions), moved(network.pipes)
    controls = list(network.sections.get("CONTROLS", []))
    widest = max(network.pipes.values(), key=lambda pipe: pipe.diameter)
    for name, junction in beside.items():
        tank, inlet, outlet = network.tanks[name], f"{junction}~in", f"{junction}~out"
        junctions[junction] = Junction(junction, elevation=tank.elevation)
        stub = Pipe(inlet, junction, name, [], "", "", 1, widest.diameter, widest.roughness)
        pipes[inlet] = stub
        pipes[outlet] = replace(stub, id=outlet, start=name, end=junction, status="CV")
        reopen = tank.max_level - _BAND * (tank.max_level - tank.min_level)
        controls += [
            f" LINK {inlet} CLOSED IF NODE {format_id(name)} ABOVE {tank.max_level!r}",
            f" LINK {inlet} OPEN IF NODE {format_id(name)} BELOW {reopen!r}",
        ]
    return replace(
        network,
        junctions=junctions,
        pipes=pipes,
        pumps=moved(network.pumps),
        valves=moved(network.valves),
        sections={**network.sections, "CONTROLS": controls},
    )
