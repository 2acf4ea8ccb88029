"""What the user reads for each column and each coded value."""

from __future__ import annotations

from ...locale.translation import tr
from ...network.model import Network
from ...network.units import headloss_formula, units_of


def column_captions(kind: str, settings: Network) -> dict[str, str]:
    """Field aliases, in the model's own units."""
    units = units_of(settings)
    length, flow = units.length, units.flow
    roughness = {
        "H-W": tr("Hazen-Williams C"),
        "D-W": "mm" if units.is_si else "0.001 ft",
        "C-M": tr("Manning n"),
    }[headloss_formula(settings)]
    setting = tr("{pressure}; FCV: {flow}; TCV: K; PCV: %")
    other_demands = tr("{flow}, one a line: 2.5 pattern ;category")
    named = {
        "id": (tr("ID"), ""),
        "start_node": (tr("Start node"), tr("from the map")),
        "end_node": (tr("End node"), tr("from the map")),
        "elevation": (tr("Bottom elevation") if kind == "tanks" else tr("Elevation"), length),
        "demand": (tr("Base demand"), flow),
        "demand_pattern": (tr("Demand pattern"), ""),
        "demand_category": (tr("Demand category"), ""),
        "other_demands": (tr("Other demands"), other_demands.format(flow=flow)),
        "emitter": (tr("Emitter coefficient"), f"{flow} @ 1 {'m' if units.is_si else 'psi'}"),
        "head": (tr("Total head"), length),
        "pattern": (tr("Head pattern"), ""),
        "initial_level": (tr("Initial level"), length),
        "min_level": (tr("Minimum level"), length),
        "max_level": (tr("Maximum level"), length),
        "diameter": (tr("Diameter"), length if kind == "tanks" else units.diameter),
        "min_volume": (tr("Minimum volume"), f"{length}³"),
        "volume_curve": (tr("Volume curve"), ""),
        "can_overflow": (tr("Can overflow"), ""),
        "length": (tr("Length"), length),
        "length_from_map": (tr("Length follows the map"), ""),
        "roughness": (tr("Roughness"), roughness),
        "minor_loss": (tr("Minor loss coefficient"), ""),
        "status": (tr("Initial status"), ""),
        "head_curve": (tr("Head curve"), ""),
        "power": (tr("Constant power"), "kW" if units.is_si else "hp"),
        "speed": (tr("Relative speed"), ""),
        "speed_pattern": (tr("Speed pattern"), ""),
        "efficiency_curve": (tr("Efficiency curve"), ""),
        "price": (tr("Energy price"), tr("per kWh")),
        "price_pattern": (tr("Price pattern"), ""),
        "kind": (tr("Type"), ""),
        "setting": (tr("Setting"), setting.format(pressure=units.pressure, flow=flow)),
        "curve": (tr("Curve"), "GPV, PCV"),
        "tag": (tr("Tag"), ""),
        "description": (tr("Description"), ""),
    }
    return {name: f"{text} ({unit})" if unit else text for name, (text, unit) in named.items()}


def status_captions(kind: str) -> dict[str, str]:
    captions = {"OPEN": tr("Open"), "CLOSED": tr("Closed")}
    if kind == "pipes":
        return {**captions, "CV": tr("Check valve")}
    return {"ACTIVE": tr("Follows its setting"), **captions} if kind == "valves" else captions


def valve_captions() -> dict[str, str]:
    return {
        "PRV": tr("Pressure reducing (PRV)"),
        "PSV": tr("Pressure sustaining (PSV)"),
        "PBV": tr("Pressure breaker (PBV)"),
        "FCV": tr("Flow control (FCV)"),
        "TCV": tr("Throttle control (TCV)"),
        "GPV": tr("General purpose (GPV)"),
        "PCV": tr("Positional control (PCV)"),
    }
