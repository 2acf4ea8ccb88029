from dataclasses import fields, replace

import numpy as np
import pytest

from pump_planner.api import Band, DemandCharge, DemandWindow, Meter, Tariff
from pump_planner.tariffs import billing, captions, charges
from pump_planner.tariffs.amounts import Amount
from pump_planner.tariffs.charges import (
    CHARGES,
    FIELDS_WITHOUT_CHARGE,
    Charge,
    charge_caption,
    charge_unit,
)
from pump_planner.tariffs.readings import Subtotal

BANDS = (
    Band("peak", 2, ("18:00-21:00",), 1.5, True, DemandCharge(40, 20, 120)),
    Band("diesel", 3, ("11:10-12:00",), generator=True),
    Band("rest", 0.4),
)
TARIFF = Tariff("", BANDS, tuple(np.linspace(0, 1, 24)), DemandCharge(15), 15, (18, 4.65))
METER = Meter("m", TARIFF, power_factor=0.85)


def lines_and_search_cost(meter, seed=0):
    rng = np.random.default_rng(seed)
    power = np.unique([0, *rng.integers(1, 86400, 40), 86400])
    kw = rng.uniform(30, 90, len(power))
    meter_billing = billing.MeterBilling(meter, billing.Calendar(wet_season=seed % 2 == 1))
    rest, peaks = meter_billing.cost(power, kw)
    return meter_billing.lines(power, kw), rest + sum(peak.cost for peak in peaks)


def test_every_field_of_a_tariff_has_an_entry():
    kinds = (Tariff, Band, DemandCharge, DemandWindow, Meter)
    declared = {*FIELDS_WITHOUT_CHARGE, *(name for charge in CHARGES for name in charge.fields)}
    assert sorted(declared) == sorted(f"{k.__name__}.{f.name}" for k in kinds for f in fields(k))


def test_every_field_has_words_for_the_editors_and_the_report():
    apart = {"name", "note", "bands", "demand", "demand_windows", "hourly_prices_per_kwh"}
    apart |= {"tariff", "pumps", "real_bills", "other_tariffs"}
    for kind, words in (
        (Tariff, captions.tariff_captions()),
        (Band, captions.band_captions()),
        (DemandWindow, captions.band_captions()),
        (DemandCharge, captions.demand_captions()),
        (Meter, captions.meter_captions()),
    ):
        assert {field.name for field in fields(kind)} - apart <= words.keys()


@pytest.mark.parametrize("seed", range(6))
def test_a_search_pays_the_sum_of_the_lines_with_every_charge_of_a_plain_tariff(seed):
    lines, cost = lines_and_search_cost(METER, seed)
    assert list(dict.fromkeys(line.charge for line in lines)) == [
        "energy",
        "demand",
        "excess_demand",
        "power_factor",
        "taxes",
    ]
    assert cost == pytest.approx(sum(line.cost for line in lines), rel=1e-12)
    assert all((line.quantity is None) == (charge_unit(line.charge) == "") for line in lines)


def test_a_new_entry_reaches_the_bill_and_the_search(monkeypatch):
    meter = replace(METER, power_factor=None)
    before = lines_and_search_cost(meter)[1]
    fee = Charge("fee", lambda: "Fee", "", Subtotal, lambda bill: Amount(300 * bill.months), ())
    monkeypatch.setattr(charges, "CHARGES", (*CHARGES, fee))
    lines, cost = lines_and_search_cost(meter)
    assert (lines[-1].charge, lines[-1].cost) == ("fee", pytest.approx(10))
    assert cost == pytest.approx(before + 10)


def test_a_charge_has_its_words_and_unit():
    assert (charge_caption("excess_demand"), charge_unit("excess_demand")) == (
        "Excess demand",
        "kW",
    )
