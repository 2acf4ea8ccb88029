"""The calculator's inputs."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QApplication,
    QLabel,
    QLineEdit,
    QMenu,
    QPushButton,
    QTabWidget,
    QWidget,
)

from ...common.records import require
from ...errors import PumpPlannerError, StudyError
from ...locale.translation import tr
from ...network.model import Network
from ...sizing.demand import pattern_curve
from ...sizing.lift import Lift
from ...sizing.lift_inputs import REQUIRED, build_lift, to_metric, with_metric_unit
from ...sizing.tables import parse_curve
from ...sizing.units import INPUT_UNITS, Shown, UnitSystem
from ...tariffs.tariff import Tariff
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.form import Form, naming
from ..widgets.inputs import Choice, number, numbers
from ..widgets.parts import button, row, scrolling, stack
from .editors import PricesDialog, TariffDialog, project_economics, project_prices_dialog


class LiftForm(QTabWidget):
    changed = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._tariff_name = session, note()
        self._units: UnitSystem = "metric"
        self._exact: dict[str, tuple[float, float]] = {}  # as shown, and in metric units
        self.main, self.more = _main_form(), _more_form()
        self._forms = {key: form for form in (self.main, self.more) for key in form.inputs}
        self._captions = {key: self._caption(key).text() for key in INPUT_UNITS}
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
        self.main.inputs["kind"].currentIndexChanged.connect(self._follow_kind)
        self.main.inputs["units"].currentIndexChanged.connect(self._follow_units)
        self.curve.textChanged.connect(lambda text: self.main.inputs["fc"].setEnabled(not text))

    def needed_px(self) -> int:
        """The width that the labels take in the user's language."""
        return max(self.widget(i).widget().minimumSizeHint().width() for i in range(self.count()))

    def set_value(self, lift: Lift) -> None:
        """All but the prices, which are the project's."""
        kind = "gravity" if lift.is_gravity else "lift" if lift.static_head_m else "friction"
        values: dict[str, Any] = vars(lift) | {
            "kind": kind,
            "static_head_m": abs(lift.static_head_m),
        }
        self._units = lift.units
        for key, form in self._forms.items():
            form.inputs[key].set_value(values[key])
        self._show_metric({key: values[key] for key in INPUT_UNITS})
        self._follow_kind()
        self.curve.set_value(lift.demand_curve)
        self._set_tariff(lift.tariff)

    def value(self) -> Lift:
        with naming(tr("Demand curve")):
            curve = self.curve.value() or None
        given = {"demand_curve": curve, "tariff": self._tariff, "economics": project_economics()}
        kind = self.main.inputs["kind"].value()
        typed = self.main.values() | self.more.values()
        given |= typed | {key: self._metric(key) for key in INPUT_UNITS}
        del given["kind"]
        head = 0.0 if kind == "friction" else typed["static_head_m"]
        name = self._caption("static_head_m").text()
        require(head is not None, f"{name}: " + tr("Enter a number."))
        message = tr("{name} must be above {low:g}, not {value:g}.")
        require(kind == "friction" or head > 0, message.format(name=name, low=0, value=head))
        sign = {"lift": 1, "friction": 0, "gravity": -1}[kind]
        given["static_head_m"] = sign * (self._metric("static_head_m") or 0.0) if sign else 0.0
        with self.more.naming_fields(), self.main.naming_fields():
            try:
                return build_lift(None, given)
            except StudyError as error:
                raise StudyError(with_metric_unit(error, self._units)) from None

    def _caption(self, key: str) -> QLabel:
        form = self._forms[key]
        return form.rows.labelForField(form.inputs[key])

    def _metric(self, key: str) -> float | None:
        typed = self._forms[key].inputs[key].value()
        shown, metric = self._exact.get(key, (None, None))
        return metric if typed == shown else to_metric({key: typed}, self._units)[key]

    def _show_metric(self, values: dict[str, float | None]) -> None:
        self._exact = {}
        for key, metric in values.items():
            shown = metric
            if metric is not None and self._units == "us":
                shown = float(f"{metric / Shown('us').size(INPUT_UNITS[key]):.6g}")
                self._exact[key] = (shown, metric)
            self._forms[key].inputs[key].set_value(shown)

    def _follow_units(self) -> None:
        """The values stay the same, and are shown in the other units."""
        if (units := self.main.inputs["units"].value()) != self._units:
            values = {}
            for key in INPUT_UNITS:
                with suppress(StudyError):  # what is no number stays as it was typed
                    values[key] = self._metric(key)
            self._units = units
            self._show_metric(values)
        self._follow_kind()

    def _follow_kind(self) -> None:
        kind, captions = self.main.inputs["kind"].value(), dict(self._captions)
        if kind == "gravity":
            captions["static_head_m"] = tr("Fall to the tank (m)")
        for key, caption in captions.items():
            self._caption(key).setText(Shown(self._units).label(caption))
        self.main.show_row("static_head_m", kind != "friction")
        for key in ("rule", "stages", "pump_efficiency_pct", "speed_rpm"):
            self._forms[key].show_row(key, kind != "gravity")
        self.changed.emit()

    def edit_tariff(self) -> TariffDialog:
        dialog = TariffDialog(self, self._tariff, self._set_tariff)
        dialog.open()
        return dialog

    def edit_prices(self) -> PricesDialog:
        dialog = project_prices_dialog(self, self.changed.emit)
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
    kinds = {"lift": tr("Pumped uphill"), "friction": tr("Friction only"), "gravity": tr("Gravity")}
    form.add("kind", tr("Main"), Choice(kinds))
    form.add("units", tr("Units"), Choice({"metric": tr("Metric"), "us": tr("US")}))
    about = tr("From the source's level to the tank's")
    form.add("static_head_m", tr("Static head (m)"), number(), about)
    for key, label, tip in (
        ("length_m", tr("Length of the main (m)"), ""),
        ("daily_demand_m3", tr("Daily demand (m³)"), tr("The mean of the first year")),
        ("growth_pct", tr("Growth (% a year)"), ""),
        ("peak_day_factor", tr("Peak-day factor"), tr("The year's peak day over its mean day")),
        ("roughness_new", tr("Hazen-Williams C, new"), ""),
        ("roughness_old", tr("C in the last year"), ""),
        ("local_loss_k", tr("Local losses, sum of K"), tr("Bends, valves, entry and exit")),
    ):
        form.add(key, label, number(required=True), tip)
    about = tr("The pressure that the pipe may carry. PN 10 is 10 bar, or 145 psi.")
    form.add("pipe_class_bar", tr("Pipe class (bar)"), number(tr("not checked")), about)
    rules = Choice({"steady": tr("Steady flows"), "hourly": tr("Hour by hour")})
    rules.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
    rules.setMinimumWidth(rules.sizeHint().width())  # else the form squeezes it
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
    form.inputs["tank_margin"].setToolTip(
        tr("Allows for demand that departs from the curve. It is no fire or power-cut reserve.")
    )
    return form
