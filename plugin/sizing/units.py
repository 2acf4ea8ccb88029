"""The calculator works in metric units. This reads and shows its figures in US units."""

from __future__ import annotations

import re
from typing import Literal

from ..locale.numerals import fixed
from ..network.units import M_PER_FT

UnitSystem = Literal["metric", "us"]

MM_PER_INCH = 25.4
M3_PER_GALLON = 0.003785411784
M_PER_BAR = 10.197  # of water
# By the metric unit: the US one, its size in the metric one, and the decimals that it adds.
_US = {
    "m": ("ft", M_PER_FT, 0),
    "mm": ("in", MM_PER_INCH, 1),
    "m³": ("gal", M3_PER_GALLON, -1),
    "m³/h": ("gpm", 60 * M3_PER_GALLON, 0),
    "m/s": ("ft/s", M_PER_FT, 0),
    "bar": ("psi", 0.0689475729, -1),
}
# The inputs that have a unit.
INPUT_UNITS = {
    "static_head_m": "m",
    "length_m": "m",
    "daily_demand_m3": "m³",
    "pipe_class_bar": "bar",
    "wave_speed_m_s": "m/s",
    "min_velocity_m_s": "m/s",
    "max_velocity_m_s": "m/s",
}


class Shown:
    """Every method takes metric values and the metric unit's name."""

    def __init__(self, system: UnitSystem) -> None:
        self._units = _US if system == "us" else {}

    def unit(self, metric: str) -> str:
        return self._of(metric)[0]

    def size(self, metric: str) -> float:
        """Of the shown unit, in the metric one."""
        return self._of(metric)[1]

    def number(self, value: float, metric: str, decimals: int = 0) -> str:
        _, size, more = self._of(metric)
        return fixed(value / size, max(decimals + more, 0))

    def amount(self, value: float, metric: str, decimals: int = 0) -> str:
        return f"{self.number(value, metric, decimals)} {self.unit(metric)}"

    def label(self, label: str) -> str:
        """One that ends with a metric unit in brackets."""
        metric = unit_of_label(label)
        return label.replace(f"({metric})", f"({self.unit(metric)})")

    def _of(self, metric: str) -> tuple[str, float, int]:
        return self._units.get(metric, (metric, 1.0, 0))


def unit_of_label(label: str) -> str:
    found = re.search(r"\(([^()]*)\)$", label)
    return found[1] if found else ""
