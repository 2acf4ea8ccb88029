"""Iterated local search: descend from several starts, then shake the best and descend again."""

from __future__ import annotations

import math

import numpy as np

from ..search import Search
from .draft import Draft, Drafts
from .moves import Moves
from .refine import Point, Refiner, Terms

_PRICE, _REPAIR_PRICE = 5.0, 200.0
_STARTING_SHARE = 0.25  # of the budget
_WORTH_FINISHING = 0.0
_HEAT = 0.004
_HOUR_S = 3600


class Descents:
    def __init__(self, search: Search, drafts: Drafts, scale: float) -> None:
        self._search, self._drafts, self._scale = search, drafts, scale
        self._refiner, self._moves = Refiner(search, drafts, scale), Moves(drafts, search.rng)
        problem = search.problem
        limited = {name for c in problem.judge.checks if c.limit == "max_level" for name in c.ids}
        self._may_fill = [name for name in problem.network.tanks if name not in limited]
        # A tank that fills today may have no way not to, so at first only others are kept clear.
        highest = dict(zip(problem.network.tanks, problem.baseline.run.tank_level.max(axis=0)))
        tanks = problem.network.tanks.values()
        clear = {tank.id for tank in tanks if highest[tank.id] < tank.max_level - 1e-3}
        self._terms = Terms(frozenset(limited | clear), _PRICE)

    def run(self, starts: list[Draft], until: float) -> None:
        search, refiner, rng = self._search, self._refiner, self._search.rng
        began = search.spent
        current = self._descend(starts[0], self._terms, _HOUR_S, tolerance=1e-3)
        others = starts[1:]
        while search.spent < began + _STARTING_SHARE * (until - began):
            draft = others.pop(0) if others else self._moves.fresh(starts[0])
            found = self._scout(
                draft, self._varied(self._terms), _HOUR_S, current.merit + _WORTH_FINISHING, 1e-3
            )
            current = min(current, found, key=lambda point: point.merit)
        current = self._settled(refiner.refine(current, _HOUR_S / 3))
        while search.spent < until:
            left = (until - search.spent) / (until - began)
            bar = current.merit - _HEAT * left * math.log(1 - rng.random())
            shaken = self._moves.shaken(current.draft)
            found = self._scout(shaken, self._varied(current.terms), 2400, bar, 2e-4)
            if found.merit < bar or current.merit == math.inf:
                current = self._settled(found)

    def polish(self, draft: Draft) -> None:
        """A last, fine descent with the real tanks' tops."""
        strict = self._terms.topless - set(self._may_fill)
        for topless in dict.fromkeys((self._terms.topless, strict)):
            point = self._refiner.point(draft, Terms(topless, _PRICE))
            if not point.breach:
                self._settled(self._refiner.refine(point, 600, tolerance=1e-6))
                return

    def _descend(
        self,
        draft: Draft,
        terms: Terms,
        radius_s: float,
        bar: float = math.inf,
        tolerance: float = 2e-4,
    ) -> Point:
        return self._refiner.refine(self._refiner.point(draft, terms), radius_s, bar, tolerance)

    def _scout(
        self, draft: Draft, terms: Terms, radius_s: float, bar: float, tolerance: float
    ) -> Point:
        """Descend at the file's own step; go on with the check step if that gets below `bar`."""
        if not self._search.problem.check_step_s:
            return self._descend(draft, terms, radius_s, bar, tolerance)
        found = self._descend(draft, terms._replace(checked=False), radius_s, bar, 2 * tolerance)
        if found.merit >= bar:
            return found
        return self._descend(found.draft, terms, radius_s / 3, bar, 2 * tolerance)

    def _settled(self, point: Point) -> Point:
        """If a point that would be the best breaks a limit, try to mend it at any cost."""
        best = self._search.best[1]
        promising = not best.feasible or point.merit < best.objective / self._scale
        if not (0 < point.breach < math.inf and promising):
            return point
        radius_s = np.clip(point.breach * 20 * _HOUR_S, 300, _HOUR_S)
        mended = self._descend(
            point.draft, point.terms._replace(price=_REPAIR_PRICE), radius_s, tolerance=1e-2
        )
        if mended.breach:
            # What resists mending is dearer than the price says.
            return point._replace(merit=point.merit + point.breach)
        return mended._replace(terms=point.terms)

    def _varied(self, terms: Terms) -> Terms:
        """Now and then, let one more tank fill, or one fewer."""
        rng = self._search.rng
        if not self._may_fill or rng.random() > 0.15:
            return terms
        return terms._replace(
            topless=terms.topless ^ {self._may_fill[rng.integers(len(self._may_fill))]}
        )
