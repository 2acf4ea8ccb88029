"""The calculator's inputs."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QMenu, QPushButton, QTabWidget, QWidget

from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...network.model import Network
from ...sizing.demand import pattern_curve
from ...sizing.lift import Lift
from ...sizing.lift_inputs import REQUIRED, build_lift
from ...sizing.tables import parse_curve
from ...tariffs.tariff import Tariff
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.form import Form, naming
from ..widgets.inputs import Choice, number, numbers
from ..widgets.parts import button, row, scrolling, stack
from .editors import PricesDialog, TariffDialog, project_economics


class LiftForm(QTabWidget):
    changed = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._tariff_name = session, note()
        self.main, self.more = _main_form(), _more_form()
        self.curve = numbers(tr("a residential day with that FC"))
        self.curve.setToolTip(tr("24 hourly values from midnight, in any unit"))
        self.curve_menu = QMenu(self)
        self.curve_menu.aboutToShow.connect(self._list_curves)
        source = QPushButton(tr("From"))
        source.setAutoDefault(False)
        source.setMenu(self.curve_menu)
        self.main.rows.addRow(note(tr("Demand curve")))
        self.main.rows.addRow(row(self.curve, source, stretch=self.curve))
        edit_tariff = button(tr("Tariff…"), self.edit_tariff)
        prices = button(tr("Prices and rates…"), self.edit_prices)
        page = stack(QWidget(), self.main, row(edit_tariff, prices), self._tariff_name, None)
        self.addTab(scrolling(page), tr("System"))
        self.addTab(scrolling(stack(QWidget(), self.more, None)), tr("Assumptions"))
        self.set_value(Lift(1, 1, 1))
        for key in REQUIRED:
            self.main.inputs[key].set_value(None)
        for line in self.findChildren(QLineEdit):
            line.textChanged.connect(self.changed)
        self.main.inputs["rule"].currentIndexChanged.connect(self.changed)
        self.curve.textChanged.connect(lambda text: self.main.inputs["fc"].setEnabled(not text))

    def needed_px(self) -> int:
        """The width that the labels take in the user's language."""
        return max(self.widget(i).widget().minimumSizeHint().width() for i in range(self.count()))

    def set_value(self, lift: Lift) -> None:
        """All but the prices, which are the project's."""
        self.main.load(lift)
        self.more.load(lift)
        self.curve.set_value(lift.demand_curve)
        self._set_tariff(lift.tariff)

    def value(self) -> Lift:
        with naming(tr("Demand curve")):
            curve = self.curve.value() or None
        given = {"demand_curve": curve, "tariff": self._tariff, "economics": project_economics()}
        given |= self.main.values() | self.more.values()
        with self.more.naming_fields(), self.main.naming_fields():
            return build_lift(None, given)

    def edit_tariff(self) -> TariffDialog:
        dialog = TariffDialog(self, self._tariff, self._set_tariff)
        dialog.open()
        return dialog

    def edit_prices(self) -> PricesDialog:
        dialog = PricesDialog(self, self.changed.emit)
        dialog.open()
        return dialog

    def _set_tariff(self, tariff: Tariff) -> None:
        self._tariff = tariff
        self._tariff_name.setText(tr("Tariff: {name}").format(name=tariff.name or tr("your own")))
        self.changed.emit()

    def _list_curves(self) -> None:
        menu, model = self.curve_menu, self._session.model
        menu.clear()
        menu.addAction(tr("A residential day, by FC"), self.curve.clear)
        menu.addAction(tr("24 values copied from a spreadsheet"), lambda: self._take_curve(None))
        for name in model.settings().patterns if model else ():
            title = tr("Pattern {id}").format(id=name).replace("&", "&&")
            menu.addAction(title, lambda name=name: self._take_curve(name))

    def _take_curve(self, pattern: str | None) -> None:
        try:
            if pattern is None:
                self.curve.set_value(parse_curve(QApplication.clipboard().text()))
            else:
                network: Network = self._session.open_model.network()
                self.curve.set_value(pattern_curve(network, pattern))
        except PumpPlannerError as error:
            self.refused.emit(str(error))


def _main_form() -> Form:
    form = Form()
    for key, label, tip in (
        ("static_head_m", tr("Static head (m)"), tr("From the source's level to the tank's")),
        ("length_m", tr("Length of the main (m)"), ""),
        ("daily_demand_m3", tr("Daily demand (m³)"), tr("The mean of the first year")),
        ("growth_pct", tr("Growth (% a year)"), ""),
        ("peak_day_factor", tr("Peak-day factor"), tr("The year's peak day over its mean day")),
        ("roughness_new", tr("Hazen-Williams C, new"), ""),
        ("roughness_old", tr("C in the last year"), ""),
    ):
        form.add(key, label, number(required=True), tip)
    rules = Choice({"steady": tr("Steady flows"), "hourly": tr("Hour by hour")})
    about = tr(
        "Steady: one flow at the tariff's peak and one off it, and the tank that they need.\n"
        "Hour by hour: the least total cost, often with a much smaller tank."
    )
    form.add("rule", tr("Operation"), rules, about)
    form.add(
        "fc", tr("Demand factor FC"), number(required=True), tr("Mean over peak hourly demand")
    )
    return form


def _more_form() -> Form:
    form = Form()
    form.add("stages", tr("Pump stages"), number(tr("as needed"), whole=True))
    form.add("pump_efficiency_pct", tr("Pump efficiency (%)"), number(tr("estimated")))
    for key, label in (
        ("speed_rpm", tr("Pump speed (rpm)")),
        ("midnight_storage_pct", tr("Stored at midnight (% of a day)")),
        ("tank_margin", tr("Tank safety factor")),
        ("wave_speed_m_s", tr("Pressure wave speed (m/s)")),
        ("min_velocity_m_s", tr("Warn below (m/s)")),
        ("max_velocity_m_s", tr("Warn above (m/s)")),
    ):
        form.add(key, label, number(required=True))
    return form
