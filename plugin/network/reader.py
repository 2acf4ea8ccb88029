"""INP text to a Network. Lines that no element holds are kept as they were written."""

from __future__ import annotations

import codecs
from typing import Callable

from ..common.files import FilePath
from ..errors import NetworkError
from ..locale.translation import tr
from . import legacy
from .decoding import read_inp_text
from .lines import BadLine, Line, Numbered, has_decimal_comma, split_sections
from .model import (
    Curve,
    Demand,
    Junction,
    Network,
    Pattern,
    Pipe,
    Pump,
    Reservoir,
    Tank,
    Valve,
)
from .status import set_status
from .syntax import is_keyword, is_number, is_valid_id, row_id, split_line
from .vendors import ExtraColumns, set_aside, vendor_notices

# A handler returns True to have its line kept as text.
Handler = Callable[[Line], "bool | None"]

# Here a comment on the line is the element's description, or the demand's category.
_DESCRIBED = ("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "DEMANDS")
PROSE = ("", "TITLE", "LABELS", "BACKDROP", "TAGS", "END")


def _read_strictly(text: str) -> Network:
    return Reader(split_sections(text)).read()


def read_inp(
    path: FilePath, encoding: str | None = None, read: Callable[[str], Network] = _read_strictly
) -> Network:
    text, encoding, notices = read_inp_text(path, encoding)
    network = parse_inp(text, str(path), read)
    network.notices += notices
    name = codecs.lookup(encoding).name
    network.encoding = name if "[END]".encode(name) == b"[END]" and name != "utf-7" else "utf-8"
    return network


def parse_inp(
    text: str, source: str = "INP", read: Callable[[str], Network] = _read_strictly
) -> Network:
    if not text.strip():
        message = tr(
            "{file} is empty. Export the model from EPANET again (File > Export > Network)."
        )
        raise NetworkError(message.format(file=source))
    try:
        network = read(text)
    except BadLine as bad:
        message = tr("{file}, line {line}: {cause}")
        message = message.format(file=source, line=bad.line_number, cause=bad.cause)
        raise NetworkError(message) from None
    if not any(network.nodes()):
        message = tr("{file} holds no junction, reservoir or tank. Is it an EPANET .inp file?")
        raise NetworkError(message.format(file=source))
    return network


class Reader:
    def __init__(self, sections: dict[str, list[Numbered]]) -> None:
        self.network = Network()
        self._sections = sections
        self._with_listed_demands: set[str] = set()
        self._comment_above: list[str] = []
        self._multiply_lines: list[Line] = []
        self._extra_columns = ExtraColumns(self.network.notices)
        self._no_node = tr('there is no node "{id}".')

    def read(self) -> Network:
        network, sections = self.network, self._sections
        set_aside(sections)
        sections["PATTERNS"] = legacy.cut_long_patterns(sections.get("PATTERNS", []), network)
        handlers = self._handlers()
        # Elements come first, so that sections may stand in any order.
        for name in dict.fromkeys([*handlers, *sections]):
            self._read_section(name, handlers.get(name, lambda line: True), name in handlers)
        for line in self._multiply_lines:
            legacy.read_demand_multiplier(line, network, sections.get("OPTIONS", []))
        if any(line.strip()[0] != ";" for line in network.sections.get("ROUGHNESS", [])):
            network.notices.append(tr("[ROUGHNESS] is kept, but EPANET 2 takes no notice of it."))
        network.notices += vendor_notices(network)
        return network

    def _handlers(self) -> dict[str, Handler]:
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

    def _read_section(self, name: str, handler: Handler, holds_elements: bool) -> None:
        kept: list[str] = []
        is_first = True
        for number, text in self._sections.get(name, []):
            line = Line(number, *split_line(text))
            if holds_elements and not line.words:
                self._comment_above.append(text)
                continue
            keep = self._read_line(name, handler, line, text)
            above, self._comment_above = self._comment_above, []
            if keep or is_first:
                kept += above
                above = []
            if keep:
                kept.append(text)
            elif line.comment and name not in _DESCRIBED:
                above.append(f";{line.comment}")
            if not keep:
                above += self._extra_columns.as_comment(name, line)
            if above:
                key = (name, row_id(name, line.words))
                self.network.comments.setdefault(key, []).extend(above)
            is_first = False
        kept += self._comment_above
        self._comment_above = []
        if kept:
            self.network.sections[name] = kept

    def _read_line(self, section: str, handler: Handler, line: Line, text: str) -> bool:
        keep = bool(handler(line))
        if keep and section not in PROSE:
            self._refuse_decimal_commas(line)
        return keep

    def _refuse_decimal_commas(self, line: Line) -> None:
        """EPANET would misread some of them in silence."""
        network = self.network
        for word in filter(has_decimal_comma, line.words):
            is_id = network.node(word) or network.link(word) or word in network.patterns
            if not is_id and not is_keyword(line.words[0], "RULE"):
                raise line.fail_for_comma(word)

    def _take_description(self) -> str:
        """A pattern or curve is described by the comment above it, unless that heads columns."""
        comment = split_line(self._comment_above[-1])[1] if self._comment_above else None
        if comment is None or comment.lstrip(";").upper().split()[:1] == ["ID"]:
            return ""
        self._comment_above.pop()
        return comment

    def _new_id(self, line: Line, taken: object) -> str:
        name = line.words[0]
        if not is_valid_id(name):
            raise line.fail(tr('"{id}" cannot be an ID. Rename it.').format(id=name[:40]))
        if taken:
            raise line.fail(tr('the ID "{id}" is used twice. Rename one of them.').format(id=name))
        return name

    def _new_node(self, line: Line) -> str:
        return self._new_id(line, self.network.node(line.words[0]))

    def _new_link(self, line: Line) -> tuple[str, str, str]:
        name = self._new_id(line, self.network.link(line.words[0]))
        start, end = (line.find(self.network.node(line.word(i)), i, self._no_node) for i in (1, 2))
        return name, start.id, end.id

    def _junction(self, line: Line) -> None:
        name = self._new_node(line)
        self.network.junctions[name] = Junction(
            name,
            description=line.comment,
            elevation=line.number(1, 0.0),
            demands=[Demand(line.number(2, 0.0), line.word(3, ""))],
        )

    def _reservoir(self, line: Line) -> None:
        # EPANET tells tanks from reservoirs by the count of values, in either section.
        if len(line.words) > 3:
            self._tank(line)
            return
        name = self._new_node(line)
        self.network.reservoirs[name] = Reservoir(
            name, description=line.comment, head=line.number(1), pattern=line.word(2, "")
        )

    def _tank(self, line: Line) -> None:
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

    def _pipe(self, line: Line) -> None:
        pipe = Pipe(*self._new_link(line), description=line.comment)
        pipe.length, pipe.diameter, pipe.roughness = (line.number(i) for i in (3, 4, 5))
        if len(line.words) == 7 and not is_number(line.words[6]):
            pipe.status = line.choice(6, ("OPEN", "CLOSED", "CV"))
        else:
            pipe.minor_loss = line.number(6, 0.0)
            if len(line.words) > 7:
                pipe.status = line.choice(7, ("OPEN", "CLOSED", "CV"))
        self.network.pipes[pipe.id] = pipe

    def _pump(self, line: Line) -> None:
        pump = Pump(*self._new_link(line), description=line.comment)
        self.network.pumps[pump.id] = pump
        if is_number(line.word(3, "")):
            legacy.read_numeric_pump(line, pump, self.network)
            return
        for place in range(3, len(line.words) - 1, 2):
            keyword = line.choice(place, ("HEAD", "POWER", "SPEED", "PATTERN"))
            if keyword == "HEAD":
                pump.head_curve = line.words[place + 1]
            elif keyword == "POWER":
                pump.power = line.number(place + 1)
            elif keyword == "SPEED":
                pump.speed = line.number(place + 1)
            else:
                pump.speed_pattern = line.words[place + 1]

    def _valve(self, line: Line) -> None:
        valve = Valve(*self._new_link(line), description=line.comment, diameter=line.number(3))
        valve.kind = line.choice(4, ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"))
        if valve.kind == "GPV":
            valve.curve = line.word(5)
        else:
            valve.setting = line.number(5, 0.0)
            valve.curve = line.word(7, "") if valve.kind == "PCV" else ""
        valve.minor_loss = line.number(6, 0.0)
        self.network.valves[valve.id] = valve

    def _pattern(self, line: Line) -> None:
        name = self._new_id(line, taken=False)
        multipliers = [line.number(place) for place in range(1, len(line.words))]
        if name not in self.network.patterns:
            self.network.patterns[name] = Pattern(name, description=self._take_description())
        self.network.patterns[name].multipliers += multipliers

    def _curve(self, line: Line) -> None:
        name, point = self._new_id(line, taken=False), (line.number(1), line.number(2))
        if name not in self.network.curves:
            self.network.curves[name] = Curve(name, description=self._take_description())
        curve = self.network.curves[name]
        curve.points.append(point)
        curve.kind = line.word(3, curve.kind).upper()

    def _demand(self, line: Line) -> bool:
        junction = self.network.junctions.get(line.words[0])
        if junction is None and is_keyword(line.words[0], "MULT"):
            line.number(1)  # refused here, as the fault of this line
            self._multiply_lines.append(line)
            return False
        if junction is None:
            return True
        demand = Demand(line.number(1), line.word(2, ""), line.comment)
        # The first listed demand replaces the one in [JUNCTIONS].
        if junction.id not in self._with_listed_demands:
            self._with_listed_demands.add(junction.id)
            junction.demands = []
        junction.demands.append(demand)
        return False

    def _emitter(self, line: Line) -> bool:
        junction = self.network.junctions.get(line.words[0])
        if junction:
            junction.emitter = line.number(1)
        return junction is None

    def _status(self, line: Line) -> bool:
        last = max(len(line.words) - 1, 1)
        is_setting = is_number(line.word(last))
        value = line.number(last) if is_setting else line.choice(last, ("OPEN", "CLOSED", "ACTIVE"))
        if last > 1:
            for link in legacy.links_in_range(self.network, *line.words[:2]):
                set_status(link, value)
            return False
        link = line.find(self.network.link(line.words[0]), 0, tr('there is no link "{id}".'))
        return not set_status(link, value)

    def _energy(self, line: Line) -> bool:
        if not is_keyword(line.words[0], "PUMP"):
            return True
        pump = line.find(self.network.pumps.get(line.word(1)), 1, tr('there is no pump "{id}".'))
        last = max(len(line.words) - 1, 3)
        keyword = line.choice(last - 1, ("PRICE", "PATT", "EFFI"))
        if keyword == "PRICE":
            pump.price = line.number(last)
        elif keyword == "PATT":
            pump.price_pattern = line.word(last)
        else:
            pump.efficiency_curve = line.word(last)
        return False

    def _tag(self, line: Line) -> bool:
        find = self.network.node if is_keyword(line.words[0], "NODE") else self.network.link
        element = find(line.word(1, ""))
        if element:
            element.tag = " ".join(line.words[2:]).strip()
        return element is None

    def _coordinates(self, line: Line) -> bool:
        node = self.network.node(line.words[0])
        if node:
            node.position = (line.number(1), line.number(2))
        return node is None

    def _vertex(self, line: Line) -> bool:
        link = self.network.link(line.words[0])
        if link:
            link.vertices.append((line.number(1), line.number(2)))
        return link is None
