"""Dynamic programming over stored water, slot by slot, for a few on/off units.

Each state is the end of a real simulation. Among states with about the same tank levels, the same
units running and the same starts used, only the cheapest goes on. A wider search tells finer
differences in level apart, and favours the states that narrower ones have shown to have a future.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from ....network.controls import controls_of, rules_of
from ....operation.level_limits import level_bounds
from ....operation.problem import Problem
from ....operation.schedule import Candidate, timeline_of
from ....study.limits.kind import Role
from ...search import Search
from .cost_to_go import CostToGo, Outcomes
from .spans import Setting, Spans
from .stations import Sharings, stations_of

# The largest problem that suits: on/off combinations, slots, and pumps in one station.
_MOST_CHOICES, _MOST_SLOTS, _LARGEST_STATION = 36, 100, 6
# The cheapest final states that are checked by a whole run.
_FINISHERS = 8
# The most states kept for a slot, which bounds the memory.
_WIDEST = 50_000
# Thinning keeps this many times the width by level, and sorts those into bins of stored water.
# A state is set against the cheapest of its kind in its bin and, by this weight, of any kind.
_OVERSAMPLE, _BINS, _ACROSS_KINDS = 3, 40, 0.1
_OUTLOOK = 0.1  # the weight of the estimated cost of the whole day
_FIRST_WIDTH = 60.0  # states a slot
# A wider search must be at least this many times as wide. Where the budget allows less than the
# second factor, one last search takes it all; otherwise the width grows by the third.
_LEAST_WIDENING, _LAST_WIDENING, _WIDENING = 1.3, 12, 4


@dataclass
class _States:
    levels: np.ndarray  # states x steps (the file's own, and the check step) x tanks
    cost: np.ndarray
    choices: np.ndarray  # states x slots so far
    sharings: list[tuple[Sharings, ...]]
    starts: np.ndarray  # used so far at each station, as one number

    def only(self, kept: np.ndarray) -> _States:
        sharings = [self.sharings[i] for i in kept]
        return _States(
            self.levels[kept], self.cost[kept], self.choices[kept], sharings, self.starts[kept]
        )


def suits(problem: Problem) -> bool:
    """Whether tank levels are all that one slot hands to the next, and the choices are few."""
    stations = [len(station.units) for station in stations_of(problem)]
    sources = problem.study.sources.values()
    return (
        bool(problem.network.tanks)
        and not problem.levels
        and all(v.can_stop and not v.is_continuous for v in problem.timed)
        and problem.objectives[0] in ("cost", "energy", "carbon")
        and not any(s.min_m3_per_day or s.max_m3_per_day is not None for s in sources)
        and not controls_of(problem.freed)
        and not rules_of(problem.freed)
        and problem.horizon_s <= _MOST_SLOTS * problem.slot_s
        and max(stations) <= _LARGEST_STATION
        and math.prod(size + 1 for size in stations) <= _MOST_CHOICES
    )


def widen(search: Search, until: float) -> bool:
    """Solve ever wider until `until` of the budget is spent. True once the optimum is certain."""
    solver, width = StorageDp(search), _FIRST_WIDTH
    while True:
        before = search.spent
        exhaustive = solver.solve(int(width))
        feasible = search.best[1].feasible
        if exhaustive:
            return feasible and solver.is_exact
        # Time grows about as the width does. Where nothing is found, other methods need theirs.
        affordable = ((until if feasible else until / 2) - search.spent) / max(
            search.spent - before, 1e-9
        )
        if affordable < _LEAST_WIDENING or width >= _WIDEST:
            return False
        width = min(width * (affordable if affordable < _LAST_WIDENING else _WIDENING), _WIDEST)


class StorageDp:
    def __init__(self, search: Search) -> None:
        self._search, self._problem = search, search.problem
        self._stations = stations_of(self._problem)
        self._choices = list(product(*(range(len(s.units) + 1) for s in self._stations)))
        self._steps_s = list(dict.fromkeys((0, self._problem.check_step_s)))
        self._settings = [self._setting(counts) for counts in self._choices]
        self._spans = Spans(search)
        tanks = self._problem.network.tanks.values()
        self._area = np.array([max(tank.diameter, 1) ** 2 for tank in tanks])
        limits = [self._problem.timed[station.units[0]].max_starts for station in self._stations]
        counts = np.array(self._choices) * [limit is not None for limit in limits]
        self._to_go = CostToGo(
            (counts - counts[:, None]).clip(min=0).sum(axis=2),
            sum(len(station.units) * (n or 0) for station, n in zip(self._stations, limits)),
        )
        # Demand charges and blocks do not add up slot by slot, and run and rest times are not
        # followed round the clock.
        timed_limits = any(v.min_run_s or v.min_rest_s for v in self._problem.timed)
        self.is_exact = self._problem.metering.adds_up and not timed_limits

    def solve(self, width: int) -> bool:
        """Evaluate the best plans with this many states a slot. True if none had to be merged."""
        problem = self._problem
        states = _States(
            np.tile(self._spans.first_levels, (1, len(self._steps_s), 1)),
            np.zeros(1),
            np.zeros((1, 0), dtype=np.int8),
            [tuple(station.before_start for station in self._stations)],
            np.zeros(1),
        )
        exhaustive = True
        self._to_go.fit()
        for slot, start_s in enumerate(range(0, problem.horizon_s, problem.slot_s)):
            states = self._advance(self._branch(states, slot), start_s, 0)
            exhaustive &= len(states.cost) <= width
            states = self._thinned(states, width)
            if problem.check_step_s:
                states = self._advance(states, start_s, 1)
            if not len(states.cost):
                self.is_exact &= not exhaustive
                return exhaustive
        best = states.choices[np.argsort(states.cost, kind="stable")[:_FINISHERS]]
        verdicts = self._search.evaluate([self._candidate(choices) for choices in best])
        # Slot by slot, EPANET rounds a little differently, so a whole run may yet refuse a plan.
        self.is_exact &= not exhaustive or any(verdict.feasible for verdict in verdicts)
        return exhaustive

    def _branch(self, states: _States, slot: int) -> _States:
        parents, choices, sharings, starts = [], [], [], []
        allowed: dict[tuple[Sharings, ...], list[tuple[int, tuple[Sharings, ...], int]]] = {}
        for parent, own in enumerate(states.sharings):
            if own not in allowed:
                allowed[own] = self._allowed(own, slot)
            for choice, following, used in allowed[own]:
                parents.append(parent)
                choices.append(choice)
                sharings.append(following)
                starts.append(used)
        picked = np.array(parents, dtype=np.intp)
        history = np.column_stack([states.choices[picked], np.array(choices, dtype=np.int8)])
        return _States(
            states.levels[picked], states.cost[picked], history, sharings, np.array(starts)
        )

    def _allowed(
        self, own: tuple[Sharings, ...], slot: int
    ) -> list[tuple[int, tuple[Sharings, ...], int]]:
        found = []
        for choice, counts in enumerate(self._choices):
            after = [
                s.after(sharings, slot, n) for s, sharings, n in zip(self._stations, own, counts)
            ]
            if all(sharings for sharings, _ in after):
                used = sum(starts * 64**k for k, (_, starts) in enumerate(after))
                found.append((choice, tuple(sharings for sharings, _ in after), used))
        return found

    def _advance(self, states: _States, start_s: int, step: int) -> _States:
        """Simulate the last choice of each state at one of the steps; keep those within limits."""
        problem = self._problem
        span_s = min(problem.slot_s, problem.horizon_s - start_s)
        if not len(states.cost):
            return states
        settings = [self._settings[choice] for choice in states.choices[:, -1].tolist()]
        levels = states.levels[:, step]
        ran = self._spans.simulate(start_s, span_s, levels, settings, self._steps_s[step])
        broken = ran.failed | (ran.level_breach > 0) | (ran.duty_breach > 0)
        if start_s + span_s == problem.horizon_s:
            rise = ran.levels - self._spans.first_levels
            for from_above, change in ((True, rise), (False, -rise)):
                most = level_bounds(problem, Role.END_LEVEL, from_above=from_above, with_slack=True)
                allowed = [most.get(name, math.inf) for name in problem.layout.tank_ids]
                broken |= (change > allowed).any(axis=1)
        if not step:
            stored = self._stored(levels), self._stored(ran.levels)
            outcomes = Outcomes(states.choices[:, -1], *stored, ran.cost, ~broken)
            self._to_go.learn(start_s // problem.slot_s, outcomes)
            states.cost = states.cost + ran.cost
        states.levels[:, step] = ran.levels
        return states.only(np.flatnonzero(~broken))

    def _stored(self, levels: np.ndarray) -> np.ndarray:
        """As a share of all the tanks' useful volume."""
        min_levels, max_levels = self._spans.min_levels, self._spans.max_levels
        return ((levels - min_levels) * self._area).sum(axis=1) / max(
            (max_levels - min_levels) @ self._area, 1e-9
        )

    def _thinned(self, states: _States, width: int) -> _States:
        if len(states.cost) <= width:
            return states
        fill = (states.levels[:, 0] - self._spans.min_levels) / np.maximum(
            self._spans.max_levels - self._spans.min_levels, 1e-9
        )
        stored = self._stored(states.levels[:, 0])
        to_go = self._to_go.after(states.choices, stored)
        stored -= stored.mean()
        # Within a cell, more water is worth what it costs across the cells.
        worth = max((stored * states.cost).sum() / max((stored**2).sum(), 1e-12), 0)
        adjusted = states.cost - worth * stored
        order = np.argsort(adjusted, kind="stable")
        kinds = np.unique(states.starts * 64 + states.choices[:, -1], return_inverse=True)[1][order]
        mixer = np.sqrt(np.arange(2, 2 + fill.shape[1]) + 0.5)  # tells cells apart by one number
        kept, low, high = order[:width], 0.0, 14.0
        for _ in range(9):
            fineness = (low + high) / 2
            cells = (np.floor(fill[order] * 2**fineness * 0.999) * mixer).sum(axis=1)
            firsts = np.unique(cells + 1j * kinds, return_index=True)[1]
            if len(firsts) <= _OVERSAMPLE * width:
                kept, low = order[firsts], fineness
            else:
                high = fineness
        # Of those, keep the ones that cost least above the cheapest with as much water stored.
        bins = ((stored - stored.min()) / max(np.ptp(stored), 1e-12) * _BINS).astype(int)
        peers = np.empty(len(order), dtype=int)
        peers[order] = kinds * (_BINS + 1) + bins[order]
        cheapest = np.full(peers.max() + 1, np.inf)
        np.minimum.at(cheapest, peers, adjusted)
        overall = np.full(_BINS + 1, np.inf)
        np.minimum.at(overall, bins, adjusted)
        excess = adjusted - (1 - _ACROSS_KINDS) * cheapest[peers] - _ACROSS_KINDS * overall[bins]
        if to_go is not None:
            excess += _OUTLOOK * (states.cost + to_go)
        return states.only(kept[np.argsort(excess[kept], kind="stable")[:width]])

    def _setting(self, counts: tuple[int, ...]) -> Setting:
        running = {unit for s, count in zip(self._stations, counts) for unit in s.units[:count]}
        return tuple(v.high * (unit in running) for unit, v in enumerate(self._problem.timed))

    def _candidate(self, choices: np.ndarray) -> Candidate:
        problem, timelines = self._problem, {}
        for place, station in enumerate(self._stations):
            running = station.share_out([self._choices[choice][place] for choice in choices])
            for unit, on in zip(station.units, zip(*running)):
                values = (problem.timed[unit].high * state for state in on)
                timelines[unit] = timeline_of(
                    zip(range(0, problem.horizon_s, problem.slot_s), values)
                )
        return Candidate(tuple(timelines[unit] for unit in sorted(timelines)))
