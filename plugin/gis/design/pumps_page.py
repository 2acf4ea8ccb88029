"""Pumps to choose from the user's catalogue of curves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.PyQt.QtWidgets import QWidget

from ...design.catalogue import pumps_in, read_pump_catalogue
from ...design.design_study import DesignStudy, Station
from ...design.products import CataloguePump
from ...locale.numerals import fixed
from ...locale.translation import tr
from ...network.units import Units
from ...reports.subject import Grid
from ..lookup import Placed
from ..widgets.inputs import Tick, number
from ..widgets.parts import heading, row, stack
from .map_ids import MapButton, Picker
from .parts import CatalogueBox, Editor, Records, names


class PumpsPage(QWidget):
    def __init__(self, picker: Picker, units: Units) -> None:
        super().__init__()
        about = tr(
            "A table with a row for each point of each curve, under the headings: Model, Flow "
            "(L/s), Head (m), Efficiency (%), NPSH (m), Price. The last three may be left out."
        )
        self.catalogue = CatalogueBox(read_pump_catalogue, pumps_in, _catalogue_grid, about)
        empty = tr("No pump is chosen. Pumps that are not listed here stay as they are.")
        self.stations = Records(lambda station: _StationEditor(station, units), empty)
        self.pick_button = MapButton(picker, ("pumps",), tr("Add a pump"))
        self.pick_button.picked.connect(self.add_pumps)
        title = heading(tr("Pumps to choose"))
        buttons = row(title, self.pick_button, self.stations.remove_button, stretch=title)
        stack(self, heading(tr("Pump catalogue")), self.catalogue, buttons, self.stations)
        self.layout().setStretchFactor(self.stations, 1)

    def load(self, study: DesignStudy) -> None:
        self.catalogue.set_value(study.pump_catalogue)
        self.stations.clear()
        self.stations.append([(station.id, station) for station in study.stations])

    def applied_to(self, study: DesignStudy) -> DesignStudy:
        return replace(
            study, pump_catalogue=self.catalogue.value(), stations=self.stations.records()
        )

    def add_pumps(self, items: list[Placed]) -> None:
        listed = [entry.title for entry in self.stations.entries]
        added = [item.element.id for item in items if item.element.id not in listed]
        self.stations.append([(name, Station(name)) for name in added])


def _catalogue_grid(pumps: Sequence[CataloguePump]) -> Grid:
    def span(pump: CataloguePump, place: int) -> str:
        ends = (pump.head_m[0], pump.head_m[-1])
        return "\u2013".join(dict.fromkeys(fixed(point[place], 1) for point in ends))

    rows = [
        (p.name, span(p, 0), span(p, 1), fixed(p.cost, 0) if p.cost else tr("by the curve"))
        for p in pumps
    ]
    return Grid((tr("Item"), tr("Flow (L/s)"), tr("Head (m)"), tr("Price")), rows)


class _StationEditor(Editor):
    def __init__(self, station: Station, units: Units) -> None:
        super().__init__(station)
        form, more = self.form, self.more
        form.add("planned", "", Tick(tr("Not yet built: the model's pump cannot be kept")))
        form.add("max_duty", tr("Most units on duty"), number(required=True, whole=True))
        form.add("standby", tr("Standby units"), number(required=True, whole=True))
        more.add("models", tr("Pump models"), names(), tr("Names, with ; between them"))
        label = tr("Elevation of its axis ({unit})").format(unit=units.length)
        more.add("axis_elevation", label, number(tr("its suction junction's")), tr("For the NPSH"))
        form.load(station)
        self.load(Station(station.id))

    def value(self) -> Station:
        return self.applied(**self.form.values())
