"""A tariff's prices by the hour: read or pasted, with questions where needed, and plotted."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFormLayout,
    QSizePolicy,
    QTabWidget,
    QWidget,
)

from ...common.clock import format_clock
from ...common.table import ChoiceNeeded, Table, parse_table, read_tables
from ...common.text import UnknownEncoding
from ...errors import PumpPlannerError, StudyError
from ...locale.translation import tr
from ...tariffs.price_files import series as words
from ...tariffs.price_files.reader import understand
from ...tariffs.price_files.series import DAY_MINUTES, PriceChoices, PriceSeries
from ...tariffs.price_files.units import UNITS, unit_captions
from ..locale_numbers import exact
from ..model.dialogs import EncodingDialog, note
from ..widgets.file_dialogs import ask_to_open
from ..widgets.parts import (
    Banner,
    Rows,
    button,
    narrow_combo,
    row,
    scrolling,
    stack,
    table_of,
    yielding,
)
from .price_plot import PricePlot

_SIDE_PX = 340
_ZONES = [f"UTC{hours:+d}" for hours in range(-11, 14)]
# Their choices hold whatever else is chosen.
_LASTING = ("unit", "time_zone")


def _labels() -> dict[str, str]:
    return {
        "sheet": tr("Sheet"),
        "column": tr("Column"),
        "region": tr("Region"),
        "unit": tr("Unit in the file"),
        "step_minutes": tr("Step (min)"),
        "stamps": tr("Each time"),
        "decimal_mark": tr("Decimal mark"),
        "date_order": tr("Dates"),
        "time_zone": tr("Your time zone"),
        "first_day": tr("First day"),
    }


def _captions() -> dict[str, str]:
    return {
        **unit_captions(),
        words.BEGINNING: tr("begins its period"),
        words.ENDING: tr("ends its period"),
        words.DAY_FIRST: tr("day, then month"),
        words.MONTH_FIRST: tr("month, then day"),
        words.AS_WRITTEN: tr("keep the file's clock"),
        "point": tr("point: 1.5 is one and a half"),
        "comma": tr("comma: 1,5 is one and a half"),
    }


class _Questions(QWidget):
    """A drop-down for each choice, in the order in which they came up."""

    def __init__(self, on_answer: Callable[[], None]) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        self._on_answer, self._rows = on_answer, QFormLayout(self)
        self._rows.setContentsMargins(0, 0, 0, 0)

    def choices(self) -> PriceChoices:
        return PriceChoices(**{key: box.currentData() for key, box in self.boxes.items()})

    def offer(self, argument: str, choices: Any, blank: str) -> None:
        box = self.boxes.get(argument)
        if box is None:
            box = self.boxes[argument] = narrow_combo()
            box.activated.connect(lambda _: self._answered(argument))
            self._rows.addRow(_labels()[argument], box)
        chosen, captions = box.currentData(), _captions()
        box.clear()
        box.addItem(blank, None)
        for choice in dict.fromkeys([*choices, *(_ZONES if argument == "time_zone" else ())]):
            box.addItem(captions.get(choice, choice), choice)
        box.setCurrentIndex(max(box.findData(chosen), 0))
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)

    def forget(self, arguments: list[str]) -> None:
        for argument in arguments:
            self._rows.removeRow(self.boxes.pop(argument))

    def _answered(self, argument: str) -> None:
        later = list(self.boxes)[list(self.boxes).index(argument) + 1 :]
        if argument in ("sheet", "column", "region"):
            self.forget([key for key in later if argument == "sheet" or key not in _LASTING])
        self._on_answer()


class HourlyPrices(QWidget):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._prices: tuple[float, ...] = ()
        self.step_minutes = 60  # of the prices; set it before `set_value`
        self._tables: list[Table] = []
        self._open_question = ""
        self.banner, self.assumptions, self.facts = Banner(), Banner(), note()
        self.questions, self.plot = _Questions(self._reread), PricePlot()
        self._rows = Rows([], [], 1)
        self.table = table_of(self._rows)
        self.table.horizontalHeader().setStretchLastSection(False)
        self.paste_button = button(tr("Paste from a spreadsheet"), self._paste)
        self.file_button = button(tr("Read a file…"), self._ask_file)
        self.clear_button = button(tr("Clear"), lambda: self.set_value(()))
        hint = tr(
            "Prices for one or more whole days, from a market's file or a spreadsheet. "
            "They add to the prices of the bands, so remove the bands to use them alone."
        )
        self.views = QTabWidget()
        self.views.addTab(self.plot, tr("Chart"))
        self.views.addTab(self.table, tr("Table"))
        side = scrolling(stack(QWidget(), self.questions, self.facts, None))
        side.setFixedWidth(_SIDE_PX)
        body = yielding(row(side, self.views, stretch=self.views), 11)
        self._hint = note(hint)
        buttons = row(self.paste_button, self.file_button, self.clear_button)
        stack(self, self._hint, buttons, self.banner, self.assumptions, body, grow=body)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)

    def set_value(self, prices: tuple[float, ...]) -> None:
        self._tables, self._prices, self._open_question = [], prices, ""
        self.questions.forget(list(self.questions.boxes))
        self.banner.say("")
        self.step_minutes = self.step_minutes if prices else 60
        self._show(
            PriceSeries(prices, self.step_minutes, "", None, "", "", "", ()) if prices else None
        )

    def value(self) -> tuple[float, ...]:
        if self._open_question:
            raise StudyError(f"{tr('Hourly prices')}: {self._open_question}")
        return self._prices

    def _paste(self) -> None:
        self._take(lambda: [parse_table(QApplication.clipboard().text())])

    def _ask_file(self) -> None:
        file_filter = tr("Table (*.csv *.xlsx *.txt *.tsv *.1);;All files (*)")
        path = ask_to_open(self, tr("Hourly prices"), self._folder, file_filter)
        if path:
            self._take(lambda: self._read(path))

    def _read(self, path: Path) -> list[Table]:
        try:
            return read_tables(path)
        except UnknownEncoding as error:
            dialog = EncodingDialog(self, error.sample)
            return read_tables(path, dialog.encodings.currentData()) if dialog.exec() else []

    def _take(self, read: Callable[[], list[Table]]) -> None:
        """What cannot be read at all leaves the present prices as they are."""
        outcome: PriceSeries | PumpPlannerError
        try:
            tables = read()
            if not tables:
                return
            outcome = understand(tables, PriceChoices())
        except ChoiceNeeded as question:
            outcome = question
        except PumpPlannerError as error:
            self.banner.say(str(error))
            return
        self._tables = tables
        self.questions.forget(list(self.questions.boxes))
        self._settle(outcome)

    def _reread(self) -> None:
        try:
            self._settle(understand(self._tables, self.questions.choices()))
        except PumpPlannerError as error:
            self._settle(error)

    def _settle(self, outcome: PriceSeries | PumpPlannerError) -> None:
        if isinstance(outcome, PriceSeries):
            self._use(outcome)
            return
        self._open_question = str(outcome)
        if isinstance(outcome, ChoiceNeeded):
            self._open_question = outcome.question
            self.questions.offer(outcome.argument, outcome.choices, tr("Choose…"))
        self.banner.say(self._open_question, "warning")
        self._show(None)

    def _use(self, series: PriceSeries) -> None:
        self.step_minutes = series.step_minutes
        self._prices, self._open_question = series.prices_per_kwh, ""
        offers = {"unit": list(UNITS), "time_zone": [words.AS_WRITTEN] * series.has_zone}
        offers["first_day"] = [str(day) for day in series.dates] if series.days > 1 else []
        for argument, choices in offers.items():
            if choices and argument not in self.questions.boxes:
                self.questions.offer(argument, choices, tr("as in the file"))
        self.banner.say("")
        self._show(series)

    def _show(self, series: PriceSeries | None) -> None:
        facts = series.facts() if series else []
        if not self._tables:  # a stored tariff does not keep its file's dates
            facts = [fact for fact in facts if fact[0] != tr("Dates")]
        self._hint.setVisible(not self._tables)
        self.facts.setText("\n".join(f"{label}: {value}" for label, value in facts))
        self.assumptions.say(" ".join(series.assumptions if series else ()), "warning")
        self.plot.show_prices(series)
        self._rows.beginResetModel()
        self._rows.header, self._rows.rows = _cells_of(series) if series else ([], [])
        self._rows.endResetModel()


def _cells_of(series: PriceSeries) -> tuple[list[str], list[list[str]]]:
    count = DAY_MINUTES // series.step_minutes
    rows = [
        [format_clock(60 * series.step_minutes * place)]
        + [exact(round(price, 9)) for price in series.prices_per_kwh[place::count]]
        for place in range(count)
    ]
    return [tr("Time"), *map(series.day_name, range(series.days))], rows
