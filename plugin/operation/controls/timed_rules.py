"""Rules on SYSTEM TIME, rewritten so that they repeat, and keep their clock times.

EPANET reads a rule's premises as groups joined by AND, each of alternatives joined by OR. "Within
these hours" is therefore written as "before or after this gap", once for each gap.
"""

from __future__ import annotations

import itertools
from typing import NamedTuple

from ...common.clock import DAY_S
from ...network.controls import Rule, controls_of, rules_of
from ...network.model import Network
from ...network.syntax import is_keyword, words_of
from ...network.times import format_trigger_time, is_time, parse_elapsed

_RELATIONS = {"IS": "=", "NOT": "<>", "BELOW": "<", "ABOVE": ">"}
_NEVER, _ALWAYS = "SYSTEM TIME < 0", "SYSTEM TIME >= 0"


class Timing(NamedTuple):
    """In the file's own time: the run is from `shift_s` to `end_s`."""

    period_s: int
    start_clock_s: int
    shift_s: int
    end_s: int


class _Group(NamedTuple):
    """Premises of which one has to hold."""

    times: list[tuple[str, int]]  # on SYSTEM TIME: the relation, and the seconds
    others: list[str]

    def gap(self, period_s: int) -> tuple[int, int]:
        """The part of the period in which no inequality holds."""
        ends = [t + (r == "<=") for r, t in self.times if r in ("<", "<=")]
        starts = [t + (r == ">") for r, t in self.times if r in (">", ">=")]
        # "After 0" is meant as "from the start": no rule is looked at in the first second.
        return max(ends, default=0), min([period_s, *(0 if t == 1 else t for t in starts)])


def retimed_rules(network: Network, timing: Timing) -> list[str]:
    """The lines of [RULES]. With a period of one day, the rules then hold for any duration."""
    lines = list(network.sections.get("RULES", []))
    for rule in reversed(rules_of(network)):
        groups = _groups(lines, rule)
        times_s = [time_s for group in groups for _, time_s in group.times]
        if not times_s or rule.disabled:
            continue
        if max(times_s) <= timing.period_s:
            clauses = [clause for group in groups for clause in _repeated(group, timing)]
        elif timing.shift_s:  # it is written for a longer run, and so happens once
            clauses = [_shifted(group, timing.shift_s) for group in groups]
        else:
            continue
        premises = [
            f"{'OR' if place else 'AND' if number else 'IF'} {premise}"
            for number, clause in enumerate(clauses or [[_ALWAYS]])
            for place, premise in enumerate(clause or [_NEVER])
        ]
        lines[rule.premises[0] : rule.premises[-1] + 1] = premises
    return lines


def links_left_until_later(network: Network, period_s: int) -> list[str]:
    """Links that keep their initial state until a rule's time has come."""
    lines = network.sections.get("RULES", [])
    waits = {c.link: False for c in controls_of(network) if c.time_s is None}
    for rule in rules_of(network):
        groups = _groups(lines, rule)
        is_late = all(t <= period_s for group in groups for _, t in group.times) and any(
            not group.others
            and group.gap(period_s)[0] == 0 < group.gap(period_s)[1]
            and all(relation != "<>" and (relation, t) != ("=", 0) for relation, t in group.times)
            for group in groups
        )
        for action in () if rule.disabled else (*rule.then, *rule.otherwise):
            waits[action.link] = waits.get(action.link, True) and is_late and action in rule.then
    return [link for link, does_wait in waits.items() if does_wait]


def links_of_timed_rules(network: Network) -> list[str]:
    """Links that rules drive by the elapsed time or by the clock, and by nothing else."""
    lines = network.sections.get("RULES", [])
    is_timed = {control.link: False for control in controls_of(network) if control.node}
    for rule in rules_of(network):
        subjects = (words_of(lines[place].upper())[2] for place in rule.premises)
        by_time = all(subject in ("TIME", "CLOCKTIME") for subject in subjects)
        for action in () if rule.disabled else (*rule.then, *rule.otherwise):
            is_timed[action.link] = is_timed.get(action.link, True) and by_time
    return [link for link, by_time in is_timed.items() if by_time]


def _groups(lines: list[str], rule: Rule) -> list[_Group]:
    groups: list[_Group] = []
    for place in rule.premises:
        words = words_of(lines[place].upper())
        if words[0] != "OR" or not groups:
            groups.append(_Group([], []))
        is_elapsed = is_keyword(words[1], "SYST") and is_keyword(words[2], "TIME")
        if is_elapsed and len(words) > 4 and is_time(words[4]):
            groups[-1].times.append((_RELATIONS.get(words[3], words[3]), parse_elapsed(words[4:])))
        else:
            groups[-1].others.append(lines[place].split(None, 1)[1])
    return groups


def _repeated(group: _Group, timing: Timing) -> list[list[str]]:
    """Groups that all hold exactly when this one would hold at that time of the first period."""
    if not group.times:
        return [group.others]
    period_s, is_daily = timing.period_s, timing.period_s == DAY_S
    subject = "SYSTEM CLOCKTIME" if is_daily else "SYSTEM TIME"
    last_s = DAY_S if is_daily else timing.end_s - timing.shift_s + 1
    first_s = timing.start_clock_s - DAY_S if is_daily else -timing.shift_s
    origins_s = range(first_s, last_s, period_s)

    def premise(relation: str, time_s: int) -> str:
        return f"{subject} {relation} {format_trigger_time(time_s)}"

    def copies(relation: str, time_s: int) -> list[str]:
        times_s = (origin_s + time_s % period_s for origin_s in origins_s)
        return [premise(relation, t) for t in times_s if 0 <= t < last_s]

    start_s, end_s = group.gap(period_s)
    gaps = [(o + start_s, o + end_s) for o in origins_s if start_s < end_s]
    outside = [
        [premise("<", a)] * (a > 0) + [premise(">=", b)] * (b < last_s)
        for a, b in gaps
        if b > 0 and a < last_s
    ]
    if end_s - start_s == period_s:
        outside = [[]]
    always = group.others + [p for r, t in group.times if r == "=" for p in copies(r, t)]
    unequal = [copies(r, t) for r, t in group.times if r == "<>"]
    return [[*always, *gap, *rest] for gap in outside for rest in itertools.product(*unequal)]


def _shifted(group: _Group, shift_s: int) -> list[str]:
    return group.others + [
        f"SYSTEM TIME {relation} {format_trigger_time(time_s - shift_s)}"
        if time_s >= shift_s
        else (_ALWAYS if relation in (">", ">=", "<>") else _NEVER)
        for relation, time_s in group.times
    ]
