"""A run's steps as one text for each element, from which the map reads the value for its time.

A feature for each junction and step would make millions on a large model. With one feature each,
the renderer looks up the Temporal Controller's time instead, so layouts and exported animations
follow the time too.
"""

from __future__ import annotations

import calendar
import datetime
import math
from dataclasses import dataclass

import numpy as np

from ...common.clock import DAY_S
from ...operation.problem import Problem

# A variable of each layer: for each minute, where in an element's text its value begins.
PLACES_VARIABLE = "pump_planner_places"
_PLACE_WIDTH = 6
_DIGITS = 6
_WIDTH = _DIGITS + 4  # as in +123456e-4
_MOST_VALUES = 4_000_000  # beyond them, only the steps at the frames' starts are kept


@dataclass(frozen=True)
class Clock:
    """A study has a weekday and no date, so the animation plays on the next such day."""

    start: datetime.datetime  # taken as UTC, which the Temporal Controller shows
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

    @property
    def start_clock_s(self) -> int:
        return 3600 * self.start.hour + 60 * self.start.minute + self.start.second

    @property
    def minutes_s(self) -> np.ndarray:
        return np.arange(0, self.horizon_s + 1, 60)

    @property
    def value_now(self) -> str:
        """An expression for an element's value, or the whole horizon's outside an animation.

        It has as few functions as can be: QGIS parses it for each symbol at each redraw, slowly.
        """
        before_ms = 1000 * (calendar.timegm(self.start.timetuple()) - 60)
        minute = f"(coalesce(epoch(@map_start_time), 0) - {before_ms}) // 60000"
        entry = f"1 + {_PLACE_WIDTH} * clamp(0, {minute}, {len(self.minutes_s) + 1})"
        text = f'substr("values", substr(@{PLACES_VARIABLE}, {entry}, {_PLACE_WIDTH}), {_WIDTH})'
        return f"to_real(nullif({text}, '{' ' * _WIDTH}'))"


@dataclass(frozen=True)
class Timed:
    """One quantity of a table's elements through the horizon."""

    values: np.ndarray  # rows x elements
    whole: np.ndarray  # what stands for the whole horizon, such as the lowest
    rows: np.ndarray  # the row in force in each minute; -1 after a run that ended early

    @staticmethod
    def of(clock: Clock, times_s: np.ndarray, values: np.ndarray, whole: np.ndarray) -> Timed:
        at_s = clock.minutes_s
        rows = np.searchsorted(times_s, at_s, side="right") - 1
        if len(np.unique(rows)) * values.shape[1] > _MOST_VALUES:
            rows = rows[(at_s - at_s % clock.frame_s) // 60]
        return Timed(values, whole, np.where(at_s > times_s[-1], -1, rows))

    def at(self, time_s: int) -> np.ndarray:
        row = self.rows[time_s // 60]
        return self.values[row] if row >= 0 else np.full(len(self.whole), np.nan)

    def packed(self) -> tuple[list[str], str]:
        """Each element's text for `Clock.value_now`, and the layer's variable."""
        rows, places = np.unique(self.rows, return_inverse=True)
        values = np.vstack([self.whole, self.values[rows]]).astype(float)
        values[1:][rows < 0] = np.nan
        entries = (0, *(places + 1).tolist(), 0)  # before and after the horizon, the whole of it
        return _texts(values), "".join(f"{1 + _WIDTH * entry:0{_PLACE_WIDTH}}" for entry in entries)


def _texts(values: np.ndarray) -> list[str]:
    """Each column in numbers of one width. Python's own formatting takes ten times as long."""
    is_known = np.isfinite(values)
    size = np.abs(np.where(is_known, values, 0))
    power = (np.floor(np.log10(np.maximum(size, 1e-30))) + 1 - _DIGITS).clip(-9, 9)
    digits = np.minimum((size / 10**power).round(), 10**_DIGITS - 1).astype(np.int32)
    codes = np.empty((*values.shape, _WIDTH), np.uint8)
    codes[..., 0] = np.where(values < 0, ord("-"), ord("+"))
    for place in range(_DIGITS):
        codes[..., _DIGITS - place] = ord("0") + digits // 10**place % 10
    codes[..., -3] = ord("e")
    codes[..., -2] = np.where(power < 0, ord("-"), ord("+"))
    codes[..., -1] = ord("0") + np.abs(power)
    codes[~is_known] = ord(" ")
    return [column.tobytes().decode("ascii") for column in codes.transpose(1, 0, 2)]
