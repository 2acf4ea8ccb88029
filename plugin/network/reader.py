"""INP text to a Network. Lines that no element holds are kept as they were written."""

from __future__ import annotations

import codecs
import math
from dataclasses import dataclass
from typing import Callable, TypeVar

from ..errors import NetworkError
from ..files import FilePath
from ..text import read_text
from ..translation import tr
from .model import Curve, Demand, Junction, Network, Pattern, Pipe, Pump, Reservoir, Tank, Valve
from .syntax import is_keyword, split_line

Element = TypeVar("Element")


def read_inp(path: FilePath, encoding: str | None = None) -> Network:
    text, encoding = read_text(path, encoding)
    network = parse_inp(text, source=str(path))
    name = codecs.lookup(encoding).name
    network.encoding = "utf-8" if name.startswith("utf") else name
    return network


def parse_inp(text: str, source: str = "INP") -> Network:
    sections = _split_sections(text)
    reader = _Reader()
    handlers = reader.handlers()
    # Elements come first, so that sections may stand in any order.
    for name in [*handlers, *(name for name in sections if name not in handlers)]:
        try:
            reader.read_section(name, sections.get(name, []), handlers.get(name))
        except _BadLine as bad:
            message = tr("{file}, line {line}: {cause}")
            cause, line = bad.args
            raise NetworkError(message.format(file=source, line=line, cause=cause)) from None
    if not any(reader.network.nodes()):
        message = tr("{file} holds no junction, reservoir or tank. Is it an EPANET .inp file?")
        raise NetworkError(message.format(file=source))
    return reader.network


def _split_sections(text: str) -> dict[str, list[tuple[int, str]]]:
    sections: dict[str, list[tuple[int, str]]] = {}
    lines = sections.setdefault("", [])
    for number, line in enumerate(text.split("\n"), 1):
        stripped = line.strip()
        if stripped.startswith("["):
            name = stripped[1:].partition("]")[0].upper()
            if name == "END":
                break
            lines = sections.setdefault(name, [])
        elif stripped:
            lines.append((number, line.rstrip()))
    return sections


class _BadLine(Exception):
    pass


@dataclass
class _Line:
    line_number: int
    words: list[str]
    comment: str

    def fail(self, cause: str) -> _BadLine:
        return _BadLine(cause, self.line_number)

    def word(self, place: int, default: str | None = None) -> str:
        if place < len(self.words):
            return self.words[place]
        if default is None:
            raise self.fail(tr('a value is missing after "{word}".').format(word=self.words[-1]))
        return default

    def number(self, place: int, default: float | None = None) -> float:
        if place >= len(self.words) and default is not None:
            return default
        word = self.word(place)
        if not _is_number(word):
            raise self.fail(tr('"{word}" is not a number.').format(word=word))
        return float(word)

    def find(self, element: Element | None, place: int = 0) -> Element:
        if element is None:
            raise self.fail(tr('"{id}" is not defined.').format(id=self.words[place]))
        return element


def _is_number(word: str) -> bool:
    try:
        return math.isfinite(float(word))
    except ValueError:
        return False


# A handler returns True to have its line kept as text.
_Handler = Callable[[_Line], "bool | None"]


class _Reader:
    def __init__(self) -> None:
        self.network = Network()
        self._with_listed_demands: set[str] = set()
        self._comment_above: list[str] = []

    def handlers(self) -> dict[str, _Handler]:
        return {
            "JUNCTIONS": self._junction,
            "RESERVOIRS": self._reservoir,
            "TANKS": self._tank,
            "PATTERNS": self._pattern,
            "CURVES": self._curve,
            "PIPES": self._pipe,
            "PUMPS": self._pump,
            "VALVES": self._valve,
            "DEMANDS": self._demand,
            "EMITTERS": self._emitter,
            "STATUS": self._status,
            "ENERGY": self._energy,
            "TAGS": self._tag,
            "COORDINATES": self._coordinates,
            "VERTICES": self._vertex,
        }

    def read_section(
        self, name: str, lines: list[tuple[int, str]], handler: _Handler | None
    ) -> None:
        kept: list[str] = []
        for number, text in lines:
            words, comment = split_line(text)
            if handler and not words:
                self._comment_above.append(text)
                continue
            keep = not handler or handler(_Line(number, words, comment))
            kept += self._comment_above + [text] * bool(keep)
            self._comment_above = []
        kept += self._comment_above
        self._comment_above = []
        if kept:
            self.network.sections[name] = kept

    def _take_description(self) -> str:
        """A pattern or curve is described by the comment above it, unless that heads columns."""
        if not self._comment_above or self._comment_above[-1].split()[0].upper() == ";ID":
            return ""
        return split_line(self._comment_above.pop())[1]

    def _new_node(self, line: _Line) -> str:
        if self.network.node(line.words[0]):
            raise line.fail(tr('node "{id}" is defined twice.').format(id=line.words[0]))
        return line.words[0]

    def _new_link(self, line: _Line) -> tuple[str, str, str]:
        if self.network.link(line.words[0]):
            raise line.fail(tr('link "{id}" is defined twice.').format(id=line.words[0]))
        start, end = (line.find(self.network.node(line.word(i)), i).id for i in (1, 2))
        return line.words[0], start, end

    def _junction(self, line: _Line) -> None:
        name = self._new_node(line)
        self.network.junctions[name] = Junction(
            name,
            description=line.comment,
            elevation=line.number(1, 0.0),
            demands=[Demand(line.number(2, 0.0), line.word(3, ""))],
        )

    def _reservoir(self, line: _Line) -> None:
        # EPANET tells tanks from reservoirs by the count of values, in either section.
        if len(line.words) > 3:
            self._tank(line)
            return
        name = self._new_node(line)
        self.network.reservoirs[name] = Reservoir(
            name, description=line.comment, head=line.number(1), pattern=line.word(2, "")
        )

    def _tank(self, line: _Line) -> None:
        if len(line.words) <= 3:
            self._reservoir(line)
            return
        name, curve = self._new_node(line), line.word(7, "")
        self.network.tanks[name] = Tank(
            name,
            description=line.comment,
            elevation=line.number(1),
            initial_level=line.number(2),
            min_level=line.number(3),
            max_level=line.number(4),
            diameter=line.number(5),
            min_volume=line.number(6, 0.0),
            volume_curve="" if curve == "*" else curve,
            can_overflow=is_keyword(line.word(8, ""), "YES"),
        )

    def _pipe(self, line: _Line) -> None:
        pipe = Pipe(*self._new_link(line), description=line.comment)
        pipe.length, pipe.diameter, pipe.roughness = (line.number(i) for i in (3, 4, 5))
        if len(line.words) == 7 and not _is_number(line.words[6]):
            pipe.status = _choice(line, 6, ("OPEN", "CLOSED", "CV"))
        else:
            pipe.minor_loss = line.number(6, 0.0)
            if len(line.words) > 7:
                pipe.status = _choice(line, 7, ("OPEN", "CLOSED", "CV"))
        self.network.pipes[pipe.id] = pipe

    def _pump(self, line: _Line) -> None:
        pump = Pump(*self._new_link(line), description=line.comment)
        for place in range(3, len(line.words) - 1, 2):
            keyword = _choice(line, place, ("HEAD", "POWER", "SPEED", "PATTERN"))
            if keyword == "HEAD":
                pump.head_curve = line.words[place + 1]
            elif keyword == "POWER":
                pump.power = line.number(place + 1)
            elif keyword == "SPEED":
                pump.speed = line.number(place + 1)
            else:
                pump.speed_pattern = line.words[place + 1]
        self.network.pumps[pump.id] = pump

    def _valve(self, line: _Line) -> None:
        valve = Valve(*self._new_link(line), description=line.comment, diameter=line.number(3))
        valve.kind = _choice(line, 4, ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"))
        if valve.kind == "GPV":
            valve.curve = line.word(5)
        else:
            valve.setting = line.number(5, 0.0)
            valve.curve = line.word(7, "") if valve.kind == "PCV" else ""
        valve.minor_loss = line.number(6, 0.0)
        self.network.valves[valve.id] = valve

    def _pattern(self, line: _Line) -> None:
        name = line.words[0]
        if name not in self.network.patterns:
            self.network.patterns[name] = Pattern(name, description=self._take_description())
        self.network.patterns[name].multipliers += map(line.number, range(1, len(line.words)))

    def _curve(self, line: _Line) -> None:
        name = line.words[0]
        if name not in self.network.curves:
            self.network.curves[name] = Curve(name, description=self._take_description())
        curve = self.network.curves[name]
        curve.points.append((line.number(1), line.number(2)))
        curve.kind = line.word(3, curve.kind).upper()

    def _demand(self, line: _Line) -> bool:
        junction = self.network.junctions.get(line.words[0])
        if junction is None:
            return True
        # The first listed demand replaces the one in [JUNCTIONS].
        if junction.id not in self._with_listed_demands:
            self._with_listed_demands.add(junction.id)
            junction.demands = []
        junction.demands.append(Demand(line.number(1), line.word(2, ""), line.comment))
        return False

    def _emitter(self, line: _Line) -> bool:
        junction = self.network.junctions.get(line.words[0])
        if junction:
            junction.emitter = line.number(1)
        return junction is None

    def _status(self, line: _Line) -> bool:
        if len(line.words) > 2:
            return True
        link = line.find(self.network.link(line.words[0]))
        if _is_number(line.word(1)):
            if isinstance(link, Pump):
                link.speed = line.number(1)
                link.status = "OPEN" if link.speed else "CLOSED"
            elif isinstance(link, Valve):
                link.setting, link.status = line.number(1), "ACTIVE"
            return isinstance(link, Pipe)
        status = _choice(line, 1, ("OPEN", "CLOSED", "ACTIVE"))
        if isinstance(link, Valve):
            link.status = status
        elif isinstance(link, (Pipe, Pump)) and link.status != "CV" and status != "ACTIVE":
            link.status = status
            if isinstance(link, Pump) and status == "OPEN":
                link.speed = 1.0
        else:
            return True
        return False

    def _energy(self, line: _Line) -> bool:
        if not is_keyword(line.words[0], "PUMP"):
            return True
        pump = line.find(self.network.pumps.get(line.word(1)), 1)
        keyword = _choice(line, 2, ("PRICE", "PATT", "EFFI"))
        if keyword == "PRICE":
            pump.price = line.number(3)
        elif keyword == "PATT":
            pump.price_pattern = line.word(3)
        else:
            pump.efficiency_curve = line.word(3)
        return False

    def _tag(self, line: _Line) -> bool:
        find = self.network.node if is_keyword(line.words[0], "NODE") else self.network.link
        element = find(line.word(1, ""))
        if element:
            element.tag = line.word(2, "")
        return element is None

    def _coordinates(self, line: _Line) -> bool:
        node = self.network.node(line.words[0])
        if node:
            node.position = (line.number(1), line.number(2))
        return node is None

    def _vertex(self, line: _Line) -> bool:
        link = self.network.link(line.words[0])
        if link:
            link.vertices.append((line.number(1), line.number(2)))
        return link is None


def _choice(line: _Line, place: int, keywords: tuple[str, ...]) -> str:
    word = line.word(place)
    for keyword in keywords:
        if is_keyword(word, keyword):
            return keyword
    message = tr('"{word}" should be one of {keywords}.')
    raise line.fail(message.format(word=word, keywords=", ".join(keywords)))
