"""What stays the same from run to run: the order of elements, the clock, demands and prices."""

from __future__ import annotations

import functools

import numpy as np

from ..network.model import Network
from ..network.options import get_option
from ..network.units import units_of
from . import codes
from .project import Project


class Layout:
    """Columns of a Run's arrays follow `node_ids`, `link_ids`, `tank_ids` and `pump_ids`."""

    def __init__(self, network: Network, project: Project) -> None:
        self.engine_version = project.engine.version
        self.units = units_of(network)
        if self.engine_version < (2, 3):
            self.units = self.units.as_in_epanet_22()
        self.node_ids, self.link_ids = project.node_ids(), project.link_ids()
        self.node_column = {name: i for i, name in enumerate(self.node_ids)}
        self.link_column = {name: i for i, name in enumerate(self.link_ids)}
        self.tank_ids, self.pump_ids = list(network.tanks), list(network.pumps)
        self.valve_ids = list(network.valves)
        self.tank_columns = self.node_columns(self.tank_ids)
        self.min_level_drop = np.zeros(len(self.tank_ids))  # see Simulation.lower_tank_floor
        self.junction_count = len(network.junctions)  # EPANET puts the junctions first
        self.elevation = np.array(
            [
                project.number("getnodevalue", i + 1, codes.ELEVATION)
                for i in self.node_column.values()
            ]
        )
        self.step_s = project.time_s(codes.HYDSTEP)
        self.rule_step_s = project.time_s(codes.RULESTEP)
        self.report_step_s = project.time_s(codes.REPORTSTEP)
        self.start_clock_s = project.time_s(codes.STARTTIME)
        self.pattern_step_s = project.time_s(codes.PATTERNSTEP)
        self.pattern_start_s = project.time_s(codes.PATTERNSTART)
        self.is_pressure_driven = project.is_pressure_driven()
        self.specific_gravity = project.number("getoption", codes.SP_GRAVITY)
        self.demand_multiplier = project.number("getoption", codes.DEMANDMULT)
        self.emitter_exponent = project.number("getoption", codes.EMITEXPON)
        self.demand_charge_per_kw = project.number("getoption", codes.DEMANDCHARGE)
        self.pressure_per_head = self._measure_pressure_per_head(project)
        self._patterns = _read_patterns(project)
        self._base_demands = self._read_demands(project, _default_pattern(network))
        self._prices = [self._read_price(project, pump) for pump in self.pump_ids]

    def node_columns(self, ids: list[str]) -> np.ndarray:
        return np.array([self.node_column[name] for name in ids], dtype=np.intp)

    def link_columns(self, ids: list[str]) -> np.ndarray:
        return np.array([self.link_column[name] for name in ids], dtype=np.intp)

    def periods(self, times_s: np.ndarray) -> np.ndarray:
        """The pattern period in force at each time."""
        return (times_s + self.pattern_start_s) // self.pattern_step_s

    def required_demand(self, times_s: np.ndarray) -> np.ndarray:
        """What consumers ask of each junction (times x junctions)."""
        periods = self.periods(times_s)
        demand = np.zeros((len(times_s), self.junction_count))
        for pattern, base in self._base_demands.items():
            demand += np.outer(self._patterns[pattern].take(periods, mode="wrap"), base)
        return demand

    def total_demand(self, times_s: np.ndarray) -> np.ndarray:
        """Of the whole network. A negative demand is a well or an import, and is left out."""
        periods, total = self.periods(times_s), np.zeros(len(times_s))
        for pattern, base in self._base_demands.items():
            total += self._patterns[pattern].take(periods, mode="wrap") * base.clip(min=0).sum()
        return total

    @functools.cached_property
    def mean_demand(self) -> np.ndarray:
        """Of each junction, over the whole length of its patterns."""
        means = (self._patterns[p].mean() * base for p, base in self._base_demands.items())
        return sum(means, np.zeros(self.junction_count))

    @functools.cached_property
    def has_demand(self) -> np.ndarray:
        """Whether each junction draws water at some time."""
        drawn = np.zeros(self.junction_count, dtype=bool)
        for pattern, base in self._base_demands.items():
            factors = self._patterns[pattern]
            drawn |= (base * factors.max() > 0) | (base * factors.min() > 0)
        return drawn

    def file_prices(self, times_s: np.ndarray) -> np.ndarray:
        """The [ENERGY] section's price of a kWh (times x pumps)."""
        periods = self.periods(times_s)
        prices = np.zeros((len(times_s), len(self.pump_ids)))
        for column, (price, pattern) in enumerate(self._prices):
            prices[:, column] = price * self._patterns[pattern].take(periods, mode="wrap")
        return prices

    def _measure_pressure_per_head(self, project: Project) -> float:
        # Asked of the engine, since 2.2 and 2.3 treat pressure units and gravity differently.
        project.call("initH", codes.INITFLOW)
        # Reservoirs always show no pressure, so a network of nothing else has none to convert.
        for column in [*range(min(self.junction_count, 1)), *self.tank_columns[:1].tolist()]:
            for elevation in (self.elevation[column], self.elevation[column] + 10):
                project.set_node_value(column + 1, codes.ELEVATION, elevation)
                depth = project.number("getnodevalue", column + 1, codes.HEAD) - elevation
                pressure = project.number("getnodevalue", column + 1, codes.PRESSURE)
                project.set_node_value(column + 1, codes.ELEVATION, self.elevation[column])
                if abs(depth) > 1:
                    return pressure / float(depth)
        return 1.0

    def _read_demands(self, project: Project, default_pattern: int) -> dict[int, np.ndarray]:
        by_pattern: dict[int, np.ndarray] = {}
        for column in range(self.junction_count):
            for category in range(1, project.integer("getnumdemands", column + 1) + 1):
                base = project.number("getbasedemand", column + 1, category)
                pattern = project.integer("getdemandpattern", column + 1, category)
                if base:
                    pattern = pattern or default_pattern
                    if pattern not in by_pattern:
                        by_pattern[pattern] = np.zeros(self.junction_count)
                    by_pattern[pattern][column] += base * self.demand_multiplier
        return by_pattern

    def _read_price(self, project: Project, pump: str) -> tuple[float, int]:
        index = self.link_column[pump] + 1
        price = project.number("getlinkvalue", index, codes.PUMP_ECOST)
        pattern = project.number("getlinkvalue", index, codes.PUMP_EPAT)
        return (
            price or project.number("getoption", codes.GLOBALPRICE),
            int(pattern or project.number("getoption", codes.GLOBALPATTERN)),
        )


def _read_patterns(project: Project) -> list[np.ndarray]:
    """Multipliers by EPANET's pattern index; index 0, no pattern, is constant."""
    patterns = [np.ones(1)]
    for index in range(1, project.integer("getcount", codes.PATCOUNT) + 1):
        periods = range(1, project.integer("getpatternlen", index) + 1)
        values = [project.number("getpatternvalue", index, period) for period in periods]
        patterns.append(np.array(values or [1.0]))
    return patterns


def _default_pattern(network: Network) -> int:
    """The index of the pattern that demands without one follow."""
    name = next(iter(get_option(network, "OPTIONS", "PATT")), "1")
    return list(network.patterns).index(name) + 1 if name in network.patterns else 0
