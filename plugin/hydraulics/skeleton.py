"""A smaller network with the same demands: pipes in series and in parallel merged by WNTR.

WNTR's merging knows only Hazen-Williams pipes, and drops check valves and minor losses. So it is
given a bare model of just the plain pipes, and its answer is carried back as equivalent lengths.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from ..network.model import Network, Pipe
from ..network.references import LINK, NODE, references
from ..network.units import headloss_formula, units_of
from ..network.wntr_bridge import import_wntr
from .run import Run

# Other formulas are matched to Hazen-Williams at one flow, as pipes in series have.
_FLOW_M3_S = 0.03
_VISCOSITY_M2_S, _GRAVITY_M_S2 = 1e-6, 9.81
_FLOW_EXPONENT = 1.852
# WNTR's rounded exponents turn C into C^0.999 at each merge, which is harmless only near 1.
_USUAL_C = 120
# What names an element here does not bear on the hydraulics.
_UNNEEDED_SECTIONS = ("QUALITY", "SOURCES", "REACTIONS", "MIXING", "REPORT", "LABELS")


def skeletonise(
    network: Network, keep_nodes: Collection[str] = (), keep_links: Collection[str] = ()
) -> Network:
    """Keeps every pump, valve, tank, demand and emitter, and whatever a control names."""
    network = without_quality(network)
    named = list(references(network))
    links = {*keep_links, *(r.id for r in named if r.kind == LINK)}
    plain = [
        pipe
        for pipe in network.pipes.values()
        if pipe.id not in links and pipe.status == "OPEN" and not pipe.minor_loss
    ]
    plain_ids = {pipe.id for pipe in plain}
    nodes = {*keep_nodes, *(r.id for r in named if r.kind == NODE)}
    nodes |= {end for k in network.links() if k.id not in plain_ids for end in (k.start, k.end)}
    spare = {
        junction.id
        for junction in network.junctions.values()
        if junction.id not in nodes
        and not junction.emitter
        and not any(demand.base for demand in junction.demands)
    }
    twins = Counter(frozenset((pipe.start, pipe.end)) for pipe in plain)
    offered = {
        pipe.id: pipe
        for pipe in plain
        if {pipe.start, pipe.end} & spare or twins[frozenset((pipe.start, pipe.end))] > 1
    }
    if not offered:
        return network
    merged, gone = _merge(network, list(offered.values()), spare)
    return replace(
        network,
        junctions={name: j for name, j in network.junctions.items() if name not in gone},
        pipes={
            name: merged.get(name, pipe)
            for name, pipe in network.pipes.items()
            if name in merged or name not in offered
        },
    )


def without_quality(network: Network) -> Network:
    """A copy without the sections that name elements and do not bear on the hydraulics."""
    sections = {k: lines for k, lines in network.sections.items() if k not in _UNNEEDED_SECTIONS}
    return replace(network, sections=sections)


def tank_level_error(full: Run, skeleton: Run) -> float:
    """The mean absolute difference of hourly tank levels, in the file's length unit."""
    hours_s = np.arange(3600, full.times_s[-1] + 1, 3600)
    errors = [
        np.interp(hours_s, full.times_s, exact) - np.interp(hours_s, skeleton.times_s, rough)
        for exact, rough in zip(full.tank_level.T, skeleton.tank_level.T)
    ]
    return float(np.abs(errors).mean()) if np.size(errors) else 0.0


def _merge(
    network: Network, pipes: list[Pipe], spare: set[str]
) -> tuple[dict[str, Pipe], set[str]]:
    """The pipes that are left, and the junctions that are gone."""
    wntr, units, formula = import_wntr(), units_of(network), headloss_formula(network)
    # WNTR is fussier about names than EPANET, so it gets numbers.
    ends = list(dict.fromkeys(end for pipe in pipes for end in (pipe.start, pipe.end)))
    number = {name: str(place) for place, name in enumerate(ends)}
    model = _model_that_solves(wntr)
    for name in ends:
        model.add_junction(number[name])
    factors = []
    for place, pipe in enumerate(pipes):
        diameter_m = pipe.diameter * units.m_per_diameter
        c = _hazen_williams_c(formula, pipe.roughness, diameter_m, units.m_per_length)
        factors.append(c / _USUAL_C)
        start, end = number[pipe.start], number[pipe.end]
        model.add_pipe(str(place), start, end, pipe.length, diameter_m, factors[-1])
    kept = ["tap", *(number[name] for name in ends if name not in spare)]
    model = wntr.morph.skeletonize(
        model,
        math.inf,
        parallel_pipe_merge=formula == "H-W",  # the others share flow differently
        use_epanet=False,
        junctions_to_exclude=kept,
        return_copy=False,
    )
    left = {}
    for name, link in model.pipes():
        if name != "main":
            pipe = pipes[int(name)]
            left[pipe.id] = replace(
                pipe,
                start=ends[int(link.start_node_name)],
                end=ends[int(link.end_node_name)],
                length=link.length * (factors[int(name)] / link.roughness) ** _FLOW_EXPONENT,
            )
    remaining = set(model.junction_name_list)
    return left, {name for name in ends if number[name] not in remaining}


def _model_that_solves(wntr: Any) -> Any:
    """WNTR simulates before it merges, and ignores the result. Cut-off pipes cost it nothing."""
    model = wntr.network.WaterNetworkModel()
    model.add_reservoir("source", base_head=10)
    model.add_junction("tap", base_demand=0.001)
    model.add_pipe("main", "source", "tap")
    return model


def _hazen_williams_c(
    formula: str, roughness: float, diameter_m: float, m_per_length: float
) -> float:
    if formula == "H-W":
        return roughness
    radius_m, velocity_m_s = diameter_m / 4, _FLOW_M3_S / (math.pi / 4 * diameter_m**2)
    if formula == "C-M":
        slope = (roughness * velocity_m_s) ** 2 / radius_m ** (4 / 3)
    else:  # Swamee and Jain; the roughness is in thousandths of the length unit
        relative = roughness * m_per_length / 1000 / diameter_m
        reynolds = velocity_m_s * diameter_m / _VISCOSITY_M2_S
        friction = 0.25 / math.log10(relative / 3.7 + 5.74 / reynolds**0.9) ** 2
        slope = friction * velocity_m_s**2 / (2 * _GRAVITY_M_S2 * diameter_m)
    return velocity_m_s / (0.849 * radius_m**0.63 * slope**0.54)
