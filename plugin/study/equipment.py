"""Makers' data that an EPANET file has no place for: valve curves and pump figures."""

import math
from dataclasses import dataclass
from typing import Literal, Optional

import numpy as np

from ..common.records import require, require_range
from ..locale.translation import tr


@dataclass(frozen=True)
class ValveCurve:
    """A throttle's loss coefficient K against its opening, in degrees or per cent."""

    form: Literal["power", "exponential", "table"]
    # power: K = a / opening^b
    a: Optional[float] = None
    b: Optional[float] = None
    # exponential: K = k_open + (k_shut - k_open) exp(-decay x opening)
    k_open: Optional[float] = None
    k_shut: Optional[float] = None
    decay: Optional[float] = None
    # table: (opening, K), interpolated on the logarithm of K
    points: tuple[tuple[float, float], ...] = ()

    def __post_init__(self) -> None:
        needed = {"power": ("a", "b"), "exponential": ("k_open", "k_shut", "decay")}
        names = needed.get(self.form, ())
        message = tr('A "{form}" curve needs {names}.')
        require(
            all(getattr(self, name) is not None for name in names),
            message.format(form=self.form, names=", ".join(names)),
        )
        require_range(self, 0, math.inf, *names, above=True)
        if not names:
            openings = [opening for opening, _ in self.points]
            require(
                len(openings) > 1
                and openings == sorted(set(openings))
                and all(k > 0 for _, k in self.points),
                tr("A valve table needs two or more points, rising in opening, with K above 0."),
            )

    def loss_coefficient(self, opening: float) -> float:
        if self.form == "power" and self.a and self.b:
            return self.a / opening**self.b
        if self.form == "exponential" and self.k_open and self.k_shut and self.decay:
            return self.k_open + (self.k_shut - self.k_open) * math.exp(-self.decay * opening)
        openings, coefficients = zip(*self.points)
        return math.exp(np.interp(opening, openings, np.log(coefficients)))

    def covers(self, low: float, high: float) -> bool:
        if self.form == "table":
            return self.points[0][0] <= low and high <= self.points[-1][0]
        return low > 0 or self.form != "power"


@dataclass(frozen=True)
class ThreePointPump:
    """A pump from its shut-off head, its best-efficiency point and any other point.

    Flows and heads are in the model's units.
    """

    shutoff_head: float
    best_flow: float
    best_head: float
    best_efficiency_pct: float
    other_flow: float
    other_head: float

    def __post_init__(self) -> None:
        require_range(self, 0, math.inf, *vars(self), above=True)
        require_range(self, 0, 100, "best_efficiency_pct")
        falls = (self.other_head - self.best_head) * (self.other_flow - self.best_flow) < 0
        require(
            falls and max(self.best_head, self.other_head) < self.shutoff_head,
            tr("The pump's head must fall as its flow rises, over three different points."),
        )

    def coefficients(self) -> tuple[float, float, float]:
        """C0, C1 and C2 of H = C0 s^2 + C1 Q s + C2 Q^2."""
        best_slope = (self.best_head - self.shutoff_head) / self.best_flow
        other_slope = (self.other_head - self.shutoff_head) / self.other_flow
        c2 = (other_slope - best_slope) / (self.other_flow - self.best_flow)
        return self.shutoff_head, best_slope - c2 * self.best_flow, c2

    def head(self, flow: float, speed: float = 1.0) -> float:
        c0, c1, c2 = self.coefficients()
        return c0 * speed**2 + c1 * flow * speed + c2 * flow**2

    def efficiency_pct(self, flow: float, speed: float = 1.0) -> float:
        share = flow / (speed * self.best_flow)
        return self.best_efficiency_pct * (2 * share - share**2)


@dataclass(frozen=True)
class PumpData:
    """Efficiencies from the meter to the shaft, in per cent, and curves in the model's units."""

    motor_efficiency_pct: float = 100.0
    drive_efficiency_pct: float = 100.0
    cable_efficiency_pct: float = 100.0
    three_points: Optional[ThreePointPump] = None

    def __post_init__(self) -> None:
        names = (name for name in vars(self) if name.endswith("_pct"))
        require_range(self, 0, 100, *names, above=True)

    @property
    def supply_efficiency(self) -> float:
        product = self.motor_efficiency_pct * self.drive_efficiency_pct * self.cable_efficiency_pct
        return product / 100**3
