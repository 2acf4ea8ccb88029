import threading
from dataclasses import replace

import pytest
from analysis.lift_model import lift
from analysis.stock_results import stock_results

from pump_planner import api
from pump_planner.api import Limits, SearchOptions, Study
from pump_planner.network.model import Demand, Junction, Pipe
from pump_planner.operation import problem
from pump_planner.operation.controls.timers import with_clock_times
from pump_planner.solvers import age_rounds


def stock_age_h(network, days=42):
    """The highest at J2 in the last week."""
    stock = stock_results(with_clock_times(network), 24 * days)
    return stock["age"][stock["times_s"] >= (days - 7) * 86400, 1].max()


def roomy():
    """With a tank that holds over two days of demand, so that its level decides the age."""
    network = lift()
    tank = network.tanks["T1"]
    tank.diameter, tank.initial_level = 32, 5
    network.sections["CONTROLS"] = [
        "LINK B1 OPEN IF NODE T1 BELOW 5",
        "LINK B1 CLOSED IF NODE T1 ABOVE 5.8",
    ]
    return network


def cheap_at_night():
    """So the cheapest plan fills the tank first, and holds more water than it has to."""
    network = lift()
    network.patterns["price"].multipliers = [1.0] * 10 + [2.0] * 14
    network.tanks["T1"].diameter = 24
    return network


def test_the_settled_age_is_stock_epanets_and_the_tanks_volume_over_its_flow(engine):
    age = api.water_age(api.simulate(roomy()))
    assert not age.unsettled and 14 < age.days < 63
    assert age.highest_h["J2"] == pytest.approx(stock_age_h(roomy(), age.days), rel=0.005)
    assert age.mean_h["T1"] == pytest.approx(5.4 * 804.2 / 72.6, rel=0.03)


def test_water_that_has_not_settled_is_named():
    network = lift()
    network.junctions["far"] = Junction("far", demands=[Demand(0.001)])
    network.pipes["P3"] = Pipe("P3", "J2", "far", length=2000, diameter=300, roughness=100)
    outcome = api.simulate(network)
    age = api.water_age(outcome, 21)
    assert (age.unsettled, age.highest_h["far"]) == (["far"], pytest.approx(24 * age.days))
    cancelled = threading.Event()
    with pytest.raises(api.Cancelled):
        api.water_age(outcome, on_progress=lambda _: cancelled.set(), cancelled=cancelled)


def test_no_age_is_simulated_without_a_limit(monkeypatch):
    monkeypatch.setattr(problem, "ages_for_limit", None)
    assert api.optimize(lift(), Study(search=SearchOptions(max_evaluations=20))).cost > 0


def test_turnover_by_hand():
    network = lift()
    network.junctions["J2"].demands = [Demand(20)]
    network.sections["CONTROLS"] = ["LINK B1 CLOSED AT TIME 14"]
    network.tanks["T1"].diameter = 60
    outcome = api.simulate(network, Study(limits=Limits(min_turnover_pct=30)))
    (found,) = (v for v in outcome.violations if v.limit == "min_turnover")
    drawn_m3, gained_m3 = 72 * 10, outcome.storage_change_m3
    held_m3 = 3 * 2827.4 + (drawn_m3 + gained_m3) / 2 + gained_m3 * 5 / 24
    assert found.value == pytest.approx(100 * drawn_m3 / held_m3, rel=0.01)


@pytest.mark.parametrize(
    ("find", "limits", "evaluations"),
    [
        (api.optimize, Limits(max_age_h=34), 200),
        (api.find_rules, Limits(max_age_h=29, reserve_pct=30), 120),
    ],
)
def test_a_search_keeps_a_limit_that_it_would_else_break(find, limits, evaluations):
    network, short = cheap_at_night(), SearchOptions(max_evaluations=40, workers=1)
    free = find(network, Study(limits=replace(limits, max_age_h=None), search=short))
    assert stock_age_h(free.outcome.network, 21) > limits.max_age_h + 1
    plan = find(network, Study(limits=limits, search=replace(short, max_evaluations=evaluations)))
    assert plan.feasible and free.cost < plan.cost < plan.baseline.cost
    assert stock_age_h(plan.outcome.network, 21) <= limits.max_age_h
    assert not plan.study.node_limits and api.Plan.from_json(plan.to_json()).feasible


def test_rules_with_older_water_than_todays_are_not_called_no_worse():
    search = SearchOptions(max_evaluations=30, workers=1)
    found = api.find_rules(cheap_at_night(), Study(limits=Limits(reserve_pct=30), search=search))
    ages = [api.water_age(side).highest_h["J2"] for side in (found.baseline, found.outcome)]
    limited = problem.Problem(cheap_at_night(), replace(found.study, limits=Limits(max_age_h=5)))
    plan = age_rounds._judged(found, limited, {})
    assert ages[1] > ages[0] and not found.long_run.worse_than_today
    assert plan.long_run.worse_than_today == (("max_age", "J2", pytest.approx(ages[1] - ages[0])),)


def test_a_limit_out_of_reach_is_reported_and_supply_is_kept():
    study = Study(limits=Limits(max_age_h=3), search=SearchOptions(max_evaluations=50, workers=1))
    plan = api.optimize(cheap_at_night(), study)
    assert [v.limit for v in plan.outcome.violations] == ["max_age"]
    assert "flushing" in " ".join(plan.notices)
    with pytest.raises(api.PumpPlannerError, match="whole days"):
        api.optimize(cheap_at_night(), replace(study, hours=30))
