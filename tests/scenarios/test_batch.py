import csv
import json
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import pytest
from operation.tiny import LIFT, changed
from scenarios.town import results, run, write_batch

from pump_planner.api import Lift, load_network, read_study, size_lift
from pump_planner.cli.main import main
from pump_planner.common.files import resource
from pump_planner.scenarios.batch import LiftSweep, Scenario, Sweep, read_batch
from pump_planner.scenarios.jobs import Answer, jobs_of
from pump_planner.scenarios.report import folder_name
from pump_planner.sizing.costs import Economics, PipeSize

HERE = Path(__file__).parent
GROWTH = Scenario("growth", sweep=Sweep(demand_growth_pct=(0, 10, 20)))


def test_processes_give_what_one_process_gives_and_a_failure_spares_the_rest(tmp_path, capsys):
    scenarios = [{"name": "typo", "out_of_service": ["p"]}, {"name": "=<b>cost</b> ç"}]
    path = write_batch(tmp_path, scenarios, stress={"trials": 5})
    for workers in "12":
        assert main(["batch", path, "--out", str(tmp_path / workers), "--workers", workers]) == 1
    assert results(tmp_path / "1") == results(tmp_path / "2")
    assert 'Did you mean "P"?' in capsys.readouterr().out
    with (tmp_path / "1" / "comparison.csv").open(encoding="utf-8-sig") as file:
        failed, done = csv.DictReader(file)
    assert (failed["state"], done["state"], done["name"]) == (
        "failed",
        "feasible",
        "'=<b>cost</b> ç",
    )
    page = (tmp_path / "1" / "comparison.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;cost" in page and "<b>" not in page

    plan = str(tmp_path / "1" / done["folder"] / "plan.json")
    assert main(["stress", plan, "--trials", "5", "--out", str(tmp_path)]) == 0
    held = json.loads((tmp_path / "stress.json").read_text(encoding="utf-8"))["held"]
    assert 100 * held / 5 == float(done["stress_held_pct"])


def test_an_interrupted_batch_resumes_and_repeats_only_what_changed(tmp_path):
    def run_again(text=LIFT, folder=tmp_path / "out", **options):
        comparison = run(folder, GROWTH, text=text, max_evaluations=20, options=options)
        return comparison.cases, [case.was_stored for case in comparison.cases]

    cancelled = threading.Event()
    cases, _ = run_again(cancelled=cancelled, on_case=lambda *_: cancelled.set())
    assert [case.state for case in cases] == ["feasible", "waiting", "waiting"]
    first = tmp_path / "out" / folder_name(cases[0].job)
    written = (first / "plan.json").stat().st_mtime_ns
    assert run_again()[1] == [True, False, False]
    assert (first / "plan.json").stat().st_mtime_ns == written
    run_again(folder=tmp_path / "unbroken")
    assert results(tmp_path / "out") == results(tmp_path / "unbroken")

    (first / "answer.json").write_text('{"name": "gro')
    assert run_again()[1] == [False, True, True]
    assert run_again(changed(LIFT, (" D 10 9", " D 10 8")))[1] == [False] * 3
    assert run_again()[1] == [True] * 3


def test_a_search_that_is_cut_short_is_not_kept(tmp_path):
    cancelled = threading.Event()
    threading.Timer(0.2, cancelled.set).start()
    study = replace(read_study(resource("example/1-pumps.json")), hours=24)
    text = resource("example/vila-serena.inp").read_text(encoding="utf-8")
    options = {"cancelled": cancelled}
    cases = run(tmp_path, GROWTH, text=text, study=study, options=options).cases
    assert {case.state for case in cases} == {"waiting"}
    assert not list(tmp_path.glob("*/*"))


def test_a_process_that_dies_costs_one_scenario(tmp_path):
    psutil = pytest.importorskip("psutil")
    options = {"workers": 2}
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(
            run, tmp_path, Scenario("a"), Scenario("b"), max_evaluations=20, options=options
        )
        while not running.done():
            time.sleep(0.01)
            with suppress(psutil.Error, OSError):  # Windows may refuse while a process starts
                children = psutil.Process().children()
                if ours := [c for c in children if "pump_planner.scenarios.work" in c.cmdline()]:
                    ours[0].kill()
                    break
    states = [case.state for case in running.result().cases]
    assert sorted(states) == ["failed", "feasible"]


@pytest.mark.slow
def test_a_sweep_of_the_calculator_gives_what_the_calculator_gives(tmp_path):
    economics = Economics((PipeSize(200),))
    lift = Lift(40, 1000, 2000, economics=economics)
    sweep = LiftSweep("lift", lift, {"length_m": (3000,), "years": (5,)})
    (case,) = run(tmp_path, lifts=(sweep,)).cases
    alone = size_lift(replace(lift, length_m=3000, economics=replace(economics, years=5))).design
    assert (case.name, case.state) == ("lift, length_m 3000, years 5", "sized")
    assert (case.answer.sizing.total_cost, case.answer.sizing.tank_m3) == (
        alone.total_cost,
        alone.tank_m3,
    )


@pytest.mark.parametrize(
    ("scenarios", "keys", "flags", "said"),
    [
        ([], {}, [], "no scenarios"),
        ([{"name": "a"}, {"name": "a"}], {}, [], 'Two scenarios are named "a"'),
        ([{"name": "a", "growth_pct": 5}], {}, [], '"demand_growth_pct"?'),
        ([{"name": "a", "sweep": {"tank_volumes_m3": {"T": [-1]}}}], {}, [], "at least 0.1"),
        ([{"name": "a", "sweep": {"tank_volumes_m3": {"T": []}}}], {}, [], "empty list"),
        ([{"name": "a", "best_contract": True, "contracted_kw": 5}], {}, [], "not both"),
        ([{"name": "a"}], {"network": "absent.inp"}, [], "Cannot read"),
        ([{"name": "a"}], {"network": None}, [], 'need a "network"'),
        ([{"name": "a"}], {"format": 3}, [], "Update Pump Planner"),
        ([{"name": "a"}], {}, ["--workers", "0"], "from 1 to 256"),
        ([{"name": "a"}], {}, ["--time-limit", "nan"], "time_limit_s"),
        ([{"name": "a"}], {}, ["--scheduler", ""], "tcp://HOST:PORT"),
        ([{"name": "a"}], {}, ["--scheduler", "tcp://127.0.0.1:1"], "pip install"),
    ],
)
def test_bad_input_is_named(tmp_path, capsys, monkeypatch, scenarios, keys, flags, said):
    monkeypatch.setitem(sys.modules, "distributed", None)  # as if Dask were not installed
    path = write_batch(tmp_path, scenarios, **keys)
    assert main(["batch", path, "--out", str(tmp_path / "out"), *flags]) == 2
    assert said in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_the_example_names_files_and_tariffs_that_exist():
    batch = read_batch(resource("example/scenarios/vila-serena.json"))
    jobs = jobs_of(batch, load_network(batch.network), read_study(batch.study))
    assert [job.tariffs[0].name for job in jobs] == ["Green"] * 2 + ["Blue"] + ["Green"] * 5


def test_the_first_formats_still_read():
    batch = read_batch(HERE / "batch-format-1.json")
    assert [case.name for case in batch.cases()] == [
        "all",
        "best",
        "swept, +5 %, blue, 8 kW, 2 kW (P), main 200 mm, T 900 m³",
    ]
    assert (batch.cases()[0].out_of_service, batch.stress.hour_error_pct) == (("Q",), 8)
    assert [lift.static_head_m for _, lift in batch.lifts[0].cases()] == [20, 60]
    assert batch.from_json(batch.to_json()) == batch
    answer = Answer.from_json((HERE / "answer-format-1.json").read_text(encoding="utf-8"))
    assert (answer.figures.contracts[1].kw, answer.figures.stress.trials) == (9, 10)
    assert Answer.from_json(answer.to_json()) == answer
