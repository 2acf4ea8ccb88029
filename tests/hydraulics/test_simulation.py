import tempfile
import threading

import numpy as np
import pytest
from operation.tiny import LIFT, stock

from pump_planner.api import PumpPlannerError, example_network_path, load_network
from pump_planner.hydraulics import codes
from pump_planner.hydraulics.engine import load_engine
from pump_planner.hydraulics.simulation import Simulation, Switch
from pump_planner.network.reader import parse_inp


def test_the_newest_engine_is_the_default_and_a_missing_one_is_named(monkeypatch):
    monkeypatch.delenv("PUMP_PLANNER_ENGINE", raising=False)
    assert load_engine().version >= (2, 3) and load_engine().has_bulk_getters
    assert load_engine("2.2").name == "EPANET 2.2.0" and not load_engine("2.2").has_bulk_getters
    with pytest.raises(PumpPlannerError, match=r"EPANET 9\.9 is not installed"):
        load_engine("9.9")


def test_switches_give_the_steps_of_timed_controls(engine):
    trace = stock(LIFT + "[CONTROLS]\n LINK P CLOSED AT TIME 1.08347\n LINK P 0.95 AT TIME 3.5\n")
    with Simulation(parse_inp(LIFT), engine) as simulation:
        pump = simulation.layout.link_column["P"]
        switches = [Switch(3900, pump, codes.STATUS, 0), Switch(12600, pump, codes.SETTING, 0.95)]
        run = simulation.run(6 * 3600, switches)
    assert run.times_s.tolist() == trace.times.tolist()
    assert run.pump_kw[:, 0] == pytest.approx(trace.kw["P"], rel=1e-5)
    assert run.tank_level[:, 0] == pytest.approx(trace.pressure["T"], abs=1e-6)


def test_a_run_does_not_depend_on_the_one_before_and_writes_no_file(engine, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.chdir(tmp_path)

    def files():
        return {path: path.stat().st_size for path in tmp_path.rglob("*")}

    with Simulation(load_network(example_network_path()), engine) as simulation:
        first, before = simulation.run(86400), files()
        drain = Switch(0, simulation.layout.link_column["RisingMain"], codes.STATUS, 0)
        for _ in range(3):  # EPANET has warnings to give at almost every step of these
            simulation.run(86400, [drain], step_s=600)
        assert np.array_equal(simulation.run(86400).pressure, first.pressure)
        assert files() == before
    assert not files()


def test_a_stretch_of_the_day_continues_from_given_levels(engine):
    network = parse_inp(LIFT.replace("D 10 9", "D 10 3 price"))
    with Simulation(network, engine) as simulation:
        whole = simulation.run(6 * 3600)
        cases = [(whole.tank_level[3], ()), ([1.0], ())]
        run, firsts, failed = simulation.run_spans(3 * 3600, 3600, cases)
    assert (firsts.tolist(), failed.any()) == ([0, 2], False)
    assert run.tank_level[1] == pytest.approx(whole.tank_level[4])


def test_a_horizon_between_steps_ends_on_time(engine):
    with Simulation(parse_inp(LIFT), engine) as simulation:
        whole, short = simulation.run(7200), simulation.run(5400)
    assert short.times_s[-1] == short.durations_s.sum() == 5400
    assert short.tank_level[-1] == pytest.approx(whole.tank_level[1:].mean(axis=0))


def test_a_run_that_is_cut_short_has_a_fault(engine):
    cancelled = threading.Event()
    cancelled.set()
    with Simulation(parse_inp(LIFT), engine) as simulation:
        assert simulation.run(86400, max_steps=3).fault == ("chatter", 3 * 3600)
        assert simulation.run(86400, cancelled=cancelled).fault == ("cancelled", 0)


def test_every_public_network_is_simulated_with_pressures_that_match_its_heads(reference):
    for path in sorted((reference / "networks/corpus").glob("*.inp")):
        with Simulation(load_network(path), load_engine()) as simulation:
            run, project = simulation.run(3600), simulation.project
            if not run.fault:
                columns = [*range(run.layout.junction_count), *run.layout.tank_columns.tolist()]
                heads = [project.number("getnodevalue", i + 1, codes.HEAD) for i in columns]
                assert run.head(columns)[-1] == pytest.approx(heads), path.name
