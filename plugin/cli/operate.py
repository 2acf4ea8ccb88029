"""The `simulate` and `optimize` commands."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any, get_args

from ..common.records import require
from ..hydraulics.loading import load_network
from ..locale.translation import tr
from ..operation.notices import setup_notices
from ..operation.plan import read_plan
from ..operation.problem import Problem
from ..reports.element_tables import element_tables
from ..reports.results import PLAN, SIMULATION, WITH_TABLES, write_simulation
from ..reports.summary import outcome_summary
from ..solvers.effort import time_limit_s
from ..solvers.optimize import optimize
from ..solvers.registry import methods
from ..study.overrides import with_search
from ..study.study import Objective, Penalty, Study
from .flags import (
    add_budget_arguments,
    add_long_run_arguments,
    add_study_arguments,
    named_number,
    number,
    study_of,
)
from .hand_over import hand_over, overhead_s, print_result
from .output import add_out_folder, check_out_folder
from .progress import cancel_on_interrupt, progress_bar


def add_commands(commands: Any) -> None:
    simulate = commands.add_parser("simulate", help=tr("bill and check today's operation"))
    add_study_arguments(simulate)
    add_out_folder(simulate, required=False)
    simulate.add_argument(
        "--tables", action="store_true", help=tr("also write nodes.csv and links.csv")
    )
    simulate.set_defaults(run=_simulate)

    parser = commands.add_parser("optimize", help=tr("search for a cheaper operation"))
    add_study_arguments(parser)
    add = parser.add_argument
    add_out_folder(parser)
    add("--slot", metavar="MINUTES", type=int, help=tr("switch only on multiples of this"))
    add("--method", metavar="NAME", help=", ".join(methods()))
    add_budget_arguments(parser, tr("default 30"))
    add_long_run_arguments(parser)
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
    add("--penalty-weight", metavar="W", type=number, help=tr("default 1"))
    add("--skeletonise", action="store_true", help=tr("search on a network with pipes merged"))
    parser.set_defaults(run=_optimize)


def _simulate(options: argparse.Namespace) -> int:
    network = load_network(options.network, options.encoding)
    study = study_of(options, network)
    require(bool(options.out) or not options.tables, tr("--tables needs a folder. Add --out."))
    if options.out:
        kind = WITH_TABLES if options.tables else SIMULATION
        check_out_folder(options, kind, [options.network, options.study])
    problem = Problem(network, study)
    notices = list(setup_notices(problem, problem.baseline))
    if options.out:
        tables, notes = element_tables(problem.baseline) if options.tables else ({}, [])
        notices += notes
        write_simulation(
            problem.baseline, problem.engine.name, notices, options.out, options.overwrite, tables
        )
    print_result(outcome_summary(problem.baseline), notices, problem.engine.name)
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
    study = _with_search(options, study_of(options, network))
    seeds = read_plan(options.start_from).seeds if options.start_from else []
    check_out_folder(options, PLAN, [options.network, options.study], options.start_from)
    with progress_bar() as show, cancel_on_interrupt() as cancelled:
        plan = optimize(
            network,
            study,
            start_from=seeds,
            on_progress=show,
            cancelled=cancelled,
            overhead_s=overhead_s(options),
        )
    return hand_over(options, plan, study, PLAN, time_limit_s(study.search))
