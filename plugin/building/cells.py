"""Reads the cells of a utility's tables: numbers as text, diameters, years and coded words."""

from __future__ import annotations

import datetime
import math
import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from ..common.numbers import to_number

_EMPTY_WORDS = ("", "null", "none", "nan", "n/a", "-")
_FRACTION = re.compile(r"(?:(\d+)[ .-]+)?(\d+)/(2|4|8|16)(?!\d)")
_NUMBER = re.compile(r"(?:^\s*-)?(?:\d[\d.,]*\d|(?<![a-z])[.,]\d+|\d)")
_BARE = re.compile(r"\s*[-+]?[\d.,]+([eE][-+]?\d+)?\s*")
_PREFIX = re.compile(r"(?<![a-z])(dn|de|di|od|id)[ .:=-]*(?=\d)")
_INCHES = re.compile(r"[\s-]*(\"|''|”|in\b|inch|pol|pulg|plg)")
_METRIC = re.compile(r"\s*(mm|cm|m)\b")
# Twin mains, or a reducer: 2x DN 300, 100/150. After an x, one digit or two are a wall's thickness.
_SEVERAL = re.compile(r"^\s*\d\s*x|\d\s*/\s*\d|\d\s*x\s*\d{3}")
_SMALLEST_DN_MM = 15


def text_of(cell: Any) -> str:
    """Empty for NULL. A whole number has no decimals, although a shapefile stores it with them."""
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = "" if cell is None else " ".join(str(cell).split())
    return "" if text.lower() in _EMPTY_WORDS else text


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """In small letters without accents, and with single blanks for all signs."""
    letters = unicodedata.normalize("NFKD", re.sub("[º°]", "o", text).casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.split(r"[\W_]+", plain)).strip()


def number_of(cell: Any, decimal_mark: str = "") -> float:
    """Raises ValueError, also for 1.500 if the column's decimal mark is not known."""
    if isinstance(cell, (int, float)):
        if not math.isfinite(cell):
            raise ValueError(cell)
        return float(cell)
    text = re.sub(r"(?<=\d) (?=\d{3}(?!\d))", "", text_of(cell))
    return to_number(text, decimal_mark, whole_thousands=True)


def diameter_of(cell: Any, decimal_mark: str = "") -> tuple[float, str]:
    """The number in `DN 150`, `PVC 75mm` or `1 1/2"`, and the unit if the text gives one."""
    if not isinstance(cell, str) or _BARE.fullmatch(cell):
        return number_of(cell, decimal_mark), ""
    text = re.sub("([¼½¾])", r" \1", cell.casefold())
    text = unicodedata.normalize("NFKC", text).replace("\N{FRACTION SLASH}", "/")
    text = re.sub(r"(?<!\d)(\d) (?=\d{3}(?!\d))", r"\1", text)  # 1 200
    prefix = _PREFIX.search(text)
    rest = text[prefix.end() :] if prefix else text
    if (fraction := _FRACTION.search(rest)) and int(fraction[2]) < int(fraction[3]):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), "in"
    found = []
    for number in _NUMBER.finditer(rest):
        after = rest[number.end() :]
        metric = _METRIC.match(after)
        found.append((number[0], "in" if _INCHES.match(after) else metric[1] if metric else ""))
    found = found[:1] if prefix else [pair for pair in found if pair[1]] or found
    if len(found) != 1 or _SEVERAL.search(text):
        raise ValueError(cell)
    value, unit = number_of(found[0][0], decimal_mark), found[0][1]
    is_dn = prefix is not None and prefix[1] in ("dn", "de") and value >= _SMALLEST_DN_MM
    return value, unit or ("mm" if is_dn else "")


def year_of(cell: Any) -> float:
    """Of a date, or of text such as 1987, 12/03/1987 or 19870312. Raises ValueError."""
    if isinstance(cell, datetime.date):
        return cell.year
    found = re.search(r"(?<!\d)(1[89]\d\d|2[01]\d\d)(\d{4})?(?!\d)", text_of(cell))
    if not found:
        raise ValueError(cell)
    return int(found[1])


def word_in(text: str, spellings: Mapping[str, str]) -> str:
    """The first key of which a spelling stands in the text; else empty.

    Spellings are folded, and set apart by commas. A star stands for the rest of a word.
    """
    return next(
        (key for key, words in spellings.items() if _pattern(words).search(folded(text))), ""
    )


@cache
def _pattern(words: str) -> re.Pattern[str]:
    choices = "|".join(word.strip().replace("*", "[a-z]*") for word in words.split(","))
    return re.compile(f"(?<![a-z])({choices})(?![a-z])")
