"""Each charge against a calculation by hand, for a month of 30 days that begins on a Monday."""

from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import pytest

from pump_planner.api import (
    Band,
    Block,
    DemandCharge,
    DemandWindow,
    Meter,
    PumpPlannerError,
    RealBill,
    Tariff,
    read_study,
    tariff_presets,
)
from pump_planner.sizing.prices import DailyPrices
from pump_planner.tariffs.advice import meter_year
from pump_planner.tariffs.billing import Calendar, MeterBilling
from pump_planner.tariffs.calendar import day_counts, holiday_date
from pump_planner.tariffs.presets import blank_tariffs, leftover_warning, true_note
from pump_planner.tariffs.year import PowerRun

PEAK = ("18:00-21:00",)
FREE = (Band("all", 0),)
BRAZIL = DemandCharge(30, 100, overrun_tolerance_pct=5)
SUN = (0,) * 10 + (50,) * 4 + (0,) * 10
# The bill that docs/tariffs.md walks through.
GREEN = Tariff(
    "green",
    (
        Band("peak", 0.48, PEAK, working_days_only=True, network_price_per_kwh=1.40),
        Band("off-peak", 0.30, network_price_per_kwh=0.12),
    ),
    demand=BRAZIL,
    tax_rates_pct=(1, 4),
    flags_per_kwh=(0.02,),
    icms_pct=20,
    reactive_price_per_kwh=0.31,
    fixed_per_month=60,
)


def power(day_kw, days=30):
    kw = np.resize(np.array(day_kw, dtype=float), 24 * days + 1)
    return np.arange(len(kw)) * 3600, kw


def bill(tariff, day_kw, days=30, calendar=None, **meter):
    """Costs by charge, once it is seen that a search would pay their sum."""
    billing = MeterBilling(Meter("m", tariff, **meter), Calendar(0, days * 86400, **calendar or {}))
    costs = {}
    for line in billing.lines(*power(day_kw, days)):
        costs[line.charge] = costs.get(line.charge, 0) + line.cost
    rest, peaks = billing.cost(*power(day_kw, days))
    assert rest + sum(peak.cost for peak in peaks) == pytest.approx(sum(costs.values()))
    return {name: round(cost, 2) for name, cost in costs.items() if cost}


def total(*arguments, **options):
    return pytest.approx(sum(bill(*arguments, **options).values()), abs=0.03)


def test_the_manuals_brazilian_bill_line_by_line():
    # 120 kW, but 20 kW from 18:00 to 21:00. There are 22 working days.
    assert bill(GREEN, [120] * 18 + [20] * 3 + [120] * 3, power_factor=0.8) == {
        "energy": 633.60 + 22_824.00,  # 1,320 and 76,080 kWh
        "network": 1_848.00 + 9_129.60,
        "demand": 3_000,
        "excess_demand": 600,
        "overrun": 1_200,
        "reactive_demand": 540,  # 120 x 1.15 - 120 = 18 kW
        "reactive_energy": 3_599.10,  # 77,400 x 0.15 x 0.31
        "flag": 1_548,
        "taxes": 2_364.33,  # 44,922.30 x 5 / 95
        "icms": 11_821.66,  # 47,286.63 x 20 / 80
        "fixed": 60,
    }


@pytest.mark.parametrize(
    ("kw", "cost"), [(80, 3000), (104, 3120), (105, 3150), (106, 3540), (150, 7500)]
)
def test_the_penalty_falls_on_the_whole_excess_once_the_tolerance_is_passed(kw, cost):
    assert total(Tariff("", FREE, demand=BRAZIL), [kw]) == cost


def test_icms_spares_unused_demand_and_the_other_taxes_do_not():
    tariff = Tariff("", FREE, demand=BRAZIL, tax_rates_pct=(5,), icms_pct=20)
    assert total(tariff, [80]) == 2400 / 0.95 / 0.8 + 600 / 0.95


def test_reactive_demand_has_the_off_peak_price_and_only_what_passes_the_billed_demand():
    bands = (Band("peak", 0, PEAK, demand=DemandCharge(90)), Band("rest", 0, demand=BRAZIL))
    costs = bill(Tariff("", bands, reactive_price_per_kwh=0), [90], power_factor=0.8)
    assert costs == {"demand": 8100 + 3000, "reactive_demand": (13.5 + 3.5) * 30}


def test_a_holiday_has_no_peak_and_weekends_may_have_hours_of_their_own():
    bands = (Band("peak", 1, PEAK, weekend_hours=("23:00-01:00",)), Band("rest", 0))
    assert total(Tariff("", bands), [1], 7) == 5 * 3 + 2 * 2
    assert total(Tariff("", bands), [1], 7, {"holidays": (2,)}) == 4 * 3 + 3 * 2
    assert total(GREEN, [1], 1) == total(GREEN, [1], 1, {"holidays": (1,)}).expected + 4.38 / 0.76


def test_seasons_and_flags_follow_the_month():
    bands = (
        Band("summer", 2, months=(6, 7, 8)),
        Band("rest", 1, months=(1, 2, 3, 4, 5, 9, 10, 11, 12)),
    )
    tariff = Tariff("", bands, flags_per_kwh=(0,) * 8 + (0.5,) * 4)
    assert [bill(tariff, [1], 1, {"month": month}) for month in (5, 6, 9)] == [
        {"energy": 24},
        {"energy": 48},
        {"energy": 24, "flag": 12},
    ]


@pytest.mark.parametrize(("per", "size"), [("month", 1), ("day", 1 / 30), ("kw", 1 / 10)])
@pytest.mark.parametrize("days", [1, 30])
def test_blocks_price_the_months_energy_and_a_day_bears_its_share(per, size, days):
    band = Band("all", 0.3, blocks=(Block(1000 * size, 0.2), Block(5000 * size, 0.1)))
    month = 1000 * 0.3 + 4000 * 0.2 + 2200 * 0.1
    assert total(Tariff("", (band,), blocks_per=per), [10], days) == month * days / 30


def test_overlapping_windows_each_take_their_own_peak():
    windows = (
        DemandWindow("day", DemandCharge(2), ("08:00-22:00",)),
        DemandWindow("evening", DemandCharge(5), PEAK, working_days_only=True),
        DemandWindow("winter", DemandCharge(100), months=(1,)),
    )
    tariff = Tariff("", FREE, demand=DemandCharge(1), demand_windows=windows)
    day = [90] * 8 + [50] * 10 + [20] * 6
    assert total(tariff, day, calendar={"month": 7}) == 90 + 100 + 100


def test_a_ratchet_and_blocks_of_demand():
    prices = DemandCharge(10, blocks=(Block(100, 4),), ratchet_pct=80, past_peak_kw=200)
    assert total(Tariff("", FREE, demand=prices), [50]) == 100 * 10 + 60 * 4
    assert total(Tariff("", FREE, demand=prices), [170]) == 100 * 10 + 70 * 4


def test_minimums_and_fixed_charges():
    tariff = Tariff("", (Band("all", 1),), fixed_per_month=20, minimum_kwh_per_month=100)
    assert bill(tariff, [0.1]) == {"energy": 72, "minimum_energy": 28, "fixed": 20}
    assert total(replace(tariff, minimum_per_month=500), [0.1]) == 500
    assert total(replace(tariff, minimum_per_month=500), [1]) == 740


def test_quarter_hours_have_their_own_prices_and_energy_bought_ahead_is_settled_at_them():
    prices = (1, 2, 3, 6) * 24
    tariff = Tariff("", hourly_prices_per_kwh=prices, price_step_minutes=15)
    billing = MeterBilling(Meter("", tariff), Calendar())
    assert billing.cost(np.array([0, 1800, 86400]), np.array([4.0, 0, 0]))[0] == pytest.approx(3)
    hedged = replace(tariff, bought_kw=10, bought_price_per_kwh=2)
    assert total(hedged, [10], 1) == 240 * 2
    assert total(hedged, [4], 1) == 240 * 2 - 144 * 3


def test_other_loads_add_and_the_sun_takes_off_energy_and_demand():
    tariff = Tariff("", (Band("all", 1),), demand=DemandCharge(30), export_price_per_kwh=0.25)
    day = [0] * 10 + [60] * 2 + [0] * 12
    assert bill(tariff, day, 1, other_load_kw=(5,), solar_kw=SUN) == {
        "energy": 20 * 5 + 2 * 15,
        "demand": 15,
        "export": -2 * 45 * 0.25,
    }


def test_the_sun_serves_a_pump_only_while_it_runs():
    billing = MeterBilling(Meter("", Tariff("", (Band("all", 1),)), solar_kw=SUN), Calendar())
    times_s, kw = np.array([0, 36000, 36360, 86400]), np.array([0, 80.0, 0, 0])
    assert billing.cost(times_s, kw)[0] == pytest.approx(3)


def test_credits_offset_their_own_band_first_then_the_peak_at_the_ratio_of_energy_prices():
    bands = (
        Band("peak", 0.6, PEAK, network_price_per_kwh=1),
        Band("rest", 0.3, network_price_per_kwh=0.1),
    )
    tariff = Tariff("", bands, export_credit_pct=90)
    # 200 kWh go out. 80 offset the night, and the other 120 offset 60 of the peak's 150.
    day = [10] * 8 + [0] * 10 + [50] * 3 + [0] * 3
    assert bill(tariff, day, 1, solar_kw=SUN)["credits"] == -round(0.9 * (80 * 0.4 + 60 * 1.6), 2)
    assert total(replace(tariff, export_credit_pct=100), [1], 1, solar_kw=SUN) == 0


@pytest.mark.parametrize("kw", [0, 50, 87, 100, 104, 106, 300])
def test_a_searchs_demand_prices_never_pass_the_bill(kw):
    """The lower bound relies on it."""
    prices = replace(BRAZIL, blocks=(Block(200, 1),), ratchet_pct=50, past_peak_kw=120)
    tariff = replace(GREEN, demand=prices)
    billing = MeterBilling(Meter("", tariff, power_factor=0.8), Calendar())
    idle, (rest, peaks) = billing.cost(*power([0], 1))[0], billing.cost(*power([kw], 1))
    assert peaks and rest >= idle + kw * billing.hours @ billing.full_price - 1e-6


def year(meter, day_kw, margin=10, runs=None):
    runs = runs or [PowerRun(*power(day_kw, 14))]
    return meter_year(meter, Calendar(), runs, margin)


def test_a_year_counts_working_days_and_holidays_and_charges_twelve_peaks():
    holidays = blank_tariffs()["green"].holidays
    bands = (Band("peak", 1, PEAK, working_days_only=True), Band("rest", 0))
    tariff = Tariff("", bands, demand=DemandCharge(10), holidays=holidays)
    working_days = (365 - 9) * 5 / 7 - 3
    assert year(Meter("", tariff), [2]).cost == pytest.approx(working_days * 6 + 12 * 20)
    # April 2026 has 22 weekdays, with Good Friday on the 3rd and Tiradentes on a Tuesday.
    assert day_counts(4, holidays, 2026) == (20, 8, 2)
    easters = [date(2024, 3, 31), date(2025, 4, 20), date(2038, 4, 25), date(1981, 4, 19)]
    assert all((day - holiday_date("good_friday", day.year)).days == 2 for day in easters)


def test_a_months_peak_is_that_of_its_worst_day_and_kinds_of_day_keep_their_own_energy():
    tariff = Tariff("", (Band("all", 1),), demand=DemandCharge(10))
    week = [10] * 120 + [0] * 48
    times_s, kw = power(week, 14)
    burst = np.where(times_s == 3600, 70, kw)
    found = year(Meter("", tariff), None, runs=[PowerRun(times_s, kw), PowerRun(times_s, burst)])
    assert found.cost == pytest.approx(365 * 5 / 7 * (240 + 60 / 20) + 12 * 700)


def test_wet_prices_count_from_december_to_april():
    tariff = Tariff("", (Band("all", 2, wet_price_per_kwh=1),))
    assert year(Meter("", tariff), [1]).cost == pytest.approx(24 * (151 + 2 * 214))


def test_summer_credits_are_spent_in_winter():
    tariff = Tariff("", (Band("all", 1),), export_credit_pct=100)
    meter = Meter("", tariff, solar_kw=SUN, solar_by_month_pct=(0,) * 6 + (200,) * 6)
    assert year(meter, [10]).cost == pytest.approx(365 * 240 - 184 * 400)


def test_the_contract_covers_the_peak_with_its_margin_and_the_cheapest_tariff_comes_first():
    green = Tariff("green", (Band("peak", 2, PEAK), Band("rest", 0.4)), demand=BRAZIL)
    bands = (
        Band("peak", 0.5, PEAK, demand=replace(BRAZIL, price_per_kw_month=70)),
        Band("rest", 0.4, demand=BRAZIL),
    )
    small = Tariff("small", (Band("all", 0.01),), only_below_kw=75)
    meter = Meter("", green, other_tariffs=(small, Tariff("blue", bands)))
    blue, second, last = year(meter, [200]).offers
    assert blue.contracts_kw == {"peak": 210, "rest": 210}  # 220 kW is within 5 % of it
    assert blue.cost == pytest.approx(365 * 200 * (1.5 + 8.4) + 12 * 210 * 100)
    assert (second.tariff, last.tariff, last.is_eligible) == ("green", "small", False)
    # An hour a day at the peak does not pay for the peak's demand.
    assert year(meter, [200] * 19 + [0] * 2 + [200] * 3).offers[0].tariff == "green"


def test_a_real_bill_is_set_beside_that_very_month():
    real = (RealBill("2026-02", 700, 2, 100), RealBill("2026-02", kwh=720, days=30))
    bands = (Band("peak", 1, PEAK, working_days_only=True), Band("rest", 0))
    first, second = year(Meter("", Tariff("", bands), real_bills=real), [1]).checks
    assert first.gaps_pct() == pytest.approx({"kwh": -4, "peak_kw": -50, "amount": -40})
    assert second.gaps_pct() == pytest.approx({"kwh": 0})


def test_sizing_pays_the_same_bill_as_a_plan():
    day_kw = np.array([120.0] * 18 + [20] * 3 + [120] * 3)
    bands = (
        replace(GREEN.bands[0], working_days_only=False),
        replace(GREEN.bands[1], blocks=(Block(9e3, 0.1),)),
    )
    tariff = replace(GREEN, bands=bands, flags_per_kwh=(0,) * 6 + (0.1,) * 6)
    found = DailyPrices(tariff).monthly_bill(day_kw[:, None], day_kw[:, None])
    assert found[0] == total(replace(tariff, flags_per_kwh=(0.05,)), day_kw)


def test_new_prices_in_an_old_preset_are_not_credited_to_it_and_its_leftovers_are_told():
    old = tariff_presets()["green"]
    new = replace(old, bands=tuple(replace(band, price_per_kwh=1) for band in old.bands))
    assert "Almeida" in true_note(old) and not true_note(new)
    assert "2001" in leftover_warning(new) and not leftover_warning(old)
    assert not leftover_warning(GREEN)
    for tariff in blank_tariffs().values():
        assert total(tariff, [500], power_factor=0.8) == 0


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Tariff("", (Band("a", 1, months=(1, 2)),)), "March: The bands leave"),
        (
            lambda: Tariff("", (Band("a", 1, weekend_hours=PEAK), Band("b", 1, PEAK), *FREE)),
            "overlap",
        ),
        (lambda: Band("a", 1, months=(0,)), "from 1 to 12"),
        (lambda: Band("a", 1, blocks=(Block(5, 1), Block(2, 1))), "above the one before"),
        (lambda: Tariff("", FREE, holidays=("25-12",)), "not a holiday"),
        (lambda: Tariff("", FREE, flags_per_kwh=(1, 2)), "each of the 12"),
        (lambda: Tariff("", FREE, export_price_per_kwh=1, export_credit_pct=9), "only one"),
        (lambda: Tariff("", FREE, bought_kw=1, bought_price_per_kwh=1), "no hourly prices"),
        (lambda: Tariff("", (), (1,) * 24, price_step_minutes=15), "with 96 prices a day"),
        (lambda: DemandCharge(1, past_peak_kw=5), "ratchet"),
        (lambda: Meter("", GREEN, solar_kw=(5,)), "each hour"),
        (lambda: Meter("", GREEN, other_load_kw=(1, 2)), "24 for each day"),
        (lambda: RealBill("03/2026", 5), "such as 2026-03"),
    ],
)
def test_what_cannot_be_billed_is_refused_with_its_cause(make, words):
    with pytest.raises(PumpPlannerError, match=words):
        make()


def test_a_stored_study_with_every_new_key_keeps_its_bill():
    """The sample is never edited: a change to these keys needs a migration."""
    path = Path(__file__).parents[1] / "data" / "study-tariffs-format-1.json"
    study = read_study(path)
    assert study.to_json() == path.read_text(encoding="utf-8")
    costs = bill(study.meters[0].tariff, [120] * 18 + [20] * 3 + [120] * 3, power_factor=0.8)
    assert sum(costs.values()) == pytest.approx(59_168.29)
