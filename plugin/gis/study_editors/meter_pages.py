"""The pages of a meter besides its tariff: solar power, real bills and tariffs to compare."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import astuple, replace
from functools import partial
from pathlib import Path

import numpy as np
from qgis.PyQt.QtWidgets import QWidget

from ...errors import StudyError
from ...locale.translation import tr
from ...tariffs.captions import meter_captions
from ...tariffs.tariff import RealBill, Tariff
from ..model.dialogs import note
from ..model.study_store import free_name
from ..widgets.collection import Entry, Grid, RecordList
from ..widgets.form import Form
from ..widgets.inputs import Line, number, numbers, text
from ..widgets.parts import Banner, button, row, stack
from .tariff import AddTariffButton, TariffTabs


def daily_values(hint: str) -> Line:
    line = numbers(hint)
    line.setMaxLength(10_000_000)  # Qt would cut a pasted year short
    return line


class SolarForm(Form):
    def __init__(self) -> None:
        super().__init__()
        labels = meter_captions()
        self.add_note(
            tr(
                "Type or paste 24 values, one for each hour from midnight. Solar power serves the "
                "pumps and the other loads first, and the rest is exported."
            )
        )
        hint = tr("none; one value, or one for each hour")
        self.add("other_load_kw", labels["other_load_kw"], daily_values(hint))
        self.add("solar_kw", labels["solar_kw"], daily_values(tr("none; one for each hour")))
        self.day_kwh, self.banner = number(tr("kWh a day"), required=True), Banner()
        self.fill_button = button(tr("Spread over a sunny day, 06:00 to 18:00"), self._fill)
        self.rows.addRow("", row(self.day_kwh, self.fill_button, spare := QWidget(), stretch=spare))
        self.rows.addRow(self.banner)
        hint = tr("100 in every month; or 12 values from January")
        self.add("solar_by_month_pct", labels["solar_by_month_pct"], numbers(hint))

    def _fill(self) -> None:
        """As half a sine wave."""
        try:
            shares = -np.diff(np.cos(np.pi * (np.arange(25) - 6).clip(0, 12) / 12)) / 2
            kw = (self.day_kwh.value() * shares).round(1) + 0.0
            self.inputs["solar_kw"].set_value(tuple(kw.tolist()))
            self.banner.say("")
        except StudyError as error:
            self.banner.say(f"{tr('kWh a day')}: {error}")


class RealBills(QWidget):
    def __init__(self) -> None:
        super().__init__()
        columns: list[tuple[str, Callable[[], QWidget]]] = [
            (tr("Month"), partial(text, "2026-03")),
            (tr("Energy (kWh)"), number),
            (tr("Peak power (kW)"), number),
            (tr("Amount"), number),
            (tr("Days"), partial(number, tr("the month's"), whole=True)),
        ]
        self.grid = Grid(columns, tr("Add a bill"))
        about = tr(
            "Enter a few real bills, with the kWh of all bands and the measured demand. The yearly "
            "bill and each plan then show how far today's operation in the model is from them."
        )
        stack(self, note(about), self.grid, grow=self.grid).layout().setContentsMargins(0, 0, 0, 0)

    def set_value(self, bills: Sequence[RealBill]) -> None:
        self.grid.set_value([astuple(bill) for bill in bills])

    def value(self) -> tuple[RealBill, ...]:
        return tuple(RealBill(*cells) for cells in self.grid.value())


class OtherTariffs(QWidget):
    def __init__(self, present: Tariff, folder: Path) -> None:
        super().__init__()
        self._present, self._folder, banner = present, folder, Banner()
        if_empty = tr(
            "Add the other tariffs that the supplier offers. The yearly bill then recommends the "
            "cheapest, with its contracted demand."
        )
        self.list = RecordList(self._editor, if_empty)
        self.list.titles.setFixedWidth(7 * self.fontMetrics().height())
        self.add_button = AddTariffButton(tr("Add a tariff"), self._add, folder, banner)
        remove = button(tr("Remove"), self.list.remove_current)
        buttons = row(self.add_button, remove, spare := QWidget(), stretch=spare)
        stack(self, buttons, banner, self.list, grow=self.list)

    def set_value(self, tariffs: Sequence[Tariff]) -> None:
        self.list.add([Entry(object(), tariff.name, tariff) for tariff in tariffs])

    def value(self) -> tuple[Tariff, ...]:
        return tuple(self.list.values().values())

    def _editor(self, entry: Entry) -> QWidget:
        editor = TariffTabs(entry.record, self._folder)
        editor.name.textChanged.connect(partial(self.list.retitle, entry))
        return editor

    def _add(self, tariff: Tariff) -> TariffTabs:
        taken = [self._present.name, *(entry.title for entry in self.list.entries)]
        name = free_name(tariff.name or tr("Tariff"), taken)
        self.list.add([entry := Entry(object(), name, replace(tariff, name=name))])
        return entry.editor
