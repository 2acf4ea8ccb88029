"""A candidate in the form that `auto` varies: switch times, plus a vector of values."""

from __future__ import annotations

from itertools import groupby
from typing import Callable, NamedTuple

import numpy as np

from ....operation.problem import Problem
from ....operation.schedule import Candidate, Timeline, timeline_of, value_at
from .modes import groups_of

# Where the study sets no minimum. A shorter run or rest saves next to nothing and wears a pump.
SHORTEST_RUN_OR_REST_S = 300

# (start, end) in seconds. The horizon is a cycle: a run may end past it, and go on from 0.
Span = tuple[int, int]
Runs = tuple[Span, ...]


class EncodedSolution(NamedTuple):
    runs: tuple[Runs, ...]  # for each timed variable; empty for one that cannot stop
    # From 0 to 1 within its range: each continuous variable's value in each period, then levels.
    shares: np.ndarray


class SolutionCodec:
    """Turns encoded solutions into candidates and back, and keeps their runs on the slots and in
    order."""

    def __init__(self, problem: Problem, checkpoint: Callable[[], None] = lambda: None) -> None:
        """`checkpoint` is called often, and raises to end the search."""
        self._checkpoint = checkpoint
        self.problem, self.horizon_s, self.slot_s = problem, problem.horizon_s, problem.slot_s
        prices = problem.metering.prices
        changes = np.flatnonzero((prices != np.roll(prices, 1, axis=0)).any(axis=1))
        self.price_changes_s: list[int] = problem.metering.edges_s[changes].tolist()
        self.peak_hours = [_peak_spans(problem, variable.id) for variable in problem.timed]
        # The shortest run and the shortest rest of each unit.
        self.shortest_s = [
            (v.min_run_s or SHORTEST_RUN_OR_REST_S, v.min_rest_s or SHORTEST_RUN_OR_REST_S)
            for v in problem.timed
        ]
        self.groups = groups_of(problem)
        self.switchable = [i for i, variable in enumerate(problem.timed) if variable.can_stop]
        # Speeds and settings change by the hour, or by the slot where that is longer.
        self.period_s = self.slot_s * max(3600 // self.slot_s, 1)
        self.period_starts_s = list(range(0, self.horizon_s, self.period_s))
        self.period_edges_s = np.array([*self.period_starts_s, self.horizon_s])
        continuous = [i for i, variable in enumerate(problem.timed) if variable.is_continuous]
        periods = len(self.period_starts_s)
        self.shares_of = {
            i: slice(k * periods, (k + 1) * periods) for k, i in enumerate(continuous)
        }
        ranges = [problem.timed[i] for i in continuous for _ in range(periods)]
        self.level_shares = slice(len(ranges), len(ranges) + len(problem.levels))
        self._low = np.array([v.low for v in ranges] + [v.low for v in problem.levels])
        self._high = np.array([v.high for v in ranges] + [v.high for v in problem.levels])
        # Five significant digits are finer than any drive or valve can be set.
        self._scale = 10 ** (4 - np.floor(np.log10(np.maximum(self._high, 1e-9))))
        self.share_resolution = 1 / self._scale / np.maximum(self._high - self._low, 1e-9)

    def shares_in_use(self, solution: EncodedSolution) -> list[int]:
        """All but the speeds of periods in which their pump is off."""
        used = np.ones(len(solution.shares), dtype=bool)
        for unit, part in self.shares_of.items():
            if self.problem.timed[unit].can_stop:
                used[part] = self.running_shares(solution.runs[unit]) > 0
        return np.flatnonzero(used).tolist()

    def candidate(self, solution: EncodedSolution) -> Candidate:
        self._checkpoint()
        values: list[float] = []
        if len(solution.shares):
            exact = self._low + solution.shares * (self._high - self._low)
            values = (
                ((exact * self._scale).round() / self._scale).clip(self._low, self._high).tolist()
            )
        timelines = []
        for i, variable in enumerate(self.problem.timed):
            on = self._on_timeline(solution.runs[i], variable.high) if variable.can_stop else None
            if i in self.shares_of:
                timeline = tuple(zip(self.period_starts_s, values[self.shares_of[i]]))
                timelines.append(_masked(timeline, on) if on else timeline_of(timeline))
            else:
                timelines.append(on or ((0, variable.high),))
        return Candidate(tuple(timelines), tuple(values[self.level_shares]))

    def encode(self, candidate: Candidate) -> EncodedSolution:
        runs, values = [], []
        for i, (variable, timeline) in enumerate(zip(self.problem.timed, candidate.timelines)):
            ends_s = [*(time_s for time_s, _ in timeline[1:]), self.horizon_s]
            on = [(start, end) for (start, value), end in zip(timeline, ends_s) if value]
            runs.append(self.tidy(i, on) if variable.can_stop else ())
            if i in self.shares_of:
                # A run that begins within a period gives that period its speed.
                first_values = {t // self.period_s: v for t, v in reversed(timeline) if v}
                for period, start_s in enumerate(self.period_starts_s):
                    value = value_at(timeline, start_s)
                    if variable.can_stop and not value:
                        value = first_values.get(period, 0)
                    values.append(value or variable.high * variable.can_stop)
        span = np.maximum(self._high - self._low, 1e-12)
        shares = (np.array([*values, *candidate.levels]) - self._low) / span
        return EncodedSolution(tuple(runs), shares.clip(0, 1))

    def with_runs(self, solution: EncodedSolution, unit: int, spans: list[Span]) -> EncodedSolution:
        runs = list(solution.runs)
        runs[unit] = self.tidy(unit, spans)
        return EncodedSolution(tuple(runs), solution.shares)

    def tidy(self, unit: int, spans: list[Span], without: Runs = ()) -> Runs:
        """Runs on whole slots, merged, in order, and clear of the hours when the unit is out."""
        self._checkpoint()
        horizon_s, slot_s = self.horizon_s, self.slot_s
        pieces = sorted(piece for span in spans for piece in self._unwrapped(span))
        merged: list[Span] = []
        for start, end in pieces:
            if merged and start <= merged[-1][1]:
                merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
            else:
                merged.append((start, end))
        barred = [
            (start // slot_s * slot_s, min(-(-end // slot_s) * slot_s, horizon_s))
            for start, end in self.problem.timed[unit].unavailable_s
        ]
        for first, last in (*barred, *(p for span in without for p in self._unwrapped(span))):
            parts = (p for a, b in merged for p in ((a, min(b, first)), (max(a, last), b)))
            merged = [(start, end) for start, end in parts if start < end]
        if len(merged) > 1 and merged[0][0] == 0 and merged[-1][1] == horizon_s:
            merged = [*merged[1:-1], (merged[-1][0], horizon_s + merged[0][1])]
        return tuple(merged)

    def running_shares(self, runs: Runs) -> np.ndarray:
        """The share of each period that falls within the runs."""
        edges_s = self.period_edges_s
        pieces = np.array([p for run in runs for p in self._unwrapped(run)]).reshape(-1, 2)
        return np.diff(edges_s.clip(pieces[:, :1], pieces[:, 1:]).sum(axis=0)) / np.diff(edges_s)

    def starts(self, runs: Runs) -> int:
        return 0 if runs == ((0, self.horizon_s),) else len(runs)

    def gaps(self, runs: Runs) -> list[Span]:
        """The rest after each run."""
        if not runs:
            return [(0, self.horizon_s)]
        following = [*(start for start, _ in runs[1:]), runs[0][0] + self.horizon_s]
        return [(end, start) for (_, end), start in zip(runs, following) if end < start]

    def is_on(self, runs: Runs, time_s: int) -> bool:
        return any(a <= time_s < b or a <= time_s + self.horizon_s < b for a, b in runs)

    def faults(self, unit: int, runs: Runs) -> int:
        """How many starts are too many, and how many runs and rests too short."""
        variable, starts = self.problem.timed[unit], self.starts(runs)
        if not starts:
            return 0
        count = 0 if variable.max_starts is None else max(starts - variable.max_starts, 0)
        for spans, least_s in zip((runs, self.gaps(runs)), self.shortest_s[unit]):
            count += sum(end - start < least_s for start, end in spans)
        return count

    def within_limits(self, solution: EncodedSolution) -> EncodedSolution:
        """Drop the shortest runs and rests until the limits on starts, runs and rests hold."""
        for unit in self.switchable:
            for _ in range(2 * len(solution.runs[unit])):
                runs = solution.runs[unit]
                if not self.faults(unit, runs):
                    break
                solution = self.with_runs(solution, unit, list(self._without_shortest(unit, runs)))
        return solution

    def _without_shortest(self, unit: int, runs: Runs) -> Runs:
        """Without the shortest run or rest that mends a fault, or else the shortest run."""

        def without(span: Span) -> Runs:
            if span in runs:
                return self.tidy(unit, list(runs), (span,))
            return self.tidy(unit, [*runs, span])

        faults = self.faults(unit, runs)
        for _, spans in groupby(sorted([*runs, *self.gaps(runs)], key=_length_s), _length_s):
            if better := [new for new in map(without, spans) if self.faults(unit, new) < faults]:
                return min(better)
        return min((_length_s(run), without(run)) for run in runs)[1]

    def _unwrapped(self, span: Span) -> list[Span]:
        horizon_s = self.horizon_s
        length = span[1] - span[0]
        if length >= horizon_s:
            return [(0, horizon_s)]
        start = span[0] % horizon_s
        end = start + length
        pieces = [(start, end)] if end <= horizon_s else [(start, horizon_s), (0, end - horizon_s)]
        snapped = ((self._snapped(a), self._snapped(b)) for a, b in pieces)
        return [(a, b) for a, b in snapped if a < b]

    def _snapped(self, time_s: int) -> int:
        if time_s == self.horizon_s:
            return time_s
        return min((time_s + self.slot_s // 2) // self.slot_s * self.slot_s, self.horizon_s)

    def _on_timeline(self, runs: Runs, on: float) -> Timeline:
        changes = [change for start, end in runs for change in ((start, on), (end, 0.0))]
        if runs and runs[-1][1] >= self.horizon_s:
            overrun_s = changes.pop()[0] - self.horizon_s
            if overrun_s:
                changes[:0] = [(0, on), (overrun_s, 0.0)]
        return tuple(changes) if changes and not changes[0][0] else ((0, 0.0), *changes)


def _length_s(span: Span) -> int:
    return span[1] - span[0]


def _peak_spans(problem: Problem, link: str) -> Runs:
    """A pump's peak hours, if they are short enough to be worth trying to keep out of."""
    if link not in problem.network.pumps:
        return ()
    spans = problem.metering.spans(link)
    highest = max(span.price_per_kwh for span in spans)
    peak = tuple((span.start_s, span.end_s) for span in spans if span.price_per_kwh == highest)
    return peak if sum(end - start for start, end in peak) <= problem.horizon_s / 3 else ()


def _masked(values: Timeline, on: Timeline) -> Timeline:
    """The values while on, and 0 while off."""
    events = sorted([(t, 0, value) for t, value in values] + [(t, 1, value) for t, value in on])
    state, changes = [0.0, 0.0], []
    for time_s, which, value in events:
        state[which] = value
        changes.append((time_s, state[0] if state[1] else 0.0))
    return timeline_of(changes)
