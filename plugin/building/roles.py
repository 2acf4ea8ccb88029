"""What a layer's fields can stand for: captions, units, and the names that utilities give them."""

from __future__ import annotations

import statistics
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any, Callable, NamedTuple

from ..locale.translation import tr
from ..network.units import FLOW_UNITS, M_PER_FT, Units
from .cells import diameter_of, folded

_DAY_S = 86400
_MONTH_S = 365.25 / 12 * _DAY_S
_GALLON_M3 = FLOW_UNITS["GPM"][1] * 60
_M_PER_PSI = M_PER_FT / 0.4333  # as in EPANET

# By quantity, each unit in SI. Processing stores a unit's place in its list, so add at the end.
UNITS: dict[str, dict[str, float]] = {
    "length": {"m": 1.0, "ft": M_PER_FT, "km": 1000.0},
    "diameter": {"mm": 1e-3, "in": 0.0254, "m": 1.0, "cm": 0.01, "ft": M_PER_FT},
    "flow": {
        **{FLOW_UNITS[name][0]: FLOW_UNITS[name][1] for name in ("LPS", "CMH", "CMD")},
        "m³/month": 1 / _MONTH_S,
        "m³/year": 1 / (12 * _MONTH_S),
        "L/d": 1e-3 / _DAY_S,
        "gal/d": _GALLON_M3 / _DAY_S,
        "gal/month": _GALLON_M3 / _MONTH_S,
        "kgal/month": 1000 * _GALLON_M3 / _MONTH_S,
        "CCF/month": 100 * M_PER_FT**3 / _MONTH_S,
        **dict(FLOW_UNITS.values()),
    },
    "pressure": {
        "m": 1.0,
        "psi": _M_PER_PSI,
        "kPa": _M_PER_PSI / 6.895,
        "bar": _M_PER_PSI / 0.068948,
        "ft": M_PER_FT,
    },
    "power": {"kW": 1.0, "hp": 0.7457, "cv": 0.7355},
}
TEXT, NUMBER = "text", "number"


class Role(NamedTuple):
    caption: Callable[[], str]
    quantity: str  # TEXT, NUMBER or a key of UNITS
    names: str  # of fields that usually hold it, folded, the likeliest first; * ends a stem


_ID = Role(lambda: tr("ID"), TEXT, "id codigo cod code name nome nombre facilityid assetid")
_DIAMETER = Role(lambda: tr("Diameter"), "diameter", "diam* dn dia di size pipesize bitola calibre")
_ELEVATION = Role(lambda: tr("Elevation"), "length", "elev* cota* altitud* z")
_STATUS = Role(lambda: tr("Initial status"), TEXT, "status situacao estado")
_PATTERN = Role(lambda: tr("Demand pattern"), TEXT, "pattern demandpat* padrao patron")
_CATEGORY = Role(lambda: tr("Demand category"), TEXT, "categ* demandcat* class* uso use")
_MINOR_LOSS = Role(lambda: tr("Minor loss coefficient"), NUMBER, "minorloss mloss")

ROLES: dict[str, dict[str, Role]] = {
    "pipes": {
        "id": _ID,
        "diameter": _DIAMETER,
        "material": Role(lambda: tr("Material"), TEXT, "material* mat"),
        "year": Role(lambda: tr("Year or date laid"), TEXT, "year* ano* instal* datainst* laid"),
        "age": Role(lambda: tr("Age in years"), NUMBER, "age idade edad"),
        "roughness": Role(lambda: tr("Roughness"), NUMBER, "rough* rugos* hwc chw"),
        "length": Role(lambda: tr("Length"), "length", "length len comprim* extensao longitud"),
        "status": _STATUS,
        "minor_loss": _MINOR_LOSS,
        "start_elevation": Role(lambda: tr("Elevation at the start"), "length", "cotaini*"),
        "end_elevation": Role(lambda: tr("Elevation at the end"), "length", "cotafi*"),
    },
    "junctions": {
        "id": _ID,
        "elevation": _ELEVATION,
        "demand": Role(lambda: tr("Base demand"), "flow", "demand demanda basedem* consumo"),
        "pattern": _PATTERN,
    },
    "reservoirs": {
        "id": _ID,
        "head": Role(lambda: tr("Total head"), "length", "head totalhead nivel* carga na"),
        "pattern": Role(lambda: tr("Head pattern"), TEXT, "pattern padrao patron"),
    },
    "tanks": {
        "id": _ID,
        "elevation": Role(lambda: tr("Bottom elevation"), "length", _ELEVATION.names),
        "initial_level": Role(lambda: tr("Initial level"), "length", "init* nivelini*"),
        "min_level": Role(lambda: tr("Minimum level"), "length", "minl* nivelmin*"),
        "max_level": Role(lambda: tr("Maximum level"), "length", "maxl* nivelmax* altura"),
        "diameter": Role(lambda: tr("Diameter"), "length", "diam*"),
        "volume_curve": Role(lambda: tr("Volume curve"), TEXT, "volumecu* volcurve"),
    },
    "pumps": {
        "id": _ID,
        "flow": Role(lambda: tr("Design flow"), "flow", "flow vazao caudal q"),
        "head": Role(lambda: tr("Design head"), "length", "head altura* hman amt h"),
        "head_curve": Role(lambda: tr("Head curve"), TEXT, "headcurve curve curva"),
        "power": Role(lambda: tr("Constant power"), "power", "power"),
        "status": _STATUS,
    },
    "valves": {
        "id": _ID,
        "kind": Role(lambda: tr("Type"), TEXT, "kind type tipo valvetype"),
        "diameter": _DIAMETER,
        "setting": Role(lambda: tr("Setting"), "pressure", "setting ajuste consigna"),
        "status": _STATUS,
        "minor_loss": _MINOR_LOSS,
    },
    "customers": {
        "id": Role(_ID.caption, TEXT, f"{_ID.names} matricula ligacao account*"),
        "consumption": Role(lambda: tr("Consumption"), "flow", "consum* demand demanda vol* usage"),
        "population": Role(lambda: tr("Population"), NUMBER, "pop* pobla* habit* morador*"),
        "category": _CATEGORY,
    },
}


def model_unit(quantity: str, units: Units) -> str:
    if quantity == "power":
        return "kW" if units.is_si else "hp"
    return getattr(units, quantity)


def unit_caption(unit: str) -> str:
    return unit.replace("month", tr("month")).replace("year", tr("year"))


def likely_field(role: Role, fields: Sequence[str]) -> str:
    """A proposal to show to the user; empty if no name fits."""
    plain = {field: folded(field).replace(" ", "") for field in fields}
    for name in role.names.split():
        for field, letters in plain.items():
            if letters == name or (name.endswith("*") and letters.startswith(name[:-1])):
                return field
    return ""


def likely_diameter_unit(cells: Iterable[Any]) -> str:
    """A proposal from the usual sizes of mains; empty if the cells hold no bare number."""
    sizes = []
    for cell in cells:
        with suppress(ValueError):
            value, unit = diameter_of(cell, ".")
            sizes += [value] if value > 0 and not unit else []
    if not sizes:
        return ""
    usual = statistics.median(sizes)
    if usual < 1:
        return "m"
    return "in" if usual < 20 or (usual < 50 and usual % 6 == 0) else "mm"
