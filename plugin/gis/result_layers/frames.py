"""A run's steps as one text for each element, with a character for each frame of the animation.

A feature for each junction and step would make millions on a large model. With one feature each,
the renderer looks up the character for the Temporal Controller's time instead.
"""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass

import numpy as np

from ...common.clock import DAY_S
from ...hydraulics.run import Run
from ...operation.problem import Problem

BELOW, ABOVE, UNLIMITED = "b", "a", "n"
RUNNING, STOPPED, PARTLY = "r", "s", "p"
# Where the shades of a pressure's margin over its minimum change, in round figures of each unit.
MARGINS = {
    "m": (5, 15, 30),
    "ft": (15, 50, 100),
    "psi": (7, 20, 40),
    "kPa": (50, 150, 300),
    "bar": (0.5, 1.5, 3),
}
PUMP_FRAME_S = 60
_DIGITS, _OFFSET = 6, 1000  # hundredths, from -1000 to 9000


@dataclass(frozen=True)
class Clock:
    """A study has a weekday and no date, so the animation plays on the next such day."""

    start: datetime.datetime
    horizon_s: int

    @staticmethod
    def of(problem: Problem) -> Clock:
        today = datetime.date.today()
        day = today + datetime.timedelta((problem.study.first_weekday - today.weekday()) % 7)
        midnight = datetime.datetime.combine(day, datetime.time())
        start = midnight + datetime.timedelta(seconds=problem.layout.start_clock_s)
        return Clock(start, problem.horizon_s)

    @property
    def frame_s(self) -> int:
        return 900 * math.ceil(self.horizon_s / DAY_S / 2)

    def starts_s(self, frame_s: int) -> np.ndarray:
        return np.arange(0, self.horizon_s + 1, frame_s)

    def lookup(self, field: str, frame_s: int, width: int = 1) -> str:
        """An expression for the frame's characters, or the whole horizon's outside an animation."""
        start = self.start
        # By the clock's face, so that neither the time zone nor summer time shifts it.
        elapsed = (
            f"round(day(to_date(@map_start_time) - to_date('{start.date()}'))) * {DAY_S}"
            f" + round(second(to_time(@map_start_time) - to_time('{start:%H:%M:%S}')))"
        )
        place = f"if(@s >= 0 AND @s <= {self.horizon_s}, 1 + floor(@s / {frame_s}), 0)"
        place = f"if(@map_start_time IS NULL, 0, with_variable('s', {elapsed}, {place}))"
        return f'substr("{field}", 1 + {width} * {place}, {width})'

    def rows_of(self, run: Run) -> list[slice]:
        """The run's steps in the whole horizon, and then in each frame."""
        ends = ((t, t + self.frame_s - 1) for t in self.starts_s(self.frame_s))
        return [slice(None), *(slice(run.row_at(a), run.row_at(b) + 1) for a, b in ends)]


def pressure_frames(problem: Problem, run: Run, clock: Clock) -> list[str]:
    """For each junction, its worst class of the horizon and then of each frame.

    The worst, so that a dip between two frames is not hidden.
    """
    layout = problem.layout
    shape = (len(run.times_s), layout.junction_count)
    excess = {name: np.full(shape, np.nan) for name in ("min_pressure", "max_pressure")}
    for check in problem.checker.checks:
        if check.limit in excess:
            excess[check.limit][:, layout.node_columns(check.ids)] = check.excess(run)
    rows = clock.rows_of(run)
    short, over = (np.array([np.fmax.reduce(e[part]) for part in rows]) for e in excess.values())
    codes = ord("0") + np.digitize(-short, MARGINS[layout.units.pressure])
    codes[np.isnan(short)] = ord(UNLIMITED)
    codes[over > 0] = ord(ABOVE)
    codes[short > 0] = ord(BELOW)
    return _texts(codes)


def pressure_values(run: Run, clock: Clock) -> list[str]:
    """For each junction, its lowest pressure of the horizon and then of each frame, in digits."""
    pressure = run.pressure[:, : run.layout.junction_count]
    return _digits(np.array([pressure[part].min(axis=0) for part in clock.rows_of(run)]))


def value_frames(run: Run, clock: Clock, values: np.ndarray, whole: np.ndarray) -> list[str]:
    """For each column of `values`, its figure for the horizon and then at each frame's start."""
    rows = [run.row_at(t) for t in clock.starts_s(clock.frame_s)]
    return _digits(np.vstack([whole, values[rows]]))


def fill_frames(run: Run, clock: Clock, fill_pct: np.ndarray) -> list[str]:
    """Like `value_frames` with the lowest for the horizon, but a level moves within a step."""
    times_s = clock.starts_s(clock.frame_s)
    columns = [[tank.min(), *np.interp(times_s, run.times_s, tank)] for tank in fill_pct.T]
    return _digits(np.array(columns).T) if columns else []


def value_expression(field: str, clock: Clock) -> str:
    """Reads figures in digits back."""
    return f"(to_real({clock.lookup(field, clock.frame_s, _DIGITS)}) / 100 - {_OFFSET})"


def state_frames(run: Run, clock: Clock, is_on: np.ndarray) -> list[str]:
    """For each column of `is_on`, its state over the horizon and then in each minute."""
    on = is_on[[run.row_at(t) for t in clock.starts_s(PUMP_FRAME_S)]]
    lasting = is_on[run.durations_s > 0]
    whole = np.where(lasting.any(axis=0), ord(PARTLY), ord(STOPPED))
    whole[lasting.all(axis=0) & lasting.any(axis=0)] = ord(RUNNING)
    return _texts(np.vstack([whole, np.where(on, ord(RUNNING), ord(STOPPED))]))


def _digits(values: np.ndarray) -> list[str]:
    whole = np.nan_to_num((values + _OFFSET) * 100).round().clip(0, 10**_DIGITS - 1)
    whole = whole.astype(np.int32)
    digits = np.stack([whole // 10**place % 10 for place in reversed(range(_DIGITS))], axis=1)
    return _texts(ord("0") + digits.reshape(len(whole) * _DIGITS, values.shape[1]))


def _texts(codes: np.ndarray) -> list[str]:
    return [column.tobytes().decode("ascii") for column in codes.T.astype(np.uint8)]
