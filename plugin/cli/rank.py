"""The `rank` and `pick` commands: choosing among the plans of a front."""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import Any

from ..common.records import require
from ..errors import did_you_mean
from ..locale.numerals import fixed
from ..locale.translation import tr
from ..operation.plan import read_plan
from ..reports.results import PICKED_PLAN, write_subject
from ..reports.subject import Subject
from ..reports.summary import subject_summary
from ..solvers.ranking.criteria_table import read_criteria_table
from ..solvers.ranking.promethee import Criterion, rank
from .flags import named_number
from .hand_over import NO_FEASIBLE_PLAN
from .output import add_out_folder, check_out_folder


class _Columns(argparse.Action):
    """Keeps the columns in the order typed, which is the order of the weights."""

    def __call__(self, parser: Any, options: Any, values: Any, option: Any = None) -> None:
        options.columns = [*options.columns, *((name, self.const) for name in values)]


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("rank", help=tr("rank the rows of a table by PROMETHEE II"))
    add = parser.add_argument
    add("table", metavar="FRONT.csv", type=Path)
    for flag, maximise, about in (
        ("--minimize", False, tr("columns in which less is better")),
        ("--maximize", True, tr("columns in which more is better")),
    ):
        add(flag, metavar="COL", nargs="+", action=_Columns, const=maximise, help=about)
    for flag, metavar, about in (
        ("--weights", "[COL=]W", tr("one for each column, in the order typed; default 1")),
        ("--indifference", "[COL=]Q", tr("a lead up to this counts for nothing; default 0")),
        ("--preference", "[COL=]P", tr("a lead counts fully from this on; by default any does")),
    ):
        add(flag, metavar=metavar, nargs="+", action="extend", type=named_number, help=about)
    add("--encoding", metavar="NAME", help=tr("of the table, such as cp1252"))
    add("--json", action="store_true", help=tr("print a list of id and net_flow"))
    parser.set_defaults(run=_rank, columns=[])

    parser = commands.add_parser("pick", help=tr("write out another plan of a front"))
    add = parser.add_argument
    add("plan", metavar="PLAN.json", type=Path)
    add("number", metavar="N", type=int, help=tr("as in front.csv"))
    add_out_folder(parser)
    parser.set_defaults(run=_pick)


def _by_column(
    given: list[tuple[str, float]] | None, names: list[str], flag: str
) -> dict[str, float]:
    given = given or []
    if all(name for name, _ in given):
        for name, _ in given:
            message = tr('{flag} names "{name}", which is not being ranked.')
            require(name in names, message.format(flag=flag, name=name) + did_you_mean(name, names))
        return dict(given)
    message = tr("Give {flag} one number for each of {names}, or write each as COL=NUMBER.")
    require(
        len(given) == len(names) and not any(name for name, _ in given),
        message.format(flag=flag, names=", ".join(names)),
    )
    return {name: value for name, (_, value) in zip(names, given)}


def _rank(options: argparse.Namespace) -> int:
    names = [name for name, _ in options.columns]
    require(bool(names), tr("Name the columns to rank by, with --minimize or --maximize."))
    weights = _by_column(options.weights, names, "--weights")
    lows = _by_column(options.indifference, names, "--indifference")
    highs = {**lows, **_by_column(options.preference, names, "--preference")}
    criteria = [
        Criterion(name, maximise, weights.get(name, 1), lows.get(name, 0), highs.get(name, 0))
        for name, maximise in options.columns
    ]
    ids, rows = read_criteria_table(options.table, names, options.encoding)
    ranking = [(ids[place], flow) for place, flow in rank(rows, criteria)]
    if options.json:
        print(json.dumps([{"id": name, "net_flow": flow} for name, flow in ranking], indent=2))
        return 0
    rank_title, flow_title, id_title = tr("Rank"), tr("Net flow"), tr("ID")
    lines = [f"{rank_title:>7}  {flow_title:>14}  {id_title}"]
    positions: dict[float, int] = {}
    for position, (name, flow) in enumerate(ranking, 1):
        lines.append(f"{positions.setdefault(flow, position):>7}  {fixed(flow, 4):>14}  {name}")
    print("\n".join(lines))
    return 0


def _pick(options: argparse.Namespace) -> int:
    stored = read_plan(options.plan)
    message = tr("{path} has no front. The method nsga2 makes one.")
    if stored.kind == "rules":
        message = tr("{path} holds operating rules, which have no front to pick from.")
    require(bool(stored.front), message.format(path=options.plan))
    plan = stored.from_front(options.number - 1)
    check_out_folder(options, PICKED_PLAN, [], options.plan)
    subject = Subject(plan.problem, plan)
    write_subject(subject, options.out, kind=PICKED_PLAN, overwrite=options.overwrite)
    print(*subject_summary(subject), sep="\n")
    return 0 if plan.feasible else NO_FEASIBLE_PLAN
