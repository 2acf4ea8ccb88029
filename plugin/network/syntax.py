"""The words of an INP line."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

# EPANET 2.2 needs nodes before links, and links before what names them.
SECTIONS = [
    "TITLE",
    "JUNCTIONS",
    "RESERVOIRS",
    "TANKS",
    "PIPES",
    "PUMPS",
    "VALVES",
    "ROUGHNESS",
    "TAGS",
    "DEMANDS",
    "STATUS",
    "PATTERNS",
    "CURVES",
    "CONTROLS",
    "RULES",
    "ENERGY",
    "EMITTERS",
    "LEAKAGE",
    "QUALITY",
    "SOURCES",
    "REACTIONS",
    "MIXING",
    "TIMES",
    "REPORT",
    "OPTIONS",
    "COORDINATES",
    "VERTICES",
    "LABELS",
    "BACKDROP",
    "END",
]
# What EPANET reads of one line.
MAX_LINE_BYTES, MAX_WORDS = 1023, 40

# A byte of an unknown encoding may read as some other kind of blank, and must not be trimmed.
BLANKS = " \t\r\n"
# Only ASCII blanks separate words: EPANET reads a no-break space as part of an ID.
_WORD = re.compile(r'"([^"]*)"?|([^ \t\r\n]+)')
_ID = re.compile(r'[^\0- ;"\[][^\0- ;]*|[^\0- ;"\[][^\0-\x1f;"]*')


def split_line(line: str) -> tuple[list[str], str]:
    """A line's words, and its comment without the semicolon."""
    data, _, comment = line.partition(";")
    if data.isascii() and '"' not in data:
        return data.split(), comment.strip(BLANKS)
    return [quoted or plain for quoted, plain in _WORD.findall(data)], comment.strip(BLANKS)


def words_of(line: str) -> list[str]:
    return split_line(line)[0]


def replace_words(line: str, new_ids: Mapping[int, str]) -> str:
    """The line with IDs in place of the words at some places. Spacing and comment are kept."""
    spans = [word.span() for word in _WORD.finditer(line.partition(";")[0])]
    for place in sorted(new_ids, reverse=True):
        line = line[: spans[place][0]] + format_id(new_ids[place]) + line[spans[place][1] :]
    return line


def is_number(word: str) -> bool:
    try:
        # Python alone reads 1_000, and digits of other scripts.
        return math.isfinite(float(word)) and word.isascii() and "_" not in word
    except ValueError:
        return False


def is_keyword(word: str, keyword: str) -> bool:
    """EPANET accepts any word that starts with the keyword, in any case."""
    return word.upper().startswith(keyword)


def is_valid_id(name: str) -> bool:
    """Whether an INP line can hold it. A quotation mark may stand for inches, as in PRV-6"."""
    return bool(_ID.fullmatch(name))


def row_id(section: str, words: list[str]) -> str:
    """The element that a line of this section is about."""
    return "".join(words[1:2] if section in ("TAGS", "ENERGY") else words[:1])


def format_id(name: str) -> str:
    return f'"{name}"' if " " in name else name


def format_number(value: float) -> str:
    """The shortest text that reads back as exactly this value."""
    return repr(float(value)).removesuffix(".0")
