"""The editor of a tariff, which meters, scenarios and sizing share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from ...common.records import require
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...tariffs.captions import block_sizes, demand_captions, tariff_captions
from ...tariffs.presets import blank_tariffs, leftover_warning, true_note
from ...tariffs.tariff import DemandCharge, Tariff
from ...tariffs.urdb import read_urdb
from ..model.dialogs import note
from ..widgets.file_dialogs import ask_to_open
from ..widgets.form import Form, OptionalPart
from ..widgets.inputs import Choice, Line, Tick, number, numbers, spans, text
from ..widgets.parts import Banner, row, scrolling, stack, yielding
from .price_import import HourlyPrices
from .price_tables import (
    QUIET_TERMS,
    BandsTable,
    WindowsTable,
    demand_charge,
    demand_inputs,
    is_filled,
    own_values,
)

_USUAL_TERMS = ("price_per_kw_month", "contracted_kw", "tax_rates_pct", "fixed_per_month")


class _WholeDayDemand(OptionalPart):
    def __init__(self) -> None:
        form = Form()
        for key, make in demand_inputs().items():
            form.add(key, demand_captions()[key], make())
        super().__init__(tr("Demand charge on the whole day"), form, self._charge)

    def set_value(self, record: Any) -> None:
        self.setChecked(record is not None)
        values = own_values(record) if record else {}
        for key, widget in self.form.inputs.items():
            widget.set_value(values.get(key))

    @staticmethod
    def _charge(**values: Any) -> DemandCharge | None:
        charge = demand_charge(values)
        require(charge is not None, tr("A demand charge needs a price per kW-month."))
        return charge


def _terms(**inputs: QWidget) -> Form:
    form = Form()
    for key, widget in inputs.items():
        form.add(key, tariff_captions()[key], widget)
    return form


def side_by_side(*widgets: QWidget) -> QWidget:
    holder = row(*widgets)
    holder.layout().setSpacing(18)
    for place, widget in enumerate(widgets):
        holder.layout().setStretch(place, 1)
        holder.layout().setAlignment(widget, Qt.AlignmentFlag.AlignTop)
    return holder


class TariffTabs(QTabWidget):
    def __init__(self, tariff: Tariff, folder: Path, with_solar: bool = False) -> None:
        """`with_solar` leaves it to the caller to place `export`, the terms for solar power."""
        super().__init__()
        self._tariff, self._none = tariff, tr("none")
        self.name, self.table, self.prices = text(), BandsTable(), HourlyPrices(folder)
        self.bands, self.hourly, self.demand, self.windows = Form(), Form(), Form(), Form()
        self.bands.add("name", tr("Tariff"), self.name)
        self.bands.add("note", tr("Note"), text())
        self.bands.add("bands", "", yielding(self.table, 11))
        self.hourly.add("hourly_prices_per_kwh", "", self.prices)
        self.demand.add("demand", "", _WholeDayDemand())
        self.windows.add("demand_windows", "", yielding(WindowsTable(), 10))
        self.charges = _terms(
            flags_per_kwh=numbers(tr("none; one, or one for each month")),
            tax_rates_pct=numbers(tr("none; such as PIS and COFINS: 1; 4")),
            icms_pct=number(self._none),
            reactive_price_per_kwh=number(tr("a surcharge on the bill")),
            fixed_per_month=number(self._none),
            minimum_kwh_per_month=number(self._none),
            minimum_per_month=number(self._none),
        )
        self.rules = _terms(
            metering_minutes=number(required=True, whole=True),
            holidays=spans(tr("none; write as 01-01; 12-25")),
            blocks_per=Choice(block_sizes()),
            only_below_kw=number(tr("any power")),
            only_below_kv=number(tr("any voltage")),
        )
        self.market = _terms(bought_kw=number(self._none), bought_price_per_kwh=number(self._none))
        self.export = _terms(
            export_price_per_kwh=number(self._none),
            export_at_hourly_prices=Tick(),
            export_credit_pct=number(self._none),
        )
        self._forms = (
            *(self.bands, self.hourly, self.demand, self.windows),
            *(self.charges, self.rules, self.market, self.export),
        )
        self.prices.step_minutes = tariff.price_step_minutes
        for form in self._forms:
            form.load(tariff)
        self.rare = Tick(tr("Show all terms"))
        self.rare.setToolTip(tr("Seasons, weekends, blocks, demand by band, ratchets and minimums"))
        self._kept = {*_USUAL_TERMS}
        self.rare.toggled.connect(self._show_rare)
        self._show_rare(False)
        self._lay_out(with_solar)

    def ask_for_prices(self) -> None:
        """Empties the zeros of a blank tariff, so that none is taken for a price."""
        kept = self.charges.inputs["reactive_price_per_kwh"]  # empty would mean a surcharge
        for line in self.findChildren(Line):
            if line.text() == "0" and line is not kept:
                line.set_value(None)

    def tariff(self) -> Tariff:
        values = {key: value for form in self._forms for key, value in form.values().items()}
        values["price_step_minutes"] = self.prices.step_minutes
        with self.charges.naming_fields(), self.rules.naming_fields(), self.export.naming_fields():
            edited = replace(self._tariff, **values)
        return edited if edited == self._tariff else replace(edited, note=true_note(edited))

    def value(self) -> Any:
        return self.tariff()

    def _lay_out(self, with_solar: bool) -> None:
        warning = Banner()
        warning.say(leftover_warning(self._tariff), "warning")
        hint = note(tr("Enter prices without taxes, or with taxes and no rates below."))
        charges = side_by_side(self.demand, self.charges)
        self.table.grid.add_button.parent().layout().addWidget(self.rare)
        first = stack(QWidget(), warning, self.bands, hint, charges, grow=self.bands)
        right = stack(QWidget(), self.market, *([] if with_solar else [self.export]))
        right.layout().setContentsMargins(0, 0, 0, 0)
        about = note(tr("Demand charges with hours or months of their own. They may overlap."))
        terms = side_by_side(self.rules, right)
        count = len(self._tariff.demand_windows)
        for page, title in (
            (first, tr("Prices")),
            (stack(QWidget(), self.hourly), tr("Hourly prices")),
            (
                stack(QWidget(), about, self.windows, terms, grow=self.windows),
                tr("Demand windows and more") + f" ({count})" * bool(count),
            ),
        ):
            self.addTab(scrolling(page), title)
        self.setCurrentIndex(0 if self._tariff.bands else 1)

    def _show_rare(self, is_asked: bool) -> None:
        self.table.show_rare(is_asked)
        self.windows.inputs["demand_windows"].show_rare(is_asked)
        for form in (self.charges, self.demand.inputs["demand"].form):
            for key, widget in form.inputs.items():
                if is_filled(widget) and key not in QUIET_TERMS:
                    self._kept.add(key)
                form.show_row(key, is_asked or key in self._kept)


class AddTariffButton(QPushButton):
    """Offers `own` tariffs, the blank ones, and a file. `add` gives the new tariff's editor."""

    def __init__(
        self,
        title: str,
        add: Callable[[Tariff], TariffTabs],
        folder: Path,
        banner: Banner,
        own: tuple[Tariff, ...] = (),
    ) -> None:
        super().__init__(title)
        self._add, self._folder, self._banner = add, folder, banner
        self.setAutoDefault(False)
        self.setMenu(menu := QMenu(self))
        for tariffs, choose in ((own, self._add_copy), (blank_tariffs().values(), self._add_blank)):
            for tariff in tariffs:
                action = menu.addAction(tariff.name.replace("&", "&&"))
                action.triggered.connect(partial(choose, tariff))
        menu.addAction(tr("From a URDB (OpenEI) file…")).triggered.connect(self._add_file)
        menu.addAction(tr("Hourly prices")).triggered.connect(self._add_hourly)

    def _add_copy(self, tariff: Tariff, _checked: bool = False) -> None:
        self._banner.say("")
        self._add(tariff)

    def _add_blank(self, tariff: Tariff, _checked: bool = False) -> None:
        self._banner.say("")
        self._add(tariff).ask_for_prices()

    def _add_hourly(self) -> None:
        editor = self._add(Tariff(tr("Hourly prices"), hourly_prices_per_kwh=(0.0,) * 24))
        editor.prices.set_value(())  # so that OK asks for them

    def _add_file(self) -> None:
        if path := ask_to_open(self, tr("Tariff"), self._folder, "JSON (*.json)"):
            try:
                tariff = read_urdb(path)
            except PumpPlannerError as error:
                self._banner.say(str(error))
            else:
                self._banner.say(tariff.note, "warning")
                self._add(tariff)
