"""The `rules` command."""

from __future__ import annotations

import argparse
import math
from dataclasses import replace
from typing import Any

from ..hydraulics.loading import load_network
from ..locale.translation import tr
from ..network.model import Network
from ..operation.rules.setup import problem_for_rules
from ..reports.results import RULES
from ..solvers.rules.budget import DEFAULT_TIME_LIMIT_S
from ..solvers.rules.find import find_rules
from ..study.overrides import with_governors, with_search
from ..study.study import Study
from .flags import add_budget_arguments, add_long_run_arguments, add_study_arguments, study_of
from .hand_over import hand_over, overhead_s
from .output import add_out_folder, check_out_folder
from .progress import cancel_on_interrupt, progress_bar


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("rules", help=tr("search for set-points that hold for weeks"))
    add_study_arguments(parser, for_rules=True)
    add_out_folder(parser)
    parser.add_argument(
        "--governed-by",
        metavar="LINK=NODE",
        type=_link_and_node,
        action="append",
        default=[],
        help=tr("the tank or junction that starts and stops this pump or valve"),
    )
    add_budget_arguments(parser, tr("default 60"))
    add_long_run_arguments(parser)
    parser.set_defaults(run=_rules)


def _link_and_node(text: str) -> tuple[str, str]:
    link, _, node = text.partition("=")
    if not link or not node:
        raise argparse.ArgumentTypeError(tr('"{text}" is not LINK=NODE').format(text=text))
    return link, node


def _rules(options: argparse.Namespace) -> int:
    network = load_network(options.network, options.encoding)
    study = with_search(
        study_of(options, network),
        seed=options.seed,
        time_limit_s=options.time_limit,
        max_evaluations=options.max_evaluations,
        workers=options.workers,
    )
    check_out_folder(options, RULES, [options.network, options.study])
    if options.governed_by:
        study = _governed(network, study, dict(options.governed_by))
    with progress_bar() as show, cancel_on_interrupt() as cancelled:
        plan = find_rules(
            network, study, on_progress=show, cancelled=cancelled, overhead_s=overhead_s(options)
        )
    default_s = math.inf if study.search.max_evaluations else DEFAULT_TIME_LIMIT_S
    return hand_over(options, plan, plan.study, RULES, study.search.time_limit_s or default_s)


def _governed(network: Network, study: Study, governors: dict[str, str]) -> Study:
    """A study may leave its links to be found, and naming one must not drop the others."""
    if not governors.keys() <= {d.id for d in study.decisions if not d.declared.is_of_tank}:
        study = replace(study, decisions=problem_for_rules(network, study).study.decisions)
    return with_governors(study, governors)
