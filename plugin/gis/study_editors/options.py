"""What a first run need not touch: the horizon, further objectives, and the search method."""

from __future__ import annotations

from dataclasses import replace
from typing import get_args

from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import QStackedWidget, QTabWidget, QWidget

from ...common.records import require
from ...locale.translation import tr
from ...operation.objectives import objective_label
from ...solvers.registry import methods
from ...study.study import Objective, SearchOptions, Study, Weekday
from ..locale_numbers import exact
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.form import Form
from ..widgets.inputs import Choice, Line, Tick, Ticks, number, text
from ..widgets.parts import scrolling, stack
from .dialog import StudyDialog


def leakage_tip() -> str:
    return tr("Fits emitters, spread by pipe length, that lose this share of the supply.")


_TIMETABLE_HORIZON = ("hours", "start_clock", "holidays", "slot_minutes")
_TIMETABLE_SEARCH = (
    "method",
    "penalty",
    "penalty_weight",
    "encoding",
    "start_from_today",
    "skeletonise",
)


def _day_numbers() -> Line:
    def read(typed: str) -> tuple[int, ...]:
        words = typed.replace(";", " ").replace(",", " ").split()
        require(all(word.isdecimal() for word in words), tr("Enter a whole number."))
        return tuple(map(int, words))

    return Line(lambda days: "; ".join(map(str, days)), read, tr("none; the first day is 1"))


def _horizon_form(is_rules: bool) -> Form:
    form = Form()
    form.add("hours", tr("Horizon (hours)"), number(required=True))
    form.add(
        "start_clock", tr("Starts at"), text(tr("the model's own; write as 06:00"), empty=None)
    )
    days = {day: QLocale().dayName(i + 1) for i, day in enumerate(get_args(Weekday))}
    form.add("first_day", tr("First day"), Choice(days))
    form.add("season", tr("Season"), Choice({"dry": tr("dry"), "wet": tr("wet")}))
    form.add("holidays", tr("Holidays (days of the horizon)"), _day_numbers())
    form.add("slot_minutes", tr("Switch only every (min)"), number(tr("automatic"), whole=True))
    tip = tr("A plan must also keep its limits at this finer hydraulic step. 0 turns it off.")
    form.add("check_step_s", tr("Check step (s)"), number(required=True, whole=True), tip)
    tip = tr("A standard deviation: two errors in three are smaller.")
    form.add("day_error_pct", tr("Error in the day's demand (%)"), number(required=True), tip)
    form.add("hour_error_pct", tr("Error in each hour's demand (%)"), number(required=True), tip)
    form.add("currency", tr("Currency"), text(tr("such as R$; only shown")))
    for key in _TIMETABLE_HORIZON:
        form.show_row(key, not is_rules)
    return form


def _objectives_form(is_rules: bool) -> Form:
    form = Form()
    form.add_note(
        tr("Rules follow one objective: the aim in step 3.")
        if is_rules
        else tr("The aim in step 3 comes first. Only the method nsga2 weighs the others too.")
    )
    names = {name: objective_label(name) for name in get_args(Objective)}
    form.add("objectives", tr("Objectives"), Ticks(names))
    form.show_row("objectives", not is_rules)
    form.add("leakage_pct", tr("Leakage today (%)"), number(tr("the model's own emitters")))
    form.add_note(leakage_tip())
    return form


class SearchEditor(QWidget):
    """Built from the registry of methods, so a new method needs nothing here."""

    def __init__(self, options: SearchOptions, is_rules: bool = False) -> None:
        super().__init__()
        self._options, self._methods = options, methods()
        self.form = form = Form()
        form.add("method", tr("Method"), Choice({name: name for name in self._methods}))
        self.description = note()
        form.rows.addRow(self.description)
        form.add("time_limit_s", tr("Search for (seconds)"), number(tr("automatic")))
        form.add("max_evaluations", tr("Most plans to try"), number(tr("no limit"), whole=True))
        form.add("seed", tr("Random seed"), number(required=True, whole=True))
        form.add("workers", tr("Threads"), number(tr("one for each core"), whole=True))
        penalties = {
            "feasibility_first": tr("Feasibility first (recommended)"),
            "static": tr("Static penalties"),
            "fuzzy": tr("Fuzzy penalties"),
            "fictitious_machine": tr("Fictitious machine"),
        }
        tip = tr("This only steers the search. The plan is always checked against the hard limits.")
        form.add("penalty", tr("Broken limits"), Choice(penalties), tip)
        form.add("penalty_weight", tr("Penalty weight"), number(required=True))
        encodings = {"slots": tr("A value for each slot"), "times": tr("Start and stop times")}
        form.add("encoding", tr("Encoding"), Choice(encodings))
        form.add("start_from_today", tr("Start from today's operation"), Tick())
        tip = tr("Saves time on a large network. The plan is still checked on the full one.")
        form.add("skeletonise", tr("Merge pipes while searching"), Tick(), tip)
        form.load(options)
        self.settings: dict[str, Form] = {}
        self._pages = QStackedWidget()
        stack(self, form, self._pages, None)
        for key in ("method", "penalty"):
            form.inputs[key].currentIndexChanged.connect(self._follow_choices)
        self._follow_choices()
        if is_rules:  # hidden, but kept for when the study goes back to a timetable
            for key in _TIMETABLE_SEARCH:
                form.show_row(key, False)
            self.description.hide()
            self._pages.hide()

    def value(self) -> SearchOptions:
        options = self.form.applied_to(self._options)
        form = self.settings[options.method]
        given = {key: value for key, value in form.values().items() if value is not None}
        if options.method in self._methods:
            with form.naming_fields():
                self._methods[options.method].settings_with(given)
        return replace(options, settings=given)

    def _follow_choices(self) -> None:
        name = self.form.inputs["method"].value()
        method = self._methods.get(name)
        self.description.setText(method.description if method else tr("There is no such method."))
        for key in ("encoding", "start_from_today"):
            self.form.show_row(key, name != "auto")
        is_weighed = self.form.inputs["penalty"].value() != "feasibility_first"
        self.form.show_row("penalty_weight", is_weighed)
        if name not in self.settings:
            tunable = method.tunable if method else {}
            given = self._options.settings if name == self._options.method else {}
            self.settings[name] = form = Form()
            for key in dict.fromkeys([*tunable, *given]):
                box = number(exact(tunable[key].default) if key in tunable else "")
                box.set_value(given.get(key))
                form.add(key, tunable[key].label if key in tunable else key, box)
            self._pages.addWidget(form)
        self._pages.setCurrentWidget(self.settings[name])


class OptionsEditor(QTabWidget):
    def __init__(self, study: Study) -> None:
        super().__init__()
        is_rules = study.plan_kind == "rules"
        self.horizon, self.objectives = _horizon_form(is_rules), _objectives_form(is_rules)
        self.search = SearchEditor(study.search, is_rules)
        first = tr("Conditions") if is_rules else tr("Horizon")
        for form, title in ((self.horizon, first), (self.objectives, tr("Objectives"))):
            form.load(study)
            self.addTab(scrolling(stack(QWidget(), form)), title)
        self.addTab(scrolling(self.search), tr("Search"))

    def edited(self, study: Study) -> Study:
        study = self.objectives.applied_to(self.horizon.applied_to(study))
        return replace(study, search=self.search.value())


def edit_options(parent: QWidget, session: Session) -> StudyDialog:
    editor = OptionsEditor(session.study)
    return StudyDialog(parent, session, tr("More options"), editor, editor.edited).open_at(600, 620)


def summary(session: Session) -> str:
    study = session.study
    parts = [tr("{hours} hours").format(hours=exact(study.hours))]
    if session.seeks_rules:
        errors = tr("Demand varies by {day} % a day, {hour} % an hour")
        parts = [errors.format(day=exact(study.day_error_pct), hour=exact(study.hour_error_pct))]
    elif study.start_clock:
        parts.append(tr("from {clock}").format(clock=study.start_clock))
    if study.leakage_pct is not None:
        parts.append(tr("{share} % leakage").format(share=exact(study.leakage_pct)))
    if session.seeks_rules:
        return ", ".join(parts)
    if study.search.skeletonise:
        parts.append(tr("pipes merged"))
    parts.append(tr("method: {name}").format(name=study.search.method))
    return ", ".join(parts)
