"""The comparison as files: a page to hand in, and tables for spreadsheets and scripts."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import asdict, fields, replace
from html import escape
from typing import Any

from ..common.files import FilePath
from ..common.records import to_plain
from ..common.result_folder import ResultKind, write_result_folder
from ..common.tabular import csv_bytes
from ..locale.translation import tr
from ..reports.sizing import Table
from .comparison import Case, Comparison
from .jobs import Job, LiftFigures
from .wording import (
    contract_text,
    lift_table,
    margin_lines,
    remarks,
    scenario_table,
    stress_lines,
    verdicts,
)

COMPARISON = ResultKind("batch", ("comparison.html", "comparison.csv", "comparison.json"))
_FIGURES = ("cost", "baseline_cost", "energy_kwh", "peak_kw", "capital_cost", "life_cycle_cost")
_SHARES = {f"stress_{name}_pct": name for name in ("held", "held_until_end", "supplied")}
_STYLE = """body{font:15px sans-serif;margin:2em;color:#1a1a1a}table{border-collapse:collapse}
td,th{padding:.3em .6em;border-bottom:1px solid #ccc;text-align:right;white-space:pre-line}
.text{text-align:left}h3{margin-bottom:0}code{overflow-wrap:anywhere}"""


def folder_name(job: Job) -> str:
    """Other inputs get another folder, so that no finished work is written over."""
    return re.sub(r"[^\w]+", "-", job.name).strip("-")[:40].strip("-") + "_" + job.key[:8]


def write_comparison(comparison: Comparison, folder: FilePath) -> None:
    contents = (comparison_html(comparison).encode(), comparison_csv(comparison), _json(comparison))
    write_result_folder(folder, COMPARISON, dict(zip(COMPARISON.files, contents)))


def comparison_csv(comparison: Comparison) -> bytes:
    rows = [_row(case) for case in comparison.cases]
    order = ["name", "state", *_FIGURES, "hurried", "contracts", *_SHARES]
    order += ["lowest_pressure", "lowest_pressure_at", "reserve_pct", "reserve_in"]
    order += [*(f.name for f in fields(LiftFigures)), "folder", "error"]
    header = [key for key in order if any(key in row for row in rows)]
    return csv_bytes([header, *([row.get(key, "") for key in header] for row in rows)])


def _row(case: Case) -> dict[str, Any]:
    row: dict[str, Any] = {"name": case.name, "state": case.state, "error": case.answer.error}
    row["folder"] = folder_name(case.job) if case.answer.is_done else ""
    if figures := case.figures:
        row |= {key: getattr(figures, key) for key in _FIGURES}
        row |= {"hurried": case.is_cut_short, "contracts": contract_text(figures, "{:.10g}".format)}
        if (margins := figures.margins) and margins.junction:
            row["lowest_pressure"] = margins.lowest_pressure
            row["lowest_pressure_at"] = margins.junction
        if margins and margins.tank:
            row |= {"reserve_pct": margins.reserve_pct, "reserve_in": margins.tank}
        if stress := figures.stress:
            row |= {key: 100 * getattr(stress, n) / stress.trials for key, n in _SHARES.items()}
    return row | (vars(case.answer.sizing) if case.answer.sizing else {})


def _json(comparison: Comparison) -> bytes:
    contests = [
        {
            "subject": contest.subject,
            "among": [case.name for case in contest.cases],
            "ranking": [case.name for _, case in contest.ranking],
        }
        for contest in comparison.contests
    ]
    cases = [_row(c) | (asdict(c.figures) if c.figures else {}) for c in comparison.cases]
    return (json.dumps({"cases": cases, "cheapest": contests}, indent=2) + "\n").encode()


def comparison_html(comparison: Comparison) -> str:
    title = escape(tr("Scenarios compared"))
    parts = [f'<!DOCTYPE html><html><head><meta charset="utf-8"><title>{title}</title>']
    parts.append(f"<style>{_STYLE}</style></head><body><h1>{title}</h1>")
    parts += [f"<p>{escape(line)}</p>" for line in verdicts(comparison)]
    parts += _table(scenario_table(comparison), 3)
    parts += _table(lift_table(comparison), 2)
    for case in comparison.cases:
        lines, stress = remarks(case) + margin_lines(case), case.figures and case.figures.stress
        lines += stress_lines(stress) if stress else []
        inputs = to_plain(case.job.scenario or case.job.lift)
        inputs.pop("name", None)
        if case.job.tariffs:
            inputs["tariff"] = to_plain(case.job.tariffs[0])
        parts.append(f"<h3>{escape(case.name)}</h3>")
        if inputs:
            parts.append(f"<p><code>{escape(json.dumps(inputs, ensure_ascii=False))}</code></p>")
        parts += ["<ul>", *(f"<li>{escape(line)}</li>" for line in lines), "</ul>"]
    parts += [f"<p>{escape(_how_to_repeat(case.job))}</p>" for case in comparison.cases[:1]]
    return "\n".join([*parts, "</body></html>\n"])


def _how_to_repeat(job: Job) -> str:
    search = job.study.search
    if job.lift:
        return tr("Pump Planner {version}, seed {seed}.").format(version=job.version, seed=job.seed)
    if search.max_evaluations and not search.time_limit_s:
        message = tr(
            "Pump Planner {version}, {engine}, method {method}, seed {seed}, "
            "{max_evaluations} evaluations for each scenario."
        )
    else:
        message = tr(
            "Pump Planner {version}, {engine}, method {method}, seed {seed}. The searches had a "
            "time limit, so another run may differ a little."
        )
    if job.study.plan_kind == "rules":
        search = replace(search, method="rules")
    return message.format(version=job.version, engine=job.engine, **vars(search))


def _table(table: Table, text_columns: int) -> Iterator[str]:
    if table.rows:
        yield "<table>"
        for tag, row in [("th", table.header), *(("td", row) for row in table.rows)]:
            kinds = [' class="text"'] * text_columns + [""] * len(row)
            cells = (f"<{tag}{kind}>{escape(cell)}</{tag}>" for kind, cell in zip(kinds, row))
            yield f"<tr>{''.join(cells)}</tr>"
        yield "</table><br>"
