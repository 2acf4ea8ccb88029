"""Turns a study's limits into checks on a run: one Check for each limit, over its elements."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common.clock import DAY_S, spans_in_horizon
from ..hydraulics import codes
from ..hydraulics.layout import Layout
from ..hydraulics.run import Run, count_starts
from ..hydraulics.storage import level_swings
from ..network.model import Network
from .study import Limits, Study

# How far a limit may be passed, or must be kept clear of, for rounding in EPANET.
PRESSURE_SLACK_M = 0.005
END_LEVEL_SLACK_M = 0.00025
TANK_CLEARANCE_M = 0.00016  # EPANET shuts a tank off within 0.0005 ft of its floor or top
# A pump is idle below this share of its highest flow, and may be so for this long.
IDLE_SHARE, IDLE_SECONDS = 0.02, 60

Measure = Callable[[Run], np.ndarray]


@dataclass
class Check:
    limit: str
    ids: list[str]
    bound: np.ndarray
    is_upper: bool
    # Gives steps x elements, or one value an element; NaN where the limit does not apply.
    measure: Measure
    scale: np.ndarray  # an excess of this size is a bad breach
    slack: float = 0.0
    on_links: bool = False
    per_step: bool = True

    def __post_init__(self) -> None:
        self.set_bound(self.bound)

    @property
    def is_level(self) -> bool:
        return self.limit in ("min_level", "max_level")

    def set_bound(self, bound: np.ndarray) -> None:
        self.bound = bound
        self._threshold = bound + self.slack if self.is_upper else bound - self.slack

    def excess(self, run: Run) -> np.ndarray:
        """Positive where the limit is broken."""
        values = self.measure(run)
        excess = values - self._threshold if self.is_upper else self._threshold - values
        if self.per_step:
            # A level counts once it is reached, and anything else while its step lasts.
            excess[0 if self.is_level else -1] = np.nan
        return excess


def starts_allowed(limits: Limits, horizon_s: int) -> int | None:
    """Over the whole horizon, a part of a day counting as a day."""
    allowed = [] if limits.max_starts_in_horizon is None else [limits.max_starts_in_horizon]
    if limits.max_starts is not None:
        allowed.append(limits.max_starts * math.ceil(horizon_s / DAY_S))
    return min(allowed, default=None)


def unavailable_spans(limits: Limits, start_clock_s: int, horizon_s: int) -> list[tuple[int, int]]:
    windows = limits.unavailable or ()
    return sorted(s[:2] for w in windows for s in spans_in_horizon(w, start_clock_s, horizon_s))


def _links_open(run: Run, is_pipe: np.ndarray) -> np.ndarray:
    """Whether each decided link is left open. A valve that shuts by itself keeps its setting."""
    states, settings = run.link_state[:, : len(is_pipe)], run.link_setting[:, : len(is_pipe)]
    return (states != codes.SWITCHED_OFF) | ((settings != 0) & ~is_pipe)


class CheckBuilder:
    def __init__(self, network: Network, study: Study, layout: Layout, links: list[str]) -> None:
        """`links` are the valves and pipes that the study decides, as in Readings."""
        self._network, self._study, self._layout, self._links = network, study, layout, links
        self._metre = 1 / layout.units.m_per_length
        self._swings = level_swings(network, layout, study.horizon_s)

    def build(self) -> list[Check]:
        parts = (self._pressures(), self._tanks(), self._velocities(), self._duties(), self._use())
        return [check for part in parts for check in part if check.ids]

    def below_top(self, ids: list[str]) -> Check:
        tanks = [self._network.tanks[name] for name in ids]
        tops = {tank.id: tank.max_level - TANK_CLEARANCE_M * self._metre for tank in tanks}
        return self._check("max_level", tops, self._level, self._swings, upper=True)

    def _check(
        self,
        limit: str,
        bounds: Mapping[str, float | None],
        measure_of: Callable[[list[str]], Measure],
        scale: float | Mapping[str, float],
        slack: float = 0.0,
        *,
        upper: bool,
        per_step: bool = True,
        on_links: bool = False,
    ) -> Check:
        ids = [name for name, bound in bounds.items() if bound is not None]
        scales = [scale[name] if isinstance(scale, Mapping) else scale for name in ids]
        bound = np.array([bounds[name] for name in ids], dtype=float)
        measure = measure_of(ids)
        return Check(limit, ids, bound, upper, measure, np.array(scales), slack, on_links, per_step)

    def _pressures(self) -> Iterator[Check]:
        layout, study = self._layout, self._study
        metre = self._metre * layout.pressure_per_head
        slack = min(PRESSURE_SLACK_M * metre, 0.009)  # under a hundredth of any pressure unit
        for limit, default in (("min_pressure", 0.0), ("max_pressure", None)):
            # A limit given for the junction itself holds always; the default, while it draws.
            own = {n for n, given in study.node_limits.items() if limit in given.given()}
            bounds = {}
            for name in self._network.junctions:
                if name in own or layout.has_demand[layout.node_column[name]]:
                    bound = getattr(study.limits_of_node(name), limit)
                    bounds[name] = default if bound is None else bound
            yield self._check(
                limit,
                bounds,
                lambda ids, own=own: self._pressure(ids, own),  # type: ignore[misc]
                50 * metre,
                slack,
                upper=default is None,
            )

    def _pressure(self, ids: list[str], always: set[str]) -> Measure:
        layout = self._layout
        columns = layout.node_columns(ids)
        times_s = np.arange(0, self._study.horizon_s + layout.pattern_step_s, layout.pattern_step_s)
        applies = layout.required_demand(times_s)[:, columns] > 0
        applies |= np.array([name in always for name in ids], dtype=bool)
        if applies.all():
            return lambda run: run.pressure.take(columns, axis=1)
        mask, first = np.where(applies, 0.0, np.nan), layout.periods(times_s)[0]
        return lambda run: (
            run.pressure.take(columns, axis=1)
            + mask.take(layout.periods(run.times_s) - first, axis=0, mode="clip")
        )

    def _tanks(self) -> Iterator[Check]:
        tanks = self._network.tanks
        limits = {name: self._study.limits_of_node(name) for name in tanks}
        clearance = TANK_CLEARANCE_M * self._metre
        floors, tops, drops, gaps = {}, {}, {}, {}
        for name, tank in tanks.items():
            own, percent = limits[name], tank.max_level / 100
            floors[name] = max(tank.min_level + clearance, (own.min_level_pct or 0) * percent)
            if own.max_level_pct is not None and own.max_level_pct < 100:
                tops[name] = own.max_level_pct * percent
            elif own.may_fill is False:
                tops[name] = tank.max_level - clearance
            if own.end_level_tolerance_pct is None:
                drops[name] = 0.0
            else:
                gaps[name] = own.end_level_tolerance_pct * percent
        yield self._check("min_level", floors, self._level, self._swings, upper=False)
        yield self._check("max_level", tops, self._level, self._swings, upper=True)
        slack = END_LEVEL_SLACK_M * self._metre
        for limit, bounds, sign in (
            ("end_level_drop", {**drops, **gaps}, -1),
            ("end_level_rise", gaps, 1),
        ):
            yield self._check(
                limit,
                bounds,
                lambda ids, sign=sign: self._level_change(ids, sign),  # type: ignore[misc]
                self._swings,
                slack,
                upper=True,
                per_step=False,
            )

    def _level(self, ids: list[str]) -> Measure:
        columns = _places(self._layout.tank_ids, ids)
        return lambda run: run.tank_level.take(columns, axis=1)

    def _level_change(self, ids: list[str], sign: int) -> Measure:
        columns = _places(self._layout.tank_ids, ids)
        return lambda run: sign * (run.tank_level[-1] - run.tank_level[0])[columns]

    def _link_bounds(self, ids: list[str], field: str) -> dict[str, float | None]:
        return {name: getattr(self._study.limits_of_link(name), field) for name in ids}

    def _velocities(self) -> Iterator[Check]:
        for limit in ("min_velocity", "max_velocity"):
            bounds = self._link_bounds(list(self._network.pipes), limit)
            upper = limit.startswith("max")
            yield self._check(
                limit, bounds, self._velocity, 3 * self._metre, upper=upper, on_links=True
            )

    def _velocity(self, ids: list[str]) -> Measure:
        units, columns = self._layout.units, self._layout.link_columns(ids)
        metres = np.array([self._network.pipes[name].diameter for name in ids])
        area_m2 = np.pi / 4 * (metres * units.m_per_diameter) ** 2
        per_flow = units.m3s_per_flow / area_m2 / units.m_per_length

        def measure(run: Run) -> np.ndarray:
            flow = np.abs(run.link_flow.take(columns, axis=1))
            return np.where(flow > 0, flow * per_flow, np.nan)  # a shut pipe's flow is exactly 0

        return measure

    def _duties(self) -> Iterator[Check]:
        pumps = self._layout.pump_ids
        for limit, field, measure_of, scale in (
            ("min_head", "min_head", self._head, 50 * self._metre),
            ("max_head", "max_head", self._head, 50 * self._metre),
            ("min_efficiency", "min_efficiency_pct", self._efficiency, 50),
        ):
            bounds, upper = self._link_bounds(pumps, field), limit.startswith("max")
            yield self._check(limit, bounds, measure_of, scale, upper=upper, on_links=True)
        yield self._total("idle", dict.fromkeys(pumps, IDLE_SECONDS), lambda _: _idle_s, 14400)

    def _head(self, ids: list[str]) -> Measure:
        pumps, columns = self._network.pumps, _places(self._layout.pump_ids, ids)
        suction = self._layout.node_columns([pumps[name].start for name in ids])
        delivery = self._layout.node_columns([pumps[name].end for name in ids])
        return lambda run: np.where(
            run.pump_on[:, columns], run.head(delivery) - run.head(suction), np.nan
        )

    def _efficiency(self, ids: list[str]) -> Measure:
        columns = _places(self._layout.pump_ids, ids)
        return lambda run: np.where(run.pump_on, 100 * run.pump_efficiency, np.nan)[:, columns]

    def _total(
        self,
        limit: str,
        bounds: Mapping[str, float | None],
        measure_of: Callable[[list[str]], Measure],
        scale: float,
    ) -> Check:
        upper = not limit.startswith("min")
        return self._check(
            limit, bounds, measure_of, scale, upper=upper, per_step=False, on_links=True
        )

    def _use(self) -> Iterator[Check]:
        study, units = self._study, [*self._layout.pump_ids, *self._links]
        limits = {name: study.limits_of_link(name) for name in units}
        starts = {name: starts_allowed(own, study.horizon_s) for name, own in limits.items()}
        yield self._total("max_starts", starts, self._over_states(count_starts), 10)
        for limit, state in (("min_run", True), ("min_rest", False)):
            yield self._total(
                limit,
                self._link_bounds(units, f"{limit}_minutes"),
                lambda ids, state=state: self._shortest(ids, state),  # type: ignore[misc]
                600,
            )
        barred = {name: 0.0 for name, own in limits.items() if own.unavailable}
        yield self._total("unavailable", barred, self._minutes_while_barred, 240)

    def states(self, ids: list[str]) -> Measure:
        """Whether each of these pumps and decided links is on or open, at each step."""
        columns = _places([*self._layout.pump_ids, *self._links], ids)
        if ids == self._layout.pump_ids:
            return lambda run: run.pump_on
        is_pipe = np.array([name in self._network.pipes for name in self._links], dtype=bool)
        return lambda run: np.hstack([run.pump_on, _links_open(run, is_pipe)])[:, columns]

    def _over_states(
        self, summary: Callable[[np.ndarray], np.ndarray]
    ) -> Callable[[list[str]], Measure]:
        def measure_of(ids: list[str]) -> Measure:
            states = self.states(ids)
            return lambda run: summary(states(run))

        return measure_of

    def _shortest(self, ids: list[str], state: bool) -> Measure:
        states = self.states(ids)
        return lambda run: _shortest_periods_s(run, states(run) == state) / 60

    def _minutes_while_barred(self, ids: list[str]) -> Measure:
        states, study = self.states(ids), self._study
        spans = [
            unavailable_spans(study.limits_of_link(n), self._layout.start_clock_s, study.horizon_s)
            for n in ids
        ]

        def measure(run: Run) -> np.ndarray:
            on, minutes = states(run)[:-1], np.zeros(len(ids))
            for unit, barred in enumerate(spans):
                for start_s, end_s in barred:
                    minutes[unit] += np.diff(run.times_s.clip(start_s, end_s)) @ on[:, unit] / 60
            return minutes

        return measure


def idle_steps(run: Run) -> np.ndarray:
    least = np.maximum(IDLE_SHARE * run.pump_flow[:-1].max(axis=0, initial=0), 1e-3)
    return run.pump_on & (run.pump_flow < least)


def _idle_s(run: Run) -> np.ndarray:
    return run.durations_s @ idle_steps(run)


def _shortest_periods_s(run: Run, held: np.ndarray) -> np.ndarray:
    """Each unit's shortest stretch with `held` true, the horizon being a cycle; else NaN."""
    held, shortest_s = held[:-1], np.full(held.shape[1], np.nan)
    units, rows = np.nonzero((held != np.concatenate([held[-1:], held[:-1]])).T)
    # A unit's last stretch ends at its first change, a horizon later.
    following = np.arange(1, len(units) + 1)
    is_last = following == units.searchsorted(units, side="right")
    following[is_last] = units.searchsorted(units[is_last])
    times_s = run.times_s[rows]
    lengths_s = times_s[following] - times_s + is_last * run.times_s[-1]
    np.fmin.at(shortest_s, units, np.where(held[rows, units], lengths_s, np.nan))
    return shortest_s


def _places(among: list[str], ids: list[str]) -> np.ndarray:
    return np.array([among.index(name) for name in ids], dtype=np.intp)
