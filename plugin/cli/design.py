"""The `design` command."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

from ..common.records import require
from ..common.wording import listed
from ..design.breaches import breach_messages
from ..design.design_study import METHODS, DesignStudy, PipeAction, PipeGroup, read_design_study
from ..design.find import design_network
from ..design.overrides import with_overrides
from ..design.result import Design
from ..hydraulics.loading import load_network
from ..locale.translation import tr
from ..network.model import Network
from ..network.units import units_of
from ..reports.design_files import DESIGN, write_design
from ..study.study import Limits, read_study
from .flags import add_budget_arguments, named_number, number
from .hand_over import NO_FEASIBLE_PLAN, overhead_s, print_result
from .output import add_out_folder, check_out_folder
from .progress import cancel_on_interrupt, progress_bar

# A design's files are quicker to write than a plan's.
_OVERHEAD_SHARE = 0.6


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("design", help=tr("choose pipes, tanks and pumps for a network"))
    add = parser.add_argument
    add("network", metavar="NETWORK.inp", type=Path)
    add_out_folder(parser)
    add("--design", metavar="D.json", type=Path, help=tr("the flags override what it says"))
    add("--study", metavar="S.json", type=Path, help=tr("with tariffs and limits"))
    add("--encoding", metavar="NAME", help=tr("of the network, such as cp1252"))
    add("--catalogue", metavar="C.csv", type=Path, help=tr("of pipes, with headings"))
    add("--pump-catalogue", metavar="P.csv", type=Path, help=tr("of pump curves, with headings"))
    add("--pipes", metavar="all|ID", nargs="+", help=tr("the pipes to design"))
    add("--planned", action="store_true", help=tr("they are not yet laid"))
    add("--optional", action="store_true", help=tr("they are planned, and may be left out"))
    actions = [action for action in get_args(PipeAction) if action != "reline"]
    add("--actions", nargs="+", choices=actions, help=tr("default: keep renew replace"))
    for flag, about in (
        ("--min-pressure", tr("in the file's units, everywhere or at one node; required")),
        ("--max-pressure", tr("in the file's units, everywhere or at one node")),
    ):
        add(flag, metavar="[NODE=]P", type=named_number, action="append", default=[], help=about)
    about = tr("the lowest head at one junction")
    add("--min-head", metavar="NODE=H", type=named_number, action="append", default=[], help=about)
    add("--max-velocity", metavar="V", type=number, help=tr("in the file's units"))
    add("--growth", metavar="PCT", type=number, help=tr("of demand, a year; default 0"))
    add("--nbr-12218", action="store_true", help=tr("take that standard's limits and factors"))
    add("--front", metavar="N", type=int, help=tr("designs that trade cost against resilience"))
    add("--method", choices=METHODS, help=tr("default auto"))
    add_budget_arguments(parser, tr("default 60"))
    parser.set_defaults(run=_design)


def _design(options: argparse.Namespace) -> int:
    network = load_network(options.network, options.encoding)
    study = _study_of(options, network)
    inputs = [options.network, options.study, options.catalogue, options.pump_catalogue]
    is_unchanged = options.design and read_design_study(options.design) == study
    inputs += [] if is_unchanged else [options.design]
    check_out_folder(options, DESIGN, inputs, unchanged=options.design if is_unchanged else None)
    with progress_bar() as show, cancel_on_interrupt() as cancelled:
        overhead = _OVERHEAD_SHARE * overhead_s(options)
        design = design_network(
            network, study, on_progress=show, cancelled=cancelled, overhead_s=overhead
        )
    write_design(network, design, options.out, options.overwrite)
    footer = tr("{evaluations:,} evaluations in {seconds:.1f} s with {engine}. Results: {folder}")
    footer = footer.format(**vars(design), engine=", ".join(design.engines), folder=options.out)
    print_result(list(_summary(network, design)), list(design.notices), footer)
    return 0 if design.feasible else NO_FEASIBLE_PLAN


def _study_of(options: argparse.Namespace, network: Network) -> DesignStudy:
    study = read_design_study(options.design) if options.design else DesignStudy()
    if options.study:
        given = read_study(options.study)
        study = study.with_study(given)
        if not options.design:  # the study's method is one for timetables
            study = replace(study, search=replace(given.search, method="auto", settings={}))
    nodes = {"": Limits(max_velocity=options.max_velocity)}
    for key in ("min_pressure", "max_pressure"):
        for node, pressure in getattr(options, key):
            nodes[node] = replace(nodes.get(node, Limits()), **{key: pressure})
    return with_overrides(
        study,
        network,
        catalogue=options.catalogue,
        pump_catalogue=options.pump_catalogue,
        pipes=_group(options),
        limits=nodes.pop(""),
        node_limits=nodes,
        min_heads=dict(options.min_head),
        growth_pct=options.growth,
        front_points=options.front,
        nbr_12218=options.nbr_12218,
        method=options.method,
        seed=options.seed,
        time_limit_s=options.time_limit,
        max_evaluations=options.max_evaluations,
        workers=options.workers,
    )


def _group(options: argparse.Namespace) -> PipeGroup | None:
    is_planned = options.planned or options.optional
    message = tr(
        "--planned, --optional and --actions describe the pipes of --pipes. Add that flag."
    )
    require(options.pipes or not (is_planned or options.actions), message)
    require(
        not (is_planned and options.actions), tr("--actions is for pipes that are already laid.")
    )
    if not options.pipes:
        return None
    group = PipeGroup(
        () if options.pipes == ["all"] else tuple(options.pipes), is_planned, options.optional
    )
    return replace(group, actions=tuple(options.actions or group.actions))


def _summary(network: Network, design: Design) -> Iterator[str]:
    units, case = units_of(network), design.governing
    if design.feasible:
        yield tr("The design keeps every limit.")
    else:
        yield tr("No design was found that keeps every limit. This one comes nearest.")
        yield from (f"  {message}" for message in breach_messages(design.breaches))
        yield from design.causes
    yield tr("Cost of the works: {cost:,.0f}").format(cost=design.capital_cost)
    if design.energy_basis != "none":
        yield tr("Present worth of the energy: {cost:,.0f}").format(cost=design.energy_cost)
    for item in design.bill:
        amount = f"{item.quantity:.0f} m" if item.kind == "pipe" else f"{item.quantity:.0f} x"
        yield f"  {amount:>10}  {item.item}"
    yield tr(
        "Governing case: {name}. The lowest pressure is {lowest_pressure:.2f} {pressure}, at "
        "{lowest_at}. The highest velocity is {highest_velocity:.2f} {length}/s, in {fastest_pipe}."
    ).format(**vars(case), pressure=units.pressure, length=units.length)
    if largest := [work.id for work in design.at_range_end if work.range_end == "largest"]:
        yield tr("These have the largest size on offer: {ids}.").format(ids=listed(largest))
    for point in design.front:
        yield tr(
            "Front: cost {total_cost:,.0f}, resilience {resilience:.3f}, net flow {net_flow:.2f}"
        ).format(**vars(point))
