"""Small parts that the pages share. None of them reads text as HTML."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QSize, Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QListView,
    QListWidget,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QStyledItemDelegate,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from ...errors import PumpPlannerError
from ..help.window import HelpButton
from ..model.dialogs import note

_BESIDE_A_NUMBER = re.compile(r"(?<=\d) (?=%)|(?<=[$€£]) (?=-?\d)")
_BANNER_COLOURS = {
    "good": ("#e0f3ec", "#009e73"),
    "warning": ("#fdf1d6", "#e69f00"),
    "faded": ("#e8e8e8", "#909090"),
    "bad": ("#fbe4d5", "#d55e00"),
}


def button(text: str, on_click: Callable[[], object], icon: str = "", tip: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.setToolTip(tip)
    if icon:
        made.setIcon(QgsApplication.getThemeIcon(icon))
    made.clicked.connect(lambda: on_click())
    return made


def main_button(text: str, on_click: Callable[[], object], icon: str = "") -> QPushButton:
    """The one that leads on."""
    made = button(text, on_click, icon)
    font = made.font()
    font.setBold(True)
    made.setFont(font)
    made.setMinimumHeight(32)
    return made


def narrow_combo() -> QComboBox:
    """One that long names cannot widen the panel with."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def row(*widgets: QWidget, stretch: QWidget | None = None) -> QWidget:
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget, int(widget is stretch))
    return holder


def help_row() -> QWidget:
    """For a window that has no row of buttons to put Help in."""
    gap = QWidget()
    return row(HelpButton(), gap, stretch=gap)


def stack(holder: QWidget, *widgets: QWidget | None, grow: QWidget | None = None) -> QWidget:
    """Lay widgets out from the top. None is a gap that takes up the spare height."""
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(6, 6, 6, 6)
    for widget in widgets:
        if widget is None:
            layout.addStretch(1)
        else:
            layout.addWidget(widget, int(widget is grow))
    return holder


def yielding(widget: QWidget, least_lines: int) -> QWidget:
    """Has a part that scrolls by itself take the height that is left, so its page need not."""
    widget.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
    widget.setMinimumHeight(least_lines * widget.fontMetrics().height())
    return widget


def scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidget(widget)
    return area


def heading(text: str = "") -> QLabel:
    label = note(text)
    label.setStyleSheet("font-weight: bold")
    return label


def unbroken(text: str) -> str:
    """So that no line ends between a number and its % or its currency."""
    return _BESIDE_A_NUMBER.sub("\N{NO-BREAK SPACE}", text)


class Banner(QLabel):
    """A coloured line of text, hidden while it has none."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.hide()

    def say(self, text: str, tone: str = "bad") -> None:
        fill, edge = _BANNER_COLOURS[tone]
        self.setStyleSheet(
            f"QLabel {{ color: #1a1a1a; background: {fill}; padding: 4px;"
            f" border-left: 4px solid {edge} }}"
        )
        self.setText(unbroken(text))
        self.setVisible(bool(text))

    @contextmanager
    def showing_errors(self) -> Iterator[None]:
        self.say("")
        try:
            yield
        except PumpPlannerError as error:
            self.say(str(error))


class Sentences(QListWidget):
    """A list whose items wrap, and are never cut short."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setSpacing(3)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_Wrapped(self))


class _Wrapped(QStyledItemDelegate):
    def sizeHint(self, option: Any, index: QModelIndex) -> QSize:
        """Qt draws lines taller than it measures them, which can lose the last one."""
        view = self.parent()
        width_px = view.width() - view.verticalScrollBar().sizeHint().width() - 20
        wrap = Qt.TextFlag.TextWordWrap
        flags = int(getattr(wrap, "value", wrap))
        font = view.fontMetrics()
        text = font.boundingRect(0, 0, width_px, 0, flags, index.data() or "")
        lines = round(text.height() / font.lineSpacing())
        return QSize(width_px, lines * (max(font.height(), font.lineSpacing()) + 1) + 2)


class Rows(QAbstractTableModel):
    """Text to read, in any amount. Columns from `text_columns` on hold numbers."""

    def __init__(
        self, header: Sequence[str], rows: Sequence[Sequence[str]], text_columns: int
    ) -> None:
        super().__init__()
        self.header, self.rows, self._text_columns = header, rows, text_columns

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.header)

    def data(self, index: QModelIndex, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.TextAlignmentRole and index.column() >= self._text_columns:
            flags = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            return int(getattr(flags, "value", flags))
        is_text = role == Qt.ItemDataRole.DisplayRole
        return self.rows[index.row()][index.column()] if is_text else None

    def headerData(self, place: int, side: Any, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        is_title = side == Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return self.header[place] if is_title else None


def table_of(rows: Rows) -> QTableView:
    view = QTableView()
    rows.setParent(view)
    view.setModel(rows)
    view.setWordWrap(False)
    view.verticalHeader().hide()
    row_px = view.fontMetrics().height() + 6
    view.verticalHeader().setMinimumSectionSize(row_px)
    view.verticalHeader().setDefaultSectionSize(row_px)
    view.horizontalHeader().setStretchLastSection(True)
    view.resizeColumnsToContents()
    return view


def whole_table_of(rows: Rows) -> QTableView:
    """As tall as its rows, for a page that scrolls as a whole. Its figures are never cut."""
    view = table_of(rows)
    header = view.horizontalHeader()
    header.setStretchLastSection(False)
    view.resizeColumnsToContents()
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    figures_px = sum(map(header.sectionSize, range(1, rows.columnCount())))
    view.setMinimumWidth(figures_px + 3 * view.fontMetrics().height())
    view.setFixedHeight(header.sizeHint().height() + view.verticalHeader().length() + 4)
    return view
