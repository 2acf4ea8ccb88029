"""Signal connections that can be undone together, also after their sender is gone."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import QObject


class Connections:
    def __init__(self) -> None:
        self._made: list[Any] = []

    def add(self, signal: Any, slot: Callable[..., Any]) -> None:
        self._made.append(signal.connect(slot))

    def close(self) -> None:
        while self._made:
            QObject.disconnect(self._made.pop())
