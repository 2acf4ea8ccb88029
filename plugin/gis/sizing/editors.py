"""Windows for the prices of building, which the QGIS project keeps, and for the tariff."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QApplication, QDialog, QTabWidget, QWidget

from ...common.records import dump_versioned, load_versioned
from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...sizing.costs import CostCurve, Economics, PipeSize
from ...sizing.lift import LIFT_FORMAT
from ...sizing.tables import parse_catalogue, parse_cost_table
from ...tariffs.tariff import Tariff
from ..model.dialogs import note, ok_cancel
from ..study_editors.tariff import AddTariffButton, TariffTabs
from ..widgets.collection import Grid
from ..widgets.form import Form, naming
from ..widgets.inputs import number, numbers
from ..widgets.parts import Banner, button, row, stack

_ENTRY = ("pump_planner", "sizing_economics")


def project_economics() -> Economics:
    text = QgsProject.instance().readEntry(*_ENTRY)[0]
    return load_versioned(Economics, text, LIFT_FORMAT) if text else Economics()


def keep_economics(economics: Economics) -> None:
    QgsProject.instance().writeEntry(*_ENTRY, dump_versioned(economics, LIFT_FORMAT))


class _EditDialog(QDialog):
    """OK hands `value()` to `on_accept`. A refusal keeps the window open, as it was."""

    def __init__(
        self, parent: QWidget, title: str, on_accept: Callable[[Any], None], tabs: Any = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._on_accept, self.banner = on_accept, Banner()
        self.tabs: Any = QTabWidget() if tabs is None else tabs
        stack(self, self.tabs, self.banner, ok_cancel(self), grow=self.tabs)
        self.finished.connect(self.deleteLater)

    def value(self) -> Any:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self._on_accept(self.value())
        except PumpPlannerError as error:
            self.banner.say(str(error))
        else:
            super().accept()


class TariffDialog(_EditDialog):
    def __init__(
        self, parent: QWidget, tariff: Tariff, on_accept: Callable[[Tariff], None]
    ) -> None:
        super().__init__(parent, tr("Tariff"), on_accept, TariffTabs(tariff, Path.home()))
        self._tariff = tariff
        title = tr("Start from another tariff")
        self.add_button = AddTariffButton(title, self._start_from, Path.home(), self.banner)
        self.layout().insertWidget(0, row(self.add_button, spare := QWidget(), stretch=spare))
        self.resize(1000, 640)

    def _start_from(self, tariff: Tariff) -> TariffTabs:
        old, self.tabs = self.tabs, TariffTabs(tariff, Path.home())
        self.layout().replaceWidget(old, self.tabs)
        old.deleteLater()
        return self.tabs

    def value(self) -> Tariff:
        edited = self.tabs.tariff()
        if edited.name != self._tariff.name:
            return edited
        return edited if edited == self._tariff else replace(edited, name="")


class PricesDialog(_EditDialog):
    def __init__(
        self, parent: QWidget, economics: Economics, on_change: Callable[[Economics], None]
    ) -> None:
        def keep(edited: Economics) -> None:
            if edited != economics:
                on_change(edited)

        super().__init__(parent, tr("Prices and rates"), keep)
        self._economics = economics
        self.catalogue = Grid(
            [
                (tr("Inside diameter (mm)"), lambda: number(required=True)),
                (tr("Price of a metre, laid"), lambda: number(tr("by the curve"))),
            ],
            tr("Add a size"),
        )
        self._show_catalogue(economics.catalogue)
        self.main = _CurveEditor(economics.main_cost, "main", tr("Diameter (mm)"), self.banner)
        self.main.table_part.setVisible(bool(economics.main_cost.table))
        power = tr("Electric power (kW)")
        self.pump = _CurveEditor(economics.pump_cost, "pump", power, self.banner)
        self.tank = _CurveEditor(economics.tank_cost, "tank", tr("Volume (m³)"), self.banner)
        self.rates = Form()
        self.rates.add("years", tr("Horizon (years)"), number(required=True, whole=True))
        self.rates.add("interest_pct", tr("Interest (% a year)"), number(required=True))
        rise = tr("Rise of energy prices (% a year)")
        self.rates.add("energy_inflation_pct", rise, number(required=True))
        self.rates.load(economics)
        paste = _paste_button(lambda text: self._show_catalogue(parse_catalogue(text)), self.banner)
        self._sizes = (self.catalogue, paste)
        pipes = stack(QWidget(), self.catalogue, paste, self.main, grow=self.catalogue)
        self.tabs.addTab(pipes, tr("Pipe catalogue"))
        self.tabs.addTab(self.pump, tr("Pump set"))
        self.tabs.addTab(self.tank, tr("Tank"))
        self.tabs.addTab(stack(QWidget(), self.rates, None), tr("Rates"))
        hint = tr("The defaults are in R$ of 2016. Use the currency and year of your tariff.")
        hint += " " + tr("To convert from US units, paste a table with its headings.")
        self.layout().insertWidget(0, note(hint))
        self.resize(560, 560)

    def leave_out_sizes_and_years(self) -> None:
        """A network design has them on its own pages."""
        for widget in self._sizes:
            widget.hide()
        self.main.table_part.show()
        self.rates.show_row("years", False)
        self.tabs.setTabText(0, tr("Pipes without a price"))
        self.tabs.setCurrentWidget(self.tank)

    def value(self) -> Economics:
        with naming(self.tabs.tabText(0)):
            catalogue = tuple(PipeSize(*cells) for cells in self.catalogue.value())
        curves = {}
        for place, name in enumerate(("main", "pump", "tank")):
            with naming(self.tabs.tabText(place)):
                curves[f"{name}_cost"] = getattr(self, name).value()
        return self.rates.applied_to(replace(self._economics, catalogue=catalogue, **curves))

    def _show_catalogue(self, catalogue: tuple[PipeSize, ...]) -> None:
        self.catalogue.set_value([(size.diameter_mm, size.cost_per_m) for size in catalogue])


def project_prices_dialog(parent: QWidget, on_change: Callable[[], None]) -> PricesDialog:
    def keep(economics: Economics) -> None:
        keep_economics(economics)
        on_change()

    return PricesDialog(parent, project_economics(), keep)


class _CurveEditor(QWidget):
    def __init__(self, curve: CostCurve, of: Any, size_title: str, banner: Banner) -> None:
        super().__init__()
        self._curve, self.coefficients = curve, numbers("a; b; c")
        self.coefficients.set_value(curve.coefficients)
        columns = [(title, lambda: number(required=True)) for title in (size_title, tr("Price"))]
        self.table = Grid(columns, tr("Add a row"))
        self.table.set_value(curve.table)
        paste = _paste_button(lambda x: self.table.set_value(parse_cost_table(x, of).table), banner)
        instead = note(tr("Or a table of your own prices, which then takes the curve's place:"))
        self.table_part = stack(QWidget(), instead, self.table, paste, grow=self.table)
        self.table_part.layout().setContentsMargins(0, 0, 0, 0)
        formula = tr("Cost curve a + b x + c x², as a; b; c, where x is: {size}")
        formula_note = note(formula.format(size=size_title))
        stack(self, formula_note, self.coefficients, self.table_part, grow=self.table_part)

    def value(self) -> CostCurve:
        table, coefficients = self.table.value(), self.coefficients.value()
        if table:
            return CostCurve(table=table)
        is_same = coefficients and coefficients == self._curve.coefficients
        return self._curve if is_same else CostCurve(coefficients)


def _paste_button(take: Callable[[str], None], banner: Banner) -> QWidget:
    def paste() -> None:
        try:
            take(QApplication.clipboard().text())
            banner.say("")
        except PumpPlannerError as error:
            banner.say(str(error))

    return button(tr("Paste two columns from a spreadsheet"), paste)
