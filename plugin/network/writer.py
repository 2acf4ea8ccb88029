"""A Network to INP text."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..common.files import FilePath, write_files
from .model import Junction, Network, Pump, Valve
from .syntax import MAX_LINE_BYTES, SECTIONS, format_id, format_number, row_id, words_of
from .unread import UNREAD

_MULTIPLIERS_A_LINE = 6


def write_inp(network: Network, path: FilePath) -> None:
    """Write an EPANET file in the network's own units. A file at `path` is replaced."""
    write_files({Path(path): encode_inp(network)})


def encode_inp(network: Network) -> bytes:
    return format_inp(network).encode(inp_encoding(network))


def inp_encoding(network: Network) -> str:
    """The network's own encoding, unless an edit brought in a letter that it lacks."""
    if network.encoding != "utf-8":
        try:
            format_inp(network).encode(network.encoding)
        except UnicodeEncodeError:
            return "utf-8"
    return network.encoding


def format_inp(network: Network) -> str:
    rows = _element_rows(network)
    lines = list(network.sections.get("", []))
    for name in SECTIONS[:-1]:
        kept = network.sections.get(name, [])
        heading = next((i for i, line in enumerate(kept) if line.strip()[:1] != ";"), len(kept))
        elements = _with_comments(name, rows.get(name, ()), network)
        body = [*kept[:heading], *elements, *kept[heading:]]
        if body:
            lines += [f"[{name}]", *body, ""]
    after_end = [*network.sections.get("END", []), *network.sections.get(UNREAD, [])]
    return "\n".join([*lines, "[END]", *after_end, ""])


def _with_comments(section: str, rows: Iterable[str], network: Network) -> Iterator[str]:
    comments = {name: text for (of, name), text in network.comments.items() if of == section}
    for row in rows:
        if comments:
            words = next(filter(None, map(words_of, row.split("\n"))))
            yield from comments.pop(row_id(section, words), ())
        yield row
    for orphaned in comments.values():
        yield from orphaned


def _row(*values: str | float, comment: str = "") -> str:
    words = [format_id(v) if isinstance(v, str) else format_number(v) for v in values]
    row = " " + " ".join(word.ljust(12) for word in words).rstrip(" ")
    # After a quoted word EPANET misjudges where the line ends. Let it run on into blanks.
    overrun = sum(len(word) for word in words if word[:1] == '"') if '"' in row else 0
    return _commented(f"{row} ;{' ' * overrun}", comment) if comment or overrun else row


def _commented(start: str, comment: str) -> str:
    """A comment too long for EPANET goes on in lines of its own."""
    line = start + re.sub(r"\r\n?|\n", " ", comment)
    if len(line.encode(errors="replace")) < MAX_LINE_BYTES:
        return line
    return start + "\n;".join(textwrap.wrap(comment, 150))


def _element_rows(network: Network) -> dict[str, Iterable[str]]:
    junctions = network.junctions.values()
    return {
        "JUNCTIONS": map(_junction, junctions),
        "RESERVOIRS": (
            _row(r.id, r.head, r.pattern, comment=r.description)
            for r in network.reservoirs.values()
        ),
        "TANKS": _tanks(network),
        "PIPES": _pipes(network),
        "PUMPS": map(_pump, network.pumps.values()),
        "VALVES": map(_valve, network.valves.values()),
        "TAGS": [_row("NODE", n.id, n.tag) for n in network.nodes() if n.tag]
        + [_row("LINK", link.id, link.tag) for link in network.links() if link.tag],
        "DEMANDS": (
            _row(j.id, d.base, d.pattern, comment=d.category)
            for j in junctions
            if _lists_demands(j)
            for d in j.demands
        ),
        "STATUS": [_row(p.id, p.status) for p in network.pumps.values() if p.status != "OPEN"]
        + [_row(v.id, v.status) for v in network.valves.values() if v.status != "ACTIVE"],
        "PATTERNS": _patterns(network),
        "CURVES": _curves(network),
        "ENERGY": _energy(network),
        "EMITTERS": (_row(j.id, j.emitter) for j in junctions if j.emitter),
        "COORDINATES": (_row(n.id, *n.position) for n in network.nodes() if n.position),
        "VERTICES": (_row(link.id, *point) for link in network.links() for point in link.vertices),
    }


def _lists_demands(junction: Junction) -> bool:
    return len(junction.demands) != 1 or bool(junction.demands[0].category)


def _junction(j: Junction) -> str:
    if _lists_demands(j):
        return _row(j.id, j.elevation, comment=j.description)
    return _row(j.id, j.elevation, j.demands[0].base, j.demands[0].pattern, comment=j.description)


def _tanks(network: Network) -> Iterator[str]:
    for t in network.tanks.values():
        levels = (t.elevation, t.initial_level, t.min_level, t.max_level)
        extras = (t.volume_curve or "*", "YES") if t.can_overflow else (t.volume_curve,)
        yield _row(t.id, *levels, t.diameter, t.min_volume, *extras, comment=t.description)


def _pipes(network: Network) -> Iterator[str]:
    for p in network.pipes.values():
        sizes = (p.length, p.diameter, p.roughness, p.minor_loss)
        yield _row(p.id, p.start, p.end, *sizes, p.status, comment=p.description)


def _pump(pump: Pump) -> str:
    values: list[str | float] = []
    if pump.power is not None:
        values += ["POWER", pump.power]
    if pump.head_curve:
        values += ["HEAD", pump.head_curve]
    if pump.speed != 1:
        values += ["SPEED", pump.speed]
    if pump.speed_pattern:
        values += ["PATTERN", pump.speed_pattern]
    return _row(pump.id, pump.start, pump.end, *values, comment=pump.description)


def _valve(v: Valve) -> str:
    curve = v.curve if v.kind == "PCV" else ""
    values = (v.curve, v.minor_loss) if v.kind == "GPV" else (v.setting, v.minor_loss, curve)
    return _row(v.id, v.start, v.end, v.diameter, v.kind, *values, comment=v.description)


def _patterns(network: Network) -> Iterator[str]:
    for pattern in network.patterns.values():
        starts = range(0, max(len(pattern.multipliers), 1), _MULTIPLIERS_A_LINE)
        rows = (_row(pattern.id, *pattern.multipliers[i : i + _MULTIPLIERS_A_LINE]) for i in starts)
        yield "\n".join([_commented(";", pattern.description), *rows])


def _curves(network: Network) -> Iterator[str]:
    for curve in network.curves.values():
        rows = [_row(curve.id, *xy, "" if i else curve.kind) for i, xy in enumerate(curve.points)]
        if rows:
            yield "\n".join([_commented(";", curve.description), *rows])


def _energy(network: Network) -> Iterator[str]:
    for pump in network.pumps.values():
        if pump.efficiency_curve:
            yield _row("PUMP", pump.id, "EFFIC", pump.efficiency_curve)
        if pump.price is not None:
            yield _row("PUMP", pump.id, "PRICE", pump.price)
        if pump.price_pattern:
            yield _row("PUMP", pump.id, "PATTERN", pump.price_pattern)
