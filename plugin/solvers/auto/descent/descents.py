"""Iterated local search: descend from several starts, then shake the best and descend again."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ....operation.level_limits import level_bounds
from ....study.limits.kind import Role
from ...search import Search
from ..encoded.moves import Moves
from ..encoded.solution import EncodedSolution, SolutionCodec
from ..encoded.thinning import needs_thinning, thinned
from ..storage.storage_lp import StorageLp, is_affordable
from .points import Point, Points, Terms
from .refine import Refiner
from .restore import restored

# Merit added for a margin of 1: in a descent, and in blending, where repair comes later.
_PRICE, _BLENDING_PRICE = 5.0, 0.2
# From this many groups a start is blended; from this many tanks the wide reserve is used.
_MANY_GROUPS, _MANY_TANKS = 6, 12
# How far inside each limit a step then aims, as a margin.
_WIDE_RESERVE = 0.008
# The share of the budget that goes to new starts, before shaking begins.
_STARTING_SHARE = 0.35
_HEAT = 0.003  # a descent that ends this much worse is still often taken
# The gain of merit for which a descent is followed by another.
_WORTH_GOING_ON = 0.01
# The relative spread of the linear model's prices, which makes its starts differ.
_PRICE_NOISE = 0.01
# How far a switch may move in the first step of a descent.
_RADIUS_S = 1800
# Hydraulic steps an hour, above twice the fewest seen, that count as chattering.
_CHATTER_STEPS = 20
_ROUGH, _FINE = 1e-3, 2e-4  # gains of merit that no longer count as progress
_FINEST = 1e-6  # likewise, in the last descent
# The chance of a new start in place of a shake, while a limit is broken and while none is.
_RESTART_IF_BROKEN, _RESTART_IF_FEASIBLE = 0.5, 0.1
_MODEL_START_CHANCE = 0.8  # that a new start comes from the linear model, and is not random
_FILL_CHANGE_CHANCE = 0.1  # that a descent lets one more tank fill, or one fewer
_MENDING_TRIES = 15  # with one set of sensitivities, which is expensive over many days
_THINNINGS, _THINNING_COST = 6, 0.0025  # the most rounds, and the share they may add to the cost


class Descents:
    def __init__(
        self, search: Search, codec: SolutionCodec, scale: float, is_thinned: bool = False
    ) -> None:
        """`is_thinned`: the plans have no tiny changes in their speeds, and should get none."""
        self._search, self._codec = search, codec
        self._points = Points(search, codec, scale)
        self._refiner = Refiner(search, codec, self._points)
        if is_thinned:
            self._refiner.tie_equal_values()
        self._moves = Moves(codec, search.rng)
        self._fewest_steps = math.inf
        problem = search.problem
        limited = set(level_bounds(problem, Role.LEVEL, from_above=True))
        self._may_fill = [name for name in problem.network.tanks if name not in limited]
        # A tank that fills today may have no way not to, so at first only others are kept clear.
        highest = dict(zip(problem.network.tanks, problem.baseline.run.tank_level.max(axis=0)))
        tanks = problem.network.tanks.values()
        clear = {tank.id for tank in tanks if highest[tank.id] < tank.max_level - 1e-3}
        self._terms = Terms(frozenset(limited | clear), _PRICE)
        if len(tanks) >= _MANY_TANKS:
            # Aiming at the very limit, one tank or another would always land just outside it.
            self._terms = self._terms._replace(reserve=_WIDE_RESERVE)

    def run(self, given: list[EncodedSolution], until: float) -> None:
        search, rng = self._search, self._search.rng
        began, starts = search.spent, self._starts(given)
        current = self._settled(self._scout(next(starts), self._terms, math.inf, _ROUGH, True))
        current = self._finished(current, _ROUGH)
        while search.spent < began + _STARTING_SHARE * (until - began):
            bar = self._bar(current.merit)
            found = self._scout(next(starts), self._varied(self._terms), bar, _ROUGH)
            if found.merit < bar:
                current = min(current, self._settled(found), key=_merit)
        current = self._finished(current, _FINE)
        while search.spent < until and self._refiner.has_time:
            left = (until - search.spent) / (until - began)
            bar = current.merit - _HEAT * left * math.log(1 - rng.random())
            restart_chance = _RESTART_IF_BROKEN if current.breach else _RESTART_IF_FEASIBLE
            anew = rng.random() < restart_chance or current.merit == math.inf
            solution = next(starts) if anew else self._moves.shaken(current.solution)
            found = self._scout(solution, self._varied(current.terms), self._bar(bar), _FINE)
            if found.merit < self._bar(bar) and (found := self._settled(found)).merit < bar:
                current = found

    def mend(self, solution: EncodedSolution) -> EncodedSolution:
        """Bring a plan that nearly keeps its limits within them, if that can be done."""
        point = self._points.at(solution, self._terms)
        if not 0 < point.breach < math.inf:
            return point.solution
        within = restored(self._refiner, self._points, point, math.inf, _MENDING_TRIES)
        return (within or point).solution

    def improve(self, solution: EncodedSolution, until: float, patience: int) -> EncodedSolution:
        """Descend again and again, until `patience` descents in a row gain nothing."""
        current, idle = self._settled(self._points.at(solution, self._terms)), 0
        while self._search.spent < until and self._refiner.has_time and idle < patience:
            found = self._settled(self._scout(current.solution, current.terms, math.inf, _ROUGH))
            idle = 0 if found.merit < current.merit - _FINE else idle + 1
            current = min(current, found, key=_merit)
        return current.solution

    def thin(self) -> None:
        """Rid the best plan, a feasible one, of tiny changes in speeds and settings."""
        search, codec = self._search, self._codec
        self._refiner.tie_equal_values()
        objective = search.best[1].objective
        if not needs_thinning(codec, codec.encode(search.best[0])):
            return
        for _ in range(_THINNINGS):
            before = search.best[0]
            unthinned = codec.encode(before)
            solution = thinned(codec, unthinned)
            if codec.candidate(solution) == codec.candidate(unthinned):
                return
            terms = self._terms
            if self._points.at(unthinned, terms).breach:  # it lets a tank fill
                terms = terms._replace(below_overflow=terms.below_overflow - set(self._may_fill))
            search.concede(up_to=objective + _THINNING_COST * abs(objective))
            point = self._points.at(solution, terms)
            if point.breach:
                point = restored(self._refiner, self._points, point, math.inf) or point
            if search.best[0] == before:
                self._finished(point, _FINE)
            if search.best[0] == before:
                return

    def polish(self, solution: EncodedSolution) -> None:
        """A last, fine descent."""
        strict = self._terms.below_overflow - set(self._may_fill)
        for below_overflow in dict.fromkeys((self._terms.below_overflow, strict)):
            point = self._points.at(solution, Terms(below_overflow, _PRICE))
            if not point.breach:
                self._finished(point, _FINEST)
                return

    def _starts(self, given: list[EncodedSolution]) -> Iterator[EncodedSolution]:
        """The linear model's plans, then the given ones, then ever more varied ones."""
        search, problem = self._search, self._search.problem
        model = None
        if search.is_lenient:  # today's operation is then feasible, or nearly
            yield given[0]
        if problem.timed and not problem.decisions.triggered and is_affordable(self._codec):
            model = StorageLp(search, self._codec, self._terms.below_overflow, self._points.scale)
            some_fill = self._terms.below_overflow < set(problem.network.tanks)
            for conservative in (False, True) if some_fill else (False,):
                solution, levels = given[0], None
                for _ in range(2):
                    model.fit(solution, levels, conservative)
                    solution, levels = model.solve(noise=0) or (solution, None)
                yield self._blended(solution, given[0])
        yield from given
        while True:
            solved = None
            if model and search.rng.random() < _MODEL_START_CHANCE:
                model.fit(self._codec.encode(search.best[0]), None, search.rng.random() < 0.5)
                solved = model.solve(_PRICE_NOISE)
            yield solved[0] if solved else self._moves.fresh(given[0])

    def _blended(self, modelled: EncodedSolution, given: EncodedSolution) -> EncodedSolution:
        """Put stations back to the given runs wherever that is better.

        With many stations the model is wrong about some, and most of them have little to gain.
        """
        groups = self._codec.groups
        if len(groups) < _MANY_GROUPS:
            return modelled
        terms = self._terms._replace(checked=False, price=_BLENDING_PRICE)
        best = self._points.at(modelled, terms)
        for group in 2 * groups:
            runs = list(best.solution.runs)
            for unit in group.units:
                runs[unit] = given.runs[unit]
            if tuple(runs) != best.solution.runs:
                trial = self._points.at(best.solution._replace(runs=tuple(runs)), terms)
                best = min(best, trial, key=_merit)
        return best.solution

    def _scout(
        self,
        solution: EncodedSolution,
        terms: Terms,
        bar: float,
        tolerance: float,
        cut_short: bool = False,
    ) -> Point:
        """Descend at the file's own step; go on with the check step if that gets below `bar`."""
        refiner, checks = self._refiner, bool(self._search.problem.check_step_s)
        cut_short = cut_short or not self._search.best[1].feasible
        start = self._points.at(solution, terms._replace(checked=not checks))
        if self._chatters(start) and not cut_short:
            return start
        found = refiner.refine(start, _RADIUS_S, tolerance, bar, cut_short)
        if not checks or found.merit >= bar or found.breach > self._refiner.repairable:
            return found
        start = self._points.at(found.solution, terms._replace(checked=True))
        return refiner.refine(start, _RADIUS_S / 3, tolerance, bar, cut_short)

    def _chatters(self, point: Point) -> bool:
        """Far more than other plans do. Its sensitivities would be slow to take, and mostly
        noise."""
        steps = len(point.samples[0].run.times_s)
        if not point.probe.failed:
            self._fewest_steps = min(self._fewest_steps, steps)
        return steps > 2 * self._fewest_steps + _CHATTER_STEPS * self._search.problem.study.hours

    def _bar(self, merit: float) -> float:
        """Until there is a feasible plan, getting one matters more than a good one."""
        return merit if self._search.best[1].feasible else math.inf

    def _settled(self, point: Point) -> Point:
        """If a point that would be the best breaks a limit, try to bring it within."""
        best = self._search.best[1]
        bar = self._bar(best.objective / self._points.scale)
        if not (0 < point.breach < self._refiner.repairable and point.merit < bar):
            return point
        within = restored(self._refiner, self._points, point, bar)
        # What resists repair costs more than the price says.
        return within or point._replace(merit=point.merit + point.breach + _HEAT)

    def _finished(self, point: Point, tolerance: float) -> Point:
        """Carry on from a point that was left as soon as it was feasible, or for lack of time."""
        while point.breach <= self._refiner.repairable and self._search.best[1].feasible:
            further = self._settled(self._scout(point.solution, point.terms, math.inf, tolerance))
            gain, point = point.merit - further.merit, min(point, further, key=_merit)
            if gain < _WORTH_GOING_ON:
                break
        return point

    def _varied(self, terms: Terms) -> Terms:
        """Now and then, let one more tank fill, or one fewer."""
        rng = self._search.rng
        if not self._may_fill or rng.random() > _FILL_CHANGE_CHANCE:
            return terms
        tank = self._may_fill[rng.integers(len(self._may_fill))]
        return terms._replace(below_overflow=terms.below_overflow ^ {tank})


def _merit(point: Point) -> float:
    return point.merit
