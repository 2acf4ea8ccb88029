"""Hourly prices from a CSV file, or pasted from a spreadsheet."""

from __future__ import annotations

import re

from ..common.files import FilePath
from ..common.records import require
from ..common.tabular import (
    Row,
    cell_at,
    delimiter_of,
    is_number,
    parse_numbers,
    table_lines,
    table_rows,
)
from ..common.text import read_parsed
from ..errors import StudyError
from ..locale.translation import tr

_PRICE_HEADING = re.compile(r"pri[cx]|pre[cç]|tari|rate|valor|[km]wh|pld", re.IGNORECASE)
_CLOCK = re.compile(
    r"(?:^|[ T])(\d{1,2})(?:h|[:h]00(?::00)?) ?(?:([ap])\.?m\.?)?(?:$| ?[-\u2013])", re.I
)


def read_hourly_prices(path: FilePath, encoding: str | None = None) -> tuple[float, ...]:
    """Prices per kWh from a CSV file: one for each hour from midnight, for whole days.

    A heading that says MWh divides them by 1,000. Without `encoding`, it is detected.
    """
    return read_parsed(path, parse_hourly_prices, encoding)


def parse_hourly_prices(text: str) -> tuple[float, ...]:
    """Prices per kWh from midnight on, for whole days.

    They stand in a column or in a row, with or without the hours beside them. A heading that
    says MWh divides them by 1,000.
    """
    rows = _rows(text)
    wide = [cells for _, cells in rows if sum(map(_is_value, cells)) >= 24]
    if 0 < len(wide) == sum(any(map(_is_value, cells)) for _, cells in rows) <= 2:
        rows = [(place, list(cells)) for place, cells in enumerate(zip(*wide), 1)]
    first = next((i for i, row in enumerate(rows) if _starts_data(rows[i:])), len(rows))
    headings, data = (rows[first - 1][1] if first else []), rows[first:]
    require(bool(data), tr("No prices were found. Give one price for each hour, from midnight."))
    hours_column, hours = _hours(data)
    column = _price_column(data, headings, hours_column)
    refusal = tr('Line {line}: "{cell}" is not a price, or not written like the others.')
    prices = parse_numbers([(line, cell_at(cells, column)) for line, cells in data], refusal)
    message = tr("Hourly prices come in whole days of 24, and there are {n}.")
    require(len(prices) % 24 == 0, message.format(n=len(prices)))
    if hours and hours[0]:
        require(len(prices) == 24, tr("Prices for several days must begin at midnight."))
        prices = prices[-hours[0] :] + prices[: -hours[0]]
    per_mwh = "mwh" in (cell_at(headings, column) or " ".join(headings)).lower()
    return tuple(price / 1000 if per_mwh else price for price in prices)


def _rows(text: str) -> list[Row]:
    lines = table_lines(text)
    delimiter = delimiter_of(lines)
    pairs = [re.fullmatch(r"\s*(-?\d+),\d+\s*", line) for line in lines]
    wholes = [pair[1] for pair in pairs if pair]
    if delimiter == "," and len(wholes) > len(lines) / 2 and _as_hours(wholes) is None:
        delimiter = ";"  # one column with decimal commas
    return [row for row in table_rows(lines, delimiter) if not row[1][0].startswith("#")]


def _is_value(cell: str) -> bool:
    return is_number(cell) or bool(_CLOCK.search(cell))


def _starts_data(rows: list[Row]) -> bool:
    """A title may hold a number, but is followed by headings; data is followed by data."""
    return all(any(map(_is_value, cells)) for _, cells in rows[:2])


def _as_hours(cells: list[str]) -> list[int] | None:
    """The hour at which each row begins, if the cells count hours one by one."""
    hours = []
    for cell in cells:
        clock = _CLOCK.search(cell)
        if clock and clock[2]:
            hours.append(int(clock[1]) % 12 + 12 * (clock[2].lower() == "p"))
        elif clock or re.fullmatch(r"\d{1,3}([.,]0+)?", cell):
            hours.append(int(clock[1] if clock else re.split("[.,]", cell)[0]))
        else:
            return None
    if any((later - hour) % 24 != 1 for hour, later in zip(hours, hours[1:])):
        return None
    numbered_from_one = hours[0] == 1 and hours[23:24] == [24]
    return [(hour - numbered_from_one) % 24 for hour in hours]


def _hours(data: list[Row]) -> tuple[int | None, list[int]]:
    columns = [[cell_at(cells, c) for _, cells in data] for c in range(len(data[0][1]))]
    if sum(any(map(_is_value, column)) for column in columns) > 1:
        for place, column in enumerate(columns):
            hours = _as_hours(column)
            if hours:
                return place, hours
        require(
            not any(_CLOCK.search(column[0]) for column in columns),
            tr("The hours must follow one another, with none missing or repeated."),
        )
    return None, []


def _price_column(data: list[Row], headings: list[str], hours_column: int | None) -> int:
    width = max(len(cells) for _, cells in data)
    numeric = [
        column
        for column in range(width)
        if column != hours_column and any(is_number(cell_at(cells, column)) for _, cells in data)
    ]
    titled = [column for column in numeric if _PRICE_HEADING.search(cell_at(headings, column))]
    if len(headings) > 1 and any(column >= len(headings) for column in numeric):
        raise StudyError(tr("The rows have more cells than the headings. Separate them with ;."))
    require(
        len(titled or numeric) == 1,
        tr('It is not clear which column holds the prices. Keep one, or head it "price".'),
    )
    return (titled or numeric)[0]
