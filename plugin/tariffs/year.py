"""Twelve monthly bills from some weeks of a meter's power, by kind of day and by season."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..common.clock import DAY_S
from .billing import MeterBilling
from .calendar import MONTHS, WET_MONTHS, Calendar, DayCounts, day_counts, is_in_month
from .readings import Usage
from .statement import Statement, of_month
from .tariff import DemandCharge, Meter

_MONTH_DAYS = 28  # of simulated days that a month's peak is taken from, where there are so many
# The operation and the prices of DayCounts' kinds of day: whether each is a working day's. A
# controller knows no holidays, so on those the working days' operation pays the weekend's prices.
_KINDS = ((True, True), (False, False), (True, False))


class PowerRun(NamedTuple):
    """The pumps' power over whole days. Each value holds until the next time."""

    times_s: np.ndarray
    kw: np.ndarray
    paid_share: float = 1.0  # of its energy, once the change in stored water is paid for


class _Season(NamedTuple):
    by_band: np.ndarray  # kinds of day x Usage.by_band, for one day
    peaks_kw: np.ndarray  # runs x Usage.peaks_kw
    mean_hourly_price: float


class YearUsage:
    def __init__(self, meter: Meter, start: Calendar, runs: Sequence[PowerRun]) -> None:
        """The runs are of one length, and each begins at the clock time and weekday of `start`."""
        self.meter, self._runs = meter, runs
        self._calendar = replace(start, horizon_s=int(runs[0].times_s[-1]), holidays=())
        alike: dict[object, _Season] = {}
        self._seasons = []
        for month in MONTHS:
            if (key := _prices_in(meter, month)) not in alike:
                alike[key] = self._season(month)
            self._seasons.append(alike[key])
        count = min(-(-_MONTH_DAYS * DAY_S // self._calendar.horizon_s), len(runs))
        # Months x Usage.peaks_kw. Each month takes its own runs, so a rare peak stays rare.
        self.peaks_kw = np.array(
            [
                season.peaks_kw.take(range(at * count, (at + 1) * count), 0, mode="wrap").max(0)
                for at, season in enumerate(self._seasons)
            ]
        )

    def months(
        self, meter: Meter | None = None, peak_factor: float = 1.0, year: int | None = None
    ) -> list[tuple[Statement, Usage]]:
        """`meter` may have other contracts. Without a year, each kind of day has its mean count."""
        meter, peaks_kw = meter or self.meter, self.peaks_kw * peak_factor
        charges = [prices for _, prices in meter.tariff.demand_charges()]
        found = []
        for month in MONTHS:
            earlier = [_earlier_kw(c, peaks_kw[:, at], month) for at, c in enumerate(charges)]
            usage = self._usage(month, day_counts(month, meter.tariff.holidays, year))
            usage = usage._replace(peaks_kw=peaks_kw[month - 1].tolist(), earlier_peaks_kw=earlier)
            found.append((Statement(meter, month, month in WET_MONTHS), usage))
        credit = 0.0
        # Twice round, so that January begins with what the December before it left.
        for at in [*range(12)] * 2 if meter.tariff.export_credit_pct is not None else ():
            statement, usage = found[at]
            found[at] = statement, usage._replace(credit=credit)
            credit = statement.credits(found[at][1])[1]
        return found

    def _usage(self, month: int, days: DayCounts) -> Usage:
        season = self._seasons[month - 1]
        by_band = np.tensordot(days, season.by_band, 1)
        return Usage(round(sum(days)), 1.0, by_band, (), season.mean_hourly_price)

    def _season(self, month: int) -> _Season:
        calendar = replace(self._calendar, month=month, wet_season=month in WET_MONTHS)
        by_band, peaks_kw = [], []
        for is_priced_working in (True, False):
            billing = MeterBilling(self.meter, replace(calendar, all_working=is_priced_working))
            flows = [billing.flows(run.times_s, run.kw) for run in self._runs]
            paid = [billing.flows(run.times_s, run.kw * run.paid_share) for run in self._runs]
            for is_working in (run_as for run_as, price in _KINDS if price == is_priced_working):
                times = _times_for_a_day(billing, calendar, is_working)
                usages = [billing.usage(each, [], times) for each in paid]
                by_band.append(np.mean([usage.by_band for usage in usages], axis=0))
                if is_working == is_priced_working:
                    peaks_kw.append([billing.peaks_kw(each, times > 0) for each in flows])
        return _Season(np.array(by_band), np.max(peaks_kw, axis=0), usages[0].mean_hourly_price)


def _times_for_a_day(billing: MeterBilling, calendar: Calendar, is_working: bool) -> np.ndarray:
    """How often each cell counts in the mean day of this kind. Under a week, all days serve."""
    day, clock_s = np.divmod(billing.edges_s[:-1] + calendar.start_clock_s, DAY_S)
    counted = ((calendar.first_weekday + day) % 7 < 5) == is_working
    counted |= calendar.horizon_s < 7 * DAY_S
    hour = clock_s // 3600
    return counted / np.bincount(hour, counted * billing.hours)[hour]


def _prices_in(meter: Meter, month: int) -> object:
    """Equal for the months in which the same power gives the same readings."""
    bands = meter.tariff.bands
    is_wet = month in WET_MONTHS and any(band.wet_price_per_kwh is not None for band in bands)
    sun = of_month(meter.solar_by_month_pct, month, 100)
    return is_wet, sun, tuple(is_in_month(band, month) for band in bands)


def _earlier_kw(prices: DemandCharge, peaks_kw: np.ndarray, month: int) -> float:
    """The year before is taken to be like this one."""
    earlier = ((month - back - 1) % 12 + 1 for back in range(1, prices.ratchet_lookback_months + 1))
    counted = set(earlier) & set(prices.ratchet_months or MONTHS)
    return max((float(peaks_kw[other - 1]) for other in counted), default=0.0)
