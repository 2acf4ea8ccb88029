"""Reads a demand curve, a pipe catalogue or a cost table, pasted or from a CSV file."""

from __future__ import annotations

import csv
import re
from contextlib import suppress

from ..common.numbers import decimal_mark_of, is_out_of_scale, is_unclear, marks_in, to_number
from ..common.records import require
from ..errors import StudyError
from ..locale.translation import tr
from .costs import CostCurve, PipeSize
from .demand import check_curve


def parse_curve(text: str) -> tuple[float, ...]:
    """One row, one column, or a column beside the hours."""
    rows = _rows(text)
    widths = {len(cells) for _, cells in rows}
    if len(rows) == 2 and widths == {24}:
        rows = rows[1:]  # the hours are above
    elif len(rows) > 2 and 2 in widths:
        _require_width(rows, 2)
        hours = [re.match(r"\d*", cells[0])[0] for _, cells in rows]  # type: ignore[index]
        order = [int(hour[:9] or -1) for hour in hours]
        require(
            len(rows) != 24 or order in (list(range(24)), list(range(1, 25))),
            tr("The hours must run in order from midnight: 0 to 23, or 1 to 24."),
        )
        rows = [(line, cells[1:]) for line, cells in rows]
    # Were it thousands, every value would be scaled alike, unless some are below a thousand.
    values = tuple(value for row in _numbers(rows, only_ratios=True) for value in row)
    check_curve(values)
    are_hours = values in (tuple(range(24)), tuple(range(1, 25)))
    require(not are_hours, tr("These are the hours. The column of demands is missing."))
    return values


def parse_catalogue(text: str) -> tuple[PipeSize, ...]:
    """A diameter in mm in each row, and beside it, if known, the price of a metre."""
    rows = _rows(text)
    require(bool(rows), tr("The pipe catalogue is empty. List at least one size."))
    _require_width([row for row in rows if len(row[1]) > 1], 2)
    return tuple(PipeSize(*row) for row in _numbers(rows))


def parse_cost_table(text: str) -> CostCurve:
    """A size and its price in each row."""
    rows = _rows(text)
    require(len(rows) > 1, tr("A cost table needs at least two rows."))
    _require_width(rows, 2)
    return CostCurve(table=tuple((size, price) for size, price in _numbers(rows)))


def _rows(text: str) -> list[tuple[int, list[str]]]:
    """Each line's number and cells, without empty lines and the headings above the numbers."""
    lines = [(place, line.strip()) for place, line in enumerate(text.splitlines(), 1)]
    lines = [(place, line) for place, line in lines if line.strip(',;"\t ') and line[:2] != "# "]
    heading = ""
    while lines and _is_heading(lines[0][1]):
        heading = lines.pop(0)[1]
    price = r"(?i)price|cost|pre[cç]i?o|custo|valor|\$"
    first, *others = re.split(r"[\t;,|]", heading)
    is_swapped = others and re.search(price, first) and not re.search(price, " ".join(others))
    require(not is_swapped, tr("Put the size in the first column and its price in the second."))
    body = "\n".join(line for _, line in lines)
    separator = next((mark for mark in "\t;|" if mark in body), "")
    if not separator and "," in body:
        # "0,48" is one number and "100,250" two, and only the heading or the rest can tell.
        is_one_column = all(re.fullmatch(r'\d+(,\d+)?|"[\d,]+"', line) for _, line in lines)
        is_spaced = all(re.fullmatch(r"[\d:]+(,\d+)?( +\d+(,\d+)?)+", line) for _, line in lines)
        if is_one_column and "," not in heading:
            counts_up = [line.split(",")[0] for _, line in lines[1:3]] in (["1", "2"], ["2", "3"])
            is_curve = len(lines) >= 20
            require(
                is_curve,
                tr(
                    'line {line}: "{text}" could be one number or two. Separate the columns with '
                    "semicolons, or add a heading such as size,price."
                ).format(line=lines[0][0], text=lines[0][1]),
            )
            separator = "," if counts_up and lines[-1][1][:3] in ("23,", "24,") else ""
        elif not is_spaced:
            separator = ","
    rows = []
    for place, line in lines:
        require(len(line) < 10_000, tr("line {line} is too long.").format(line=place))
        cells = next(csv.reader([line], delimiter=separator or " ", skipinitialspace=True))
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        rows.append((place, cells))
    return rows


def _is_heading(line: str) -> bool:
    """A row that starts with a number is never skipped, whatever else it holds."""
    return not re.match(r'["\s]*[-+]?[.,]?\d', line) and not re.search(
        r"[\t;,]\s*\d+[.,]?\d*$", line
    )


def _require_width(rows: list[tuple[int, list[str]]], width: int) -> None:
    for line, cells in rows:
        message = tr("line {line}: expected {width} columns, found {count}.")
        require(len(cells) == width, message.format(line=line, width=width, count=len(cells)))


def _numbers(rows: list[tuple[int, list[str]]], only_ratios: bool = False) -> list[list[float]]:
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
