"""Writes a schedule into a network as ordinary EPANET controls, rules and starting levels."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count, groupby
from typing import NamedTuple

from ...common.clock import DAY_S, format_clock
from ...network.controls import rules_of
from ...network.model import Network
from ...network.syntax import format_id, format_number
from ...network.times import format_trigger_time
from ..schedule import Schedule
from .actions import Action, action_word
from .decisions import Decisions
from .variables import TriggeredLink

# The place, counting from 1, of the tank level among a trigger rule's premises.
LEVEL_PREMISE = 3


class TriggerRule(NamedTuple):
    driven: TriggeredLink
    when: tuple[str, str]  # its two premises on time
    band: str
    switches_on: bool
    level: float


def trigger_rules(decisions: Decisions, schedule: Schedule) -> Iterator[TriggerRule]:
    triggers = {(trigger.link, trigger.band): trigger for trigger in schedule.triggers}
    for driven in decisions.triggered:
        for when, band in _band_premises(driven, decisions.start_clock_s):
            trigger = triggers[driven.link, band]
            yield TriggerRule(driven, when, band, True, trigger.on_level)
            yield TriggerRule(driven, when, band, False, trigger.off_level)


@functools.lru_cache(maxsize=256)
def _band_premises(driven: TriggeredLink, start_clock_s: int) -> list[tuple[tuple[str, str], str]]:
    """By the clock where the bands repeat daily. Otherwise the last band goes on for ever."""

    def between(subject: str, start_s: int, end_s: int | None) -> tuple[str, str]:
        since = f"SYSTEM {subject} >= {format_trigger_time(start_s)}"
        if end_s is None:
            return since, "SYSTEM TIME >= 0"
        return since, f"SYSTEM {subject} < {format_trigger_time(end_s)}"

    if not driven.daily_spans:
        horizon_s = driven.spans[-1][1]
        return [
            (between("TIME", start_s, end_s if end_s < horizon_s else None), band)
            for start_s, end_s, band in driven.spans
        ]
    return [
        (between("CLOCKTIME", start_s, end_s), band)
        for start_s, end_s, band in clock_spans(driven, start_clock_s)
    ]


def clock_spans(driven: TriggeredLink, start_clock_s: int) -> list[tuple[int, int, str]]:
    """Daily bands in seconds after midnight, from 00:00 to 24:00."""
    pieces = sorted(
        (max(start_s + shift_s, 0), min(end_s + shift_s, DAY_S), band)
        for start_s, end_s, band in driven.daily_spans
        for shift_s in (start_clock_s, start_clock_s - DAY_S)
        if start_s + shift_s < DAY_S and end_s + shift_s > 0
    )
    joined = (list(alike) for _, alike in groupby(pieces, lambda piece: piece[2]))
    return [(alike[0][0], alike[-1][1], alike[0][2]) for alike in joined]


def with_triggers(freed: Network, decisions: Decisions, schedule: Schedule) -> Network:
    """A copy of the freed network with the trigger rules after its own."""
    taken = {rule.id for rule in rules_of(freed)}
    names = (name for name in (f"plan-{number}" for number in count(1)) if name not in taken)
    lines = list(freed.sections.get("RULES", []))
    shared = decisions.shared_links
    for rule, name in zip(trigger_rules(decisions, schedule), names):
        driven = rule.driven
        side = "BELOW" if rule.switches_on == driven.fills else "ABOVE"
        action = driven.when_on if rule.switches_on else driven.when_off
        lines += [
            f"RULE {name} ;{' '.join(rule.band.split())[:60]}",
            f"IF {rule.when[0]}",
            f"AND {rule.when[1]}",
            f"AND TANK {format_id(driven.tank)} LEVEL {side} {format_number(rule.level)}",
            "THEN " + _rule_action(driven.link, action),
        ]
        lines += [
            "AND " + _rule_action(f.link, decisions.interlocked_action(f, rule.switches_on))
            for f in decisions.interlocked_links
            if driven.link in f.pumps and (rule.switches_on or f not in shared)
        ]
    # Of two rules on one link the first wins, so a pump that starts overrides these.
    for interlocked, name in zip(shared, names):
        # By speed, since a pump that is on but cannot lift has the status CLOSED too.
        first, *others = (f"PUMP {format_id(pump)} SETTING = 0" for pump in interlocked.pumps)
        at_rest = _rule_action(interlocked.link, decisions.interlocked_action(interlocked, False))
        lines += [f"RULE {name} ;interlock", f"IF {first}"]
        lines += [*(f"AND {premise}" for premise in others), f"THEN {at_rest}"]
    return replace(freed, sections={**freed.sections, "RULES": lines})


def with_schedule(
    freed: Network, decisions: Decisions, schedule: Schedule, start_clock_s: int
) -> Network:
    """A copy of the freed network that runs the whole schedule by itself."""
    network = with_triggers(freed, decisions, schedule)
    actions = list(decisions.actions(schedule))
    controls = [
        f" LINK {format_id(link)} {action_word(action)} AT TIME {format_trigger_time(time_s)}"
        f" ;{format_clock(start_clock_s + time_s)}"
        for time_s, link, action in _sure_to_shut(freed, actions)
    ]
    heading = [";Schedule by Pump Planner, in hours from the start"] * bool(controls)
    if len(controls) > len(actions):
        heading.append(";OPEN just before CLOSED makes EPANET shut a link at a full or empty tank")
    network.sections["CONTROLS"] = [*freed.sections.get("CONTROLS", []), *heading, *controls]
    network.tanks = {
        name: replace(tank, initial_level=schedule.start_levels.get(name, tank.initial_level))
        for name, tank in freed.tanks.items()
    }
    return network


def _sure_to_shut(
    network: Network, actions: Iterable[tuple[int, str, Action]]
) -> Iterator[tuple[int, str, Action]]:
    """EPANET skips a control that shuts a pipe or an open valve while a full or empty tank holds
    it shut, and the link opens again with the tank. Opening it in the same instant prevents that.
    """
    links = (*network.pipes.values(), *network.valves.values())
    at_tanks = {k.id for k in links if k.start in network.tanks or k.end in network.tanks}
    last: dict[str, Action] = {}
    for time_s, link, action in actions:
        if link in at_tanks and (last.get(link), action) == ("OPEN", "CLOSED"):
            yield time_s, link, "OPEN"
        last[link] = action
        yield time_s, link, action


def _rule_action(link: str, action: Action) -> str:
    what = "STATUS" if isinstance(action, str) else "SETTING"
    return f"LINK {format_id(link)} {what} IS {action_word(action)}"
