"""A study on a network, as far as a limit needs to know it."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ...hydraulics import codes
from ...hydraulics.layout import Layout
from ...hydraulics.run import Run
from ...hydraulics.storage import level_swings
from ...network.model import Network
from .kind import Group, Measure

if TYPE_CHECKING:
    from ..study import Limits, Study


class Scope:
    network: Network
    layout: Layout
    switched: list[str]  # the pumps, and then `links`

    def __init__(self, network: Network, study: Study, layout: Layout, links: list[str]) -> None:
        """`links` are the valves and pipes that the study decides, as in Readings."""
        self.network, self.study, self.layout, self.links = network, study, layout, links
        self.switched = [*layout.pump_ids, *links]
        self.metre = 1 / layout.units.m_per_length  # in the file's unit of length
        self.metre_of_pressure = self.metre * layout.pressure_per_head

    @cached_property
    def level_swings(self) -> dict[str, float]:
        return level_swings(self.network, self.layout, self.study.horizon_s)

    def limits(self, group: Group) -> dict[str, Limits]:
        """Of each element in the group: its own, over the study's defaults."""
        of = self.study.limits_of_link if group.on_links else self.study.limits_of_node
        return {name: of(name) for name in group.ids(self)}

    def states(self, ids: list[str]) -> Measure:
        """Whether each of these pumps and decided links is on or open, at each step."""
        columns = places(self.switched, ids)
        if ids == self.layout.pump_ids:
            return lambda run: run.pump_on
        is_pipe = np.array([name in self.network.pipes for name in self.links], dtype=bool)
        return lambda run: np.hstack([run.pump_on, _links_open(run, is_pipe)])[:, columns]


def places(among: list[str], ids: list[str]) -> np.ndarray:
    return np.array([among.index(name) for name in ids], dtype=np.intp)


def _links_open(run: Run, is_pipe: np.ndarray) -> np.ndarray:
    """Whether each decided link is left open. A valve that shuts by itself keeps its setting."""
    states, settings = run.link_state[:, : len(is_pipe)], run.link_setting[:, : len(is_pipe)]
    return (states != codes.SWITCHED_OFF) | ((settings != 0) & ~is_pipe)
