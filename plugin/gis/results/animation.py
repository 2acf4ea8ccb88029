"""Sets QGIS's Temporal Controller to a result's horizon."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsInterval, QgsTemporalNavigationObject, QgsUnitTypes
from qgis.PyQt.QtWidgets import QDockWidget

from ..compat import moved_enum
from .frames import Clock
from .layers import time_range

_ANIMATED = moved_enum("TemporalNavigationMode.Animated", QgsTemporalNavigationObject, "Animated")
_OFF = moved_enum("TemporalNavigationMode.Disabled", QgsTemporalNavigationObject, "NavigationOff")
_MINUTES = moved_enum("TemporalUnit.Minutes", QgsUnitTypes, "TemporalMinutes")
_FRAMES_PER_S = 4


def play(iface: Any, clock: Clock) -> None:
    controller = iface.mapCanvas().temporalController()
    _show_controller(iface, True)
    controller.setNavigationMode(_ANIMATED)
    controller.setTemporalExtents(time_range(clock))
    controller.setFrameDuration(QgsInterval(clock.frame_s / 60, _MINUTES))
    controller.setFramesPerSecond(_FRAMES_PER_S)
    controller.rewindToStart()
    controller.playForward()


def stop(iface: Any) -> None:
    """The map goes back to the worst of the whole horizon."""
    controller = iface.mapCanvas().temporalController()
    controller.pause()
    controller.setNavigationMode(_OFF)
    _show_controller(iface, False)


def _show_controller(iface: Any, visible: bool) -> None:
    dock = iface.mainWindow().findChild(QDockWidget, "Temporal Controller")
    if dock is not None:
        dock.setVisible(visible)
