"""What a control tells a pump or a valve, in an operator's words."""

from __future__ import annotations

from collections.abc import Iterator

from ..common.wording import listed
from ..locale.numerals import brief
from ..locale.translation import tr
from ..network.controls import controls_of, rules_of
from ..network.syntax import is_keyword, is_number
from ..operation.controls.actions import Action, action_of
from ..operation.problem import Problem


def setting_unit(problem: Problem, link: str) -> str:
    """With a space before it; empty for a link whose setting has none."""
    valve, units = problem.network.valves.get(link), problem.layout.units
    labels = {"FCV": units.flow, **dict.fromkeys(("PRV", "PSV", "PBV"), units.pressure)}
    return f" {labels[valve.kind]}" if valve and valve.kind in labels else ""


def action_words(problem: Problem, link: str, action: Action) -> str:
    is_pump = link in problem.network.pumps
    if action == "CLOSED":
        return tr("stop") if is_pump else tr("shut")
    if isinstance(action, str) or (is_pump and action == 1):
        return tr("start") if is_pump else tr("open")
    text = tr("run at speed {value}") if is_pump else tr("set to {value}")
    return text.format(value=brief(round(action, 4)) + setting_unit(problem, link))


def crossing_words(problem: Problem, action: str, node: str, side: str, value: float) -> str:
    """`action` when the node's level or pressure passes to that `side`, "below" or "above"."""
    units, shown = problem.layout.units, brief(round(value, 4))
    if node in problem.network.junctions:
        text = tr("{action} when the pressure at {id} rises to {value} {unit}")
        if side == "below":
            text = tr("{action} when the pressure at {id} falls to {value} {unit}")
        return text.format(action=action, id=node, value=shown, unit=units.pressure)
    text = tr("{action} when {tank} rises to {value} {length}")
    if side == "below":
        text = tr("{action} when {tank} falls to {value} {length}")
    return text.format(action=action, tank=node, value=shown, length=units.length)


def replaced_control_lines(problem: Problem) -> list[str]:
    """For each link, what drives it today and no longer applies under a plan."""
    links = dict.fromkeys(item.link for item in problem.replaced_controls)
    told: dict[str, list[str]] = {link: [] for link in links}
    for link, text in _todays_controls(problem):
        if link in told and text not in told[link]:
            told[link].append(text)
    return [f"{link}: {'; '.join(texts)}" for link, texts in told.items()]


def _todays_controls(problem: Problem) -> Iterator[tuple[str, str]]:
    network = problem.network
    for control in controls_of(network):
        if control.node and is_number(control.condition[-1]):
            link, level = control.link, float(control.condition[-1])
            action = action_words(problem, link, action_of(network, link, control.action))
            side = "below" if is_keyword(control.condition[1], "BELOW") else "above"
            yield link, crossing_words(problem, action, control.node, side, level)
        else:
            yield control.link, tr("switching at fixed times")
    for rule in (rule for rule in rules_of(network) if not rule.disabled):
        text = (
            tr('the rule "{name}", which watches {ids}') if rule.nodes else tr('the rule "{name}"')
        )
        for told in (*rule.then, *rule.otherwise):
            yield told.link, text.format(name=rule.id, ids=listed(list(dict.fromkeys(rule.nodes))))
    for pump in network.pumps.values():
        if pump.speed_pattern:
            yield pump.id, tr('the speed pattern "{name}"').format(name=pump.speed_pattern)
