"""The window in which scenarios, and the tariffs that they try, are written."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QDialog, QTabWidget, QWidget

from ...errors import PumpPlannerError
from ...locale.translation import tr
from ...scenarios.batch import Scenario
from ...scenarios.contracts import tariffs_by_name
from ...scenarios.stress import Stress
from ...tariffs.tariff import Tariff
from ..model.dialogs import ok_cancel
from ..model.study_store import free_name
from ..sizing.editors import project_economics, project_prices_dialog
from ..study_editors.tariff import AddTariffButton, TariffTabs
from ..widgets.collection import Entry, RecordList
from ..widgets.form import Form, OptionalPart
from ..widgets.inputs import Tick, number
from ..widgets.parts import Banner, button, row, scrolling, stack
from .controller import ScenarioController
from .scenario_form import ScenarioForm
from .stress_view import stress_form


class ScenariosDialog(QDialog):
    def __init__(self, parent: QWidget, controller: ScenarioController) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Scenarios"))
        self._controller, batch, self.banner = controller, controller.batch, Banner()
        no_tariffs = tr(
            "Add the tariffs that your supplier offers, and enter their prices. "
            "A scenario can then use one in place of the study's."
        )
        folder = controller.session.open_model.path.parent
        self.tariffs = RecordList(self._named(lambda t: TariffTabs(t, folder)), no_tariffs)
        self.tariffs.add([Entry(t.name, t.name, t) for t in batch.tariffs])
        self.scenarios = RecordList(self._named(self._form), tr("Add a scenario."))
        listed = batch.scenarios or (Scenario(tr("As it is")),)
        self.scenarios.add([Entry(object(), s.name, s) for s in listed])
        self._names = {entry.key: entry.title for entry in self.tariffs.entries}

        self.add_button = button(tr("Add a scenario"), self._add_scenario)
        self.compare_button = button(
            tr("Add one for each tariff"),
            self._add_for_tariffs,
            tip=tr("To find which tariff and contracted demand are cheapest"),
        )
        own = tuple(tariffs_by_name(controller.session.study, ()).values())
        self.add_tariff_button = AddTariffButton(
            tr("Add a tariff"), self._add_tariff, folder, self.banner, own
        )

        self.tabs = QTabWidget()
        self._add_list(tr("Scenarios"), self.scenarios, self.add_button, self.compare_button)
        self._add_list(tr("Tariffs to try"), self.tariffs, self.add_tariff_button)
        self.options, self.economics = _options_form(), _economics_form()
        self.options.load(batch)
        self._prices = batch.economics if batch.scenarios else project_economics()
        self.economics.load(self._prices)
        self.prices_button = button(
            tr("Take the prices of pipes and tanks from sizing…"), self._ask_prices
        )
        page = scrolling(stack(QWidget(), self.options, self.economics, self.prices_button, None))
        self.tabs.addTab(page, tr("Search, stress and prices"))
        self.tabs.currentChanged.connect(lambda _: self._follow_tariffs())
        stack(self, self.tabs, self.banner, ok_cancel(self), grow=self.tabs)
        controller.session.model_changed.connect(self.reject)
        controller.session.closing.connect(self.reject)
        self.finished.connect(self.deleteLater)
        self.resize(1160, 660)

    def accept(self) -> None:
        try:
            self._follow_tariffs()
            tariffs = self._values_of(1, lambda: tuple(self.tariffs.values().values()))
            scenarios = self._values_of(0, lambda: tuple(self.scenarios.values().values()))
            batch = self._values_of(2, lambda: self.options.applied_to(self._controller.batch))
            economics = self._values_of(2, lambda: self.economics.applied_to(self._prices))
            batch = replace(batch, tariffs=tariffs, scenarios=scenarios, economics=economics)
            self._controller.set_batch(batch)
        except PumpPlannerError as error:
            self.banner.say(str(error))
        else:
            super().accept()

    def _ask_prices(self) -> None:
        def take() -> None:
            self._prices = project_economics()
            self.economics.load(self._prices)

        project_prices_dialog(self, take).open()

    def _values_of(self, tab: int, read: Callable[[], Any]) -> Any:
        try:
            return read()
        except PumpPlannerError:
            self.tabs.setCurrentIndex(tab)
            raise

    def _add_list(self, title: str, records: RecordList, *adders: QWidget) -> None:
        remove, spare = button(tr("Remove"), records.remove_current), QWidget()
        buttons = row(*adders, remove, spare, stretch=spare)
        self.tabs.addTab(stack(QWidget(), buttons, records, grow=records), title)

    def _named(self, make: Callable[[Any], Any]) -> Callable[[Entry], QWidget]:
        def editor(entry: Entry) -> QWidget:
            made = make(entry.record)
            records = self.tariffs if isinstance(entry.record, Tariff) else self.scenarios
            made.name.textChanged.connect(partial(records.retitle, entry))
            return made

        return editor

    def _form(self, scenario: Scenario) -> ScenarioForm:
        return ScenarioForm(scenario, self._controller.session, self._tariff_names())

    def _tariff_names(self) -> list[str]:
        own = (entry.title.strip() for entry in self.tariffs.entries)
        return list(dict.fromkeys([*tariffs_by_name(self._controller.session.study, ()), *own]))

    def _follow_tariffs(self) -> None:
        """A scenario keeps its tariff when that is renamed."""
        now = {entry.key: entry.title.strip() for entry in self.tariffs.entries}
        new = {old: now[key] for key, old in self._names.items() if key in now}
        self._names = now
        for entry in self.scenarios.entries:
            if entry.editor is not None:
                entry.editor.offer_tariffs(self._tariff_names(), new)
            else:
                old = entry.record
                sweep = replace(old.sweep, tariff=tuple(new.get(n, n) for n in old.sweep.tariff))
                entry.record = replace(old, tariff=new.get(old.tariff, old.tariff), sweep=sweep)

    def _add_scenario(self, name: str = "", **changes: Any) -> None:
        name = free_name(name or tr("Scenario"), [entry.title for entry in self.scenarios.entries])
        self.scenarios.add([Entry(object(), name, Scenario(name, **changes))])

    def _add_for_tariffs(self) -> None:
        self._follow_tariffs()
        names = [entry.title.strip() for entry in self.tariffs.entries]
        self.banner.say("" if names else tr("First add the tariffs to compare."), "warning")
        self.tabs.setCurrentIndex(0 if names else 1)
        for name in filter(None, names):
            self._add_scenario(name, tariff=name, best_contract=True)

    def _add_tariff(self, tariff: Tariff) -> TariffTabs:
        name = free_name(tariff.name, self._tariff_names())
        self.tariffs.add([entry := Entry(object(), name, replace(tariff, name=name))])
        self._follow_tariffs()
        return entry.editor


def _options_form() -> Form:
    form, as_study = Form(), tr("as in the study")
    form.add_heading(tr("The search for each scenario"))
    form.add("time_limit_s", tr("Time limit (s)"), number(as_study))
    form.add("max_evaluations", tr("Evaluations"), number(as_study, whole=True))
    form.add("seed", tr("Seed"), number(as_study, whole=True))
    stress = stress_form()
    stress.load(Stress())
    form.add("stress", "", OptionalPart(tr("Stress-test each plan"), stress, Stress))
    form.add_heading(tr("Proposed sizes"))
    built = Tick(tr("They are built already, so keeping the model's size costs nothing"))
    form.add("already_built", "", built)
    return form


def _economics_form() -> Form:
    form = Form()
    form.add("years", tr("Years"), number(required=True, whole=True))
    form.add("interest_pct", tr("Interest (% a year)"), number(required=True))
    form.add("energy_inflation_pct", tr("Energy inflation (% a year)"), number(required=True))
    return form
