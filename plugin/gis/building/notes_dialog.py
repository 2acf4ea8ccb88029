"""Lists all that a run assumed, beside the map. A click zooms to the place."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsRectangle,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QDialog, QListWidget, QListWidgetItem, QStyle, QWidget

from ...building.notes import ERROR, ROUTINE, TOPICS, WARNING, Note, by_topic
from ...locale.numerals import fixed
from ...locale.translation import tr
from ..compat import POINT_GEOMETRY, make_field
from ..help.window import HelpButton
from ..model.dialogs import note
from ..model.documents import NOTES
from ..model.layers import ModelLayers
from ..model.messages import telling_errors
from ..model.project_layers import mark_as_ours
from ..model.zoom import zoom_to
from ..widgets.parts import Rows, button, narrow_combo, row, stack, table_of
from .outcome import NOTE_COLUMNS, Outcome, load_outcome

_COLOURS = {ERROR: "#d55e00", WARNING: "#e69f00", ROUTINE: "#0072b2"}
_RING_COLOUR, _MOST_LARGE_RINGS = "#e3001b", 150
_VIEW = 1 / 60  # of the model's width, around a note


class NotesDialog(QDialog):
    def __init__(self, iface: Any, model: ModelLayers, undo: Callable[[], None]) -> None:
        super().__init__(iface.mainWindow())
        self._iface, self._model = iface, model
        self._outcome, self._groups = Outcome(""), by_topic([])
        self._shown: list[Note] = []
        self.setWindowTitle(tr("What was assumed"))
        self.resize(440, 560)
        self.rings = QgsRubberBand(iface.mapCanvas(), POINT_GEOMETRY)
        self.rings.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        self.rings.setStrokeColor(QColor(_RING_COLOUR))
        self.rings.setFillColor(QColor(0, 0, 0, 0))
        self.runs, self.summary, self.topics = narrow_combo(), note(), QListWidget()
        self.topics.setWordWrap(True)
        self.table, gap = table_of(Rows([], [], 2)), QWidget()
        self.layer_button = button(tr("Add as a layer"), self.add_layer)
        buttons = row(
            HelpButton(),
            self.layer_button,
            button(tr("Undo") + "…", undo),
            gap,
            button(tr("Close"), self.reject),
            stretch=gap,
        )
        stack(self, self.runs, self.summary, self.topics, self.table, buttons)
        self.topics.currentRowChanged.connect(self._show_topic)
        self.table.setSelectionBehavior(self.table.SelectionBehavior.SelectRows)
        self.table.setWordWrap(True)
        self.runs.activated.connect(self._load)
        self.finished.connect(lambda _: self.rings.reset(POINT_GEOMETRY))

    def present(self, outcome: Outcome | None = None) -> None:
        """Without an outcome, the newest that the model holds."""
        if not self.isVisible():  # over the panel, so that the map stays in view
            window = self._iface.mainWindow().geometry()
            self.move(
                max(window.right() - self.width() - 8, 0),
                max(window.bottom() - self.height() - 56, 0),
            )
        self.show()
        self.raise_()
        self.runs.clear()
        for name in self._model.documents.list(NOTES)[::-1]:
            kind, _, label = name.partition(" ")
            caption = tr("Import {name}") if kind == "import" else tr('The allocation "{name}"')
            self.runs.addItem(caption.format(name=label), name)
        if outcome is None and self.runs.count():
            self._load()
        else:
            self._show(
                outcome or Outcome(tr("The model has no import from layers and no allocation."))
            )
        self.runs.setVisible(self.runs.count() > 1)

    def shut_down(self) -> None:
        self.close()
        sip.delete(self.rings)  # now, since it must not outlive its canvas
        self.deleteLater()

    def add_layer(self) -> None:
        layer = QgsVectorLayer("Point", self._outcome.title, "memory")
        layer.setCrs(self._model.layer("pipes").crs())
        layer.dataProvider().addAttributes([make_field(*pair) for pair in NOTE_COLUMNS.items()])
        layer.updateFields()
        features = []
        for point, values in self._outcome.rows():
            features.append(QgsFeature(layer.fields()))
            features[-1].setGeometry(point)
            features[-1].setAttributes(values)
        layer.dataProvider().addFeatures(features)
        categories = []
        for name in self._groups:
            severity, caption = TOPICS[name]
            look = {"color": "0,0,0,0", "outline_color": _COLOURS[severity], "outline_width": "0.5"}
            symbol = QgsMarkerSymbol.createSimple({**look, "size": "3"})
            categories.append(QgsRendererCategory(name, symbol, caption(), severity != ROUTINE))
        layer.setRenderer(QgsCategorizedSymbolRenderer("topic", categories))
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # the model keeps the notes
        mark_as_ours(layer)
        self._model.project.addMapLayer(layer, False)
        self._model.project.layerTreeRoot().insertLayer(0, layer)

    def _load(self) -> None:
        with telling_errors(self._iface):
            self._show(load_outcome(self._model.path, self.runs.currentData()))

    def _show(self, outcome: Outcome) -> None:
        self.topics.clear()
        self._outcome, self._groups = outcome, by_topic(outcome.notes)
        hint = tr("Choose a line to ring its places, and a row to zoom there.")
        lines = [outcome.title, *outcome.summary, hint if outcome.notes else ""]
        self.summary.setText("\n".join(filter(None, lines)))
        self.layer_button.setEnabled(bool(outcome.notes))
        pictures = QStyle.StandardPixmap
        icons = {ERROR: pictures.SP_MessageBoxCritical, WARNING: pictures.SP_MessageBoxWarning}
        for name, notes in self._groups.items():
            severity, caption = TOPICS[name]
            icon = self.style().standardIcon(icons.get(severity, pictures.SP_MessageBoxInformation))
            self.topics.addItem(QListWidgetItem(icon, f"{caption()} ({fixed(len(notes), 0)})"))
        self.topics.setCurrentRow(0)

    def _show_topic(self, place: int) -> None:
        self._shown = list(self._groups.values())[place] if place >= 0 else []
        old = self.table.model()
        rows = Rows([tr("Where"), tr("What")], [(n.subject, n.detail) for n in self._shown], 2)
        rows.setParent(self.table)
        self.table.setModel(rows)
        old.deleteLater()
        title_px = self.table.horizontalHeader().sectionSizeHint(0)
        ids_px = max(self.table.sizeHintForColumn(0) + 8, title_px)
        self.table.setColumnWidth(0, min(ids_px, self.width() // 2))
        self.table.horizontalHeader().resizeSection(
            1, self.table.viewport().width() - self.table.columnWidth(0)
        )
        for line in range(min(len(self._shown), 200)):
            self.table.resizeRowToContents(line)
        self.table.selectionModel().currentRowChanged.connect(lambda index: self._zoom(index.row()))
        self._ring(self._shown)

    def _ring(self, notes: list[Note]) -> None:
        self.rings.reset(POINT_GEOMETRY)
        if points := [QgsPointXY(*note.position) for note in notes if note.position]:
            is_crowded = len(points) > _MOST_LARGE_RINGS
            self.rings.setIconSize(5 if is_crowded else 17)
            self.rings.setWidth(1 if is_crowded else 2)
            self.rings.addGeometry(QgsGeometry.fromMultiPointXY(points), self._model.layer("pipes"))

    def _zoom(self, line: int) -> None:
        if line >= 0 and (position := self._shown[line].position):
            self.table.resizeRowToContents(line)
            box, whole = QgsRectangle(*position, *position), self._model.extent()
            box.grow(max(whole.width(), whole.height()) * _VIEW / 2)
            zoom_to(self._iface.mapCanvas(), self._model.layer("pipes"), box)
