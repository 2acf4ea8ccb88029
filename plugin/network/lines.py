"""INP text to numbered lines by section, and the reading of one line's values."""

from __future__ import annotations

import difflib
import re
from dataclasses import dataclass
from typing import Callable, TypeVar

from ..errors import did_you_mean
from ..locale.translation import tr
from .syntax import BLANKS, SECTIONS, is_keyword, is_number

Element = TypeVar("Element")
Numbered = tuple[int, str]

_DECIMAL_COMMA = re.compile(r"[-+]?[\d.]*,\d+([eE][-+]?\d+)?")
# Here blank lines are part of how the author laid out the text.
_FREE_TEXT = ("TITLE", "CONTROLS", "RULES", "END")


class BadLine(Exception):
    def __init__(self, line_number: int, cause: str) -> None:
        super().__init__(cause)
        self.line_number, self.cause = line_number, cause


def split_sections(
    text: str, on_misspelt: Callable[[int, str, str], None] | None = None
) -> dict[str, list[Numbered]]:
    """A section that stands twice is joined. "" is the text above the first, "END" that below.

    Another program's section keeps its brackets in the key. A misspelt one is refused, unless
    `on_misspelt` is there to be told its line, its header and the section that it is taken for.
    """
    name = ""
    sections: dict[str, list[Numbered]] = {name: []}
    lines, blanks = sections[name], 0
    for number, line in enumerate(text.split("\n"), 1):
        stripped = line.strip()
        if not stripped:
            blanks += 1
            continue
        if stripped[0] == "[" and name != "END":
            name, rest = _section_name(number, stripped, on_misspelt)
            lines = sections.setdefault(name, [])
            if rest:
                lines.append((number, rest if name == "END" or rest[0] == ";" else f";{rest}"))
        else:
            if blanks and lines and name in _FREE_TEXT:
                lines.append((number - 1, ""))
            lines.append((number, line.rstrip(BLANKS)))
        blanks = 0
    return sections


def _section_name(
    number: int, header: str, on_misspelt: Callable[[int, str, str], None] | None
) -> tuple[str, str]:
    name, bracket, rest = header[1:].partition("]")
    if bracket and name.upper() in SECTIONS:
        return name.upper(), rest.strip()
    meant = _section_meant(name)
    if not meant:
        return f"[{name}]", rest.strip()
    if on_misspelt is None:
        cause = tr("EPANET has no section {header}.").format(header=header[:40])
        raise BadLine(number, cause + did_you_mean(f"[{meant}]", [f"[{meant}]"]))
    on_misspelt(number, header[:40], meant)
    return meant, rest.strip()


def _section_meant(name: str) -> str:
    """Empty for another program's section, which is often one of EPANET's with a further word."""
    name = name.partition(";")[0].strip().upper()[:40]
    if any(part in SECTIONS and part != name for part in re.split(r"[\W_]+|(?=\d)", name)):
        return ""
    return next(iter(difflib.get_close_matches(name, SECTIONS, n=1, cutoff=0.75)), "")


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
