import threading
from pathlib import Path

import numpy as np
import pytest
from analysis.lift_model import lift
from analysis.stock_results import stock_results

from pump_planner.analysis.elements import element_results
from pump_planner.api import (
    Cancelled,
    PumpPlannerError,
    example_network_path,
    load_network,
    read_plan,
    simulate,
)
from pump_planner.network.model import Pattern

DATA = Path(__file__).parents[1] / "data"


def assert_stock(outcome):
    results, stock = element_results(outcome, age=True), stock_results(outcome.simulated)
    assert results.times_s.tolist() == stock["times_s"].tolist()
    for name in ("head", "pressure", "demand", "flow", "velocity", "headloss"):
        np.testing.assert_allclose(results.values(name), stock[name], 1e-4, 1e-4, err_msg=name)
    assert ((results.status > 0) == (stock["status"] > 0)).all()
    np.testing.assert_allclose(results.age, stock["age"], atol=0.05)
    return results


def test_results_equal_stock_epanets_with_a_source_whose_head_varies():
    network = lift()
    network.patterns["tide"] = Pattern("tide", [1, 1.02, 0.97])
    network.reservoirs["R1"].pattern = "tide"
    network.sections["OPTIONS"].append(" Quality Chlorine mg/L")
    network.sections["QUALITY"] = [" T1 5"]
    results = assert_stock(simulate(network))
    assert np.ptp(results.series("head", "R1")) > 0 and results.age.max() > 5
    assert results.at("flow", 10)["B1"] == results.series("flow", "B1")[0] > 0


@pytest.mark.parametrize("name", ["utilities/ky4", "corpus/Net3_trace", "corpus/2PRVs"])
def test_public_models_equal_stock_epanets(reference, name):
    assert_stock(simulate(load_network(reference / "networks" / f"{name}.inp")))


@pytest.mark.parametrize("name", ["plan-format-1.json", "plan-format-2.json"])
def test_a_plans_results_are_those_of_its_verdict(engine, name):
    plan = read_plan(DATA / name)
    for outcome in (plan.outcome, plan.baseline):
        results = element_results(outcome, age=True)
        assert np.array_equal(results.pressure, outcome.run.pressure)
        assert 0 < results.age.max() <= 24.01


def test_wrong_names_and_cancelling():
    outcome = simulate(load_network(example_network_path()))
    results = element_results(outcome)
    for quantity, element, message in [
        ("presure", "x", 'mean "pressure"'),
        ("flow", "RisingMan", 'no link RisingMan. Did you mean "RisingMain"'),
        ("age", results.node_ids[0], "no water age"),
    ]:
        with pytest.raises(PumpPlannerError, match=message):
            results.series(quantity, element)
    cancelled = threading.Event()
    cancelled.set()
    with pytest.raises(Cancelled):
        element_results(outcome, cancelled=cancelled)
