"""The command that opens the design window."""

from __future__ import annotations

from typing import Callable

from ..editing.history import History
from ..session.session import Session
from .designer import Designer
from .window import DesignWindow


class DesignTools:
    """The window is made when first asked for. A stored design's layers come back without it."""

    def __init__(self, session: Session, history: Callable[[], History]) -> None:
        """`history` gives the one that watches the open model's edits."""
        self.designer, self._history = Designer(session), history
        self.window: DesignWindow | None = None

    def show(self) -> DesignWindow:
        if self.window is None:
            self.window = DesignWindow(self.designer, self._history)
        self.window.bar.refresh()  # Processing may have stored another
        self.window.show()
        self.window.raise_()
        return self.window

    def close(self) -> None:
        """Stops any work, and waits for it."""
        if self.window is not None:
            self.window.shut_down()
            self.window.deleteLater()
            self.window = None
        self.designer.close()
