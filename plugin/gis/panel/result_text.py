"""A result in words and rows, with numbers in the user's locale."""

from __future__ import annotations

from typing import Callable

from ...operation.objectives import objective_label
from ...operation.outcome import Outcome
from ...reports.tables import schedule_rows
from ...translation import tr
from ..locale_numbers import exact, fixed
from .result import Result
from .widgets import Rows

_Measures = dict[str, tuple[Callable[[Outcome], float], int]]  # label: how to read it, decimals


def verdict(result: Result) -> tuple[str, str]:
    """The headline, and its tone. A plan that breaks a limit is never said to save anything."""
    outcome, baseline, plan = result.outcome, result.problem.baseline, result.plan
    count = fixed(len(outcome.violations), 0)
    if plan is None and outcome.feasible:
        lines = [tr("Today's operation keeps every limit.")]
    elif plan is None:
        lines = [tr("Limits that today's operation breaks: {count}").format(count=count)]
    elif not outcome.feasible:
        message = tr(
            "No plan was found that keeps every limit. This is the closest one. "
            "Search for longer, pick more elements, or ease a limit."
        )
        lines = [message]
    elif plan.schedule is None:
        lines = [tr("No better plan was found, so this is today's operation.")]
    elif result.has_prices and outcome.cost < baseline.cost:
        saving = baseline.cost - outcome.cost
        message = tr("Saves {share} % ({saving} in {hours} h) and keeps every limit.")
        share = fixed(100 * saving / (abs(baseline.cost) or saving), 1)
        lines = [message.format(saving=fixed(saving), hours=exact(plan.study.hours), share=share)]
    else:
        lines = [tr("The plan keeps every limit.")]
    for name in dict.fromkeys([result.problem.objectives[0], *["cost"] * result.has_prices]):
        line = tr("{name}: {today} today, {planned} planned") if plan else tr("{name}: {today}")
        today, planned = (fixed(o.objectives[name], decimals_of(name)) for o in (baseline, outcome))
        lines.append(line.format(name=objective_label(name), today=today, planned=planned))
    if plan and plan.place_on_front is not None:
        line = tr("This is plan {number} of the {count} on the front.")
        lines.append(line.format(number=plan.place_on_front + 1, count=len(plan.front)))
    return "\n".join(lines), "good" if outcome.feasible else "bad"


def figure_rows(result: Result) -> Rows:
    asked = result.problem.objectives
    hidden = {"steadiness", "leakage"} - set(asked) | (set() if result.has_prices else {"cost"})
    measures: _Measures = {
        objective_label(name): (_objective(name), decimals_of(name))
        for name in result.outcome.objectives
        if name not in hidden or (name == "leakage" and result.outcome.objectives[name])
    }
    measures[tr("kWh per m³ pumped")] = (lambda outcome: outcome.kwh_per_m3, 3)
    measures[tr("Gain in storage (m³)")] = (lambda outcome: outcome.storage_change_m3, 0)
    rows = [
        (label, *(fixed(read(outcome), decimals) for outcome in result.outcomes))
        for label, (read, decimals) in measures.items()
    ]
    return Rows(["", *_sides(result)], rows, 1)


def bill_tables(result: Result) -> dict[str, Rows]:
    """By meter: each charge in each band, and then the meter's own figures."""
    charges = {
        "energy": tr("Energy"),
        "demand": tr("Demand"),
        "excess_demand": tr("Excess demand"),
        "power_factor": tr("Power factor"),
        "taxes": tr("Taxes"),
    }
    tables = {}
    for place, meter in enumerate(result.outcome.meters):
        bills = [
            {(line.charge, line.band): line for line in outcome.bill if line.meter == meter.name}
            for outcome in result.outcomes
        ]
        keys = dict.fromkeys(key for bill in bills for key in bill)
        rows, amounts = [], []
        for key in sorted(keys, key=lambda key: list(charges).index(key[0])):
            label = ", ".join(filter(None, (charges[key[0]], key[1])))
            lines = [bill.get(key) for bill in bills]
            rows.append([label, *(fixed(line.cost if line else 0) for line in lines)])
            if any(line and line.quantity is not None for line in lines):
                label += " (kWh)" if key[0] == "energy" else " (kW)"
                amounts.append([label, *(fixed((x and x.quantity) or 0, 1) for x in lines)])
        totals = (fixed(sum(line.cost for line in bill.values())) for bill in bills)
        summaries = [outcome.meters[place] for outcome in result.outcomes]
        rows += [[tr("Total cost"), *totals], *amounts]
        rows.append([tr("Peak power (kW)"), *(fixed(s.peak_kw, 1) for s in summaries)])
        rows.append([tr("Load factor"), *(fixed(s.load_factor) for s in summaries)])
        tables[meter.name] = Rows(["", *_sides(result)], rows, 1)
    return tables


def pump_rows(result: Result) -> Rows:
    rows = [
        (
            name,
            fixed(pump.hours, 1),
            fixed(pump.starts, 0),
            fixed(pump.energy_kwh, 0),
            fixed(pump.energy_kwh / pump.pumped_m3, 3) if pump.pumped_m3 else "",
            fixed(pump.energy_cost),
        )
        for name, pump in result.outcome.pumps.items()
    ]
    return Rows([tr("Pump"), tr("Hours"), tr("Starts"), "kWh", "kWh/m³", tr("Cost")], rows, 1)


def action_rows(result: Result) -> Rows:
    """What the operators have to do."""
    length = result.problem.layout.units.length
    actions = {
        "on": tr("start"),
        "off": tr("stop"),
        "open": tr("open"),
        "shut": tr("shut"),
        "speed": tr("run at speed {value}"),
        "setting": tr("set to {value}"),
        "opening": tr("open to {value}"),
        "production": tr("produce {value} {flow}"),
        "start_level": tr("begin at {value} {length}"),
        "on_at_level": tr("on at {value} {length} in {tank}"),
        "off_at_level": tr("off at {value} {length} in {tank}"),
    }
    flow, start_s, rows = result.problem.layout.units.flow, result.problem.layout.start_clock_s, []
    for time_s, clock, name, action, value, tank, band in (
        list(schedule_rows(result.plan))[1:] if result.plan else ()
    ):
        shown = exact(round(value, 4)) if isinstance(value, (int, float)) else ""
        if isinstance(time_s, int) and result.problem.study.hours > 24:
            clock = tr("{time} on day {day}").format(
                time=clock, day=(start_s + time_s) // 86400 + 1
            )
        text = actions[str(action)].format(value=shown, flow=flow, length=length, tank=tank)
        rows.append((str(clock or band), str(name), text))
    return Rows([tr("When"), tr("Element"), tr("Action")], rows, 3)


def search_note(result: Result) -> str:
    if result.plan is None:
        return result.problem.engine.name
    search = result.plan.search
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


def _sides(result: Result) -> list[str]:
    return [tr("Today"), tr("Plan")][: len(result.outcomes)]
