"""When each row's price begins, on the clock of the tariff."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, timezone
from typing import NamedTuple

import numpy as np

from ...common.records import require
from ...common.table import ChoiceNeeded, choose
from ...errors import StudyError
from ...locale.translation import tr
from .clock_changes import central_european_offset, parse_zone, repeated_hour, skipped_hour
from .publishers import Publisher
from .series import AS_WRITTEN, BEGINNING, DAY_MINUTES, ENDING, STEPS_MINUTES, PriceChoices
from .time_columns import END_WORDS, HOUR_WORDS, START_WORDS, TimeColumns

_STEP_WORDS = {
    15: r"\b15[ -]?min|quarter.?hour|cuarto.?(de )?hora|quarto.?(de )?hora|viertelst|pt15m",
    30: r"\b30[ -]?min|half.?hour|semi.?hor|me(d)?ia.hora|pt30m",
    60: r"\b60[ -]?min|hourly|horari[oa]|pt60m",
}
_ENDING_TITLE = re.compile(r"(hour|period|interval).end(ing|ed)|hora (final|de termino)")
# The correlation from which one day repeats another: by itself, and where the file says "hour".
_SAME_SHAPE, _SIMILAR_SHAPE = 0.95, 0.6


class Period(NamedTuple):
    row: int
    start: int  # minutes since the first midnight, or since day 0 of the calendar
    length: int | None = None  # minutes
    offset_minutes: int | None = None


@dataclass
class Timing:
    times: TimeColumns
    dates: list[date]  # of each row, or empty
    values: list[float | None]
    words: str  # the titles and the prices' heading
    publisher: Publisher
    choices: PriceChoices
    notes: list[str]

    def periods(self) -> list[Period]:
        periods = self._from_stamps() if self.times.stamps else self._from_counts()
        return self._in_zone(periods)

    def _days(self) -> list[int]:
        """The number of each row's day. Empty if only the order of the rows tells."""
        if self.dates:
            return [day.toordinal() for day in self.dates]
        names = self.times.day_names
        if names and all(name.isdecimal() for name in names):
            numbers = [int(name) for name in names]
            if max(numbers) - min(numbers) + 1 == len(set(numbers)):
                return [number - min(numbers) for number in numbers]
        days = [0] if names else []
        for name, later in zip(names, names[1:]):
            days.append(days[-1] + (later != name))
        return days

    def _is_ending(self, seems: bool | None) -> bool:
        """`seems` is what the times show by themselves; None if they could be either."""
        question = tr("It is not clear whether each time begins or ends its period.")
        answers = (BEGINNING, ENDING)
        if self.choices.stamps is not None:
            return bool(choose(question, "stamps", answers, self.choices.stamps))
        if START_WORDS.search(self.times.heading):
            seems = None if seems else False
        elif (
            END_WORDS.search(self.times.heading)
            or _ENDING_TITLE.search(self.words)
            or self.publisher.stamps_ends
        ):
            seems = True
        if seems is None:
            raise ChoiceNeeded(question, "stamps", answers)
        return seems

    def _from_stamps(self) -> list[Period]:
        stamps, days = self.times.stamps, self._days()
        minutes = [stamp.minute or 0 for stamp in stamps]
        starts = [DAY_MINUTES * d + m for d, m in zip(days or [0] * len(minutes), minutes)]
        periods = [
            Period(row, start, None, stamp.offset_minutes)
            for row, (start, stamp) in enumerate(zip(starts, stamps))
        ]
        if all(stamp.end_minute is not None for stamp in stamps):
            lengths = [((s.end_minute or 0) - m) % DAY_MINUTES for s, m in zip(stamps, minutes)]
            periods = [p._replace(length=n) for p, n in zip(periods, self._usual(lengths))]
        else:
            step = math.gcd(DAY_MINUTES, *minutes)
            first, last = (min(starts), max(starts)) if self.dates else (starts[0], starts[-1])
            could_end = first % DAY_MINUTES == step and last % DAY_MINUTES == 0
            has_24 = DAY_MINUTES in minutes and 0 not in minutes
            if self._is_ending(True if has_24 else None if could_end else False):
                periods = self._moved_back(periods, step, bool(days))
        return periods if days else _in_file_order(periods)

    def _usual(self, lengths: list[int]) -> list[int]:
        """A period in which the clocks change seems an hour longer or shorter than it is."""
        usual = Counter(lengths).most_common(1)[0][0]
        for row, day in enumerate(self.dates):
            changes = skipped_hour(day) is not None or repeated_hour(day) is not None
            if changes and (lengths[row] - usual) % DAY_MINUTES in (60, DAY_MINUTES - 60):
                lengths[row] = usual
        return [length or DAY_MINUTES for length in lengths]

    def _moved_back(self, periods: list[Period], step: int, has_days: bool) -> list[Period]:
        self.notes.append(tr("Each time is read as the end of its period."))
        offsets = {p.start - (p.offset_minutes or 0): p.offset_minutes for p in periods}
        # Some write the day's last time as 00:00 without turning the date.
        ends = [p.start for p in periods]
        is_unturned = has_days and ends[0] % DAY_MINUTES == step and min(ends) == ends[0] - step
        moved = []
        for period in periods:
            start, offset = period.start - step, period.offset_minutes
            if is_unturned and period.start % DAY_MINUTES == 0:
                start += DAY_MINUTES
            before = offsets.get(start - (offset or 0), offset)
            start += (before or 0) - (offset or 0)
            moved.append(Period(period.row, start, step, before))
        return moved

    def _from_counts(self) -> list[Period]:
        days, counts = self._days(), self.times.counts
        if not counts:  # the order of the rows is all that there is
            counts, seen = [], Counter[int]()
            for day in days or [0] * len(self.values):
                counts.append(seen[day])
                seen[day] += 1
        elif self._is_ending(_counts_from_one(counts)):
            counts = [count - 1 for count in counts]
        if not days:
            step = self._undated_step(counts)
            starts = [count * step for count in counts]
            periods = [Period(row, start, step) for row, start in enumerate(starts)]
            if len(set(starts)) == len(starts) and len(starts) * step > DAY_MINUTES:
                whole_days = min(starts) // DAY_MINUTES * DAY_MINUTES
                return [period._replace(start=period.start - whole_days) for period in periods]
            return _in_file_order(periods)
        rows_by_day: dict[int, list[int]] = {}
        for row, day in enumerate(days):
            rows_by_day.setdefault(day, []).append(row)
        return [p for day, rows in rows_by_day.items() for p in self._day(day, rows, counts)]

    def _day(self, day: int, rows: list[int], counts: list[int]) -> list[Period]:
        numbers = [counts[row] for row in rows]
        size = len(set(numbers))
        step = 15 if size > 50 or self.times.counts_quarters else 30 if size > 25 else 60
        if size * step not in (1380, 1440, 1500) or self.choices.step_minutes is not None:
            step = self._answered_step() or self._worded_step() or step
        starts = [number * step for number in numbers]
        if min(starts) >= DAY_MINUTES:  # the count runs on through the month
            starts = [start - min(starts) // DAY_MINUTES * DAY_MINUTES for start in starts]
        if self.dates and sorted(starts) == list(range(0, len(starts) * step, step)):
            starts = self._on_the_clock(self.dates[rows[0]], starts, step)
        if max(starts) >= DAY_MINUTES:
            text = tr("A day has {n} prices, which is more than 24 hours of {step} minutes.")
            raise StudyError(text.format(n=max(starts) // step + 1, step=step))
        return [Period(row, DAY_MINUTES * day + start, step) for row, start in zip(rows, starts)]

    def _on_the_clock(self, day: date, starts: list[int], step: int) -> list[int]:
        """Periods are numbered straight through a change of the clocks."""
        extra = len(starts) * step - DAY_MINUTES
        hour = skipped_hour(day) if extra == -60 else repeated_hour(day) if extra == 60 else None
        if hour is None:
            return starts
        if "settlement period" in self.times.heading and day.day >= 25:  # Britain
            hour = 1
        change = 60 * hour + max(extra, 0)
        return [start - extra * (start >= change) for start in starts]

    def _answered_step(self) -> int | None:
        answer = self.choices.step_minutes
        names = [str(step) for step in STEPS_MINUTES]
        return (
            None if answer is None else int(names[choose("", "step_minutes", names, str(answer))])
        )

    def _worded_step(self) -> int | None:
        words = f"{self.words} {self.times.heading}"
        return next((step for step, marks in _STEP_WORDS.items() if re.search(marks, words)), None)

    def _undated_step(self, counts: list[int]) -> int:
        size = max(counts) - min(counts) + 1
        fitting = [step for step in STEPS_MINUTES if size * step % DAY_MINUTES == 0]
        step = self._answered_step() or (15 if self.times.counts_quarters else None)
        is_one_day = self.publisher.numbers_one_day or len(counts) >= 2 * size
        if not step and is_one_day and size in (24, 48, 96):
            step = DAY_MINUTES // size
        worded = self._worded_step() or (60 if HOUR_WORDS.search(self.times.heading) else None)
        # Markets that went over to quarters kept "hour" in their headings.
        if not step and worded and (worded != 60 or not self._may_be_one_day()):
            step = worded
        if not step and len(fitting) > 1:
            if not self._repeats_daily(_SIMILAR_SHAPE if worded else _SAME_SHAPE):
                question = tr("The file has {n} prices and no times. How many minutes is each for?")
                choices = [str(step) for step in fitting]
                raise ChoiceNeeded(question.format(n=size), "step_minutes", choices)
            text = tr("The prices repeat their shape every 24 rows, so each is an hour.")
            self.notes.append(text)
        step = step or 60
        if not self.times.counts or size == len(counts):
            message = tr("Prices must fill whole days, with {day} prices a day. There are {n}.")
            message = message.format(day=DAY_MINUTES // step, n=size)
            require(size * step % DAY_MINUTES == 0, message)
        return step

    def _may_be_one_day(self) -> bool:
        values = self.values
        return len(values) == 96 or (len(values) == 48 and values[::2] == values[1::2])

    def _repeats_daily(self, least_correlation: float) -> bool:
        values = np.array(self.values, dtype=float)
        if len(values) % 24:
            return False
        days = values.reshape(-1, 24)
        if (days == days[0]).all():
            return True
        rises = np.diff(values)
        if (rises >= 0).all() or (rises <= 0).all() or not np.ptp(days, axis=1).all():
            return False
        return bool((np.diag(np.corrcoef(days), 1) >= least_correlation).all())

    def has_zone(self) -> bool:
        offsets = {stamp.offset_minutes for stamp in self.times.stamps} or {None}
        return bool(self.times.dates) and (None not in offsets or bool(self._named_zone()))

    def _named_zone(self) -> str:
        named = re.search(r"\b(utc|gmt|cet)\b(?! ?[-+] ?\d)", f"{self.times.heading} {self.words}")
        return named[1] if named else self.publisher.zone

    def _in_zone(self, periods: list[Period]) -> list[Period]:
        answer = self.choices.time_zone
        zone = self._named_zone()
        if any(period.offset_minutes is None for period in periods):
            offset = 0 if zone in ("utc", "gmt") else None
            periods = [period._replace(offset_minutes=offset) for period in periods]
        offsets = {period.offset_minutes for period in periods}
        if answer is None or answer == AS_WRITTEN:
            if offsets == {0} or (offsets == {None} and zone):
                text = tr("The times are in {zone}. If your clock differs, set the time zone.")
                self.notes.append(text.format(zone="UTC" if offsets == {0} else zone.upper()))
            return periods
        message = tr("The times cannot be moved to another zone: the file lacks its zone or dates.")
        require(self.has_zone(), message)
        target, seen, moved = parse_zone(str(answer)), set(), []
        for period in periods:
            number, minute = divmod(period.start, DAY_MINUTES)
            day, offset = date.fromordinal(number), period.offset_minutes
            if offset is None:
                offset = central_european_offset(day, minute, period.start in seen)
            seen.add(period.start)
            moment = datetime.combine(day, time(), timezone.utc) + timedelta(
                minutes=minute - offset
            )
            ahead = (moment.astimezone(target).utcoffset() or timedelta()) // timedelta(minutes=1)
            moved.append(period._replace(start=period.start - offset + ahead, offset_minutes=ahead))
        self.notes.append(tr("The times were moved to {zone}.").format(zone=answer))
        return moved


def _counts_from_one(counts: list[int]) -> bool | None:
    if 0 in counts:
        return None if (counts[0], counts[-1]) == (1, 0) else False
    # 7, 8... 24, 1... 6 may be hours of the clock, with 24 for midnight.
    is_turned = len(counts) == 24 and counts[0] == counts[-1] + 1 and counts[0] > 2
    return None if min(counts) > 1 or is_turned else True


def _in_file_order(periods: list[Period]) -> list[Period]:
    """Times without dates: one day in any order, or several in order from midnight."""
    minutes = [period.start % DAY_MINUTES for period in periods]
    day, dated = 0, []
    has_several_days = len(minutes) > 1.5 * len(set(minutes))
    if has_several_days:
        require(minutes[0] == 0, tr("Prices for several days must begin at midnight."))
    for period, minute, before in zip(periods, minutes, [-1, *minutes]):
        day += has_several_days and minute < before
        dated.append(period._replace(start=DAY_MINUTES * day + minute))
    return dated
