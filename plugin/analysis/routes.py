"""The ways that water takes in a trial, and where it loses its head on them."""

from __future__ import annotations

import heapq
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ..network.model import Link, Pipe, Pump
from .supply_zones import SupplyZones, is_directed
from .trial import Trial


class Leg(NamedTuple):
    """A link on a route. Its flow and its head loss count in the direction of the route."""

    link: Link
    flow: float
    loss: float


class Routes:
    def __init__(
        self, zones: SupplyZones, trial: Trial, head: np.ndarray, flow: np.ndarray
    ) -> None:
        self._network = zones.network
        self._into: dict[str, list[tuple[str, Leg]]] = {name: [] for name in zones.of}
        node, column = trial.layout.node_column, trial.layout.link_column
        heads, flows = head.tolist(), flow.tolist()
        for link in zones.links:
            passing, loss = flows[column[link.id]], heads[node[link.start]] - heads[node[link.end]]
            self._into[link.end].append((link.start, Leg(link, passing, loss)))
            if not is_directed(link):
                self._into[link.start].append((link.end, Leg(link, -passing, -loss)))

    def easiest_to(self, target: str, sources: Collection[str]) -> list[Leg]:
        """The route of least resistance from any source, whichever way its water flows now."""
        waiting: list[tuple[float, str]] = [(0.0, target)]
        best, onward = {target: 0.0}, dict[str, tuple[str, Leg]]()
        while waiting:
            resistance, node = heapq.heappop(waiting)
            if node in sources:
                return _unwound(node, onward)
            for before, leg in self._into[node] if resistance <= best[node] else ():
                link = leg.link
                if is_directed(link) and leg.flow <= 0:
                    continue
                own = link.length / link.diameter**4.87 if isinstance(link, Pipe) else 0
                if resistance + own < best.get(before, np.inf):
                    best[before], onward[before] = resistance + own, (node, leg)
                    heapq.heappush(waiting, (resistance + own, before))
        return []

    def main_flow_to(self, junction: str) -> list[Leg]:
        """Upstream by the greatest inflow, as far as a tank or a reservoir."""
        legs, seen, node = [], set(), junction
        while node in self._network.junctions and node not in seen and self._into[node]:
            seen.add(node)
            node, leg = max(self._into[node], key=lambda way: way[1].flow)
            if leg.flow <= 0:
                break
            legs.append(leg)
        return legs

    def return_of(self, pump: Pump) -> list[Leg]:
        """The fullest route from a pump's delivery back to its suction, or into a reservoir."""
        ends = [pump.start, *self._network.reservoirs]
        waiting = sorted((-np.inf, name) for name in ends)
        best, onward = dict.fromkeys(ends, np.inf), dict[str, tuple[str, Leg]]()
        while waiting:
            _, node = heapq.heappop(waiting)
            if node == pump.end:
                return _unwound(node, onward)
            for before, leg in self._into[node]:
                least = min(best[node], leg.flow)
                if not isinstance(leg.link, Pump) and least > best.get(before, 0):
                    best[before], onward[before] = least, (node, leg)
                    heapq.heappush(waiting, (-least, before))
        return []


def _unwound(node: str, onward: dict[str, tuple[str, Leg]]) -> list[Leg]:
    legs = []
    while node in onward:
        node, leg = onward[node]
        legs.append(leg)
    return legs
