"""How margins and costs respond to the pipes, to first order around one solution.

A change to a pipe acts as an extra flow through it. The heads then follow from the same sparse
matrix that EPANET solves (Todini and Pilati, 1988).
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...hydraulics.pump_curve import PumpCurve
from ..conditions import FLOW_SCALE, Conditions
from ..evaluator import Evaluator, State
from ..steady import Flows

_SMALL_FLOW = 1e-4  # of the largest
_SMALL_LOSS = 1e-5
_AT_SETTING = 2e-3
_SHUT, _WIDE_OPEN = 1e-9, 1e5  # flow for a unit of head, as shares of the largest flow


class Topology:
    """What stays the same from one solution to the next."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        network, first = evaluator.network, evaluator.conditions[0]
        links = {link.id: link for link in network.links()}
        self.links = [links[name] for name in first.link_column]
        self.start = np.array([first.node_column[link.start] for link in self.links])
        self.end = np.array([first.node_column[link.end] for link in self.links])
        self.junctions, self.nodes = len(network.junctions), len(first.node_column)
        self.sized = np.array([first.link_column[name] for name in evaluator.table.ids], dtype=int)
        self.conductance = np.zeros(len(self.links))
        columns = [first.link_column[name] for name in network.pipes]
        self.conductance[columns] = evaluator.table.conductance_of(list(network.pipes.values()))
        self.valves = [(first.link_column[name], valve) for name, valve in network.valves.items()]
        self.pumps = [
            (first.link_column[name], PumpCurve(network, pump, (pump.speed or 1,) * 2, 1))
            for name, pump in network.pumps.items()
        ]
        count = len(self.links)
        ends = (np.tile(np.arange(count), 2), np.concatenate([self.start, self.end]))
        signs = np.repeat([1.0, -1.0], count)
        self.incidence = sparse.csr_matrix((signs, ends), (count, self.nodes))[:, : self.junctions]
        self.transposed = self.incidence.T.tocsr()
        self.may_open = [
            np.array(
                [c.loaded.network.pipes[name].status == "OPEN" for name in evaluator.table.ids]
            )
            for c in evaluator.conditions
        ]


class CaseResponse:
    def __init__(self, topology: Topology, case: int, state: State) -> None:
        self._topology, self.conditions = topology, topology.evaluator.conditions[case]
        self._flows: Flows = state.flows[case]
        self._exponent = topology.evaluator.table.exponent
        head, flow, _ = self._flows
        self._drop = head[topology.start] - head[topology.end]
        self._largest = max(np.abs(flow).max(), 1e-6)
        self.small_flow = _SMALL_FLOW * self._largest
        self._slope = self._slopes(state.sizes.conductance)
        self.flow, self.drop, self.slope = (
            values[topology.sized] for values in (flow, self._drop, self._slope)
        )
        self.capacity = state.sizes.capacity[case]
        self._bounds = self.conditions.flow_bounds(self.capacity)
        # Whether a change of size changes anything: not so in a pipe that is held shut.
        self.is_live = np.where(state.sizes.diameter > 0, self.flow != 0, topology.may_open[case])
        self._factorise()

    def _slopes(self, sized: np.ndarray) -> np.ndarray:
        """The flow that each link gains for a unit of head across it."""
        topology, n = self._topology, self._exponent
        flow, drop = np.abs(self._flows.flow), np.abs(self._drop)
        conductance = topology.conductance.copy()
        conductance[topology.sized] = sized
        by_formula = conductance**n / (n * np.maximum(flow, self.small_flow) ** (n - 1))
        is_measured = (flow > self.small_flow) & (drop > _SMALL_LOSS)
        slope = np.where(is_measured, flow / (n * np.maximum(drop, _SMALL_LOSS)), by_formula)
        for column, curve in topology.pumps:
            lifts = curve.greatest_lift(max(flow[column], self.small_flow) * np.array([0.99, 1.01]))
            slope[column] = 0.02 * flow[column] / max(lifts[0] - lifts[1], _SMALL_LOSS)
        self._held: list[tuple[int, int]] = []  # a node whose head a valve holds, and the other
        for column, valve in topology.valves:
            if valve.kind == "PBV" or not is_measured[column]:
                slope[column] = np.inf
            ends = int(topology.end[column]), int(topology.start[column])
            node, other = ends if valve.kind == "PRV" else ends[::-1]
            pressure = self._flows.head[node] - self.conditions.elevation[node]
            pressure *= self.conditions.pressure_per_head
            at = flow[column] if valve.kind == "FCV" else pressure
            if valve.kind in ("PRV", "PSV", "FCV") and abs(at - valve.setting) < _AT_SETTING:
                slope[column] = 0
                if valve.kind != "FCV" and flow[column]:
                    self._held.append((node, other))
        slope[(flow == 0) & (drop > _SMALL_LOSS)] = 0
        return slope.clip(_SHUT * self._largest, _WIDE_OPEN * self._largest)

    def _factorise(self) -> None:
        topology = self._topology
        size, self._outflow = topology.junctions, topology.transposed
        fixed = np.full(size, 1e-3 * _SHUT * self._largest)
        if self._held:  # what a held node draws is drawn from the valve's other side
            merge = sparse.identity(size, format="lil")
            for node, other in self._held:
                merge[node, node], fixed[node] = 0, 1
                if other < size:
                    merge[other, node] = 1
            self._outflow = merge.tocsr() @ self._outflow
        weighted = self._outflow.copy()
        weighted.data *= self._slope[weighted.indices]
        matrix = weighted @ topology.incidence + sparse.diags(fixed)
        self._solver = splu(matrix.tocsc(), permc_spec="MMD_AT_PLUS_A")

    def gradient(self, on_heads: np.ndarray, on_flows: np.ndarray | None = None) -> np.ndarray:
        """Of weighted sums (junctions or links x sums), by the extra flow in each sized pipe."""
        topology = self._topology
        if on_flows is not None:
            on_heads = on_heads + topology.transposed @ (self._slope[:, None] * on_flows)
        total = -(self._outflow.T @ self._solver.solve(on_heads, "T"))
        return (total if on_flows is None else total + on_flows)[topology.sized].T

    def rows(self, places: np.ndarray) -> np.ndarray:
        """Of these margins (margins x sized pipes), with the pipes' own bounds held."""
        conditions, topology = self.conditions, self._topology
        heads, flows = len(conditions.on_heads), len(conditions.on_flows)
        on_heads = np.zeros((topology.nodes, len(places)))
        at = np.flatnonzero(places < heads)
        signs = conditions.signs[places[at]]
        on_heads[conditions.nodes[places[at]], at] = signs * conditions.units.m_per_length
        if len(at) == len(places):
            return self.gradient(on_heads[: topology.junctions])
        on_flows = np.zeros((len(topology.links), len(places)))
        at = np.flatnonzero((places >= heads) & (places < heads + flows))
        links = conditions.links[places[at] - heads]
        signs = np.sign(self._flows.flow[links])
        on_flows[links, at] = -FLOW_SCALE * signs / self._bounds[places[at] - heads]
        if len(at := np.flatnonzero(places >= heads + flows)):
            weights = conditions.refill_weights(self._flows)
            on_flows[:, at] = weights[places[at] - heads - flows].T
        return self.gradient(on_heads[: topology.junctions], on_flows)

    def changes(self, extra: np.ndarray, capacity_share: np.ndarray) -> np.ndarray:
        """Of every margin, for these extra flows and relative gains of capacity."""
        conditions, topology = self.conditions, self._topology
        flow = np.zeros(len(topology.links))
        flow[topology.sized] = extra
        head = np.zeros(topology.nodes)
        head[: topology.junctions] = -self._solver.solve(self._outflow @ flow)
        flow += self._slope * (head[topology.start] - head[topology.end])
        old, owner = self._flows.flow[conditions.links], conditions.flow_owner
        gain = np.where(owner >= 0, capacity_share[owner], 0)
        used = np.sign(old) * flow[conditions.links] - np.abs(old) * gain
        parts = [
            conditions.signs * head[conditions.nodes] * conditions.units.m_per_length,
            -FLOW_SCALE * used / self._bounds,
        ]
        if conditions.refilled:
            parts.append(conditions.refill_weights(self._flows) @ flow)
        return np.concatenate(parts)

    def impedance(self, pipes: np.ndarray) -> np.ndarray:
        """The fall in the head across each of these sized pipes, for a unit of extra flow in it."""
        columns = self._topology.sized[pipes]
        heads = self._solver.solve(self._outflow.tocsc()[:, columns].toarray())
        across = self._topology.incidence[columns].multiply(heads.T).sum(axis=1)
        return np.asarray(across).ravel()


class Response:
    def __init__(self, topology: Topology, state: State) -> None:
        evaluator = topology.evaluator
        self.state = state
        self.cases = [CaseResponse(topology, case, state) for case in range(len(state.flows))]
        self.firsts = np.cumsum([0, *(conditions.size for conditions in evaluator.conditions)])
        # By case: how the value that is minimised follows each pipe's extra flow.
        self.value_rows: dict[int, np.ndarray] = {}
        if evaluator.head_worth is not None:
            worth = evaluator.head_worth[: topology.junctions, None]
            self.value_rows[0] = -self.cases[0].gradient(worth)[0]
        if evaluator.has_energy:  # a pump's bill goes by its lift
            head, columns = state.flows[-1].head, evaluator.pump_columns
            lift = head[topology.end[columns]] - head[topology.start[columns]]
            weights = np.zeros((len(topology.links), 1))
            weights[columns, 0] = -state.pump_costs / np.maximum(lift, 1)
            on_heads = topology.transposed @ weights
            self.value_rows[len(self.cases) - 1] = self.cases[-1].gradient(on_heads)[0]

    def by_case(self, watched: np.ndarray) -> list[tuple[CaseResponse, np.ndarray]]:
        """Sorted places among all margins, as places within each case."""
        cuts = watched.searchsorted(self.firsts)
        parts = zip(self.cases, self.firsts, cuts, cuts[1:])
        return [(case, watched[low:high] - first) for case, first, low, high in parts]


def owners(conditions: Conditions, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each margin, the pipe whose class bounds it and the pipe whose capacity does; or -1."""
    none = [np.full(len(rows), -1) for rows in (conditions.on_heads, conditions.on_flows)]
    rest = np.full(len(conditions.refilled), -1)
    by_class = np.concatenate([conditions.class_owner, none[1], rest])
    return by_class[places], np.concatenate([none[0], conditions.flow_owner, rest])[places]
