"""A plan as a vector of genes from 0 to 1: a value for each slot, or start and stop times."""

from __future__ import annotations

import math

import numpy as np

from ..common.clock import DAY_S
from ..operation.controls.variables import LevelVariable, TimedVariable
from ..operation.problem import Problem
from ..operation.schedule import Candidate, Timeline, value_at

# Where the study sets no limit, start and stop times still need a number of runs.
DEFAULT_RUNS_A_DAY = 4


class Encoding:
    """`choices` tells how many values each gene has, in equal parts of 0 to 1; 0 is continuous."""

    def __init__(self, problem: Problem, kind: str) -> None:
        self.problem = problem
        self.slot_starts_s = list(range(0, problem.horizon_s, problem.slot_s))
        self._choices: list[int] = []
        self.units = [Unit(self, variable, kind) for variable in problem.timed]
        self._levels = self.add_genes([0] * len(problem.levels))
        if not self._choices:  # nothing is free, but every method needs a gene to vary
            self.add_genes([2])
        self.choices = np.array(self._choices)
        self.size = len(self.choices)
        self.is_discrete = self.choices > 0

    def add_genes(self, choices: list[int]) -> slice:
        self._choices += choices
        return slice(len(self._choices) - len(choices), len(self._choices))

    def picks(self, genes: np.ndarray) -> np.ndarray:
        """Which of its values each discrete gene has."""
        return np.minimum((genes * self.choices).astype(int), self.choices - 1)

    def decode(self, genes: np.ndarray) -> Candidate:
        picks, shares = self.picks(genes).tolist(), genes.tolist()
        timelines = tuple([unit.timeline(picks, shares) for unit in self.units])
        return Candidate(timelines, self.levels(shares))

    def levels(self, shares: list[float]) -> tuple[float, ...]:
        return tuple(map(_value, self.problem.levels, shares[self._levels]))

    def encode(self, candidate: Candidate) -> np.ndarray:
        """The nearest vector. Times leave out the shortest runs and rests that do not fit."""
        genes = np.zeros(self.size)
        for unit, timeline in zip(self.units, candidate.timelines):
            genes[unit.switches], genes[unit.values] = unit.picks_and_shares(timeline)
        genes[self._levels] = list(map(_share, self.problem.levels, candidate.levels))
        return np.where(self.is_discrete, (genes + 0.5) / self.choices.clip(min=1), genes)

    def within_starts(self, genes: np.ndarray) -> np.ndarray:
        """A copy without the shortest runs and rests that break a limit on starts."""
        genes, picks = genes.copy(), self.picks(genes).tolist()
        for unit in self.units:
            if (kept := unit.picks_within_starts(picks)) is not None:
                genes[unit.switches] = (np.array(kept) + 0.5) / 2
        return genes

    def has_effect(self, genes: np.ndarray) -> np.ndarray:
        """False for the speed of a pump while it is off."""
        picks, matters = self.picks(genes).tolist(), np.ones(self.size, dtype=bool)
        for unit in self.units:
            if unit.variable.is_continuous:
                blocks = range(0, len(self.slot_starts_s), unit.block)
                matters[unit.values] = np.add.reduceat(unit.states(picks), blocks) > 0
        return matters


class Unit:
    """One pump or valve: the genes that switch it, and those that give its speed or setting.

    With times (after López-Ibáñez, 2009) the first gene is the state at the start, and the others
    are the slots at which it changes. There are two for each start allowed, so no vector breaks
    the limit on starts.
    """

    def __init__(self, encoding: Encoding, variable: TimedVariable, kind: str) -> None:
        problem, self._starts_s = encoding.problem, encoding.slot_starts_s
        self.variable, self._by_times = variable, kind == "times"
        count = len(self._starts_s)
        self.free_slots = [
            slot
            for slot, start_s in enumerate(self._starts_s)
            if not any(
                a < start_s + problem.slot_s and start_s < b for a, b in variable.unavailable_s
            )
        ]
        if not variable.can_stop:
            self.switches = encoding.add_genes([])
        elif self._by_times:
            runs = variable.max_starts
            if runs is None:
                runs = DEFAULT_RUNS_A_DAY * math.ceil(problem.horizon_s / DAY_S)
            self.switches = encoding.add_genes([2] + [count + 1] * 2 * min(runs, count // 2))
        else:
            self.switches = encoding.add_genes([2] * len(self.free_slots))
        # Times suit short slots, where a speed for each would be too many: one lasts an hour.
        self.block = math.ceil(3600 / problem.slot_s) if self._by_times else 1
        blocks = math.ceil(count / self.block) * variable.is_continuous
        self.values = encoding.add_genes([0] * blocks)

    def states(self, picks: list[int]) -> list[int]:
        """1 for each slot in which the unit runs or is open."""
        own, count = picks[self.switches], len(self._starts_s)
        if not self.variable.can_stop:
            return [1] * count
        if self._by_times:
            return _as_states(own, count)
        if len(own) == count:
            return own
        given = dict(zip(self.free_slots, own))
        return [given.get(slot, 0) for slot in range(count)]

    def picks_within_starts(self, picks: list[int]) -> list[int] | None:
        """None where the limit cannot be broken."""
        if self._by_times or self.variable.max_starts is None or not self.variable.can_stop:
            return None
        states = self.states(picks)
        times = _as_times(states, 2 * min(self.variable.max_starts, len(states)))
        states = _as_states(times, len(states))
        return [states[slot] for slot in self.free_slots]

    def slot_values(self, shares: list[float]) -> list[float]:
        """The speed or setting in each slot, were the unit running."""
        if not self.variable.is_continuous:
            return [self.variable.high] * len(self._starts_s)
        values = [_value(self.variable, share) for share in shares[self.values]]
        return [values[slot // self.block] for slot in range(len(self._starts_s))]

    def timeline(self, picks: list[int], shares: list[float]) -> Timeline:
        values = [on * value for on, value in zip(self.states(picks), self.slot_values(shares))]
        changes = zip(self._starts_s, values, [math.nan, *values])
        return tuple([(time_s, value) for time_s, value, before in changes if value != before])

    def picks_and_shares(self, timeline: Timeline) -> tuple[list[int], list[float]]:
        variable = self.variable
        values = [value_at(timeline, time_s) for time_s in self._starts_s]
        shares = []
        for first in range(0, len(values), self.block) if variable.is_continuous else ():
            running = [v for v in values[first : first + self.block] if v or not variable.can_stop]
            shares.append(_share(variable, running[0] if running else 1.0))
        states = [int(value > 0) for value in values]
        if not variable.can_stop:
            return [], shares
        if self._by_times:
            return _as_times(states, self.switches.stop - self.switches.start - 1), shares
        return [states[slot] for slot in self.free_slots], shares


def _as_states(times: list[int], count: int) -> list[int]:
    states: list[int] = []
    for turn, slot in enumerate([*sorted(times[1:]), count], times[0]):
        states += [turn % 2] * (slot - len(states))
    return states


def _as_times(states: list[int], room: int) -> list[int]:
    count, first = len(states), states[-1]
    changes = [slot for slot in range(count) if states[slot] != states[slot - 1]]
    while len(changes) > room:
        shortest = int(np.diff([*changes, changes[0] + count]).argmin())
        if shortest == len(changes) - 1:  # it spans the end of the horizon
            changes, first = changes[1:-1], 1 - first
        else:
            del changes[shortest : shortest + 2]
    return [first, *changes, *[count] * (room - len(changes))]


def _value(variable: TimedVariable | LevelVariable, share: float) -> float:
    """Rounded, since an operator has to read it."""
    low, high = variable.low, variable.high
    if high <= low:
        return low
    digits = 3 - math.floor(math.log10(high - low))
    return min(max(round(low + share * (high - low), digits), low), high)


def _share(variable: TimedVariable | LevelVariable, value: float) -> float:
    span = variable.high - variable.low
    return min(max((value - variable.low) / span, 0), 1) if span else 0.0
