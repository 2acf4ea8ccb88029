"""The tables of valves and tanks. Safe off the UI thread."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...analysis.quantities import status_captions
from ...locale.translation import tr
from .features import place_of, statuses
from .frames import Timed
from .tables import Column, Source, Table, features_of, figures, timed_figures


def valves(source: Source) -> Table:
    problem, results = source.problem, source.results
    names = list(problem.network.valves)
    names += [name for name in problem.decisions.links if name in problem.network.pipes]
    places = problem.layout.link_columns(names)
    status, flow = statuses(source, results.status[:, places]), results.flow[:, places]
    flow_caption = f"{tr('Flow')} ({results.units.flow})"
    columns = [
        Column("id", str, tr("Valve"), names),
        Column("time", str, tr("Time"), [None] * len(names)),
        Column("status", str, tr("Status"), timed=status, words=status_captions()),
        timed_figures("flow", flow_caption, source.timed(flow, flow.max(axis=0))),
    ]
    shapes = (place_of(problem.source, name, True) for name in names)
    return Table(columns, features_of(shapes, columns), "Point", {"status": status})


def tanks(source: Source) -> Table:
    """With the reservoirs, which have no level, so that no result hides them either."""
    network, run, clock = source.problem.network, source.outcome.run, source.clock
    names, unit = [*network.tanks, *network.reservoirs], run.layout.units.length

    def padded(values: Sequence[float] | np.ndarray) -> np.ndarray:
        return np.concatenate([values, np.full(len(network.reservoirs), np.nan)])

    # A level moves within a step, where other values hold.
    at_s = clock.minutes_s[clock.minutes_s <= run.times_s[-1]]
    levels = np.full((len(at_s), len(names)), np.nan)
    for place, own in enumerate(run.tank_level.T):
        levels[:, place] = np.interp(at_s, run.times_s, own)
    level = Timed.of(clock, at_s, levels, padded(run.tank_level.min(axis=0)))
    ends = [(tank.min_level, tank.max_level) for tank in network.tanks.values()]
    least, most = map(padded, np.reshape(ends, (-1, 2)).T)
    whole = (
        ("lowest", tr("Lowest level ({unit})"), level.whole),
        ("highest", tr("Highest level ({unit})"), padded(run.tank_level.max(axis=0))),
        ("min_level", tr("Minimum level ({unit})"), least),
        ("max_level", tr("Maximum level ({unit})"), most),
    )
    columns = [
        Column("id", str, "ID", names),
        Column("time", str, tr("Time"), [None] * len(names)),
        timed_figures("level", tr("Level ({unit})").format(unit=unit), level),
        *(figures(name, caption.format(unit=unit), values) for name, caption, values in whole),
    ]
    shapes = (place_of(source.problem.source, name, False) for name in names)
    return Table(columns, features_of(shapes, columns), "Point", {"level": level})
