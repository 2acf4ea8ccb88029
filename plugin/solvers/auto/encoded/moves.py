"""Random changes to an encoded solution, of every size from one slot to hours."""

from __future__ import annotations

import math

import numpy as np

from ....common.clock import DAY_S
from .rounding import joinings
from .solution import EncodedSolution, Runs, SolutionCodec

# A random number from 0 to 1 picks the first move whose bound it is under: add a run or rest,
# remove one, put one elsewhere, slide a run, hand runs to another unit. Otherwise a run stretches.
_INSERT, _REMOVE, _RELOCATE, _SLIDE, _SWAP = 0.2, 0.3, 0.4, 0.5, 0.55


class Moves:
    def __init__(self, codec: SolutionCodec, rng: np.random.Generator) -> None:
        self._codec, self._rng = codec, rng

    def neighbour(self, solution: EncodedSolution, longest_s: float = 4 * 3600) -> EncodedSolution:
        """An encoded solution one move away that keeps the limits on starts, runs and rests, if one
        turns up."""
        codec = self._codec
        for _ in range(20):
            if not codec.switchable or (len(solution.shares) and self._rng.random() < 0.5):
                return self._new_values(solution, longest_s / (12 * 3600))
            moved = self._new_runs(solution, self._length_s(longest_s))
            changed = [u for u in codec.switchable if moved.runs[u] != solution.runs[u]]
            if changed and not any(codec.faults(unit, moved.runs[unit]) for unit in changed):
                return moved
        return solution

    def shaken(self, solution: EncodedSolution) -> EncodedSolution:
        """An encoded solution a few large moves away, for a new descent to start from."""
        codec = self._codec
        for _ in range(1 + self._pick(3)):
            if codec.switchable and self._rng.random() < 0.3:
                unit = self._unit()
                options = [solution.runs[unit], *joinings(codec, unit, solution.runs[unit])]
                solution = codec.with_runs(solution, unit, list(options[-self._pick(len(options))]))
            elif codec.switchable and (not len(solution.shares) or self._rng.random() < 0.7):
                length_s = self._rng.uniform(1 / 48, 1 / 6) * min(codec.horizon_s, DAY_S)
                solution = self._new_runs(
                    solution, math.ceil(length_s / codec.slot_s) * codec.slot_s
                )
            else:
                solution = self._new_values(solution, 1)
        return codec.within_limits(solution)

    def fresh(self, like: EncodedSolution) -> EncodedSolution:
        """Two runs a day for each unit at random, which mostly keep out of the peak hours."""
        codec, rng = self._codec, self._rng
        runs = list(like.runs)
        for unit in codec.switchable:
            count = 4 * math.ceil(codec.horizon_s / DAY_S)
            edges = np.sort(rng.integers(codec.horizon_s, size=count)) + self._pick(codec.horizon_s)
            spans = list(zip(edges[::2].tolist(), edges[1::2].tolist()))
            runs[unit] = codec.tidy(
                unit, spans, codec.peak_hours[unit] if rng.random() < 0.7 else ()
            )
        shares = like.shares.copy()
        for part in codec.shares_of.values():
            shares[part] = rng.choice([shares[part].mean(), rng.random()])
        shares[codec.level_shares] = rng.random(len(codec.problem.levels))
        return codec.within_limits(EncodedSolution(tuple(runs), shares))

    def _pick(self, count: int) -> int:
        return int(self._rng.random() * count)

    def _unit(self) -> int:
        return self._codec.switchable[self._pick(len(self._codec.switchable))]

    def _length_s(self, longest_s: float) -> int:
        slot_s = self._codec.slot_s
        slots = math.exp(self._rng.random() * math.log(max(longest_s / slot_s, 1) + 1))
        return int(slots) * slot_s

    def _new_runs(self, solution: EncodedSolution, length_s: int) -> EncodedSolution:
        unit, kind = self._unit(), self._rng.random()
        signed_s = length_s if self._rng.random() < 0.5 else -length_s
        runs = solution.runs[unit]
        if kind < _INSERT or not self._codec.starts(runs):
            moved, gained_s = self._insert(solution, unit, length_s)
        elif kind < _REMOVE:
            moved, gained_s = self._remove(solution, unit)
        elif kind < _RELOCATE:
            moved, gained_s = self._remove(solution, unit)
            if gained_s:
                return self._insert(moved, unit, abs(gained_s), on=gained_s < 0)[0]
        elif kind < _SLIDE:
            place = self._pick(len(runs))
            spans = list(runs)
            spans[place] = (runs[place][0] + signed_s, runs[place][1] + signed_s)
            return self._codec.with_runs(solution, unit, spans)
        elif kind < _SWAP:
            return self._swap(solution, unit, self._unit())
        else:
            moved, gained_s = self._stretch(solution, unit, signed_s), signed_s
        # The tanks need much the same water, so most moves are made good elsewhere.
        if self._rng.random() < 0.7:
            other = unit if self._rng.random() < 0.7 else self._unit()
            moved = self._stretch(moved, other, -gained_s)
        return moved

    def _stretch(self, solution: EncodedSolution, unit: int, gained_s: int) -> EncodedSolution:
        spans = list(solution.runs[unit])
        if not spans:
            return solution
        place = self._pick(len(spans))
        start, end = spans[place]
        earlier = self._rng.random() < 0.5
        spans[place] = (start - gained_s, end) if earlier else (start, end + gained_s)
        return self._codec.with_runs(solution, unit, spans)

    def _insert(
        self, solution: EncodedSolution, unit: int, length_s: int, on: bool | None = None
    ) -> tuple[EncodedSolution, int]:
        """A new run within a rest, or a new rest within a run; and the running time gained."""
        codec, runs = self._codec, solution.runs[unit]
        start_s = self._pick(-(-codec.horizon_s // codec.slot_s)) * codec.slot_s
        if codec.price_changes_s and self._rng.random() < 0.4:
            start_s = codec.price_changes_s[self._pick(len(codec.price_changes_s))]
            start_s -= length_s * self._pick(2)
        on = not codec.is_on(runs, start_s % codec.horizon_s) if on is None else on
        length_s = max(length_s, codec.shortest_s[unit][not on])
        span = (start_s, start_s + length_s)
        changed = codec.tidy(unit, [*runs, span]) if on else codec.tidy(unit, [*runs], (span,))
        return codec.with_runs(solution, unit, list(changed)), _total_s(changed) - _total_s(runs)

    def _remove(self, solution: EncodedSolution, unit: int) -> tuple[EncodedSolution, int]:
        """Drop a run or fill a rest, more likely a short one; and give the running time gained."""
        runs = solution.runs[unit]
        periods = [*runs, *self._codec.gaps(runs)]
        drawn = (periods[self._pick(len(periods))] for _ in range(2))
        period = min(drawn, key=lambda span: span[1] - span[0])
        spans = [run for run in runs if run != period] if period in runs else [*runs, period]
        moved = self._codec.with_runs(solution, unit, spans)
        return moved, _total_s(moved.runs[unit]) - _total_s(runs)

    def _swap(self, solution: EncodedSolution, unit: int, other: int) -> EncodedSolution:
        """Hand a run, or all of them, to another unit."""
        mine, theirs = list(solution.runs[unit]), list(solution.runs[other])
        if self._rng.random() < 0.3:
            mine, theirs = theirs, mine
        else:
            theirs.append(mine.pop(self._pick(len(mine))))
        return self._codec.with_runs(self._codec.with_runs(solution, unit, mine), other, theirs)

    def _new_values(self, solution: EncodedSolution, widest: float) -> EncodedSolution:
        """Shift one value, or the values of one variable over several periods."""
        shares = solution.shares.copy()
        if not len(shares):
            return solution
        first = self._pick(len(shares))
        last = first + 1
        for part in self._codec.shares_of.values():
            if part.start <= first < part.stop and self._rng.random() < 0.6:
                reach = self._pick(part.stop - part.start)
                first, last = max(first - reach, part.start), min(last + reach, part.stop)
        shares[first:last] += self._rng.normal() * widest * 0.02 ** self._rng.random()
        return EncodedSolution(solution.runs, shares.clip(0, 1))


def _total_s(runs: Runs) -> int:
    return sum(end - start for start, end in runs)
