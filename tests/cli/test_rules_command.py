import csv
import json
from pathlib import Path

import pytest
from hydraulics.cases import FOLDER
from operation.tiny import stock
from reports.test_rules import TOWN

from pump_planner.cli.main import main

QUICK = ["--out", "out", "--max-evaluations", "30", "--workers", "1", "--check-step", "0"]


@pytest.fixture(autouse=True)
def _town(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("town.inp").write_text(TOWN)


def written(name):
    return json.loads(Path("out", name).read_text())


def test_rules_writes_set_points_that_keep_the_reserve_in_stock_epanet(capsys):
    flags = ["--max-starts=3", "--reserve=25", "--currency=R$", "--day-error=4"]
    flags += ["--governed-by", "P=T"]
    assert main(["rules", "town.inp", *flags, *QUICK]) == 0
    result, study, log = written("result.json"), written("plan.json")["study"], capsys.readouterr()
    assert result["feasible"] and result["saving_pct"] == result["long_run"]["saving_pct"] > 20
    assert f"Saves {result['saving_pct']:.1f} % against today: R$" in log.out
    assert f"supply lasts {result['power_failure']['hours']:.1f} h" in log.out
    assert study["limits"] == {"max_starts": 3, "reserve_pct": 25}
    assert (study["day_error_pct"], study["decisions"][0]["governed_by"]) == (4, "T")
    assert stock(Path("out/optimized.inp").read_text()).head["T"].min() >= 28 + 1
    rows = list(csv.DictReader(Path("out/set_points.csv").read_text().splitlines()))
    levels = [float(row["start_at"]) for row in rows if row["type"] == "set_points"]
    assert levels == [period["start_at"] for period in result["rules"][0]["periods"]]
    assert not Path("out/schedule.csv").exists()
    assert main(["optimize", "town.inp", *QUICK]) == 2
    assert 'results of "rules"' in capsys.readouterr().err


@pytest.mark.parametrize("command", ["rules", "optimize"])
def test_without_a_plan_the_cause_is_printed(command, capsys):
    Path("town.inp").write_text(TOWN.replace("D 10 9", "D 10 30"))  # more than the pump gives
    assert main([command, "town.inp", *QUICK]) == 1
    log = capsys.readouterr().out
    assert "Obstacle:" in log and "Next step:" in log and "Search for longer" not in log
    assert written("result.json")["feasible"] is False


def test_simulate_checks_a_reserve():
    assert main(["simulate", "town.inp", "--reserve", "60", "--out", "out"]) == 0
    (broken,) = (v for v in written("result.json")["violations"] if v["limit"] == "reserve")
    assert broken["bound"] == pytest.approx(0.6 * 4)
    assert written("result.json")["demand_m3"] == pytest.approx(9 * 86.4)


@pytest.mark.parametrize(
    ("flag", "words"),
    [
        ("--governed-by=P", "LINK=NODE"),
        ("--governed-by=p=T", 'Did you mean "P"'),
        ("--governed-by=P=nowhere", "nowhere"),
        ("--reserve=120", "100"),
        ("--day-error=-1", "at least 0"),
        ("--hours=48", "--hours"),
    ],
)
def test_bad_input_gets_one_message_and_no_output(capsys, flag, words):
    try:
        status = main(["rules", "town.inp", flag, *QUICK])
    except SystemExit as stopped:
        status = stopped.code
    error = capsys.readouterr().err
    assert (status, error.count("\n")) == (2, 1) and words in error
    assert not Path("out").exists()


def test_a_search_of_a_few_rules_is_called_short(capsys):
    main(["rules", "town.inp", *QUICK, "--max-evaluations", "5"])
    assert written("result.json")["search_was_short"]
    assert capsys.readouterr().out.count("too short") == 1


def test_a_difference_in_epanet_22_is_printed_once_and_is_on_the_sheet(capsys):
    model = str(FOLDER / "emitters-kpa.inp")
    for arguments in (["simulate", model], ["optimize", model, *QUICK]):
        main(arguments)
        assert capsys.readouterr().out.count("EPANET 2.2 gives other results") == 1
    assert "EPANET 2.2 gives other results" in Path("out", "operator.html").read_text("utf-8")
    assert written("result.json")["cross_check"]["status"] == "differs"


def test_the_table_of_broken_limits_says_when_each_began():
    main(["simulate", str(FOLDER / "time-of-breach.inp"), "--out", "out"])
    rows = csv.DictReader(Path("out", "violations.csv").read_text("utf-8-sig").splitlines())
    assert (10 * 60 + 16) in [int(row["start_s"]) // 60 for row in rows if row["start_s"]]
