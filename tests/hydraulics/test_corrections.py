"""The expected figures are those of stock EPANET 2.2, or worked out by hand."""

import numpy as np
import pytest
from hydraulics.cases import case, plan_of, study_of
from operation.tiny import stock

from pump_planner.api import PumpPlannerError, Study, simulate
from pump_planner.hydraulics.corrections import bottomless_tanks
from pump_planner.hydraulics.engine import load_engine
from pump_planner.hydraulics.simulation import Simulation
from pump_planner.network.model import Curve
from pump_planner.network.options import set_option
from pump_planner.network.reader import parse_inp
from pump_planner.network.writer import format_inp
from pump_planner.operation.problem import Problem


def test_a_metric_constant_power_pump_has_its_power_and_is_exported_with_it(engine):
    today = simulate(case("power-pump-si"))
    assert today.run.pump_kw.max() == pytest.approx(22 / 0.75, rel=2e-3)
    assert today.cost == pytest.approx(144.73, abs=0.02)
    assert today.network.pumps["PU"].power == 22


def test_a_full_tank_takes_no_more_water(engine):
    today = simulate(case("full-tank-loses-water"))
    assert today.energy_kwh == pytest.approx(346.42, rel=2e-3)
    assert today.network.tanks["T1"].max_level == 6


@pytest.mark.parametrize("flow_units", ["LPS", "GPM"])
@pytest.mark.parametrize("has_curve", [False, True])
def test_no_shape_of_tank_loses_water(flow_units, has_curve):
    network, engine, rng = case("full-tank-loses-water"), load_engine(), np.random.default_rng(1)
    set_option(network, "OPTIONS", ("UNIT",), f" Units {flow_units}")
    network.junctions["J2"].demands[0].base = 0
    tank, faulty = network.tanks["T1"], 0
    for _ in range(40):
        tank.elevation, tank.max_level, tank.diameter = rng.uniform(3, 12, 3).round(2).tolist()
        tank.initial_level = tank.max_level - 0.01
        if has_curve:
            tank.volume_curve = "v"
            network.curves["v"] = Curve("v", [(0, 0), (1, 7), (tank.max_level, 9 * tank.diameter)])
        faulty += bool(bottomless_tanks(network, engine))
        with Simulation(network, engine) as simulation:
            run = simulation.run(1800)
        assert run.tank_level[-1, 0] == pytest.approx(tank.max_level, abs=1e-7)
        assert abs(run.tank_inflow[-1, 0]) < 1e-3
    assert faulty or has_curve or engine.version > (2, 3, 5)


def test_a_tank_of_diameter_zero_follows_its_curve_or_is_refused(engine):
    network = case("tank-diameter-zero")
    today = simulate(network)
    assert today.cost == pytest.approx(simulate(case("disabled-control")).cost, rel=1e-3)
    assert np.ptp(stock(format_inp(today.network)).head["T"]) > 2
    network.tanks["T"].volume_curve = ""
    with pytest.raises(PumpPlannerError, match="Tank T has a diameter of 0"):
        simulate(network)


def test_a_falling_volume_curve_loads_but_is_not_simulated(engine):
    network = case("falling-volume-curve")
    with pytest.raises(PumpPlannerError, match="curve vol of tank T1 does not rise"):
        simulate(network)


def test_a_disabled_control_stays_off_in_the_export_on_stock_epanet_22(engine):
    outcome = plan_of("disabled-control").outcome
    with Simulation(outcome.network, load_engine("2.2"), as_written=True) as simulation:
        assert simulation.run(86400).tank_level == pytest.approx(outcome.run.tank_level, abs=1e-3)


def test_an_id_with_a_space_gets_a_plan_that_stock_epanet_runs(engine):
    plan = plan_of("id-with-space")
    assert plan.feasible and plan.schedule
    assert stock(format_inp(plan.outcome.network)).kwh == pytest.approx(
        plan.outcome.energy_kwh, rel=1e-3
    )


def test_steps_end_where_prices_change_also_in_the_export(engine):
    plan = plan_of("price-change-between-steps")
    assert plan.baseline.cost == pytest.approx(280.26, abs=0.02)
    assert sum(line.cost for line in plan.baseline.bill) == pytest.approx(280.26, abs=0.02)
    exported = stock(format_inp(plan.outcome.network))
    assert set(range(0, 86400, 3600)) <= set(exported.times.tolist())
    assert exported.cost([0.4] * 12 + [2] * 3 + [0.4] * 9) == pytest.approx(plan.cost, rel=1e-3)


def test_a_shorter_step_has_the_rule_step_that_epanet_would_give_it(engine):
    network = Problem(case("trigger-rule-step"), study_of("trigger-rule-step")).search_network()
    finer = parse_inp(format_inp(network))
    set_option(finer, "TIMES", ("HYDR",), " Hydraulic Timestep 0:05")
    with Simulation(network, engine) as simulation:
        first, fine, again = (simulation.run(86400, step_s=s).times_s for s in (None, 300, None))
        day = next(simulation.run_days([1] * 24, step_s=300, max_steps_a_day=999, rule_step_s=100))
    assert fine.tolist() == stock(format_inp(finer)).times.tolist()
    assert first.tolist() == again.tolist() == stock(format_inp(network)).times.tolist()
    assert set((day.times_s % 300).tolist()) == {0, 100, 200}


def test_the_time_of_unbalanced_steps_is_counted(engine):
    network = case("time-of-breach")
    assert simulate(network).run.unbalanced_s == 0
    network.sections["OPTIONS"] += [" Trials 1", " Unbalanced Continue"]
    with Simulation(network, engine) as simulation:
        run = simulation.run(3600)
    assert (run.fault, run.unbalanced_s) == (("unbalanced", 0), 3600)


def test_a_run_of_too_many_steps_is_refused():
    with pytest.raises(PumpPlannerError, match="744 h at steps of 1 s has 2,678,400 steps"):
        simulate(case("power-pump-si"), Study(hours=744, check_step_s=1))
