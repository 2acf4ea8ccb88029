"""The words for each key of a tariff. The editors and the report share them."""

from __future__ import annotations

from ..locale.translation import tr


def band_captions() -> dict[str, str]:
    """Also for the windows of demand charges."""
    return {
        "name": tr("Name"),
        "hours": tr("Hours"),
        "working_days_only": tr("Working days only"),
        "weekend_hours": tr("Weekend hours"),
        "months": tr("Months"),
        "price_per_kwh": tr("Price per kWh"),
        "network_price_per_kwh": tr("Network (TUSD) per kWh"),
        "wet_price_per_kwh": tr("Price in the wet season"),
        "blocks": tr("Blocks (above kWh: price)"),
        "export_price_per_kwh": tr("Export price per kWh"),
        "generator": tr("On a generator"),
    }


def demand_captions() -> dict[str, str]:
    return {
        "price_per_kw_month": tr("Price per kW-month"),
        "contracted_kw": tr("Contracted demand (kW)"),
        "excess_price_per_kw_month": tr("Excess, per kW-month"),
        "overrun_tolerance_pct": tr("Penalty tolerance (%)"),
        "overrun_multiple": tr("Penalty (times the price)"),
        "least_contract_kw": tr("Smallest contract (kW)"),
        "blocks": tr("Blocks (above kW: price)"),
        "ratchet_pct": tr("Ratchet (% of past peak)"),
        "ratchet_lookback_months": tr("Ratchet looks back (months)"),
        "ratchet_months": tr("Ratchet counts months"),
        "past_peak_kw": tr("Past peak (kW)"),
    }


def tariff_captions() -> dict[str, str]:
    return {
        "flags_per_kwh": tr("Flag per kWh"),
        "tax_rates_pct": tr("Taxes within the bill (%)"),
        "icms_pct": tr("ICMS (%)"),
        "reactive_price_per_kwh": tr("Excess reactive energy, per kWh"),
        "fixed_per_month": tr("Fixed charges a month"),
        "minimum_kwh_per_month": tr("Minimum kWh a month"),
        "minimum_per_month": tr("Minimum bill a month"),
        "metering_minutes": tr("Metering interval (min)"),
        "holidays": tr("Holidays (month-day)"),
        "blocks_per": tr("Blocks of energy are"),
        "price_step_minutes": tr("Each hourly price holds for (min)"),
        "bought_kw": tr("Bought ahead (kW, all day)"),
        "bought_price_per_kwh": tr("Bought ahead, per kWh"),
        "export_price_per_kwh": tr("Export price per kWh"),
        "export_at_hourly_prices": tr("Export earns the hourly prices"),
        "export_credit_pct": tr("Export earns credits (% of the price)"),
        "only_below_kw": tr("Offered only below (kW)"),
        "only_below_kv": tr("Offered only below (kV)"),
    }


def meter_captions() -> dict[str, str]:
    return {
        "power_factor": tr("Power factor"),
        "supply_kv": tr("Supply voltage (kV)"),
        "other_load_kw": tr("Other loads (kW)"),
        "solar_kw": tr("Solar power (kW)"),
        "solar_by_month_pct": tr("Solar power by month (%)"),
    }


def source_captions() -> dict[str, str]:
    return {
        "price_per_m3": tr("Price per m³"),
        "max_m3_per_day": tr("At most (m³ a day)"),
        "min_m3_per_day": tr("At least (m³ a day)"),
    }


def block_sizes() -> dict[str, str]:
    return {"month": tr("kWh a month"), "day": tr("kWh a day"), "kw": tr("kWh for each kW of peak")}
