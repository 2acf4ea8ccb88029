"""Reads a demand curve, a pipe catalogue or a cost table, pasted, from CSV or from a workbook."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Callable, Literal, TypeVar

from ..common.numbers import decimal_mark_of, is_out_of_scale, is_unclear, marks_in, to_number
from ..common.records import require
from ..common.table import naming_file, read_tables
from ..common.tabular import Row, cell_at
from ..common.text import read_text
from ..errors import StudyError
from ..locale.translation import tr
from .costs import CostCurve, PipeSize
from .demand import check_curve
from .headings import DIAMETERS, LENGTHS, POWERS, VOLUMES, columns_of, price_scale, unit_in
from .table_text import split_table
from .units import Shown, UnitSystem

Parsed = TypeVar("Parsed")

_LARGEST_INCHES = 48  # a catalogue that ends below this is hardly in mm
_HOUR = re.compile(
    r"(\d\d?)(?:[.,]0+|[:h]00(?::00)?|\s*h)?\s*(?:([ap])\.?m\.?)?(?:\s*(?:-|\u2013|to|a|às)\s*\d.*)?",
    re.IGNORECASE,
)


def read_sizing_table(path: Path, parse: Callable[[str], Parsed]) -> Parsed:
    """A text file is split here: a bare 100,250 must be refused, not taken for one diameter."""
    sheets = [table for table in read_tables(path) if table.sheet]
    if not sheets:
        text = read_text(path)[0]
    with naming_file(path):
        if sheets:
            filled = [sheet for sheet in sheets if sheet.data] or sheets[:1]
            message = tr("The workbook has several sheets with numbers. Keep one in each file.")
            require(len(filled) == 1, message)
            lines = {line: "\t".join(cells) + "\t" for line, cells in filled[0].rows}
            text = "\n".join(lines.get(line + 1, "") for line in range(max(lines, default=0)))
        return parse(text)


def parse_curve(text: str) -> tuple[float, ...]:
    """One row or one column from midnight, or either beside its hours."""
    rows, hours = split_table(text)[1], None
    if len(rows) <= 2:  # a row may begin with its name
        rows = [(n, c[1:] if len(c) == 25 and c[0][:1].isalpha() else c) for n, c in rows]
    widths = {len(cells) for _, cells in rows}
    if len(rows) == 2 and widths == {24}:
        hours, rows = _hours(rows[0][1]), rows[1:]
    elif len(rows) > 2 and 2 in widths:
        _require_width(rows, 2)
        hours = _hours([cells[0] for _, cells in rows]) if len(rows) == 24 else None
        rows = [(line, cells[1:]) for line, cells in rows]
    # Were it thousands, every value would be scaled alike, unless some are below a thousand.
    values = tuple(value for row in _numbers(rows, only_ratios=True) for value in row)
    check_curve(values)
    if hours:
        return tuple(value for _, value in sorted(zip(hours, values)))
    are_hours = values in (tuple(range(24)), tuple(range(1, 25)))
    require(not are_hours, tr("These are the hours. The column of demands is missing."))
    return values


def parse_catalogue(text: str, units: UnitSystem = "metric") -> tuple[PipeSize, ...]:
    """Diameters and, if known, their prices. `units` holds where the headings name none."""
    headings, rows = split_table(text)
    require(bool(rows), tr("The pipe catalogue is empty. List at least one size."))
    (size_heading, price_heading), numbers = _sizes_and_prices(headings, rows)
    shown, mm = Shown(units), unit_in(size_heading, DIAMETERS)
    require(
        bool(mm) or units == "us" or max(row[0] for row in numbers) > _LARGEST_INCHES,
        tr("These diameters may be inches. Head their column Diameter (in) or Diameter (mm)."),
    )
    mm, metres = mm or shown.size("mm"), unit_in(price_heading, LENGTHS)
    require(
        bool(metres) or len(numbers[0]) == 1 or (mm == Shown("us").size("mm")) == (units == "us"),
        tr("Say what length the prices are for: head their column Price per m or Price per ft."),
    )
    per_m = price_scale(price_heading) / (metres or shown.size("m"))
    return tuple(PipeSize(round(row[0] * mm, 6), *(p * per_m for p in row[1:])) for row in numbers)


def parse_cost_table(
    text: str, of: Literal["main", "pump", "tank"] = "tank", units: UnitSystem = "metric"
) -> CostCurve:
    """Sizes and their prices. `units` holds where the headings name none."""
    headings, rows = split_table(text)
    require(len(rows) > 1, tr("A cost table needs at least two rows."))
    (size_heading, price_heading), numbers = _sizes_and_prices(headings, rows)
    require(len(numbers[0]) == 2, tr("The table has no column of prices."))
    if of == "main":
        sizes = parse_catalogue(text, units)
        return CostCurve(table=tuple((size.diameter_mm, size.cost_per_m or 0) for size in sizes))
    own, other, metric = (POWERS, VOLUMES, "kW") if of == "pump" else (VOLUMES, POWERS, "m³")
    factor = unit_in(size_heading, own)
    message = tr('"{heading}" is not in a unit that suits this table, such as {unit}.')
    is_foreign = not factor and unit_in(size_heading, {**other, "mm": 1})
    require(not is_foreign, message.format(heading=size_heading, unit=metric))
    factor, scale = factor or Shown(units).size(metric), price_scale(price_heading)
    per = unit_in(price_heading, own)  # a price for each m³ or kW
    table = ((size * factor, price * scale) for size, price in numbers)
    return CostCurve(table=tuple((x, price * x / per if per else price) for x, price in table))


def _hours(cells: list[str]) -> list[int]:
    """0 to 23 are the hours' starts, and 1 to 24 their ends."""
    hours = [
        int(found[1]) % 12 + 12 * (found[2].lower() == "p") if found[2] else int(found[1])
        for found in map(_HOUR.fullmatch, cells)
        if found
    ]
    require(
        sorted(hours) in (list(range(24)), list(range(1, 25))),
        tr(
            "The first row or column must hold each hour once: 0 to 23, or 1 to 24. "
            "Give the demands of one day only."
        ),
    )
    return hours


def _sizes_and_prices(
    headings: list[str], rows: list[Row]
) -> tuple[tuple[str, str], list[list[float]]]:
    """The two columns' headings, and each row's size with its price. All have one, or none."""
    width = max(len(cells) for _, cells in rows)
    if len(headings) < width:  # they are a title, if anything
        _require_width([row for row in rows if len(row[1]) > 1], 2)
        headings = [""] * width
    size, price = columns_of(headings)
    is_priced = price is not None and any(cell_at(cells, price) for _, cells in rows)
    columns = [size, price] if price is not None and is_priced else [size]
    picked = [(line, [cell_at(cells, column) for column in columns]) for line, cells in rows]
    for line, cells in picked:
        message = tr("line {line}: size {size} has no price. Enter one, or remove the row.")
        require(bool(cells[-1]) or not cells[0], message.format(line=line, size=cells[0]))
    return (headings[size], "" if price is None else headings[price]), _numbers(picked)


def _require_width(rows: list[Row], width: int) -> None:
    for line, cells in rows:
        message = tr("line {line}: expected {width} columns, found {count}.")
        require(len(cells) == width, message.format(line=line, width=width, count=len(cells)))


def _numbers(rows: list[Row], only_ratios: bool = False) -> list[list[float]]:
    words = [[re.sub(r"R?\$|€|\s", "", cell) for cell in cells] for _, cells in rows]
    every = [word for row in words for word in row]
    unclear = [word for word in every if is_unclear(word)]
    mark = decimal_mark_of(every)
    if unclear and not mark and not (only_ratios and len(unclear) == len(every)):
        message = tr('"{text}" could be a decimal or thousands. Write it without a separator.')
        raise StudyError(message.format(text=unclear[0]))
    return [[_number(word, mark, line) for word in row] for (line, _), row in zip(rows, words)]


def _number(word: str, decimal_mark: str, line: int) -> float:
    marks = marks_in(word)
    is_unlike_the_rest = len(set(marks)) == 2 and marks[-1] != decimal_mark
    if not (is_unlike_the_rest or is_out_of_scale(word) or re.match(r"[-+]?\d{16}", word)):
        with suppress(ValueError):
            # Without a mark from the table, only a demand curve's ratios can be unclear here.
            return to_number(word, decimal_mark or marks[-1:], whole_thousands=bool(decimal_mark))
    raise StudyError(tr('line {line}: "{text}" is not a number.').format(line=line, text=word))
