"""The `size` command."""

from __future__ import annotations

import argparse
import re
from pathlib import Path
from typing import Any

from ..errors import StudyError
from ..hydraulics.loading import load_network
from ..locale.translation import tr
from ..reports.sizing import SIZING, sizing_summary, write_sizing
from ..sizing.calculator import size_lift
from ..sizing.costs import PipeSize
from ..sizing.demand import pattern_curve
from ..sizing.lift import Lift, read_lift
from ..sizing.lift_inputs import (
    build_lift,
    missing_inputs,
    read_inputs,
    to_metric,
    with_metric_unit,
)
from ..sizing.units import Shown, UnitSystem
from ..solvers.search import Stop
from .main import INTERRUPTED
from .output import add_out_folder, check_out_folder
from .progress import cancel_on_interrupt


def _number_flags() -> dict[str, tuple[str, str, str]]:
    """By the field of Lift or Economics that each one sets."""
    return {
        "static_head_m": (
            "--static-head",
            "M",
            tr(
                "from the source's level up to the tank's; 0 for friction only; below 0 for gravity"
            ),
        ),
        "length_m": ("--length", "M", tr("of the main")),
        "daily_demand_m3": ("--daily-demand", "M3", tr("the first year's mean")),
        "growth_pct": ("--growth", "PCT", tr("of demand, a year; default 2.5")),
        "peak_day_factor": ("--peak-day-factor", "K", tr("peak over mean day; default 1")),
        "years": ("--years", "N", tr("the horizon; default 20")),
        "interest_pct": ("--interest", "PCT", tr("a year; default 10")),
        "energy_inflation_pct": ("--energy-inflation", "PCT", tr("a year; default 9")),
        "stages": ("--stages", "N", tr("of the pump; by default as many as it needs")),
        "pump_efficiency_pct": ("--pump-efficiency", "PCT", tr("by default from specific speed")),
        "local_loss_k": ("--local-losses", "K", tr("the sum of their coefficients; default 0")),
        "pipe_class_bar": ("--pipe-class", "BAR", tr("the pressure that the pipe may carry")),
        "wave_speed_m_s": ("--wave-speed", "M/S", tr("of the surge; default 1100 m/s")),
        "roughness_new": ("--roughness-new", "C", tr("Hazen-Williams; default 130")),
        "roughness_old": ("--roughness-old", "C", tr("in the last year; default 105")),
        "tank_margin": ("--tank-factor", "F", tr("the tank's safety factor; default 1.2")),
    }


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("size", help=tr("size a main, its pump and its tank"))
    add = parser.add_argument
    for name, (flag, unit, about) in _number_flags().items():
        add(flag, dest=name, metavar=unit, type=int if unit == "N" else float, help=about)
    curve = parser.add_mutually_exclusive_group().add_argument
    curve("--fc", type=float, help=tr("mean over peak hourly demand; default 0.63"))
    curve("--curve", metavar="CSV", type=Path, help=tr("24 hourly demands from midnight"))
    curve("--pattern", nargs=2, metavar=("NETWORK.inp", "ID"), help=tr("a network's pattern"))
    sizes = parser.add_mutually_exclusive_group().add_argument
    sizes("--diameters", metavar="MM", type=float, nargs="*", help=tr("default 100 to 500 by 50"))
    sizes("--catalogue", metavar="CSV", type=Path, help=tr("diameter in mm, price of a metre"))
    add("--pump-costs", metavar="CSV", type=Path, help=tr("power in kW, price"))
    add("--tank-costs", metavar="CSV", type=Path, help=tr("volume in m3, price"))
    add("--study", metavar="S.json", type=Path, help=tr("take the tariff of its one meter"))
    add("--rule", choices=("steady", "hourly"), help=tr("two flows a day (default), or 24"))
    about = tr("us: flags and results in ft, in, US gallons and psi")
    add("--units", choices=("metric", "us"), help=about)
    add("--lift", metavar="L.json", type=Path, help=tr("every input; the flags override it"))
    add("--seed", metavar="N", type=int, default=0, help=tr("default 0"))
    add_out_folder(parser)
    parser.set_defaults(run=_size)


def _size(options: argparse.Namespace) -> int:
    stored = read_lift(options.lift) if options.lift else None
    lift = _lift(options, stored)
    # A rerun writes the same lift.json again, and loses nothing.
    inputs = [*_input_files(options), None if lift == stored else options.lift]
    check_out_folder(
        options, SIZING, [*inputs, *(options.pattern or [])[:1]], unchanged=options.lift
    )
    with cancel_on_interrupt() as cancelled:
        try:
            sizing = size_lift(lift, seed=options.seed, cancelled=cancelled)
        except Stop:
            return INTERRUPTED
    write_sizing(sizing, options.out, overwrite=options.overwrite)
    print(*sizing_summary(sizing), tr("Results: {folder}").format(folder=options.out), sep="\n")
    return 0


def _lift(options: argparse.Namespace, stored: Lift | None) -> Lift:
    flags = {name: flag for name, (flag, _, _) in _number_flags().items()}
    given = {name: getattr(options, name) for name in (*flags, "fc", "rule", "units")}
    given = {name: value for name, value in given.items() if value is not None}
    units: UnitSystem = options.units or (stored.units if stored else "metric")
    curve, catalogue, pump, tank, study = _input_files(options)
    given = to_metric(given, units) | read_inputs(curve, catalogue, pump, tank, study, units)
    if options.pattern:
        given["demand_curve"] = pattern_curve(load_network(options.pattern[0]), options.pattern[1])
    if missing := missing_inputs(stored, given):
        raise StudyError(tr("{flag} is missing.").format(flag=flags[missing[0]]))
    try:
        if options.diameters is not None:
            mm = Shown(units).size("mm")
            given["catalogue"] = tuple(PipeSize(round(size * mm, 6)) for size in options.diameters)
        return build_lift(stored, given)
    except StudyError as error:  # it names the field, and the user typed a flag
        flags.update(fc="--fc", diameter_mm="--diameters")
        message = re.sub(r"^\w+", lambda m: flags.get(m[0], m[0]), with_metric_unit(error, units))
        raise StudyError(message) from None


def _input_files(options: argparse.Namespace) -> list[Path | None]:
    return [options.curve, options.catalogue, options.pump_costs, options.tank_costs, options.study]
