"""The parts of a tariff: its bands, its hourly prices, and its demand charge and taxes."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QApplication, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ...common.clock import format_clock
from ...common.records import require
from ...common.text import UnknownEncoding
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...tariffs.hourly_prices import parse_hourly_prices, read_hourly_prices
from ...tariffs.tariff import Band, DemandCharge
from ..locale_numbers import exact
from ..model.dialogs import EncodingDialog, note
from ..widgets.collection import Grid
from ..widgets.file_dialogs import ask_to_open
from ..widgets.form import Form, OptionalPart, naming
from ..widgets.inputs import Tick, number, numbers, spans, text
from ..widgets.parts import Banner, button, row, stack


class BandsTable(QWidget):
    def __init__(self) -> None:
        super().__init__()
        columns: list[tuple[str, Callable[[], Any]]] = [
            (tr("Band"), text),
            (tr("Hours, such as\n18:00-21:00"), lambda: spans(tr("all others"))),
            (tr("Price\nper kWh"), lambda: number(required=True)),
            (tr("In the wet\nseason"), lambda: number(tr("same"))),
            (tr("Working\ndays only"), Tick),
            (tr("On a\ngenerator"), Tick),
            (tr("Demand, per\nkW-month"), lambda: number(tr("none"))),
            (tr("Contracted\nkW"), lambda: number(tr("none"))),
            (tr("Excess, per\nkW-month"), lambda: number(tr("same"))),
        ]
        self.grid = Grid(columns, tr("Add a band"))
        header = self.grid.table.horizontalHeader()
        for column in range(2, len(columns)):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Interactive)
            self.grid.table.setColumnWidth(column, header.sectionSizeHint(column) + 6)
        stack(self, self.grid).layout().setContentsMargins(0, 0, 0, 0)

    def set_value(self, bands: Sequence[Band]) -> None:
        rows = []
        for b in bands:
            demand = vars(b.demand).values() if b.demand else [None] * 3
            prices = (b.price_per_kwh, b.wet_price_per_kwh)
            rows.append((b.name, b.hours, *prices, b.working_days_only, b.generator, *demand))
        self.grid.set_value(rows)

    def value(self) -> tuple[Band, ...]:
        bands = []
        for name, hours, price, wet_price, working_days, generator, *charge in self.grid.value():
            require(bool(name), tr("Every band needs a name."))
            with naming(name):
                is_charged = any(value is not None for value in charge)
                message = tr("A contracted demand needs a price per kW-month.")
                require(not is_charged or charge[0] is not None, message)
                demand = DemandCharge(*charge) if is_charged else None
                bands.append(Band(name, price, hours, wet_price, working_days, demand, generator))
        return tuple(bands)


class HourlyPrices(QWidget):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._prices: tuple[float, ...] = ()
        self.table, self.banner = QTableWidget(), Banner()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.paste_button = button(tr("Paste from a spreadsheet"), self._paste)
        self.file_button = button(tr("Read a CSV file…"), self._ask_file)
        self.clear_button = button(tr("Clear"), lambda: self.set_value(()))
        hint = tr(
            "One price per kWh for each hour from midnight, for one or more days. "
            "They add to the prices of the bands, so remove the bands to use them alone."
        )
        buttons = row(self.paste_button, self.file_button, self.clear_button)
        stack(self, note(hint), buttons, self.banner, self.table, grow=self.table)

    def set_value(self, prices: tuple[float, ...]) -> None:
        self._prices, days = prices, len(prices) // 24
        self.banner.say("")
        self.table.setRowCount(24 if prices else 0)
        self.table.setColumnCount(days)
        self.table.setVerticalHeaderLabels([format_clock(3600 * hour) for hour in range(24)])
        titles = [tr("Day {day}").format(day=day + 1) for day in range(days)]
        self.table.setHorizontalHeaderLabels(titles)
        for hour, price in enumerate(prices):
            self.table.setItem(hour % 24, hour // 24, QTableWidgetItem(exact(round(price, 9))))

    def value(self) -> tuple[float, ...]:
        return self._prices

    def _paste(self) -> None:
        self._take(lambda: parse_hourly_prices(QApplication.clipboard().text()))

    def _ask_file(self) -> None:
        file_filter = tr("Table (*.csv *.txt *.tsv);;All files (*)")
        path = ask_to_open(self, tr("Hourly prices"), self._folder, file_filter)
        if path:
            self._take(lambda: self._read(path))

    def _read(self, path: Path) -> tuple[float, ...]:
        try:
            return read_hourly_prices(path)
        except UnknownEncoding as error:
            dialog = EncodingDialog(self, error.sample)
            if not dialog.exec():
                return self._prices
            return read_hourly_prices(path, dialog.encodings.currentData())

    def _take(self, read: Callable[[], tuple[float, ...]]) -> None:
        try:
            self.set_value(read())
        except PumpPlannerError as error:
            self.banner.say(str(error))


def charges_form() -> Form:
    demand = Form()
    demand.add("price_per_kw_month", tr("Price per kW-month"), number(required=True))
    demand.add("contracted_kw", tr("Contracted demand (kW)"), number(tr("none")))
    demand.add("excess_price_per_kw_month", tr("Excess, per kW-month"), number(tr("same price")))
    form = Form()
    form.add("demand", "", OptionalPart(tr("Demand charge on the whole day"), demand, DemandCharge))
    form.add("metering_minutes", tr("Metering interval (min)"), number(required=True, whole=True))
    form.add("tax_rates_pct", tr("Taxes within the bill (%)"), numbers(tr("none; write as 18; 5")))
    form.add("only_below_kw", tr("Offered only below (kW)"), number(tr("any power")))
    form.add("only_below_kv", tr("Offered only below (kV)"), number(tr("any voltage")))
    return form
