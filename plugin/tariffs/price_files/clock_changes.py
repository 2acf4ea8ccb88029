"""Time zones, and the days on which clocks change."""

from __future__ import annotations

import re
from datetime import date, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from ...errors import StudyError
from ...locale.translation import tr

_SATURDAY, _SUNDAY = 5, 6


def skipped_hour(day: date) -> int | None:
    """The hour that clocks skip on this day, somewhere."""
    if day.weekday() != _SUNDAY:
        return None
    if day.month == 3 and (day.day >= 25 or 8 <= day.day <= 14):  # Europe; North America
        return 2
    if (day.month == 10 and day.day <= 7) or (day.month == 9 and day.day >= 24):  # Australasia
        return 2
    is_brazil = day.year < 2019 and day.month in (10, 11)
    return 0 if is_brazil or (day.month == 9 and day.day <= 11) else None  # Chile


def repeated_hour(day: date) -> int | None:
    """The hour that clocks repeat on this day, somewhere."""
    if day.weekday() == _SUNDAY:
        if (day.month == 10 and day.day >= 25) or (day.month == 4 and day.day <= 7):
            return 2
        return 1 if day.month == 11 and day.day <= 7 else None
    is_south = (day.year < 2020 and day.month == 2) or (day.month == 4 and day.day <= 7)
    return 23 if is_south and day.weekday() == _SATURDAY else None


def central_european_offset(day: date, minute: int, is_second_time: bool) -> int:
    """Minutes ahead of UTC. Summer time runs between the last Sundays of March and October."""
    start, end = (date(day.year, month, 31) for month in (3, 10))
    start, end = (last - timedelta((last.weekday() + 1) % 7) for last in (start, end))
    is_summer = (start, 120) <= (day, minute) < (end, 120 if is_second_time else 180)
    return 120 if is_summer else 60


def parse_zone(name: str) -> tzinfo:
    found = re.fullmatch(r"(?:UTC|GMT)? ?(?:([-+]?)(1[0-4]|0?\d)(?::?([0-5]\d))?)?", name, re.I)
    if found and name:
        offset = timedelta(hours=int(found[2] or 0), minutes=int(found[3] or 0))
        return timezone(-offset if found[1] == "-" else offset)
    try:
        return ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        text = tr('The time zone "{name}" is not known here. Write it as UTC-3 or UTC+1.')
        raise StudyError(text.format(name=name)) from None
