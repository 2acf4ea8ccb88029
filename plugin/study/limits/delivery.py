"""Limits that always hold: water gets where the plan says, and none is lost on the way."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...hydraulics import codes
from ...hydraulics.run import Readings, Run
from ...hydraulics.storage import stored_volume
from ...hydraulics.water_balance import rounding_m3, shortfall, unstored_m3
from ...locale.translation import tr
from .kind import JUNCTIONS, SWITCHED, TANKS, Bounds, LimitKind, Measure, tanks_and_pumps_only
from .scope import Scope, places
from .tanks import empty_levels

_BALANCE_SHARE = 0.01  # of a full tank
_FLOW_SLACK_M3S = 1e-5
_PRESSURE_SLACK_M = 0.01


def _customers(scope: Scope) -> Bounds:
    layout = scope.layout
    drawing = zip(layout.node_ids, layout.has_demand & layout.is_pressure_driven)
    return {name: 0.0 for name, draws in drawing if draws}


def _undelivered_m3(scope: Scope, ids: list[str]) -> Measure:
    columns, m3s_per_flow = scope.layout.node_columns(ids), scope.layout.units.m3s_per_flow
    return lambda run: (run.durations_s @ shortfall(run))[columns] * m3s_per_flow


def _short_steps(scope: Scope, ids: list[str]) -> Measure:
    return lambda run: shortfall(run)[:, scope.layout.node_columns(ids)] > 0


def _demands_m3(scope: Scope) -> dict[str, float]:
    layout = scope.layout
    m3 = np.abs(layout.mean_demand) * layout.units.m3s_per_flow * scope.study.horizon_s
    return dict(zip(layout.node_ids, m3.clip(min=1e-3).tolist()))


UNDELIVERED = LimitKind(
    "undelivered",
    JUNCTIONS,
    fields=(),
    is_upper=True,
    bounds=_customers,
    measure=_undelivered_m3,
    broken_steps=_short_steps,
    scale=_demands_m3,
    per_step=False,
    reads=tanks_and_pumps_only,
    message=lambda: tr("Junction {id} lacks pressure, and goes without {value:.1f} m³ of water."),
    is_shortage=True,
)


def _decided_valves(kinds: tuple[str, ...], scope: Scope) -> Bounds:
    valves = scope.network.valves
    return {
        decision.id: 0.0
        for decision in scope.study.decisions
        if decision.kind in ("setting", "production")
        and decision.id in scope.links
        and valves[decision.id].kind in kinds
    }


def _missing_flow(scope: Scope, ids: list[str]) -> Measure:
    """A works owes its production always. Any other valve owes its flow while water passes."""
    columns, decided = scope.layout.link_columns(ids), places(scope.links, ids)
    works = {decision.id for decision in scope.study.decisions if decision.kind == "production"}
    is_works, least = np.array([name in works for name in ids], dtype=bool), _flow_slack(scope)

    def measure(run: Run) -> np.ndarray:
        flow, setting = run.link_flow[:, columns], run.link_setting[:, decided]
        return np.where((setting > 0) & (is_works | (flow > least)), setting - flow, np.nan)

    return measure


def _flow_slack(scope: Scope) -> float:
    return _FLOW_SLACK_M3S / scope.layout.units.m3s_per_flow


def _flow_scales(scope: Scope) -> dict[str, float]:
    return {d.id: max(d.max or 0, _flow_slack(scope)) for d in scope.study.decisions}


def _held_nodes(scope: Scope, ids: list[str]) -> list[str]:
    valves = (scope.network.valves[name] for name in ids)
    return [valve.end if valve.kind == "PRV" else valve.start for valve in valves]


def _missing_pressure(scope: Scope, ids: list[str]) -> Measure:
    """A valve that has shut by itself is doing its job, whatever the pressure."""
    nodes, decided = scope.layout.node_columns(_held_nodes(scope, ids)), places(scope.links, ids)

    def measure(run: Run) -> np.ndarray:
        setting = run.link_setting[:, decided]
        regulates = (setting > 0) & (run.link_state[:, decided] > codes.SWITCHED_OFF)
        return np.where(regulates, setting - run.pressure[:, nodes], np.nan)

    return measure


FLOW_NOT_REACHED = LimitKind(
    "flow_not_reached",
    SWITCHED,
    fields=(),
    is_upper=True,
    bounds=partial(_decided_valves, ("FCV",)),
    measure=_missing_flow,
    scale=_flow_scales,
    slack=_flow_slack,
    reads=lambda scope, ids: Readings(pressure_nodes=(), link_flows=True),
    message=lambda: tr("Valve {id} passes {value:.1f} {flow} less than it is set to at {time}."),
)
PRESSURE_NOT_REACHED = LimitKind(
    "pressure_not_reached",
    SWITCHED,
    fields=(),
    is_upper=True,
    bounds=partial(_decided_valves, ("PRV", "PSV")),
    measure=_missing_pressure,
    scale=lambda scope: 50 * scope.metre_of_pressure,
    slack=lambda scope: _PRESSURE_SLACK_M * scope.metre_of_pressure,
    reads=lambda scope, ids: Readings(pressure_nodes=tuple(_held_nodes(scope, ids))),
    message=lambda: tr("Valve {id} gives {value:.2f} {pressure} less than it is set to at {time}."),
)


def _full_m3(scope: Scope) -> dict[str, float]:
    network = scope.network
    return {
        name: max(stored_volume(network, tank, tank.max_level) / scope.metre**3, 1e-3)
        for name, tank in network.tanks.items()
    }


def _balance_bounds(scope: Scope) -> Bounds:
    return {name: _BALANCE_SHARE * m3 for name, m3 in _full_m3(scope).items()}


def _imbalance_m3(scope: Scope, ids: list[str]) -> Measure:
    unstored = unstored_m3(scope.network, scope.layout)
    bounds = np.array(list(_balance_bounds(scope).values()))
    empty = np.array(list(empty_levels(scope).values()))
    can_overflow = np.array([tank.can_overflow for tank in scope.network.tanks.values()])

    def measure(run: Run) -> np.ndarray:
        lost = unstored(run)
        size = np.abs(lost)
        if (size > bounds).any():
            # A spill and an empty tank are reported as such.
            is_told = np.where(lost > 0, can_overflow, run.tank_level.min(axis=0) <= empty)
            size[is_told | (size < rounding_m3(run))] = 0
        return size

    return measure


WATER_BALANCE = LimitKind(
    "water_balance",
    TANKS,
    fields=(),
    is_upper=True,
    bounds=_balance_bounds,
    measure=_imbalance_m3,
    scale=_full_m3,
    per_step=False,
    reads=tanks_and_pumps_only,
    eased_at_most_to=_balance_bounds,  # a wrong result is never acceptable
    message=lambda: tr(
        "The flows and the level of tank {id} disagree by {value:.0f} m³, so EPANET's results are "
        "wrong. Keep the tank below its maximum level, or put a junction between it and any "
        "reservoir or tank that feeds it."
    ),
)
