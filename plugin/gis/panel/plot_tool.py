"""The map tool that chooses an element to plot."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, QRect
from qgis.PyQt.QtWidgets import QPushButton

from ...locale.translation import tr
from ..lookup import Placed
from ..map_tools.pick_tool import PickTool
from ..model.layers import ModelLayers
from ..model.messages import tell
from ..model.schema import NODE_KINDS
from ..session.session import Session

_REACH = QPoint(9, 9)


class _AnyElementTool(PickTool):
    def _nearest(self, model: ModelLayers, pixel: QPoint) -> list[Placed]:
        around = QRect(pixel - _REACH, pixel + _REACH)
        point = QgsGeometry.fromPointXY(self.toLayerCoordinates(model.layer("pumps"), pixel))
        near = self._within(model, (*NODE_KINDS, "pumps", "valves"), around)
        if near:
            return [min(near, key=lambda item: item.middle.distance(point))]
        return super()._nearest(model, pixel)


class PlotButton(QPushButton):
    """While it is pressed, a click on the map plots that element's day."""

    def __init__(self, session: Session) -> None:
        super().__init__(tr("Plot an element"))
        self.setToolTip(tr("Click a junction, pipe, pump, valve or tank on the map."))
        self.setCheckable(True)
        self._session, self._canvas = session, session.iface.mapCanvas()
        self.tool = _AnyElementTool(self._canvas, lambda: session.model)
        self._earlier_tool: Any = None
        self.clicked.connect(self._toggle)
        self.tool.picked.connect(self._plot)
        self.tool.deactivated.connect(self._release)
        session.model_changed.connect(self._put_away)
        session.closing.connect(self._close)

    def _toggle(self) -> None:
        if self.isChecked():
            self._earlier_tool = self._canvas.mapTool()
            self._canvas.setMapTool(self.tool)
        else:
            self._put_away()

    def _plot(self, items: list[Placed]) -> None:
        session, element = self._session, None
        if items and session.result is not None:
            is_node, name = items[0].key
            layout = session.result.problem.layout
            if name in (layout.node_column if is_node else layout.link_column):
                element = (name, not is_node)
            else:
                tell(session.iface, tr("{id} is not in this result. Run again.").format(id=name))
        session.view.set_element(element)

    def _release(self) -> None:
        self.setChecked(False)

    def _put_away(self) -> None:
        if self._canvas.mapTool() is self.tool:
            self._canvas.unsetMapTool(self.tool)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self._canvas.setMapTool(self._earlier_tool)
        self._session.view.set_element(None)

    def _close(self) -> None:
        self._put_away()
        self.tool.setParent(None)  # or the canvas would keep it after every reload
