"""What a meter recorded over a stretch of time, in the forms that the charges are worked out on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .tariff import Band, DemandCharge, Meter

_LEAST_POWER_FACTOR = 0.92
# The rows of Usage.by_band.
KWH, ENERGY_COST, EXPORTED_KWH, EXPORT_VALUE = range(4)


class Usage(NamedTuple):
    days: float
    months: float  # the share of the monthly charges that it bears
    by_band: np.ndarray  # the four rows above x bands, before surcharge and taxes
    peaks_kw: Sequence[float]  # for each demand charge, and last for the whole meter
    mean_hourly_price: float = 0.0
    earlier_peaks_kw: Sequence[float] = ()  # for each demand charge, as its ratchet counts them
    credit: float = 0.0  # brought forward, as money at the energy price


class BandEnergy(NamedTuple):
    """What was used in one tariff band."""

    band: str
    kwh: float
    cost: float  # at the energy price of each moment, before surcharge and taxes
    prices: Band
    credited_kwh: float  # offset by exported energy
    credit_per_kwh: float
    block_measure: float  # the whole meter's energy, in the unit of the blocks


class MeteredDemand(NamedTuple):
    """The highest mean power that one demand charge meters."""

    band: str  # empty for the whole day
    prices: DemandCharge
    peak_kw: float
    months: float  # the horizon's length
    meter: Meter
    earlier_peak_kw: float = 0.0

    @property
    def paid_kw(self) -> float:
        return self.prices.contracted_kw or self.peak_kw

    @property
    def ratchet_kw(self) -> float:
        earlier_kw = max(self.earlier_peak_kw, self.prices.past_peak_kw or 0)
        return (self.prices.ratchet_pct or 0) / 100 * earlier_kw

    @property
    def billed_kw(self) -> float:
        return max(self.peak_kw, self.paid_kw, self.ratchet_kw)

    @property
    def unused_cost(self) -> float:
        return max(self.paid_kw - self.peak_kw, 0) * self.prices.price_per_kw_month * self.months


class MeterEnergy(NamedTuple):
    """What was drawn from the grid in all bands."""

    meter: Meter
    usage: Usage
    kwh: float
    credited_kwh: float
    flag_per_kwh: float
    off_peak_price_per_kwh: float  # with the network's price and the flag
    band: str = ""


class Subtotal(NamedTuple):
    """What energy and demand cost together, without a generator's energy."""

    meter: Meter
    cost: float
    months: float
    band: str = ""
    unused_demand: float = 0.0  # the part of the cost that is contracted, but was not drawn
    exported_kwh: float = 0.0
    export_value: float = 0.0


class Total(NamedTuple):
    """All that the supplier charges so far."""

    meter: Meter
    cost: float
    months: float
    band: str = ""


def reactive_share(meter: Meter) -> float:
    """Excess reactive energy for each kWh."""
    return max(_LEAST_POWER_FACTOR / (meter.power_factor or 1) - 1, 0)


def power_factor_surcharge(meter: Meter) -> float:
    """As a share of the subtotal."""
    return reactive_share(meter) if meter.tariff.reactive_price_per_kwh is None else 0.0


def markup(meter: Meter) -> float:
    """What the surcharge and the taxes but ICMS together multiply the subtotal by."""
    return (1 + power_factor_surcharge(meter)) / (1 - sum(meter.tariff.tax_rates_pct) / 100)


def icms_markup(meter: Meter) -> float:
    return 1 / (1 - (meter.tariff.icms_pct or 0) / 100)
