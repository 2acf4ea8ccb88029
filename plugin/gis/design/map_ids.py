"""Boxes for IDs, which can be typed, picked on the map, or taken from QGIS's selection."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, QRect, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from ...locale.translation import tr
from ..lookup import Placed, find, placed_in
from ..map_tools.marks import DecisionMarks
from ..map_tools.pick_tool import PickTool
from ..model.layers import ModelLayers
from ..model.schema import NODE_KINDS
from ..session.session import Session
from ..widgets.parts import button
from .parts import split_names

_REACH_PX = 12


class _Tool(PickTool):
    """Picks only `kinds`. With none, it tells where the click was."""

    pointed = pyqtSignal(object)  # a QgsPointXY in the model's CRS
    kinds: tuple[str, ...] = ()

    def _nearest(self, model: ModelLayers, pixel: QPoint) -> list[Placed]:
        point = self.toLayerCoordinates(model.layer("pipes"), pixel)
        if not self.kinds:
            self.pointed.emit(QgsPointXY(point))
        reach, at = QPoint(_REACH_PX, _REACH_PX), QgsGeometry.fromPointXY(point)
        near = self._within(model, (), QRect(pixel - reach, pixel + reach))
        # Parallel pumps share their ends, and differ at their symbols.
        shapes = {i.key: i.middle if i.kind == "pumps" else i.geometry for i in near}
        return sorted(near, key=lambda item: shapes[item.key].distance(at))[:1]

    def _within(self, model: ModelLayers, kinds: tuple[str, ...], pixels: QRect) -> list[Placed]:
        return super()._within(model, self.kinds, pixels)


class Picker(QObject):
    """The one map tool of a window. It serves whoever asked last."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self._canvas = session, session.iface.mapCanvas()
        self.tool, self._marks = (
            _Tool(self._canvas, lambda: session.model),
            DecisionMarks(self._canvas),
        )
        self._earlier_tool: Any = None
        self._user: Any = None
        self.tool.picked.connect(
            lambda items: self.tool.kinds and self._user and self._user.take(items)
        )
        self.tool.pointed.connect(lambda point: self._user and self._user.take(point))
        self.tool.deactivated.connect(self._release)

    def start(self, user: Any, kinds: tuple[str, ...]) -> None:
        """`user.take` gets what is picked, and `user.release` is called when picking ends."""
        self.stop()
        self._earlier_tool, self.tool.kinds = self._canvas.mapTool(), kinds
        self._canvas.setMapTool(self.tool)
        self._user = user

    def stop(self) -> None:
        if self._canvas.mapTool() is self.tool:
            self._canvas.unsetMapTool(self.tool)
            if self._earlier_tool is not None:
                self._canvas.setMapTool(self._earlier_tool)
        self._release()

    def mark(self, names: Sequence[str] = (), are_nodes: bool = False) -> None:
        model = self.session.model
        items = list(find(model, {(are_nodes, name) for name in names}).values()) if model else []
        layer = model.layer("pipes") if model else None
        self._marks.show(items, layer, ring_pipes=False)

    def mark_point(self, point: Sequence[float]) -> None:
        if self.session.model is not None:
            shape = QgsGeometry.fromPointXY(QgsPointXY(*point))
            self._marks.rings.addGeometry(shape, self.session.model.layer("pipes"))

    def close(self) -> None:
        self.stop()
        self._marks.close()
        self.tool.deleteLater()

    def _release(self) -> None:
        user, self._user = self._user, None
        if user is not None:
            user.release()


class MapIds(QWidget):
    """IDs with semicolons between them, which no ID may hold."""

    changed = pyqtSignal()

    def __init__(self, picker: Picker, kinds: tuple[str, ...], hint: str = "") -> None:
        super().__init__()
        self._picker, self._kinds, self.line = picker, kinds, QLineEdit()
        self.line.setMaxLength(2**30)
        self.line.setPlaceholderText(hint)
        tip = tr("Click an element or drag a rectangle. A second click takes it out.")
        self.pick_button = button(tr("Pick"), self._toggle_tool, "/mActionSelect.svg", tip)
        self.pick_button.setCheckable(True)
        icon = "/mActionOpenTableSelected.svg"
        self.selection_button = button("", self.add_selection, icon, tr("Add the selection"))
        self.selection_button.setAccessibleName(tr("Add the selection"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.line, self.pick_button, self.selection_button):
            layout.addWidget(widget, int(widget is self.line))
        self.line.editingFinished.connect(self._tell)

    def set_value(self, names: Sequence[str]) -> None:
        self.line.setText("; ".join(names))
        self.line.setCursorPosition(0)

    def value(self) -> tuple[str, ...]:
        return split_names(self.line.text())

    def take(self, items: list[Placed]) -> None:
        names = self.value()
        picked = sorted((item.element.id for item in items), key=lambda name: (len(name), name))
        if len(picked) == 1 and picked[0] in names:
            self.set_value([name for name in names if name != picked[0]])
        else:
            self.set_value(list(dict.fromkeys([*names, *picked])))
        self._tell()

    def release(self) -> None:
        self.pick_button.setChecked(False)

    def add_selection(self) -> None:
        model, names = self._picker.session.open_model, self.value()
        items = (i for k in self._kinds for i in placed_in(k, model.layer(k).getSelectedFeatures()))
        self.take([item for item in items if item.element.id not in names])

    def showEvent(self, event: QEvent) -> None:
        if self.value():
            self._mark()

    def hideEvent(self, event: QEvent) -> None:
        self._picker.stop()
        self._picker.mark()

    def _toggle_tool(self) -> None:
        if self.pick_button.isChecked():
            self._picker.start(self, self._kinds)
            self._mark()
        else:
            self._picker.stop()

    def _tell(self) -> None:
        if self.isVisible():
            self._mark()
        self.changed.emit()

    def _mark(self) -> None:
        self._picker.mark(self.value(), self._kinds[0] in NODE_KINDS)


class MapButton(QWidget):
    """A button that waits for one click on the map. `picked` gives elements, or else the point."""

    picked = pyqtSignal(object)

    def __init__(self, picker: Picker, kinds: tuple[str, ...], text: str) -> None:
        super().__init__()
        self._picker, self._kinds = picker, kinds
        self.button = button(text, self._toggle, "/mActionSelect.svg", tr("Then click on the map."))
        self.button.setCheckable(True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.button)

    def take(self, picked: Any) -> None:
        if picked != []:
            self._picker.stop()
            self.picked.emit(picked)

    def release(self) -> None:
        self.button.setChecked(False)

    def hideEvent(self, event: QEvent) -> None:
        self._picker.stop()
        self._picker.mark()

    def _toggle(self) -> None:
        if self.button.isChecked():
            self._picker.start(self, self._kinds)
        else:
            self._picker.stop()
