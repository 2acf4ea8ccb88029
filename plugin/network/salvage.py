"""Reads whatever can be drawn of a faulty INP file, so that it can be repaired on the map.

The result is for a GeoPackage, not for EPANET: a link may name a node that is absent, a number may
be NaN, and a second element with the same ID is filed under a key of its own, such as "J4;2".
"""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator
from typing import Callable

from ..common.files import FilePath
from ..locale.translation import tr
from .assembly import Element
from .lines import BadLine, Line, Numbered, has_decimal_comma, split_sections
from .model import Network
from .reader import PROSE, Handler, Reader, read_inp
from .syntax import is_keyword, is_number, replace_words, words_of
from .unread import keep_unread, note_guess

# An element of these is drawn even if some of its values are missing.
_WITH_GAPS = ("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "VALVES")
_WITH_IDS = (*_WITH_GAPS, "PUMPS", "PATTERNS", "CURVES")
_MAP_ONLY = ("COORDINATES", "VERTICES")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


def salvage_inp(path: FilePath, encoding: str | None = None) -> Network:
    return read_inp(path, encoding, _salvage)


def _salvage(text: str) -> Network:
    guesses: list[tuple[int, str]] = []

    def take_for(line_number: int, header: str, section: str) -> None:
        guess = tr("EPANET has no section {header}, so it was read as [{section}].")
        guesses.append((line_number, guess.format(header=header, section=section)))

    sections = split_sections(text, take_for)
    guesses += _take_decimal_commas(sections)
    network = _Salvager(sections).read()
    for guess in guesses:
        note_guess(network, *guess)
    elements: list[Element] = [*network.nodes(), *network.links()]
    for element in elements:
        element.id = element.id.partition(";")[0]
    return network


def _take_decimal_commas(sections: dict[str, list[Numbered]]) -> Iterator[tuple[int, str]]:
    """Put points in their place. 1,200 counts only where its whole section uses decimal commas."""
    ids = {w for name in _WITH_IDS for _, x in sections.get(name, []) for w in words_of(x)[:1]}
    for name, lines in sections.items():
        if name in PROSE or name.startswith("[") or not any("," in text for _, text in lines):
            continue
        found = [
            (row, place, word)
            for row, words in enumerate(words_of(text) for _, text in lines)
            for place, word in enumerate(words)
            if place and word not in ids and not (name == "RULES" and is_keyword(words[0], "RULE"))
        ]
        has_points = any("." in word and is_number(word) for _, _, word in found)
        found = [x for x in found if has_decimal_comma(x[2]) and is_number(x[2].replace(",", "."))]
        sure = [x for x in found if not _MAYBE_THOUSANDS.fullmatch(x[2])]
        taken = found if sure and not has_points else sure
        for row, place, word in taken:
            number, text = lines[row]
            lines[row] = (number, replace_words(text, {place: word.replace(",", ".")}))
        for row, _, word in taken[:1]:
            guess = tr(
                '"{word}" has a decimal comma, and was read as {number}. '
                "Numbers in [{section}] that were read in this way: {count}."
            )
            point = word.replace(",", ".")
            yield (
                lines[row][0],
                guess.format(word=word, number=point, section=name, count=len(taken)),
            )


class _LineWithGaps(Line):
    """Gives an empty value for one that it cannot read, and remembers why."""

    fault: BadLine | None = None

    def word(self, place: int, default: str | None = None) -> str:
        return super().word(place, default or "")

    def number(self, place: int, default: float | None = None) -> float:
        try:
            return super().number(place, default)
        except BadLine as bad:
            self._remember(place, bad)
            return math.nan

    def choice(self, place: int, keywords: tuple[str, ...]) -> str:
        try:
            return super().choice(place, keywords)
        except BadLine as bad:
            self._remember(place, bad)
            return ""

    def _remember(self, place: int, bad: BadLine) -> None:
        # A value that is simply absent loses no text, and the empty field is reported.
        if place < len(self.words) and self.fault is None:
            self.fault = bad


class _Salvager(Reader):
    def _read_line(self, section: str, handler: Handler, line: Line, text: str) -> bool:
        if section in _WITH_GAPS:
            line = _LineWithGaps(line.line_number, line.words, line.comment)
        try:
            keep = super()._read_line(section, handler, line, text)
            fault = line.fault if isinstance(line, _LineWithGaps) else None
        except BadLine as bad:
            keep, fault = False, bad
        if fault and section in _MAP_ONLY:
            note = tr('{cause} "{text}" was left off the map.')
            note = note.format(cause=fault.cause, text=" ".join(text.split()))
            note_guess(self.network, line.line_number, note)
        elif fault:
            keep_unread(self.network, line.line_number, fault.cause, section, text)
        return keep

    def _new_node(self, line: Line) -> str:
        return next(_keys(line.words[0], lambda key: not self.network.node(key)))

    def _new_link(self, line: Line) -> tuple[str, str, str]:
        name = next(_keys(line.words[0], lambda key: not self.network.link(key)))
        return name, line.word(1, ""), line.word(2, "")

    def _coordinates(self, line: Line) -> bool:
        """Nodes with one ID take that ID's coordinates in turn."""
        namesakes = itertools.takewhile(bool, map(self.network.node, _keys(line.words[0])))
        for node in namesakes:
            if node and node.position is None:
                node.position = (line.number(1), line.number(2))
                return False
        return super()._coordinates(line)


def _keys(name: str, wanted: Callable[[str], bool] = lambda key: True) -> Iterator[str]:
    """No ID holds a semicolon."""
    return filter(wanted, itertools.chain([name], (f"{name};{n}" for n in itertools.count(2))))
