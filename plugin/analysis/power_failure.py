"""How long supply lasts if every pump stops at the worst moment of a day."""

from __future__ import annotations

import threading
from dataclasses import dataclass, replace

import numpy as np

from ..common.clock import format_clock, format_length
from ..hydraulics.engine import Engine
from ..hydraulics.run import Run
from ..hydraulics.simulation import Simulation
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..network.model import Demand, Network
from ..operation.controls.replaced import find_interlocked_links
from .changes import with_states
from .failure_runs import LONGEST_S, End, Failures
from .finding import listed
from .supply_zones import SupplyZones, spread

_MOST_TRIED = 8


@dataclass(frozen=True)
class PowerFailure:
    """The failure after which supply ends soonest."""

    hours: float
    lasts_longer: bool  # nothing had run out when the simulation ended, after `hours`
    time_s: int  # of the failure, on the run's own time scale
    clock: str
    tank: str  # that empties first; empty if junctions lose their water before
    junctions: tuple[str, ...]  # that lose their water first
    at_once: tuple[str, ...]  # junctions that only pumps supply; `hours` is for all the others

    @property
    def length(self) -> str:
        return format_length(3600 * self.hours) if self.hours < 1 else f"{fixed(self.hours, 1)} h"

    @property
    def message(self) -> str:
        text = tr(
            "If the power fails at the worst time, {time}, supply lasts {length}. Then these "
            "junctions lose their water: {ids}."
        )
        if self.lasts_longer:
            text = tr("If the power fails, supply lasts for more than {hours:.0f} h.")
        elif self.tank and not self.hours:
            text = tr("Tank {id} is empty at {time}, so it holds nothing for a power failure.")
        elif self.tank:
            text = tr(
                "If the power fails at the worst time, {time}, supply lasts {length}. Then "
                "tank {id} is empty."
            )
        names = {"id": self.tank, "ids": listed(self.junctions)}
        text = text.format(time=self.clock, hours=int(self.hours), length=self.length, **names)
        if not self.at_once:
            return text
        first = tr("No tank can supply these junctions, so they lose water at once: {ids}.")
        first = first.format(ids=listed(self.at_once))
        if self.lasts_longer and not self.hours:
            return first
        return f"{first} " + tr("For the others: {text}").format(text=text)


def supply_after_power_failure(
    network: Network, engine: Engine, run: Run, *, cancelled: threading.Event | None = None
) -> PowerFailure | None:
    """`run` is a day of this network, which may be a later day of a long run.

    Stored water and demand rank the moments of the run, and the worst few are simulated, with the
    model's own demands. Gives None if there is no pump, or once `cancelled` is set.
    """
    if not network.pumps:
        return None
    stopped, unsupplied = _without_power(network)
    layout, rows = run.layout, max(len(run.times_s) - 1, 1)
    drawing = [name for name, draws in zip(layout.node_ids, layout.has_demand) if draws]
    if all(name in unsupplied for name in drawing):
        return _result(run, 0, End(0), drawing)
    with Simulation(stopped, engine) as simulation:
        failures = Failures(stopped, simulation, run, cancelled)
        lasting_s = failures.estimates_s()[:rows]
        spent_s, longest_s = 0, LONGEST_S
        while len(failures.runs) < min(_MOST_TRIED, rows) and spent_s + longest_s / 2 <= LONGEST_S:
            lasting_s[list(failures.runs)] = np.inf
            spent_s += failures.simulate(int(lasting_s.argmin()), longest_s)
            if cancelled is not None and cancelled.is_set():
                return None
            row, end = failures.worst()
            if not end.is_shortage or not end.after_s:
                break
            longest_s = end.after_s
            if end.tank:
                lasting_s = failures.estimates_like_s(row, end)[:rows]
        row, end = failures.worst()
    at_once = [name for name in drawing if name in unsupplied or name in failures.at_once]
    return _result(run, row, end, at_once)


def _result(run: Run, row: int, end: End, at_once: list[str]) -> PowerFailure:
    time_s = int(run.times_s[row])
    clock = format_clock((run.layout.start_clock_s + time_s) // 60 * 60)
    hours, longer = end.after_s / 3600, not end.is_shortage
    return PowerFailure(hours, longer, time_s, clock, end.tank, end.junctions, tuple(at_once))


def _without_power(network: Network) -> tuple[Network, set[str]]:
    """With the pumps off, and the junctions that no water reaches then. Those draw nothing,
    or EPANET would pull their demand through the stopped pumps.
    """
    states = dict.fromkeys(network.pumps, "CLOSED")
    for interlocked in find_interlocked_links(network, network.pumps, network.pumps):
        states[interlocked.link] = "CLOSED" if interlocked.open_while_running else "OPEN"
    network = with_states(network, states)
    zones = SupplyZones(replace(network, pumps={}))
    dry = network.junctions.keys() - spread([*zones.sources(), *network.tanks], zones.following)
    idle = {name: replace(network.junctions[name], demands=[Demand()], emitter=0) for name in dry}
    return replace(network, junctions={**network.junctions, **idle}), dry
