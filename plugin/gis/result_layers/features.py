"""The features of the result layers. Safe off the UI thread."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY

from ...locale.translation import tr
from ...network.model import Network
from ...operation.outcome import Outcome
from ...operation.problem import Problem
from ...reports.network_map import link_path
from ...reports.series import pipe_velocities
from ..lookup import middle_of
from .frames import Clock, fill_frames, pressure_frames, pressure_values, state_frames, value_frames

Column = tuple[str, type, str]  # name, type and caption; hidden if it has no caption
_LEAST_FLOW_M3S = 1e-6


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    features: list[QgsFeature]
    geometry: str = "Point"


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


def pressures(problem: Problem, outcome: Outcome, clock: Clock) -> Table:
    layout, unit = problem.layout, problem.layout.units.pressure
    pressure = outcome.run.pressure[:, : layout.junction_count]
    today = problem.baseline.run.pressure[:, : layout.junction_count]
    columns: list[Column] = [
        ("id", str, tr("Junction")),
        ("lowest", float, tr("Lowest pressure ({unit})").format(unit=unit)),
        ("highest", float, tr("Highest pressure ({unit})").format(unit=unit)),
        ("change", float, tr("Lowest pressure, more than today ({unit})").format(unit=unit)),
        ("frames", str, ""),
        ("values", str, ""),
    ]
    rows = zip(
        layout.node_ids,
        pressure.min(axis=0).round(2).tolist(),
        pressure.max(axis=0).round(2).tolist(),
        (pressure.min(axis=0) - today.min(axis=0)).round(2).tolist(),
        pressure_frames(problem, outcome.run, clock),
        pressure_values(outcome.run, clock),
    )
    return Table(columns, _features(problem.source, ((False, row) for row in rows)))


def pumps(problem: Problem, outcome: Outcome, clock: Clock) -> Table:
    run, today = outcome.run, problem.baseline.pumps
    columns: list[Column] = [
        ("id", str, tr("Pump")),
        ("hours", float, tr("Running hours")),
        ("starts", int, tr("Starts")),
        ("energy_kwh", float, tr("Energy (kWh)")),
        ("cost", float, tr("Cost, without demand charges")),
        ("change", float, tr("Hours more than today")),
        ("frames", str, ""),
        ("values", str, ""),
    ]
    figures = (
        (
            *(name, round(pump.hours, 2), pump.starts, round(pump.energy_kwh, 1)),
            *(round(pump.energy_cost, 2), round(pump.hours - today[name].hours, 2)),
        )
        for name, pump in outcome.pumps.items()
    )
    states = state_frames(run, clock, run.pump_on)
    speeds = value_frames(run, clock, run.pump_speed, run.pump_speed.max(axis=0))
    rows = ((True, (*own, *frames)) for own, *frames in zip(figures, states, speeds))
    return Table(columns, _features(problem.source, rows))


def valves(problem: Problem, outcome: Outcome, clock: Clock) -> Table:
    names, run = list(problem.network.valves), outcome.run
    names += [name for name in problem.decisions.links if name in problem.network.pipes]
    flows = run.link_flow[:, run.layout.link_columns(names)] * run.layout.units.m3s_per_flow
    states = state_frames(run, clock, np.abs(flows) > _LEAST_FLOW_M3S)
    columns: list[Column] = [("id", str, tr("Valve")), ("frames", str, "")]
    return Table(columns, _features(problem.source, ((True, row) for row in zip(names, states))))


def tanks(problem: Problem, outcome: Outcome, clock: Clock) -> Table:
    by_id, run = problem.network.tanks, outcome.run
    fill_pct = 100 * run.tank_level / np.array([tank.max_level or 1 for tank in by_id.values()])
    columns: list[Column] = [
        ("id", str, tr("Tank")),
        ("lowest", float, tr("Lowest level (% of the maximum)")),
        ("highest", float, tr("Highest level (% of the maximum)")),
        ("values", str, ""),
    ]
    ends = (fill_pct.min(axis=0).round(1).tolist(), fill_pct.max(axis=0).round(1).tolist())
    rows = zip(by_id, *ends, fill_frames(run, clock, fill_pct))
    return Table(columns, _features(problem.source, ((False, row) for row in rows)))


def velocities(problem: Problem, outcome: Outcome, clock: Clock) -> Table:
    pipes, unit = problem.network.pipes, problem.layout.units.length
    velocity = pipe_velocities(problem.network, outcome.run)
    fastest = velocity[np.abs(velocity).argmax(axis=0), np.arange(len(pipes))]
    columns: list[Column] = [
        ("id", str, tr("Pipe")),
        ("highest", float, tr("Highest velocity ({unit}/s)").format(unit=unit)),
        ("values", str, ""),
    ]
    values = value_frames(outcome.run, clock, velocity, fastest)
    rows = zip(pipes, np.abs(fastest).round(2).tolist(), values)
    features = [_feature(_line_of(problem.source, row[0]), row) for row in rows]
    return Table(columns, features, "LineString")


def broken_limits(problem: Problem, outcome: Outcome, _clock: Clock) -> Table:
    columns: list[Column] = [
        ("id", str, tr("Element")),
        ("message", str, tr("Broken limit")),
        ("unmendable", int, tr("Infeasible for any schedule")),
    ]
    rows = (
        (v.is_link, (v.element, v.message, int(v.unmendable)))
        for v in outcome.violations
        if v.element
    )
    return Table(columns, _features(problem.source, rows))


def _features(network: Network, rows: Iterable[tuple[bool, Sequence[object]]]) -> list[QgsFeature]:
    return [_feature(place_of(network, str(row[0]), is_link), row) for is_link, row in rows]


def _feature(geometry: QgsGeometry, values: Sequence[object]) -> QgsFeature:
    feature = QgsFeature()
    feature.setGeometry(geometry)
    feature.setAttributes(list(values))
    return feature
