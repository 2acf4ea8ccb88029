"""The limits: defaults for the whole network, and other values for single elements."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import fields, replace
from typing import Any, get_args, get_origin, get_type_hints

from qgis.PyQt.QtWidgets import QComboBox, QTabWidget, QWidget

from ...errors import StudyError, did_you_mean
from ...locale.translation import tr
from ...network.units import Units
from ...study.limits.table import LIMIT_FIELDS, limit_captions, limit_names
from ...study.study import Limits, Study
from ..locale_numbers import exact
from ..lookup import Placed, find, ids_in, selected
from ..model.project_layers import layer_title
from ..model.schema import NODE_KINDS
from ..session.session import Session
from ..widgets.collection import Entry, RecordList
from ..widgets.form import Form, naming
from ..widgets.inputs import Choice, number, spans, text
from ..widgets.parts import Banner, button, row, scrolling, stack
from .dialog import StudyDialog

_KINDS = ("junctions", "tanks", "pumps", "valves", "pipes")
_TIMETABLE_ONLY = ("end_level_tolerance_pct", "max_starts_in_horizon")


def _unused(study: Study, limits: Limits) -> set[str]:
    """What means nothing for rules is not offered, but what is set already stays in view."""
    return set(_TIMETABLE_ONLY) - set(limits.given()) if study.plan_kind == "rules" else set()


class LimitsForm(QWidget):
    def __init__(
        self, limits: Limits, names: Collection[str], units: Units, is_default: bool
    ) -> None:
        super().__init__()
        self._limits, self.form = limits, Form()
        for title, labels in limit_captions(units).items():
            shown = [key for key in labels if key in names]
            if shown:
                self.form.add_heading(title)
            for key in shown:
                self.form.add(key, labels[key], _input(key, is_default))
        self.form.load(limits)
        stack(self, scrolling(self.form))

    def value(self) -> Limits:
        return self.form.applied_to(self._limits)


def _input(key: str, is_default: bool) -> Any:
    hint = LIMIT_FIELDS[key].if_unset() if is_default else tr("as the network")
    held = get_args(get_type_hints(Limits)[key])[0]
    if held is bool:
        return Choice({None: hint, True: tr("yes"), False: tr("no")})
    if get_origin(held) is tuple:
        return spans(hint, empty=None)
    if held is str:
        return text(hint, empty=None)
    return number(hint, whole=held is int)


class ElementLimits(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._model, self._units, study = session.open_model, session.units, session.study
        self._study = study
        given = {(True, name): limits for name, limits in study.node_limits.items()}
        given |= {(False, name): limits for name, limits in study.link_limits.items()}
        self._placed = find(self._model, given)
        self.kind, self.ids = Choice({kind: layer_title(kind) for kind in _KINDS}), QComboBox()
        self.ids.setEditable(True)
        self.ids.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        if_empty = tr("Add an element to give it limits that differ from the whole network's.")
        self.list, self.banner = RecordList(self._editor, if_empty), Banner()
        self.list.add([self._entry(key, limits) for key, limits in given.items()])
        self.add_button = button(tr("Add"), self._add_named)
        self.selection_button = button(tr("Add the map's selection"), self._add_selection)
        self.copy_button = button(tr("Copy to the selected elements of this kind"), self._copy)
        self.remove_button = button(tr("Remove"), self.list.remove_current)
        adding = row(self.kind, self.ids, self.add_button, self.selection_button, stretch=self.ids)
        below = row(self.remove_button, self.copy_button, spare := QWidget(), stretch=spare)
        stack(self, adding, self.banner, self.list, below, grow=self.list)
        self.kind.currentIndexChanged.connect(self._list_ids)
        self._list_ids()

    def _list_ids(self) -> None:
        self.ids.clear()
        self.ids.addItems(ids_in(self._model, self.kind.value()))

    def _entry(self, key: tuple[bool, str], limits: Limits) -> Entry:
        placed = self._placed.get(key)
        kind = layer_title(placed.kind) if placed else tr("missing")
        return Entry(key, f"{key[1]} ({kind})", limits)

    def _editor(self, entry: Entry) -> QWidget:
        placed = self._placed.get(entry.key)
        names = {*(limit_names(placed.element) if placed else ()), *entry.record.given()}
        names -= _unused(self._study, entry.record)
        return LimitsForm(entry.record, names, self._units, is_default=False)

    def _add(self, items: list[Placed], if_none: str) -> None:
        items = [item for item in items if len(limit_names(item.element)) > 1]
        self.banner.say("" if items else if_none, "warning")
        self._placed.update((item.key, item) for item in items)
        self.list.add([self._entry(item.key, Limits()) for item in items])

    def _add_named(self) -> None:
        kind, name = self.kind.value(), self.ids.currentText().strip()
        found = find(self._model, [(kind in NODE_KINDS, name)])
        message = tr('The model has no "{id}".').format(id=name)
        self._add(list(found.values()), message + did_you_mean(name, ids_in(self._model, kind)))

    def _add_selection(self) -> None:
        self._add(selected(self._model), tr("Nothing that can have limits is selected on the map."))

    def _copy(self) -> None:
        source = self.list.current
        if source is None or source.key not in self._placed:
            return
        try:
            limits = source.editor.value()
        except StudyError as error:
            self.banner.say(str(error))
            return
        kind = self._placed[source.key].kind
        items = [item for item in selected(self._model) if item.kind == kind]
        self._add(items, tr("Nothing of this kind is selected on the map."))
        keys = {item.key for item in items}
        self.list.titles.setCurrentRow(self.list.entries.index(source))
        for entry in self.list.entries:
            if entry.key in keys and entry is not source:
                self.list.reset(entry, limits)


class LimitsEditor(QTabWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        names = {item.name for item in fields(Limits)} - _unused(
            session.study, session.study.limits
        )
        self.defaults = LimitsForm(session.study.limits, names, session.units, is_default=True)
        self.elements = ElementLimits(session)
        self.addTab(self.defaults, tr("Whole network"))
        self.addTab(self.elements, tr("Single elements"))

    def edited(self, study: Study) -> Study:
        defaults, own = self.defaults.value(), self.elements.list.values()
        for (_, name), limits in own.items():
            with naming(name), self.defaults.form.naming_fields():
                limits.over(defaults)
        nodes, links = (
            {name: limits for (is_node, name), limits in own.items() if is_node == wanted}
            for wanted in (True, False)
        )
        return replace(study, limits=defaults, node_limits=nodes, link_limits=links)


def edit_limits(parent: QWidget, session: Session) -> StudyDialog:
    editor = LimitsEditor(session)
    return StudyDialog(parent, session, tr("Limits"), editor, editor.edited).open_at(760, 620)


def summary(session: Session) -> str:
    study, limits = session.study, session.study.limits
    pressure = tr("Pressure at least {value} {unit}")
    parts = [pressure.format(value=exact(limits.min_pressure or 0), unit=session.units.pressure)]
    if limits.reserve_pct:
        parts.append(tr("reserve of {share} %").format(share=exact(limits.reserve_pct)))
    if limits.max_starts is not None:
        parts.append(tr("starts a day: at most {count}").format(count=limits.max_starts))
    if limits.min_run_minutes:
        parts.append(
            tr("runs of {minutes} min or more").format(minutes=exact(limits.min_run_minutes))
        )
    if limits.min_rest_minutes:
        parts.append(
            tr("rests of {minutes} min or more").format(minutes=exact(limits.min_rest_minutes))
        )
    if limits.end_level_tolerance_pct is None and not session.seeks_rules:
        parts.append(tr("tanks end no lower than they start"))
    named = {"min_pressure", "reserve_pct", "max_starts", "min_run_minutes", "min_rest_minutes"}
    others = len(set(limits.given()) - named)
    others += len(study.node_limits) + len(study.link_limits)
    if others:
        parts.append(tr("{count} more").format(count=others))
    return "; ".join(parts)
