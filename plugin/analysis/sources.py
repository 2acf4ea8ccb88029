"""Parts of the network that no water can reach."""

from __future__ import annotations

from dataclasses import replace

from ..locale.translation import tr
from ..network.model import Demand, Network, Pipe
from .finding import Cause, Finding, listed
from .supply_zones import SupplyZones, spread


def without_dry_parts(zones: SupplyZones) -> tuple[Network, list[Finding]]:
    """A network that EPANET can run, in which such parts draw nothing, and their finding."""
    network = zones.network
    fixed_heads = [*network.reservoirs, *network.tanks]
    wet = spread([*zones.sources(), *network.tanks], zones.following)
    dry = [name for name in network.junctions if name not in wet]
    joined: dict[str, list[str]] = {node.id: [] for node in network.nodes()}
    for link in network.links():
        joined[link.start].append(link.end)
        joined[link.end].append(link.start)
    attached = spread(fixed_heads, joined)
    islands = [name for name in network.junctions if name not in attached]
    thirsty = [
        n for n in dry if n in attached and any(d.base for d in network.junctions[n].demands)
    ]

    findings = []
    if islands:
        message = tr(
            "No pipe joins these junctions to a reservoir or a tank, so EPANET cannot run the "
            "model: {ids}. Connect them or delete them."
        )
        text = message.format(ids=listed(islands))
        findings.append(Cause.NO_SOURCE.found(text, blocks=True, nodes=islands))
    if thirsty:
        inside = set(dry)
        around = {name: [n for n in joined[name] if n in inside] for name in dry}
        barriers = zones.barriers(spread(thirsty, around))
        message = tr("These junctions have demand, but no water can reach them: {ids}.")
        sentences = message.format(ids=listed(thirsty)), barrier_sentence(barriers)
        findings.append(
            Cause.NO_SOURCE.found(*sentences, blocks=True, links=barriers, affected=thirsty)
        )
    if not findings or not fixed_heads:
        return network, findings

    junctions, pipes = dict(network.junctions), dict(network.pipes)
    for name in (*islands, *thirsty):
        junctions[name] = replace(junctions[name], demands=[Demand()], emitter=0.0)
    # EPANET solves an island once a closed pipe ties it to a known head.
    for number, name in enumerate(islands):
        if name not in attached:
            attached |= spread([name], joined)
            tie = f"~tie~{number}"
            roughness = next((pipe.roughness for pipe in pipes.values()), 100.0)
            pipes[tie] = Pipe(
                tie, fixed_heads[0], name, length=1, diameter=100, roughness=roughness
            )
            pipes[tie].status = "CLOSED"
    return replace(network, junctions=junctions, pipes=pipes), findings


def barrier_sentence(barriers: list[str]) -> str:
    message = tr("The links that lead there are closed, or point the other way: {ids}.")
    return message.format(ids=listed(barriers)) if barriers else ""
