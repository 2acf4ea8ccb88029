"""Writes a schedule into a network as ordinary EPANET controls, rules and starting levels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from ...common.clock import format_clock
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
    start_s: int
    end_s: int
    band: str
    switches_on: bool
    level: float


def trigger_rules(decisions: Decisions, schedule: Schedule) -> Iterator[TriggerRule]:
    triggers = {(trigger.link, trigger.band): trigger for trigger in schedule.triggers}
    for driven in decisions.triggered:
        for span in driven.spans:
            trigger = triggers[driven.link, span[2]]
            yield TriggerRule(driven, *span, True, trigger.on_level)
            yield TriggerRule(driven, *span, False, trigger.off_level)


def with_triggers(freed: Network, decisions: Decisions, schedule: Schedule) -> Network:
    """A copy of the freed network with the trigger rules after its own."""
    taken = {rule.id for rule in rules_of(freed)}
    names = (name for name in (f"plan-{number}" for number in count(1)) if name not in taken)
    lines = list(freed.sections.get("RULES", []))
    for rule, name in zip(trigger_rules(decisions, schedule), names):
        driven = rule.driven
        side = "BELOW" if rule.switches_on == driven.fills else "ABOVE"
        action = driven.when_on if rule.switches_on else driven.when_off
        lines += [
            f"RULE {name} ;{' '.join(rule.band.split())[:60]}",
            f"IF SYSTEM TIME >= {format_trigger_time(rule.start_s)}",
            f"AND SYSTEM TIME < {format_trigger_time(rule.end_s)}",
            f"AND TANK {format_id(driven.tank)} LEVEL {side} {format_number(rule.level)}",
            "THEN " + _rule_action(driven.link, action),
        ]
        lines += [
            "AND " + _rule_action(f.link, decisions.interlocked_action(f, rule.switches_on))
            for f in decisions.interlocked_links
            if driven.link in f.pumps
        ]
    return replace(freed, sections={**freed.sections, "RULES": lines})


def with_schedule(
    freed: Network, decisions: Decisions, schedule: Schedule, start_clock_s: int
) -> Network:
    """A copy of the freed network that runs the whole schedule by itself."""
    network = with_triggers(freed, decisions, schedule)
    controls = [
        f" LINK {format_id(link)} {action_word(action)} AT TIME {format_trigger_time(time_s)}"
        f" ;{format_clock(start_clock_s + time_s)}"
        for time_s, link, action in decisions.actions(schedule)
    ]
    heading = [";Schedule by Pump Planner, in hours from the start"] * bool(controls)
    network.sections["CONTROLS"] = [*freed.sections.get("CONTROLS", []), *heading, *controls]
    network.tanks = {
        name: replace(tank, initial_level=schedule.start_levels.get(name, tank.initial_level))
        for name, tank in freed.tanks.items()
    }
    return network


def _rule_action(link: str, action: Action) -> str:
    what = "STATUS" if isinstance(action, str) else "SETTING"
    return f"LINK {format_id(link)} {what} IS {action_word(action)}"
