"""A tariff as the monthly bill of a day that repeats, for many days at once."""

from __future__ import annotations

import numpy as np

from ..common.clock import DAY_S
from ..tariffs.billing import MONTH_S, Calendar, MeterBilling
from ..tariffs.tariff import Meter, Tariff

_WET_SHARE = 5 / 12  # December to April, as Brazilian tariffs have it


class DailyPrices:
    """Measured on the tariff's own billing, over whole weeks and both seasons."""

    def __init__(self, tariff: Tariff) -> None:
        price_days = max(len(tariff.hourly_prices_per_kwh) // 24, 1)
        days = 7 * price_days if price_days < 28 else price_days
        times_s, to_month = np.arange(24 * days + 1) * 3600, MONTH_S / (days * DAY_S)
        hour_of_day = times_s // 3600 % 24
        # For each kW in each hour of the day, a month, with taxes.
        self.energy = np.zeros(24)
        for is_wet, share in ((False, 1 - _WET_SHARE), (True, _WET_SHARE)):
            billing = MeterBilling(Meter("", tariff), Calendar(0, days * DAY_S, is_wet))
            fixed, peaks = billing.cost(times_s, np.zeros(len(times_s)))
            bills = [billing.cost(times_s, 1.0 * (hour_of_day == hour)) for hour in range(24)]
            self.energy += share * to_month * (np.array([bill[0] for bill in bills]) - fixed)
        self._fixed = fixed * to_month
        self._demands = [
            (
                peak.price_per_kw * to_month,
                peak.free_kw,
                np.array([bill[1][place].interval_kw.any() for bill in bills]),
            )
            for place, peak in enumerate(peaks)
        ]

    @property
    def peak_hours(self) -> np.ndarray:
        """The most expensive hours; none where the price is the same all day."""
        prices = self.energy.copy()
        for price, _, hours in self._demands:
            prices[hours] += price / max(hours.sum(), 1)
        least, most = prices.min(), prices.max()
        return prices > max(least + 0.75 * (most - least), least + 1e-9)

    def monthly_bill(self, kw: np.ndarray, peak_day_kw: np.ndarray) -> np.ndarray:
        """Hours run down the rows. Demand is charged on the peak day, as a contract would be."""
        bill = self.energy @ kw + self._fixed
        for price, free_kw, hours in self._demands:
            bill += price * np.maximum(peak_day_kw[hours].max(axis=0, initial=0) - free_kw, 0)
        return bill
