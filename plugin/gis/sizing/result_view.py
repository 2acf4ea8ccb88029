"""The calculator's result: the design, the cost of each diameter, and the day hour by hour."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QHeaderView, QLabel, QTabWidget, QWidget

from ...locale.translation import tr
from ...reports import sizing_tables as report
from ...reports.charts import png_bytes
from ...reports.sizing import remarks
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
        life, units = sizing.best_life, sizing.lift.units
        said = note("\n\n".join(remarks(sizing)))
        design = [self.warnings, table_view(report.duty_table(sizing)), said]
        costs = [self._chart(cost_figure, sizing), heading(tr("True life-cycle cost"))]
        costs.append(table_view(report.true_cost_table(sizing), 0))
        hours: list[QWidget] = [self._chart(day_figure, sizing)]
        for designs, chosen in ((sizing.last_year, life.last), (sizing.first_year, life.first)):
            year = tr("Year {year}").format(year=chosen.year)
            hours += [heading(year), table_view(report.hour_table(chosen, units))]
            if life.years:
                title = heading(tr("Published method: {design}").format(design=year))
                costs += [title, table_view(report.cost_table(designs, units), 0)]
        pages = {tr("Design"): design, tr("Cost of each diameter"): costs}
        if life.years:
            pages[tr("Year by year")] = [table_view(report.year_table(sizing), 0)]
        pages[tr("Hour by hour")] = hours
        for title, widgets in pages.items():
            self.addTab(scrolling(stack(QWidget(), *widgets, None)), title)
        self.setCurrentIndex(place)

    def _chart(self, draw: Any, sizing: Sizing) -> QLabel:
        dpi, ratio = max(self.logicalDpiX(), 96), self.devicePixelRatioF()
        label, picture = QLabel(), QPixmap()
        picture.loadFromData(png_bytes(draw(sizing, CHART_WIDTH_PX / dpi), dpi * ratio))
        picture.setDevicePixelRatio(ratio)
        label.setPixmap(picture)
        return label
