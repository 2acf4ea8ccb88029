"""The `bill` and `tariff` commands."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..common.records import to_plain
from ..hydraulics.loading import load_network
from ..locale.translation import tr
from ..operation.yearly_bill import yearly_bill
from ..reports.long_run import money
from ..reports.subject import Grid
from ..reports.yearly_bill import advice, bill_doubts, year_basis, year_sheet
from ..study.study import read_study
from ..tariffs.urdb import read_urdb


def add_commands(commands: Any) -> None:
    about = tr("the yearly bill of today's operation, and the best contract")
    parser = commands.add_parser("bill", help=about)
    add = parser.add_argument
    add("network", metavar="NETWORK.inp", type=Path)
    add("--study", metavar="S.json", type=Path, required=True, help=tr("with the meters"))
    add("--encoding", metavar="NAME", help=tr("of the network, such as cp1252"))
    add("--json", action="store_true", help=tr("print the figures as JSON"))
    parser.set_defaults(run=_bill)

    parser = commands.add_parser("tariff", help=tr("print a rate of the URDB as a study's tariff"))
    parser.add_argument("file", metavar="URDB.json", type=Path)
    parser.add_argument("--label", help=tr("of the rate, where the file holds several"))
    parser.set_defaults(run=_tariff)


def _bill(options: argparse.Namespace) -> int:
    study = read_study(options.study)
    year = yearly_bill(load_network(options.network, options.encoding), study)
    doubts = bill_doubts(study, year)
    if options.json:
        print(json.dumps({"cost": year.cost, "warnings": doubts, **asdict(year)}, indent=2))
        return 0
    print(f"{tr('Cost a year')}: {money(study, year.cost, 0)}")
    print(*doubts, *advice(study, year), year_basis(study), sep="\n")
    for title, grid in year_sheet(study, {tr("Today"): year}):
        print(f"\n{title}", *_aligned(grid), sep="\n")
    return 0


def _aligned(grid: Grid) -> list[str]:
    rows = [grid.header, *grid.rows]
    widths = [max(map(len, column)) for column in zip(*rows)]
    return [
        "  ".join(
            cell.ljust(width) if place < grid.text_columns else cell.rjust(width)
            for place, (cell, width) in enumerate(zip(row, widths))
        )
        for row in rows
    ]


def _tariff(options: argparse.Namespace) -> int:
    print(json.dumps(to_plain(read_urdb(options.file, options.label)), indent=2))
    return 0
