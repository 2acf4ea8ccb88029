"""Each decided link as the search sees it: what can govern it, and what it does today."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress

import numpy as np

from ...common.clock import DAY_S
from ...common.records import require
from ...hydraulics.run import Run
from ...hydraulics.simulation import Simulation
from ...locale.translation import tr
from ...network.controls import controls_of, rules_of
from ...network.zones import downstream, reached
from ...operation.controls.variables import TimedVariable
from ...operation.problem import Problem
from ...operation.rules.set_points import Period, tidied
from .ranges import level_ranges, range_between
from .response import Probe, Response

_FILLS = 0.08  # a link fills a tank that gets this share of its flow
_REACHES = 0.01  # less than this share is EPANET's rounding
_DRAWS = 0.5  # and draws from one that gives this share
_MUCH_WATER = 0.25  # of what a tank gets from the link that fills it fastest
_PRESSURE_ROOM_M = 2  # above the minimum pressure, for the first start pressure
_NOTICED_M = 0.1  # the least rise in pressure that counts as a pump's doing
_ALWAYS = 0.999  # of the time
_MOST_CLOCK_PERIODS = 8


@dataclass
class Unit:
    variable: TimedVariable
    governors: list[str] = field(default_factory=list)  # the likeliest first; none: the clock
    starts_below: bool = True  # False for a link that empties its governor
    filled: list[str] = field(default_factory=list)  # tanks
    source: str = ""  # the tank that it draws from
    needs_one_of: tuple[str, ...] = ()
    runs_with: tuple[str, ...] = ()
    kw_per_flow: float = 0.0
    # Today: its share of the time on, its mean value while on, and its start and stop levels.
    on_share: float = 0.0
    value: float = 1.0
    today: tuple[float, float] | None = None
    by_clock: tuple[Period, ...] = ()  # today's first day
    is_always_needed: bool = False  # the lead pump of a zone without a tank

    @property
    def link(self) -> str:
        return self.variable.id

    @property
    def governor(self) -> str:
        return self.governors[0] if self.governors else ""


class Units:
    def __init__(self, problem: Problem, today: Sequence[Run]) -> None:
        """`today` holds some days of today's operation, with everything recorded."""
        self.problem, self._today = problem, today
        self.units = [Unit(variable) for variable in problem.timed]
        for unit in self.units:
            self._observe(unit)
        with Simulation(problem.freed, problem.engine) as simulation:
            probe = Probe(problem, simulation)
            self._responses = probe.responses([u.link for u in self.units if u.on_share > 0.5])
            self.ranges, self.rule_step_s = level_ranges(problem, self._responses)
            for unit in self.units:
                self._find_tanks(unit)
            self._find_feeders()
            self._find_sole_supplies(probe)
            self._find_pressures(probe)
        for unit in self.units:
            if unit.governor in problem.network.tanks:
                unit.today = self._levels_today(unit)
        # Those with one governor, the one that runs most first.
        self.groups: list[list[int]] = [
            sorted(
                (p for p, unit in enumerate(self.units) if (unit.governor or unit.link) == key),
                key=lambda p: (-round(self.units[p].on_share, 2), self.units[p].kw_per_flow),
            )
            for key in dict.fromkeys(unit.governor or unit.link for unit in self.units)
        ]
        self.owners = self._owners()

    def _observe(self, unit: Unit) -> None:
        problem, variable = self.problem, unit.variable
        states = problem.checker.states([unit.link])
        hours_on = sum(float(run.hours @ states(run)[:, 0]) for run in self._today)
        unit.on_share = hours_on / (24 * len(self._today) or 1)
        timeline = problem.today_schedule.timelines[unit.link]
        values = [value for _, value in timeline if value] or [variable.high]
        unit.value = round(min(max(float(np.mean(values)), variable.low), variable.high), 4)
        start_s = problem.layout.start_clock_s
        periods = [
            Period(
                round((start_s + time_s) / 900) * 900 % DAY_S,
                value=0
                if variable.can_stop and not v
                else min(max(v, variable.low), variable.high),
            )
            for time_s, v in timeline
        ]
        unit.by_clock = tidied(periods)
        if len(unit.by_clock) > _MOST_CLOCK_PERIODS:
            unit.by_clock = (Period(0, value=unit.value),)

    def _find_tanks(self, unit: Unit) -> None:
        problem, tanks = self.problem, self.problem.layout.tank_ids
        response = self._responses.get(unit.link)
        shares = dict(zip(tanks, response.inflow / response.flow)) if response else {}
        shares = {tank: share for tank, share in shares.items() if tank in self.ranges}
        unit.filled = sorted((t for t in shares if shares[t] > _FILLS), key=lambda t: -shares[t])
        drawn = min(shares, key=lambda tank: shares[tank], default="")
        unit.source = drawn if shares.get(drawn, 0) < -_DRAWS else ""
        if response:
            unit.needs_one_of, unit.kw_per_flow = response.needs_one_of, response.kw_per_flow
        named = next(d.governed_by for d in problem.study.decisions if d.id == unit.link)
        today = [tank for tank in self._watched_today(unit.link) if tank in self.ranges]
        today.sort(key=lambda tank: -shares.get(tank, 0))
        if named:
            message = tr("{id} cannot stop, so only a tank's level can govern it.")
            require(unit.variable.can_stop or named in self.ranges, message.format(id=unit.link))
            unit.governors = [named]
        elif today and (shares.get(today[0], 0) > 0 or not unit.filled):
            unit.governors = list(dict.fromkeys([today[0], *unit.filled]))
        else:
            unit.governors = list(unit.filled)
        unit.starts_below = shares.get(unit.governor, 0) > -_FILLS
        if not unit.starts_below:
            unit.governors, unit.source = unit.governors[:1], ""

    def _watched_today(self, link: str) -> list[str]:
        network = self.problem.network
        nodes = [control.node for control in controls_of(network) if control.link == link]
        for rule in rules_of(network):
            if not rule.disabled and any(a.link == link for a in (*rule.then, *rule.otherwise)):
                nodes += rule.nodes
        return list(dict.fromkeys(nodes))

    def _find_feeders(self) -> None:
        """A pump whose water can only go on through other decided pumps runs with those."""
        network, layout = self.problem.network, self.problem.layout
        ways = downstream(network, through_pumps=False)
        dry = {name for name, draws in zip(layout.node_ids, layout.has_demand) if not draws}
        by_link = {unit.link: unit for unit in self.units}
        named = {decision.id for decision in self.problem.study.decisions if decision.governed_by}
        leaders = {}
        for pump in network.pumps.values():
            beyond = reached(pump.end, ways, dry) if pump.end in dry else {pump.end}
            after = tuple(other.id for other in network.pumps.values() if other.start in beyond)
            is_free = pump.id not in named and {pump.id, *after} <= by_link.keys()
            if after and is_free and beyond <= dry and pump.id not in after:
                leaders[pump.id] = after
        for name, after in leaders.items():
            # In a longer chain, all run with the last pumps.
            for _ in leaders:
                after = tuple(dict.fromkeys(p for q in after for p in leaders.get(q, (q,))))
            if not set(after) & leaders.keys():
                unit = by_link[name]
                unit.runs_with, unit.governors, unit.source, unit.needs_one_of = after, [], "", ()
                unit.by_clock = (Period(0, value=unit.value * (unit.on_share > 0)),)
        feeders = {unit.link for unit in self.units if unit.runs_with}
        for unit in self.units:
            if feeders.intersection(unit.needs_one_of):
                unit.needs_one_of = ()
        # Where none of a pump's feeders runs today, they all start with it.
        for after in dict.fromkeys(unit.runs_with for unit in self.units if unit.runs_with):
            alike = [unit for unit in self.units if unit.runs_with == after]
            for unit in () if any(unit.on_share for unit in alike) else alike:
                unit.by_clock = (Period(0, value=unit.value),)

    def _find_sole_supplies(self, probe: Probe) -> None:
        """A station that never stops today may fill a tank, and yet be some customers' only source.
        Its lead pump then has to stay on."""
        tanks = dict.fromkeys(unit.governor for unit in self.units if unit.governor)
        stations = [[unit for unit in self.units if unit.governor == tank] for tank in tanks]
        stations += [[unit] for station in stations for unit in station if len(station) > 1]
        stations = [s for s in stations if sum(unit.on_share for unit in s) > _ALWAYS]
        is_sole = probe.cuts_off([[unit.link for unit in station] for station in stations])
        for station in reversed(list(compress(stations, is_sole))):
            lead = max(station, key=lambda unit: unit.on_share)
            named = any(d.id == lead.link and d.governed_by for d in self.problem.study.decisions)
            if not named and not any(unit.is_always_needed for unit in station):
                lead.is_always_needed, lead.governors, lead.source = True, [], ""

    def _find_pressures(self, probe: Probe) -> None:
        """A pump that fills no tank is governed by the pressure where it is most needed."""
        problem, layout = self.problem, self.problem.layout
        metre = problem.checker.scope.metre_of_pressure
        tankless = [
            unit
            for unit in sorted(self.units, key=lambda unit: -unit.on_share)
            if unit.variable.can_stop
            and not (unit.is_always_needed or unit.runs_with)
            and unit.governor not in problem.network.tanks
            and (unit.governor or unit.link in problem.network.pumps)
        ]
        if not tankless:
            return
        names = layout.node_ids[: layout.junction_count]
        least = np.array([problem.study.limits_of_node(name).min_pressure or 0 for name in names])
        on = {unit.link for unit in self.units if unit not in tankless and unit.on_share > 0.5}
        for unit in tankless:
            pressures = probe.solve([on, on | {unit.link}]).pressure[:, : len(names)]
            rise = (pressures[1] - pressures[0]) * layout.has_demand
            if unit.governor:
                column = layout.node_column[unit.governor]
            elif rise.max(initial=0) > 0.5 * metre:
                column = int(np.where(rise > rise.max() / 2, pressures[1] - least, np.inf).argmin())
            else:
                continue  # it shows in no pressure, so it goes by the clock
            unit.is_always_needed = bool(pressures[0, column] < least[column] - 50 * metre)
            if unit.is_always_needed or pressures[0, column] < least[column]:
                on.add(unit.link)
            if unit.is_always_needed and not unit.governor:
                continue
            unit.governors = [names[column]]
            start = least[column] + _PRESSURE_ROOM_M * metre
            # It must not stop on the rise that it causes itself.
            stop = start + 1.2 * min(abs(rise[column]), 50 * metre) + metre
            seen = (run.pressure[:, column].max() for run in self._today)
            highest = max([stop, pressures[1, column], *seen]) + 10 * metre
            span = self.ranges.setdefault(unit.governor, range_between(least[column], highest))
            unit.today = span.pair(start, stop)

    def _levels_today(self, unit: Unit) -> tuple[float, float] | None:
        """The median levels at which it starts and stops, whatever makes it do so."""
        problem = self.problem
        own = [
            float(control.condition[2])
            for control in controls_of(problem.network)
            if (control.link, control.node) == (unit.link, unit.governor)
        ]
        if len(set(own)) > 1:
            return min(own), max(own)
        column, states = problem.layout.tank_ids.index(unit.governor), problem.checker.states
        on = np.concatenate([[], *(states([unit.link])(run)[:-1, 0] for run in self._today)])
        levels = np.concatenate([[], *(run.tank_level[:-1, column] for run in self._today)])
        starts, stops = levels[1:][on[1:] > on[:-1]], levels[1:][on[1:] < on[:-1]]
        if not len(starts) or not len(stops):
            return None
        lower, upper = sorted((float(np.median(starts)), float(np.median(stops))))
        return lower, upper

    def fillers(self, tank: str) -> list[int]:
        """The places of the governed links that give the tank much water, the busiest first."""
        column = self.problem.layout.tank_ids.index(tank)
        inflows = {
            place: self._responses[unit.link].inflow[column]
            for place, unit in enumerate(self.units)
            if (response := self._responses.get(unit.link))
            and response.inflow[column] > _REACHES * response.flow
            and unit.governor
            and unit.starts_below
            and unit.variable.can_stop
        }
        least = _MUCH_WATER * max([0, *inflows.values()])
        places = (place for place, inflow in inflows.items() if inflow > least)
        return sorted(places, key=lambda place: -self.units[place].on_share)

    def neighbours(self) -> list[set[int]]:
        """For each group, the others that fill its tanks, draw from them, or fill its source."""
        members = [[self.units[place] for place in group] for group in self.groups]
        filled = [{t for u in units for t in (*u.filled, u.governor) if t} for units in members]
        touched = [own | {u.source for u in units} for own, units in zip(filled, members)]
        numbers = range(len(members))
        return [
            {b for b in numbers if b != a and (filled[a] & touched[b] or filled[b] & touched[a])}
            for a in numbers
        ]

    def most_affected(self) -> set[str]:
        """For each link, the junction whose pressure depends on it most."""
        ids = self.problem.layout.node_ids
        return {ids[r.rise.argmax()] for r in self._responses.values() if r.rise.any()}

    def _owners(self) -> dict[tuple[bool, str], int]:
        """The group that matters most to each element, by whether it is a link and its ID."""
        network, layout = self.problem.network, self.problem.layout
        nothing = Response(1, np.zeros(1), np.zeros(1), 0, ())
        leads = [self._responses.get(self.units[group[0]].link, nothing) for group in self.groups]
        inflows = np.array([np.resize(lead.inflow, len(layout.tank_ids)) for lead in leads])
        rises = np.array([np.resize(lead.rise, layout.junction_count) for lead in leads])
        nodes = dict(zip(layout.node_ids, rises.argmax(axis=0).tolist()))
        nodes |= dict(zip(layout.tank_ids, inflows.argmax(axis=0).tolist()))
        nodes |= {self.units[group[0]].governor: number for number, group in enumerate(self.groups)}
        # Below a tank, a pressure follows its level and hardly any pump.
        ways, junctions = downstream(network, through_pumps=False), network.junctions.keys()
        least = _NOTICED_M * self.problem.checker.scope.metre_of_pressure
        unmoved = set(compress(layout.node_ids, rises.max(axis=0) < least))
        for tank in sorted(network.tanks.values(), key=lambda tank: tank.elevation):
            nodes |= dict.fromkeys(reached(tank.id, ways, junctions) & unmoved, nodes[tank.id])
        owners = {(False, name): group for name, group in nodes.items()}
        for number, group in enumerate(self.groups):
            owners |= {(True, self.units[place].link): number for place in group}
        return owners
