"""What "on" and "off" mean for a link: the speeds and settings that today's controls give it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Union

from ...network.controls import controls_of, rules_of
from ...network.model import Network
from ...network.syntax import format_number, is_number

Action = Union[str, float]  # "OPEN", "CLOSED", or a speed or setting: what a control would say

# These valves pass less as their setting rises, and are fully open at 0.
_CLOSING_VALVES = ("TCV", "PBV", "PSV")
# Modellers shut a throttle valve with a loss coefficient of this order.
_SHUT_LOSS_COEFFICIENT = 1e5
# Settings at which a valve stands fully open. A throttle valve's is its own minor loss.
_OPEN_SETTINGS = {"PRV": 1e5, "FCV": 1e6, "PSV": 0.0, "PBV": 0.0, "PCV": 100.0}


def action_word(action: Action) -> str:
    return action if isinstance(action, str) else format_number(action)


def action_of(network: Network, link: str, word: str) -> Action:
    """A control's or a rule's word for this link, in one spelling for each meaning."""
    valve = network.valves.get(link)
    has_setting = valve is not None and valve.kind != "GPV"
    if not is_number(word):
        if valve and has_setting and word.startswith("ACTIVE"):
            return valve.setting
        return "CLOSED" if word.startswith("CLOSE") else "OPEN"
    value = float(word)
    if has_setting or (link in network.pumps and value not in (0, 1)):
        return value
    return "OPEN" if value else "CLOSED"


def initial_action(network: Network, link: str) -> Action:
    """What puts a link back as the file has it at the start."""
    pump, valve = network.pumps.get(link), network.valves.get(link)
    if pump and pump.status != "CLOSED":
        return action_of(network, link, format_number(pump.speed))
    element = pump or valve or network.pipes[link]
    return action_of(network, link, element.status)


def todays_actions(network: Network) -> dict[str, list[Action]]:
    """By link, what the controls and rules in force tell it."""
    told = [(control.link, control.action) for control in controls_of(network)]
    for rule in rules_of(network):
        if not rule.disabled:
            told += [(action.link, action.action) for action in (*rule.then, *rule.otherwise)]
    actions: dict[str, list[Action]] = {}
    for link, word in told:
        actions.setdefault(link, []).append(action_of(network, link, word))
    return actions


def off_actions(network: Network, link: str, told: Sequence[Action]) -> list[Action]:
    """Those that shut the link. For a valve that is only ever throttled, the least open one."""
    shutting = [action for action in told if shuts(network, link, action)]
    if shutting or link not in network.valves or len(set(told)) < 2:
        return shutting
    return [min(told, key=lambda action: _openness(network, link, action))]


def on_actions(network: Network, link: str) -> list[Action]:
    """Every way in which the link is run today, the most usual first, and then the most open."""
    told = todays_actions(network).get(link, [])
    pump = network.pumps.get(link)
    if pump and pump.speed_pattern in network.patterns:
        speeds = network.patterns[pump.speed_pattern].multipliers
        told = [*told, *(action_of(network, link, format_number(speed)) for speed in speeds)]
    off = off_actions(network, link, told)
    counts = Counter(action for action in told if action not in off)
    return sorted(counts, key=lambda a: (-counts[a], -_openness(network, link, a)))


def on_action(network: Network, link: str) -> Action:
    """What starts or opens a link: the speed or setting of today's controls, or else its own."""
    for action in on_actions(network, link):
        return action
    pump, valve = network.pumps.get(link), network.valves.get(link)
    if pump and pump.speed:
        return action_of(network, link, format_number(pump.speed))
    return action_of(network, link, "ACTIVE") if valve and valve.status != "OPEN" else "OPEN"


def off_action(network: Network, link: str) -> Action:
    """What stops or shuts a link: CLOSED, unless today's controls do it with a valve's setting."""
    off = off_actions(network, link, todays_actions(network).get(link, []))
    return min(off, key=lambda action: _openness(network, link, action), default="CLOSED")


def switching_actions(network: Network, link: str) -> tuple[Action, Action]:
    """Off and on, such that a rule can go from either to the other.

    A rule's STATUS IS OPEN does nothing to a valve that is only throttled.
    """
    off, on = off_action(network, link), on_action(network, link)
    if on != "OPEN" or off == "CLOSED":
        return off, on
    if shuts(network, link, off):
        return "CLOSED", on
    valve = network.valves[link]
    return off, _OPEN_SETTINGS.get(valve.kind, valve.minor_loss)


def shuts(network: Network, link: str, action: Action) -> bool:
    if isinstance(action, str):
        return action == "CLOSED"
    kind = network.valves[link].kind if link in network.valves else ""
    if kind in _CLOSING_VALVES:
        return kind == "TCV" and action >= _SHUT_LOSS_COEFFICIENT
    return not action


def _openness(network: Network, link: str, action: Action) -> float:
    valve = network.valves.get(link)
    if isinstance(action, str):
        return -math.inf if action == "CLOSED" else math.inf if valve else 1.0
    return -action if valve and valve.kind in _CLOSING_VALVES else action
