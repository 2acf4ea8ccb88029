"""A user's table, from a CSV file, an Excel workbook or the clipboard."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ..errors import FileError, StudyError
from ..locale.translation import tr
from .files import FilePath
from .tabular import Row, cell_at, delimiter_of, is_number, table_lines, table_rows
from .text import read_text
from .workbook import read_sheets

_TIME = re.compile(r"\d{1,2}[:h]\d\d|\d{1,2} ?(h|[ap]\.?m\.?)(\W|$)|\d{1,4}[-/.]\w+[-/.]\d", re.I)
_MOST_CHOICES_NAMED = 20


class ChoiceNeeded(StudyError):
    """The table can be read in several ways. Read it again with `argument` set to a choice."""

    def __init__(self, question: str, argument: str, choices: Sequence[str]) -> None:
        named = [f'"{choice}"' for choice in choices[:_MOST_CHOICES_NAMED]]
        listed = ", ".join(named + ["…"] * (len(choices) > len(named)))
        advice = tr("Set {argument} to one of: {choices}.")
        super().__init__(f"{question} {advice.format(argument=argument, choices=listed)}")
        self.question, self.argument, self.choices = question, argument, tuple(choices)


@dataclass(frozen=True)
class Table:
    """Trimmed cells with their line numbers, without the empty rows.

    `titles`, `headings` and `data` split `rows`, for a table with one record on each row.
    """

    rows: list[Row]
    sheet: str = ""

    @cached_property
    def _first(self) -> int:
        # A title may hold a number, but is followed by headings; data is followed by data.
        for place in range(len(self.rows)):
            if all(any(map(is_value, cells)) for _, cells in self.rows[place : place + 2]):
                later = [sum(map(bool, cells)) for _, cells in self.rows[place : place + 4]]
                is_title = any(
                    not any(map(is_value, cells)) and sum(map(bool, cells)) > max(later[:2])
                    for _, cells in self.rows[place + 2 : place + 8]
                )
                if not is_title:
                    return place
        return len(self.rows)

    @property
    def titles(self) -> list[str]:
        """The lines above the headings."""
        return [" ".join(filter(None, cells)) for _, cells in self.rows[: self._headings_start]]

    @cached_property
    def _headings_start(self) -> int:
        above = self.rows[: self._first]
        has_row_of_units = len(above) > 1 and (
            all(re.fullmatch(r"|[(\[].*[)\]]|\S+ ?/ ?\S+", cell) for cell in above[-1][1])
            and sum(map(bool, above[-2][1])) > 1
        )
        return max(0, len(above) - 1 - has_row_of_units)

    @cached_property
    def headings(self) -> list[str]:
        """Empty if there are none. A row of units under the headings is joined to them."""
        rows = [cells for _, cells in self.rows[self._headings_start : self._first]]
        columns = range(max(map(len, rows), default=0))
        return [" ".join(cell_at(cells, c) for cells in rows).strip() for c in columns]

    @cached_property
    def data(self) -> list[Row]:
        return self.rows[self._first :]

    def column(self, place: int) -> list[tuple[int, str]]:
        """Its cells with their line numbers, as `parse_numbers` takes them."""
        return [(line, cell_at(cells, place)) for line, cells in self.data]

    def unit(self, place: int) -> str:
        """What the column's heading has in brackets at its end: "mm" for "Diameter (mm)"."""
        found = re.search(r"[(\[]([^()\[\]]*)[)\]]$", cell_at(self.headings, place))
        return found[1].strip() if found else ""


def is_value(cell: str) -> bool:
    """A number, a date or a time."""
    return is_number(cell) or bool(_TIME.match(cell))


def plain(text: str) -> str:
    """In small letters and without accents, to compare headings by."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())


def choose(question: str, argument: str, choices: Sequence[str], answer: str | None) -> int:
    """The place of the answer, which may be any part that only one choice has.

    A single choice needs no answer.
    """
    if answer is None and len(choices) == 1:
        return 0
    if answer is not None:
        wanted, names = plain(str(answer)), [plain(choice) for choice in choices]
        for found in (
            [i for i, choice in enumerate(choices) if choice == answer],
            [i for i, name in enumerate(names) if name == wanted],
            [i for i, name in enumerate(names) if wanted and wanted in name],
        ):
            if len(found) == 1:
                return found[0]
        question = tr('"{answer}" does not name one of the choices.').format(answer=answer)
    raise ChoiceNeeded(question, argument, choices)


def read_table(path: FilePath, encoding: str | None = None, sheet: str | None = None) -> Table:
    """Raises ChoiceNeeded if a workbook has several sheets with data and `sheet` names none."""
    tables = read_tables(path, encoding)
    with naming_file(path):
        return choose_sheet(tables, sheet)


def choose_sheet(tables: Sequence[Table], sheet: str | None) -> Table:
    if sheet is None:
        tables = [table for table in tables if table.data] or tables[:1]
    names = [table.sheet for table in tables]
    return tables[choose(tr("The workbook has several sheets."), "sheet", names, sheet)]


def read_tables(path: FilePath, encoding: str | None = None) -> list[Table]:
    """One for each sheet, and at least one. The file's content tells its kind, not its name."""
    start = b""
    with suppress(OSError), Path(path).open("rb") as stream:  # read_text names the cause
        start = stream.read(8)
    if start.startswith(b"PK\x03\x04"):
        tables = [
            Table([(line, [" ".join(table_lines(c)) for c in cells]) for line, cells in rows], name)
            for name, rows in read_sheets(path).items()
        ]
        return tables or [Table([])]
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        message = tr(
            "{path} is an old Excel workbook (.xls), or has a password. "
            "Open it in a spreadsheet, and save it as .xlsx or CSV, without a password."
        )
        raise FileError(message.format(path=path))
    with naming_file(path):
        return [parse_table(read_text(path, encoding)[0])]


@contextmanager
def naming_file(path: FilePath) -> Iterator[None]:
    """Puts the file's name before the message of an error in its content."""
    try:
        yield
    except StudyError as error:
        error.args = (f"{path}: {error}",)
        raise


def parse_table(text: str) -> Table:
    """Cells set apart by tabs, semicolons, bars, commas or spaces."""
    lines = table_lines(text)
    if re.match(r"\s*<(!doctype|html|table|\?xml)|\s*\[?\s*\{", text[:200], re.IGNORECASE):
        message = tr("This is a web page, XML or JSON, not a table. Save it as .xlsx or CSV.")
        raise StudyError(message)
    stated = re.fullmatch(r'"?sep=(.)"?', lines[0]) if lines else None
    if stated:
        return Table(table_rows(["", *lines[1:]], stated[1]))
    filled = [line.strip(" ") for line in lines if line.strip() and not line.startswith("#")]
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in filled]
    delimiter = delimiter_of(unquoted)
    if delimiter == "|" and "|" not in unquoted[0] and unquoted[0].count(",") > 1:
        delimiter = ","  # the bar is part of a name, such as BZN|PT
    if delimiter == "," and _is_spaced(filled):
        lines, delimiter = [_spaces_to_tabs(line) for line in lines], "\t"
    elif delimiter == "," and _is_one_column_with_commas(filled):
        delimiter = ";"
    rows = table_rows(lines, delimiter)
    is_remark = [cells[0].startswith("#") for _, cells in rows]
    # Remarks at the top may name the unit, so they stay, as titles.
    top = next((place for place, remark in enumerate(is_remark) if not remark), len(rows))
    titles = [(line, [" ".join(cells).strip()]) for line, cells in rows[:top]]
    if top and len(rows) > top and len(rows[top - 1][1]) == len(rows[top][1]) > 1:
        titles[-1] = rows[top - 1]
    return Table(titles + [row for row, remark in zip(rows, is_remark) if not remark])


def _counts_up(words: Sequence[str]) -> bool:
    if len(words) < 2 or not all(re.fullmatch(r"\d{1,6}", word) for word in words):
        return False
    steps = [int(later) - int(word) for word, later in zip(words, words[1:])]
    return sum(step == 1 for step in steps) > 0.8 * len(steps)


def _is_one_column_with_commas(lines: Sequence[str]) -> bool:
    pairs = [re.fullmatch(r"(?:\D{0,3}\$ ?|[€£] ?)?(-?\d[\d.]*),\d+(?: ?€)?", x) for x in lines]
    wholes = [pair[1] for pair in pairs if pair]
    first = next((i for i, line in enumerate(lines) if is_number(line)), 0)
    has_two_headings = first > 0 and bool(re.fullmatch(r"[^,]+,[^, ][^,]*", lines[first - 1]))
    is_column = len(wholes) > len(lines) / 2 or (wholes and not all(pairs[first:]))
    is_column = is_column and all(line.count(",") <= 1 for line in lines[first:])
    is_column = is_column and 2 * sum(map(is_number, lines)) > len(lines)
    return bool(is_column) and not has_two_headings and not _counts_up(wholes)


def _is_spaced(lines: Sequence[str]) -> bool:
    """Not 1 500, where the space sets thousands apart."""
    rows = [words for words in map(str.split, lines) if len(words) > 1]
    rows = [
        words
        for words in rows
        if is_number(words[-1]) and all(is_value(w) and not w.endswith(",") for w in words)
    ]
    if 2 * len(rows) <= len(lines):
        return False
    firsts = [words[0] for words in rows]
    return len(rows[0]) > 3 or _counts_up(firsts) or not any(map(is_number, firsts))


def _spaces_to_tabs(line: str) -> str:
    words = line.split()
    return "\t".join(words) if all(map(is_value, words)) else line
