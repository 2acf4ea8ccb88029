"""What can be bought: pipes and pumps. Their values are metric, whatever the model's units."""

from dataclasses import dataclass
from math import inf
from typing import Optional

from ..common.records import require, require_range
from ..locale.translation import tr

Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class CataloguePipe:
    """A pipe on sale. Of the three roughnesses, the one for the model's formula is used."""

    diameter_mm: float  # inside
    cost_per_m: Optional[float] = None  # laid; by default from the main's cost curve
    material: str = ""
    nominal_mm: Optional[float] = None
    hazen_williams_c: Optional[float] = None
    roughness_mm: Optional[float] = None
    manning_n: Optional[float] = None
    pressure_class_m: Optional[float] = None  # the highest working pressure, in m of water

    def __post_init__(self) -> None:
        require_range(self, 10, 10000, "diameter_mm", "nominal_mm")
        require_range(self, 0, 1e12, "cost_per_m", "pressure_class_m", above=True)
        require_range(self, 40, 170, "hazen_williams_c")
        require_range(self, 0, 20, "roughness_mm", above=True)
        require_range(self, 0.005, 0.05, "manning_n")

    @property
    def label(self) -> str:
        size = f"DN {self.nominal_mm:g}" if self.nominal_mm else f"{self.diameter_mm:g} mm"
        rating = f" ({self.pressure_class_m:.0f} m)" if self.pressure_class_m else ""
        return f"{self.material} {size}{rating}".strip()


@dataclass(frozen=True)
class CataloguePump:
    """A pump on sale. Each curve is a list of points, whose first value is a flow in L/s."""

    name: str
    head_m: Points
    cost: Optional[float] = None  # of one unit, installed; by default from the pump's cost curve
    efficiency_pct: Points = ()  # none: the model's global efficiency
    npsh_m: Points = ()  # that it requires

    def __post_init__(self) -> None:
        require_range(self, 0, inf, "cost", above=True)
        message = tr("Pump {name} needs a curve whose head falls as its flow rises.")
        steps = list(zip(self.head_m, self.head_m[1:]))
        falls = all(a[0] < b[0] and a[1] > b[1] for a, b in steps)
        is_sound = bool(self.head_m) and self.head_m[-1][0] > 0 and self.head_m[0][1] > 0
        require(falls and is_sound, message.format(name=self.name))
        message = tr("The curves of pump {name} need rising flows, and no negative value.")
        for curve in (self.head_m, self.efficiency_pct, self.npsh_m):
            rises = all(a[0] < b[0] for a, b in zip(curve, curve[1:]))
            require(rises and all(min(p) >= 0 for p in curve), message.format(name=self.name))
        best = max((value for _, value in self.efficiency_pct), default=100)
        message = tr("Give the efficiency of pump {name} in per cent, such as 75.")
        require(1 < best <= 100, message.format(name=self.name))

    @property
    def last_flow_lps(self) -> float:
        """The end of the maker's curve. EPANET takes a single point to twice its flow."""
        return self.head_m[-1][0] * (2 if len(self.head_m) == 1 else 1)
