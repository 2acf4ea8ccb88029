"""A study set up for operating rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import replace

from ...common.clock import DAY_S
from ...common.records import require
from ...hydraulics.engine import Engine
from ...hydraulics.mending import mended, with_room_after_quotes
from ...locale.translation import tr
from ...network.controls import controls_of
from ...network.model import Network
from ...network.options import get_time_s, set_option
from ...study.decision_kinds import DECISION_KINDS, Form
from ...study.limits.kind import Role
from ...study.study import Decision, Study
from ...study.validation import check_study
from ..controls.actions import action_of, on_action, shuts
from ..controls.replaced import find_interlocked_links, remove_controls
from ..controls.timers import with_clock_times
from ..controls.variables import driven_links
from ..level_limits import level_bounds
from ..problem import Problem
from .export import RuleWriter
from .set_points import LinkRule, tidied


def problem_for_rules(network: Network, study: Study, engine: Engine | None = None) -> Problem:
    """For one day from the model's own start, which is how rules are shown."""
    check_study(study, network)
    decisions = tuple(_by_link(study, network))
    message = tr("There is nothing to decide: the network has no pump, and the study no decision.")
    require(bool(decisions), message)
    daily = replace(
        study, decisions=decisions, hours=24, start_clock=None, slot_minutes=None, plan_kind="rules"
    )
    problem = Problem(network, daily, engine)
    if not study.decisions and (inlets := tuple(_inlets_that_open_too_late(problem))):
        return Problem(network, replace(daily, decisions=decisions + inlets), engine)
    return problem


def _inlets_that_open_too_late(problem: Problem) -> Iterator[Decision]:
    """Valves that today open only once their tank is below its limit. No pump can mend that."""
    network, lowest = problem.network, level_bounds(problem, Role.LEVEL, from_above=False)
    taken = {*network.pumps, *(link.link for link in problem.decisions.interlocked_links)}
    for control in controls_of(network):
        if control.link in taken or control.node not in lowest:
            continue
        is_late = (
            control.condition[1] == "BELOW" and float(control.condition[2]) < lowest[control.node]
        )
        if is_late and not shuts(
            network, control.link, action_of(network, control.link, control.action)
        ):
            taken.add(control.link)
            yield Decision("open_close", control.link, governed_by=control.node)


def _by_link(study: Study, network: Network) -> Iterator[Decision]:
    """A tank's triggers become its links, governed by it. Its starting level has no meaning."""
    of_links = [d for d in study.decisions if not d.declared.is_of_tank]
    triggers = [d for d in study.decisions if d.declared.form is Form.TRIGGERS]
    if not of_links and not triggers:
        of_links = [_switched(network, pump) for pump in network.pumps]
    yield from of_links
    named = {decision.id for decision in of_links}
    interlocked = {link.link for link in find_interlocked_links(network, network.pumps, named)}
    for decision in triggers:
        for link in driven_links(decision, network):
            if link not in named and (decision.links or link not in interlocked):
                named.add(link)
                yield replace(_switched(network, link), governed_by=decision.id)


def _switched(network: Network, link: str) -> Decision:
    """A pump that the user did not pick keeps the speed that it has today."""
    if link not in network.pumps:
        return Decision("open_close", link)
    speed = on_action(network, link)
    if isinstance(speed, str) or not 0 < speed <= DECISION_KINDS["speed"].highest:
        return Decision("pump", link)
    return Decision("speed", link, speed, speed)


def writer_of(problem: Problem) -> RuleWriter:
    return RuleWriter(problem.source, problem.decisions, problem.study.first_weekday)


def exported(problem: Problem, rules: Sequence[LinkRule]) -> Network:
    """The model as the user gave it, with its own duration, run by these rules."""
    network = replace(problem.network, sections=mended(problem.source).sections)
    network.sections["OPTIONS"] = problem.network.sections.get("OPTIONS", [])
    network = freed(problem, with_clock_times(network))
    if get_time_s(network, "DURA") < DAY_S:
        set_option(network, "TIMES", ("DURA",), " Duration 24:00")
    return with_room_after_quotes(writer_of(problem).written(network, rules))


def freed(problem: Problem, network: Network) -> Network:
    """A copy without what drives the decided links today."""
    network = replace(network, sections=deepcopy(network.sections), pumps=deepcopy(network.pumps))
    interlocked = (link.link for link in problem.decisions.interlocked_links)
    remove_controls(network, [*problem.decisions.links, *interlocked])
    return network


def check_rules(rules: Sequence[LinkRule], problem: Problem) -> None:
    """Rules from a file must be for the study's links, and name only what the network has."""
    network, links = problem.network, [variable.id for variable in problem.timed]
    message = tr("The rules do not match the study at: {names}.")
    odd = sorted({rule.link for rule in rules} ^ set(links)) if rules else []
    for rule in rules:
        periods = (*rule.periods, *rule.weekend)
        is_governed = any(period.start_at is not None for period in periods)
        is_sound = (
            bool(rule.periods)
            and all(tidied(list(each)) == each for each in (rule.periods, rule.weekend) if each)
            and all((period.start_at is None) == (period.stop_at is None) for period in periods)
            and (not is_governed or rule.governor in {*network.tanks, *network.junctions})
            and all(override.tank in network.tanks for override in rule.overrides)
            and {*rule.needs_one_of, *rule.runs_with} <= network.pumps.keys()
        )
        odd += [rule.link] * (not is_sound)
    require(not odd, message.format(names=", ".join(odd)))
