"""Costs and checks pipe sizes in every loading case, for one choice of pumps and tanks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import EngineError
from ..hydraulics import codes
from ..hydraulics.engine import Engine, load_engine
from ..hydraulics.project import RefusedNetwork
from ..locale.translation import tr
from .conditions import Conditions, Row
from .design_study import LoadingCase
from .energy import mean_growth
from .loading import Demands, Loaded, loaded, stated_cases
from .option_table import OptionTable
from .pipe_choices import pipe_choices
from .problem import DesignProblem
from .products import CataloguePump
from .result import Work
from .steady import Flows, Steady
from .works import units_at, with_works

_UNBALANCED = 1e3  # as a violation, in metres
_HOURS, _NO_PUMPS = np.arange(25), np.zeros(0)


class Sizes(NamedTuple):
    """Of each pipe: an option's values, or those of a pipe that is split between two."""

    cost: float
    diameter: np.ndarray
    roughness: np.ndarray
    conductance: np.ndarray
    class_m: np.ndarray
    capacity: Sequence[np.ndarray]  # in each case


class State(NamedTuple):
    sizes: Sizes
    flows: list[Flows]  # in each case
    margins: np.ndarray  # of all cases, one after another
    violation: float
    energy_cost: float
    pump_costs: np.ndarray  # the parts of `energy_cost`
    value: float  # what the search minimises

    @property
    def score(self) -> tuple[float, float]:
        return self.violation, self.value


def other_engines(engine: Engine) -> list[Engine]:
    """The other series that are installed. A design has to hold in those too."""
    found = []
    for series in ("2.2", "2.3"):
        try:
            found.append(load_engine(series))
        except EngineError:
            continue
    return [other for other in found if other.version[:2] != engine.version[:2]]


class Evaluator:
    def __init__(self, problem: DesignProblem, equipment: Sequence[Work]) -> None:
        """`equipment` is the work on pumps and tanks."""
        original, study, engine = problem.network, problem.study, problem.engine
        self.problem, self.equipment, demands = problem, tuple(equipment), problem.demands
        self.network, choices = pipe_choices(
            with_works(original, study, equipment), original, study
        )
        self.table = OptionTable(self.network, choices)
        self._fixed_cost = sum(work.cost for work in equipment)
        self.least_cost = self._fixed_cost + float(self.table.cost.min(axis=1).sum())
        worth = dict(problem.prices.worth)
        for station in study.stations:
            worth.update(
                dict.fromkeys(units_at(self.network, original, station.id), worth[station.id])
            )
        self._kw_worth = [worth[name] for name in self.network.pumps]
        self._open = ExitStack()
        self._others: list[list[Steady]] | None = None
        self.models = dict(self._new_pumps())
        self.eased: dict[
            str, None
        ] = {}  # junctions with no demand that cannot keep a pressure limit
        # What a unit of head at each node is worth in the first case; for the front.
        self.head_worth: np.ndarray | None = None
        # Added to the margins, once the search has given up on some limits.
        self.allowance: np.ndarray | float = 0.0
        try:
            self._cases = list(self._loaded())
            self.steadies = self._opened(engine)
            self.conditions = [
                Conditions(case, steady, study, self.table, demands.layout, self.models)
                for case, steady in zip(self._cases, self.steadies)
            ]
            self.pump_columns = [self.steadies[0].link_column[name] for name in self.network.pumps]
            self._ease(demands)
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._open.close()

    @property
    def has_energy(self) -> bool:
        return self._cases[-1].purpose == "energy"

    def sizes(self, choice: np.ndarray) -> Sizes:
        table = self.table
        at = table.rows * table.width + choice
        return Sizes(
            float(table.cost.take(at).sum()),
            table.diameter.take(at),
            table.roughness.take(at),
            table.conductance.take(at),
            table.class_m.take(at),
            [conditions.capacity.take(at) for conditions in self.conditions],
        )

    def evaluate(self, choice: np.ndarray) -> State:
        return self.solve(self.sizes(choice))

    def solve(
        self, sizes: Sizes, afresh: bool = False, steadies: Sequence[Steady] | None = None
    ) -> State:
        steadies = steadies or self.steadies
        flows = [steady.solve(sizes.diameter, sizes.roughness, afresh) for steady in steadies]
        margins = np.concatenate(
            [
                conditions.margins(solved, capacity, sizes.class_m)
                for conditions, solved, capacity in zip(self.conditions, flows, sizes.capacity)
            ]
        )
        margins += self.allowance
        violation = _UNBALANCED * sum(not solved.is_balanced for solved in flows)
        violation -= float(margins[margins < 0].sum())
        pump_costs, energy_cost = _NO_PUMPS, 0.0
        if self.has_energy:
            kw = steadies[-1].link_values(codes.ENERGY, self.pump_columns)
            shares = self.conditions[-1].running_shares(flows[-1])[self.pump_columns]
            worth = [np.interp(24 * s, _HOURS, w) for s, w in zip(shares, self._kw_worth)]
            pump_costs = kw * worth
            energy_cost = float(pump_costs.sum())
        value = self._fixed_cost + sizes.cost + energy_cost
        if self.head_worth is not None:
            value -= float(self.head_worth @ flows[0].head)
        return State(sizes, flows, margins, violation, energy_cost, pump_costs, value)

    def in_every_engine(self, choice: np.ndarray) -> Iterator[tuple[Engine, State]]:
        """As each EPANET solves the file when it is opened anew."""
        sizes = self.sizes(choice)
        yield self.problem.engine, self.solve(sizes, afresh=True)
        if self._others is None:
            self._others = []
            for other in other_engines(self.problem.engine):
                with suppress(RefusedNetwork):  # the model has something that only one can read
                    self._others.append(self._opened(other))
        for steadies in self._others:
            yield steadies[0].project.engine, self.solve(sizes, True, steadies)

    def verified(self, choice: np.ndarray) -> State:
        """The state in the engine that finds the most fault with it."""
        return max((state for _, state in self.in_every_engine(choice)), key=lambda s: s.violation)

    def _opened(self, engine: Engine) -> list[Steady]:
        opened = (Steady(case, self.table.ids, engine) for case in self._cases)
        return [self._open.enter_context(closing(steady)) for steady in opened]

    def _new_pumps(self) -> Iterator[tuple[str, tuple[CataloguePump, float | None]]]:
        models = {pump.name: pump for pump in self.problem.study.pump_catalogue}
        axes = {station.id: station.axis_elevation for station in self.problem.study.stations}
        for work in self.equipment:
            if work.kind == "pump":
                start, axis = self.network.pumps[work.id].start, axes[work.id]
                if axis is None and start in self.network.junctions:
                    axis = self.network.junctions[start].elevation
                for unit in units_at(self.network, self.problem.network, work.id):
                    yield unit, (models[work.item], axis)

    def _loaded(self) -> Iterator[Loaded]:
        """The first is the usual case with the most demand. It guides the search."""
        problem, study, demands = self.problem, self.problem.study, self.problem.demands
        given = (self.network, problem.network, study, demands)
        cases = list(stated_cases(study, demands))
        first = max(
            cases,
            key=lambda case: (case.is_usual, demands.of(case)[0].sum()),
        )
        for case in dict.fromkeys([first, *cases, *problem.remedies.cases]):
            yield loaded(*given, case)
        day = LoadingCase("", "peak_day", tank_level="middle", pumps_on=problem.pumps_in_use)
        if self.network.tanks and problem.runs_for_days:
            name, factor = tr("Refilling the tanks"), problem.remedies.supply_factor
            yield loaded(*given, replace(day, name=name, demand_factor=factor), "refill")
            if problem.remedies.fills_each_tank and len(self.network.tanks) > 1:
                low = replace(day, name=name, demand_factor=factor, tank_level="lowest")
                yield loaded(*given, low, "share")
        if problem.prices.are_given:
            factor = mean_growth(study) / demands.peak_day_factor
            yield loaded(*given, replace(day, name=tr("Mean day"), demand_factor=factor), "energy")

    def _ease(self, demands: Demands) -> None:
        """A pump's header or a tank's outlet cannot have the customers' pressures at any size."""
        table, study = self.table, self.problem.study
        states = [self.evaluate(choice) for choice in (table.largest, table.cost.argmin(axis=1))]
        has_demand = dict(zip(self.problem.network.junctions, demands.layout.has_demand))
        for case, conditions in enumerate(self.conditions):
            rows: list[Row] = []
            large, small = (state.flows[case].head for state in states)
            for row in conditions.on_heads:
                own, at = study.node_limits.get(row.element), row.column
                if (
                    row.limit not in ("min_pressure", "max_pressure")
                    or has_demand[row.element]
                    or row.sign * (large[at] - row.bound) >= 0
                    or row.sign * (small[at] - row.bound) >= 0
                    or row.element in conditions.loaded.case.fire_at
                    or getattr(own, row.limit, None) is not None
                ):
                    rows.append(row)
                    continue
                self.eased[row.element] = None
                if row.sign > 0 and large[at] >= conditions.elevation[at]:
                    rows.append(row._replace(bound=conditions.elevation[at]))
            if conditions.loaded.purpose == "share":
                self._keep_fillable(case)
            conditions.use(rows)

    def _keep_fillable(self, case: int) -> None:
        """A high tank may fill only after the others, which no steady state shows."""
        conditions, table = self.conditions[case], self.table
        sizes = (self.sizes(choice) for choice in (table.as_drawn, table.untouched))
        solved = (self.steadies[case].solve(each.diameter, each.roughness) for each in sizes)
        fills = max((np.greater(*conditions.refill(flows)) for flows in solved), key=np.sum)
        conditions.refilled = [zone for zone, does in zip(conditions.refilled, fills) if does]
