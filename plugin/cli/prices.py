"""The `prices` command."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict, fields
from datetime import date
from pathlib import Path
from typing import Any

from ..common.clock import format_clock
from ..common.table import ChoiceNeeded
from ..errors import StudyError
from ..locale.numerals import brief
from ..locale.translation import tr
from ..tariffs.price_files import series as words
from ..tariffs.price_files.reader import read_prices
from ..tariffs.price_files.series import DAY_MINUTES, PriceChoices, PriceSeries


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("prices", help=tr("show how a file of energy prices is read"))
    add = parser.add_argument
    add("file", metavar="FILE", type=Path, help=tr("a CSV file or an .xlsx workbook"))
    add("--encoding", help=tr("the encoding of a text file, such as cp1252"))
    add("--sheet", help=tr("the sheet's name, or a part of it"))
    add("--column", help=tr("the prices' heading, or a part of it"))
    add("--region", help=tr("the region's name, or a part of it"))
    add("--unit", help=tr("kWh, cents/kWh or MWh"))
    about = tr("how long each price holds, where the file has no times")
    add("--step-minutes", type=int, choices=words.STEPS_MINUTES, help=about)
    about = tr("whether each time begins or ends its period")
    add("--stamps", choices=(words.BEGINNING, words.ENDING), help=about)
    add("--decimal-mark", choices=("point", "comma"), help=tr("settles how 1.500 is read"))
    about = tr("settles how 10/03/2026 is read")
    add("--date-order", choices=(words.DAY_FIRST, words.MONTH_FIRST), help=about)
    add("--time-zone", metavar="ZONE", help=tr("move the times to this zone, such as UTC-3"))
    about = tr("the first day to read")
    add("--first-day", metavar="YYYY-MM-DD", type=date.fromisoformat, help=about)
    add("--days", metavar="N", type=int, help=tr("how many days to read"))
    add("--json", action="store_true", help=tr("print every price, as JSON"))
    parser.set_defaults(run=_prices)


def _prices(options: argparse.Namespace) -> int:
    choices = PriceChoices(**{f.name: getattr(options, f.name) for f in fields(PriceChoices)})
    try:
        series = read_prices(options.file, options.encoding, choices)
    except ChoiceNeeded as error:
        flag = "--" + error.argument.replace("_", "-")
        asked = ChoiceNeeded(error.question, flag, error.choices)
        raise StudyError(f"{options.file}: {asked}") from None
    if options.json:
        hourly = {"hourly_prices_per_kwh": series.hourly_prices_per_kwh}
        print(json.dumps(asdict(series) | hourly, indent=2, default=str))
    else:
        _print(series)
    return 0


def _print(series: PriceSeries) -> None:
    for label, value in series.facts():
        print(f"{label}: {value}")
    for assumption in series.assumptions:
        print(f"- {assumption}")
    print(f"\n{tr('Price per kWh')}, {series.day_name(0)}")
    count = 60 // series.step_minutes
    for start in range(0, DAY_MINUTES // series.step_minutes, count):
        prices = series.prices_per_kwh[start : start + count]
        cells = "".join(f"{brief(round(price, 7)):>12}" for price in prices)
        print(format_clock(60 * series.step_minutes * start) + cells)
