"""What water costs at each source, and the carbon of the grid's energy."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import astuple
from functools import partial

from qgis.PyQt.QtWidgets import QWidget

from ...common.records import require
from ...locale.translation import tr
from ...study.study import Source
from ...tariffs.captions import source_captions
from ..model.dialogs import note
from ..widgets.collection import Grid
from ..widgets.form import Form, naming
from ..widgets.inputs import Choice, number
from ..widgets.parts import stack
from .meter_pages import daily_values


class SourcesTable(QWidget):
    def __init__(self, reservoirs: Sequence[str]) -> None:
        super().__init__()
        hints = (tr("none"), tr("no limit"), tr("no limit"))
        self._labels = Form()
        columns = [(tr("Reservoir"), partial(Choice, {name: name for name in reservoirs}))]
        for (key, label), hint in zip(source_captions().items(), hints):
            self._labels.add(key, label, QWidget())
            columns.append((label, partial(number, hint)))
        self.grid = Grid(columns, tr("Add a source"))
        self.grid.add_button.setEnabled(bool(reservoirs))
        about = tr(
            "The cost of buying or treating each m³, and the daily volume that a licence or a "
            "contract allows. A search then chooses between the sources."
        )
        stack(self, note(about), self.grid, grow=self.grid).layout().setContentsMargins(0, 0, 0, 0)

    def set_value(self, sources: Mapping[str, Source]) -> None:
        self.grid.set_value([(name, *astuple(source)) for name, source in sources.items()])

    def value(self) -> dict[str, Source]:
        sources: dict[str, Source] = {}
        for name, price, *limits in self.grid.value():
            require(name not in sources, tr("{id} is listed twice.").format(id=name))
            with naming(name), self._labels.naming_fields():
                sources[name] = Source(price or 0.0, *limits)
        return sources


def sources_form(reservoirs: Sequence[str]) -> Form:
    form = Form()
    form.add("sources", "", SourcesTable(reservoirs))
    hint = tr("none; one value, or one for each hour")
    form.add("carbon_kg_per_kwh", tr("Carbon (kg per kWh)"), daily_values(hint))
    form.add_note(tr("With it, results give the carbon, and a search can aim for the least."))
    return form
