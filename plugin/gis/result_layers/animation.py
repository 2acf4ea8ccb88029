"""Sets QGIS's Temporal Controller to a result's horizon."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsInterval, QgsTemporalNavigationObject, QgsUnitTypes

from ..compat import moved_enum
from .frames import Clock
from .layers import time_range

_ANIMATED = moved_enum("TemporalNavigationMode.Animated", QgsTemporalNavigationObject, "Animated")
_OFF = moved_enum("TemporalNavigationMode.Disabled", QgsTemporalNavigationObject, "NavigationOff")
_MINUTES = moved_enum("TemporalUnit.Minutes", QgsUnitTypes, "TemporalMinutes")
_FRAMES_PER_S = 4


def play(iface: Any, clock: Clock, from_s: int = 0) -> None:
    """Without opening the controller's panel: on a laptop it leaves no room for the legend."""
    seek(iface, clock, from_s if from_s < clock.horizon_s - clock.frame_s else 0)
    iface.mapCanvas().temporalController().playForward()


def seek(iface: Any, clock: Clock, time_s: int) -> None:
    """Pause at the nearest frame."""
    controller = iface.mapCanvas().temporalController()
    controller.pause()
    frame = QgsInterval(clock.frame_s / 60, _MINUTES)
    settings = (controller.navigationMode(), controller.temporalExtents())
    if settings != (_ANIMATED, time_range(clock)) or controller.frameDuration() != frame:
        controller.setNavigationMode(_ANIMATED)
        controller.setTemporalExtents(time_range(clock))
        controller.setFrameDuration(frame)
        controller.setFramesPerSecond(_FRAMES_PER_S)
    last = (clock.horizon_s - 1) // clock.frame_s
    controller.setCurrentFrameNumber(min(round(time_s / clock.frame_s), last))


def time_shown(iface: Any, clock: Clock) -> int | None:
    """Seconds from the start; None while the map shows the whole horizon."""
    begin = iface.mapCanvas().temporalRange().begin()
    if not begin.isValid():
        return None
    time_s = time_range(clock).begin().secsTo(begin)
    return time_s if 0 <= time_s <= clock.horizon_s else None


def stop(iface: Any) -> None:
    """The map goes back to the worst of the whole horizon."""
    controller = iface.mapCanvas().temporalController()
    controller.pause()
    controller.setNavigationMode(_OFF)
