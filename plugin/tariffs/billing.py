"""Bills a meter's power over a horizon, exactly: steps are split where a price changes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Optional

import numpy as np

from ..common.clock import spans_in_horizon
from ..locale.translation import tr
from .charges import CHARGES, BandEnergy, MeteredDemand, Subtotal, excess_price_per_kw_month, markup
from .tariff import Band, DemandCharge, Meter

MONTH_S = 30 * 86400


@dataclass(frozen=True)
class Calendar:
    start_clock_s: int = 0
    horizon_s: int = 86400
    wet_season: bool = False
    first_weekday: int = 0  # Monday


@dataclass(frozen=True)
class BillLine:
    """Plans store it, and Python 3.9 then evaluates its annotations."""

    meter: str
    band: str  # empty for a charge on the whole day
    charge: str  # a name in CHARGES
    cost: float
    quantity: Optional[float] = None  # noqa: UP045  # in the charge's unit


class Peak(NamedTuple):
    """A cost of `price_per_kw` on what the highest of `interval_kw` exceeds `free_kw` by."""

    price_per_kw: float
    free_kw: float
    interval_kw: np.ndarray

    @property
    def cost(self) -> float:
        return self.price_per_kw * max(float(self.interval_kw.max(initial=0)) - self.free_kw, 0)


class _Demand(NamedTuple):
    band: str
    charge: DemandCharge
    weights: np.ndarray  # for each cell: 1 / hours of its metering interval, or 0 if not metered


class MeterBilling:
    """The horizon cut into cells, each within one band, one hour and one metering interval."""

    def __init__(self, meter: Meter, calendar: Calendar) -> None:
        self.meter = meter
        tariff = meter.tariff
        self._bands = tariff.bands or (Band(tr("hourly"), 0),)
        spans = [
            (start, end, place)
            for place, band in enumerate(self._bands)
            for window in band.hours
            for start, end, day in spans_in_horizon(
                window, calendar.start_clock_s, calendar.horizon_s
            )
            if not band.working_days_only or (calendar.first_weekday + day) % 7 < 5
        ]
        intervals = _edges(calendar, 60 * tariff.metering_minutes)
        band_edges = [edge for span in spans for edge in span[:2]]
        self.edges_s = np.unique([*intervals, *_edges(calendar, 3600), *band_edges])
        starts = self.edges_s[:-1]
        rest = next((place for place, band in enumerate(self._bands) if not band.hours), 0)
        self._band = np.full(len(starts), rest)
        for start, end, place in spans:
            self._band[(starts >= start) & (starts < end)] = place

        self._price = np.array([_price(band, calendar) for band in self._bands])[self._band]
        if tariff.hourly_prices_per_kwh:
            hours = (starts + calendar.start_clock_s) // 3600
            self._price += np.take(tariff.hourly_prices_per_kwh, hours, mode="wrap")
        self._on_grid = np.array([not band.generator for band in self._bands])[self._band]
        self._markup = markup(meter)
        self._prices_hold_all = all(charge.in_search_prices for charge in CHARGES)
        # What one more kWh costs in each cell, with surcharge and taxes.
        self.full_price = self._price * np.where(self._on_grid, self._markup, 1)

        self._share_of_month = calendar.horizon_s / MONTH_S
        self._interval_starts = np.searchsorted(starts, intervals[:-1])
        interval_s = np.diff(intervals)[np.searchsorted(intervals, starts, side="right") - 1]
        weights = self._on_grid * 3600 / interval_s
        self._demands = [_Demand("", tariff.demand, weights)] if tariff.demand else []
        self._demands += [
            _Demand(band.name, band.demand, weights * (self._band == place))
            for place, band in enumerate(self._bands)
            if band.demand
        ]
        self._contract_cost = sum(
            self._for_horizon(d.charge.price_per_kw_month) * (d.charge.contracted_kw or 0)
            for d in self._demands
        )

    def band_names(self) -> list[str]:
        """The band of each cell."""
        return [self._bands[place].name for place in self._band]

    def cost(self, times_s: np.ndarray, kw: np.ndarray) -> tuple[float, list[Peak]]:
        """The sum of `lines`, quickly, as peaks and the rest. `kw` holds for each step."""
        kwh = self._cell_kwh(times_s, kw)
        peaks = [
            Peak(
                self._for_horizon(excess_price_per_kw_month(charge)) * self._markup,
                charge.contracted_kw or 0,
                np.add.reduceat(kwh * weights, self._interval_starts),
            )
            for _, charge, weights in self._demands
        ]
        if not self._prices_hold_all:
            total = sum(line.cost for line in self.lines(times_s, kw))
            return total - sum(peak.cost for peak in peaks), peaks
        return float(kwh @ self.full_price) + self._contract_cost * self._markup, peaks

    def demand_prices(self, times_s: np.ndarray) -> list[tuple[float, float, np.ndarray]]:
        """For each demand charge: its price and free kW, and whether it meters at these times."""
        cells = self.edges_s[1:-1].searchsorted(times_s, side="right")
        peaks = self.cost(self.edges_s, np.zeros(len(self.edges_s)))[1]
        return [(*peak[:2], d.weights[cells] > 0) for peak, d in zip(peaks, self._demands)]

    def peak_kw(self, times_s: np.ndarray, kw: np.ndarray) -> float:
        """The highest mean power over a metering interval."""
        kwh = np.add.reduceat(self._cell_kwh(times_s, kw), self._interval_starts)
        seconds = np.add.reduceat(np.diff(self.edges_s), self._interval_starts)
        return float((kwh * 3600 / seconds).max())

    def lines(self, times_s: np.ndarray, kw: np.ndarray) -> list[BillLine]:
        kwh, months = self._cell_kwh(times_s, kw), self._share_of_month
        readings: list[BandEnergy | MeteredDemand] = []
        for place, band in enumerate(self._bands):
            used = kwh * (self._band == place)
            readings.append(BandEnergy(band.name, float(used.sum()), float(used @ self._price)))
        for band_name, prices, weights in self._demands:
            peak_kw = float(np.add.reduceat(kwh * weights, self._interval_starts).max())
            readings.append(MeteredDemand(band_name, prices, peak_kw, months))
        lines = self._charged(readings)
        off_grid = float((kwh * ~self._on_grid) @ self._price)
        from_grid = sum(line.cost for line in lines) - off_grid
        return lines + self._charged([Subtotal(self.meter, from_grid, months)])

    def _charged(self, readings: Sequence[BandEnergy | MeteredDemand | Subtotal]) -> list[BillLine]:
        return [
            BillLine(self.meter.name, reading.band, charge.name, *amount)
            for reading in readings
            for charge in CHARGES
            if type(reading) is charge.basis and (amount := charge.amount(reading))
        ]

    def _for_horizon(self, price_per_month: float) -> float:
        return price_per_month * self._share_of_month

    def _cell_kwh(self, times_s: np.ndarray, kw: np.ndarray) -> np.ndarray:
        used = np.zeros(len(times_s))
        np.cumsum(kw[:-1] * (times_s[1:] - times_s[:-1]), out=used[1:])
        at_edges = np.interp(self.edges_s, times_s, used)
        return (at_edges[1:] - at_edges[:-1]) / 3600


def _edges(calendar: Calendar, every_s: int) -> np.ndarray:
    """The horizon's two ends, and the clock's multiples of `every_s` between them."""
    inner = range(-calendar.start_clock_s % every_s, calendar.horizon_s, every_s)
    return np.unique([0, *inner, calendar.horizon_s])


def _price(band: Band, calendar: Calendar) -> float:
    wet = band.wet_price_per_kwh
    return float(wet if calendar.wet_season and wet is not None else band.price_per_kwh)
