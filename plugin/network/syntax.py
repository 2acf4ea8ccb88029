"""The words of an INP line."""

from __future__ import annotations

import re

# Only ASCII blanks separate words: EPANET reads a no-break space as part of an ID.
_WORD = re.compile(r'"([^"]*)"?|([^ \t\r\n]+)')


def split_line(line: str) -> tuple[list[str], str]:
    """A line's words, and its comment without the semicolon."""
    data, _, comment = line.partition(";")
    return [quoted or plain for quoted, plain in _WORD.findall(data)], comment.strip()


def words_of(line: str) -> list[str]:
    return split_line(line)[0]


def is_keyword(word: str, keyword: str) -> bool:
    """EPANET accepts any word that starts with the keyword, in any case."""
    return word.upper().startswith(keyword)


def format_id(name: str) -> str:
    return f'"{name}"' if " " in name else name


def format_number(value: float) -> str:
    """The shortest text that reads back as exactly this value."""
    return repr(float(value)).removesuffix(".0")
