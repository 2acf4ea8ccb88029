"""Dynamic programming over stored water, slot by slot, for a few on/off units.

Each state is the end of a real simulation. Among states with about the same tank levels, the same
units running and the same starts used, only the cheapest goes on. A wider search tells finer
differences in level apart.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...hydraulics.run import Run
from ...hydraulics.simulation import Switch
from ...network.controls import controls_of, rules_of
from ...operation.checks import idle_steps
from ...operation.evaluator import Evaluator
from ...operation.judge import Worst
from ...operation.problem import Problem
from ...operation.schedule import Candidate, Schedule, Timeline, timeline_of
from ..search import Search
from .stations import Sharings, stations_of

_MOST_CHOICES, _MOST_SLOTS, _LARGEST_STATION = 36, 100, 6
_CHUNK, _MOST_STEPS_A_SLOT = 200, 300
_FINISHERS = 8
_WIDEST = 50_000
_OVERSAMPLE, _BINS, _ACROSS_KINDS = 3, 40, 0.1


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
    return (
        bool(problem.network.tanks)
        and not problem.levels
        and all(v.can_stop and not v.is_continuous for v in problem.timed)
        and problem.objectives[0] in ("cost", "energy")
        and not controls_of(problem.freed)
        and not rules_of(problem.freed)
        and problem.horizon_s <= _MOST_SLOTS * problem.slot_s
        and max(stations) <= _LARGEST_STATION
        and math.prod(size + 1 for size in stations) <= _MOST_CHOICES
    )


def widen(search: Search, until: float) -> bool:
    """Solve ever wider until `until` of the budget is spent. True once the optimum is certain."""
    solver, width = StorageDp(search), 60.0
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
        if affordable < 1.3 or width >= _WIDEST:
            return False
        width = min(width * (affordable if affordable < 12 else 4), _WIDEST)


class StorageDp:
    def __init__(self, search: Search) -> None:
        self._search, self._problem = search, search.problem
        self._stations = stations_of(self._problem)
        self._choices = list(product(*(range(len(s.units) + 1) for s in self._stations)))
        self._steps_s = list(dict.fromkeys((0, self._problem.check_step_s)))
        tanks = list(self._problem.network.tanks.values())
        self._floor, self._top, self._first_levels = np.array(
            [(tank.min_level, tank.max_level, tank.initial_level) for tank in tanks]
        ).T
        self._area = np.array([max(tank.diameter, 1) ** 2 for tank in tanks])
        self._switches: dict[int, list[Switch]] = {}
        # A demand charge does not add up slot by slot, and spells are not followed round the clock.
        peaks = self._problem.judge.metering.cost(self._problem.baseline.run)[1]
        spells = any(v.min_run_s or v.min_rest_s for v in self._problem.timed)
        self.is_exact = not peaks and not spells

    def solve(self, width: int) -> bool:
        """Evaluate the best plans with this many states a slot. True if none had to be merged."""
        problem = self._problem
        states = _States(
            np.tile(self._first_levels, (1, len(self._steps_s), 1)),
            np.zeros(1),
            np.zeros((1, 0), dtype=np.int8),
            [tuple(station.before_start for station in self._stations)],
            np.zeros(1),
        )
        exhaustive = True
        for slot, start_s in enumerate(range(0, problem.horizon_s, problem.slot_s)):
            states = self._advance(self._branch(states, slot), start_s, 0)
            exhaustive &= len(states.cost) <= width
            states = self._thinned(states, width)
            if problem.check_step_s:
                states = self._advance(states, start_s, 1)
            if not len(states.cost):
                return exhaustive
        best = states.choices[np.argsort(states.cost, kind="stable")[:_FINISHERS]]
        self._search.evaluate([self._candidate(choices) for choices in best])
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

        def simulate(evaluator: Evaluator, first: int) -> tuple[np.ndarray, ...]:
            part = slice(first, first + _CHUNK)
            levels = states.levels[part, step].clip(self._floor + 1e-9, self._top - 1e-9)
            switches = (self._switches_of(evaluator, c) for c in states.choices[part, -1].tolist())
            run, firsts, failed = evaluator.simulation.run_spans(
                start_s,
                span_s,
                zip(levels.tolist(), switches),
                step_s=self._steps_s[step],
                max_steps=_MOST_STEPS_A_SLOT,
            )
            evaluator.simulation.set_tank_levels(
                dict(zip(problem.network.tanks, self._first_levels))
            )
            return self._judged(run, firsts, failed, start_s + span_s == problem.horizon_s)

        share = min(len(states.cost), _CHUNK) * span_s / problem.horizon_s
        parts = self._search.explore(simulate, range(0, len(states.cost), _CHUNK), share)
        levels, cost, broken = (np.concatenate(arrays) for arrays in zip(*parts))
        states.levels[:, step] = levels
        if not step:
            states.cost = states.cost + cost
        return states.only(np.flatnonzero(~broken))

    def _judged(
        self, run: Run, firsts: np.ndarray, failed: np.ndarray, is_last: bool
    ) -> tuple[np.ndarray, ...]:
        """Each case's closing levels, its cost, and whether it breaks a limit."""
        judge = self._problem.judge
        lasts = np.append(firsts[1:], len(run.times_s)) - 1
        levels = run.tank_level[lasts]
        broken = np.zeros(len(run.times_s), dtype=bool)
        for check in judge.checks:
            if check.per_step:
                rows = Worst.reduce(check.excess(run), axis=1) > 0
                # A level counts once it is reached; anything else, while its step lasts.
                rows[firsts if check.limit.endswith("level") else lasts] = False
                broken |= rows
            elif is_last and check.limit.startswith("end_level"):
                tanks = [judge.layout.tank_ids.index(name) for name in check.ids]
                rise = (levels - self._first_levels)[:, tanks]
                change = rise if check.limit == "end_level_rise" else -rise
                broken[firsts] |= (change > check.bound + check.slack).any(axis=1)
        broken |= idle_steps(run).any(axis=1) & (run.durations_s > 60)
        metering = judge.metering
        by_cost = self._problem.objectives[0] == "cost"
        prices = metering.prices_at(run.times_s) if by_cost else metering.kw_factor
        cost = np.add.reduceat((run.pump_kw * prices).sum(axis=1) * run.hours, firsts)
        return levels, cost, failed | np.logical_or.reduceat(broken, firsts)

    def _thinned(self, states: _States, width: int) -> _States:
        if len(states.cost) <= width:
            return states
        fill = (states.levels[:, 0] - self._floor) / np.maximum(self._top - self._floor, 1e-9)
        stored = (states.levels[:, 0] * self._area).sum(axis=1)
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
        return states.only(kept[np.argsort(excess[kept], kind="stable")[:width]])

    def _switches_of(self, evaluator: Evaluator, choice: int) -> list[Switch]:
        if choice not in self._switches:
            timed = self._problem.timed
            timelines: dict[str, Timeline] = {
                timed[unit].id: ((0, timed[unit].high * (k < count)),)
                for station, count in zip(self._stations, self._choices[choice])
                for k, unit in enumerate(station.units)
            }
            actions = self._problem.decisions.actions(Schedule(timelines))
            self._switches[choice] = evaluator.switches(actions)
        return self._switches[choice]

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
