"""One cell as a date, a time of day, or both, with its zone and its end if it has them."""

from __future__ import annotations

import re
from datetime import date, datetime, timedelta
from typing import NamedTuple

from ...common.table import plain
from .series import DAY_FIRST

# English, Portuguese, Spanish, French, German and Italian.
_MONTHS = (
    *("jan|ene|gen", "fe[bv]", "mar|mrz", "a[pbv]r", "ma[yig]", "jun|juin|giu", "jul|juil|lug"),
    *("aug|ago|aou", "se[pt]", "o[ckut]t", "nov", "de[cz]|dic"),
)
_ZONES_H = {"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "bst": 1, "cet": 1, "cest": 2}
_ZONES_H |= {"eet": 2, "eest": 3, "brt": -3}

_YEAR_FIRST = re.compile(r"(?<![\d:])(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?![\d:])t?")
_YEAR_LAST = re.compile(r"(?<![\d:])(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?![\d:])")
_DAY_NAME = re.compile(
    r"(?<![\d:])(\d\d?)(?:[-/. ]+| de )([a-z]{3,})(?:[-/., ]+| de )(\d{4}|\d\d)(?![\d:h])"
)
_NAME_DAY = re.compile(r"([a-z]{3,})\.? (\d\d?),? (\d{4})")
_CLOCK = (
    r"(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?)? ?(h|hs|hrs?|uhr|min)? ?(?:([ap])\.? ?m\.?)?"
    rf" ?\(?({'|'.join(_ZONES_H)})?\)?"
)
_TIME = re.compile(_CLOCK + r"(?: ?([-+])(\d\d)(?::?(\d\d))?)?")
_BETWEEN = re.compile(r" ?(?:[-\u2013\u2014/]| (?:to|a|as|ate|bis) ) ?")
_QUARTER = re.compile(r"h(\d\d?) ?q([1-4])")
_DATE_MARK = "@"
_BEFORE_THE_TIME = re.compile(
    r"^(?:(?:[a-z][a-z.-]+,? )?@|\d\d?[/.]\d\d?\.? (?=\d)"
    r"|(?:\d\d?[-/ ])?[a-z]{3}[a-z.-]*,? (?:\d\d?,? )?(?=\d+:))"
)
_AMERICAN_ZONE = re.compile(r" \(?[ecmp][sdp]?t\b\)?")


class WrittenDate(NamedTuple):
    year: int
    month: int
    day: int
    may_swap: bool = False  # 10/03/2026, here with the day first

    def in_order(self, order: str) -> date:
        """Raises ValueError if there is no such day."""
        if self.may_swap and order != DAY_FIRST:
            return date(self.year, self.day, self.month)
        return date(self.year, self.month, self.day)


class Stamp(NamedTuple):
    day: WrittenDate | None = None
    minute: int | None = None  # of the day
    offset_minutes: int | None = None  # ahead of UTC
    end_minute: int | None = None


def parse_stamp(cell: str) -> Stamp | None:
    text, days = _without_dates(plain(cell))
    day = days[0] if days and days[0].year > 1900 else None  # 1900 is a spreadsheet's "no date"
    # A weekday, or a date without its year, says nothing that the order of the rows does not.
    text = _AMERICAN_ZONE.sub("", _BEFORE_THE_TIME.sub("", text))
    text = " ".join(text.replace(_DATE_MARK, " ").split()).strip(" ,-")
    if days and not day and not text:
        return Stamp(None, 0)
    if not text:
        return Stamp(day) if day else None
    whole = _TIME.fullmatch(text)
    # 00:00-03:00 is a range, but after a date or with seconds it is a time and its zone.
    is_range = whole and whole[7] == "-" and not (whole[3] or whole[6])
    if whole and is_range and len(days) == 1 and " " not in text:
        is_range = not re.match(r"\d{4}-\d\d-\d\d", cell)
    if whole and not is_range and (day or whole[2] or whole[4] or whole[5]):
        minute = _minute(whole)
        return None if minute is None else Stamp(day, minute, _offset(whole))
    gaps = sorted(_BETWEEN.finditer(text), key=lambda gap: -len(gap[0]))
    for gap in gaps:
        start, end = _TIME.fullmatch(text[: gap.start()]), _TIME.fullmatch(text[gap.end() :])
        if start and end and _minute(start) is not None and (last := _minute(end)) is not None:
            return Stamp(day, _minute(start), _offset(start), last + (last % 15 == 14))
    return None


def parse_coded_stamp(cell: str, is_headed_as_time: bool) -> Stamp | None:
    """A number that stands for a time: 20260310, 202603100015, Unix time, a spreadsheet's day."""
    packed = re.fullmatch(r"(20\d\d)([01]\d)([0-3]\d)(?:T?([0-2]\d)([0-5]\d)?(?:00)?(Z)?)?", cell)
    if packed:
        minute = 60 * int(packed[4]) + int(packed[5] or 0) if packed[4] else None
        day = WrittenDate(int(packed[1]), int(packed[2]), int(packed[3]))
        return Stamp(day, minute, 0 if packed[6] else None)
    if re.fullmatch(r"1\d{8}0(000)?", cell):
        return _stamp_of(datetime(1970, 1, 1) + timedelta(seconds=int(cell[:10])), 0)
    if is_headed_as_time and re.fullmatch(r"[345]\d{4}([.,]\d+)?", cell):
        minutes = round(float(cell.replace(",", ".")) * 1440)
        return _stamp_of(datetime(1899, 12, 30) + timedelta(minutes=minutes), None)
    return None


def parse_count(cell: str) -> int | None:
    """The number of an hour or a period: 7, 7.0, H7, Hour 7. H2Q3 is the seventh quarter."""
    text = cell.lower()
    if quarter := _QUARTER.fullmatch(text):
        return 4 * (int(quarter[1]) - 1) + int(quarter[2])
    found = re.fullmatch(r"(?:(?:he?|hr|ho[ur]+a?|hour ending|q|p) ?)?(\d{1,6})(?:[.,]00?)?", text)
    return int(found[1]) if found else None


def _stamp_of(moment: datetime, offset_minutes: int | None) -> Stamp:
    day = WrittenDate(moment.year, moment.month, moment.day)
    return Stamp(day, 60 * moment.hour + moment.minute, offset_minutes)


def _without_dates(text: str) -> tuple[str, list[WrittenDate]]:
    days = []

    def take(found: re.Match[str]) -> str:
        if found.re is _YEAR_FIRST:
            year, month, day = map(int, found.groups())
        elif found.re is _YEAR_LAST:
            year, month, day = int(found[4]), int(found[3]), int(found[1])
        else:
            number, name = found.group(1, 2) if found.re is _DAY_NAME else found.group(2, 1)
            month = next((n for n, names in enumerate(_MONTHS, 1) if re.match(names, name)), 0)
            year, day = int(found[3]), int(number)
        if not month:
            return found[0]
        days.append(WrittenDate(year + 2000 * (year < 100), month, day, found.re is _YEAR_LAST))
        return _DATE_MARK

    for pattern in (_YEAR_FIRST, _YEAR_LAST, _NAME_DAY, _DAY_NAME):
        if not days:
            text = pattern.sub(take, text)
    return text, days


def _minute(clock: re.Match[str]) -> int | None:
    hour, minute = int(clock[1]), int(clock[2] or 0)
    if clock[5]:
        hour = hour % 12 + 12 * (clock[5] == "p")
    # Times filled down in a spreadsheet drift to 00:59:59.
    total = 60 * hour + minute + (int(clock[3] or 0) >= 30)
    return total if minute < 60 and total <= 1440 else None


def _offset(clock: re.Match[str]) -> int | None:
    if clock[7]:
        return (60 * int(clock[8]) + int(clock[9] or 0)) * (-1 if clock[7] == "-" else 1)
    return 60 * _ZONES_H[clock[6]] if clock[6] else None
