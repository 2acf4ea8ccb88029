"""Starts and moves for trigger levels."""

from __future__ import annotations

import numpy as np

from ....hydraulics.run import Run
from ..encoded.solution import EncodedSolution, SolutionCodec

_STAGGER = 0.12  # of the range, between one link on a tank and the next
# Random changes drawn in search of one that alters the run.
_MOST_DRAWS = 30
_DRIFT = 0.3  # the chance of keeping a change without effect, which may open a way later
# The most that a starting level is set under the end level, as a share of its range.
_MOST_UNDER_END = 0.02
# The lower and upper trigger, as shares of the range, that keep a tank high or let it run low.
_KEEP_HIGH, _RUN_LOW = (0.75, 0.95), (0.15, 0.3)


def triggers_by_price(
    codec: SolutionCodec, like: EncodedSolution, start_share: float
) -> EncodedSolution:
    """Keep tanks high while energy is cheapest, and let them run low at any other time."""
    problem, shares = codec.problem, like.shares.copy()
    triggered = {driven.link: driven for driven in problem.decisions.triggered}
    for place, variable in enumerate(problem.levels, codec.level_shares.start):
        if variable.role == "start":
            shares[place] = start_share
            continue
        spans = problem.metering.spans(variable.link)
        cheap = variable.band == min(spans, key=lambda span: span.price_per_kwh).key
        turn = [k for k, driven in triggered.items() if driven.tank == variable.tank]
        lower, upper = _KEEP_HIGH if cheap == triggered[variable.link].fills else _RUN_LOW
        step = _STAGGER * turn.index(variable.link) * upper
        shares[place] = lower - step if variable.role == "lower" else upper - step / 4
    return EncodedSolution(like.runs, shares.clip(0, 1))


class TriggerMoves:
    """Most triggers are never reached, so a run's own levels tell which changes would matter."""

    def __init__(self, codec: SolutionCodec, rng: np.random.Generator) -> None:
        self._rng, self._problem, self._part = rng, codec.problem, codec.level_shares
        problem = codec.problem
        self._tanks = [problem.layout.tank_ids.index(v.tank) for v in problem.levels]
        self._low = np.array([v.low for v in problem.levels])
        self._range = np.array([max(v.high - v.low, 1e-9) for v in problem.levels])
        self._starts = sum(v.role == "start" for v in problem.levels)
        self._driven = {driven.link: driven for driven in problem.decisions.triggered}
        self._states = problem.checker.states(list(self._driven))

    def neighbour(self, solution: EncodedSolution, run: Run) -> EncodedSolution:
        """An encoded solution with one or two changes that alter its run, and perhaps some that do
        not."""
        rng = self._rng
        if self._starts and rng.random() < 0.05:
            return self.closed(solution, run)
        shares, on = solution.shares.copy(), self._states(run)
        levels = shares[self._part]
        wanted = 1 + (rng.random() < 0.5)
        for _ in range(_MOST_DRAWS):
            place, before = int(rng.integers(len(levels))), levels.copy()
            changed = self._shift(levels, place)
            if place < self._starts or any(
                self._matters(run, on, k, before[k], levels[k]) for k in changed
            ):
                wanted -= 1
                if not wanted:
                    break
            elif rng.random() > _DRIFT:
                levels[:] = before
        return EncodedSolution(solution.runs, shares)

    def closed(self, solution: EncodedSolution, run: Run) -> EncodedSolution:
        """With the decided starting levels just under those at which its run ended."""
        shares, under = solution.shares.copy(), _MOST_UNDER_END * 0.05 ** self._rng.random()
        for place in range(self._starts):
            shares[self._part][place] = self._shares(run, place)[-1] - under
        return EncodedSolution(solution.runs, shares.clip(0, 1))

    def _shift(self, levels: np.ndarray, place: int) -> list[int]:
        """Moves a level, alone or with the other trigger of its pair. Gives their places."""
        rng, kind = self._rng, self._rng.random()
        step = rng.normal() * 0.4 * 0.03 ** rng.random()
        lower = place - (place - self._starts) % 2
        places = [place] if place < self._starts else [lower, lower + 1]
        if kind < 0.1:
            levels[place] = rng.random()
        else:
            levels[places if kind < 0.35 else place] += step
        if levels[places[0]] > levels[places[-1]]:  # one trigger pushes the other along
            levels[places] = levels[place]
        levels[places] = levels[places].clip(0, 1)
        return places

    def _shares(self, run: Run, place: int) -> np.ndarray:
        """A tank's level at each step, as a share of a variable's range."""
        return (run.tank_level[:, self._tanks[place]] - self._low[place]) / self._range[place]

    def _matters(self, run: Run, on: np.ndarray, place: int, old: float, new: float) -> bool:
        """Whether the tank passes between the two while this trigger could switch its link."""
        if old == new:
            return False
        variable = self._problem.levels[place]
        driven, shares = self._driven[variable.link], self._shares(run, place)
        switches_on = driven.fills == (variable.role == "lower")
        armed = on[:-1, list(self._driven).index(variable.link)] != switches_on
        armed[0] = True  # the triggers also decide how the day begins
        armed &= np.maximum(shares[:-1], shares[1:]) >= min(old, new)
        armed &= np.minimum(shares[:-1], shares[1:]) <= max(old, new)
        starts_s, ends_s = run.times_s[:-1][armed], run.times_s[1:][armed]
        return any(
            ((ends_s >= start_s) & (starts_s < end_s)).any()
            for start_s, end_s, band in driven.spans
            if band == variable.band
        )
