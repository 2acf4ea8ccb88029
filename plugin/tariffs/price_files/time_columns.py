"""Finds the columns that say when each price holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from ...errors import StudyError
from ...locale.translation import tr
from .layout import Layout
from .stamps import Stamp, WrittenDate, parse_coded_stamp, parse_count, parse_stamp
from .units import number_word

PRICE_WORDS = re.compile(
    r"pri[cxsj]|prec|preis|prezz|tari|rate|valor|value|[km]wh|pld|cmo|lmp|rrp|cost|custo|cena|hinta"
)
HOUR_WORDS = re.compile(r"\b(hours?|horas?|horario|hr|he|h|stunde|heure|ora|uur)\b")
END_WORDS = re.compile(
    r"\b(end|ending|ended|ende|to|until|he|fim|fin|final|hasta|ate|bis|termino)\b"
)
START_WORDS = re.compile(r"\b(start\w*|begin\w*|from|inici\w*|desde|von|debut)\b")
_PERIOD_WORDS = re.compile(r"period|interval|slot|quarter|cuarto|\b(mtu|sp|time)\b")
_DATE_WORDS = re.compile(r"dat[aeu]|fecha|time|\b(dia|day)\b")
_DAY_WORDS = re.compile(r"(dia|day|tag|jour|weekday)( .*)?")
_WEEKDAY = re.compile(
    r"(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|(seg|ter|qua|qui|sex|s[aá]b|dom)"
    r"(unda|ça|rta|nta|ta|ado|ingo)?(-feira)?|lunes|martes|mi[eé]rcoles|jueves|viernes"
)


@dataclass
class TimeColumns:
    """Each list is empty, or has an entry for each row. There are `stamps` or `counts`."""

    used: set[int] = field(default_factory=set)
    dates: list[WrittenDate] = field(default_factory=list)
    day_names: list[str] = field(default_factory=list)  # of days without a date
    stamps: list[Stamp] = field(default_factory=list)
    counts: list[int] = field(default_factory=list)
    heading: str = ""  # of the stamps or counts, as plain words
    counts_quarters: bool = False

    def of_rows(self, rows: list[int]) -> TimeColumns:
        lists: dict[str, Any] = {k: v for k, v in vars(self).items() if v and isinstance(v, list)}
        kept: dict[str, Any] = {key: [whole[row] for row in rows] for key, whole in lists.items()}
        return replace(self, **kept)

    def keys(self) -> list[tuple[object, ...]]:
        """Equal for rows of the same time."""
        parts: list[Sequence[object]] = [self.dates, self.day_names, self.stamps, self.counts]
        return list(zip(*filter(None, parts)))


def find_time_columns(layout: Layout) -> TimeColumns:
    found = TimeColumns()
    stamped = {c: stamps for c in range(layout.width) if (stamps := _stamps_in(layout, c))}
    found.used |= set(stamped)
    clocks = {c: s for c, s in stamped.items() if len({stamp.minute for stamp in s}) > 1}
    if clocks:
        _take_clock(layout, clocks, found)
    if not found.dates:
        dated = [s for c, s in stamped.items() if c not in clocks and all(x.day for x in s)]
        stamps = max(dated, key=lambda column: len(set(column)), default=[])
        found.dates = [stamp.day for stamp in stamps if stamp.day]
    numbers = [c for c in range(layout.width) if c not in found.used and has_numbers(layout, c)]
    counts = {}
    for column in set(range(layout.width)) - found.used:
        if not PRICE_WORDS.search(layout.words(column)) and numbers != [column]:
            counts[column] = _counts_in(layout, column)
    counts = {column: values for column, values in sorted(counts.items()) if values}
    _take_date_parts(layout, counts, found)
    if not clocks:
        _take_counts(layout, {c: v for c, v in counts.items() if c not in found.used}, found)
    found.used |= {column for column, values in counts.items() if _counts_up(values)}
    if not found.stamps and not found.counts:
        _require_no_other_times(layout, found)
    return found


def _require_no_other_times(layout: Layout, found: TimeColumns) -> None:
    """The order of the rows will tell the time, so nothing in the file may say otherwise."""
    for column in sorted(set(range(layout.width)) - found.used):
        cells = layout.cells(column)
        odd = {cell for cell in cells if re.search(r"\d", cell) and not number_word(cell)}
        if len(odd) > 20 and not PRICE_WORDS.search(layout.words(column)) and layout.width > 1:
            place = next(place for place, cell in enumerate(cells) if cell in odd)
            raise not_a_time(layout.data[place][0], cells[place])
    if found.dates and found.dates[0] > found.dates[-1]:
        raise StudyError(tr("The days run backwards and have no hours. Add a column of hours."))


def has_numbers(layout: Layout, column: int) -> bool:
    return any(map(number_word, set(layout.cells(column))))


def _stamps_in(layout: Layout, column: int) -> list[Stamp]:
    words, cells = layout.words(column), layout.cells(column)
    is_time = bool(_DATE_WORDS.search(words)) and not PRICE_WORDS.search(words)

    @cache
    def parse(cell: str) -> Stamp | None:
        return parse_coded_stamp(cell, is_time) or parse_stamp(cell)

    sample = list(filter(None, cells))[:30]
    if 2 * sum(parse(cell) is not None for cell in sample) <= len(sample):
        return []
    stamps: list[Stamp] = []
    has_clock = len({stamp.minute for stamp in map(parse, sample) if stamp}) > 1
    for (line, _), cell in zip(layout.data, cells):
        # A date is often written only on its day's first row.
        stamp = stamps[-1] if stamps and not cell and not has_clock else parse(cell)
        if stamp is None:
            if not cell and 2 * cells.count("") > len(cells):
                return []
            raise not_a_time(line, cell)
        # Spreadsheets leave out the time at midnight.
        stamps.append(stamp if stamp.minute is not None else stamp._replace(minute=0))
    return stamps


def not_a_time(line: int, cell: str) -> StudyError:
    text = tr('Line {line}: "{cell}" cannot be read as a date or a time.')
    return StudyError(text.format(line=line, cell=cell))


def _take_clock(layout: Layout, clocks: dict[int, list[Stamp]], found: TimeColumns) -> None:
    def is_utc(column: int) -> bool:
        is_stated = all(stamp.offset_minutes == 0 for stamp in clocks[column])
        return is_stated or bool(re.search(r"\b(utc|gmt)\b", layout.words(column)))

    def is_end(column: int) -> bool:
        words = layout.words(column)
        return bool(END_WORDS.search(words)) and not START_WORDS.search(words)

    most = max(len(set(stamps)) for stamps in clocks.values())
    start, *others = sorted(
        clocks, key=lambda c: (is_utc(c), is_end(c), 2 * len(set(clocks[c])) < most)
    )
    found.stamps, found.heading = clocks[start], layout.words(start)
    ends = [c for c in others if is_utc(c) == is_utc(start) and (is_end(c) or not layout.headings)]
    if ends and not is_end(start):
        minutes = [end.minute or 0 for end in clocks[ends[0]]]
        found.stamps = [
            stamp._replace(end_minute=minute + (minute % 15 == 14))
            for stamp, minute in zip(found.stamps, minutes)
        ]
    if all(stamp.day for stamp in found.stamps):
        found.dates = [stamp.day for stamp in found.stamps if stamp.day]


def _counts_in(layout: Layout, column: int) -> list[int]:
    counts = [parse_count(cell) for cell in layout.cells(column)]
    known = [count for count in counts if count is not None]
    if len(known) == len(counts):
        return known
    if 2 * len(known) > len(counts) and (_counts_up(known) or _is_headed_hour(layout, column)):
        place = counts.index(None)
        raise not_a_time(layout.data[place][0], layout.cells(column)[place])
    return []


def _is_headed_hour(layout: Layout, column: int) -> bool:
    return bool(HOUR_WORDS.search(layout.words(column)))


def _counts_up(values: list[int]) -> bool:
    """They fill a range of about a day's hours, or more."""
    distinct = set(values)
    return len(distinct) >= max(20, 0.9 * (max(distinct) - min(distinct) + 1)) and (
        min(distinct) <= 1 or values == sorted(values)
    )


def _take_date_parts(layout: Layout, counts: dict[int, list[int]], found: TimeColumns) -> None:
    def headed(pattern: str) -> list[int]:
        column = next((c for c in counts if re.fullmatch(pattern, layout.words(c))), None)
        found.used |= {column} if column is not None else set()
        return [] if column is None else counts[column]

    years, days = headed(r"ano|year|jahr|annee"), headed(_DAY_WORDS.pattern)
    months = headed(r"(mes|month|monat|mois)( .*)?")
    if months and min(months) > 190000:
        years, months = [month // 100 for month in months], [month % 100 for month in months]
    if not any(layout.headings) and {0, 1, 2} <= set(counts) and min(counts[0]) > 1990:
        years, months, days = counts[0], counts[1], counts[2]
        found.used |= {0, 1, 2}
    if found.dates:
        return
    if years and months and days:
        found.dates = [WrittenDate(*parts) for parts in zip(years, months, days)]
    elif days:
        found.day_names = [str(day) for day in days]
    for column in set(range(layout.width)) - found.used:
        cells = layout.cells(column)
        is_named = all(_WEEKDAY.fullmatch(cell.lower()) for cell in cells)
        if not days and (is_named or re.fullmatch("dia|day", layout.words(column))):
            found.day_names = cells
            found.used.add(column)


def _take_counts(layout: Layout, counts: dict[int, list[int]], found: TimeColumns) -> None:
    hours = [c for c in counts if _is_headed_hour(layout, c)]
    periods = [c for c in counts if _PERIOD_WORDS.search(layout.words(c))]
    periods = [c for c in periods if len(set(counts[c])) > 4]
    candidates = hours or periods or [c for c in counts if _counts_up(counts[c])]
    if not candidates:
        return
    column = min(candidates, key=lambda c: (max(counts[c]) > 100, -c))  # not the rows' numbers
    found.used |= {column, *hours, *periods}
    found.counts, found.heading = counts[column], layout.words(column)
    found.counts_quarters = "q" in layout.cells(column)[0].lower()
    for other, values in counts.items():
        words, parts = layout.words(other), sorted(set(values))
        if other == column or not (words.startswith("min") or _PERIOD_WORDS.search(words)):
            continue
        if parts in ([0, 30], [0, 15, 30, 45], [1, 2], [1, 2, 3, 4]):
            first, step = int(min(found.counts) > 0), 60 // len(parts)
            starts = [
                60 * (h - first) + step * parts.index(v) for h, v in zip(found.counts, values)
            ]
            found.stamps = [Stamp(None, start, None, start + step) for start in starts]
            found.counts = []
            found.used.add(other)
            return
