"""The parts of a tariff: its bands, its hourly prices, and its demand charge and taxes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QHeaderView, QWidget

from ...common.records import require
from ...locale.translation import tr
from ...tariffs.tariff import Band, DemandCharge
from ..widgets.collection import Grid
from ..widgets.form import Form, OptionalPart, naming
from ..widgets.inputs import Tick, number, numbers, spans, text
from ..widgets.parts import stack
from .price_import import HourlyPrices

__all__ = ["BandsTable", "HourlyPrices", "charges_form"]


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
