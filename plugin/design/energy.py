"""The present worth of the pumps' bills, as the search estimates it from a steady state."""

from __future__ import annotations

import numpy as np

from ..common.clock import DAY_S
from ..hydraulics.layout import Layout
from ..operation.long_run.summary import DAYS_A_YEAR
from ..sizing.demand import hourly_means
from ..sizing.prices import DailyPrices
from .design_study import DesignStudy

_KW = 100.0  # at which a tariff is measured


def mean_growth(study: DesignStudy) -> float:
    """Demand over today's, averaged over the years by what each year's bill is worth."""
    economics, years = study.economics, np.arange(study.economics.years)
    weights = ((100 + economics.energy_inflation_pct) / (100 + economics.interest_pct)) ** years
    return float(np.average((1 + study.growth_pct / 100) ** (years + 1), weights=weights))


def worth_of_a_daily_bill(study: DesignStudy) -> float:
    return DAYS_A_YEAR * study.economics.present_value_factor


class EnergyPrices:
    """For each pump of the model: `hourly` prices by the clock, and the `worth` over all the years
    of a kW that is drawn in the cheapest 0 to 24 hours of each day."""

    def __init__(self, study: DesignStudy, layout: Layout) -> None:
        times_s = np.arange(0, DAY_S, 60)
        self.hourly = {
            name: hourly_means(times_s, prices, layout.start_clock_s)
            for name, prices in zip(layout.pump_ids, layout.file_prices(times_s).T)
        }
        daily = {name: np.append(0, np.sort(day).cumsum()) for name, day in self.hourly.items()}
        # A meter that names no pump has those that no other names.
        for meter in sorted(study.operation.meters, key=lambda meter: bool(meter.pumps)):
            prices = DailyPrices(meter.tariff)
            hourly = prices.monthly_bill(_KW * np.eye(24), _KW * np.eye(24))
            kw = _KW * (hourly.argsort(kind="stable").argsort()[:, None] < np.arange(25))
            monthly = prices.monthly_bill(kw, kw) / _KW
            for name in meter.pumps or layout.pump_ids:
                self.hourly[name], daily[name] = hourly, (monthly - monthly[0]) * 12 / DAYS_A_YEAR
        for name, data in study.operation.pumps.items():
            daily[name] = daily[name] / data.supply_efficiency
        self.worth = {name: day * worth_of_a_daily_bill(study) for name, day in daily.items()}
        self.are_given = any(worth.any() for worth in self.worth.values())
