"""The calculator's result: the design, the cost of each diameter, and the day hour by hour."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QHeaderView, QLabel, QTabWidget, QWidget

from ...locale.translation import tr
from ...reports import sizing as report
from ...reports.charts import png_bytes
from ...reports.sizing_charts import cost_figure, day_figure
from ...sizing.calculator import Sizing
from ...sizing.review import warnings
from ..model.dialogs import note
from ..widgets.parts import Banner, Rows, heading, scrolling, stack, whole_table_of

CHART_WIDTH_PX = 660


def table_view(table: report.Table, text_columns: int = 1) -> QWidget:
    view = whole_table_of(Rows(table.header, table.rows, text_columns))
    if table.header[0]:
        view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    else:
        view.horizontalHeader().setStretchLastSection(False)
        view.horizontalHeader().setMinimumSectionSize(110)
        view.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return view


class ResultView(QTabWidget):
    def show_sizing(self, sizing: Sizing) -> None:
        place = max(self.currentIndex(), 0)
        while self.count():
            page = self.widget(0)
            self.removeTab(0)
            page.deleteLater()
        self.warnings = Banner()
        self.warnings.say("\n".join(f"\u2022 {x}" for x in warnings(sizing)), "warning")
        remarks = note("\n".join(report.remarks(sizing)))
        design = [self.warnings, table_view(report.duty_table(sizing)), remarks]
        costs, hours = [self._chart(cost_figure, sizing)], [self._chart(day_figure, sizing)]
        for designs, chosen in (
            (sizing.last_year, sizing.design),
            (sizing.first_year, sizing.first_design),
        ):
            year = tr("Year {year}").format(year=chosen.year)
            costs += [heading(year), table_view(report.cost_table(designs), 0)]
            hours += [heading(year), table_view(report.hour_table(chosen))]
        titles = (tr("Design"), tr("Cost of each diameter"), tr("Hour by hour"))
        for widgets, title in zip((design, costs, hours), titles):
            self.addTab(scrolling(stack(QWidget(), *widgets, None)), title)
        self.setCurrentIndex(place)

    def _chart(self, draw: Any, sizing: Sizing) -> QLabel:
        dpi, ratio = max(self.logicalDpiX(), 96), self.devicePixelRatioF()
        label, picture = QLabel(), QPixmap()
        picture.loadFromData(png_bytes(draw(sizing, CHART_WIDTH_PX / dpi), dpi * ratio))
        picture.setDevicePixelRatio(ratio)
        label.setPixmap(picture)
        return label
