"""Ways for a search to price broken limits instead of ranking feasibility first.

The static and fuzzy weights are the Descoberto study's, after Gebrim (2013); its steps were hours,
so a step weighs its length in hours. The fictitious machine is Brentan's (2014).
A limit that a scheme does not mention costs `_WEIGHT` for each unit of violation.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..hydraulics.run import Run, count_starts
from ..network.model import Network
from ..study.limits import junctions, switching, tanks
from ..study.limits.check import Check
from ..study.limits.kind import LimitKind
from .limit_check import LimitChecker, Worst, breach

_WEIGHT = 10_000.0
_PRESSURE_WEIGHT = 100.0  # for each L/s of demand
_STOP_HOURS = 1.5
_FUZZY_PRESSURE_M = 10.0
_FUZZY_LEVEL_SHARE = 0.03  # of the maximum level
_FUZZY_END_SHARE = 0.4  # of the tolerance: 3 to 5 %
_MACHINE_EFFICIENCY = 0.75
_WATER_KN_M3 = 9.81


class Penalties:
    def __init__(self, scheme: str, network: Network, checker: LimitChecker) -> None:
        self._network, self._checker, self._layout = network, checker, checker.layout
        self._m_per_pressure = checker.layout.units.m_per_length / checker.layout.pressure_per_head
        self._fuzzy = scheme == "fuzzy"
        self._prices_smaximum = scheme != "fictitious_machine"
        self._rules: dict[LimitKind, Callable[[Check, Run], float]]
        if scheme == "fictitious_machine":
            self._rules = {
                junctions.MIN_PRESSURE: self._machine,
                junctions.MAX_PRESSURE: self._machine,
            }
        else:
            self._rules = {
                junctions.MIN_PRESSURE: self._pressure,
                tanks.MIN_LEVEL: self._level,
                tanks.MAX_LEVEL: self._level,
                tanks.END_LEVEL_DROP: self._end_level,
                tanks.END_LEVEL_RISE: self._end_level,
                switching.MAX_STARTS: self._starts,
            }
        self._link_ends = [
            checker.layout.node_columns(
                [getattr(network.link(k), end) for k in self._layout.link_ids]
            )
            for end in ("start", "end")
        ]

    def of(self, run: Run) -> float:
        if run.fault:
            return _WEIGHT * self._checker.violation(run)
        total = self._smaximum(run) if self._prices_smaximum else 0.0
        for check in self._checker.checks:
            rule = self._rules.get(check.kind)
            total += rule(check, run) if rule else _WEIGHT * breach(check, run)
        return total

    def _grade(self, excess: np.ndarray, comfort: float | np.ndarray) -> np.ndarray:
        """1 past the limit. A fuzzy grade also rises to it, from 0 at `comfort` inside it."""
        if not self._fuzzy:
            return (excess > 0).astype(float)
        return Worst(1 + excess / np.maximum(comfort, 1e-9), 0).clip(max=1)

    def _pressure(self, check: Check, run: Run) -> float:
        layout = self._layout
        demand = layout.required_demand(run.times_s)[:, layout.node_columns(check.ids)]
        # A junction that has a limit but no demand must not break it for free.
        demand_lps = np.where(demand > 0, demand * layout.units.m3s_per_flow * 1000, 1)
        grade = self._grade(check.excess(run), _FUZZY_PRESSURE_M / self._m_per_pressure)
        return _PRESSURE_WEIGHT * float((run.hours @ (grade * demand_lps)).sum())

    def _level(self, check: Check, run: Run) -> float:
        maximum = np.array([self._network.tanks[name].max_level for name in check.ids])
        grade = self._grade(check.excess(run), _FUZZY_LEVEL_SHARE * maximum)
        # A level is reached at the end of a step, so it weighs the step before it.
        return _WEIGHT * float((run.hours[:-1] @ _halved_if_partial(grade)[1:]).sum())

    def _end_level(self, check: Check, run: Run) -> float:
        grade = self._grade(check.excess(run), _FUZZY_END_SHARE * check.bound)
        gap_m = check.measure(run).clip(min=0) * self._layout.units.m_per_length
        return _WEIGHT * float(_halved_if_partial(grade) @ gap_m)

    def _starts(self, check: Check, run: Run) -> float:
        # The largest pumps have the lowest limit, 1, and weigh most; small ones have 4.
        weights = np.interp(check.bound, (1, 4), (_WEIGHT, _WEIGHT / 10))
        starts = check.measure(run)
        if not self._fuzzy:
            return float(weights @ (starts > check.bound))
        comfortable = (check.bound - 2).clip(min=0)
        grade = ((starts - comfortable) / (check.bound + 1 - comfortable)).clip(0, 1)
        return float(weights @ np.where(grade >= 1, 2, grade))

    def _smaximum(self, run: Run) -> float:
        """Each stop costs one and a half times that pump's previous hour."""
        if not count_starts(run.pump_on).any():
            return 0.0
        rates = run.pump_kw * self._checker.metering.prices_at(run.times_s) * run.hours[:, None]
        spent = np.vstack([np.zeros(rates.shape[1]), rates.cumsum(axis=0)[:-1]])
        total = 0.0
        for row, pump in np.argwhere(run.pump_on[1:-1] < run.pump_on[:-2]):
            stop_s = run.times_s[row + 1]
            total += spent[row + 1, pump] - np.interp(stop_s - 3600, run.times_s, spent[:, pump])
        return _STOP_HOURS * float(total)

    def _machine(self, check: Check, run: Run) -> float:
        """What an imaginary pump or turbine would spend to correct each pressure."""
        error_m = Worst(check.excess(run), 0).clip(max=2 * check.scale) * self._m_per_pressure
        if not error_m.any():
            return 0.0
        layout, (starts, ends) = self._layout, self._link_ends
        arriving = np.zeros((len(layout.node_ids), len(run.times_s)))
        np.add.at(arriving, ends, run.link_flow.T.clip(min=0))
        np.add.at(arriving, starts, (-run.link_flow.T).clip(min=0))
        columns = layout.node_columns(check.ids)
        flow = np.maximum(arriving[columns].T, layout.required_demand(run.times_s)[:, columns])
        kw = _WATER_KN_M3 * flow * layout.units.m3s_per_flow * error_m / _MACHINE_EFFICIENCY
        metering = self._checker.metering
        price = metering.prices_at(run.times_s).max(axis=1) if metering.prices.any() else 1.0
        return float(run.hours @ (kw.sum(axis=1) * price))


def _halved_if_partial(grade: np.ndarray) -> np.ndarray:
    return np.where(grade >= 1, 1, grade / 2)
