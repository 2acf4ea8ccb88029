"""Scenarios that add or change elements, and the margins in their comparison."""

import csv
import json
from pathlib import Path

import pytest
from analysis.lift_model import lift
from analysis.stock_results import stock_results

from pump_planner import api
from pump_planner.api import ElementChange, PumpPlannerError, Scenario, Study
from pump_planner.hydraulics.engine import load_engine
from pump_planner.scenarios.jobs import Answer, jobs_of
from pump_planner.scenarios.varying import varied
from pump_planner.scenarios.wording import scenario_table

HERE = Path(__file__).parent


def changed(*changes, study=None):
    return varied(lift(), study or Study(), Scenario("x", elements=changes), load_engine())


def test_the_margins_are_those_of_the_changed_model_in_stock_epanet(tmp_path):
    batch = api.read_batch(HERE / "batch-format-2.json")
    comparison = api.run_batch(batch, tmp_path, network=lift(), workers=1)
    row = list(csv.DictReader((tmp_path / "comparison.csv").read_text().splitlines()))[1]
    network = api.load_network(tmp_path / row["folder"] / "optimized.inp")
    assert (network.pipes["P7"].length, network.pipes["P7"].diameter) == (600, 100)
    assert network.pumps["B2"].head_curve == "C1" and network.tanks["T1"].max_level == 7
    pressure = stock_results(network)["pressure"]  # J1, J2, J7, R1, T1
    assert (row["lowest_pressure_at"], row["reserve_in"], row["capital_cost"]) == (
        "J7",
        "T1",
        "90000",
    )
    assert float(row["lowest_pressure"]) == pytest.approx(pressure[:-1, 2].min(), abs=1e-4)
    assert float(row["reserve_pct"]) == pytest.approx(
        (pressure[:, 4].min() - 0.5) / 0.065, abs=0.01
    )
    header = " ".join(scenario_table(comparison).header)
    assert "pressure\n(m)" in header and "reserve" in header and not comparison.contests


def test_stored_work_keeps_its_format_and_opens():
    batch = api.read_batch(HERE / "batch-format-2.json")
    assert api.Batch.from_json(batch.to_json()) == batch
    assert json.loads(api.read_batch(HERE / "batch-format-1.json").to_json())["format"] == 1
    assert '"elements"' not in jobs_of(batch, lift(), Study())[0].to_json()
    old, new = (Answer.from_json((HERE / f"answer-format-{n}.json").read_text()) for n in (1, 2))
    assert old.figures.margins is None and new.figures.margins.tank == "T1"
    elements = batch.renamed(True, {"J2": "X"}).renamed(False, {"P2": "Y"}).scenarios[1].elements
    assert (elements[0].like, elements[0].values["start_node"]) == ("Y", "X")


def test_a_new_pump_is_decided_and_billed():
    meter = api.Meter("M", api.Tariff(bands=(api.Band("flat", 1.0),)), ("B1",))
    values = {"start_node": "R1", "end_node": "J1", "duty_flow": 20, "duty_head": 50}
    network, study = changed(
        ElementChange("pump", "B2", values, new=True),
        study=Study(decisions=(api.Decision("pump", "B1"),), meters=(meter,)),
    )
    assert [d.id for d in study.decisions] == list(study.meters[0].pumps) == ["B1", "B2"]
    assert network.curves[network.pumps["B2"].head_curve].points == [(20, 50)]
    assert api.simulate(network, study).pumps["B2"].hours == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("pipe", "P9", {"length": 5}), 'no "P9" of that kind'),
        (("pipe", "P1", {"lenght": 5}), 'Did you mean "length"'),
        (("pipe", "P1", {"length": 0}), "must be above 0"),
        (("pipe", "P1", {"length": "long"}), "expected a number"),
        (("pipe", "P1", {"status": "ajar"}), "not one of OPEN"),
        (("pipe", "P1", {"end_node": "J3"}), 'no "J3"'),
        (("pipe", "P1", {}, True, "P2"), "already has P1"),
        (("pipe", "N", {"length": 5}, True), "needs: start_node, end_node, diameter, roughness"),
        (("pump", "B1", {"duty_flow": 5}), "duty_flow with duty_head"),
        (("pump", "B1", {"status": "closed"}), "would undo"),
        (("junction", "N", {"elevation": 5}, True), "No link leads"),
    ],
)
def test_a_change_that_cannot_be_made_says_why(arguments, message):
    with pytest.raises(PumpPlannerError, match=message):
        changed(ElementChange(*arguments))
