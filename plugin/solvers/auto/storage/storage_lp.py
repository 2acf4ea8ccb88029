"""A start from a linear model of the tanks, fitted to short simulations.

For each hour, every mode of every group of units is simulated from reference tank levels. A
linear programme shares each hour among the modes, and its levels become the next reference.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....common.clock import DAY_S
from ....common.linear_program import Programme, Term
from ....hydraulics.storage import level_swings
from ....operation.level_limits import level_bounds
from ....operation.schedule import value_at
from ....study.limits.kind import Role
from ...search import Search
from ..encoded.rounding import runs_from_shares
from ..encoded.solution import EncodedSolution, Runs, SolutionCodec
from .spans import Spans

_LEVEL_PRICE = 20.0  # of missing a level by the tank's swing, in objectives
_LEVEL_RESERVE = 0.02  # of the swing: rounding to whole runs will move the levels
_DUTY_PRICE = 0.5  # of an hour that breaks a pressure or a pump's duty
# Of a start, in objectives: just enough to prefer fewer among equal plans.
_SWITCH_PRICE = 2e-4
# The change of level by which sensitivities are measured, as a share of the tank's swing.
_NUDGE = 0.05
_MOST_VARIABLES = 6000


class _Hour(NamedTuple):
    """end levels = base + sensitivity (start levels - reference) + shares of the modes x their
    effect."""

    reference: np.ndarray
    base: np.ndarray
    sensitivity: np.ndarray
    level_cost: np.ndarray
    base_kwh: np.ndarray
    effect: np.ndarray  # modes x tanks
    cost: np.ndarray
    kwh: np.ndarray  # modes x pumps
    usable: np.ndarray


def is_affordable(codec: SolutionCodec) -> bool:
    """Past a day, fitting and solving soon take longer than the rest of the search."""
    modes = sum(len(group.modes) for group in codec.groups)
    size = len(codec.period_starts_s) * (modes + 3 * len(codec.problem.network.tanks))
    return codec.horizon_s < 2 * DAY_S or size <= _MOST_VARIABLES


class StorageLp:
    def __init__(
        self, search: Search, codec: SolutionCodec, below_overflow: frozenset[str], scale: float
    ) -> None:
        self._search, self._codec, self._below_overflow, self._scale = (
            search,
            codec,
            below_overflow,
            scale,
        )
        self._problem = problem = search.problem
        self._spans, self._groups = Spans(search), codec.groups
        self._edges_s = codec.period_edges_s
        swings = level_swings(problem.network, problem.layout, problem.horizon_s)
        self._swing = np.array(list(swings.values()))
        ends = np.cumsum([len(group.modes) for group in self._groups])
        self._parts = [slice(end - len(g.modes), end) for g, end in zip(self._groups, ends)]
        # modes x units: the value of each unit in the modes of its own group, else 0.
        self._values = np.zeros((ends[-1], len(problem.timed)))
        for group, part in zip(self._groups, self._parts):
            self._values[part, group.units] = group.modes
        terms = problem.metering.demand_terms(self._edges_s[:-1])
        self._demand_terms = terms if problem.objectives[0] == "cost" else []
        self._lowest = self._limits(Role.LEVEL, from_above=False)
        self._highest = self._limits(Role.LEVEL, from_above=True)
        self._greatest_fall = self._limits(Role.END_LEVEL, from_above=False)
        self._greatest_rise = self._limits(Role.END_LEVEL, from_above=True)
        self._hours: list[_Hour] = []
        self._may_fill = np.array(
            [tank not in below_overflow for tank in problem.network.tanks], dtype=bool
        )

    def fit(self, solution: EncodedSolution, levels: np.ndarray | None, conservative: bool) -> None:
        """Fit the model around an encoded solution's units, and around these levels or else its
        own.

        A tank that fills within an hour ends full from any level nearby. A `conservative` model
        does not conclude that it would from far below, which on some networks it does.
        """
        candidate, spans = self._codec.candidate(solution), self._spans
        if levels is None:
            (run,) = self._search.explore(
                lambda e, c: e.run(c), [candidate], below_overflow=self._below_overflow
            )
            levels = np.array(
                [np.interp(self._edges_s, run.times_s, t) for t in run.tank_level.T]
            ).T
        levels = levels.reshape(len(self._edges_s), -1)
        low, high = spans.min_levels + 0.1 * self._swing, spans.max_levels
        self._first = np.array(
            [
                self._problem.decisions.named(candidate).start_levels.get(tank, level)
                for tank, level in zip(self._problem.network.tanks, spans.first_levels)
            ]
        )
        self._like = solution
        hours = []
        for k, (start_s, end_s) in enumerate(
            zip(self._edges_s.tolist(), self._edges_s[1:].tolist())
        ):
            middle_s = (start_s + end_s) / 2
            setting = np.array([value_at(timeline, middle_s) for timeline in candidate.timelines])
            hour = self._fit_hour(start_s, end_s - start_s, levels[k].clip(low, high), setting)
            fills = conservative & self._may_fill & (hour.base > high - _NUDGE * self._swing)
            sensitivity = np.where(fills[:, None] | fills, np.eye(len(fills)), hour.sensitivity)
            hours.append(hour._replace(sensitivity=sensitivity))
        self._hours = hours

    def _fit_hour(
        self, start_s: int, span_s: int, reference: np.ndarray, setting: np.ndarray
    ) -> _Hour:
        tanks = len(reference)
        settings = np.tile(setting, (1 + tanks + len(self._values), 1))
        for group, part in zip(self._groups, self._parts):
            settings[1 + tanks :][part, group.units] = group.modes
        levels = np.tile(reference, (len(settings), 1))
        nudge = -_NUDGE * self._swing
        levels[1 : 1 + tanks] += np.diag(nudge)
        cases, back = np.unique(np.hstack([levels, settings]), axis=0, return_inverse=True)
        distinct = list(map(tuple, cases[:, tanks:].tolist()))
        ran = self._spans.simulate(
            start_s, span_s, cases[:, :tanks], distinct, 0, self._below_overflow
        )
        ends, cost, kwh, _, duty, failed = (column[back.ravel()] for column in ran)
        nudged, modes = slice(1, 1 + tanks), slice(1 + tanks, None)
        cut_off = (failed | (duty >= 1))[modes]
        duty = np.where(failed, 4, duty + 0.1 * (duty > 0)) * _DUTY_PRICE * span_s / 3600
        sensitivity = ((ends[nudged] - ends[0]) / nudge[:, None]).T
        sensitivity = np.where(failed[nudged] | failed[0], np.eye(tanks), sensitivity)
        mode_cost = (cost[modes] - cost[0]) / self._scale + duty[modes]
        return _Hour(
            reference,
            ends[0],
            sensitivity * (np.abs(sensitivity * self._swing / self._swing[:, None]) > 1e-3),
            (cost[nudged] - cost[0]) / nudge / self._scale,
            kwh[0],
            ends[modes] - ends[0],
            mode_cost,
            kwh[modes] - kwh[0],
            self._usable(mode_cost, cut_off, start_s),
        )

    def _usable(self, cost: np.ndarray, cut_off: np.ndarray, start_s: int) -> np.ndarray:
        """Where a district has no tank, its pumps cannot take turns within the hour without
        leaving it dry in between, so they keep to the cheapest set that serves it."""
        usable = np.ones(len(cost), dtype=bool)
        available = self._available(self._codec.period_starts_s.index(start_s)) == 1
        for part in self._parts:
            if cut_off[part.start] and available[part].any():
                on = self._values[part] > 0
                cheapest = np.where(available[part], cost[part], np.inf).argmin()
                usable[part] = (on == on[cheapest]).all(axis=1)
        return usable

    def solve(self, noise: float) -> tuple[EncodedSolution, np.ndarray] | None:
        """An encoded solution, and the tank levels that the model expects. `noise` varies the
        prices."""
        programme, rng = Programme(), self._search.rng
        eye = np.eye(len(self._swing))
        levels = [programme.variables(self._first * 0, self._first, self._first)]
        shares, allowed = [], self._under_a_cap() if noise else True
        for k, hour in enumerate(self._hours):
            self._search.checkpoint()
            cost = hour.cost * (1 + noise * rng.normal(size=len(hour.cost)))
            shares.append(programme.variables(cost, 0, self._available(k) * allowed * hour.usable))
            for part in self._parts:
                programme.require(
                    [(np.ones((1, part.stop - part.start)), shares[k][part])], 1, True
                )
            is_last = k == len(self._hours) - 1
            later_cost = self._first * 0 if is_last else self._hours[k + 1].level_cost
            levels.append(programme.variables(later_cost, -np.inf))
            # A tank that may fill turns away what it cannot take.
            spilt = programme.variables(1e-3 / self._swing, 0, np.where(self._may_fill, np.inf, 0))
            terms = [
                (eye, levels[-1]),
                (-hour.sensitivity, levels[-2]),
                (-hour.effect.T, shares[k]),
                (eye, spilt),
            ]
            programme.require(terms, hour.base - hour.sensitivity @ hour.reference, True)
            low, high = self._level_bounds(is_last)
            missed = programme.variables(_LEVEL_PRICE / self._swing / (1 if is_last else 4))
            programme.require([(-eye, levels[-1]), (-eye, missed)], -low)
            programme.require([(eye, levels[-1]), (-eye, missed)], high)
        self._limit_starts(programme, shares)
        self._charge_demand(programme, shares)
        optimum = programme.solve(self._search.program_limit_s)
        if optimum is None:
            return None
        planned = optimum[np.array(levels)]
        return self._solution(optimum[np.array(shares)], planned[1:], noise), planned

    def _under_a_cap(self) -> np.ndarray:
        """With demand charges, one group often gets a random cap on its power.

        The programme charges an hour's mean power, so it sees little harm in a short, heavy run.
        """
        rng, allowed = self._search.rng, np.ones(len(self._values), dtype=bool)
        if self._demand_terms and rng.random() < 0.5:
            part = self._parts[rng.integers(len(self._parts))]
            kwh = sum(hour.kwh[part].sum(axis=1) for hour in self._hours)
            allowed[part] = kwh <= rng.choice(kwh)
        return allowed

    def _available(self, hour: int) -> np.ndarray:
        start_s, end_s = self._edges_s[hour : hour + 2]
        out = [
            sum(max(min(b, end_s) - max(a, start_s), 0) for a, b in v.unavailable_s)
            for v in self._problem.timed
        ]
        return (1 - ((self._values > 0) * out).max(axis=1) / (end_s - start_s)).clip(min=0)

    def _level_bounds(self, is_last: bool) -> tuple[np.ndarray, np.ndarray]:
        reserve = _LEVEL_RESERVE * self._swing
        low, high = (
            self._spans.min_levels + reserve,
            self._spans.max_levels - reserve * ~self._may_fill,
        )
        for tank, level in self._lowest.items():
            low[tank] = level + reserve[tank]
        for tank, level in self._highest.items():
            high[tank] = level - reserve[tank]
        if is_last:
            for tank, fall in self._greatest_fall.items():
                low[tank] = max(low[tank], self._first[tank] - fall)
                high[tank] = max(high[tank], low[tank])
            for tank, rise in self._greatest_rise.items():
                high[tank] = min(high[tank], self._first[tank] + rise)
        return low, high

    def _limits(self, role: Role, from_above: bool) -> dict[int, float]:
        """By the place of each tank."""
        bounds = level_bounds(self._problem, role, from_above=from_above)
        return {self._problem.layout.tank_ids.index(name): b for name, b in bounds.items()}

    def _limit_starts(self, programme: Programme, shares: list[np.ndarray]) -> None:
        """The rises in each unit's running share add up to no more than its starts."""
        units = self._codec.switchable
        if not units:
            return
        running, eye = (self._values[:, units] > 0).T * 1.0, np.eye(len(units))
        rises: list[Term] = []
        for now, before in zip(shares, [shares[-1], *shares[:-1]]):
            rises.append((eye, programme.variables(np.full(len(units), _SWITCH_PRICE))))
            programme.require([(running, now), (-running, before), (-eye, rises[-1][1])], 0)
        allowed = [self._problem.timed[unit].max_starts for unit in units]
        over = (-eye, programme.variables(np.full(len(units), _LEVEL_PRICE)))
        programme.require([*rises, over], [len(shares) if n is None else n for n in allowed])

    def _charge_demand(self, programme: Programme, shares: list[np.ndarray]) -> None:
        for term in self._demand_terms:
            excess = programme.variables([term.price_per_kw / self._scale])
            for k in np.flatnonzero(term.metered):
                per_kwh = term.pump_weights * 3600 / (self._edges_s[k + 1] - self._edges_s[k])
                hour = self._hours[k]
                terms = [((hour.kwh @ per_kwh)[None], shares[k]), (-np.ones((1, 1)), excess)]
                programme.require(terms, term.free_kw - hour.base_kwh @ per_kwh)

    def _solution(self, shares: np.ndarray, levels: np.ndarray, noise: float) -> EncodedSolution:
        codec, timed = self._codec, self._problem.timed
        running, mean = shares @ (self._values > 0), shares @ self._values
        values, runs = self._like.shares.copy(), list(self._like.runs)
        for unit, part in codec.shares_of.items():
            variable = timed[unit]
            used = (
                running[:, unit] > 1e-6 if variable.can_stop else np.ones(len(shares), dtype=bool)
            )
            value = mean[used, unit] / (running[used, unit] if variable.can_stop else 1)
            share = (value - variable.low) / (variable.high - variable.low)
            values[part] = (
                np.interp(range(len(used)), np.flatnonzero(used), share) if used.any() else 1
            )
        for unit in self._search.rng.permutation(codec.switchable).tolist():
            runs[unit], levels = self._rounded(unit, shares, levels, noise)
        return codec.within_limits(EncodedSolution(tuple(runs), values.clip(0, 1)))

    def _rounded(
        self, unit: int, shares: np.ndarray, levels: np.ndarray, noise: float
    ) -> tuple[Runs, np.ndarray]:
        """A unit's whole runs that disturb the tanks least, and the levels that they lead to."""
        running = shares @ (self._values[:, unit] > 0)
        effect, cost = self._marginal(unit, shares)
        bounds = [self._level_bounds(k == len(shares) - 1) for k in range(len(shares))]
        low, high = np.array(bounds).transpose(1, 0, 2)
        high[:, self._may_fill] = np.inf

        def shifted(new: np.ndarray) -> np.ndarray:
            return levels + np.einsum("k,kht->ht", new - running, effect)

        def harm(new: np.ndarray) -> float:
            after = shifted(new)
            missed = (np.maximum(low - after, after - high).clip(min=0) / self._swing).max(axis=0)
            moved = (abs(after - levels) / self._swing).mean(axis=0)
            total = missed.sum() + 0.1 * moved.sum() + 5 * (new - running) @ cost
            return float(total + abs(total) * 10 * noise * self._search.rng.normal())

        runs = runs_from_shares(self._codec, unit, running, harm)
        return runs, shifted(self._codec.running_shares(runs))

    def _marginal(self, unit: int, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """What running a unit in each hour does to the levels after every hour, and to the cost."""
        part = next(part for g, part in zip(self._groups, self._parts) if unit in g.units)
        on = self._values[part] > 0
        effect = np.zeros((len(shares), len(shares), len(self._swing)))
        cost = np.zeros(len(shares))
        for k, hour in enumerate(self._hours):
            distance = abs(on - shares[k, part] @ on).sum(axis=1)
            running, resting = (
                part.start + np.where(on[:, unit] == state, distance, np.inf).argmin()
                for state in (True, False)
            )
            effect[:k, k] = np.einsum("kj,ij->ki", effect[:k, k - 1], hour.sensitivity)
            effect[k, k] = hour.effect[running] - hour.effect[resting]
            cost[k] = min(max(hour.cost[running] - hour.cost[resting], 0), 0.1)
        return effect, cost
