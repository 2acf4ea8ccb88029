"""Daily demand curves: 24 hourly multipliers from midnight, whose mean is 1."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.optimize import brentq

from ..common.clock import DAY_S
from ..common.records import require
from ..errors import StudyError, did_you_mean
from ..hydraulics.engine import load_engine
from ..hydraulics.simulation import Simulation
from ..locale.translation import tr
from ..network.model import Network

# An invented residential day, with its peak before noon and a lesser one in the evening.
_NIGHT_AND_MORNING = (0.48, 0.42, 0.40, 0.40, 0.45, 0.60, 0.85, 1.10, 1.25, 1.35, 1.47, 1.58)
_AFTERNOON_AND_EVENING = (1.55, 1.40, 1.25, 1.18, 1.18, 1.25, 1.35, 1.28, 1.10, 0.90, 0.72, 0.56)


def preset_curve(fc: float) -> np.ndarray:
    """The residential day, sharpened or flattened until its mean over its peak is `fc`."""
    shape = np.array(_NIGHT_AND_MORNING + _AFTERNOON_AND_EVENING)
    shape /= shape.max()
    curve = shape ** brentq(lambda power: (shape**power).mean() - fc, 0, 100)
    return curve / curve.mean()


def check_curve(values: Sequence[float]) -> None:
    message = tr("A demand curve needs 24 hourly values, and this one has {count}.")
    require(len(values) == 24, message.format(count=len(values)))
    is_sound = all(0 <= value < 1e12 for value in values)
    require(is_sound, tr("A demand curve cannot hold negative values."))
    require(sum(values) > 0, tr("The demand curve is zero all day."))


def hourly_means(times_s: np.ndarray, values: np.ndarray, start_clock_s: int) -> np.ndarray:
    """By hour of the clock, for values that hold from their time on. Covers the first day."""
    minutes_s = np.arange(0, DAY_S, 60)
    by_minute = values[np.searchsorted(times_s, minutes_s, side="right") - 1]
    return np.bincount((minutes_s + start_clock_s) % DAY_S // 3600, by_minute, 24) / 60


def pattern_curve(network: Network, pattern_id: str) -> tuple[float, ...]:
    """The first day of a network's pattern, by the clock."""
    if pattern_id not in network.patterns:
        message = tr('The network has no pattern "{id}".').format(id=pattern_id)
        raise StudyError(message + did_you_mean(pattern_id, network.patterns))
    with Simulation(network, load_engine()) as simulation:
        layout = simulation.layout
    times_s = np.arange(0, DAY_S, 60)
    multipliers = network.patterns[pattern_id].multipliers or [1.0]
    values = np.take(multipliers, layout.periods(times_s), mode="wrap")
    return tuple(hourly_means(times_s, values, layout.start_clock_s).round(6).tolist())
