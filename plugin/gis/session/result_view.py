"""How a result is being looked at: the map's theme, the time, and the elements that are plotted."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...reports.series import Element
from ..model.connections import Connections
from ..result_layers import animation
from ..result_layers.frames import Clock
from ..result_layers.kinds import DEFAULT_THEME


class ResultView(QObject):
    """QGIS's Temporal Controller holds the time, so the map and the charts cannot disagree."""

    theme_changed = pyqtSignal()
    time_changed = pyqtSignal()
    element_changed = pyqtSignal()
    table_asked = pyqtSignal(str)  # one of the result layers' TABLES
    sought = pyqtSignal()  # a time was chosen by hand, which pauses the animation

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self._clock: Clock | None = None
        self.theme = DEFAULT_THEME
        self.time_s: int | None = None  # None: the whole horizon
        self.elements: list[Element] = []
        self._connections = Connections()
        self._connections.add(iface.mapCanvas().temporalRangeChanged, self._read_time)

    def set_clock(self, clock: Clock | None) -> None:
        """Of a new result, which is first shown as a whole."""
        self.show_whole()
        self._clock = clock
        self._read_time()  # a project may have been saved in the middle of the day

    def set_theme(self, theme: str) -> None:
        self.theme = theme
        self.theme_changed.emit()

    def set_elements(self, elements: list[Element]) -> None:
        self.elements = elements
        self.element_changed.emit()

    def play(self) -> None:
        if self._clock is not None:
            animation.play(self._iface, self._clock, self.time_s or 0)

    def seek(self, time_s: int) -> None:
        if self._clock is not None:
            animation.seek(self._iface, self._clock, time_s)
            self.sought.emit()

    def show_whole(self) -> None:
        if self.time_s is not None:
            animation.stop(self._iface)

    def close(self) -> None:
        self.show_whole()
        self._connections.close()

    def _read_time(self) -> None:
        time_s = animation.time_shown(self._iface, self._clock) if self._clock else None
        if time_s != self.time_s:
            self.time_s = time_s
            self.time_changed.emit()
