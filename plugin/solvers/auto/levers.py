"""The numbers of a draft that a linear step may change, and how far."""

from __future__ import annotations

import bisect
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .draft import Draft, Drafts, Runs, Span

# The whole range of a speed, a setting or a level counts as much as this much of a switch time.
RANGE_S = 4 * 3600
_SPELLS_TRIED, _MOST_UNITS_GIVEN_SPELLS = 3, 10
_TOGETHER_S = 240


class Lever(NamedTuple):
    kind: str  # "edge" of a run or new "spell", both in slots, or "share"
    unit: int
    place: int  # among the unit's edges, or the spell's time, or among the shares
    low: float
    high: float
    partner: tuple[int, int] | None = None  # the unit and place of an edge that moves along

    def edges(self) -> list[tuple[int, int]]:
        own = [(self.unit, self.place)] if self.kind == "edge" else []
        return [*own, self.partner] if self.partner else own


class Levers:
    def __init__(self, drafts: Drafts, rng: np.random.Generator) -> None:
        self._drafts, self._rng = drafts, rng
        groups = drafts.groups
        self._neighbours = {unit: k for k, group in enumerate(groups) for unit in group.units}
        # The cost has a kink where a price changes, and the levels have one where the day ends.
        days = range(-1, 4)
        kinks_s = (0, *drafts.price_changes_s)
        self._kinks_s = sorted({t + day * drafts.horizon_s for t in kinks_s for day in days})

    def around(self, draft: Draft, radius_s: float) -> list[Lever]:
        drafts = self._drafts
        levers: list[Lever] = []
        reach = max(int(radius_s // drafts.slot_s), 1)
        levers += self._edges(draft, reach)
        for unit in self._rng.permutation(drafts.switchable)[:_MOST_UNITS_GIVEN_SPELLS].tolist():
            levers += self._spells(unit, draft.runs[unit], reach)
        spread = radius_s / RANGE_S
        for place in drafts.shares_in_use(draft):
            share = draft.shares[place]
            levers.append(Lever("share", -1, place, -min(spread, share), min(spread, 1 - share)))
        return levers

    def pulled(self, draft: Draft, levers: Sequence[Lever], steps: Iterable[float]) -> Draft:
        drafts, shares = self._drafts, draft.shares.copy()
        edges: dict[int, list[int]] = {}
        added: dict[tuple[int, bool], list[Span]] = {}
        for lever, step in zip(levers, steps):
            if lever.kind == "share":
                shares[lever.place] += step
            elif step:
                seconds = int(step) * drafts.slot_s
                for unit, place in lever.edges():
                    edges.setdefault(unit, _times_s(draft.runs[unit]))[place] += seconds
                if lever.kind == "spell":
                    unit, time_s = lever.unit, lever.place
                    edges.setdefault(unit, _times_s(draft.runs[unit]))
                    span = (min(time_s, time_s + seconds), max(time_s, time_s + seconds))
                    is_rest = self._is_rest(draft, unit, time_s, step)
                    added.setdefault((unit, is_rest), []).append(span)
        runs = list(draft.runs)
        for unit, own in edges.items():
            spans = [*zip(own[::2], own[1::2]), *added.get((unit, False), ())]
            runs[unit] = drafts.tidy(unit, spans, tuple(added.get((unit, True), ())))
        return Draft(tuple(runs), shares.clip(0, 1))

    def pins(self, draft: Draft, levers: Sequence[Lever], steps: np.ndarray) -> dict[int, float]:
        """Steps to hold fixed, by lever, so that there are no runs or rests too many or too short.

        A short one goes to nothing or to the shortest allowed, whichever is nearer.
        """
        drafts, pinned = self._drafts, {}
        of_edge: dict[tuple[int, int], list[int]] = {}
        for i, lever in enumerate(levers):
            for edge in lever.edges():
                of_edge.setdefault(edge, []).append(i)
            if lever.kind == "spell":
                is_rest = self._is_rest(draft, lever.unit, lever.place, lever.low)
                if 0 < abs(steps[i]) * drafts.slot_s < drafts.shortest_s[lever.unit][is_rest]:
                    pinned[i] = 0.0
        for unit in drafts.switchable:
            grown = [i for i, v in enumerate(levers) if v[:2] == ("spell", unit) and steps[i]]
            grown.sort(key=lambda i: -abs(steps[i]))
            pinned.update(dict.fromkeys(grown[self._spare_starts(unit, draft.runs[unit]) :], 0.0))
            edges = _times_s(draft.runs[unit])
            for place, start_s in enumerate(edges):
                following = (place + 1) % len(edges)
                first, last = (of_edge.get((unit, edge), []) for edge in (place, following))
                slots = (edges[following] - start_s) % drafts.horizon_s / drafts.slot_s
                slots += steps[last].sum() - steps[first].sum()
                least = drafts.shortest_s[unit][place % 2] / drafts.slot_s
                if 0 < slots < least and (first or last):
                    change = math.ceil(least - slots) if slots > least / 2 else -math.ceil(slots)
                    pinned.update({i: steps[i] for i in (*first, *last) if i not in pinned})
                    moved = max((*first, *last), key=lambda i: abs(steps[i]))
                    pinned[moved] += change if moved in last else -change
        return pinned

    def situation(self, draft: Draft, lever: Lever) -> Hashable:
        """Equal for levers that will have much the same effect."""
        drafts = self._drafts
        if lever.kind == "share":
            return (
                lever.place,
                int(draft.shares[lever.place] * 10),
                self._states(draft, lever.place),
            )
        time_s, edge = lever.place, None
        if lever.kind == "edge":
            edge = lever.place % 2
            time_s = draft.runs[lever.unit][lever.place // 2][edge]
        time_s = (time_s - (lever.high == 0)) % drafts.horizon_s
        states = [drafts.is_on(runs, time_s) for runs in draft.runs]
        states[lever.unit] &= edge is None
        side = (edge, lever.high == 0, lever.low == 0)
        partner = lever.partner and (lever.partner[0], lever.partner[1] % 2)
        return lever.unit, side, partner, time_s // 1800, tuple(states)

    def _states(self, draft: Draft, place: int) -> Hashable:
        """What runs in the period of a share; for a level, everything matters."""
        drafts = self._drafts
        if place >= drafts.level_shares.start:
            return draft.runs, draft.shares.tobytes()
        start_s = drafts.period_starts_s[place % len(drafts.period_starts_s)]
        times_s = range(start_s, start_s + drafts.period_s, drafts.period_s // 4)
        return tuple(drafts.is_on(runs, time_s) for runs in draft.runs for time_s in times_s)

    def _is_rest(self, draft: Draft, unit: int, time_s: int, step: float) -> bool:
        """Whether a spell that grows from this time, forwards or back, is cut out of a run."""
        return self._drafts.is_on(draft.runs[unit], (time_s - (step < 0)) % self._drafts.horizon_s)

    def _edges(self, draft: Draft, reach: int) -> Iterator[Lever]:
        """Each edge alone. Edges of two units at about one time can also move as a pair.

        That is how a booster stays with the pump that feeds it, or one pump takes over from
        another: alone, either edge meets a kink there.
        """
        drafts = self._drafts
        found: list[tuple[int, Lever, bool]] = []
        for unit in drafts.switchable:
            runs = draft.runs[unit]
            edges = _times_s(runs) if drafts.starts(runs) else []
            ends = [*edges[1:], *(time_s + drafts.horizon_s for time_s in edges[:1])]
            spells = [-((start - end) // drafts.slot_s) for start, end in zip(edges, ends)]
            for place, time_s in enumerate(edges):
                back, ahead, at_kink = self._between_kinks(time_s, reach)
                low, high = -min(back, spells[place - 1]), min(ahead, spells[place])
                found.append(
                    (time_s % drafts.horizon_s, Lever("edge", unit, place, low, high), at_kink)
                )
        for time_s, lever, at_kink in found:
            near = [
                other
                for other_s, other, _ in found
                if abs(other_s - time_s) <= _TOGETHER_S
                and other.unit != lever.unit
                and self._neighbours[lever.unit] == self._neighbours[other.unit]
            ]
            yield from _sides(lever, at_kink or bool(near))
            if later := [other for other in near if other.unit > lever.unit]:
                other = later[self._rng.integers(len(later))]
                both = {"low": max(lever.low, other.low), "high": min(lever.high, other.high)}
                pair = Lever("edge", lever.unit, lever.place, **both, partner=other.edges()[0])
                yield from _sides(pair, at_kink)

    def _spells(self, unit: int, runs: Runs, reach: int) -> Iterator[Lever]:
        """New runs or rests, of no length yet, at random times, if a start is to spare."""
        drafts, rng, spare = self._drafts, self._rng, self._spare_starts(unit, runs)
        clear_s = max(drafts.shortest_s[unit]) + reach * drafts.slot_s
        taken_s = _times_s(runs) if drafts.starts(runs) else []
        for _ in range(_SPELLS_TRIED if spare > 0 else 0):
            time_s = int(rng.integers(drafts.horizon_s))
            if rng.random() < 0.4:
                time_s = self._kinks_s[rng.integers(len(self._kinks_s))] % drafts.horizon_s
            time_s -= time_s % drafts.slot_s
            back, ahead, _ = self._between_kinks(time_s, reach)
            low, high = (-back, 0) if rng.random() < 0.5 else (0, ahead)
            crowded = any((t - time_s + clear_s) % drafts.horizon_s < 2 * clear_s for t in taken_s)
            if not crowded and (high - low) * drafts.slot_s >= max(min(drafts.shortest_s[unit]), 1):
                taken_s.append(time_s)
                yield Lever("spell", unit, time_s, low, high)

    def _spare_starts(self, unit: int, runs: Runs) -> int:
        allowed = self._drafts.problem.timed[unit].max_starts
        return _SPELLS_TRIED if allowed is None else allowed - self._drafts.starts(runs)

    def _between_kinks(self, time_s: int, reach: int) -> tuple[int, int, bool]:
        """The slots back and ahead to the next kink, and whether this time is at one."""
        slot_s, kinks_s = self._drafts.slot_s, self._kinks_s
        following = bisect.bisect_left(kinks_s, time_s - slot_s // 2)
        at_kink = kinks_s[following] - time_s <= slot_s // 2
        back = round((time_s - kinks_s[following - 1]) / slot_s)
        ahead = round((kinks_s[following + at_kink] - time_s) / slot_s)
        return min(back, reach), min(ahead, reach), at_kink


def _sides(lever: Lever, at_kink: bool) -> list[Lever]:
    """At a kink the slope differs back and ahead, so each way is a lever of its own."""
    sides = [lever._replace(high=0), lever._replace(low=0)] if at_kink else [lever]
    return [side for side in sides if side.low < side.high]


def _times_s(runs: Runs) -> list[int]:
    return [time_s for run in runs for time_s in run]
