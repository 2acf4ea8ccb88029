"""Sums up a long run as it goes, keeping little of each day."""

from __future__ import annotations

import copy
from collections.abc import Collection
from dataclasses import dataclass, fields, replace
from typing import Any, NamedTuple, get_args

import numpy as np

from ...common.clock import DAY_S
from ...hydraulics.layout import Layout
from ...hydraulics.run import Run
from ...hydraulics.storage import stored_volume
from ...network.model import Network
from ...study.limits.check import Check
from ...study.limits.delivery import WATER_BALANCE
from ...study.limits.junctions import MIN_PRESSURE
from ...study.limits.kind import JUNCTIONS, Role
from ...study.limits.water_quality import MIN_TURNOVER
from ...study.study import Study, Weekday
from ..limit_check import LimitChecker, Worst
from ..metering import Metering, Paid
from ..objectives import volume_m3
from .days import MOST_DAYS, Days
from .stored_water import StoredWater

# What is kept of every step: enough for the bill and for the limits on switching.
_KEPT = (
    "times_s",
    "durations_s",
    "pump_speed",
    "pump_flow",
    "pump_kw",
    "link_state",
    "link_setting",
)
_NOT_MEASURED = -1e9  # the excess where a limit never applied


class Breach(NamedTuple):
    """For each element of one check."""

    worst: np.ndarray  # the greatest excess; negative where the limit is kept with room to spare
    hours: np.ndarray


class Stretch(NamedTuple):
    """One or more whole days of a run."""

    switching: Run
    breaches: list[Breach]
    objective: float  # unless that is the cost
    supplied_m3: float
    gained_m3: np.ndarray  # by each tank
    peak: tuple[float, str]  # the highest pressure at a junction with demand, and that junction
    unbalanced_h: float
    levels: np.ndarray  # of each tank: at the start, lowest, highest and at the end


@dataclass(frozen=True)
class Figures:
    """Of the counted days. Sums are for a day, with the change in stored water paid for."""

    days: int
    objective: float
    cost: float
    energy_kwh: float
    breaches: dict[str, Breach]  # by the check's name
    peak_pressure: float  # at a junction with demand
    peak_junction: str
    unbalanced_h: float
    energy_factors: np.ndarray  # of each pump, by which stored water is paid for
    lowest_levels: np.ndarray
    highest_levels: np.ndarray
    switching: Run
    paid_share: float = 1.0  # of all energy and water, once stored water is paid for
    carbon_kg: float = 0.0


class Tally:
    """Serves any run of one network, so threads may share it."""

    def __init__(
        self,
        network: Network,
        study: Study,
        layout: Layout,
        links: list[str],
        objective: str,
        junctions: Collection[str] | None = None,
    ) -> None:
        """`junctions`, if given, are the only ones whose limits are checked."""
        self._network, self._layout, self._objective = network, layout, objective
        self._study = replace(study, hours=24 * MOST_DAYS, slot_minutes=None, holidays=())
        self._by_length: dict[tuple[int, int], tuple[Metering, list[Check]]] = {}
        self.checker = LimitChecker(network, self._study, Metering(self._study, layout), links)
        # Where a run goes on for weeks, the level at which it is cut off means nothing.
        self.checks = [c for c in self.checker.checks if c.kind.role is not Role.END_LEVEL]
        if junctions is not None:
            limited = (self._only_at(junctions, check) for check in self.checks)
            self.checks = [check for check in limited if check.ids]
        self.checker.checks = self.checks
        self.daily_checks = [c for c in self.checks if c.kind.role is not Role.SWITCHING]
        self._stored_water = StoredWater(network)
        self._hourly_m3 = np.concatenate([_demand_m3(layout, day) for day in range(MOST_DAYS)])

    def stretch(self, runs: list[Run], days: Days) -> Stretch:
        run = _joined(runs)
        hours = slice(int(run.times_s[0]) // 3600, int(run.times_s[-1]) // 3600)
        levels, peak, breaches = run.tank_level, (0.0, ""), []
        for check in self.daily_checks:
            excess = check.excess(run)
            breaches.append(self._breach(check, run, excess))
            if check.kind is MIN_PRESSURE:
                highest = Worst.reduce(check.bound - excess, axis=0, initial=0)
                peak = float(highest.max()), check.ids[highest.argmax()]
        start, end = (self._stored_m3(at) for at in levels[[0, -1]].tolist())
        is_summed = self._objective not in ("cost", "energy", "carbon")
        return Stretch(
            _only_switching(run, bool(self._study.sources)),
            breaches,
            self.checker.objectives[self._objective](run) if is_summed else 0.0,
            float(self._hourly_m3[hours] @ days.hourly_factors[hours]),
            end - start,
            peak,
            sum(day.unbalanced_s for day in runs) / 3600,
            np.array([levels[0], levels.min(axis=0), levels.max(axis=0), levels[-1]]),
        )

    def figures(self, stretches: list[Stretch], by_pump: bool = True) -> Figures:
        run = _joined([stretch.switching for stretch in stretches])
        first_day, last_day = (run.times_s[[0, -1]] // DAY_S).tolist()
        days, run = last_day - first_day, replace(run, times_s=run.times_s - run.times_s[0])
        metering, switching = self.for_length(first_day, days)
        breaches = {
            check.limit: Breach(
                Worst.reduce([stretch.breaches[place].worst for stretch in stretches]),
                np.sum([stretch.breaches[place].hours for stretch in stretches], axis=0),
            )
            for place, check in enumerate(self.daily_checks)
        }
        if WATER_BALANCE.name in breaches:
            # Over weeks, what counts is the mean loss, not one step in which EPANET rounded badly.
            place = list(breaches).index(WATER_BALANCE.name)
            bound = self.daily_checks[place].bound
            lost = np.sum([stretch.breaches[place].worst + bound for stretch in stretches], axis=0)
            breaches[WATER_BALANCE.name] = Breach(lost / days - bound, np.zeros(len(bound)))
        if MIN_TURNOVER.name in breaches:  # a tank need not be renewed on every single day
            place = list(breaches).index(MIN_TURNOVER.name)
            hours = [stretch.switching.hours.sum() for stretch in stretches]
            mean = np.average([stretch.breaches[place].worst for stretch in stretches], 0, hours)
            breaches[MIN_TURNOVER.name] = Breach(mean, np.zeros(len(mean)))
        for check in switching:
            excess = Worst(check.excess(run), _NOT_MEASURED)
            breaches[check.limit] = Breach(excess, np.zeros(len(excess)))
        gained = np.sum([stretch.gained_m3 for stretch in stretches], axis=0)
        paid = self._stored_water.energy_factors(volume_m3(run, run.pump_flow), gained)
        # A search values stored water pump by pump, so that it cannot gain by a wrong price. What
        # is reported uses the plainer rule: the run's mean cost of the water that it supplied.
        supplied = sum(stretch.supplied_m3 for stretch in stretches) or 1.0
        by_mean = supplied / max(supplied + float(gained.sum()), supplied / 2)
        factors = paid if by_pump else by_mean
        energy = float(run.hours @ run.pump_kw @ (metering.kw_factor * factors)) / days
        linear, peaks = metering.cost(run, Paid(factors, by_mean))
        carbon = 0.0
        if self._study.carbon_kg_per_kwh:
            carbon = metering.carbon_kg(replace(run, pump_kw=run.pump_kw * factors)) / days
        cost = (linear + sum(peak.cost for peak in peaks)) / days
        summed = sum(stretch.objective for stretch in stretches) / days
        levels = np.array([stretch.levels for stretch in stretches])
        return Figures(
            days,
            {"cost": cost, "energy": energy, "carbon": carbon}.get(self._objective, summed),
            cost,
            energy,
            breaches,
            *max(stretch.peak for stretch in stretches),
            sum(stretch.unbalanced_h for stretch in stretches),
            paid,
            levels[:, 1].min(axis=0),
            levels[:, 2].max(axis=0),
            run,
            by_mean,
            carbon,
        )

    def for_length(self, first_day: int, days: int) -> tuple[Metering, list[Check]]:
        """The bill and the limits on switching for these days, with time counted from the first."""
        if (first_day, days) not in self._by_length:
            study = replace(study_from_day(self._study, first_day), hours=24 * days)
            layout = copy.copy(self._layout)
            layout.pattern_start_s += first_day * DAY_S
            scope = copy.copy(self.checker.scope)
            scope.study = study
            checks = [Check(c.kind, scope) for c in self.checks if c.kind.role is Role.SWITCHING]
            self._by_length[first_day, days] = Metering(study, layout), checks
        return self._by_length[first_day, days]

    def _only_at(self, junctions: Collection[str], check: Check) -> Check:
        if check.kind.group is not JUNCTIONS:
            return check
        bounds = {name: bound for name, bound in zip(check.ids, check.bound) if name in junctions}
        return Check(check.kind, self.checker.scope, bounds)

    def _breach(self, check: Check, run: Run, excess: np.ndarray) -> Breach:
        if check.per_step:
            worst = Worst(Worst.reduce(excess, axis=0), _NOT_MEASURED)
            hours = run.hours @ (excess > 0) if (worst > 0).any() else np.zeros(len(worst))
            return Breach(worst, hours)
        worst, hours = Worst(excess, _NOT_MEASURED), np.zeros(len(excess))
        if check.kind.broken_steps and (worst > 0).any():
            broken = check.kind.broken_steps(self.checker.scope, check.ids)(run)
            hours = (run.hours @ broken) * (worst > 0)
        return Breach(worst, hours)

    def _stored_m3(self, levels: list[float]) -> np.ndarray:
        tanks = self._network.tanks.values()
        stored = np.array([stored_volume(self._network, *pair) for pair in zip(tanks, levels)])
        return stored * self._layout.units.m_per_length**3


def together(each: list[Figures]) -> Figures:
    """Several runs as one, but for `switching`, which is the first one's."""
    days = np.array([figures.days for figures in each])
    highest = max(each, key=lambda figures: figures.peak_pressure)

    def mean(name: str) -> float:
        return float(days @ [getattr(figures, name) for figures in each] / days.sum())

    breaches = {
        limit: Breach(
            np.max([figures.breaches[limit].worst for figures in each], axis=0),
            np.sum([figures.breaches[limit].hours for figures in each], axis=0),
        )
        for limit in each[0].breaches
    }
    return replace(
        each[0],
        days=int(days.sum()),
        objective=mean("objective"),
        cost=mean("cost"),
        energy_kwh=mean("energy_kwh"),
        carbon_kg=mean("carbon_kg"),
        breaches=breaches,
        peak_pressure=highest.peak_pressure,
        peak_junction=highest.peak_junction,
        unbalanced_h=sum(figures.unbalanced_h for figures in each),
        lowest_levels=np.min([figures.lowest_levels for figures in each], axis=0),
        highest_levels=np.max([figures.highest_levels for figures in each], axis=0),
    )


def usual_levels(stretches: list[Stretch]) -> list[float]:
    """Of each tank: its median level at the end of a stretch."""
    return np.median([s.levels[3] for s in stretches], axis=0).tolist() if stretches else []


def study_from_day(study: Study, day: int) -> Study:
    return replace(study, first_day=get_args(Weekday)[(study.first_weekday + day) % 7])


def _demand_m3(layout: Layout, day: int) -> np.ndarray:
    """What all consumers ask for in each hour of a day."""
    per_hour = max(3600 // layout.pattern_step_s, 1)
    times_s = day * DAY_S + np.arange(24 * per_hour) * (3600 // per_hour)
    demand = layout.required_demand(times_s).clip(min=0).sum(axis=1)
    return demand.reshape(24, per_hour).mean(axis=1) * layout.units.m3s_per_flow * 3600


def _arrays(run: Run) -> list[str]:
    return [f.name for f in fields(run) if isinstance(getattr(run, f.name), np.ndarray)]


def _joined(runs: list[Run]) -> Run:
    """A day's last row is the next one's first."""
    if len(runs) == 1:
        return runs[0]
    arrays = {
        name: np.concatenate([*(getattr(r, name)[:-1] for r in runs), getattr(runs[-1], name)[-1:]])
        for name in _arrays(runs[0])
    }
    return replace(runs[0], **arrays)


def _only_switching(run: Run, with_sources: bool) -> Run:
    # Copies, since the columns are views that would keep the whole day's table alive.
    arrays: dict[str, Any] = {
        n: getattr(run, n).copy() if n in _KEPT else np.zeros(0) for n in _arrays(run)
    }
    if with_sources:
        arrays["outflow"] = run.outflow[:, run.layout.junction_count :].copy()
    return replace(run, **arrays)
