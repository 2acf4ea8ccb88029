"""What switching each link does to the tanks and the pressures, from single solutions."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from ctypes import c_double
from typing import NamedTuple

import numpy as np

from ...common.clock import DAY_S
from ...hydraulics import codes
from ...hydraulics.run import Readings, Run
from ...hydraulics.simulation import Simulation, Switch
from ...network.zones import downstream, reached
from ...operation.problem import Problem

_ACCURACY = 1e-6
_DELIVERS = 0.05  # of its own highest flow
_CUT_OFF_M = 100  # a fall of pressure beyond this says only that a junction has no supply
_NO_SUPPLY_M = -1000  # EPANET gives such a junction a pressure of minus millions


class Response(NamedTuple):
    """Of one link, between off and on, in the model's units."""

    flow: float
    inflow: np.ndarray  # the change at each tank
    rise: np.ndarray  # the change of pressure at each junction with demand
    kw_per_flow: float
    needs_one_of: tuple[str, ...]  # the pumps without which it delivers nothing


class Probe:
    """Solves the network at its highest demand, with its tanks half full."""

    def __init__(self, problem: Problem, simulation: Simulation) -> None:
        self._problem, self._simulation = problem, simulation
        self.links = [variable.id for variable in problem.timed if variable.can_stop]
        simulation.record(Readings.everything())
        # At the usual accuracy, a small pump's flow may be far out while the network's is right.
        simulation.project.call("setoption", codes.ACCURACY, c_double(_ACCURACY))
        layout = problem.layout
        times_s = np.arange(0, DAY_S, max(layout.pattern_step_s, 1800))
        self._peak_s = int(times_s[layout.required_demand(times_s).sum(axis=1).argmax()])
        self._levels = [(t.min_level + t.max_level) / 2 for t in problem.network.tanks.values()]

    def solve(self, cases: Sequence[Collection[str]]) -> Run:
        """A row for each case, in which only the links named are on."""
        settings = [(self._levels, self._switches(on)) for on in cases]
        return self._simulation.run_spans(self._peak_s, 0, settings)[0]

    def responses(self, usual: Collection[str]) -> dict[str, Response]:
        """`usual` are the links that are on for most of today."""
        layout, links = self._problem.layout, self.links
        alone = self.solve([(), *([link] for link in links)])
        usually = self.solve([usual, *(set(usual) ^ {link} for link in links)])
        together = self.solve([links]).link_flow[0]
        metre = layout.pressure_per_head / layout.units.m_per_length
        found = {}
        for row, link in enumerate(links, 1):
            column = layout.link_column[link]
            run, on, off = usually, *((0, row) if link in usual else (row, 0))
            highest = max(abs(run.link_flow[on, column]), abs(together[column]), 1e-9)
            works_alone = self._delivers(alone, row, link, highest)
            if (
                works_alone
                and abs(run.link_flow[on, column]) < abs(alone.link_flow[row, column]) / 2
            ):
                run, on, off = alone, row, 0
            flow = abs(run.link_flow[on, column]) or 1e-9
            rise = (run.pressure[on] - run.pressure[off])[: layout.junction_count]
            is_pump = link in layout.pump_ids
            found[link] = Response(
                flow,
                (run.outflow[on] - run.outflow[off])[layout.tank_columns],
                rise.clip(-_CUT_OFF_M * metre, _CUT_OFF_M * metre) * layout.has_demand,
                run.pump_kw[on, layout.pump_ids.index(link)] / flow if is_pump else 0.0,
                () if works_alone or not is_pump else self._partners(link, highest),
            )
        return found

    def cuts_off(self, stations: Sequence[Collection[str]]) -> list[bool]:
        """For each, whether some customers have no supply without it, though all else runs."""
        layout = self._problem.layout
        run = self.solve([self.links, *(set(self.links) - set(links) for links in stations)])
        pressure = run.pressure[:, : layout.junction_count][:, layout.has_demand]
        is_dry = pressure / layout.pressure_per_head * layout.units.m_per_length < _NO_SUPPLY_M
        return (is_dry[1:] & ~is_dry[0]).any(axis=1).tolist()

    def _partners(self, link: str, highest: float) -> tuple[str, ...]:
        network = self._problem.network
        # Only a pump that joins the same pipes as this one's two ends can be in series with it.
        ways = downstream(network, through_pumps=False)
        pump = network.pumps[link]
        others = [
            name
            for name in self.links
            if name in network.pumps
            and name != link
            and pump.start in reached(network.pumps[name].end, ways, network.junctions)
        ]
        if not others:
            return ()
        pairs = self.solve([[link, other] for other in others])
        return tuple(o for row, o in enumerate(others) if self._delivers(pairs, row, link, highest))

    def _delivers(self, run: Run, row: int, link: str, highest: float) -> bool:
        layout, pump = self._problem.layout, self._problem.network.pumps.get(link)
        suction = run.pressure[row, layout.node_column[pump.start]] if pump else 0
        suction_m = suction / layout.pressure_per_head * layout.units.m_per_length
        flow = abs(run.link_flow[row, layout.link_column[link]])
        # Some models put a pump's inlet far above its source, so only no supply at all counts.
        return flow > _DELIVERS * highest and suction_m > _NO_SUPPLY_M

    def _switches(self, on: Collection[str]) -> list[Switch]:
        decisions, column = self._problem.decisions, self._problem.layout.link_column
        actions = [(v.id, v.action(v.high * (v.id in on))) for v in decisions.timed if v.can_stop]
        actions += [
            (link.link, decisions.interlocked_action(link, any(pump in on for pump in link.pumps)))
            for link in decisions.interlocked_links
        ]
        return [
            Switch(0, column[link], codes.STATUS, float(action == "OPEN"))
            if isinstance(action, str)
            else Switch(0, column[link], codes.SETTING, action)
            for link, action in actions
        ]
