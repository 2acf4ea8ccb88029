"""The cells of an Excel workbook (.xlsx, ECMA-376), as text."""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.parsers import expat  # nosec B407

from ..errors import FileError
from ..locale.translation import tr
from .files import FilePath
from .numbers import is_unclear
from .tabular import Row

MAX_UNPACKED_MB = 100
MAX_CELLS = 5_000_000

_DATE_FORMATS = {14, 15, 16, 17, 22, *range(27, 32), 34, 35, 36, *range(50, 59)}
_TIME_FORMATS = {18, 19, 20, 21, 32, 33, 45, 46, 47}
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError, RuntimeError)

# An element as it ends: its name, its parent's, its attributes and its text.
Element = tuple[str, str, dict[str, str], str]


def read_sheets(path: FilePath) -> dict[str, list[Row]]:
    """The visible sheets that hold anything, by name.

    Numbers have a decimal point, and dates and times are written as in ISO 8601. A formula gives
    the value that was saved with it.
    """
    try:
        with zipfile.ZipFile(path) as archive:
            return _Workbook(archive, path).sheets()
    except (*_DAMAGE, LookupError, ValueError, OverflowError) as error:
        message = tr(
            "{path} is not a whole Excel workbook: it is damaged, or of another kind. "
            "Open it in a spreadsheet, and save it as .xlsx or CSV."
        )
        raise FileError(message.format(path=path)) from error


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, path: FilePath) -> None:
        self._archive, self._path = archive, path
        self._bytes_left, self._cells_left = MAX_UNPACKED_MB * 2**20, MAX_CELLS
        self._strings: list[str] = []
        self._styles: list[str] = []
        self._epoch = datetime(1899, 12, 30)

    def sheets(self) -> dict[str, list[Row]]:
        parts = {}
        for name, _, attributes, _ in self._elements("xl/_rels/workbook.xml.rels"):
            if name == "Relationship":
                part = posixpath.normpath(posixpath.join("/xl", attributes["Target"]))[1:]
                kind = attributes["Type"].rpartition("/")[2]
                if kind == "worksheet":
                    parts[attributes["Id"]] = part
                elif kind == "sharedStrings":
                    self._read_strings(part)
                elif kind == "styles":
                    self._read_styles(part)
        sheets = {}
        for name, _, attributes, _ in self._elements("xl/workbook.xml"):
            if name == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._epoch = datetime(1904, 1, 1)
            is_shown = name == "sheet" and attributes.get("state", "visible") == "visible"
            if is_shown and attributes["id"] in parts:
                sheets[attributes["name"]] = self._rows(parts[attributes["id"]])
        return {name: rows for name, rows in sheets.items() if rows}

    def _check_size(self) -> None:
        if min(self._bytes_left, self._cells_left) < 0:
            message = tr("{path} is too large a workbook. Copy the cells that you need to another.")
            raise FileError(message.format(path=self._path))

    def _elements(self, part: str) -> Iterator[Element]:
        opened: list[tuple[str, dict[str, str], list[str]]] = [("", {}, [])]
        ended: list[Element] = []

        def start(name: str, attributes: dict[str, str]) -> None:
            local = {key.rpartition(":")[2]: value for key, value in attributes.items()}
            opened.append((name.rpartition(":")[2], local, []))

        def end(_: str) -> None:
            name, attributes, text = opened.pop()
            ended.append((name, opened[-1][0], attributes, "".join(text)))

        def refuse(*_: object) -> None:
            raise ValueError("A workbook has no document type.")

        self._bytes_left -= self._archive.getinfo(part).file_size
        self._check_size()
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = lambda text: opened[-1][2].append(text)
        parser.StartDoctypeDeclHandler = refuse  # and so any entity
        with self._archive.open(part) as stream:
            while data := stream.read(2**16):
                parser.Parse(data)
                yield from ended
                ended.clear()
        parser.Parse(b"", True)
        yield from ended

    def _read_strings(self, part: str) -> None:
        whole = ""
        for name, parent, _, text in self._elements(part):
            if name == "t" and parent != "rPh":  # which holds a pronunciation
                whole += text
            elif name == "si":
                self._strings.append(whole)
                whole = ""

    def _read_styles(self, part: str) -> None:
        codes = {}
        for name, parent, attributes, _ in self._elements(part):
            if (name, parent) == ("numFmt", "numFmts"):
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif (name, parent) == ("xf", "cellXfs"):
                number = int(attributes.get("numFmtId", 0))
                self._styles.append(_style_of(number, codes.get(number)))

    def _rows(self, part: str) -> list[Row]:
        rows: list[Row] = []
        cells: list[str] = []
        line, column, value = 0, -1, ""
        for name, parent, attributes, text in self._elements(part):
            if name == "v" or (name == "t" and parent != "rPh"):
                value += text
            elif name == "c":
                column = _column_of(attributes["r"]) if "r" in attributes else column + 1
                if value.strip():
                    self._cells_left -= max(1, column + 1 - len(cells))
                    self._check_size()
                    cells += [""] * (column + 1 - len(cells))
                    cells[column] = self._text(value, attributes)
                value = ""
            elif name == "row":
                line = int(attributes.get("r", line + 1))
                if any(cells):
                    rows.append((line, cells))
                cells, column = [], -1
        return rows

    def _text(self, value: str, attributes: dict[str, str]) -> str:
        kind = attributes.get("t", "n")
        if kind == "b":
            return "TRUE" if value == "1" else "FALSE"
        if kind != "n":
            text = self._strings[int(value)] if kind == "s" else value
            return " ".join(text.replace("_x000D_", " ").split())
        number, place = float(value), int(attributes.get("s", 0))
        style = self._styles[place] if place < len(self._styles) else ""
        if style == "percent":
            return _number_text(100 * number) + "%"
        if not style or not 0 <= number < 2_900_000:
            return _number_text(number)
        seconds = round(number * 86400)
        if number < 367 and (style == "time" or number <= 1):
            clock = f"{seconds // 3600:02}:{seconds // 60 % 60:02}"
            return f"{clock}:{seconds % 60:02}" if seconds % 60 else clock
        moment = (self._epoch + timedelta(seconds=seconds)).isoformat(" ")
        return moment[:10] if style == "date" and not seconds % 86400 else moment


def _number_text(number: float) -> str:
    text = f"{number:.15g}"
    return text + "0" if is_unclear(text) else text  # 1.234 could be taken for thousands


def _style_of(number: int, code: str | None) -> str:
    if code is None:
        if number in _TIME_FORMATS or number == 22:
            return "time"
        return "date" if number in _DATE_FORMATS else "percent" if number in (9, 10) else ""
    code = re.sub(r'"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|general', "", code.lower())
    if re.search("[0#]", code.replace("ss.0", "ss")) and "ss" not in code:
        return "percent" if "%" in code else ""
    return "time" if re.search("[hs]", code) else "date" if re.search("[dmy]", code) else ""


def _column_of(reference: str) -> int:
    column = 0
    for letter in reference.rstrip("0123456789").upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    if not 0 < column <= 16384:
        raise ValueError(reference)
    return column - 1
