"""The parts of a network that only pumps join, and the water that each must be given."""

from __future__ import annotations

from collections.abc import Container
from typing import NamedTuple

from ..network.controls import actions_of
from ..network.model import Network, Pump
from ..network.zones import reached


class Zone(NamedTuple):
    junctions: list[str]
    tanks: list[str]
    pumps_in: list[str]
    pumps_out: list[str]
    gravity_in: dict[str, int]  # links from reservoirs: 1 if drawn away from it, else -1


def zones_of(network: Network) -> list[Zone]:
    following = _neighbours(network, network.pumps)
    inner = {*network.junctions, *network.tanks}
    zones: list[Zone] = []
    zone_of: dict[str, Zone] = {}
    for start in (*network.tanks, *network.junctions):
        if start not in zone_of:
            members = sorted(reached(start, following, inner) & inner)
            junctions = [name for name in members if name in network.junctions]
            zones.append(Zone(junctions, [n for n in members if n in network.tanks], [], [], {}))
            zone_of.update(dict.fromkeys(members, zones[-1]))
    for link in network.links():
        source, target = zone_of.get(link.start), zone_of.get(link.end)
        if source is target:
            continue
        if isinstance(link, Pump):
            if target:
                target.pumps_in.append(link.id)
            if source:
                source.pumps_out.append(link.id)
        elif target and link.start in network.reservoirs:
            target.gravity_in[link.id] = 1
        elif source and link.end in network.reservoirs:
            source.gravity_in[link.id] = -1
    return zones


def cut_off(network: Network) -> list[str]:
    """The junctions that no open link joins to a tank or a reservoir."""
    following = _neighbours(network, ())
    following[""] = [*network.tanks, *network.reservoirs]
    supplied = reached("", following, following)
    return [name for name in network.junctions if name not in supplied]


def _neighbours(network: Network, without: Container[str]) -> dict[str, list[str]]:
    switched = {link for link, _ in actions_of(network)}
    switched |= {pump.id for pump in network.pumps.values() if pump.speed_pattern}
    following: dict[str, list[str]] = {node.id: [] for node in network.nodes()}
    for link in network.links():
        is_shut = getattr(link, "status", "") == "CLOSED" and link.id not in switched
        if link.id not in without and not is_shut:
            following[link.start].append(link.end)
            following[link.end].append(link.start)
    return following
