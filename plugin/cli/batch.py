"""The `batch` and `stress` commands."""

from __future__ import annotations

import argparse
import sys
from dataclasses import fields, replace
from itertools import zip_longest
from pathlib import Path
from typing import Any

from ..common.result_folder import ResultKind, write_result_folder
from ..locale.translation import tr
from ..operation.plan import read_plan
from ..reports.sizing import Table
from ..scenarios.batch import read_batch
from ..scenarios.comparison import Case, Comparison
from ..scenarios.folder import run_batch
from ..scenarios.report import COMPARISON
from ..scenarios.stress import Stress, stress_test
from ..scenarios.wording import lift_table, scenario_table, state_text, stress_lines, verdicts
from .hand_over import NO_FEASIBLE_PLAN
from .main import INTERRUPTED
from .output import add_out_folder, check_out_folder
from .progress import cancel_on_interrupt

_STRESS = ResultKind("stress", ("stress.json",))


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("batch", help=tr("run and compare scenarios or sizing sweeps"))
    add = parser.add_argument
    add("scenarios", metavar="SCENARIOS.json", type=Path)
    add_out_folder(parser, about=tr("a second run resumes there"))
    where = parser.add_mutually_exclusive_group().add_argument
    where("--scheduler", metavar="ADDRESS", help=tr("of a Dask cluster, as tcp://HOST:PORT"))
    where("--workers", metavar="N", type=int, help=tr("processes; default one for each core"))
    add("--time-limit", metavar="SECONDS", type=float, help=tr("for each scenario"))
    add("--max-evaluations", metavar="N", type=int, help=tr("a budget that repeats exactly"))
    add("--seed", metavar="N", type=int, help=tr("default 0"))
    parser.set_defaults(run=_batch)

    parser = commands.add_parser("stress", help=tr("replay a plan under demand errors"))
    add = parser.add_argument
    add("plan", metavar="PLAN.json", type=Path)
    add("--trials", metavar="N", type=int, help=tr("default 100"))
    for name, about in (
        ("day", tr("standard deviation of a day's demand; default 5")),
        ("hour", tr("standard deviation of each hour's demand; default 10")),
        ("junction", tr("standard deviation of each junction's demand; default 10")),
    ):
        add(f"--{name}-error", dest=f"{name}_error_pct", metavar="PCT", type=float, help=about)
    add("--seed", metavar="N", type=int, help=tr("default 0"))
    add_out_folder(parser, required=False)
    parser.set_defaults(run=_stress)


def _batch(options: argparse.Namespace) -> int:
    batch = read_batch(options.scenarios)
    if options.time_limit is not None or options.max_evaluations is not None:
        budget = {"time_limit_s": options.time_limit, "max_evaluations": options.max_evaluations}
        batch = replace(batch, **budget)
    if options.seed is not None:
        batch = replace(batch, seed=options.seed)
    check_out_folder(options, COMPARISON, [options.scenarios, batch.study, batch.network])
    with cancel_on_interrupt() as cancelled:
        comparison = run_batch(
            batch,
            options.out,
            workers=options.workers,
            scheduler=options.scheduler,
            on_case=_announce,
            cancelled=cancelled,
        )
    _print_table(scenario_table(comparison), 3)
    _print_table(lift_table(comparison), 2)
    lines = [f"{case.name}: {case.answer.error}" for case in comparison.cases if case.answer.error]
    lines += verdicts(comparison)
    if reused := sum(case.was_stored for case in comparison.cases):
        lines.append(tr("Taken from an earlier run: {count}.").format(count=reused))
    states = {case.state for case in comparison.cases}
    if "waiting" in states:
        lines.append(tr("Interrupted. The same command goes on from here."))
    print(*lines, tr("Results: {folder}").format(folder=options.out), sep="\n")
    if "waiting" in states:
        return INTERRUPTED
    return NO_FEASIBLE_PLAN if states & {"failed", "infeasible"} else 0


def _stress(options: argparse.Namespace) -> int:
    given = {field.name: getattr(options, field.name) for field in fields(Stress)}
    stress = Stress(**{name: value for name, value in given.items() if value is not None})
    plan = read_plan(options.plan)
    if options.out:
        check_out_folder(options, _STRESS, [options.plan])
    with cancel_on_interrupt() as cancelled:
        result = stress_test(plan, stress, cancelled=cancelled)
    if options.out:
        files = {"stress.json": result.to_json().encode()}
        write_result_folder(options.out, _STRESS, files, options.overwrite, [options.plan])
    print(*stress_lines(result), sep="\n")
    if plan.kind == "rules":
        note = tr(
            "Each trial is one day from the usual tank levels. End levels and the limits on "
            "switching are not checked, since rules keep those over weeks."
        )
        print(tr("Note: {text}").format(text=note))
    return INTERRUPTED if result.trials < stress.trials else 0


def _announce(case: Case, comparison: Comparison) -> None:
    done = sum(other.state != "waiting" for other in comparison.cases)
    line = f"[{done}/{len(comparison.cases)}] {case.name}: {state_text(case)}"
    print(line, file=sys.stderr, flush=True)


def _print_table(table: Table, text_columns: int) -> None:
    if not table.rows:
        return
    rows = [*zip_longest(*(title.split("\n") for title in table.header), fillvalue=""), *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        cells = (
            cell.ljust(width) if place < text_columns else cell.rjust(width)
            for place, (cell, width) in enumerate(zip(row, widths))
        )
        print("  ".join(cells).rstrip())
    print()
