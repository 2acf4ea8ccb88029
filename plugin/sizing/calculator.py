"""Sizes a simple lift. The panel, the command line and scripts all come here."""

from __future__ import annotations

import math
import threading
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..common.records import require
from ..locale.translation import tr
from .cancelling import Cancelled
from .design import Design, day_fields, working_head_m
from .gravity import gravity_mains
from .life_cycle import Case, LifeCycle, Operation
from .lift import Lift
from .losses import loss_m, velocity_m_s
from .rules import best_rules
from .true_cost import WholeLife, whole_life
from .units import M_PER_BAR

_GOOD_SPECIFIC_SPEED = 20  # 71 % efficient
_MOST_STAGES = 20
_USUAL_VELOCITY_M_S, _USUAL_HOURS = 1.2, 21


@dataclass(frozen=True)
class Sizing:
    lift: Lift
    first_year: tuple[Design, ...]  # by diameter
    last_year: tuple[Design, ...]
    other_rule: Design  # `design` as it would be under the rule that was not asked for
    seed: int
    has_tariff_peak: bool
    whole_life: tuple[WholeLife, ...] = ()  # by diameter

    @property
    def best_life(self) -> WholeLife:
        """The least true cost, of the mains whose working pressure is within their class."""
        allowed_m = (self.lift.pipe_class_bar or math.inf) * M_PER_BAR
        sound = [x for x in self.whole_life if working_head_m(self.lift, x.last) <= allowed_m]
        return min(sound or self.whole_life, key=lambda life: life.last.total_cost)

    @property
    def recommended(self) -> Design:
        """What to build, as it runs in the last year. Its costs are the true ones."""
        return self.best_life.last

    @property
    def paper_life(self) -> WholeLife:
        """The true cost of the diameter that the paper's method takes."""
        return self.whole_life[_chosen(self.first_year, self.last_year)]

    @property
    def design(self) -> Design:
        """The paper's answer: the larger of the two years' best diameters, in the last year."""
        return self.last_year[_chosen(self.first_year, self.last_year)]

    @property
    def first_design(self) -> Design:
        """The same diameter in the first year."""
        return self.first_year[_chosen(self.first_year, self.last_year)]


def size_lift(lift: Lift, *, seed: int = 0, cancelled: threading.Event | None = None) -> Sizing:
    """The main (mm), tank (m³) and pump (m³/h, m) of least life-cycle cost for one lift.

    `recommended` is by the true cost, summed year by year. `design` is by the method of Kuritza
    et al. (2022). Setting `cancelled` raises Cancelled.
    """
    require(seed >= 0, tr("The seed cannot be negative."))
    if lift.is_gravity:  # with no bill, the two methods agree
        mains = gravity_mains(lift)
        first, last = tuple(main.first for main in mains), tuple(main.last for main in mains)
        return Sizing(lift, first, last, cheapest(last), seed, False, mains)
    rng, diameters = np.random.default_rng(seed), lift.economics.diameters_mm
    cases, years = [], []
    for year, demand_m3, roughness in (
        (0, lift.daily_demand_m3, lift.roughness_new),
        (lift.economics.years, lift.last_daily_demand_m3, lift.roughness_old),
    ):
        stages = lift.stages or _stages(lift, demand_m3, roughness)
        shared = (lift.static_head_m, lift.length_m)
        cases += [Case(*shared, diameter, roughness, demand_m3, stages) for diameter in diameters]
        years += [year] * len(diameters)
    model = LifeCycle(lift, cases)
    operation = best_rules(model, rng, cancelled)
    designs = tuple(_design(model, operation, place, year) for place, year in enumerate(years))
    first, last = designs[: len(diameters)], designs[len(diameters) :]
    swapped = replace(lift, rule="steady" if lift.rule == "hourly" else "hourly")
    single = LifeCycle(swapped, [cases[len(diameters) + _chosen(first, last)]])
    other = _design(single, best_rules(single, rng, cancelled), 0, years[-1])
    lives = []
    for ends in zip(first, last):
        if cancelled is not None and cancelled.is_set():
            raise Cancelled
        lives.append(whole_life(lift, model.prices, *ends))
    return Sizing(lift, first, last, other, seed, bool(model.prices.peak_hours.any()), tuple(lives))


def cheapest(designs: tuple[Design, ...]) -> Design:
    return min(designs, key=lambda design: design.total_cost)


def _chosen(first: tuple[Design, ...], last: tuple[Design, ...]) -> int:
    return max(designs.index(cheapest(designs)) for designs in (first, last))


def _stages(lift: Lift, demand_m3: float, roughness: float) -> int:
    """The same for every diameter, or a step in the count would decide between them."""
    flow_m3h = demand_m3 * lift.peak_day_factor / _USUAL_HOURS
    last_m3h = flow_m3h * lift.last_daily_demand_m3 / demand_m3
    diameter_mm = min(
        lift.economics.diameters_mm,
        key=lambda mm: abs(velocity_m_s(last_m3h, mm) - _USUAL_VELOCITY_M_S),
    )
    head_m = lift.static_head_m + loss_m(lift, flow_m3h, diameter_mm, roughness)
    stage_m = (lift.speed_rpm * math.sqrt(flow_m3h / 3600) / _GOOD_SPECIFIC_SPEED) ** (4 / 3)
    return min(math.ceil(head_m / stage_m), _MOST_STAGES)


def _design(model: LifeCycle, operation: Operation, place: int, year: int) -> Design:
    lift, case = model.lift, model.cases[place]
    own: Any = Operation(*(values[..., place] for values in operation))
    day_m3 = case.daily_demand_m3 * lift.peak_day_factor
    hours = (own.flow_m3h, own.head_m, own.speed, own.kw, own.volume_m3)
    day = (day_m3, case.diameter_mm, model.prices.peak_hours)
    same = (
        *("tank_m3", "total_cost", "main_cost", "pump_cost", "tank_cost", "energy_cost"),
        *("duty_flow_m3h", "duty_head_m", "pump_efficiency_pct", "motor_efficiency_pct"),
    )
    return Design(
        year=year,
        diameter_mm=case.diameter_mm,
        stages=case.stages,
        **day_fields(lift, *day, *hours, float(own.flow_m3h.max())),
        **{name: getattr(own, name).item() for name in same},
    )
