"""The ways that water can take through a network, under any operation that a study allows."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

import networkx as nx

from ..hydraulics.pump_curve import PumpCurve
from ..network.model import Link, Network, Pipe, Pump, Valve
from ..operation.controls.actions import todays_actions
from ..operation.problem import Problem
from ..study.limits.tanks import TANK_CLEARANCE_M


class DirectedLink(NamedTuple):
    """One direction of a link."""

    link: str
    inlet: str
    outlet: str
    most_flow: float = math.inf


class DirectedLinks:
    """A controlled link is a directed link that cannot be counted on: a pump, or a link that
    something operates."""

    def __init__(self, problem: Problem) -> None:
        self._network = network = problem.network
        self._actions = _possible_actions(problem)
        gravity = problem.layout.specific_gravity
        self.pumps = {
            pump.id: PumpCurve(network, pump, self._speeds(pump), gravity)
            for pump in network.pumps.values()
            if not self._stays_shut(pump)
        }
        links = [link for link in network.links() if not self._stays_shut(link)]
        self.all = [directed_link for link in links for directed_link in self._directions(link)]
        dry = _may_start_empty(problem)
        operated = {*self._actions, *self.pumps}
        operated |= {link.id for link in links if link.start in dry or link.end in dry}
        # A valve's curve need not rise, and EPANET forces a PSV open that is the only supply.
        operated |= {v.id for v in network.valves.values() if v.curve or v.kind == "PSV"}
        self.steady_links = {link.id for link in links} - operated
        self.steady_links -= self._bypasses()
        self.controlled_links = [
            directed_link
            for directed_link in self.all
            if directed_link.link not in self.steady_links
        ]
        self.header = self._find_headers()
        ways = Counter(
            directed_link.link for directed_link in self.all if directed_link.most_flow == math.inf
        )
        self.two_way_links = {link for link, count in ways.items() if count == 2}

    def parts(self, directed_links: Iterable[DirectedLink]) -> dict[str, int]:
        """A number for each junction, shared by those that these directed links join."""
        junctions = self._network.junctions
        graph = nx.empty_graph(junctions)
        graph.add_edges_from(
            (p.inlet, p.outlet)
            for p in directed_links
            if p.inlet in junctions and p.outlet in junctions
        )
        return {
            name: number
            for number, names in enumerate(nx.connected_components(graph))
            for name in names
        }

    def _bypasses(self) -> set[str]:
        """Check valves that let a reservoir past a pump. As controlled links, they get a system
        curve."""
        pipes = self._network.pipes
        checks = {name for name, pipe in pipes.items() if pipe.status == "CV"}
        plain = self.steady_links - checks
        part = self.parts(p for p in self.all if p.link in plain)
        sides = {p.link: [part.get(end, end) for end in (p.inlet, p.outlet)] for p in self.all}
        sources = set(self._network.reservoirs)
        fed = {side for link in plain if sources & {*sides[link]} for side in sides[link]} | sources
        pumped = [sides[pump] for pump in self.pumps if sides[pump][0] in fed]
        return {name for name in checks if sides[name] in pumped and len({*sides[name]}) == 2}

    def _stays_shut(self, link: Link) -> bool:
        return getattr(link, "status", "") == "CLOSED" and link.id not in self._actions

    def _settings(self, link: Link) -> list[float]:
        return [a for a in self._actions.get(link.id, ()) if not isinstance(a, str)]

    def _speeds(self, pump: Pump) -> tuple[float, float]:
        speeds = [speed for speed in (1, pump.speed, *self._settings(pump)) if speed > 0]
        return min(speeds), max(speeds)

    def _directions(self, link: Link) -> list[DirectedLink]:
        forward = DirectedLink(link.id, link.start, link.end)
        if isinstance(link, Pump) or (isinstance(link, Pipe) and link.status == "CV"):
            return [forward]
        words = [getattr(link, "status", ""), *map(str, self._actions.get(link.id, ()))]
        if isinstance(link, Valve) and not any(word.startswith("OPEN") for word in words):
            if link.kind in ("PRV", "PSV"):
                return [forward]
            if link.kind == "FCV":
                forward = forward._replace(most_flow=max([link.setting, *self._settings(link)]))
        return [forward, DirectedLink(link.id, link.end, link.start)]

    def _find_headers(self) -> dict[DirectedLink, str]:
        """For each controlled link, the first node that it shares with the other controlled links
        of its station.

        Controlled links are of one station where all their water must pass one node. A lone
        controlled link's discharge header is its own outlet.
        """
        junctions = self._network.junctions
        neighbours: dict[str, set[str]] = {node.id: set() for node in self._network.nodes()}
        for directed_link in self.all:
            if directed_link.link in self.steady_links:
                neighbours[directed_link.inlet].add(directed_link.outlet)
                neighbours[directed_link.outlet].add(directed_link.inlet)
        drawn_from = {controlled.inlet for controlled in self.controlled_links}
        closed = {
            name
            for name, junction in junctions.items()
            if not (name in drawn_from or junction.emitter or any(d.base for d in junction.demands))
        }
        onward: dict[str, str] = {}
        for name in junctions:  # peel the branches that only carry water
            while name in closed and len(neighbours[name]) == 1:
                onward[name] = following = neighbours[name].pop()
                neighbours[following].remove(name)
                name = following
        stations: dict[str, dict[DirectedLink, list[str]]] = {}
        for controlled in self.controlled_links:
            path = [controlled.outlet]
            while onward.get(path[-1]) in junctions:
                path.append(onward[path[-1]])
            stations.setdefault(path[-1], {})[controlled] = path
        headers = {}
        for paths in stations.values():
            first, *others = paths.values()
            header = next(node for node in first if all(node in path for path in others))
            headers.update(dict.fromkeys(paths, header))
        return headers


def _possible_actions(problem: Problem) -> dict[str, list[str | float]]:
    """All that today's operation or a plan may tell each link. Ranges are given by their ends."""
    network, decisions = problem.network, problem.decisions
    told: list[tuple[str, str | float]] = [
        (link, action) for link, own in todays_actions(network).items() for action in own
    ]
    told += [(v.id, v.action(value)) for v in problem.timed for value in (v.low, v.high)]
    told += [(d.link, action) for d in decisions.triggered for action in (d.when_on, d.when_off)]
    told += [
        (f.link, decisions.interlocked_action(f, running))
        for f in decisions.interlocked_links
        for running in (True, False)
    ]
    told += _patterned_speeds(network)
    actions: dict[str, list[str | float]] = {}
    for link, action in told:
        actions.setdefault(link, []).append(action)
    return actions


def _patterned_speeds(network: Network) -> list[tuple[str, float]]:
    return [
        (pump.id, speed)
        for pump in network.pumps.values()
        if pump.speed_pattern in network.patterns
        for speed in network.patterns[pump.speed_pattern].multipliers or [1.0]
    ]


def start_levels(problem: Problem, tank: str) -> tuple[float, float]:
    """The lowest and the highest level at which a tank can start, today or in a plan."""
    levels = [problem.network.tanks[tank].initial_level]
    for variable in problem.levels:
        if (variable.role, variable.tank) == ("start", tank):
            levels += [variable.low, variable.high]
    return min(levels), max(levels)


def _may_start_empty(problem: Problem) -> set[str]:
    """The limits on levels hold only after the first step, in which these tanks give nothing."""
    clearance = TANK_CLEARANCE_M / problem.layout.units.m_per_length
    return {
        name
        for name, tank in problem.network.tanks.items()
        if start_levels(problem, name)[0] < tank.min_level + clearance
    }
