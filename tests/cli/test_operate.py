import csv
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from operation.tiny import LIFT, stock

from pump_planner.api import example_network_path
from pump_planner.cli.main import main

QUICK = ["--hours", "6", "--max-evaluations", "200"]
ANYTOWN = (
    "--slot 60 --no-full-tanks --min-pressure 55=42 --min-pressure 90=51 --min-pressure 170=30"
)


@pytest.fixture
def lift(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("rede nova.inp").write_text(LIFT)
    return "rede nova.inp"


def result():
    return json.loads(Path("out/result.json").read_text())


def test_optimize_writes_a_plan_that_stock_epanet_repeats(lift, capsys, engine):
    assert main(["optimize", lift, "--out", "out", "--slot", "60", "--seed", "3", *QUICK]) == 0
    found = result()
    assert found["cost"] == pytest.approx(stock(Path("out/optimized.inp").read_text()).cost())
    assert found["baseline_cost"] == pytest.approx(stock(LIFT).cost())
    assert (found["feasible"], found["violations"], found["engine"]) == (True, [], engine.name)
    assert (found["method"], found["seed"]) == ("auto", 3)
    assert 0 < found["evaluations"] <= 200 and found["seconds"] > 0
    rows = list(csv.DictReader(Path("out/schedule.csv").read_text().splitlines()))
    assert [(row["clock"], row["action"]) for row in rows[:2]] == [
        ("00:00", "on"),
        ("01:00", "off"),
    ]
    assert "Saving" in capsys.readouterr().out


def test_no_feasible_plan_exits_1_and_writes_the_closest(lift, capsys):
    assert main(["optimize", lift, "--out", "out", "--min-pressure", "D=30", *QUICK]) == 1
    assert result()["violations"][0]["element"] == "D"
    assert Path("out/optimized.inp").exists()
    assert "This is infeasible for any schedule" in capsys.readouterr().out


def test_a_tank_that_cannot_be_refilled_may_be_held_to_todays_end_level(lift, capsys):
    Path(lift).write_text(LIFT.replace("D 10 9", "D 10 25"))  # more than the pump gives
    command = ["optimize", lift, "--out", "out", "--no-worse-than-today", *QUICK]
    assert main(command) == 1
    assert "Add --end-levels-as-today" in capsys.readouterr().out
    assert main([*command, "--end-levels-as-today"]) == 0
    planned, today = (stock(Path(name).read_text()) for name in ("out/optimized.inp", lift))
    assert planned.head["T"][-1] == pytest.approx(today.head["T"][-1], abs=1e-3)


def test_simulate_bills_todays_operation(lift):
    assert main(["simulate", lift, "--hours", "6", "--out", "out"]) == 0
    assert result()["cost"] == pytest.approx(stock(LIFT).cost())


def test_flags_override_the_study(lift):
    Path("s.json").write_text('{"hours": 24, "limits": {"max_starts": 1}, "slot_minutes": 60}')
    main(["optimize", lift, "--study", "s.json", "--out", "out", "--max-starts", "3", *QUICK])
    assert result()["pumps"]["P"]["starts"] == 3


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.inp"], "missing.inp"),
        (["bad.inp"], "line 4"),
        (["{}", "--study", "bad.inp"], "not valid JSON"),
        (["{}", "--min-pressure", "d=1"], 'Did you mean "D"'),
        (["{}", "--min-pressure", "1,5"], '"1,5" is not a number'),
        (["{}", "--method", "best"], 'no method "best"'),
        (["{}", "--time-limit", "-1"], "above 0"),
        (["{}", "--max-starts", "-1"], "at least 0"),
        (["{}", "--slot", "0"], "at least 1"),
        (["{}", "--out", "bad.inp/out"], "Cannot write"),
        (["no-pump.inp"], "nothing to decide"),
    ],
)
def test_bad_input_gets_one_message_and_no_output(lift, capsys, arguments, words):
    Path("bad.inp").write_text(LIFT.replace("D 10 9", "D ten 9"))
    Path("no-pump.inp").write_text(LIFT.replace("[PUMPS]\n P R J HEAD h", "[PIPES]\n P R J 1 9 9"))
    try:
        status = main(["optimize", "--out", "out", *(a.format(lift) for a in arguments)])
    except SystemExit as stopped:
        status = stopped.code
    error = capsys.readouterr().err
    assert (status, error.count("\n")) == (2, 1)
    assert words in error
    assert not Path("out").exists()


def test_an_id_that_looks_like_a_formula_stays_text_in_the_csv(lift):
    Path(lift).write_text(LIFT.replace(" P R J", " =P1 R J"))
    main(["optimize", lift, "--out", "out", *QUICK])
    assert ",'=P1," in Path("out/schedule.csv").read_text()


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_the_installed_command_shows_a_bar_on_a_terminal(tmp_path):
    ours, its = os.openpty()
    command = [Path(sys.executable).with_name("pump-planner"), "optimize", example_network_path()]
    command += ["--out", tmp_path, "--max-evaluations", "20"]
    subprocess.run(command, stderr=its, stdout=subprocess.DEVNULL, check=True)
    assert b"%  Cost: " in os.read(ours, 4096)


@pytest.mark.parametrize(
    ("name", "flags", "evaluations", "to_beat"),
    [
        ("anytown-modified", ANYTOWN, 2500, 399_835),
        ("van-zyl", "", 700, 358.1),
        ("richmond-skeleton", "", 1500, 12_317),
        ("net3-tariff", "", 300, 149.3),
    ],
)
@pytest.mark.slow
def test_the_referee_accepts_the_public_cases(
    reference, referees, lift, name, flags, evaluations, to_beat
):
    source, flags = (
        reference / f"networks/benchmarks/{name}.inp",
        ["--max-starts", "3", *flags.split()],
    )
    assert (
        main(["optimize", str(source), "--out", "out", f"--max-evaluations={evaluations}", *flags])
        == 0
    )
    referee = [
        sys.executable,
        "-B",
        referees / "referee.py",
        source,
        "out/optimized.inp",
        *flags,
    ]
    own, finer = (
        json.loads(subprocess.run([*referee, *step], capture_output=True).stdout)
        for step in ([], ["--step", "300"])
    )
    assert own["faults"] == finer["faults"] == []
    assert result()["cost"] == pytest.approx(own["cost"], rel=1e-4)
    assert own["cost"] < to_beat
