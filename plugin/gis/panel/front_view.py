"""Choosing among the plans of a front. It docks under the map, where the choice is shown."""

from __future__ import annotations

import numpy as np
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QDockWidget, QHBoxLayout, QSlider, QWidget

from ...locale.numerals import fixed
from ...locale.translation import tr
from ...operation.objectives import objective_label
from ...operation.plan import FrontPoint, Plan
from ...reports.wording import decimals_of
from ...solvers.ranking.front import rank_front
from ..help.window import HelpButton
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.form import Form
from ..widgets.front_plot import FrontPlot
from ..widgets.inputs import Choice, Tick
from ..widgets.parts import Rows, row, stack, table_of

_MAX_WEIGHT = 10


class FrontView(QWidget):
    def __init__(self, session: Session, plan: Plan) -> None:
        super().__init__()
        self._session = session
        self.front: tuple[FrontPoint, ...] = plan.front
        self.order: list[int] = []  # places on the front, best first
        self._shown = plan.place_on_front
        labels = {name: objective_label(name) for name in plan.problem.objectives}
        short = {name: label.split(" (")[0] for name, label in labels.items()}
        self.x_axis, self.y_axis, self.plot = Choice(short), Choice(short), FrontPlot()
        for axis in (self.x_axis, self.y_axis):
            axis.setMinimumContentsLength(5)
        self.y_axis.setCurrentIndex(1)
        self.weights: dict[str, QSlider] = {}
        self._shares = {name: note() for name in labels}
        form = Form()
        form.rows.setVerticalSpacing(0)
        for name, label in labels.items():
            self.weights[name] = slider = QSlider(Qt.Orientation.Horizontal)
            slider.setRange(0, _MAX_WEIGHT)
            slider.setPageStep(1)
            slider.setValue(_MAX_WEIGHT // 2)
            slider.valueChanged.connect(self._rank)
            self._shares[name].setWordWrap(False)
            self._shares[name].setMinimumWidth(self.fontMetrics().horizontalAdvance("100 %"))
            tip = tr("How much this matters to you")
            form.add(name, label, row(slider, self._shares[name], stretch=slider), tip)
        self.linear = Tick(tr("A larger lead counts for more"))
        tip = tr("Otherwise any lead over another plan counts fully, however small.")
        form.add("linear", "", self.linear, tip)
        self._rows = Rows([tr("Plan"), *short.values(), tr("Net flow")], [], 0)
        self.table = table_of(self._rows)
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setToolTip(tr("Best first, by PROMETHEE II"))

        axes = row(note("↑"), self.y_axis, note("→"), self.x_axis, HelpButton())
        for place in (1, 3):
            axes.layout().setStretch(place, 1)
        halves = QHBoxLayout(self)
        halves.setContentsMargins(0, 0, 0, 0)
        halves.setSpacing(0)
        halves.addWidget(stack(QWidget(), axes, self.plot, grow=self.plot), 4)
        halves.addWidget(stack(QWidget(), form, self.table, grow=self.table), 5)

        self.linear.toggled.connect(self._rank)
        self.x_axis.currentIndexChanged.connect(self._draw)
        self.y_axis.currentIndexChanged.connect(self._draw)
        self.plot.clicked.connect(session.show_front_plan)
        for signal in (self.table.clicked, self.table.activated):
            signal.connect(lambda index: session.show_front_plan(self.order[index.row()]))
        self._rank()
        self.table.horizontalHeader().setStretchLastSection(False)
        self.table.resizeColumnsToContents()

    def mark(self, shown: int | None) -> None:
        self._shown = shown
        self._draw()
        self.table.scrollTo(self.table.currentIndex())

    def _rank(self) -> None:
        weights = {name: slider.value() for name, slider in self.weights.items()}
        if not any(weights.values()):  # nothing matters more than anything else
            weights = dict.fromkeys(weights, 1)
        for name, label in self._shares.items():
            label.setText(fixed(100 * weights[name] / sum(weights.values()), 0) + " %")
        ranking = rank_front(self.front, weights, self.linear.isChecked())
        self.order = [place for place, _ in ranking]
        self._rows.beginResetModel()
        self._rows.rows = [
            [
                "★ " * (flow == ranking[0][1]) + str(place + 1),
                *(fixed(self.front[place].objectives[name], decimals_of(name)) for name in weights),
                fixed(flow, 3),
            ]
            for place, flow in ranking
        ]
        self._rows.endResetModel()
        self._draw()
        self.table.scrollToTop()

    def _draw(self) -> None:
        names = self.x_axis.value(), self.y_axis.value()
        values = np.array([[point.objectives[name] for name in names] for point in self.front])
        self.plot.draw(values, self.order, self._shown)
        if self._shown is not None:
            self.table.selectRow(self.order.index(self._shown))


class FrontDock(QgsDockWidget):
    """On screen while the panel is, and its result has a front."""

    def __init__(self, session: Session, panel: QWidget) -> None:
        title = tr("Plans to choose from: click one to show it. The star suits your weights best.")
        super().__init__(title, session.iface.mainWindow())
        self.setObjectName("PumpPlannerFront")
        self._session, self._panel = session, panel
        self.view: FrontView | None = None
        features = QDockWidget.DockWidgetFeature
        self.setFeatures(features.DockWidgetMovable | features.DockWidgetFloatable)
        self.hide()
        session.result_changed.connect(self._follow_result)
        session.runner.state_changed.connect(self._follow_runner)
        panel.visibilityChanged.connect(self._follow_panel)

    def shut_down(self) -> None:
        self._panel.visibilityChanged.disconnect(self._follow_panel)
        self.hide()
        self.deleteLater()

    def _follow_result(self) -> None:
        plan = self._session.result.plan if self._session.result else None
        if plan and self.view and plan.front is self.view.front:
            self.view.mark(plan.place_on_front)
            return
        if self.view:
            self.view.deleteLater()
        self.view = FrontView(self._session, plan) if plan and plan.front else None
        self.setWidget(self.view)
        self._follow_panel()

    def _follow_runner(self) -> None:
        # Showing another plan would take the place of the search.
        self.setEnabled(not self._session.runner.is_searching)

    def _follow_panel(self) -> None:
        wanted, window = bool(self.view and self._panel.isVisible()), self.parentWidget()
        if wanted and window.dockWidgetArea(self) == Qt.DockWidgetArea.NoDockWidgetArea:
            window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self)
            window.resizeDocks([self], [16 * self.fontMetrics().height()], Qt.Orientation.Vertical)
        self.setVisible(wanted)
