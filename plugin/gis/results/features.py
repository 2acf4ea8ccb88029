"""The features of the result layers. Safe off the UI thread."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QLocale

from ...hydraulics.layout import Layout
from ...network.model import Network
from ...operation.outcome import Outcome
from ...operation.problem import Problem
from ...operation.violation import Violation, describe
from ...translation import tr
from ..lookup import middle_of
from .frames import Clock, pressure_frames, pressure_values, pump_frames

Column = tuple[str, type, str]  # name, type and caption


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    features: list[QgsFeature]


@dataclass(frozen=True)
class MapData:
    clock: Clock
    pressure_unit: str
    tables: dict[str, Table]  # broken, pumps and pressure


def map_data(problem: Problem, outcome: Outcome) -> MapData:
    clock = Clock.of(problem)
    tables = {
        "broken": _broken(problem, outcome),
        "pumps": _pumps(problem, outcome, clock),
        "pressure": _pressures(problem, outcome, clock),
    }
    return MapData(clock, problem.layout.units.pressure, tables)


def place_of(network: Network, name: str, is_link: bool) -> QgsGeometry:
    """A node's position or a link's middle; empty for what has none."""
    link = network.link(name) if is_link else None
    nodes = [network.node(end) for end in ((link.start, link.end) if link else (name,))]
    ends = [node.position for node in nodes if node and node.position]
    if len(ends) < len(nodes):
        return QgsGeometry()
    if link is None:
        return QgsGeometry.fromPointXY(QgsPointXY(*ends[0]))
    points = [QgsPointXY(*point) for point in (ends[0], *link.vertices, ends[1])]
    return middle_of(QgsGeometry.fromPolylineXY(points))


def local_message(violation: Violation, layout: Layout) -> str:
    """With the user's decimal mark in its figures, but not in an ID such as 12.1."""
    text = describe(replace(violation, element="\0"), layout.units, layout.start_clock_s)
    text = re.sub(r"(?<=\d)\.(?=\d)", QLocale().decimalPoint(), text)
    return text.replace("\0", violation.element)


def _pressures(problem: Problem, outcome: Outcome, clock: Clock) -> Table:
    layout, unit = problem.layout, problem.layout.units.pressure
    pressure = outcome.run.pressure[:, : layout.junction_count]
    columns: list[Column] = [
        ("id", str, tr("Junction")),
        ("lowest", float, tr("Lowest pressure ({unit})").format(unit=unit)),
        ("highest", float, tr("Highest pressure ({unit})").format(unit=unit)),
        ("frames", str, ""),
        ("values", str, ""),
    ]
    rows = zip(
        layout.node_ids,
        pressure.min(axis=0).round(2).tolist(),
        pressure.max(axis=0).round(2).tolist(),
        pressure_frames(problem, outcome.run, clock),
        pressure_values(outcome.run, clock),
    )
    return Table(columns, _features(problem.source, ((False, row) for row in rows)))


def _pumps(problem: Problem, outcome: Outcome, clock: Clock) -> Table:
    columns: list[Column] = [
        ("id", str, tr("Pump")),
        ("hours", float, tr("Running hours")),
        ("starts", int, tr("Starts")),
        ("energy_kwh", float, tr("Energy (kWh)")),
        ("frames", str, ""),
    ]
    rows = (
        (True, (name, round(pump.hours, 2), pump.starts, round(pump.energy_kwh, 1), frames))
        for (name, pump), frames in zip(outcome.pumps.items(), pump_frames(outcome.run, clock))
    )
    return Table(columns, _features(problem.source, rows))


def _broken(problem: Problem, outcome: Outcome) -> Table:
    columns: list[Column] = [
        ("id", str, tr("Element")),
        ("message", str, tr("Broken limit")),
        ("unmendable", int, tr("No schedule can mend it")),
    ]
    rows = (
        (v.is_link, (v.element, local_message(v, problem.layout), int(v.unmendable)))
        for v in outcome.violations
        if v.element
    )
    return Table(columns, _features(problem.source, rows))


def _features(network: Network, rows: Iterable[tuple[bool, Sequence[object]]]) -> list[QgsFeature]:
    features = []
    for is_link, values in rows:
        feature = QgsFeature()
        feature.setGeometry(place_of(network, str(values[0]), is_link))
        feature.setAttributes(list(values))
        features.append(feature)
    return features
