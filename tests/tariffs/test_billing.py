from dataclasses import replace

import numpy as np
import pytest

from pump_planner.api import Band, DemandCharge, Meter, PumpPlannerError, Tariff, tariff_presets
from pump_planner.tariffs.billing import Calendar, MeterBilling

# Almeida (2001): energy in the eight three-hour periods from midnight.
ALMEIDA_KWH = (124.473, 171.852, 242.052, 444.636, 525.288, 620.421, 697.335, 262.824)


def bill(meter, times_h, kw, **calendar):
    billing = MeterBilling(meter, Calendar(horizon_s=int(times_h[-1] * 3600), **calendar))
    power = (np.array(times_h) * 3600, np.append(kw, 0.0))
    lines = billing.lines(*power)
    linear, peaks = billing.cost(*power)
    assert linear + sum(peak.cost for peak in peaks) == pytest.approx(sum(x.cost for x in lines))
    return {(line.band, line.charge): line.cost for line in lines}


def contracted(charge, kw):
    return charge and replace(charge, contracted_kw=kw)


@pytest.mark.parametrize(
    ("preset", "yearly"), [("conventional", 117_407.0), ("blue", 126_393.5), ("green", 177_029.7)]
)
def test_almeidas_yearly_bills(preset, yearly):
    tariff = tariff_presets()[preset]
    bands = [replace(b, demand=contracted(b.demand, kw)) for b, kw in zip(tariff.bands, (233, 207))]
    meter = Meter("m", replace(tariff, bands=tuple(bands), demand=contracted(tariff.demand, 233)))
    dry, wet = (
        sum(bill(meter, range(0, 25, 3), np.divide(ALMEIDA_KWH, 3), wet_season=wet).values())
        for wet in (False, True)
    )
    assert 30 * (7 * dry + 5 * wet) == pytest.approx(yearly, abs=0.1)


def test_demand_is_the_mean_over_a_metering_interval():
    meter = Meter("m", Tariff(bands=(Band("all", 0),), demand=DemandCharge(30)))
    assert bill(meter, [0, 1, 1.125, 24], [0, 100, 0])["", "demand"] == pytest.approx(50)


def test_excess_power_factor_and_taxes_by_hand():
    tariff = Tariff(bands=(Band("all", 1),), demand=DemandCharge(30, 8, 90), tax_rates_pct=(15, 5))
    lines = bill(Meter("m", tariff, power_factor=0.8), [0, 24], [10])
    assert lines == pytest.approx(
        {
            ("all", "energy"): 240,
            ("", "demand"): 8,
            ("", "excess_demand"): 6,
            ("", "power_factor"): 254 * 0.15,
            ("", "taxes"): 254 * 1.15 * 0.25,
        }
    )


def test_a_step_is_split_where_the_band_changes_even_past_midnight():
    tariff = Tariff(bands=(Band("night", 1, ("22:10-05:40",)), Band("day", 0)))
    lines = bill(Meter("m", tariff), [0, 24], [1], start_clock_s=3 * 3600)
    assert lines["night", "energy"] == pytest.approx(7.5)


def test_a_generator_bears_no_demand_charge_or_tax():
    bands = (Band("diesel", 2, ("18:00-21:00",), generator=True), Band("grid", 1))
    tariff = Tariff(bands=bands, demand=DemandCharge(30), tax_rates_pct=(50,))
    lines = bill(Meter("m", tariff), [0, 18, 21, 24], [1, 100, 1])
    assert sum(lines.values()) == pytest.approx(600 + (21 + 1) * 2)


def test_a_week_has_five_peaks():
    lines = bill(Meter("m", tariff_presets()["green"]), [0, 168], [1], first_weekday=3)
    assert lines["peak", "energy"] == pytest.approx(15 * 0.482647)


@pytest.mark.parametrize(
    ("bands", "words"),
    [
        ((Band("a", 1, ("18:00-21:00",)),), "without a price"),
        ((Band("a", 1, ("18:00-21:00",)), Band("b", 1, ("20:00-18:00",))), "overlap"),
        ((Band("a", 1), Band("b", 1)), "Only one band"),
    ],
)
def test_bands_must_cover_the_day_once(bands, words):
    with pytest.raises(PumpPlannerError, match=words):
        Tariff(bands=bands)
