"""How long supply lasts if every pump stops at the worst moment of a day."""

from __future__ import annotations

import threading
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..common.clock import DAY_S, format_clock
from ..hydraulics import codes
from ..hydraulics.engine import Engine
from ..hydraulics.run import Run
from ..hydraulics.simulation import Simulation, Switch, Watch
from ..hydraulics.storage import stored_volume
from ..locale.translation import tr
from ..network.controls import controls_of
from ..network.model import Demand, Network
from ..network.syntax import is_number, words_of
from ..network.times import parse_elapsed
from ..operation.controls.replaced import find_interlocked_links
from .changes import with_states
from .finding import listed
from .supply_zones import SupplyZones, spread
from .trial import stores_water

LONGEST_S = 2 * DAY_S  # of one failure, and about that of all that are tried together
_MOST_TRIED = 8
_MOST_STEPS = 3000
_EMPTY_M = 0.001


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
    def message(self) -> str:
        text = tr(
            "If the power fails at the worst time, {time}, supply lasts {hours:.1f} h. Then these "
            "junctions lose their water: {ids}."
        )
        if self.lasts_longer:
            text = tr("If the power fails, supply lasts for more than {hours:.0f} h.")
        elif self.tank:
            text = tr(
                "If the power fails at the worst time, {time}, supply lasts {hours:.1f} h. Then "
                "tank {id} is empty."
            )
        hours = int(self.hours) if self.lasts_longer else self.hours
        text = text.format(time=self.clock, hours=hours, id=self.tank, ids=listed(self.junctions))
        if not self.at_once:
            return text
        first = tr("No tank can supply these junctions, so they lose water at once: {ids}.")
        first = first.format(ids=listed(self.at_once))
        if self.lasts_longer and not self.hours:
            return first
        return f"{first} " + tr("For the others: {text}").format(text=text)


class _End(NamedTuple):
    after_s: int
    tank: str = ""
    junctions: tuple[str, ...] = ()

    @property
    def is_shortage(self) -> bool:
        return bool(self.tank or self.junctions)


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
        return _result(run, 0, _End(0), drawing)
    with Simulation(stopped, engine) as simulation:
        failures = _Failures(stopped, simulation, run, cancelled)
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


def _result(run: Run, row: int, end: _End, at_once: list[str]) -> PowerFailure:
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


class _Failures:
    """Failures at some rows of a run."""

    def __init__(
        self, network: Network, simulation: Simulation, run: Run, cancelled: threading.Event | None
    ) -> None:
        self._network, self._simulation, self._run = network, simulation, run
        self._layout = layout = simulation.layout
        self._cancelled = cancelled
        self.runs: dict[int, Run] = {}
        self.at_once: set[str] = set()
        tanks = network.tanks.values()
        self._empty = np.array([t.min_level + _EMPTY_M / layout.units.m_per_length for t in tanks])
        # What is empty or dry with the power on is no result of a failure.
        self._watched_tanks = (run.tank_level > self._empty).any(axis=0)
        self._watched_tanks &= np.array([stores_water(tank) for tank in tanks], dtype=bool)
        always_dry = (run.pressure[:, : layout.junction_count] < 0).all(axis=0)
        self._watched = layout.has_demand & ~always_dry
        self._zones = SupplyZones(replace(network, pumps={}))
        first_s, step_s = int(run.times_s[0]), layout.pattern_step_s
        first_s -= (first_s + layout.pattern_start_s) % step_s
        self._times_s = np.arange(first_s, run.times_s[-1] + 2 * LONGEST_S, step_s)

    def simulate(self, row: int, longest_s: int) -> int:
        """Gives the time that was simulated."""
        from_s = int(self._run.times_s[row])
        self._simulation.continue_from(self._run.tank_level[row])
        self.runs[row] = run = self._simulation.run(
            from_s + longest_s,
            _earlier_switches(self._network, self._run, from_s),
            from_s=from_s,
            max_steps=_MOST_STEPS + longest_s // self._layout.step_s,
            cancelled=self._cancelled,
            watch=Watch(range(0, 10**9, 3), lambda so_far: self._end(so_far).is_shortage),
        )
        dry = self._dry(run)[0]
        self.at_once.update(self._layout.node_ids[column] for column in np.flatnonzero(dry))
        self._watched &= ~dry
        return int(run.times_s[-1]) - from_s

    def worst(self) -> tuple[int, _End]:
        ends = ((row, self._end(run)) for row, run in self.runs.items())
        return min(ends, key=lambda end: (not end[1].is_shortage, end[1].after_s))

    def estimates_s(self) -> np.ndarray:
        """For each row, until the tanks of some zone together are empty."""
        lasting_s = np.full(len(self._run.times_s), 4.0 * LONGEST_S)
        watched = [name for name, w in zip(self._layout.tank_ids, self._watched_tanks) if w]
        for tanks in self._zones.grouped(watched).values():
            stored = np.sum([self._stored(name) for name in tanks], axis=0)
            lasting_s = np.minimum(lasting_s, self._lasting_s(stored, self._drawn(tanks)))
        return lasting_s

    def estimates_like_s(self, row: int, end: _End) -> np.ndarray:
        """For each row, if that tank gives the same share of its zone's demand as it did here."""
        stored, drawn = self._stored(end.tank), self._drawn([end.tank])
        span_s = self._run.times_s[row] + np.array([0, end.after_s])
        demand = float(np.diff(np.interp(span_s, self._times_s, drawn))[0])
        if demand <= 0 or stored[row] <= 0:  # it drains into another tank
            return stored
        return self._lasting_s(stored * demand / stored[row], drawn)

    def _stored(self, name: str) -> np.ndarray:
        tank, levels = self._network.tanks[name], self._run.tank_level
        bottom = stored_volume(self._network, tank, tank.min_level)
        column = self._layout.tank_ids.index(name)
        return np.array([stored_volume(self._network, tank, at) - bottom for at in levels[:, column]])

    def _drawn(self, tanks: Collection[str]) -> np.ndarray:
        """The volume that their junctions have drawn by each of `_times_s`."""
        layout, units = self._layout, self._layout.units
        supplied = spread(tanks, self._zones.following) & self._network.junctions.keys()
        demand = layout.required_demand(self._times_s)[:, layout.node_columns(sorted(supplied))]
        volume = demand.sum(axis=1).clip(min=0) * layout.pattern_step_s * units.m3s_per_flow
        return np.concatenate([[0], volume.cumsum()[:-1]]) / units.m_per_length**3

    def _lasting_s(self, stored: np.ndarray, drawn: np.ndarray) -> np.ndarray:
        starts_s = self._run.times_s
        total = np.interp(starts_s, self._times_s, drawn) + stored
        ends_s = np.interp(total, drawn, self._times_s)
        # Where it outlasts the table, less water still ranks as worse.
        beyond_s = 3 * LONGEST_S + stored / max(stored.max(), 1e-9)
        return np.where(total < drawn[-1], ends_s - starts_s, beyond_s)

    def _dry(self, run: Run) -> np.ndarray:
        asking = self._layout.required_demand(run.times_s) > 0
        return (run.pressure[:, : self._layout.junction_count] < 0) & asking & self._watched

    def _end(self, run: Run) -> _End:
        empty, dry = (run.tank_level <= self._empty) & self._watched_tanks, self._dry(run)
        dry &= ~dry[0]
        rows = np.flatnonzero(empty.any(axis=1) | dry.any(axis=1))
        row = rows[0] if len(rows) else -1
        after_s = int(run.times_s[row] - run.times_s[0])
        if empty[row].any():
            return _End(after_s, self._layout.tank_ids[int(empty[row].argmax())])
        return _End(after_s, "", tuple(self._layout.node_ids[i] for i in np.flatnonzero(dry[row])))


def _earlier_switches(network: Network, run: Run, time_s: int) -> list[Switch]:
    """Leave each valve and pipe as its last timed control did."""
    past = []
    for control in controls_of(network):
        if not control.node:
            at_s = parse_elapsed(words_of(network.sections["CONTROLS"][control.line])[5:])
            if control.condition[1].startswith("CLOCK"):
                at_s = time_s - (run.layout.start_clock_s + time_s - at_s) % DAY_S
            if 0 <= at_s <= time_s:
                past.append((at_s, control.link, control.action))
    last = {link: action for _, link, action in sorted(past, key=lambda timer: timer[0])}
    return [
        Switch(time_s, run.layout.link_column[link], codes.SETTING, float(action))
        if is_number(action)
        else Switch(time_s, run.layout.link_column[link], codes.STATUS, action == "OPEN")
        for link, action in last.items()
    ]
