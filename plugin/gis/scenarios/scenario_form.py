"""One scenario's form. Several values in a box make a sweep."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...common.records import require
from ...locale.translation import tr
from ...scenarios.batch import Scenario, Sweep, require_known
from ..lookup import ids_in, selected
from ..session.session import Session
from ..widgets.collection import Grid
from ..widgets.form import Form
from ..widgets.inputs import Choice, Tick, Ticks, numbers, text
from ..widgets.parts import button, row, stack
from .changes_form import ChangesForm

_NUMBERS = ("demand_growth_pct", "contracted_kw", "peak_contracted_kw")
_SIZES = {"pipe_diameters_mm": "pipes", "tank_volumes_m3": "tanks"}


class ScenarioForm(QWidget):
    def __init__(self, scenario: Scenario, session: Session, tariffs: Sequence[str]) -> None:
        super().__init__()
        self._scenario, self._model = scenario, session.open_model
        self.name, self.terms, self.elements = text(), Form(), Form()
        add, as_study = self.terms.add, tr("as in the study")
        add("name", tr("Name"), self.name)
        add("demand_growth_pct", tr("Demand growth (%)"), numbers(tr("none")))
        add("season", tr("Season"), Choice({None: as_study, "dry": tr("dry"), "wet": tr("wet")}))
        add("tariff", tr("Tariffs"), _lines_high(Ticks({name: name for name in tariffs}), 4))
        meters: dict[Any, str] = {
            None: tr("every meter"),
            **{m.name: m.name for m in session.study.meters},
        }
        add("meter", tr("For the meter"), Choice(meters))
        add("contracted_kw", tr("Contracted demand (kW)"), numbers(tr("as in the tariff")))
        tip = tr("For a tariff with a demand charge of its own in the peak hours, such as blue.")
        add("peak_contracted_kw", tr("In the peak (kW)"), numbers(tr("as in the tariff")), tip)
        add("best_contract", "", Tick(tr("Find the cheapest contracted demand")))
        self.terms.add_note(
            tr("Several values, such as 10; 20; 30, or several tariffs, try every combination.")
        )

        units = [*ids_in(self._model, "pumps"), *ids_in(self._model, "valves")]
        add = self.elements.add
        add("out_of_service", tr("Out of service"), _lines_high(Ticks({n: n for n in units}), 7))
        for key, columns, adder in (
            ("pipe_diameters_mm", (tr("Pipe"), tr("Proposed diameter (mm)")), tr("Add a pipe")),
            ("tank_volumes_m3", (tr("Tank"), tr("Proposed volume (m³)")), tr("Add a tank")),
        ):
            add(key, "", Grid(list(zip(columns, (text, numbers))), adder))
            _lines_high(self.elements.inputs[key].table, 6)
        self.size_button = button(tr("Propose sizes for the selection"), self._size_selected)
        self.out_button = button(tr("Put the selection out of service"), self._take_out_selected)
        for made in (self.size_button, self.out_button):
            made.setToolTip(tr("Select the elements on the map before opening this window."))
        self.elements.rows.addRow(row(self.out_button, self.size_button))
        self.inputs = self.terms.inputs | self.elements.inputs
        self.changes, self.tabs = ChangesForm(scenario.elements, self._model), QTabWidget()
        self.tabs.addTab(row(self.terms, self.elements), tr("Demand, tariff and sizes"))
        self.tabs.addTab(self.changes, tr("New and changed elements"))
        stack(self, self.tabs).layout().setContentsMargins(0, 0, 0, 0)
        self._load(scenario)

    def offer_tariffs(self, names: Sequence[str], renamed: Mapping[str, str]) -> None:
        old, new = self.inputs["tariff"], _lines_high(Ticks({name: name for name in names}), 4)
        new.set_value([renamed.get(name, name) for name in old.value()])
        self.terms.rows.replaceWidget(old, new)
        old.hide()
        old.deleteLater()
        self.inputs["tariff"] = self.terms.inputs["tariff"] = new

    def value(self) -> Scenario:
        values = self.terms.values() | self.elements.values()
        swept: dict[str, Any] = {}
        for key in (*_NUMBERS, "tariff"):
            given, blank = values[key], 0.0 if key == "demand_growth_pct" else None
            values[key], swept[key] = (given[0], ()) if len(given) == 1 else (blank, given)
        for key, kind in _SIZES.items():
            rows = [(name, sizes) for name, sizes in values[key] if name or sizes]
            self._check_sizes(kind, rows)
            values[key] = {name: sizes[0] for name, sizes in rows if len(sizes) == 1}
            swept[key] = {name: sizes for name, sizes in rows if len(sizes) > 1}
        values["elements"] = self.changes.value()
        with self.terms.naming_fields():
            scenario = replace(self._scenario, **values, sweep=Sweep(**swept))
            list(scenario.cases())  # refuses a swept value that is out of range
        return scenario

    def _load(self, scenario: Scenario) -> None:
        for key, widget in self.inputs.items():
            value, swept = getattr(scenario, key), getattr(scenario.sweep, key, None)
            if key in _SIZES:
                single = {name: (size,) for name, size in value.items()}
                value = list((single | (swept or {})).items())
            elif swept is not None:
                is_blank = value is None or (key == "demand_growth_pct" and not value)
                value = swept or (() if is_blank else (value,))
            widget.set_value(value)

    def _check_sizes(self, kind: str, rows: list[tuple[str, tuple[float, ...]]]) -> None:
        known = dict.fromkeys(ids_in(self._model, kind) if rows else ())
        for place, (name, sizes) in enumerate(rows):
            if kind == "pipes":
                require_known(name, known, tr('The network has no pipe "{name}".'))
            else:
                require_known(name, known, tr('The network has no tank "{name}".'))
            require(bool(sizes), tr("Enter a size for {name}.").format(name=name))
            require(name not in dict(rows[:place]), tr("{name} is listed twice.").format(name=name))

    def _size_selected(self) -> None:
        chosen = selected(self._model)
        for key, kind in _SIZES.items():
            grid = self.inputs[key]
            listed = {grid.table.cellWidget(r, 0).text() for r in range(grid.table.rowCount())}
            for item in chosen:
                if item.kind == kind and item.element.id not in listed:
                    grid.add_button.click()
                    grid.table.cellWidget(grid.table.rowCount() - 1, 0).setText(item.element.id)

    def _take_out_selected(self) -> None:
        ticks = self.inputs["out_of_service"]
        links = (item.element.id for item in selected(self._model) if not item.key[0])
        ticks.set_value(tuple(dict.fromkeys([*ticks.value(), *links])))


def _lines_high(widget: QWidget, lines: int) -> QWidget:
    widget.setFixedHeight(lines * widget.fontMetrics().height())
    return widget
