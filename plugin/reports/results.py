"""The files that a run leaves in its output folder."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from ..common.files import FilePath
from ..common.records import to_plain
from ..common.result_folder import ResultKind, write_result_folder
from ..common.tabular import csv_bytes
from ..network.writer import encode_inp
from ..operation.long_run.summary import LongRun, share_saved_pct
from ..operation.outcome import Outcome
from ..operation.plan import Plan
from .alarms import alarms
from .element_tables import TABLES
from .front import front_rows
from .long_run import compared
from .operator_sheet import operator_html
from .scada import scada_rows
from .subject import Subject
from .tables import bill_rows, pressure_rows, pump_rows, schedule_rows, step_rows, violation_rows
from .verdict import finding_of

_TABLES = ("bill.csv", "steps.csv", "pumps.csv", "pressures.csv", "violations.csv")
_PLAN = ("optimized.inp", "schedule.csv", "plan.json", "baseline_bill.csv", "front.csv")
SIMULATION = ResultKind("simulate", ("result.json", *_TABLES))
WITH_TABLES = ResultKind("simulate", (*SIMULATION.files, *TABLES.files))
_PAGES = ("report.html", "operator.html")
PLAN = ResultKind("optimize", (*SIMULATION.files, *_PLAN, *_PAGES, "set_points.csv"))
RULES = ResultKind("rules", PLAN.files)
PICKED_PLAN = ResultKind("pick", PLAN.files)


def write_results(plan: Plan, folder: FilePath) -> None:
    """Write the plan, its EPANET file, tables and reports into `folder`.

    Files of the same name are replaced, all or none, and an earlier plan's other files are removed.
    Times are in seconds, energy in kWh, money in the tariff's currency, and pressures and levels in
    the model's units.
    """
    write_subject(Subject(plan.problem, plan), folder)


def write_subject(
    subject: Subject,
    folder: FilePath,
    title: str = "",
    warning: str = "",
    *,
    kind: ResultKind = PLAN,
    overwrite: bool = False,
) -> None:
    """All of a plan's files. Only the two pages follow the reader's way of writing numbers."""
    # Here, so that the commands that draw nothing start without matplotlib.
    from .report import report_html

    plan = subject.plan
    if plan is None:
        raise ValueError("no plan")
    search, baseline = plan.search, plan.baseline
    result = {
        **_figures(plan.outcome),
        "cross_check": asdict(plan.outcome.cross_check),
        "objective": plan.objective,
        "cost_lower_bound": subject.cost_lower_bound,
        "baseline_cost": baseline.cost,
        "baseline_energy_kwh": baseline.energy_kwh,
        "baseline_feasible": baseline.feasible,
        "baseline": _figures(baseline),
        "notices": plan.notices,
        "taken_over": [asdict(item) for item in plan.problem.replaced_controls if plan.schedule],
        "schedule": None if subject.is_rules else to_plain(plan.schedule),
        "kind": plan.kind,
        "finding": finding_of(plan.outcome, plan).name.lower(),
        "currency": plan.study.currency,
        "saving_pct": _saving_pct(subject),
        "long_run": _long_run(plan.long_run) if plan.long_run else None,
        "rules": [asdict(rule) for rule in plan.rules],
        "alarms": [alarm._asdict() for alarm in alarms(plan)],
        "power_failure": asdict(subject.power_failure) if subject.power_failure else None,
        "method": search.method,
        "seed": search.seed,
        "evaluations": search.evaluations,
        "seconds": search.seconds,
        "cancelled": search.cancelled,
        "search_was_short": search.was_short,
        "changed_by_hand": search.by_hand,
        "engine": search.engine,
    }
    files = {
        "optimized.inp": encode_inp(plan.outcome.network),
        "plan.json": plan.to_json().encode(),
        "baseline_bill.csv": csv_bytes(bill_rows(baseline)),
        "report.html": report_html(subject, title, warning).encode(),
        "operator.html": operator_html(subject, title, warning).encode(),
    }
    if subject.is_rules:  # a usual day's switchings would be taken for a timetable
        files["set_points.csv"] = csv_bytes(scada_rows(plan))
    else:
        files["schedule.csv"] = csv_bytes(schedule_rows(plan))
    if plan.front:
        files["front.csv"] = csv_bytes(front_rows(plan))
    write_result_folder(folder, kind, {**files, **_outcome_files(plan.outcome, result)}, overwrite)


def write_simulation(
    outcome: Outcome,
    engine: str,
    notices: list[str],
    folder: FilePath,
    overwrite: bool = False,
    tables: Mapping[str, bytes] | None = None,
) -> None:
    result = {**_figures(outcome), "notices": notices, "engine": engine}
    result["cross_check"] = asdict(outcome.cross_check)
    files = {**_outcome_files(outcome, result), **(tables or {})}
    write_result_folder(folder, SIMULATION, files, overwrite)


def _outcome_files(outcome: Outcome, result: dict[str, Any]) -> dict[str, bytes]:
    return {
        "result.json": (json.dumps(result, indent=2) + "\n").encode(),
        "bill.csv": csv_bytes(bill_rows(outcome)),
        "steps.csv": csv_bytes(step_rows(outcome)),
        "pumps.csv": csv_bytes(pump_rows(outcome)),
        "pressures.csv": csv_bytes(pressure_rows(outcome)),
        "violations.csv": csv_bytes(violation_rows(outcome)),
    }


def _saving_pct(subject: Subject) -> float:
    """In the long run, or else over the horizon. 0 where there is nothing to compare with."""
    plan, today = subject.outcome, subject.problem.baseline
    if subject.plan and subject.plan.long_run:
        long_run = compared(subject.plan)
        return (long_run.saving_pct if long_run else None) or 0.0
    if subject.has_prices:
        return share_saved_pct(today.cost, plan.cost)
    return share_saved_pct(today.energy_kwh, plan.energy_kwh)


def _long_run(long_run: LongRun) -> dict[str, Any]:
    derived = ("holds", "saving_pct", "saving_a_day", "saving_a_year")
    return {**{name: getattr(long_run, name) for name in derived}, **asdict(long_run)}


def _figures(outcome: Outcome) -> dict[str, Any]:
    return {
        "feasible": outcome.feasible,
        "cost": outcome.cost,
        "energy_kwh": outcome.energy_kwh,
        "kwh_per_m3": outcome.kwh_per_m3,
        "storage_change_m3": outcome.storage_change_m3,
        "objectives": outcome.objectives,
        "violations": [asdict(violation) for violation in outcome.violations],
        "bill": [asdict(line) for line in outcome.bill],
        "meters": [asdict(meter) for meter in outcome.meters],
        "pumps": {name: asdict(pump) for name, pump in outcome.pumps.items()},
        "demand_m3": outcome.demand_m3,
        "delivered_m3": outcome.delivered_m3,
        "spilled_m3": outcome.spilled_m3,
        "warnings": [warning._asdict() for warning in outcome.warnings],
    }
