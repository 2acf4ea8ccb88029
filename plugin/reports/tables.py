"""A plan as rows. Column names are fixed English, since scripts read them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..common.clock import format_clock
from ..operation.controls.actions import Action
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from ..tariffs.charges import charge_unit

Rows = Iterator[Sequence[object]]

# For a status, and for a number.
_PUMP_WORDS = {"OPEN": "on", "CLOSED": "off", "": "speed"}
_VALVE_WORDS = {"OPEN": "open", "CLOSED": "shut", "": "setting"}


class ScheduleRow(NamedTuple):
    """A line of schedule.csv. What does not apply is empty."""

    time_s: int | str
    clock: str
    id: str
    action: str
    value: float | str = ""
    tank: str = ""
    band: str = ""
    setting: float | str = ""  # the speed or setting that the link gets
    side: str = ""  # a trigger acts while the level is "below" or "above" its value
    band_s: str = ""  # the band's spans in seconds from the start, as "0-64800 75600-86400"
    pumps: str = ""  # that an interlocked link follows, joined by ";"


def schedule_rows(plan: Plan) -> Rows:
    yield ScheduleRow._fields
    yield from operation_rows(plan)


def operation_rows(plan: Plan) -> Iterator[ScheduleRow]:
    """The whole operation: by the clock, on a tank's level within a band, and by interlock."""
    yield from sorted(_timed_rows(plan), key=lambda row: int(row.time_s))
    if plan.schedule is None:
        return
    decisions = plan.problem.decisions
    triggered, shared = {d.link: d for d in decisions.triggered}, decisions.shared_links
    for trigger in plan.schedule.triggers:
        driven = triggered[trigger.link]
        spans = " ".join(f"{a}-{b}" for a, b, band in driven.spans if band == trigger.band)
        for starts, level in ((True, trigger.on_level), (False, trigger.off_level)):
            side = "below" if starts == driven.fills else "above"
            told = [(driven.link, starts, driven.when_on if starts else driven.when_off)]
            told += [
                (f.link, starts == f.open_while_running, decisions.interlocked_action(f, starts))
                for f in decisions.interlocked_links
                if f.pumps == (driven.link,)
            ]
            for link, on, action in told:
                word = "on_at_level" if on else "off_at_level"
                where = (level, trigger.tank, trigger.band)
                yield ScheduleRow("", "", link, word, *where, _setting(action), side, spans)
    for interlocked in shared:
        for running in (True, False):
            word = "on" if running == interlocked.open_while_running else "off"
            yield ScheduleRow(
                "",
                "",
                interlocked.link,
                f"{word}_while_any_runs" if running else f"{word}_while_none_runs",
                setting=_setting(decisions.interlocked_action(interlocked, running)),
                pumps=";".join(interlocked.pumps),
            )


def _timed_rows(plan: Plan) -> Iterator[ScheduleRow]:
    problem = plan.problem
    schedule = plan.schedule or problem.today_schedule

    def row(time_s: int, name: str, word: str, value: float | str, told: Action) -> ScheduleRow:
        clock = format_clock(problem.layout.start_clock_s + time_s)
        return ScheduleRow(time_s, clock, name, word, value, setting=_setting(told))

    for variable in problem.timed:
        on, off = variable.kind.actions
        for time_s, value in schedule.timelines[variable.id]:
            is_off = variable.can_stop and not value
            shown = value if variable.kind.has_range and not is_off else ""
            yield row(time_s, variable.id, off if is_off else on, shown, variable.action(value))
    scheduled = {variable.id for variable in problem.timed}
    # The interlocked links, and how the links on triggers stand at the start.
    for time_s, link, action in problem.decisions.actions(schedule) if plan.schedule else ():
        if link not in scheduled:
            words = _PUMP_WORDS if link in problem.network.pumps else _VALVE_WORDS
            word = words[action if isinstance(action, str) else ""]
            yield row(time_s, link, word, _setting(action), action)
    for tank, level in schedule.start_levels.items():
        yield row(0, tank, "start_level", level, "")


def _setting(action: Action) -> float | str:
    return "" if isinstance(action, str) else action


def bill_rows(outcome: Outcome) -> Rows:
    yield ("meter", "band", "charge", "quantity", "unit", "cost")
    for line in outcome.bill:
        unit = "" if line.quantity is None else charge_unit(line.charge)
        yield (line.meter, line.band, line.charge, line.quantity, unit, line.cost)


def step_rows(outcome: Outcome) -> Rows:
    """Tank levels and pumps' power, as EPANET gives it, at each of its steps."""
    run, layout = outcome.run, outcome.run.layout
    yield (
        "time_s",
        "clock",
        *(f"level {tank} ({layout.units.length})" for tank in layout.tank_ids),
        *(f"power {pump} (kW)" for pump in layout.pump_ids),
    )
    for time_s, levels, kw in zip(run.times_s.tolist(), run.tank_level, run.pump_kw):
        yield (time_s, format_clock(layout.start_clock_s + time_s), *levels.tolist(), *kw.tolist())


def pump_rows(outcome: Outcome) -> Rows:
    yield ("id", "hours", "starts", "energy_kwh", "pumped_m3", "energy_cost")
    for name, p in outcome.pumps.items():
        yield (name, p.hours, p.starts, p.energy_kwh, p.pumped_m3, p.energy_cost)


def pressure_rows(outcome: Outcome) -> Rows:
    run, layout = outcome.run, outcome.run.layout
    pressure = run.pressure[:, : layout.junction_count]
    yield ("id", "lowest", "lowest_time_s", "highest", "unit")
    columns = (pressure.min(axis=0), run.times_s[pressure.argmin(axis=0)], pressure.max(axis=0))
    for row in zip(layout.node_ids, *(column.tolist() for column in columns)):
        yield (*row, layout.units.pressure)


def violation_rows(outcome: Outcome) -> Rows:
    yield ("limit", "id", "value", "bound", "time_s", "hours", "message", "start_s")
    for v in outcome.violations:
        yield (v.limit, v.element, v.value, v.bound, v.time_s, v.hours, v.message, v.start_s)
