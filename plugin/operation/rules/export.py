"""Writes operating rules as EPANET rules on clock times. The search runs this very text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from ...common.clock import DAY_S, format_clock, parse_window
from ...network.controls import rules_of
from ...network.model import Network
from ...network.options import get_time_s, set_option
from ...network.syntax import format_id, format_number
from ..controls.decisions import Decisions
from ..controls.variables import Action
from .set_points import LinkRule, Period, spans_of

RULE_STEP_S = 60
# EPANET has no day of the week, so weekends are listed by elapsed time: for the model's whole
# duration, and at least this many. After the last, the working days' set-points apply.
LEAST_WEEKENDS = 5
_WEEK_S = 7 * DAY_S

Clause = list[str]  # premises of which one must hold. In EPANET, OR binds before AND.


class Companion(NamedTuple):
    """A link that takes one action when any of its leaders starts, and another when all are off."""

    link: str
    leaders: tuple[str, ...]
    running: Action | None  # None for a booster, which starts by its own rules
    resting: Action


class RuleWriter:
    def __init__(self, network: Network, decisions: Decisions, first_weekday: int) -> None:
        self._network, self._decisions = network, decisions
        self._variables = {variable.id: variable for variable in decisions.timed}
        taken = [rule.id for rule in rules_of(network)]
        stems = ("plan" + "x" * extra for extra in count())
        self._stem = next(s for s in stems if not any(name.startswith(s + "-") for name in taken))
        first_s = (5 - first_weekday) * DAY_S - get_time_s(network, "STAR") % DAY_S
        last_s = max(get_time_s(network, "DURA"), LEAST_WEEKENDS * _WEEK_S)
        self._weekends_s = [(s, s + 2 * DAY_S) for s in range(first_s, last_s, _WEEK_S)]

    def companions(self, rules: Sequence[LinkRule]) -> dict[str, tuple[Companion, ...]]:
        """For each ruled link, the links that start or stop with it."""
        act = self._decisions.interlocked_action
        found = [
            Companion(link.link, link.pumps, act(link, True), act(link, False))
            for link in self._decisions.interlocked_links
        ]
        for rule in rules:
            if rule.needs_one_of:
                found.append(Companion(rule.link, rule.needs_one_of, None, "CLOSED"))
            if rule.runs_with and (value := rule.periods[0].value):
                running = self._variables[rule.link].action(value)
                found.append(Companion(rule.link, rule.runs_with, running, "CLOSED"))
        return {rule.link: tuple(c for c in found if rule.link in c.leaders) for rule in rules}

    def rules_of(self, rule: LinkRule, companions: Sequence[Companion]) -> list[str]:
        """One text for each EPANET rule."""
        number = list(self._variables).index(rule.link) + 1
        return [
            "\n".join([f"RULE {self._stem}-{number}-{place}", *lines])
            for place, lines in enumerate(self._rules(rule, companions), 1)
        ]

    def written(self, freed: Network, rules: Sequence[LinkRule]) -> Network:
        """A copy of the freed network that runs by these rules, for any duration."""
        network = self.made_ready(freed)
        lines, companions = list(freed.sections.get("RULES", [])), self.companions(rules)
        for rule in rules:
            lines += ["", f";Operating rules for {rule.link}, by Pump Planner"]
            for text in self.rules_of(rule, companions[rule.link]):
                lines += text.split("\n")
        network.sections["RULES"] = lines
        set_option(network, "TIMES", ("RULE",), f" Rule Timestep 0:{RULE_STEP_S // 60:02}")
        return network

    def made_ready(self, freed: Network) -> Network:
        """A copy whose ruled links begin in a state from which every rule can act."""
        network = replace(freed, sections=dict(freed.sections), pumps=dict(freed.pumps))
        network.pipes, network.valves = dict(freed.pipes), dict(freed.valves)
        # EPANET skips an action whose speed the pump already has, even if the pump is off.
        for name, variable in self._variables.items():
            if name in network.pumps and not isinstance(variable.action(variable.high), str):
                network.pumps[name] = replace(network.pumps[name], status="OPEN")
        for link in self._decisions.interlocked_links:
            running = any(network.pumps[pump].status != "CLOSED" for pump in link.pumps)
            name, action = link.link, self._decisions.interlocked_action(link, running)
            if name in network.pipes:
                network.pipes[name] = replace(network.pipes[name], status=str(action))
            elif isinstance(action, str):
                network.valves[name] = replace(network.valves[name], status=action)
            else:
                network.valves[name] = replace(
                    network.valves[name], status="ACTIVE", setting=action
                )
        return network

    def _rules(self, rule: LinkRule, companions: Sequence[Companion]) -> Iterator[list[str]]:
        variable = self._variables[rule.link]
        released = {o: [self._is(o.tank, "ABOVE", o.release_at)] for o in rule.overrides}
        may_start = [clause for override, clause in released.items() if not override.starts]
        may_stop = [clause for override, clause in released.items() if override.starts]
        if rule.needs_one_of:
            may_start.append([_status(pump, "OPEN") for pump in rule.needs_one_of])

        def start(clauses: list[Clause], value: float, priority: int) -> Iterator[list[str]]:
            with_it = [_action(c.link, c.running) for c in companions if c.running is not None]
            actions = [_action(rule.link, variable.action(value)), *with_it]
            yield _rule([*clauses, *may_start], actions, priority)

        def stop(clauses: list[Clause], priority: int) -> Iterator[list[str]]:
            # What other pumps share goes to rest only if this one is the last to stop.
            by_others: dict[tuple[str, ...], list[str]] = {(): [_status(rule.link, "CLOSED")]}
            for companion in companions:
                others = tuple(pump for pump in companion.leaders if pump != rule.link)
                by_others.setdefault(others, []).append(_action(companion.link, companion.resting))
            for others, actions in by_others.items():
                yield _rule([*clauses, *_all_off(others)], actions, 0 if others else priority)

        for period, when in self._timed(rule):
            if rule.runs_with and period.value:
                continue  # their rules start and stop it
            if period.start_at is None or period.stop_at is None:
                is_on = bool(period.value) or not variable.can_stop
                yield from start(when, period.value, 1) if is_on else stop([*when, *may_stop], 2)
                continue
            sides = ("BELOW", "ABOVE") if period.start_at < period.stop_at else ("ABOVE", "BELOW")
            starts = [self._is(rule.governor, sides[0], period.start_at)]
            yield from start([starts, *when], period.value, 1)
            yield from stop(
                [[self._is(rule.governor, sides[1], period.stop_at)], *when, *may_stop], 2
            )
            if len({p.value for p in (*rule.periods, *rule.weekend)}) > 1:
                # A link that is running as the period begins takes the period's value.
                running = [f"LINK {format_id(rule.link)} STATUS NOT CLOSED"]
                yield _rule([running, *when], [_action(rule.link, variable.action(period.value))])
        highest = max(period.value for period in rule.periods) or variable.high
        for override in rule.overrides:
            low = [[self._is(override.tank, "BELOW", override.level)]]
            yield from start(low, highest, 3) if override.starts else stop(low, 4)
        for window in rule.unavailable:
            yield from stop(_between(*parse_window(window)), 5)
        # For the start of a run, and for pumps that stop at the same moment.
        for companion in companions:
            if companion.leaders[0] == rule.link:
                resting = _action(companion.link, companion.resting)
                yield _rule(_all_off(companion.leaders), [resting])

    def _timed(self, rule: LinkRule) -> Iterator[tuple[Period, list[Clause]]]:
        kinds: list[tuple[tuple[Period, ...], list[Clause]]] = [(rule.periods, [])]
        if rule.weekend:
            edges_s = [edge_s for weekend in self._weekends_s for edge_s in weekend]
            kinds = [
                (rule.periods, _outside(edges_s)),
                (rule.weekend, _outside([-_WEEK_S, *edges_s, None])),
            ]
        for periods, days in kinds:
            for period, end_s in spans_of(periods):
                yield period, [*_between(period.from_s, end_s), *days]

    def _is(self, node: str, side: str, value: float) -> str:
        kind, what = ("TANK", "LEVEL") if node in self._network.tanks else ("JUNCTION", "PRESSURE")
        return f"{kind} {format_id(node)} {what} {side} {format_number(value)}"


def _all_off(pumps: Sequence[str]) -> list[Clause]:
    return [[_status(pump, "CLOSED")] for pump in pumps]


def _rule(clauses: list[Clause], actions: list[str], priority: int = 0) -> list[str]:
    lines = []
    for place, clause in enumerate(clauses or [["SYSTEM TIME >= 0"]]):
        lines += [f"{'AND' if place else 'IF'} {clause[0]}", *(f"OR {or_}" for or_ in clause[1:])]
    lines += [f"{'AND' if place else 'THEN'} {action}" for place, action in enumerate(actions)]
    return lines + [f"PRIORITY {priority}"] * bool(priority)


def _between(from_s: int, until_s: int) -> list[Clause]:
    if until_s - from_s >= DAY_S:
        return []
    after = f"SYSTEM CLOCKTIME >= {format_clock(from_s)}"
    before = f"SYSTEM CLOCKTIME < {format_clock(until_s % DAY_S)}"
    if until_s > DAY_S:
        return [[after, before]]
    return [[after]] * bool(from_s) + [[before]] * (until_s < DAY_S)


def _outside(edges_s: Sequence[int | None]) -> list[Clause]:
    """Outside each of the spans that begin and end at these elapsed times. None is never."""
    clauses = []
    for begin_s, end_s in zip(edges_s[::2], edges_s[1::2]):
        before = [f"SYSTEM TIME < {begin_s / 3600:.10g}"] if begin_s and begin_s > 0 else []
        after = [] if end_s is None else [f"SYSTEM TIME >= {end_s / 3600:.10g}"]
        if end_s is None or end_s > 0:
            clauses.append(before + after)
    return clauses


def _status(link: str, status: str) -> str:
    return f"LINK {format_id(link)} STATUS IS {status}"


def _action(link: str, action: Action) -> str:
    if isinstance(action, str):
        return _status(link, action)
    return f"LINK {format_id(link)} SETTING IS {format_number(action)}"
