"""The charges on a bill, each with its cost, unit and words. A new charge is one entry here."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ..locale.translation import tr
from . import amounts
from .amounts import Amount
from .readings import BandEnergy, MeteredDemand, MeterEnergy, Subtotal, Total


@dataclass(frozen=True)
class Charge:
    name: str  # as in bill.csv and result.json
    caption: Callable[[], str]
    unit: str  # of its quantity; empty where it has none
    basis: type  # one of the readings: it is worked out for each of these
    amount: Callable[[Any], Amount | None]  # None leaves the line out
    fields: tuple[str, ...]  # those of the tariff's classes that set it
    # Whether MeterBilling's prices for searches already hold it. If not, and one of its fields is
    # set, a search adds up the bill's lines for each plan, which is right but slower.
    in_search_prices: bool = False


def _of(kind: str, names: str) -> tuple[str, ...]:
    return tuple(f"{kind}.{name}" for name in names.split())


# In the bill's order.
CHARGES = (
    Charge(
        "energy",
        lambda: tr("Energy"),
        "kWh",
        BandEnergy,
        amounts.energy,
        (
            *_of("Tariff", "bands hourly_prices_per_kwh price_step_minutes holidays"),
            *_of("Band", "price_per_kwh wet_price_per_kwh"),
            *_of("Band", "hours working_days_only weekend_hours months"),
        ),
        in_search_prices=True,
    ),
    Charge(
        "network",
        lambda: tr("Network use (TUSD)"),
        "kWh",
        BandEnergy,
        amounts.network,
        ("Band.network_price_per_kwh",),
        in_search_prices=True,
    ),
    Charge(
        "energy_blocks",
        lambda: tr("Energy in higher blocks"),
        "kWh",
        BandEnergy,
        amounts.energy_blocks,
        ("Band.blocks", "Tariff.blocks_per"),
    ),
    Charge(
        "credits",
        lambda: tr("Credit for exported energy"),
        "kWh",
        BandEnergy,
        amounts.credit,
        ("Tariff.export_credit_pct",),
    ),
    Charge(
        "demand",
        lambda: tr("Demand charge"),
        "kW",
        MeteredDemand,
        amounts.demand,
        (
            *_of("Tariff", "demand demand_windows metering_minutes"),
            "Band.demand",
            *_of("DemandCharge", "price_per_kw_month contracted_kw"),
            *_of("DemandWindow", "demand hours working_days_only weekend_hours months"),
        ),
        in_search_prices=True,
    ),
    Charge(
        "excess_demand",
        lambda: tr("Excess demand"),
        "kW",
        MeteredDemand,
        amounts.excess_demand,
        ("DemandCharge.excess_price_per_kw_month",),
        in_search_prices=True,
    ),
    Charge(
        "overrun",
        lambda: tr("Penalty for passing the contract"),
        "kW",
        MeteredDemand,
        amounts.overrun,
        _of("DemandCharge", "overrun_tolerance_pct overrun_multiple"),
    ),
    Charge(
        "ratchet",
        lambda: tr("Demand ratchet"),
        "kW",
        MeteredDemand,
        amounts.ratchet,
        _of("DemandCharge", "ratchet_pct ratchet_lookback_months ratchet_months past_peak_kw"),
    ),
    Charge(
        "demand_blocks",
        lambda: tr("Demand in higher blocks"),
        "kW",
        MeteredDemand,
        amounts.demand_blocks,
        ("DemandCharge.blocks",),
    ),
    Charge(
        "reactive_demand",
        lambda: tr("Excess reactive demand"),
        "kW",
        MeteredDemand,
        amounts.reactive_demand,
        ("Tariff.reactive_price_per_kwh",),
    ),
    Charge(
        "reactive_energy",
        lambda: tr("Excess reactive energy"),
        "kWh",
        MeterEnergy,
        amounts.reactive_energy,
        ("Tariff.reactive_price_per_kwh",),
    ),
    Charge(
        "flag",
        lambda: tr("Tariff flag"),
        "kWh",
        MeterEnergy,
        amounts.flag,
        ("Tariff.flags_per_kwh",),
        in_search_prices=True,
    ),
    Charge(
        "bought_ahead",
        lambda: tr("Energy bought ahead, less its hourly value"),
        "kWh",
        MeterEnergy,
        amounts.bought_ahead,
        _of("Tariff", "bought_kw bought_price_per_kwh"),
    ),
    Charge(
        "minimum_energy",
        lambda: tr("Minimum energy"),
        "kWh",
        MeterEnergy,
        amounts.minimum_energy,
        ("Tariff.minimum_kwh_per_month",),
    ),
    Charge(
        "power_factor",
        lambda: tr("Power factor"),
        "",
        Subtotal,
        amounts.power_factor,
        ("Meter.power_factor",),
        in_search_prices=True,
    ),
    Charge(
        "taxes",
        lambda: tr("Taxes"),
        "",
        Subtotal,
        amounts.taxes,
        ("Tariff.tax_rates_pct", "Band.generator"),
        in_search_prices=True,
    ),
    Charge("icms", lambda: "ICMS", "", Subtotal, amounts.icms, ("Tariff.icms_pct",)),
    Charge(
        "fixed",
        lambda: tr("Fixed charges"),
        "",
        Subtotal,
        amounts.fixed,
        ("Tariff.fixed_per_month",),
    ),
    Charge(
        "export",
        lambda: tr("Exported energy"),
        "kWh",
        Subtotal,
        amounts.export,
        (
            *_of("Meter", "solar_kw solar_by_month_pct"),
            *_of("Tariff", "export_price_per_kwh export_at_hourly_prices"),
            "Band.export_price_per_kwh",
        ),
    ),
    Charge(
        "minimum_bill",
        lambda: tr("Minimum bill"),
        "",
        Total,
        amounts.minimum_bill,
        ("Tariff.minimum_per_month",),
    ),
)

# No tariff has this. It pays, in the bill of a long run, for the change in the water in the tanks.
STORED_WATER = Charge("stored_water", lambda: tr("Stored water"), "", Subtotal, lambda _: None, ())
# Nor this, which is paid for each m3 from a source.
WATER = Charge("water", lambda: tr("Water"), "m³", Subtotal, lambda _: None, ())
EVERY_CHARGE = (*CHARGES, WATER, STORED_WATER)

# These set no charge: they are names, say whose power is billed, or serve only for advice.
FIELDS_WITHOUT_CHARGE = (
    "Band.name",
    "DemandCharge.least_contract_kw",
    "DemandWindow.name",
    *_of("Meter", "name pumps supply_kv tariff other_load_kw real_bills other_tariffs"),
    *_of("Tariff", "name note only_below_kv only_below_kw"),
)


def charge_caption(name: str) -> str:
    """In the user's language."""
    return _named(name).caption()


def charge_unit(name: str) -> str:
    """Of the charge's quantity; empty where it has none."""
    return _named(name).unit


def _named(name: str) -> Charge:
    return {charge.name: charge for charge in EVERY_CHARGE}[name]
