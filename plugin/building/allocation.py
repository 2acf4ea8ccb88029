"""Shares customers' consumption among the junctions, by category, and adds the losses."""

from __future__ import annotations

import math
import re
import statistics
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import NetworkError, did_you_mean
from ..locale.translation import tr
from ..network.model import Demand, Network, Pattern, Pipe, Point
from ..network.options import get_option
from ..network.syntax import is_number
from ..network.units import units_of
from .cells import folded
from .customers import Customers, read_customers
from .marks import mark
from .naming import Names
from .notes import Note, measured
from .options import AllocationOptions
from .progress import Progress
from .segments import Segments
from .sources import Cells, Ground, Source

_MEAN_OFF = 0.01


@dataclass
class Allocation:
    """Flows are in the model's unit. Those allocated and those left out add up to the layer's."""

    demands: dict[str, list[Demand]]  # by junction
    patterns: list[Pattern]  # new ones
    by_category: dict[str, float]
    losses: float
    left_out: float
    served_count: int
    left_out_count: int
    notes: list[Note]


def allocate(
    model: Network, source: Source, ground: Ground, options: AllocationOptions, progress: Progress
) -> Allocation:
    _check(model, options)
    units = units_of(model)
    notes: list[Note] = []
    cells = Cells(source, units, notes)
    pipes = _suitable_pipes(model, options)
    lines = [_points(model, pipe) for pipe in pipes]
    names = list(model.junctions)
    place = {name: number for number, name in enumerate(names)}
    # A pipe to a tank has one junction, which takes the share of both ends.
    ends = np.array([[place.get(p.start, -1), place.get(p.end, -1)] for p in pipes])
    ends = np.where(ends < 0, ends[:, ::-1], ends)
    spacing = statistics.median(map(ground.span, lines)) / 3
    customers = read_customers(
        cells, options.litres_a_person_day, ground.scale, spacing, progress.part(0, 0.5)
    )
    targets = ends
    if options.method == "junction":
        targets = np.repeat(np.unique(ends)[:, None], 2, axis=1)
        lines = [[model.junctions[names[n]].position or (0, 0)] * 2 for n in targets[:, 0]]
    reach = options.max_distance_m / units.m_per_length
    hits = Segments(lines, ground.scale).nearest(customers.points, reach, progress.part(0.5, 0.85))
    flows, is_served = _flows_in_reach(customers, hits.distance, reach, cells)
    if not is_served.any():
        message = tr(
            "No customer lies within {distance} of the network. Check the distance, and the "
            "coordinate systems of both."
        )
        raise NetworkError(message.format(distance=measured(reach, units.length)))
    share = np.round(hits.share) if options.method == "pipe_end" else hits.share
    kinds = len(customers.categories)
    cell = targets[hits.line] * kinds + customers.category[customers.owner, None]
    used, slot = np.unique(cell.ravel(), return_inverse=True)
    sums = np.bincount(slot, (flows[:, None] * np.column_stack([1 - share, share])).ravel())
    totals = np.bincount(used % kinds, sums, kinds)
    result = Allocation(
        {},
        [],
        {name: float(total) for name, total in zip(customers.categories, totals) if total},
        float(sums.sum()) * options.losses_pct / (100 - options.losses_pct),
        float(customers.flows[~is_served].sum()) + customers.unplaced,
        int(is_served.sum()),
        len(source.features) - int(is_served.sum()),
        notes,
    )
    chosen = {folded(category): pattern for category, pattern in options.patterns.items()}
    for category in options.patterns:
        if folded(category) not in map(folded, customers.categories):
            notes.append(Note("odd_value", category, tr("No customer has this category.")))
    forms = [
        _form(model, options, name, chosen.get(folded(name), options.pattern), notes)
        for name in customers.categories
    ]
    for key, flow in progress.part(0.85, 1).over(zip(used.tolist(), sums.tolist()), len(used)):
        _add(result, names[key // kinds], flow, forms[key % kinds])
    if result.losses:
        weights = np.bincount(used // kinds, sums, len(names))
        if options.losses_by_length:
            weights = np.bincount(ends.ravel(), np.repeat([p.length for p in pipes], 2), len(names))
        form = _form(model, options, tr("Losses"), _constant_pattern(model, result), notes)
        for name, flow in zip(names, (weights * result.losses / weights.sum()).tolist()):
            _add(result, name, flow, form)
    return result


def _check(model: Network, options: AllocationOptions) -> None:
    if not re.fullmatch(r"\w([\w .-]*\w)?", options.name):
        raise NetworkError(tr("Give the allocation a name of letters, digits and blanks."))
    if not 0 <= options.losses_pct < 100:
        raise NetworkError(tr("The losses must be at least 0 and below 100 % of the supply."))
    if not 0 < options.max_distance_m < math.inf:
        raise NetworkError(tr("The greatest distance must be above zero."))
    for name in filter(None, (options.pattern, *options.patterns.values())):
        if name not in model.patterns:
            message = tr('The model has no pattern "{name}".').format(name=name)
            raise NetworkError(message + did_you_mean(name, model.patterns))


def _suitable_pipes(model: Network, options: AllocationOptions) -> list[Pipe]:
    widest = (options.max_diameter_mm or math.inf) * 1e-3 / units_of(model).m_per_diameter
    placed = {node.id for node in model.nodes() if node.position}
    pipes = [
        pipe
        for pipe in model.pipes.values()
        if pipe.status != "CLOSED"
        and pipe.diameter <= widest * (1 + 1e-9)
        and (pipe.start in model.junctions or pipe.end in model.junctions)
        and pipe.start in placed
        and pipe.end in placed
    ]
    if not pipes:
        raise NetworkError(tr("No open pipe is narrow enough to have customers."))
    return pipes


def _points(model: Network, pipe: Pipe) -> list[Point]:
    start, end = (vars(model.node(name))["position"] for name in (pipe.start, pipe.end))
    return [start, *pipe.vertices, end]


def _flows_in_reach(customers: Customers, gaps: Any, reach: float, cells: Cells) -> tuple[Any, Any]:
    """Each point's flow, and whether each customer is served. People live where the pipes are."""
    weight, count = np.where(gaps <= reach, customers.weight, 0), len(customers.features)
    covered = np.bincount(customers.owner, weight, count)
    nearest = np.minimum.reduceat(gaps, np.searchsorted(customers.owner, np.arange(count)))
    for number in np.flatnonzero(covered < 1 - 1e-9).tolist():
        feature, flow = customers.features[number], customers.flows[number]
        if covered[number]:
            detail = tr("{share:.0f} % is within reach").format(share=100 * covered[number])
            cells.note("partly_far", feature, detail)
        else:
            detail = tr("{flow:.3g} {unit}, about {distance} away")
            away = measured(nearest[number], cells.units.length)
            cells.note(
                "too_far", feature, detail.format(flow=flow, unit=cells.units.flow, distance=away)
            )
    scale = customers.flows / np.where(covered > 0, covered, 1)
    return weight * scale[customers.owner], covered > 0


def _form(
    model: Network, options: AllocationOptions, category: str, pattern: str, notes: list[Note]
) -> Demand:
    """The demand that stands for one unit of flow of this category."""
    in_force = pattern or "".join(get_option(model, "OPTIONS", "PATT")[:1]) or "1"
    multipliers = model.patterns[in_force].multipliers if in_force in model.patterns else []
    word = "".join(get_option(model, "OPTIONS", "DEMAND", "MULT")[:1])
    mean = statistics.fmean(multipliers or [1]) * (float(word) if is_number(word) else 1)
    is_scaled = options.keep_mean and mean > 0
    if abs(mean - 1) > _MEAN_OFF and not is_scaled:
        detail = tr("With pattern {id} and the demand multiplier, it is {mean:.3g} times as much.")
        notes.append(Note("pattern_mean", category, detail.format(id=in_force, mean=mean)))
    return Demand(
        1 / mean if is_scaled else 1.0, pattern, f"{category} {mark(options.name)}".strip()
    )


def _add(result: Allocation, junction: str, flow: float, form: Demand) -> None:
    if flow > 0:
        demand = Demand(float(f"{flow * form.base:.12g}"), form.pattern, form.category)
        result.demands.setdefault(junction, []).append(demand)


def _constant_pattern(model: Network, result: Allocation) -> str:
    """Without a pattern of their own, EPANET would give the losses the default one."""
    for pattern in model.patterns.values():
        if pattern.id.startswith("constant") and set(pattern.multipliers) == {1.0}:
            return pattern.id
    result.patterns.append(Pattern(Names(model.patterns).like("constant"), [1.0]))
    return result.patterns[0].id
