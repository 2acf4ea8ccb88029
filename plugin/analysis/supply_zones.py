"""The network as zones, between which water passes only through pumps and one-way links."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from ..network.controls import actions_of
from ..network.model import Link, Network, Pump
from ..network.zones import is_one_way, reached


@dataclass(eq=False)
class Zone:
    nodes: set[str]
    tanks: list[str] = field(default_factory=list)
    reservoirs: list[str] = field(default_factory=list)
    inlets: list[Link] = field(default_factory=list)  # boosters inside the zone are among them
    outlets: list[Link] = field(default_factory=list)


def always_closed(network: Network, decided: Collection[str]) -> set[str]:
    """The closed pipes and valves that nothing can open."""
    operated = {*decided, *(link for link, _ in actions_of(network))}
    closed = {p.id for p in network.pipes.values() if p.status == "CLOSED"}
    return (closed | {v.id for v in network.valves.values() if v.status == "CLOSED"}) - operated


def is_directed(link: Link) -> bool:
    """A pressure valve that is fixed open lets water through both ways."""
    return is_one_way(link) and (isinstance(link, Pump) or getattr(link, "status", "") != "OPEN")


def spread(starts: Iterable[str], following: dict[str, list[str]]) -> set[str]:
    found: set[str] = set()
    for start in starts:
        if start not in found:
            found |= reached(start, following, following)
    return found


class SupplyZones:
    def __init__(self, network: Network, decided: Collection[str] = ()) -> None:
        self.network, self.closed = network, always_closed(network, decided)
        self.links = [link for link in network.links() if link.id not in self.closed]
        two_way: dict[str, list[str]] = {node.id: [] for node in network.nodes()}
        for link in self.links:
            if not is_directed(link):
                two_way[link.start].append(link.end)
                two_way[link.end].append(link.start)
        self.of: dict[str, Zone] = {}
        for name in two_way:
            if name not in self.of:
                zone = Zone(reached(name, two_way, two_way))
                self.of.update(dict.fromkeys(zone.nodes, zone))
        for name in network.tanks:
            self.of[name].tanks.append(name)
        for name in network.reservoirs:
            self.of[name].reservoirs.append(name)
        self.following = two_way
        for link in filter(is_directed, self.links):
            self.following[link.start].append(link.end)
            self.of[link.end].inlets.append(link)
            self.of[link.start].outlets.append(link)

    def grouped(self, nodes: Iterable[str]) -> dict[Zone, list[str]]:
        groups: dict[Zone, list[str]] = {}
        for name in nodes:
            groups.setdefault(self.of[name], []).append(name)
        return groups

    def feeding_pumps(self, nodes: Iterable[str], *, past_storage: bool) -> list[str]:
        """The pumps upstream of these nodes, in the model's order."""
        waiting = list(self.grouped(nodes))
        seen, links = set(waiting), set()
        while waiting:
            for link in waiting.pop().inlets:
                links.add(link.id)
                upstream = self.of[link.start]
                stores = upstream.tanks or upstream.reservoirs
                # Water that comes by gravity is still the water of the pumps above.
                goes_on = past_storage or not stores or not isinstance(link, Pump)
                if upstream not in seen and goes_on:
                    seen.add(upstream)
                    waiting.append(upstream)
        return [name for name in self.network.pumps if name in links]

    def barriers(self, part: Collection[str]) -> list[str]:
        """The links that join a part to the rest, and let no water into it."""
        return [
            link.id for link in self.network.links() if (link.start in part) != (link.end in part)
        ]

    def sources(self) -> list[str]:
        """Reservoirs, and junctions where water is put in."""
        network = self.network
        wells = [j.id for j in network.junctions.values() if any(d.base < 0 for d in j.demands)]
        return [*network.reservoirs, *wells]
