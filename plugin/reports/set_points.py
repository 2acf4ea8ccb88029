"""Operating rules as rows, from which the sheet, the panel and the table for SCADA are all made."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..common.clock import DAY_S, format_clock, parse_window
from ..operation.controls.actions import Action
from ..operation.plan import Plan
from ..operation.problem import Problem
from ..operation.rules.set_points import LinkRule, spans_of


class SetPointRow(NamedTuple):
    """A line of set_points.csv, which docs/reports.md explains. What does not apply is empty."""

    id: str
    type: str
    days: str = "all"  # or "working" or "weekend"
    from_clock: str = "00:00"
    to_clock: str = "24:00"
    sensor: str = ""
    measure: str = ""  # "level" or "pressure"
    unit: str = ""
    start_when: str = ""  # "below" or "above"
    start_at: float | str = ""
    stop_when: str = ""
    stop_at: float | str = ""
    value: float | str = ""  # the speed, setting or opening, where that is decided
    setting: Action = ""  # what EPANET gets when the link starts: OPEN, CLOSED or a number
    pumps: str = ""  # joined by ";"


def set_point_rows(plan: Plan) -> Iterator[SetPointRow]:
    """The whole operation. There are none where today's controls are kept."""
    problem = plan.problem
    for rule in plan.rules:
        yield from _periods(problem, rule)
        yield from _conditions(problem, rule)
    for link in problem.decisions.interlocked_links if plan.rules else ():
        for name, running in (("while_any_runs", True), ("while_none_runs", False)):
            setting = problem.decisions.interlocked_action(link, running)
            yield SetPointRow(link.link, name, setting=setting, pumps=";".join(link.pumps))


def _periods(problem: Problem, rule: LinkRule) -> Iterator[SetPointRow]:
    if rule.runs_with and (value := rule.periods[0].value):
        row = SetPointRow(rule.link, "while_any_runs", pumps=";".join(rule.runs_with))
        yield _running(problem, row, value)
        yield row._replace(type="while_none_runs", setting="CLOSED")
        return
    kinds = {"all": rule.periods}
    if rule.weekend:
        kinds = {"working": rule.periods, "weekend": rule.weekend}
    can_stop = next(v.can_stop for v in problem.timed if v.id == rule.link)
    for days, periods in kinds.items():
        for period, end_s in spans_of(periods):
            row = SetPointRow(rule.link, "off", days, *_clocks(period.from_s, end_s))
            if period.start_at is not None and period.stop_at is not None:
                row = _sensing(problem, row, rule.governor, period.start_at, period.stop_at)
                yield _running(problem, row._replace(type="set_points"), period.value)
            elif period.value or not can_stop:
                yield _running(problem, row._replace(type="on"), period.value)
            else:
                yield row


def _conditions(problem: Problem, rule: LinkRule) -> Iterator[SetPointRow]:
    variable = next(v for v in problem.timed if v.id == rule.link)
    for override in rule.overrides:
        levels = (override.level, override.release_at)
        if override.starts:
            row = _sensing(problem, SetPointRow(rule.link, "force_start"), override.tank, *levels)
            yield _running(problem, row, max(p.value for p in rule.periods) or variable.high)
        else:
            row = SetPointRow(rule.link, "force_stop")
            yield _sensing(problem, row, override.tank, *reversed(levels))
    if rule.needs_one_of:
        yield SetPointRow(rule.link, "needs_one_of", pumps=";".join(rule.needs_one_of))
    for window in rule.unavailable:
        yield SetPointRow(rule.link, "unavailable", "all", *_clocks(*parse_window(window)))


def _sensing(
    problem: Problem, row: SetPointRow, sensor: str, start_at: float, stop_at: float
) -> SetPointRow:
    is_tank, units, fills = (
        sensor in problem.network.tanks,
        problem.layout.units,
        start_at < stop_at,
    )
    return row._replace(
        sensor=sensor,
        measure="level" if is_tank else "pressure",
        unit=units.length if is_tank else units.pressure,
        start_when="below" if fills else "above",
        start_at=start_at,
        stop_when="above" if fills else "below",
        stop_at=stop_at,
    )


def _running(problem: Problem, row: SetPointRow, value: float) -> SetPointRow:
    variable = next(v for v in problem.timed if v.id == row.id)
    shown = value if variable.kind.has_range else ""
    return row._replace(value=shown, setting=variable.action(value))


def _clocks(from_s: int, until_s: int) -> tuple[str, str]:
    if until_s - from_s >= DAY_S:
        return "00:00", "24:00"
    return format_clock(from_s), "24:00" if until_s == DAY_S else format_clock(until_s)
