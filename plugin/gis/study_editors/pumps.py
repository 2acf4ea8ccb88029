"""Makers' data for pumps: losses between the meter and the shaft, and a curve from three points."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QWidget

from ...errors import StudyError
from ...locale.translation import tr
from ...network.units import Units
from ...study.equipment import PumpData, ThreePointPump
from ...study.study import Study
from ..locale_numbers import exact
from ..lookup import ids_in
from ..model.dialogs import note
from ..session.session import Session
from ..widgets.collection import Entry, RecordList
from ..widgets.form import Form, OptionalPart
from ..widgets.inputs import number
from ..widgets.parts import button, scrolling, stack
from .dialog import StudyDialog


class PumpEditor(QWidget):
    def __init__(self, data: PumpData, units: Units) -> None:
        super().__init__()
        self._data, self.form, points = data, Form(), Form()
        for key, label in {
            "shutoff_head": tr("Shut-off head ({head})"),
            "best_flow": tr("Flow at best efficiency ({flow})"),
            "best_head": tr("Head at best efficiency ({head})"),
            "best_efficiency_pct": tr("Best efficiency (%)"),
            "other_flow": tr("Flow at another point ({flow})"),
            "other_head": tr("Head at that point ({head})"),
        }.items():
            points.add(key, label.format(head=units.length, flow=units.flow), number(required=True))
            points.inputs[key].textChanged.connect(self._show_formula)
        self.formula = note()
        points.rows.addRow(self.formula)
        self.form.add_note(tr("The pump's own efficiency is multiplied by these three."))
        for key, label in {
            "motor_efficiency_pct": tr("Motor efficiency (%)"),
            "drive_efficiency_pct": tr("Drive efficiency (%)"),
            "cable_efficiency_pct": tr("Cable efficiency (%)"),
        }.items():
            self.form.add(key, label, number(required=True))
        title = tr("Replace the model's curves with three points")
        self.curve = OptionalPart(title, points, ThreePointPump)
        self.form.add("three_points", "", self.curve)
        self.form.load(data)
        self.reset_button = button(tr("Clear this pump's data"), lambda: self.form.load(PumpData()))
        stack(self, scrolling(self.form), self.reset_button)

    def value(self) -> PumpData:
        return self.form.applied_to(self._data)

    def _show_formula(self) -> None:
        try:
            pump = self.curve.value()
        except StudyError:  # still being typed; OK says what is wrong
            pump = None
        if pump is None:
            self.formula.clear()
            return
        c0, c1, c2 = (exact(float(f"{c:.5g}")) for c in pump.coefficients())
        self.formula.setText(f"H = {c0} + {c1} Q + {c2} Q²".replace("+ -", "\u2212 "))


def edit_pumps(parent: QWidget, session: Session) -> StudyDialog:
    given, units = session.study.pumps, session.units
    editor = RecordList(
        lambda entry: PumpEditor(entry.record, units), tr("The model has no pumps.")
    )
    names = dict.fromkeys([*ids_in(session.open_model, "pumps"), *given])
    editor.add([Entry(name, name, given.get(name, PumpData())) for name in names])

    def edited(study: Study) -> Study:
        pumps = {name: data for name, data in editor.values().items() if data != PumpData()}
        return replace(study, pumps=pumps)

    return StudyDialog(parent, session, tr("Pump data"), editor, edited).open_at(640, 500)


def summary(session: Session) -> str:
    if not session.study.pumps:
        return tr("The model's own curves")
    return tr("Pumps with added data: {count}").format(count=len(session.study.pumps))
