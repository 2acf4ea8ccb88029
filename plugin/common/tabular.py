"""CSV: read as people and spreadsheets save it, and written so that it is safe to open."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence

from ..errors import StudyError
from ..locale.translation import tr
from .numbers import decimal_mark_of, is_out_of_scale, marks_in, to_number

_NUMBER = re.compile(r"[-+]?(\d[\d.,]*|[.,]\d+)(e[-+]?\d+)?", re.IGNORECASE)
_CURRENCY = re.compile(r"[A-Z]{0,2}\$|[€£]|[\s']")

Row = tuple[int, list[str]]  # a line's number and its cells


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_cell(value) for value in row] for row in rows)
    # Excel needs the byte-order mark to read accents; plain ASCII is better off without it.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


def _cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.10g}"
    # A spreadsheet would run such text as a formula.
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")):
        return "'" + value
    return value


def table_lines(text: str) -> list[str]:
    text = unicodedata.normalize("NFKC", text).replace("\u2212", "-").strip("\ufeff\x1a\0")
    return text.splitlines()


def delimiter_of(lines: Sequence[str]) -> str:
    return next((d for d in "\t;|" if 2 * sum(d in line for line in lines) >= len(lines)), ",")


def table_rows(lines: Sequence[str], delimiter: str) -> list[Row]:
    """Trimmed cells, without the empty rows."""
    reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise StudyError(tr("This is not a table: {cause}.").format(cause=error)) from None
    return [(line, cells) for line, cells in rows if any(cells)]


def cell_at(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(bare(cell)))


def bare(cell: str) -> str:
    """Without a currency sign and spaces."""
    return _CURRENCY.sub("", cell)


def parse_numbers(cells: list[tuple[int, str]], refusal: str) -> list[float]:
    """Cells that all have one decimal mark, each with its line number.

    `refusal` is the message, with {line} and {cell}.
    """
    words = [bare(cell) for _, cell in cells]
    # Prices often have three decimals, so a table of nothing but 1.500 is read as 1.5.
    mark = decimal_mark_of(words) or ("," if any(marks_in(w) == "," for w in words) else ".")
    numbers = []
    for (line, cell), word in zip(cells, words):
        try:
            if marks_in(word)[-1:] not in ("", mark) or is_out_of_scale(word):
                raise ValueError(word)
            numbers.append(to_number(word, mark))
        except ValueError:
            raise StudyError(refusal.format(line=line, cell=cell)) from None
    return numbers
