"""The size of the prices: their decimal mark and their unit."""

from __future__ import annotations

import re
from statistics import median
from typing import NamedTuple

from ...common.numbers import decimal_mark_of, is_out_of_scale, is_unclear, marks_in, to_number
from ...common.table import ChoiceNeeded, choose, plain
from ...common.tabular import bare, is_number
from ...errors import StudyError
from ...locale.translation import tr
from .publishers import Publisher

UNITS = ("per kWh", "cents per kWh", "per MWh")
_MARKS = {"point": ".", "comma": ","}
# A short form counts only beside the kWh or in brackets: GR is also Greece, and C a tariff group.
_SHORT_CENTS = r"c ?[€$]|c(eur|usd)|(usd?|eur)c|cts?|c|p|gbx|[oø]re|snt|gr"
_CENTS = re.compile(
    r"(?<![a-z])((euro ?)?cents?|cent(avo|imo|ime|esim)[a-z]*|pence|groszy|rappen|paise)(?![a-z])"
    rf"|¢|(?<![a-z])({_SHORT_CENTS})\.? ?(eur|€)? ?(/|per|por|pro)? ?kwh"
    rf"|(^|[(\[])(?!gr|ore)({_SHORT_CENTS})\.?($|[)\]])|(?<![a-z])c€"
)
_DOUBTFUL = re.compile(r"(?<![A-Za-z])(Rp\.?|P) ?/|(?i:\bmills?\b|\bmil\b|thousand|\b1[.,]?00+\b)")
_ENERGY = re.compile(r"([km])w[ .·-]?h|(mega|kilo|quilo)watt")
_WRITTEN = re.compile(r"[^\s(\[]+ ?(/|per |por ) ?[km]wh", re.IGNORECASE)
_AFFIX = re.compile(
    r" ?[^\d\s]*(?: ?/ ?[km]wh)$| ?(?:EUR|BRL|USD|GBP)$|^(?:EUR|BRL|USD|GBP) ?", re.I
)
# In the currencies that need no heading, prices per kWh stay below these.
_MEDIAN_PER_KWH, _HIGHEST_PER_KWH = 3, 10


class Unit(NamedTuple):
    name: str
    divisor: int  # to money per kWh


def number_word(cell: str) -> str:
    """Without its currency or unit. Empty if it is no number."""
    word = cell if is_number(cell) else _AFFIX.sub("", cell)
    return bare(word) if is_number(word) else ""


def unit_in(text: str) -> Unit | None:
    """None if the text names no unit, or several."""
    words = plain(text.replace("_", " "))
    energies = {(short or long)[0] for short, long in _ENERGY.findall(words)}
    if len(energies) != 1 or _DOUBTFUL.search(text):
        return None
    is_mwh, is_cents = energies == {"m"}, bool(_CENTS.search(words))
    written = _WRITTEN.search(text)
    name = ("cents " if is_cents else "") + ("per MWh" if is_mwh else "per kWh")
    if written and written[1] == "/" and is_cents == bool(_CENTS.search(plain(written[0]))):
        name = written[0]
    name = unit_captions().get(name, name)
    return Unit(name, (1000 if is_mwh else 1) * (100 if is_cents else 1))


def unit_captions() -> dict[str, str]:
    return dict(zip(UNITS, (tr("per kWh"), tr("cents per kWh"), tr("per MWh"))))


def looks_per_kwh(values: list[float]) -> bool:
    sizes = [abs(value) for value in values]
    return median(sizes) <= _MEDIAN_PER_KWH and max(sizes) <= _HIGHEST_PER_KWH


def find_unit(
    own: list[str],
    title: str,
    publisher: Publisher,
    values: list[float],
    answer: str | None,
    notes: list[str],
) -> Unit:
    """`own` are the texts that speak of these prices alone: their heading and their rows'."""
    stated = {unit.divisor: unit for unit in map(unit_in, own) if unit}
    is_small = looks_per_kwh(values)
    question = tr("The unit of the prices is not clear. They run from {low:g} to {high:g}.")
    question = question.format(low=min(values), high=max(values))
    if answer is not None:
        unit = unit_in(answer) or unit_in(UNITS[choose(question, "unit", UNITS, answer)])
        if unit and stated and unit.divisor not in stated:
            text = tr("The file says {stated}, but {chosen} was chosen.")
            notes.append(text.format(stated=next(iter(stated.values())).name, chosen=unit.name))
    elif stated:
        unit = next(iter(stated.values())) if len(stated) == 1 else None
        if unit and unit.divisor == 1 and _CENTS.search(plain(" ".join(own))):
            unit = None
    elif any(_hints_at_a_unit(text) for text in own):
        unit = None
    elif _hints_at_a_unit(title):
        unit = unit_in(title)
        # A title may speak of something else, so the prices must be of its size.
        unit = unit if unit and is_small == (unit.divisor == 1) else None
    elif publisher.unit and not is_small:
        unit = Unit(publisher.unit, _divisor(publisher.unit))
        unit = unit._replace(name=tr("per MWh")) if unit.name.startswith("/") else unit
        text = tr('The file names no unit. In this layout, {publisher} uses the unit "{unit}".')
        notes.append(text.format(publisher=publisher.name, unit=unit.name))
    # The PLD has a floor of tens of reais per MWh; other markets' prices can be near zero.
    elif is_small and (not publisher.unit or publisher.name == "CCEE"):
        unit = Unit(tr("per kWh"), 1)
        notes.append(tr("The file names no unit. Prices of this size are taken as per kWh."))
    else:
        unit = None
    if unit is None:
        raise ChoiceNeeded(question, "unit", UNITS)
    return unit


def _divisor(name: str) -> int:
    unit = unit_in(name)
    return unit.divisor if unit else 1


def _hints_at_a_unit(text: str) -> bool:
    words = plain(text.replace("_", " "))
    return bool(_ENERGY.search(words) or _CENTS.search(words))


def not_a_price(line: int, cell: str) -> StudyError:
    text = tr('Line {line}: "{cell}" is not a price, or not written like the others.')
    return StudyError(text.format(line=line, cell=cell))


def parse_prices(cells: list[tuple[int, str]], answer: str | None, is_mwh: bool) -> list[float]:
    words = [number_word(cell) for _, cell in cells]
    if answer is not None:
        named = {mark: name for name, mark in _MARKS.items()}.get(answer, answer)
        mark = list(_MARKS.values())[choose("", "decimal_mark", list(_MARKS), named)]
    else:
        mark = decimal_mark_of(words) or ("," if any(marks_in(w) == "," for w in words) else ".")
        _check_thousands(cells, words, is_mwh)
    values = []
    for (line, cell), word in zip(cells, words):
        try:
            is_grouped = answer is not None and is_unclear(word)
            if is_out_of_scale(word) or (marks_in(word)[-1:] not in ("", mark) and not is_grouped):
                raise ValueError(word)
            values.append(to_number(word, mark, whole_thousands=True))
        except ValueError:
            raise not_a_price(line, cell) from None
    return values


def _check_thousands(cells: list[tuple[int, str]], words: list[str], is_mwh: bool) -> None:
    """Asks about 1.500, unless the other prices show that it is one and a half."""
    unclear = [(float(w.replace(",", ".")), i) for i, w in enumerate(words) if is_unclear(w)]
    if not unclear:
        return
    size, place = min((abs(value), i) for value, i in unclear)
    shown = decimal_mark_of(words)
    wholes = [abs(int(word)) for word in words if re.fullmatch(r"-?\d{1,15}", word)]
    if shown:
        is_doubtful = any(marks_in(words[i]) != shown for _, i in unclear)
    else:
        is_doubtful = max(wholes, default=0) > 10 * size or (is_mwh and size < 10)
    if is_doubtful:
        question = tr('Line {line}: "{cell}" can be read in two ways. Which is the decimal mark?')
        line, cell = cells[place]
        raise ChoiceNeeded(question.format(line=line, cell=cell), "decimal_mark", list(_MARKS))
