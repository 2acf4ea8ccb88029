"""The two sizing commands."""

from __future__ import annotations

from typing import Callable

from ...locale.translation import tr
from ...sizing.trace import Trace
from ..compat import QAction
from ..session.session import Session
from .calculator import CalculatorDialog
from .map_dialog import MapDialog


class SizingTools:
    """Its windows are made when first asked for, and keep their contents while they are closed."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self.calculator: CalculatorDialog | None = None
        self.map_dialog: MapDialog | None = None
        self._actions = [
            self._action("sizeLift", tr("Size a main and a tank…"), self.show_calculator),
            self._action("sizeOnMap", tr("Size pipes and tanks on the map…"), self.show_map_dialog),
        ]

    def actions(self) -> list[QAction]:
        return list(self._actions)

    def close(self) -> None:
        """Stops any work, and waits for it."""
        for dialog in (self.calculator, self.map_dialog):
            if dialog is not None:
                dialog.shut_down()
                dialog.deleteLater()
        self.calculator = self.map_dialog = None
        while self._actions:
            self._actions.pop().deleteLater()

    def show_calculator(self) -> CalculatorDialog:
        if self.calculator is None:
            self.calculator = CalculatorDialog(self._session)
            self.calculator.proposed.connect(lambda made: self.show_map_dialog().propose(made))
        self.calculator.show()
        self.calculator.raise_()
        return self.calculator

    def show_map_dialog(self) -> MapDialog:
        if self.map_dialog is None:
            self.map_dialog = MapDialog(self._session)
            self.map_dialog.traced.connect(self._take_trace)
            self.map_dialog.model_left.connect(self._forget_trace)
        self.map_dialog.show()
        self.map_dialog.raise_()
        return self.map_dialog

    def _take_trace(self, trace: Trace) -> None:
        self.show_calculator().take_trace(trace)

    def _forget_trace(self) -> None:
        if self.calculator is not None:
            self.calculator.forget_trace()

    def _action(self, name: str, title: str, command: Callable[[], object]) -> QAction:
        action = QAction(title, self._session.iface.mainWindow())
        action.setObjectName(name)
        action.triggered.connect(lambda: command())
        return action
