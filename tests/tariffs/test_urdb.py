"""Rates in the form of the URDB, with invented prices, against NREL's System Advisor Model."""

import copy
import json
from calendar import monthrange

import numpy as np
import pytest

from pump_planner.api import Meter, PumpPlannerError, read_urdb
from pump_planner.cli.main import main
from pump_planner.common.records import from_plain
from pump_planner.tariffs.billing import Calendar
from pump_planner.tariffs.tariff import Tariff
from pump_planner.tariffs.urdb import parse_urdb
from pump_planner.tariffs.year import PowerRun, YearUsage

YEAR = 2018  # like SAM's, it begins on a Monday and has 365 days
ALWAYS = [[0] * 24] * 12
SUMMER = [0] * 5 + [1] * 4 + [0] * 3
WEEKDAYS = [[0] * 8 + [1] * 4 + [1 + hot] * 6 + [1] * (3 + hot) + [0] * (3 - hot) for hot in SUMMER]
WEEKENDS = [[0] * 16 + [hot] * 4 + [0] * 4 for hot in SUMMER]


def energy(*periods, weekdays=ALWAYS, weekends=ALWAYS):
    return {
        "energyratestructure": list(periods),
        "energyweekdayschedule": weekdays,
        "energyweekendschedule": weekends,
    }


def blocks(unit, *ends, first=0.2):
    tiers = [{"rate": first - 0.03 * n, "max": end, "unit": unit} for n, end in enumerate(ends)]
    return [*tiers, {"rate": 0.07, "adj": 0.004, "unit": unit}]


FLAT = energy([{"rate": 0.1}])
TIMED = {"weekdays": WEEKDAYS, "weekends": WEEKENDS}
BY_TIME = energy(*([{"rate": rate, "sell": rate / 3}] for rate in (0.06, 0.11, 0.25)), **TIMED)
DEMAND = {
    "flatdemandstructure": [[{"rate": 6, "max": 60}, {"rate": 4}], [{"rate": 11, "adj": 1}]],
    "flatdemandmonths": SUMMER,
}
WINDOWS = {
    "demandratestructure": [
        [{"rate": rate, "max": 50}, {"rate": 1.5 * rate}] for rate in (0, 3, 9)
    ],
    "demandweekdayschedule": WEEKDAYS,
    "demandweekendschedule": WEEKENDS,
}
FIXED = {"fixedchargefirstmeter": 3.5, "fixedchargeunits": "$/day"}
RATES = {
    "seasons and weekends": BY_TIME | FIXED,
    "blocks": energy(blocks("kWh", 10_000, 30_000)),
    "daily blocks": energy(blocks("kWh daily", 500)),
    "blocks for each kW": energy(blocks("kWh/kW", 100, 250)) | DEMAND,
    "blocks by time": energy(*(blocks("kWh", 20_000, first=p) for p in (0.1, 0.2, 0.3)), **TIMED),
    "overlapping demand": BY_TIME | DEMAND | WINDOWS,
    "minimum": BY_TIME | FIXED | {"mincharge": 4000, "minchargeunits": "$/month"},
}
SUN = (0,) * 7 + (10, 40, 80, 120, 140, 140, 120, 80, 40, 10) + (0,) * 7


def ours(rate, week_kw, **meter):
    run = PowerRun(np.arange(169) * 3600, np.append(week_kw, 0))
    year = YearUsage(
        Meter("", parse_urdb(json.dumps({"items": [rate]})), **meter), Calendar(), [run]
    )
    return [statement.total(usage) for statement, usage in year.months(year=YEAR)]


def sams(rate, week_kw, solar_kw=0.0, last_year_kw=None):
    calculator = pytest.importorskip("PySAM.Utilityrate5")
    from PySAM.UtilityRateTools import URDBv8_to_ElectricityRates

    model = calculator.new()
    rates = URDBv8_to_ElectricityRates(json.loads(json.dumps(rate)))
    model.ElectricityRates.assign({"rate_escalation": [0], **rates})
    if last_year_kw is not None:
        model.ElectricityRates.ur_yearzero_usage_peaks = last_year_kw
        # PySAM's importer leaves the month's own peak out of the billed demand.
        shares = rates["ur_billing_demand_lookback_percentages"]
        model.ElectricityRates.ur_billing_demand_lookback_percentages = [[s, 1] for s, _ in shares]
    model.Lifetime.assign(
        {"analysis_period": 1, "inflation_rate": 0, "system_use_lifetime_output": 0}
    )
    model.SystemOutput.assign({"gen": (np.zeros(8760) + solar_kw).tolist(), "degradation": [0]})
    model.Load.load = np.resize(week_kw, 8760).tolist()
    model.execute(0)
    return list(model.Outputs.year1_monthly_utility_bill_w_sys)


def week(seed):
    """Five working days alike, and two weekend days alike."""
    working, weekend = np.random.default_rng(seed).uniform(10, 100, (2, 24))
    return np.concatenate([*[working] * 5, *[weekend] * 2])


def by_month(shares_pct):
    hours = [24 * monthrange(YEAR, month)[1] for month in range(1, 13)]
    return np.resize(SUN, 8760) * np.repeat(shares_pct, hours) / 100


@pytest.mark.parametrize("name", RATES)
def test_every_month_is_billed_as_sam_bills_it(name):
    kw = week(len(name))
    assert ours(RATES[name], kw) == pytest.approx(sams(RATES[name], kw), abs=0.01)


@pytest.mark.parametrize(
    "rate",
    [
        BY_TIME | DEMAND | WINDOWS | {"dgrules": "Net Billing Instantaneous"},
        RATES["blocks"] | {"dgrules": "Net Metering"},
    ],
)
def test_solar_power_is_billed_as_sam_bills_it(rate):
    shares, kw = (40, 50, 70, 90, 100, 110, 110, 100, 80, 60, 45, 35), week(1)
    found = ours(rate, kw, solar_kw=SUN, solar_by_month_pct=shares)
    assert found == pytest.approx(sams(rate, kw, by_month(shares)), abs=0.01)


@pytest.mark.parametrize("months", [3, 11])
def test_a_ratchet_is_billed_as_sam_bills_it(months):
    """The pump runs at noon, so the peak is high only in the months without sun."""
    rate = FLAT | DEMAND | {"lookbackpercent": 0.8, "lookbackrange": months}
    rate |= {"dgrules": "Net Billing Instantaneous"}
    shares, kw = (0,) + (100,) * 10 + (50,), np.resize([20.0] * 11 + [180] + [20] * 12, 168)
    found = ours(rate, kw, solar_kw=SUN, solar_by_month_pct=shares)
    last_year_kw = [180 - 1.4 * share for share in shares]
    assert found == pytest.approx(sams(rate, kw, by_month(shares), last_year_kw), abs=0.01)


def test_the_command_prints_a_tariff_that_a_study_takes_and_names_what_is_left_out(
    tmp_path, capsys
):
    rate = RATES["overlapping demand"] | {
        "name": "GS-2",
        "label": "b",
        "demandReactivePowerCharge": 1,
    }
    path = tmp_path / "rates.json"
    path.write_text(json.dumps({"items": [FLAT | {"label": "a"}, rate]}))
    assert main(["tariff", str(path)]) == 2 and "a, b" in capsys.readouterr().err
    assert main(["tariff", str(path), "--label", "b"]) == 0
    tariff = from_plain(Tariff, json.loads(capsys.readouterr().out))
    assert (
        tariff == read_urdb(path, "b") and "Not imported: demandreactivepowercharge" in tariff.note
    )


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"energyratestructure": None}, "not a rate of the URDB"),
        ({"coincidentratestructure": [[{"rate": 5}]]}, "grid's own peak"),
        ({"flatdemandunit": "kVA"}, "in kVA"),
        ({"energyweekdayschedule": [[3] * 24] * 12}, "energyweekdayschedule"),
        ({"energyratestructure": [blocks("kWh/hp", 5)] * 3}, "kwh/hp"),
        ({"energyratestructure": [[{"rate": "0,1"}]] * 3}, "expected a number"),
        ({"flatdemandmonths": [2] * 12}, "flatdemandmonths"),
    ],
)
def test_what_cannot_be_billed_is_refused_by_name(change, words):
    with pytest.raises(PumpPlannerError, match=words):
        parse_urdb(json.dumps(copy.deepcopy(BY_TIME | DEMAND) | change))
