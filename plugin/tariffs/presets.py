"""Tariffs to start from: blank ones for the menus, and dated examples for programs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..locale.translation import tr
from .tariff import Band, DemandCharge, Tariff

_PEAK_HOURS = ("18:00-21:00",)
_BRAZILIAN_HOLIDAYS = (
    *("01-01", "04-21", "05-01", "09-07", "10-12", "11-02", "11-15", "11-20", "12-25"),
    *("carnival", "good_friday", "corpus_christi"),
)


def tariff_presets() -> dict[str, Tariff]:
    """Example tariffs by key: flat, time_of_use, conventional, green and blue.

    Prices are per kWh and per kW-month. The last three are in R$, from Almeida (2001), and follow
    rules that Brazil no longer has. docs/tariffs.md gives today's.
    """
    made_up = tr("Example prices. Enter those on your own electricity bill.")
    dated = tr("Prices in R$ from Almeida (2001). Enter those on your own electricity bill.")
    peak, off_peak, all_day = tr("peak"), tr("off-peak"), tr("all day")
    return {
        "flat": Tariff(tr("Flat"), (Band(all_day, 0.15),), note=made_up),
        "time_of_use": Tariff(
            tr("Time of use"),
            (
                Band(peak, 0.30, _PEAK_HOURS),
                Band(tr("night"), 0.08, ("22:00-06:00",)),
                Band(tr("day"), 0.15),
            ),
            note=made_up,
        ),
        "conventional": Tariff(
            tr("Brazil, conventional"),
            (Band(all_day, 0.0901085),),
            demand=DemandCharge(6.154),
            only_below_kw=300,
            only_below_kv=69,
            note=dated,
        ),
        "green": Tariff(
            tr("Brazil, green"),
            (
                Band(peak, 0.482647, _PEAK_HOURS, 0.474725, working_days_only=True),
                Band(off_peak, 0.050728, (), 0.0448205),
            ),
            demand=DemandCharge(5.4145),
            only_below_kv=69,
            note=dated,
        ),
        "blue": Tariff(
            tr("Brazil, blue"),
            (
                Band(peak, 0.1066835, _PEAK_HOURS, 0.0987105, True, DemandCharge(16.252)),
                Band(off_peak, 0.050728, (), 0.0448205, demand=DemandCharge(5.4145)),
            ),
            note=dated,
        ),
    }


def blank_tariffs() -> dict[str, Tariff]:
    """What the menus offer: each has its rules, and zeros for the prices that its bill states."""
    peak, off_peak, all_day = tr("peak"), tr("off-peak"), tr("all day")
    demand = DemandCharge(0, 0, overrun_tolerance_pct=5, least_contract_kw=30)

    def band(name: str, *hours: str, demand: DemandCharge | None = None) -> Band:
        return Band(name, 0, hours, None, bool(hours), demand, network_price_per_kwh=0)

    def brazilian(name: str, *bands: Band, **terms: Any) -> Tariff:
        usual: dict[str, Any] = {"flags_per_kwh": (0,), "icms_pct": 0, "reactive_price_per_kwh": 0}
        return Tariff(name, bands, holidays=_BRAZILIAN_HOLIDAYS, **{**usual, **terms})

    green = band(peak, *_PEAK_HOURS), band(off_peak)
    white = green[0], band(tr("shoulder"), "17:00-18:00", "21:00-22:00"), green[1]
    at_peak = band(peak, *_PEAK_HOURS, demand=replace(demand, least_contract_kw=0))
    blue = at_peak, band(off_peak, demand=demand)
    as_green = {"demand": demand, "only_below_kv": 69}
    group_b = {"minimum_kwh_per_month": 100, "only_below_kv": 2.3}
    free = tr("As the energy price (TE), enter that of your contract.")
    return {
        "flat": Tariff(tr("Flat"), (Band(all_day, 0),)),
        "time_of_use": Tariff(tr("Time of use"), (Band(peak, 0, _PEAK_HOURS), Band(off_peak, 0))),
        "green": brazilian(tr("Brazil, green"), *green, **as_green),
        "blue": brazilian(tr("Brazil, blue"), *blue),
        "group_b": brazilian(tr("Brazil, group B"), band(all_day), **group_b),
        "white": brazilian(tr("Brazil, group B, white"), *white, **group_b),
        "free_green": brazilian(
            tr("Brazil, free market, green"), *green, **as_green, flags_per_kwh=(), note=free
        ),
        "free_blue": brazilian(tr("Brazil, free market, blue"), *blue, flags_per_kwh=(), note=free),
    }


def true_note(tariff: Tariff) -> str:
    """The note, unless it is a preset's and credits prices that have since been changed."""
    is_of_preset = "Almeida (2001)" in tariff.note and "R$" in tariff.note
    as_published = (_prices(preset) for preset in tariff_presets().values())
    return "" if is_of_preset and _prices(tariff) not in as_published else tariff.note


def leftover_warning(tariff: Tariff) -> str:
    """Where new prices were typed into a preset of 2001, and its wet-season prices stayed."""
    presets = (band for preset in tariff_presets().values() for band in preset.bands)
    dry_of = {band.wet_price_per_kwh: band.price_per_kwh for band in presets}
    del dry_of[None]
    if all(
        dry_of.get(b.wet_price_per_kwh, b.price_per_kwh) == b.price_per_kwh for b in tariff.bands
    ):
        return ""
    return tr(
        "A tariff has your prices for the dry season, but still those of 2001 for the wet season, "
        "so its yearly cost is too low. Clear its wet-season prices."
    )


def _prices(tariff: Tariff) -> list[object]:
    demands = [prices.price_per_kw_month for _, prices in tariff.demand_charges()]
    bands = [(b.price_per_kwh, b.wet_price_per_kwh, b.network_price_per_kwh) for b in tariff.bands]
    return [demands, bands, tariff.hourly_prices_per_kwh]
