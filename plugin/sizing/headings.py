"""What the headings of a price table say: which column is which, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..common.records import require
from ..common.table import plain
from ..locale.translation import tr
from .units import M3_PER_GALLON, M_PER_FT, MM_PER_INCH

# In English, Portuguese and Spanish, without accents. The first that matches counts.
_ROLES = {
    "price": r"price|cost|preco|precio|custo|valor|importe|[$€£]|\b(usd|brl|eur|gbp)\b",
    "other": r"thick|wall|espes|weight|peso|mass|\bkg|\blb|class|clase|\bpn\b|\bsdr\b|pres|rough"
    r"|rugos|hazen|material|code|codigo|item|name|nome|nombre|descri|length|compr|longit|veloc"
    r"|flow|vazao|caudal|head|altura|\bmca\b|model|year|\bano\b",
    "inside": r"intern|inside|interior|inner|\bbore\b|\bint\b|\bdi\b|\bid (mm|in)\b|\bi d\b",
    "outside": r"extern|outside|exterior|outer|\bext\b|\bod\b|^de( mm)?$",
    "size": r"diam|\bdn\b|nominal|size|bitola|tamanho|tamano|volum|capaci|power|potencia"
    r"|\b(mm|in|inch|inches|pol|m3|gal|kw|hp|cv)\b",
}
# Each table's units, with their factors to mm, to a metre, to m³ and to kW.
DIAMETERS = {
    r"mm|mil+imet\w+": 1.0,
    r"cm": 10.0,
    r'in$|inch\w*|pol|polegadas?|pulg\w*|plg|"': MM_PER_INCH,
    r"m|met(er|re|ro)s?": 1000.0,
    r"dn": 1.0,
}
LENGTHS = {
    r"ft|foot|feet|lf|pes?|pies?": M_PER_FT,
    r"km": 1000.0,
    r"mi|mile": 5280 * M_PER_FT,
    r"m|ml|met(er|re|ro)s?": 1.0,
}
VOLUMES = {
    r"mg|mgal|million gal\w*": 1e6 * M3_PER_GALLON,
    r"kgal": 1e3 * M3_PER_GALLON,
    r"gal|gallons?|galoes|galones": M3_PER_GALLON,
    r"ft3|cu ft|cubic feet": M_PER_FT**3,
    r"ml|megalit\w+": 1000.0,
    r"l|lit(er|re|ro)s?": 0.001,
    r"m3": 1.0,
}
POWERS = {r"kw": 1.0, r"hp": 0.7457, r"cv": 0.7355, r"mw": 1000.0, r"w": 0.001}


class Columns(NamedTuple):
    size: int
    price: int | None


def columns_of(headings: Sequence[str]) -> Columns:
    """Without headings that tell, the size is first and its price second."""
    roles = [
        next((role for role, words in _ROLES.items() if re.search(words, _plain(heading))), "")
        for heading in headings
    ]
    if "size" in roles:  # beside a nominal size, ID is no name
        for place, heading in enumerate(headings[1:], 1):
            roles[place] = "inside" if _plain(heading) == "id" else roles[place]

    def having(role: str) -> list[int]:
        return [place for place, found in enumerate(roles) if found == role]

    sizes, prices, unknown = having("inside") or having("size"), having("price"), having("")
    require(
        "inside" in roles or "outside" not in roles,
        tr("The table gives outside diameters. Add a column headed Inside diameter."),
    )
    if len(headings) <= 2:
        sizes = sizes or unknown[:1]
        if sizes == [0]:
            prices = prices or [place for place in unknown if place]
    message = tr(
        "The headings must name one column of sizes and one of prices, such as Diameter (mm) and "
        "Price. Found: {headings}."
    )
    is_clear = len(sizes) == 1 and (len(prices) == 1 or not (prices or set(unknown) - set(sizes)))
    require(is_clear, message.format(headings="; ".join(headings)))
    return Columns(sizes[0], prices[0] if prices else None)


def unit_in(heading: str, units: dict[str, float]) -> float | None:
    """The factor of the unit that a heading names, with any count before it, as in 100 ft."""
    for words, factor in units.items():
        if found := re.search(
            rf"(?:\b(\d{{1,3}}|1000) ?|(?<!\w))(?:{words})(?!\w)", _plain(heading)
        ):
            return factor * (int(found[1] or 1) or 1)
    return None


def price_scale(heading: str) -> float:
    """A price list may be in thousands."""
    words = _plain(heading)
    if re.search(r"\b(millions?|milhoes|millones)\b", words):
        return 1e6
    return 1e3 if re.search(r"\b(thousands?|mil|miles de|milhares|x ?1000)\b|\bk\$", words) else 1


def _plain(heading: str) -> str:
    text = plain(heading).replace("ø", "diam ")
    return " ".join(re.sub(r'[^\w$€£"]|_', " ", text).replace('"', ' " ').split())
