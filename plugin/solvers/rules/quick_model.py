"""The smaller network, with longer steps, that most of the search runs on."""

from __future__ import annotations

import threading
from collections.abc import Collection, Sequence

import numpy as np

from ...hydraulics.reduction.patterns import with_coarser_patterns
from ...hydraulics.reduction.reduce import reduce_network
from ...hydraulics.run import Readings, Run
from ...hydraulics.simulation import Simulation
from ...network.model import Network
from ...operation.long_run.runner import MOST_STEPS_A_DAY
from ...operation.problem import Problem
from ...study.limits.kind import PIPES
from .units import Units

SAMPLE_DAYS = 2
_STEP_S = 1800  # of the samples, and of patterns that had a shorter one
_LOWEST_KEPT = 2  # junctions of each group, for each sample day
_WORTH_REDUCING = 30  # junctions
# These depend on every junction.
_NEED_WHOLE_NETWORK = ("leakage", "resilience")


def sample_days(
    problem: Problem, network: Network, days: int, cancelled: threading.Event
) -> list[Run]:
    """With the forecast demand and everything recorded. A day that EPANET fails on is left out."""
    readings = Readings.everything(problem.checker.links)
    with Simulation(with_coarser_patterns(network, _STEP_S), problem.engine, readings) as run:
        runs = run.run_days(
            [1.0] * 24 * days,
            step_s=_STEP_S,
            max_steps_a_day=MOST_STEPS_A_DAY,
            cancelled=cancelled,
        )
        return [day for day in runs if day.hours.sum() > 23.99]


def quick_network(
    units: Units, today: Network, samples: Sequence[Run], also_kept: Collection[str]
) -> tuple[Network, set[str] | None]:
    """With the junctions whose pressure it gives truly, if that is not all of them."""
    problem = units.problem
    coarse = with_coarser_patterns(today, _STEP_S)
    limited = [
        n for check in problem.checker.checks if check.kind.group is PIPES for n in check.ids
    ]
    is_small = len(today.junctions) < _WORTH_REDUCING
    if is_small or not samples or problem.objectives[0] in _NEED_WHOLE_NETWORK:
        return coarse, None
    governors = (name for unit in units.units for name in unit.governors)
    nodes = {*also_kept, *governors, *problem.study.node_limits, *_critical(units, samples)}
    nodes |= units.most_affected()
    links = sorted({*limited, *problem.checker.links, *problem.study.link_limits})
    reduced = reduce_network(
        coarse, problem.engine, samples, sorted(nodes), links, keep_idle_links=False
    )
    checked = {n for check in problem.checker.checks if not check.on_links for n in check.ids}
    return reduced, nodes & checked


def _critical(units: Units, samples: Sequence[Run]) -> set[str]:
    """In each group's part of the network: the junctions with the least pressure to spare, the
    one that has least among those that today keep their limit, and the one with the highest."""
    layout, study = units.problem.layout, units.problem.study
    columns = np.flatnonzero(layout.has_demand)
    names = np.array([layout.node_ids[column] for column in columns])
    groups = np.array([units.owners[False, name] for name in names])
    least = np.array([study.limits_of_node(name).min_pressure or 0 for name in names])
    found: set[str] = set()
    for run in samples:
        pressure = run.pressure[:-1, columns]
        spare, highest = pressure.min(axis=0) - least, pressure.max(axis=0)
        for group in np.unique(groups):
            own = np.flatnonzero(groups == group)
            own = own[spare[own].argsort(kind="stable")]
            sound = own[spare[own] > 0]
            found.update(
                names[[*own[:1], *sound[:_LOWEST_KEPT], own[highest[own].argmax()]]].tolist()
            )
    return found
