"""Tables of a tariff's bands and demand windows. Rare columns show when asked for, or in use."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QHeaderView, QWidget

from ...common.records import require
from ...locale.translation import tr
from ...tariffs.calendar import check_months
from ...tariffs.captions import band_captions, demand_captions
from ...tariffs.tariff import Band, Block, DemandCharge, DemandWindow
from ..locale_numbers import exact, parse_number
from ..widgets.collection import Grid
from ..widgets.form import naming
from ..widgets.inputs import Line, Tick, number, spans, text
from ..widgets.parts import stack

Makers = dict[str, Callable[[], QWidget]]
_DEMAND = "demand."
# These set no price, so having a value does not bring them into view.
QUIET_TERMS = ("least_contract_kw",)


def months(hint: str) -> Line:
    """Such as "6-9; 12". A range may run past December."""

    def read(typed: str) -> tuple[int, ...]:
        found: list[int] = []
        for part in filter(None, re.split(r"[;,\s]+", re.sub(r"\s*-\s*", "-", typed))):
            require(bool(re.fullmatch(r"\d\d?(-\d\d?)?", part)), tr("Write months as 6-9; 12."))
            ends = [int(end) for end in part.split("-")]
            check_months(ends)
            found += [(ends[0] + n - 1) % 12 + 1 for n in range((ends[-1] - ends[0]) % 12 + 1)]
        return tuple(dict.fromkeys(found))

    def show(values: Sequence[int]) -> str:
        runs: list[list[int]] = []
        for month in values:
            if runs and runs[-1][-1] == month - 1:
                runs[-1][1:] = [month]
            else:
                runs.append([month])
        return "; ".join("-".join(map(str, run)) for run in runs)

    return Line(show, read, hint)


def blocks() -> Line:
    def read(typed: str) -> tuple[Block, ...]:
        pairs = [part.split(":") for part in typed.split(";") if part.strip()]
        message = tr("Write each block as its start and its price, such as 1000: 2; 5000: 1.")
        require(all(len(pair) == 2 for pair in pairs), message)
        return tuple(Block(*map(parse_number, pair)) for pair in pairs)

    def show(values: Sequence[Block]) -> str:
        return "; ".join(f"{exact(block.above)}: {exact(block.price)}" for block in values)

    return Line(show, read, tr("none"))


def demand_inputs() -> Makers:
    none = partial(number, tr("none"))
    return {
        "price_per_kw_month": none,
        "contracted_kw": none,
        "excess_price_per_kw_month": partial(number, tr("same")),
        "overrun_tolerance_pct": partial(number, tr("no penalty")),
        "overrun_multiple": partial(number, "2"),
        "least_contract_kw": none,
        "blocks": blocks,
        "ratchet_pct": none,
        "ratchet_lookback_months": partial(number, "11", whole=True),
        "ratchet_months": partial(months, tr("all")),
        "past_peak_kw": none,
    }


def is_set(value: Any) -> bool:
    return value is not False and value not in (None, ())


def own_values(record: Any) -> dict[str, Any]:
    """Without the fields that have their default."""
    pairs = ((field, getattr(record, field.name)) for field in fields(record))
    return {field.name: value for field, value in pairs if value != field.default}


def demand_charge(values: dict[str, Any]) -> DemandCharge | None:
    given = {key: value for key, value in values.items() if is_set(value)}
    message = tr("A demand charge needs a price per kW-month.")
    require(not given or "price_per_kw_month" in given, message)
    return DemandCharge(**given) if given else None


class _TimedTable(QWidget):
    def __init__(self, kind: type, inputs: Makers, usual: Sequence[str], add_text: str) -> None:
        super().__init__()
        self._kind, self._kept = kind, set(usual)
        inputs = inputs | {_DEMAND + key: make for key, make in demand_inputs().items()}
        labels = band_captions() | {_DEMAND + key: t for key, t in demand_captions().items()}
        self.keys = list(inputs)
        titles = (textwrap.fill(labels[key], 16, break_long_words=False) for key in self.keys)
        self.grid = Grid(list(zip(titles, inputs.values())), add_text)
        header, letter_px = self.grid.table.horizontalHeader(), self.fontMetrics().height() // 2
        header.setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        for column, key in enumerate(self.keys):
            letters = 22 if key.endswith(("hours", "blocks")) else 14 if key == "name" else 9
            header.resizeSection(column, max(header.sectionSizeHint(column), letters * letter_px))
        stack(self, self.grid).layout().setContentsMargins(0, 0, 0, 0)

    def cell(self, place: int, key: str) -> Any:
        return self.grid.table.cellWidget(place, self.keys.index(key))

    def show_rare(self, is_asked: bool) -> None:
        table = self.grid.table
        for column, key in enumerate(self.keys):
            cells = (table.cellWidget(place, column) for place in range(table.rowCount()))
            if not key.endswith(QUIET_TERMS) and any(map(is_filled, cells)):
                self._kept.add(key)
            table.setColumnHidden(column, not (is_asked or key in self._kept))

    def set_value(self, records: Sequence[Any]) -> None:
        rows = []
        for record in records:
            demand = own_values(record.demand) if record.demand else {}
            values = vars(record) | {_DEMAND + key: value for key, value in demand.items()}
            rows.append([values.get(key) for key in self.keys])
        self.grid.set_value(rows)
        self.show_rare(False)

    def value(self) -> tuple[Any, ...]:
        records = []
        for cells in self.grid.value():
            values = dict(zip(self.keys, cells))
            require(bool(values["name"]), tr("Every row needs a name."))
            with naming(values["name"]):
                demand = demand_charge({k: values.pop(_DEMAND + k) for k in demand_inputs()})
                message = tr("A demand charge needs a price per kW-month.")
                require(demand is not None or self._kind is Band, message)
                records.append(self._kind(demand=demand, **values))
        return tuple(records)


def is_filled(widget: Any) -> bool:
    return widget.isChecked() if isinstance(widget, Tick) else bool(widget.text())


def _times(otherwise: str) -> Makers:
    return {
        "name": text,
        "hours": partial(spans, otherwise),
        "working_days_only": Tick,
        "weekend_hours": partial(spans, tr("same")),
        "months": partial(months, tr("all")),
    }


class BandsTable(_TimedTable):
    def __init__(self) -> None:
        prices: Makers = {
            "price_per_kwh": partial(number, required=True),
            "network_price_per_kwh": partial(number, tr("none")),
            "wet_price_per_kwh": partial(number, tr("same")),
            "blocks": blocks,
            "export_price_per_kwh": partial(number, tr("same")),
            "generator": Tick,
        }
        usual = ("name", "hours", "working_days_only", "price_per_kwh")
        super().__init__(Band, _times(tr("all others")) | prices, usual, tr("Add a band"))

    def show_rare(self, is_asked: bool) -> None:
        super().show_rare(is_asked)
        table, column = self.grid.table, self.keys.index("price_per_kwh")
        is_whole = table.isColumnHidden(self.keys.index("network_price_per_kwh"))
        title = band_captions()["price_per_kwh"] if is_whole else tr("Energy (TE) per kWh")
        table.horizontalHeaderItem(column).setText(textwrap.fill(title, 14))


class WindowsTable(_TimedTable):
    def __init__(self) -> None:
        usual = (*_times(""), _DEMAND + "price_per_kw_month")
        super().__init__(DemandWindow, _times(tr("all day")), usual, tr("Add a demand window"))
