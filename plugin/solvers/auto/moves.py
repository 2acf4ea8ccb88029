"""Random changes to a draft, of every size from one slot to hours."""

from __future__ import annotations

import math

import numpy as np

from ...common.clock import DAY_S
from .draft import Draft, Drafts, Runs
from .rounding import joinings


class Moves:
    def __init__(self, drafts: Drafts, rng: np.random.Generator) -> None:
        self._drafts, self._rng = drafts, rng

    def neighbour(self, draft: Draft, longest_s: float = 4 * 3600) -> Draft:
        """A draft one move away that keeps the limits on starts and spells, if one turns up."""
        drafts = self._drafts
        for _ in range(20):
            if not drafts.switchable or (len(draft.shares) and self._rng.random() < 0.5):
                return self._new_values(draft, longest_s / (12 * 3600))
            moved = self._new_runs(draft, self._length_s(longest_s))
            changed = [u for u in drafts.switchable if moved.runs[u] != draft.runs[u]]
            if changed and not any(drafts.faults(unit, moved.runs[unit]) for unit in changed):
                return moved
        return draft

    def shaken(self, draft: Draft) -> Draft:
        """A draft a few large moves away, for a new descent to start from."""
        drafts = self._drafts
        for _ in range(1 + self._pick(3)):
            if drafts.switchable and self._rng.random() < 0.3:
                unit = self._unit()
                options = [draft.runs[unit], *joinings(drafts, unit, draft.runs[unit])]
                draft = drafts.with_runs(draft, unit, list(options[-self._pick(len(options))]))
            elif drafts.switchable and (not len(draft.shares) or self._rng.random() < 0.7):
                length_s = self._rng.uniform(1 / 48, 1 / 6) * min(drafts.horizon_s, DAY_S)
                draft = self._new_runs(draft, math.ceil(length_s / drafts.slot_s) * drafts.slot_s)
            else:
                draft = self._new_values(draft, 1)
        return drafts.within_limits(draft)

    def fresh(self, like: Draft) -> Draft:
        """Two runs a day for each unit at random, which mostly keep out of the dearest hours."""
        drafts, rng = self._drafts, self._rng
        runs = list(like.runs)
        for unit in drafts.switchable:
            count = 4 * math.ceil(drafts.horizon_s / DAY_S)
            edges = np.sort(rng.integers(drafts.horizon_s, size=count)) + self._pick(
                drafts.horizon_s
            )
            spans = list(zip(edges[::2].tolist(), edges[1::2].tolist()))
            runs[unit] = drafts.tidy(
                unit, spans, drafts.dearest[unit] if rng.random() < 0.7 else ()
            )
        shares = like.shares.copy()
        for part in drafts.shares_of.values():
            shares[part] = rng.choice([shares[part].mean(), rng.random()])
        shares[drafts.level_shares] = rng.random(len(drafts.problem.levels))
        return drafts.within_limits(Draft(tuple(runs), shares))

    def _pick(self, count: int) -> int:
        return int(self._rng.random() * count)

    def _unit(self) -> int:
        return self._drafts.switchable[self._pick(len(self._drafts.switchable))]

    def _length_s(self, longest_s: float) -> int:
        slot_s = self._drafts.slot_s
        slots = math.exp(self._rng.random() * math.log(max(longest_s / slot_s, 1) + 1))
        return int(slots) * slot_s

    def _new_runs(self, draft: Draft, length_s: int) -> Draft:
        unit, kind = self._unit(), self._rng.random()
        signed_s = length_s if self._rng.random() < 0.5 else -length_s
        runs = draft.runs[unit]
        if kind < 0.2 or not self._drafts.starts(runs):
            moved, gained_s = self._insert(draft, unit, length_s)
        elif kind < 0.3:
            moved, gained_s = self._remove(draft, unit)
        elif kind < 0.4:
            moved, gained_s = self._remove(draft, unit)
            if gained_s:
                return self._insert(moved, unit, abs(gained_s), on=gained_s < 0)[0]
        elif kind < 0.5:
            place = self._pick(len(runs))
            spans = list(runs)
            spans[place] = (runs[place][0] + signed_s, runs[place][1] + signed_s)
            return self._drafts.with_runs(draft, unit, spans)
        elif kind < 0.55:
            return self._swap(draft, unit, self._unit())
        else:
            moved, gained_s = self._stretch(draft, unit, signed_s), signed_s
        # The tanks need much the same water, so most moves are made good elsewhere.
        if self._rng.random() < 0.7:
            other = unit if self._rng.random() < 0.7 else self._unit()
            moved = self._stretch(moved, other, -gained_s)
        return moved

    def _stretch(self, draft: Draft, unit: int, gained_s: int) -> Draft:
        spans = list(draft.runs[unit])
        if not spans:
            return draft
        place = self._pick(len(spans))
        start, end = spans[place]
        earlier = self._rng.random() < 0.5
        spans[place] = (start - gained_s, end) if earlier else (start, end + gained_s)
        return self._drafts.with_runs(draft, unit, spans)

    def _insert(
        self, draft: Draft, unit: int, length_s: int, on: bool | None = None
    ) -> tuple[Draft, int]:
        """A new run within a rest, or a new rest within a run; and the running time gained."""
        drafts, runs = self._drafts, draft.runs[unit]
        start_s = self._pick(-(-drafts.horizon_s // drafts.slot_s)) * drafts.slot_s
        if drafts.price_changes_s and self._rng.random() < 0.4:
            start_s = drafts.price_changes_s[self._pick(len(drafts.price_changes_s))]
            start_s -= length_s * self._pick(2)
        on = not drafts.is_on(runs, start_s % drafts.horizon_s) if on is None else on
        length_s = max(length_s, drafts.shortest_s[unit][not on])
        span = (start_s, start_s + length_s)
        changed = drafts.tidy(unit, [*runs, span]) if on else drafts.tidy(unit, [*runs], (span,))
        return drafts.with_runs(draft, unit, list(changed)), _total_s(changed) - _total_s(runs)

    def _remove(self, draft: Draft, unit: int) -> tuple[Draft, int]:
        """Drop a run or fill a rest, more likely a short one; and give the running time gained."""
        runs = draft.runs[unit]
        spells = [*runs, *self._drafts.gaps(runs)]
        drawn = (spells[self._pick(len(spells))] for _ in range(2))
        spell = min(drawn, key=lambda span: span[1] - span[0])
        spans = [run for run in runs if run != spell] if spell in runs else [*runs, spell]
        moved = self._drafts.with_runs(draft, unit, spans)
        return moved, _total_s(moved.runs[unit]) - _total_s(runs)

    def _swap(self, draft: Draft, unit: int, other: int) -> Draft:
        """Hand a run, or all of them, to another unit."""
        mine, theirs = list(draft.runs[unit]), list(draft.runs[other])
        if self._rng.random() < 0.3:
            mine, theirs = theirs, mine
        else:
            theirs.append(mine.pop(self._pick(len(mine))))
        return self._drafts.with_runs(self._drafts.with_runs(draft, unit, mine), other, theirs)

    def _new_values(self, draft: Draft, widest: float) -> Draft:
        """Shift one value, or the values of one variable over several periods."""
        shares = draft.shares.copy()
        if not len(shares):
            return draft
        first = self._pick(len(shares))
        last = first + 1
        for part in self._drafts.shares_of.values():
            if part.start <= first < part.stop and self._rng.random() < 0.6:
                reach = self._pick(part.stop - part.start)
                first, last = max(first - reach, part.start), min(last + reach, part.stop)
        shares[first:last] += self._rng.normal() * widest * 0.02 ** self._rng.random()
        return Draft(draft.runs, shares.clip(0, 1))


def _total_s(runs: Runs) -> int:
    return sum(end - start for start, end in runs)
