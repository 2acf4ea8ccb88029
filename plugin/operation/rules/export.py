"""Writes operating rules as EPANET rules on clock times. The search runs this very text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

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

    def rules_of(self, rule: LinkRule, boosters: Sequence[str] = ()) -> list[str]:
        """One text for each EPANET rule. `boosters` stop with this link, their only feed."""
        number = list(self._variables).index(rule.link) + 1
        return [
            "\n".join([f"RULE {self._stem}-{number}-{place}", *lines])
            for place, lines in enumerate(self._rules(rule, boosters), 1)
        ]

    def written(self, freed: Network, rules: Sequence[LinkRule]) -> Network:
        """A copy of the freed network that runs by these rules, for any duration."""
        network = self.made_ready(freed)
        lines = list(freed.sections.get("RULES", []))
        for rule in rules:
            lines += ["", f";Operating rules for {rule.link}, by Pump Planner"]
            for text in self.rules_of(rule, boosters_of(rule.link, rules)):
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

    def _rules(self, rule: LinkRule, boosters: Sequence[str]) -> Iterator[list[str]]:
        name = format_id(rule.link)
        may_start = [
            [self._is(o.tank, "ABOVE", o.release_at)] for o in rule.overrides if not o.starts
        ]
        may_stop = [[self._is(o.tank, "ABOVE", o.release_at)] for o in rule.overrides if o.starts]
        if rule.needs_one_of:
            may_start.append([_status(pump, "OPEN") for pump in rule.needs_one_of])
        stop = self._stop(rule.link, boosters)
        can_stop = self._variables[rule.link].can_stop
        for period, when in self._timed(rule):
            start = self._start(rule.link, period.value)
            if period.start_at is None or period.stop_at is None:
                is_on = bool(period.value) or not can_stop
                clauses = [*when, *(may_start if is_on else may_stop)]
                yield _rule(clauses, start if is_on else stop, priority=int(is_on))
                continue
            sides = ("BELOW", "ABOVE") if period.start_at < period.stop_at else ("ABOVE", "BELOW")
            starts = [self._is(rule.governor, sides[0], period.start_at)]
            stops = [self._is(rule.governor, sides[1], period.stop_at)]
            yield _rule([starts, *when, *may_start], start, priority=1)
            yield _rule([stops, *when, *may_stop], stop, priority=2)
            if len({p.value for p in (*rule.periods, *rule.weekend)}) > 1:
                # A link that is running as the period begins takes the period's value.
                yield _rule([[f"LINK {name} STATUS NOT CLOSED"], *when], start[:1])
        highest = max(period.value for period in rule.periods) or self._variables[rule.link].high
        for override in rule.overrides:
            low = [self._is(override.tank, "BELOW", override.level)]
            if override.starts:
                yield _rule([low, *may_start], self._start(rule.link, highest), priority=3)
            else:
                yield _rule([low], stop, priority=4)
        if rule.needs_one_of:
            yield _rule([[_status(pump, "CLOSED")] for pump in rule.needs_one_of], stop, priority=4)
        for window in rule.unavailable:
            yield _rule(_between(*parse_window(window)), stop, priority=5)
        for link in self._decisions.interlocked_links:
            if len(link.pumps) > 1 and link.pumps[0] == rule.link:
                resting = _action(link.link, self._decisions.interlocked_action(link, False))
                yield _rule([[_status(pump, "CLOSED")] for pump in link.pumps], [resting])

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

    def _start(self, link: str, value: float) -> list[str]:
        actions = [_action(link, self._variables[link].action(value))]
        return actions + [
            _action(other.link, self._decisions.interlocked_action(other, True))
            for other in self._decisions.interlocked_links
            if link in other.pumps
        ]

    def _stop(self, link: str, boosters: Sequence[str]) -> list[str]:
        return [_action(name, "CLOSED") for name in (link, *boosters)] + [
            _action(other.link, self._decisions.interlocked_action(other, False))
            for other in self._decisions.interlocked_links
            if other.pumps == (link,)
        ]

    def _is(self, node: str, side: str, value: float) -> str:
        kind, what = ("TANK", "LEVEL") if node in self._network.tanks else ("JUNCTION", "PRESSURE")
        return f"{kind} {format_id(node)} {what} {side} {format_number(value)}"


def boosters_of(link: str, rules: Sequence[LinkRule]) -> tuple[str, ...]:
    return tuple(rule.link for rule in rules if rule.needs_one_of == (link,))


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
