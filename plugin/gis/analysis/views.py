"""A sheet that can be sorted, and a chart that fills its place."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QLabel, QSizePolicy, QTableView

from ...reports.analysis.charts import Size
from ...reports.analysis.sheet import Sheet, is_blank
from ...reports.charts import png_bytes

_SAVED_SIZE_IN, _SAVED_DPI = (8.0, 4.5), 200


class _SheetModel(QAbstractTableModel):
    def __init__(self, sheet: Sheet, parent: QTableView) -> None:
        super().__init__(parent)
        self._sheet, self.order = sheet, list(range(len(sheet.rows)))

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(self._sheet.columns)

    def data(self, index: QModelIndex, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        sheet, column = self._sheet, index.column()
        if role == Qt.ItemDataRole.DisplayRole:
            return sheet.text(sheet.rows[self.order[index.row()]][column], column)
        if role == Qt.ItemDataRole.TextAlignmentRole and column:
            is_text, align = sheet.columns[column].decimals is None, Qt.AlignmentFlag
            flags = (align.AlignHCenter if is_text else align.AlignRight) | align.AlignVCenter
            return int(getattr(flags, "value", flags))
        return None

    def headerData(self, place: int, side: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        is_title = side == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        columns = self._sheet.columns
        return columns[place].title if is_title and 0 <= place < len(columns) else None

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self._sheet.columns):
            cells: list[Any] = [row[column] for row in self._sheet.rows]
            filled = (place for place in self.order if not is_blank(cells[place]))
            is_falling = order == Qt.SortOrder.DescendingOrder
            ordered = sorted(filled, key=cells.__getitem__, reverse=is_falling)
            self.beginResetModel()
            self.order = ordered + [place for place in self.order if is_blank(cells[place])]
            self.endResetModel()


class SheetView(QTableView):
    chosen = pyqtSignal(int)  # a row's place in the sheet

    def __init__(self) -> None:
        super().__init__()
        self.sheet: Sheet | None = None
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setWordWrap(False)
        self.setSortingEnabled(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(50)
        rows = self.verticalHeader()
        rows.hide()
        rows.setMinimumSectionSize(self.fontMetrics().height() + 6)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 6)

    @property
    def width_needed(self) -> int:
        return int(
            self.horizontalHeader().length() + self.verticalScrollBar().sizeHint().width() + 6
        )

    def show_sheet(self, sheet: Sheet | None) -> None:
        old, self.sheet = self.model(), sheet
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setModel(_SheetModel(sheet or Sheet([], []), self))
        if old is not None:
            old.deleteLater()
        # Each heading would keep room for the arrow, and push figures out of sight.
        self.horizontalHeader().setSortIndicatorShown(False)
        self.resizeColumnsToContents()
        self.selectionModel().currentRowChanged.connect(self._choose)

    def _choose(self, current: QModelIndex) -> None:
        if current.isValid():
            self.chosen.emit(self.model().order[current.row()])


class Chart(QLabel):
    """As a picture, since matplotlib's own Qt canvas may bind to another Qt than QGIS's."""

    def __init__(self) -> None:
        super().__init__()
        self._make: Callable[[Size], Any] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumSize(340, 220)
        self.setStyleSheet("QLabel { background: white }")
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._render)

    @property
    def has_figure(self) -> bool:
        return self._make is not None

    def draw(self, make: Callable[[Size], Any] | None) -> None:
        self._make = make
        if make is None:
            self.clear()
        self._timer.start(30)

    def png(self) -> bytes:
        return png_bytes(self._make(_SAVED_SIZE_IN), _SAVED_DPI) if self._make else b""

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._timer.start(120)

    def _render(self) -> None:
        if self._make is not None:
            dpi, ratio = 1.1 * max(self.logicalDpiX(), 96), self.devicePixelRatioF()
            figure, picture = self._make((self.width() / dpi, self.height() / dpi)), QPixmap()
            picture.loadFromData(png_bytes(figure, dpi * ratio))
            picture.setDevicePixelRatio(ratio)
            self.setPixmap(picture)


def label(text: str) -> QLabel:
    """On one line, and never read as HTML."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    return made
