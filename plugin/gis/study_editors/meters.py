"""The meters: each is a group of pumps with one tariff."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.PyQt.QtWidgets import QMenu, QPushButton, QTabWidget, QWidget

from ...common.records import require
from ...locale.translation import tr
from ...network.model import Network, Pump
from ...network.options import get_option
from ...network.syntax import is_number
from ...study.study import Study
from ...study.validation import check_study
from ...tariffs.presets import tariff_presets
from ...tariffs.tariff import Meter, Tariff
from ..lookup import ids_in
from ..model.layers import ModelLayers
from ..model.study_store import free_name
from ..session.session import Session
from ..widgets.collection import Entry, RecordList
from ..widgets.form import Form
from ..widgets.inputs import Ticks, number, text
from ..widgets.parts import button, row, scrolling, stack
from .dialog import StudyDialog
from .tariff import BandsTable, HourlyPrices, charges_form


class MeterEditor(QTabWidget):
    def __init__(self, meter: Meter, session: Session) -> None:
        super().__init__()
        self._meter, model = meter, session.open_model
        self.bands, self.hourly, self.charges, self.supply = Form(), Form(), charges_form(), Form()
        self.bands.add("name", tr("Tariff"), text())
        self.bands.add("note", tr("Note"), text())
        self.bands.add("bands", "", BandsTable())
        self.hourly.add("hourly_prices_per_kwh", "", HourlyPrices(model.path.parent))
        self.supply.add("name", tr("Meter"), text())
        self.supply.add("power_factor", tr("Power factor"), number(tr("no surcharge")))
        self.supply.add("supply_kv", tr("Supply voltage (kV)"), number())
        self.supply.add_note(tr("With no pump ticked, it takes all that no other meter has."))
        self.supply.add("pumps", tr("Pumps"), Ticks({n: n for n in ids_in(model, "pumps")}))
        for form, title in (
            (self.bands, tr("Time bands")),
            (self.hourly, tr("Hourly prices")),
            (self.charges, tr("Demand and taxes")),
            (self.supply, tr("Meter and pumps")),
        ):
            form.load(meter if form is self.supply else meter.tariff)
            self.addTab(scrolling(stack(QWidget(), form)), title)

    def value(self) -> Meter:
        values = self.bands.values() | self.hourly.values() | self.charges.values()
        with self.charges.naming_fields():
            tariff = replace(self._meter.tariff, **values)
        meter = replace(self.supply.applied_to(self._meter), tariff=tariff)
        require(bool(meter.name), tr("Every meter needs a name."))
        return meter


class MetersEditor(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        if_empty = tr(
            "Pumps without a meter are billed at the prices in the model's [ENERGY] section. "
            "Add a meter to bill them by your own tariff."
        )
        self.list = RecordList(self._editor, if_empty)
        self.list.add([Entry(object(), meter.name, meter) for meter in session.study.meters])
        self.add_button = QPushButton(tr("Add a meter"))
        self.add_button.setAutoDefault(False)
        menu = QMenu(self.add_button)
        self.add_button.setMenu(menu)
        for tariff in tariff_presets().values():
            menu.addAction(tariff.name).triggered.connect(partial(self._add, tariff))
        menu.addAction(tr("Hourly prices")).triggered.connect(self._add_hourly)
        self.remove_button = button(tr("Remove the meter"), self.list.remove_current)
        buttons = row(self.add_button, self.remove_button, spare := QWidget(), stretch=spare)
        stack(self, buttons, self.list, grow=self.list)

    def edited(self, study: Study) -> Study:
        meters = tuple(self.list.values().values())
        pumps = {name: Pump(name) for name in ids_in(self._session.open_model, "pumps")}
        check_study(Study(meters=meters), Network(pumps=pumps))
        return replace(study, meters=meters)

    def _editor(self, entry: Entry) -> QWidget:
        editor = MeterEditor(entry.record, self._session)
        editor.supply.inputs["name"].textChanged.connect(partial(self.list.retitle, entry))
        return editor

    def _add(self, tariff: Tariff, _checked: bool = False) -> None:
        name = free_name(tr("Meter"), [entry.title for entry in self.list.entries])
        self.list.add([Entry(object(), name, Meter(name, tariff))])

    def _add_hourly(self) -> None:
        self._add(Tariff(tr("Hourly prices"), hourly_prices_per_kwh=(0.0,) * 24))
        editor = self.list.entries[-1].editor
        editor.hourly.inputs["hourly_prices_per_kwh"].set_value(())  # so that OK asks for them
        editor.setCurrentIndex(1)


def edit_meters(parent: QWidget, session: Session) -> StudyDialog:
    editor = MetersEditor(session)
    return StudyDialog(parent, session, tr("Tariffs"), editor, editor.edited).open_at(1120, 480)


def summary(session: Session) -> str:
    named = [": ".join(filter(None, (m.name, m.tariff.name))) for m in session.study.meters]
    if named or _has_own_prices(session.open_model):
        return "; ".join(named) or tr("The model's own energy prices")
    return tr("The model has no prices. Add a tariff, or the plan saves energy only.")


def _has_own_prices(model: ModelLayers) -> bool:
    settings = model.settings()
    keywords = (("GLOB", "PRIC"), ("DEMA", "CHAR"))
    given = [word for key in keywords for word in get_option(settings, "ENERGY", *key)[:1]]
    return any(is_number(word) and float(word) for word in given) or any(
        pump["price"] for pump in model.layer("pumps").getFeatures()
    )
