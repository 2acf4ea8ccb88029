"""Shortages that one place in the network causes. Each is proved by a trial with it changed."""

from __future__ import annotations

import math

from ..locale.translation import tr
from ..network.model import Pipe, Pump, Valve
from .case import Case
from .changes import with_diameters, with_states
from .finding import Cause, Finding, listed
from .routes import Leg, Routes
from .trial import Trial

_STEEP_LOSS = 0.005  # 5 m a kilometre
_LEAST_LOSS_M = 1.0
_DESIGN_VELOCITY_M_S = 1.0
_LEAST_RETURN = 0.2  # of the pump's flow
_MOST_ROUNDS = 3  # water that loses one way back finds the next
_JUNCTIONS_TRACED = 5  # in each zone


Mended = tuple[list[Finding], Trial]


def restrictions(case: Case, best: Trial, short: list[str]) -> Mended:
    """`short` are the tanks and junctions that fail in `best`, with all their pumps running.

    Also gives the trial without the causes that were found, which shows what else is wrong.
    """
    findings: list[Finding] = []
    for look in (_returns, _valves, _mains):
        if left := [name for name in short if name in best.failing]:
            found, mended = look(case, best, left)
            if found:
                findings, best = findings + found, mended
    return findings, best


def _cured(before: Trial, after: Trial, short: list[str]) -> list[str]:
    """A change that only moves the shortage to another tank cures nothing."""
    if not after.is_complete or set(after.short_tanks) - set(before.short_tanks):
        return []
    return [name for name in short if name not in after.failing]


def _returns(case: Case, best: Trial, short: list[str]) -> Mended:
    zones, column = case.zones, case.layout.link_column
    pumps = [k for zone in zones.grouped(short) for k in zone.inlets if isinstance(k, Pump)]
    trial, closed, lifting = best, dict[str, Leg](), dict[str, None]()
    cured: list[str] = []
    volume = 0.0
    result: Mended = [], best
    for _ in range(_MOST_ROUNDS):
        routes, count = Routes(zones, trial, trial.head, trial.flow), len(closed)
        for pump in pumps:
            legs, pumped = routes.return_of(pump), trial.flow[column[pump.id]]
            if not legs or _fills_a_reservoir(case, trial, pump, legs):
                continue
            leg = max(legs, key=lambda leg: leg.loss)
            if leg.flow > _LEAST_RETURN * pumped > 0:
                closed.setdefault(leg.link.id, leg)
                lifting[pump.id] = None
        if len(closed) == count:
            break
        volume = volume or sum(leg.flow for leg in closed.values()) * best.m3_a_day
        trial = case.trial(with_states(best.network, dict.fromkeys(closed, "CLOSED")))
        if len(now_cured := _cured(best, trial, short)) > len(cured):
            cured = now_cured
            message = tr(
                "Pumped water runs back down through {ids}, to a reservoir or to the suction side: "
                "{volume:,.0f} m³ a day. The pumps that lift it: {pumps}."
            )
            finding = Cause.WATER_RETURNS.found(
                message.format(volume=volume, pumps=listed(lifting), ids=listed(closed)),
                case.consequence(cured),
                tr("Closing that way ends the shortage. Is a closed valve missing in the model?"),
                blocks=True,
                links=[*closed, *lifting],
                affected=cured,
            )
            result = [finding], trial
        if not trial.is_complete or not trial.failing.intersection(short):
            break
        if len(trial.low_junctions) > len(best.low_junctions):  # that way was needed
            break
    return result


def _fills_a_reservoir(case: Case, trial: Trial, pump: Pump, legs: list[Leg]) -> bool:
    """Whether the route is the pump's job, as from a river to the treatment works."""
    column = case.layout.node_column
    lift = trial.head[column[pump.end]] - trial.head[column[pump.start]]
    gain_m = (lift - sum(leg.loss for leg in legs)) * case.units.m_per_length
    pumped = trial.flow[case.layout.link_column[pump.id]]
    return bool(gain_m > 10 * _LEAST_LOSS_M and min(leg.flow for leg in legs) > 0.9 * pumped)


def _supply_routes(case: Case, best: Trial, short: list[str]) -> dict[str, list[Leg]]:
    zones, tanks = case.zones, case.network.tanks
    mean = Routes(zones, best, best.head, best.flow)
    worst = Routes(zones, best, best.worst_head, best.worst_flow)
    routes: dict[str, list[Leg]] = {}
    for zone, names in zones.grouped(short).items():
        sources = {*zones.sources(), *(tanks.keys() - zone.nodes)}
        routes |= {name: mean.easiest_to(name, sources) for name in names if name in tanks}
        junctions = [name for name in names if name not in tanks][:_JUNCTIONS_TRACED]
        routes |= {name: worst.main_flow_to(name) for name in junctions}
    return routes


def _by_cure(
    case: Case, suspects: dict[str, list[Leg]], cured: list[str]
) -> list[tuple[list[Leg], list[str]]]:
    """Suspect links, the greatest loss first, and the nodes that they leave short.

    The nodes of a zone go together, and so do zones that share a link.
    """
    groups: list[tuple[dict[str, Leg], list[str]]] = []
    for names in case.zones.grouped(cured).values():
        legs = {leg.link.id: leg for name in names for leg in suspects.get(name, ())}
        for other in [group for group in groups if group[0].keys() & legs.keys()]:
            groups.remove(other)
            legs, names = other[0] | legs, other[1] + names
        if legs:
            groups.append((legs, names))
    # Zones further down, which were not traced or have no suspect of their own.
    placed = {name for _, names in groups for name in names}
    if len(groups) == 1:
        groups[0][1].extend(name for name in cured if name not in placed)
    return [(sorted(legs.values(), key=lambda leg: -leg.loss), names) for legs, names in groups]


def _valves(case: Case, best: Trial, short: list[str]) -> Mended:
    least = _LEAST_LOSS_M / case.units.m_per_length
    suspects = {
        name: [leg for leg in legs if isinstance(leg.link, Valve) and leg.loss > least]
        for name, legs in _supply_routes(case, best, short).items()
    }
    valves = {leg.link.id: "OPEN" for legs in suspects.values() for leg in legs}
    if not valves:
        return [], best
    trial, findings = case.trial(with_states(best.network, valves)), []
    message = tr("Valves hold the water back: {ids}. The head loss is up to {loss:.4g} {length}.")
    for legs, names in _by_cure(case, suspects, _cured(best, trial, short)):
        ids = [leg.link.id for leg in legs]
        finding = Cause.VALVE_THROTTLES.found(
            message.format(ids=listed(ids), loss=round(legs[0].loss, 1), length=case.units.length),
            case.consequence(names),
            tr("Opening them ends the shortage. Check their settings and their controls."),
            blocks=not case.decided.intersection(ids),
            links=ids,
            affected=names,
        )
        findings.append(finding)
    return findings, trial


def _mains(case: Case, best: Trial, short: list[str]) -> Mended:
    units, pipes = case.units, case.network.pipes
    suspects, diameters = {}, dict[str, float]()
    for name, legs in _supply_routes(case, best, short).items():
        steep = [
            k for k in legs if isinstance(k.link, Pipe) and k.loss > _STEEP_LOSS * k.link.length
        ]
        loss = sum(leg.loss for leg in steep)
        if loss * units.m_per_length < _LEAST_LOSS_M:
            continue
        suspects[name] = [leg for leg in steep if leg.loss > 0.1 * loss / len(steep)]
        tanks = case.zones.of[name].tanks if name in case.network.tanks else ()
        lack = sum(max(best.lack_m3_a_day(tank), 0) for tank in tanks) / best.m3_a_day
        for link, flow, _ in suspects[name]:
            area_m2 = (abs(flow) + lack) * units.m3s_per_flow / _DESIGN_VELOCITY_M_S
            needed = math.sqrt(4 * area_m2 / math.pi) / units.m_per_diameter
            diameters[link.id] = max(diameters.get(link.id, 0), needed, 2 * pipes[link.id].diameter)
    if not diameters:
        return [], best
    trial, findings = case.trial(with_diameters(best.network, diameters)), []
    message = tr(
        "This main is the bottleneck: {ids}. Pipe {id} ({diameter:g} {diameter_unit}) loses "
        "{loss:.4g} {length} of head over {distance:,.0f} {length}, at {rate:,.1f} {flow}."
    )
    for legs, names in _by_cure(case, suspects, _cured(best, trial, short)):
        ids, worst = [leg.link.id for leg in legs], legs[0]
        text = message.format(
            ids=listed(ids),
            id=ids[0],
            diameter=pipes[ids[0]].diameter,
            diameter_unit=units.diameter,
            loss=round(worst.loss, 1),
            length=units.length,
            distance=pipes[ids[0]].length,
            rate=worst.flow,
            flow=units.flow,
        )
        cure = tr("With a wider main and the pumps running, the shortage ends.")
        finding = Cause.BOTTLENECK.found(
            text, case.consequence(names), cure, blocks=True, links=ids, affected=names
        )
        findings.append(finding)
    return findings, trial
