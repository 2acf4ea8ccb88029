"""Every result layer and every map theme, each declared once.

To add a layer, give it an entry in LAYERS and name it in a theme. The keys are saved in projects.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

from ...locale.translation import tr
from ...network.units import Units
from ...operation.outcome import Outcome
from ...operation.problem import Problem
from . import features, labels, styles
from .features import Table
from .frames import Clock


@dataclass(frozen=True)
class LayerKind:
    title: Callable[[], str]  # a function, since the language is chosen after this is imported
    table: Callable[[Problem, Outcome, Clock], Table]  # its fields and features
    unit: Callable[[Units], str]  # of the figure that the style and the label show
    style: Callable[[Clock, str], Any]  # a renderer, given the unit
    label: Callable[[Clock, str], str] | None  # an expression, given the unit
    is_timed: bool = False  # follows the Temporal Controller
    is_crowded: bool = False  # labelled only once the map is close
    needs_plan: bool = False  # compares a plan with today's operation


@dataclass(frozen=True)
class Theme:
    title: Callable[[], str]
    layers: tuple[str, ...]  # keys of LAYERS, the uppermost first

    @property
    def needs_plan(self) -> bool:
        return any(LAYERS[role].needs_plan for role in self.layers)


LAYERS = {
    "broken": LayerKind(
        title=lambda: tr("Broken limits"),
        table=features.broken_limits,
        unit=lambda _: "",
        style=styles.broken_limits,
        label=None,
    ),
    "pumps": LayerKind(
        title=lambda: tr("Pump state"),
        table=features.pumps,
        unit=lambda _: "",
        style=styles.pump_state,
        label=labels.pump_speed,
        is_timed=True,
    ),
    "pressure": LayerKind(
        title=lambda: tr("Pressure"),
        table=features.pressures,
        unit=lambda units: units.pressure,
        style=styles.pressure_now,
        label=labels.pressure_now,
        is_timed=True,
        is_crowded=True,
    ),
    "worst": LayerKind(
        title=lambda: tr("Day's lowest pressure"),
        table=features.pressures,
        unit=lambda units: units.pressure,
        style=styles.worst_pressure,
        label=labels.worst_pressure,
        is_crowded=True,
    ),
    "velocity": LayerKind(
        title=lambda: tr("Velocity"),
        table=features.velocities,
        unit=lambda units: f"{units.length}/s",
        style=styles.velocity,
        label=labels.velocity,
        is_timed=True,
        is_crowded=True,
    ),
    "valves": LayerKind(
        title=lambda: tr("Valve state"),
        table=features.valves,
        unit=lambda _: "",
        style=styles.valve_state,
        label=None,
        is_timed=True,
    ),
    "tanks": LayerKind(
        title=lambda: tr("Tank fill"),
        table=features.tanks,
        unit=lambda _: "%",
        style=styles.tank_fill,
        label=labels.tank_fill,
        is_timed=True,
    ),
    "use": LayerKind(
        title=lambda: tr("Pump hours and cost"),
        table=features.pumps,
        unit=lambda _: "h",
        style=styles.pump_hours,
        label=labels.pump_hours,
    ),
    "change": LayerKind(
        title=lambda: tr("Change in low pressure"),
        table=features.pressures,
        unit=lambda units: units.pressure,
        style=styles.pressure_change,
        label=labels.change,
        is_crowded=True,
        needs_plan=True,
    ),
    "pump_change": LayerKind(
        title=lambda: tr("Change in pump hours"),
        table=features.pumps,
        unit=lambda _: "h",
        style=styles.pump_hours_change,
        label=labels.pump_hours_change,
        needs_plan=True,
    ),
}

DEFAULT_THEME = "pressure"
# Every theme marks the broken limits.
THEMES = {
    "pressure": Theme(lambda: tr("Pressure"), ("broken", "pumps", "pressure")),
    "worst": Theme(lambda: tr("Day's worst pressure"), ("broken", "worst")),
    "velocity": Theme(lambda: tr("Velocity and flow"), ("broken", "pumps", "velocity")),
    "equipment": Theme(lambda: tr("Tanks, pumps, valves"), ("broken", "pumps", "valves", "tanks")),
    "use": Theme(lambda: tr("Pump hours and cost"), ("broken", "use")),
    "broken": Theme(lambda: tr("Broken limits"), ("broken",)),
    "change": Theme(lambda: tr("Change from today"), ("broken", "pump_change", "change")),
}


@dataclass(frozen=True)
class MapData:
    clock: Clock
    units: Units
    tables: dict[str, Table]  # by the key of their layer


def map_data(problem: Problem, outcome: Outcome) -> MapData:
    """Safe off the UI thread. A table that several layers share is built once."""
    clock, is_plan = Clock.of(problem), outcome is not problem.baseline
    builders = {role: kind.table for role, kind in LAYERS.items() if is_plan or not kind.needs_plan}
    built = {build: build(problem, outcome, clock) for build in dict.fromkeys(builders.values())}
    tables = {role: built[build] for role, build in builders.items()}
    return MapData(clock, problem.layout.units, tables)
