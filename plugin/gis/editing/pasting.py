"""Numbers as people type them, and as spreadsheets put them on the clipboard."""

from __future__ import annotations

import re

from ...common.numbers import UnclearMark, marks_in, to_number
from ...errors import NetworkError
from ...locale.translation import tr


def read_number(text: str, decimal_point: str = ".") -> float:
    """Takes a decimal point or a decimal comma, whatever the computer is set to."""
    word = re.sub(r"\s", "", text)
    try:
        return to_number(word, decimal_point)
    except UnclearMark:
        message = tr('"{text}" could be a decimal or thousands. Write {decimal} or {whole}.')
        mark = marks_in(word)
        decimal, whole = word.replace(mark, decimal_point), word.replace(mark, "")
        raise NetworkError(message.format(text=text, decimal=decimal, whole=whole)) from None
    except ValueError:
        raise NetworkError(tr('"{text}" is not a number.').format(text=text[:40])) from None


def read_pasted(text: str, width: int, decimal_point: str = ".") -> list[list[float]]:
    """Rows of `width` numbers. A heading is skipped, and cells laid out across are turned."""
    separator = "[\t;]" if re.search("[\t;]", text) else r"\s+"
    rows = [[cell.strip() for cell in re.split(separator, x.strip())] for x in text.splitlines()]
    rows = [row for row in rows if any(row)]
    if rows and not any(re.fullmatch(r"[-+.,\d\seE]*\d", cell) for cell in rows[0]):
        del rows[0]
    if not rows:
        raise NetworkError(tr("There are no numbers to paste. Copy them in the spreadsheet first."))
    widths = {len(row) for row in rows}
    if len(rows) == width and len(widths) == 1 and min(widths) > width:
        rows = [list(column) for column in zip(*rows)]
    elif width == 1 and widths == {2}:
        rows = [row[1:] for row in rows]  # times beside the multipliers
    if any(len(row) != width for row in rows):
        two = tr("Copy two columns, X and Y.")
        raise NetworkError(tr("Copy one column or one row of multipliers.") if width == 1 else two)
    return [[read_number(cell, decimal_point) for cell in row] for row in rows]
