"""From a file or pasted text to prices, with what was understood on the way."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date

from ...common.files import FilePath
from ...common.records import require
from ...common.table import (
    ChoiceNeeded,
    Table,
    choose,
    choose_sheet,
    naming_file,
    plain,
    read_tables,
)
from ...common.tabular import cell_at
from ...errors import StudyError
from ...locale.translation import tr
from .layout import Layout, layout_of
from .periods import Timing
from .price_columns import no_prices, price_column, region_rows
from .publishers import Publisher, publisher_of
from .series import DAY_FIRST, MONTH_FIRST, PriceChoices, PriceSeries
from .stamps import WrittenDate
from .time_columns import TimeColumns, find_time_columns
from .units import Unit, find_unit, not_a_price, number_word, parse_prices, unit_in
from .whole_days import DayBuilder, Days

_NO_PRICE = re.compile(r"|-+|n/[ae]", re.IGNORECASE)


def read_prices(path: FilePath, encoding: str | None, choices: PriceChoices) -> PriceSeries:
    tables = read_tables(path, encoding)
    with naming_file(path):
        return understand(tables, choices)


def understand(tables: list[Table], choices: PriceChoices) -> PriceSeries:
    """Raises ChoiceNeeded where the table can be read in several ways."""
    table = choose_sheet(tables, choices.sheet)
    layout, notes = layout_of(table), list[str]()
    require(bool(layout.data), no_prices())
    publisher, times = publisher_of(layout), find_time_columns(layout)
    column, name = price_column(layout, times, publisher, choices.column, notes)
    rows, region = region_rows(layout, times, choices.region)
    layout, times = replace(layout, data=[layout.data[row] for row in rows]), times.of_rows(rows)
    cells = [(line, cell_at(row, column)) for line, row in layout.data]
    values, unit = _values(layout, column, publisher, choices, notes)
    is_one_day = len(rows) in (23, 24, 25, 46, 50, 92, 100) or publisher.numbers_one_day
    if is_one_day and not times.dates and layout.title_date:
        times.dates = [layout.title_date] * len(rows)  # which tells whether the clocks change
    for cell, value in zip(cells, values):
        if value is None and not times.dates:
            raise not_a_price(*cell)
    words = plain(f"{layout.title} {name}".replace("_", " "))
    timing = Timing(times, [], values, words, publisher, choices, notes)
    days = _days(timing, cells, layout.title_date)
    message = tr("The file's step is {step} minutes, not {answer}.")
    require(
        choices.step_minutes is None or str(choices.step_minutes) == str(days.step_minutes),
        message.format(step=days.step_minutes, answer=choices.step_minutes),
    )
    prices = tuple(v if unit.divisor == 1 else round(v / unit.divisor, 14) for v in days.values)
    source = (name, region, table.sheet)
    return PriceSeries(
        prices, days.step_minutes, unit.name, days.first_day, *source, (*notes,), timing.has_zone()
    )


def _values(
    layout: Layout, column: int, publisher: Publisher, choices: PriceChoices, notes: list[str]
) -> tuple[list[float | None], Unit]:
    """Each row's number, or None where it has none."""
    cells = [(line, cell_at(row, column)) for line, row in layout.data]
    own = [cell_at(layout.headings, column), *_units_on_rows(layout, column)]
    stated = next(filter(None, map(unit_in, [*own, layout.title, publisher.unit])), None)
    stated = unit_in(choices.unit or "") or stated
    filled = [cell for cell in cells if not _NO_PRICE.fullmatch(cell[1])]
    require(bool(filled), no_prices())
    numbers = parse_prices(filled, choices.decimal_mark, bool(stated and stated.divisor >= 1000))
    # A unit may also stand over a column that has no numbers.
    spare = [h for c, h in enumerate(layout.headings) if not any(layout.cells(c)) or c == 0]
    title = " ".join([layout.title, *(h for h in spare if len(layout.headings) > 1)])
    unit = find_unit(own, title, publisher, numbers, choices.unit, notes)
    remaining = iter(numbers)
    return [None if _NO_PRICE.fullmatch(cell) else next(remaining) for _, cell in cells], unit


def _units_on_rows(layout: Layout, column: int) -> list[str]:
    texts = {re.sub(r"[-+\d.,]", "", cell) for cell in set(layout.cells(column))}
    for other in range(layout.width):
        cells = set(layout.cells(other))
        if not any(map(number_word, cells)):
            is_money = bool(re.search(r"currency|moeda|moneda", layout.words(other)))
            is_unit = bool(re.search(r"unit|unidad|einheit", layout.words(other)))
            texts |= {
                c for c in cells if is_money or is_unit or re.search(r"/ ?[km]wh", c, re.IGNORECASE)
            }
    units = {unit.divisor for unit in map(unit_in, texts) if unit}
    require(len(units) < 2, tr("The rows are in several units. Write them all in one."))
    return sorted(texts)


def _days(timing: Timing, cells: list[tuple[int, str]], title_date: WrittenDate | None) -> Days:
    """10/03 may be March or October: the reading that gives whole days in a row is the one."""
    written, answer = timing.times.dates, timing.choices.date_order
    question = tr("It is not clear whether the dates begin with the day or with the month.")
    orders = [DAY_FIRST, MONTH_FIRST]
    if answer is not None:
        orders = [orders[choose(question, "date_order", orders, answer)]]
    readings = _date_readings(timing.times, orders, cells)
    results, errors = [], []
    for dates in readings:
        notes: list[str] = []
        try:
            periods = replace(timing, dates=dates, notes=notes).periods()
            builder = DayBuilder(cells, timing.values, bool(dates), timing.choices, notes)
            results.append((builder.build(periods), notes))
        except StudyError as error:
            errors.append(error)
    if not results:
        raise errors[0]
    days, notes = results[0]
    if any(other.values != days.values for other, _ in results):
        raise ChoiceNeeded(question, "date_order", orders)
    timing.notes += notes
    is_doubtful = len(results) > 1
    if not written and title_date and len(days.values) * days.step_minutes == 1440:
        dated = _date_readings(TimeColumns(dates=[title_date]), orders, [])
        days, is_doubtful = days._replace(first_day=dated[0][0] if dated else None), len(dated) > 1
    if is_doubtful:
        timing.notes.append(tr("The date is read with the day before the month."))
    return days


def _date_readings(
    times: TimeColumns, orders: list[str], cells: list[tuple[int, str]]
) -> list[list[date]]:
    """Each row's date in each order that gives real dates; the closest together first."""
    readings: list[list[date]] = []
    longest: list[date] = []
    for order in orders:
        dates = []
        try:
            for written in times.dates:
                dates.append(written.in_order(order))
                if not 1900 < written.year < 2200:
                    raise ValueError(dates.pop())
        except ValueError:
            longest = max(longest, dates, key=len)
            continue
        if dates not in readings:
            readings.append(dates)
    if not readings and cells:
        raise StudyError(
            tr("Line {line}: there is no such date.").format(line=cells[len(longest)][0])
        )
    return sorted(readings, key=lambda dates: (max(dates) - min(dates)).days if dates else 0)
