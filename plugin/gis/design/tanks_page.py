"""Tanks to size: those of the model, and new ones at sites that are marked on the map."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Callable

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QWidget

from ...common.records import require
from ...design.design_study import DesignStudy, TankChoice, TankSite
from ...locale.translation import tr
from ...network.model import Point
from ...network.units import Units
from ..lookup import Placed, ids_in, placed_in
from ..model.dialogs import note
from ..model.schema import NODE_KINDS
from ..widgets.form import Form
from ..widgets.inputs import Tick, number, numbers, text
from ..widgets.parts import row, stack
from .map_ids import MapButton, Picker
from .parts import Editor, Records

_USUAL_VOLUMES_M3 = (
    50.0,
    100.0,
    200.0,
    300.0,
    500.0,
    750.0,
    1000.0,
    1500.0,
    2000.0,
    3000.0,
    5000.0,
)
_USUAL_DEPTH_M = 4.0


class TanksPage(QWidget):
    def __init__(
        self, picker: Picker, units: Units, measure: Callable[[list[Point]], float | None]
    ) -> None:
        """`measure` gives a line's length on the ground, if the map has a scale."""
        super().__init__()
        self._picker, self._units, self._measure = picker, units, measure
        self._unknown: dict[str, list[str]] = {}  # of each new site, what the user has yet to give
        empty = tr("No tank is sized. Tanks that are not listed here stay as they are.")
        self.tanks = Records(self._editor, empty)
        self.tank_button = MapButton(picker, ("tanks",), tr("Size a tank"))
        self.site_button = MapButton(picker, (), tr("Mark a new site"))
        self.tank_button.picked.connect(self.add_tanks)
        self.site_button.picked.connect(self._add_site)
        buttons = row(self.tank_button, self.site_button, self.tanks.remove_button)
        prices = note(tr('Tanks are priced under "Prices and rates…" in Options.'))
        stack(self, buttons, self.tanks, prices, grow=self.tanks)

    def load(self, study: DesignStudy) -> None:
        self.tanks.clear()
        self._unknown.clear()
        self.tanks.append([(tank.id, tank) for tank in study.tanks])

    def applied_to(self, study: DesignStudy) -> DesignStudy:
        return replace(study, tanks=self.tanks.records())

    def add_tanks(self, items: list[Placed]) -> None:
        names = [item.element.id for item in items if item.element.id not in self._listed()]
        self.tanks.append([(name, TankChoice(name, _USUAL_VOLUMES_M3)) for name in names])

    def _listed(self) -> list[str]:
        return [entry.title for entry in self.tanks.entries]

    def _add_site(self, clicked: QgsPointXY) -> None:
        model, point = self._picker.session.open_model, (clicked.x(), clicked.y())
        placed = placed_in("junctions", model.layer("junctions").getFeatures())
        places: dict[str, Any] = {
            i.element.id: getattr(i.element, "position", None) for i in placed
        }
        drawn = [name for name, place in places.items() if place]
        if not drawn:
            return
        nearest = min(drawn, key=lambda name: math.dist(places[name], point))
        taken = {*self._listed(), *(name for kind in NODE_KINDS for name in ids_in(model, kind))}
        name = next(f"T{n}" for n in range(1, len(taken) + 2) if f"T{n}" not in taken)
        length = self._measure([places[nearest], point])
        depth = round(_USUAL_DEPTH_M / self._units.m_per_length, 1)
        site = TankSite(nearest, 0.0, depth, max(round(length or 0, 1), 1.0), position=point)
        self._unknown[name] = ["elevation"] if length else ["elevation", "pipe_length"]
        self.tanks.append([(name, TankChoice(name, _USUAL_VOLUMES_M3, site=site))])

    def _editor(self, tank: TankChoice) -> Editor:
        editor = _TankEditor(tank, self._picker, self._units)
        for key in self._unknown.pop(tank.id, ()):
            editor.site.inputs[key].set_value(None)
        return editor


class _TankEditor(Editor):
    def __init__(self, tank: TankChoice, picker: Picker, units: Units) -> None:
        super().__init__(tank)
        self._picker, self.site, form = picker, Form(), self.form
        self.more_box.hide()
        if tank.site is not None:
            form.add("id", tr("ID"), text())
            form.inputs["id"].textEdited.connect(self.retitled.emit)
        form.add("volumes_m3", tr("Volumes on sale (m³)"), numbers())
        form.add("fire_reserve_m3", tr("Fire reserve (m³)"), number(required=True))
        tip = tr("Of the peak day's mean demand")
        form.add("emergency_hours", tr("Emergency reserve (h)"), number(required=True), tip)
        form.load(tank)
        if tank.site is None:
            return
        self.site.add("junction", tr("Joins junction"), text())
        for key, label in (
            ("elevation", tr("Elevation of its floor ({unit})")),
            ("depth", tr("Depth of water ({unit})")),
            ("pipe_length", tr("Length of its pipe ({unit})")),
        ):
            self.site.add(key, label.format(unit=units.length), number(required=True))
        self.site.add("optional", "", Tick(tr("Build it only if the design needs it")))
        self.site.load(tank.site)
        self.layout().insertWidget(1, self.site)

    def value(self) -> TankChoice:
        site, values = (
            self.record.site and self.site.applied_to(self.record.site),
            self.form.values(),
        )
        require(values.get("id") != "", tr("Give the tank an ID."))
        return self.applied(site=site, **values)

    def showEvent(self, event: QEvent) -> None:
        site = self.record.site
        self._picker.mark([site.junction if site else self.record.id], are_nodes=True)
        if site and site.position:
            self._picker.mark_point(site.position)
