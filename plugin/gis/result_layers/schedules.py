"""When a pump runs, as text and as a dial for the map."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence

import numpy as np

from ...common.clock import DAY_S, format_moment
from ..model.styles import DARK
from .frames import Clock

RUNNING_COLOUR = "#008a64"
Period = tuple[int, int]  # seconds from the start


def running_periods(times_s: np.ndarray, is_on: np.ndarray) -> list[Period]:
    """The last row only gives the closing state, so it ends any run."""
    changes = times_s[np.flatnonzero(np.diff([0, *is_on[:-1].astype(int), 0]))].tolist()
    return list(zip(changes[::2], changes[1::2]))


def moment(clock: Clock, time_s: int) -> str:
    return format_moment(time_s, clock.start_clock_s, clock.horizon_s)


def periods_text(clock: Clock, periods: Sequence[Period]) -> str:
    return ", ".join(f"{moment(clock, start)}\u2013{moment(clock, end)}" for start, end in periods)


def dial(clock: Clock, times_s: np.ndarray, running: np.ndarray) -> str:
    """An SVG marker's path. One turn is a day from midnight, or a longer horizon from its start.

    The more pumps are running, the further out the green reaches.
    """
    turn_s = max(clock.horizon_s, DAY_S)
    top_s = clock.start_clock_s if turn_s == DAY_S else 0

    def point(time_s: float, radius: float = 46) -> str:
        angle = 2 * math.pi * time_s / turn_s
        return f"{50 + radius * math.sin(angle):.1f} {50 - radius * math.cos(angle):.1f}"

    sectors, most = "", int(running.max())
    for count in range(1, most + 1):
        radius = round(46 * math.sqrt(count / most), 1)
        for start, end in running_periods(times_s, running == count):
            # In two arcs, since one arc cannot make a whole turn.
            ends = (point(top_s + time_s, radius) for time_s in (start, (start + end) / 2, end))
            sectors += "M50 50L" + f"A{radius} {radius} 0 0 1 ".join(ends) + "Z"
    ticks = "".join(
        f"M{point(turn_s * quarter / 4)}L{point(turn_s * quarter / 4, 34 if quarter else 22)}"
        for quarter in range(4)
    )
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100" viewBox="0 0 100 100">'
        f'<circle cx="50" cy="50" r="46" fill="#fff"/><path d="{sectors}" fill="{RUNNING_COLOUR}"/>'
        f'<g fill="none" stroke="{DARK}" stroke-width="5"><circle cx="50" cy="50" r="46"/>'
        f'<path d="{ticks}"/></g></svg>'
    )
    return "base64:" + base64.b64encode(svg.encode()).decode()
