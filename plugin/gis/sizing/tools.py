"""The calculator, and its way to and from the map."""

from __future__ import annotations

from ...sizing.trace import Trace
from ..model.connections import Connections
from ..model.messages import telling_errors
from ..session.session import Session
from .calculator import CalculatorDialog
from .map_dialog import MapDialog
from .proposal_layer import show_proposal, stored_proposal


class SizingTools:
    """Its windows are made when first asked for, and keep their contents while they are closed."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self.calculator: CalculatorDialog | None = None
        self.map_dialog: MapDialog | None = None
        self._connections = Connections()
        self._connections.add(session.model_changed, self._restore_proposal)

    def close(self) -> None:
        """Stops any work, and waits for it."""
        self._connections.close()
        for dialog in (self.calculator, self.map_dialog):
            if dialog is not None:
                dialog.shut_down()
                dialog.deleteLater()
        self.calculator = self.map_dialog = None

    def show_calculator(self) -> CalculatorDialog:
        if self.calculator is None:
            self.calculator = CalculatorDialog(self._session)
            self.calculator.proposed.connect(lambda made: self.show_map_dialog().propose(made))
            self.calculator.trace_asked.connect(self._begin_trace)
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

    def _begin_trace(self) -> None:
        if self.calculator is not None and self._session.model is not None:
            self.calculator.hide()  # it covers the map
        self.show_map_dialog()

    def _restore_proposal(self) -> None:
        if (model := self._session.model) is not None:
            with telling_errors(self._session.iface):
                show_proposal(model, stored_proposal(model))
