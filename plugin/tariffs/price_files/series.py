"""What the user may say about a price file, and what was understood from it."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date, timedelta

from ...common.clock import format_clock
from ...locale.translation import tr

DAY_MINUTES = 1440
STEPS_MINUTES = (15, 30, 60)
BEGINNING, ENDING = "beginning", "ending"
DAY_FIRST, MONTH_FIRST = "day-month", "month-day"
AS_WRITTEN = "as-written"


@dataclass(frozen=True)
class PriceChoices:
    """Answers to the reader's questions. docs/prices.md explains each."""

    sheet: str | None = None
    column: str | None = None
    region: str | None = None
    unit: str | None = None
    step_minutes: int | str | None = None
    stamps: str | None = None
    decimal_mark: str | None = None
    date_order: str | None = None
    time_zone: str | None = None
    first_day: date | str | None = None
    days: int | None = None


@dataclass(frozen=True)
class PriceSeries:
    """Prices from midnight, for whole days of 24 hours. `unit` is the file's."""

    prices_per_kwh: tuple[float, ...]
    step_minutes: int
    unit: str
    first_day: date | None
    column: str
    region: str
    sheet: str
    assumptions: tuple[str, ...]
    has_zone: bool = False  # so its times can be moved to another

    @property
    def days(self) -> int:
        return len(self.prices_per_kwh) * self.step_minutes // DAY_MINUTES

    @property
    def dates(self) -> list[date]:
        """Empty if the file has none."""
        first = self.first_day
        return [first + timedelta(day) for day in range(self.days)] if first else []

    @property
    def hourly_prices_per_kwh(self) -> tuple[float, ...]:
        """The mean of each hour."""
        return means(self.prices_per_kwh, 60 // self.step_minutes)

    def day_name(self, day: int) -> str:
        if self.first_day:
            return str(self.first_day + timedelta(day))
        return tr("Day {day}").format(day=day + 1)

    def facts(self) -> list[tuple[str, str]]:
        """What was understood, as labels and values."""
        prices = self.prices_per_kwh
        ends = dict.fromkeys(day.isoformat() for day in self.dates[:1] + self.dates[-1:])
        facts = [
            (tr("Sheet"), self.sheet),
            (tr("Column"), self.column),
            (tr("Region"), self.region),
            (tr("Unit in the file"), self.unit),
            (tr("Step"), f"{self.step_minutes} min"),
            (tr("Dates"), " \u2013 ".join(ends) or tr("none in the file")),
            (tr("Days"), str(self.days)),
            (tr("Lowest price"), self._price_at(prices.index(min(prices)))),
            (tr("Highest price"), self._price_at(prices.index(max(prices)))),
        ]
        return [(label, value) for label, value in facts if value]

    def _price_at(self, place: int) -> str:
        day, minute = divmod(place * self.step_minutes, DAY_MINUTES)
        time = format_clock(60 * minute)
        if self.days > 1:
            time += f", {self.day_name(day)}"
        text = tr("{price:.6g} per kWh, at {time}")
        return text.format(price=self.prices_per_kwh[place], time=time)


def means(values: tuple[float, ...], size: int) -> tuple[float, ...]:
    if size == 1:
        return values
    groups = range(0, len(values), size)
    return tuple(round(sum(values[start : start + size]) / size, 12) for start in groups)
