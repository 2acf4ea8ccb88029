"""The structure of [CONTROLS] and [RULES], over the lines as they were written."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..common.clock import DAY_S
from .model import Network
from .syntax import is_keyword, words_of
from .times import is_time, parse_elapsed


@dataclass(frozen=True)
class Control:
    line: int  # its place in the section
    link: str
    action: str  # OPEN, CLOSED, or a speed or setting
    node: str  # the node that triggers it; empty when time does
    condition: tuple[str, ...]  # equal for controls that fire together
    time_s: int | None = None  # of AT TIME
    clock_s: int | None = None  # of AT CLOCKTIME


@dataclass(frozen=True)
class RuleAction:
    line: int
    link: str
    action: str


@dataclass
class Rule:
    id: str
    lines: list[int]
    nodes: list[str] = field(default_factory=list)  # those that its premises look at
    then: list[RuleAction] = field(default_factory=list)
    otherwise: list[RuleAction] = field(default_factory=list)
    disabled: bool = False
    premises: list[int] = field(default_factory=list)  # their lines


def controls_of(network: Network) -> list[Control]:
    """The simple controls in force; EPANET 2.3's disabled ones are left out."""
    controls = []
    for place, line in enumerate(network.sections.get("CONTROLS", [])):
        words = words_of(line)
        if len(words) < 6 or is_keyword(words[-1], "DISABLED"):
            continue
        timed = is_keyword(words[4], "TIME") or is_keyword(words[4], "CLOCKTIME")
        node = "" if timed else words[5]
        when = words[4:] if timed else words[6:]
        condition = (node, *map(_plain, when))
        time_s = clock_s = None
        if timed and is_time(words[5]):
            if is_keyword(words[4], "TIME"):
                time_s = parse_elapsed(words[5:])
                condition = ("", "TIME", str(time_s))
            else:
                clock_s = parse_elapsed(words[5:]) % DAY_S
                condition = ("", "CLOCKTIME", str(clock_s))
        action = words[2].upper()
        controls.append(Control(place, words[1], action, node, condition, time_s, clock_s))
    return controls


def rules_of(network: Network) -> list[Rule]:
    rules: list[Rule] = []
    actions: list[RuleAction] | None = None
    for place, line in enumerate(network.sections.get("RULES", [])):
        words = words_of(line)
        keyword = words[0].upper() if words else ""
        if keyword == "RULE":
            rules.append(Rule(" ".join(words[1:]), []))
            actions = None
        if not rules or not words:
            continue
        rule = rules[-1]
        rule.lines.append(place)
        actions = {"THEN": rule.then, "ELSE": rule.otherwise}.get(keyword, actions)
        if keyword == "DISABLED":
            rule.disabled = True
        elif keyword in ("RULE", "PRIORITY") or len(words) < 4:
            continue
        elif actions is not None:
            actions.append(RuleAction(place, words[2], words[-1].upper()))
        else:
            rule.premises.append(place)
            if words[1].upper().startswith(("NODE", "JUNC", "RESERV", "TANK")):
                rule.nodes.append(words[2])
    return rules


def actions_of(network: Network) -> list[tuple[str, str]]:
    """Every link and action that a control or a rule names."""
    actions = [(control.link, control.action) for control in controls_of(network)]
    for rule in rules_of(network):
        actions += [(action.link, action.action) for action in (*rule.then, *rule.otherwise)]
    return actions


def _plain(word: str) -> str:
    try:
        return repr(float(word))
    except ValueError:
        return word.upper()
