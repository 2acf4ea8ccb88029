"""Step 2: the limits, the design year's demand, and the loading cases."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QMenu, QPushButton, QWidget

from ...design.design_study import DesignStudy, LoadingCase
from ...design.presets import with_nbr_12218
from ...errors import StudyError
from ...locale.numerals import brief
from ...locale.translation import tr
from ...network.model import Network
from ...network.units import Units
from ...reports.design import limit_labels, load_names
from ...study.study import Limits
from ..model.study_store import free_name
from ..widgets.form import Form
from ..widgets.inputs import Choice, number, text
from ..widgets.parts import button, heading, row, stack
from .map_ids import MapIds, Picker
from .parts import Editor, Records


class LoadsPage(QWidget):
    def __init__(self, picker: Picker, units: Units) -> None:
        super().__init__()
        self.limits, self.demand, self.years = Form(), Form(), Form()
        for key, label in list(limit_labels(units).items())[:3]:
            self.limits.add(key, label, number())
        self.years.add("years", tr("Horizon (years)"), number(required=True, whole=True))
        self.demand.add("growth_pct", tr("Growth of demand (% a year)"), number(required=True))
        self.demand.add("peak_day_factor", tr("Peak day factor, K1"), number(required=True))
        hint = tr("by the model's patterns")
        self.demand.add("peak_hour_factor", tr("Peak hour factor, K2"), number(hint))
        usual = tr("With no cases, the model's start, its peak hour and its night are checked.")
        self.cases = Records(lambda case: _CaseEditor(case, picker, units), usual)
        tip = tr("100 kPa, 10 m/km and 3.5 m/s at the peak hour; 400 kPa static; from DN 50")
        self.preset_button = button(tr("Use NBR 12218"), lambda: None, tip=tip)
        self.add_button = QPushButton(tr("Add a case"))
        self.add_button.setAutoDefault(False)
        self.add_button.setMenu(QMenu(self.add_button))
        self._usual = [LoadingCase(tr("Peak hour")), LoadingCase(tr("Night"), "night")]
        others = {
            "fire": LoadingCase(tr("Fire"), "peak_day"),
            "out": LoadingCase(tr("Out of service")),
        }
        self.add_actions = {}
        for key, case in {**others, **dict(zip(("peak", "night"), self._usual))}.items():
            self.add_actions[key] = self.add_button.menu().addAction(case.name)
            self.add_actions[key].triggered.connect(partial(self._add, key, case))
        limits, cases = heading(tr("Limits and demand")), heading(tr("Loading cases"))
        top = row(limits, self.preset_button, stretch=limits)
        buttons = row(cases, self.add_button, self.cases.remove_button, stretch=cases)
        # One grid for the three forms, so that their boxes line up.
        for form in (self.years, self.demand):
            for widget in form.inputs.values():
                self.limits.rows.addRow(form.rows.labelForField(widget), widget)
        self.limits.rows.setVerticalSpacing(2)
        stack(self, top, self.limits, buttons, self.cases, grow=self.cases)

    def load(self, study: DesignStudy) -> None:
        self.limits.load(study.limits)
        self.years.load(study.economics)
        self.demand.load(study)
        self.cases.clear()
        self.cases.append([(case.name, case) for case in study.cases])

    def show_inherited(self, limits: Limits) -> None:
        """What an empty box takes from the panel's study."""
        for key, box in self.limits.inputs.items():
            value, none = (
                getattr(limits, key),
                tr("required") if key == "min_pressure" else tr("none"),
            )
            from_study = tr("{value}, from the study").format(value=brief(value or 0))
            box.setPlaceholderText(none if value is None else from_study)

    def applied_to(self, study: DesignStudy) -> DesignStudy:
        limits = self.limits.applied_to(study.limits)
        economics = self.years.applied_to(study.economics)
        study = replace(study, limits=limits, economics=economics, cases=self.cases.records())
        return self.demand.applied_to(study)

    def _add(self, key: str, case: LoadingCase, _checked: bool = False) -> None:
        if not self.cases.entries and case not in self._usual:  # or they would stop being checked
            self.cases.append([(usual.name, usual) for usual in self._usual])
        name = free_name(case.name, [entry.title for entry in self.cases.entries])
        self.cases.append([(name, replace(case, name=name))])
        self.cases.editor.ask_for(key)


def as_nbr_12218(study: DesignStudy, settings: Network) -> DesignStudy:
    """The standard's values take the place of those that were there."""
    theirs = {case.name for case in with_nbr_12218(DesignStudy(), settings).cases}
    cleared = replace(
        study,
        limits=replace(study.limits, min_pressure=None, max_pressure=None, max_velocity=None),
        cases=tuple(case for case in study.cases if case.name not in theirs),
        peak_day_factor=1.0,
        peak_hour_factor=None,
    )
    return with_nbr_12218(cleared, settings)


class _CaseEditor(Editor):
    def __init__(self, case: LoadingCase, picker: Picker, units: Units) -> None:
        super().__init__(case)
        form, more, self._asked = self.form, self.more, ""
        form.add("demand", tr("Water demand"), Choice(load_names()))
        tip = tr("One fire at a time, at each of these junctions")
        form.add("fire_at", tr("Fire at"), MapIds(picker, ("junctions",)), tip)
        form.add("fire_flow", tr("Fire flow ({unit})").format(unit=units.flow), number())
        links = MapIds(picker, ("pipes", "pumps", "valves"))
        form.add("out_of_service", tr("Out of service"), links, tr("All at the same time"))
        for key, label in limit_labels(units).items():
            form.add(key, label, number(tr("as above") if hasattr(Limits, key) else tr("none")))
        more.add("name", tr("Name"), text())
        more.add("demand_factor", tr("Further factor on demand"), number(required=True))
        levels = {
            None: tr("The worst for this demand"),
            "lowest": tr("At their minimum level"),
            "middle": tr("Half full"),
            "highest": tr("At their maximum level"),
            "initial": tr("At their initial level"),
        }
        more.add("tank_level", tr("Tanks"), Choice(levels))
        tip = tr("Whatever their controls say")
        more.add("pumps_on", tr("Pumps on"), MapIds(picker, ("pumps",)), tip)
        more.add("pumps_off", tr("Pumps off"), MapIds(picker, ("pumps",)), tip)
        form.load(case)
        if not case.fire_flow:
            form.inputs["fire_flow"].set_value(None)
        self.load(LoadingCase(case.name))
        more.inputs["name"].textEdited.connect(self.retitled.emit)
        self.more_box.toggled.connect(self._refresh)
        self._refresh()

    def ask_for(self, kind: str) -> None:
        self._asked = {"fire": "fire_at", "out": "out_of_service"}.get(kind, "")
        self._refresh()

    def value(self) -> LoadingCase:
        values: dict[str, Any] = self.form.values()
        if self._asked and not values[self._asked]:
            raise StudyError(tr("Pick its elements on the map, or remove this case."))
        return self.applied(**values | {"fire_flow": values["fire_flow"] or 0.0})

    def _refresh(self) -> None:
        """A box with something in it is never hidden."""
        inputs = self.form.inputs
        lines = {key: getattr(box, "line", box) for key, box in inputs.items() if key != "demand"}
        used = {"demand", self._asked, *(key for key, line in lines.items() if line.text())}
        if used & {"fire_at", "fire_flow"}:
            used |= {"fire_at", "fire_flow", "min_pressure"}
        for key in inputs:
            self.form.show_row(key, key in used or self.more_box.isChecked())
