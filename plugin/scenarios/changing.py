"""Puts a scenario's new and changed elements into the network, and into the study."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..common.records import require
from ..errors import did_you_mean
from ..locale.translation import tr
from ..network.controls import actions_of
from ..network.model import Demand, Junction, Network, Pipe, Pump, Reservoir, Tank, Valve
from ..operation.preparation import add_curve
from ..study.study import Decision, Study
from .elements import ENDS, ElementChange

_CLASSES = {kind.__name__.lower(): kind for kind in (Junction, Reservoir, Tank, Pipe, Pump, Valve)}
_ATTRIBUTES = {"start_node": "start", "end_node": "end"}


def apply_changes(network: Network, study: Study, changes: Sequence[ElementChange]) -> Study:
    """Changes the network in place, and gives the study that goes with it."""
    for change in sorted(changes, key=lambda change: not change.is_node):
        element = _added(network, change) if change.new else _found(network, change.kind, change.id)
        _check(network, change)
        _set_values(network, element, dict(change.values))
        if change.new:
            study = _with_new(study, network, change)
        if change.id in study.pumps and change.kind == "pump" and _gives_curve(change):
            own = replace(study.pumps[change.id], three_points=None)
            study = replace(study, pumps={**study.pumps, change.id: own})
    for change in changes:
        if change.new and change.is_node:
            _place(network, change.id)
    return study


def _found(network: Network, kind: str, name: str) -> Any:
    elements = getattr(network, f"{kind}s")
    message = tr('The network has no "{name}" of that kind. Mark it as new, or correct it.')
    require(name in elements, message.format(name=name) + did_you_mean(name, elements))
    return elements[name]


def _added(network: Network, change: ElementChange) -> Any:
    taken = network.node(change.id) if change.is_node else network.link(change.id)
    require(not taken, tr("The network already has {id}. Choose another ID.").format(id=change.id))
    element = _CLASSES[change.kind](change.id)
    if change.like:
        element = replace(copy.deepcopy(_found(network, change.kind, change.like)), id=change.id)
    if isinstance(element, Pump):  # today's controls do not know it, so only a plan runs it
        element.status, element.speed_pattern = "CLOSED", ""
    getattr(network, f"{change.kind}s")[change.id] = element
    return element


def _check(network: Network, change: ElementChange) -> None:
    """EPANET would refuse most of these too, but with a line that the user never wrote."""
    for key, value in change.values.items():
        known: Any = None
        if key in ENDS:
            known = {node.id for node in network.nodes()}
        elif key.endswith(("_curve", "pattern")) and value:
            known = network.curves if key.endswith("_curve") else network.patterns
        if known is not None:
            message = tr('{id}, {key}: the network has no "{name}".')
            message = message.format(id=change.id, key=key, name=value)
            require(value in known, message + did_you_mean(value, known))
    is_driven = not change.is_node and any(link == change.id for link, _ in actions_of(network))
    message = tr("Controls of the model operate {id}, and would undo its new setting or status.")
    require(
        not (is_driven and {"setting", "status"} & set(change.values)), message.format(id=change.id)
    )
    if change.kind == "tank" and "diameter" in change.values:
        message = tr("Tank {id} has a volume curve, so its diameter changes nothing.")
        require(not network.tanks[change.id].volume_curve, message.format(id=change.id))


def _gives_curve(change: ElementChange) -> bool:
    return bool({"duty_flow", "head_curve", "power", "efficiency_curve"} & set(change.values))


def _set_values(network: Network, element: Any, values: dict[str, Any]) -> None:
    if "duty_flow" in values:
        point = (values.pop("duty_flow"), values.pop("duty_head"))
        values["head_curve"] = add_curve(network, "head", [point], f"PUMP: {element.id}")
    if "head_curve" in values or "power" in values:
        # The old pump's efficiency would be wrong at the new one's flows.
        values = {"head_curve": "", "power": None, "efficiency_curve": "", **values}
    if "demand" in values:
        element.demands = [replace([*element.demands, Demand()][0], base=values.pop("demand"))]
    if "demand_pattern" in values:
        pattern = values.pop("demand_pattern")
        element.demands = [replace(demand, pattern=pattern) for demand in element.demands]
    if "setting" in values:
        values.setdefault("status", "ACTIVE")
    for key, value in values.items():
        setattr(element, _ATTRIBUTES.get(key, key), value)


def _with_new(study: Study, network: Network, change: ElementChange) -> Study:
    """It is limited, billed and decided as the element that it is like."""
    name, like = change.id, change.like or ""
    key = "node_limits" if change.is_node else "link_limits"
    if like in (limits := getattr(study, key)):
        copied: dict[str, Any] = {key: {**limits, name: limits[like]}}
        study = replace(study, **copied)
    if change.kind != "pump":
        return study
    if like in study.pumps:
        study = replace(study, pumps={**study.pumps, name: study.pumps[like]})
    if study.decisions:
        own = (d for d in study.decisions if d.id == like and not d.declared.is_of_tank)
        decision = replace(next(own, Decision("pump", name)), id=name)
        study = replace(study, decisions=(*study.decisions, decision))
    if not like and study.meters and all(meter.pumps for meter in study.meters):
        message = tr("No meter bills the new pump {id}. Make it like a pump of the meter to use.")
        require(len(study.meters) == 1, message.format(id=name))
        like = study.meters[0].pumps[0]
    meters = (replace(m, pumps=(*m.pumps, name)) if like in m.pumps else m for m in study.meters)
    return replace(study, meters=tuple(meters))


def _place(network: Network, name: str) -> None:
    """On the map, among the nodes that it is joined to."""
    ends = [(link.start, link.end) for link in network.links() if name in (link.start, link.end)]
    message = tr("No link leads to the new node {id}. Add a pipe to it.")
    require(bool(ends), message.format(id=name))
    others = (network.node(other) for pair in ends for other in pair if other != name)
    places = [node.position for node in others if node and node.position]
    if (node := network.node(name)) and places:
        x, y = (sum(values) / len(places) for values in zip(*places))
        node.position = (x, y)
