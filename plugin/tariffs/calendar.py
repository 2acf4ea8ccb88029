"""When a price applies: hours of the day, kinds of day, months and holidays."""

from __future__ import annotations

import re
from calendar import monthrange
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple, Protocol

import numpy as np

from ..common.clock import DAY_S, parse_window, spans_in_horizon
from ..common.records import require
from ..errors import StudyError
from ..locale.translation import tr

MONTHS = tuple(range(1, 13))
WET_MONTHS = (12, 1, 2, 3, 4)  # as Brazil's tariffs had it
# Days from Easter Sunday, and the month in which each falls most often.
_MOVABLE = {"carnival": (-47, 2), "good_friday": (-2, 4), "corpus_christi": (60, 6)}
_COMMON_YEAR, _LEAP_YEAR = 2001, 2000


@dataclass(frozen=True)
class Calendar:
    start_clock_s: int = 0
    horizon_s: int = 86400
    wet_season: bool = False
    first_weekday: int = 0  # Monday
    month: int | None = None  # None only where nothing depends on it
    holidays: tuple[int, ...] = ()  # days of the horizon; the first is 1
    all_working: bool | None = None  # makes every day a working day, or none

    def is_working(self, day: int) -> bool:
        """The first day is 0."""
        if self.all_working is not None:
            return self.all_working
        return (self.first_weekday + day) % 7 < 5 and day + 1 not in self.holidays

    def edges_s(self, every_s: int) -> np.ndarray:
        """The horizon's two ends, and the clock's multiples of `every_s` between them."""
        inner = range(-self.start_clock_s % every_s, self.horizon_s, every_s)
        return np.unique([0, *inner, self.horizon_s])

    def repeating(self, values: Sequence[float], times_s: np.ndarray, step_s: int) -> np.ndarray:
        """Of values that begin at midnight of the first day. No values are zeros."""
        return np.take(values or (0.0,), (times_s + self.start_clock_s) // step_s, mode="wrap")


class Timed(Protocol):
    """A band, or the window of a demand charge."""

    @property
    def name(self) -> str: ...
    @property
    def hours(self) -> tuple[str, ...]: ...
    @property
    def working_days_only(self) -> bool: ...
    @property
    def weekend_hours(self) -> tuple[str, ...]: ...
    @property
    def months(self) -> tuple[int, ...]: ...


def has_hours(timed: Timed) -> bool:
    return bool(timed.hours or timed.weekend_hours)


def hours_on(timed: Timed, is_working: bool) -> tuple[str, ...]:
    if is_working or not (timed.working_days_only or timed.weekend_hours):
        return timed.hours
    return timed.weekend_hours


def is_in_month(timed: Timed, month: int | None) -> bool:
    return not timed.months or (month or 1) in timed.months


def spans_of(timed: Timed, calendar: Calendar, by_start_day: bool) -> Iterator[tuple[int, int]]:
    """In elapsed seconds. Hours past midnight belong to their own day, unless `by_start_day`."""
    start_s, horizon_s = calendar.start_clock_s, calendar.horizon_s
    for is_working in (True, False):
        for window in hours_on(timed, is_working):
            for first, last, day in spans_in_horizon(window, start_s, horizon_s):
                midnight = last if by_start_day else (day + 1) * DAY_S - start_s
                for a, b, own in (
                    (first, min(last, midnight), day),
                    (max(first, midnight), last, day + 1),
                ):
                    if a < b and calendar.is_working(own) == is_working:
                        yield a, b


def check_times(timed: Timed) -> None:
    for window in (*timed.hours, *timed.weekend_hours):
        parse_window(window)
    check_months(timed.months)
    require(
        bool(timed.hours) or not timed.working_days_only,
        tr('The band "{name}" needs hours to apply on working days only.').format(name=timed.name),
    )
    message = tr('"{name}" is for working days only, so it cannot have weekend hours.')
    require(not (timed.working_days_only and timed.weekend_hours), message.format(name=timed.name))


def check_months(months: Sequence[int]) -> None:
    require(set(months) <= set(MONTHS), tr("Months are numbered from 1 to 12."))


def check_cover(bands: Sequence[Timed]) -> None:
    """Every minute of every kind of day, in every month, has one band."""
    seasons = {tuple(is_in_month(band, month) for band in bands): month for month in MONTHS[::-1]}
    for month in sorted(seasons.values()):
        own = [band for band in bands if is_in_month(band, month)]
        try:
            for is_working in (True, False):
                _check_day(own, is_working)
        except StudyError as error:
            if len(seasons) == 1 and own:
                raise
            raise StudyError(f"{month_name(month)}: {error}") from None


def _check_day(bands: Sequence[Timed], is_working: bool) -> None:
    rests = sum(not has_hours(band) for band in bands)
    require(rests <= 1, tr("Only one band can go without hours: it covers the rest of the day."))
    owners: dict[int, Timed] = {}
    for band in bands:
        for window in hours_on(band, is_working):
            for minute in range(*parse_window(window), 60):
                other = owners.setdefault(minute % DAY_S, band)
                if other is not band:
                    message = tr('The bands "{a}" and "{b}" overlap.')
                    raise StudyError(message.format(a=other.name, b=band.name))
    require(
        bool(rests) or len(owners) == DAY_S // 60,
        tr("The bands leave some hours without a price. Add a band without hours for them."),
    )


def month_name(month: int) -> str:
    return (
        *(tr("January"), tr("February"), tr("March"), tr("April"), tr("May"), tr("June")),
        *(tr("July"), tr("August"), tr("September"), tr("October"), tr("November"), tr("December")),
    )[month - 1]


class DayCounts(NamedTuple):
    working: float
    weekend: float
    holidays: float  # that fall from Monday to Friday


def day_counts(month: int, holidays: Sequence[str], year: int | None = None) -> DayCounts:
    """Without a year, the mean over the years."""
    days = monthrange(year or _COMMON_YEAR, month)[1]
    if year:
        dates = [date(year, month, day + 1) for day in range(days)]
        off = {holiday_date(name, year) for name in holidays}
        weekdays: float = sum(day.weekday() < 5 for day in dates)
        free: float = sum(day.weekday() < 5 and day in off for day in dates)
    else:
        fixed = {holiday_date(name, _COMMON_YEAR) for name in set(holidays) - _MOVABLE.keys()}
        weekdays = days * 5 / 7
        free = sum(day is not None and day.month == month for day in fixed) * 5 / 7
        free += sum(name in holidays and at == month for name, (_, at) in _MOVABLE.items())
        free = min(free, weekdays)
    return DayCounts(weekdays - free, days - weekdays, free)


def holiday_date(name: str, year: int) -> date | None:
    """None for 29 February in a year without one."""
    if name in _MOVABLE:
        return _easter(year) + timedelta(_MOVABLE[name][0])
    found = re.fullmatch(r"(\d\d)-(\d\d)", name, re.ASCII)
    month, day = map(int, found.groups()) if found else (0, 0)
    message = tr('"{text}" is not a holiday. Write the month and day, as in 12-25, or: {names}.')
    require(
        month in MONTHS and 1 <= day <= monthrange(_LEAP_YEAR, month)[1],
        message.format(text=name, names=", ".join(_MOVABLE)),
    )
    return date(year, month, day) if day <= monthrange(year, month)[1] else None


def _easter(year: int) -> date:
    """The Gregorian rule, after Oudin (1940)."""
    cycle, century = year % 19, year // 100
    moon = (century - century // 4 - (8 * century + 13) // 25 + 19 * cycle + 15) % 30
    moon -= moon == 29 or (moon == 28 and cycle > 10)
    full_moon = date(year, 3, 21) + timedelta(moon)
    return full_moon + timedelta(7 - full_moon.isoweekday() % 7)
