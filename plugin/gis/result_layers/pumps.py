"""The table of pumps, with a row for each station too. Safe off the UI thread.

The map draws a station in place of its pumps for as long as they would cover each other.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...locale.numerals import fixed
from ...locale.translation import tr
from .features import place_of
from .schedules import Period, dial, periods_text, running_periods
from .tables import Column, Source, Table, features_of, figures, timed_figures

PART_TIME = -1  # in place of a speed or a count, where it changes within the horizon
_STATION_SHARE = 0.045  # of the network's size: a symbol's width when all of it is in view
_ALONE = 1e30
_MOST_PERIODS = 3


def pumps(source: Source) -> Table:
    run, clock, names = source.outcome.run, source.clock, source.problem.layout.pump_ids
    shapes = [place_of(source.problem.source, name, True) for name in names]
    places = {i: tuple(shape.asPoint()) for i, shape in enumerate(shapes) if not shape.isEmpty()}
    stations = _stations(source, places)
    groups = [[pump] for pump in range(len(names))] + stations
    apart = [_ALONE] * len(names)
    for station in stations:
        points = [places[pump] for pump in station]
        shapes.append(QgsGeometry.fromPointXY(QgsPointXY(*np.mean(points, axis=0))))
        apart.append(min(itertools.starmap(math.dist, itertools.combinations(points, 2))))
        for pump in station:
            apart[pump] = apart[-1]
    member = np.zeros((len(names), len(groups)))
    for row, group in enumerate(groups):
        member[group, row] = 1

    def lines(texts: Sequence[str]) -> list[str]:
        return ["\n".join(f"{names[pump]}: {texts[pump]}" for pump in group) for group in groups]

    totals = [source.outcome.pumps[name] for name in names]
    hours, cost = np.array([t.hours for t in totals]), np.array([t.energy_cost for t in totals])
    count, flow = run.pump_on @ member, run.pump_flow @ member
    speed = np.hstack([run.pump_speed, np.full((len(count), len(stations)), np.nan)])
    periods = [running_periods(run.times_s, running > 0) for running in count.T]
    flow_caption = f"{tr('Flow')} ({run.layout.units.flow})"
    columns = [
        Column("id", str, tr("Pump"), [", ".join(names[i] for i in group) for group in groups]),
        Column("time", str, tr("Time"), [None] * len(groups)),
        timed_figures("running", tr("Pumps running"), source.timed(count, count.max(axis=0))),
        Column("pumps", int, tr("Pumps"), [len(group) for group in groups]),
        timed_figures("speed", tr("Speed"), source.timed(speed, speed.max(axis=0))),
        timed_figures("flow", flow_caption, source.timed(flow, flow.max(axis=0))),
        Column("runs", str, tr("Running"), [periods_text(clock, own) for own in periods]),
        figures("hours", tr("Running hours"), hours @ member),
        figures("starts", tr("Starts"), [t.starts for t in totals] @ member),
        figures("energy_kwh", tr("Energy (kWh)"), [t.energy_kwh for t in totals] @ member),
        figures("cost", tr("Cost, without demand charges"), cost @ member),
        Column("apart", float, "", apart),
        Column("dial", str, "", [dial(clock, run.times_s, running) for running in count.T]),
        Column("runs_label", str, "", lines([_briefly(source, own) for own in periods])),
        Column("use_label", str, "", lines(list(map(_use, hours, cost)))),
    ]
    if source.is_plan:
        change = hours - [source.problem.baseline.pumps[name].hours for name in names]
        signed = [f"{'+' * (round(h, 1) > 0)}{fixed(h, 1)} h" for h in change.tolist()]
        columns.append(figures("change", tr("Hours more than today"), change @ member))
        columns.append(Column("change_label", str, "", lines(signed)))
    state = np.where(np.isnan(speed), count, speed)  # a pump's speed, or a station's count
    is_steady = (count[: max(len(count) - 1, 1)] == count[0]).all(axis=0)
    drawn = {"state": source.timed(state, np.where(is_steady, state[0], PART_TIME))}
    return Table(columns, features_of(shapes, columns), "Point", drawn)


def _use(hours: float, cost: float) -> str:
    return f"{fixed(hours, 1)} h" + (f", {tr('cost')} {fixed(cost)}" if cost else "")


def _briefly(source: Source, periods: Sequence[Period]) -> str:
    if len(periods) <= _MOST_PERIODS:
        return periods_text(source.clock, periods) or tr("Stopped")
    hours = sum(end - start for start, end in periods) / 3600
    return tr("{count} runs, {hours} h").format(count=len(periods), hours=fixed(hours, 1))


def _stations(source: Source, places: dict[int, tuple[float, ...]]) -> list[list[int]]:
    """Joins the nearest two groups of pumps, until no two are within a symbol's width."""
    nodes = [node.position for node in source.problem.source.nodes() if node.position]
    groups, centres = [[pump] for pump in places], list(places.values())
    reach = _STATION_SHARE * np.ptp(nodes, axis=0).max() if nodes else 0
    while len(groups) > 1:
        points = np.array(centres) @ [1, 1j]
        gaps = np.abs(points[:, None] - points) + np.diag([np.inf] * len(points))
        first, second = sorted(divmod(int(gaps.argmin()), len(points)))
        if gaps[first, second] > reach:
            break
        groups[first] += groups.pop(second)
        del centres[second]
        centres[first] = tuple(np.mean([places[pump] for pump in groups[first]], axis=0))
    return [sorted(group) for group in groups if len(group) > 1]
