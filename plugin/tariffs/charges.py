"""The charges on a bill, each with its cost, unit and words. A new charge is one entry here."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..locale.translation import tr
from .tariff import DemandCharge, Meter

_LEAST_POWER_FACTOR = 0.92


class BandEnergy(NamedTuple):
    """What was used in one tariff band over the horizon."""

    band: str
    kwh: float
    cost: float  # at the price of each moment, before surcharge and taxes


class MeteredDemand(NamedTuple):
    """The highest mean power that one demand charge meters."""

    band: str  # empty for the whole day
    prices: DemandCharge
    peak_kw: float
    months: float  # the horizon's length

    @property
    def paid_kw(self) -> float:
        return self.prices.contracted_kw or self.peak_kw


class Subtotal(NamedTuple):
    """What the bands and the demands cost together, without a generator's energy."""

    meter: Meter
    cost: float
    months: float
    band: str = ""


class Amount(NamedTuple):
    cost: float
    quantity: float | None = None  # in the charge's unit


@dataclass(frozen=True)
class Charge:
    name: str  # as in bill.csv and result.json
    caption: Callable[[], str]
    unit: str  # of its quantity; empty where it has none
    basis: type  # BandEnergy, MeteredDemand or Subtotal: it is worked out for each of these
    amount: Callable[[Any], Amount | None]  # None leaves the line out
    fields: tuple[str, ...]  # those of the tariff's classes that set it
    # Whether MeterBilling's prices for searches already hold it. If not, a search adds up the
    # bill's lines for each plan, which is right but slower.
    in_search_prices: bool = False


def excess_price_per_kw_month(prices: DemandCharge) -> float:
    if prices.contracted_kw and prices.excess_price_per_kw_month is not None:
        return prices.excess_price_per_kw_month
    return prices.price_per_kw_month


def power_factor_surcharge(meter: Meter) -> float:
    """As a share of the subtotal."""
    return max(_LEAST_POWER_FACTOR / (meter.power_factor or 1) - 1, 0)


def markup(meter: Meter) -> float:
    """What the surcharge and the taxes together multiply the subtotal by."""
    return (1 + power_factor_surcharge(meter)) / (1 - sum(meter.tariff.tax_rates_pct) / 100)


def _energy(used: BandEnergy) -> Amount:
    return Amount(used.cost, used.kwh)


def _demand(demand: MeteredDemand) -> Amount:
    price_per_kw = demand.prices.price_per_kw_month * demand.months
    return Amount(demand.paid_kw * price_per_kw, demand.paid_kw)


def _excess_demand(demand: MeteredDemand) -> Amount | None:
    excess_kw = demand.peak_kw - demand.paid_kw
    price_per_kw = excess_price_per_kw_month(demand.prices) * demand.months
    return Amount(excess_kw * price_per_kw, excess_kw) if excess_kw > 0 else None


def _power_factor(subtotal: Subtotal) -> Amount | None:
    share = power_factor_surcharge(subtotal.meter)
    return Amount(subtotal.cost * share) if share else None


def _taxes(subtotal: Subtotal) -> Amount | None:
    meter = subtotal.meter
    share = markup(meter) - 1 - power_factor_surcharge(meter)
    return Amount(subtotal.cost * share) if any(meter.tariff.tax_rates_pct) else None


# In the bill's order.
CHARGES = (
    Charge(
        "energy",
        lambda: tr("Energy"),
        "kWh",
        BandEnergy,
        _energy,
        (
            "Tariff.bands",
            "Tariff.hourly_prices_per_kwh",
            "Band.price_per_kwh",
            "Band.wet_price_per_kwh",
            "Band.hours",
            "Band.working_days_only",
        ),
        in_search_prices=True,
    ),
    Charge(
        "demand",
        lambda: tr("Demand charge"),
        "kW",
        MeteredDemand,
        _demand,
        (
            "Tariff.demand",
            "Tariff.metering_minutes",
            "Band.demand",
            "DemandCharge.price_per_kw_month",
            "DemandCharge.contracted_kw",
        ),
        in_search_prices=True,
    ),
    Charge(
        "excess_demand",
        lambda: tr("Excess demand"),
        "kW",
        MeteredDemand,
        _excess_demand,
        ("DemandCharge.excess_price_per_kw_month",),
        in_search_prices=True,
    ),
    Charge(
        "power_factor",
        lambda: tr("Power factor"),
        "",
        Subtotal,
        _power_factor,
        ("Meter.power_factor",),
        in_search_prices=True,
    ),
    Charge(
        "taxes",
        lambda: tr("Taxes"),
        "",
        Subtotal,
        _taxes,
        ("Tariff.tax_rates_pct", "Band.generator"),
        in_search_prices=True,
    ),
)

# No tariff has this. It pays, in the bill of a long run, for the change in the water in the tanks.
STORED_WATER = Charge("stored_water", lambda: tr("Stored water"), "", Subtotal, lambda _: None, ())

# These set no charge: they are names, say whose power is billed, or say who may take the tariff.
FIELDS_WITHOUT_CHARGE = (
    "Band.name",
    "Meter.name",
    "Meter.pumps",
    "Meter.supply_kv",
    "Meter.tariff",
    "Tariff.name",
    "Tariff.note",
    "Tariff.only_below_kv",
    "Tariff.only_below_kw",
)


def charge_caption(name: str) -> str:
    """In the user's language."""
    return _named(name).caption()


def charge_unit(name: str) -> str:
    """Of the charge's quantity; empty where it has none."""
    return _named(name).unit


def _named(name: str) -> Charge:
    return {charge.name: charge for charge in (*CHARGES, STORED_WATER)}[name]
