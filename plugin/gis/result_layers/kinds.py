"""Every result layer and every map theme, each declared once.

To add a layer, give it an entry in LAYERS and name it in a theme. The keys are saved in projects.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

from ...analysis.elements import ElementResults, element_results
from ...analysis.quantities import QUANTITIES
from ...locale.translation import tr
from ...network.units import Units
from ...operation.outcome import Outcome
from ...operation.problem import Problem
from ..model.spread import Spread
from . import equipment, equipment_styles, features, labels, pumps, styles
from .frames import Clock
from .styles import Look
from .tables import Source, Table

Words = Callable[[], str]  # a function, since the language is chosen after this is imported


@dataclass(frozen=True)
class LayerKind:
    title: Words
    table: Callable[[Source], Table]
    style: Callable[[Look], Any]  # a renderer
    label: Callable[[Look], Any] | None = None  # a label's settings
    unit: Callable[[Units], str] = lambda _: ""  # of the figure that the style and the label show
    drawn: str = ""  # a key of the table's `drawn`, for a layer that follows the map's time
    whole_title: Words | None = None  # while it shows the whole horizon
    needs_plan: bool = False  # compares a plan with today's operation


@dataclass(frozen=True)
class Theme:
    title: Words
    layers: tuple[str, ...]  # keys of LAYERS, the uppermost first
    quantity: str = ""  # what is plotted first for an element

    @property
    def needs_plan(self) -> bool:
        return any(LAYERS[role].needs_plan for role in self.layers)


def _at_junctions(name: str, style: Callable[[Look], Any], whole_title: Words) -> LayerKind:
    title, unit = QUANTITIES[name].caption, QUANTITIES[name].unit
    return LayerKind(title, features.junctions, style, labels.at_junction, unit, name, whole_title)


def _in_links(name: str, title: Words, whole_title: Words) -> LayerKind:
    style, unit = styles.along_links, QUANTITIES[name].unit
    return LayerKind(title, features.links, style, labels.along_link, unit, name, whole_title)


LAYERS = {
    "broken": LayerKind(lambda: tr("Broken limits"), features.broken_limits, styles.broken_limits),
    "pressure": _at_junctions("pressure", styles.pressure, lambda: tr("Lowest pressure")),
    "head": _at_junctions("head", styles.head, lambda: tr("Lowest head")),
    "demand": _at_junctions("demand", styles.demand, lambda: tr("Highest demand")),
    "flow": _in_links("flow", lambda: tr("Flow"), lambda: tr("Highest flow")),
    "velocity": _in_links("velocity", lambda: tr("Velocity"), lambda: tr("Highest velocity")),
    "headloss": _in_links(
        "unit_headloss", lambda: tr("Head loss"), lambda: tr("Highest head loss")
    ),
    "status": LayerKind(lambda: tr("Status"), features.links, styles.link_status, drawn="status"),
    "worst": LayerKind(
        title=lambda: tr("Over minimum"),
        table=features.junctions,
        style=styles.margin,
        unit=lambda units: units.pressure,
        drawn="margin",
        whole_title=lambda: tr("Least over minimum"),
    ),
    "pumps": LayerKind(
        title=lambda: tr("Pump status"),
        table=pumps.pumps,
        style=equipment_styles.pump_state,
        label=labels.pump_speed,
        drawn="state",
    ),
    "schedule": LayerKind(
        title=lambda: tr("Schedule of pumps"),
        table=pumps.pumps,
        style=equipment_styles.pump_schedule,
        label=partial(labels.pump_lines, "runs_label"),
    ),
    "valves": LayerKind(
        lambda: tr("Valve status"), equipment.valves, equipment_styles.valve_state, drawn="status"
    ),
    "tanks": LayerKind(
        title=lambda: tr("Level"),
        table=equipment.tanks,
        style=equipment_styles.tank_level,
        label=labels.tank_level,
        unit=lambda units: units.length,
        drawn="level",
        whole_title=lambda: tr("Lowest level"),
    ),
    "use": LayerKind(
        title=lambda: tr("Pump hours"),
        table=pumps.pumps,
        style=equipment_styles.pump_hours,
        label=partial(labels.pump_lines, "use_label"),
        unit=lambda _: "h",
    ),
    "change": LayerKind(
        title=lambda: tr("Pressure change"),
        table=features.junctions,
        style=styles.pressure_change,
        label=labels.pressure_change,
        unit=lambda units: units.pressure,
        needs_plan=True,
    ),
    "pump_change": LayerKind(
        title=lambda: tr("Change in hours"),
        table=pumps.pumps,
        style=equipment_styles.pump_hours_change,
        label=partial(labels.pump_lines, "change_label"),
        unit=lambda _: "h",
        needs_plan=True,
    ),
    "nodes": LayerKind(lambda: tr("Table of nodes"), features.nodes, styles.selection_only),
    "links": LayerKind(lambda: tr("Table of links"), features.links, styles.selection_only),
}
TABLES = ("nodes", "links")  # in no theme: they are added when asked for


def _under_equipment(title: Words, role: str, quantity: str = "") -> Theme:
    return Theme(title, ("broken", "pumps", "tanks", role), quantity)


DEFAULT_THEME = "pressure"
# Every theme marks the broken limits.
THEMES = {
    "pressure": _under_equipment(lambda: tr("Pressure"), "pressure"),
    "head": _under_equipment(lambda: tr("Hydraulic head"), "head", "head"),
    "demand": _under_equipment(lambda: tr("Demand"), "demand", "demand"),
    "flow": _under_equipment(lambda: tr("Flow"), "flow", "flow"),
    "velocity": _under_equipment(lambda: tr("Velocity"), "velocity", "velocity"),
    "headloss": _under_equipment(lambda: tr("Head loss"), "headloss", "headloss"),
    "status": _under_equipment(lambda: tr("Status"), "status", "status"),
    "worst": _under_equipment(lambda: tr("Pressure against limits"), "worst"),
    "schedule": Theme(lambda: tr("Pump schedules"), ("broken", "schedule", "tanks")),
    "equipment": Theme(lambda: tr("Tanks, pumps, valves"), ("broken", "pumps", "tanks", "valves")),
    "use": Theme(lambda: tr("Pump hours and cost"), ("broken", "use")),
    "broken": Theme(lambda: tr("Broken limits"), ("broken",)),
    "change": Theme(lambda: tr("Change from today"), ("broken", "pump_change", "tanks", "change")),
}


@dataclass(frozen=True)
class MapData:
    clock: Clock
    units: Units
    tables: dict[str, Table]  # by the key of their layer
    spread: Spread
    sides: tuple[ElementResults, ...]  # today's, and then the plan's if there is one


def map_data(problem: Problem, outcome: Outcome) -> MapData:
    """Safe off the UI thread. A table that several layers share is built once."""
    today, is_plan = element_results(problem.baseline), outcome is not problem.baseline
    sides = (today, element_results(outcome)) if is_plan else (today,)
    source = Source(problem, outcome, sides[-1], today, Clock.of(problem))
    builders = {role: kind.table for role, kind in LAYERS.items() if is_plan or not kind.needs_plan}
    built = {build: build(source) for build in dict.fromkeys(builders.values())}
    tables = {role: built[build] for role, build in builders.items()}
    spread = Spread.of(tables["links"].features)
    return MapData(source.clock, problem.layout.units, tables, spread, sides)
