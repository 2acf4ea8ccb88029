"""The map tool that chooses the elements to plot."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry
from qgis.gui import QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, QRect
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QPushButton

from ...locale.translation import tr
from ...reports.charts import LINE_COLOURS
from ...reports.series import Element
from ..compat import POINT_GEOMETRY
from ..lookup import Placed, selected
from ..map_tools.pick_tool import PickTool
from ..model.layers import ModelLayers
from ..model.messages import tell
from ..model.schema import NODE_KINDS
from ..result_layers.features import place_of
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
    """While it is pressed, a click on the map adds that element to the charts, or removes it."""

    def __init__(self, session: Session) -> None:
        super().__init__(tr("Plot"))
        self.setToolTip(
            tr("Click junctions, pipes, pumps, valves or tanks on the map to plot them.")
        )
        self.setCheckable(True)
        self._session, self._canvas = session, session.iface.mapCanvas()
        self.tool = _AnyElementTool(self._canvas, lambda: session.model)
        self._earlier_tool: Any = None
        self.rings: list[QgsRubberBand] = []
        self.clicked.connect(self._toggle)
        self.tool.picked.connect(self._plot)
        self.tool.deactivated.connect(self._release)
        session.model_changed.connect(self._put_away)
        session.view.element_changed.connect(self._mark)
        session.result_changed.connect(self._mark)
        session.closing.connect(self._close)

    def _toggle(self) -> None:
        if self.isChecked():
            self._earlier_tool = self._canvas.mapTool()
            self._canvas.setMapTool(self.tool)
            if not self._session.view.elements:
                self._plot_selection()
        else:
            self._put_away()

    def _plot_selection(self) -> None:
        if items := selected(self._session.open_model):
            self._plot(items)

    def _plot(self, items: list[Placed]) -> None:
        session = self._session
        if not items or session.result is None:
            session.view.set_elements([])
            return
        layout, elements = session.result.problem.layout, list(session.view.elements)
        for is_node, name in (item.key for item in items):
            if (element := Element(name, not is_node)) in elements:
                if len(items) == 1:
                    elements.remove(element)
            elif name not in (layout.node_column if is_node else layout.link_column):
                tell(session.iface, tr("{id} is not in this result. Run again.").format(id=name))
            elif len(elements) == len(LINE_COLOURS):
                message = tr("The charts hold {count} elements. Click one again to remove it.")
                tell(session.iface, message.format(count=len(elements)))
                break
            else:
                elements.append(element)
        session.view.set_elements(elements)

    def _mark(self) -> None:
        """Rings each element in the colour of its line."""
        while self.rings:
            self._canvas.scene().removeItem(self.rings.pop())
        result, model = self._session.result, self._session.model
        if result is None or model is None:
            return
        for element, colour in zip(self._session.view.elements, LINE_COLOURS):
            ring = QgsRubberBand(self._canvas, POINT_GEOMETRY)
            ring.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
            ring.setIconSize(19)
            ring.setWidth(3)
            ring.setStrokeColor(QColor(colour))
            ring.setFillColor(QColor(0, 0, 0, 0))
            ring.addGeometry(place_of(result.problem.source, *element), model.layer("junctions"))
            self.rings.append(ring)

    def _release(self) -> None:
        self.setChecked(False)

    def _put_away(self) -> None:
        if self._canvas.mapTool() is self.tool:
            self._canvas.unsetMapTool(self.tool)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self._canvas.setMapTool(self._earlier_tool)
        self._session.view.set_elements([])

    def _close(self) -> None:
        self._put_away()
        self.tool.setParent(None)  # or the canvas would keep it after every reload
