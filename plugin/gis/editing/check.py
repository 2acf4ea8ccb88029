"""Check network: a list of all that is wrong, in which a click zooms to the element."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QStyle,
    QVBoxLayout,
)

from ...errors import PumpPlannerError
from ...hydraulics.checking import check_network
from ...locale.translation import tr
from ...network.assembly import Element, Problem, problem_with
from ...network.model import Link, Node
from ..help.window import with_help
from ..model.dialogs import note
from ..model.features import points_of
from ..model.layers import ModelLayers
from ..model.schema import KINDS, LINK_KINDS
from ..model.zoom import zoom_to

_MAX_LISTED = 2000
_VIEW_PER_LINK = 3.0

Finding = tuple[Problem, "tuple[str, int] | None"]  # with the layer's kind and the feature's number


def check_model(model: ModelLayers) -> list[Finding]:
    rows = list(model.elements())
    elements = [element for _, _, element in rows]
    problems = check_network(model.settings(), elements, model.documents.studies())
    problems += _links_drawn_apart(model, rows)
    places = {id(element): (kind, fid) for kind, fid, element in rows}
    return [(problem, places.get(id(problem.element))) for problem in problems]


def _links_drawn_apart(
    model: ModelLayers, rows: list[tuple[str, int, Element]]
) -> Iterator[Problem]:
    """As after edits made without the plugin: the map then shows what is not simulated."""
    positions: dict[str, list[Any]] = {}
    for _, _, node in rows:
        if isinstance(node, Node):
            positions.setdefault(node.id, []).append(node.position)
    links = {(kind, fid): link for kind, fid, link in rows if isinstance(link, Link)}
    for kind in LINK_KINDS:
        for feature in model.layer(kind).getFeatures():
            link, points = links[kind, feature.id()], points_of(feature.geometry())
            for name, end in ((link.start, points[:1]), (link.end, points[-1:])):
                if name in positions and not any([place] == end for place in positions[name]):
                    cause = tr("it is connected to node {id}, but is drawn ending elsewhere.")
                    yield problem_with(link, cause.format(id=name), is_error=False)


class CheckDialog(QDialog):
    """Stays open beside the map while the faults are repaired."""

    def __init__(self, iface: Any, model: ModelLayers) -> None:
        super().__init__(iface.mainWindow())
        self._iface, self._model = iface, model
        self._findings: list[Finding] = []
        self.setWindowTitle(tr("Check network"))
        self.resize(620, 320)
        self.summary = note()
        self.listing = QListWidget()
        self.listing.setWordWrap(True)
        self.listing.currentRowChanged.connect(self._zoom)
        self.listing.itemClicked.connect(lambda item: self._zoom(self.listing.row(item)))
        buttons = with_help(QDialogButtonBox(QDialogButtonBox.StandardButton.Close))
        again = buttons.addButton(tr("Check again"), QDialogButtonBox.ButtonRole.ActionRole)
        again.clicked.connect(self.check)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.summary, self.listing, buttons):
            layout.addWidget(widget)

    def check(self) -> None:
        self._findings = []
        self.listing.clear()
        try:
            self._findings = check_model(self._model)
        except PumpPlannerError as error:
            self._findings = [(Problem(str(error)), None)]
        icons = QStyle.StandardPixmap
        for problem, _ in self._findings[:_MAX_LISTED]:
            icon = icons.SP_MessageBoxCritical if problem.is_error else icons.SP_MessageBoxWarning
            self.listing.addItem(QListWidgetItem(self.style().standardIcon(icon), problem.message))
        errors = sum(problem.is_error for problem, _ in self._findings)
        summary = tr("Errors: {errors}. Warnings: {warnings}. Click one to see it on the map.")
        summary = summary.format(errors=errors, warnings=len(self._findings) - errors)
        all_well = tr("No problems found. EPANET accepts the network.")
        self.summary.setText(summary if self._findings else all_well)

    def _zoom(self, row: int) -> None:
        place = self._findings[row][1] if 0 <= row < len(self._findings) else None
        if place is None:
            return
        layer, canvas = self._model.layer(place[0]), self._iface.mapCanvas()
        feature = layer.getFeature(place[1])
        if not feature.isValid():  # deleted, or given another number by saving
            self.summary.setText(tr("The map has changed since this check. Check again."))
            return
        for kind in KINDS:
            self._model.layer(kind).removeSelection()
        layer.selectByIds([feature.id()])
        self._iface.setActiveLayer(layer)
        if feature.hasGeometry():
            box, whole = feature.geometry().boundingBox(), self._model.extent()
            box.grow(max(whole.width(), whole.height()) / 100)
            zoom_to(canvas, layer, box, _VIEW_PER_LINK)
