"""The design command, its files, and the stored formats."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from design.small_systems import town, town_inp

from pump_planner.api import (
    Design,
    DesignStudy,
    design_network,
    designed_network,
    load_network,
    read_design,
    read_design_study,
)
from pump_planner.cli.main import main

DATA = Path(__file__).parents[1] / "data"


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("town.inp").write_text(town_inp(hours=0))
    Path("pipes.csv").write_text("diameter (mm),price per m\n75,40\n100,62\n150,118\n")
    start = "design town.inp --out out --catalogue pipes.csv --max-evaluations 300 "
    return lambda flags: main((start + flags).split())


def test_the_command_writes_a_design_that_reads_back(command):
    assert command("--pipes AB BC --planned --min-pressure 15 --max-velocity 2") == 0
    result, design = json.loads(Path("out/result.json").read_text()), read_design("out/design.json")
    assert result["feasible"] and result["capital_cost"] == design.capital_cost > 0
    pipes = load_network("out/designed.inp").pipes
    assert {w.id: w.new_size for w in design.works} == {n: pipes[n].diameter for n in ("AB", "BC")}
    assert main(["design", "town.inp", "--design", "out/design-study.json", "--out", "out"]) == 0
    assert read_design("out/design.json").works == design.works


def test_the_exit_status_tells_a_missing_pressure_from_an_impossible_one(command, capsys):
    assert command("--pipes all") == 2
    assert "needs a minimum pressure" in capsys.readouterr().err and not Path("out").exists()
    assert command("--pipes all --min-pressure 15 --min-pressure B=40") == 1
    assert "too low for junction B" in capsys.readouterr().out
    assert json.loads(Path("out/result.json").read_text())["feasible"] is False


def test_a_design_file_of_format_1_keeps_its_meaning():
    study = read_design_study(DATA / "design-study-format-1.json")
    assert json.loads(study.to_json()) == json.loads(
        (DATA / "design-study-format-1.json").read_text()
    )
    design = design_network(town(), study)
    assert Design.from_json(design.to_json()) == design
    assert DesignStudy.from_json(study.to_json()) == study


def test_a_stored_design_of_format_1_still_gives_its_network():
    design = read_design(DATA / "design-format-1.json")
    network = designed_network(town(), design)
    assert network.tanks["New"].position == (5, 7) and network.pipes["New-pipe"].start == "B"
    assert sum(item.cost for item in design.bill) == pytest.approx(design.capital_cost)
    assert design.governing.name in ("Peak", "Fire (B)", "Fire (C)")


@pytest.mark.parametrize(
    ("name", "pressure", "within_pct"), [("goyang", 15, 0.1), ("balerma", 20, 1)]
)
def test_a_classic_problem_passes_the_referee(
    reference, referees, tmp_path, name, pressure, within_pct
):
    given = reference / "networks" / "design" / name
    flags = f"--pipes all --planned --min-pressure {pressure} --max-evaluations 700".split()
    arguments = [f"{given}.inp", f"--catalogue={given}.csv", f"--out={tmp_path}", *flags]
    assert main(["design", *arguments]) == 0
    referee = [
        sys.executable,
        referees / "design_referee.py",
        name,
        tmp_path / "designed.inp",
    ]
    verdict = json.loads(subprocess.run(referee, capture_output=True, check=True).stdout)
    assert verdict["gap_pct"] <= within_pct
    assert verdict["cost"] == round(read_design(tmp_path / "design.json").capital_cost)
