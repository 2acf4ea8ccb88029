"""Splits a small table's text into its headings and its rows."""

from __future__ import annotations

import csv
import re
from itertools import zip_longest

from ..common.records import require
from ..common.tabular import Row, cell_at, is_number, table_lines
from ..locale.translation import tr


def split_table(text: str) -> tuple[list[str], list[Row]]:
    """The headings, and each line's number and cells, without the empty lines."""
    lines = [(place, line.strip(" ")) for place, line in enumerate(table_lines(text), 1)]
    lines = [(place, line) for place, line in lines if line.strip(',;"\t ') and line[:2] != "# "]
    for place, line in lines:
        require(len(line) < 10_000, tr("line {line} is too long.").format(line=place))
    if lines and re.fullmatch(r'"?sep=."?', lines[0][1]):
        del lines[0]
    above = []
    while lines and _is_heading(lines[0][1]):
        above.append(lines.pop(0))
    heading = above[-1][1] if above else ""
    separator = _separator(heading, [(place, line.strip()) for place, line in lines])
    named = separator or next((mark for mark in "\t;|," if mark in heading), "")
    titles = [_cells(line, named) if named else [line.strip()] for _, line in above[-2:]]
    rows = [
        (place, _cells(line if separator else line.strip(), separator)) for place, line in lines
    ]
    if (
        len(titles) == 2 and sum(map(bool, titles[0])) > 1 and _are_units(titles[1])
    ):  # the units have a row of their own
        titles = [[" ".join(cells).strip() for cells in zip_longest(*titles, fillvalue="")]]
    headings = titles[-1] if titles else []
    if not separator and len(headings) == 1 and any(len(cells) > 1 for _, cells in rows):
        headings = re.split(r"\s{2,}|\s(?![(\[])", heading)
        headings = headings if len(headings) == 2 else re.split(r"\s{2,}", heading)
    while rows and not any(cell_at(cells, 0) for cells in (headings, *(c for _, c in rows))):
        headings, rows = headings[1:], [(place, cells[1:]) for place, cells in rows]
    return headings, [(place, cells) for place, cells in rows if cells]


def _are_units(cells: list[str]) -> bool:
    return all(re.fullmatch(r"|[(\[].*[)\]]|\S+ ?/ ?\S+|\S{1,4}", cell) for cell in cells)


def _cells(line: str, separator: str) -> list[str]:
    cells = next(csv.reader([line], delimiter=separator or " ", skipinitialspace=True))
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _separator(heading: str, lines: list[tuple[int, str]]) -> str:
    """Empty where spaces part the cells."""
    body = "\n".join(line for _, line in lines)
    separator = next((mark for mark in "\t;|" if mark in body), "")
    if separator or "," not in body:
        return separator
    # "0,48" is one number and "100,250" two, and only the heading or the rest can tell.
    is_one_column = all(re.fullmatch(r'\d+(,\d+)?|"[\d,]+"', line) for _, line in lines)
    is_spaced = all(re.fullmatch(r"[\d:]+(,\d+)?( +\d+(,\d+)?)+", line) for _, line in lines)
    if is_one_column and "," not in heading:
        require(
            len(lines) >= 20,  # a curve
            tr(
                'line {line}: "{text}" could be one number or two. Separate the columns with '
                "semicolons, or add a heading such as size,price."
            ).format(line=lines[0][0], text=lines[0][1]),
        )
        firsts = sorted(line.split(",")[0].zfill(2) for _, line in lines)
        are_hours = any(firsts == [f"{h + s:02}" for h in range(len(lines))] for s in (0, 1))
        return "," if are_hours else ""
    return "" if is_spaced else ","


def _is_heading(line: str) -> bool:
    """A row that starts with a number, or has a cell that is one, is never skipped."""
    cells = re.split(r"[\t;,|]", line.replace('"', ""))
    return not re.match(r'["\s]*[-+]?[.,]?\d', line) and not any(map(is_number, cells))
