"""Cost against resilience, ranked by the weight that the planner gives each."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QLabel, QSlider, QWidget

from ...design.result import Design
from ...locale.translation import tr
from ...reports.design_tables import front_grid, ranked_front
from ..model.dialogs import note
from ..widgets.front_plot import FrontPlot
from ..widgets.parts import Rows, button, row, stack, table_of, yielding
from .parts import replace_contents, tight


class _Plot(FrontPlot):
    def mouseMoveEvent(self, event: Any) -> None:
        super().mouseMoveEvent(event)
        self.setToolTip(tr("Cost runs across, and resilience up."))


class FrontView(QWidget):
    chosen = pyqtSignal(int)  # a place on the front

    def __init__(self, design: Design) -> None:
        super().__init__()
        self._design, self.plot, self._table = design, _Plot(), tight()
        self.order: list[int] = []
        works = set(design.works)
        self._shown = next((i for i, p in enumerate(design.front) if set(p.works) == works), None)
        self._place = self._shown
        self.weight = QSlider(Qt.Orientation.Horizontal)
        self.weight.setRange(0, 100)
        self.weight.setValue(50)
        self.weight.setAccessibleName(tr("Resilience"))
        self.weight.setToolTip(tr("Which counts for more in the ranking"))
        weights = row(
            QLabel(tr("Cost")), self.weight, QLabel(tr("Resilience")), stretch=self.weight
        )
        self.use_button = button(tr("Use the marked design"), lambda: self.chosen.emit(self._place))
        about = note(tr("Cost runs across, and resilience up."))
        if len(design.front) < design.study.front_points:
            few = tr(
                "The front has only {count} of the designs asked for. More time may find others."
            )
            about.setText(f"{about.text()} {few.format(count=len(design.front))}")
        stack(self, self.plot, about, weights, self._table, self.use_button, grow=self._table)
        self.weight.valueChanged.connect(self._rank)
        self.plot.clicked.connect(lambda place: self.table.selectRow(self.order.index(place)))
        self._rank()

    def _rank(self) -> None:
        ranking = ranked_front(self._design, 1 - self.weight.value() / 100)
        self.order = [place for place, _ in ranking]
        self.table = table = yielding(table_of(Rows(*front_grid(self._design, ranking))), 4)
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        table.selectionModel().currentRowChanged.connect(
            lambda at: self._mark(self.order[at.row()])
        )
        replace_contents(self._table, table)
        self._mark(self._place)

    def _mark(self, place: int | None) -> None:
        values = np.array([(point.total_cost, point.resilience) for point in self._design.front])
        self._place = place
        self.plot.draw(values, self.order, place)
        self.use_button.setEnabled(place not in (None, self._shown))
