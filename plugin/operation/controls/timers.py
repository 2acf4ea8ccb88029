"""Controls that count time from the start of a run, made to hold for other runs too.

They describe one period: the file's own duration, in whole days. Every period begins like the
first, so a link with no control at time 0 returns to its initial state.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...common.clock import DAY_S, format_clock
from ...network.controls import controls_of
from ...network.model import Network
from ...network.options import get_time_s
from ...network.syntax import format_id
from ...network.times import format_trigger_time
from .actions import Action, action_word, initial_action
from .timed_rules import Timing, links_left_until_later, retimed_rules


class _Timer(NamedTuple):
    time_s: int
    line: int  # of the control that it comes from, or _FIRST
    link: str
    action: str


# Of two controls that fire together the later wins, and any control overrides an initial state.
_FIRST = -1


def period_of(network: Network) -> int:
    """The seconds after which the file's timed controls begin again."""
    return _whole_days_s(get_time_s(network, "DURA"))


def with_timers_repeated(
    network: Network, horizon_s: int, shift_s: int = 0, states: Mapping[str, Action] | None = None
) -> Network:
    """A copy for a run of `horizon_s` that starts `shift_s` later than the file does.

    `states` are those that rules have given to links by then. [TIMES] is left as it is.
    """
    period_s, clock_s = period_of(network), _start_clock_s(network)
    if horizon_s <= period_s and not shift_s:
        return replace(network, sections=dict(network.sections))
    end_s = shift_s + max(period_s, _whole_days_s(horizon_s))
    timers = _unrolled(network, period_s, end_s)
    past = [timer for timer in timers if timer.time_s < shift_s]
    for control in controls_of(network):
        if control.clock_s is not None and (control.clock_s - clock_s) % DAY_S < shift_s:
            time_s = (control.clock_s - clock_s) % DAY_S
            past.append(_Timer(time_s, control.line, control.link, control.action))
    # Each link starts as the last control before the new start left it.
    starting = {timer.link: timer.action for timer in sorted(past)}
    starting |= {link: action_word(action) for link, action in (states or {}).items()}
    moved = [_Timer(0, _FIRST, link, action) for link, action in starting.items()]
    moved += [t._replace(time_s=t.time_s - shift_s) for t in timers if t.time_s >= shift_s]
    written = [(timer.line, _line(timer, "TIME", timer.time_s)) for timer in moved]
    rules = retimed_rules(network, Timing(period_s, clock_s, shift_s, end_s))
    return _rewritten(network, {timer.link for timer in timers}, written, rules)


def with_clock_times(network: Network) -> Network:
    """A copy that works for any duration: what happens at the same time each day is by the clock.

    A link whose timed controls differ from day to day keeps them as they are.
    """
    period_s, clock_s = period_of(network), _start_clock_s(network)
    last_s = max((control.time_s or 0 for control in controls_of(network)), default=0)
    end_s = max(period_s, _whole_days_s(last_s + 1))
    days: dict[str, list[dict[int, _Timer]]] = {}
    for timer in _unrolled(network, period_s, end_s):
        day, time_s = divmod(timer.time_s, DAY_S)
        days.setdefault(timer.link, [{} for _ in range(end_s // DAY_S)])[day][time_s] = timer
    daily = {link: own[0] for link, own in days.items() if _are_alike(own)}
    written = [
        (timer.line, _line(timer, "CLOCKTIME", (clock_s + time_s) % DAY_S))
        for first_day in daily.values()
        for time_s, timer in first_day.items()
    ]
    rules = network.sections.get("RULES", [])
    if period_s == DAY_S:
        rules = retimed_rules(network, Timing(period_s, clock_s, 0, DAY_S))
    return _rewritten(network, set(daily), written, rules)


def _are_alike(days: list[dict[int, _Timer]]) -> bool:
    """Whether a link is told the same each day, apart from what it is doing already."""
    changes, state = [], ""
    for day in days:
        if 0 in day:
            state = day[0].action
        changes.append([(0, state)])
        for time_s, timer in day.items():
            if timer.action != state:
                changes[-1].append((time_s, state := timer.action))
    return all(day == changes[0] for day in changes)


def _unrolled(network: Network, period_s: int, end_s: int) -> list[_Timer]:
    """Every timed control up to `end_s`, in the order in which they take effect."""
    controls = controls_of(network)
    own = [_Timer(c.time_s, c.line, c.link, c.action) for c in controls if c.time_s is not None]
    clock_s = _start_clock_s(network)
    started = {c.link for c in controls if c.time_s == 0 or c.clock_s == clock_s}
    started |= {pump.id for pump in network.pumps.values() if pump.speed_pattern}
    links = dict.fromkeys([*(t.link for t in own), *links_left_until_later(network, period_s)])
    cycle = [
        _Timer(0, _FIRST, link, action_word(initial_action(network, link)))
        for link in links
        if link not in started and network.link(link)
    ]
    cycle += [timer for timer in own if timer.time_s < period_s]
    repeated = [
        timer._replace(time_s=start_s + timer.time_s)
        for start_s in range(0, end_s, period_s)
        for timer in cycle
        if start_s + timer.time_s < end_s
    ]
    taken = {(timer.time_s, timer.link) for timer in repeated}
    late = [t for t in own if t.time_s >= period_s and (t.time_s, t.link) not in taken]
    return sorted(repeated + late)


def _rewritten(
    network: Network, links: set[str], written: Iterable[tuple[int, str]], rules: list[str]
) -> Network:
    """The written lines take the places of these links' timed controls."""
    old = {c.line for c in controls_of(network) if c.time_s is not None and c.link in links}
    kept = [item for item in enumerate(network.sections.get("CONTROLS", [])) if item[0] not in old]
    controls = [line for _, line in sorted([*kept, *written], key=lambda item: item[0])]
    changed = {"CONTROLS": controls, "RULES": list(rules)}
    sections = {**network.sections, **{name: lines for name, lines in changed.items() if lines}}
    return replace(network, sections=sections)


def _line(timer: _Timer, keyword: str, time_s: int) -> str:
    when = f"{keyword} {format_trigger_time(time_s)}"
    note = format_clock(time_s) if keyword == "CLOCKTIME" else ""
    return f" LINK {format_id(timer.link)} {timer.action} AT {when}" + f" ;{note}" * bool(note)


def _start_clock_s(network: Network) -> int:
    return get_time_s(network, "STAR", "") % DAY_S  # EPANET takes any second word


def _whole_days_s(seconds: int) -> int:
    return DAY_S * max(1, math.ceil(seconds / DAY_S))
