"""Checks given works in every loading case, and gathers what a report needs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np

from ..common.wording import listed
from ..locale.translation import tr
from .breaches import breaches_in, storage_breaches
from .causes import causes_of
from .conditions import Conditions
from .evaluator import Evaluator, State
from .problem import DesignProblem, Remedies
from .resilience import resilience
from .result import Breach, CaseResult, Design, Work
from .steady import Flows
from .storage import tank_needs
from .units import roughness_in

_AT_ITS_LIMIT_M = 0.25


def reviewed(problem: DesignProblem, works: Sequence[Work]) -> Design:
    """Against the study alone, in each EPANET that is installed."""
    problem = replace(problem, remedies=Remedies(fills_each_tank=False))
    with closing(Evaluator(problem, [work for work in works if work.kind != "pipe"])) as evaluator:
        choice = evaluator.table.choice_for(works)
        solved = list(evaluator.in_every_engine(choice))
    state = max((state for _, state in solved), key=lambda state: state.violation)
    needs = tank_needs(problem, evaluator.network)
    breaches = (*breaches_in(evaluator, state), *storage_breaches(needs))
    stated = [
        (_case_result(evaluator, state, conditions, flows), conditions, flows)
        for conditions, flows in zip(evaluator.conditions, state.flows)
        if conditions.loaded.purpose == "limits"
    ]
    governing, conditions, flows = min(stated, key=lambda each: _spare(each[0]))
    works = (*evaluator.equipment, *evaluator.table.works(choice))
    return Design(
        problem.study,
        works,
        state.energy_cost,
        "estimate" if evaluator.has_energy else "none",
        resilience=resilience(evaluator, state),
        cases=tuple(each[0] for each in stated),
        governing_case=governing.name,
        heads=dict(zip(conditions.node_column, flows.head.round(4).tolist())),
        tanks=needs,
        breaches=breaches,
        causes=causes_of(evaluator, state, breaches),
        notices=tuple(_notices(evaluator, works)),
        engines=tuple(engine.name for engine, _ in solved),
    )


def breaches_before(problem: DesignProblem) -> tuple[Breach, ...]:
    """Of the model as it is drawn, in the same cases."""
    problem = replace(
        problem, study=replace(problem.study, pipes=()), remedies=Remedies(fills_each_tank=False)
    )
    with closing(Evaluator(problem, ())) as evaluator:
        state = evaluator.solve(evaluator.sizes(evaluator.table.largest), afresh=True)
    return (*breaches_in(evaluator, state), *storage_breaches(tank_needs(problem, problem.network)))


def _spare(case: CaseResult) -> float:
    return np.inf if case.spare_pressure is None else case.spare_pressure


def _case_result(
    evaluator: Evaluator, state: State, conditions: Conditions, flows: Flows
) -> CaseResult:
    network, per_head = evaluator.network, conditions.pressure_per_head
    pressure = (flows.head - conditions.elevation) * per_head
    dry = set(conditions.loaded.cut_off)
    wet = {n: float(pressure[conditions.node_column[n]]) for n in network.junctions if n not in dry}
    wet = wet or dict.fromkeys(network.junctions, 0.0)
    rows = [row for row in conditions.on_heads if row.limit in ("min_pressure", "min_head")]
    problem = evaluator.problem
    drawing = (
        name for name, draws in zip(network.junctions, problem.demands.layout.has_demand) if draws
    )
    served = {*drawing, *problem.study.node_limits, *problem.study.min_heads}
    spare: dict[str, float] = {}
    for row in rows:
        margin = float(flows.head[row.column] - row.bound) * per_head
        # A junction with no customer, such as a suction, counts only where it limits the design.
        is_served = row.element in served or row.element in conditions.loaded.case.fire_at
        if is_served or margin < _AT_ITS_LIMIT_M / conditions.units.m_per_length * per_head:
            spare[row.element] = min(margin, spare.get(row.element, np.inf))
    diameters = {name: pipe.diameter for name, pipe in network.pipes.items()}
    diameters.update(zip(evaluator.table.ids, state.sizes.diameter.tolist()))
    velocity = {
        name: float(abs(flows.flow[conditions.link_column[name]]) / conditions.flow_per_velocity(d))
        for name, d in diameters.items()
        if d
    }
    lowest, highest = min(spare or wet, key=wet.__getitem__), max(wet, key=wet.__getitem__)
    fastest = max(velocity, key=velocity.__getitem__, default="")
    critical = min(spare, key=spare.__getitem__, default="")
    return CaseResult(
        conditions.loaded.case.name,
        wet[lowest],
        lowest,
        wet[highest],
        highest,
        velocity.get(fastest, 0.0),
        fastest,
        spare.get(critical),
        critical,
    )


def _notices(evaluator: Evaluator, works: Sequence[Work]) -> Iterator[str]:
    problem, study, network = evaluator.problem, evaluator.problem.study, evaluator.network
    if evaluator.eased:
        yield tr(
            "These junctions have no demand, and miss a pressure limit with both the largest and "
            "the smallest pipes, so they are not held to it: {ids}."
        ).format(ids=listed(list(evaluator.eased)))
    renewed = {work.action for work in works if work.kind == "pipe"} & {
        "renew",
        "replace",
        "parallel",
    }
    if renewed and not all(roughness_in(network, pipe) for pipe in study.catalogue):
        message = tr("Where the catalogue gives no roughness, a new pipe has {roughness:g}.")
        yield message.format(roughness=roughness_in(network))
    if _uses_default_prices(problem, works):
        yield tr("Some prices are the defaults, in R$ of 2016. Enter your own before you order.")
    if network.pumps and not problem.prices.are_given:
        yield tr("The pumps have no tariff, so their energy is not in the cost.")
    if study.tanks and not problem.demands.varies:
        yield tr("The model's demand is flat, so tanks are sized for a usual residential day.")
    for tank in study.tanks:
        if tank.id not in network.tanks and (tank.fire_reserve_m3 or tank.emergency_hours):
            message = tr("Tank {id} is not built, so its reserves are not kept anywhere.")
            yield message.format(id=tank.id)
    if names := [
        n for n, (model, axis) in evaluator.models.items() if axis is None or not model.npsh_m
    ]:
        message = tr(
            "NPSH is not checked for {ids}. That needs the pump's curve and axis elevation."
        )
        yield message.format(ids=listed(names))
    if any(limits.min_velocity for limits in (study.limits, *study.link_limits.values())):
        yield tr("A minimum velocity is not a limit of a design, and was left out.")


def _uses_default_prices(problem: DesignProblem, works: Sequence[Work]) -> bool:
    study = problem.study
    own, default = study.economics, type(study.economics)()
    unpriced = {("pipe", pipe.label) for pipe in study.catalogue if not pipe.cost_per_m}
    unpriced |= {("pump", pump.name) for pump in study.pump_catalogue if not pump.cost}
    curves = {"pipe": "main_cost", "tank": "tank_cost", "pump": "pump_cost"}
    kinds = {w.kind for w in works if w.kind == "tank" or (w.kind, w.item) in unpriced}
    return any(getattr(own, curves[kind]) == getattr(default, curves[kind]) for kind in kinds)
