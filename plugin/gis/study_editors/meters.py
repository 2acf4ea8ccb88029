"""The meters, each a group of pumps with one tariff; the sources of water; and the yearly bill."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...common.records import require
from ...locale.translation import tr
from ...network.model import Network, Pump
from ...network.options import get_option
from ...network.syntax import is_number
from ...study.study import Study
from ...study.validation import check_study
from ...tariffs.calendar import MONTHS, month_name
from ...tariffs.captions import meter_captions
from ...tariffs.tariff import Meter, Tariff
from ..lookup import ids_in
from ..model.layers import ModelLayers
from ..model.study_store import free_name
from ..session.session import Session
from ..widgets.collection import Entry, RecordList
from ..widgets.form import Form
from ..widgets.inputs import Choice, Ticks, number, text
from ..widgets.parts import Banner, button, row, scrolling, stack
from .dialog import StudyDialog
from .meter_pages import OtherTariffs, RealBills, SolarForm
from .sources import sources_form
from .tariff import AddTariffButton, TariffTabs
from .year_page import YearPage


class MeterEditor(TariffTabs):
    def __init__(self, meter: Meter, session: Session) -> None:
        model, labels = session.open_model, meter_captions()
        super().__init__(meter.tariff, model.path.parent, with_solar=True)
        self._meter = meter
        self.supply, self.solar, self.bills = Form(), SolarForm(), Form()
        self.supply.add("name", tr("Meter"), text())
        self.supply.add("power_factor", labels["power_factor"], number(tr("no surcharge")))
        self.supply.add("supply_kv", labels["supply_kv"], number())
        self.supply.add_note(tr("With no pump ticked, it takes all that no other meter has."))
        self.supply.add("pumps", tr("Pumps"), Ticks({n: n for n in ids_in(model, "pumps")}))
        self.bills.add("real_bills", "", RealBills())
        for form in (self.supply, self.solar, self.bills):
            form.load(meter)
        self.others = OtherTariffs(meter.tariff, model.path.parent)
        self.others.set_value(meter.other_tariffs)
        for page, title in (
            (stack(QWidget(), self.supply), tr("Meter and pumps")),
            (stack(QWidget(), self.solar, self.export, None), tr("Solar and loads")),
            (stack(QWidget(), self.bills), tr("Real bills")),
            (self.others, tr("Compare tariffs")),
        ):
            self.addTab(scrolling(page), title)

    def value(self) -> Meter:
        values = self.supply.values() | self.solar.values() | self.bills.values()
        values |= {"tariff": self.tariff(), "other_tariffs": self.others.value()}
        with self.supply.naming_fields(), self.solar.naming_fields():
            meter = replace(self._meter, **values)
        require(bool(meter.name), tr("Every meter needs a name."))
        return meter


class MetersEditor(QTabWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, model, self.banner = session, session.open_model, Banner()
        if_empty = tr(
            "Pumps without a meter are billed at the prices in the model's [ENERGY] section. "
            "Add a meter to bill them by your own tariff."
        )
        self.list = RecordList(self._editor, if_empty)
        self.list.titles.setFixedWidth(8 * self.fontMetrics().height())
        self.list.add([Entry(object(), meter.name, meter) for meter in session.study.meters])
        folder = model.path.parent
        self.add_button = AddTariffButton(tr("Add a meter"), self._add, folder, self.banner)
        self.remove_button = button(tr("Remove the meter"), self.list.remove_current)
        self.month, self.sources = Form(), sources_form(ids_in(model, "reservoirs"))
        months = {
            month: month_name(month) if month else tr("any month") for month in (None, *MONTHS)
        }
        self.month.add("month", tr("Plan with the prices of"), Choice(months))
        for form in (self.month, self.sources):
            form.load(session.study)
        self.year = YearPage(session, partial(self.edited, needs_month=False))
        spare = QWidget()
        top = row(self.add_button, self.remove_button, spare, self.month, stretch=spare)
        self.addTab(stack(QWidget(), top, self.banner, self.list, grow=self.list), tr("Meters"))
        self.addTab(stack(QWidget(), self.sources), tr("Water sources and carbon"))
        self.addTab(self.year, tr("Yearly bill"))
        self.currentChanged.connect(lambda _: self.year.forget())

    def edited(self, study: Study, needs_month: bool = True) -> Study:
        meters = tuple(self.list.values().values())
        for form in (self.month, self.sources, self.year.form):
            study = form.applied_to(study)
        pumps = {name: Pump(name) for name in ids_in(self._session.open_model, "pumps")}
        month = study.month if needs_month else 1
        check_study(Study(meters=meters, month=month), Network(pumps=pumps))
        return replace(study, meters=meters)

    def _editor(self, entry: Entry) -> QWidget:
        editor = MeterEditor(entry.record, self._session)
        editor.supply.inputs["name"].textChanged.connect(partial(self.list.retitle, entry))
        return editor

    def _add(self, tariff: Tariff) -> TariffTabs:
        name = free_name(tr("Meter"), [entry.title for entry in self.list.entries])
        self.list.add([entry := Entry(object(), name, Meter(name, tariff))])
        return entry.editor


def edit_meters(parent: QWidget, session: Session) -> StudyDialog:
    editor = MetersEditor(session)
    dialog = StudyDialog(parent, session, tr("Tariffs"), editor, editor.edited)
    dialog.finished.connect(lambda _: editor.year.forget())
    return dialog.open_at(1200, 660)


def summary(session: Session) -> str:
    named = [": ".join(filter(None, (m.name, m.tariff.name))) for m in session.study.meters]
    named += [tr("Water sources")] * bool(session.study.sources)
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
