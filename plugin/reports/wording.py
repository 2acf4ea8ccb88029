"""A result in words and rows, for the panel and the reports alike."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable, NamedTuple

from ..locale.numerals import brief, fixed
from ..locale.translation import tr
from ..operation.metering import band_label
from ..operation.objectives import objective_label
from ..operation.outcome import Outcome
from ..operation.problem import Problem
from ..tariffs.billing import BillLine
from ..tariffs.charges import EVERY_CHARGE, WATER, charge_caption, charge_unit
from .link_words import replaced_control_lines, setting_unit
from .rules import rule_grid
from .subject import Grid, Subject
from .tables import ScheduleRow, operation_rows
from .yearly_bill import year_sheet, years_of

_Measures = dict[str, tuple[Callable[[Outcome], float], int]]  # label: how to read it, decimals


class Action(NamedTuple):
    time_s: int | None  # None: on a tank's level, or by interlock
    when: str  # the clock time, or else the tariff band
    element: str
    text: str


def figure_rows(subject: Subject) -> Grid:
    asked = subject.problem.objectives
    hidden = {"steadiness", "leakage"} - set(asked) | (set() if subject.has_prices else {"cost"})
    measures: _Measures = {
        objective_label(name): (_objective(name), decimals_of(name))
        for name in subject.outcome.objectives
        if name not in hidden or (name == "leakage" and subject.outcome.objectives[name])
    }
    measures[tr("kWh per m³ pumped")] = (lambda outcome: outcome.kwh_per_m3, 3)
    if subject.is_rules:  # a mean day, whose stored water is in the bill
        measures[objective_label("starts")] = (_objective("starts"), 1)
    else:
        measures[tr("Gain in storage (m³)")] = (lambda outcome: outcome.storage_change_m3, 0)
    rows = [
        (label, *(fixed(read(outcome), decimals) for outcome in subject.sides.values()))
        for label, (read, decimals) in measures.items()
    ]
    return Grid(["", *subject.sides], rows, 1)


def bill_tables(subject: Subject) -> dict[str | None, Grid]:
    """By meter: each charge in each band, and then the meter's own figures. None is the water."""
    order = [charge.name for charge in EVERY_CHARGE]
    tables = {}
    meters = [meter.name for meter in subject.outcome.meters]
    for place, name in enumerate([*meters, *[None] * bool(subject.problem.study.sources)]):
        bills = [
            {(x.charge, x.band): x for x in outcome.bill if _table_of(x) == name}
            for outcome in subject.sides.values()
        ]
        keys = dict.fromkeys(key for bill in bills for key in bill)
        rows, amounts = [], []
        for key in sorted(keys, key=lambda key: order.index(key[0])):
            label = ", ".join(filter(None, (charge_caption(key[0]), key[1])))
            lines = [bill.get(key) for bill in bills]
            rows.append([label, *(fixed(line.cost if line else 0, 2) for line in lines)])
            if any(line and line.quantity is not None for line in lines):
                label += f" ({charge_unit(key[0])})"
                amounts.append([label, *(fixed((x and x.quantity) or 0, 1) for x in lines)])
        totals = (fixed(sum(line.cost for line in bill.values()), 2) for bill in bills)
        rows += [[tr("Total cost"), *totals], *amounts]
        if name is not None:
            summaries = [outcome.meters[place] for outcome in subject.sides.values()]
            rows.append([tr("Peak power (kW)"), *(fixed(s.peak_kw, 1) for s in summaries)])
            rows.append([tr("Load factor"), *(fixed(s.load_factor, 2) for s in summaries)])
        tables[name] = Grid(["", *subject.sides], rows, 1)
    return tables


def _table_of(line: BillLine) -> str | None:
    return None if line.charge == WATER.name else line.meter


def pump_rows(subject: Subject) -> Grid:
    rows = [
        (
            name,
            fixed(pump.hours, 1),
            fixed(pump.starts, int(subject.is_rules)),
            fixed(pump.energy_kwh, 0),
            fixed(pump.energy_kwh / pump.pumped_m3, 3) if pump.pumped_m3 else "",
            fixed(pump.energy_cost, 2),
        )
        for name, pump in subject.outcome.pumps.items()
    ]
    return Grid([tr("Pump"), tr("Hours"), tr("Starts"), "kWh", "kWh/m³", tr("Cost")], rows, 1)


def actions(subject: Subject) -> Iterator[Action]:
    """What the operators have to do."""
    for row in operation_rows(subject.plan) if subject.plan else ():
        text = _action_text(subject.problem, row)
        if isinstance(row.time_s, int):
            yield Action(row.time_s, subject.clock(row.time_s), row.id, text)
        else:
            yield Action(None, band_label(row.band or "all day"), row.id, text)


def _action_text(problem: Problem, row: ScheduleRow) -> str:
    units, is_pump = problem.layout.units, row.id in problem.network.pumps
    words = {
        "on": tr("start"),
        "off": tr("stop"),
        "open": tr("open"),
        "shut": tr("shut"),
        "speed": tr("run at speed {value}"),
        "setting": tr("set to {value}"),
        "opening": tr("open to {value}"),
        "production": tr("produce {value} {flow}"),
        "start_level": tr("begin at {value} {length}"),
    }

    def said(word: str, value: float | str) -> str:
        shown = "" if isinstance(value, str) else brief(round(value, 4))
        shown += setting_unit(problem, row.id) * (word == "setting")
        return words[word].format(value=shown, flow=units.flow, length=units.length)

    if row.action == "open" and row.setting != "":
        return said("setting", row.setting)
    if row.action in words:
        return said(row.action, row.value)
    state, _, condition = row.action.partition("_")
    if row.setting != "":
        action = said("speed" if is_pump else "setting", row.setting)
    else:
        action = words[state if is_pump else {"on": "open", "off": "shut"}[state]]
    if condition == "at_level":
        text = tr("{action} when {tank} falls to {value} {length}")
        if row.side == "above":
            text = tr("{action} when {tank} rises to {value} {length}")
        level = brief(round(float(row.value), 4))
        return text.format(action=action, tank=row.tank, value=level, length=units.length)
    text = tr("{action} while any of these runs: {pumps}")
    if condition == "while_none_runs":
        text = tr("{action} while none of these runs: {pumps}")
    return text.format(action=action, pumps=row.pumps.replace(";", ", "))


def action_rows(subject: Subject) -> Grid:
    if subject.plan and subject.is_rules:
        return rule_grid(subject.plan)
    rows = [action[1:] for action in actions(subject)]
    return Grid([tr("When"), tr("Element"), tr("Action")], rows, 3)


def lower_bound_note(subject: Subject) -> str:
    if not subject.cost_lower_bound:
        return ""
    return tr(
        "No plan that keeps the limits can cost less than {floor}. This bound gives every pump "
        "the least head that it could face, so the best possible plan costs more."
    ).format(floor=fixed(math.floor(100 * subject.cost_lower_bound) / 100, 2))


def bill_sheet(subject: Subject) -> list[tuple[str, Grid]]:
    """The totals, each meter, the pumps and the year, with their headings."""
    meters = bill_tables(subject).items()
    return [
        (tr("On a mean day") if subject.is_mean_day else tr("In all"), figure_rows(subject)),
        *(
            (tr("Water sources") if name is None else tr("Meter: {name}").format(name=name), rows)
            for name, rows in meters
        ),
        (tr("Pumps, without demand charges"), pump_rows(subject)),
        *year_sheet(
            subject.problem.study, years_of(subject.plan.long_run if subject.plan else None)
        ),
    ]


def replaced_controls_note(subject: Subject) -> list[str]:
    """Today's controls that no longer apply, in words."""
    if subject.plan is None or subject.plan.schedule is None:
        return []
    return replaced_control_lines(subject.problem)


def search_note(subject: Subject) -> str:
    if subject.plan is None:
        return subject.problem.engine.name
    search = subject.plan.search
    line = tr("Method {method}, seed {seed}: {count} plans tried in {seconds} s with {engine}.")
    line = line.format(
        method=search.method,
        seed=search.seed,
        count=fixed(search.evaluations, 0),
        seconds=fixed(search.seconds, 1),
        engine=search.engine,
    )
    return line + " " + tr("The search was cancelled.") if search.cancelled else line


def _objective(name: str) -> Callable[[Outcome], float]:
    return lambda outcome: outcome.objectives[name]


def decimals_of(objective: str) -> int:
    return {"cost": 2, "starts": 0, "resilience": 3}.get(objective, 1)
