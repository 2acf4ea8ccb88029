"""Closed pipes and throttle valves that nothing operates, which some models have by the hundred."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ...network.model import Network, Pipe

_VALVE_LENGTH = 0.1  # m or ft: next to no friction


def without_idle_links(network: Network, operated: Collection[str]) -> Network:
    """Such a valve becomes a short pipe with its ID and its loss. Such a closed pipe goes."""
    if not network.pipes:
        return network
    roughness = next(iter(network.pipes.values())).roughness
    throttles = {
        valve.id: Pipe(
            valve.id,
            valve.start,
            valve.end,
            length=_VALVE_LENGTH,
            diameter=valve.diameter,
            roughness=roughness,
            minor_loss=valve.setting if valve.status == "ACTIVE" else valve.minor_loss,
            status="CLOSED" if valve.status == "CLOSED" else "OPEN",
        )
        for valve in network.valves.values()
        if valve.kind == "TCV" and valve.id not in operated
    }
    valves = {name: valve for name, valve in network.valves.items() if name not in throttles}
    network = replace(network, pipes=network.pipes | throttles, valves=valves)
    closed = {p.id for p in network.pipes.values() if p.status == "CLOSED" and p.id not in operated}
    # EPANET cannot solve a part that no link joins to a source.
    fed = _reached_without(network, closed)
    pipes = {
        name: pipe
        for name, pipe in network.pipes.items()
        if name not in closed or not {pipe.start, pipe.end} <= fed
    }
    return replace(network, pipes=pipes)


def _reached_without(network: Network, links: set[str]) -> set[str]:
    neighbours: dict[str, list[str]] = {node.id: [] for node in network.nodes()}
    for link in network.links():
        if link.id not in links:
            neighbours[link.start].append(link.end)
            neighbours[link.end].append(link.start)
    waiting = [*network.tanks, *network.reservoirs]
    while waiting:
        waiting += neighbours.pop(waiting.pop(), [])
    # A source whose every link is closed needs those links too.
    ends = {end for k in network.links() if k.id not in links for end in (k.start, k.end)}
    return ends - set(neighbours)
