"""The one parser for numbers that people type, paste or save from a spreadsheet.

The rule:

1. A point or a comma may be the decimal mark. Most numbers show which: 0,5 and 1,234.5.
2. `1.500` does not. It is 1.5 if the context's decimal mark is a point. The context is the
   reader's locale, or the other cells of a table.
3. Otherwise it is refused, as 1.234.567 is, unless the caller allows `whole_thousands` and the
   context's mark is a comma. Then it is 1500.

INP and JSON files, and flags, always have decimal points and do not come through here.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

_PLAIN = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*((?!\1)[.,]\d+)?", re.ASCII)
_OTHER_MARK = {".": ",", ",": "."}


class UnclearMark(ValueError):
    """The context does not tell whether the number's mark is for decimals or for thousands."""


def to_number(word: str, decimal_mark: str = "", *, whole_thousands: bool = False) -> float:
    """`decimal_mark` is the context's; empty if unknown. Raises ValueError, or UnclearMark."""
    grouped = _GROUPED.fullmatch(word)
    if grouped and not (is_unclear(word) and grouped[1] == decimal_mark):
        if not grouped[2] and not (whole_thousands and _OTHER_MARK[grouped[1]] == decimal_mark):
            raise UnclearMark(word) if is_unclear(word) else ValueError(word)
        word = word.replace(grouped[1], "")
    if not _PLAIN.fullmatch(word) or not math.isfinite(value := float(word.replace(",", "."))):
        raise ValueError(word)
    return value


def may_have_thousands(word: str) -> bool:
    return bool(_GROUPED.fullmatch(word))


def is_unclear(word: str) -> bool:
    """Such as 1.500 or 12,345, which can be read in two ways."""
    return may_have_thousands(word) and len(marks_in(word)) == 1


def is_out_of_scale(word: str) -> bool:
    """An exponent of three digits: no price or size has one, and its square overflows."""
    return bool(re.search(r"[eE][-+]?\d{3}", word))


def marks_in(word: str) -> str:
    """Its points and commas, in order."""
    return re.sub(r"[^.,]", "", word)


def decimal_mark_of(words: Iterable[str]) -> str:
    """The decimal mark that a table's cells show. Empty if they show none, or both."""
    ends = (re.search(r"([.,])\d+$", word) for word in words if not is_unclear(word))
    shown = {end[1] for end in ends if end and end.string.count(end[1]) == 1}
    return shown.pop() if len(shown) == 1 else ""
