"""The units that a file's flow unit implies, with their names and their factors to SI."""

from __future__ import annotations

from dataclasses import dataclass

from .model import Network
from .options import get_option
from .syntax import is_keyword

M_PER_FT = 0.3048
US_GALLON_M3 = 0.003785411784
_DAY_S = 86400

# EPANET's name: (label, m3/s in one unit)
FLOW_UNITS = {
    "CFS": ("ft³/s", M_PER_FT**3),
    "GPM": ("gpm", US_GALLON_M3 / 60),
    "MGD": ("MGD", 1e6 * US_GALLON_M3 / _DAY_S),
    "IMGD": ("IMGD", 4546.09 / _DAY_S),
    "AFD": ("acre-ft/d", 43560 * M_PER_FT**3 / _DAY_S),
    "LPS": ("L/s", 1e-3),
    "LPM": ("L/min", 1e-3 / 60),
    "MLD": ("ML/d", 1e3 / _DAY_S),
    "CMH": ("m³/h", 1 / 3600),
    "CMD": ("m³/d", 1 / _DAY_S),
    "CMS": ("m³/s", 1.0),
}
_US_FLOW_UNITS = ("CFS", "GPM", "MGD", "IMGD", "AFD")
_PRESSURE_LABELS = {"PSI": "psi", "KPA": "kPa", "METERS": "m", "BAR": "bar", "FEET": "ft"}


@dataclass(frozen=True)
class Units:
    flow_name: str  # a key of FLOW_UNITS
    pressure: str

    @property
    def is_si(self) -> bool:
        return self.flow_name not in _US_FLOW_UNITS

    @property
    def flow(self) -> str:
        return FLOW_UNITS[self.flow_name][0]

    @property
    def length(self) -> str:
        """Also of elevations, heads, levels and tank diameters."""
        return "m" if self.is_si else "ft"

    @property
    def diameter(self) -> str:
        """Of pipes and valves."""
        return "mm" if self.is_si else "in"

    @property
    def m3s_per_flow(self) -> float:
        return FLOW_UNITS[self.flow_name][1]

    @property
    def m_per_length(self) -> float:
        return 1.0 if self.is_si else M_PER_FT

    @property
    def m_per_diameter(self) -> float:
        return 1e-3 if self.is_si else 0.0254

    def as_in_epanet_22(self) -> Units:
        """It ignores a pressure unit that belongs to the other system of units."""
        if not self.is_si:
            return Units(self.flow_name, "psi")
        return Units(self.flow_name, "kPa" if self.pressure == "kPa" else "m")


def units_of(network: Network) -> Units:
    word = next(iter(get_option(network, "OPTIONS", "UNIT")), "GPM")
    flow_name = next((name for name in FLOW_UNITS if is_keyword(word, name)), None)
    flow_name = flow_name or ("LPS" if is_keyword(word, "SI") else "GPM")
    for name, label in _PRESSURE_LABELS.items():
        lines = map(str.upper, network.sections.get("OPTIONS", []))
        if any(line.split()[:2] == ["PRESSURE", name] for line in lines):
            return Units(flow_name, label)
    return Units(flow_name, "psi" if flow_name in _US_FLOW_UNITS else "m")


def headloss_formula(network: Network) -> str:
    """H-W, D-W or C-M."""
    word = next(iter(get_option(network, "OPTIONS", "HEADL")), "")
    return next((name for name in ("D-W", "C-M") if is_keyword(word, name)), "H-W")
