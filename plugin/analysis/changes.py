"""Copies of a network with one thing changed, to try whether that was the cause."""

from __future__ import annotations

import copy
from collections.abc import Collection, Mapping
from dataclasses import replace

from ..common.clock import DAY_S, spans_in_horizon
from ..network.model import Network
from ..network.syntax import format_id
from ..network.times import format_trigger_time
from ..operation.controls.replaced import find_interlocked_links, remove_controls
from ..study.study import Study
from .control_faults import HIGHEST_SPEED, given_speeds


def with_pumps_running(
    network: Network, pumps: Collection[str], study: Study, start_clock_s: int, days: int
) -> Network:
    """These pumps run at their highest speed, whenever the study lets them."""
    given = given_speeds(network)
    decided = {d.id: d.max for d in study.decisions if d.kind == "speed" and d.max}
    interlocked = find_interlocked_links(network, pumps, pumps)
    states = {link.link: "OPEN" if link.open_while_running else "CLOSED" for link in interlocked}
    network = with_states(network, {**states, **dict.fromkeys(pumps, "OPEN")})
    lines = network.sections.setdefault("CONTROLS", [])
    for name in pumps:
        speed = max((s for s in given[name] if s <= HIGHEST_SPEED), default=0)
        network.pumps[name].speed = speed = decided.get(name, speed or 1.0)
        for window in study.limits_of_link(name).unavailable or ():
            for start_s, end_s, _ in spans_in_horizon(window, start_clock_s, days * DAY_S):
                lines += [_timer(name, "CLOSED", start_s), _timer(name, repr(speed), end_s)]
    return network


def with_states(network: Network, states: Mapping[str, str]) -> Network:
    """These links are OPEN or CLOSED throughout."""
    network = replace(
        network,
        sections=copy.deepcopy(network.sections),
        pumps=copy.deepcopy(network.pumps),
        pipes=dict(network.pipes),
        valves=dict(network.valves),
    )
    remove_controls(network, list(states))
    for name, state in states.items():
        if name in network.pumps:
            network.pumps[name].status = state
        elif name in network.pipes:
            network.pipes[name] = replace(network.pipes[name], status=state)
        else:
            network.valves[name] = replace(network.valves[name], status=state)
    return network


def with_diameters(network: Network, diameters: Mapping[str, float]) -> Network:
    wider = {name: replace(network.pipes[name], diameter=size) for name, size in diameters.items()}
    return replace(network, pipes={**network.pipes, **wider})


def with_start_levels(network: Network, levels: Mapping[str, float]) -> Network:
    tanks = {name: replace(network.tanks[name], initial_level=at) for name, at in levels.items()}
    return replace(network, tanks={**network.tanks, **tanks})


def _timer(link: str, action: str, time_s: int) -> str:
    return f" LINK {format_id(link)} {action} AT TIME {format_trigger_time(time_s)}"
