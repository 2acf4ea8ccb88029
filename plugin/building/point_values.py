"""A layer's row to a junction, reservoir, tank, pump or valve. NaN is to be found on the map."""

from __future__ import annotations

import math

from ..locale.translation import tr
from ..network.model import Curve, Demand, Junction, Link, Node, Pipe, Pump, Reservoir, Tank, Valve
from .cells import text_of, word_in
from .draft import Draft
from .pipe_values import ABANDONED, check_diameter, says_open, status_of
from .sources import Cells, Feature

# Rasters and tables mark a missing level with numbers such as -9999.
LEVELS_ON_EARTH_M = (-450.0, 9000.0)
_BESIDE, _CHECK, _ISOLATING = "beside", "check", "isolating"
_VALVES = {
    "PRV": "prv, vrp, reduc*, redut*",
    "PSV": "psv, vsp, sust*, sosten*",
    "PBV": "pbv, breaker",
    "FCV": "fcv, vcv, flow control, vazao, caudal",
    "TCV": "tcv, throttl*",
    _CHECK: "cv, nrv, check, retenc*, non return",
    _BESIDE: "air, ventosa, aire, descarga, desague, purga, washout, blow*, hydrant, hidrante",
    _ISOLATING: "gate, gaveta, registro, manobra, butterfly, borboleta, mariposa, compuerta, "
    "isol*, ball, esfera, seccion*, bloqueio",
}


def level_of(cells: Cells, feature: Feature, role: str) -> float:
    level = cells.number(feature, role, above=LEVELS_ON_EARTH_M[0] / cells.units.m_per_length)
    if level is not None and level * cells.units.m_per_length < LEVELS_ON_EARTH_M[1]:
        return level
    if text_of(cells.cell(feature, role)):
        cells.replaced(feature, role, tr("from the map"))
    return math.nan


def node_of(cells: Cells, feature: Feature) -> Node:
    name, kind = text_of(cells.cell(feature, "id")), cells.source.kind
    if kind == "reservoirs":
        head = level_of(cells, feature, "head")
        return Reservoir(name, head=head, pattern=cells.text(feature, "pattern"))
    elevation = level_of(cells, feature, "elevation")
    if kind == "junctions":
        demand = Demand(cells.optional(feature, "demand"), cells.text(feature, "pattern"))
        return Junction(name, elevation=elevation, demands=[demand])
    metre = 1.0 if cells.units.is_si else 3.0
    low = cells.number(feature, "min_level", 0.0) or 0.0
    high = cells.number(feature, "max_level", low + 4 * metre, above=0) or 0.0
    if high * cells.units.m_per_length > 100:  # an altitude, not a depth of water
        cells.odd(feature, "max_level", high)
    return Tank(
        name,
        elevation=elevation,
        initial_level=cells.number(feature, "initial_level", (low + high) / 2) or 0.0,
        min_level=low,
        max_level=high,
        diameter=cells.number(feature, "diameter", 10 * metre, above=0) or 0.0,
        volume_curve=cells.text(feature, "volume_curve"),
    )


def device_of(cells: Cells, feature: Feature, draft: Draft) -> Link | None:
    """None for one that takes no part in the flow."""
    if cells.source.kind == "valves":
        return _valve(cells, feature)
    status = status_of(cells, feature, "OPEN", "CLOSED")
    if status == ABANDONED:
        return None
    pump = Pump(text_of(cells.cell(feature, "id")), status=status)
    pump.head_curve = cells.text(feature, "head_curve")
    if pump.head_curve not in draft.model.curves:
        flow, head = (cells.number(feature, role, above=0) for role in ("flow", "head"))
        if flow and head:
            draft.curves[id(pump)] = Curve("", [(flow, head)])
        elif not pump.head_curve:
            # With none of the three the model does not run, and says why.
            pump.power = cells.number(feature, "power", above=0)
    return pump


def _valve(cells: Cells, feature: Feature) -> Link | None:
    name, kind = text_of(cells.cell(feature, "id")), word_in(cells.text(feature, "kind"), _VALVES)
    # In a register, a regulating valve that is "open" is one that works.
    status = status_of(cells, feature, "ACTIVE", "CLOSED")
    if kind == _BESIDE or status == ABANDONED:
        return None
    diameter = cells.number(feature, "diameter", above=0) or math.nan
    if not math.isnan(diameter):
        check_diameter(cells, feature, diameter)
    minor_loss = cells.optional(feature, "minor_loss")
    if kind == _CHECK:
        pipe = Pipe(name, length=math.nan, diameter=diameter, roughness=math.nan)
        pipe.minor_loss, pipe.status = minor_loss, "CLOSED" if status == "CLOSED" else "CV"
        return pipe
    valve = Valve(name, diameter=diameter, kind="TCV", minor_loss=minor_loss, status=status)
    if not kind:
        cells.replaced(feature, "kind", tr("isolating valve"))
    setting = None
    if kind in ("PRV", "PSV", "PBV"):
        valve.kind, setting = kind, cells.number(feature, "setting", above=0)
    elif kind in ("FCV", "TCV"):  # the layer's unit of pressure is not theirs
        valve.kind, setting = kind, cells.given(feature, "setting", convert=False)
    valve.setting = setting or 0.0
    if setting is None and status != "CLOSED":
        valve.status = "OPEN"
        if kind and kind != _ISOLATING:
            cells.replaced(feature, "setting", tr("fully open"))
    elif says_open(cells, feature):
        cells.replaced(feature, "status", tr("Follows its setting"))
    return valve
