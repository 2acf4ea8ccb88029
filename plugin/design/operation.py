"""The model and the study with which a design is run."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from ..network.model import Network
from ..network.units import units_of
from ..operation.rules.setup import check_rules, exported, problem_for_rules
from ..study.study import Limits, SearchOptions, Study
from .design_study import DesignStudy
from .problem import as_studied
from .result import Design
from .units import pressure_per_m
from .works import units_at, with_works

Value = TypeVar("Value")


def designed_network(network: Network, design: Design) -> Network:
    """A copy of the model with the design's works and operating rules. Demands stay today's."""
    network = as_studied(network, design.study)
    built = with_works(network, design.study, design.works)
    if not design.rules:
        return built
    problem = problem_for_rules(built, study_of_operation(network, built, design))
    check_rules(design.rules, problem)
    return exported(problem, design.rules)


def study_of_operation(original: Network, built: Network, design: Design) -> Study:
    """The user's, with the design's limits and reserves. A new unit is like its station."""
    study: DesignStudy = design.study
    operation = study.operation
    units = {station.id: units_at(built, original, station.id) for station in study.stations}

    def for_units(values: dict[str, Value]) -> dict[str, Value]:
        return {unit: value for name, value in values.items() for unit in units.get(name, [name])}

    def expanded(names: Sequence[str]) -> tuple[str, ...]:
        return tuple(for_units(dict.fromkeys(names)))

    nodes = dict(study.node_limits)
    per_head = pressure_per_m(built) * units_of(built).m_per_length
    for name, head in study.min_heads.items():
        own, least = nodes.get(name, Limits()), (head - built.junctions[name].elevation) * per_head
        nodes[name] = replace(
            own, min_pressure=max(least, own.over(study.limits).min_pressure or 0)
        )
    for need in design.tanks:
        own = nodes.get(need.id, Limits())
        if (reserve := need.fire_m3 + need.emergency_m3) > (own.over(study.limits).reserve_m3 or 0):
            nodes[need.id] = replace(own, reserve_m3=reserve)
    links = {name: replace(own, min_velocity=None) for name, own in study.link_limits.items()}
    decisions = (
        replace(decision, id=unit, links=expanded(decision.links))
        for decision in operation.decisions
        for unit in ([decision.id] if decision.declared.is_of_tank else expanded([decision.id]))
    )
    return replace(
        operation,
        decisions=tuple(decisions),
        objectives=("cost",),
        hours=24,
        start_clock=None,
        slot_minutes=None,
        leakage_pct=None,
        limits=replace(study.limits, min_velocity=None, no_worse_than_today=None),
        node_limits=nodes,
        link_limits=for_units(links),
        meters=tuple(replace(meter, pumps=expanded(meter.pumps)) for meter in operation.meters),
        pumps=for_units({n: replace(p, three_points=None) for n, p in operation.pumps.items()}),
        search=SearchOptions(seed=study.search.seed, workers=study.search.workers),
    )
