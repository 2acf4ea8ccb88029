"""Simulates a network without its pumps, from chosen moments of a run."""

from __future__ import annotations

import threading
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..common.clock import DAY_S
from ..hydraulics import codes
from ..hydraulics.run import Run
from ..hydraulics.simulation import Simulation, Switch, Watch
from ..hydraulics.storage import stored_volume
from ..network.controls import controls_of
from ..network.model import Network
from ..network.syntax import is_number
from .supply_zones import SupplyZones, spread
from .trial import stores_water

LONGEST_S = 2 * DAY_S  # of one failure, and about that of all that are tried together
_STEP_S = 900  # a loss of pressure shows only at the next step
_MOST_STEPS = 3000
_EMPTY_M = 0.001


class End(NamedTuple):
    after_s: int
    tank: str = ""
    junctions: tuple[str, ...] = ()

    @property
    def is_shortage(self) -> bool:
        return bool(self.tank or self.junctions)


class Failures:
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
        from_s, step_s = int(self._run.times_s[row]), min(self._layout.step_s, _STEP_S)
        self._simulation.continue_from(self._run.tank_level[row])
        self.runs[row] = run = self._simulation.run(
            from_s + longest_s,
            _earlier_switches(self._network, self._run, from_s),
            from_s=from_s,
            step_s=step_s,
            max_steps=_MOST_STEPS + longest_s // step_s,
            cancelled=self._cancelled,
            watch=Watch(range(0, 10**9, 3), lambda so_far: self._end(so_far).is_shortage),
        )
        dry = self._dry(run)[0]
        self.at_once.update(self._layout.node_ids[column] for column in np.flatnonzero(dry))
        self._watched &= ~dry
        return int(run.times_s[-1]) - from_s

    def worst(self) -> tuple[int, End]:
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

    def estimates_like_s(self, row: int, end: End) -> np.ndarray:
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
        return np.array(
            [stored_volume(self._network, tank, at) - bottom for at in levels[:, column]]
        )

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

    def _end(self, run: Run) -> End:
        empty, dry = (run.tank_level <= self._empty) & self._watched_tanks, self._dry(run)
        dry &= ~dry[0]
        rows = np.flatnonzero(empty.any(axis=1) | dry.any(axis=1))
        row = rows[0] if len(rows) else -1
        after_s = int(run.times_s[row] - run.times_s[0])
        if empty[row].any():
            return End(after_s, self._layout.tank_ids[int(empty[row].argmax())])
        return End(after_s, "", tuple(self._layout.node_ids[i] for i in np.flatnonzero(dry[row])))


def _earlier_switches(network: Network, run: Run, time_s: int) -> list[Switch]:
    """Leave each valve and pipe as its last timed control did."""
    past = []
    for control in controls_of(network):
        at_s = control.time_s
        if control.clock_s is not None:
            at_s = time_s - (run.layout.start_clock_s + time_s - control.clock_s) % DAY_S
        if at_s is not None and 0 <= at_s <= time_s:
            past.append((at_s, control.link, control.action))
    last = {link: action for _, link, action in sorted(past, key=lambda timer: timer[0])}
    return [
        Switch(time_s, run.layout.link_column[link], codes.SETTING, float(action))
        if is_number(action)
        else Switch(time_s, run.layout.link_column[link], codes.STATUS, action == "OPEN")
        for link, action in last.items()
    ]
