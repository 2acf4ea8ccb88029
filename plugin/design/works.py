"""A network with works carried out."""

from __future__ import annotations

import math
from collections.abc import Container, Iterable
from dataclasses import replace

from ..common.records import require
from ..locale.translation import tr
from ..network.controls import controls_of, rules_of
from ..network.model import Curve, Network, Pipe, Tank
from ..network.syntax import replace_words
from ..network.units import units_of
from ..sizing.changes import new_values
from .design_study import DesignStudy, TankChoice
from .products import CataloguePump, Points
from .result import Work
from .units import roughness_in

_LONGEST_ID_BYTES = 31


def with_works(network: Network, study: DesignStudy, works: Iterable[Work]) -> Network:
    """A copy that shares whatever is unchanged. Standby pumps are not put in the model."""
    network = replace(
        network,
        pipes=dict(network.pipes),
        tanks=dict(network.tanks),
        pumps=dict(network.pumps),
        curves=dict(network.curves),
        sections={name: list(lines) for name, lines in network.sections.items()},
    )
    tanks = {tank.id: tank for tank in study.tanks}
    models = {pump.name: pump for pump in study.pump_catalogue}
    # Pipes come last, since a new tank brings one.
    for work in sorted(works, key=lambda work: work.kind == "pipe"):
        known: Container[str] = network.pipes if work.kind == "pipe" else network.pumps
        known = tanks if work.kind == "tank" else known
        message = tr("The design has work on {id}, which this network does not have.")
        require((work.beside or work.id) in known, message.format(id=work.beside or work.id))
        if work.kind == "pipe":
            _lay(network, work)
        elif work.kind == "tank":
            _build(network, tanks[work.id], work.new_size)
        else:
            _install(network, work.id, models[work.item], round(work.new_size))
    return network


def free_id(stem: str, suffix: str, taken: Container[str]) -> str:
    number = 1
    while True:
        ending = suffix + (str(number) if number > 1 else "")
        room = _LONGEST_ID_BYTES - len(ending)
        name = stem.encode()[:room].decode(errors="ignore").replace(" ", "_") + ending
        if name not in taken:
            return name
        number += 1


def link_ids(network: Network) -> set[str]:
    return {link.id for link in network.links()}


def in_model_diameter(network: Network, mm: float) -> float:
    return round(mm / 1000 / units_of(network).m_per_diameter, 4)


def units_at(network: Network, original: Network, station: str) -> list[str]:
    """The station's own pump, and the duty units that were put beside it."""
    curve = network.pumps[station].head_curve
    added = (p for p in network.pumps.values() if p.id not in original.pumps)
    return [station, *(pump.id for pump in added if pump.head_curve == curve)]


def _lay(network: Network, work: Work) -> None:
    pipe = network.pipes[work.beside or work.id]
    if work.action == "omit":
        network.pipes[work.id] = replace(pipe, status="CLOSED")
        return
    network.pipes[work.id] = replace(
        pipe,
        id=work.id,
        diameter=in_model_diameter(network, work.new_size),
        roughness=work.roughness or pipe.roughness,
        status="OPEN" if work.action == "build" and pipe.status == "CLOSED" else pipe.status,
    )


def _build(network: Network, choice: TankChoice, volume_m3: float) -> None:
    units, site = units_of(network), choice.site
    if site is None:
        tank = network.tanks[choice.id]
        network.tanks[tank.id] = replace(tank, **new_values(tank, volume_m3, units))  # type: ignore[arg-type]
        return
    message = tr("The network already has a node {id}. Give the new tank another ID.")
    require(network.node(choice.id) is None, message.format(id=choice.id))
    area = volume_m3 / units.m_per_length**3 / site.depth
    place = network.junctions[site.junction].position
    network.tanks[choice.id] = Tank(
        choice.id,
        position=site.position or (place and (place[0], place[1] + _step_on_map(network))),
        elevation=site.elevation,
        initial_level=0.75 * site.depth,
        max_level=site.depth,
        diameter=math.ceil(1e4 * math.sqrt(4 * area / math.pi)) / 1e4,
    )
    name = free_id(choice.id, "-pipe", link_ids(network))
    network.pipes[name] = Pipe(
        name,
        site.junction,
        choice.id,
        length=site.pipe_length,
        diameter=in_model_diameter(network, 300),
        roughness=roughness_in(network) or 0,
    )


def _step_on_map(network: Network) -> float:
    """Far enough from its junction for a new tank to be seen."""
    heights = [node.position[1] for node in network.nodes() if node.position]
    return 0.02 * (max(heights) - min(heights))


def _install(network: Network, station: str, model: CataloguePump, duty: int) -> None:
    units = units_of(network)

    def curve(points: Points, suffix: str, factor: float) -> str:
        name = free_id(station, suffix, network.curves)
        scaled = [
            (round(q / 1000 / units.m3s_per_flow, 8), round(y * factor, 6)) for q, y in points
        ]
        network.curves[name] = Curve(name, scaled)
        return name

    network.pumps[station] = pump = replace(
        network.pumps[station],
        head_curve=curve(model.head_m, "-head", 1 / units.m_per_length),
        efficiency_curve=curve(model.efficiency_pct, "-eff", 1) if model.efficiency_pct else "",
        power=None,
    )
    for _ in range(duty - 1):
        name = free_id(station, "-unit", link_ids(network))
        network.pumps[name] = replace(pump, id=name)
        _copy_controls(network, station, name)


def _copy_controls(network: Network, source: str, target: str) -> None:
    lines = network.sections.get("CONTROLS", [])
    own = [control.line for control in controls_of(network) if control.link == source]
    lines += [replace_words(lines[line], {1: target}) for line in own]
    lines = network.sections.get("RULES", [])
    actions = [action for rule in rules_of(network) for action in (*rule.then, *rule.otherwise)]
    for line in sorted((a.line for a in actions if a.link == source), reverse=True):
        lines.insert(line + 1, replace_words(lines[line], {0: "AND", 2: target}))
