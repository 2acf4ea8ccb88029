"""The results of a simulation: one row for each of EPANET's real steps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .layout import Layout

_NOTHING = np.zeros((0, 0))


class StepWarning(NamedTuple):
    time_s: int
    code: int  # see `codes`
    link: str = ""


@dataclass(frozen=True)
class Readings:
    """What to record at each step besides tank levels and pumps. Reading less is faster."""

    pressure_nodes: tuple[str, ...] | None = None  # None: every node
    decided_links: tuple[str, ...] = ()  # valves and pipes whose state and setting matter
    outflows: bool = False
    link_flows: bool = False
    efficiency: bool = False
    # Pumps that nothing in the network switches, whose state is read only after a Switch.
    scheduled_pumps: tuple[str, ...] = ()
    closing_solution: bool = True  # without it, the last row gives the tank levels alone
    warned_links: bool = False  # which pumps and valves EPANET's warnings are about
    by_element: bool = False  # every node's head and every link's state
    age: bool = False  # only for a new Simulation, and for runs from the start

    @staticmethod
    def everything(decided_links: Sequence[str] = ()) -> Readings:
        return Readings(None, tuple(decided_links), True, True, True, warned_links=True)

    def with_those_of(self, other: Readings) -> Readings:
        own, others = self.pressure_nodes, other.pressure_nodes
        return replace(
            self,
            pressure_nodes=None if own is None or others is None else own + others,
            outflows=self.outflows or other.outflows,
            link_flows=self.link_flows or other.link_flows,
            efficiency=self.efficiency or other.efficiency,
        )


@dataclass
class Run:
    """Values are in the file's units, and hold from their row's time until the next row's."""

    layout: Layout
    times_s: np.ndarray
    durations_s: np.ndarray  # 0 for the last row, which only gives the closing state
    pressure: np.ndarray  # steps x nodes; only the columns that were asked for are filled
    pump_speed: np.ndarray  # steps x pumps; 0 when switched off
    pump_flow: np.ndarray
    pump_kw: np.ndarray
    pump_efficiency: np.ndarray  # a fraction
    link_state: np.ndarray  # steps x decided links, as codes.PUMP_STATE
    link_setting: np.ndarray
    outflow: np.ndarray  # steps x nodes: consumption and leaks, or the flow into a tank or source
    link_flow: np.ndarray  # steps x links
    # Why the run cannot be trusted, with the time it went wrong: "unbalanced", "stopped",
    # "chatter" (too many steps), "hopeless" or "cancelled".
    fault: tuple[str, int] | None = None
    is_cycle: bool = True  # its end joins its start, as a timetable's does
    tank_inflow: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))  # steps x tanks
    # Steps x nodes: demand that is not delivered. It has no columns unless pressure drives demand.
    deficit: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))
    # Steps x nodes or links. They are empty unless `Readings` asks for them.
    node_head: np.ndarray = field(default_factory=lambda: _NOTHING)
    every_link_state: np.ndarray = field(default_factory=lambda: _NOTHING)
    age_h: np.ndarray = field(default_factory=lambda: _NOTHING)
    # By node, if the same operation went on for weeks. Only a limit on it has it worked out.
    settled_age_h: dict[str, float] | None = None
    warnings: tuple[StepWarning, ...] = ()
    unbalanced_s: float = 0.0  # the length of the steps that EPANET could not balance

    @cached_property
    def tank_level(self) -> np.ndarray:
        depth = self.pressure[:, self.layout.tank_columns] / self.layout.pressure_per_head
        return depth - self.layout.min_level_drop

    @cached_property
    def pump_on(self) -> np.ndarray:
        return self.pump_speed > 0

    @cached_property
    def hours(self) -> np.ndarray:
        return self.durations_s / 3600

    def head(self, columns: np.ndarray | slice) -> np.ndarray:
        depth = self.pressure[:, columns] / self.layout.pressure_per_head
        return self.layout.elevation[columns] + depth

    def continued(self, row: int, rest: Run) -> Run:
        """This run's rows before `row`, and then all of another's."""
        arrays = {
            item.name: np.concatenate([own[:row], getattr(rest, item.name)])
            for item in fields(self)
            if isinstance(own := getattr(self, item.name), np.ndarray)
        }
        earlier = tuple(warning for warning in self.warnings if warning.time_s < self.times_s[row])
        return replace(rest, warnings=earlier + rest.warnings, **arrays)

    def warned_steps(self, code: int) -> np.ndarray:
        return np.isin(self.times_s, [w.time_s for w in self.warnings if w.code == code])

    def row_at(self, time_s: float) -> int:
        return max(int(np.searchsorted(self.times_s, time_s, side="right")) - 1, 0)


def count_starts(on: np.ndarray, is_cycle: bool = True) -> np.ndarray:
    """Starts of each unit (steps x units). The last row is ignored."""
    if len(on) < 2:
        return np.zeros(on.shape[1], dtype=int)
    return (on[1:-1] > on[:-2]).sum(axis=0) + ((on[0] > on[-2]) & is_cycle)
