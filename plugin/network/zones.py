"""Which junctions a tank can supply."""

from __future__ import annotations

from collections.abc import Collection

from .model import Link, Network, Pipe, Pump, Valve


def downstream(network: Network, *, through_pumps: bool) -> dict[str, list[str]]:
    """For each node, the nodes that water can flow to next."""
    following: dict[str, list[str]] = {node.id: [] for node in network.nodes()}
    for link in network.links():
        if through_pumps or not isinstance(link, Pump):
            following[link.start].append(link.end)
            if not is_one_way(link):
                following[link.end].append(link.start)
    return following


def is_one_way(link: Link) -> bool:
    if isinstance(link, Valve):
        return link.kind in ("PRV", "PSV")
    return not isinstance(link, Pipe) or link.status == "CV"


def reached(start: str, following: dict[str, list[str]], through: Collection[str]) -> set[str]:
    """The nodes that water from `start` gets to, going on only from the nodes in `through`."""
    found, waiting = {start}, [start]
    while waiting:
        for node in following[waiting.pop()]:
            if node not in found:
                found.add(node)
                if node in through:
                    waiting.append(node)
    return found


def junctions_supplied(network: Network, drawing: Collection[str]) -> dict[str, list[str]]:
    """For each tank, those of the junctions in `drawing` that it supplies by gravity.

    A tank that supplies none so, such as a clearwell, gets those that it supplies through pumps.
    """
    ways = [downstream(network, through_pumps=pumped) for pumped in (False, True)]
    supplied: dict[str, list[str]] = {}
    for tank in network.tanks:
        for following in ways:
            found = reached(tank, following, network.junctions)
            supplied[tank] = sorted(name for name in found if name in drawing)
            if supplied[tank]:
                break
    return supplied
