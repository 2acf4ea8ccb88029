"""Iterated local search: descend from several starts, then shake the best and descend again."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ..search import Search
from .draft import Draft, Drafts
from .moves import Moves
from .refine import Point, Refiner, Terms
from .storage_lp import StorageLp

_PRICE, _REPAIR_PRICE, _BLENDING_PRICE = 5.0, 200.0, 0.2
_MANY_GROUPS, _MANY_TANKS = 6, 12
_WIDE_RESERVE = 0.008
_STARTING_SHARE = 0.35  # of the budget
_HEAT = 0.003  # a descent that ends this much worse is still often taken
_MENDABLE = 0.05
_PRICE_NOISE = 0.01
_RADIUS_S = 1800
_ROUGH, _FINE = 1e-3, 2e-4  # gains of merit that no longer count as progress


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
        if len(tanks) >= _MANY_TANKS:
            # Aiming at the very limit, one tank or another would always land just outside it.
            self._terms = self._terms._replace(reserve=_WIDE_RESERVE)

    def run(self, given: list[Draft], until: float) -> None:
        search, rng = self._search, self._search.rng
        began, starts = search.spent, self._starts(given)
        current = self._settled(self._scout(next(starts), self._terms, math.inf, _ROUGH))
        current = self._finished(current, _ROUGH)
        while search.spent < began + _STARTING_SHARE * (until - began):
            found = self._scout(next(starts), self._varied(self._terms), current.merit, _ROUGH)
            if found.merit < current.merit:
                current = min(current, self._settled(found), key=lambda point: point.merit)
        current = self._finished(current, _FINE)
        while search.spent < until:
            left = (until - search.spent) / (until - began)
            bar = current.merit - _HEAT * left * math.log(1 - rng.random())
            anew = rng.random() < 0.1 or current.merit == math.inf
            draft = next(starts) if anew else self._moves.shaken(current.draft)
            found = self._scout(draft, self._varied(current.terms), bar, _FINE)
            if found.merit < bar and (found := self._settled(found)).merit < bar:
                current = found

    def polish(self, draft: Draft) -> None:
        """A last, fine descent."""
        strict = self._terms.topless - set(self._may_fill)
        for topless in dict.fromkeys((self._terms.topless, strict)):
            point = self._refiner.point(draft, Terms(topless, _PRICE))
            if not point.breach:
                self._finished(point, 1e-6)
                return

    def _starts(self, given: list[Draft]) -> Iterator[Draft]:
        """The linear model's plan, then the given ones, then ever more varied ones."""
        search, problem = self._search, self._search.problem
        model = None
        if problem.timed and not problem.decisions.triggered:
            model = StorageLp(search, self._drafts, self._terms.topless, self._scale)
            draft, levels = given[0], None
            for _ in range(2):
                model.fit(draft, levels)
                draft, levels = model.solve(noise=0) or (draft, None)
            yield self._blended(draft, given[0])
        yield from given
        while True:
            solved = None
            if model and search.rng.random() < 0.8:
                model.fit(self._drafts.draft(search.best[0]))
                solved = model.solve(_PRICE_NOISE)
            yield solved[0] if solved else self._moves.fresh(given[0])

    def _blended(self, modelled: Draft, given: Draft) -> Draft:
        """Put stations back to the given runs wherever that is better.

        With many stations the model is wrong about some, and most of them have little to gain.
        """
        groups, refiner = self._drafts.groups, self._refiner
        if len(groups) < _MANY_GROUPS:
            return modelled
        terms = self._terms._replace(checked=False, price=_BLENDING_PRICE)
        best = refiner.point(modelled, terms)
        for group in 2 * groups:
            runs = list(best.draft.runs)
            for unit in group.units:
                runs[unit] = given.runs[unit]
            if tuple(runs) != best.draft.runs:
                trial = refiner.point(best.draft._replace(runs=tuple(runs)), terms)
                best = min(best, trial, key=lambda point: point.merit)
        return best.draft

    def _scout(self, draft: Draft, terms: Terms, bar: float, tolerance: float) -> Point:
        """Descend at the file's own step; go on with the check step if that gets below `bar`."""
        refiner, checks = self._refiner, bool(self._search.problem.check_step_s)
        # Until there is a feasible plan, getting one matters more than a good one.
        enough = -1 if self._search.best[1].feasible else _MENDABLE / 2
        start = refiner.point(draft, terms._replace(checked=not checks))
        found = refiner.refine(start, _RADIUS_S, tolerance, bar, enough)
        if not checks or found.merit >= bar or found.breach > _MENDABLE:
            return found
        start = refiner.point(found.draft, terms._replace(checked=True))
        return refiner.refine(start, _RADIUS_S / 3, tolerance, bar, enough)

    def _settled(self, point: Point) -> Point:
        """If a point that would be the best breaks a limit, try to mend it at any cost."""
        refiner, best = self._refiner, self._search.best[1]
        promising = not best.feasible or point.merit < best.objective / self._scale
        if not (0 < point.breach < _MENDABLE and promising):
            return point
        radius_s = min(max(40 * point.breach, 0.3), 1) * _RADIUS_S
        mended = point
        for attempt, reserve in enumerate((1e-5, 2e-3) if best.feasible else (1e-3, 5e-3)):
            reserve = max(reserve, point.terms.reserve)
            terms = Terms(point.terms.topless, _REPAIR_PRICE, reserve, checked_slopes=attempt > 0)
            start = refiner.point(mended.draft, terms)
            mended = refiner.refine(start, radius_s, tolerance=0.02, enough=0)
            if not mended.breach:
                return mended._replace(terms=point.terms)
        # What resists mending is dearer than the price says.
        return point._replace(merit=point.merit + point.breach + _HEAT)

    def _finished(self, point: Point, tolerance: float) -> Point:
        """Carry on from a point that was left as soon as it was feasible."""
        further = self._settled(self._refiner.refine(point, _RADIUS_S, tolerance))
        return min(point, further, key=lambda found: found.merit)

    def _varied(self, terms: Terms) -> Terms:
        """Now and then, let one more tank fill, or one fewer."""
        rng = self._search.rng
        if not self._may_fill or rng.random() > 0.1:
            return terms
        tank = self._may_fill[rng.integers(len(self._may_fill))]
        return terms._replace(topless=terms.topless ^ {tank})
