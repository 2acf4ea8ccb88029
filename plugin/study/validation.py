"""Checks that a study names elements that the network has, and of the right sort."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from ..common.records import require
from ..errors import StudyError, did_you_mean
from ..locale.translation import tr
from ..network.model import Link, Network, Node
from .decision_kinds import decision_kinds
from .limits.table import limit_names
from .study import Decision, Limits, Study


def check_study(study: Study, network: Network) -> None:
    nodes = {node.id: node for node in network.nodes()}
    links = {link.id: link for link in network.links()}
    for decision in study.decisions:
        _check_decision(decision, network, links)
    _require_once(
        (f"{d.id} ({d.kind})" if d.declared.is_of_tank else d.id for d in study.decisions),
        tr("{name} is decided twice."),
    )
    for name, limits in study.node_limits.items():
        _require_known(name, nodes, tr('A limit names the node "{id}", which does not exist.'))
        _check_limits(limits, nodes[name], study.limits)
    for name, limits in study.link_limits.items():
        _require_known(name, links, tr('A limit names the link "{id}", which does not exist.'))
        _check_limits(limits, links[name], study.limits)
    metered = [pump for meter in study.meters for pump in meter.pumps]
    for name in (*metered, *study.pumps):
        _require_known(name, network.pumps, tr('The network has no pump "{id}".'))
    _require_once(metered, tr("Pump {name} is on two meters."))
    _require_once((meter.name for meter in study.meters), tr('Two meters are named "{name}".'))
    require(
        sum(not meter.pumps for meter in study.meters) <= 1,
        tr("Only one meter can go without a list of pumps: it takes all the others."),
    )
    for meter in study.meters:
        message = tr("The bill of {meter} differs by month, so the study needs its month.")
        require(bool(study.month) or not meter.depends_on_month, message.format(meter=meter.name))
    for name in study.sources:
        _require_known(name, network.reservoirs, tr('The network has no reservoir "{id}".'))


def _check_decision(decision: Decision, network: Network, links: dict[str, Link]) -> None:
    if decision.declared.is_of_tank:
        _require_known(decision.id, network.tanks, tr('The network has no tank "{id}".'))
        tank = network.tanks[decision.id]
        levels = [level for level in (decision.min, decision.max) if level is not None]
        message = tr("The range decided for tank {id} must lie within {low:g} to {high:g}.")
        require(
            all(tank.min_level <= level <= tank.max_level for level in levels),
            message.format(id=tank.id, low=tank.min_level, high=tank.max_level),
        )
        for name in decision.links:
            _require_known(name, links, tr('The network has no link "{id}".'))
            message = tr("{id} is a check valve, which cannot be operated.").format(id=name)
            require(bool(decision_kinds(links[name])), message)
        return
    if decision.id not in links:
        suited = [name for name, link in links.items() if decision.kind in decision_kinds(link)]
        _require_known(decision.id, suited, tr('The network has no link "{id}".'))
    if decision.governed_by is not None:
        message = tr('The network has no tank or junction "{id}".')
        _require_known(decision.governed_by, [*network.tanks, *network.junctions], message)
    kinds = decision_kinds(links[decision.id])
    message = tr("{id} is a check valve, which cannot be operated.")
    require(bool(kinds), message.format(id=decision.id))
    message = tr('A decision of kind "{kind}" does not suit {id}. Choose from: {kinds}.')
    require(
        decision.kind in kinds,
        message.format(kind=decision.kind, id=decision.id, kinds=", ".join(kinds)),
    )
    if decision.curve:
        message = tr("The curve of {id} does not cover its range of openings.")
        covered = decision.curve.covers(decision.min or 0, decision.max or 0)
        require(covered, message.format(id=decision.id))


def _check_limits(limits: Limits, element: Node | Link, defaults: Limits) -> None:
    for name in limits.given():
        message = tr("The limit {name} does not apply to {id}.")
        require(name in limit_names(element), message.format(name=name, id=element.id))
    try:
        limits.over(defaults)
    except StudyError as error:
        raise StudyError(f"{element.id}: {error}") from None


def _require_known(name: str, known: Collection[str], message: str) -> None:
    if name not in known:
        raise StudyError(message.format(id=name) + did_you_mean(name, known))


def _require_once(names: Iterable[str], message: str) -> None:
    seen = set()
    for name in names:
        require(name not in seen, message.format(name=name))
        seen.add(name)
