"""Water age once the start of the run no longer shows: the same operation, week after week."""

from __future__ import annotations

import math
import threading
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ..common.cancelling import stop_if
from ..common.clock import DAY_S
from ..hydraulics.engine import Engine
from ..hydraulics.run import Readings, Run
from ..hydraulics.simulation import Simulation
from ..hydraulics.water_balance import cut_off
from ..network.model import Network
from ..network.options import set_option
from .controls.timers import period_of, with_timers_repeated

MOST_DAYS = 63
_MOST_STEPS_A_DAY = 20_000
_WEEK, _LONGEST_PERIOD = 7, 31  # days. A model's longer period takes the place of the week.
# A node has settled once its mean age in a week is at most this much above that of the week before.
_SETTLED_SHARE, _SETTLED_H = 0.01, 0.1
_STAGNANT = 0.97  # of the clock's own pace: such water is never renewed
_EMPTY_M = 0.001
# EPANET then joins parcels of water that are this near in age, and runs several times faster.
_MANY_PIPES, _COARSE_TOLERANCE_H = 2000, 0.5
# After this many times a limit, water that would settle 1 % above it has passed it.
_LIMITS_RUN = 4.6


@dataclass(frozen=True)
class WaterAge:
    """Ages are in hours, by ID, for tanks and for junctions with demand, over the last week run."""

    days: int  # that were run
    highest_h: dict[str, float] = field(repr=False)
    mean_h: dict[str, float] = field(repr=False)
    unsettled: list[str] = field(repr=False)  # still growing older, so their true age is higher
    # For each day: the highest age at a junction with demand, and the mean of the water drawn.
    daily_highest_h: list[float] = field(repr=False)
    daily_mean_h: list[float] = field(repr=False)
    # What puts the ages in doubt.
    emptied_tanks: list[str]  # in the last week
    cut_off: list[str]  # junctions with demand that no water reached, in the last week
    unbalanced_h: float
    stopped_s: int | None  # when EPANET gave up
    is_partial_day: bool = False  # the horizon is no whole number of days


def settled_age(
    network: Network,
    engine: Engine,
    most_days: int = MOST_DAYS,
    also: tuple[str, ...] = (),
    on_progress: Callable[[float], None] = lambda fraction: None,
    cancelled: threading.Event | None = None,
) -> WaterAge:
    """`also` are further nodes to follow. `most_days` is rounded up to whole weeks."""
    period = period_of(network) // DAY_S
    week = period if _WEEK < period <= _LONGEST_PERIOD else _WEEK
    most_days = week * max(math.ceil(most_days / week), 2)
    repeated = with_timers_repeated(network, most_days * DAY_S)
    if len(network.pipes) > _MANY_PIPES:
        set_option(repeated, "OPTIONS", ("TOLER",), f" Tolerance {_COARSE_TOLERANCE_H}")
    with Simulation(repeated, engine, Readings(age=True)) as simulation:
        layout = simulation.layout
        drawing = [name for name, draws in zip(layout.node_ids, layout.has_demand) if draws]
        log = _Log(network, list(dict.fromkeys([*drawing, *also, *layout.tank_ids])), week)
        for run in simulation.run_days(
            [1.0] * 24 * most_days,
            step_s=layout.step_s,
            max_steps_a_day=_MOST_STEPS_A_DAY,
            cancelled=cancelled,
        ):
            stop_if(cancelled)
            if run.times_s[-1] < (log.days + 1) * DAY_S:
                return log.summary(int(run.times_s[-1]))
            if log.add(run, gives_up=log.days >= most_days / 3):
                break
            on_progress(log.days / most_days)
    return log.summary(None)


def ages_for_limit(
    network: Network, engine: Engine, junctions: tuple[str, ...], limit_h: float
) -> dict[str, float]:
    """The highest age by node. It is empty if EPANET cannot finish the weeks."""
    age = settled_age(
        network, engine, max(MOST_DAYS, math.ceil(_LIMITS_RUN * limit_h / 24)), junctions
    )
    return age.highest_h if age.stopped_s is None else {}


class _Log:
    def __init__(self, network: Network, ids: list[str], week: int) -> None:
        self._ids, self._week = ids, week
        self._min_levels = np.array([tank.min_level for tank in network.tanks.values()])
        self._highest: list[np.ndarray] = []
        self._mean: list[np.ndarray] = []
        self._drawn: list[tuple[float, float]] = []
        self._emptied: list[list[str]] = []
        self._dry: list[list[str]] = []
        self._settled = np.zeros(len(ids), dtype=bool)
        self._unbalanced_h = 0.0

    @property
    def days(self) -> int:
        return len(self._mean)

    def add(self, run: Run, gives_up: bool) -> bool:
        """Gives whether all has settled, but with `gives_up` for water that is never renewed."""
        layout, week = run.layout, self._week
        ages = run.age_h[:, layout.node_columns(self._ids)]
        self._highest.append(ages.max(axis=0))
        self._mean.append(run.hours @ ages / run.hours.sum())
        drawn = layout.required_demand(run.times_s).clip(min=0) * run.hours[:, None]
        at_junctions = run.age_h[:, : layout.junction_count]
        highest = at_junctions[:, layout.has_demand].max(initial=0)
        self._drawn.append(
            (float(highest), float((at_junctions * drawn).sum() / (drawn.sum() or 1)))
        )
        empty = self._min_levels + _EMPTY_M / layout.units.m_per_length
        is_empty = (run.tank_level < empty).any(axis=0)
        self._emptied.append([layout.tank_ids[place] for place in np.flatnonzero(is_empty)])
        is_dry = (cut_off(run) & (drawn > 0)).any(axis=0)
        self._dry.append([layout.node_ids[place] for place in np.flatnonzero(is_dry)])
        self._unbalanced_h += run.unbalanced_s / 3600
        if self.days % week or self.days < 2 * week:
            return False
        now = np.mean(self._mean[-week:], axis=0)
        # Most water is young, and would only be held back by its first day from 0.
        first = max(self.days - 2 * week, 2)
        rise = now - np.mean(self._mean[first:-week], axis=0)
        # Level controls make no two weeks alike, so what has settled once stays so.
        self._settled |= rise <= _SETTLED_SHARE * now + _SETTLED_H
        is_stagnant = now >= _STAGNANT * 24 * (self.days - week / 2)
        return bool((self._settled | (is_stagnant & gives_up)).all())

    def summary(self, stopped_s: int | None) -> WaterAge:
        last = slice(-self._week, None)
        highest = np.max(self._highest[last], axis=0).tolist() if self.days else []
        mean = np.mean(self._mean[last], axis=0).tolist() if self.days else []
        return WaterAge(
            self.days,
            dict(zip(self._ids, highest)),
            dict(zip(self._ids, mean)),
            [name for name, settled in zip(self._ids, self._settled) if not settled],
            [highest for highest, _ in self._drawn],
            [mean for _, mean in self._drawn],
            list(dict.fromkeys(name for day in self._emptied[last] for name in day)),
            list(dict.fromkeys(name for day in self._dry[last] for name in day)),
            self._unbalanced_h,
            stopped_s,
        )
