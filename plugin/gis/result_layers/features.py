"""The tables of nodes, links and broken limits. Safe off the UI thread."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...analysis.quantities import CLOSED, QUANTITIES, status_captions
from ...locale.translation import tr
from ...network.model import Network
from ...reports.classes import EVEN, SKEWED, fitted_edges
from ...reports.network_map import link_path
from ..lookup import middle_of
from .frames import Timed
from .tables import Column, Source, Table, features_of, figures, timed_figures

BELOW, ABOVE, UNLIMITED = -1, 4, 5  # between them, the classes of MARGINS
CHANGING = 3  # a status for the whole horizon, beside EPANET's three
# Where the shades of a pressure's margin over its minimum change, in round figures of each unit.
MARGINS = {
    "m": (5, 15, 30),
    "ft": (15, 50, 100),
    "psi": (7, 20, 40),
    "kPa": (50, 150, 300),
    "bar": (0.5, 1.5, 3),
}


def place_of(network: Network, name: str, is_link: bool) -> QgsGeometry:
    """A node's position or a link's middle; empty for what has none."""
    if is_link:
        line = _line_of(network, name)
        return line if line.isEmpty() else middle_of(line)
    node = network.node(name)
    if node is None or node.position is None:
        return QgsGeometry()
    return QgsGeometry.fromPointXY(QgsPointXY(*node.position))


def _line_of(network: Network, name: str) -> QgsGeometry:
    points = [QgsPointXY(*point) for point in link_path(network, name)]
    return QgsGeometry.fromPolylineXY(points) if points else QgsGeometry()


def nodes(source: Source) -> Table:
    columns, _ = _node_columns(source, len(source.results.node_ids))
    network, ids = source.problem.source, source.results.node_ids
    kinds = dict.fromkeys(network.tanks, tr("Tank"))
    kinds |= dict.fromkeys(network.reservoirs, tr("Reservoir"))
    junction = tr("Junction")
    columns.insert(1, Column("kind", str, tr("Kind"), [kinds.get(n, junction) for n in ids]))
    return Table(columns, features_of((place_of(network, n, False) for n in ids), columns))


def junctions(source: Source) -> Table:
    count = source.problem.layout.junction_count
    columns, drawn = _node_columns(source, count)
    edges = {
        name: _edges(source, name, slice(count), shares)
        for name, shares in (("pressure", EVEN), ("head", EVEN), ("demand", SKEWED))
    }
    if (drawn["pressure"].whole < 0).any():
        edges["pressure"].insert(0, 0.0)
    edges["demand"].insert(0, 0.0)
    if source.is_plan:
        moved = np.abs(drawn["pressure"].whole - source.today.pressure[:, :count].min(axis=0))
        large = max(*fitted_edges(moved, [0.6]), MARGINS[source.results.units.pressure][0] / 5)
        edges["change"] = [-large, -large / 5, large / 5, large]
    shapes = (place_of(source.problem.source, name, False) for name in columns[0].cells)
    drawn["margin"] = _margins(source)
    return Table(columns, features_of(shapes, columns), "Point", drawn, edges)


def _node_columns(source: Source, count: int) -> tuple[list[Column], dict[str, Timed]]:
    results, units = source.results, source.results.units
    pressure, head, demand = (results.values(n)[:, :count] for n in ("pressure", "head", "demand"))
    drawn = {
        "pressure": source.timed(pressure, pressure.min(axis=0)),
        "head": source.timed(head, head.min(axis=0)),
        "demand": source.timed(demand, _largest(demand)),
    }
    whole = [
        ("lowest", tr("Lowest pressure ({unit})"), units.pressure, drawn["pressure"].whole),
        ("highest", tr("Highest pressure ({unit})"), units.pressure, pressure.max(axis=0)),
        ("lowest_head", tr("Lowest head ({unit})"), units.length, drawn["head"].whole),
        ("highest_demand", tr("Highest demand ({unit})"), units.flow, drawn["demand"].whole),
    ]
    if source.is_plan:
        change = drawn["pressure"].whole - source.today.pressure[:, :count].min(axis=0)
        caption = tr("Lowest pressure, more than today ({unit})")
        whole.append(("change", caption, units.pressure, change))
    return _columns(source, results.node_ids[:count], drawn, whole), drawn


def links(source: Source) -> Table:
    results, units, network = source.results, source.results.units, source.problem.source
    drawn = {
        name: source.timed(results.values(name), _largest(results.values(name)))
        for name in ("flow", "velocity", "headloss", "unit_headloss")
    }
    per_1000 = QUANTITIES["unit_headloss"].unit(units)
    whole = [
        ("highest_flow", tr("Highest flow ({unit})"), units.flow, drawn["flow"].whole),
        ("highest", tr("Highest velocity ({unit}/s)"), units.length, drawn["velocity"].whole),
        ("highest_loss", tr("Highest head loss ({unit})"), per_1000, drawn["unit_headloss"].whole),
        (
            "hours_closed",
            tr("Time closed ({unit})"),
            "h",
            results.run.hours @ (results.status == CLOSED),
        ),
    ]
    columns = _columns(source, results.link_ids, drawn, whole)
    drawn["status"] = statuses(source, results.status)
    status = Column("status", str, tr("Status"), timed=drawn["status"], words=status_captions())
    columns.insert(-len(whole), status)
    kinds = dict.fromkeys(network.pumps, tr("Pump")) | dict.fromkeys(network.valves, tr("Valve"))
    pipe = tr("Pipe")
    columns.insert(
        1, Column("kind", str, tr("Kind"), [kinds.get(n, pipe) for n in results.link_ids])
    )
    pipes = results.run.layout.link_columns(list(network.pipes))
    edges = {n: _edges(source, n, pipes, SKEWED) for n in ("flow", "velocity", "unit_headloss")}
    for name in ("velocity", "unit_headloss"):  # the map's arrows need the direction
        signed = results.values(name) * np.sign(results.flow)
        drawn[name] = source.timed(signed, _largest(signed))
    shapes = (_line_of(network, name) for name in results.link_ids)
    return Table(columns, features_of(shapes, columns), "LineString", drawn, edges)


def statuses(source: Source, status: np.ndarray) -> Timed:
    lasting = status[: max(len(status) - 1, 1)]  # the last row only gives the closing state
    return source.timed(status, np.where((lasting == status[0]).all(axis=0), status[0], CHANGING))


def broken_limits(source: Source) -> Table:
    broken = [violation for violation in source.outcome.violations if violation.element]
    infeasible = [int(violation.unmendable) for violation in broken]
    columns = [
        Column("id", str, tr("Element"), [violation.element for violation in broken]),
        Column("message", str, tr("Broken limit"), [violation.message for violation in broken]),
        Column("unmendable", int, tr("Infeasible for any schedule"), infeasible),
    ]
    shapes = (place_of(source.problem.source, v.element, v.is_link) for v in broken)
    return Table(columns, features_of(shapes, columns))


def _columns(
    source: Source,
    ids: Sequence[str],
    drawn: dict[str, Timed],
    whole: Sequence[tuple[str, str, str, np.ndarray]],
) -> list[Column]:
    units = source.results.units
    return [
        Column("id", str, "ID", ids),
        Column("time", str, tr("Time"), [None] * len(ids)),
        *(timed_figures(name, QUANTITIES[name].title(units), t) for name, t in drawn.items()),
        *(figures(name, text.format(unit=unit), values) for name, text, unit, values in whole),
    ]


def _largest(values: np.ndarray) -> np.ndarray:
    """Of each column, with its sign."""
    return values[np.abs(values).argmax(axis=0), np.arange(values.shape[1])]


def _edges(
    source: Source, name: str, columns: slice | np.ndarray, shares: Sequence[float]
) -> list[float]:
    """Fitted to today's whole horizon, so a colour means the same at any time and in any plan."""
    results = source.results if source.today.run.fault else source.today
    times_s = np.linspace(0, results.times_s[-1], 24, endpoint=False)
    values = results.values(name)[[results.run.row_at(t) for t in times_s]][:, columns]
    if name != "head":
        values = np.abs(values) if name == "flow" else values[values > 0]
    return fitted_edges(values, shares)


def _margins(source: Source) -> Timed:
    """Each junction's class against its own limits, and its worst one for the whole horizon."""
    layout, run = source.problem.layout, source.outcome.run
    shape = (len(run.times_s), layout.junction_count)
    excess = {name: np.full(shape, np.nan) for name in ("min_pressure", "max_pressure")}
    for check in source.problem.checker.checks:
        if check.limit in excess:
            excess[check.limit][:, layout.node_columns(check.ids)] = check.excess(run)
    short, over = (np.vstack([np.fmax.reduce(steps), steps]) for steps in excess.values())
    codes = np.digitize(-short, MARGINS[layout.units.pressure]).astype(np.int8)
    codes[np.isnan(short)] = UNLIMITED
    codes[over > 0] = ABOVE
    codes[short > 0] = BELOW
    return Timed.of(source.clock, run.times_s, codes[1:], codes[0])
