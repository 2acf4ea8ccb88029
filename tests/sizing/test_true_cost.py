"""The true cost against a plain sum that shares no code with the product."""

import json
from dataclasses import replace
from math import exp, log, pi, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq

from pump_planner.api import Economics, Lift, PipeSize, Study, simulate, size_lift
from pump_planner.cli.main import main
from pump_planner.errors import StudyError
from pump_planner.network.reader import parse_inp
from pump_planner.sizing import rules
from pump_planner.sizing.review import warnings


@pytest.fixture(autouse=True)
def _with_a_short_hourly_search(monkeypatch):
    """It only gives the days that are summed here. test_calculator.py checks the whole search."""
    monkeypatch.setattr(rules, "_MOST_CYCLES", 0)
    monkeypatch.setattr(rules, "_SETTINGS", replace(rules._SETTINGS, max_shuffles=2))


def head_m(lift, mm, flow, year):
    c = 130 - 25 * year / 20
    friction = 10.67 * (flow / 3600) ** 1.85 * lift.length_m / c**1.85 / (mm / 1000) ** 4.87
    velocity = flow / 3600 / (pi / 4 * (mm / 1000) ** 2)
    return lift.static_head_m + friction + lift.local_loss_k * velocity**2 / 19.62


def by_hand(lift, mm, duty_flow, duty_head, stages):
    """Energy and pump, stopped at the peak. None if the pump would pass 120 % speed."""
    ns = 1750 * sqrt(duty_flow / 3600) / (duty_head / stages) ** 0.75
    pump = exp(5.092 - 9.121 / ns - 0.124 * log(ns)) / 100
    motor = (2.9899 * log(9.81 * duty_flow / 3600 * duty_head / pump) + 79.921) / 100

    def speed(flow, year):
        return sqrt(0.75 * head_m(lift, mm, flow, year) / duty_head + (flow / duty_flow) ** 2 / 4)

    def kw_and_hours(day_m3, year):
        flow = day_m3 / 21
        if speed(flow, year) < 0.7:
            flow = brentq(lambda q: speed(q, year) - 0.7, flow, 3 * duty_flow)
        efficiency = pump * motor * ((speed(flow, year) - 1) ** 3 + 1)
        return 9.81 * flow / 3600 * head_m(lift, mm, flow, year) / efficiency, day_m3 / flow

    energy, last_m3 = 0, lift.daily_demand_m3 * 1.025**20 * lift.peak_day_factor
    for year in range(20):
        day_m3 = lift.daily_demand_m3 * 1.025**year
        kw, hours = kw_and_hours(day_m3, year)
        most_kw = kw_and_hours(day_m3 * lift.peak_day_factor, year)[0]
        month = (30 * 0.3327 * kw * hours + 9.15 * most_kw) / (1 - 0.30 - 0.009856 - 0.048303)
        energy += 12 * month * 1.09**year / 1.10 ** (year + 1)
    kw = kw_and_hours(last_m3, 20)[0]
    cost = energy + 3.1688 * kw**2 + 388.55 * kw + 9022.1
    return cost if speed(last_m3 / 21, 20) <= 1.2 else None


@pytest.mark.parametrize(
    "lift",
    [
        Lift(10, 100, 755),
        Lift(50, 1000, 3777, local_loss_k=12, peak_day_factor=1.2),
        Lift(100, 5000, 7555),
    ],
)
def test_matches_a_hand_sum_and_brute_force(lift):
    sizing, totals = size_lift(lift), {}
    best = sizing.recommended
    own = by_hand(lift, best.diameter_mm, best.duty_flow_m3h, best.duty_head_m, best.stages)
    assert best.energy_cost + best.pump_cost == pytest.approx(own, rel=1e-6)
    for mm in range(100, 501, 50):
        costs = []
        for year in np.linspace(0, 20, 41):
            flow = lift.daily_demand_m3 * 1.025**year * lift.peak_day_factor / 21
            costs.append(by_hand(lift, mm, flow, head_m(lift, mm, flow, year), best.stages))
        main_cost = (0.0023 * mm**2 + 0.5306 * mm + 94.99) * lift.length_m
        totals[mm] = min(filter(None, costs)) + main_cost + best.tank_cost
    assert best.diameter_mm == min(totals, key=totals.get)
    assert best.total_cost == pytest.approx(min(totals.values()), rel=1e-4)
    assert sum(y.present_value for y in sizing.best_life.years) == pytest.approx(best.energy_cost)


def test_the_papers_answer_stays_and_the_recommendation_is_smaller():
    sizing = size_lift(Lift(10, 100, 755))
    assert (sizing.design.diameter_mm, sizing.recommended.diameter_mm) == (200, 150)


def test_without_growth_or_ageing_the_two_methods_agree():
    sizing = size_lift(Lift(40, 900, 2000, growth_pct=0, roughness_old=130, local_loss_k=8))
    assert sizing.recommended.total_cost == pytest.approx(sizing.design.total_cost, rel=1e-9)


@pytest.mark.parametrize(
    "lift",
    [
        Lift(0, 3000, 1500),
        Lift(0, 3000, 1500, growth_pct=8, peak_day_factor=1.5),
        Lift(10, 5000, 1500, rule="hourly", economics=Economics((PipeSize(150), PipeSize(250)))),
        Lift(5, 4000, 900, growth_pct=0, roughness_new=90, roughness_old=140),
    ],
)
def test_one_pump_serves_every_year_within_its_speed_range(lift):
    for life in size_lift(lift).whole_life:
        assert min(year.lowest_speed_pct for year in life.years) > 70 - 1e-6
        assert max(year.highest_speed_pct for year in life.years) < 120 + 1e-6
        for design in (life.first, life.last):
            assert sum(design.flow_m3h) == pytest.approx(design.peak_day_demand_m3)
            assert 0 <= min(design.volume_m3) <= max(design.volume_m3) < design.tank_m3 / 1.1999


def test_a_pump_that_cannot_slow_enough_starts_and_stops():
    sizing = size_lift(Lift(0, 3000, 1500, growth_pct=8))
    assert sizing.best_life.years[0].running_hours < 12
    assert "must start and stop" in " ".join(warnings(sizing))


def test_a_gravity_main_is_the_least_that_carries_the_flow_in_epanet():
    lift = Lift(-20, 4000, 2000, local_loss_k=10)
    design = size_lift(lift).recommended

    def keeps_pressure(mm):
        network = parse_inp(
            f"[JUNCTIONS]\nJ 0 {2000 * 1.025**20}\n[RESERVOIRS]\nR 20\n"
            f"[PIPES]\nP R J 4000 {mm} 105 10\n[OPTIONS]\nUnits CMD"
        )
        return simulate(network, Study(check_step_s=0)).feasible

    assert keeps_pressure(design.diameter_mm) and not keeps_pressure(design.diameter_mm - 50)
    assert design.total_cost == design.main_cost + design.tank_cost
    assert keeps_pressure(239) and not keeps_pressure(237)
    with pytest.raises(StudyError, match="needs 239 mm"):
        size_lift(replace(lift, economics=Economics((PipeSize(100),))))


def test_the_pipes_class():
    def said(bar):
        sizing = size_lift(Lift(50, 1000, 3777, pipe_class_bar=bar))
        return sizing.recommended, " ".join(warnings(sizing))

    free, text = said(25)
    bar = (max(free.head_m) + 1100 * free.max_velocity_m_s / 9.81) / 10.197
    assert "class" not in text and "class" not in said(bar + 0.1)[1]
    assert f"A main of {free.diameter_mm + 50:.0f} mm keeps within it" in said(bar - 0.1)[1]
    assert said(max(free.head_m) / 10.197 - 0.01)[0].diameter_mm > free.diameter_mm
    assert "no size keeps within it" in said(4)[1]


@pytest.mark.parametrize("feet", [100, 0, -100])
def test_us_units_give_the_same_design(feet, tmp_path, capsys):
    def run(name, flags):
        assert main(["size", *flags.split(), "--out", str(tmp_path / name)]) == 0
        return json.loads((tmp_path / name / "result.json").read_text())["recommended"]

    flags = "--static-head {} --length {} --daily-demand {} --diameters {} {} --pipe-class {}"
    us = run("us", flags.format(feet, 5000, 500000, 8, 12, 150) + " --units us")
    printed = capsys.readouterr().out
    assert ".0 in" in printed and "150 psi" in printed and "m³" not in printed
    metric = run("si", flags.format(feet * 0.3048, 1524, 1892.705892, 203.2, 304.8, 10.34))
    for key in ("diameter_mm", "tank_m3", "total_cost"):
        assert us[key] == pytest.approx(metric[key])
