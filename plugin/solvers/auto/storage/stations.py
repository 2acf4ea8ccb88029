"""Interchangeable pumps as one station, of which only the number running matters to the water."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from ....operation.problem import Problem


class _Unit(NamedTuple):
    began_on: bool
    on: bool
    starts: int  # running in the first slot counts as one, until the day ends running too
    held: int  # slots for which it must still keep its state


# Every way of sharing the slots so far among a station's units that keeps their limits.
Sharings = frozenset[tuple[_Unit, ...]]


def stations_of(problem: Problem) -> list[Station]:
    network, study, layout = problem.network, problem.study, problem.layout
    leaders = {
        pump for interlocked in problem.decisions.interlocked_links for pump in interlocked.pumps
    }
    alike: dict[object, list[int]] = {}
    for place, variable in enumerate(problem.timed):
        pump, key = network.pumps.get(variable.id), variable.id
        if pump and pump.id not in leaders:
            prices = problem.metering.prices[:, layout.pump_ids.index(pump.id)]
            machine = replace(pump, id="", vertices=[], tag="", description="", status="")
            extras = (study.limits_of_link(pump.id), study.pumps.get(pump.id), prices.tolist())
            key = repr((replace(machine, speed_pattern=""), extras))
        alike.setdefault(key, []).append(place)
    return [Station(problem, units) for units in alike.values()]


class Station:
    def __init__(self, problem: Problem, units: list[int]) -> None:
        self.units = units  # places among the problem's timed variables
        self._variable, self._slot_s = problem.timed[units[0]], problem.slot_s
        self._last_slot = (problem.horizon_s - 1) // problem.slot_s
        self.before_start: Sharings = frozenset({(_Unit(False, False, 0, 0),) * len(units)})
        self.after = functools.cache(self._after)

    def share_out(self, counts: Sequence[int]) -> list[list[bool]]:
        """For each slot, which units run. `after` has allowed these counts."""
        paths: dict[tuple[_Unit, ...], tuple[tuple[_Unit, ...], list[list[bool]]]] = {
            units: (units, []) for units in self.before_start
        }
        for slot, count in enumerate(counts):
            paths = {
                tuple(sorted(following)): (following, [*path, [unit.on for unit in following]])
                for units, path in paths.values()
                for following in self._following(units, slot, count)
            }
        return min(paths.values(), key=lambda path: sum(unit.starts for unit in path[0]))[1]

    def _after(self, sharings: Sharings, slot: int, count: int) -> tuple[Sharings, int]:
        """The sharings once `count` units have run in a slot, and the fewest starts among them."""
        found = frozenset(
            tuple(sorted(following))
            for units in sharings
            for following in self._following(units, slot, count)
        )
        starts = min((sum(unit.starts for unit in units) for units in found), default=0)
        return found, starts

    def _following(
        self, units: tuple[_Unit, ...], slot: int, count: int
    ) -> Iterator[tuple[_Unit, ...]]:
        start_s, end_s = slot * self._slot_s, (slot + 1) * self._slot_s
        if count and any(a < end_s and b > start_s for a, b in self._variable.unavailable_s):
            return
        for running in combinations(range(len(units)), count):
            following = [self._next(unit, k in running, slot) for k, unit in enumerate(units)]
            if all(following):
                yield tuple(filter(None, following))

    def _next(self, unit: _Unit, on: bool, slot: int) -> _Unit | None:
        variable = self._variable
        held = max(unit.held - 1, 0)
        if on != unit.on and slot:
            if unit.held:
                return None
            least_s = variable.min_run_s if on else variable.min_rest_s
            held = max(-(-least_s // self._slot_s) - 1, 0)
        if variable.max_starts is None:
            return _Unit(False, on, 0, held)
        began_on, starts = unit.began_on if slot else on, unit.starts + (on and not unit.on)
        may_join_up = began_on and (
            on or (slot < self._last_slot and starts <= variable.max_starts)
        )
        return (
            _Unit(began_on, on, starts, held)
            if starts - may_join_up <= variable.max_starts
            else None
        )
