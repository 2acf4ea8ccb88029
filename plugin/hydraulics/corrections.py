"""Makes up for the faults of one EPANET version, in the copy of the model that it is given.

Each fault is measured on the engine itself, with a model of a few elements, so an engine without
the fault gets the user's numbers. None of this reaches an exported file.
"""

from __future__ import annotations

import functools
from contextlib import closing
from ctypes import byref, c_long
from dataclasses import replace
from typing import NamedTuple

from ..network.model import Curve, Junction, Network, Pipe, Point, Pump, Reservoir, Tank
from ..network.units import units_of
from . import codes
from .engine import Engine
from .project import Project, RefusedNetwork

_KW_PER_HP = 0.7457
# What may be added to a maximum level: enough to round differently, too little to be seen.
_NUDGES = tuple(1e-10 * step for step in range(1, 41))
_CURVE_MARGIN = 1e-6


class _Shape(NamedTuple):
    """All that EPANET's arithmetic for a full tank depends on."""

    elevation: float
    min_level: float
    max_level: float
    diameter: float
    min_volume: float
    curve: tuple[Point, ...]


def corrected(network: Network, engine: Engine) -> Network:
    """A copy on which this engine gives the right results. It shares what did not change."""
    pumps, tanks, curves = dict(network.pumps), dict(network.tanks), dict(network.curves)
    for name in overpowered_pumps(network, engine):
        pumps[name] = replace(pumps[name], power=(pumps[name].power or 0) * _KW_PER_HP)
    flow_name = units_of(network).flow_name
    for name in bottomless_tanks(network, engine):
        tank = tanks[name]
        shape = _that_shuts(_shape(network, tank), flow_name, engine)
        tanks[name] = replace(tank, max_level=shape.max_level)
        if shape.curve and len(shape.curve) > len(curves[tank.volume_curve].points):
            curves[tank.volume_curve] = Curve(tank.volume_curve, list(shape.curve))
    return replace(network, pumps=pumps, tanks=tanks, curves=curves)


def overpowered_pumps(network: Network, engine: Engine) -> list[str]:
    """EPANET 2.3.0 to 2.3.5 convert a constant power from kW to hp twice."""
    names = [name for name, pump in network.pumps.items() if pump.power]
    return names if names and units_of(network).is_si and _converts_twice(engine) else []


def bottomless_tanks(network: Network, engine: Engine) -> list[str]:
    """Those whose inlets this engine leaves open when they are full, so that water vanishes.

    EPANET 2.3.5 asks for the maximum level exactly, and rounding can leave a full tank under it.
    """
    tanks = [tank for tank in network.tanks.values() if not tank.can_overflow]
    shapes = tuple(_shape(network, tank) for tank in tanks)
    stay_open = _stay_open(shapes, units_of(network).flow_name, engine) if tanks else ()
    return [tank.id for tank, is_open in zip(tanks, stay_open) if is_open]


def _shape(network: Network, tank: Tank) -> _Shape:
    curve = network.curves.get(tank.volume_curve)
    points = tuple((x, y) for x, y in curve.points) if curve else ()
    levels = (tank.elevation, tank.min_level, tank.max_level)
    return _Shape(*levels, tank.diameter, tank.min_volume, points)


def _that_shuts(shape: _Shape, flow_name: str, engine: Engine) -> _Shape:
    curve = shape.curve
    if len(curve) > 1 and curve[-1][0] < shape.max_level + _NUDGES[-1]:
        (x0, y0), (x1, y1) = curve[-2:]
        curve += ((x1 + _CURVE_MARGIN, y1 + _CURVE_MARGIN * (y1 - y0) / (x1 - x0)),)
    tried = tuple(shape._replace(max_level=shape.max_level + n, curve=curve) for n in _NUDGES)
    stay_open = _stay_open(tried, flow_name, engine)
    # If none shuts, the water balance of each run tells.
    return next((one for one, is_open in zip(tried, stay_open) if not is_open), shape)


@functools.lru_cache(maxsize=256)
def _stay_open(shapes: tuple[_Shape, ...], flow_name: str, engine: Engine) -> tuple[bool, ...]:
    """Lets a reservoir top up each tank, and then looks at its inlet."""
    network = Network(sections={"OPTIONS": [f" Units {flow_name}"], "TIMES": [" Duration 2"]})
    for number, shape in enumerate(shapes):
        source, junction, tank = (f"{letter}{number}" for letter in "RJT")
        network.reservoirs[source] = Reservoir(source, head=shape.elevation + shape.max_level + 10)
        network.junctions[junction] = Junction(junction)
        network.tanks[tank] = Tank(
            tank,
            elevation=shape.elevation,
            initial_level=max(shape.max_level - 1e-5, shape.min_level),
            min_level=shape.min_level,
            max_level=shape.max_level,
            diameter=shape.diameter,
            min_volume=shape.min_volume,
            volume_curve=tank if shape.curve else "",
        )
        if shape.curve:
            network.curves[tank] = Curve(tank, list(shape.curve))
        network.pipes[source] = _pipe(source, source, junction)
        network.pipes[tank] = _pipe(tank, junction, tank)
    try:
        project = Project(network, engine)
    except RefusedNetwork:  # the model itself is refused next, with its own IDs
        return (False,) * len(shapes)
    with closing(project):
        _solve(project, "runH", "nextH", "runH")
        inlets = range(2, 2 * len(shapes) + 1, 2)
        return tuple(project.number("getlinkvalue", inlet, codes.STATUS) > 0 for inlet in inlets)


@functools.cache
def _converts_twice(engine: Engine) -> bool:
    power_kw = 10.0
    network = Network(
        junctions={"J": Junction("J")},
        reservoirs={"low": Reservoir("low"), "high": Reservoir("high", head=30)},
        pipes={"main": _pipe("main", "J", "high")},
        pumps={"pump": Pump("pump", "low", "J", power=power_kw)},
        sections={"OPTIONS": [" Units LPS"], "ENERGY": [" Global Efficiency 100"]},
    )
    with closing(Project(network, engine)) as project:
        _solve(project, "runH")
        return project.number("getlinkvalue", 2, codes.ENERGY) > 1.2 * power_kw


def _pipe(name: str, start: str, end: str) -> Pipe:
    return Pipe(name, start, end, length=1000, diameter=200, roughness=100)


def _solve(project: Project, *steps: str) -> None:
    project.call("initH", codes.INITFLOW)
    for step in steps:
        project.call(step, byref(c_long()))
