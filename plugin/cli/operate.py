"""The `simulate` and `optimize` commands."""

from __future__ import annotations

import argparse
import math
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, get_args

from ..common.records import require
from ..hydraulics.loading import load_network
from ..locale.translation import tr
from ..network.model import Network
from ..operation.notices import setup_notices
from ..operation.plan import Plan, read_plan
from ..operation.problem import Problem
from ..reports.results import PLAN, SIMULATION, write_simulation, write_subject
from ..reports.subject import Subject
from ..reports.summary import outcome_summary, plan_summary
from ..solvers.optimize import optimize
from ..solvers.registry import methods
from ..study.limits.tanks import END_LEVEL_DROP
from ..study.overrides import with_conditions, with_search
from ..study.study import Objective, Penalty, Study, read_study
from .output import add_out_folder, check_out_folder
from .progress import cancel_on_interrupt, progress_bar

NO_FEASIBLE_PLAN = 1
# Starting up tells the machine's speed: writing the results takes about 1.5 times as long again.
_OVERHEAD_PER_START = 2.5


def add_commands(commands: Any) -> None:
    simulate = commands.add_parser("simulate", help=tr("bill and check today's operation"))
    _add_study_arguments(simulate)
    add_out_folder(simulate, required=False)
    simulate.set_defaults(run=_simulate)

    parser = commands.add_parser("optimize", help=tr("search for a cheaper operation"))
    _add_study_arguments(parser)
    add = parser.add_argument
    add_out_folder(parser)
    add("--slot", metavar="MINUTES", type=int, help=tr("switch only on multiples of this"))
    add("--method", metavar="NAME", help=", ".join(methods()))
    add("--time-limit", metavar="SECONDS", type=_number, help=tr("default 30"))
    add("--max-evaluations", metavar="N", type=int, help=tr("a budget that repeats exactly"))
    add("--seed", metavar="N", type=int, help=tr("default 0"))
    add("--workers", metavar="N", type=int, help=tr("threads; default one for each core"))
    add("--start-from", metavar="PLAN.json", type=Path, help=tr("begin from an earlier plan"))
    add("--start-from-today", action="store_true", help=tr("begin from today's operation"))
    add(
        "--objectives",
        metavar="NAME",
        nargs="+",
        choices=get_args(Objective),
        help=", ".join(get_args(Objective)),
    )
    add(
        "--set",
        metavar="NAME=VALUE",
        type=named_number,
        action="append",
        default=[],
        help=tr("a setting of the method, such as population=50"),
    )
    add(
        "--plan-encoding",
        choices=("slots", "times"),
        help=tr("search a value for each slot (the default), or start and stop times"),
    )
    add("--penalty", choices=get_args(Penalty), help=tr("how the search treats broken limits"))
    add("--penalty-weight", metavar="W", type=_number, help=tr("default 1"))
    add("--skeletonise", action="store_true", help=tr("search on a network with pipes merged"))
    parser.set_defaults(run=_optimize)


def _add_study_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("network", metavar="NETWORK.inp", type=Path)
    add("--study", metavar="S.json", type=Path, help=tr("the flags override what it says"))
    add("--encoding", metavar="NAME", help=tr("of the network, such as cp1252"))
    add("--hours", type=_number, help=tr("the horizon; default 24"))
    add("--max-starts", metavar="N", type=int, help=tr("of each pump, over the horizon"))
    add(
        "--min-pressure",
        metavar="[NODE=]P",
        type=named_number,
        action="append",
        default=[],
        help=tr("in the file's units, where there is demand or at one node; default 0"),
    )
    add("--no-full-tanks", action="store_true", help=tr("no tank may reach its maximum level"))
    add(
        "--no-worse-than-today",
        action="store_true",
        help=tr("where today's operation breaks a hydraulic limit, ask only for no worse"),
    )
    add(
        "--end-levels-as-today",
        action="store_true",
        help=tr("hold every tank to no worse than today, its end level included"),
    )
    add("--check-step", metavar="SECONDS", type=int, help=tr("default 300; 0 turns it off"))


def _number(text: str) -> float:
    try:
        if math.isfinite(float(text)):
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(tr('"{text}" is not a number such as 12.5').format(text=text))


def named_number(text: str) -> tuple[str, float]:
    name, _, number = text.rpartition("=")
    return name, _number(number)


def _study(options: argparse.Namespace, network: Network) -> Study:
    study = read_study(options.study) if options.study else Study()
    pressures = dict(options.min_pressure)
    return with_conditions(
        study,
        hours=options.hours,
        check_step_s=options.check_step,
        max_starts=options.max_starts,
        min_pressure=pressures.pop("", None),
        node_min_pressures=pressures,
        tanks_as_today=network.tanks if options.end_levels_as_today else (),
        may_fill=False if options.no_full_tanks else None,
        no_worse_than_today=options.no_worse_than_today or None,
    )


def _simulate(options: argparse.Namespace) -> int:
    network = load_network(options.network, options.encoding)
    study = _study(options, network)
    if options.out:
        check_out_folder(options, SIMULATION, [options.network, options.study])
    problem = Problem(network, study)
    notices = list(setup_notices(problem, problem.baseline))
    if options.out:
        write_simulation(
            problem.baseline, problem.engine.name, notices, options.out, options.overwrite
        )
    _print(outcome_summary(problem.baseline), notices, problem.engine.name)
    return 0


def _with_search(options: argparse.Namespace, study: Study) -> Study:
    require("" not in dict(options.set), tr("Write --set as NAME=VALUE, such as population=50."))
    return with_search(
        study,
        objectives=options.objectives,
        slot_minutes=options.slot,
        method=options.method,
        seed=options.seed,
        time_limit_s=options.time_limit,
        max_evaluations=options.max_evaluations,
        workers=options.workers,
        encoding=options.plan_encoding,
        penalty=options.penalty,
        penalty_weight=options.penalty_weight,
        start_from_today=options.start_from_today or None,
        skeletonise=options.skeletonise or None,
        settings=dict(options.set),
    )


def _optimize(options: argparse.Namespace) -> int:
    network = load_network(options.network, options.encoding)
    study = _with_search(options, _study(options, network))
    seeds = read_plan(options.start_from).seeds if options.start_from else []
    check_out_folder(options, PLAN, [options.network, options.study], options.start_from)
    with progress_bar() as show, cancel_on_interrupt() as cancelled:
        plan = optimize(
            network,
            study,
            start_from=seeds,
            on_progress=show,
            cancelled=cancelled,
            overhead_s=_OVERHEAD_PER_START * (time.perf_counter() - options.began),
        )
    write_subject(Subject(plan.problem, plan), options.out, overwrite=options.overwrite)
    footer = tr("{evaluations:,} evaluations in {seconds:.1f} s with {engine}. Results: {folder}")
    notices = [*plan.notices, *_remedies(plan)]
    _print(plan_summary(plan), notices, footer.format(**vars(plan.search), folder=options.out))
    return 0 if plan.feasible else NO_FEASIBLE_PLAN


def _remedies(plan: Plan) -> Iterator[str]:
    if any(violation.unmendable for violation in plan.outcome.violations):
        yield tr("Add --no-worse-than-today to hold such junctions to what they get today.")
    planned, today = (
        {v.element for v in outcome.violations if v.limit == END_LEVEL_DROP.name}
        for outcome in (plan.outcome, plan.baseline)
    )
    if planned & today:
        yield tr(
            "Tanks that end low in this plan do so today too, and may be impossible to refill. "
            "Add --end-levels-as-today to ask only that they end no lower than today."
        )


def _print(summary: list[str], notices: list[str], footer: str) -> None:
    print(*summary, *(tr("Note: {text}").format(text=text) for text in notices), footer, sep="\n")
