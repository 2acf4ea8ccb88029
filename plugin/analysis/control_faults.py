"""Controls and rules that cannot do what they say."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..locale.translation import tr
from ..network.controls import actions_of, controls_of, rules_of
from ..network.model import Network
from ..network.syntax import is_number, words_of
from ..network.units import units_of
from .finding import Cause, Finding, listed

HIGHEST_SPEED = 2.0  # relative; more than this is a slip, such as a percentage
_LEVEL_SLACK = 1e-3


class DeadTrigger(NamedTuple):
    link: str
    tank: str
    level: float


def dead_triggers(network: Network) -> list[DeadTrigger]:
    """For each link, the first level that it waits for and that its tank cannot have."""
    found: dict[str, DeadTrigger] = {}
    for link, name, relation, word in _level_conditions(network):
        tank = network.tanks.get(name)
        if tank and is_number(word):
            below = relation.startswith(("BELOW", "<"))
            above = relation.startswith(("ABOVE", ">"))
            if (below and float(word) < tank.min_level - _LEVEL_SLACK) or (
                above and float(word) > tank.max_level + _LEVEL_SLACK
            ):
                found.setdefault(link, DeadTrigger(link, name, float(word)))
    return list(found.values())


def trigger_sentences(network: Network, triggers: list[DeadTrigger]) -> list[str]:
    first, tank = triggers[0], network.tanks[triggers[0].tank]
    message = tr(
        "A control of {link} waits for level {level:.1f} {length} in tank {tank}, which can only "
        "be between {low:.1f} and {high:.1f} {length}. It never acts."
    )
    ends = {"low": tank.min_level, "high": tank.max_level, "length": units_of(network).length}
    others = tr("The controls of these links have the same fault: {ids}.")
    others = others.format(ids=listed(trigger.link for trigger in triggers[1:]))
    return [message.format(**first._asdict(), **ends), others * (len(triggers) > 1)]


def unreachable_controls(network: Network, triggers: list[DeadTrigger]) -> list[Finding]:
    if not triggers:
        return []
    links, tanks = [t.link for t in triggers], [t.tank for t in triggers]
    sentences = trigger_sentences(network, triggers)
    return [Cause.CONTROL_UNREACHABLE.found(*sentences, blocks=False, links=links, nodes=tanks)]


def given_speeds(network: Network) -> dict[str, list[float]]:
    """Every speed that the model gives each pump."""
    speeds = {}
    for pump in network.pumps.values():
        pattern = network.patterns.get(pump.speed_pattern)
        speeds[pump.id] = list(pattern.multipliers) if pattern else [pump.speed]
    for link, action in actions_of(network):
        if link in speeds and (is_number(action) or action == "OPEN"):
            speeds[link].append(float(action) if is_number(action) else 1.0)
    return speeds


def impossible_speeds(network: Network) -> list[Finding]:
    highest = {name: max(given, default=0) for name, given in given_speeds(network).items()}
    pumps = [name for name, speed in highest.items() if speed > HIGHEST_SPEED]
    if not pumps:
        return []
    message = tr(
        "The model gives pumps up to {speed:g} times their normal speed: {ids}. A speed is a "
        "ratio: write 0.8 for 80 %."
    )
    text = message.format(ids=listed(pumps), speed=max(highest.values()))
    return [Cause.PUMP_SPEED.found(text, blocks=False, links=pumps)]


def _level_conditions(network: Network) -> Iterator[tuple[str, str, str, str]]:
    """A link, a node, a relation and a level."""
    for control in controls_of(network):
        if control.node and len(control.condition) > 2:
            yield control.link, control.node, control.condition[1], control.condition[2]
    for rule in rules_of(network):
        lines = [words_of(network.sections["RULES"][line]) for line in rule.lines]
        if rule.disabled or any(words[0].upper() == "OR" for words in lines):
            continue
        for words in lines:
            if len(words) > 5 and words[3].upper() == "LEVEL":
                for action in rule.then:
                    yield action.link, words[2], words[4].upper(), words[5]
