"""Any table of alternatives, one in each row, read for ranking."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence

from ...common.files import FilePath
from ...common.numbers import is_unclear, marks_in
from ...common.records import require
from ...common.tabular import (
    Row,
    bare,
    cell_at,
    delimiter_of,
    is_number,
    parse_numbers,
    table_lines,
    table_rows,
)
from ...common.text import read_parsed
from ...errors import StudyError, did_you_mean
from ...locale.translation import tr

# Every pair of rows is compared.
MOST_ROWS = 20_000
_ID_HEADINGS = ("id", "plan", "plano")
_TOTALS = ("total", "totals", "sum", "soma")


def read_criteria_table(
    path: FilePath, columns: Sequence[str], encoding: str | None = None
) -> tuple[list[str], list[dict[str, float]]]:
    """Each row's ID and its values."""
    return read_parsed(path, lambda text: _parse(text, columns), encoding)


def _parse(text: str, columns: Sequence[str]) -> tuple[list[str], list[dict[str, float]]]:
    lines = table_lines(text)
    rows = table_rows(lines, delimiter_of([line for line in lines if line.strip()]))
    require(bool(rows), tr("The file is empty."))
    # A title may stand above the headings.
    wanted = {_folded(name) for name in columns}
    first = max(range(len(rows)), key=lambda i: len(wanted & set(map(_folded, rows[i][1]))))
    headings = rows[first][1]
    places = [_place_of(name, headings) for name in columns]
    require(len(set(places)) == len(places), tr("A column is named twice. Name each one once."))
    data = [row for row in rows[first + 1 :] if row[1] != headings and not _is_comment(row, places)]
    require(bool(data), tr("There are no rows under the headings."))
    message = tr("There are {count:,} rows, and at most {most:,} can be ranked.")
    require(len(data) <= MOST_ROWS, message.format(count=len(data), most=MOST_ROWS))
    for line, cells in data:
        message = tr(
            "Line {line} has more cells than the headings. With decimal commas, "
            "separate the cells with ;."
        )
        require(not any(cells[len(headings) :]), message.format(line=line))
    by_column = [[(line, cell_at(cells, place)) for line, cells in data] for place in places]
    refusal = tr('Line {line}: "{cell}" is not a number, or not written like the others.')
    numbers = parse_numbers([cell for column in by_column for cell in column], refusal)
    values = [dict(zip(columns, numbers[row :: len(data)])) for row in range(len(data))]
    for name, column in zip(columns, by_column):
        _refuse_thousands(column, [row[name] for row in values])
    return _ids(data, headings, places), values


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def _place_of(name: str, headings: list[str]) -> int:
    found = [i for i, heading in enumerate(headings) if heading == name]
    found = found or [i for i, heading in enumerate(headings) if _folded(heading) == _folded(name)]
    if not found:
        message = tr('There is no column "{name}". The headings are: {headings}.')
        message = message.format(name=name, headings=", ".join(headings)[:200])
        raise StudyError(message + did_you_mean(name, headings))
    require(len(found) == 1, tr('Two columns are headed "{name}".').format(name=name))
    return found[0]


def _is_comment(row: Row, places: list[int]) -> bool:
    """A plan may be called #1, and then has numbers beside it."""
    return row[1][0].startswith("#") and not any(is_number(cell_at(row[1], p)) for p in places)


def _refuse_thousands(column: list[tuple[int, str]], numbers: list[float]) -> None:
    """Among whole numbers such as 950, 1.234 is more likely to be above a thousand than below 2."""
    marked = [(*cell, n) for cell, n in zip(column, numbers) if marks_in(cell[1])]
    if marked and all(is_unclear(bare(cell)) for _, cell, _ in marked):
        message = tr(
            'Line {line}: the mark in "{cell}" may be for thousands or for decimals. '
            "Save the numbers without thousands marks."
        )
        require(
            max(map(abs, numbers)) <= 10 * max(abs(number) for *_, number in marked),
            message.format(line=marked[0][0], cell=marked[0][1]),
        )


def _ids(data: list[Row], headings: list[str], criteria: list[int]) -> list[str]:
    """The first column, unless it is ranked: then one that holds names, or else a count."""
    columns = {
        place: [cell_at(cells, place) for _, cells in data] for place in range(len(headings))
    }
    used = [place for place, column in columns.items() if any(column)]
    for place in used:
        names = _folded(headings[place]) in _ID_HEADINGS or not any(map(is_number, columns[place]))
        if place not in criteria and (place == used[0] or names):
            message = tr("Line {line} is a total, not an alternative. Delete it.")
            require(_folded(columns[place][-1]) not in _TOTALS, message.format(line=data[-1][0]))
            return columns[place]
    return [str(number) for number in range(1, len(data) + 1)]
