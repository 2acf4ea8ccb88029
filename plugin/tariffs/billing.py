"""Bills a meter's power over a horizon, exactly: steps are split where a price changes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.clock import DAY_S
from .amounts import excess_price_per_kw_month
from .calendar import Calendar, has_hours, spans_of
from .readings import Usage, icms_markup, markup, reactive_share
from .statement import BillLine, Rise, Statement, of_month
from .tariff import Band, Meter

__all__ = ["MONTH_S", "BillLine", "Calendar", "MeterBilling", "Peak"]

MONTH_S = 30 * DAY_S
# Under these, one more kWh can cost less than the price of its moment.
_DISCOUNTS = {"energy_blocks", "export", "minimum_energy", "minimum_bill"}


class Peak(NamedTuple):
    """A cost of `price_per_kw` on what the highest of `interval_kw` exceeds `free_kw` by."""

    price_per_kw: float
    free_kw: float
    interval_kw: np.ndarray

    @property
    def cost(self) -> float:
        return self.price_per_kw * max(float(self.interval_kw.max(initial=0)) - self.free_kw, 0)


class Flows(NamedTuple):
    """kWh through the meter in each cell."""

    drawn: np.ndarray
    exported: np.ndarray | None = None


class MeterBilling:
    """The horizon cut into cells, each within one band, one price and one metering interval."""

    def __init__(self, meter: Meter, calendar: Calendar) -> None:
        self.meter, self._calendar, tariff = meter, calendar, meter.tariff
        self.statement = statement = Statement(meter, calendar.month, calendar.wet_season)
        bands = statement.bands
        # Where weekends have hours of their own, only midnight can part the kinds of day.
        by_start_day = not any(band.weekend_hours for band in bands)
        of_bands = [list(spans_of(band, calendar, by_start_day)) for band in bands]
        of_windows = {w: list(spans_of(w, calendar, False)) for w in tariff.demand_windows}
        ends = [e for spans in (*of_bands, *of_windows.values()) for span in spans for e in span]
        intervals = calendar.edges_s(60 * tariff.metering_minutes)
        price_step_s = 60 * tariff.price_step_minutes
        self.edges_s = np.unique([*intervals, *calendar.edges_s(price_step_s), *ends])
        starts, self.hours = self.edges_s[:-1], np.diff(self.edges_s) / 3600
        self._band = np.full(len(starts), statement.rest)
        for place, spans in enumerate(of_bands):
            self._band[self._within(spans)] = place
        self._on_grid = self._by_band([not band.generator for band in bands])
        self._set_prices(calendar.repeating(tariff.hourly_prices_per_kwh, starts, price_step_s))

        sun = of_month(meter.solar_by_month_pct, calendar.month, 100) / 100
        self._is_alone = not (any(meter.other_load_kw) or any(meter.solar_kw))
        # What the meter draws while its pumps rest.
        self.idle_kw = calendar.repeating(meter.other_load_kw, starts, 3600)
        self.idle_kw = self.idle_kw - sun * calendar.repeating(meter.solar_kw, starts, 3600)
        self._may_export = bool((self.idle_kw < 0).any())
        self.is_sunny = (self.idle_kw < 0) & (self.idle_kw <= self.idle_kw.min() / 2)

        self._months = calendar.horizon_s / MONTH_S
        self._interval_starts = np.searchsorted(starts, intervals[:-1])
        interval_s = np.diff(intervals)[np.searchsorted(intervals, starts, side="right") - 1]
        whole = self._on_grid * 3600 / interval_s
        # For each demand charge and cell: 1 / hours of its metering interval, or 0 if not metered.
        weights = []
        for owner, _ in statement.demands:
            if isinstance(owner, Band):
                weights.append(whole * self._by_band([band is owner for band in bands]))
            elif owner and has_hours(owner):
                weights.append(whole * self._within(of_windows[owner]))
            else:
                weights.append(whole)
        self._weights = np.array([*weights, whole])
        self._set_rises()

    @property
    def adds_up(self) -> bool:
        """Whether the bill is a constant, and a price for each kWh that only its time sets."""
        return not self._rises and self.is_at_least_its_prices

    @property
    def is_at_least_its_prices(self) -> bool:
        """Whether pumping adds no less to the bill than `full_price` and `demand_prices` say."""
        return not self.statement.charge_names & _DISCOUNTS

    @property
    def search_price(self) -> np.ndarray:
        """As `full_price`, but in the sunniest hours what the energy would earn if exported."""
        return np.where(self.is_sunny, self._export_worth, self.full_price)

    def band_names(self) -> list[str]:
        """The band of each cell."""
        return [self.statement.bands[place].name for place in self._band]

    def cost(
        self, times_s: np.ndarray, kw: np.ndarray, paid_kw: np.ndarray | None = None
    ) -> tuple[float, list[Peak]]:
        """The sum of `lines`, quickly, as peaks and the rest. `kw` holds for each step.

        `paid_kw` takes its place for the energy, but not for the peaks.
        """
        flows = self.flows(times_s, kw)
        peaks = [
            Peak(*rise, np.add.reduceat(flows.drawn * weights, self._interval_starts))
            for rise, weights in self._rises
        ]
        paid = flows if paid_kw is None else self.flows(times_s, paid_kw)
        if self.statement.is_plain:
            return float(paid.drawn @ self.full_price) + self._contract_cost, peaks
        total = self.statement.total(self.usage(paid, self.peaks_kw(flows)))
        return total - sum(peak.cost for peak in peaks), peaks

    def added_kw(self, cells: np.ndarray, kw: np.ndarray) -> np.ndarray:
        """The part of the pumps' power in these cells that spare solar power does not cover."""
        return (kw + self.idle_kw[cells].clip(max=0)).clip(min=0)

    def hourly_cost(self, cells: np.ndarray, kw: np.ndarray) -> np.ndarray:
        """What an hour of this pumping in these cells adds, by their prices alone."""
        drawn_kw = self.added_kw(cells, kw)
        return (kw - drawn_kw) * self._export_worth[cells] + drawn_kw * self.full_price[cells]

    def energy_shares(self, times_s: np.ndarray, kw: np.ndarray) -> np.ndarray:
        """What the pumps' energy adds to the bill, shared among them. `kw` is steps x pumps."""
        kwh = np.array([cell_kwh(self.edges_s, times_s, own) for own in kw.T])
        kwh = kwh.reshape(kw.shape[1], len(self.hours))
        if self.is_at_least_its_prices:
            return kwh @ self.full_price
        all_kw = kw.sum(axis=1)
        added = self.cost(times_s, all_kw)[0] - self.cost(times_s, all_kw, all_kw * 0)[0]
        shares = abs(kwh @ self.search_price) + 1e-9 * kwh.sum(axis=1)
        return added * shares / (shares.sum() or 1)

    def demand_prices(self, times_s: np.ndarray) -> list[tuple[float, float, np.ndarray]]:
        """For each of `cost`'s peaks: its price and free kW, and whether it meters at the times."""
        cells = self.edges_s[1:-1].searchsorted(times_s, side="right")
        return [(*rise, weights[cells] > 0) for rise, weights in self._rises]

    def peak_kw(self, times_s: np.ndarray, kw: np.ndarray) -> float:
        """The highest mean power over a metering interval."""
        kwh = np.add.reduceat(self.flows(times_s, kw).drawn, self._interval_starts)
        seconds = np.add.reduceat(np.diff(self.edges_s), self._interval_starts)
        return float((kwh * 3600 / seconds).max())

    def lines(self, times_s: np.ndarray, kw: np.ndarray) -> list[BillLine]:
        flows = self.flows(times_s, kw)
        return self.statement.lines(self.usage(flows, self.peaks_kw(flows)))

    def flows(self, times_s: np.ndarray, kw: np.ndarray) -> Flows:
        """Solar power serves the pumps at the very moment, not on average over a cell."""
        if not self._may_export:
            kwh = cell_kwh(self.edges_s, times_s, kw)
            return Flows(kwh if self._is_alone else kwh + self.idle_kw * self.hours)
        both_s = np.union1d(times_s.clip(0, self.edges_s[-1]), self.edges_s)
        cells = self.edges_s.searchsorted(both_s[:-1], side="right") - 1
        pumps_kw = np.concatenate([[0], kw[:-1], [0]])[times_s.searchsorted(both_s[:-1], "right")]
        kwh = (pumps_kw + self.idle_kw[cells]) * np.diff(both_s) / 3600
        drawn, exported = (np.bincount(cells, (way * kwh).clip(min=0)) for way in (1, -1))
        return Flows(drawn, exported * self._on_grid)

    def peaks_kw(self, flows: Flows, counted: np.ndarray | float = 1) -> list[float]:
        """As in Usage. `counted` is 0 for the cells to leave out."""
        kw = np.add.reduceat(self._weights * (flows.drawn * counted), self._interval_starts, axis=1)
        return kw.max(axis=1).tolist()

    def usage(self, flows: Flows, peaks_kw: list[float], times: np.ndarray | None = None) -> Usage:
        """`times` says how often each cell counts."""
        by_band = np.zeros((4, len(self.statement.bands)))
        for row, (kwh, price) in enumerate(zip(flows, (self._price, self._export_price))):
            if kwh is not None:
                kwh = kwh if times is None else kwh * times
                by_band[2 * row] = np.bincount(self._band, kwh, by_band.shape[1])
                by_band[2 * row + 1] = np.bincount(self._band, kwh * price, by_band.shape[1])
        days = self._calendar.horizon_s / DAY_S
        return Usage(days, self._months, by_band, peaks_kw, self._mean_hourly_price)

    def _within(self, spans: list[tuple[int, int]]) -> np.ndarray:
        inside = np.zeros(len(self.hours), dtype=bool)
        for first, last in self.edges_s.searchsorted(spans).tolist():
            inside[first:last] = True
        return inside

    def _by_band(self, values: list[float] | list[bool]) -> np.ndarray:
        return np.array(values)[self._band]

    def _set_prices(self, hourly: np.ndarray) -> None:
        meter, tariff, statement = self.meter, self.meter.tariff, self.statement
        self._price = self._by_band(statement.energy_prices) + hourly
        self._mean_hourly_price = float(hourly @ self.hours / self.hours.sum())
        price = self._price + self._by_band([b.network_price_per_kwh or 0 for b in statement.bands])
        price += statement.flag_per_kwh * self._on_grid
        taxed = np.where(self._on_grid, markup(meter) * icms_markup(meter), 1)
        reactive = (tariff.reactive_price_per_kwh or 0) * reactive_share(meter) * self._on_grid
        # What one more kWh costs in each cell, with surcharge and taxes, in the first block.
        self.full_price = (price + reactive) * taxed
        own = (band.export_price_per_kwh for band in statement.bands)
        sold = [(tariff.export_price_per_kwh or 0) if each is None else each for each in own]
        self._export_price = self._by_band(sold) + hourly * tariff.export_at_hourly_prices
        credit = (tariff.export_credit_pct or 0) / 100 * price * taxed
        self._export_worth = (self._export_price + credit) * self._on_grid

    def _set_rises(self) -> None:
        statement, months = self.statement, self._months
        self._rises: list[tuple[Rise, np.ndarray]] = []
        self._contract_cost = 0.0
        for place in statement.billed_demands:
            prices = statement.demands[place][1]
            if statement.is_plain:
                contracted_kw, taxed = prices.contracted_kw or 0, markup(self.meter)
                rises = [Rise(excess_price_per_kw_month(prices) * months * taxed, contracted_kw)]
                self._contract_cost += prices.price_per_kw_month * months * contracted_kw * taxed
            else:
                rises = statement.rises(place, months)
            self._rises += [(rise, self._weights[place]) for rise in rises]


def cell_kwh(edges_s: np.ndarray, times_s: np.ndarray, kw: np.ndarray) -> np.ndarray:
    """The energy between each two edges. `kw` holds for each step."""
    used = np.zeros(len(times_s))
    np.cumsum(kw[:-1] * (times_s[1:] - times_s[:-1]), out=used[1:])
    at_edges = np.interp(edges_s, times_s, used)
    return (at_edges[1:] - at_edges[:-1]) / 3600
