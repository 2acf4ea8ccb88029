"""From what a meter recorded to the lines of its bill, under one month's prices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Any, NamedTuple, Optional

import numpy as np

from ..locale.translation import tr
from . import charges
from .amounts import Amount, tolerated_kw
from .calendar import has_hours, is_in_month
from .readings import (
    ENERGY_COST,
    EXPORT_VALUE,
    EXPORTED_KWH,
    KWH,
    BandEnergy,
    MeteredDemand,
    MeterEnergy,
    Subtotal,
    Total,
    Usage,
    reactive_share,
)
from .tariff import Band, Meter


@dataclass(frozen=True)
class BillLine:
    """Plans store it, and Python 3.9 then evaluates its annotations."""

    meter: str
    band: str  # empty for a charge on the whole day
    charge: str  # a name in CHARGES
    cost: float
    quantity: Optional[float] = None  # noqa: UP045  # in the charge's unit


class Rise(NamedTuple):
    """Each kW of a peak above `free_kw` costs at least this much more."""

    price_per_kw: float
    free_kw: float


_Entry = tuple[str, str, Amount]  # the band, the charge, and what it comes to


class Statement:
    def __init__(self, meter: Meter, month: int | None = None, wet_season: bool = False) -> None:
        self.meter, tariff = meter, meter.tariff
        bands = [band for band in tariff.bands if is_in_month(band, month)]
        self.bands = bands or [Band(tr("hourly"), 0)]
        self.energy_prices = [_price(band, wet_season) for band in self.bands]
        self.rest = next((place for place, b in enumerate(self.bands) if not has_hours(b)), 0)
        self.flag_per_kwh = of_month(tariff.flags_per_kwh, month, 0.0)
        self.demands = list(tariff.demand_charges())
        self.billed_demands = [
            place
            for place, (owner, _) in enumerate(self.demands)
            if owner is None or is_in_month(owner, month)
        ]
        given = _given_fields(meter)
        used = [c for c in charges.CHARGES if not c.fields or given.intersection(c.fields)]
        self.charge_names = {charge.name for charge in used}
        # Then one price for each kWh and one for each kW above a contract give the whole bill.
        self.is_plain = all(charge.in_search_prices for charge in used)
        self._by_basis: dict[type, list[charges.Charge]] = {}
        for charge in used:
            self._by_basis.setdefault(charge.basis, []).append(charge)

    def lines(self, usage: Usage) -> list[BillLine]:
        return [BillLine(self.meter.name, *e[:2], *e[2]) for e in self._entries(usage)]

    def total(self, usage: Usage) -> float:
        return _sum(self._entries(usage))

    def credits(self, usage: Usage) -> tuple[list[float], float]:
        """The kWh of each band that exported energy offsets, and the credit that is left.

        It offsets its own band first, and then the others in the ratio of the energy prices.
        """
        if self.meter.tariff.export_credit_pct is None:
            return [0.0] * len(self.bands), 0.0
        kwh, exported = usage.by_band[KWH].tolist(), usage.by_band[EXPORTED_KWH].tolist()
        prices = [max(price, 1e-9) for price in self.energy_prices]
        offset = [min(pair) for pair in zip(kwh, exported)]
        left = usage.credit + sum(p * (out - own) for p, out, own in zip(prices, exported, offset))
        for place, band in enumerate(self.bands):
            more = min(kwh[place] - offset[place], left / prices[place]) * (not band.generator)
            offset[place] += more
            left = max(left - more * prices[place], 0.0)
        return offset, left

    def rises(self, place: int, months: float) -> list[Rise]:
        """Together they never rise faster than this demand charge does, taxes included."""
        prices = self.demands[place][1]
        floor_kw = MeteredDemand("", prices, 0, months, self.meter).billed_kw
        bends = {0, floor_kw, floor_kw / (1 + reactive_share(self.meter))}
        bends |= {prices.contracted_kw or 0, tolerated_kw(prices) or 0}
        starts_kw = sorted(bends | {block.above for block in prices.blocks})

        def cost(peak_kw: float) -> float:
            peaks = [peak_kw * (other == place) for other in range(len(self.demands) + 1)]
            usage = Usage(30 * months, months, np.zeros((4, len(self.bands))), peaks)
            return _sum([entry for entry in self._entries(usage) if entry[1] != "minimum_bill"])

        spans = zip(starts_kw, np.diff([*starts_kw, 2 * starts_kw[-1] + 1]) / 3)
        slopes = [(cost(kw + 2 * third) - cost(kw + third)) / third for kw, third in spans]
        steps = np.diff(np.minimum.accumulate(slopes[::-1])[::-1], prepend=0).tolist()
        return [Rise(*pair) for pair in zip(steps, starts_kw) if pair[0] > 1e-7 * max(slopes) > 0]

    def _entries(self, usage: Usage) -> list[_Entry]:
        meter, months, rows = self.meter, usage.months, usage.by_band.tolist()
        credited = self.credits(usage)[0]
        kwh = sum(kwh for kwh, band in zip(rows[KWH], self.bands) if not band.generator)
        measure = self._block_measure(usage, kwh - sum(credited))
        share = (meter.tariff.export_credit_pct or 0) / 100
        entries: list[_Entry] = []
        off_grid = 0.0
        for band, used, cost, offset in zip(self.bands, rows[KWH], rows[ENERGY_COST], credited):
            worth = share * (cost / used + self._added_price(band)) if offset else 0.0
            own = [*self._charged(BandEnergy(band.name, used, cost, band, offset, worth, measure))]
            off_grid += _sum(own) if band.generator else 0
            entries += own
        unused = 0.0
        for place in self.billed_demands:
            owner, prices = self.demands[place]
            earlier_kw = usage.earlier_peaks_kw[place] if usage.earlier_peaks_kw else 0.0
            name, peak_kw = owner.name if owner else "", usage.peaks_kw[place]
            metered = MeteredDemand(name, prices, peak_kw, months, meter, earlier_kw)
            unused += metered.unused_cost
            entries += self._charged(metered)
        price = self.energy_prices[self.rest] + self._added_price(self.bands[self.rest])
        price += usage.mean_hourly_price
        whole = MeterEnergy(meter, usage, kwh, sum(credited), self.flag_per_kwh, price)
        entries += self._charged(whole)
        exports = sum(rows[EXPORTED_KWH]), sum(rows[EXPORT_VALUE])
        subtotal = Subtotal(meter, _sum(entries) - off_grid, months, "", unused, *exports)
        entries += self._charged(subtotal)
        return [*entries, *self._charged(Total(meter, _sum(entries) - off_grid, months))]

    def _added_price(self, band: Band) -> float:
        return (band.network_price_per_kwh or 0) + self.flag_per_kwh

    def _block_measure(self, usage: Usage, kwh: float) -> float:
        per = self.meter.tariff.blocks_per
        if per != "kw":
            return kwh / (usage.days if per == "day" else usage.months)
        earlier = usage.earlier_peaks_kw or [0.0] * len(self.demands)
        floors_kw = (
            MeteredDemand("", self.demands[place][1], 0, 1, self.meter, earlier[place]).ratchet_kw
            for place in self.billed_demands
        )
        return kwh / usage.months / max(usage.peaks_kw[-1], *floors_kw, 1e-9)

    def _charged(self, reading: Any) -> Iterator[_Entry]:
        for charge in self._by_basis.get(type(reading), ()):
            if amount := charge.amount(reading):
                yield reading.band, charge.name, amount


def of_month(values: Sequence[float], month: int | None, default: float) -> float:
    """Of no value, one for the whole year, or twelve."""
    return values[((month or 1) - 1) % len(values)] if values else default


def _sum(entries: Sequence[_Entry]) -> float:
    return sum([entry[2].cost for entry in entries])


def _price(band: Band, wet_season: bool) -> float:
    wet = band.wet_price_per_kwh
    return float(wet if wet_season and wet is not None else band.price_per_kwh)


def _given_fields(meter: Meter) -> set[str]:
    """Those without their default, named as in `Charge.fields`."""
    tariff = meter.tariff
    records: list[Any] = [meter, tariff, *tariff.bands, *tariff.demand_windows]
    records += [prices for _, prices in tariff.demand_charges()]
    found = {
        f"{type(record).__name__}.{field.name}"
        for record in records
        for field in fields(record)
        if getattr(record, field.name) != field.default
    }
    if any(prices.contracted_kw for _, prices in tariff.demand_charges()):
        found.add("DemandCharge.excess_price_per_kw_month")  # by default the contract's price
    return found
