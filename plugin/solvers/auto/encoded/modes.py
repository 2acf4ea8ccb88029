"""Groups of units that act on one another's flow, and the ways in which each group can run."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

import networkx as nx
import numpy as np

from ....network.model import Link, Network
from ....operation.controls.variables import TimedVariable
from ....operation.problem import Problem

# Combinations of a group that are all simulated. A larger group is split or sampled.
_MOST_MODES = 16


class Group(NamedTuple):
    units: list[int]  # places among the problem's timed variables
    modes: np.ndarray  # modes x units


def groups_of(problem: Problem) -> list[Group]:
    """Units joined only through tanks are independent. Where too many are not, go by station."""
    network = problem.network
    decided = {variable.id for variable in problem.timed}
    whole = _zones(network, network.links())
    between = _zones(
        network, (k for k in network.links() if k.id not in {*decided, *network.pumps})
    )
    links = {link.id: link for link in network.links()}

    def split(units: Iterable[int], zones: dict[str, int], by_ends: bool) -> list[list[int]]:
        parts: dict[object, list[int]] = {}
        for unit in units:
            link = links[problem.timed[unit].id]
            ends = [zones.get(link.start, -1), zones.get(link.end, -1)]
            parts.setdefault(tuple(ends) if by_ends else max(ends), []).append(unit)
        return list(parts.values())

    groups = []
    for units in split(range(len(problem.timed)), whole, by_ends=False):
        few = _mode_count(problem, units) <= _MOST_MODES
        for station in [units] if few else split(units, between, by_ends=True):
            groups.append(Group(station, _modes(problem, station)))
    return groups


def _zones(network: Network, links: Iterable[Link]) -> dict[str, int]:
    graph = nx.Graph()
    graph.add_nodes_from(network.junctions)
    graph.add_edges_from((k.start, k.end) for k in links if k.start in graph and k.end in graph)
    return {node: k for k, nodes in enumerate(nx.connected_components(graph)) for node in nodes}


def _values(variable: TimedVariable) -> list[float]:
    running = np.linspace(variable.low, variable.high, 3 if variable.is_continuous else 1)
    return [0.0] * variable.can_stop + running.tolist()


def _mode_count(problem: Problem, units: list[int]) -> int:
    return math.prod(len(_values(problem.timed[unit])) for unit in units)


def _modes(problem: Problem, units: list[int]) -> np.ndarray:
    values = [_values(problem.timed[unit]) for unit in units]
    if _mode_count(problem, units) <= _MOST_MODES:
        return np.array(list(product(*values)))
    # Too many to try all: each unit alone, and the units brought in one after another.
    lowest = [own[0] for own in values]
    modes = [lowest]
    for grade in (-1, -2, -3):
        raised = [own[max(grade, -len(own) + 1)] for own in values]
        for k in range(len(units)):
            modes.append([*lowest[:k], raised[k], *lowest[k + 1 :]])
            modes.append([*raised[: k + 1], *lowest[k + 1 :]])
    return np.unique(modes, axis=0)
