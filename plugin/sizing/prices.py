"""A tariff as the monthly bill of a day that repeats, for many days at once."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..common.clock import DAY_S
from ..tariffs.billing import MONTH_S, MeterBilling
from ..tariffs.calendar import MONTHS, WET_MONTHS, Calendar, day_counts
from ..tariffs.readings import Usage
from ..tariffs.tariff import Meter, Tariff


class _Season:
    """Measured on the tariff's own billing, over whole weeks."""

    def __init__(self, meter: Meter, month: int, holiday_share: float) -> None:
        tariff = meter.tariff
        price_days = max(len(tariff.hourly_prices_per_kwh) * tariff.price_step_minutes // 1440, 1)
        days = 7 * price_days if price_days < 28 else price_days
        times_s, to_month = np.arange(24 * days + 1) * 3600, MONTH_S / (days * DAY_S)
        # For each kW in each hour of the day, a month: the cost with taxes, and the readings.
        self.energy, self._by_band = np.zeros(24), np.zeros(())
        for all_working, share in ((False, holiday_share), (None, 1 - holiday_share)):
            if not share:
                continue
            calendar = Calendar(0, days * DAY_S, month in WET_MONTHS, 0, month, (), all_working)
            billing = MeterBilling(meter, calendar)
            hours = [billing.flows(times_s, times_s // 3600 % 24 == hour) for hour in range(24)]
            usages = [billing.usage(flows, billing.peaks_kw(flows)) for flows in hours]
            self.energy += (
                share * to_month * np.array([f.drawn @ billing.full_price for f in hours])
            )
            self._by_band = self._by_band + share * to_month * np.array([u.by_band for u in usages])
        self._statement, self._hourly_price = billing.statement, usages[0].mean_hourly_price
        self._metered = np.array([usage.peaks_kw for usage in usages]).T > 0
        self._fixed = billing.cost(times_s, np.zeros(len(times_s)))[0] * to_month
        self.demands = [
            (price * to_month, free_kw, np.bincount(starts_s // 3600 % 24, metered) > 0)
            for starts_s in [billing.edges_s[:-1]]
            for price, free_kw, metered in billing.demand_prices(starts_s)
        ]

    def bill(self, kw: np.ndarray, peak_day_kw: np.ndarray) -> np.ndarray:
        if self._statement.is_plain:
            bill = self.energy @ kw + self._fixed
            for price, free_kw, hours in self.demands:
                bill += price * np.maximum(peak_day_kw[hours].max(axis=0, initial=0) - free_kw, 0)
            return bill
        peaks_kw = np.array([peak_day_kw[hours].max(axis=0, initial=0) for hours in self._metered])
        cases = zip(np.tensordot(kw, self._by_band, (0, 0)), peaks_kw.T.tolist())
        return np.array(
            [self._statement.total(Usage(30, 1, *c, self._hourly_price)) for c in cases]
        )


class DailyPrices:
    """The mean of the twelve months."""

    def __init__(self, tariff: Tariff) -> None:
        meter = Meter("", tariff)
        year = np.sum([day_counts(month, tariff.holidays) for month in MONTHS], axis=0)
        holiday_share = float(year[2] / (year[0] + year[2]))
        months: Counter[int] = Counter(MONTHS)
        if not meter.depends_on_month:
            is_seasonal = any(band.wet_price_per_kwh is not None for band in tariff.bands)
            months = Counter(1 if is_seasonal and m in WET_MONTHS else 6 for m in MONTHS)
        self._seasons = [(n / 12, _Season(meter, m, holiday_share)) for m, n in months.items()]
        # For each kW in each hour of the day, a month, with taxes.
        self.energy = np.sum([share * season.energy for share, season in self._seasons], axis=0)

    @property
    def peak_hours(self) -> np.ndarray:
        """The most expensive hours; none where the price is the same all day."""
        prices = self.energy.copy()
        for share, season in self._seasons:
            for price, _, hours in season.demands:
                prices[hours] += share * price / max(hours.sum(), 1)
        least, most = prices.min(), prices.max()
        return prices > max(least + 0.75 * (most - least), least + 1e-9)

    def monthly_bill(self, kw: np.ndarray, peak_day_kw: np.ndarray) -> np.ndarray:
        """Hours run down the rows. Demand is charged on the peak day, as a contract would be."""
        return np.sum([share * s.bill(kw, peak_day_kw) for share, s in self._seasons], axis=0)
