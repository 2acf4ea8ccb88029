"""The network and the study as a scenario would have them."""

from __future__ import annotations

import copy
from dataclasses import replace

from ..hydraulics.engine import Engine
from ..locale.translation import tr
from ..network.model import Network
from ..network.units import units_of
from ..operation.controls.actions import Action, off_action, on_action
from ..operation.controls.replaced import find_interlocked_links, remove_controls
from ..operation.controls.variables import decisions_of, driven_links
from ..operation.preparation import prepare_network
from ..operation.rules.setup import problem_for_rules
from ..sizing.changes import Change, resized, size_of
from ..sizing.costs import Economics
from ..study.decision_kinds import Form
from ..study.study import Decision, Study
from .batch import Scenario, require_known
from .changing import apply_changes


def varied(
    network: Network, study: Study, scenario: Scenario, engine: Engine
) -> tuple[Network, Study]:
    """Everything but the billing. The study lists its decisions, and may be left with none."""
    network = copy.deepcopy(network)
    if study.leakage_pct:
        # The leaks are those of today's pipes, whatever the scenario does to the pressure.
        for name, junction in prepare_network(network, study, engine).junctions.items():
            network.junctions[name].emitter = junction.emitter
    season = scenario.season or study.season
    study = replace(study, name=scenario.name, season=season, leakage_pct=None)
    study = apply_changes(network, study, scenario.elements)
    study = _explicit(network, study, engine)
    for junction in network.junctions.values():
        for demand in junction.demands:
            if demand.base > 0:  # a negative demand is a well or an import
                demand.base *= 1 + scenario.demand_growth_pct / 100
    if scenario.out_of_service:
        study = _take_out(network, study, scenario.out_of_service)
    return resized(network, size_changes(network, scenario, Economics(), True)), study


def _explicit(network: Network, study: Study, engine: Engine) -> Study:
    """With the decisions that a run of the study itself would take."""
    if study.plan_kind == "timetable":
        return replace(study, decisions=tuple(decisions_of(study, network)))
    if study.decisions or network.pumps:
        return problem_for_rules(network, study, engine).study
    return replace(study, hours=24, start_clock=None, slot_minutes=None)


def size_changes(
    network: Network, scenario: Scenario, economics: Economics, already_built: bool
) -> list[Change]:
    """Priced as in sizing on the map: more storage is a second tank beside the first."""
    units, changes = units_of(network), []
    missing = {
        "pipes": tr('The network has no pipe "{name}".'),
        "tanks": tr('The network has no tank "{name}".'),
    }
    for kind, name, size in scenario.sizes:
        require_known(name, getattr(network, kind), missing[kind])
        element = getattr(network, kind)[name]
        change = Change(kind, name, size_of(element, units), size, 0.0)
        if already_built and change.is_kept:
            cost = 0.0
        elif kind == "pipes":
            cost = element.length * units.m_per_length * economics.pipe_cost_per_m(size)
        else:
            added_m3 = size - change.old_size * already_built
            cost = economics.tank_cost.price_of(added_m3) if added_m3 > 0 else 0.0
        changes.append(replace(change, cost=cost))
    return changes


def _take_out(network: Network, study: Study, names: tuple[str, ...]) -> Study:
    """Shuts the links for good, in place, and gives the study without them."""
    links = {link.id: link for link in network.links()}
    for name in names:
        require_known(name, links, tr('The network has no pump, valve or pipe "{name}".'))
    timed = {d.id for d in study.decisions if not d.declared.is_of_tank}
    named = {*timed, *names, *(link for d in study.decisions for link in d.links)}
    # A bypass or a discharge valve stays as it is while its pumps rest.
    fixed: dict[str, Action] = {
        interlocked.link: (off_action if interlocked.open_while_running else on_action)(
            network, interlocked.link
        )
        for interlocked in find_interlocked_links(network, network.pumps, named)
        if set(interlocked.pumps) <= set(names)
    }
    fixed.update(dict.fromkeys(names, "CLOSED"))

    def remains(decision: Decision) -> bool:
        if decision.declared.form is Form.TRIGGERS:
            return bool(set(driven_links(decision, network)) - fixed.keys() - timed)
        return decision.declared.is_of_tank or decision.id not in fixed

    # A tank or a junction that is shut off governs nothing, so the search finds another.
    reached = {n for link in links.values() if link.id not in names for n in (link.start, link.end)}
    decisions = tuple(
        replace(
            d,
            links=tuple(link for link in d.links if link not in fixed),
            governed_by=d.governed_by if d.governed_by in reached else None,
        )
        for d in study.decisions
        if remains(d)
    )
    remove_controls(network, fixed)
    for name, action in fixed.items():
        link = network.pipes.get(name) or network.pumps.get(name) or network.valves[name]
        if isinstance(action, str):
            link.status = action
        else:
            link.status, network.valves[name].setting = "ACTIVE", action
    limits = {name: own for name, own in study.link_limits.items() if name not in fixed}
    return replace(study, decisions=decisions, link_limits=limits)
