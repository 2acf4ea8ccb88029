"""A plan as rows. Column names are fixed English, since scripts read them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..common.clock import format_clock
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from ..tariffs.charges import charge_unit

Rows = Iterator[Sequence[object]]


def schedule_rows(plan: Plan) -> Rows:
    """One row for each action: by the clock, or on a tank's level within a tariff band."""
    problem = plan.problem
    schedule = plan.schedule or problem.today_schedule
    yield ("time_s", "clock", "id", "action", "value", "tank", "band")
    timed: list[tuple[int, str, str, float | str]] = []
    for variable in problem.timed:
        on, off = variable.kind.actions
        for time_s, value in schedule.timelines[variable.id]:
            if variable.can_stop and not value:
                timed.append((time_s, variable.id, off, ""))
            else:
                timed.append((time_s, variable.id, on, value if variable.kind.has_range else ""))
    if plan.schedule:
        interlocked_links = {
            interlocked.link for interlocked in problem.decisions.interlocked_links
        }
        timed += [
            (time_s, link, "shut" if action == "CLOSED" else "open", "")
            for time_s, link, action in problem.decisions.actions(schedule)
            if link in interlocked_links
        ]
    timed += [(0, tank, "start_level", level) for tank, level in schedule.start_levels.items()]
    for time_s, *rest in sorted(timed, key=lambda row: row[0]):
        yield (time_s, format_clock(problem.layout.start_clock_s + time_s), *rest, "", "")
    for t in schedule.triggers:
        yield ("", "", t.link, "on_at_level", t.on_level, t.tank, t.band)
        yield ("", "", t.link, "off_at_level", t.off_level, t.tank, t.band)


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
    yield ("limit", "id", "value", "bound", "time_s", "hours", "message")
    for v in outcome.violations:
        yield (v.limit, v.element, v.value, v.bound, v.time_s, v.hours, v.message)
