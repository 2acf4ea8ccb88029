"""The controls that a plan replaces. Frees decided links of what drives them today,
and leaves everything else as it was.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...errors import StudyError
from ...locale.translation import tr
from ...network.controls import Rule, RuleAction, actions_of, controls_of, rules_of
from ...network.model import Network
from ...network.syntax import format_id
from .actions import action_of, off_actions, todays_actions

# A bypass or a discharge valve lies within this many links of its pump.
_NEARBY_LINKS = 3


@dataclass(frozen=True)
class InterlockedLink:
    """A valve or pipe interlocked with pumps: it takes one state while any of them runs."""

    link: str
    pumps: tuple[str, ...]
    open_while_running: bool


@dataclass(frozen=True)
class ReplacedControl:
    link: str
    source: str  # control, rule or pattern
    name: str  # of the rule or pattern
    text: str  # the line that no longer applies


def find_interlocked_links(
    network: Network, pumps: Collection[str], decided: Collection[str]
) -> list[InterlockedLink]:
    """Links that open and shut on exactly the triggers that start and stop a decided pump.

    A shared level or pressure is enough. A shared time or rule may be chance, so there the link
    must also lie near the pump.
    """
    off = {link: off_actions(network, link, told) for link, told in todays_actions(network).items()}
    triggers: dict[str, dict[tuple[str, ...], bool]] = {}

    def note(link: str, condition: tuple[str, ...], word: str) -> None:
        triggers.setdefault(link, {})[condition] = action_of(network, link, word) not in off[link]

    for control in controls_of(network):
        note(control.link, control.condition, control.action)
    for rule in rules_of(network):
        for clause, actions in (("THEN", rule.then), ("ELSE", rule.otherwise)):
            for action in () if rule.disabled else actions:
                note(action.link, ("", rule.id, clause), action.action)
    interlocked_links = []
    for link, own in triggers.items():
        if link in decided or link in network.pumps or len(set(own.values())) < 2:
            continue
        by_level = all(condition[0] for condition in own)
        candidates = [p for p in pumps if by_level or _are_near(network, p, link)]
        for same in (True, False):
            leaders = [
                pump
                for pump in candidates
                if all(triggers.get(pump, {}).get(c) == (on == same) for c, on in own.items())
            ]
            if leaders:
                interlocked_links.append(InterlockedLink(link, tuple(leaders), same))
                break
    return interlocked_links


def remove_controls(network: Network, links: Collection[str]) -> list[ReplacedControl]:
    """Remove, in place, the patterns, controls and rule actions that act on these links."""
    taken = []
    for name in links:
        pump = network.pumps.get(name)
        if pump and pump.speed_pattern:
            text = f"PATTERN {pump.speed_pattern}"
            taken.append(ReplacedControl(name, "pattern", pump.speed_pattern, text))
            pump.speed_pattern = ""
    lines = network.sections.get("CONTROLS", [])
    mine = [control for control in controls_of(network) if control.link in links]
    taken += [ReplacedControl(c.link, "control", "", lines[c.line].strip()) for c in mine]
    _rewrite(lines, dict.fromkeys(control.line for control in mine))

    lines = network.sections.get("RULES", [])
    edits: dict[int, str | None] = {}
    for rule in rules_of(network):
        actions = [a for a in (*rule.then, *rule.otherwise) if a.link in links]
        if actions and not rule.disabled:
            taken += [
                ReplacedControl(a.link, "rule", rule.id, lines[a.line].strip()) for a in actions
            ]
            edits.update(_without(network, rule, links))
    _rewrite(lines, edits)
    return taken


def _without(network: Network, rule: Rule, links: Collection[str]) -> dict[int, str | None]:
    if all(action.link in links for action in (*rule.then, *rule.otherwise)):
        return dict.fromkeys(rule.lines)
    lines = network.sections["RULES"]
    edits: dict[int, str | None] = {}
    for keyword, actions in (("THEN", rule.then), ("ELSE", rule.otherwise)):
        kept: list[RuleAction] = [action for action in actions if action.link not in links]
        edits.update(dict.fromkeys(action.line for action in actions if action not in kept))
        if kept:
            edits[kept[0].line] = f"{keyword} {lines[kept[0].line].split(None, 1)[1]}"
        elif keyword == "THEN":  # a rule cannot have only an ELSE
            pipe = format_id(_untouched_pipe(network, rule, links))
            edits[actions[0].line] = f"THEN PIPE {pipe} STATUS IS OPEN ;changes nothing"
    return edits


def _untouched_pipe(network: Network, rule: Rule, decided: Collection[str]) -> str:
    """A pipe that is always open, so that opening it is an action without effect."""
    driven = {*decided, *(link for link, _ in actions_of(network))}
    for pipe in network.pipes.values():
        at_tank = pipe.start in network.tanks or pipe.end in network.tanks
        if pipe.status == "OPEN" and pipe.id not in driven and not at_tank:
            return pipe.id
    message = tr("Rule {id} would be left with only its ELSE part. Split it into two rules.")
    raise StudyError(message.format(id=rule.id))


def _rewrite(lines: list[str], edits: dict[int, str | None]) -> None:
    edited = (edits.get(place, line) for place, line in enumerate(lines))
    lines[:] = [line for line in edited if line is not None]


def _are_near(network: Network, pump: str, link: str) -> bool:
    reached = {network.pumps[pump].start, network.pumps[pump].end}
    for _ in range(_NEARBY_LINKS):
        touching = [k for k in network.links() if k.start in reached or k.end in reached]
        if any(other.id == link for other in touching):
            return True
        reached |= {end for other in touching for end in (other.start, other.end)}
    return False
