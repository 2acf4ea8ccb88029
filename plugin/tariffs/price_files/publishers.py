"""What some publishers leave out of their files, because their documentation says it."""

from __future__ import annotations

import re
from typing import NamedTuple

from .layout import Layout


class Publisher(NamedTuple):
    name: str = ""
    marks: tuple[str, ...] = ()  # patterns that its titles and headings all match
    unit: str = ""
    zone: str = ""
    numbers_one_day: bool = False  # its periods never run on into the next day
    stamps_ends: bool = False
    columns: tuple[str, ...] = ()  # of prices, where it has no headings


_PUBLISHERS = (
    Publisher("CCEE", (r"\bpld\b",), "R$/MWh"),
    Publisher("ONS", (r"\bcmo\b",), "R$/MWh"),
    Publisher("OMIE", (r"marginalpdbc",), "EUR/MWh", "cet", True, columns=("Portugal", "España")),
    Publisher("OMIE", (r"\bomie\b|precio marginal en el sistema",), "", "cet", True),
    Publisher("ESIOS", (r"\bgeoid\b", r"\bgeoname\b", r"\b(pvpc|precio|price)\b"), "EUR/MWh"),
    Publisher("Nord Pool", (r"delivery start \(ces?t\)", r"price \([a-z]{3}\)"), "/MWh"),
    Publisher("Octopus", (r"value (exc|inc) vat", r"valid from"), "p/kWh"),
    Publisher("AEMO", (r"settlementdate", r"\brrp\b"), "$/MWh", stamps_ends=True),
    Publisher("ERCOT", (r"settlement point price", r"delivery date"), "$/MWh"),
)


def publisher_of(layout: Layout) -> Publisher:
    """One without a name, if the layout is nobody's."""
    words = [layout.title.lower(), *map(layout.words, range(len(layout.headings)))]
    if "geoid" in words:  # ESIOS names what it lists on each row
        words += [cell.lower() for cell in layout.data[0][1]]
    text = " ".join(words)
    found = (p for p in _PUBLISHERS if all(re.search(mark, text) for mark in p.marks))
    return next(found, Publisher())
