"""The pump and the tank that the planner has picked, and the main that was traced between them."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...locale.translation import tr
from ..lookup import Key, Placed, find, selected
from ..map_tools.marks import DecisionMarks
from ..map_tools.pick_tool import PickTool
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.parts import button, row, stack

_KINDS = ("pumps", "pipes", "tanks")
_MOST_NAMED = 8


class Picks(QWidget):
    changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._canvas = session, session.iface.mapCanvas()
        self._items: dict[Key, Placed] = {}
        self._earlier_tool: Any = None
        self._marks, self._names = DecisionMarks(self._canvas), note()
        self._marks.rings.setIcon(QgsRubberBand.IconType.ICON_BOX)  # rings are the decisions
        self._marks.rings.setIconSize(35)
        self.tool = PickTool(self._canvas, lambda: session.model)
        self.pick_button = button(tr("Pick on the map"), self._toggle_tool, "/mActionSelect.svg")
        self.pick_button.setCheckable(True)
        self.selection_button = button(tr("Add the selection"), self._add_selection)
        buttons = row(self.pick_button, self.selection_button, button(tr("Clear"), self.clear))
        stack(self, buttons, self._names).layout().setContentsMargins(0, 0, 0, 0)
        self.tool.picked.connect(self._toggle)
        self.tool.deactivated.connect(lambda: self.pick_button.setChecked(False))
        self._show()

    def ids(self, kind: str) -> list[str]:
        return [item.element.id for item in self._items.values() if item.kind == kind]

    def add_pipes(self, names: tuple[str, ...]) -> None:
        self._items.update(find(self._session.open_model, [(False, name) for name in names]))
        self._show()

    def clear(self) -> None:
        self._items.clear()
        self._show()

    def put_tool_away(self) -> None:
        if self._canvas.mapTool() is self.tool:
            self._canvas.unsetMapTool(self.tool)
            if self._earlier_tool is not None:
                self._canvas.setMapTool(self._earlier_tool)

    def shut_down(self) -> None:
        self.put_tool_away()
        self._marks.close()
        self.tool.deleteLater()

    def showEvent(self, event: Any) -> None:
        self._draw(True)

    def hideEvent(self, event: Any) -> None:
        self.put_tool_away()
        self._draw(False)

    def _toggle_tool(self) -> None:
        if self.pick_button.isChecked():
            self._earlier_tool = self._canvas.mapTool()
            self._canvas.setMapTool(self.tool)
        else:
            self.put_tool_away()

    def _toggle(self, items: list[Placed]) -> None:
        if len(items) == 1 and items[0].key in self._items:
            del self._items[items.pop().key]
        self._items.update((item.key, item) for item in items if item.kind in ("pumps", "tanks"))
        self._show()

    def _add_selection(self) -> None:
        items = selected(self._session.open_model)
        self._toggle([item for item in items if item.key not in self._items])

    def _show(self) -> None:
        lines = []
        for kind, line in zip(_KINDS, (tr("Pump: {ids}"), tr("Pipes: {ids}"), tr("Tanks: {ids}"))):
            names = self.ids(kind)
            more = len(names) - _MOST_NAMED
            shown = names[:_MOST_NAMED] + [tr("and {count} more").format(count=more)] * (more > 0)
            lines += [line.format(ids=", ".join(shown))] * bool(names)
        self._names.setText("\n".join(lines) or tr("Nothing is picked."))
        self._draw(self.isVisible())
        self.changed.emit()

    def _draw(self, is_shown: bool) -> None:
        model = self._session.model
        items = self._items.values() if is_shown and model else ()
        layer = model.layer("pipes") if model else None
        self._marks.show(items, layer, ring_pipes=False)
