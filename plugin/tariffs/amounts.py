"""What each charge comes to. None means that it does not arise. `charges.py` lists them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .calendar import has_hours
from .readings import (
    BandEnergy,
    MeteredDemand,
    MeterEnergy,
    Subtotal,
    Total,
    icms_markup,
    markup,
    power_factor_surcharge,
    reactive_share,
)
from .tariff import Block, DemandCharge

_ROUNDING = 1e-9  # so that a peak of exactly 105 % is within the tolerance


class Amount(NamedTuple):
    cost: float
    quantity: float | None = None  # in the charge's unit


def excess_price_per_kw_month(prices: DemandCharge) -> float:
    if prices.contracted_kw and prices.excess_price_per_kw_month is not None:
        return prices.excess_price_per_kw_month
    return prices.price_per_kw_month


def tolerated_kw(prices: DemandCharge) -> float | None:
    """The highest peak that pays no penalty, where there is one."""
    if prices.overrun_tolerance_pct is None or not prices.contracted_kw:
        return None
    return prices.contracted_kw * (1 + prices.overrun_tolerance_pct / 100)


def _for(quantity: float, price: float) -> Amount | None:
    return Amount(quantity * price, quantity) if quantity > 0 else None


def _above_first_price(blocks: Sequence[Block], first_price: float, used: float) -> float:
    before = (first_price, *(block.price for block in blocks))
    return sum((b.price - price) * max(used - b.above, 0) for b, price in zip(blocks, before))


def energy(used: BandEnergy) -> Amount:
    return Amount(used.cost, used.kwh)


def network(used: BandEnergy) -> Amount | None:
    price = used.prices.network_price_per_kwh
    return None if price is None else Amount(used.kwh * price, used.kwh)


def energy_blocks(used: BandEnergy) -> Amount | None:
    """Each band has the same share of its energy in each block."""
    blocks, measure = used.prices.blocks, used.block_measure
    if not blocks or measure <= blocks[0].above or used.kwh <= used.credited_kwh:
        return None
    share = (used.kwh - used.credited_kwh) / measure
    extra = _above_first_price(blocks, used.prices.price_per_kwh, measure)
    return Amount(share * extra, share * (measure - blocks[0].above))


def credit(used: BandEnergy) -> Amount | None:
    return _for(used.credited_kwh, -used.credit_per_kwh)


def demand(metered: MeteredDemand) -> Amount:
    price_per_kw = metered.prices.price_per_kw_month * metered.months
    return Amount(metered.paid_kw * price_per_kw, metered.paid_kw)


def excess_demand(metered: MeteredDemand) -> Amount | None:
    price_per_kw = excess_price_per_kw_month(metered.prices) * metered.months
    return _for(metered.peak_kw - metered.paid_kw, price_per_kw)


def overrun(metered: MeteredDemand) -> Amount | None:
    prices, free_kw = metered.prices, tolerated_kw(metered.prices)
    if free_kw is None or metered.peak_kw <= free_kw * (1 + _ROUNDING):
        return None
    price_per_kw = prices.overrun_multiple * prices.price_per_kw_month * metered.months
    return _for(metered.peak_kw - metered.paid_kw, price_per_kw)


def ratchet(metered: MeteredDemand) -> Amount | None:
    added_kw = metered.ratchet_kw - max(metered.peak_kw, metered.paid_kw)
    return _for(added_kw, metered.prices.price_per_kw_month * metered.months)


def demand_blocks(metered: MeteredDemand) -> Amount | None:
    blocks, billed_kw = metered.prices.blocks, metered.billed_kw
    if not blocks or billed_kw <= blocks[0].above:
        return None
    extra = _above_first_price(blocks, metered.prices.price_per_kw_month, billed_kw)
    return Amount(extra * metered.months, billed_kw - blocks[0].above)


def reactive_demand(metered: MeteredDemand) -> Amount | None:
    """At the off-peak price in every band."""
    tariff = metered.meter.tariff
    if tariff.reactive_price_per_kwh is None:
        return None
    rest = (band.demand for band in tariff.bands if band.demand and not has_hours(band))
    price = next(rest, tariff.demand or metered.prices).price_per_kw_month
    excess_kw = metered.peak_kw * (1 + reactive_share(metered.meter)) - metered.billed_kw
    return _for(excess_kw, price * metered.months)


def reactive_energy(used: MeterEnergy) -> Amount | None:
    price = used.meter.tariff.reactive_price_per_kwh
    return _for(used.kwh * reactive_share(used.meter), price) if price else None


def flag(used: MeterEnergy) -> Amount | None:
    return _for(used.kwh, used.flag_per_kwh) if used.flag_per_kwh else None


def bought_ahead(used: MeterEnergy) -> Amount | None:
    tariff = used.meter.tariff
    kwh = (tariff.bought_kw or 0) * 24 * used.usage.days
    return _for(kwh, (tariff.bought_price_per_kwh or 0) - used.usage.mean_hourly_price)


def minimum_energy(used: MeterEnergy) -> Amount | None:
    least_kwh = (used.meter.tariff.minimum_kwh_per_month or 0) * used.usage.months
    if not least_kwh:
        return None
    return _for(least_kwh - (used.kwh - used.credited_kwh), used.off_peak_price_per_kwh)


def power_factor(subtotal: Subtotal) -> Amount | None:
    share = power_factor_surcharge(subtotal.meter)
    return Amount(subtotal.cost * share) if share else None


def taxes(subtotal: Subtotal) -> Amount | None:
    meter = subtotal.meter
    share = markup(meter) - 1 - power_factor_surcharge(meter)
    return Amount(subtotal.cost * share) if any(meter.tariff.tax_rates_pct) else None


def icms(subtotal: Subtotal) -> Amount | None:
    meter = subtotal.meter
    taxed = (subtotal.cost - subtotal.unused_demand) * markup(meter)
    return Amount(taxed * (icms_markup(meter) - 1)) if meter.tariff.icms_pct else None


def fixed(subtotal: Subtotal) -> Amount | None:
    price = subtotal.meter.tariff.fixed_per_month
    return Amount(price * subtotal.months) if price else None


def export(subtotal: Subtotal) -> Amount | None:
    """Also where it earns nothing, so that the bill shows how much goes out."""
    kwh = subtotal.exported_kwh
    return Amount(0.0 - subtotal.export_value, kwh) if kwh > 0 else None


def minimum_bill(total: Total) -> Amount | None:
    least = total.meter.tariff.minimum_per_month
    if not least or total.cost >= least * total.months:
        return None
    return Amount(least * total.months - total.cost)
