"""The limits that a design breaks in its loading cases, in words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..common.wording import listed
from ..locale.translation import tr
from .conditions import Conditions, Row
from .evaluator import Evaluator, State
from .result import Breach, TankNeed
from .steady import Flows

_MOST_APART = 3


def breaches_in(evaluator: Evaluator, state: State) -> list[Breach]:
    """Each limit of each element once, from its worst case. The worst come first."""
    found: list[tuple[float, Breach]] = []
    cuts = np.cumsum([conditions.size for conditions in evaluator.conditions])
    parts = zip(
        evaluator.conditions, state.flows, np.split(state.margins, cuts), state.sizes.capacity
    )
    for conditions, flows, margins, capacity in parts:
        found += [(-np.inf, breach) for breach in _faults(conditions, flows)]
        heads, bounds = len(conditions.on_heads), conditions.flow_bounds(capacity)
        for place in np.flatnonzero(margins < 0).tolist():
            if place < heads:
                row = conditions.on_heads[place]
                breach = _on_head(conditions, flows, row, float(margins[place]))
            elif place - heads < len(bounds):
                row = conditions.on_flows[place - heads]
                diameter = state.sizes.diameter[row.owner] if row.owner >= 0 else None
                breach = _on_flow(conditions, flows, row, bounds[place - heads], diameter)
            else:
                breach = _on_refill(conditions, flows, place - heads - len(bounds))
            found.append((margins[place], breach))
    worst: dict[tuple[str, str], Breach] = {}
    for _, breach in sorted(found, key=lambda each: each[0]):
        worst.setdefault((breach.limit, breach.element), breach)
    return list(worst.values())


def storage_breaches(needs: Iterable[TankNeed]) -> Iterator[Breach]:
    for need in needs:
        if need.missing_m3:
            message = tr("Tank {id} holds {value:.0f} m³, and needs {bound:.0f} m³.")
            message = message.format(id=need.id, value=need.volume_m3, bound=need.needed_m3)
            yield Breach("storage", need.id, "", need.volume_m3, need.needed_m3, message)


def breach_messages(breaches: Iterable[Breach]) -> list[str]:
    """Many breaches of one limit become one message, about the worst."""
    groups: dict[str, list[Breach]] = {}
    for breach in breaches:
        groups.setdefault(breach.limit, []).append(breach)
    messages = []
    for group in groups.values():
        if len(group) <= _MOST_APART:
            messages += [breach.message for breach in group]
        else:
            others = tr("The same limit is broken at {count:,} more elements: {ids}.")
            others = others.format(count=len(group) - 1, ids=listed([b.element for b in group[1:]]))
            messages.append(f"{group[0].message} {others}")
    return messages


def _faults(conditions: Conditions, flows: Flows) -> Iterator[Breach]:
    if not flows.is_balanced:
        yield _breach(conditions, "unbalanced", "", 0, 0)
    if conditions.loaded.purpose == "limits":
        for name in conditions.loaded.cut_off:
            if conditions.demand[conditions.node_column[name]] > 0:
                yield _breach(conditions, "cut_off", name, 0, 0)


def _on_head(conditions: Conditions, flows: Flows, row: Row, margin_m: float) -> Breach:
    head, ground = float(flows.head[row.column]), float(conditions.elevation[row.column])
    if row.limit == "npsh":
        needed = conditions.npsh_needed_m(row.element, flows)
        return _breach(conditions, row.limit, row.element, needed + margin_m, needed, True)
    if row.limit == "pressure_class":
        pressure_m = (head - ground) * conditions.units.m_per_length
        return _breach(conditions, row.limit, row.element, pressure_m, pressure_m + margin_m, True)
    if row.limit in ("min_head", "tank_fills"):
        return _breach(conditions, row.limit, row.element, head, row.bound)
    value, bound = ((each - ground) * conditions.pressure_per_head for each in (head, row.bound))
    return _breach(conditions, row.limit, row.element, value, bound)


def _on_flow(
    conditions: Conditions, flows: Flows, row: Row, most: float, diameter: float | None
) -> Breach:
    flow = abs(float(flows.flow[row.column]))
    if row.limit == "beyond_curve":
        return _breach(conditions, row.limit, row.element, flow, most, True)
    diameter = diameter or conditions.loaded.network.pipes[row.element].diameter
    per_velocity, limit = (
        conditions.flow_per_velocity(diameter),
        conditions.max_velocity(row.element),
    )
    slope = conditions.loaded.case.max_loss_m_per_km
    if slope and row.owner >= 0 and flow / per_velocity < 0.999 * limit:
        lost = slope * (flow / most) ** conditions.exponent
        return _breach(conditions, "max_loss", row.element, lost, slope, True)
    return _breach(conditions, row.limit, row.element, flow / per_velocity, limit, True)


def _on_refill(conditions: Conditions, flows: Flows, place: int) -> Breach:
    given, needed = (float(each[place]) for each in conditions.refill(flows))
    return _breach(conditions, "refill", conditions.refilled[place].tanks[0], given, needed)


def _breach(
    conditions: Conditions, limit: str, name: str, value: float, bound: float, is_link: bool = False
) -> Breach:
    case, units = conditions.loaded.case.name, conditions.units
    digits = int(np.clip(np.ceil(-np.log10(abs(value - bound) + 1e-9)), 2, 6))
    message = _words(limit).format(
        id=name,
        value=round(float(value), digits),
        bound=round(float(bound), digits),
        pressure=units.pressure,
        length=units.length,
        flow=units.flow,
    )
    return Breach(limit, name, case, float(value), float(bound), f"{case}: {message}", is_link)


def _words(limit: str) -> str:
    return {
        "min_pressure": tr("Junction {id} has {value:g} {pressure}, below {bound:g}."),
        "max_pressure": tr("Junction {id} has {value:g} {pressure}, above {bound:g}."),
        "min_head": tr("Junction {id} has a head of {value:g} {length}, below {bound:g}."),
        "max_velocity": tr("Pipe {id} runs at {value:g} {length}/s, above {bound:g}."),
        "max_loss": tr("Pipe {id} loses {value:g} m/km, above {bound:g}."),
        "pressure_class": tr("Pipe {id} has {value:g} m of water, above its class of {bound:g}."),
        "npsh": tr("Pump {id} has an NPSH of {value:g} m, and needs {bound:g} with the margin."),
        "beyond_curve": tr("Pump {id} gives {value:g} {flow}, and its curve ends at {bound:g}."),
        "refill": tr(
            "The zone of tank {id} can get a mean of {value:g} {flow}, and needs {bound:g}."
        ),
        "tank_fills": tr("Tank {id} cannot fill: the head is {value:g} {length}, below {bound:g}."),
        "cut_off": tr("Junction {id} is cut off from every source."),
        "unbalanced": tr("EPANET cannot balance the network."),
    }[limit]
