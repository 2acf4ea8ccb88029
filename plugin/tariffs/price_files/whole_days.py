"""Lays the prices out on whole days of 24 hours, and refuses gaps and repeats."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from ...common.clock import format_clock
from ...common.records import require
from ...common.table import ChoiceNeeded
from ...errors import StudyError
from ...locale.translation import tr
from .clock_changes import repeated_hour, skipped_hour
from .periods import Period
from .series import AS_WRITTEN, DAY_MINUTES, STEPS_MINUTES, PriceChoices, means
from .units import not_a_price

_FINEST_MINUTES = 5


class Days(NamedTuple):
    values: tuple[float, ...]
    step_minutes: int
    first_day: date | None


@dataclass
class DayBuilder:
    cells: list[tuple[int, str]]  # each row's line and price, as written
    values: list[float | None]
    has_dates: bool
    choices: PriceChoices
    notes: list[str]

    def build(self, periods: list[Period]) -> Days:
        periods = _with_lengths(periods)
        step = math.gcd(60, *(p.start for p in periods), *(p.length or 0 for p in periods))
        message = tr("The times are not 5, 15, 30 or 60 minutes apart.")
        require(step == _FINEST_MINUTES or step in STEPS_MINUTES, message)
        slots: dict[int, list[Period]] = defaultdict(list)
        for period in periods:
            for start in range(period.start, period.start + (period.length or step), step):
                slots[start].append(period)
        slots = self._turned_to_midnight(dict(slots), step)
        numbers = self._chosen_days(slots, step)
        values = tuple(value for day in numbers for value in self._day(day, slots, step))
        if step == _FINEST_MINUTES:
            self.notes.append(tr("Prices for 5 minutes were averaged over 15."))
            values, step = means(values, 3), 15
        return Days(values, step, date.fromordinal(numbers[0]) if self.has_dates else None)

    def _turned_to_midnight(
        self, slots: dict[int, list[Period]], step: int
    ) -> dict[int, list[Period]]:
        first, end = min(slots), max(slots) + step
        if not first % DAY_MINUTES or self.choices.first_day is not None:
            return slots
        is_utc = all(period.offset_minutes == 0 for held in slots.values() for period in held)
        if is_utc and self.has_dates and self.choices.time_zone is None:
            ahead = (720 - first) % DAY_MINUTES - 720
            zone = "UTC" + ("+" if ahead > 0 else "-") + format_clock(60 * abs(ahead))
            question = tr("The times are in UTC and begin at {time}. Which is your time zone?")
            question = question.format(time=format_clock(first % DAY_MINUTES * 60))
            raise ChoiceNeeded(question, "time_zone", (zone, AS_WRITTEN))
        if end - first != DAY_MINUTES:
            return slots
        text = tr("The 24 hours begin at {time}. Each price is placed at its time of one day.")
        self.notes.append(text.format(time=format_clock(first % DAY_MINUTES * 60)))
        midnight = (first + 720) // DAY_MINUTES * DAY_MINUTES if self.has_dates else 0
        return {midnight + start % DAY_MINUTES: held for start, held in slots.items()}

    def _priced(self, slots: dict[int, list[Period]], start: int) -> list[Period]:
        return [period for period in slots.get(start, ()) if self.values[period.row] is not None]

    def _chosen_days(self, slots: dict[int, list[Period]], step: int) -> list[int]:
        first, count = self.choices.first_day, self.choices.days
        message = tr("The number of days must be a whole number, 1 or more.")
        require(count is None or (isinstance(count, int) and count > 0), message)
        present = sorted({start // DAY_MINUTES for start in slots})
        if not self.has_dates:
            require(first is None, tr("The file has no dates to choose from."))
            return self._first_of(list(range(present[0], present[-1] + 1)))
        faults = {day: self._fault(day, slots, step) for day in present}
        whole = [day for day in present if not faults[day]]
        names = [self._name(day) for day in whole]
        if first is None:
            span = range(present[0], present[-1] + 1)[:count]
            broken = next((day for day in span if faults.get(day, True)), None)
            if broken is None:
                return self._first_of(list(span))
            fault = faults.get(broken) or tr("{day} has no prices.").format(day=self._name(broken))
        elif str(first)[:10] in names:
            run = [whole[names.index(str(first)[:10])]]
            while not faults.get(run[-1] + 1, True):
                run.append(run[-1] + 1)
            if count is None and run[-1] < present[-1]:
                text = tr("The prices stop after {day}, since the next day is not whole.")
                self.notes.append(text.format(day=self._name(run[-1])))
            return self._first_of(run)
        else:
            fault = tr("The file does not hold the whole of {day}.").format(day=first)
        if not whole:
            raise StudyError(faults[present[0]])
        raise ChoiceNeeded(fault, "first_day", names)

    def _first_of(self, days: list[int]) -> list[int]:
        count = self.choices.days or len(days)
        message = tr("Days asked for: {count}. Whole days in a row in the file: {n}.")
        require(count <= len(days), message.format(count=count, n=len(days)))
        return days[:count]

    def _name(self, day: int) -> str:
        if self.has_dates:
            return date.fromordinal(day).isoformat()
        return tr("Day {day}").format(day=day + 1)

    def _fault(self, day: int, slots: dict[int, list[Period]], step: int) -> str:
        try:
            self._check(day, slots, step)
        except StudyError as error:
            return str(error)
        return ""

    def _check(self, day: int, slots: dict[int, list[Period]], step: int) -> list[int]:
        """The starts within the hour in which the clocks change, if they do."""
        starts = range(day * DAY_MINUTES, (day + 1) * DAY_MINUTES, step)
        held = {start: self._priced(slots, start) for start in starts}
        odd = [start for start in starts if len(held[start]) != 1]
        offsets = {period.offset_minutes for periods in held.values() for period in periods}
        if not odd:
            message = tr("{day}: the times are in several zones.")
            require(len(offsets) == 1, message.format(day=self._name(day)))
            return []
        hour, sizes = odd[0] % DAY_MINUTES // 60, {len(held[start]) for start in odd}
        is_one_hour = odd == list(range(odd[0] // 60 * 60, odd[0] // 60 * 60 + 60, step))
        if self.has_dates and is_one_hour and sizes in ({0}, {2}):
            usual = (repeated_hour if sizes == {2} else skipped_hour)(date.fromordinal(day))
            # Neighbouring zones change at one moment, so at 01:00, 02:00 or 03:00.
            is_usual = hour == usual or (usual == 2 and hour in (1, 3))
            if len(offsets) == 2 or (is_usual and (offsets == {None} or hour in (0, 23))):
                return odd
        names = {"day": self._name(day), "time": format_clock(odd[0] % DAY_MINUTES * 60)}
        if held[odd[0]]:
            text = tr("{day}, {time}: lines {first} and {second} both give a price.")
            first, second = (self.cells[period.row][0] for period in held[odd[0]][:2])
            raise StudyError(text.format(first=first, second=second, **names))
        if odd[0] in slots:
            raise not_a_price(*self.cells[slots[odd[0]][0].row])
        raise StudyError(tr("{day}, {time}: the price is missing.").format(**names))

    def _day(self, day: int, slots: dict[int, list[Period]], step: int) -> list[float]:
        changed, values = self._check(day, slots, step), []
        for start in range(day * DAY_MINUTES, (day + 1) * DAY_MINUTES, step):
            beside = start - 60 if start % DAY_MINUTES >= 60 else start + 60
            held = self._priced(slots, start) or self._priced(slots, beside)
            values.append(sum(self.values[period.row] or 0.0 for period in held) / len(held))
        if changed:
            if self._priced(slots, changed[0]):
                text = tr("{day} has 25 hours. The two hours from {time} are averaged.")
            else:
                text = tr("{day} has 23 hours. The hour from {time} repeats the one beside it.")
            time = format_clock(changed[0] % DAY_MINUTES * 60)
            self.notes.append(text.format(day=self._name(day), time=time))
        return values


def _with_lengths(periods: list[Period]) -> list[Period]:
    """Each day has its own step, since markets have changed theirs."""
    starts = defaultdict(set)
    for period in periods:
        starts[period.start // DAY_MINUTES].add(period.start)
    finest = math.gcd(60, *(period.start for period in periods))
    steps = {day: math.gcd(60, *held) if len(held) > 22 else finest for day, held in starts.items()}
    return [p if p.length else p._replace(length=steps[p.start // DAY_MINUTES]) for p in periods]
