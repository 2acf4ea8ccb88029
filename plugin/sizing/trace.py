"""Reads a simple lift from a network: the main from a pump to a tank, and what the tank serves."""

from __future__ import annotations

from dataclasses import dataclass, replace

import networkx as nx
import numpy as np

from ..common.clock import DAY_S
from ..common.records import require
from ..errors import StudyError
from ..hydraulics.run import Run
from ..locale.translation import tr
from ..network.model import Network, Pipe
from ..network.units import units_of
from ..operation.problem import Problem
from ..study.study import Study
from ..tariffs.tariff import DemandCharge, Tariff
from .changes import Change, NewPipe, size_of
from .demand import hourly_means
from .design import Design
from .lift import Lift, default_tariff
from .roughness import hazen_williams_c, model_roughness

_MOST_LOST_SHARE = 0.05  # of the flow, along a main that still counts as one pipe
_LEAST_SHORT_SHARE = 0.005  # of the demand; less is the solver's rounding


@dataclass(frozen=True)
class Trace:
    network: Network
    tank: str
    pipes: tuple[str, ...]  # from the pump on
    lift: Lift
    notices: tuple[str, ...]

    def changes(self, design: Design, new_c: float = Lift.roughness_new) -> list[Change]:
        """The main is laid anew, with the roughness of the Hazen-Williams `new_c`."""
        require(bool(design.stages), tr("A gravity design cannot be applied to a pumped main."))
        units, pipes = units_of(self.network), [self.network.pipes[name] for name in self.pipes]
        per_length = design.main_cost / sum(pipe.length for pipe in pipes)
        require(design.tank_m3 >= 1, tr("This design needs no tank, so it cannot be applied."))
        old_m3 = size_of(self.network.tanks[self.tank], units)
        mm = design.diameter_mm
        laid = (Change("pipes", p.id, size_of(p, units), mm, per_length * p.length) for p in pipes)
        return [
            *(NewPipe(change, model_roughness(self.network, mm, new_c)) for change in laid),
            Change("tanks", self.tank, old_m3, design.tank_m3, design.tank_cost),
        ]


def trace_lift(network: Network, pump: str, tank: str, study: Study | None = None) -> Trace:
    """Heads and demands are those of the first day of today's operation."""
    require(pump in network.pumps, tr('The network has no pump "{id}".').format(id=pump))
    require(tank in network.tanks, tr('The network has no tank "{id}".').format(id=tank))
    graph, outlet = _open_links(network), network.pumps[pump].end
    fixed_heads = {*network.tanks, *network.reservoirs}
    try:
        route = nx.shortest_path(
            nx.restricted_view(graph, fixed_heads - {tank}, []), outlet, tank, "r"
        )
    except (nx.NetworkXNoPath, nx.NodeNotFound):
        message = tr("No main leads from pump {pump} to tank {tank} without another pump or tank.")
        raise StudyError(message.format(pump=pump, tank=tank)) from None
    links = [graph.edges[ends]["id"] for ends in zip(route, route[1:])]
    pipes = [network.pipes[name] for name in links if name in network.pipes]
    require(bool(pipes), tr("There is no pipe between the pump and the tank."))

    study = replace(study or Study(), hours=24, slot_minutes=None, check_step_s=0)
    problem = Problem(network, study)
    run, layout = problem.baseline.run, problem.layout
    require(run.times_s[-1] >= DAY_S, tr("EPANET cannot simulate a whole day of this network."))
    units, zone = layout.units, nx.node_connected_component(graph, outlet)
    # A bypass around the pump joins its two sides, but the source is no part of the zone.
    feeding = [p for p in network.pumps.values() if p.end in zone and p.start not in zone]
    feeding = feeding or [p for p in network.pumps.values() if p.end == outlet]
    supplied = run.pump_flow[:, [layout.pump_ids.index(p.id) for p in feeding]].sum(axis=1)
    short = _shortfall(network, run, zone)
    drawn = supplied - run.outflow[:, layout.node_column[tank]] + short
    is_short = run.hours @ short > _LEAST_SHORT_SHARE * abs(run.hours @ drawn)
    drawn *= units.m3s_per_flow * 3600
    curve = hourly_means(run.times_s, drawn, layout.start_clock_s).clip(min=0)
    require(curve.sum() > 0.1, tr("Nothing draws water from tank {id}.").format(id=tank))
    ends = layout.node_columns([network.pumps[pump].start, tank])
    suction, top = run.hours @ run.head(ends) / 24
    if is_short:  # a sound system would not leave the tank empty
        own = network.tanks[tank]
        top = max(top, own.elevation + (own.min_level + own.max_level) / 2)
    static_m = float(top - suction) * units.m_per_length
    require(static_m > 0, tr("Tank {id} is not above the pump's suction.").format(id=tank))

    length = sum(pipe.length for pipe in pipes)
    roughness = sum(hazen_williams_c(network, p) * p.length for p in pipes) / length
    tariff = _tariff(problem, pump)
    lift = Lift(
        round(static_m, 2) or static_m,
        round(length * units.m_per_length, 1),
        round(float(curve.sum()), 1),
        demand_curve=tuple(curve.round(3).tolist()),
        local_loss_k=sum(pipe.minor_loss for pipe in pipes),
        units="metric" if units.is_si else "us",
        tariff=tariff or default_tariff(),
    )
    message = tr(
        "The roughness is that of a new pipe, C = {new:g}. Today's main has C = {old:.0f}."
    )
    notices = [message.format(new=lift.roughness_new, old=roughness)]
    if is_short:
        notices.append(
            tr(
                "Today's system does not deliver the whole demand. The demand here is what the "
                "junctions ask for, and the tank is taken as at least half full."
            )
        )
    if tariff is None:
        notices.append(tr("The model has no energy prices, so the tariff is the default one."))
    if len(links) > len(pipes):
        notices.append(
            tr("Valves on the main are left out. Add their loss coefficients to the local losses.")
        )
    stations = {p.end for p in feeding}
    if zone & fixed_heads != {tank} or len(stations) > 1 or _has_branches(run, pipes):
        notices.insert(
            0,
            tr(
                "This is not a simple lift: water joins or leaves along the main, or the zone has "
                "other tanks or sources. Take the calculator as a first guess, and size the pipes "
                "and tanks on the network."
            ),
        )
    return Trace(network, tank, tuple(pipe.id for pipe in pipes), lift, tuple(notices))


def _shortfall(network: Network, run: Run, zone: set[str]) -> np.ndarray:
    """What the zone asks for at each step, beyond what its pumps and tanks really give.

    EPANET goes on serving the junctions of an empty tank with water from nowhere, or, where
    pressure drives demand, cuts their demand.
    """
    layout = run.layout
    taken = run.outflow.copy()
    junctions = taken[:, : layout.junction_count]
    if run.deficit.size:
        junctions += run.deficit[:, : layout.junction_count]
    np.maximum(junctions, layout.required_demand(run.times_s), out=junctions)
    pumps = (network.pumps[name] for name in layout.pump_ids)
    inward = np.array([(pump.end in zone) - (pump.start in zone) for pump in pumps])
    asked = taken[:, layout.node_columns(sorted(zone))].sum(axis=1)
    return (asked - run.pump_flow @ inward).clip(min=0)


def _open_links(network: Network) -> nx.Graph:
    """Weighted by resistance, so that the route follows the trunk and not a short service pipe."""
    graph = nx.Graph()
    controlled = " ".join(network.sections.get("CONTROLS", []) + network.sections.get("RULES", []))
    words = set(controlled.split())
    resistances = [(p, p.length / p.diameter**4.87) for p in network.pipes.values()]
    links = [*resistances, *((valve, 0.0) for valve in network.valves.values())]
    for link, resistance in sorted(links, key=lambda pair: -pair[1]):
        if link.status != "CLOSED" or link.id in words:  # type: ignore[attr-defined]
            graph.add_edge(link.start, link.end, id=link.id, r=resistance)
    return graph


def _has_branches(run: Run, pipes: list[Pipe]) -> bool:
    flows = np.abs(run.link_flow[:, run.layout.link_columns([pipe.id for pipe in pipes])])
    return bool(
        run.hours @ np.ptp(flows, axis=1) > _MOST_LOST_SHARE * run.hours @ flows.max(axis=1)
    )


def _tariff(problem: Problem, pump: str) -> Tariff | None:
    meters = problem.study.meters
    own = [m for m in meters if pump in m.pumps] or [m for m in meters if not m.pumps]
    if own:
        return own[0].tariff
    layout, times_s = problem.layout, np.arange(0, DAY_S, 60)
    prices = layout.file_prices(times_s)[:, layout.pump_ids.index(pump)]
    if not prices.any():
        return None
    hourly = hourly_means(times_s, prices, layout.start_clock_s).round(8)
    charge = 30 * layout.demand_charge_per_kw  # the file's is for one run, here a day
    return Tariff(
        tr("The model's own energy prices"),
        hourly_prices_per_kwh=tuple(hourly.tolist()),
        demand=DemandCharge(charge) if charge else None,
    )
