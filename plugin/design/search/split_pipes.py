"""Sequential linear programming on split pipes, after Alperovits and Shamir (1977).

Each pipe may be part one size and part the next, so its cost is convex in its resistance. A step
moves every resistance within a trust region, with the flows free to follow.
"""

from __future__ import annotations

from math import inf
from typing import Callable, NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from ..conditions import FLOW_SCALE
from ..evaluator import Sizes, State
from .budget import Budget
from .response import Response, Topology, owners

STEP_EVALUATIONS = 20  # what a step counts for in a budget of evaluations
_WIDEST, _SETTLED = 1.2, 3e-5  # a trust region in the logarithm of resistance; a relative gain
_MOST_STEPS, _NEW_ROWS, _MOST_ROUNDS, _LONGEST_LP_S = 40, 25, 4, 1.5
_DIAMETER_POWER, _AREA_POWER = 0.38, 0.76  # of conductance


class Split(NamedTuple):
    resistance: np.ndarray
    value: float  # with the price of what is still broken
    prices: np.ndarray  # of each margin


class SplitPipes:
    def __init__(self, topology: Topology, budget: Budget) -> None:
        self._topology, self._budget = topology, budget
        self._evaluator = evaluator = topology.evaluator
        self._table = table = evaluator.table
        self._beside = self._conductance_beside()
        self.resistances = (table.conductance + self._beside[:, None]) ** -table.exponent
        self._needed_m = self._highest_pressure_m(evaluator.evaluate(table.largest))
        self._hull = self._hulls()
        self._corners = np.take_along_axis(self.resistances, self._hull, axis=1)  # falling
        self._costs = np.take_along_axis(table.cost, self._hull, axis=1)
        spans = np.maximum(-np.diff(self._corners, axis=1), 1e-300)
        self._slopes = np.diff(self._costs, axis=1) / spans
        self.least, self.most = self._corners[:, -1], self._corners[:, 0]
        # A split pipe is one pipe to EPANET, with the roughness of the largest option.
        self._roughness = table.roughness[table.rows, table.largest]
        ratio = table.conductance / table.conductance_at_roughness(self._roughness)
        self._diameters = table.diameter * ratio**_DIAMETER_POWER
        self._penalty = max(float(np.ptp(table.cost, axis=1).sum()), 1.0)  # for a metre missed

    def _conductance_beside(self) -> np.ndarray:
        """A pipe that may be left out is reckoned together with those between the same nodes."""
        topology, table = self._topology, self._table
        lowest = topology.conductance.copy()
        lowest[topology.sized] = table.conductance[:, 0]
        pairs = np.sort([topology.start, topology.end], axis=0).T @ [topology.nodes, 1]
        group = np.unique(pairs, return_inverse=True)[1]
        together = np.bincount(group, lowest)[group][topology.sized]
        smallest = table.conductance[:, min(1, table.width - 1)]
        return np.where(table.conductance[:, 0] > 0, 0, np.maximum(together, 0.1 * smallest))

    def _highest_pressure_m(self, state: State) -> np.ndarray:
        highest = np.zeros(len(self._table.ids))
        for conditions, flows in zip(self._evaluator.conditions, state.flows):
            rated = conditions.class_owner >= 0
            above = (flows.head - conditions.elevation)[conditions.nodes[rated]]
            owner = conditions.class_owner[rated]
            np.maximum.at(highest, owner, above * conditions.units.m_per_length)
        return np.minimum(highest, self._table.class_m.max(axis=1))

    def _hulls(self) -> np.ndarray:
        """For each pipe, the options that no blend of two others beats, from the cheapest on."""
        table, hulls = self._table, []
        is_strong = table.class_m >= self._needed_m[:, None]
        for count, strong, resistance, cost in zip(
            table.count, is_strong.tolist(), self.resistances.tolist(), table.cost.tolist()
        ):
            hull: list[int] = []
            for k in (k for k in range(count) if strong[k]):
                if hull and resistance[k] >= resistance[hull[-1]] and cost[k] >= cost[hull[-1]]:
                    continue
                while hull:
                    a, b = hull[max(len(hull) - 2, 0)], hull[-1]
                    before = (cost[b] - cost[a]) * (resistance[b] - resistance[k])
                    after = (cost[k] - cost[b]) * (resistance[a] - resistance[b])
                    if cost[k] > cost[b] and before <= after and resistance[k] < resistance[b]:
                        break
                    hull.pop()
                hull.append(k)
            hulls.append(hull + hull[-1:] * (table.width + 1 - len(hull)))
        return np.array(hulls, dtype=int)

    def sizes(self, resistance: np.ndarray) -> Sizes:
        table, rows = self._table, self._table.rows
        segment = (self._corners[:, 1:-1] > resistance[:, None] * (1 + 1e-12)).sum(axis=1)
        low, high = self._hull[rows, segment], self._hull[rows, segment + 1]
        cost = self._costs[rows, segment]
        cost = cost + self._slopes[rows, segment] * (self._corners[rows, segment] - resistance)
        conductance = resistance ** (-1 / table.exponent) - self._beside
        conductance[conductance < 1e-4 * self._beside] = 0
        ends = table.conductance[rows, low], table.conductance[rows, high]

        def between(values: np.ndarray, power: float) -> np.ndarray:
            span = np.maximum(ends[1] ** power - ends[0] ** power, 1e-300)
            share = ((conductance**power - ends[0] ** power) / span).clip(0, 1)
            return values[rows, low] * (1 - share) + values[rows, high] * share

        capacities = [
            np.where(
                conductance > 0, between(np.where(table.diameter > 0, most, 0), _AREA_POWER), inf
            )
            for most in (
                conditions.capacity.clip(max=1e30) for conditions in self._evaluator.conditions
            )
        ]
        diameter = between(self._diameters, _DIAMETER_POWER)
        unrated = np.full(len(rows), inf)
        return Sizes(float(cost.sum()), diameter, self._roughness, conductance, unrated, capacities)

    def rounded(self, resistance: np.ndarray, lean: np.ndarray | float = 0.5) -> np.ndarray:
        """A split pipe takes the larger size if more than `lean` of it has that size."""
        table, rows = self._table, self._table.rows
        segment = (self._corners[:, 1:-1] > resistance[:, None] * (1 + 1e-9)).sum(axis=1)
        upper, lower = self._corners[rows, segment], self._corners[rows, segment + 1]
        allowed = np.minimum(resistance + lean * (upper - lower), upper) * (1 + 1e-9)
        needed_m = self._needed_m
        if np.isfinite(table.class_m).any():
            needed_m = self._highest_pressure_m(self._evaluator.solve(self.sizes(resistance)))
        fits = (self.resistances <= allowed[:, None]) & (table.class_m >= needed_m[:, None])
        cheapest = np.where(fits, table.cost, inf).argmin(axis=1)
        return np.where(fits.any(axis=1), cheapest, table.largest)

    def descend(
        self,
        resistance: np.ndarray,
        prices: np.ndarray | None = None,
        to_beat: float = inf,
        on_step: Callable[[Split], None] = lambda _: None,
    ) -> Split:
        """To a local optimum, or until it is plain that this will not be below `to_beat`."""
        resistance = resistance.clip(self.least, self.most)
        radius, last = np.full(len(resistance), _WIDEST), np.zeros(len(resistance))
        found, values = None, [inf, inf]
        watched = np.flatnonzero(prices) if prices is not None else np.zeros(0, dtype=int)
        for step in range(_MOST_STEPS):
            self._budget.spend(STEP_EVALUATIONS)
            state = self._evaluator.solve(self.sizes(resistance))
            solved = self._step(state, resistance, radius, watched)
            if solved is None:
                break
            change, gain, prices = solved
            watched = np.union1d(watched[state.margins[watched] < 0.5], np.flatnonzero(prices))
            value = state.value + gain
            resistance = (resistance * (1 + change)).clip(self.least, self.most)
            found = Split(resistance, value, prices)
            on_step(found)
            tolerance = _SETTLED * max(abs(value), 1)
            if abs(gain) < tolerance and state.violation < 0.05:
                break
            pace = max(abs(values[-2] - value), abs(gain))
            if value - 2 * pace > to_beat or (pace < tolerance and step > 2):
                break
            values.append(value)
            turned = change * last < 0
            widest = _WIDEST * 0.85 ** max(step - 18, 0)
            radius = np.minimum(np.where(turned, 0.45, 1.15) * radius, widest)
            last = np.where(change != 0, change, last)
        return found or Split(resistance, inf, np.zeros(len(state.margins)))

    def _step(
        self, state: State, resistance: np.ndarray, radius: np.ndarray, watched: np.ndarray
    ) -> tuple[np.ndarray, float, np.ndarray] | None:
        """The relative change of each resistance, that of the value, and the margins' prices."""
        response, n = Response(self._topology, state), self._table.exponent
        own = state.sizes.conductance
        gain = -(own + self._beside) / n  # of conductance, for a unit of relative change
        share = gain / np.where(own > 0, own, inf)
        extra = [
            np.where(own > 0, c.flow * share, gain * np.sign(c.drop) * np.abs(c.drop) ** (1 / n))
            * c.is_live
            for c in response.cases
        ]
        pipes, signs, lengths, costs = self._columns(resistance, radius)
        for number, row in response.value_rows.items():
            costs = costs + (row * extra[number])[pipes] * signs
        margins = state.margins
        watched = np.union1d(watched, _worst(margins, 0.02))
        for _ in range(_MOST_ROUNDS):
            blocks = []
            for (case, places), flow in zip(response.by_case(watched), extra):
                if len(places):
                    block = case.rows(places) * flow
                    owner = owners(case.conditions, places)[1]
                    at, owner = np.flatnonzero(owner >= 0), owner[owner >= 0]
                    used = np.abs(case.flow[owner]) / case.capacity[owner]
                    block[at, owner] += FLOW_SCALE * used * _AREA_POWER * share[owner]
                    blocks.append(block[:, pipes] * signs)
            matrix = np.vstack([np.zeros((0, len(pipes))), *blocks])
            solved = self._solve(costs, lengths, matrix, margins[watched])
            if solved is None:
                return None
            prices = np.zeros(len(margins))
            amounts, value, prices[watched] = solved
            change = np.bincount(pipes, amounts * signs, len(resistance))
            after = margins + np.concatenate(
                [
                    c.changes(e * change, _AREA_POWER * share * change)
                    for c, e in zip(response.cases, extra)
                ]
            )
            after[watched] = inf
            if not len(missed := _worst(after, -0.05)):
                break
            watched = np.union1d(watched, missed)
        return change, value, prices

    def _columns(self, resistance: np.ndarray, radius: np.ndarray) -> tuple[np.ndarray, ...]:
        """A variable for each stretch of a pipe's hull that lies in its trust region."""
        corners = self._corners / resistance[:, None]
        upper, lower, reach = corners[:, :-1], corners[:, 1:], np.exp(radius)[:, None]
        rises = np.minimum(upper, reach) - np.maximum(lower, 1)
        falls = np.minimum(upper, 1) - np.maximum(lower, 1 / reach)
        lengths = np.stack([rises, falls])
        side, pipes, segments = np.nonzero(lengths > 1e-9)
        signs = 1.0 - 2 * side
        costs = -signs * self._slopes[pipes, segments] * resistance[pipes]
        return pipes, signs, lengths[side, pipes, segments], costs

    def _solve(
        self, costs: np.ndarray, lengths: np.ndarray, matrix: np.ndarray, margins: np.ndarray
    ) -> tuple[np.ndarray, float, np.ndarray] | None:
        count, scale = len(margins), max(np.abs(costs).mean() if len(costs) else 0, 1e-9)
        if not count or not len(costs):
            amounts = lengths * (costs < 0)
            missed = float(margins.clip(max=0).sum())
            return amounts, float(costs @ amounts) - self._penalty * missed, np.zeros(count)
        matrix[np.abs(matrix) * lengths < 2e-4] = 0
        if not np.isfinite(matrix).all():
            return None
        self._budget.spend(0)
        solved = linprog(
            np.concatenate([costs, np.full(count, self._penalty)]) / scale,
            sparse.csc_matrix(np.hstack([-matrix.clip(-1e8, 1e8), -np.eye(count)])),
            margins.clip(-1e8, 1e8),
            bounds=np.column_stack(
                [np.zeros(len(costs) + count), np.append(lengths, [inf] * count)]
            ),
            method="highs-ds",
            options={"presolve": False, "time_limit": _LONGEST_LP_S},
        )
        if not solved.success:
            return None
        # SciPy gives the prices from 1.7 on. Before that, every binding margin gets the same.
        prices = -solved.ineqlin.marginals if "ineqlin" in solved else 1.0 * (solved.slack < 1e-7)
        return solved.x[: len(costs)], solved.fun * scale, prices.clip(min=0) * scale


def _worst(margins: np.ndarray, below: float) -> np.ndarray:
    """Some of those under `below`, spread over them, since the very worst are near neighbours."""
    places = np.flatnonzero(margins < below)
    places = places[margins[places].argsort(kind="stable")]
    return places[:: len(places) // max(_NEW_ROWS, len(margins) // 12) + 1]
