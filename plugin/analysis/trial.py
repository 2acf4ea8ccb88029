"""A run of several days in which no tank can run dry, reduced to the figures of a diagnosis.

Once a tank is empty, EPANET's pressures mean nothing and its run often fails. Here a thin layer at
the bottom of each tank holds a great volume. The tank goes on supplying from its lowest level, and
what it takes from that layer is the water that it lacks.
"""

from __future__ import annotations

import threading
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..common.clock import DAY_S
from ..hydraulics.engine import Engine
from ..hydraulics.layout import Layout
from ..hydraulics.run import Readings, Run
from ..hydraulics.simulation import Simulation
from ..hydraulics.storage import stored_volume, working_volume
from ..network.model import Curve, Network, Tank
from .chatter import with_float_valves

_LAYER_M = 0.002
_LAYER_DAYS = 1000  # of the whole demand
_PRESSURE_SLACK_M = 0.005
_LEAST_EMPTY_HOURS = 0.1  # a day
_SPARE_STEPS_A_DAY = 40  # for controls and full tanks; each tank adds a tenth as many


class Interrupted(Exception):
    """The user has cancelled."""


@dataclass
class Conditions:
    """What the trials of one diagnosis share."""

    engine: Engine
    layout: Layout
    days: int
    pressure_s: int  # pressures are checked up to this time
    min_pressure: np.ndarray  # of each junction; NaN where there is none
    always_checked: np.ndarray  # the others are checked only while they draw water
    cancelled: threading.Event | None
    chatters: bool = False  # once one trial has, the others get float valves at once


def stores_water(tank: Tank) -> bool:
    """To EPANET, a tank without a diameter is a reservoir."""
    return tank.diameter > 0 and tank.max_level - tank.min_level > 0.05


class Trial:
    """Means are over the later half of the days, when the starting levels are forgotten."""

    def __init__(
        self,
        network: Network,
        conditions: Conditions,
        floors: Mapping[str, float] | None = None,
        may_empty: Collection[str] = (),
    ) -> None:
        """A tank's layer lies at its level in `floors`, or else at its minimum level.

        The tanks in `may_empty` get no layer, and stop at that level.
        """
        self.network, self.conditions = network, conditions
        self.layout = layout = conditions.layout
        self.floors = {t.id: (floors or {}).get(t.id, t.min_level) for t in network.tanks.values()}
        self._layer = _LAYER_M / layout.units.m_per_length
        self.m3_a_day = layout.units.m3s_per_flow * DAY_S  # for one unit of flow
        layered = self._with_layers(may_empty)
        if not conditions.chatters:
            self._run(layered, _SPARE_STEPS_A_DAY)
            conditions.chatters = bool(self.fault and self.fault[0] == "chatter")
        if conditions.chatters:
            tanks = [tank for tank in layered.tanks.values() if stores_water(tank)]
            filling = [t.id for t in tanks if not t.can_overflow and t.id not in may_empty]
            self._run(with_float_valves(layered, filling), 10 * _SPARE_STEPS_A_DAY)
        self.days = max(int(self._rows("end_s")[-1]) // DAY_S, 0)
        self.is_complete = self.days >= min(conditions.days, 3)
        self.times_s, self.hours = self._rows("times_s"), self._rows("hours")
        self.level, self.pump_on = self._rows("level"), self._rows("pump_on")
        self.pump_flow, self.pump_lift = self._rows("pump_flow"), self._rows("pump_lift")
        self.pump_speed = self._rows("pump_speed")
        self.settled = self.times_s >= self.days // 2 * DAY_S
        later = slice(self.days // 2, max(self.days, 1))
        self.head, self.flow, self.outflow = (
            self._rows(name)[later].mean(axis=0) for name in ("head", "flow", "outflow")
        )

    def levels(self, tank: str) -> np.ndarray:
        return self.level[:, self.layout.tank_ids.index(tank)]

    def is_at(self, tank: str, floor: float) -> np.ndarray:
        """At which steps the tank is down to this level."""
        return self.levels(tank) <= floor + self._layer

    def hours_a_day_at(self, tank: str, floor: float) -> float:
        hours = self.hours * self.settled
        return float(24 * (hours @ self.is_at(tank, floor)) / max(hours.sum(), 1e-9))

    def tanks_down_to(self, floors: Mapping[str, float]) -> list[str]:
        return [
            name
            for name, tank in self.network.tanks.items()
            if stores_water(tank) and self.hours_a_day_at(name, floors[name]) > _LEAST_EMPTY_HOURS
        ]

    def lack_m3_a_day(self, tank: str) -> float:
        return float(-self.outflow[self.layout.node_column[tank]] * self.m3_a_day)

    def runs_share(self, pump: str) -> float:
        on = self.pump_on[:, self.layout.pump_ids.index(pump)]
        return float(self.hours @ on / max(self.hours.sum(), 1e-9))

    @cached_property
    def short_tanks(self) -> list[str]:
        return self.tanks_down_to(self.floors)

    @cached_property
    def low_junctions(self) -> list[str]:
        """The lowest first."""
        slack = _PRESSURE_SLACK_M / self.layout.units.m_per_length * self.layout.pressure_per_head
        columns = np.flatnonzero(self.least_margin < -slack)
        return [self.layout.node_ids[i] for i in columns[self.least_margin[columns].argsort()]]

    @cached_property
    def failing(self) -> set[str]:
        return {*self.short_tanks, *self.low_junctions}

    def _rows(self, name: str) -> np.ndarray:
        return np.concatenate([day[name] for day in self._days])

    def _with_layers(self, may_empty: Collection[str]) -> Network:
        network, layer = self.network, self._layer
        tanks, curves = dict(network.tanks), dict(network.curves)
        demand = np.abs(self.layout.mean_demand).sum() * self.m3_a_day
        great = _LAYER_DAYS * float(demand) / self.layout.units.m_per_length**3
        great += _LAYER_DAYS * sum(working_volume(network, tank) for tank in tanks.values())
        for number, tank in enumerate(filter(stores_water, network.tanks.values())):
            floor = min(self.floors[tank.id], tank.max_level - 4 * layer)
            if tank.id in may_empty:
                tanks[tank.id] = replace(
                    tank, min_level=floor, initial_level=max(tank.initial_level, floor)
                )
                continue
            bends = [at for at, _ in curves[tank.volume_curve].points] if tank.volume_curve else []
            inside = [at for at in bends if floor + layer < at < tank.max_level]
            points = [
                (at, great + stored_volume(network, tank, at))
                for at in (floor + layer, *inside, tank.max_level)
            ]
            name = f"~layer~{number}"
            curves[name] = Curve(name, [(floor, 0.0), *points])
            start = max(tank.initial_level, floor + 2 * layer)
            tanks[tank.id] = replace(
                tank, min_level=floor, initial_level=start, min_volume=0.0, volume_curve=name
            )
        return replace(network, tanks=tanks, curves=curves)

    def _run(self, network: Network, spare_steps: int) -> None:
        conditions, layout = self.conditions, self.layout
        self.fault: tuple[str, int] | None = None
        self.least_margin = np.full(layout.junction_count, np.inf)  # pressure over the minimum
        self.best_margin = np.full(layout.junction_count, -np.inf)
        self.least_margin_s = np.zeros(layout.junction_count, dtype=int)
        # At the moment when the pressures lack most.
        self.worst_head, self.worst_flow = layout.elevation, np.zeros(len(layout.link_ids))
        self._worst_lack = 0.0
        self._days: list[dict[str, np.ndarray]] = []
        step_s = min(layout.step_s, 3600)
        readings = Readings(outflows=True, link_flows=True)
        with Simulation(network, conditions.engine, readings) as simulation:
            for run in simulation.run_days(
                [1.0] * (24 * conditions.days),
                step_s=step_s,
                max_steps_a_day=DAY_S // step_s + spare_steps * (10 + len(network.tanks)) // 10,
                cancelled=conditions.cancelled,
            ):
                if conditions.cancelled is not None and conditions.cancelled.is_set():
                    raise Interrupted
                if run.fault and (not self.fault or run.fault[0] != "unbalanced"):
                    self.fault = run.fault
                self._take(run)

    def _take(self, run: Run) -> None:
        layout, pumps = self.layout, self.network.pumps.values()
        # The run may have more elements than the model.
        nodes, links = (
            run.layout.node_columns(layout.node_ids),
            run.layout.link_columns(layout.link_ids),
        )
        head, share = run.head(nodes), run.hours / max(run.hours.sum(), 1e-9)
        suction = layout.node_columns([pump.start for pump in pumps])
        delivery = layout.node_columns([pump.end for pump in pumps])
        day = {
            "end_s": run.times_s[-1:],
            "times_s": run.times_s,
            "hours": run.hours,
            "level": run.tank_level,
            "pump_on": run.pump_on,
            "pump_speed": run.pump_speed.copy(),
            "pump_flow": run.pump_flow.copy(),
            "pump_lift": head[:, delivery] - head[:, suction],
            "head": (share @ head)[None],
            "flow": (share @ run.link_flow)[None, links],
            "outflow": (share @ run.outflow)[None, nodes],
        }
        self._days.append(day)
        rows = np.flatnonzero((run.times_s < self.conditions.pressure_s) & (run.hours > 0))
        if not len(rows):
            return
        margin = run.pressure[rows, : layout.junction_count] - self.conditions.min_pressure
        applies = (layout.required_demand(run.times_s[rows]) > 0) | self.conditions.always_checked
        applies &= ~np.isnan(margin)
        self.best_margin = np.maximum(self.best_margin, np.where(applies, margin, -np.inf).max(0))
        margin = np.where(applies, margin, np.inf)
        lower = margin.min(axis=0) < self.least_margin
        self.least_margin_s[lower] = run.times_s[rows[margin.argmin(axis=0)]][lower]
        self.least_margin[lower] = margin.min(axis=0)[lower]
        lack = -margin.clip(max=0).sum(axis=1)
        if lack.max() > self._worst_lack:
            self._worst_lack, row = float(lack.max()), rows[lack.argmax()]
            self.worst_head, self.worst_flow = head[row].copy(), run.link_flow[row, links]
