import threading
from dataclasses import replace

import numpy as np
import pytest
from sizing import gradient

from pump_planner.errors import StudyError
from pump_planner.sizing.calculator import cheapest, size_lift
from pump_planner.sizing.costs import CostCurve, Economics, PipeSize
from pump_planner.sizing.demand import preset_curve
from pump_planner.sizing.life_cycle import Case, LifeCycle
from pump_planner.sizing.lift import Lift
from pump_planner.sizing.prices import DailyPrices
from pump_planner.sizing.review import criteria, warnings
from pump_planner.sizing.rules import best_rules
from pump_planner.solvers.search import Stop
from pump_planner.tariffs.tariff import Band, DemandCharge, Tariff

SPREAD = [
    Case(10, 100, 100, 105, 1231, 1),
    Case(25, 5000, 150, 130, 1511, 1),
    Case(50, 1000, 250, 130, 3777, 1),
    Case(100, 5000, 300, 105, 12315, 2),
]


def solve(cases, **inputs):
    model = LifeCycle(Lift(1, 1, 1, **inputs), cases)
    return best_rules(model, np.random.default_rng(0))


@pytest.fixture(scope="module")
def example():
    return size_lift(Lift(10, 100, 755))


def test_the_published_example(example):
    for design, flow in ((example.first_year[0], 36), (example.last_year[0], 59)):
        assert design.diameter_mm == 100
        assert design.flow_m3h == pytest.approx([flow] * 18 + [0] * 3 + [flow] * 3, abs=0.5)
    # The paper's demand curve is not printed, so its 380 m3 can only be approached.
    assert example.last_year[0].tank_m3 == pytest.approx(380, rel=0.1)


def test_the_larger_of_the_two_years_diameters_is_built(example):
    first, last = cheapest(example.first_year), cheapest(example.last_year)
    assert first.diameter_mm < last.diameter_mm == example.design.diameter_mm
    assert example.first_design.diameter_mm == example.design.diameter_mm
    assert example.other_rule.total_cost < example.design.total_cost


def test_criteria_and_surge_by_hand(example):
    design = example.last_year[0]
    rules = criteria(example.lift, design)
    assert rules.tank_by_fc_m3 == pytest.approx(491, rel=0.01)  # as published, for 1,231 m3
    assert rules.tank_by_third_m3 == pytest.approx(755 * 1.025**20 / 3)
    assert rules.head_ratio == pytest.approx(1.72, abs=0.01)
    assert design.surge_m == pytest.approx(1100 * 2.084 / 9.81, rel=1e-3)


@pytest.mark.slow
def test_hourly_rules_match_a_gradient_solution_and_balance():
    found, shares = solve(SPREAD, rule="hourly"), Lift(1, 1, 1).demand_shares()
    for place, case in enumerate(SPREAD):
        flows, cost = found.flow_m3h[:, place], found.total_cost[place]
        assert cost == pytest.approx(gradient.cost_of_flows(case, shares, flows), rel=1e-9)
        assert cost == pytest.approx(gradient.least_cost(case, shares), rel=1e-3)
        volumes = gradient.volumes_m3(case, shares, flows)
        assert flows.min() >= 0 and volumes.min() > -1e-6
        assert found.volume_m3[:, place] == pytest.approx(volumes, abs=1e-6)
        assert volumes[-1] == pytest.approx(0.05 * case.daily_demand_m3)


def test_steady_rules_match_a_gradient_solution():
    found = solve(SPREAD, fc=0.43)
    least = [gradient.least_steady_pumping_cost(case) for case in SPREAD]
    assert found.pump_cost + found.energy_cost == pytest.approx(least, rel=1e-6)
    assert found.flow_m3h[18, 1] > 0 == found.flow_m3h[18, 2]  # friction, then static head, rules
    assert found.volume_m3.min() >= 0


def test_the_peak_day_sizes_the_works_and_the_mean_day_pays_the_energy():
    flat, case = Tariff(bands=(Band("all", 0.5),)), [Case(50, 1, 500, 130, 1000, 1)]
    plain, peaked = (
        solve(case, tariff=flat, pump_efficiency_pct=70, peak_day_factor=k) for k in (1, 1.2)
    )
    assert peaked.tank_m3 == pytest.approx(1.2 * plain.tank_m3)
    assert peaked.energy_cost == pytest.approx(plain.energy_cost, rel=0.01)


def test_present_value():
    assert Economics().present_value_factor == pytest.approx(16.694, abs=1e-3)
    assert Economics(energy_inflation_pct=10).present_value_factor == pytest.approx(20 / 1.1)


def test_a_larger_tank_never_costs_less():
    curve = Economics().tank_cost
    assert np.diff(curve.price(np.arange(0.0, 20000, 10))).min() > 0
    assert curve.price_of(380) == pytest.approx(-0.1202 * 380**2 + 345.94 * 380 + 63443)
    table = CostCurve(table=((200, 30), (100, 10)))
    assert table.price(np.array([50, 150, 300])).tolist() == [10, 20, 50]


@pytest.mark.parametrize("fc", [0.2, 0.43, 0.63, 0.8, 1])
def test_a_preset_has_its_fc(fc):
    assert preset_curve(fc).mean() / preset_curve(fc).max() == pytest.approx(fc)


def test_a_blue_tariff_by_hand():
    peak = Band("peak", 1.0, ("18:00-21:00",), 0.4, True, DemandCharge(30))
    rest = Band("rest", 0.2, demand=DemandCharge(5, 20, 10))
    prices = DailyPrices(Tariff(bands=(peak, rest), tax_rates_pct=(20,)))
    kw = np.full((24, 1), 25.0)
    kw[18:21] = 4
    peak_price = 5 / 7 * (7 / 12 * 1.0 + 5 / 12 * 0.4) + 2 / 7 * 0.2
    bill = 30 * (12 * peak_price + 21 * 25 * 0.2) + 4 * 30 + 20 * 5 + 5 * 10
    assert prices.monthly_bill(kw, kw) == pytest.approx([bill / 0.8])
    assert np.flatnonzero(prices.peak_hours).tolist() == [18, 19, 20]


@pytest.mark.slow
def test_warnings(example):
    narrow = Economics(catalogue=(PipeSize(50), PipeSize(75)))
    sizing = size_lift(Lift(100, 100, 3000, stages=1, economics=narrow))
    said = " ".join(warnings(sizing))
    for words in ("above 3.00", "% efficient", "end of the catalogue", "75 mm main", "m³ tank"):
        assert words in said and words not in " ".join(warnings(example))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"static_head_m": -6000}, "static_head_m must be at least -5000"),
        ({"local_loss_k": -1}, "local_loss_k must be at least 0"),
        ({"units": "imperial"}, "not one of metric, us"),
        ({"length_m": -5}, "length_m must be above 0"),
        ({"daily_demand_m3": float("nan")}, "daily_demand_m3"),
        ({"demand_curve": (1,) * 23}, "24 hourly values, and this one has 23"),
        ({"demand_curve": (0,) * 24}, "zero all day"),
        ({"demand_curve": (-1,) + (1,) * 23}, "negative"),
        ({"rule": "stedy"}, 'Did you mean "steady"'),
    ],
)
def test_bad_input(inputs, words):
    with pytest.raises(StudyError, match=words):
        replace(Lift(10, 100, 755), **inputs)


def test_cancelling():
    cancelled = threading.Event()
    cancelled.set()
    with pytest.raises(Stop):
        size_lift(Lift(10, 100, 755), cancelled=cancelled)
