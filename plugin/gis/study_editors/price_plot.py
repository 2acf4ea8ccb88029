"""A chart of prices that fills the room it is given."""

from __future__ import annotations

import math
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from qgis.PyQt.QtGui import QPainter, QPixmap
from qgis.PyQt.QtWidgets import QWidget

from ...common.clock import format_clock
from ...locale.numerals import brief
from ...locale.translation import tr
from ...reports.charts import png_bytes
from ...tariffs.price_files.series import PriceSeries

_DPI = 96
_MOST_DAYS_NAMED = 4


class PricePlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.series: PriceSeries | None = None
        self._picture = QPixmap()
        self.setMinimumSize(300, 140)

    def show_prices(self, series: PriceSeries | None) -> None:
        self.series, self._picture = series, QPixmap()
        self.update()

    def resizeEvent(self, event: Any) -> None:
        self._picture = QPixmap()

    def paintEvent(self, event: Any) -> None:
        if self.series is None:
            return
        if self._picture.isNull():
            ratio = self.devicePixelRatioF()
            figure = price_figure(self.series, self.width() / _DPI, self.height() / _DPI)
            self._picture.loadFromData(png_bytes(figure, _DPI * ratio))
            self._picture.setDevicePixelRatio(ratio)
        painter = QPainter(self)
        painter.drawPixmap(0, 0, self._picture)
        painter.end()


def price_figure(series: PriceSeries, width_in: float, height_in: float) -> Figure:
    figure = Figure((width_in, height_in))
    FigureCanvasAgg(figure)
    axes = figure.add_subplot()
    prices = [*series.prices_per_kwh, series.prices_per_kwh[-1]]
    hours = [place * series.step_minutes / 60 for place in range(len(prices))]
    axes.step(hours, prices, where="post", color="#0072b2")
    axes.axhline(0, color="#707070", lw=0.6)
    axes.set_xlim(0, hours[-1])
    title = tr("Price per kWh")
    if series.days == 1:
        ticks = {hour: format_clock(3600 * hour) for hour in range(0, 24, 3)}
        title += f", {series.first_day}" if series.first_day else ""
    else:
        days = range(0, series.days, math.ceil(series.days / _MOST_DAYS_NAMED))
        ticks = {24 * day: series.day_name(day) for day in days}
    axes.set_xticks(list(ticks))
    axes.set_xticklabels(list(ticks.values()))
    axes.set_title(title, size=9, loc="left", pad=4)
    axes.yaxis.set_major_formatter(lambda value, _: brief(round(value, 8) + 0.0))
    axes.tick_params(labelsize=8)
    axes.grid(color="#e8e8e8")
    figure.subplots_adjust(0.65 / width_in, 0.3 / height_in, 0.97, 1 - 0.3 / height_in)
    return figure
