"""Bills a run: each pump on its study meter, or else at the file's [ENERGY] prices."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..hydraulics.layout import Layout
from ..hydraulics.run import Run
from ..locale.translation import tr
from ..study.limits.sources import taken_m3s
from ..study.study import Study
from ..tariffs.billing import BillLine, Calendar, MeterBilling, Peak, cell_kwh
from ..tariffs.charges import WATER
from ..tariffs.tariff import Meter

# Names for bands that have none, by their number. Stored triggers use them, so they stay English.
_LEVEL_KEYS = {
    1: ("all day",),
    2: ("off-peak", "peak"),
    3: ("off-peak", "shoulder", "peak"),
    4: ("off-peak", "low shoulder", "high shoulder", "peak"),
}


@dataclass(frozen=True)
class PriceSpan:
    start_s: int
    end_s: int
    key: str  # the band's name in any language
    price_per_kwh: float

    @property
    def band(self) -> str:
        return band_label(self.key)


@dataclass(frozen=True)
class MeterSummary:
    name: str
    energy_kwh: float
    peak_kw: float
    load_factor: float  # mean power over the contracted power, or else over the peak


class DemandTerm(NamedTuple):
    price_per_kw: float
    free_kw: float
    metered: np.ndarray  # at each of the times asked for
    pump_weights: np.ndarray


class Paid(NamedTuple):
    """Factors by which a long run pays for the change in stored water. They change no peak."""

    energy: np.ndarray | float  # for each pump, or for all
    water: float


class Metering:
    def __init__(self, study: Study, layout: Layout) -> None:
        self.layout, self._horizon_s = layout, study.horizon_s
        pumps = layout.pump_ids
        # Metered power for each kW that EPANET gives.
        self.kw_factor = np.array(
            [1 / study.pumps[p].supply_efficiency if p in study.pumps else 1.0 for p in pumps]
        )
        self.calendar = calendar = Calendar(
            *(layout.start_clock_s, study.horizon_s, study.season == "wet"),
            *(study.first_weekday, study.month, study.holidays),
        )
        self._study = study
        self._sources = [name for name, source in study.sources.items() if source.price_per_m3]
        self._price_per_m3 = np.array([study.sources[name].price_per_m3 for name in self._sources])
        named = {pump for meter in study.meters for pump in meter.pumps}
        self._meters: list[tuple[MeterBilling, np.ndarray]] = []
        self._from_file = self.kw_factor.copy()
        for meter in study.meters:
            members = np.array([p in meter.pumps if meter.pumps else p not in named for p in pumps])
            self._meters.append((MeterBilling(meter, calendar), members * self.kw_factor))
            self._from_file[members.astype(bool)] = 0
        self._bills_from_file = bool(self._from_file.any())
        self.file_demand_charge = layout.demand_charge_per_kw * self._bills_from_file

        step_s = layout.pattern_step_s
        periods = np.arange(-layout.pattern_start_s % step_s, study.horizon_s, step_s)
        meter_edges = [billing.edges_s for billing, _ in self._meters]
        meter_edges += [calendar.edges_s(3600)] * bool(study.carbon_kg_per_kwh)
        # Within a cell between two edges, no pump's price changes.
        self.edges_s = np.unique(np.concatenate([[0, study.horizon_s], periods, *meter_edges]))
        starts = self.edges_s[:-1]
        self._file_prices = layout.file_prices(starts) * self._from_file
        self.prices = self._file_prices.copy()  # cells x pumps, for each of EPANET's kWh
        for billing, weights in self._meters:
            self.prices += np.outer(billing.search_price[_cells(billing.edges_s, starts)], weights)

    @cached_property
    def has_prices(self) -> bool:
        for billing, _ in self._meters:
            tariff = billing.meter.tariff
            if billing.statement.demands or billing.full_price.any() or _has_blocks(billing.meter):
                return True
            if tariff.fixed_per_month or tariff.minimum_per_month:
                return True
        return bool(self.prices.any() or self.file_demand_charge or self._sources)

    @property
    def has_weekend_prices(self) -> bool:
        timed = (each for meter in self._study.meters for each in meter.tariff.timed)
        return any(each.working_days_only or each.weekend_hours for each in timed)

    @property
    def is_at_least_its_prices(self) -> bool:
        """Whether pumping adds no less to the bill than `prices` and `demand_terms` say."""
        return all(billing.is_at_least_its_prices for billing, _ in self._meters)

    @property
    def adds_up(self) -> bool:
        """Whether the sum of `step_costs` ranks plans as their bills do."""
        return not self.file_demand_charge and all(b.adds_up for b, _ in self._meters)

    def meter_weights(self) -> list[tuple[Meter, np.ndarray]]:
        """With each meter, its kW for each kW that EPANET gives a pump."""
        return [(billing.meter, weights) for billing, weights in self._meters]

    def prices_at(self, times_s: np.ndarray) -> np.ndarray:
        return self.prices[_cells(self.edges_s, times_s)]

    def carbon_at(self, times_s: np.ndarray) -> np.ndarray:
        """As `prices_at`, in kg. Pumping in the sunniest hours counts as free."""
        factors = np.tile(self.kw_factor, (len(times_s), 1))
        for billing, weights in self._meters:
            factors[np.ix_(billing.is_sunny[_cells(billing.edges_s, times_s)], weights > 0)] = 0
        return factors * self._kg_per_kwh(times_s)[:, None]

    def cost(self, run: Run, paid: Paid | None = None) -> tuple[float, list[Peak]]:
        """The bill as the peaks that demand charges add, and the rest."""
        linear, peaks = 0.0, []
        if self._bills_from_file:
            cells, hours, kw = self._priced_steps(run)
            kw = kw if paid is None else kw * paid.energy
            linear = float(np.vdot(self._file_prices[cells] * hours, kw))
        if self.file_demand_charge:
            kw = run.pump_kw[:-1] @ self._from_file
            by_cell = np.zeros(len(self.prices))
            np.maximum.at(by_cell, _cells(self.edges_s, run.times_s[:-1]), kw)
            peaks.append(Peak(self.file_demand_charge, 0, by_cell))
        for billing, weights in self._meters:
            paid_kw = None if paid is None else run.pump_kw @ (weights * paid.energy)
            cost, meter_peaks = billing.cost(run.times_s, run.pump_kw @ weights, paid_kw)
            linear += cost
            peaks += meter_peaks
        if self._sources:
            linear += float(self._water_costs(run).sum()) * (paid.water if paid else 1)
        return linear, peaks

    def idle_cost(self) -> float:
        """The part of `cost` that is not peaks, with no pumping and no water taken."""
        times_s, kw = np.array([0, self._horizon_s]), np.zeros(2)
        return sum(billing.cost(times_s, kw)[0] for billing, _ in self._meters)

    def cost_off_meters(self, run: Run) -> float:
        """Of water, and of the pumps that pay the model's own prices."""
        lines = self._file_lines(run) if self._bills_from_file else []
        return sum(line.cost for line in (*lines, *self._water_lines(run)))

    def carbon_kg(self, run: Run) -> float:
        """Of all that the meters draw. Exported energy takes nothing off."""
        kwh = cell_kwh(self.edges_s, run.times_s, run.pump_kw @ self._from_file)
        total = float(kwh @ self._kg_per_kwh(self.edges_s[:-1]))
        for billing, weights in self._meters:
            kwh = billing.flows(run.times_s, run.pump_kw @ weights).drawn
            total += float(kwh @ self._kg_per_kwh(billing.edges_s[:-1]))
        return total

    def step_costs(self, run: Run, objective: str) -> np.ndarray:
        """What each step adds to the cost, without demand charges; or to the carbon or the energy.

        The steps need not follow one another.
        """
        if objective not in ("cost", "carbon"):
            return run.pump_kw @ self.kw_factor * run.hours
        starts_s = run.times_s.clip(max=self._horizon_s)
        ends_s = (starts_s + run.durations_s).clip(max=self._horizon_s)
        firsts = _cells(self.edges_s, starts_s)
        counts = (self.edges_s[1:-1].searchsorted(ends_s) - firsts).clip(min=0) + 1
        # One piece for each cell that a step touches.
        rows = np.repeat(np.arange(len(counts)), counts)
        cells = np.arange(len(rows)) + (firsts + counts - counts.cumsum())[rows]
        times_s, kw = self.edges_s[cells], run.pump_kw[rows]
        seconds = np.minimum(self.edges_s[cells + 1], ends_s[rows]) - times_s.clip(starts_s[rows])
        by_cost = objective == "cost"
        rates = (kw * (self._file_prices[cells] if by_cost else self._from_file)).sum(axis=1)
        for billing, weights in self._meters:
            rate_of = billing.hourly_cost if by_cost else billing.added_kw
            rates += rate_of(_cells(billing.edges_s, times_s), kw @ weights)
        if not by_cost:
            rates *= self._kg_per_kwh(times_s)
        costs = np.bincount(rows, rates * seconds / 3600)
        return costs + self._water_costs(run) if by_cost and self._sources else costs

    def demand_terms(self, times_s: np.ndarray) -> list[DemandTerm]:
        terms = [
            DemandTerm(*prices, weights)
            for billing, weights in self._meters
            for prices in billing.demand_prices(times_s)
        ]
        if self.file_demand_charge:
            terms.append(DemandTerm(self.file_demand_charge, 0, times_s >= 0, self._from_file))
        return terms

    def energy_cost_by_pump(self, run: Run) -> np.ndarray:
        """With surcharge and taxes, but without demand charges, which belong to the meter."""
        cells, hours, kw = self._priced_steps(run)
        costs = (self._file_prices[cells] * hours * kw).sum(axis=0)
        for billing, weights in self._meters:
            own = np.flatnonzero(weights)
            costs[own] = billing.energy_shares(run.times_s, run.pump_kw[:, own] * weights[own])
        return costs

    def bill(self, run: Run) -> list[BillLine]:
        lines = []
        for billing, weights in self._meters:
            lines += billing.lines(run.times_s, run.pump_kw @ weights)
        if self._bills_from_file:
            lines += self._file_lines(run)
        return lines + self._water_lines(run)

    def summaries(self, run: Run) -> list[MeterSummary]:
        found = []
        for billing, weights in self._meters:
            kw, tariff = run.pump_kw @ weights, billing.meter.tariff
            contracted = max((c.contracted_kw or 0 for _, c in tariff.demand_charges()), default=0)
            peak_kw = billing.peak_kw(run.times_s, kw)
            kwh = run.hours @ kw
            if billing.idle_kw.any():
                kwh = billing.flows(run.times_s, kw).drawn.sum()
            found.append(self._summary(billing.meter.name, kwh, peak_kw, contracted))
        if self._bills_from_file:
            kw = run.pump_kw @ self._from_file
            found.append(self._summary(_file_meter(), run.hours @ kw, kw[:-1].max(initial=0), 0))
        return found

    def spans(self, pump: str | None = None) -> list[PriceSpan]:
        """The tariff bands of a pump, or those of the pump whose price varies most."""
        starts, names = self.edges_s[:-1], None
        if not self.layout.pump_ids:
            return [PriceSpan(0, self._horizon_s, "all day", 0.0)]
        if pump in self.layout.pump_ids:
            column = self.layout.pump_ids.index(pump)
        else:
            column = int(np.ptp(self.prices, axis=0).argmax())
        prices = self.prices[:, column] / self.kw_factor[column]
        for billing, weights in self._meters:
            if weights[column] and len(billing.statement.bands) > 1:
                names = np.array(billing.band_names())[_cells(billing.edges_s, starts)].tolist()
        names = names or _name_price_levels(prices)
        firsts = [i for i in range(len(names)) if i == 0 or names[i] != names[i - 1]]
        return [
            PriceSpan(
                int(self.edges_s[a]), int(self.edges_s[b]), names[a], float(prices[a:b].mean())
            )
            for a, b in zip(firsts, [*firsts[1:], len(names)])
        ]

    def _summary(self, name: str, kwh: float, peak_kw: float, contracted_kw: float) -> MeterSummary:
        reference_kw = contracted_kw or peak_kw
        load_factor = kwh * 3600 / self._horizon_s / reference_kw if reference_kw else 0.0
        return MeterSummary(name, float(kwh), float(peak_kw), float(load_factor))

    def _kg_per_kwh(self, times_s: np.ndarray) -> np.ndarray:
        return self.calendar.repeating(self._study.carbon_kg_per_kwh, times_s, 3600)

    def _water_costs(self, run: Run) -> np.ndarray:
        return taken_m3s(run, self._sources) @ self._price_per_m3 * run.durations_s

    def _water_lines(self, run: Run) -> list[BillLine]:
        sources = self._study.sources
        volumes = (run.durations_s @ taken_m3s(run, [*sources])).tolist() if sources else []
        return [
            BillLine(tr("Water sources"), name, WATER.name, m3 * source.price_per_m3, m3)
            for (name, source), m3 in zip(sources.items(), volumes)
        ]

    def _priced_steps(self, run: Run) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The cell, the hours (as a column) and the pumps' power of steps that have one price."""
        if not self.layout.pattern_start_s:
            return _cells(self.edges_s, run.times_s), run.hours[:, None], run.pump_kw
        # With a pattern start, one of EPANET's steps can run past a change of price.
        times_s = np.union1d(run.times_s, self.edges_s.clip(run.times_s[0], run.times_s[-1]))
        hours = np.diff(times_s, append=times_s[-1]) / 3600
        rows = run.times_s.searchsorted(times_s, side="right") - 1
        return _cells(self.edges_s, times_s), hours[:, None], run.pump_kw[rows]

    def _file_lines(self, run: Run) -> list[BillLine]:
        cells, hours, kw = self._priced_steps(run)
        kwh, costs = kw * hours * self._from_file, self._file_prices[cells] * hours * kw
        totals: dict[str, np.ndarray] = {}
        for pump in np.flatnonzero(self._from_file):
            bands = np.array(_name_price_levels(self._file_prices[:, pump]))[cells]
            for band in dict.fromkeys(bands.tolist()):
                within = bands == band
                both = np.array([costs[within, pump].sum(), kwh[within, pump].sum()])
                totals[band] = totals.get(band, 0) + both
        lines = [
            BillLine(_file_meter(), band_label(band), "energy", *t.tolist())
            for band, t in totals.items()
        ]
        if self.file_demand_charge:
            peak_kw = float((run.pump_kw[:-1] @ self._from_file).max(initial=0))
            cost = peak_kw * self.file_demand_charge
            lines.append(BillLine(_file_meter(), "", "demand", cost, peak_kw))
        return lines


def _has_blocks(meter: Meter) -> bool:
    return any(band.blocks for band in meter.tariff.bands)


def _file_meter() -> str:
    return tr("the model's own prices")


def _cells(edges_s: np.ndarray, times_s: np.ndarray) -> np.ndarray:
    return edges_s[1:-1].searchsorted(times_s, side="right")


def _name_price_levels(prices: np.ndarray) -> list[str]:
    """Bands for prices that come without names. Many different prices make three bands."""
    levels, band = np.unique(prices.round(12), return_inverse=True)
    if len(levels) not in _LEVEL_KEYS:
        levels, band = np.arange(3), np.digitize(prices, np.quantile(prices, [1 / 3, 2 / 3]))
    return [_LEVEL_KEYS[len(levels)][level] for level in band]


def band_label(key: str) -> str:
    """A band's name in the user's language, if it is one of ours."""
    return {
        "all day": tr("all day"),
        "off-peak": tr("off-peak"),
        "low shoulder": tr("low shoulder"),
        "shoulder": tr("shoulder"),
        "high shoulder": tr("high shoulder"),
        "peak": tr("peak"),
    }.get(key, key)
