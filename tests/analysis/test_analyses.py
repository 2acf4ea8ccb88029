"""The profile, the pumps' points, fire flow and zones, against hand sums and stock EPANET."""

import copy
import csv
import threading

import numpy as np
import pytest
from analysis.lift_model import CASES, lift
from analysis.stock_results import stock_results

from pump_planner import api
from pump_planner.api import Limits, PumpPlannerError, Study
from pump_planner.cli.main import main
from pump_planner.network.model import Curve, Demand, Junction, Pattern, Pipe


def results_of(network, study=None):
    return api.element_results(api.simulate(network, study))


def loss_m(flow_l_s, length_m, diameter_mm=250, roughness=120):
    """Hazen-Williams."""
    per_m = 10.667 * (flow_l_s / 1000 / roughness) ** 1.852 / (diameter_mm / 1000) ** 4.871
    return per_m * length_m


@pytest.fixture(scope="module")
def town():
    return results_of(api.load_network(api.example_network_path()))


def test_the_tables_have_stock_epanets_values_and_go_when_no_longer_asked_for(tmp_path, capsys):
    network, out = lift(), tmp_path / "out"
    api.write_inp(network, model := tmp_path / "lift.inp")
    assert main(["simulate", str(model), "--out", str(out), "--tables"]) == 0
    stock = stock_results(network)
    stock["age_h"] = stock["age"]
    for name, header in {
        "nodes.csv": ["id", "time_s", "head", "pressure", "demand", "age_h"],
        "links.csv": ["id", "time_s", "flow", "velocity", "headloss", "status"],
    }.items():
        first, *rows = csv.reader((out / name).read_text().splitlines())
        assert first == header
        assert sorted({int(row[1]) for row in rows}) == stock["times_s"].tolist()
        for place, key in enumerate(header[2:], 2):
            cells = [{"Open": 1, "Closed": 0}.get(row[place], row[place]) for row in rows]
            assert np.array(cells, float) == pytest.approx(stock[key].ravel(), rel=1e-4, abs=1e-3)
    api.write_tables(api.simulate(network), tmp_path / "python")
    assert (tmp_path / "python" / "nodes.csv").read_bytes() == (out / "nodes.csv").read_bytes()
    assert main(["simulate", str(model), "--out", str(out)]) == 0
    assert not (out / "nodes.csv").exists()
    assert main(["simulate", str(model), "--tables"]) != 0
    assert "Add --out" in capsys.readouterr().err


def test_a_profile_follows_the_shortest_open_path():
    network = lift()
    network.pipes["long"] = Pipe("long", "J1", "J2", length=5000, diameter=50, roughness=100)
    network.pipes["shut"] = Pipe("shut", "J1", "J2", length=5, diameter=50, roughness=100)
    network.pipes["shut"].status = "CLOSED"
    results, study = results_of(network), Study(limits=Limits(min_pressure=15, max_pressure=50))
    profile = api.hydraulic_profile(results, ["R1", "J2"], study)
    assert (profile.node_ids, profile.link_ids) == (["R1", "J1", "T1", "J2"], ["B1", "P1", "P2"])
    assert profile.distance.tolist() == [0, 0, 800, 1400]
    assert profile.ground == pytest.approx([np.nan, 10, 50, 20], nan_ok=True)
    assert profile.min_head == pytest.approx([np.nan] * 3 + [35], nan_ok=True)
    assert profile.max_head[3] == pytest.approx(70)
    flow = results.at("flow", 0)["P2"]
    assert profile.head[0, 2:] == pytest.approx([53, 53 - loss_m(flow, 600)], abs=1e-3)
    with pytest.raises(PumpPlannerError, match="two different nodes"):
        api.hydraulic_profile(results, ["J1", "J1"])


def test_the_system_curve_is_the_lift_plus_the_mains_loss(engine):
    results = results_of(lift())
    curve = api.system_curve(results, "B1")
    static = results.at("head", curve.time_s)["T1"] - 10
    assert curve.flow[0] == 0 and curve.flow[-1] > 70 and np.diff(curve.flow).max() < 12
    assert curve.head == pytest.approx(static + loss_m(curve.flow, 800), abs=0.02)


def test_a_pump_is_far_from_its_best_point_by_its_efficiency_curve():
    network = lift()
    (pump,) = api.pump_points(results_of(network))
    assert (pump.best_flow, pump.is_best_assumed, pump.is_far) == (45, True, False)
    assert pump.head == pytest.approx(np.interp(pump.flow, pump.curve_flow, pump.curve_head), 1e-3)
    network.curves["E"] = Curve("E", [(10, 50), (25, 80), (60, 55)])
    network.pumps["B1"].efficiency_curve = "E"
    (pump,) = api.pump_points(results_of(network))
    assert (pump.best_flow, pump.is_best_assumed, pump.is_far) == (25, False, True)
    assert pump.hours_outside == pytest.approx(pump.running_hours)
    assert pump.efficiency_pct == pytest.approx(np.interp(pump.flow, [25, 60], [80, 55]))


def test_a_fire_flow_by_hand_with_a_neighbour_that_fails_first(engine):
    network = lift()
    network.sections["OPTIONS"].append(" Demand Multiplier 0.5")
    network.patterns["1"] = Pattern("1", [3.0])  # the default, which a fire does not follow
    network.junctions["high"] = Junction("high", elevation=30, demands=[Demand(0.001)])
    network.pipes["P3"] = Pipe("P3", "J2", "high", length=10, diameter=250, roughness=120)
    results = results_of(network)
    found = api.fire_flows(results, ["J2"], residual_pressure=15)
    (fire,), tank = found.flows, results.at("head", found.time_s)["T1"]
    assert results.at("demand", found.time_s)["J2"] == pytest.approx(14)  # the peak
    assert fire.limited_by == "high"
    assert loss_m(14 + fire.available, 600) == pytest.approx(tank - 30 - 15, rel=0.005)
    assert loss_m(14 + fire.at_hydrant, 600) == pytest.approx(tank - 20 - 15, rel=0.005)
    low = api.fire_flows(results, ["high", "J2"], residual_pressure=25)
    assert (low.already_low, low.flows[0].available, low.flows[1].limited_by) == (["high"], 0, "J2")


@pytest.mark.parametrize("name", ["utilities/ky4", "large/d-town"])
def test_stock_epanet_has_the_residual_pressure_at_the_fire_flow(reference, name):
    network = api.load_network(reference / "networks" / f"{name}.inp")
    names = list(network.junctions)[5::150]
    found = api.fire_flows(results := results_of(network), names, time_s=0)
    assert any(fire.available for fire in found.flows)
    for fire in (fire for fire in found.flows if fire.available and not fire.is_capped):
        burning = copy.deepcopy(network)
        burning.sections["OPTIONS"].append(" Accuracy 0.00001")
        burning.patterns["fire"] = Pattern("fire", [1.0])
        burning.junctions[fire.junction].demands.append(Demand(fire.available, "fire"))
        pressure = stock_results(burning, 0)["pressure"][0, results.node_ids.index(fire.limited_by)]
        assert pressure == pytest.approx(found.residual_pressure, abs=0.3)


def test_fire_flow_refuses_and_cancels(town):
    for arguments, message in [
        ({"junctions": ["Hill"]}, "no junction Hill"),
        ({"residual_pressure": float("nan")}, "0 or more"),
        ({"time_s": 1e6}, "not for 1,000,000 s"),
    ]:
        with pytest.raises(PumpPlannerError, match=message):
            api.fire_flows(town, **arguments)
    cancelled = threading.Event()
    with pytest.raises(api.Cancelled):
        api.fire_flows(town, on_progress=lambda _: cancelled.set(), cancelled=cancelled)
    with pytest.raises(PumpPlannerError, match="cannot solve all"):
        api.fire_flows(results_of(api.load_network(CASES / "island.inp")))


def test_a_zones_balance_by_hand():
    network = lift()
    network.junctions["J2"].emitter = 0.2
    outcome = api.simulate(network, Study(hours=48))
    zone, source = api.pressure_zones(api.element_results(outcome))
    assert (zone.tanks, zone.inlets, source.reservoirs) == (["T1"], ["B1"], ["R1"])
    assert zone.consumption_m3 == pytest.approx(72 * sum(network.patterns["day"].multipliers))
    assert zone.leaks_m3 == pytest.approx(0.2 * 33**0.5 * 86.4, rel=0.02)
    assert zone.inflow_m3 == pytest.approx(source.sources_m3, rel=1e-12)
    assert zone.inflow_m3 == pytest.approx(outcome.pumps["B1"].pumped_m3 / 2)
    assert zone.stored_m3 == pytest.approx(outcome.storage_change_m3 / 2)
    assert abs(zone.lost_m3) < 0.5


def test_the_zones_of_the_town_pass_on_what_the_next_receive(town):
    zones = api.pressure_zones(town)
    assert {"H1", "L1", "R1"} == {n for z in zones[:3] for n in z.nodes if n in ("H1", "L1", "R1")}
    assert sum(z.inflow_m3 for z in zones) == pytest.approx(sum(z.outflow_m3 for z in zones))
    assert max(abs(zone.lost_m3) for zone in zones) < 1
