"""The numbers of an encoded solution that a linear step may change, and how far."""

from __future__ import annotations

import bisect
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ....common.clock import DAY_S
from ..encoded.solution import EncodedSolution, Runs, SolutionCodec, Span
from ..encoded.thinning import equal_stretches

# The whole range of a speed, a setting or a level counts as much as this much of a switch time.
RANGE_S = 4 * 3600
# New runs or rests offered to a unit in one step, and the most units that are offered any.
_NEW_PERIODS_TRIED, _MOST_UNITS_GIVEN_NEW_PERIODS = 3, 10
# Switches of two units that are this close may also move as a pair.
_TOGETHER_S = 240
# Over several days, one step takes only as many neighbouring days as have about this many.
_MOST_VARIABLES = 100


class DecisionVariable(NamedTuple):
    kind: str  # "edge" of a run or new on or off "period", both in slots, or "share"
    unit: int
    place: int  # among the unit's edges, or the period's time, or among the shares
    low: float
    high: float
    partner: tuple[int, int] | None = None  # the unit and place of an edge that moves along
    width: int = 1  # the shares that move together

    def edges(self) -> list[tuple[int, int]]:
        own = [(self.unit, self.place)] if self.kind == "edge" else []
        return [*own, self.partner] if self.partner else own


class DecisionVariables:
    def __init__(self, codec: SolutionCodec, rng: np.random.Generator) -> None:
        self._codec, self._rng = codec, rng
        self.ties_equal_values = False
        groups = codec.groups
        self._neighbours = {unit: k for k, group in enumerate(groups) for unit in group.units}
        # The cost has a kink where a price changes, and the levels have one where the day ends.
        days = range(-1, 4)
        kinks_s = (0, *codec.price_changes_s)
        self._kinks_s = sorted({t + day * codec.horizon_s for t in kinks_s for day in days})

    def around(self, solution: EncodedSolution, radius_s: float) -> list[DecisionVariable]:
        codec = self._codec
        variables: list[DecisionVariable] = []
        reach = max(int(radius_s // codec.slot_s), 1)
        places = codec.shares_in_use(solution)
        window_s = self._window_s(len(places) + 2 * sum(map(len, solution.runs)))
        variables += self._edges(solution, reach, window_s)
        for unit in self._rng.permutation(codec.switchable)[
            :_MOST_UNITS_GIVEN_NEW_PERIODS
        ].tolist():
            variables += self._new_periods(unit, solution.runs[unit], reach, window_s)
        spread = radius_s / RANGE_S
        alone = (range(place, place + 1) for place in places)
        for stretch in equal_stretches(codec, solution) if self.ties_equal_values else alone:
            place, share = stretch[0], solution.shares[stretch[0]]
            start_s = codec.period_starts_s[place % len(codec.period_starts_s)]
            if start_s in window_s or place >= codec.level_shares.start:
                low, high = -min(spread, share), min(spread, 1 - share)
                variables.append(
                    DecisionVariable("share", -1, place, low, high, None, len(stretch))
                )
        return variables

    def _window_s(self, variables: int) -> range:
        horizon_s = self._codec.horizon_s
        length_s = max(horizon_s * _MOST_VARIABLES // max(variables, 1), 3 * DAY_S // 2)
        if horizon_s < 2 * DAY_S or length_s >= horizon_s:
            return range(horizon_s)
        # The first and last days would seldom be in a window that had to begin at random within.
        start_s = int(self._rng.integers(-length_s // 2, horizon_s - length_s // 2))
        start_s = min(max(start_s, 0), horizon_s - length_s)
        return range(start_s, start_s + length_s)

    def stepped(
        self,
        solution: EncodedSolution,
        variables: Sequence[DecisionVariable],
        steps: Iterable[float],
    ) -> EncodedSolution:
        codec, shares = self._codec, solution.shares.copy()
        edges: dict[int, list[int]] = {}
        added: dict[tuple[int, bool], list[Span]] = {}
        for variable, step in zip(variables, steps):
            if variable.kind == "share":
                shares[variable.place : variable.place + variable.width] += step
            elif step:
                seconds = int(step) * codec.slot_s
                for unit, place in variable.edges():
                    edges.setdefault(unit, _times_s(solution.runs[unit]))[place] += seconds
                if variable.kind == "period":
                    unit, time_s = variable.unit, variable.place
                    edges.setdefault(unit, _times_s(solution.runs[unit]))
                    span = (min(time_s, time_s + seconds), max(time_s, time_s + seconds))
                    is_rest = self._is_rest(solution, unit, time_s, step)
                    added.setdefault((unit, is_rest), []).append(span)
        runs = list(solution.runs)
        for unit, own in edges.items():
            spans = [*zip(own[::2], own[1::2]), *added.get((unit, False), ())]
            runs[unit] = codec.tidy(unit, spans, tuple(added.get((unit, True), ())))
        return EncodedSolution(tuple(runs), shares.clip(0, 1))

    def pins(
        self, solution: EncodedSolution, variables: Sequence[DecisionVariable], steps: np.ndarray
    ) -> dict[int, float]:
        """Steps to hold fixed, by variable, so that there are no runs or rests too many or too
        short.

        A short one goes to nothing or to the shortest allowed, whichever is nearer.
        """
        codec, pinned = self._codec, {}
        of_edge: dict[tuple[int, int], list[int]] = {}
        for i, variable in enumerate(variables):
            for edge in variable.edges():
                of_edge.setdefault(edge, []).append(i)
            if variable.kind == "period":
                is_rest = self._is_rest(solution, variable.unit, variable.place, variable.low)
                if 0 < abs(steps[i]) * codec.slot_s < codec.shortest_s[variable.unit][is_rest]:
                    pinned[i] = 0.0
        for unit in codec.switchable:
            grown = [i for i, v in enumerate(variables) if v[:2] == ("period", unit) and steps[i]]
            grown.sort(key=lambda i: -abs(steps[i]))
            pinned.update(
                dict.fromkeys(grown[self._spare_starts(unit, solution.runs[unit]) :], 0.0)
            )
            edges = _times_s(solution.runs[unit])
            for place, start_s in enumerate(edges):
                following = (place + 1) % len(edges)
                first, last = (of_edge.get((unit, edge), []) for edge in (place, following))
                slots = (edges[following] - start_s) % codec.horizon_s / codec.slot_s
                slots += steps[last].sum() - steps[first].sum()
                least = codec.shortest_s[unit][place % 2] / codec.slot_s
                if 0 < slots < least and (first or last):
                    change = math.ceil(least - slots) if slots > least / 2 else -math.ceil(slots)
                    pinned.update({i: steps[i] for i in (*first, *last) if i not in pinned})
                    moved = max((*first, *last), key=lambda i: abs(steps[i]))
                    pinned[moved] += change if moved in last else -change
        return pinned

    def situation(self, solution: EncodedSolution, variable: DecisionVariable) -> Hashable:
        """Equal for variables that will have much the same effect."""
        codec = self._codec
        if variable.kind == "share":
            return (
                variable.place,
                variable.width,
                int(solution.shares[variable.place] * 10),
                self._states(solution, variable.place),
            )
        time_s, edge = variable.place, None
        if variable.kind == "edge":
            edge = variable.place % 2
            time_s = solution.runs[variable.unit][variable.place // 2][edge]
        time_s = (time_s - (variable.high == 0)) % codec.horizon_s
        states = [codec.is_on(runs, time_s) for runs in solution.runs]
        states[variable.unit] &= edge is None
        side = (edge, variable.high == 0, variable.low == 0)
        partner = variable.partner and (variable.partner[0], variable.partner[1] % 2)
        return variable.unit, side, partner, time_s // 1800, tuple(states)

    def _states(self, solution: EncodedSolution, place: int) -> Hashable:
        """What runs in the period of a share; for a level, everything matters."""
        codec = self._codec
        if place >= codec.level_shares.start:
            return solution.runs, solution.shares.tobytes()
        start_s = codec.period_starts_s[place % len(codec.period_starts_s)]
        times_s = range(start_s, start_s + codec.period_s, codec.period_s // 4)
        return tuple(codec.is_on(runs, time_s) for runs in solution.runs for time_s in times_s)

    def _is_rest(self, solution: EncodedSolution, unit: int, time_s: int, step: float) -> bool:
        """Whether a run or rest that grows from this time, forwards or back, is cut out of a
        run."""
        return self._codec.is_on(solution.runs[unit], (time_s - (step < 0)) % self._codec.horizon_s)

    def _edges(
        self, solution: EncodedSolution, reach: int, window_s: range
    ) -> Iterator[DecisionVariable]:
        """Each edge alone. Edges of two units at about one time can also move as a pair.

        That is how a booster stays with the pump that feeds it, or one pump takes over from
        another: alone, either edge meets a kink there.
        """
        codec = self._codec
        found: list[tuple[int, DecisionVariable, bool]] = []
        for unit in codec.switchable:
            runs = solution.runs[unit]
            edges = _times_s(runs) if codec.starts(runs) else []
            ends = [*edges[1:], *(time_s + codec.horizon_s for time_s in edges[:1])]
            lengths = [-((start - end) // codec.slot_s) for start, end in zip(edges, ends)]
            for place, time_s in enumerate(edges):
                if time_s % codec.horizon_s not in window_s:
                    continue
                back, ahead, at_kink = self._between_kinks(time_s, reach)
                low, high = -min(back, lengths[place - 1]), min(ahead, lengths[place])
                found.append(
                    (
                        time_s % codec.horizon_s,
                        DecisionVariable("edge", unit, place, low, high),
                        at_kink,
                    )
                )
        for time_s, variable, at_kink in found:
            near = [
                other
                for other_s, other, _ in found
                if abs(other_s - time_s) <= _TOGETHER_S
                and other.unit != variable.unit
                and self._neighbours[variable.unit] == self._neighbours[other.unit]
            ]
            yield from _sides(variable, at_kink or bool(near))
            if later := [other for other in near if other.unit > variable.unit]:
                other = later[self._rng.integers(len(later))]
                least, most = max(variable.low, other.low), min(variable.high, other.high)
                pair = DecisionVariable(
                    "edge", variable.unit, variable.place, least, most, partner=other.edges()[0]
                )
                yield from _sides(pair, at_kink)

    def _new_periods(
        self, unit: int, runs: Runs, reach: int, window_s: range
    ) -> Iterator[DecisionVariable]:
        """New runs or rests, of no length yet, at random times, if a start is to spare."""
        codec, rng, spare = self._codec, self._rng, self._spare_starts(unit, runs)
        clear_s = max(codec.shortest_s[unit]) + reach * codec.slot_s
        taken_s = _times_s(runs) if codec.starts(runs) else []
        for _ in range(_NEW_PERIODS_TRIED if spare > 0 else 0):
            time_s = window_s[rng.integers(len(window_s))]
            if rng.random() < 0.4:
                time_s = self._kinks_s[rng.integers(len(self._kinks_s))] % codec.horizon_s
            time_s -= time_s % codec.slot_s
            back, ahead, _ = self._between_kinks(time_s, reach)
            low, high = (-back, 0) if rng.random() < 0.5 else (0, ahead)
            crowded = any((t - time_s + clear_s) % codec.horizon_s < 2 * clear_s for t in taken_s)
            if not crowded and (high - low) * codec.slot_s >= max(min(codec.shortest_s[unit]), 1):
                taken_s.append(time_s)
                yield DecisionVariable("period", unit, time_s, low, high)

    def _spare_starts(self, unit: int, runs: Runs) -> int:
        allowed = self._codec.problem.timed[unit].max_starts
        return _NEW_PERIODS_TRIED if allowed is None else allowed - self._codec.starts(runs)

    def _between_kinks(self, time_s: int, reach: int) -> tuple[int, int, bool]:
        """The slots back and ahead to the next kink, and whether this time is at one."""
        slot_s, kinks_s = self._codec.slot_s, self._kinks_s
        following = bisect.bisect_left(kinks_s, time_s - slot_s // 2)
        at_kink = kinks_s[following] - time_s <= slot_s // 2
        back = round((time_s - kinks_s[following - 1]) / slot_s)
        ahead = round((kinks_s[following + at_kink] - time_s) / slot_s)
        return min(back, reach), min(ahead, reach), at_kink


def _sides(variable: DecisionVariable, at_kink: bool) -> list[DecisionVariable]:
    """At a kink the sensitivity differs back and ahead, so each way is a variable of its own."""
    sides = [variable._replace(high=0), variable._replace(low=0)] if at_kink else [variable]
    return [side for side in sides if side.low < side.high]


def _times_s(runs: Runs) -> list[int]:
    return [time_s for run in runs for time_s in run]
