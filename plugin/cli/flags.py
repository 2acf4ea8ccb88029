"""The flags that several commands share, and the study that they describe."""

from __future__ import annotations

import argparse
import math
from pathlib import Path

from ..locale.translation import tr
from ..network.model import Network
from ..study.overrides import with_conditions
from ..study.study import Study, read_study


def add_study_arguments(parser: argparse.ArgumentParser, for_rules: bool = False) -> None:
    """Rules have no horizon, so they have no end levels, and their starts are a daily mean."""
    add = parser.add_argument
    add("network", metavar="NETWORK.inp", type=Path)
    add("--study", metavar="S.json", type=Path, help=tr("the flags override what it says"))
    add("--encoding", metavar="NAME", help=tr("of the network, such as cp1252"))
    if for_rules:
        about = tr("of each pump, as a mean a day")
        add("--max-starts", dest="daily_starts", metavar="N", type=int, help=about)
    else:
        add("--hours", type=number, help=tr("the horizon; default 24"))
        add("--max-starts", metavar="N", type=int, help=tr("of each pump, over the horizon"))
    add(
        "--min-pressure",
        metavar="[NODE=]P",
        type=named_number,
        action="append",
        default=[],
        help=tr("in the file's units, where there is demand or at one node; default 0"),
    )
    about = tr("per cent of each tank's working volume to keep in store")
    add("--reserve", metavar="PCT", type=number, help=about)
    add("--no-full-tanks", action="store_true", help=tr("no tank may reach its maximum level"))
    add(
        "--no-worse-than-today",
        action="store_true",
        help=tr("where today's operation breaks a hydraulic limit, ask only for no worse"),
    )
    if not for_rules:
        about = tr("hold every tank to no worse than today, its end level included")
        add("--end-levels-as-today", action="store_true", help=about)
    add("--check-step", metavar="SECONDS", type=int, help=tr("default 300; 0 turns it off"))
    parser.set_defaults(hours=None, max_starts=None, daily_starts=None, end_levels_as_today=False)
    parser.set_defaults(day_error=None, hour_error=None, currency=None)


def number(text: str) -> float:
    try:
        if math.isfinite(float(text)):
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(tr('"{text}" is not a number such as 12.5').format(text=text))


def named_number(text: str) -> tuple[str, float]:
    name, _, value = text.rpartition("=")
    return name, number(value)


def study_of(options: argparse.Namespace, network: Network) -> Study:
    study = read_study(options.study) if options.study else Study()
    pressures = dict(options.min_pressure)
    return with_conditions(
        study,
        hours=options.hours,
        check_step_s=options.check_step,
        max_starts=options.max_starts,
        max_starts_a_day=options.daily_starts,
        reserve_pct=options.reserve,
        day_error_pct=options.day_error,
        hour_error_pct=options.hour_error,
        currency=options.currency,
        min_pressure=pressures.pop("", None),
        node_min_pressures=pressures,
        tanks_as_today=network.tanks if options.end_levels_as_today else (),
        may_fill=False if options.no_full_tanks else None,
        no_worse_than_today=options.no_worse_than_today or None,
    )


def add_budget_arguments(parser: argparse.ArgumentParser, about_time: str) -> None:
    add = parser.add_argument
    add("--time-limit", metavar="SECONDS", type=number, help=about_time)
    add("--max-evaluations", metavar="N", type=int, help=tr("a budget that repeats exactly"))
    add("--seed", metavar="N", type=int, help=tr("default 0"))
    add("--workers", metavar="N", type=int, help=tr("threads; default one for each core"))


def add_long_run_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    for flag, about in (
        ("--day-error", tr("per cent by which demand varies from day to day; default 5")),
        ("--hour-error", tr("per cent by which demand varies from hour to hour; default 10")),
    ):
        add(flag, metavar="PCT", type=number, help=about)
    add("--currency", metavar="TEXT", help=tr("shown with amounts of money, such as R$"))
