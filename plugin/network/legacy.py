"""Old and odd forms of INP lines, read as EPANET reads them and kept in today's form."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator

from ..locale.translation import tr
from .lines import Line, Numbered
from .model import Curve, Link, Network, Pump
from .options import set_option
from .syntax import MAX_LINE_BYTES, MAX_WORDS, format_number, is_keyword, words_of


def read_numeric_pump(line: Line, pump: Pump, network: Network) -> None:
    """EPANET 1 gave a power, a duty point, or a shut-off head and two points, as bare numbers."""
    values = [line.number(place) for place in range(3, len(line.words))]
    if len(values) == 1:
        pump.power = values[0]
        return
    if len(values) == 2:
        points = [(values[1], values[0])]
    else:
        points = [(0.0, values[0]), (values[2], values[1]), (line.number(7), line.number(6))]
    name, copy = pump.id, 1
    while name in network.curves:
        copy += 1
        name = f"{pump.id[:24]}-{copy}"
    network.curves[name] = Curve(name, points, description=f"PUMP: {pump.id}")
    pump.head_curve = name
    notice = tr("Pump curves that were written inside [PUMPS] are now curves named after the pump.")
    if notice not in network.notices:
        network.notices.append(notice)


def links_in_range(network: Network, first: str, last: str) -> Iterator[Link]:
    """By the number that an ID starts with if both ends have one, else in alphabetical order."""
    low, high = _leading_number(first), _leading_number(last)
    for link in network.links():
        if low <= _leading_number(link.id) <= high if low and high else first <= link.id <= last:
            yield link


def _leading_number(name: str) -> int:
    digits = re.match(r"[0-9]{1,18}", name)
    return int(digits[0]) if digits else 0


def read_demand_multiplier(line: Line, network: Network, options: list[Numbered]) -> None:
    """MULTIPLY in [DEMANDS], which 2.3 refuses, is the option DEMAND MULTIPLIER. The last wins."""
    factor = format_number(line.number(1))
    for number, text in options:
        words = words_of(text)
        is_multiplier = len(words) > 2 and all(map(is_keyword, words, ("DEMAND", "MULT")))
        if is_multiplier and number > line.line_number:
            return
    set_option(network, "OPTIONS", ("DEMAND", "MULT"), f" DEMAND MULTIPLIER {factor}")


def cut_long_patterns(lines: list[Numbered], network: Network) -> list[Numbered]:
    """What EPANET makes of long lines, so that results here are the results there.

    It reads a line's first 40 words, and takes what follows the 1,023rd byte for a new line.
    The multipliers that it skips are kept as comments.
    """
    read: list[Numbered] = []
    skipped: list[Numbered] = []
    for number, text in lines:
        data = text.partition(";")[0].rstrip()
        words = words_of(data)
        if len(words) <= MAX_WORDS:
            read.append((number, text))
            continue
        for start in range(0, len(data), MAX_LINE_BYTES):
            piece = words_of(data[start : start + MAX_LINE_BYTES])[:MAX_WORDS]
            if len(piece) > 1:
                read.append((number, " ".join(piece)))
        rest = " ".join([*words[MAX_WORDS:], text.partition(";")[2]])
        skipped += [(number, f";{words[0]} {part}") for part in textwrap.wrap(rest, 90)]
        notice = tr(
            "Line {line}: EPANET reads only {read} of the {count} multipliers of pattern {id}, "
            "and so does Pump Planner. To use all, break the line into several."
        )
        network.notices.append(
            notice.format(line=number, read=MAX_WORDS - 1, count=len(words) - 1, id=words[0])
        )
    return read + skipped
