"""Hourly prices from a file, or pasted from a spreadsheet."""

from __future__ import annotations

from datetime import date
from typing import Any

from ..common.files import FilePath
from ..common.table import parse_table
from .price_files.reader import read_prices, understand
from .price_files.series import PriceChoices


def read_hourly_prices(
    path: FilePath,
    encoding: str | None = None,
    *,
    sheet: str | None = None,
    column: str | None = None,
    region: str | None = None,
    unit: str | None = None,
    step_minutes: int | None = None,
    stamps: str | None = None,
    decimal_mark: str | None = None,
    date_order: str | None = None,
    time_zone: str | None = None,
    first_day: date | str | None = None,
    days: int | None = None,
) -> tuple[float, ...]:
    """Prices per kWh from a CSV file or an .xlsx workbook: one for each hour, for whole days.

    Finer prices are averaged over the hour. Where the file can be read in several ways, the
    error names the keyword that settles it, and its choices. See docs/prices.md.
    """
    choices = PriceChoices(
        *(sheet, column, region, unit, step_minutes, stamps),
        *(decimal_mark, date_order, time_zone, first_day, days),
    )
    return read_prices(path, encoding, choices).hourly_prices_per_kwh


def parse_hourly_prices(text: str, **choices: Any) -> tuple[float, ...]:
    """As `read_hourly_prices`, from text."""
    return understand([parse_table(text)], PriceChoices(**choices)).hourly_prices_per_kwh
