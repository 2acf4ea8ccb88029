"""The lowest head that any operation could give each node, and each station's system curve.

Heads can only rise when a tank is fuller, less is drawn or more comes in. So EPANET solves the
network at its lowest: tanks at their minimum levels, nothing coming in through any controlled link,
and each controlled link taking out the most that it could. All values are in the file's units.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from ctypes import byref, c_long
from dataclasses import replace
from typing import NamedTuple

import networkx as nx
import numpy as np

from ..hydraulics import codes
from ..hydraulics.project import Project
from ..network.model import Junction, Link, Network, Pipe, Reservoir, Valve
from ..network.syntax import is_keyword, words_of
from ..network.units import headloss_formula
from ..operation.problem import Problem
from .directed_links import DirectedLink, DirectedLinks

# Reservoirs this far below and above the network keep a district without supply, or without an
# outlet, solvable. A head near the lower one says that nothing is known.
_PIT_M, _LID_M = 1000, 3000
# Drawn beside each link that can shut, so that still water takes the lowest head that it can.
_TRICKLE_M3S = 1e-5
_MARGIN_M = 0.02
_REACH_M = 10  # how far from today's heads a curve is still traced with care
_TRIALS = 200
_KEPT_OPTIONS = ("UNIT", "HEADL", "VISC", "SPEC", "EMIT", "PRES", "BACK")
_SMOOTH = {"H-W": 150, "D-W": 0.001, "C-M": 0.005}


class SystemCurve(NamedTuple):
    """While more than `flows[k]` enters at a discharge header, its head is at least `heads[k]`."""

    flows: np.ndarray
    heads: np.ndarray

    def head(self, flow: np.ndarray) -> np.ndarray:
        return self.heads[self.flows[1:].searchsorted(flow)]

    def flow_below(self, head: float) -> float:
        """The most that can enter without raising the discharge header above this head."""
        return float(self.flows[self.heads > head].min(initial=math.inf))


class MinimumHeads:
    def __init__(
        self,
        problem: Problem,
        directed_links: DirectedLinks,
        lowest_fixed_heads: Mapping[str, float],
    ) -> None:
        """`lowest_fixed_heads` are the lowest heads of the tanks and the reservoirs."""
        self._problem, self._directed_links, self._lowest_fixed_heads = (
            problem,
            directed_links,
            lowest_fixed_heads,
        )
        layout, junctions = problem.layout, problem.network.junctions
        self._metre = 1 / layout.units.m_per_length
        self._trickle = _TRICKLE_M3S / layout.units.m3s_per_flow
        heights = [*layout.elevation.tolist(), *lowest_fixed_heads.values()]
        self._pit = min(heights) - _PIT_M * self._metre
        self._lid = max(heights) + _LID_M * self._metre
        self._takers = [
            controlled
            for controlled in directed_links.controlled_links
            if controlled.inlet in junctions
        ]
        one_way = [p for p in directed_links.all if p.link not in directed_links.two_way_links]
        ends = (
            end for p in (*directed_links.controlled_links, *one_way) for end in (p.inlet, p.outlet)
        )
        self._stills = [end for end in dict.fromkeys(ends) if end in junctions]
        self._headers = self._downstream_first()
        self._project = Project(self._lowest_network(), problem.engine)
        self._project.call("initH", codes.INITFLOW)
        self._demand = np.zeros(layout.junction_count)
        self._drawn = self._demand.copy()  # as EPANET has it now
        self._takes: dict[DirectedLink, tuple[float, float]] = {}
        today = problem.baseline.run.head(slice(None))
        self._usual_heads, self._highest_heads = np.quantile(today, [0.5, 0.95], axis=0)

    def close(self) -> None:
        self._project.close()

    def trace(self, demand: np.ndarray, points: int) -> dict[str, SystemCurve]:
        """Each discharge header's curve while no junction draws more than `demand`.

        What a controlled link can take follows from the curve behind it, so the discharge headers
        go downstream first.
        """
        self._demand = demand
        for controlled in self._takers:
            self._let_take(controlled, 0, self._pit + self._metre)
        curves: dict[str, SystemCurve] = {}
        for header in self._headers:
            controlled_links = [
                controlled
                for controlled, own in self._directed_links.header.items()
                if own == header
            ]
            curves[header] = self._curve(header, controlled_links, points)
            for controlled in controlled_links:
                if controlled in self._takes:
                    self._let_take(controlled, *self._most_taken(controlled, curves[header]))
        return curves

    def heads(self, demand: np.ndarray) -> np.ndarray:
        """At each junction, for a demand that is nowhere above the one last traced."""
        self._demand = demand
        solved = self._solve()
        return np.array([self._head(c) if solved else self._pit for c in range(len(demand))])

    def _curve(self, header: str, controlled_links: list[DirectedLink], points: int) -> SystemCurve:
        if header in self._lowest_fixed_heads:
            return SystemCurve(np.zeros(1), np.array([self._lowest_fixed_heads[header]]))
        inlets = {
            controlled.inlet: controlled
            for controlled in controlled_links
            if controlled in self._takes
        }
        # While water passes a lone controlled link one way, none goes back through its link.
        back = [
            g
            for g in self._takers
            if len(controlled_links) == 1 and g.link == controlled_links[0].link
        ]
        suspended = {
            controlled: self._takes[controlled]
            for controlled in (*controlled_links, *back)
            if controlled in self._takes
        }
        for controlled in suspended:
            self._let_take(controlled, 0, self._lid)
        column = self._problem.layout.node_column[header]

        def head_at(flow: float) -> float:
            for controlled in inlets.values():  # all of the flow may come from any one of them
                self._let_take(controlled, flow, self._lid)
            return self._head(column) if self._solve(column, flow) else self._pit

        flows = [3 * self._trickle, self._far_flow(controlled_links)]
        heads = [head_at(flow) for flow in flows]
        while len(flows) < points:
            place = (
                int(self._step_sizes(controlled_links, np.array(flows), np.array(heads)).argmax())
                + 1
            )
            low, high = flows[place - 1 : place + 1]
            flows.insert(place, max(math.sqrt(low * high), high / 3))
            heads.insert(place, head_at(flows[place]))
        for controlled, taken in suspended.items():
            self._let_take(controlled, *taken)
        return SystemCurve(np.append(0, flows), np.maximum.accumulate([self._pit, *heads]))

    def _far_flow(self, controlled_links: list[DirectedLink]) -> float:
        """Where a curve may end. Beyond it, the head is only known to be no lower."""
        pumps = self._directed_links.pumps
        flow = sum(pumps[g.link].runout if g.link in pumps else math.inf for g in controlled_links)
        if math.isinf(flow):
            flow = 4 * self._demand.clip(min=0).sum()
        return max(flow, 4 * self._trickle)

    def _step_sizes(
        self, controlled_links: list[DirectedLink], flows: np.ndarray, heads: np.ndarray
    ) -> np.ndarray:
        """How much each step of a curve hides, within the heads that the controlled links can
        reach."""
        usual = max(self._usual_head(controlled) for controlled in controlled_links)
        pumps = [
            self._directed_links.pumps[g.link]
            for g in controlled_links
            if g.link in self._directed_links.pumps
        ]
        lifts = [pump.greatest_lift(flows[:-1] / len(pumps)) for pump in pumps]
        reach = usual + (np.max(lifts, axis=0) if lifts else 0) + _REACH_M * self._metre
        low = usual - _REACH_M * self._metre
        rises = heads[1:].clip(low, reach) - heads[:-1].clip(low, reach)
        return (rises + 1e-6) * np.diff(flows)

    def _usual_head(self, controlled: DirectedLink) -> float:
        return float(self._usual_heads[self._problem.layout.node_column[controlled.inlet]])

    def _most_taken(self, controlled: DirectedLink, curve: SystemCurve) -> tuple[float, float]:
        """A flow that the controlled link cannot exceed while its inlet is below a head, and that
        head.

        Any point of the curve gives a true pair. Today's heads only choose among them.
        """
        flows = curve.flows.clip(min=self._trickle)
        needed, wanted = curve.heads, self._usual_head(controlled) - _REACH_M * self._metre
        if pump := self._directed_links.pumps.get(controlled.link):
            if len(flows) == 1:  # straight into a fixed-head node
                flows = np.geomspace(self._trickle, self._far_flow([controlled]), 500)
            needed = curve.head(flows * (1 + 1e-9)) - pump.greatest_lift(flows)
            wanted = self._highest_heads[self._problem.layout.node_column[controlled.inlet]]
        place = int((needed >= min(wanted, needed.max() - _REACH_M * self._metre)).argmax())
        if controlled.most_flow <= flows[place]:
            return controlled.most_flow, self._lid
        return float(flows[place]), max(float(needed[place]), self._pit + self._metre)

    def _let_take(self, controlled: DirectedLink, flow: float, all_above_head: float) -> None:
        """Draw a flow at the inlet, and spill into a reservoir whatever would rise higher."""
        self._takes[controlled] = flow, all_above_head
        first = self._problem.layout.junction_count + 1
        index = first + self._takers.index(controlled)
        self._project.set_node_value(index, codes.ELEVATION, all_above_head)

    def _downstream_first(self) -> list[str]:
        directed_links = self._directed_links
        district = directed_links.parts(
            p for p in directed_links.all if p.link in directed_links.steady_links
        )
        graph = nx.DiGraph()
        graph.add_edges_from(
            (header, district.get(header, -1)) for header in directed_links.header.values()
        )
        graph.add_edges_from(
            (district[controlled.inlet], directed_links.header[controlled])
            for controlled in self._takers
        )
        return [node for node in nx.dfs_postorder_nodes(graph) if isinstance(node, str)]

    def _solve(self, column: int = 0, inflow: float = 0.0) -> bool:
        project, columns = self._project, self._problem.layout.node_column
        drawn = self._demand.copy()
        drawn[self._problem.layout.node_columns(self._stills)] += self._trickle
        for controlled, (flow, _) in self._takes.items():
            drawn[columns[controlled.inlet]] += flow
        drawn[column] -= inflow
        for changed in np.flatnonzero(drawn != self._drawn).tolist():
            project.set_node_value(changed + 1, codes.BASEDEMAND, drawn[changed])
        self._drawn = drawn
        for _ in range(2):  # from the last solution, and failing that afresh
            code = project.engine.library.EN_runH(project.handle, byref(c_long()))
            trials = project.number("getstatistic", codes.ITERATIONS)
            if code <= codes.LAST_WARNING and trials < _TRIALS:
                return True
            project.call("initH", codes.INITFLOW)
        return False

    def _head(self, column: int) -> float:
        head = self._project.number("getnodevalue", column + 1, codes.HEAD)
        return max(head - _MARGIN_M * self._metre, self._pit)

    def _lowest_network(self) -> Network:
        """Junctions keep their columns. The takers' own reservoirs come right after them."""
        source, layout = self._problem.network, self._problem.layout
        name = {node: str(column) for node, column in layout.node_column.items()}
        network = Network()
        for node in layout.node_ids[: layout.junction_count]:
            own = source.junctions[node]
            junction = Junction(name[node], elevation=own.elevation, emitter=own.emitter)
            network.junctions[junction.id] = junction
        heads = {f"taker{k}": self._pit for k in range(len(self._takers))}
        heads |= {name[fixed_node]: head for fixed_node, head in self._lowest_fixed_heads.items()}
        heads |= {"pit": self._pit, "lid": self._lid}
        network.reservoirs = {node: Reservoir(node, head=head) for node, head in heads.items()}

        wide = Pipe("", length=self._metre, diameter=1 / layout.units.m_per_diameter, status="CV")
        wide.roughness = _SMOOTH[headloss_formula(source)]
        shut, steady = replace(wide, status="CLOSED"), self._directed_links.steady_links
        links: list[tuple[Link, str, str]] = [
            (link if link.id in steady else shut, name[link.start], name[link.end])
            for link in source.links()
        ]
        links += [
            (wide, name[controlled.inlet], f"taker{k}") for k, controlled in enumerate(self._takers)
        ]
        links += [(wide, "pit", name[end]) for end in self._stills]
        links += [(wide, name[header], "lid") for header in self._headers] + [(shut, "pit", "lid")]
        for number, (model, start, end) in enumerate(links):
            link = replace(model, id=str(number), start=start, end=end, vertices=[])
            link.tag = link.description = ""
            if isinstance(link, Pipe):
                network.pipes[link.id] = link
            elif isinstance(link, Valve):
                network.valves[link.id] = link
        network.sections["OPTIONS"] = [
            *(line for line in source.sections.get("OPTIONS", []) if _is_kept(line)),
            f" TRIALS {_TRIALS}",
            " CHECKFREQ 5",  # the many check valves settle only if they are looked at for long
            " MAXCHECK 100",
            # ACCURACY alone is relative to all flows, which the spills make very large.
            f" FLOWCHANGE {self._trickle}",
            f" HEADERROR {_MARGIN_M / 4 * self._metre}",
        ]
        return network


def _is_kept(option: str) -> bool:
    return any(is_keyword(word, kept) for word in words_of(option)[:1] for kept in _KEPT_OPTIONS)
