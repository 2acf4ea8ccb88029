"""What does not fit in the table of decisions: a throttle's curve, and a tank's driven links."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QWidget

from ...common.records import require
from ...locale.translation import tr
from ...study.equipment import ValveCurve
from ...study.study import Study
from ..lookup import ids_in, selected
from ..session.session import Session
from ..widgets.collection import Grid
from ..widgets.form import Form
from ..widgets.inputs import Choice, Ticks, number
from .dialog import StudyDialog

_KEYS = {"power": ("a", "b"), "exponential": ("k_open", "k_shut", "decay"), "table": ("points",)}


class CurveForm(Form):
    def __init__(self) -> None:
        super().__init__()
        forms = {
            "exponential": tr("K = K open + (K shut - K open) exp(-decay x opening)"),
            "power": tr("K = a / opening^b"),
            "table": tr("A table from the maker"),
        }
        self.add("form", tr("Loss coefficient"), Choice(forms))
        labels = {"a": "a", "b": "b", "k_open": tr("K open"), "k_shut": tr("K shut")}
        for key, label in (labels | {"decay": tr("Decay")}).items():
            self.add(key, label, number())
        columns = [(title, lambda: number(required=True)) for title in (tr("Opening"), "K")]
        self.add("points", "", Grid(columns, tr("Add a point")))
        self.inputs["form"].currentIndexChanged.connect(self._show_form)

    def set_value(self, curve: ValveCurve) -> None:
        self.load(curve)
        self._show_form()

    def value(self) -> ValveCurve:
        values = self.values()
        with self.naming_fields():
            return ValveCurve(**values)

    def _show_form(self) -> None:
        for form, keys in _KEYS.items():
            for key in keys:
                self.show_row(key, form == self.inputs["form"].value())


def edit_decision(parent: QWidget, session: Session, place: int) -> StudyDialog:
    decision, model, form = session.study.decisions[place], session.open_model, Form()
    if decision.declared.has_curve:
        form.add_note(tr("Openings are in the unit of the maker's curve: per cent or degrees."))
        form.add("min", tr("Least opening"), number(required=True))
        form.add("max", tr("Greatest opening"), number(required=True))
        form.add("curve", "", CurveForm())
    else:
        hint = tr(
            "Tick what this tank's level starts and stops. With none ticked, it is what the "
            "tank drives today. A pipe is listed once it is selected on the map."
        )
        form.add_note(hint)
        pipes = [item.element.id for item in selected(model) if item.kind == "pipes"]
        links = (*ids_in(model, "pumps"), *ids_in(model, "valves"), *pipes)
        form.add("links", "", Ticks({name: name for name in links}))
    form.load(decision)

    def edited(study: Study) -> Study:
        new = form.applied_to(decision)
        covered = new.curve is None or new.curve.covers(new.min, new.max)
        message = tr("The curve of {id} does not cover its range of openings.")
        require(covered, message.format(id=new.id))
        decisions = (*study.decisions[:place], new, *study.decisions[place + 1 :])
        return replace(study, decisions=decisions)

    return StudyDialog(parent, session, decision.id, form, edited).open_at(640, 460)
