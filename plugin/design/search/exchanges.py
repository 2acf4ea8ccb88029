"""Annealing on catalogue sizes, in chains of changes that are chosen by their predicted effects.

A chain forces one pipe to change, and then mends and trims with others. EPANET is asked only about
chains that are predicted to hold, at a cost that would be accepted.
"""

from __future__ import annotations

from math import inf
from typing import Callable

import numpy as np

from ..evaluator import State
from .budget import Budget
from .moves import promising_moves
from .response import Topology

_LONGEST_CHAIN, _MOST_WATCHED = 14, 110
_RENEW_AFTER_MOVES, _RENEW_AFTER_MISSES, _RENEW_AFTER_CHAINS = 40, 25, 400
_RENEWAL_EVALUATIONS = 10
_MOST_REPAIRS = 25


class Exchanges:
    def __init__(
        self,
        topology: Topology,
        budget: Budget,
        rng: np.random.Generator,
        offer: Callable[[np.ndarray, State], None],
        choice: np.ndarray,
        prices: np.ndarray,
    ) -> None:
        """`prices` are those of the margins in the linear programme."""
        self._topology, self._budget, self._rng, self._offer = topology, budget, rng, offer
        self._evaluator = topology.evaluator
        self.choice, self.state = choice, self._evaluator.evaluate(choice)
        self._prices, self._was_broken = prices, np.zeros(len(prices), dtype=bool)
        priced = prices[prices > 0]
        self._usual_price = (
            float(np.median(priced)) if len(priced) else 0.01 * self.state.sizes.cost
        )
        offer(choice, self.state)

    def repair(self) -> bool:
        """Whether a design that holds was reached."""
        for _ in range(_MOST_REPAIRS):
            if not self.state.violation:
                return True
            self._renew()
            chain = self._chain(self._margins, [], inf, 60)[0]
            tried = None
            while chain and (tried is None or tried[1].violation >= self.state.violation):
                tried, chain = self._tried(chain), chain[: len(chain) // 2]
            if tried is None:
                break
            self.choice, self.state = tried
        return not self.state.violation

    def anneal(self, heat: float, progress: Callable[[], float]) -> None:
        """Until the budget stops it. `heat` is a share of the cost of a usual change."""
        rng = self._rng
        while True:
            self._renew()
            if not len(self._pipes):
                return
            usual = float(np.median(np.abs(self._values[~self._is_present])))
            moved = missed = 0
            for _ in range(_RENEW_AFTER_CHAINS):
                self._budget.spend()
                allowed = heat * usual * max(1 - progress(), 0) * rng.exponential() - 1e-9
                first = int(rng.choice(np.flatnonzero(~self._is_present)))
                chain, holds = self._chain(self._margins, [first], allowed)
                if not holds:
                    continue
                choice, state = self._tried(chain)
                if state.violation:
                    missed += 1
                    margins = state.margins[self._watched].astype(np.float32)
                    longer, holds = self._chain(margins, chain, allowed, applied=True)
                    if holds and len(longer) > len(chain):
                        chain, (choice, state) = longer, self._tried(longer)
                if not state.violation and state.value - self.state.value < allowed:
                    self._accept(chain, choice, state)
                    moved += len(chain)
                if moved > _RENEW_AFTER_MOVES or missed > _RENEW_AFTER_MISSES:
                    break

    def _renew(self) -> None:
        self._budget.spend(_RENEWAL_EVALUATIONS)
        margins = self.state.margins
        is_tight = (self._prices > 0) | self._was_broken
        keys = np.where(is_tight, np.minimum(margins, 0) - 1e-9, margins)
        count = max(_MOST_WATCHED, min(int(is_tight.sum()) + 20, 400))
        self._watched = np.sort(keys.argsort(kind="stable")[:count])
        self._was_broken &= self._rng.random(len(margins)) < 0.95
        self._pipes, self._options, self._values, self._effects = promising_moves(
            self._topology, self.choice, self.state, self._watched, self._prices, self._rng
        )
        self._first = self._pipes.searchsorted(self._pipes).tolist()
        self._last = self._pipes.searchsorted(self._pipes, "right").tolist()
        self._is_present = self._options == self.choice[self._pipes]
        self._margins = margins[self._watched].astype(np.float32)
        self._weights = (self._prices[self._watched] + 0.15 * self._usual_price).astype(np.float32)
        self._scratch = np.empty_like(self._effects)

    def _chain(
        self,
        margins: np.ndarray,
        given: list[int],
        allowed: float,
        longest: int = _LONGEST_CHAIN,
        applied: bool = False,
    ) -> tuple[list[int], bool]:
        """And whether it should hold, at no more than `allowed`. Each pipe changes once at most."""
        effects, scratch, chain = self._effects, self._scratch, list(given)
        values = np.where(self._is_present, inf, self._values)
        spent = float(self._values[chain].sum())
        for move in chain:
            values[self._first[move] : self._last[move]] = inf
            margins = margins if applied else margins + effects[move]
        weight = self._rng.uniform(1.0, 3.0)
        while len(chain) < longest and len(values):
            # min(margin + effect, 0), less the margin
            np.minimum(effects, -margins, out=scratch)
            missing = -(scratch @ self._weights + margins @ self._weights)
            now = -float(np.minimum(margins, 0) @ self._weights)
            for _ in range(8):
                gains = values + weight * (missing - now)
                move = int(gains.argmin())
                if gains[move] < -1e-6 or not now or spent + now > allowed:
                    break
                weight *= 2.5
            if gains[move] >= -1e-6:
                break
            chain.append(move)
            spent, margins = spent + self._values[move], margins + effects[move]
            values[self._first[move] : self._last[move]] = inf
        return chain, spent < allowed and margins.min(initial=0) > -2e-3

    def _tried(self, chain: list[int]) -> tuple[np.ndarray, State]:
        self._budget.spend()
        choice = self.choice.copy()
        choice[self._pipes[chain]] = self._options[chain]
        state = self._evaluator.evaluate(choice)
        if state.violation:
            self._was_broken[state.margins.argmin()] = True
        self._offer(choice, state)
        return choice, state

    def _accept(self, chain: list[int], choice: np.ndarray, state: State) -> None:
        self.choice, self.state = choice, state
        self._margins = state.margins[self._watched].astype(np.float32)
        for move in chain:
            same_pipe = slice(self._first[move], self._last[move])
            self._effects[same_pipe] -= self._effects[move].copy()
            self._values[same_pipe] -= self._values[move]
        self._is_present = self._options == choice[self._pipes]
