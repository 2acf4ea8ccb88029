"""INP text to numbered lines by section, and the reading of one line's values."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import TypeVar

from ..errors import did_you_mean
from ..locale.translation import tr
from .syntax import SECTIONS, is_keyword, is_number

Element = TypeVar("Element")
Numbered = tuple[int, str]

_DECIMAL_COMMA = re.compile(r"[-+]?[\d.]*,\d+([eE][-+]?\d+)?")
# Here blank lines are part of how the author laid out the text.
_FREE_TEXT = ("TITLE", "CONTROLS", "RULES", "END")


class BadLine(Exception):
    def __init__(self, line_number: int, cause: str) -> None:
        super().__init__(cause)
        self.line_number, self.cause = line_number, cause


def split_sections(text: str) -> dict[str, list[Numbered]]:
    """A section that stands twice is joined. "" is the text above the first, "END" that below."""
    name = ""
    sections: dict[str, list[Numbered]] = {name: []}
    lines, blanks = sections[name], 0
    for number, line in enumerate(text.split("\n"), 1):
        stripped = line.strip()
        if not stripped:
            blanks += 1
            continue
        if stripped[0] == "[" and name != "END":
            name, rest = _section_name(number, stripped)
            lines = sections.setdefault(name, [])
            if rest:
                lines.append((number, rest if name == "END" or rest[0] == ";" else f";{rest}"))
        else:
            if blanks and lines and name in _FREE_TEXT:
                lines.append((number - 1, ""))
            lines.append((number, line.rstrip()))
        blanks = 0
    return sections


def _section_name(number: int, header: str) -> tuple[str, str]:
    name, bracket, rest = header[1:].partition("]")
    if not bracket or name.upper() not in SECTIONS:
        cause = tr("EPANET has no section {header}.").format(header=header[:40])
        cure = did_you_mean(f"[{name[:40]}]", [f"[{known}]" for known in SECTIONS])
        raise BadLine(number, cause + (cure or " " + tr("Remove it with its lines.")))
    return name.upper(), rest.strip()


def has_decimal_comma(word: str) -> bool:
    return bool(_DECIMAL_COMMA.fullmatch(word))


@dataclass
class Line:
    line_number: int
    words: list[str]
    comment: str

    def fail(self, cause: str) -> BadLine:
        return BadLine(self.line_number, cause)

    def fail_for_comma(self, word: str) -> BadLine:
        cause = tr(
            '"{word}" has a comma, but EPANET reads only decimal points. '
            "Write numbers like 1234.5 throughout the file."
        )
        return self.fail(cause.format(word=word))

    def word(self, place: int, default: str | None = None) -> str:
        if place < len(self.words):
            return self.words[place]
        if default is None:
            cause = tr('a value is missing after "{word}". Complete the line, or delete it.')
            raise self.fail(cause.format(word=self.words[-1]))
        return default

    def number(self, place: int, default: float | None = None) -> float:
        if place >= len(self.words) and default is not None:
            return default
        word = self.word(place)
        if is_number(word):
            return float(word)
        if has_decimal_comma(word):
            raise self.fail_for_comma(word)
        cause = tr('"{word}" stands where a number should. Look for a missing or extra value.')
        raise self.fail(cause.format(word=word[:40]))

    def choice(self, place: int, keywords: tuple[str, ...]) -> str:
        word = self.word(place)
        for keyword in keywords:
            if is_keyword(word, keyword):
                return keyword
        if has_decimal_comma(word):
            raise self.fail_for_comma(word)
        cause = tr('"{word}" should be one of {keywords}.')
        raise self.fail(cause.format(word=word[:40], keywords=", ".join(keywords)))

    def find(self, element: Element | None, place: int, missing: str) -> Element:
        """`missing` says what is absent, with {id} for the word at this place."""
        if element is None:
            cure = tr("Correct the ID (capital letters matter), or delete the line.")
            raise self.fail(f"{missing.format(id=self.words[place])} {cure}")
        return element
