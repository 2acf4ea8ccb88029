"""The ground and the hydraulic grade line along a path through the network."""

from __future__ import annotations

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..common.records import require
from ..hydraulics.water_balance import cut_off
from ..locale.translation import tr
from ..network.model import Link, Pipe
from ..study.study import Study
from .elements import ElementResults
from .quantities import CLOSED

_DETOUR = 1e9  # a link that never opens is taken only where there is no other way


@dataclass(frozen=True)
class Profile:
    """One value for each of `node_ids`, in the model's unit of length; NaN where there is none."""

    node_ids: list[str]
    link_ids: list[str]  # between them
    distance: np.ndarray = field(repr=False)  # along the pipes
    ground: np.ndarray = field(repr=False)  # a junction's elevation, or a tank's bottom
    head: np.ndarray = field(repr=False)  # steps x nodes; NaN where no water arrives
    # The heads that give the study's minimum and maximum pressures, where they apply.
    min_head: np.ndarray = field(repr=False)
    max_head: np.ndarray = field(repr=False)


def hydraulic_profile(
    results: ElementResults, through: Sequence[str], study: Study | None = None
) -> Profile:
    """Along the shortest path through these nodes, in this order. `study` gives the limits."""
    nodes, links = shortest_path(results, through)
    require(bool(links), tr("A profile needs at least two different nodes."))
    network, layout, study = results.network, results.run.layout, study or Study()
    columns = layout.node_columns(nodes)
    dry = np.zeros(results.head.shape, dtype=bool)
    dry[:, : layout.junction_count] = cut_off(results.run)
    ground = np.where(
        [name in network.reservoirs for name in nodes], np.nan, layout.elevation[columns]
    )

    def limit(name: str, key: str) -> float:
        if name not in network.junctions:
            return math.nan
        is_own = name in study.node_limits and key in study.node_limits[name].given()
        value = getattr(study.limits_of_node(name), key)
        applies = is_own or layout.has_demand[layout.node_column[name]]
        return value / layout.pressure_per_head if applies and value is not None else math.nan

    return Profile(
        nodes,
        [link.id for link in links],
        np.cumsum([0.0, *map(_length, links)]),
        ground,
        np.where(dry, np.nan, results.head)[:, columns],
        ground + [limit(name, "min_pressure") for name in nodes],
        ground + [limit(name, "max_pressure") for name in nodes],
    )


def shortest_path(results: ElementResults, through: Sequence[str]) -> tuple[list[str], list[Link]]:
    """Its nodes, and the links between them."""
    results.columns("head", through)
    never_open = dict(zip(results.link_ids, (results.status == CLOSED).all(axis=0).tolist()))
    ways: dict[str, list[tuple[str, float, Link]]] = {name: [] for name in results.node_ids}
    for link in results.network.links():
        cost = _length(link) + _DETOUR * never_open[link.id]
        ways[link.start].append((link.end, cost, link))
        ways[link.end].append((link.start, cost, link))
    nodes, links = list(through[:1]), []
    for goal in through[1:]:
        for link in _between(ways, nodes[-1], goal):
            nodes.append(link.end if link.start == nodes[-1] else link.start)
            links.append(link)
    return nodes, links


def _between(ways: dict[str, list[tuple[str, float, Link]]], start: str, goal: str) -> list[Link]:
    """Dijkstra (1959)."""
    least, waiting = {start: 0.0}, [(0.0, start)]
    came_by: dict[str, tuple[str, Link]] = {}
    while waiting and waiting[0][1] != goal:
        so_far, node = heapq.heappop(waiting)
        for following, cost, link in ways[node]:
            if so_far + cost < least.get(following, math.inf):
                least[following], came_by[following] = so_far + cost, (node, link)
                heapq.heappush(waiting, (so_far + cost, following))
    require(goal in least, tr("No path joins {start} and {end}.").format(start=start, end=goal))
    links = []
    while goal != start:
        goal, link = came_by[goal]
        links.append(link)
    return links[::-1]


def _length(link: Link) -> float:
    return link.length if isinstance(link, Pipe) else 0.0
