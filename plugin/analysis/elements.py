"""The results of every node and link at any time, as EPANET shows them."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..common.cancelling import stop_if
from ..common.records import require
from ..errors import StudyError, did_you_mean
from ..hydraulics import codes
from ..hydraulics.engine import Engine, load_engine
from ..hydraulics.run import Readings, Run
from ..hydraulics.simulation import Simulation
from ..locale.translation import tr
from ..network.model import Link, Network, Pipe, Valve
from ..network.units import Units
from ..operation.outcome import Outcome
from .quantities import ACTIVE, CLOSED, OPEN, quantity_named


@dataclass(frozen=True)
class ElementResults:
    """Every node and link at each of EPANET's real steps, in the model's units.

    A quantity is an array of steps x `node_ids`: `head`, `pressure`, `demand` and `age` (h); or of
    steps x `link_ids`: `flow`, `velocity`, `headloss`, `unit_headloss` (for 1,000 of length) and
    `status` (0 closed, 1 open, 2 active). A row holds from its time in `times_s` until the next.
    """

    network: Network = field(repr=False)
    run: Run = field(repr=False)

    @property
    def times_s(self) -> np.ndarray:
        return self.run.times_s

    @property
    def node_ids(self) -> list[str]:
        return self.run.layout.node_ids

    @property
    def link_ids(self) -> list[str]:
        return self.run.layout.link_ids

    @property
    def units(self) -> Units:
        return self.run.layout.units

    @property
    def engine(self) -> Engine:
        return engine_of(self)

    @property
    def head(self) -> np.ndarray:
        return self.run.node_head

    @property
    def pressure(self) -> np.ndarray:
        return self.run.pressure

    @property
    def demand(self) -> np.ndarray:
        """With leaks. At a tank or reservoir, the flow into it."""
        return self.run.outflow

    @property
    def age(self) -> np.ndarray:
        """Since the start of the run, so it is too low until it has settled: see `water_age`."""
        if not self.run.age_h.size:
            raise StudyError(tr("These results have no water age. Ask for them with age=True."))
        return self.run.age_h

    @property
    def flow(self) -> np.ndarray:
        """Positive from the link's start node to its end node."""
        return self.run.link_flow

    @cached_property
    def velocity(self) -> np.ndarray:
        """Never negative, and 0 in a pump."""
        units = self.units
        diameter_m = units.m_per_diameter * np.array(
            [link.diameter if isinstance(link, (Pipe, Valve)) else math.inf for link in self._links]
        )
        speed_m_s = abs(self.flow) * units.m3s_per_flow / (math.pi / 4 * diameter_m**2)
        return speed_m_s / units.m_per_length

    @cached_property
    def headloss(self) -> np.ndarray:
        """Over the whole link. A pump's gain is negative, and a closed link has none."""
        layout = self.run.layout
        starts = layout.node_columns([link.start for link in self._links])
        ends = layout.node_columns([link.end for link in self._links])
        drop = self.head[:, starts] - self.head[:, ends]
        is_pump = np.array([name in self.network.pumps for name in self.link_ids])
        return np.where(self.status == CLOSED, 0.0, np.where(is_pump, drop, abs(drop)))

    @cached_property
    def unit_headloss(self) -> np.ndarray:
        """Not a number for pumps and valves, which have no length."""
        lengths = [link.length if isinstance(link, Pipe) else math.nan for link in self._links]
        return 1000 * self.headloss / np.array(lengths)

    @cached_property
    def status(self) -> np.ndarray:
        state = self.run.every_link_state
        status = np.where(state == codes.VALVE_ACTIVE, ACTIVE, OPEN).astype(np.int8)
        status[(state <= codes.SWITCHED_OFF) & (self.flow == 0)] = CLOSED
        return status

    def values(self, quantity: str) -> np.ndarray:
        values: np.ndarray = getattr(self, quantity_named(quantity).name)
        return values

    def at(self, quantity: str, time_s: float) -> dict[str, float]:
        """By ID, at the step in force at that time."""
        ids = self.node_ids if quantity_named(quantity).of_nodes else self.link_ids
        return dict(zip(ids, self.values(quantity)[self.row_at(time_s)].tolist()))

    def row_at(self, time_s: float | None) -> int:
        """The step in force at that time; for None, the one with the highest demand."""
        end_s = int(self.times_s[-1])
        if time_s is None:
            self.require_whole()
            return int(self.run.layout.total_demand(self.times_s[:-1]).argmax())
        message = tr("The results are for 0 to {end:,} s from the start, not for {time:,.0f} s.")
        require(0 <= time_s <= end_s, message.format(end=end_s, time=time_s))
        return self.run.row_at(time_s)

    def require_whole(self) -> None:
        if self.run.fault:
            message = tr(
                "EPANET cannot solve all of this run. Mend that first; the diagnosis may help."
            )
            raise StudyError(message)

    def series(self, quantity: str, element: str) -> np.ndarray:
        """One value for each of `times_s`."""
        return self.values(quantity)[:, self.columns(quantity, [element])[0]]

    def columns(self, quantity: str, ids: Sequence[str]) -> list[int]:
        layout, of_nodes = self.run.layout, quantity_named(quantity).of_nodes
        column = layout.node_column if of_nodes else layout.link_column
        for name in ids:
            if name not in column:
                message = tr("There is no node {id}.") if of_nodes else tr("There is no link {id}.")
                raise StudyError(message.format(id=name) + did_you_mean(name, column))
        return [column[name] for name in ids]

    @cached_property
    def _links(self) -> list[Link]:
        by_id = {link.id: link for link in self.network.links()}
        return [by_id[name] for name in self.link_ids]


def element_results(
    outcome: Outcome, *, age: bool = False, cancelled: threading.Event | None = None
) -> ElementResults:
    """The results by element of `simulate(...)`, or of a plan's `outcome` or `baseline`.

    For rules they are those of a usual day. With `age`, water age is solved too.
    """
    network = outcome.simulated
    readings = Readings(outflows=True, link_flows=True, efficiency=True, by_element=True, age=age)
    with Simulation(network, engine_of(outcome), readings) as simulation:
        run = simulation.run(int(outcome.run.times_s[-1]), cancelled=cancelled)
    stop_if(cancelled)
    return ElementResults(network, replace(run, fault=outcome.run.fault))


def engine_of(outcome: Outcome | ElementResults) -> Engine:
    return load_engine(".".join(map(str, outcome.run.layout.engine_version)))
